//! Several lists of fractions that are recognised from the same primes.

use super::{Radices, Unknowns};
use crate::PrimeField;
use crate::budget::{Budget, Stopped};
use num_bigint::BigInt;
use num_traits::One;

#[derive(Default)]
pub struct Lists {
    pub radices: Radices,
    pub unknowns: Vec<Unknowns>,
}

impl Lists {
    /// Takes in each list's residues modulo one more prime. Returns whether every entry is now recognised, as
    /// [`Unknowns::advance`] has it.
    pub fn absorb(
        &mut self,
        field: PrimeField,
        residues: Vec<Vec<u32>>,
        margin: u64,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        self.radices.push(field);
        self.unknowns.resize_with(residues.len(), Unknowns::default);
        self.unknowns.iter_mut().zip(residues).for_each(|(list, own)| list.push(own));
        if !self.radices.is_worth_a_try() {
            return Ok(false);
        }
        for list in &mut self.unknowns {
            if !list.advance(&self.radices, &BigInt::one(), margin, budget)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
