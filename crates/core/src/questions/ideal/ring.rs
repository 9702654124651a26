//! Arithmetic on the numerators of [`Polynomial`]s, for the short computations between two runs of an engine.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};
use proper_cover_algebra::{Budget, Monomial, Order, Polynomial, Stopped, cost, integer};
use proper_cover_syntax::System;
use std::collections::BTreeMap;

#[derive(Clone, Copy)]
pub struct Ring {
    pub characteristic: u32,
    pub variables: usize,
}

/// Whether the variable occurs in f.
pub fn holds(f: &Polynomial, variable: usize) -> bool {
    f.terms().iter().any(|(m, _)| m.exponents()[variable] > 0)
}

/// With new exponents for each monomial.
pub fn renamed(f: &Polynomial, rename: impl Fn(&[u32]) -> Vec<u32>) -> Polynomial {
    let terms = f.terms().iter().map(|(m, c)| (rename(m.exponents()).into_iter().collect(), c.clone()));
    Polynomial::new(terms.collect(), f.denominator().clone())
}

/// f with a fraction for its last variable, in a ring without that one. Over a prime field, up to a constant.
pub fn substituted(
    f: &Polynomial,
    [top, bottom]: [&BigInt; 2],
    characteristic: u32,
    budget: &Budget,
) -> Result<Polynomial, Stopped> {
    let power = |base: &BigInt, e: u32| match characteristic {
        0 => base.pow(e),
        p => base.modpow(&e.into(), &p.into()),
    };
    let (degree, mut terms) = (f.parameter_degree(), Vec::new());
    for (m, c) in f.terms() {
        let (&e, rest) = m.exponents().split_last().expect("a ring has a variable");
        let value = power(top, e) * power(bottom, degree - e);
        budget.spend(cost::integer_product(value.bits() / 64 + 1, (value.bits() + c.bits()) / 64 + 1))?;
        terms.push((rest.iter().copied().collect(), value * c));
    }
    Ok(match characteristic {
        0 => Polynomial::new(terms, f.denominator() * bottom.pow(degree)),
        _ => Ring { characteristic, variables: 0 }.sum(terms),
    })
}

fn words(f: &Polynomial) -> u64 {
    f.terms().iter().map(|(_, c)| c.bits() / 64 + 1).sum()
}

impl Ring {
    pub fn of(system: &System) -> Self {
        Self { characteristic: system.characteristic, variables: system.variables.len() }
    }

    /// A system whose variables need no names.
    pub fn system(self, polynomials: Vec<Polynomial>) -> System {
        let names = (0..self.variables).map(|i| format!("v{i}")).collect();
        System::new(names, self.characteristic, Order::Grevlex, polynomials)
    }

    fn residue(self, n: BigInt) -> BigInt {
        if self.characteristic == 0 { n } else { integer::nearest_residue(&n, &self.characteristic.into()) }
    }

    pub fn sum(self, terms: Vec<(Monomial, BigInt)>) -> Polynomial {
        let sum = Polynomial::integral(terms);
        if self.characteristic == 0 {
            return sum;
        }
        Polynomial::integral(sum.terms().iter().map(|(m, c)| (m.clone(), self.residue(c.clone()))).collect())
    }

    pub fn monomial(self, variable: usize, exponent: u32) -> Monomial {
        (0..self.variables).map(|i| if i == variable { exponent } else { 0 }).collect()
    }

    pub fn term(self, monomial: Monomial) -> Polynomial {
        Polynomial::integral(vec![(monomial, BigInt::one())])
    }

    pub fn variable(self, variable: usize) -> Polynomial {
        self.term(self.monomial(variable, 1))
    }

    pub fn one(self) -> Polynomial {
        self.term(Monomial::one(self.variables))
    }

    /// The polynomial in one variable with these coefficients, constant term first.
    pub fn univariate(self, variable: usize, coefficients: &[BigInt]) -> Polynomial {
        self.sum((0..).zip(coefficients).map(|(e, c)| (self.monomial(variable, e), c.clone())).collect())
    }

    pub fn minus(self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        self.sum(a.terms().iter().cloned().chain(b.terms().iter().map(|(m, c)| (m.clone(), -c))).collect())
    }

