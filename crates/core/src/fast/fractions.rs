//! Lists of fractions from their residues modulo many primes.

use crate::algebra::modular::kernels;
use crate::algebra::{PrimeField, integer};
use crate::budget::{Budget, Stopped};
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

/// The table of weights grows as the square of the number of primes. It stops here, at 8 MB.
const MOST_TABULATED: usize = 2048;

/// A number is believed when it is at least this many bits shorter than the product of its primes.
pub const LEAST_MARGIN: u64 = 34;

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

    fn residues(&self, n: &BigInt) -> Vec<u32> {
        self.radices.iter().map(|radix| radix.field.residue(n)).collect()
    }

    /// The least natural number with the residues aᵢ·bᵢ.
    fn combine(&self, pairs: impl Iterator<Item = (u32, u32)>) -> BigInt {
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

/// Numerators over one denominator.
pub struct Fractions {
    pub numerators: Vec<BigInt>,
    pub denominator: BigInt,
}

impl Fractions {
    /// `None` if the prime divides the denominator.
    pub fn residues(&self, field: PrimeField) -> Option<Vec<u32>> {
        let inverse = field.inverse(Some(field.residue(&self.denominator)).filter(|&below| below != 0)?);
        Some(self.numerators.iter().map(|n| field.mul(field.residue(n), inverse)).collect())
    }
}

/// A list whose entries are recognised from the last to the first, as the primes allow.
///
/// The denominator found so far is multiplied in, so most entries are integers and need half the primes.
/// A prime whose residues are wrong only adds a common factor to all the numbers.
#[derive(Default)]
pub struct Unknowns {
    /// One list for each prime.
    residues: Vec<Vec<u32>>,
    /// Each entry so far, last first: its numerator, and the factor that it added to the denominator.
    found: Vec<(BigInt, BigInt)>,
    denominator: Option<BigInt>,
}

impl Unknowns {
    pub fn push(&mut self, residues: Vec<u32>) {
        self.residues.push(residues);
    }

    /// The denominator so far.
    pub fn denominator(&self) -> Option<&BigInt> {
        self.denominator.as_ref()
    }

    /// Recognises what is `margin` bits shorter than chance would have it. Returns whether that is all.
    /// `guess` is a likely factor of the denominator.
    pub fn advance(
        &mut self,
        radices: &Radices,
        guess: &BigInt,
        margin: u64,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        let left = self.residues[0].len() - self.found.len();
        if left == 0 {
            return Ok(true);
        }
        let primes = radices.count() as u64;
        let denominator = self.denominator.get_or_insert_with(|| guess.clone());
        let mut scales = radices.residues(denominator);
        for index in (0..left).rev() {
            if self.residues.iter().all(|list| list[index] == 0) {
                self.found.push((BigInt::zero(), BigInt::one()));
                continue;
            }
            budget.spend(primes * (8 + primes / 4))?;
            let scaled =
                radices.combine(self.residues.iter().map(|list| list[index]).zip(scales.iter().copied()));
            let Some((numerator, factor)) = integer::recognise(scaled, &radices.modulus, margin, budget)?
            else {
                return Ok(false);
            };
            if !factor.is_one() {
                *denominator *= &factor;
                let factors = radices.radices.iter().map(|radix| radix.field);
                scales
                    .iter_mut()
                    .zip(factors)
                    .for_each(|(scale, field)| *scale = field.mul(*scale, field.residue(&factor)));
            }
            self.found.push((numerator, factor));
        }
        Ok(true)
    }

    /// Once every entry is recognised.
    pub fn fractions(self) -> Fractions {
        let mut missing = BigInt::one();
        let numerators = self.found.into_iter().rev().map(|(numerator, factor)| {
            let numerator = numerator * &missing;
            missing *= factor;
            numerator
        });
        Fractions {
            numerators: numerators.collect(),
            denominator: self.denominator.unwrap_or_else(BigInt::one),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::modular::word_primes;

    #[test]
    fn a_prime_with_wrong_residues_does_no_harm() {
        let below: BigInt = BigInt::from(3).pow(50);
        let above = [BigInt::from(-7).pow(41), BigInt::zero(), BigInt::from(5).pow(60), below.clone()];
        let (mut radices, mut unknowns) = (Radices::default(), Unknowns::default());
        for (i, field) in word_primes().step_by(997).enumerate() {
            let residue = |n| field.mul(field.residue(n), field.inverse(field.residue(&below)));
            unknowns.push(above.iter().map(|n| if i == 1 { 12345 } else { residue(n) }).collect());
            radices.push(field);
            if unknowns.advance(&radices, &BigInt::one(), LEAST_MARGIN, &Budget::unlimited()).unwrap() {
                break;
            }
        }
        let found = unknowns.fractions();
        for (numerator, wanted) in found.numerators.iter().zip(&above) {
            assert_eq!(numerator * &below, wanted * &found.denominator);
        }
    }

    #[test]
    fn remaindering_goes_on_past_the_table() {
        let mut radices = Radices::default();
        word_primes().take(MOST_TABULATED + 3).for_each(|field| radices.push(field));
        let number: BigInt = &radices.modulus / 3;
        assert_eq!(radices.combine(radices.residues(&number).into_iter().map(|a| (a, 1))), number);
    }
}
