//! The Euclidean algorithm on long integers, by Lehmer's method: num-bigint's own gcd is the slow binary one.

use crate::budget::{Budget, Stopped};
use crate::cost;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Several Euclidean steps at once: (a, b) becomes (m₀a + m₁b, m₂a + m₃b).
type Steps = [i64; 4];

/// The steps that the leading 62 bits x and y of a ≥ b decide, if any. Their entries stay below 2³¹.
fn leading_steps(mut x: i64, mut y: i64) -> Option<Steps> {
    let mut m = [1, 0, 0, 1];
    while y + m[2] != 0 && y + m[3] != 0 {
        let q = (x + m[0]) / (y + m[2]);
        if q != (x + m[1]) / (y + m[3]) || (m[1] - q * m[3]).abs() >= 1 << 31 {
            break;
        }
        m = [m[2], m[3], m[0] - q * m[2], m[1] - q * m[3]];
        (x, y) = (y, x - q * y);
    }
    (m[1] != 0).then_some(m)
}

fn apply(m: Steps, (a, b): &(BigInt, BigInt)) -> (BigInt, BigInt) {
    (a * m[0] + b * m[1], a * m[2] + b * m[3])
}

/// Takes steps on a ≥ b ≥ 0 for as long as leading words decide them, each batch in one pass over the digits.
fn by_leading_words(a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
    let (mut a, mut b) = (a.magnitude().to_u32_digits(), b.magnitude().to_u32_digits());
    b.resize(a.len(), 0);
    let top = |digits: &[u32]| digits.iter().rev().take(3).fold(0, |high, &low| high << 32 | u128::from(low));
    while a.len() > 2 {
        let shift = top(&a).ilog2() - 61;
        let Some(m) = leading_steps((top(&a) >> shift) as i64, (top(&b) >> shift) as i64) else { break };
        // The two entries of a row differ in sign, so no sum overflows.
        let mut carries = (0, 0);
        for (a, b) in a.iter_mut().zip(&mut b) {
            let (x, y) = (i64::from(*a), i64::from(*b));
            let sums = (m[0] * x + m[1] * y + carries.0, m[2] * x + m[3] * y + carries.1);
            (*a, *b, carries) = (sums.0 as u32, sums.1 as u32, (sums.0 >> 32, sums.1 >> 32));
        }
        while a.pop_if(|digit| *digit == 0).is_some() {
            b.pop();
        }
    }
    (BigUint::new(a).into(), BigUint::new(b).into())
}

/// The greatest common divisor, never negative.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (mut a, mut b) = if a.magnitude() < b.magnitude() { (b.abs(), a.abs()) } else { (a.abs(), b.abs()) };
    while !b.is_zero() {
        if let (Some(a), Some(b)) = (a.to_u64(), b.to_u64()) {
            return a.gcd(&b).into();
        }
        (a, b) = by_leading_words(&a, &b);
        if !b.is_zero() {
            (b, a) = (a % &b, b);
        }
    }
    a
}

/// The gcd of them all, never negative.
pub fn gcd_of<'a>(numbers: impl Iterator<Item = &'a BigInt> + Clone) -> BigInt {
    let mut numbers = numbers.filter(|n| !n.is_zero());
    // Starting from the shortest makes most later steps a single division.
    let mut common = numbers.clone().min_by_key(|n| n.bits()).map_or_else(BigInt::zero, BigInt::abs);
    while !common.is_one()
        && let Some(n) = numbers.next()
    {
        common = gcd(&common, &(n % &common));
    }
    common
}

/// The residue in (−modulus/2, modulus/2].
pub fn nearest_residue(n: &BigInt, modulus: &BigInt) -> BigInt {
    let rest = n.mod_floor(modulus);
    if rest.magnitude() << 1u8 > *modulus.magnitude() { rest - modulus } else { rest }
}

