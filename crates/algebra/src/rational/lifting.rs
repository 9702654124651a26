//! What is cheapest to find modulo primes and lift to Z\[z\]. Every lifted result is checked exactly.

use super::{Gcd, GroundField, PrimeField, Rationals, Scalar, integer};
use crate::budget::{Budget, Stopped};
use crate::cost;
use crate::modular::word_primes;
use crate::reconstruct::{Fractions, LEAST_MARGIN, Radices, Unknowns};
use num_bigint::BigInt;
use num_traits::One;

type Integral = Scalar<Rationals>;

/// A gcd is tried as soon as its numbers are this many bits shorter than the modulus. A wrong try costs one division.
const GCD_MARGIN: u64 = 20;

/// Brown's modular gcd. Scaled by the gcd of the two leads, each monic image is that of one integer polynomial.
pub fn gcd(a: &Integral, b: &Integral, budget: &Budget) -> Result<Gcd<Rationals>, Stopped> {
    let confirm = |candidate: Integral| -> Result<Option<Gcd<Rationals>>, Stopped> {
        let gcd = candidate.without_content();
        let Some(left) = a.over(&gcd, budget)? else { return Ok(None) };
        Ok(b.over(&gcd, budget)?.map(|right| Gcd { gcd, left, right }))
    };
    let lead = std::cell::LazyCell::new(|| integer::gcd(a.lead(), b.lead()));
    let (mut radices, mut unknowns, mut least) = (Radices::default(), Unknowns::integers(), usize::MAX);
    for field in word_primes().filter(|field| [a, b].iter().all(|s| field.residue(s.lead()) != 0)) {
        budget.spend(cost::word_passes(a.words() + b.words()))?;
        // The image's gcd is never too small, so a common divisor of its degree is the gcd.
        let image = a.image(field).monic_gcd(&b.image(field), budget)?;
        let length = image.numbers().len();
        if length < least {
            let one = Scalar::one(Rationals);
            let guess = [&one, a, b].into_iter().find(|s| s.degree() == image.degree());
            if let Some(guess) = guess
                && let Some(found) = confirm(guess.clone())?
            {
                return Ok(found);
            }
            (radices, unknowns, least) = (Radices::default(), Unknowns::integers(), length);
        }
        if length > least {
            continue;
        }
        radices.push(field);
        unknowns.push(image.scaled(&field.residue(&lead)).numbers().to_vec());
        if radices.is_worth_a_try() && unknowns.advance(&radices, &BigInt::one(), GCD_MARGIN, budget)? {
            match confirm(Scalar::new(Rationals, unknowns.fractions().numerators))? {
                Some(found) => return Ok(found),
                None => unknowns.retract(),
            }
        }
    }
    unreachable!("memory runs out long before the primes do")
}

pub fn rescale_modulo(
    scalars: &[&Integral],
    ratio: [&Integral; 2],
    modulus: &Integral,
    most_bits: u64,
    budget: &Budget,
) -> Result<Option<Vec<Integral>>, Stopped> {
    let degree = modulus.degree();
    let words: u64 = scalars.iter().chain(&ratio).map(|s| s.words()).sum();
    // A fraction takes twice its length to recognise.
    let most_bits = most_bits.saturating_mul(2).saturating_add(64);
    let (mut radices, mut unknowns) = (Radices::default(), Unknowns::default());
    let mut next_try = 0;
    for field in word_primes().filter(|field| field.residue(modulus.lead()) != 0) {
        budget.spend(cost::word_passes(words))?;
        let Some(residues) = rescaled_images(field, scalars, ratio, modulus, budget)? else { continue };
        radices.push(field);
        unknowns.push(residues);
        let bits = radices.modulus().bits();
        if bits < next_try.min(most_bits) {
            continue;
        }
        next_try = bits + bits / 4;
        if unknowns.advance(&radices, &BigInt::one(), LEAST_MARGIN, budget)? {
            let Fractions { numerators, denominator } = unknowns.fractions();
            let found: Vec<_> =
                numerators.chunks(degree).map(|n| Scalar::new(Rationals, n.to_vec())).collect();
            if agree(&found, scalars, [&ratio[0].scaled(&denominator), ratio[1]], modulus, budget)? {
                return Ok(Some(found));
            }
            unknowns.retract();
        }
        if bits >= most_bits {
            break;
        }
    }
    Ok(None)
}

/// The results modulo one prime, end to end and padded to the modulus's degree. `None` if the prime is unlucky.
fn rescaled_images(
    field: PrimeField,
    scalars: &[&Integral],
    ratio: [&Integral; 2],
    modulus: &Integral,
    budget: &Budget,
) -> Result<Option<Vec<u32>>, Stopped> {
    let images: Vec<_> = scalars.iter().map(|s| s.image(field)).collect();
    let images: Vec<_> = images.iter().collect();
    let ratio = ratio.map(|s| s.image(field));
    let results = PrimeField::rescale_modulo(&images, ratio.each_ref(), &modulus.image(field), 0, budget)?;
    let padded = |s: &Scalar<PrimeField>| {
        let mut numbers = s.numbers().to_vec();
        numbers.resize(modulus.degree(), 0);
        numbers
    };
    Ok(results.map(|results| results.iter().flat_map(padded).collect()))
}

fn agree(
    found: &[Integral],
    scalars: &[&Integral],
    [by, unit]: [&Integral; 2],
    modulus: &Integral,
    budget: &Budget,
) -> Result<bool, Stopped> {
    for (found, scalar) in found.iter().zip(scalars) {
        let difference = found.times(unit, budget)?.minus(&scalar.times(by, budget)?);
        if difference.over(modulus, budget)?.is_none() {
            return Ok(false);
        }
    }
    Ok(true)
}
