//! Seeded property tests whose failures shrink.
//!
//! A test builds its case from [`Draws`], in ordinary code. Each draw reads one number from a tape that proptest
//! generates, and a smaller number gives a draw nearer to 0 or to the front of a list. So when proptest shrinks the
//! tape, any case shrinks with it. `PROPTEST_RNG_SEED` and `MORE_CASES`, a factor, try other cases than the usual.

use proptest::prelude::any;
use proptest::test_runner::{Config, RngSeed, TestError, TestRunner};
use std::cell::RefCell;
use std::ops::{Bound, RangeBounds};

/// How many draws of a case can shrink. Later ones follow from the last of these.
const TAPE: usize = 192;

/// Checks a property that panics when it fails. The message is then that of the smallest failing case found.
#[track_caller]
pub fn for_all(cases: u32, property: impl FnMut(&mut Draws)) {
    let mut config = Config { failure_persistence: None, max_shrink_iters: 3000, ..Config::default() };
    config.cases = cases * std::env::var("MORE_CASES").map_or(1, |factor| factor.parse().unwrap());
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(cases.into());
    }
    let property = RefCell::new(property);
    let outcome = TestRunner::new(config).run(&proptest::collection::vec(any::<u64>(), TAPE), |tape| {
        let rest = fastrand::Rng::with_seed(tape[TAPE - 1]);
        property.borrow_mut()(&mut Draws { tape: tape.into_iter(), rest });
        Ok(())
    });
    if let Err(TestError::Fail(reason, _) | TestError::Abort(reason)) = outcome {
        panic!("the smallest failing case: {reason}");
    }
}

pub struct Draws {
    tape: std::vec::IntoIter<u64>,
    rest: fastrand::Rng,
}

macro_rules! integers {
    ($($type:ident),*) => {$(
        pub fn $type(&mut self, range: impl RangeBounds<$type>) -> $type {
            let low = match range.start_bound() {
                Bound::Included(&low) => low as i128,
                Bound::Excluded(&low) => low as i128 + 1,
                Bound::Unbounded => $type::MIN as i128,
            };
            let high = match range.end_bound() {
                Bound::Included(&high) => high as i128,
                Bound::Excluded(&high) => high as i128 - 1,
                Bound::Unbounded => $type::MAX as i128,
            };
            self.between(low, high) as $type
        }
    )*};
}

impl Draws {
    integers!(u8, u32, u64, usize, i32, i64);

    /// Counts from the value nearest to 0, and wraps around.
    fn between(&mut self, low: i128, high: i128) -> i128 {
        assert!(low <= high, "the range is empty");
        let (number, span) = (self.tape.next().unwrap_or_else(|| self.rest.u64(..)), high - low + 1);
        let offset = ((u128::from(number) * span as u128) >> 64) as i128;
        low + (0.clamp(low, high) - low + offset) % span
    }

    pub fn bool(&mut self) -> bool {
        self.u8(..2) == 1
    }

    pub fn choice<T>(&mut self, items: impl IntoIterator<Item = T, IntoIter: ExactSizeIterator>) -> T {
        let mut items = items.into_iter();
        items.nth(self.usize(..items.len())).expect("the index is in range")
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (0..items.len()).for_each(|place| items.swap(place, self.usize(place..items.len())));
    }
}

#[test]
#[should_panic(expected = "the smallest failing case: [0, 700]")]
fn a_failure_shrinks() {
    for_all(50, |draw| {
        let pair = [draw.i32(-9..9), draw.i32(0..1000)];
        assert!(pair[1] < 700, "{pair:?}");
    });
}
