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
        // WebAssembly has no wide product, and emulating one takes longer than dividing.
        if cfg!(target_arch = "wasm32") {
            return (n % p) as u32;
        }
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
        let (mut rests, mut cofactors) = ((self.p, a), (0i64, 1i64));
        while rests.1 > 1 {
            let quotient = rests.0 / rests.1;
            rests = (rests.1, rests.0 % rests.1);
            cofactors = (cofactors.1, cofactors.0 - i64::from(quotient) * cofactors.1);
        }
        (if cofactors.1 < 0 { cofactors.1 + i64::from(self.p) } else { cofactors.1 }) as u32
    }

    /// Inverts each nonzero number, for the price of one inversion and three products each.
    pub fn invert_each(self, numbers: &mut [u32]) {
        let mut product = 1;
        let before = |n: &u32| if *n == 0 { 0 } else { self.multiply_into(&mut product, *n) };
        let products: Vec<_> = numbers.iter().map(before).collect();
        let mut inverse = self.inverse(product);
        for (n, before) in numbers.iter_mut().zip(products).rev().filter(|(n, _)| **n != 0) {
            *n = self.mul(before, self.multiply_into(&mut inverse, *n));
        }
    }

    /// `first`, `first`·`ratio`, `first`·`ratio`², …
    pub fn progression(self, first: u32, ratio: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(first), move |&term| Some(self.mul(term, ratio)))
    }

    /// Multiplies `product` by `factor`, and returns what it was before.
    #[inline]
    pub fn multiply_into(self, product: &mut u32, factor: u32) -> u32 {
        std::mem::replace(product, self.mul(*product, factor))
    }
}
