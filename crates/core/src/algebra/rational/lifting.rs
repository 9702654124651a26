//! What is cheapest to find modulo primes and lift to Z\[z\]. Every lifted result is checked exactly.

use super::{Field, Gcd, PrimeField, Rationals, Scalar, integer};
use crate::algebra::modular::{Lift, word_primes};
use crate::budget::{Budget, Stopped};

type Integral = Scalar<Rationals>;

pub fn gcd(a: &Integral, b: &Integral, budget: &Budget) -> Result<Gcd<Rationals>, Stopped> {
    let confirm = |candidate: Integral| -> Result<Option<Gcd<Rationals>>, Stopped> {
        let gcd = candidate.without_content();
        let Some(left) = a.over(&gcd, budget)? else { return Ok(None) };
        Ok(b.over(&gcd, budget)?.map(|right| Gcd { gcd, left, right }))
    };
    let lead = std::cell::LazyCell::new(|| integer::gcd(a.lead(), b.lead()));
    let mut lift = Lift::new(0);
    for field in word_primes().filter(|field| [a, b].iter().all(|s| field.residue(s.lead()) != 0)) {
        budget.spend(8 * (a.words() + b.words()))?;
        // The image's gcd is never too small, so a common divisor of its degree is the gcd.
        let image = a.image(field).monic_gcd(&b.image(field), budget)?;
        let length = image.numbers().len();
        if lift.values.is_empty() || length < lift.values.len() {
            let one = Scalar::one(Rationals);
            let guess = [&one, a, b].into_iter().find(|s| s.degree() == image.degree());
            if let Some(guess) = guess
                && let Some(found) = confirm(guess.clone())?
            {
                return Ok(found);
            }
            lift = Lift::new(length);
        }
        if length == lift.values.len()
            && !lift.absorb(field, image.scaled(&field.residue(&lead)).numbers())
            && let Some(found) = confirm(Scalar::new(Rationals, lift.values.clone()))?
        {
            return Ok(found);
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
    let mut lift = Lift::new(scalars.len() * degree);
    let mut next_try = 0;
    for field in word_primes().filter(|field| field.residue(modulus.lead()) != 0) {
        budget.spend(8 * (words + lift.values.len() as u64 * integer::words(lift.modulus.magnitude())))?;
        let Some(residues) = rescaled_images(field, scalars, ratio, modulus, budget)? else { continue };
        lift.absorb(field, &residues);
        let bits = lift.modulus.bits();
        if bits < next_try.min(most_bits) {
            continue;
        }
        next_try = bits + bits / 4;
        if let Some((numerators, denominator)) = integer::reconstruct_all(&lift.values, &lift.modulus) {
            let found: Vec<_> =
                numerators.chunks(degree).map(|n| Scalar::new(Rationals, n.to_vec())).collect();
            if agree(&found, scalars, [&ratio[0].scaled(&denominator), ratio[1]], modulus, budget)? {
                return Ok(Some(found));
            }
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
