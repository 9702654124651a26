//! What all signature algorithms share: the POT order, and a queue that follows it.

use crate::algebra::{Monomial, Ranking};
use std::cmp::Ordering;
use std::collections::BTreeMap;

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

/// Pairs by signature, then by a rank of the caller's, then by age.
pub struct Queue<P> {
    pairs: BTreeMap<(ModuleMonomial, u32, u32), P>,
    formed: u32,
}

impl<P> Default for Queue<P> {
    fn default() -> Self {
        Self { pairs: BTreeMap::new(), formed: 0 }
    }
}

impl<P> Queue<P> {
    /// Returns the pair's id.
    pub fn push(&mut self, signature: ModuleMonomial, rank: u32, pair: P) -> u32 {
        self.pairs.insert((signature, rank, self.formed), pair);
        self.formed += 1;
        self.formed - 1
    }

    /// The least pair, with its id.
    pub fn pop(&mut self) -> Option<(u32, P)> {
        self.pairs.pop_first().map(|((_, _, id), pair)| (id, pair))
    }

    /// The pairs at the front that have this signature monomial. No other can cover the pair just taken.
    pub fn sharing<'a>(&'a self, signature: &'a ModuleMonomial) -> impl Iterator<Item = (u32, &'a P)> {
        self.pairs.iter().take_while(move |(key, _)| key.0 == *signature).map(|(key, pair)| (key.2, pair))
    }
}
