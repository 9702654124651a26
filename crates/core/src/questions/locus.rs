//! A solution set as people write it: its size, its free variables, and each unknown that a fraction gives.

use super::ideal::{Blocks, holds};
use crate::answer::{Extent, in_words};
use num_bigint::BigUint;
use proper_cover_algebra::{Budget, Polynomial, Stopped};

/// A solution set, by its reduced Gröbner basis. No point at which a denominator of the text is 0 belongs to it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Locus {
    /// Least leading monomial first. It is 1 alone with no solution, and empty when every point is one.
    pub basis: Vec<Polynomial>,
    /// The unknowns in which the basis is linear.
    pub fractions: Vec<Fraction>,
    /// The rest of the basis, with denominators cleared. It holds none of those unknowns.
    pub equations: Vec<Polynomial>,
    /// `None` with no solution.
    pub dimension: Option<u32>,
    /// As many unknowns as the dimension, which no equation ties together.
    pub free: Vec<usize>,
    /// With multiplicity; `None` for infinitely many.
    pub solution_count: Option<BigUint>,
    flat: bool,
}

/// An unknown in terms of the rest.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fraction {
    /// The variable that it gives.
    pub unknown: usize,
    /// With integer coefficients.
    pub numerator: Polynomial,
    /// Likewise. It is not 0 wherever the basis holds.
    pub denominator: Polynomial,
}

impl Locus {
    /// From what remains of a reduced basis over the field of the parameters and constants.
    pub(super) fn new(basis: Vec<Polynomial>, blocks: &Blocks, budget: &Budget) -> Result<Self, Stopped> {
        let (ring, unknowns) = (blocks.ring, &blocks.unknowns);
        let terms: Vec<_> = basis.iter().map(|f| blocks.terms(f)).collect();
        let leads: Vec<Vec<_>> =
            terms.iter().map(|f| unknowns.iter().map(|&i| f[0].0.exponents()[i]).collect()).collect();
        let leads: Vec<_> = leads.iter().map(Vec::as_slice).collect();
        let Extent { dimension, free, solution_count } = Extent::of(&leads, unknowns.len(), budget)?;
        let free: Vec<_> = free.into_iter().map(|i| unknowns[i]).collect();

        let (mut fractions, mut equations) = (Vec::new(), Vec::new());
        for (f, terms) in basis.iter().zip(&terms) {
            let f = ring.normal(f, blocks.leading_number(f));
            let is_only_here =
                |x: &usize| !free.contains(x) && basis.iter().filter(|g| holds(g, *x)).count() == 1;
            let solved =
                unknowns.iter().filter(|&&x| terms[0].0.exponents()[x] == 1).filter(|x| is_only_here(x));
            match solved.copied().find_map(|x| Fraction::solving(&f, x, blocks)) {
                Some(fraction) => fractions.push(fraction),
                None => equations.push(f),
            }
        }
        fractions.sort_by_key(|fraction| fraction.unknown);
        let flat = terms.iter().flatten().all(|(m, _)| m.degree() <= 1);
        Ok(Self { basis, fractions, equations, dimension, free, solution_count, flat })
    }

    /// Such as "no solution", "2 solutions", "a line" or "a surface".
    pub fn summary(&self) -> String {
        in_words(self.dimension, self.solution_count.as_ref(), self.flat)
    }
}

impl Fraction {
    /// From a·x + b = 0, if a cannot be 0: because it holds no unknown, or because b is a number other than 0.
    fn solving(f: &Polynomial, x: usize, blocks: &Blocks) -> Option<Self> {
        let (ring, zero) = (blocks.ring, blocks.ring.sum(Vec::new()));
        let parts = ring.coefficients(f, &[x]);
        let ((power, a), b) = (&parts[0], parts.get(1).map_or(&zero, |(_, b)| b));
        let is_safe = !blocks.unknowns.iter().any(|&i| holds(a, i)) || (!b.is_zero() && ring.is_constant(b));
        (power.degree() == 1 && is_safe).then(|| Self {
            unknown: x,
            numerator: ring.minus(&zero, b),
            denominator: a.clone(),
        })
    }
}
