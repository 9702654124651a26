//! The special multipliers (Definition 2.3), and the split of χ₀ into the compatible factor and the leftover
//! (Definition 3.1).
//!
//! For each f of the ideal, some product λ of multipliers has λ·f = Σ qₖ·gₖ + q₀·χ₀ with no cancelling of leading terms
//! (Lemma 4.5). For f = χ that says that χ₀ divides λ·χ. So a prime that divides no multiplier has the same power in
//! χ₀ as in χ.

use super::pair::Element;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{Factors, GroundField, Scalar, factor_along};

pub struct Split<F: GroundField> {
    /// Each gcd(lc(g), χ₀) that is not constant, with g's id.
    pub special_multipliers: Vec<(u32, Scalar<F>)>,
    pub compatible: Scalar<F>,
    pub leftover: Scalar<F>,
}

/// Every multiplier divides a product of leading coefficients in G, so the special multipliers alone hold
/// all the primes that Λ shares with χ₀.
pub fn split<F: GroundField>(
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
    debug_assert!(
        Budget::without_limit(|budget| compatible.gcd(&leftover, budget)).is_unit(),
        "the parts are coprime"
    );
    Ok(Split { special_multipliers, compatible, leftover })
}

/// The leftover's irreducible factors, lowest multiplicity first.
pub fn suspects<F: GroundField>(
    leftover: &Scalar<F>,
    special_multipliers: &[&Scalar<F>],
    budget: &Budget,
) -> Result<Factors<F>, Stopped> {
    let mut factors = factor_along(leftover, special_multipliers, budget)?;
    factors.sort_by_key(|(_, multiplicity)| *multiplicity);
    Ok(factors)
}
