//! Eight lanes in four WebAssembly vectors.
//!
//! The compiler would widen a repeated or unchanging factor ahead of time, and then multiply whole 64-bit
//! lanes, which browsers emulate with three products. `black_box` keeps the widening product.

use super::{Lanes, Sums, Vector};
use bytemuck::cast;
use std::arch::wasm32::*;
use std::array::from_fn;
use std::hint::black_box;

#[derive(Clone, Copy)]
pub struct Simd128([v128; 4]);

impl Vector for Simd128 {
    const SPARE_BIT: bool = true;
    type Factors = [v128; 2];

    #[inline(always)]
    fn factors(lanes: &Lanes) -> Self::Factors {
        cast(*lanes)
    }

    #[inline(always)]
    fn repeated(factor: u32) -> Self::Factors {
        [black_box(u32x4_splat(factor)); 2]
    }

    #[inline(always)]
    fn again(factors: &Self::Factors) -> Self::Factors {
        *black_box(factors)
    }

    #[inline(always)]
    fn add_multiple(y: &mut [u32], x: &[u32], constants: [u32; 3]) {
        let length = y.len().min(x.len());
        let ((y, y_rest), (x, x_rest)) = (y[..length].as_chunks_mut::<4>(), x[..length].as_chunks::<4>());
        let [factor, ratio, p] = constants.map(|n| u32x4_splat(n));
        let reduced = |n| u32x4_min(n, u32x4_sub(n, p));
        for (y, &x) in y.iter_mut().zip(x) {
            let (x, ratio) = (cast(x), *black_box(&ratio));
            let [low, high] = [u64x2_extmul_low_u32x4(x, ratio), u64x2_extmul_high_u32x4(x, ratio)];
            let quotient = u32x4_shuffle::<1, 3, 5, 7>(low, high);
            let product = u32x4_sub(u32x4_mul(x, factor), u32x4_mul(quotient, p));
            *y = cast(reduced(u32x4_add(cast(*y), reduced(product))));
        }
        Sums::add_multiple(y_rest, x_rest, constants);
    }

    #[inline(always)]
    fn products(a: Self::Factors, b: Self::Factors) -> Self {
        Self([
            u64x2_extmul_low_u32x4(a[0], b[0]),
            u64x2_extmul_high_u32x4(a[0], b[0]),
            u64x2_extmul_low_u32x4(a[1], b[1]),
            u64x2_extmul_high_u32x4(a[1], b[1]),
        ])
    }

    #[inline(always)]
    fn load(sums: &Sums) -> Self {
        Self(cast(*sums))
    }

    #[inline(always)]
    fn sums(self) -> Sums {
        cast(self.0)
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self(from_fn(|i| u64x2_add(self.0[i], other.0[i])))
    }

    #[inline(always)]
    fn high_halves(self) -> Self {
        Self(from_fn(|i| u64x2_shr(self.0[i], 32)))
    }

    #[inline(always)]
    fn minus(self, other: Self, square: Self) -> Self {
        Self(from_fn(|i| {
            let difference = u64x2_sub(self.0[i], other.0[i]);
            u64x2_add(difference, v128_and(i64x2_lt(difference, i64x2_splat(0)), square.0[i]))
        }))
    }
}
