//! Labelled pairs, S-pairs and semi-S-pairs.

use super::policy::Policy;
use super::signature::Signature;
use crate::algebra::{Field, Grouped, Monomial, Poly, Scalar};
use crate::budget::{Budget, Stopped};
use crate::event;
use crate::journal::{Journal, Named, Value};
use std::cmp::Ordering;

/// A member of G: a nonzero polynomial with its signature. The cofactors behind that are never needed.
#[derive(Clone)]
pub struct Element<F: Field> {
    pub id: u32,
    pub signature: Signature<F>,
    pub polynomial: Named<Poly<F>>,
    /// The power of p in the leading coefficient.
    pub power: u32,
}

/// λ·t·g, one half of an S-pair. The half with the larger signature is the semi-S-pair.
#[derive(Clone)]
pub struct Half<F: Field> {
    element: u32,
    g: Named<Poly<F>>,
    lambda: Named<Scalar<F>>,
    t: Monomial,
    pub signature: Signature<F>,
    /// The leading monomial, which both halves share.
    pub lead: Monomial,
}

impl<F: Field> Half<F> {
    pub fn to_event(&self) -> event::Half {
        let (coefficient, monomial) = (self.lambda.id, self.t.clone());
        event::Half { element: self.element, coefficient, monomial, signature: self.signature.to_event() }
    }
}

/// The halves of the S-pair of two elements, the one with the larger signature first.
pub fn s_pair<F: Field>(
    [f, g]: [&Element<F>; 2],
    journal: &mut Journal,
    budget: &Budget,
) -> Result<[Half<F>; 2], Stopped> {
    let lead = f.polynomial.lm().lcm(g.polynomial.lm());
    let (lambda_f, lambda_g) = f.polynomial.lc().least_multipliers(g.polynomial.lc(), budget)?;
    let mut halves = [(f, lambda_f), (g, lambda_g)].map(|(own, lambda)| {
        let t = lead.over(own.polynomial.lm()).expect("a monomial divides its lcm with another");
        let signature = own.signature.times(&lambda, f.power.max(g.power) - own.power, &t, journal);
        let (g, lambda) = (own.polynomial.clone(), journal.name(lambda));
        Half { element: own.id, g, lambda, t, signature, lead: lead.clone() }
    });
    halves.sort_by(|a, b| b.signature.lead.cmp(&a.signature.lead));
    Ok(halves)
}

/// The signature of g·**f** − f·**g** and the two ids, its owner's first. `None` if the candidates' monomials tie.
pub fn principal_syzygy<F: Field>(
    [f, g]: [&Element<F>; 2],
    journal: &mut Journal,
) -> Option<(Signature<F>, [u32; 2])> {
    let [of_f, of_g] = [(f, g), (g, f)].map(|(own, other)| own.signature.lead.times(other.polynomial.lm()));
    let (owner, other) = match of_f.cmp(&of_g) {
        Ordering::Greater => (f, g),
        Ordering::Less => (g, f),
        Ordering::Equal => return None,
    };
    let signature = owner.signature.times(other.polynomial.lc(), other.power, other.polynomial.lm(), journal);
    Some((signature, [owner.id, other.id]))
}

/// A semi-S-pair that has left the queue. Most are covered, and so are never multiplied out.
pub struct Selected<F: Field> {
    pub id: u32,
    pub half: Half<F>,
    pub policy: Policy<F>,
}

impl<F: Field> Selected<F> {
    pub fn polynomial(&self, budget: &Budget) -> Result<Poly<F>, Stopped> {
        self.policy.tidy(self.half.g.times(&self.half.lambda, &self.half.t, budget)?, budget)
    }
}

impl<F: Field> Value for Selected<F> {
    fn grouped(&self, _variables: usize) -> Grouped {
        Budget::without_limit(|budget| self.polynomial(budget)).grouped()
    }

    fn words(&self) -> u64 {
        32
    }
}
