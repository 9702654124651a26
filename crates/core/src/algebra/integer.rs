//! The Euclidean algorithm on long integers, by Lehmer's method: num-bigint's own gcd is the slow binary one.

use crate::budget::{Budget, Stopped};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Several Euclidean steps at once: (a, b) becomes (m₀a + m₁b, m₂a + m₃b).
type Steps = [i64; 4];

/// The steps that the leading words of a ≥ b decide, if any.
fn leading_steps(a: &BigInt, b: &BigInt) -> Option<Steps> {
    let shift = a.bits().checked_sub(62)?;
    let (mut x, mut y) = ((a >> shift).to_i64()?, (b >> shift).to_i64()?);
    let mut m = [1, 0, 0, 1];
    while y + m[2] != 0 && y + m[3] != 0 {
        let q = (x + m[0]) / (y + m[2]);
        if q != (x + m[1]) / (y + m[3]) {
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

/// The greatest common divisor, never negative.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let mut pair = if a.magnitude() < b.magnitude() { (b.abs(), a.abs()) } else { (a.abs(), b.abs()) };
    while !pair.1.is_zero() {
        if let (Some(a), Some(b)) = (pair.0.to_u64(), pair.1.to_u64()) {
            return a.gcd(&b).into();
        }
        pair = match leading_steps(&pair.0, &pair.1) {
            Some(steps) => apply(steps, &pair),
            None => {
                let rest = &pair.0 % &pair.1;
                (pair.1, rest)
            }
        };
    }
    pair.0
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

/// The fraction n/d ≡ `residue` whose numerator is the first Euclidean remainder below 2^`numerator_bits`.
/// The denominator is positive.
pub fn reconstruct(residue: &BigInt, modulus: &BigInt, numerator_bits: u64) -> (BigInt, BigInt) {
    let mut rests = (modulus.clone(), residue.mod_floor(modulus));
    let mut cofactors = (BigInt::zero(), BigInt::one());
    while rests.1.bits() > numerator_bits {
        // A batch of steps takes off at most a word, so it cannot pass the remainder that we want.
        let far = rests.1.bits() > numerator_bits + 64;
        descend(&mut rests, &mut cofactors, far);
    }
    fraction(rests.1, cofactors.1)
}

/// Takes one step, or if `many` as many as the leading words decide.
fn descend(rests: &mut (BigInt, BigInt), cofactors: &mut (BigInt, BigInt), many: bool) {
    if many && let Some(steps) = leading_steps(&rests.0, &rests.1) {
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

/// Numerators over one denominator that match the residues, if they are clearly shorter than chance allows.
pub fn reconstruct_all(residues: &[BigInt], modulus: &BigInt) -> Option<(Vec<BigInt>, BigInt)> {
    const MARGIN: u64 = 24;
    let room = modulus.bits().checked_sub(MARGIN)?;
    let mut denominator = BigInt::one();
    for residue in residues {
        let scaled = nearest_residue(&(residue * &denominator), modulus);
        if scaled.bits() > room {
            let (_, missing) = reconstruct(&scaled, modulus, room / 2);
            denominator *= missing;
            if denominator.bits() > room / 2 {
                return None;
            }
        }
    }
    let numerators = residues.iter().map(|r| nearest_residue(&(r * &denominator), modulus)).collect();
    Some((numerators, denominator))
}

/// A fraction n/d ≡ `residue` where n·d is `margin` bits shorter than the modulus, if there is one. It shows
/// as a long Euclidean quotient. The margin must exceed 32, so that no batch of steps can hide one.
pub fn recognise(
    residue: BigInt,
    modulus: &BigInt,
    margin: u64,
    budget: &Budget,
) -> Result<Option<(BigInt, BigInt)>, Stopped> {
    let negative = &residue - modulus;
    let nearest = if negative.bits() < residue.bits() { &negative } else { &residue };
    if nearest.bits() + margin <= modulus.bits() {
        return Ok(Some((nearest.clone(), BigInt::one())));
    }
    let mut rests = (modulus.clone(), residue);
    let mut cofactors = (BigInt::zero(), BigInt::one());
    while rests.1.bits() + margin > rests.0.bits() {
        if rests.1.is_zero() {
            return Ok(None);
        }
        budget.spend(64 + 8 * words(modulus.magnitude()))?;
        descend(&mut rests, &mut cofactors, true);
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

    fn random(rng: &mut fastrand::Rng, most_bytes: usize) -> BigInt {
        let bytes: Vec<u8> = (0..rng.usize(..most_bytes)).map(|_| rng.u8(..)).collect();
        BigInt::from_signed_bytes_le(&bytes)
    }

    #[test]
    fn gcd_agrees_with_the_binary_one() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let common = random(&mut rng, 40);
            let (a, b) = (random(&mut rng, 90) * &common, random(&mut rng, 90) * &common);
            assert_eq!(gcd(&a, &b), a.gcd(&b));
        }
    }

    #[test]
    fn fractions_come_back_from_their_residues() {
        let mut rng = fastrand::Rng::with_seed(2);
        let modulus = (BigInt::one() << 1279u32) - 1;
        for _ in 0..100 {
            let denominator: BigInt = random(&mut rng, 70).abs() + 1;
            let inverse = denominator.modinv(&modulus).unwrap();
            let numerators: Vec<_> = (0..4).map(|_| random(&mut rng, 70)).collect();
            let residues: Vec<_> = numerators.iter().map(|n| n * &inverse % &modulus).collect();
            let (found, below) = reconstruct_all(&residues, &modulus).unwrap();
            for (found, wanted) in found.iter().zip(&numerators) {
                assert_eq!(found * &denominator, wanted * &below);
            }
        }
    }
}
