//! For two variables over Q: the real curves of the inputs, and the real roots of the pre-eliminant.
//!
//! Each curve is cut by vertical lines, on which its points are isolated exactly. So repeated components and
//! curves that touch without crossing are drawn too, which a search for sign changes would miss.

use super::trace::{Trace, integers};
use num_bigint::BigInt;
use proper_cover_algebra::cost;
use proper_cover_algebra::roots::{approximate_roots, scaled_value};
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{PolyOverScalars, Polynomial, Rationals, Scalar, squarefree_parts};
use serde::Serialize;

const MOST_CURVES: usize = 6;
const COLUMNS: i64 = 192;
/// How often the gap between two columns is halved around a point where branches begin or end.
const HALVINGS: u32 = 14;
/// Columns stand at multiples of 2^−SCALE.
const SCALE: u64 = 32;
/// Roots farther out than this are not drawn.
const REACH: f64 = 1e6;

/// Points are (parameter, main variable).
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Plot {
    /// The names of the horizontal and the vertical axis.
    pub axes: [String; 2],
    pub ranges: [[f64; 2]; 2],
    pub curves: Vec<Curve>,
    /// How many inputs are not drawn.
    pub omitted: usize,
    pub roots: Vec<PlotRoot>,
    /// Where a leading coefficient in the first run's G vanishes, with that element's number.
    pub vanishing: Vec<(f64, u32)>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Curve {
    /// The input's index.
    pub input: usize,
    pub branches: Vec<Vec<[f64; 2]>>,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct PlotRoot {
    /// The id of its factor on the bar.
    pub factor: usize,
    pub at: f64,
}

fn distinct_roots(scalar: &Scalar<Rationals>, budget: &Budget) -> Result<Vec<f64>, Stopped> {
    let mut roots = Vec::new();
    if !scalar.is_zero() {
        for (part, _) in squarefree_parts(scalar, budget)? {
            roots.extend(approximate_roots(part.numbers(), 24, budget)?);
        }
    }
    roots.sort_by(f64::total_cmp);
    Ok(roots)
}

/// A curve without its vertical lines, as a coefficient in Q\[z\] for each power of the main variable.
struct Sweep<'a> {
    coefficients: Vec<Scalar<Rationals>>,
    budget: &'a Budget<'a>,
}

/// A vertical line, and the heights at which the curve meets it.
#[derive(Clone)]
struct Column {
    at: i64,
    heights: Vec<f64>,
}

fn real(column: i64) -> f64 {
    column as f64 / (1u64 << SCALE) as f64
}

fn dyadic(z: f64) -> i64 {
    (z * (1u64 << SCALE) as f64) as i64
}

impl Sweep<'_> {
    fn column(&self, at: i64) -> Result<Column, Stopped> {
        let degree = self.coefficients.iter().map(Scalar::degree).max().unwrap_or(0);
        self.budget.spend(cost::curve_slice(self.coefficients.len(), degree))?;
        let values =
            self.coefficients.iter().map(|c| scaled_value(c.numbers(), degree, &BigInt::from(at), SCALE));
        Ok(Column { at, heights: distinct_roots(&Scalar::new(Rationals, values.collect()), self.budget)? })
    }

    /// Adds columns up to `right`, closing in on each place where the number of branches changes.
    fn approach(&self, columns: &mut Vec<Column>, right: Column, halvings: u32) -> Result<(), Stopped> {
        match columns.last() {
            Some(left) if halvings > 0 && left.heights.len() != right.heights.len() => {
                let middle = self.column((left.at + right.at) / 2)?;
                self.approach(columns, middle, halvings - 1)?;
                self.approach(columns, right, halvings - 1)
            }
            _ => {
                columns.push(right);
                Ok(())
            }
        }
    }

    /// The branches over an interval in which the leading coefficient has no root.
    fn branches(&self, [from, to]: [f64; 2], spacing: f64) -> Result<Vec<Vec<[f64; 2]>>, Stopped> {
        let count = ((to - from) / spacing).ceil().max(2.0) as i64;
        let (from, to) = (dyadic(from + spacing / 256.0), dyadic(to - spacing / 256.0));
        let mut columns = Vec::new();
        for index in (0..=count).filter(|_| from < to) {
            self.approach(&mut columns, self.column(from + (to - from) / count * index)?, HALVINGS)?;
        }
        let stretches = columns.chunk_by(|a, b| a.heights.len() == b.heights.len());
        let branches = stretches.flat_map(|stretch| {
            let branch = |index: usize| {
                stretch
                    .iter()
                    .map(|column| [real(column.at), column.heights[index].clamp(-REACH, REACH)])
                    .collect()
            };
            (0..stretch[0].heights.len()).map(branch)
        });
        Ok(branches.collect())
    }
}

