//! Eight lanes in two AVX2 registers.
//!
//! SAFETY, for each block here: the intrinsics work on values, and ask only that the processor has AVX2.
//! `dispatch!` alone names this type, after it has checked that.

use super::{Lanes, Sums, Vector};
use bytemuck::cast;
use std::arch::x86_64::*;

#[derive(Clone, Copy)]
pub struct Avx2([__m256i; 2]);

impl Vector for Avx2 {
    const SPARE_BIT: bool = true;
    /// Each in the low half of a 64-bit lane.
    type Factors = [__m256i; 2];

    #[inline(always)]
    fn factors(lanes: &Lanes) -> Self::Factors {
        let [low, high]: [__m128i; 2] = cast(*lanes);
        unsafe { [_mm256_cvtepu32_epi64(low), _mm256_cvtepu32_epi64(high)] }
    }

    #[inline(always)]
    fn repeated(factor: u32) -> Self::Factors {
        unsafe { [_mm256_set1_epi32(factor as i32); 2] }
    }

    #[inline(always)]
    fn products(a: Self::Factors, b: Self::Factors) -> Self {
        unsafe { Self([_mm256_mul_epu32(a[0], b[0]), _mm256_mul_epu32(a[1], b[1])]) }
    }

    #[inline(always)]
    fn scrambled_products(a: &Lanes, b: &Lanes) -> Self {
        let [a, b]: [__m256i; 2] = [cast(*a), cast(*b)];
        unsafe { Self::products([a, _mm256_srli_epi64::<32>(a)], [b, _mm256_srli_epi64::<32>(b)]) }
    }

    #[inline(always)]
    fn low_halves(self) -> Lanes {
        unsafe {
            let paired = _mm256_shuffle_ps::<0b10_00_10_00>(cast(self.0[0]), cast(self.0[1]));
            cast(_mm256_permute4x64_epi64::<0b11_01_10_00>(cast(paired)))
        }
    }

    #[inline(always)]
    fn sum(a: Lanes, b: Lanes, p: u32) -> Lanes {
        unsafe {
            let sum = _mm256_add_epi32(cast(a), cast(b));
            cast(_mm256_min_epu32(sum, _mm256_sub_epi32(sum, _mm256_set1_epi32(p as i32))))
        }
    }

    #[inline(always)]
    fn difference(a: Lanes, b: Lanes, p: u32) -> Lanes {
        unsafe {
            let gap = _mm256_sub_epi32(cast(a), cast(b));
            cast(_mm256_min_epu32(gap, _mm256_add_epi32(gap, _mm256_set1_epi32(p as i32))))
        }
    }

    #[inline(always)]
    fn scaled(x: Lanes, [factor, ratio]: [u32; 2], p: u32) -> Lanes {
        let Self([even, odd]) = Self::scrambled_products(&x, &[ratio; 8]);
        unsafe {
            let quotients = _mm256_blend_epi32::<0b1010_1010>(_mm256_srli_epi64::<32>(even), odd);
            let products = _mm256_mullo_epi32(cast(x), _mm256_set1_epi32(factor as i32));
            let rests =
                _mm256_sub_epi32(products, _mm256_mullo_epi32(quotients, _mm256_set1_epi32(p as i32)));
            Self::sum(cast(rests), [0; 8], p)
        }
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
    fn plus(self, Self(b): Self) -> Self {
        unsafe { Self([_mm256_add_epi64(self.0[0], b[0]), _mm256_add_epi64(self.0[1], b[1])]) }
    }

    #[inline(always)]
    fn high_halves(self) -> Self {
        unsafe { Self([_mm256_srli_epi64::<32>(self.0[0]), _mm256_srli_epi64::<32>(self.0[1])]) }
    }

    #[inline(always)]
    fn minus(self, Self(b): Self, Self(square): Self) -> Self {
        Self([minus(self.0[0], b[0], square[0]), minus(self.0[1], b[1], square[1])])
    }
}

#[inline(always)]
fn minus(a: __m256i, b: __m256i, square: __m256i) -> __m256i {
    unsafe {
        let difference = _mm256_sub_epi64(a, b);
        let negative = _mm256_cmpgt_epi64(_mm256_setzero_si256(), difference);
        _mm256_add_epi64(difference, _mm256_and_si256(negative, square))
    }
}