    pub fn times(self, a: &Polynomial, b: &Polynomial, budget: &Budget) -> Result<Polynomial, Stopped> {
        let mut product = BTreeMap::<Monomial, BigInt>::new();
        for (m, c) in a.terms() {
            budget.spend(cost::sparse_multiple(b.terms().len(), c.bits() / 64 + 1, words(b)))?;
            b.terms().iter().for_each(|(n, d)| *product.entry(m.times(n)).or_default() += c * d);
        }
        Ok(self.sum(product.into_iter().collect()))
    }

    pub fn product(self, factors: &[Polynomial], budget: &Budget) -> Result<Polynomial, Stopped> {
        factors.iter().try_fold(self.one(), |product, f| self.times(&product, f, budget))
    }

    /// The quotient of two numbers, if there is one: over Q, in Z.
    fn ratio(self, a: &BigInt, b: &BigInt) -> Option<BigInt> {
        match self.characteristic {
            0 => Some(a.div_rem(b)).filter(|(_, rest)| rest.is_zero()).map(|(quotient, _)| quotient),
            p => Some(self.residue(a * b.mod_floor(&p.into()).modinv(&p.into())?)),
        }
    }

    /// The quotient by a primitive polynomial, if that divides.
    pub fn over(
        self,
        a: &Polynomial,
        b: &Polynomial,
        budget: &Budget,
    ) -> Result<Option<Polynomial>, Stopped> {
        let ((lm, lc), tail) = b.terms().split_first().expect("a divisor is not zero");
        let (mut rest, mut quotient) = (a.terms().iter().cloned().collect::<BTreeMap<_, _>>(), Vec::new());
        while let Some((m, c)) = rest.pop_last() {
            let c = self.residue(c);
            if c.is_zero() {
                continue;
            }
            let Some((t, q)) = m.over(lm).zip(self.ratio(&c, lc)) else { return Ok(None) };
            budget.spend(cost::sparse_multiple(b.terms().len(), q.bits() / 64 + 1, words(b)))?;
            tail.iter().for_each(|(n, d)| *rest.entry(n.times(&t)).or_default() -= &q * d);
            quotient.push((t, q));
        }
        Ok(Some(Polynomial::integral(quotient)))
    }

    /// The multiple of f in which the coefficient `lead` becomes 1 over a prime field, and over Q positive, with
    /// coprime integers.
    pub fn normal(self, f: &Polynomial, lead: &BigInt) -> Polynomial {
        let content = match self.characteristic {
            0 => integer::gcd_of(f.terms().iter().map(|(_, c)| c)) * num_traits::Signed::signum(lead),
            _ => lead.clone(),
        };
        let scaled = |c| self.ratio(c, &content).expect("the content divides");
        Polynomial::integral(f.terms().iter().map(|(m, c)| (m.clone(), scaled(c))).collect())
    }

    /// The same for the lead in lex.
    pub fn primitive(self, f: &Polynomial) -> Polynomial {
        f.terms().first().map_or_else(|| f.clone(), |(_, lead)| self.normal(f, lead))
    }

    pub fn derivative(self, f: &Polynomial, variable: usize) -> Polynomial {
        let x = self.monomial(variable, 1);
        self.sum(
            f.terms().iter().filter_map(|(m, c)| Some((m.over(&x)?, c * m.exponents()[variable]))).collect(),
        )
    }

    /// f as a polynomial in the `outer` variables: each monomial in them with its coefficient, in descending lex order.
    pub fn coefficients(self, f: &Polynomial, outer: &[usize]) -> Vec<(Monomial, Polynomial)> {
        let mut groups = BTreeMap::<Monomial, Vec<_>>::new();
        for (m, c) in f.terms() {
            let part: Monomial =
                (0..).zip(m.exponents()).map(|(i, &e)| if outer.contains(&i) { e } else { 0 }).collect();
            let inner = m.over(&part).expect("a part divides the whole");
            groups.entry(part).or_default().push((inner, c.clone()));
        }
        groups
            .into_iter()
            .rev()
            .map(|(m, terms)| (m, Polynomial::new(terms, f.denominator().clone())))
            .collect()
    }
}
