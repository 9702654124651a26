//! Arithmetic in (K\[z\]/q)\[main variables\], for one component of an answer.

use crate::answer::{BasisElement, Component, ModularBasis};
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, PolyOverScalars, Scalar};
use proper_cover_syntax::System;

/// A component in the form that the arithmetic takes.
pub fn modular_basis<F: GroundField>(
    field: F,
    system: &System,
    component: &Component,
    budget: &Budget,
) -> Result<ModularBasis<F>, Stopped> {
    let modulus = Scalar::from_polynomial(field, &component.modulus);
    let elements = component.basis.iter().map(|b| {
        let polynomial = PolyOverScalars::from_polynomial(field, b, system.order.into());
        Ok(BasisElement { divisor: polynomial.lc().gcd(&modulus, budget)?, polynomial })
    });
    Ok(ModularBasis { elements: elements.collect::<Result<_, _>>()?, modulus })
}

/// Divides f modulo q by its leading coefficient, a unit, which leaves a constant of K in its place.
pub fn with_constant_lead<F: GroundField>(
    f: PolyOverScalars<F>,
    q: &Scalar<F>,
    budget: &Budget,
) -> Result<PolyOverScalars<F>, Stopped> {
    if f.lc().is_unit() {
        return Ok(f.modulo(q, budget)?.without_content());
    }
    let coefficients: Vec<_> = f.terms.iter().map(|(_, c)| c).collect();
    let quotients = F::rescale_modulo(&coefficients, [&Scalar::one(q.field()), f.lc()], q, u64::MAX, budget)?;
    let terms = f.terms.iter().map(|(m, _)| m.clone()).zip(quotients.expect("a unit has an inverse"));
    Ok(PolyOverScalars { terms: terms.filter(|(_, c)| !c.is_zero()).collect() }.without_content())
}
