//! A grevlex basis in all the variables, recorded so that other primes skip the search.
//!
//! The method is Faugère's "A new efficient algorithm for computing Gröbner bases (F4)". Each round has four phases:
//!
//! 1. *Selection* takes all the pairs of least degree ([`Basis::select`]).
//! 2. *Symbolic preprocessing* finds a reducer for every monomial that can come up ([`Matrix::new`]).
//! 3. *Elimination* reduces all the rows at once ([`eliminate`]).
//! 4. *Update* pairs the remainders with the basis ([`Pairs::add`]).
//!
//! The remainders span what reducing each S-polynomial by itself would give, so Buchberger's criterion holds in the
//! end. Another prime repeats only phase 3, on the rows that did not vanish (Traverso's trace).

mod matrix;
mod monomials;
mod pairs;

use super::echelon::{Echelon, Pivot};
pub use matrix::Matrix;
use matrix::Multiple;
pub use monomials::{Id, Monomials};
use num_bigint::BigInt;
pub use pairs::Leader;
use pairs::Pairs;
use proper_cover_algebra::PrimeField;
use proper_cover_algebra::cost;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_syntax::System;
use std::collections::BTreeMap;

/// The number of the polynomial 1, whose multiples are the monomials. The inputs follow it, and then the
/// elements as they were found.
pub const UNIT: u32 = 0;

/// The coefficients of every polynomial modulo one prime, from the leading one down.
pub type Coefficients = Vec<Vec<u32>>;

/// A matrix without its rows that reduced to zero, and the free columns of each element that it gave.
struct Round {
    matrix: Matrix,
    shapes: Vec<Vec<u32>>,
}

/// All of a basis that does not depend on the prime.
pub struct Basis {
    pub monomials: Monomials,
    /// The monomials of every polynomial.
    pub supports: Vec<Vec<Id>>,
    /// A minimal Gröbner basis.
    pub leaders: Vec<Leader>,
    /// The coefficients of 1 and of the inputs.
    given: Vec<Vec<BigInt>>,
    rounds: Vec<Round>,
}

impl Basis {
    /// The prime must divide no coefficient of the system.
    pub fn find(
        field: PrimeField,
        system: &System,
        budget: &Budget,
    ) -> Result<(Self, Coefficients), Stopped> {
        let mut basis = Self::start(system);
        let mut coefficients = basis.given_modulo(field, budget)?;
        let mut inputs: Vec<_> = (UNIT + 1..basis.supports.len() as u32).collect();
        let mut pairs = Pairs::default();
        while let Some([reducers, rows]) = basis.select(&mut pairs, &mut inputs) {
            let Self { monomials, supports, .. } = &mut basis;
            let mut matrix = Matrix::new([&reducers, &rows], &pairs.basis, supports, monomials, budget)?;
            let (useful, pivots) = eliminate(field, &matrix, &coefficients, budget)?;
            matrix.prune(&useful);

            let shapes: Vec<Vec<u32>> =
                pivots.iter().map(|p| terms(p).map(|(column, _)| column).collect()).collect();
            let mut found = Vec::new();
            for (pivot, shape) in pivots.iter().zip(&shapes) {
                found.push(Leader { polynomial: supports.len() as u32, lead: matrix.free[pivot.lead] });
                supports.push(shape.iter().map(|&column| matrix.free[column as usize]).collect());
                coefficients.push(terms(pivot).map(|(_, c)| c).collect());
            }
            // In descending order no leading monomial is a multiple of an earlier one.
            found.sort_by(|a, b| monomials.compare(b.lead, a.lead));
            for &leader in &found {
                budget.spend(cost::pair_update(pairs.basis.len(), pairs.waiting.len()))?;
                pairs.add(leader, monomials);
            }
            basis.rounds.extend((!found.is_empty()).then_some(Round { matrix, shapes }));
            if found.last().is_some_and(|leader| leader.lead == Monomials::ONE) {
                break;
            }
        }
        basis.leaders = pairs.basis;
        Ok((basis, coefficients))
    }

