//! Polynomials as the algorithms hold them: terms sorted by a run's own ranking.

use super::{Monomial, Ranking};
use crate::budget::{Budget, Stopped};
use std::cmp::Ordering;

/// Nonzero terms, from the leading one down.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sparse<C> {
    pub terms: Vec<(Monomial, C)>,
}

impl<C> Sparse<C> {
    pub fn sorted(mut terms: Vec<(Monomial, C)>, ranking: Ranking) -> Self {
        terms.sort_by(|a, b| ranking.compare(&b.0, &a.0));
        Self { terms }
    }

    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// The leading monomial of a nonzero polynomial.
    pub fn lm(&self) -> &Monomial {
        &self.terms[0].0
    }

    /// The leading coefficient of a nonzero polynomial.
    pub fn lc(&self) -> &C {
        &self.terms[0].1
    }

    /// Stops the work if an exponent has hit the ceiling.
    pub fn admit(&self, budget: &Budget) -> Result<(), Stopped> {
        self.terms.iter().try_for_each(|(m, _)| budget.admit(m.exponents()))
    }

    /// Walks this and `shift`·`other` together, and keeps what `combine` makes of each monomial's coefficients.
    pub fn merge(
        &self,
        shift: &Monomial,
        other: &Self,
        ranking: Ranking,
        budget: &Budget,
        mut combine: impl FnMut(Option<&C>, Option<&C>) -> Result<Option<C>, Stopped>,
    ) -> Result<Self, Stopped> {
        let mut terms = Vec::with_capacity(self.terms.len() + other.terms.len());
        let mut left = self.terms.iter().map(|(m, c)| (m.clone(), c)).peekable();
        let mut right = other.terms.iter().map(|(m, c)| (m.times(shift), c)).peekable();
        loop {
            let side = match (left.peek(), right.peek()) {
                (Some(a), Some(b)) => ranking.compare(&a.0, &b.0),
                (Some(_), None) => Ordering::Greater,
                (None, _) => Ordering::Less,
            };
            let (a, b) = (left.next_if(|_| side.is_ge()), right.next_if(|_| side.is_le()));
            let coefficients = (a.as_ref().map(|t| t.1), b.as_ref().map(|t| t.1));
            let Some((monomial, _)) = a.or(b) else { return Ok(Self { terms }) };
            budget.admit(monomial.exponents())?;
            debug_assert!(
                terms.last().is_none_or(|(m, _)| ranking.compare(m, &monomial).is_gt()),
                "both are sorted"
            );
            terms.extend(combine(coefficients.0, coefficients.1)?.map(|c| (monomial, c)));
        }
    }
}
