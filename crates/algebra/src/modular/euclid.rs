//! The Euclidean algorithm on polynomials over a prime field, by halves when they are long.

use super::dense::{self, trim};
use super::sparse::{is_sparse, weight};
use super::{PrimeField, kernels};
use crate::budget::{Budget, Stopped};
use crate::cost;

/// From this fall in degree on, the steps are found on the leading coefficients and applied at once.
const HALVES_FROM: usize = 96;

/// Two successive members of a sequence that follows the Euclidean quotients.
pub type Pair = [Vec<u32>; 2];

/// One step on remainders of which the second is not zero. Each of `cofactors` follows.
fn step(field: PrimeField, rests: &mut Pair, cofactors: &mut [Pair]) {
    let [a, b] = rests;
    let quotient = dense::divide_in_place(field, a, b);
    rests.swap(0, 1);
    for pair in cofactors {
        let [older, newer] = pair;
        older.resize(older.len().max(newer.len() + quotient.len()), 0);
        if let [low, high] = quotient[..] {
            kernels::add_multiple(field, older, field.neg(low), newer);
            kernels::add_multiple(field, &mut older[1..], field.neg(high), newer);
        } else {
            kernels::add_multiple(field, older, field.neg(1), &dense::mul(field, &quotient, newer));
        }
        trim(older);
        pair.swap(0, 1);
    }
}

/// Takes steps until the second remainder has at most `length` coefficients. The first must be the longer,
/// or as long.
pub fn descend(field: PrimeField, rests: &mut Pair, cofactors: &mut [Pair], length: usize) {
    while rests[1].len() > length {
        let top = rests[0].len() - 1;
        // The steps that lower the degree by d depend on the 2d leading coefficients alone.
        let fall = (top - length).min(top / 4);
        if fall >= HALVES_FROM && rests[1].len() > top - fall {
            let mut leading = [0, 1].map(|i| rests[i][top - 2 * fall..].to_vec());
            let mut steps = [[vec![1], vec![]], [vec![], vec![1]]];
            descend(field, &mut leading, &mut steps, fall);
            apply(field, &steps, rests);
            cofactors.iter_mut().for_each(|pair| apply(field, &steps, pair));
        } else {
            step(field, rests, cofactors);
        }
    }
}

/// `steps` is what the steps made of (1, 0) and of (0, 1).
fn apply(field: PrimeField, steps: &[Pair; 2], pair: &mut Pair) {
    *pair = [0, 1].map(|i| {
        let [first, second] = [0, 1].map(|j| dense::mul(field, &steps[j][i], &pair[j]));
        dense::plus_multiple(field, first, 1, &second)
    });
}

/// [`descend`] at its price. Remainders with few terms often stay so, and are then paid for step by step.
fn descend_within(
    field: PrimeField,
    rests: &mut Pair,
    cofactors: &mut [Pair],
    length: usize,
    budget: &Budget,
) -> Result<(), Stopped> {
    let sequences = 1 + cofactors.len() as u64;
    while rests[1].len() > length && rests.iter().all(|rest| is_sparse(rest)) {
        budget.spend(sequences * cost::division(rests[0].len(), weight(&rests[1])))?;
        step(field, rests, cofactors);
    }
    let [a, b] = rests.each_ref().map(|rest| rest.len().saturating_sub(1));
    budget.spend(sequences * cost::gcd(a, b))?;
    descend(field, rests, cofactors, length);
    Ok(())
}

/// The monic gcd; zero for two zeros.
pub fn gcd(field: PrimeField, a: &[u32], b: &[u32], budget: &Budget) -> Result<Vec<u32>, Stopped> {
    let mut rests = if a.len() < b.len() { [b, a] } else { [a, b] }.map(<[u32]>::to_vec);
    descend_within(field, &mut rests, &mut [], 0, budget)?;
    Ok(dense::monic(field, &rests[0]))
}

/// The inverse modulo a polynomial that is not constant, if the two are coprime.
pub fn inverse_mod(
    field: PrimeField,
    a: &[u32],
    modulus: &[u32],
    budget: &Budget,
) -> Result<Option<Vec<u32>>, Stopped> {
    budget.spend(cost::division(a.len().saturating_sub(modulus.len()), weight(modulus)))?;
    let mut rests = [modulus.to_vec(), dense::div_rem(field, a, modulus).1];
    let mut cofactors = [[vec![], vec![1]]];
    descend_within(field, &mut rests, &mut cofactors, 1, budget)?;
    Ok(rests[1].first().map(|&constant| dense::scaled(field, &cofactors[0][1], field.inverse(constant))))
}
