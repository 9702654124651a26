//! Division in Z\[z\].

use super::{Division, Rationals, Scalar, integer};
use crate::budget::{Budget, Stopped};
use crate::cost;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// Long division in progress.
struct LongDivision<'a> {
    rest: Vec<BigInt>,
    quotient: Vec<BigInt>,
    /// The divisor's nonzero terms below its lead.
    tail: Vec<(usize, &'a BigInt)>,
    tail_words: u64,
}

impl<'a> LongDivision<'a> {
    fn new(a: &Scalar<Rationals>, by: &'a Scalar<Rationals>) -> Self {
        let below_lead = by.numbers()[..by.degree()].iter().enumerate();
        let tail: Vec<_> = below_lead.filter(|(_, n)| !n.is_zero()).collect();
        Self {
            rest: a.numbers().to_vec(),
            quotient: vec![BigInt::zero(); a.numbers().len().saturating_sub(by.degree())],
            tail_words: tail.iter().map(|(_, n)| integer::words(n.magnitude()) + 4).sum(),
            tail,
        }
    }

    /// Takes `digit`·z^`power` times the divisor's tail off the rest.
    fn take(&mut self, power: usize, digit: BigInt, budget: &Budget) -> Result<(), Stopped> {
        budget.spend(cost::division_step(integer::words(digit.magnitude()), self.tail_words))?;
        for &(i, n) in &self.tail {
            self.rest[power + i] -= n * &digit;
        }
        self.quotient[power] = digit;
        Ok(())
    }
}

/// Scales by no more of the divisor's lead than each step needs.
pub fn divide(
    a: &Scalar<Rationals>,
    by: &Scalar<Rationals>,
    budget: &Budget,
) -> Result<Division<Rationals>, Stopped> {
    let mut long = LongDivision::new(a, by);
    let mut scale = BigInt::one();
    for power in (0..long.quotient.len()).rev() {
        let Some(top) = long.rest.pop().filter(|top| !top.is_zero()) else { continue };
        let common = integer::gcd(&top, by.lead()) * by.lead().signum();
        let missing = by.lead() / &common;
        if !missing.is_one() {
            budget.spend(cost::long_products(a.words(), integer::words(missing.magnitude())))?;
            long.rest.iter_mut().chain(&mut long.quotient).for_each(|n| *n *= &missing);
            scale *= missing;
        }
        long.take(power, top / common, budget)?;
    }
    let [quotient, remainder] = [long.quotient, long.rest].map(|numbers| Scalar::new(Rationals, numbers));
    Ok(Division { scale, quotient, remainder })
}

/// By Gauss's lemma the quotient by a scalar without content is integral, if there is one.
pub fn quotient(
    a: &Scalar<Rationals>,
    by: &Scalar<Rationals>,
    budget: &Budget,
) -> Result<Option<Scalar<Rationals>>, Stopped> {
    if !a.numbers()[0].is_multiple_of(&by.numbers()[0]) {
        return Ok(None);
    }
    // Mignotte's bound on a true quotient ends a doomed division before its numbers grow long.
    let most_bits = a.height() + 2 * a.numbers().len() as u64;
    let mut long = LongDivision::new(a, by);
    for power in (0..long.quotient.len()).rev() {
        let Some(top) = long.rest.pop().filter(|top| !top.is_zero()) else { continue };
        let (digit, rest) = top.div_rem(by.lead());
        if !rest.is_zero() || digit.bits() > most_bits {
            return Ok(None);
        }
        long.take(power, digit, budget)?;
    }
    Ok(long.rest.iter().all(BigInt::is_zero).then(|| Scalar::new(Rationals, long.quotient)))
}
