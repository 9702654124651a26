//! The minimal polynomial of a coordinate, where its degree is low.
//!
//! For x = a/b at a root of f, it is the first linear relation among the a^j·b^(d−j) modulo f. A relation over Q gives one
//! modulo a prime, which rules out the degrees 2 and 4 at next to no cost.

use super::Integral;
use super::orbits::{Orbit, Part};
use super::subsystem::SMALL_ORBIT;
use num_bigint::BigInt;
use proper_cover_algebra::{Budget, GroundField, PrimeField, Rationals, Scalar, Stopped, cost, factor};

const TEST_PRIME: u32 = (1 << 31) - 1;
/// Beyond this, solving for the variable is the cheaper way to its polynomial.
const RELATION_WORK: u64 = 20 * cost::MILLISECOND;

/// For a coordinate that is not rational.
pub fn of_low_degree(
    orbit: &Orbit,
    variable: usize,
    part: &Part,
    budget: &Budget,
) -> Result<Option<Integral>, Stopped> {
    let (f, x) = (&orbit.polynomial, &orbit.coordinates[variable]);
    let is_low = |g: &Integral| matches!(g.degree(), 2 | 4);
    if let Some((known, _)) = &orbit.settled[variable] {
        return Ok(is_low(known).then(|| known.clone()));
    }
    let [a, b, modulus] = [&x.numerator, &x.denominator, f]
        .map(|g| Scalar::from_integers(PrimeField::new(TEST_PRIME), g.numbers()));
    if f.degree() % 2 == 1
        || (modulus.degree() == f.degree() && relation([&a, &b], &modulus, 4, budget)?.is_none())
    {
        return Ok(None);
    }
    if f.degree() <= SMALL_ORBIT {
        return Ok(relation([&x.numerator, &x.denominator], f, f.degree().min(4), budget)?.filter(is_low));
    }
    for (g, _) in factor(part.projection(variable, budget)?, budget)?.into_iter().filter(|(g, _)| is_low(g)) {
        let terms = powers([&x.numerator, &x.denominator], g.degree() as u32, budget)?;
        let value = terms
            .iter()
            .zip(g.numbers())
            .fold(Scalar::zero(Rationals), |sum, (term, c): (_, &BigInt)| sum.plus(&term.scaled(c)));
        if value.over(f, budget)?.is_some() {
            return Ok(Some(g));
        }
    }
    Ok(None)
}

/// That of any coordinate, if it is known or the orbit is small.
pub fn if_cheap(orbit: &Orbit, variable: usize, budget: &Budget) -> Result<Option<Integral>, Stopped> {
    let (f, x) = (&orbit.polynomial, &orbit.coordinates[variable]);
    match &orbit.settled[variable] {
        Some((known, _)) => Ok(Some(known.clone())),
        None if f.degree() > SMALL_ORBIT => Ok(None),
        None => Ok(budget
            .attempt(RELATION_WORK, |budget| relation([&x.numerator, &x.denominator], f, f.degree(), budget))?
            .flatten()),
    }
}

/// Each a^j·b^(degree−j).
fn powers<F: GroundField>(
    [a, b]: [&Scalar<F>; 2],
    degree: u32,
    budget: &Budget,
) -> Result<Vec<Scalar<F>>, Stopped> {
    (0..=degree).map(|j| a.pow(j, budget)?.times(&b.pow(degree - j, budget)?, budget)).collect()
}

/// The polynomial of least degree, up to `most`, that has the fraction as a root modulo f.
fn relation<F: GroundField>(
    fraction: [&Scalar<F>; 2],
    f: &Scalar<F>,
    most: usize,
    budget: &Budget,
) -> Result<Option<Scalar<F>>, Stopped> {
    let (field, mut rows) = (f.field(), Vec::<Scalar<F>>::new());
    for (j, power) in powers(fraction, most as u32, budget)?.iter().enumerate() {
        // The lowest places of a row say which combination of the powers its higher places are.
        let (division, mut tag) = (F::divide(power, f, budget)?, vec![field.zero(); most + 1]);
        tag[j] = division.scale;
        let mut row = Scalar::new(field, [&tag[..], division.remainder.numbers()].concat());
        while let Some(pivot) = rows.iter().find(|pivot| pivot.degree() == row.degree()) {
            budget.spend(cost::integer_product(row.words(), pivot.height() / 64 + 1))?;
            row = row.scaled(pivot.lead()).minus(&pivot.scaled(row.lead())).without_content();
        }
        if row.degree() <= most {
            return Ok(Some(row.without_content()));
        }
        rows.push(row);
    }
    Ok(None)
}
