//! Eight lanes in four WebAssembly vectors.

use super::{Lanes, Sums, Vector};
use bytemuck::cast;
use std::arch::wasm32::*;
use std::array::from_fn;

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
        [u32x4_splat(factor); 2]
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
