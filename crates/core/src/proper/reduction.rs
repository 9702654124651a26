//! Regular reduction, proper or hungry, a term at a time.

use super::pair::Element;
use super::policy::Policy;
use super::signature::Signature;
use crate::algebra::{Field, Monomial, Poly, Scalar};
use crate::budget::{Budget, Stopped};
use crate::journal::Named;

/// A semi-S-pair on its way to a remainder.
#[derive(Clone)]
pub struct Reduction<F: Field> {
    pub pair: u32,
    pub signature: Signature<F>,
    pub polynomial: Named<Poly<F>>,
    /// How many terms, from the leading one, are known to stay.
    pub settled: usize,
}

/// The term reduction λ·f − μ·t·g.
pub struct TermReduction<'a, F: Field> {
    /// Which of f's terms it cancels.
    pub index: usize,
    pub g: &'a Element<F>,
    pub t: Monomial,
    /// The least multiplier.
    pub lambda: Scalar<F>,
    pub mu: Scalar<F>,
    /// If not, p divides the multiplier of every reducer of this term, and the term stays.
    pub allowed: bool,
}

impl<F: Field> Reduction<F> {
    /// The best reduction of the highest unsettled term that has one.
    pub fn next<'a>(
        &self,
        elements: &'a [Element<F>],
        policy: &Policy<F>,
        budget: &Budget,
    ) -> Result<Option<TermReduction<'a, F>>, Stopped> {
        for (index, (term, coefficient)) in self.polynomial.terms.iter().enumerate().skip(self.settled) {
            budget.spend(8 * elements.len() as u64)?;
            let mut reducers = self.regular_reducers(term, elements, policy);
            if reducers.is_empty() {
                continue;
            }
            let power = policy.power(coefficient, budget)?;
            let allowed = reducers.iter().any(|(g, _)| g.power <= power);
            reducers.retain(|(g, _)| !allowed || g.power <= power);

            let mut best: Option<TermReduction<F>> = None;
            for (g, t) in reducers {
                let (lambda, mu) = coefficient.least_multipliers(g.polynomial.lc(), budget)?;
                let unbeatable = lambda.is_unit();
                if best.as_ref().is_none_or(|best| lambda.degree() < best.lambda.degree()) {
                    best = Some(TermReduction { index, g, t, lambda, mu, allowed });
                }
                if unbeatable {
                    break;
                }
            }
            return Ok(best);
        }
        Ok(None)
    }

    /// Each t·g with that leading monomial and a strictly smaller signature.
    /// The modulus is left out: coefficients are reduced by it already.
    fn regular_reducers<'a>(
        &self,
        term: &Monomial,
        elements: &'a [Element<F>],
        policy: &Policy<F>,
    ) -> Vec<(&'a Element<F>, Monomial)> {
        let candidates = elements.iter().filter(|g| !policy.vanishes(g.power));
        let multiples = candidates.filter_map(|g| Some((g, term.over(g.polynomial.lm())?)));
        multiples.filter(|(g, t)| g.signature.lead.times(t) < self.signature.lead).collect()
    }

    /// The polynomial after an allowed term reduction.
    pub fn apply(
        &self,
        step: &TermReduction<F>,
        policy: &Policy<F>,
        budget: &Budget,
    ) -> Result<Poly<F>, Stopped> {
        let subtrahend = (&step.mu, &step.t, &*step.g.polynomial);
        policy.tidy(
            self.polynomial.combine(&step.lambda, subtrahend, self.signature.lead.ranking, budget)?,
            budget,
        )
    }
}
