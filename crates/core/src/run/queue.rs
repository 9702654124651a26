//! SP, the queue of pairs.

use super::ModuleMonomial;
use std::collections::BTreeMap;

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
