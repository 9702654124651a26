//! The monomials of signatures, in the position-over-term order (POT, Definition 2.2 of the paper).

use proper_cover_algebra::{Monomial, Ranking};
use std::cmp::Ordering;

/// m·Eᵢ, the monomial of a signature. Its order is POT: by position, then by the run's ranking.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ModuleMonomial {
    pub position: u32,
    pub monomial: Monomial,
    pub ranking: Ranking,
}

impl ModuleMonomial {
    /// Eᵢ itself.
    pub fn unit(position: u32, variables: usize, ranking: Ranking) -> Self {
        Self { position, monomial: Monomial::one(variables), ranking }
    }

    pub fn times(&self, t: &Monomial) -> Self {
        Self { monomial: self.monomial.times(t), ..*self }
    }

    /// The quotient, when `divisor` divides this.
    pub fn over(&self, divisor: &Self) -> Option<Monomial> {
        if self.position == divisor.position { self.monomial.over(&divisor.monomial) } else { None }
    }
}

impl Ord for ModuleMonomial {
    fn cmp(&self, other: &Self) -> Ordering {
        self.position.cmp(&other.position).then_with(|| self.ranking.compare(&self.monomial, &other.monomial))
    }
}

impl PartialOrd for ModuleMonomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
