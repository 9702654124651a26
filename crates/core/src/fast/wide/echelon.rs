//! Gaussian elimination on dense rows, one at a time.

use proper_cover_algebra::PrimeField;
use proper_cover_algebra::cost;
use proper_cover_algebra::modular::{dense, kernels};
use proper_cover_algebra::{Budget, Stopped};

/// A row that is zero before column `lead` and 1 there.
pub struct Pivot {
    pub lead: usize,
    /// From `lead` on.
    pub entries: Vec<u32>,
    /// What the reduced row was multiplied by.
    scale: u32,
    /// The multiples of the earlier pivots that were added to it.
    added: Vec<u32>,
}

pub struct Echelon {
    field: PrimeField,
    /// Each is zero in the leading columns of those before it.
    pivots: Vec<Pivot>,
}

/// The multiples of the pivots that, added to a row, leave zero.
pub struct Dependence(Vec<u32>);

impl Echelon {
    pub fn new(field: PrimeField) -> Self {
        Self { field, pivots: Vec::new() }
    }

    /// Keeps the row unless it depends on those kept before.
    pub fn insert(&mut self, mut row: Vec<u32>, budget: &Budget) -> Result<Option<Dependence>, Stopped> {
        budget.spend(cost::elimination(self.pivots.len(), row.len()))?;
        let added = self.pivots.iter().map(|pivot| eliminate(self.field, &mut row, 0, pivot)).collect();
        let Some(lead) = row.iter().position(|&c| c != 0) else { return Ok(Some(Dependence(added))) };
        let scale = self.field.inverse(row[lead]);
        self.pivots.push(Pivot {
            lead,
            entries: dense::scaled(self.field, &row[lead..], scale),
            scale,
            added,
        });
        Ok(None)
    }

    /// The same dependence on the kept rows as they were inserted.
    pub fn relation(
        &self,
        Dependence(mut multiples): Dependence,
        budget: &Budget,
    ) -> Result<Vec<u32>, Stopped> {
        budget.spend(cost::elimination(multiples.len(), multiples.len()))?;
        for (i, pivot) in self.pivots[..multiples.len()].iter().enumerate().rev() {
            let multiple = self.field.mul(multiples[i], pivot.scale);
            multiples[i] = multiple;
            kernels::add_multiple(self.field, &mut multiples, multiple, &pivot.added);
        }
        Ok(multiples)
    }

    /// The pivots in the order of insertion, each zero in the leading columns of all the others.
    pub fn reduced(mut self, budget: &Budget) -> Result<Vec<Pivot>, Stopped> {
        for i in (1..self.pivots.len()).rev() {
            let (earlier, later) = self.pivots.split_at_mut(i);
            budget.spend(cost::elimination(i, later[0].entries.len()))?;
            for row in earlier.iter_mut().filter(|row| row.lead < later[0].lead) {
                eliminate(self.field, &mut row.entries, row.lead, &later[0]);
            }
        }
        Ok(self.pivots)
    }
}

/// Clears the pivot's column in a row that starts at column `start`. Returns the multiple that was added.
fn eliminate(field: PrimeField, row: &mut [u32], start: usize, pivot: &Pivot) -> u32 {
    let row = &mut row[pivot.lead - start..];
    let multiple = field.neg(row[0]);
    if multiple != 0 {
        kernels::add_multiple(field, row, multiple, &pivot.entries);
    }
    multiple
}
