//! Polynomials in one variable over a prime field: constant term first, with no leading zero.

use super::PrimeField;
pub use super::euclid::{gcd, inverse_mod};
use super::kernels::{self, PADDING};
use super::sparse::{self, is_sparse, weight};
use std::ops::Range;

/// From this length on, Karatsuba's three half-size products beat the vector loop.
const KARATSUBA_FROM: usize = 384;

/// Below this length the transform never pays.
const TRANSFORM_FROM: usize = 192;

/// Up to this many terms, a factor or a quotient is worked off a term at a time.
const FEW_TERMS: usize = 3;

/// From this length of both divisor and quotient on, dividing is two products by way of a reciprocal.
const NEWTON_FROM: usize = 1024;

pub fn trim(a: &mut Vec<u32>) {
    while a.last() == Some(&0) {
        a.pop();
    }
}

pub fn scaled(field: PrimeField, a: &[u32], factor: u32) -> Vec<u32> {
    let mut result = vec![0; a.len()];
    kernels::add_multiple(field, &mut result, factor, a);
    result
}

/// Zero stays zero.
pub fn monic(field: PrimeField, a: &[u32]) -> Vec<u32> {
    a.last().map_or_else(Vec::new, |&lead| scaled(field, a, field.inverse(lead)))
}

/// a + `factor`·b.
pub fn plus_multiple(field: PrimeField, mut a: Vec<u32>, factor: u32, b: &[u32]) -> Vec<u32> {
    a.resize(a.len().max(b.len()), 0);
    kernels::add_multiple(field, &mut a, factor, b);
    trim(&mut a);
    a
}

pub fn sub(field: PrimeField, a: &[u32], b: &[u32]) -> Vec<u32> {
    plus_multiple(field, a.to_vec(), field.neg(1), b)
}

/// Takes lists with leading zeros too, and then gives one.
pub fn mul(field: PrimeField, a: &[u32], b: &[u32]) -> Vec<u32> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    mul_part(field, a, b, 0..a.len() + b.len() - 1)
}

/// The coefficients of these powers in a·b.
pub fn mul_part(field: PrimeField, a: &[u32], b: &[u32], powers: Range<usize>) -> Vec<u32> {
    let [a, b] = [a, b].map(|list| &list[..list.len().min(powers.end)]);
    let (short, long) = if weight(a) <= weight(b) { (a, b) } else { (b, a) };
    if short.len() <= FEW_TERMS || is_sparse(short) {
        return sparse::mul_part(field, short, long, powers);
    }
    if short.len() >= TRANSFORM_FROM
        && let Some(part) = super::long::mul_part(field, [short, long], &powers)
    {
        return part;
    }
    let mut part = vec![0; powers.len()];
    if short.len().min(powers.len()) < KARATSUBA_FROM
        || (powers.len() <= long.len() && short.len() < 4 * KARATSUBA_FROM)
    {
        let reversed: Vec<_> = short.iter().rev().copied().collect();
        let support = short.len() - 1..short.len() - 1 + long.len();
        let mut padded = vec![0; support.end.max(powers.end) + short.len() + PADDING];
        padded[support.clone()].copy_from_slice(long);
        let support = support.start.saturating_sub(powers.start)..support.end.saturating_sub(powers.start);
        kernels::correlate(field, &mut part, &reversed, &padded[powers.start..], support);
    } else {
        let whole = karatsuba(field, short, long);
        part.iter_mut().zip(whole.into_iter().skip(powers.start)).for_each(|(place, c)| *place = c);
    }
    part
}

fn karatsuba(field: PrimeField, short: &[u32], long: &[u32]) -> Vec<u32> {
    let half = long.len().div_ceil(2);
    let mut product = vec![0; short.len() + long.len() - 1];
    let mut add = |shift: usize, factor: u32, part: &[u32]| {
        kernels::add_multiple(field, &mut product[shift..], factor, part);
    };
    let (long_low, long_high) = long.split_at(half);
    if short.len() <= half {
        add(0, 1, &mul(field, short, long_low));
        add(half, 1, &mul(field, short, long_high));
        return product;
    }
    let (short_low, short_high) = short.split_at(half);
    let sum = |low: &[u32], high| plus_multiple(field, low.to_vec(), 1, high);
    add(half, 1, &mul(field, &sum(short_low, short_high), &sum(long_low, long_high)));
    for (shift, part) in [(0, mul(field, short_low, long_low)), (2 * half, mul(field, short_high, long_high))]
    {
        add(shift, 1, &part);
        add(half, field.neg(1), &part);
    }
    product
}

