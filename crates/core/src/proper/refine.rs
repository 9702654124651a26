//! Algorithm 2 on its own, for callers that found their suspects another way.
//!
//! Every multiplier of the run is coprime to p. So its gcd holds p exactly as often as χ does, or as the modulus that it
//! started from if that is less (Proposition 4.6).

use super::policy::Policy;
use super::run::Run;
use crate::answer::ModularBasis;
use crate::run::journal::{Audience, Journal};
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Order, Scalar};
use proper_cover_syntax::System;
use std::rc::Rc;

/// The basis modulo the gcd of χ and `prime`^`exponent`, unless that is constant.
pub fn refine<F: GroundField>(
    field: F,
    system: &Rc<System>,
    order: Order,
    prime: &Scalar<F>,
    exponent: u32,
    budget: &Budget,
) -> Result<Option<ModularBasis<F>>, Stopped> {
    let mut journal = Journal::new(system.variables.len() - 1, Audience::Nobody);
    let (modulus, prime) = (journal.name(prime.pow(exponent, budget)?), journal.name(prime.clone()));
    let policy = Policy::Hungry { prime, exponent, modulus };
    let mut run = Run::start(field, system.clone(), order.into(), policy, &mut journal);
    while !run.is_done() {
        run.advance(&mut journal, budget)?;
    }
    let elements = run.basis.elements.iter().map(|g| &*g.polynomial);
    (!run.gcd.is_unit()).then(|| ModularBasis::new(&run.gcd, elements, order, budget)).transpose()
}
