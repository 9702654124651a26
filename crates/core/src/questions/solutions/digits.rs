//! From an orbit to the digits of its solutions. Every digit and every exact zero is proved.

use super::decimal::{decimal, dyadic_decimal};
use super::orbits::{Orbit, Part};
use super::subsystem::Fraction;
use super::{Coordinate, Integral, Solution};
use num_bigint::BigInt;
use num_traits::{One, Signed};
use proper_cover_algebra::roots::{Ball, FIRST_PRECISION, MOST_PRECISION, Root, isolate};
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Rationals, Scalar, integer};

/// 15 digits are 50 bits. The rest makes them the nearest 15 in all but one case in a billion.
const ACCURATE_BITS: u64 = 80;

/// Those of the orbit's solutions that can be had to full accuracy.
pub fn evaluate(orbit: &Orbit, part: &Part, budget: &Budget) -> Result<Vec<Solution>, Stopped> {
    let rational =
        orbit.coordinates.iter().map(|fraction| rational_value(fraction, &orbit.polynomial, budget));
    let rational: Vec<_> = rational.collect::<Result<_, _>>()?;
    let solution = |real, coordinates| Solution { real, multiplicity: orbit.multiplicity, coordinates };
    if orbit.polynomial.degree() == 1 {
        return Ok(vec![solution(true, rational.into_iter().flatten().collect())]);
    }
    let mut solutions = Vec::new();
    for mut root in isolate(&orbit.polynomial, budget)?.unwrap_or_default() {
        let Some(coordinates) = coordinates_at(&mut root, orbit, rational.clone(), part, budget)? else {
            continue;
        };
        if !root.is_real() {
            solutions.push(solution(false, coordinates.iter().map(Coordinate::conjugate).collect()));
        }
        solutions.push(solution(root.is_real(), coordinates));
    }
    Ok(solutions)
}

/// The fraction's value, if it is the same at all the roots of an irreducible polynomial.
fn rational_value(
    fraction: &Fraction<Rationals>,
    f: &Integral,
    budget: &Budget,
) -> Result<Option<Coordinate>, Stopped> {
    let top = Rationals::divide(&fraction.numerator, f, budget)?;
    let bottom = Rationals::divide(&fraction.denominator, f, budget)?;
    let (a, b) = (&top.remainder, &bottom.remainder);
    if !a.is_zero() && a.scaled(b.lead()) != b.scaled(a.lead()) {
        return Ok(None);
    }
    let numerator = a.numbers().last().map_or(BigInt::ZERO, |lead| lead * &bottom.scale);
    let denominator = b.lead() * &top.scale;
    let common = integer::gcd(&numerator, &denominator) * denominator.signum();
    let (numerator, denominator) = (numerator / &common, denominator / &common);
    let exact =
        if denominator.is_one() { numerator.to_string() } else { format!("{numerator}/{denominator}") };
    Ok(Some(Coordinate {
        exact: Some(exact),
        ..Coordinate::from_digits(decimal(&numerator, &denominator), "0".into())
    }))
}

/// Fills in the coordinates that are not `known`, at ever higher precision.
fn coordinates_at(
    root: &mut Root,
    orbit: &Orbit,
    mut known: Vec<Option<Coordinate>>,
    part: &Part,
    budget: &Budget,
) -> Result<Option<Vec<Coordinate>>, Stopped> {
    let mut precision = FIRST_PRECISION;
    while known.contains(&None) && precision <= MOST_PRECISION {
        root.refine(precision, budget)?;
        for (variable, slot) in known.iter_mut().enumerate().filter(|(_, slot)| slot.is_none()) {
            let Fraction { numerator, denominator } = &orbit.coordinates[variable];
            let at_root = |f: &Integral| root.enclosure.evaluate(f.numbers(), precision, budget);
            let value = at_root(numerator)?.over(&at_root(denominator)?, precision);
            if let Some(value) = value.filter(|value| value.is_accurate(ACCURATE_BITS)) {
                *slot = Value { ball: value, variable, part, precision }.digits(root.is_real(), budget)?;
            }
        }
        precision *= 2;
    }
    Ok(known.into_iter().collect())
}

/// A value of one variable.
struct Value<'a> {
    ball: Ball,
    variable: usize,
    part: &'a Part<'a>,
    precision: u64,
}

impl Value<'_> {
    /// `None` unless each of the two parts is either accurate or provably zero.
    fn digits(&self, real: bool, budget: &Budget) -> Result<Option<Coordinate>, Stopped> {
        let Ball { re, im, radius, exponent } = &self.ball;
        let text = |part: &BigInt, is_zero: bool| match is_zero {
            true => Some("0".to_owned()),
            false => (part.abs() >= radius << ACCURATE_BITS).then(|| dyadic_decimal(part, *exponent)),
        };
        let real = real || (im.abs() <= *radius && self.isolates(&self.ball.onto_real_axis(), budget)?);
        let imaginary = re.abs() <= *radius && self.is_imaginary(budget)?;
        Ok(text(re, imaginary).zip(text(im, real)).map(|(re, im)| Coordinate::from_digits(re, im)))
    }

    /// Whether the disc holds at most one of the variable's values. It does if the derivative of their polynomial
    /// stays within a half-plane there. A value and its mirror image that are both in the disc are then equal.
    fn isolates(&self, disc: &Ball, budget: &Budget) -> Result<bool, Stopped> {
        let slope = self.part.projection(self.variable, budget)?.squarefree.derivative();
        Ok(disc.evaluate(slope.numbers(), self.precision, budget)?.excludes_zero())
    }

    /// The mirror image in the imaginary axis is a value too if this one is a root of gcd(f(x), f(−x)).
    fn is_imaginary(&self, budget: &Budget) -> Result<bool, Stopped> {
        let f = &self.part.projection(self.variable, budget)?.squarefree;
        let mirrored = f
            .numbers()
            .iter()
            .enumerate()
            .map(|(power, c)| if power.is_multiple_of(2) { c.clone() } else { -c });
        let unpaired = f.gcd_with_cofactors(&Scalar::new(Rationals, mirrored.collect()), budget)?.left;
        let paired = self.ball.evaluate(unpaired.numbers(), self.precision, budget)?.excludes_zero();
        Ok(paired && self.isolates(&self.ball.onto_imaginary_axis(), budget)?)
    }
}
