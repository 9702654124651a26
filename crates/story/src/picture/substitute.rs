//! Putting numbers and fractions in for variables, until only two are left.

use num_bigint::BigInt;
use num_traits::{Float, ToPrimitive};
use proper_cover_algebra::{Budget, Monomial, Polynomial, Stopped, cost};

pub fn constant(numerator: BigInt, denominator: BigInt, variables: usize) -> Polynomial {
    Polynomial::new(vec![(Monomial::one(variables), numerator)], denominator)
}

/// Exactly that finite double.
pub fn from_double(value: f64, variables: usize) -> Polynomial {
    let (mantissa, exponent, sign) = if value == 0.0 { (0, 0, 1) } else { value.integer_decode() };
    let [up, down] = [exponent, -exponent].map(|shift| shift.max(0) as u32);
    constant((BigInt::from(mantissa) * sign) << up, BigInt::from(1) << down, variables)
}

/// The value of a constant, if a double holds it.
pub fn to_double(f: &Polynomial) -> Option<f64> {
    let [(monomial, numerator)] = f.terms() else { return f.is_zero().then_some(0.0) };
    let [(top, up), (bottom, down)] = [numerator, f.denominator()].map(|n| {
        let dropped = n.bits().saturating_sub(64);
        ((n >> dropped).to_f64().unwrap_or(f64::NAN), dropped as f64)
    });
    Some(top / bottom * (up - down).exp2()).filter(|value| monomial.is_one() && value.is_finite())
}

pub fn degree_in(f: &Polynomial, variable: usize) -> u32 {
    f.terms().iter().map(|(monomial, _)| monomial.exponents()[variable]).max().unwrap_or(0)
}

/// Σ aᵢ·bᵢ.
pub fn sum_of_products(pairs: &[[&Polynomial; 2]], budget: &Budget) -> Result<Polynomial, Stopped> {
    let words = |f: &Polynomial| f.terms().iter().map(|(_, c)| c.bits() / 64 + 16).sum::<u64>();
    let denominator: BigInt = pairs.iter().map(|[a, b]| a.denominator() * b.denominator()).product();
    let mut terms = Vec::new();
    for [a, b] in pairs {
        budget.spend(cost::long_products(words(a), words(b)))?;
        let scale = &denominator / (a.denominator() * b.denominator());
        for (m, c) in a.terms() {
            terms.extend(b.terms().iter().map(|(n, d)| (m.times(n), c * d * &scale)));
        }
    }
    Ok(Polynomial::new(terms, denominator))
}

/// With f = Σ fⱼ·vʲ of degree n in the variable v, this is Σ fⱼ·topʲ·bottomⁿ⁻ʲ: f at top/bottom, times bottomⁿ.
pub fn substitute(
    f: &Polynomial,
    variable: usize,
    [top, bottom]: [&Polynomial; 2],
    budget: &Budget,
) -> Result<Polynomial, Stopped> {
    let Some((first, _)) = f.terms().first() else { return Ok(f.clone()) };
    let mut power = constant(1.into(), 1.into(), first.exponents().len());
    let mut sum = Polynomial::integral(Vec::new());
    for exponent in (0..=degree_in(f, variable)).rev() {
        budget.spend(cost::new_monomials(f.terms().len()))?;
        let terms = f.terms().iter().filter(|(m, _)| m.exponents()[variable] == exponent).map(|(m, c)| {
            let without = m.exponents().iter().enumerate().map(|(i, &e)| if i == variable { 0 } else { e });
            (without.collect(), c.clone())
        });
        let coefficient = Polynomial::new(terms.collect(), f.denominator().clone());
        sum = sum_of_products(&[[&sum, top], [&coefficient, &power]], budget)?;
        power = sum_of_products(&[[&power, bottom]], budget)?;
    }
    Ok(sum)
}

/// In these two variables, in this order. It holds no others.
pub fn in_plane(f: &Polynomial, variables: [usize; 2]) -> Polynomial {
    let terms =
        f.terms().iter().map(|(m, c)| (variables.iter().map(|&i| m.exponents()[i]).collect(), c.clone()));
    Polynomial::integral(terms.collect())
}
