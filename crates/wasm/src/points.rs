//! The solutions, as the page lists and draws them.

use crate::answer::Excerpt;
use crate::calls::Calls;
use crate::failure::Failure;
use crate::last::Last;
use crate::question::Name;
use crate::solving::Problem;
use proper_cover_algebra::cost;
use proper_cover_core::{Budget, Certainty, Coordinate, Question, Solution, Solutions, Stopped};
use proper_cover_syntax::write::{self, Style};
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use ts_rs::TS;

pub fn register(calls: &mut impl Calls) {
    calls.add("solutions", solutions);
}

#[derive(Serialize, TS)]
pub struct PointsView {
    unknowns: Vec<Name>,
    over_rationals: bool,
    pub summary: String,
    /// The real ones first, and otherwise by the last unknown.
    pub rows: Vec<SolutionRow>,
    /// For each of the answer's moduli. Other lists have none.
    moduli: Vec<Excerpt>,
    /// How many more there are, whose digits could not be proved.
    without_digits: u32,
    certainty: Certainty,
}

#[derive(Serialize, TS)]
pub struct SolutionRow {
    pub real: bool,
    multiplicity: u32,
    /// The index of its modulus.
    group: usize,
    values: Vec<ValueView>,
}

#[derive(Serialize, TS)]
pub struct ValueView {
    /// A short fraction, or else digits.
    text: String,
    /// As text and in LaTeX, for a fraction or a radical that is short enough to read.
    exact: Option<[String; 2]>,
    /// To stand beside that, or alone.
    digits: String,
    /// The real and the imaginary part, for a picture.
    at: [f64; 2],
}

/// The characters of the longest exact value that is shown.
const LONGEST_EXACT: usize = 120;

impl ValueView {
    pub fn new(value: &Coordinate) -> Self {
        let text = value.to_string();
        let (exact, digits) = match value.exact.as_ref().map(|exact| (exact, exact.split_once('/'))) {
            Some((integer, None)) if integer.len() <= LONGEST_EXACT => (None, integer.clone()),
            Some((fraction, Some((top, bottom)))) => {
                let (sign, top) = top.split_at(usize::from(top.starts_with('-')));
                (
                    Some([fraction.clone(), format!("{sign}\\frac{{{top}}}{{{bottom}}}")]),
                    value.parts()[0].to_owned(),
                )
            }
            Some(_) => (None, text.clone()),
            None => (value.radical.clone().zip(value.radical_latex.clone()).map(Into::into), text.clone()),
        };
        let exact = exact.filter(|[text, _]: &[String; 2]| text.len() <= LONGEST_EXACT);
        Self { text, exact, digits, at: value.to_f64() }
    }
}

impl PointsView {
    /// The question's unknowns, at those of the points that are `wanted`.
    pub fn new(question: &Question, found: &Solutions, wanted: impl Fn(&Solution) -> bool) -> Self {
        let unknowns = question.unknowns();
        let mut rows = Vec::new();
        for (group, points) in found.groups.iter().enumerate() {
            rows.extend(points.solutions.iter().filter(|point| wanted(point)).map(|point| SolutionRow {
                real: point.real,
                multiplicity: point.multiplicity,
                group,
                values: unknowns.iter().map(|&i| ValueView::new(&point.coordinates[i])).collect(),
            }));
        }
        // Each group is in order already, also where doubles cannot tell its values apart.
        let last = |row: &SolutionRow| row.values.last().map_or(0.0, |value| value.at[0]);
        rows.sort_by(|a, b| b.real.cmp(&a.real).then(last(a).total_cmp(&last(b))));
        Self {
            unknowns: Name::all(&question.names(&unknowns)),
            over_rationals: question.system.characteristic == 0,
            summary: found.summary.clone(),
            rows,
            moduli: Vec::new(),
            without_digits: found.groups.iter().map(|group| group.without_digits).sum(),
            certainty: found.certainty,
        }
    }
}

#[derive(Deserialize, TS)]
struct PointsRequest {
    problem: Problem,
    digits: u32,
    /// Gives up, and replies with null, after [`UNASKED_WORK`].
    unasked: bool,
}

/// Some seconds, for points that nobody asked for: nothing on the page may be there to stop a longer search.
const UNASKED_WORK: u64 = 4 * cost::SECOND;

thread_local! {
    static LAST: Last<(Problem, u32), Solutions> = const { Last::new() };
}

fn list(request: &PointsRequest, budget: &Budget) -> Result<Option<Rc<Solutions>>, Failure> {
    let PointsRequest { problem, digits, unasked } = request;
    let find = |budget: &Budget| {
        let solved = problem.clone().solved(budget)?;
        Ok(solved.question.solutions(&solved.answer, *digits, budget)?)
    };
    let kept = |budget: &Budget| LAST.with(|last| last.get(&(problem.clone(), *digits), || find(budget)));
    if !unasked {
        return kept(budget).map(Some);
    }
    // From here on, only the budget can make it fail.
    problem.source.reading()?;
    Ok(budget.attempt(UNASKED_WORK, |budget| kept(budget).map_err(|_| Stopped))?)
}

fn solutions(request: PointsRequest, budget: &Budget) -> Result<Option<PointsView>, Failure> {
    let Some(found) = list(&request, budget)? else { return Ok(None) };
    let solved = request.problem.solved(budget)?;
    let moduli = solved.answer.components.iter().map(|component| {
        write::styled(&component.modulus, &solved.system.variables, Style::LATEX.within(50)).into()
    });
    Ok(Some(PointsView { moduli: moduli.collect(), ..PointsView::new(&solved.question, &found, |_| true) }))
}
