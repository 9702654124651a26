//! The Gröbner basis that a textbook gives: for one order on all the variables, after any elimination.

use super::question::Question;
use crate::answer::Certainty;
use proper_cover_algebra::{Budget, Order, Polynomial, Stopped};

/// The reduced Gröbner basis of the ideal, or of what follows from it without the eliminated variables.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TextbookBasis {
    /// The unknowns that remain, greatest first.
    pub variables: Vec<usize>,
    /// The order on all of them.
    pub order: Order,
    /// Least leading monomial first; empty for the zero ideal. They are monic, or with parameters have their
    /// denominators cleared.
    pub elements: Vec<Polynomial>,
    /// With parameters, it is the basis wherever none of these is 0.
    pub condition: Vec<Polynomial>,
    /// How sure it is.
    pub certainty: Certainty,
}

impl TextbookBasis {
    /// How sure it is, in a sentence.
    pub fn provenance(&self) -> String {
        let route = if self.certainty == Certainty::Proved { "exact arithmetic" } else { "F4 modulo primes" };
        provenance(route, self.certainty)
    }
}

pub(super) fn provenance(route: &str, certainty: Certainty) -> String {
    match certainty {
        Certainty::Proved => format!("Found by {route}, and proved."),
        Certainty::Probable => {
            format!("Found by {route}. It holds with high probability; the exact engine proves it.")
        }
    }
}

impl Question {
    /// The reduced Gröbner basis for the system's order on all the unknowns that are not eliminated.
    ///
    /// Roots and parameters belong to the field. The helpers for denominators are eliminated too, which removes the
    /// components on which a denominator is 0.
    pub fn basis(&self, budget: &Budget) -> Result<TextbookBasis, Stopped> {
        let (mut blocks, solver, eliminated) =
            (self.blocks(self.system.order), self.solver(), self.eliminated());
        blocks.unknowns.retain(|i| !eliminated.contains(i));
        blocks.gone.extend(eliminated);
        let (elements, condition) = if blocks.parameters.is_empty() {
            let all = solver.groebner(&self.system.polynomials, &blocks, budget)?;
            (all.into_iter().filter(|f| blocks.remains(f)).collect(), Vec::new())
        } else {
            let generic = self.generic(&blocks, &solver, budget)?;
            (generic.basis, generic.condition)
        };
        let (variables, order, certainty) = (blocks.unknowns, blocks.order, solver.certainty.get());
        Ok(TextbookBasis { variables, order, elements, condition, certainty })
    }
}
