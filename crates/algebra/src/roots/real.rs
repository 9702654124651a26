//! Exact isolation of real roots, by Descartes' rule of signs and bisection (Collins and Akritas).
//!
//! The roots of f in (0, 1) are the positive ones of (x + 1)ⁿ·f(1/(x + 1)). Its changes of sign exceed their number
//! by an even amount, so 0 or 1 change settles an interval. For a squarefree f, halving gets there in the end.

use crate::budget::{Budget, Stopped};
use crate::cost;
use num_bigint::{BigInt, Sign};
use num_traits::{ToPrimitive, Zero};

/// The only root strictly between `low`/2^`scale` and `high`/2^`scale`, or that number when they are equal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RealRoot {
    pub low: BigInt,
    pub high: BigInt,
    pub scale: u64,
    /// The polynomial's sign between `low` and the root.
    sign_below: Sign,
}

/// The real roots of a squarefree polynomial, given constant term first, in ascending order.
pub fn real_roots(squarefree: &[BigInt], budget: &Budget) -> Result<Vec<RealRoot>, Stopped> {
    let mirrored: Vec<_> =
        squarefree.iter().enumerate().map(|(power, c)| if power % 2 == 1 { -c } else { c.clone() }).collect();
    let negative = roots_from_zero(&mirrored, budget)?.into_iter().rev().filter(|root| !root.high.is_zero());
    let negative = negative.map(|RealRoot { low, high, scale, sign_below }| RealRoot {
        low: -high,
        high: -low,
        scale,
        sign_below: -sign_below,
    });
    Ok(negative.chain(roots_from_zero(squarefree, budget)?).collect())
}

fn roots_from_zero(polynomial: &[BigInt], budget: &Budget) -> Result<Vec<RealRoot>, Stopped> {
    let mut roots = Vec::new();
    if polynomial.len() < 2 {
        return Ok(roots);
    }
    let bound = root_bound(polynomial);
    let unit: Vec<_> = (0u64..).zip(polynomial).map(|(power, c)| c << (power * bound)).collect();
    // The roots of each `part` in [0, 1) stand for ours in [cell, cell + 1) · 2^(bound − scale).
    let mut cells = vec![(unit, BigInt::zero(), 0)];
    while let Some((mut part, cell, scale)) = cells.pop() {
        let low: BigInt = &cell << bound;
        if part[0].is_zero() {
            roots.push(RealRoot { low: low.clone(), high: low.clone(), scale, sign_below: Sign::NoSign });
            part.remove(0);
        }
        match sign_changes(&shifted(part.iter().rev().cloned().collect(), budget)?) {
            0 => {}
            1 => roots.push(RealRoot { low, high: (cell + 1) << bound, scale, sign_below: part[0].sign() }),
            _ => {
                let degree = part.len() - 1;
                let left: Vec<_> = part.iter().enumerate().map(|(power, c)| c << (degree - power)).collect();
                cells.push((shifted(left.clone(), budget)?, &cell * 2 + 1, scale + 1));
                cells.push((left, cell * 2, scale + 1));
            }
        }
    }
    Ok(roots)
}

/// Every root is less than 2 to this power in absolute value, by Fujiwara's bound.
fn root_bound(polynomial: &[BigInt]) -> u64 {
    let lead = polynomial[polynomial.len() - 1].bits();
    let below = (1u64..).zip(polynomial.iter().rev().skip(1));
    below.map(|(gap, c)| (c.bits() + 1).saturating_sub(lead).div_ceil(gap)).max().unwrap_or(0) + 1
}

/// f(x + 1).
fn shifted(mut f: Vec<BigInt>, budget: &Budget) -> Result<Vec<BigInt>, Stopped> {
    let words = f.iter().map(|c| c.bits() / 64 + 8).sum::<u64>();
    for done in 0..f.len() {
        budget.spend(words)?;
        for index in (done + 1..f.len()).rev() {
            let (lower, upper) = f.split_at_mut(index);
            lower[index - 1] += &upper[0];
        }
    }
    Ok(f)
}

