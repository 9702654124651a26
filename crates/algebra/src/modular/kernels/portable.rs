//! Eight lanes as plain words, for any processor and any prime below 2³².

use super::{LANES, Lanes, Sums, Vector};
use std::array::from_fn;

impl Vector for Sums {
    const SPARE_BIT: bool = false;
    type Factors = Lanes;

    #[inline(always)]
    fn factors(lanes: &Lanes) -> Lanes {
        *lanes
    }

    #[inline(always)]
    fn repeated(factor: u32) -> Lanes {
        [factor; LANES]
    }

    #[inline(always)]
    fn products(a: Lanes, b: Lanes) -> Self {
        from_fn(|i| u64::from(a[i]) * u64::from(b[i]))
    }

    #[inline(always)]
    fn load(sums: &Sums) -> Self {
        *sums
    }

    #[inline(always)]
    fn sums(self) -> Sums {
        self
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        from_fn(|i| self[i].wrapping_add(other[i]))
    }

    #[inline(always)]
    fn high_halves(self) -> Self {
        from_fn(|i| self[i] >> 32)
    }

    #[inline(always)]
    fn minus(self, other: Self, square: Self) -> Self {
        from_fn(|i| {
            let (difference, negative) = self[i].overflowing_sub(other[i]);
            difference.wrapping_add(square[i] * u64::from(negative))
        })
    }
}
