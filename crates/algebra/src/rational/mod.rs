//! Q as the K of K\[z\], with integer numbers only.

mod division;
mod lifting;
mod product;

use super::{Division, Gcd, GroundField, PrimeField, Scalar, factor, integer};
use crate::budget::{Budget, Stopped};
use crate::cost;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

/// The rational numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rationals;

impl GroundField for Rationals {
    type Number = BigInt;

    fn characteristic(self) -> u32 {
        0
    }

    fn number(self, n: &BigInt) -> BigInt {
        n.clone()
    }

    fn integer(self, a: &BigInt) -> BigInt {
        a.clone()
    }

    fn zero(self) -> BigInt {
        BigInt::zero()
    }

    fn one(self) -> BigInt {
        BigInt::one()
    }

    fn is_zero(self, a: &BigInt) -> bool {
        a.is_zero()
    }

    fn bits(self, a: &BigInt) -> u64 {
        a.bits()
    }

    fn subtract(self, a: &mut BigInt, b: &BigInt) {
        *a -= b;
    }

    fn multiply(self, a: &BigInt, b: &BigInt) -> BigInt {
        a * b
    }

    fn content<'a>(self, mut numbers: impl Iterator<Item = &'a BigInt> + Clone) -> BigInt {
        let common = integer::gcd_of(numbers.clone());
        if numbers.next().is_some_and(BigInt::is_negative) { -common } else { common }
    }

    fn divide_each<'a>(self, numbers: impl Iterator<Item = &'a mut BigInt>, by: &BigInt) {
        if !by.is_one() {
            numbers.for_each(|n| *n /= by);
        }
    }

    fn product_cost(a: &Scalar<Self>, b: &Scalar<Self>) -> u64 {
        cost::product_of_lists(a.numbers(), b.numbers())
    }

    fn product(a: &Scalar<Self>, b: &Scalar<Self>) -> Scalar<Self> {
        product::product(a, b)
    }

    fn divide(a: &Scalar<Self>, by: &Scalar<Self>, budget: &Budget) -> Result<Division<Self>, Stopped> {
        division::divide(a, by, budget)
    }

    fn quotient(
        a: &Scalar<Self>,
        by: &Scalar<Self>,
        budget: &Budget,
    ) -> Result<Option<Scalar<Self>>, Stopped> {
        division::quotient(a, by, budget)
    }

    fn gcd(a: &Scalar<Self>, b: &Scalar<Self>, budget: &Budget) -> Result<Gcd<Self>, Stopped> {
        lifting::gcd(a, b, budget)
    }

    fn irreducibles(a: &Scalar<Self>, budget: &Budget) -> Result<Vec<Scalar<Self>>, Stopped> {
        factor::over_rationals(a, budget)
    }

    fn rescale_modulo(
        scalars: &[&Scalar<Self>],
        ratio: [&Scalar<Self>; 2],
        modulus: &Scalar<Self>,
        most_bits: u64,
        budget: &Budget,
    ) -> Result<Option<Vec<Scalar<Self>>>, Stopped> {
        lifting::rescale_modulo(scalars, ratio, modulus, most_bits, budget)
    }
}

impl Scalar<Rationals> {
    /// Its image modulo a prime.
    pub fn image(&self, field: PrimeField) -> Scalar<PrimeField> {
        Scalar::from_integers(field, self.numbers())
    }
}
