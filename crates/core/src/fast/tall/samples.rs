//! A recorded run, repeated at every point of a grid side by side.

use super::grid::Grid;
use super::program::{Origin, Program, Reduction};
use proper_cover_algebra::cost;
use proper_cover_algebra::modular::kernels::{self, LANES, Lanes};
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{PolyOverScalars, PrimeField};

/// How many blocks of lanes go through the program together: enough to share an inversion, and few enough
/// to stay in the cache.
const BLOCKS: usize = 16;

/// A fraction in z that a run meets.
#[derive(Clone, Copy)]
pub struct Quantity {
    pub reduction: usize,
    /// Term 0 is the pivot. The others are those of the monic remainder.
    pub term: usize,
}

/// A quantity's value at each point.
pub type Values = Vec<u32>;

type Samples = (Vec<Values>, Vec<usize>);

/// Samples each quantity on a grid whose size is a multiple of [`LANES`]. Also lists the points at which a pivot
/// vanishes, whose samples mean nothing. `None` if the run does not go as recorded.
pub fn sample(
    field: PrimeField,
    program: &Program,
    inputs: &[PolyOverScalars<PrimeField>],
    grid: &Grid,
    quantities: &[Quantity],
    budget: &Budget,
) -> Result<Option<Samples>, Stopped> {
    let evaluate = |f: &PolyOverScalars<PrimeField>| {
        f.terms.iter().map(|(_, c)| grid.evaluate(c.numbers(), budget)).collect()
    };
    let inputs: Vec<Vec<Values>> = inputs.iter().map(evaluate).collect::<Result<_, _>>()?;
    let mut samples = vec![Vec::new(); quantities.len()];
    let mut lost = Vec::new();
    let needed = quantities.iter().map(|quantity| quantity.reduction + 1).max().unwrap_or(0);
    for first in (0..grid.size / LANES).step_by(BLOCKS) {
        let blocks = first..(first + BLOCKS).min(grid.size / LANES);
        let mut batch = Batch {
            field,
            lost: vec![[false; LANES]; blocks.len()],
            blocks,
            inputs: &inputs,
            remainders: Vec::new(),
        };
        for reduction in &program.reductions[..needed] {
            let terms = reduction.steps.iter().map(|step| 4 + step.columns.len()).sum::<usize>();
            budget.spend(cost::sampled_reduction(batch.blocks.len(), terms, reduction.width))?;
            let Some(remainder) = batch.reduce(reduction) else { return Ok(None) };
            batch.remainders.push(remainder);
        }
        lost.extend(
            (first * LANES..)
                .zip(batch.lost.as_flattened())
                .filter_map(|(point, &lost)| lost.then_some(point)),
        );
        for (values, &Quantity { reduction, term }) in samples.iter_mut().zip(quantities) {
            let blocks = batch.remainders[reduction].chunks(program.reductions[reduction].kept.len());
            values.extend(blocks.flat_map(|block| block[term]));
        }
    }
    Ok((8 * lost.len() <= grid.size).then_some((samples, lost)))
}

struct Batch<'a> {
    field: PrimeField,
    blocks: std::ops::Range<usize>,
    lost: Vec<[bool; LANES]>,
    /// By input and term.
    inputs: &'a [Vec<Values>],
    /// For each reduction, block after block: the pivot, then the monic remainder's tail.
    remainders: Vec<Vec<Lanes>>,
}

impl Batch<'_> {
    fn remainder(&self, reduction: usize, block: usize) -> &[Lanes] {
        let length = self.remainders[reduction].len() / self.blocks.len();
        &self.remainders[reduction][block * length..][..length]
    }

    fn reduce(&mut self, reduction: &Reduction) -> Option<Vec<Lanes>> {
        let field = self.field;
        let mut sums = vec![[0; LANES]; reduction.width];
        let mut remainder = Vec::with_capacity(self.blocks.len() * reduction.kept.len());
        for (block, place) in self.blocks.clone().enumerate() {
            match reduction.origin {
                Origin::Input(index) => {
                    let terms = self.inputs[index].iter().map(|values| values.as_chunks::<LANES>().0[place]);
                    sums.iter_mut().zip(terms).for_each(|(sum, lanes)| *sum = lanes.map(u64::from));
                }
                Origin::Remainder(index) => {
                    let terms = self.remainder(index, block);
                    sums.iter_mut().zip(terms).for_each(|(sum, lanes)| *sum = lanes.map(u64::from));
                    sums[0] = [1; LANES];
                }
            }
            for step in &reduction.steps {
                let factors = kernels::take(field, &mut sums[step.columns[0] as usize]);
                let tail = &self.remainder(step.reducer, block)[1..];
                kernels::subtract_rows(field, &mut sums, &factors, &step.columns[1..], tail);
            }
            remainder.extend(
                reduction.kept.iter().map(|&column| kernels::take(field, &mut sums[column as usize])),
            );
            let is_stray = |lanes: Lanes| {
                lanes != [0; LANES] && lanes.iter().zip(self.lost[block]).any(|(&c, lost)| c != 0 && !lost)
            };
            if sums.iter_mut().any(|sum| is_stray(kernels::take(field, sum))) {
                return None;
            }
        }

        let mut inverses: Vec<_> = remainder.iter().step_by(reduction.kept.len()).copied().collect();
        self.lost
            .as_flattened_mut()
            .iter_mut()
            .zip(inverses.as_flattened())
            .for_each(|(lost, &pivot)| *lost |= pivot == 0);
        field.invert_each(inverses.as_flattened_mut());
        for (block, inverses) in remainder.chunks_mut(reduction.kept.len()).zip(inverses) {
            for lanes in &mut block[1..] {
                *lanes = std::array::from_fn(|lane| field.mul(lanes[lane], inverses[lane]));
            }
        }
        Some(remainder)
    }
}
