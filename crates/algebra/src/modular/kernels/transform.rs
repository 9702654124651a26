//! Cyclic products modulo a prime below 2³⁰ that has enough roots of unity, by the number-theoretic transform.
//!
//! A remainder modulo x²ʰ − w² splits into those modulo xʰ − w and xʰ + w as (low + w·high, low − w·high). Splitting
//! stops at blocks of eight, so every loop is over whole vectors, and the blocks are multiplied as they stand.

use super::{LANES, Lanes, PrimeField, Vector};

/// A factor with ⌊2³²·factor/p⌋, for Shoup's product.
type Twiddle = [u32; 2];

/// For a product of up to 8·2ᵏ coefficients. Block i of any level is split by `forward[i]`.
pub struct Twiddles {
    forward: Vec<Twiddle>,
    backward: Vec<Twiddle>,
}

impl Twiddles {
    /// 3 must generate the field's units.
    pub fn new(field: PrimeField, levels: u32) -> Self {
        let table = |generator| {
            let mut roots = vec![1];
            for level in 0..levels - 1 {
                let root = field.pow(generator, (field.prime() - 1) >> (level + 2));
                roots.extend(roots.clone().into_iter().map(|w| field.mul(w, root)));
            }
            roots.into_iter().map(|w| [w, ((u64::from(w) << 32) / u64::from(field.prime())) as u32]).collect()
        };
        Self { forward: table(3), backward: table(field.inverse(3)) }
    }
}

#[inline(always)]
fn below(x: u32, p: u32) -> u32 {
    x.min(x.wrapping_sub(p))
}

#[inline(always)]
fn times(x: u32, [w, ratio]: Twiddle, p: u32) -> u32 {
    let quotient = ((u64::from(x) * u64::from(ratio)) >> 32) as u32;
    below(x.wrapping_mul(w).wrapping_sub(quotient.wrapping_mul(p)), p)
}

#[inline(always)]
fn level(
    list: &mut [Lanes],
    half: usize,
    twiddles: &[Twiddle],
    butterfly: impl Fn(u32, u32, Twiddle) -> (u32, u32),
) {
    for (block, &w) in list.chunks_exact_mut(2 * half).zip(twiddles) {
        let (lows, highs) = block.split_at_mut(half);
        for (low, high) in lows.iter_mut().zip(highs) {
            let (mut a, mut b) = (*low, *high);
            for lane in 0..LANES {
                (a[lane], b[lane]) = butterfly(a[lane], b[lane], w);
            }
            (*low, *high) = (a, b);
        }
    }
}

/// Leaves in `a` the cyclic product times the number of blocks, divided by 2³². That number is a power of two.
#[inline(always)]
pub(super) fn convolve_on<V: Vector>(
    field: PrimeField,
    a: &mut [Lanes],
    b: &mut [Lanes],
    twiddles: &Twiddles,
) {
    let (p, levels) = (field.prime(), a.len().ilog2());
    for list in [&mut *a, &mut *b] {
        for depth in (0..levels).rev() {
            level(list, 1 << depth, &twiddles.forward, |low, high, w| {
                let high = times(high, w, p);
                (below(low.wrapping_add(high), p), below(low.wrapping_add(p).wrapping_sub(high), p))
            });
        }
    }
    // −1/p modulo 2³², by Newton's iteration, for Montgomery's reduction.
    let negated = (0..4).fold(p, |x, _| x.wrapping_mul(2u32.wrapping_sub(p.wrapping_mul(x)))).wrapping_neg();
    for (index, (a, b)) in a.iter_mut().zip(&*b).enumerate() {
        // Modulo x⁸ − w, the terms that wrap around come back times w.
        let [w, ratio] = twiddles.forward[index / 2];
        let w = if index % 2 == 0 { [w, ratio] } else { [p - w, !ratio] };
        let mut wrapped = [*b; 2];
        wrapped[0].iter_mut().for_each(|c| *c = times(*c, w, p));
        let mut sums = V::load(&[0; LANES]);
        for (j, &factor) in a.iter().enumerate() {
            sums = sums.plus(V::products(
                V::repeated(factor),
                super::window::<V>(wrapped.as_flattened(), LANES - j),
            ));
        }
        for (c, sum) in a.iter_mut().zip(sums.sums()) {
            let multiple = u64::from((sum as u32).wrapping_mul(negated)) * u64::from(p);
            *c = below(below((sum.wrapping_add(multiple) >> 32) as u32, p), p);
        }
    }
    for depth in 0..levels {
        level(a, 1 << depth, &twiddles.backward, |plus, minus, w| {
            (below(plus.wrapping_add(minus), p), times(plus.wrapping_add(p).wrapping_sub(minus), w, p))
        });
    }
}
