//! Lists of fractions from their residues modulo many primes.
//!
//! A fraction n/d is the only one with its residue once the modulus is well above |n|·d, and the Euclidean algorithm
//! then shows it as one long quotient (Monagan, "Maximal quotient rational reconstruction"). A random residue does
//! that with odds of about 2^−margin for each quotient, so the callers check what they get.

use super::Radices;
use crate::budget::{Budget, Stopped};
use crate::cost;
use crate::{PrimeField, integer};
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// A number is believed when it is at least this many bits shorter than the product of its primes.
pub const LEAST_MARGIN: u64 = 34;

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
    /// The entries are known to be integers, so no denominator is looked for.
    integral: bool,
}

impl Unknowns {
    pub fn integers() -> Self {
        Self { integral: true, ..Self::default() }
    }

    /// Takes back what was recognised, after a check has shown it to be chance.
    pub fn retract(&mut self) {
        (self.found, self.denominator) = (Vec::new(), None);
    }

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
        let denominator = self.denominator.get_or_insert_with(|| guess.clone());
        let mut scales = radices.residues(denominator);
        for index in (0..left).rev() {
            if self.residues.iter().all(|list| list[index] == 0) {
                self.found.push((BigInt::zero(), BigInt::one()));
                continue;
            }
            budget.spend(cost::remaindering(radices.count()))?;
            let scaled =
                radices.combine(self.residues.iter().map(|list| list[index]).zip(scales.iter().copied()));
            let recognised = match integer::short_residue(&scaled, radices.modulus(), margin) {
                Some(whole) => Some((whole, BigInt::one())),
                None if self.integral => None,
                None => integer::recognise(scaled, radices.modulus(), margin, budget)?,
            };
            let Some((numerator, factor)) = recognised else { return Ok(false) };
            if !factor.is_one() {
                *denominator *= &factor;
                scales
                    .iter_mut()
                    .zip(radices.fields())
                    .for_each(|(scale, field)| *scale = field.mul(*scale, field.residue(&factor)));
            }
            self.found.push((numerator, factor));
        }
        Ok(true)
    }

    /// The fractions, if they have these residues modulo a further prime.
    pub fn confirmed(&self, field: PrimeField, residues: &[u32]) -> Option<Fractions> {
        Some(self.fractions()).filter(|found| found.residues(field).is_some_and(|own| own == residues))
    }

    /// Once every entry is recognised.
    pub fn fractions(&self) -> Fractions {
        let mut missing = BigInt::one();
        let numerators = self.found.iter().rev().map(|(numerator, factor)| {
            let numerator = numerator * &missing;
            missing *= factor;
            numerator
        });
        Fractions {
            numerators: numerators.collect(),
            denominator: self.denominator.clone().unwrap_or_else(BigInt::one),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::modular::word_primes;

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
}
