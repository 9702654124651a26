//! Cyclic products modulo a prime below 2³⁰ that has enough roots of unity, by the number-theoretic transform.
//!
//! A remainder modulo x²ʰ − w² splits into those modulo xʰ − w and xʰ + w as (low + w·high, low − w·high). Splitting
//! stops at blocks of eight, so every loop is over whole vectors, and the blocks are multiplied as they stand.
//!
//! A product c₀ + c₁X + c₂X² that fills only three quarters needs only three of its remainders r₀, r₁, r₂, r₃ at
//! X = 1, −1, i, −i, since r₂ − r₃ = 2i·c₁ = i·(r₀ − r₁).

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
fn level(
    list: &mut [Lanes],
    half: usize,
    twiddles: &[Twiddle],
    butterfly: impl Fn(Lanes, Lanes, Twiddle) -> (Lanes, Lanes),
) {
    for (block, &w) in list.chunks_exact_mut(2 * half).zip(twiddles) {
        let (lows, highs) = block.split_at_mut(half);
        for (low, high) in lows.iter_mut().zip(highs) {
            (*low, *high) = butterfly(*low, *high, w);
        }
    }
}

/// Leaves in `a` the cyclic product times the number of blocks, divided by 2³². That number is a power of two.
/// `length` is that of the whole product, before it wraps around.
#[inline(always)]
pub(super) fn convolve_on<V: Vector>(
    field: PrimeField,
    a: &mut [Lanes],
    b: &mut [Lanes],
    length: usize,
    twiddles: &Twiddles,
) {
    let (p, levels, quarter) = (field.prime(), a.len().ilog2(), a.len() / 4);
    let needed = if length <= 3 * quarter * LANES { 3 * quarter } else { a.len() };
    let reach = |depth: u32| if depth + 2 < levels { needed } else { 1 << levels };
    for list in [&mut *a, &mut *b] {
        for depth in (0..levels).rev() {
            level(
                &mut list[..reach(depth)],
                1 << depth,
                &twiddles.forward,
                #[inline(always)]
                |low, high, w| {
                    let high = V::scaled(high, w, p);
                    (V::sum(low, high, p), V::difference(low, high, p))
                },
            );
        }
    }
    // −1/p modulo 2³², by Newton's iteration, for Montgomery's reduction.
    let negated = (0..4).fold(p, |x, _| x.wrapping_mul(2u32.wrapping_sub(p.wrapping_mul(x)))).wrapping_neg();
    for (index, (a, b)) in a.iter_mut().zip(&b[..needed]).enumerate() {
        // Modulo x⁸ − w, the terms that wrap around come back times w.
        let [w, ratio] = twiddles.forward[index / 2];
        let w = if index % 2 == 0 { [w, ratio] } else { [p - w, !ratio] };
        let wrapped = [V::scaled(*b, w, p), *b];
        let mut sums = V::load(&[0; LANES]);
        for (j, &factor) in a.iter().enumerate() {
            sums = sums.plus(V::products(
                V::repeated(factor),
                super::window::<V>(wrapped.as_flattened(), LANES - j),
            ));
        }
        // Eight products and the multiple stay below 2⁶⁴, and their high half below 3p.
        let multiples = V::low_halves(V::products(V::factors(&sums.low_halves()), V::repeated(negated)));
        let reduced =
            sums.plus(V::products(V::factors(&multiples), V::repeated(p))).high_halves().low_halves();
        *a = V::sum(V::sum(reduced, [0; LANES], p), [0; LANES], p);
    }
    for depth in 0..levels {
        if depth + 2 == levels {
            for (place, k) in (needed..a.len()).zip(0..) {
                let gap = V::scaled(V::difference(a[k], a[quarter + k], p), twiddles.forward[1], p);
                a[place] = V::difference(a[2 * quarter + k], gap, p);
            }
        }
        level(
            &mut a[..reach(depth)],
            1 << depth,
            &twiddles.backward,
            #[inline(always)]
            |plus, minus, w| (V::sum(plus, minus, p), V::scaled(V::difference(plus, minus, p), w, p)),
        );
    }
}
