//! A prime field as the K of K\[z\].

use super::modular::dense;
use super::modular::sparse::weight;
use super::{Division, Gcd, GroundField, PrimeField, Scalar, factor};
use crate::budget::{Budget, Stopped};
use crate::cost;
use num_bigint::BigInt;

impl GroundField for PrimeField {
    type Number = u32;

    fn characteristic(self) -> u32 {
        self.prime()
    }

    fn number(self, n: &BigInt) -> u32 {
        self.residue(n)
    }

    fn integer(self, a: &u32) -> BigInt {
        self.signed(*a).into()
    }

    fn zero(self) -> u32 {
        0
    }

    fn one(self) -> u32 {
        1
    }

    fn is_zero(self, a: &u32) -> bool {
        *a == 0
    }

    fn bits(self, a: &u32) -> u64 {
        (u64::BITS - self.signed(*a).unsigned_abs().leading_zeros()).into()
    }

    fn subtract(self, a: &mut u32, b: &u32) {
        *a = self.sub(*a, *b);
    }

    fn multiply(self, a: &u32, b: &u32) -> u32 {
        self.mul(*a, *b)
    }

    fn content<'a>(self, mut numbers: impl Iterator<Item = &'a u32> + Clone) -> u32 {
        numbers.next().copied().unwrap_or(1)
    }

    fn divide_each<'a>(self, numbers: impl Iterator<Item = &'a mut u32>, by: &u32) {
        if *by != 1 {
            let inverse = self.inverse(*by);
            numbers.for_each(|n| *n = self.mul(*n, inverse));
        }
    }

    fn product_cost(a: &Scalar<Self>, b: &Scalar<Self>) -> u64 {
        let [a, b] = [a.numbers(), b.numbers()];
        cost::product(weight(a).min(weight(b)), a.len().max(b.len()))
    }

    fn product(a: &Scalar<Self>, b: &Scalar<Self>) -> Scalar<Self> {
        Scalar::new(a.field(), dense::mul(a.field(), a.numbers(), b.numbers()))
    }

    fn divide(a: &Scalar<Self>, by: &Scalar<Self>, budget: &Budget) -> Result<Division<Self>, Stopped> {
        let field = a.field();
        budget.spend(cost::division(a.degree().saturating_sub(by.degree()) + 1, weight(by.numbers())))?;
        let (quotient, rest) = dense::div_rem(field, a.numbers(), by.numbers());
        Ok(Division { scale: 1, quotient: Scalar::new(field, quotient), remainder: Scalar::new(field, rest) })
    }

    fn quotient(
        a: &Scalar<Self>,
        by: &Scalar<Self>,
        budget: &Budget,
    ) -> Result<Option<Scalar<Self>>, Stopped> {
        let division = Self::divide(a, by, budget)?;
        Ok(division.remainder.is_zero().then_some(division.quotient))
    }

    fn gcd(a: &Scalar<Self>, b: &Scalar<Self>, budget: &Budget) -> Result<Gcd<Self>, Stopped> {
        let gcd = a.monic_gcd(b, budget)?;
        let cofactor = |of: &Scalar<Self>| Ok(Self::divide(of, &gcd, budget)?.quotient);
        Ok(Gcd { left: cofactor(a)?, right: cofactor(b)?, gcd })
    }

    fn irreducibles(a: &Scalar<Self>, budget: &Budget) -> Result<Vec<Scalar<Self>>, Stopped> {
        factor::over_prime_field(a, budget)
    }

    fn rescale_modulo(
        scalars: &[&Scalar<Self>],
        [by, unit]: [&Scalar<Self>; 2],
        modulus: &Scalar<Self>,
        _most_bits: u64,
        budget: &Budget,
    ) -> Result<Option<Vec<Scalar<Self>>>, Stopped> {
        let Some(inverse) = unit.inverse_modulo(modulus, budget)? else { return Ok(None) };
        let ratio = by.times_modulo(&inverse, modulus, budget)?;
        scalars.iter().map(|s| s.times_modulo(&ratio, modulus, budget).map(Some)).collect()
    }
}

impl Scalar<PrimeField> {
    pub fn modulo(&self, modulus: &Self, budget: &Budget) -> Result<Self, Stopped> {
        Ok(PrimeField::divide(self, modulus, budget)?.remainder)
    }

    pub fn times_modulo(&self, other: &Self, modulus: &Self, budget: &Budget) -> Result<Self, Stopped> {
        self.times(other, budget)?.modulo(modulus, budget)
    }

    /// `None` unless the two are coprime.
    pub fn inverse_modulo(&self, modulus: &Self, budget: &Budget) -> Result<Option<Self>, Stopped> {
        let inverse = dense::inverse_mod(self.field(), self.numbers(), modulus.numbers(), budget)?;
        Ok(inverse.map(|numbers| Self::new(self.field(), numbers)))
    }

    /// The gcd without its cofactors.
    pub fn monic_gcd(&self, other: &Self, budget: &Budget) -> Result<Self, Stopped> {
        Ok(Self::new(self.field(), dense::gcd(self.field(), self.numbers(), other.numbers(), budget)?))
    }
}
