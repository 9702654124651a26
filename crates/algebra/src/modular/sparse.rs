//! Products and quotients by a long polynomial with few terms, such as zⁿ − a, worked off a term at a time.

use super::PrimeField;
use super::dense::trim;
use super::kernels::{self, LANES};
use std::ops::Range;

/// A term by itself costs about as much as this many terms of a dense list.
const TERM: usize = 8;
const MOST_TERMS: usize = 32;

fn terms(a: &[u32]) -> impl Iterator<Item = (usize, u32)> {
    a.iter().copied().enumerate().filter(|&(_, c)| c != 0)
}

/// The length of a dense list that is as much work to multiply or divide by.
pub fn weight(a: &[u32]) -> usize {
    let most = (a.len() / (2 * TERM)).min(MOST_TERMS);
    Some(terms(a).take(most + 1).count()).filter(|&count| count <= most).map_or(a.len(), |count| TERM * count)
}

pub fn is_sparse(a: &[u32]) -> bool {
    weight(a) < a.len()
}

/// The coefficients of these powers in a·b. `a` does not reach past them.
pub(super) fn mul_part(field: PrimeField, a: &[u32], b: &[u32], powers: Range<usize>) -> Vec<u32> {
    let mut part = vec![0; powers.len()];
    for (shift, factor) in terms(a) {
        let skipped = powers.start.saturating_sub(shift).min(b.len());
        kernels::add_multiple(field, &mut part[shift.saturating_sub(powers.start)..], factor, &b[skipped..]);
    }
    part
}

/// Leaves the remainder in `a`, and returns the quotient.
pub(super) fn divide_in_place(field: PrimeField, a: &mut Vec<u32>, divisor: &[u32]) -> Vec<u32> {
    let degree = divisor.len() - 1;
    let inverse = field.inverse(divisor[degree]);
    let tail: Vec<_> = terms(&divisor[..degree]).map(|(power, c)| (power, field.neg(c))).collect();
    let mut quotient = vec![0; a.len().saturating_sub(degree)];
    // As many digits as the gap below the lead is wide do not depend on each other.
    let gap = degree - tail.last().map_or(0, |&(power, _)| power);
    for digits in quotient.rchunks_mut(gap) {
        let shift = a.len() - degree - digits.len();
        let (rest, top) = a.split_at_mut(shift + degree);
        add_multiple(field, digits, inverse, top);
        tail.iter().for_each(|&(power, c)| add_multiple(field, &mut rest[shift + power..], c, digits));
        a.truncate(shift + degree);
    }
    trim(a);
    quotient
}

/// The vector loop takes longer to start than a few products do.
fn add_multiple(field: PrimeField, y: &mut [u32], factor: u32, x: &[u32]) {
    match x.len() < LANES {
        true => y.iter_mut().zip(x).for_each(|(y, &x)| *y = field.add(*y, field.mul(factor, x))),
        false => kernels::add_multiple(field, y, factor, x),
    }
}
