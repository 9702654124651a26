//! LLL reduction in exact integers (de Weger's form, where Gram determinants clear all fractions).
//!
//! A vector that uses the last row is at least as long as that row's orthogonal part. So trailing rows whose
//! orthogonal parts pass the bound can be dropped.

use crate::budget::{Budget, Stopped};
use crate::cost;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

/// Reduces independent rows, and drops those that no vector of squared length at most `bound` needs.
pub fn keep_short(rows: &mut Vec<Vec<BigInt>>, bound: &BigInt, budget: &Budget) -> Result<(), Stopped> {
    let mut basis = Basis::new(rows, budget)?;
    let mut k = 1;
    while k < basis.rows.len() {
        budget.spend(cost::lattice_step(basis.rows.len(), basis.gram[k].bits()))?;
        basis.shorten(k, k - 1);
        if basis.out_of_order(k) {
            basis.swap(k);
            k = (k - 1).max(1);
        } else {
            (0..k - 1).rev().for_each(|earlier| basis.shorten(k, earlier));
            k += 1;
        }
    }
    let needed = basis.gram.windows(2).rposition(|pair| pair[1] <= bound * &pair[0]);
    rows.truncate(needed.map_or(0, |last| last + 1));
    Ok(())
}

/// Rows with their Gram–Schmidt data, cleared of fractions.
struct Basis<'a> {
    rows: &'a mut [Vec<BigInt>],
    /// The Gram determinant of the first i rows.
    gram: Vec<BigInt>,
    /// For j < i, `gram[j + 1]` times row i's coordinate along the j-th orthogonal vector.
    along: Vec<Vec<BigInt>>,
}

impl<'a> Basis<'a> {
    fn new(rows: &'a mut [Vec<BigInt>], budget: &Budget) -> Result<Self, Stopped> {
        let mut gram = vec![BigInt::one()];
        let mut along: Vec<Vec<BigInt>> = Vec::new();
        for (i, row) in rows.iter().enumerate() {
            budget.spend(cost::gram_row(i, gram[i].bits()))?;
            let mut own: Vec<BigInt> = Vec::new();
            for (j, other) in rows[..=i].iter().enumerate() {
                let mut entry: BigInt = row.iter().zip(other).map(|(a, b)| a * b).sum();
                for (l, theirs) in along.get(j).unwrap_or(&own).iter().enumerate() {
                    entry = (&gram[l + 1] * entry - &own[l] * theirs) / &gram[l];
                }
                own.push(entry);
            }
            gram.extend(own.pop());
            along.push(own);
        }
        Ok(Self { rows, gram, along })
    }

    /// Takes the nearest multiple of an earlier row off row k.
    fn shorten(&mut self, k: usize, earlier: usize) {
        let unit = &self.gram[earlier + 1];
        if self.along[k][earlier].bits() + 1 < unit.bits() {
            return;
        }
        let times = (&self.along[k][earlier] + (unit >> 1u8)).div_floor(unit);
        if times.is_zero() {
            return;
        }
        self.along[k][earlier] -= &times * unit;
        for table in [&mut *self.rows, &mut self.along] {
            let (before, from_k) = table.split_at_mut(k);
            from_k[0].iter_mut().zip(&before[earlier]).for_each(|(a, b)| *a -= &times * b);
        }
    }

    /// What `gram[k]` would be with rows k − 1 and k exchanged.
    fn swapped_gram(&self, k: usize) -> BigInt {
        (&self.gram[k - 1] * &self.gram[k + 1] + self.along[k][k - 1].pow(2)) / &self.gram[k]
    }

    /// Lovász's condition, with the factor 3/4.
    fn out_of_order(&self, k: usize) -> bool {
        self.swapped_gram(k) * 4u8 < &self.gram[k] * 3u8
    }

    fn swap(&mut self, k: usize) {
        let swapped = self.swapped_gram(k);
        let between = self.along[k].pop().unwrap_or_default();
        for later in &mut self.along[k + 1..] {
            let old = later[k].clone();
            later[k] = (&self.gram[k + 1] * &later[k - 1] - &between * &old) / &self.gram[k];
            later[k - 1] = (&swapped * old + &between * &later[k]) / &self.gram[k + 1];
        }
        self.rows.swap(k - 1, k);
        self.along.swap(k - 1, k);
        self.along[k].push(between);
        self.gram[k] = swapped;
    }
}
