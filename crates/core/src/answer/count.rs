//! The solution count: the volume under a staircase of leading terms.

use super::{Component, ModularBasis};
use num_bigint::BigUint;
use proper_cover_algebra::cost;
use proper_cover_algebra::with_field;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Monomial, PolyOverScalars, Scalar};
use proper_cover_syntax::System;
use std::collections::BTreeMap;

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
    let sparse =
        |corner: &&[u32]| corner[..variables].iter().copied().enumerate().filter(|&(_, e)| e > 0).collect();
    let corners: Vec<Corner> = corners.iter().map(sparse).collect();
    if corners.iter().any(Vec::is_empty) {
        return Ok(Some(BigUint::ZERO));
    }
    let is_bounded =
        |variable| corners.iter().any(|corner| matches!(corner[..], [(own, _)] if own == variable));
    (0..variables).all(is_bounded).then(|| volume(corners, &mut BTreeMap::new(), budget)).transpose()
}

/// The variables of a monomial, in ascending order and with their exponents.
type Corner = Vec<(usize, u32)>;

fn exponent(corner: &Corner, variable: usize) -> u32 {
    corner.iter().find(|&&(own, _)| own == variable).map_or(0, |&(_, e)| e)
}

/// The count in the corners' own variables, each of which has a pure power among them.
///
/// Corners that share no variable are counted apart. The others are sliced along their busiest variable, which soon
/// parts them, and a slice that comes up again is remembered.
fn volume(
    mut corners: Vec<Corner>,
    known: &mut BTreeMap<Vec<Corner>, BigUint>,
    budget: &Budget,
) -> Result<BigUint, Stopped> {
    budget.spend(cost::staircase_slice(corners.len(), corners.len()))?;
    corners.sort_by_cached_key(|corner| {
        (corner.iter().map(|&(_, e)| u64::from(e)).sum::<u64>(), corner.clone())
    });
    let mut left: Vec<Corner> = Vec::new();
    for corner in corners {
        if !left.iter().any(|lower| lower.iter().all(|&(variable, e)| e <= exponent(&corner, variable))) {
            left.push(corner);
        }
    }
    let mut product = BigUint::from(1u8);
    while let Some(&(first, _)) = left.first().and_then(|corner| corner.first()) {
        let (mut linked, mut uses) = (Vec::new(), BTreeMap::from([(first, 0)]));
        loop {
            let more: Vec<_> =
                left.extract_if(.., |corner| corner.iter().any(|(own, _)| uses.contains_key(own))).collect();
            if more.is_empty() {
                break;
            }
            more.iter().flatten().for_each(|&(variable, _)| *uses.entry(variable).or_insert(0) += 1);
            linked.extend(more);
        }
        linked.sort();
        if !known.contains_key(&linked) {
            let busiest =
                uses.into_iter().max_by_key(|&(_, count)| count).map_or(first, |(variable, _)| variable);
            let count = sliced(&linked, busiest, known, budget)?;
            known.insert(linked.clone(), count);
        }
        product *= &known[&linked];
    }
    Ok(product)
}

/// The corners are minimal, so the variable's pure power is its highest.
fn sliced(
    corners: &[Corner],
    variable: usize,
    known: &mut BTreeMap<Vec<Corner>, BigUint>,
    budget: &Budget,
) -> Result<BigUint, Stopped> {
    // Between two heights at which a corner sits, every slice is the same.
    let mut heights: Vec<_> = corners.iter().map(|corner| exponent(corner, variable)).chain([0]).collect();
    heights.sort_unstable();
    heights.dedup();
    let mut count = BigUint::ZERO;
    for slab in heights.windows(2) {
        let active = corners.iter().filter(|corner| exponent(corner, variable) <= slab[0]);
        let slice = active.map(|corner| corner.iter().copied().filter(|&(own, _)| own != variable).collect());
        count += volume(slice.collect(), known, budget)? * (slab[1] - slab[0]);
    }
    Ok(count)
}
