//! Hensel lifting: from a factorisation modulo p to one modulo pᵏ, by Newton's iteration.
//!
//! Let the monic h divide f modulo m, so that f = g·h + m·e. Then h + m·δ divides f modulo m² exactly when
//! g·δ ≡ e modulo h and m. So each step takes
//!
//! ```text
//! s ← s·(2 − g·s) mod h        (the inverse of g, to twice its precision)
//! h ← h + m·(s·e mod h)
//! ```
//!
//! The inverse exists because the factors modulo p are coprime, which also makes the lift unique (von zur Gathen and
//! Gerhard, "Modern Computer Algebra", chapter 15).

use super::finite::Residues;
use crate::budget::{Budget, Stopped};
use crate::cost;
use crate::integer::nearest_residue;
use crate::{GroundField, PrimeField, Rationals, Scalar};
use num_bigint::BigInt;
use num_traits::Zero;

pub type Integral = Scalar<Rationals>;

/// Z\[z\] modulo a power of a prime.
pub struct Precision {
    pub modulus: BigInt,
    prime: u32,
    exponent: u32,
}

impl Precision {
    pub fn new(prime: u32, exponent: u32) -> Self {
        Self { modulus: BigInt::from(prime).pow(exponent), prime, exponent }
    }

    pub fn reduce(&self, a: &Integral) -> Integral {
        Scalar::new(Rationals, a.numbers().iter().map(|n| nearest_residue(n, &self.modulus)).collect())
    }

    pub fn times(&self, a: &Integral, b: &Integral, budget: &Budget) -> Result<Integral, Stopped> {
        Ok(self.reduce(&a.times(b, budget)?))
    }

    /// The quotient and remainder by a monic scalar.
    pub fn divide(&self, a: &Integral, by: &Integral, budget: &Budget) -> Result<[Integral; 2], Stopped> {
        let mut rest = a.numbers().to_vec();
        let mut quotient = vec![BigInt::zero(); rest.len().saturating_sub(by.degree())];
        let step = cost::division_step(self.modulus.bits() / 64, by.words().saturating_sub(4));
        for (power, digit) in quotient.iter_mut().enumerate().rev() {
            budget.spend(step)?;
            *digit = nearest_residue(&rest.pop().unwrap_or_default(), &self.modulus);
            rest[power..].iter_mut().zip(by.numbers()).for_each(|(r, n)| *r -= n * &*digit);
        }
        Ok([Scalar::new(Rationals, quotient), self.reduce(&Scalar::new(Rationals, rest))])
    }

    /// The monic factors of f that reduce to `local`, which are coprime and multiply to f up to a constant.
    pub fn lift(&self, f: &Integral, local: &[Residues], budget: &Budget) -> Result<Vec<Integral>, Stopped> {
        if local.len() == 1 {
            let inverse = f.lead().modinv(&self.modulus).expect("the prime does not divide the lead");
            return Ok(vec![self.reduce(&f.scaled(&inverse))]);
        }
        let (left, right) = local.split_at(local.len() / 2);
        let one = Scalar::one(local[0].field());
        let h = left.iter().try_fold(one, |product, factor| product.times(factor, budget))?;
        let (h, _) = self.lift_one(f, &h, budget)?;
        let [g, rest] = self.divide(f, &h, budget)?;
        debug_assert!(rest.is_zero(), "the lifted factor divides f");
        let mut lifted = self.lift(&h, left, budget)?;
        lifted.extend(self.lift(&g, right, budget)?);
        Ok(lifted)
    }

    /// Newton's iteration for a monic factor h of f. Also gives the inverse of f/h modulo h, to half the precision.
    fn lift_one(
        &self,
        f: &Integral,
        local: &Residues,
        budget: &Budget,
    ) -> Result<(Integral, Integral), Stopped> {
        if self.exponent == 1 {
            let cofactor = PrimeField::divide(&f.image(local.field()), local, budget)?.quotient;
            let inverse = cofactor.inverse_modulo(local, budget)?.expect("the local factors are coprime");
            let integral = |s: &Residues| Scalar::new(Rationals, s.integers());
            return Ok((integral(local), integral(&inverse)));
        }
        let half = Self::new(self.prime, self.exponent.div_ceil(2));
        let (h, rough) = half.lift_one(&half.reduce(f), local, budget)?;
        let [cofactor, error] = self.divide(f, &h, budget)?;
        let times_modulo_h = |a: &Integral, b: &Integral| {
            half.divide(&a.times(b, budget)?, &h, budget).map(|[_, remainder]| remainder)
        };
        let two = Scalar::new(Rationals, vec![2.into()]);
        let inverse = times_modulo_h(&rough, &two.minus(&times_modulo_h(&half.reduce(&cofactor), &rough)?))?;
        let error = Scalar::new(Rationals, error.numbers().iter().map(|n| n / &half.modulus).collect());
        let correction = times_modulo_h(&error, &inverse)?.scaled(&half.modulus);
        Ok((self.reduce(&h.plus(&correction)), inverse))
    }
}
