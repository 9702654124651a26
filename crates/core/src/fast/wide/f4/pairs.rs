//! The S-pairs that are still to be reduced, pruned by Gebauer and Möller's criteria.

use super::monomials::{Id, Monomials};

/// A basis element.
#[derive(Clone, Copy)]
pub struct Leader {
    pub polynomial: u32,
    pub lead: Id,
    /// By how much its sugar exceeds its lead's degree. The sugar is the degree that it would have if the inputs were
    /// homogenised. Under a graded order the degree itself is the better guide, and this is 0.
    pub excess: u64,
}

pub struct Pair {
    pub halves: [Leader; 2],
    pub lcm: Id,
}

impl Pair {
    pub fn sugar(&self, monomials: &Monomials) -> u64 {
        monomials.degree(self.lcm) + self.halves[0].excess.max(self.halves[1].excess)
    }
}

#[derive(Default)]
pub struct Pairs {
    /// The elements whose leading monomial no later one divides.
    pub basis: Vec<Leader>,
    pub waiting: Vec<Pair>,
}

impl Pairs {
    /// No leading monomial in the basis may divide the newcomer's.
    pub fn add(&mut self, new: Leader, monomials: &mut Monomials) {
        self.waiting.retain(|pair| {
            !monomials.divides(new.lead, pair.lcm)
                || pair.halves.iter().any(|half| monomials.lcm(half.lead, new.lead) == pair.lcm)
        });

        let mut fresh = Vec::new();
        for &old in &self.basis {
            let lcm = monomials.lcm(old.lead, new.lead);
            let coprime = monomials.degree(lcm) == monomials.degree(old.lead) + monomials.degree(new.lead);
            fresh.push((Pair { halves: [old, new], lcm }, coprime));
        }
        // A coprime pair reduces to zero, and so settles every pair whose lcm its own divides.
        fresh.sort_by_key(|(pair, coprime)| (monomials.degree(pair.lcm), !coprime));
        let mut least: Vec<Id> = Vec::new();
        for (pair, coprime) in fresh {
            if !least.iter().any(|&lcm| monomials.divides(lcm, pair.lcm)) {
                least.push(pair.lcm);
                self.waiting.extend((!coprime).then_some(pair));
            }
        }

        self.basis.retain(|old| !monomials.divides(new.lead, old.lead));
        self.basis.push(new);
    }
}
