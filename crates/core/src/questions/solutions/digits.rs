//! From an orbit to the digits of its solutions. Every digit and every exact zero is proved.

use super::decimal::{decimal, dyadic_decimal};
use super::orbits::{Orbit, Part};
use super::radical::Formula;
use super::subsystem::Fraction;
use super::{Coordinate, Integral, minimal};
use num_bigint::BigInt;
use num_traits::{One, Signed};
use proper_cover_algebra::roots::{Ball, FIRST_PRECISION, MOST_PRECISION, Root, isolate};
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Rationals, Scalar, integer};
use std::cell::OnceCell;

/// Beyond the bits of the digits. They make those the nearest in all but one case in a billion.
const GUARD_BITS: u64 = 30;

/// A part that looks like zero may only be as tiny as long numbers allow. Up to this precision, looking closer is
/// cheaper than finding the polynomial that would prove it zero.
const CLOSE_LOOK: u64 = 2048;

/// The solutions of one orbit, to any number of digits.
pub struct Points<'a> {
    orbit: &'a Orbit,
    part: &'a Part<'a>,
    kinds: Vec<Kind>,
    /// The real ones and those above the real axis. Empty for a rational point, and when they cannot be isolated.
    roots: Vec<Root<'a>>,
}

/// What is known of a coordinate throughout the orbit.
enum Kind {
    /// In lowest terms.
    Rational(BigInt, BigInt),
    Algebraic {
        minimal: OnceCell<Option<Integral>>,
        formula: Option<Box<Formula>>,
    },
}

impl<'a> Points<'a> {
    pub fn new(orbit: &'a Orbit, part: &'a Part<'a>, budget: &Budget) -> Result<Self, Stopped> {
        let kind = |(variable, fraction)| {
            if let Some(rational) = rational_value(fraction, &orbit.polynomial, budget)? {
                return Ok(rational);
            }
            let low = minimal::of_low_degree(orbit, variable, part, budget)?;
            let formula = low.as_ref().map(|f| Formula::of(f, budget)).transpose()?.flatten().map(Box::new);
            Ok(Kind::Algebraic { minimal: low.map_or_else(OnceCell::new, |f| Some(f).into()), formula })
        };
        let kinds = orbit.coordinates.iter().enumerate().map(kind).collect::<Result<_, _>>()?;
        let roots = if orbit.polynomial.degree() == 1 { None } else { isolate(&orbit.polynomial, budget)? };
        Ok(Self { orbit, part, kinds, roots: roots.unwrap_or_default() })
    }

    pub fn roots(&self) -> usize {
        if self.orbit.polynomial.degree() == 1 { 1 } else { self.roots.len() }
    }

    /// The point at a root, and then its conjugate if that is another. Nothing if its digits cannot be had.
    pub fn at(&mut self, root: usize, digits: u32, budget: &Budget) -> Result<Vec<Vec<Coordinate>>, Stopped> {
        let rational = |kind: &Kind| match kind {
            Kind::Rational(top, bottom) => Some([(); 2].map(|()| exactly(top, bottom, digits))),
            Kind::Algebraic { .. } => None,
        };
        let mut known: Vec<_> = self.kinds.iter().map(rational).collect();
        let bits = u64::from(digits) * 10 / 3 + GUARD_BITS;
        let mut precision = FIRST_PRECISION.max(bits.next_power_of_two());
        while known.contains(&None) && precision <= MOST_PRECISION {
            let root = &mut self.roots[root];
            root.refine(precision, budget)?;
            for (variable, slot) in known.iter_mut().enumerate().filter(|(_, slot)| slot.is_none()) {
                let Kind::Algebraic { minimal, formula } = &self.kinds[variable] else { continue };
                let Fraction { numerator, denominator } = &self.orbit.coordinates[variable];
                let at_root = |f: &Integral| root.enclosure.evaluate(f.numbers(), precision, budget);
                let value = at_root(numerator)?.over(&at_root(denominator)?, precision);
                let Some(ball) = value.filter(|value| value.is_accurate(bits)) else { continue };
                let value = Value { ball, variable, minimal, orbit: self.orbit, part: self.part, precision };
                *slot = value
                    .digits(root.is_real(), digits, bits, budget)?
                    .and_then(|x| value.with_radicals(x, formula.as_deref()));
            }
            precision *= 2;
        }
        let Some(pairs) = known.into_iter().collect::<Option<Vec<_>>>() else { return Ok(Vec::new()) };
        let (point, conjugate) = pairs.into_iter().map(<(_, _)>::from).unzip();
        Ok(if self.roots.get(root).is_none_or(Root::is_real) { vec![point] } else { vec![point, conjugate] })
    }
}

