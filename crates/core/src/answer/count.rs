//! The solution count: the volume under a staircase of leading terms.

use super::{Component, ModularBasis};
use num_bigint::BigUint;
use proper_cover_algebra::cost;
use proper_cover_algebra::with_field;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Monomial, PolyOverScalars, Scalar};
use proper_cover_syntax::System;

impl Component {
    /// Each basis element's leading monomial, with the degree of gcd(lc, q): 0 where the coefficient is a unit.
    pub fn staircase(&self, system: &System, budget: &Budget) -> Result<Vec<(Monomial, u32)>, Stopped> {
        with_field!(system.characteristic, |field| {
            let q = Scalar::from_polynomial(field, &self.modulus);
            let basis =
                self.basis.iter().map(|b| PolyOverScalars::from_polynomial(field, b, system.order.into()));
            basis.map(|b| Ok((b.lm().clone(), b.lc().gcd(&q, budget)?.degree() as u32))).collect()
        })
    }
}

/// Each monomial counts the least degree of q and of the divisors that lead an element below it. That is the
/// number of standard monomials when a divisor of degree d is read as zᵈ.
pub(super) fn solutions<F: GroundField>(
    basis: &ModularBasis<F>,
    variables: usize,
    budget: &Budget,
) -> Result<Option<BigUint>, Stopped> {
    let one = Monomial::one(variables - 1);
    let leads =
        basis.elements.iter().map(|b| (b.polynomial.lm(), &b.divisor)).chain([(&one, &basis.modulus)]);
    let corners: Vec<_> =
        leads.map(|(m, divisor)| [m.exponents(), &[divisor.degree() as u32]].concat()).collect();
    standard_monomials(&corners.iter().map(Vec::as_slice).collect::<Vec<_>>(), variables, budget)
}

/// How many monomials in the first `variables` no corner divides; `None` for infinitely many.
pub fn standard_monomials(
    corners: &[&[u32]],
    variables: usize,
    budget: &Budget,
) -> Result<Option<BigUint>, Stopped> {
    budget.spend(cost::staircase_slice(corners.len(), variables))?;
    if corners.iter().any(|corner| corner[..variables].iter().all(|&e| e == 0)) {
        return Ok(Some(BigUint::ZERO));
    }
    let Some(last) = variables.checked_sub(1) else { return Ok(Some(1u8.into())) };
    let is_pure_power = |corner: &&&[u32]| corner[..last].iter().all(|&e| e == 0);
    let Some(top) = corners.iter().filter(is_pure_power).map(|corner| corner[last]).min() else {
        return Ok(None);
    };

    // Between two heights at which a corner sits, every slice is the same.
    let mut heights: Vec<_> = corners.iter().map(|corner| corner[last].min(top)).chain([0]).collect();
    heights.sort_unstable();
    heights.dedup();
    let mut count = BigUint::ZERO;
    for slab in heights.windows(2) {
        let active: Vec<_> = corners.iter().copied().filter(|corner| corner[last] <= slab[0]).collect();
        let Some(slice) = standard_monomials(&active, last, budget)? else { return Ok(None) };
        count += slice * (slab[1] - slab[0]);
    }
    Ok(Some(count))
}
