//! Polynomials in one variable over a prime field: constant term first, with no leading zero.

use super::PrimeField;

pub fn trim(a: &mut Vec<u32>) {
    while a.last() == Some(&0) {
        a.pop();
    }
}

/// The sum of the products aᵢ·bᵢ, reduced once.
pub fn dot<'a>(field: PrimeField, pairs: impl Iterator<Item = (&'a u32, &'a u32)>) -> u32 {
    let (mut low, mut high) = (0u64, 0u64);
    for (&a, &b) in pairs {
        let product = u64::from(a) * u64::from(b);
        low += product & 0xffff_ffff;
        high += product >> 32;
    }
    field.add(field.reduce(u64::from(field.reduce(high)) << 32), field.reduce(low))
}

/// The coefficient of zᵏ in a·b.
fn convolve(field: PrimeField, a: &[u32], b: &[u32], k: usize) -> u32 {
    let (from, to) = ((k + 1).saturating_sub(b.len()), a.len().min(k + 1));
    if from >= to { 0 } else { dot(field, a[from..to].iter().zip(b[k + 1 - to..=k - from].iter().rev())) }
}

pub fn mul(field: PrimeField, a: &[u32], b: &[u32]) -> Vec<u32> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    (0..a.len() + b.len() - 1).map(|k| convolve(field, a, b, k)).collect()
}

pub fn sub(field: PrimeField, a: &[u32], b: &[u32]) -> Vec<u32> {
    let at = |list: &[u32], i: usize| list.get(i).copied().unwrap_or(0);
    let mut difference = (0..a.len().max(b.len())).map(|i| field.sub(at(a, i), at(b, i))).collect();
    trim(&mut difference);
    difference
}

/// The quotient and remainder by a nonzero divisor.
pub fn div_rem(field: PrimeField, a: &[u32], divisor: &[u32]) -> (Vec<u32>, Vec<u32>) {
    let degree = divisor.len() - 1;
    let inverse = field.inverse(divisor[degree]);
    let mut quotient = vec![0; a.len().saturating_sub(degree)];
    for k in (0..quotient.len()).rev() {
        let known = convolve(field, &quotient, divisor, k + degree);
        quotient[k] = field.mul(field.sub(a[k + degree], known), inverse);
    }
    let low = a.iter().take(degree).enumerate();
    let mut rest = low.map(|(k, &c)| field.sub(c, convolve(field, &quotient, divisor, k))).collect();
    trim(&mut rest);
    (quotient, rest)
}

pub fn mul_mod(field: PrimeField, a: &[u32], b: &[u32], modulus: &[u32]) -> Vec<u32> {
    div_rem(field, &mul(field, a, b), modulus).1
}

/// The monic gcd; zero for two zeros.
pub fn gcd(field: PrimeField, a: &[u32], b: &[u32]) -> Vec<u32> {
    let (mut a, mut b) = (a.to_vec(), b.to_vec());
    while !b.is_empty() {
        let rest = div_rem(field, &a, &b).1;
        (a, b) = (b, rest);
    }
    a.last().map_or_else(Vec::new, |&lead| mul(field, &a, &[field.inverse(lead)]))
}

/// The inverse modulo a polynomial that is not constant, if the two are coprime.
pub fn inverse_mod(field: PrimeField, a: &[u32], modulus: &[u32]) -> Option<Vec<u32>> {
    let mut rests = (modulus.to_vec(), div_rem(field, a, modulus).1);
    let mut cofactors = (Vec::new(), vec![1]);
    while rests.1.len() > 1 {
        let (quotient, rest) = div_rem(field, &rests.0, &rests.1);
        let next = sub(field, &cofactors.0, &mul(field, &quotient, &cofactors.1));
        (rests, cofactors) = ((rests.1, rest), (cofactors.1, next));
    }
    rests.1.first().map(|&constant| mul(field, &cofactors.1, &[field.inverse(constant)]))
}
