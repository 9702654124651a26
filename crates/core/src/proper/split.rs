//! The special multipliers, and the split of χ₀ into the compatible factor and the leftover.

use super::pair::Element;
use crate::algebra::{Factors, Field, Scalar, factor_along};
use crate::budget::{Budget, Stopped};

pub struct Split<F: Field> {
    /// Each gcd(lc(g), χ₀) that is not constant, with g's id.
    pub special_multipliers: Vec<(u32, Scalar<F>)>,
    pub compatible: Scalar<F>,
    pub leftover: Scalar<F>,
}

/// Every multiplier divides a product of leading coefficients in G, so the special multipliers alone hold
/// all the primes that Λ shares with χ₀.
pub fn split<F: Field>(
    pre_eliminant: &Scalar<F>,
    elements: &[Element<F>],
    budget: &Budget,
) -> Result<Split<F>, Stopped> {
    let mut special_multipliers = Vec::new();
    let mut compatible = pre_eliminant.clone();
    for g in elements {
        let special = g.polynomial.lc().gcd(pre_eliminant, budget)?;
        if !special.is_unit() {
            compatible = compatible.coprime_part(&special, budget)?;
            special_multipliers.push((g.id, special));
        }
    }
    let leftover = pre_eliminant.over(&compatible, budget)?.expect("the compatible factor divides χ₀");
    Ok(Split { special_multipliers, compatible, leftover })
}

/// The leftover's irreducible factors, lowest multiplicity first.
pub fn suspects<F: Field>(
    leftover: &Scalar<F>,
    special_multipliers: &[&Scalar<F>],
    budget: &Budget,
) -> Result<Factors<F>, Stopped> {
    let mut factors = factor_along(leftover, special_multipliers, budget)?;
    factors.sort_by_key(|(_, multiplicity)| *multiplicity);
    Ok(factors)
}