fn sign_changes(f: &[BigInt]) -> usize {
    let signs: Vec<_> = f.iter().map(BigInt::sign).filter(|&sign| sign != Sign::NoSign).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

/// f(`numerator`/2^`scale`), times 2^(`scale`·`degree`) so that it is an integer. `degree` is at least f's.
pub fn scaled_value(f: &[BigInt], degree: usize, numerator: &BigInt, scale: u64) -> BigInt {
    let terms = f.iter().enumerate().rev();
    terms.fold(BigInt::zero(), |sum, (power, c)| sum * numerator + (c << ((degree - power) as u64 * scale)))
}

impl RealRoot {
    /// Bisects until the interval is at most 2^−`bits` wide. `polynomial` is the one that was isolated.
    pub fn refine(&mut self, polynomial: &[BigInt], bits: u64, budget: &Budget) -> Result<(), Stopped> {
        let (degree, height) = (polynomial.len() - 1, polynomial.iter().map(BigInt::bits).max().unwrap_or(0));
        while self.low != self.high && (&self.high - &self.low).bits() + bits > self.scale + 1 {
            let middle = &self.low + &self.high;
            let length = (height + degree as u64 * middle.bits().max(self.scale)) / 64;
            budget.spend(cost::bisection(degree, length, middle.bits()))?;
            self.scale += 1;
            (self.low, self.high) = match scaled_value(polynomial, degree, &middle, self.scale).sign() {
                Sign::NoSign => (middle.clone(), middle),
                sign if sign == self.sign_below => (middle, &self.high * 2),
                _ => (&self.low * 2, middle),
            };
        }
        Ok(())
    }

    /// The middle of the interval.
    pub fn to_f64(&self) -> f64 {
        let sum = &self.low + &self.high;
        let dropped = sum.bits().saturating_sub(64);
        let exponent = (dropped as i64 - self.scale as i64 - 1).clamp(-2000, 2000) as i32;
        (sum >> dropped).to_f64().unwrap_or(0.0) * 2f64.powi(exponent)
    }
}

/// The real roots of a squarefree polynomial in ascending order, each to within 2^−`bits`.
pub fn approximate_roots(squarefree: &[BigInt], bits: u64, budget: &Budget) -> Result<Vec<f64>, Stopped> {
    let roots = real_roots(squarefree, budget)?.into_iter();
    roots.map(|mut root| root.refine(squarefree, bits, budget).map(|()| root.to_f64())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Rationals, Scalar};
    use proper_cover_property::for_all;

    fn scalar(numbers: &[i64]) -> Scalar<Rationals> {
        Scalar::new(Rationals, numbers.iter().map(|&n| n.into()).collect())
    }

    #[test]
    fn finds_planted_roots_and_no_others() {
        let budget = Budget::unlimited();
        for_all(300, |draw| {
            let denominator = draw.i64(1..9);
            let mut planted: Vec<_> = (0..draw.usize(0..7)).map(|_| draw.i64(-20..20)).collect();
            planted.sort_unstable();
            planted.dedup();
            let complex = scalar(&[draw.i64(1..9), 1, draw.i64(1..9)]);
            let f =
                planted.iter().fold(complex, |f, &n| f.times(&scalar(&[-n, denominator]), &budget).unwrap());
            let found = approximate_roots(f.numbers(), 40, &budget).unwrap();
            assert_eq!(found.len(), planted.len(), "{f:?}");
            for (root, n) in found.iter().zip(planted) {
                assert!((root - n as f64 / denominator as f64).abs() < 1e-11, "{f:?}");
            }
        });
    }

    #[test]
    fn separates_the_close_roots_of_a_mignotte_polynomial() {
        // z^20 − 2(100z − 1)² has two roots within 10^−21 of each other.
        let mut numbers = vec![0; 21];
        (numbers[0], numbers[1], numbers[2], numbers[20]) = (-2, 400, -20000, 1);
        assert_eq!(real_roots(scalar(&numbers).numbers(), &Budget::unlimited()).unwrap().len(), 4);
    }
}
