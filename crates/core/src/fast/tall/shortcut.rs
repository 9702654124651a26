//! Polynomials that each prime works out anew, until enough primes have shown what they are over Q.
//!
//! The fractions that a run ends with have far shorter numbers than the basis made from them. So they are
//! known after the first few primes, and the remaining primes need no run at all.

use proper_cover_algebra::PrimeField;
use proper_cover_algebra::cost;
use proper_cover_algebra::reconstruct::{Fractions, LEAST_MARGIN, Lists};
use proper_cover_algebra::{Budget, Stopped};

#[derive(Default)]
pub struct Shortcut {
    lengths: Vec<usize>,
    lists: Lists,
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
        if self.lists.radices.count() == 0 {
            self.lengths = lengths;
        } else if self.known.is_some() || lengths != self.lengths {
            return Ok(());
        }
        if self.lists.absorb(field, polynomials, LEAST_MARGIN, budget)? {
            self.known = Some(self.lists.unknowns.drain(..).map(|list| list.fractions()).collect());
        }
        Ok(())
    }

    pub fn is_known(&self) -> bool {
        self.known.is_some()
    }

    /// The polynomials modulo a prime, once they are known and if they keep their degrees there.
    pub fn recall(&self, field: PrimeField, budget: &Budget) -> Result<Option<Vec<Vec<u32>>>, Stopped> {
        let Some(known) = &self.known else { return Ok(None) };
        budget.spend(cost::lifted_residues(self.lengths.iter().sum(), self.lists.radices.count()))?;
        Ok(known.iter().map(|list| list.residues(field).filter(|list| list.last() != Some(&0))).collect())
    }
}