    /// The same steps modulo another prime. `None` if they go differently: one of the two primes is unlucky.
    pub fn replay(&self, field: PrimeField, budget: &Budget) -> Result<Option<Coefficients>, Stopped> {
        let mut coefficients = self.given_modulo(field, budget)?;
        for Round { matrix, shapes } in &self.rounds {
            let (_, pivots) = eliminate(field, matrix, &coefficients, budget)?;
            if pivots.len() != shapes.len() {
                return Ok(None);
            }
            for (Pivot { lead, mut entries, .. }, shape) in pivots.into_iter().zip(shapes) {
                if lead != shape[0] as usize {
                    return Ok(None);
                }
                let take = |&column: &u32| std::mem::take(&mut entries[column as usize - lead]);
                coefficients.push(shape.iter().map(take).collect());
                if entries.iter().any(|&c| c != 0) {
                    return Ok(None);
                }
            }
        }
        Ok(Some(coefficients))
    }

    /// A matrix whose rows reduce to the normal forms of these monomials.
    pub fn normal_forms(&mut self, of: &[Id], budget: &Budget) -> Result<Matrix, Stopped> {
        let rows: Vec<_> = of.iter().map(|&m| (UNIT, m)).collect();
        Matrix::new([&[], &rows], &self.leaders, &self.supports, &mut self.monomials, budget)
    }

    fn start(system: &System) -> Self {
        let mut monomials = Monomials::new(system.variables.len());
        let (mut supports, mut given) = (vec![vec![Monomials::ONE]], vec![vec![BigInt::from(1)]]);
        for input in system.polynomials.iter().filter(|input| !input.is_zero()) {
            let named = input.terms().iter().map(|(m, c)| (monomials.name(m.exponents()), c.clone()));
            let mut terms: Vec<_> = named.collect();
            terms.sort_by(|a, b| monomials.compare(b.0, a.0));
            let (support, coefficients) = terms.into_iter().unzip();
            supports.push(support);
            given.push(coefficients);
        }
        Self { monomials, supports, leaders: Vec::new(), given, rounds: Vec::new() }
    }

    fn given_modulo(&self, field: PrimeField, budget: &Budget) -> Result<Coefficients, Stopped> {
        budget.spend(cost::residues(self.given.iter().flatten()))?;
        Ok(self.given.iter().map(|given| given.iter().map(|c| field.residue(c)).collect()).collect())
    }

    /// Takes the pairs and inputs of least degree. Of the halves with one lcm, the first reduces the others.
    fn select(&mut self, pairs: &mut Pairs, inputs: &mut Vec<u32>) -> Option<[Vec<Multiple>; 2]> {
        let input_degree = |&input: &u32| self.monomials.degree(self.supports[input as usize][0]);
        let pair_degrees = pairs.waiting.iter().map(|pair| self.monomials.degree(pair.lcm));
        let least = pair_degrees.chain(inputs.iter().map(input_degree)).min()?;
        let due = inputs.extract_if(.., |input| input_degree(input) == least);
        let mut rows: Vec<_> = due.map(|input| (input, Monomials::ONE)).collect();

        let mut by_lcm: BTreeMap<Id, Vec<Leader>> = BTreeMap::new();
        for pair in pairs.waiting.extract_if(.., |pair| self.monomials.degree(pair.lcm) == least) {
            by_lcm.entry(pair.lcm).or_default().extend(pair.halves);
        }
        let mut reducers = Vec::new();
        for (lcm, mut halves) in by_lcm {
            halves.sort_by_key(|half| half.polynomial);
            halves.dedup_by_key(|half| half.polynomial);
            let mut multiples =
                halves.iter().map(|half| (half.polynomial, self.monomials.quotient(lcm, half.lead)));
            reducers.extend(multiples.next());
            rows.extend(multiples);
        }
        Some([reducers, rows])
    }
}

/// Whether each row adds to the rank, and the reduced echelon form of their remainders.
fn eliminate(
    field: PrimeField,
    matrix: &Matrix,
    coefficients: &Coefficients,
    budget: &Budget,
) -> Result<(Vec<bool>, Vec<Pivot>), Stopped> {
    let (mut echelon, mut useful) = (Echelon::new(field), Vec::new());
    matrix.reduce(field, coefficients, budget, |remainder| {
        useful.push(echelon.insert(remainder, budget)?.is_none());
        Ok(())
    })?;
    Ok((useful, echelon.reduced(budget)?))
}

fn terms(pivot: &Pivot) -> impl Iterator<Item = (u32, u32)> {
    (pivot.lead as u32..).zip(pivot.entries.iter().copied()).filter(|&(_, c)| c != 0)
}
