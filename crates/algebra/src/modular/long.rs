//! Long products over any prime field: exactly over Z, modulo up to three primes that suit the transform.

use super::kernels::{self, LANES, Twiddles};
use super::{PrimeField, dense};
use std::ops::Range;
use std::sync::OnceLock;

/// 2²¹ divides each minus 1, and 3 generates the units of each.
const PRIMES: [u32; 3] = [985_661_441, 998_244_353, 1_004_535_809];
const MOST_LEVELS: usize = 21;

static TWIDDLES: [[OnceLock<Twiddles>; MOST_LEVELS + 1]; 3] =
    [const { [const { OnceLock::new() }; MOST_LEVELS + 1] }; 3];

/// The coefficients of these powers in a·b, unless plain products are the quicker. Neither list reaches past them.
pub fn mul_part(field: PrimeField, [short, long]: [&[u32]; 2], powers: &Range<usize>) -> Option<Vec<u32>> {
    // What wraps around must land below the powers that are wanted.
    let length = short.len() + long.len() - 1;
    let size = powers.end.max(length.saturating_sub(powers.start)).next_power_of_two();
    let largest = short.len() as u128 * u128::from(field.prime()).pow(2);
    let mut modulus = 1;
    let count = 1 + PRIMES.iter().position(|&q| {
        modulus *= u128::from(q);
        modulus > largest
    })?;
    let levels =
        (size / LANES).checked_ilog2().filter(|&levels| (1..=MOST_LEVELS as u32).contains(&levels))?;
    // A coefficient of the transform costs about this many plain products for each prime.
    let price = if cfg!(target_arch = "wasm32") { 160 } else { 84 };
    // Plain products are quicker where their sums fit half a word.
    let price = if largest <= 1 << 32 { 3 * price } else { price };
    if short.len() as u64 * powers.len().min(long.len()) as u64 <= price * (count * size) as u64 {
        return None;
    }

    // Garner's digits: each is what the earlier ones leave of the product, over the earlier primes.
    let (mut digits, mut part): (Vec<Vec<u32>>, _) = (Vec::new(), vec![0; powers.len()]);
    let weight = |field: PrimeField, index: usize| {
        PRIMES[..index].iter().fold(1, |w, &q| field.mul(w, field.reduce(q.into())))
    };
    for (index, own) in PRIMES[..count].iter().map(|&q| PrimeField::new(q)).enumerate() {
        let [mut a, mut b] = [short, long].map(|list| {
            let mut blocks = vec![[0; LANES]; size / LANES];
            match field.prime() <= own.prime() {
                true => blocks.as_flattened_mut()[..list.len()].copy_from_slice(list),
                false => kernels::add_multiple(own, blocks.as_flattened_mut(), 1, list),
            }
            blocks
        });
        kernels::convolve(
            own,
            &mut a,
            &mut b,
            length,
            TWIDDLES[index][levels as usize].get_or_init(|| Twiddles::new(own, levels)),
        );
        let inverse = own.inverse(weight(own, index));
        let scale = own.mul(own.reduce(1 << (32 - levels)), inverse);
        let mut digit = dense::scaled(own, &a.as_flattened()[powers.clone()], scale);
        for (earlier, known) in digits.iter().enumerate() {
            kernels::add_multiple(own, &mut digit, own.neg(own.mul(weight(own, earlier), inverse)), known);
        }
        kernels::add_multiple(field, &mut part, weight(field, index), &digit);
        digits.push(digit);
    }
    Some(part)
}
