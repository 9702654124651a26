//! Answers that are equations: an infinite set, a textbook basis, and what is left after an elimination.

use crate::calls::Calls;
use crate::failure::Failure;
use crate::points::PointsView;
use crate::question::Name;
use crate::solving::Problem;
use proper_cover_core::{Budget, Certainty, HelperKind, Locus, Order, Polynomial, Question, Roles, System};
use proper_cover_story::picture;
use proper_cover_syntax::write::{Printed, Style, name_latex};
use serde::Serialize;
use ts_rs::TS;

pub fn register(calls: &mut impl Calls) {
    calls.add("solution_set", solution_set);
    calls.add("isolated", isolated);
    calls.add("basis", basis);
}

/// How many characters of a formula are shown until it is opened.
const ROOM: usize = 150;

/// A formula to show, copy and open.
#[derive(Serialize, TS)]
pub struct Written {
    /// Perhaps with parts left out.
    latex: String,
    /// All of it, if so.
    whole: Option<String>,
    text: String,
}

impl Written {
    pub fn new(print: impl Fn(Style) -> Printed) -> Self {
        let Printed { text: latex, shortened } = print(Style::LATEX.within(ROOM));
        Self { latex, whole: shortened.then(|| print(Style::LATEX).text), text: print(Style::TEXT).text }
    }

    pub fn all(question: &Question, polynomials: &[Polynomial]) -> Vec<Self> {
        polynomials.iter().map(|f| Self::new(|style| question.write(f, style))).collect()
    }

    /// f = 0.
    fn equation(question: &Question, f: &Polynomial) -> Self {
        Self::new(|style| {
            let left = question.write(f, style);
            Printed { text: left.text + " = 0", ..left }
        })
    }
}

#[derive(Serialize, TS)]
pub struct LocusView {
    /// Such as "2 solutions" or "a line".
    summary: String,
    /// Null with no solution.
    dimension: Option<u32>,
    free: Vec<Name>,
    /// The equations, each unknown that a fraction gives, and the denominators that must not be 0.
    lines: Vec<Written>,
}

impl LocusView {
    pub fn new(question: &Question, locus: &Locus) -> Self {
        let equations = locus.equations.iter().filter(|_| locus.dimension.is_some());
        let fractions = locus.fractions.iter().map(|fraction| {
            let name = &question.system.variables[fraction.unknown];
            Written::new(|style| {
                let left = if style.latex { name_latex(name) } else { name.clone() };
                let right = question.write_fraction(fraction, style);
                Printed { text: format!("{left} = {}", right.text), ..right }
            })
        });
        let excluded = locus.excluded.iter().map(|f| {
            Written::new(|style| {
                let left = question.write(f, style);
                Printed { text: left.text + if style.latex { " \\neq 0" } else { " ≠ 0" }, ..left }
            })
        });
        Self {
            summary: locus.summary(),
            dimension: locus.dimension,
            free: Name::all(&question.names(&locus.free)),
            lines: equations
                .map(|f| Written::equation(question, f))
                .chain(fractions)
                .chain(excluded)
                .collect(),
        }
    }
}

#[derive(Serialize, TS)]
struct SetView {
    locus: LocusView,
    certainty: Certainty,
}

fn solution_set(problem: Problem, budget: &Budget) -> Result<SetView, Failure> {
    let question = problem.question(budget)?;
    let set = question.solution_set(budget)?;
    Ok(SetView { locus: LocusView::new(&question, &set.locus), certainty: set.certainty })
}

#[derive(Serialize, TS)]
struct IsolatedView {
    points: PointsView,
    /// The other solutions, when some are isolated.
    rest: Option<LocusView>,
    certainty: Certainty,
}

/// A call of its own, since it can take far longer than the set's equations.
fn isolated((problem, digits): (Problem, u32), budget: &Budget) -> Result<IsolatedView, Failure> {
    let question = problem.question(budget)?;
    let found = question.isolated(digits, budget)?;
    Ok(IsolatedView {
        points: PointsView::new(&question, &found.points, |_| true),
        rest: found.rest.map(|rest| LocusView::new(&question, &rest)),
        certainty: found.certainty,
    })
}

#[derive(Serialize, TS)]
struct BasisView {
    /// Those that remain, greatest first.
    variables: Vec<Name>,
    order: Order,
    /// If the elements can be drawn: which of the variables runs across, and which up.
    axes: Option<[usize; 2]>,
    elements: Vec<Written>,
    /// The basis is 1.
    inconsistent: bool,
    /// With parameters, it is the basis wherever none of these is 0.
    condition: Vec<Written>,
    certainty: Certainty,
    provenance: String,
}

fn basis(problem: Problem, budget: &Budget) -> Result<BasisView, Failure> {
    let question = problem.question(budget)?;
    let basis = question.basis(budget)?;
    let is_constant = |f: &Polynomial| {
        f.terms().iter().all(|(monomial, _)| basis.variables.iter().all(|&i| monomial.exponents()[i] == 0))
    };
    let left = System::new(
        question.names(&basis.variables),
        question.system.characteristic,
        basis.order,
        Vec::new(),
    );
    let is_real = question.roles.helpers.iter().all(|helper| helper.kind != HelperKind::Imaginary);
    Ok(BasisView {
        variables: Name::all(&left.variables),
        axes: picture::axes(&left, &Roles::default()).filter(|_| is_real),
        order: basis.order,
        elements: Written::all(&question, &basis.elements),
        inconsistent: basis.elements.iter().any(is_constant),
        condition: Written::all(&question, &basis.condition),
        certainty: basis.certainty,
        provenance: basis.provenance(),
    })
}
