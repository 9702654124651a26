//! The one difference between Algorithms 1 and 2: what a run may multiply by.
//!
//! A multiplier coprime to p is a unit modulo pᵉ, so every step of a hungry run can be undone there, and none lets a
//! false solution in (Definitions 2.4 and 2.7, their hungry forms).

use crate::run::journal::Named;
use proper_cover_algebra::cost;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, PolyOverScalars, Scalar};

#[derive(Clone)]
pub enum Policy<F: GroundField> {
    /// Every multiplier is allowed.
    Proper,
    /// Only multipliers coprime to `prime` are, and coefficients are kept modulo `prime`^`exponent`.
    Hungry { prime: Named<Scalar<F>>, exponent: u32, modulus: Named<Scalar<F>> },
}

impl<F: GroundField> Policy<F> {
    /// The power of p in a nonzero scalar; 0 under the proper policy.
    ///
    /// The multiplier a/gcd(a, b) is allowed exactly when a's power is at most b's.
    pub fn power(&self, scalar: &Scalar<F>, budget: &Budget) -> Result<u32, Stopped> {
        match self {
            Self::Proper => Ok(0),
            Self::Hungry { prime, .. } => scalar.multiplicity(prime, budget),
        }
    }

    /// Whether a coefficient with this power of p is zero to the run.
    pub fn vanishes(&self, power: u32) -> bool {
        matches!(self, Self::Hungry { exponent, .. } if power >= *exponent)
    }

    /// A polynomial as the run keeps it.
    pub fn tidy(
        &self,
        polynomial: PolyOverScalars<F>,
        budget: &Budget,
    ) -> Result<PolyOverScalars<F>, Stopped> {
        let reduced = match self {
            Self::Proper => polynomial,
            Self::Hungry { modulus, .. } => polynomial.modulo(modulus, budget)?,
        };
        budget.spend(cost::word_passes(reduced.words()))?;
        Ok(reduced.without_content())
    }
}
