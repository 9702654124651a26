//! Algorithm 2 on its own, for callers that found their suspects another way.

use super::policy::Policy;
use super::run::Run;
use crate::algebra::{Field, Order, Scalar};
use crate::answer::ModularBasis;
use crate::budget::{Budget, Stopped};
use crate::journal::{Audience, Journal};
use crate::system::System;
use std::rc::Rc;

/// The basis modulo the gcd of χ and `prime`^`exponent`, unless that is constant.
pub fn refine<F: Field>(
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
