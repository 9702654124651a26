//! The monomials of one matrix, numbered as they are met.
//!
//! Finding them is most of the work when the rows are few. The table of all monomials soon outgrows the processor's
//! cache, so a matrix keeps a small one of its own, from a product's packed key straight to its column.

use super::matrix::Multiple;
use super::monomials::{Id, Monomials, scatter};
use proper_cover_algebra::{Budget, Stopped, cost};

/// A multiple of a polynomial: the column of each of its terms, from the leading one down.
pub struct Row {
    pub polynomial: u32,
    pub columns: Vec<u32>,
}

#[derive(Default)]
pub struct Columns {
    pub met: Vec<Id>,
    /// By monomial: one more than its column, or 0.
    numbers: Vec<u32>,
    /// Keys with such numbers. Open addressing, at most half full.
    by_key: Vec<(u64, u32)>,
}

impl Columns {
    pub fn row(
        &mut self,
        (polynomial, multiplier): Multiple,
        skipped: usize,
        supports: &[Vec<Id>],
        monomials: &mut Monomials,
        budget: &Budget,
    ) -> Result<Row, Stopped> {
        let support = &supports[polynomial as usize][skipped..];
        budget.spend(cost::matrix_row(support.len(), monomials.variables()))?;
        self.numbers.resize(monomials.count() + support.len(), 0);
        self.make_room(support.len());
        let mut columns = Vec::with_capacity(support.len());
        for &m in support {
            let number = match monomials.packed_product(m, multiplier) {
                None => self.number(monomials.product(m, multiplier)),
                Some(key) => {
                    let place = self.place(key);
                    if self.by_key[place].1 == 0 {
                        self.by_key[place] = (key, self.number(monomials.product(m, multiplier)));
                    }
                    self.by_key[place].1
                }
            };
            columns.push(number - 1);
        }
        Ok(Row { polynomial, columns })
    }

    fn number(&mut self, m: Id) -> u32 {
        let number = &mut self.numbers[m as usize];
        if *number == 0 {
            self.met.push(m);
            *number = self.met.len() as u32;
        }
        *number
    }

    /// Where the key is, or would go.
    #[inline]
    fn place(&self, key: u64) -> usize {
        let wrap = self.by_key.len() - 1;
        let mut place = scatter(key) & wrap;
        while self.by_key[place].0 != key && self.by_key[place].1 != 0 {
            place = (place + 1) & wrap;
        }
        place
    }

    fn make_room(&mut self, more: usize) {
        if self.by_key.len() < 4 * self.met.len() + 2 * more {
            let larger = vec![(0, 0); (8 * self.met.len() + 4 * more).next_power_of_two()];
            for entry in std::mem::replace(&mut self.by_key, larger).into_iter().filter(|entry| entry.1 != 0)
            {
                let place = self.place(entry.0);
                self.by_key[place] = entry;
            }
        }
    }
}
