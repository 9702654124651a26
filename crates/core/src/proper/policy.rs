//! The one difference between Algorithms 1 and 2: what a run may multiply by.

use crate::algebra::{Field, Poly, Scalar};
use crate::budget::{Budget, Stopped};
use crate::journal::Named;

#[derive(Clone)]
pub enum Policy<F: Field> {
    /// Every multiplier is allowed.
    Proper,
    /// Only multipliers coprime to `prime` are, and coefficients are kept modulo `prime`^`exponent`.
    Hungry { prime: Named<Scalar<F>>, exponent: u32, modulus: Named<Scalar<F>> },
}

impl<F: Field> Policy<F> {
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
    pub fn tidy(&self, polynomial: Poly<F>, budget: &Budget) -> Result<Poly<F>, Stopped> {
        let reduced = match self {
            Self::Proper => polynomial,
            Self::Hungry { modulus, .. } => polynomial.modulo(modulus, budget)?,
        };
        budget.spend(8 * reduced.words())?;
        Ok(reduced.without_content())
    }
}
