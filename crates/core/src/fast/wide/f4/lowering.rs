//! Inputs whose degree is far above that of the basis.
//!
//! One matrix for such an input needs a reducer for nearly every monomial below it. But the normal form of x·m is
//! that of x times the normal form of m, so it can be reached a degree at a time, by small matrices. Each step
//! gives a member m − NF(m) of the ideal, and the last ones serve as the input's reducers.

use super::matrix::{Matrix, Multiple};
use super::{Basis, Coefficients, Id, Monomials};
use proper_cover_algebra::{Budget, PrimeField, Stopped, cost};
use std::collections::BTreeMap;

/// The work on a single matrix that shows it to be too large. With few variables it never is.
const PATIENCE: u64 = 4 * cost::MILLISECOND;

/// How a monomial gets its reducer.
#[derive(Clone, Copy)]
enum Step {
    /// As a multiple of a basis element.
    Direct(Multiple),
    /// As a variable times the reducer of this monomial.
    Raised(Id, Id),
}

impl Basis {
    /// The matrix of a round.
    pub(super) fn preprocess(
        &mut self,
        field: PrimeField,
        [reducers, rows]: [&[Multiple]; 2],
        coefficients: &mut Coefficients,
        budget: &Budget,
    ) -> Result<Matrix, Stopped> {
        let top = self.leaders.iter().map(|g| self.monomials.degree(g.lead)).max().unwrap_or(u64::MAX);
        let inputs = rows.iter().filter(|&&(polynomial, _)| polynomial as usize <= self.places.len());
        let terms = inputs.flat_map(|&(input, _)| &self.supports[input as usize]);
        let high: Vec<_> =
            terms.copied().filter(|&m| self.monomials.degree(m).saturating_sub(2) > top).collect();
        if high.is_empty() || !self.monomials.order.is_graded() {
            return self.matrix([reducers, rows], 0, budget);
        }
        if let Some(matrix) = budget.attempt(PATIENCE, |budget| self.matrix([reducers, rows], 0, budget))? {
            return Ok(matrix);
        }
        let mut lowered = BTreeMap::new();
        for level in self.steps_down(&high, top, budget)?.into_values() {
            let multiple = |&step: &Step| match step {
                Step::Direct(multiple) => multiple,
                Step::Raised(variable, below) => (lowered[&below], variable),
            };
            let multiples: Vec<_> = level.values().map(multiple).collect();
            lowered.extend(level.into_keys().zip(self.reduce_tails(
                field,
                &multiples,
                coefficients,
                budget,
            )?));
        }
        let ready = high.iter().filter_map(|m| Some((*lowered.get(m)?, Monomials::ONE)));
        self.matrix([&ready.chain(reducers.iter().copied()).collect::<Vec<_>>(), rows], 0, budget)
    }

    /// By degree, the monomials on the way from each reducible one of `high` down to the degree `top`.
    fn steps_down(
        &mut self,
        high: &[Id],
        top: u64,
        budget: &Budget,
    ) -> Result<BTreeMap<u64, BTreeMap<Id, Step>>, Stopped> {
        let mut levels: BTreeMap<u64, BTreeMap<Id, Step>> = BTreeMap::new();
        let mut open = high.to_vec();
        while let Some(m) = open.pop() {
            budget.spend(cost::new_monomials(3) + cost::masked_search(self.leaders.len()))?;
            let Some(g) = self.leaders.iter().find(|g| self.monomials.divides(g.lead, m)) else { continue };
            let (degree, t) = (self.monomials.degree(m), self.monomials.quotient(m, g.lead));
            let step = match self.monomials.exponents(t).iter().position(|&e| e > 0).filter(|_| degree > top)
            {
                Some(index) => {
                    let variable = self.monomials.variable(index);
                    Step::Raised(variable, self.monomials.quotient(m, variable))
                }
                None => Step::Direct((g.polynomial, t)),
            };
            if let (None, Step::Raised(_, below)) = (levels.entry(degree).or_default().insert(m, step), step)
            {
                open.push(below);
            }
        }
        Ok(levels)
    }
}
