//! Long numbers: lowest terms, and a short form.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Pow, Zero};
use proper_cover_algebra::Polynomial;
use proper_cover_algebra::integer::gcd;

/// Puts the coefficients of one polynomial in lowest terms.
pub(super) struct LowestTerms<'a> {
    denominator: &'a BigInt,
    /// The part of the denominator that can cancel, other than all at once.
    shared: BigInt,
}

impl<'a> LowestTerms<'a> {
    /// For a few coefficients.
    pub fn lazy(polynomial: &'a Polynomial) -> Self {
        Self { denominator: polynomial.denominator(), shared: polynomial.denominator().clone() }
    }

    /// For all the coefficients: one long gcd with their product stands in for a long gcd with each.
    pub fn prepared(polynomial: &'a Polynomial) -> Self {
        let denominator = polynomial.denominator();
        if denominator.bits() < 256 {
            return Self::lazy(polynomial);
        }
        let residues = polynomial.terms().iter().map(|(_, c)| c % denominator).filter(|r| !r.is_zero());
        let product = residues.fold(BigInt::one(), |product, residue| product * residue % denominator);
        Self { denominator, shared: gcd(&product, denominator) }
    }

    pub fn of(&self, numerator: &BigInt) -> (BigInt, BigInt) {
        if self.denominator.is_one() {
            return (numerator.clone(), BigInt::one());
        }
        if (numerator % self.denominator).is_zero() {
            return (numerator / self.denominator, BigInt::one());
        }
        let common = gcd(numerator, &self.shared);
        (numerator / &common, self.denominator / common)
    }
}

/// The first and last digits of a long number, and how many it has.
pub(super) struct Ends {
    pub first: String,
    pub last: String,
    pub digits: u64,
}

/// `None` if the number has at most about `most` digits. The digits in between are never computed.
pub(super) fn ends(n: &BigUint, most: usize) -> Option<Ends> {
    const KEPT: usize = 4;
    let least_digits = n.bits().saturating_sub(1) * 30_102 / 100_000 + 1;
    if least_digits <= most.max(4 * KEPT) as u64 {
        return None;
    }
    let dropped = least_digits - KEPT as u64;
    let mut first = (n / BigUint::from(10u8).pow(dropped)).to_string();
    let digits = dropped + first.len() as u64;
    first.truncate(KEPT);
    Some(Ends { first, last: format!("{:0KEPT$}", n % 10u32.pow(KEPT as u32)), digits })
}
