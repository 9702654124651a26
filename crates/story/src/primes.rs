//! The scalars of a run, written over one table of coprime factors.
//!
//! Multipliers are made of few primes, so most are factored by trial division. A factor that is too costly to
//! break up stays whole, and splits when a later scalar shares a part of it. So two scalars have a common
//! factor exactly when they have a common atom.

use num_bigint::BigInt;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Scalar, factor, squarefree_parts};
use std::collections::{BTreeMap, HashMap};

/// Atoms by number, with their exponents.
pub(super) type Powers = Vec<(usize, u32)>;

pub(super) trait Primes {
    /// Writes a nonzero scalar in atoms, spending at most `effort` on breaking up each new one.
    fn learn(&mut self, scalar: Vec<BigInt>, effort: u64, budget: &Budget) -> Result<Powers, Stopped>;
    /// The same product in today's atoms, each once, lowest degree first.
    fn resolve(&self, powers: &Powers) -> Powers;
    /// Whether `whole` is `atom`, or has split into parts of which it is one.
    fn contains(&self, whole: usize, atom: usize) -> bool;
    fn integers(&self, atom: usize) -> Vec<BigInt>;
    fn degree(&self, atom: usize) -> u32;
    fn is_irreducible(&self, atom: usize) -> bool;
    /// The factors of a nonzero scalar outside the table, if they come at once.
    fn glance(&self, scalar: &[BigInt]) -> Option<Vec<(Vec<BigInt>, u32)>>;
    fn divides(&self, prime: &[BigInt], scalar: &[BigInt], budget: &Budget) -> Result<bool, Stopped>;
}

struct Atom<F: GroundField> {
    /// Squarefree, and coprime to every other atom that has no parts.
    scalar: Scalar<F>,
    irreducible: bool,
    /// The atoms that it has split into.
    parts: Vec<usize>,
}

pub(super) struct Table<F: GroundField> {
    field: F,
    atoms: Vec<Atom<F>>,
    known: HashMap<Vec<BigInt>, Powers>,
}

impl<F: GroundField> Table<F> {
    pub fn new(field: F) -> Self {
        Self { field, atoms: Vec::new(), known: HashMap::new() }
    }

    fn learn_squarefree(
        &mut self,
        mut rest: Scalar<F>,
        effort: u64,
        budget: &Budget,
    ) -> Result<Vec<usize>, Stopped> {
        let mut found = Vec::new();
        for index in (0..self.atoms.len()).rev() {
            let atom = &self.atoms[index];
            if rest.is_unit()
                || !atom.parts.is_empty()
                || atom.irreducible && atom.scalar.degree() > rest.degree()
            {
                continue;
            }
            let split = rest.gcd_with_cofactors(&atom.scalar, budget)?;
            if split.gcd.is_unit() {
                continue;
            }
            rest = split.left;
            if split.right.is_unit() {
                found.push(index);
            } else {
                let (shared, own) =
                    (break_up(split.gcd, effort, budget)?, break_up(split.right, effort, budget)?);
                let (shared, own) = (self.add(shared), self.add(own));
                self.atoms[index].parts = [shared.clone(), own].concat();
                found.extend(shared);
            }
        }
        if !rest.is_unit() {
            let new = break_up(rest, effort, budget)?;
            found.extend(self.add(new));
        }
        Ok(found)
    }

    fn add(&mut self, atoms: Vec<Atom<F>>) -> Vec<usize> {
        let first = self.atoms.len();
        self.atoms.extend(atoms);
        (first..self.atoms.len()).collect()
    }
}

fn break_up<F: GroundField>(
    squarefree: Scalar<F>,
    effort: u64,
    budget: &Budget,
) -> Result<Vec<Atom<F>>, Stopped> {
    let squarefree = squarefree.without_content();
    let atom = |scalar, irreducible| Atom { scalar, irreducible, parts: Vec::new() };
    Ok(match budget.attempt(effort, |budget| F::irreducibles(&squarefree, budget))? {
        Some(primes) => primes.into_iter().map(|prime| atom(prime, true)).collect(),
        None => vec![atom(squarefree, false)],
    })
}

