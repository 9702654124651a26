//! Polynomials over K in all the variables, known up to a constant.

use crate::budget::{Budget, Stopped};
use crate::cost;
use crate::{GroundField, Grouped, Monomial, Polynomial, Ranking, Sparse};

#[derive(Clone, Debug)]
pub struct PolyOverField<F: GroundField> {
    field: F,
    pub sparse: Sparse<F::Number>,
}

/// λ·f − μ·t·g, with the two constants.
pub struct Cancellation<F: GroundField> {
    pub lambda: F::Number,
    pub mu: F::Number,
    pub after: PolyOverField<F>,
}

impl<F: GroundField> PolyOverField<F> {
    /// The numerator.
    pub fn new(field: F, polynomial: &Polynomial, ranking: Ranking) -> Self {
        let terms = polynomial.terms().iter().map(|(m, c)| (m.clone(), field.number(c)));
        Self { field, sparse: Sparse::sorted(terms.filter(|(_, c)| !field.is_zero(c)).collect(), ranking) }
    }

    pub fn lm(&self) -> &Monomial {
        self.sparse.lm()
    }

    pub fn without_content(mut self) -> Self {
        if !self.sparse.is_zero() {
            let content = self.field.content(self.sparse.terms.iter().map(|(_, c)| c));
            self.field.divide_each(self.sparse.terms.iter_mut().map(|(_, c)| c), &content);
        }
        self
    }

    pub fn shifted(&self, t: &Monomial) -> Self {
        let terms = self.sparse.terms.iter().map(|(m, c)| (m.times(t), c.clone())).collect();
        Self { field: self.field, sparse: Sparse { terms } }
    }

    /// Cancels the term at `index` by t·g, with no fractions.
    pub fn cancel(
        &self,
        index: usize,
        (t, g): (&Monomial, &Self),
        ranking: Ranking,
        budget: &Budget,
    ) -> Result<Cancellation<F>, Stopped> {
        let field = self.field;
        let words = |n: &F::Number| field.bits(n) / 64 + 1;
        let (mut lambda, mut mu) = (g.sparse.lc().clone(), self.sparse.terms[index].1.clone());
        let common = field.content([&lambda, &mu].into_iter());
        field.divide_each([&mut lambda, &mut mu].into_iter(), &common);

        let (unscaled, factor_words) = (lambda == field.one(), words(&lambda).max(words(&mu)));
        let sparse = self.sparse.merge(t, &g.sparse, ranking, budget, |a, b| {
            budget.spend(cost::cancelled_term(factor_words, a.map_or(0, words) + b.map_or(0, words)))?;
            let mut c = match a {
                Some(a) if unscaled => a.clone(),
                Some(a) => field.multiply(a, &lambda),
                None => field.zero(),
            };
            if let Some(b) = b {
                field.subtract(&mut c, &field.multiply(b, &mu));
            }
            Ok((!field.is_zero(&c)).then_some(c))
        })?;
        let after = Self { field, sparse };
        // Only a multiplier makes the numbers grow, so without one the content can wait for the end.
        Ok(Cancellation { after: if unscaled { after } else { after.without_content() }, lambda, mu })
    }

    /// Leaves no term but the first divisible by a leading monomial of `basis`.
    pub fn reduce_tail(mut self, basis: &[Self], ranking: Ranking, budget: &Budget) -> Result<Self, Stopped> {
        let mut index = 1;
        while let Some((term, _)) = self.sparse.terms.get(index) {
            budget.spend(cost::divisor_search(basis.len()))?;
            match basis.iter().find_map(|g| Some((term.over(g.lm())?, g))) {
                Some((t, g)) => self = self.cancel(index, (&t, g), ranking, budget)?.after,
                None => index += 1,
            }
        }
        Ok(self.without_content())
    }

    /// A nonzero polynomial made monic.
    pub fn to_monic_polynomial(&self) -> Polynomial {
        let terms = self.clone().without_content().sparse.terms;
        let terms: Vec<_> = terms.into_iter().map(|(m, c)| (m, self.field.integer(&c))).collect();
        let lead = terms[0].1.clone();
        Polynomial::new(terms, lead)
    }

    pub fn grouped(&self) -> Grouped {
        Grouped(self.sparse.terms.iter().map(|(m, c)| (m.clone(), vec![self.field.integer(c)])).collect())
    }

    pub fn words(&self) -> u64 {
        self.sparse.terms.iter().map(|(_, c)| self.field.bits(c) / 64 + 8).sum()
    }

    /// The bits of the longest number.
    pub fn height(&self) -> u64 {
        self.sparse.terms.iter().map(|(_, c)| self.field.bits(c)).max().unwrap_or(0)
    }
}
