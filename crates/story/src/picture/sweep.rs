//! The real points of a plane curve, as lines to draw.
//!
//! The curve is cut by vertical lines, on which its points are isolated exactly. So repeated components and curves
//! that touch without crossing are drawn too, which a search for sign changes would miss. Between two lines with
//! equally many points, the i-th from below is joined to the i-th; elsewhere the gap is halved.

use num_bigint::BigInt;
use proper_cover_algebra::cost;
use proper_cover_algebra::roots::{approximate_roots, scaled_value};
use proper_cover_algebra::{Budget, Order, Stopped};
use proper_cover_algebra::{PolyOverScalars, Polynomial, Rationals, Scalar, squarefree_parts};

type Integral = Scalar<Rationals>;

/// Points to join, each as (across, up).
pub type Branch = Vec<[f64; 2]>;

/// Where to look at a curve, and how closely.
#[derive(Clone, Copy)]
pub struct Lens {
    pub across: [f64; 2],
    /// Branches are cut off outside these heights.
    pub up: [f64; 2],
    pub columns: u32,
    /// How often the gap between two columns is halved around a point where branches begin or end.
    pub halvings: u32,
    /// A gap is also halved, a few times, while a branch rises by more than this across it.
    pub rise: f64,
    /// Heights are right to within 2^−`bits`.
    pub bits: u64,
}

/// The halvings that only make a branch smoother.
const SMOOTHINGS: u32 = 5;

/// Ascending, each to within 2^−`bits`. There are none for the zero polynomial.
pub fn distinct_roots(scalar: &Integral, bits: u64, budget: &Budget) -> Result<Vec<f64>, Stopped> {
    let mut roots = Vec::new();
    if !scalar.is_zero() {
        for (part, _) in squarefree_parts(scalar, budget)? {
            roots.extend(approximate_roots(part.numbers(), bits, budget)?);
        }
    }
    roots.sort_by(f64::total_cmp);
    Ok(roots)
}

/// How many bits after the point it takes to tell 2^`bits` places apart in a length.
pub fn bits_within(length: f64, bits: u32) -> u64 {
    (f64::from(bits) - length.log2().floor()).max(0.0) as u64
}

/// A polynomial as its vertical lines, and a coefficient for each power of the height in the rest.
struct Sliced {
    lines: Integral,
    coefficients: Vec<Integral>,
}

impl Sliced {
    fn new(f: &Polynomial, budget: &Budget) -> Result<Self, Stopped> {
        let grouped = PolyOverScalars::from_polynomial(Rationals, f, Order::Lex.into());
        let lines =
            grouped.terms.iter().try_fold(Scalar::zero(Rationals), |gcd, (_, c)| gcd.gcd(c, budget))?;
        let mut coefficients = vec![Scalar::zero(Rationals); grouped.lm().exponents()[0] as usize + 1];
        for (monomial, coefficient) in &grouped.terms {
            coefficients[monomial.exponents()[0] as usize] =
                coefficient.over(&lines, budget)?.expect("a gcd divides");
        }
        Ok(Self { lines, coefficients })
    }

    /// A multiple of the polynomial in the height that is left at `at`/2^`scale`.
    fn at(&self, at: i128, scale: u64, budget: &Budget) -> Result<Integral, Stopped> {
        let degree = self.coefficients.iter().map(Scalar::degree).max().unwrap_or(0);
        budget.spend(cost::curve_slice(self.coefficients.len(), degree))?;
        let at = BigInt::from(at);
        let values = self.coefficients.iter().map(|c| scaled_value(c.numbers(), degree, &at, scale));
        Ok(Scalar::new(Rationals, values.collect()))
    }
}

struct Sweep<'a> {
    curve: Sliced,
    /// Only what these have in common with the curve is drawn.
    shared: Vec<Sliced>,
    excluded: Vec<Sliced>,
    lens: Lens,
    /// Columns stand at multiples of 2^−`scale`.
    scale: u64,
    budget: &'a Budget<'a>,
}

/// A vertical line, and the heights at which the curve meets it.
struct Column {
    at: i128,
    heights: Vec<f64>,
}

