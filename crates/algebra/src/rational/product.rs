//! Products in Z\[z\].

use super::{Rationals, Scalar};
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, Zero};

fn terms(s: &Scalar<Rationals>) -> u64 {
    s.numbers().iter().filter(|n| !n.is_zero()).count() as u64
}

pub fn product(a: &Scalar<Rationals>, b: &Scalar<Rationals>) -> Scalar<Rationals> {
    let (a_terms, b_terms, a_bits, b_bits) = (terms(a), terms(b), a.height(), b.height());
    let slot_bits = a_bits + b_bits + u64::from(a_terms.min(b_terms).ilog2()) + 2;

    // Estimates in word products: each term pair also pays for an allocation.
    let by_terms = a_terms * b_terms * ((a_bits / 64 + 1) * (b_bits / 64 + 1) + 40);
    let [a_words, b_words] = [a, b].map(|s| s.numbers().len() as u64 * (slot_bits / 64 + 1));
    let packed = a_words.max(b_words) * (7 * a_words.min(b_words).isqrt() + 40);
    let numbers = match by_terms <= packed {
        true => term_by_term(a.numbers(), b.numbers()),
        false => kronecker(a.numbers(), b.numbers(), slot_bits.div_ceil(32) as usize),
    };
    Scalar::new(Rationals, numbers)
}

fn term_by_term(a: &[BigInt], b: &[BigInt]) -> Vec<BigInt> {
    let mut sums = vec![BigInt::zero(); a.len() + b.len() - 1];
    let b_terms: Vec<_> = b.iter().enumerate().filter(|(_, n)| !n.is_zero()).collect();
    for (i, x) in a.iter().enumerate().filter(|(_, n)| !n.is_zero()) {
        for &(j, y) in &b_terms {
            sums[i + j] += x * y;
        }
    }
    sums
}

/// Kronecker's substitution: one product of long integers, with `slot` 32-bit digits for each power of z.
fn kronecker(a: &[BigInt], b: &[BigInt], slot: usize) -> Vec<BigInt> {
    let (sign, mut digits) = (pack(a, slot) * pack(b, slot)).to_u32_digits();
    digits.resize((a.len() + b.len() - 1) * slot, 0);
    let slot_bits = 32 * slot as u64;
    let base = BigInt::one() << slot_bits;
    let mut borrowed = false;
    let unpack = |chunk: &[u32]| {
        let mut n = BigInt::from_slice(Sign::Plus, chunk) + u32::from(borrowed);
        borrowed = n.bits() >= slot_bits;
        if borrowed {
            n -= &base;
        }
        if sign == Sign::Minus { -n } else { n }
    };
    digits.chunks(slot).map(unpack).collect()
}

fn pack(numbers: &[BigInt], slot: usize) -> BigInt {
    let with_sign = |sign: Sign| {
        let mut digits = vec![0; numbers.len() * slot];
        for (chunk, n) in digits.chunks_mut(slot).zip(numbers).filter(|(_, n)| n.sign() == sign) {
            chunk.iter_mut().zip(n.iter_u32_digits()).for_each(|(place, digit)| *place = digit);
        }
        BigInt::from(BigUint::new(digits))
    };
    with_sign(Sign::Plus) - with_sign(Sign::Minus)
}
