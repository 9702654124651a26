//! Monomials in all the variables, stored once and named by number.

use crate::fast::wide::BlockOrder;
use std::cmp::Ordering;

/// A monomial's place in [`Monomials`].
pub type Id = u32;

const VACANT: Id = Id::MAX;

/// What most questions about a monomial need, packed into three words.
#[derive(Clone, Copy)]
struct Summary {
    /// Linear in the exponents, so a product's is a sum.
    hash: u64,
    /// A few bits for each variable, filled up to its exponent. A divisor's bits are among its multiple's.
    mask: u64,
    degree: u64,
}

#[derive(Clone)]
pub struct Monomials {
    pub order: BlockOrder,
    is_grevlex: bool,
    variables: usize,
    exponents: Vec<u32>,
    summaries: Vec<Summary>,
    weights: Vec<u64>,
    /// Open addressing, at most half full.
    slots: Vec<Id>,
}

impl Monomials {
    /// The monomial 1.
    pub const ONE: Id = 0;

    pub fn new(order: BlockOrder) -> Self {
        let (variables, is_grevlex) = (order.variables(), order.is_grevlex());
        let mut rng = fastrand::Rng::with_seed(0);
        let weights = (0..variables).map(|_| rng.u64(..)).collect();
        let slots = vec![VACANT; 256];
        let mut table = Self {
            order,
            is_grevlex,
            variables,
            exponents: Vec::new(),
            summaries: Vec::new(),
            weights,
            slots,
        };
        table.name(&vec![0; variables]);
        table
    }

    pub fn count(&self) -> usize {
        self.summaries.len()
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    #[inline]
    pub fn exponents(&self, m: Id) -> &[u32] {
        &self.exponents[m as usize * self.variables..][..self.variables]
    }

    pub fn degree(&self, m: Id) -> u64 {
        self.summaries[m as usize].degree
    }

    pub fn name(&mut self, exponents: &[u32]) -> Id {
        self.exponents.extend_from_slice(exponents);
        self.settle()
    }

    pub fn variable(&mut self, index: usize) -> Id {
        self.exponents.extend((0..self.variables).map(|i| u32::from(i == index)));
        self.settle()
    }

    #[inline]
    pub fn product(&mut self, a: Id, b: Id) -> Id {
        let hash = self.summaries[a as usize].hash.wrapping_add(self.summaries[b as usize].hash);
        let pairs = self.exponents(a).iter().zip(self.exponents(b));
        let is_product = |m: &[u32]| {
            pairs.clone().zip(m).fold(0, |wrong, ((a, b), m)| wrong | a.saturating_add(*b) ^ m) == 0
        };
        match self.slots[self.slot(hash, is_product)] {
            VACANT => self.combine(a, b, u32::saturating_add),
            known => known,
        }
    }

    /// The quotient by a divisor.
    pub fn quotient(&mut self, m: Id, divisor: Id) -> Id {
        self.combine(m, divisor, |a, b| a - b)
    }

    pub fn lcm(&mut self, a: Id, b: Id) -> Id {
        self.combine(a, b, u32::max)
    }

    #[inline]
    pub fn divides(&self, a: Id, b: Id) -> bool {
        self.summaries[a as usize].mask & !self.summaries[b as usize].mask == 0
            && self.exponents(a).iter().zip(self.exponents(b)).all(|(a, b)| a <= b)
    }

    pub fn compare(&self, a: Id, b: Id) -> Ordering {
        if !self.is_grevlex {
            return self.order.compare(self.exponents(a), self.exponents(b));
        }
        let from_last = |m| self.exponents(m).iter().rev();
        self.degree(a).cmp(&self.degree(b)).then_with(|| from_last(b).cmp(from_last(a)))
    }

    fn combine(&mut self, a: Id, b: Id, rule: impl Fn(u32, u32) -> u32) -> Id {
        for i in 0..self.variables {
            self.exponents.push(rule(self.exponents(a)[i], self.exponents(b)[i]));
        }
        self.settle()
    }

    /// Where the monomial that `matches` is, or would go.
    #[inline]
    fn slot(&self, hash: u64, matches: impl Fn(&[u32]) -> bool) -> usize {
        let wrap = self.slots.len() - 1;
        let mut slot = (hash >> 32) as usize & wrap;
        loop {
            let m = self.slots[slot];
            if m == VACANT || self.summaries[m as usize].hash == hash && matches(self.exponents(m)) {
                return slot;
            }
            slot = (slot + 1) & wrap;
        }
    }

    /// Names the exponents that were just appended, and takes them back if they have a name already.
    fn settle(&mut self) -> Id {
        let new = self.count() as Id;
        let exponents = self.exponents(new);
        let terms = exponents.iter().zip(&self.weights).map(|(&e, weight)| weight.wrapping_mul(e.into()));
        let hash = terms.fold(0, u64::wrapping_add);
        let slot = self.slot(hash, |known| known == exponents);
        if self.slots[slot] != VACANT {
            self.exponents.truncate(self.count() * self.variables);
            return self.slots[slot];
        }
        let width = (64 / self.variables as u32).clamp(1, 32);
        let mask =
            exponents.iter().fold(0u64, |mask, &e| mask.rotate_left(width) | ((1 << e.min(width)) - 1));
        let degree = exponents.iter().map(|&e| u64::from(e)).sum();
        self.summaries.push(Summary { hash, mask, degree });
        self.slots[slot] = new;
        if 2 * self.count() > self.slots.len() {
            self.slots = vec![VACANT; 4 * self.slots.len()];
            for m in 0..=new {
                let slot = self.slot(self.summaries[m as usize].hash, |_| false);
                self.slots[slot] = m;
            }
        }
        new
    }
}