/// The quotient and remainder by a nonzero divisor.
pub fn div_rem(field: PrimeField, a: &[u32], divisor: &[u32]) -> (Vec<u32>, Vec<u32>) {
    let mut rest = a.to_vec();
    (divide_in_place(field, &mut rest, divisor), rest)
}

/// Leaves the remainder in `a`, and returns the quotient.
pub fn divide_in_place(field: PrimeField, a: &mut Vec<u32>, divisor: &[u32]) -> Vec<u32> {
    let degree = divisor.len() - 1;
    let length = a.len().saturating_sub(degree);
    if length > FEW_TERMS && is_sparse(divisor) {
        return sparse::divide_in_place(field, a, divisor);
    }
    if length.min(degree) >= NEWTON_FROM {
        return Divisor::new(field, divisor, length).divide_in_place(a);
    }
    let mut quotient = vec![0; length];
    let inverse = if quotient.is_empty() { 0 } else { field.inverse(divisor[degree]) };
    if quotient.len() <= FEW_TERMS {
        for (k, digit) in quotient.iter_mut().enumerate().rev() {
            *digit = field.mul(a[k + degree], inverse);
            kernels::add_multiple(field, &mut a[k..], field.neg(*digit), divisor);
        }
        trim(a);
        return quotient;
    }
    let top: Vec<_> = divisor[..degree].iter().rev().take(quotient.len()).copied().collect();
    for k in (0..quotient.len()).rev() {
        let known = kernels::dot(field, &quotient[k + 1..], &top);
        quotient[k] = field.mul(field.sub(a[k + degree], known), inverse);
    }
    keep_remainder(field, a, &quotient, divisor);
    quotient
}

fn keep_remainder(field: PrimeField, a: &mut Vec<u32>, quotient: &[u32], divisor: &[u32]) {
    a.truncate(divisor.len() - 1);
    let product = mul_part(field, quotient, divisor, 0..a.len());
    kernels::add_multiple(field, a, field.neg(1), &product);
    trim(a);
}

/// A divisor with the reciprocal of its reversal, which makes each division two products.
pub struct Divisor {
    field: PrimeField,
    divisor: Vec<u32>,
    /// Highest power first. A sparse divisor needs none.
    reciprocal: Vec<u32>,
}

impl Divisor {
    /// For quotients of up to `terms` terms.
    pub fn new(field: PrimeField, divisor: &[u32], terms: usize) -> Self {
        let reversed: Vec<_> = divisor.iter().rev().copied().collect();
        let mut reciprocal = vec![field.inverse(reversed[0])];
        // Each of Newton's steps doubles the terms known.
        while reciprocal.len() < terms && !is_sparse(divisor) {
            let error =
                mul_part(field, &reversed, &reciprocal, reciprocal.len()..terms.min(2 * reciprocal.len()));
            let correction = mul_part(field, &error, &reciprocal, 0..error.len());
            reciprocal.extend(correction.into_iter().map(|c| field.neg(c)));
        }
        reciprocal.reverse();
        Self { field, divisor: divisor.to_vec(), reciprocal }
    }

    fn divide_in_place(&self, a: &mut Vec<u32>) -> Vec<u32> {
        if is_sparse(&self.divisor) {
            return sparse::divide_in_place(self.field, a, &self.divisor);
        }
        let top = &a[a.len().min(self.divisor.len() - 1)..];
        let Some(last) = top.len().checked_sub(1) else { return Vec::new() };
        let reciprocal = &self.reciprocal[self.reciprocal.len() - top.len()..];
        let quotient = mul_part(self.field, top, reciprocal, last..last + top.len());
        keep_remainder(self.field, a, &quotient, &self.divisor);
        quotient
    }

    /// The remainder of a·b.
    pub fn mul(&self, a: &[u32], b: &[u32]) -> Vec<u32> {
        let mut product = mul(self.field, a, b);
        self.divide_in_place(&mut product);
        product
    }
}
