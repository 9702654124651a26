//! Polynomials that each prime works out anew, until enough primes have shown what they are over Q.
//!
//! The fractions that a run ends with have far shorter numbers than the basis made from them. So they are
//! known after the first few primes, and the remaining primes need no run at all.

use num_bigint::BigInt;
use num_traits::One;
use proper_cover_algebra::PrimeField;
use proper_cover_algebra::cost;
use proper_cover_algebra::reconstruct::{Fractions, LEAST_MARGIN, Radices, Unknowns};
use proper_cover_algebra::{Budget, Stopped};

#[derive(Default)]
pub struct Shortcut {
    radices: Radices,
    lengths: Vec<usize>,
    unknowns: Vec<Unknowns>,
    known: Option<Vec<Fractions>>,
}

impl Shortcut {
    /// Takes in one prime's polynomials, unless their degrees are not those of the first.
    pub fn observe(
        &mut self,
        field: PrimeField,
        polynomials: Vec<Vec<u32>>,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let lengths: Vec<_> = polynomials.iter().map(Vec::len).collect();
        if self.radices.count() == 0 {
            self.unknowns.resize_with(lengths.len(), Unknowns::default);
            self.lengths = lengths;
        } else if self.known.is_some() || lengths != self.lengths {
            return Ok(());
        }
        self.radices.push(field);
        self.unknowns.iter_mut().zip(polynomials).for_each(|(list, residues)| list.push(residues));
        if !self.radices.is_worth_a_try() {
            return Ok(());
        }
        for list in &mut self.unknowns {
            if !list.advance(&self.radices, &BigInt::one(), LEAST_MARGIN, budget)? {
                return Ok(());
            }
        }
        self.known = Some(self.unknowns.drain(..).map(|list| list.fractions()).collect());
        Ok(())
    }

    pub fn is_known(&self) -> bool {
        self.known.is_some()
    }

    /// The polynomials modulo a prime, once they are known and if they keep their degrees there.
    pub fn recall(&self, field: PrimeField, budget: &Budget) -> Result<Option<Vec<Vec<u32>>>, Stopped> {
        let Some(known) = &self.known else { return Ok(None) };
        budget.spend(cost::lifted_residues(self.lengths.iter().sum(), self.radices.count()))?;
        Ok(known.iter().map(|list| list.residues(field).filter(|list| list.last() != Some(&0))).collect())
    }
}