/// The fraction's value, if it is the same at all the roots of an irreducible polynomial.
fn rational_value(
    fraction: &Fraction<Rationals>,
    f: &Integral,
    budget: &Budget,
) -> Result<Option<Kind>, Stopped> {
    let top = Rationals::divide(&fraction.numerator, f, budget)?;
    let bottom = Rationals::divide(&fraction.denominator, f, budget)?;
    let (a, b) = (&top.remainder, &bottom.remainder);
    if !a.is_zero() && a.scaled(b.lead()) != b.scaled(a.lead()) {
        return Ok(None);
    }
    let numerator = a.numbers().last().map_or(BigInt::ZERO, |lead| lead * &bottom.scale);
    let denominator = b.lead() * &top.scale;
    let common = integer::gcd(&numerator, &denominator) * denominator.signum();
    Ok(Some(Kind::Rational(numerator / &common, denominator / &common)))
}

fn exactly(numerator: &BigInt, denominator: &BigInt, digits: u32) -> Coordinate {
    let exact =
        if denominator.is_one() { numerator.to_string() } else { format!("{numerator}/{denominator}") };
    Coordinate {
        exact: Some(exact),
        ..Coordinate::from_digits(decimal(numerator, denominator, digits), "0".into())
    }
}

/// A value of one variable.
struct Value<'a> {
    ball: Ball,
    variable: usize,
    minimal: &'a OnceCell<Option<Integral>>,
    orbit: &'a Orbit,
    part: &'a Part<'a>,
    precision: u64,
}

impl Value<'_> {
    /// `None` unless each of the two parts is either accurate or provably zero.
    fn digits(
        &self,
        real: bool,
        digits: u32,
        bits: u64,
        budget: &Budget,
    ) -> Result<Option<Coordinate>, Stopped> {
        let Ball { re, im, radius, exponent } = &self.ball;
        let text = |part: &BigInt, is_zero: bool| match is_zero {
            true => Some("0".to_owned()),
            false => (part.abs() >= radius << bits).then(|| dyadic_decimal(part, *exponent, digits)),
        };
        let worth_a_proof = self.minimal.get().is_some()
            || self.precision >= self.orbit.polynomial.height().saturating_mul(4).min(CLOSE_LOOK);
        let [no_re, no_im] = [re, im].map(|part| worth_a_proof && part.abs() <= *radius);
        let real = real || (no_im && self.isolates(&self.ball.onto_real_axis(), budget)?);
        let imaginary = no_re && self.is_imaginary(budget)?;
        Ok(text(re, imaginary).zip(text(im, real)).map(|(re, im)| Coordinate::from_digits(re, im)))
    }

    /// The coordinate and its conjugate. `None` if the ball does not yet decide the formula's signs.
    fn with_radicals(&self, x: Coordinate, formula: Option<&Formula>) -> Option<[Coordinate; 2]> {
        let mut pair = [x.clone(), x.conjugate()];
        let mirrored = Ball { im: -&self.ball.im, ..self.ball.clone() };
        for (x, ball) in pair.iter_mut().zip([&self.ball, &mirrored]).filter(|_| formula.is_some()) {
            let radical = formula?.at(ball, self.precision)?;
            (x.radical, x.radical_latex) = (Some(radical.write(false)), Some(radical.write(true)));
        }
        Some(pair)
    }

    /// A squarefree polynomial that has this value as a root.
    fn polynomial(&self, budget: &Budget) -> Result<&Integral, Stopped> {
        let known = match self.minimal.get() {
            Some(known) => known,
            None => {
                let found = minimal::if_cheap(self.orbit, self.variable, budget)?;
                self.minimal.get_or_init(|| found)
            }
        };
        known.as_ref().map_or_else(|| self.part.projection(self.variable, budget), Ok)
    }

    /// Whether the disc holds at most one of that polynomial's roots. It does if the derivative stays within a
    /// half-plane there. A value and its mirror image that are both in the disc are then equal.
    fn isolates(&self, disc: &Ball, budget: &Budget) -> Result<bool, Stopped> {
        let slope = self.polynomial(budget)?.derivative();
        Ok(disc.evaluate(slope.numbers(), self.precision, budget)?.excludes_zero())
    }

    /// The mirror image in the imaginary axis is a root too if this one is a root of gcd(f(x), f(−x)).
    fn is_imaginary(&self, budget: &Budget) -> Result<bool, Stopped> {
        let f = self.polynomial(budget)?;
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