impl Sweep<'_> {
    fn unit(&self) -> f64 {
        (self.scale as f64).exp2()
    }

    fn column(&self, at: i128) -> Result<Column, Stopped> {
        let mut slice = self.curve.at(at, self.scale, self.budget)?;
        for other in &self.shared {
            slice = slice.gcd(&other.at(at, self.scale, self.budget)?, self.budget)?;
        }
        for other in &self.excluded {
            slice = slice.coprime_part(&other.at(at, self.scale, self.budget)?, self.budget)?;
        }
        Ok(Column { at, heights: distinct_roots(&slice, self.lens.bits, self.budget)? })
    }

    /// Whether straight lines between two columns would show: a branch is steep, or two are about to cross.
    fn is_rough(&self, left: &[f64], right: &[f64]) -> bool {
        let ([low, high], rise) = (self.lens.up, self.lens.rise);
        let in_sight = |&i: &usize| left[i].max(right[i]) > low && left[i].min(right[i]) < high;
        (0..left.len()).filter(in_sight).any(|i| {
            let gaps = [left, right].map(|heights| heights.get(i + 1).map_or(0.0, |next| next - heights[i]));
            let closing = (gaps[0] - gaps[1]).abs();
            (left[i] - right[i]).abs() > rise || closing > rise / 32.0 && gaps[0].min(gaps[1]) < 2.0 * closing
        })
    }

    /// Adds columns up to `right`, closing in on each place where the number of branches changes.
    fn approach(&self, columns: &mut Vec<Column>, right: Column, depth: u32) -> Result<(), Stopped> {
        let halve = |left: &&Column| match left.heights.len() == right.heights.len() {
            true => depth < SMOOTHINGS && self.is_rough(&left.heights, &right.heights),
            false => depth < self.lens.halvings,
        };
        let Some(left) = columns.last().filter(halve) else {
            columns.push(right);
            return Ok(());
        };
        let middle = self.column((left.at + right.at) / 2)?;
        self.approach(columns, middle, depth + 1)?;
        self.approach(columns, right, depth + 1)
    }

    /// The branches over an interval in which the leading coefficient has no root.
    fn branches(&self, [from, to]: [f64; 2], spacing: f64) -> Result<Vec<Branch>, Stopped> {
        let count = ((to - from) / spacing).ceil().max(2.0) as i128;
        let [from, to] = [from + spacing / 256.0, to - spacing / 256.0].map(|z| (z * self.unit()) as i128);
        let mut columns = Vec::new();
        for index in (0..=count).filter(|_| from < to) {
            self.approach(&mut columns, self.column(from + (to - from) / count * index)?, 0)?;
        }
        let mut branches = Vec::new();
        for stretch in columns.chunk_by(|a, b| a.heights.len() == b.heights.len()) {
            for index in 0..stretch[0].heights.len() {
                let points =
                    stretch.iter().map(|column| [column.at as f64 / self.unit(), column.heights[index]]);
                branches.extend(clipped(points, self.lens.up));
            }
        }
        Ok(branches)
    }
}

/// The pieces of a line that lie between two heights.
fn clipped(points: impl Iterator<Item = [f64; 2]>, [low, high]: [f64; 2]) -> Vec<Branch> {
    let mut pieces = vec![Vec::new()];
    let mut last: Option<[f64; 2]> = None;
    for [x, y] in points.map(|[x, y]| [x, y.clamp(-1e300, 1e300)]) {
        let piece = pieces.last_mut().expect("there is one from the start");
        if let Some([from_x, from_y]) = last {
            let edges = if from_y < y { [low, high] } else { [high, low] };
            let crossed = edges.into_iter().filter(|&edge| from_y.min(y) < edge && edge < from_y.max(y));
            piece.extend(crossed.map(|edge| [from_x + (x - from_x) * (edge - from_y) / (y - from_y), edge]));
        }
        if (low..=high).contains(&y) {
            piece.push([x, y]);
        } else if !piece.is_empty() {
            pieces.push(Vec::new());
        }
        last = Some([x, y]);
    }
    pieces.retain(|piece| !piece.is_empty());
    pieces
}

/// The components of f = 0 on which all of `shared` vanish, and none of `excluded`. Vertical lines come first.
///
/// The polynomials are not zero. Their first variable is the height, and their second runs across.
pub fn branches(
    f: &Polynomial,
    [shared, excluded]: [&[Polynomial]; 2],
    lens: Lens,
    budget: &Budget,
) -> Result<Vec<Branch>, Stopped> {
    let [left, right] = lens.across;
    let spacing = (right - left) / f64::from(lens.columns);
    let scale = bits_within(spacing, lens.halvings + 12);
    let between = |scalar: &Integral| {
        distinct_roots(scalar, scale, budget)
            .map(|roots| roots.into_iter().filter(|&z| left < z && z < right))
    };

    let curve = Sliced::new(f, budget)?;
    let sliced =
        |all: &[Polynomial]| all.iter().map(|g| Sliced::new(g, budget)).collect::<Result<Vec<_>, _>>();
    let (shared, excluded) = (sliced(shared)?, sliced(excluded)?);
    let lines = shared.iter().try_fold(curve.lines.clone(), |lines, g| lines.gcd(&g.lines, budget))?;
    let lines = excluded.iter().try_fold(lines, |lines, g| lines.coprime_part(&g.lines, budget))?;
    let mut branches: Vec<_> = between(&lines)?.map(|z| lens.up.map(|y| [z, y]).to_vec()).collect();

    let poles = between(&curve.coefficients[curve.coefficients.len() - 1])?;
    let cuts: Vec<_> = [left].into_iter().chain(poles).chain([right]).collect();
    let sweep = Sweep { curve, shared, excluded, lens, scale, budget };
    for interval in cuts.windows(2) {
        branches.extend(sweep.branches([interval[0], interval[1]], spacing)?);
    }
    Ok(branches)
}
