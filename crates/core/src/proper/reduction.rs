//! Regular reduction, proper or hungry, a term at a time (Definitions 2.4 to 2.6).
//!
//! K\[z\] has no fractions, so the term a·t·lm(g) is cancelled as λ·f − μ·t·g, where λ·a = μ·lc(g) = lcm(a, lc g).
//! The step is regular when t·g has a smaller signature than f. Then λ·sig(f) is still the signature.

use super::pair::Element;
use super::policy::Policy;
use super::signature::Signature;
use crate::run::journal::Named;
use proper_cover_algebra::cost;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Monomial, PolyOverScalars, Scalar};

/// A semi-S-pair on its way to a remainder.
#[derive(Clone)]
pub struct Reduction<F: GroundField> {
    pub pair: u32,
    pub signature: Signature<F>,
    pub polynomial: Named<PolyOverScalars<F>>,
    /// How many terms, from the leading one, are known to stay.
    pub settled: usize,
}

/// The term reduction λ·f − μ·t·g.
pub struct TermReduction<'a, F: GroundField> {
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

impl<F: GroundField> Reduction<F> {
    /// The best reduction of the highest unsettled term that has one.
    pub fn next<'a>(
        &self,
        elements: &'a [Element<F>],
        policy: &Policy<F>,
        budget: &Budget,
    ) -> Result<Option<TermReduction<'a, F>>, Stopped> {
        for (index, (term, coefficient)) in self.polynomial.terms.iter().enumerate().skip(self.settled) {
            budget.spend(cost::divisor_search(elements.len()))?;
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
    ) -> Result<PolyOverScalars<F>, Stopped> {
        let subtrahend = (&step.mu, &step.t, &*step.g.polynomial);
        policy.tidy(
            self.polynomial.combine(&step.lambda, subtrahend, self.signature.lead.ranking, budget)?,
            budget,
        )
    }
}
