//! Numbers modulo a prime.

use num_bigint::{BigInt, Sign};

/// The field with p elements, which are the numbers from 0 to p − 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrimeField {
    p: u32,
    /// ⌊(2⁶⁴ − 1) / p⌋, for Barrett's reduction.
    reciprocal: u64,
}

impl PrimeField {
    pub fn new(p: u32) -> Self {
        Self { p, reciprocal: u64::MAX / u64::from(p) }
    }

    pub fn prime(self) -> u32 {
        self.p
    }

    #[inline]
    pub fn reduce(self, n: u64) -> u32 {
        let p = u64::from(self.p);
        let quotient = ((u128::from(n) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = n - quotient * p;
        (if rest >= p { rest - p } else { rest }) as u32
    }

    pub fn residue(self, n: &BigInt) -> u32 {
        let digits = n.iter_u32_digits().rev();
        let rest = digits.fold(0, |rest, digit| self.reduce(u64::from(rest) << 32 | u64::from(digit)));
        if n.sign() == Sign::Minus { self.neg(rest) } else { rest }
    }

    /// The representative nearest to 0.
    pub fn signed(self, a: u32) -> i64 {
        if a > self.p / 2 { i64::from(a) - i64::from(self.p) } else { i64::from(a) }
    }

    #[inline]
    pub fn add(self, a: u32, b: u32) -> u32 {
        self.sub(a, self.p - b)
    }

    #[inline]
    pub fn sub(self, a: u32, b: u32) -> u32 {
        if a >= b { a - b } else { a + (self.p - b) }
    }

    #[inline]
    pub fn neg(self, a: u32) -> u32 {
        self.sub(0, a)
    }

    #[inline]
    pub fn mul(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    pub fn pow(self, a: u32, exponent: u32) -> u32 {
        (0..u32::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, a) } else { square }
        })
    }

    /// The inverse of a nonzero number.
    pub fn inverse(self, a: u32) -> u32 {
        self.pow(a, self.p - 2)
    }
}