/// Takes as many steps as the leading words decide, and at least one.
fn descend(rests: &mut (BigInt, BigInt), cofactors: &mut (BigInt, BigInt)) {
    let top = |n: &BigInt| (n >> rests.0.bits().checked_sub(62)?).to_i64();
    if let Some(steps) = top(&rests.0).zip(top(&rests.1)).and_then(|(x, y)| leading_steps(x, y)) {
        (*rests, *cofactors) = (apply(steps, rests), apply(steps, cofactors));
    } else {
        let (q, rest) = rests.0.div_rem(&rests.1);
        let next = &cofactors.0 - q * &cofactors.1;
        rests.0 = std::mem::replace(&mut rests.1, rest);
        cofactors.0 = std::mem::replace(&mut cofactors.1, next);
    }
}

fn fraction(numerator: BigInt, denominator: BigInt) -> (BigInt, BigInt) {
    if denominator.is_negative() { (-numerator, -denominator) } else { (numerator, denominator) }
}

/// The residue as a signed number, if that is `margin` bits shorter than the modulus.
pub(crate) fn short_residue(residue: &BigInt, modulus: &BigInt, margin: u64) -> Option<BigInt> {
    let negative = residue - modulus;
    let nearest = if negative.bits() < residue.bits() { &negative } else { residue };
    (nearest.bits() + margin <= modulus.bits()).then(|| nearest.clone())
}

/// A fraction n/d ≡ `residue` where n·d is `margin` bits shorter than the modulus, if there is one. It shows
/// as a long Euclidean quotient. The margin must exceed 32, so that no batch of steps can hide one.
pub(crate) fn recognise(
    residue: BigInt,
    modulus: &BigInt,
    margin: u64,
    budget: &Budget,
) -> Result<Option<(BigInt, BigInt)>, Stopped> {
    let mut rests = (modulus.clone(), residue);
    let mut cofactors = (BigInt::zero(), BigInt::one());
    while rests.1.bits() + margin > rests.0.bits() {
        if rests.1.is_zero() {
            return Ok(None);
        }
        budget.spend(cost::euclid_steps(words(modulus.magnitude())))?;
        descend(&mut rests, &mut cofactors);
    }
    Ok(Some(fraction(rests.1, cofactors.1)))
}

/// The length in 64-bit words, the same on every platform.
pub fn words(n: &BigUint) -> u64 {
    n.bits() / 64 + 1
}

#[cfg(test)]
mod tests {
    use super::*;
    use proper_cover_property::{Draws, for_all};

    fn random(draw: &mut Draws, most_bytes: usize) -> BigInt {
        let bytes: Vec<u8> = (0..draw.usize(..most_bytes)).map(|_| draw.u8(..)).collect();
        BigInt::from_signed_bytes_le(&bytes)
    }

    #[test]
    fn gcd_agrees_with_the_binary_one() {
        for_all(500, |draw| {
            let common = random(draw, 40);
            let (a, b) = (random(draw, 90) * &common, random(draw, 90) * &common);
            assert_eq!(gcd(&a, &b), a.gcd(&b));
            // Runs of ones and of zeros make the longest carries and the largest quotients.
            let [a, b] =
                [(); 2].map(|()| (BigInt::one() << draw.u32(..300)) - (BigInt::one() << draw.u32(..300)));
            assert_eq!(gcd(&a, &b), a.gcd(&b));
        });
    }

    #[test]
    fn fractions_come_back_from_their_residues() {
        let modulus = (BigInt::one() << 1279u32) - 1;
        for_all(100, |draw| {
            let denominator: BigInt = random(draw, 70).abs() + 1;
            let inverse = denominator.modinv(&modulus).unwrap();
            let numerator: BigInt = random(draw, 70) * 2 + 1;
            let residue = (&numerator * inverse).mod_floor(&modulus);
            let (found, below) = recognise(residue, &modulus, 64, &Budget::unlimited()).unwrap().unwrap();
            assert_eq!(found * &denominator, numerator * &below);
        });
    }
}