fn branches(
    trace: &Trace,
    input: &Polynomial,
    [left, right]: [f64; 2],
    budget: &Budget,
) -> Result<Vec<Vec<[f64; 2]>>, Stopped> {
    let grouped = PolyOverScalars::from_polynomial(Rationals, input, trace.system.order.into());
    let content = grouped.terms.iter().try_fold(Scalar::zero(Rationals), |gcd, (_, c)| gcd.gcd(c, budget))?;
    let mut coefficients = vec![Scalar::zero(Rationals); grouped.lm().exponents()[0] as usize + 1];
    for (monomial, coefficient) in &grouped.terms {
        coefficients[monomial.exponents()[0] as usize] =
            coefficient.over(&content, budget)?.expect("a gcd divides");
    }
    let poles = distinct_roots(&coefficients[coefficients.len() - 1], budget)?;
    let cuts: Vec<_> = [left]
        .into_iter()
        .chain(poles.into_iter().filter(|&z| left < z && z < right))
        .chain([right])
        .collect();

    let mut branches: Vec<_> =
        distinct_roots(&content, budget)?.into_iter().map(|z| vec![[z, -REACH], [z, REACH]]).collect();
    let sweep = Sweep { coefficients, budget };
    for interval in cuts.windows(2) {
        branches.extend(sweep.branches([interval[0], interval[1]], (right - left) / COLUMNS as f64)?);
    }
    Ok(branches)
}

/// A range that holds 0 and the values, with a margin.
fn range_around(values: impl Iterator<Item = f64>) -> [f64; 2] {
    let [low, high] = values.fold([0f64, 0f64], |[low, high], value| [low.min(value), high.max(value)]);
    let margin = if high > low { (high - low) * 0.3 } else { 2.0 };
    let margin = margin.max((3.0 - (high - low)) / 2.0);
    [low - margin, high + margin]
}

/// The heights worth showing: those of the curves at the roots, where the solutions are. Poles are left out.
fn height_range(curves: &[Curve], roots: &[PlotRoot], [left, right]: [f64; 2]) -> [f64; 2] {
    let near = (right - left) / COLUMNS as f64;
    let points = || curves.iter().flat_map(|curve| curve.branches.iter().flatten());
    let mut sizes: Vec<_> = points().map(|[_, y]| y.abs()).filter(|&y| y < REACH).collect();
    sizes.sort_by(f64::total_cmp);
    let usual = sizes.get(sizes.len() * 3 / 4).map_or(1.0, |&size| size.max(1.0));
    let at_roots =
        points().filter(|[z, _]| roots.is_empty() || roots.iter().any(|root| (root.at - z).abs() <= near));
    range_around(at_roots.map(|&[_, y]| y).filter(|y| y.abs() <= 3.0 * usual))
}

impl Trace {
    /// The plot, if the system has two variables over Q. It is complete once the first run is recorded.
    pub fn plot(&self, budget: &Budget) -> Result<Option<Plot>, Stopped> {
        let ([main, parameter], 0, Some(first)) =
            (&self.system.variables[..], self.system.characteristic, self.runs.first())
        else {
            return Ok(None);
        };
        let mut atoms: Vec<_> = first
            .entry
            .gcds
            .iter()
            .filter_map(|gcd| self.powers(gcd.entry))
            .flatten()
            .map(|power| power.0)
            .collect();
        atoms.sort_unstable();
        atoms.dedup();
        let (mut roots, mut vanishing) = (Vec::new(), Vec::new());
        for factor in atoms {
            let atom = Scalar::from_integers(Rationals, &self.primes.integers(factor));
            let found: Vec<_> =
                distinct_roots(&atom, budget)?.into_iter().filter(|at| at.abs() < REACH).collect();
            roots.extend(found.iter().map(|&at| PlotRoot { factor, at }));
            for (id, g) in (0..).zip(&first.entry.elements) {
                let lead = integers(self.machine.value(g.entry.polynomial));
                if self.primes.divides(atom.numbers(), &lead, budget)? {
                    vanishing.extend(found.iter().map(|&at| (at, id)));
                    break;
                }
            }
        }
        let across = range_around(roots.iter().map(|root| root.at));
        let inputs: Vec<_> =
            self.system.polynomials.iter().enumerate().filter(|(_, input)| !input.is_zero()).collect();
        let curves = inputs.iter().take(MOST_CURVES).map(|&(input, polynomial)| {
            Ok(Curve { input, branches: branches(self, polynomial, across, budget)? })
        });
        let curves: Vec<_> = curves.collect::<Result<_, _>>()?;
        let [low, high] = height_range(&curves, &roots, across);
        // Where a leading coefficient vanishes, curves leave for infinity, up or down: leave room to see that.
        let far = 1.6 * high.max(-low);
        Ok(Some(Plot {
            axes: [parameter.clone(), main.clone()],
            ranges: [across, if vanishing.is_empty() { [low, high] } else { [-far, far] }],
            omitted: inputs.len() - curves.len(),
            curves,
            roots,
            vanishing,
        }))
    }
}
