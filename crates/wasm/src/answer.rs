//! What the answer panel shows.

use crate::calls::Calls;
use crate::failure::Failure;
use crate::solving::Problem;
use proper_cover_core::algebra::Grouped;
use proper_cover_core::answer::{explanation, factored, provenance};
use proper_cover_core::syntax::print::{self, Printed, Style};
use proper_cover_core::{Budget, Certainty, Component, Polynomial, Report, Status, System};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub fn register(calls: &mut impl Calls) {
    calls.add("answer", answer);
    calls.add("answer_factors", factors);
    calls.add("answer_part", whole);
    calls.add("report", report);
}

#[derive(Deserialize, TS)]
struct AnswerRequest {
    problem: Problem,
    /// About how many characters of each polynomial there is room for.
    room: usize,
}

/// A polynomial in LaTeX, perhaps with parts left out.
#[derive(Serialize, TS)]
struct Excerpt {
    latex: String,
    shortened: bool,
}

impl From<Printed> for Excerpt {
    fn from(printed: Printed) -> Self {
        Self { latex: printed.text, shortened: printed.shortened }
    }
}

#[derive(Serialize, TS)]
struct AnswerView {
    status: Status,
    /// In decimal; null when there are infinitely many.
    solution_count: Option<String>,
    /// In LaTeX.
    parameter: String,
    eliminant: Excerpt,
    /// Expanded, and never shortened.
    eliminant_text: String,
    components: Vec<ComponentView>,
    explanation: String,
    certainty: Certainty,
    provenance: String,
    milliseconds: f64,
}

#[derive(Serialize, TS)]
struct ComponentView {
    modulus: Excerpt,
    basis: Vec<Excerpt>,
}

fn answer(request: AnswerRequest, budget: &Budget) -> Result<AnswerView, Failure> {
    let solved = request.problem.solved(budget)?;
    let (system, answer) = (&solved.system, &solved.answer);
    let style = Style::LATEX.within(request.room);
    Ok(AnswerView {
        status: answer.status(),
        solution_count: answer.solution_count.as_ref().map(ToString::to_string),
        parameter: system.variables.last().map(|z| print::name_latex(z)).unwrap_or_default(),
        eliminant: print::styled(&answer.eliminant, &system.variables, style).into(),
        eliminant_text: print::text(&answer.eliminant, &system.variables),
        components: answer.components.iter().map(|component| view(system, component, style)).collect(),
        explanation: explanation(system, answer),
        certainty: answer.certainty,
        provenance: provenance(answer),
        milliseconds: solved.milliseconds,
    })
}

fn view(system: &System, component: &Component, style: Style) -> ComponentView {
    let marked = style.marking_lead("\\htmlClass{lead}{", "}");
    ComponentView {
        modulus: print::styled(&component.modulus, &system.variables, style).into(),
        basis: component.basis.iter().map(|b| grouped(system, b, marked).into()).collect(),
    }
}

fn grouped(system: &System, polynomial: &Polynomial, style: Style) -> Printed {
    print::grouped(&Grouped::new(polynomial, system.order), &system.variables, style)
}

#[derive(Serialize, TS)]
struct FactorsView {
    /// Each with its multiplicity.
    factors: Vec<(Excerpt, u32)>,
    /// If not, some factor was too large to split further.
    complete: bool,
}

/// A call of its own, since factoring can take longer than solving.
fn factors(request: AnswerRequest, budget: &Budget) -> Result<FactorsView, Failure> {
    let solved = request.problem.solved(budget)?;
    let product = factored(&solved.system, &solved.answer, budget)?;
    let style = Style::LATEX.within(request.room);
    let excerpt = |factor| print::styled(factor, &solved.system.variables, style).into();
    let factors = product.factors.iter().map(|(factor, power)| (excerpt(factor), *power)).collect();
    Ok(FactorsView { factors, complete: product.complete })
}

/// One polynomial of an answer.
#[derive(Deserialize, TS)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum AnswerPart {
    Eliminant,
    Factor { index: usize },
    Modulus { component: usize },
    Element { component: usize, index: usize },
}

#[derive(Serialize, TS)]
struct WholePart {
    text: String,
    latex: String,
}

fn whole((problem, part): (Problem, AnswerPart), budget: &Budget) -> Result<WholePart, Failure> {
    let solved = problem.solved(budget)?;
    let (system, answer) = (&solved.system, &solved.answer);
    let scalar = |f: &Polynomial| WholePart {
        text: print::text(f, &system.variables),
        latex: print::latex(f, &system.variables),
    };
    Ok(match part {
        AnswerPart::Eliminant => scalar(&answer.eliminant),
        AnswerPart::Factor { index } => scalar(&factored(system, answer, budget)?.factors[index].0),
        AnswerPart::Modulus { component } => scalar(&answer.components[component].modulus),
        AnswerPart::Element { component, index } => {
            let element = &answer.components[component].basis[index];
            let [text, latex] = [Style::TEXT, Style::LATEX].map(|style| grouped(system, element, style).text);
            WholePart { text, latex }
        }
    })
}

fn report(problem: Problem, budget: &Budget) -> Result<Report, Failure> {
    let solved = problem.solved(budget)?;
    Ok(Report::new(&solved.system, &solved.answer, budget)?)
}