impl<F: GroundField> Primes for Table<F> {
    fn learn(&mut self, scalar: Vec<BigInt>, effort: u64, budget: &Budget) -> Result<Powers, Stopped> {
        if let Some(powers) = self.known.get(&scalar) {
            return Ok(powers.clone());
        }
        let mut powers = Vec::new();
        for (part, exponent) in squarefree_parts(&Scalar::from_integers(self.field, &scalar), budget)? {
            powers.extend(
                self.learn_squarefree(part, effort, budget)?.into_iter().map(|atom| (atom, exponent)),
            );
        }
        self.known.insert(scalar, powers.clone());
        Ok(powers)
    }

    fn resolve(&self, powers: &Powers) -> Powers {
        let (mut open, mut exponents) = (powers.clone(), BTreeMap::new());
        while let Some((atom, exponent)) = open.pop() {
            match &self.atoms[atom].parts[..] {
                [] => *exponents.entry(atom).or_insert(0) += exponent,
                parts => open.extend(parts.iter().map(|&part| (part, exponent))),
            }
        }
        let mut resolved: Powers = exponents.into_iter().collect();
        resolved.sort_by_cached_key(|&(atom, _)| {
            let scalar = &self.atoms[atom].scalar;
            let terms = scalar.numbers().iter().filter(|n| !self.field.is_zero(n)).count();
            (scalar.degree(), terms, self.field.integer(&scalar.numbers()[0]), atom)
        });
        resolved
    }

    fn contains(&self, whole: usize, atom: usize) -> bool {
        whole == atom || self.atoms[whole].parts.iter().any(|&part| self.contains(part, atom))
    }

    fn integers(&self, atom: usize) -> Vec<BigInt> {
        self.atoms[atom].scalar.integers()
    }

    fn degree(&self, atom: usize) -> u32 {
        self.atoms[atom].scalar.degree() as u32
    }

    fn is_irreducible(&self, atom: usize) -> bool {
        self.atoms[atom].irreducible
    }

    fn glance(&self, scalar: &[BigInt]) -> Option<Vec<(Vec<BigInt>, u32)>> {
        let factors = factor(&Scalar::from_integers(self.field, scalar), &Budget::of(50_000)).ok()?;
        Some(factors.into_iter().map(|(prime, exponent)| (prime.integers(), exponent)).collect())
    }

    fn divides(&self, prime: &[BigInt], scalar: &[BigInt], budget: &Budget) -> Result<bool, Stopped> {
        let [prime, scalar] = [prime, scalar].map(|numbers| Scalar::from_integers(self.field, numbers));
        Ok(scalar.over(&prime, budget)?.is_some())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proper_cover_algebra::Rationals;

    #[test]
    fn a_factor_left_whole_splits_when_a_part_of_it_turns_up() {
        let integers = |numbers: &[i64]| numbers.iter().map(|&n| BigInt::from(n)).collect::<Vec<_>>();
        let (mut table, budget) = (Table::new(Rationals), Budget::unlimited());
        let product = table.learn(integers(&[6, 0, -5, 0, 1]), 0, &budget).unwrap();
        assert_eq!(table.resolve(&product).len(), 1);

        let square = table.learn(integers(&[4, 0, -4, 0, 1]), 0, &budget).unwrap();
        let shown =
            |powers| table.resolve(powers).iter().map(|&(a, e)| (table.integers(a), e)).collect::<Vec<_>>();
        assert_eq!(shown(&square), [(integers(&[-2, 0, 1]), 2)]);
        assert_eq!(shown(&product), [(integers(&[-3, 0, 1]), 1), (integers(&[-2, 0, 1]), 1)]);
    }
}
