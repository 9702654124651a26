//! Van Hoeij's recombination: lattice reduction finds which factors modulo pᵏ make up the true ones.
//!
//! Trying subsets instead takes exponential time on, say, the minimal polynomial of a sum of square roots.
//! For a true factor g, f·g′/g is integral and short, and it is the sum of the same for g's local factors.

use super::finite::Residues;
use super::hensel::{Integral, Precision};
use super::lattice;
use crate::budget::{Budget, Stopped};
use crate::integer::nearest_residue;
use crate::{Rationals, Scalar};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};
use std::collections::BTreeMap;

/// The irreducible factors of f, given coprime monic factors modulo a prime that no true factor splits.
pub fn recombine(f: &Integral, local: &[Residues], budget: &Budget) -> Result<Vec<Integral>, Stopped> {
    let prime = local[0].field().prime();
    // No coefficient of f·g′/g exceeds deg f times the sum of f's absolute values.
    let short_bits = f.height() + 2 * (u64::from(f.numbers().len().ilog2()) + 1);
    let mut knapsack = Knapsack::new(local.len());
    let mut window = 2 * local.len() as u64 + 32;
    loop {
        let exponent =
            ((short_bits + window) * 16).div_ceil(u64::from(u128::from(prime).saturating_pow(16).ilog2()));
        let precision = Precision::new(prime, exponent as u32);
        let lifted = precision.lift(f, local, budget)?;
        let mut derivatives = Vec::new();
        for factor in &lifted {
            let [cofactor, _] = precision.divide(f, factor, budget)?;
            derivatives.push(precision.times(&cofactor, &factor.derivative(), budget)?);
        }
        for power in (0..f.degree()).rev() {
            let leading_bits = |d: &Integral| {
                d.numbers().get(power).map_or_else(BigInt::zero, |n| (n << window) / &precision.modulus)
            };
            let column: Vec<_> = derivatives.iter().map(leading_bits).collect();
            if (knapsack.feed(&column, window, budget)? || power == 0)
                && let Some(classes) = knapsack.classes()
                && let Some(factors) = true_factors(f, &lifted, classes, &precision, budget)?
            {
                return Ok(factors);
            }
        }
        window *= 2;
    }
}

/// A lattice that holds, for each true factor, the vector with a 1 for each of its local factors.
struct Knapsack {
    /// The first `size` entries are scaled by `weight`, to match the rounding error in the others.
    rows: Vec<Vec<BigInt>>,
    size: usize,
    weight: BigInt,
}

impl Knapsack {
    fn new(size: usize) -> Self {
        let weight = BigInt::from(size + 1);
        let row = |i| (0..size).map(|j| if i == j { weight.clone() } else { BigInt::zero() }).collect();
        Self { rows: (0..size).map(row).collect(), size, weight }
    }

    /// Asks that a vector's sum over `column` be near 0 modulo 2^`window`. Returns whether that was news.
    fn feed(&mut self, column: &[BigInt], window: u64, budget: &Budget) -> Result<bool, Stopped> {
        let modulus = BigInt::one() << window;
        let sum =
            |row: &Vec<BigInt>| row.iter().zip(column).map(|(a, b)| a * b).sum::<BigInt>() / &self.weight;
        let sums: Vec<_> = self.rows.iter().map(|row| nearest_residue(&sum(row), &modulus)).collect();
        if sums.iter().all(|sum| sum.abs() <= &self.weight * &self.weight) {
            return Ok(false);
        }
        self.rows.iter_mut().zip(sums).for_each(|(row, sum)| row.push(sum));
        let length = self.rows[0].len();
        let mut wrap = vec![BigInt::zero(); length];
        wrap[length - 1] = modulus;
        self.rows.insert(0, wrap);
        // Each entry of a true factor's vector is at most the weight.
        lattice::keep_short(&mut self.rows, &(&self.weight * &self.weight * length), budget)?;
        Ok(true)
    }

    /// The groups of local factors that no vector tells apart, once there are few enough to be the true factors.
    fn classes(&self) -> Option<Vec<Vec<usize>>> {
        let mut classes = BTreeMap::<Vec<&BigInt>, Vec<usize>>::new();
        for i in 0..self.size {
            classes.entry(self.rows.iter().map(|row| &row[i]).collect()).or_default().push(i);
        }
        (classes.len() <= self.rows.len()).then(|| classes.into_values().collect())
    }
}

/// Every true factor is a union of classes, so if each class gives a divisor then those are irreducible.
fn true_factors(
    f: &Integral,
    lifted: &[Integral],
    mut classes: Vec<Vec<usize>>,
    precision: &Precision,
    budget: &Budget,
) -> Result<Option<Vec<Integral>>, Stopped> {
    classes.sort_by_key(|class| class.iter().map(|&i| lifted[i].degree()).sum::<usize>());
    classes.pop();
    let mut factors = Vec::new();
    let mut rest = f.clone();
    for class in classes {
        let lead = Scalar::new(Rationals, vec![rest.lead().clone()]);
        let product =
            class.iter().try_fold(lead, |product, &i| precision.times(&product, &lifted[i], budget))?;
        let factor = product.without_content();
        let Some(quotient) = rest.over(&factor, budget)? else { return Ok(None) };
        factors.push(factor);
        rest = quotient;
    }
    factors.push(rest);
    Ok(Some(factors))
}
