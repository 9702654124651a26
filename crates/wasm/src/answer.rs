//! What the answer panel shows.

use crate::calls::Calls;
use crate::failure::Failure;
use crate::question::Name;
use crate::solving::Problem;
use proper_cover_algebra::Grouped;
use proper_cover_core::{Budget, Certainty, Component, Polynomial, Status, Stopped, System};
use proper_cover_story::staircase::{self, Staircase};
use proper_cover_syntax::write::{self, Printed, Style};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub fn register(calls: &mut impl Calls) {
    calls.add("answer", answer);
    calls.add("answer_factors", factors);
    calls.add("answer_part", whole);
}

/// A polynomial in LaTeX, perhaps with parts left out.
#[derive(Serialize, TS)]
pub struct Excerpt {
    pub latex: String,
    pub shortened: bool,
}

impl From<Printed> for Excerpt {
    fn from(printed: Printed) -> Self {
        Self { latex: printed.text, shortened: printed.shortened }
    }
}

/// For the sidebar and for the whole view, so that a change of view needs no new call.
#[derive(Serialize, TS)]
struct Excerpts {
    narrow: Excerpt,
    wide: Excerpt,
}

impl Excerpts {
    fn new(print: impl Fn(Style) -> Printed) -> Self {
        let [narrow, wide] = [50, 200].map(|room| print(Style::LATEX.within(room)).into());
        Self { narrow, wide }
    }

    fn of_scalar(system: &System, scalar: &Polynomial) -> Self {
        Self::new(|style| write::styled(scalar, &system.variables, style))
    }

    fn of_element(system: &System, element: &Polynomial) -> Self {
        let grouped = Grouped::new(element, system.order);
        Self::new(|style| {
            write::grouped(&grouped, &system.variables, style.marking_lead("\\htmlClass{lead}{", "}"))
        })
    }
}

#[derive(Serialize, TS)]
struct AnswerView {
    status: Status,
    /// Of the text as written, in decimal; null when there are infinitely many.
    solution_count: Option<String>,
    /// The field, the order and the variables, in LaTeX.
    ring: String,
    eliminant: Excerpts,
    /// Expanded, and never shortened.
    eliminant_text: String,
    components: Vec<ComponentView>,
    explanation: String,
    /// Unknowns that may have been meant as parameters.
    could_be_parameters: Vec<Name>,
    certainty: Certainty,
    provenance: String,
    milliseconds: f64,
}

#[derive(Serialize, TS)]
struct ComponentView {
    modulus: Excerpts,
    basis: Vec<Excerpts>,
    staircase: Option<Staircase>,
}

fn answer(problem: Problem, budget: &Budget) -> Result<AnswerView, Failure> {
    let solved = problem.solved(budget)?;
    let (question, system, answer) = (&solved.question, &solved.system, &solved.answer);
    let components = answer.components.iter().map(|component| view(system, component, budget));
    Ok(AnswerView {
        status: answer.status(),
        solution_count: question.count(answer).as_ref().map(ToString::to_string),
        ring: ring(system),
        eliminant: Excerpts::of_scalar(system, &answer.eliminant),
        eliminant_text: system.text(&answer.eliminant),
        components: components.collect::<Result<_, _>>()?,
        explanation: question.explanation(answer),
        could_be_parameters: Name::all(&question.names(&question.could_be_parameters(answer))),
        certainty: answer.certainty,
        provenance: answer.provenance(),
        milliseconds: solved.milliseconds,
    })
}

fn ring(system: &System) -> String {
    let field = match system.characteristic {
        0 => "\\mathbb{Q}".to_owned(),
        p => format!("\\mathbb{{F}}_{{{p}}}"),
    };
    let mut names: Vec<_> = system.variables.iter().map(|name| write::name_latex(name)).collect();
    let scalars = format!("{field}[{}]", names.pop().unwrap_or_default());
    if names.is_empty() {
        return scalars;
    }
    format!("{scalars}[{}],\\ \\text{{{}}}", names.join(",\\allowbreak "), system.order.name())
}

fn view(system: &System, component: &Component, budget: &Budget) -> Result<ComponentView, Stopped> {
    Ok(ComponentView {
        modulus: Excerpts::of_scalar(system, &component.modulus),
        basis: component.basis.iter().map(|element| Excerpts::of_element(system, element)).collect(),
        staircase: staircase::of_component(system, component, budget)?,
    })
}

#[derive(Serialize, TS)]
struct FactorsView {
    factors: Vec<FactorView>,
    /// If not, some factor was too large to split further.
    complete: bool,
}

#[derive(Serialize, TS)]
struct FactorView {
    factor: Excerpts,
    multiplicity: u32,
    /// It is the parameter itself, and needs no brackets.
    bare: bool,
}

/// A call of its own, since factoring can take longer than solving.
fn factors(problem: Problem, budget: &Budget) -> Result<FactorsView, Failure> {
    let solved = problem.solved(budget)?;
    let product = solved.answer.factored(&solved.system, budget)?;
    let factors = product.factors.iter().map(|(factor, multiplicity)| FactorView {
        factor: Excerpts::of_scalar(&solved.system, factor),
        multiplicity: *multiplicity,
        bare: factor.terms().len() == 1,
    });
    Ok(FactorsView { factors: factors.collect(), complete: product.complete })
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
pub struct WholePart {
    pub text: String,
    pub latex: String,
}

fn whole((problem, part): (Problem, AnswerPart), budget: &Budget) -> Result<WholePart, Failure> {
    let solved = problem.solved(budget)?;
    let (system, answer) = (&solved.system, &solved.answer);
    let scalar =
        |f: &Polynomial| WholePart { text: system.text(f), latex: write::latex(f, &system.variables) };
    Ok(match part {
        AnswerPart::Eliminant => scalar(&answer.eliminant),
        AnswerPart::Factor { index } => scalar(&answer.factored(system, budget)?.factors[index].0),
        AnswerPart::Modulus { component } => scalar(&answer.components[component].modulus),
        AnswerPart::Element { component, index } => {
            let element = Grouped::new(&answer.components[component].basis[index], system.order);
            let [text, latex] = [Style::TEXT, Style::LATEX]
                .map(|style| write::grouped(&element, &system.variables, style).text);
            WholePart { text, latex }
        }
    })
}
