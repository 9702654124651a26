//! Chinese remaindering in Garner's form.
//!
//! The number with residues aᵢ modulo pᵢ is Σ dᵢ·p₀⋯pᵢ₋₁, where the digit dᵢ is what the earlier terms leave of aᵢ,
//! divided by p₀⋯pᵢ₋₁ modulo pᵢ. So all but the last sum is arithmetic in words.

use crate::PrimeField;
use crate::modular::kernels;
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

/// The table of weights grows as the square of the number of primes. It stops here, at 8 MB.
const MOST_TABULATED: usize = 2048;

struct Radix {
    field: PrimeField,
    /// The products of the first 0, 1, 2, … primes modulo this one, if tabulated.
    weights: Vec<u32>,
    /// The inverse of the product of all the primes before.
    inverse: u32,
}

/// The primes so far, ready for Garner's form of Chinese remaindering.
pub struct Radices {
    radices: Vec<Radix>,
    modulus: BigInt,
}

impl Default for Radices {
    fn default() -> Self {
        Self { radices: Vec::new(), modulus: BigInt::one() }
    }
}

impl Radices {
    pub fn count(&self) -> usize {
        self.radices.len()
    }

    /// A failed try at recognising takes quadratic time, so among many primes only some are worth one.
    pub fn is_worth_a_try(&self) -> bool {
        self.count().is_multiple_of((self.count() / 64).next_power_of_two())
    }

    pub fn push(&mut self, field: PrimeField) {
        let mut product = 1;
        let mut weights: Vec<_> =
            self.radices.iter().map(|radix| field.multiply_into(&mut product, radix.field.prime())).collect();
        if self.count() >= MOST_TABULATED {
            weights = Vec::new();
        }
        self.radices.push(Radix { field, weights, inverse: field.inverse(product) });
        self.modulus *= field.prime();
    }

    pub fn modulus(&self) -> &BigInt {
        &self.modulus
    }

    pub(super) fn fields(&self) -> impl Iterator<Item = PrimeField> {
        self.radices.iter().map(|radix| radix.field)
    }

    pub(super) fn residues(&self, n: &BigInt) -> Vec<u32> {
        self.radices.iter().map(|radix| radix.field.residue(n)).collect()
    }

    /// The least natural number with the residues aᵢ·bᵢ.
    pub(super) fn combine(&self, pairs: impl Iterator<Item = (u32, u32)>) -> BigInt {
        let mut digits = Vec::with_capacity(self.count());
        for (Radix { field, weights, inverse }, (a, b)) in self.radices.iter().zip(pairs) {
            let known = match weights.len() == digits.len() {
                true => kernels::dot(*field, &digits, weights),
                false => digits.iter().zip(&self.radices).rfold(0, |higher, (&digit, radix)| {
                    field.reduce(u64::from(higher) * u64::from(radix.field.prime()) + u64::from(digit))
                }),
            };
            digits.push(field.mul(field.sub(field.mul(a, b), known), *inverse));
        }
        let mut number = BigUint::zero();
        // Two digits make a word.
        for (digits, radices) in digits.chunks(2).zip(self.radices.chunks(2)).rev() {
            let primes = radices.iter().map(|radix| u64::from(radix.field.prime()));
            number *= primes.clone().product::<u64>();
            number += digits.iter().zip(primes).rfold(0, |higher, (&digit, p)| higher * p + u64::from(digit));
        }
        number.into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::modular::word_primes;

    #[test]
    fn remaindering_goes_on_past_the_table() {
        let mut radices = Radices::default();
        word_primes().take(MOST_TABULATED + 3).for_each(|field| radices.push(field));
        let number: BigInt = &radices.modulus / 3;
        assert_eq!(radices.combine(radices.residues(&number).into_iter().map(|a| (a, 1))), number);
    }
}
