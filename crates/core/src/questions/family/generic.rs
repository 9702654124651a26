//! The reduced basis over the field of the parameters, from a basis for a block order that has them last.
//!
//! That basis is one over the field too. Its minimal elements stay a basis at every point where their leading
//! coefficients are not 0, and reducing their tails multiplies by nothing else. So those coefficients are a condition.

use super::super::ideal::{Blocks, Solver, holds};
use super::super::question::Question;
use proper_cover_algebra::{Budget, Polynomial, Stopped};

pub struct Generic {
    /// Without the variables that are gone. Each element is primitive.
    pub basis: Vec<Polynomial>,
    /// Coprime polynomials in the parameters.
    pub condition: Vec<Polynomial>,
}

impl Question {
    pub(in super::super) fn generic(
        &self,
        blocks: &Blocks,
        solver: &Solver,
        budget: &Budget,
    ) -> Result<Generic, Stopped> {
        let (ring, all) = (blocks.ring, solver.groebner(&self.system.polynomials, blocks, budget)?);
        let minimal = blocks.minimal(&all);
        let mut basis = Vec::new();
        for f in minimal.iter().filter(|f| blocks.remains(f)) {
            let reduced = reduce_tail(ring.primitive(f), &basis, blocks, budget)?;
            basis.push(self.primitive_part(&reduced, blocks, solver, budget)?);
        }
        let mut condition =
            ring.coprime_factors(minimal.iter().map(|f| blocks.lead(f).1).collect(), budget)?;
        condition.retain(|f| blocks.parameters.iter().any(|&i| holds(f, i)));
        Ok(Generic { basis, condition })
    }

    /// f without its factor in the parameters.
    fn primitive_part(
        &self,
        f: &Polynomial,
        blocks: &Blocks,
        solver: &Solver,
        budget: &Budget,
    ) -> Result<Polynomial, Stopped> {
        let ring = blocks.ring;
        let mut f = ring.without(f, &ring.content(f, &blocks.unknowns, budget)?, budget)?;
        if blocks.constants.iter().any(|&i| holds(&f, i)) {
            // A gcd over Q misses factors such as k − √2. They divide the leading coefficient.
            let (ideal, blocks) = (
                [&self.constants.relations[..], &[f.clone()]].concat(),
                Blocks { gone: Vec::new(), ..blocks.clone() },
            );
            let saturated = solver.saturate(&ideal, &[blocks.lead(&f).1], &blocks, budget)?;
            f = saturated.into_iter().find(|g| blocks.remains(g)).expect("the ideal is principal, and not 0");
        }
        Ok(ring.normal(&f, blocks.leading_number(&f)))
    }
}

/// A multiple of f, less multiples of the basis, in which only the first term can be divisible by one of their leads.
fn reduce_tail(
    mut f: Polynomial,
    basis: &[Polynomial],
    blocks: &Blocks,
    budget: &Budget,
) -> Result<Polynomial, Stopped> {
    let (ring, leads) = (blocks.ring, basis.iter().map(|b| blocks.lead(b)).collect::<Vec<_>>());
    loop {
        let reducer = blocks.terms(&f).into_iter().skip(1).find_map(|(m, c)| {
            basis.iter().zip(&leads).find_map(|(b, (lm, lc))| Some((m.over(lm)?, c.clone(), b, lc)))
        });
        let Some((t, c, b, lc)) = reducer else { return Ok(f) };
        let common = ring.gcd(&c, lc, budget)?;
        let (lambda, mu) = (ring.without(lc, &common, budget)?, ring.without(&c, &common, budget)?);
        let multiple = ring.product(&[ring.term(t), mu, b.clone()], budget)?;
        f = ring.primitive(&ring.minus(&ring.times(&lambda, &f, budget)?, &multiple));
    }
}
