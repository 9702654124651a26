//! What the tabs for the Gröbner basis, membership and the comparison show.

use crate::answer::{Excerpt, WholePart};
use crate::calls::Calls;
use crate::failure::Failure;
use crate::host;
use crate::solving::{Problem, SystemText};
use proper_cover_core::compare::measure;
use proper_cover_core::{Algorithm, Budget, Polynomial, SecondPass, System, read_polynomial};
use proper_cover_core::{Membership, Size, groebner_basis_by, membership_by};
use proper_cover_syntax::write::{self, Style};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub fn register(calls: &mut impl Calls) {
    calls.add("groebner", groebner);
    calls.add("groebner_element", groebner_element);
    calls.add("member", member);
    calls.add("member_part", member_part);
    calls.add("compare", compare);
}

/// How many characters of a polynomial are shown until it is opened.
const ROOM: usize = 150;

fn shortened(f: &Polynomial, system: &System) -> Excerpt {
    write::styled(f, &system.variables, Style::LATEX.within(ROOM)).into()
}

fn whole(f: &Polynomial, system: &System) -> WholePart {
    WholePart { text: system.text(f), latex: write::latex(f, &system.variables) }
}

fn names(system: &System) -> Vec<String> {
    system.variables.iter().map(|name| write::name_latex(name)).collect()
}

#[derive(Serialize, TS)]
struct GroebnerView {
    elements: Vec<Excerpt>,
    /// In LaTeX.
    variables: Vec<String>,
    order: &'static str,
    provenance: &'static str,
    size: Size,
    proper_size: Option<Size>,
}

fn groebner(problem: Problem, budget: &Budget) -> Result<GroebnerView, Failure> {
    let solved = problem.solved(budget)?;
    let (system, basis) = (
        &solved.system,
        groebner_basis_by(&solved.system, &solved.answer, &solved.question.options, budget)?,
    );
    let style = Style::LATEX.within(ROOM).marking_lead("\\htmlClass{lead}{", "}");
    Ok(GroebnerView {
        elements: basis.print(system, style).into_iter().map(Excerpt::from).collect(),
        variables: names(system),
        order: system.order.name(),
        provenance: basis.provenance(),
        size: Size::of(&basis.elements),
        proper_size: Size::of_proper_basis(&solved.answer),
    })
}

/// The element with this index, or all of them with one to a line.
fn groebner_element(
    (problem, index): (Problem, Option<usize>),
    budget: &Budget,
) -> Result<WholePart, Failure> {
    let solved = problem.solved(budget)?;
    let mut basis = groebner_basis_by(&solved.system, &solved.answer, &solved.question.options, budget)?;
    if let Some(index) = index {
        basis.elements = vec![basis.elements.swap_remove(index)];
    }
    let [text, latex] = [(Style::TEXT, ",\n"), (Style::LATEX, ",\\quad\n")].map(|(style, separator)| {
        basis.print(&solved.system, style).into_iter().map(|g| g.text).collect::<Vec<_>>().join(separator)
    });
    Ok(WholePart { text, latex })
}

#[derive(Deserialize, TS)]
struct MemberRequest {
    problem: Problem,
    polynomial: String,
}

#[derive(Serialize, TS)]
struct MemberView {
    polynomial: Excerpt,
    /// Doubts about how it was read.
    notes: Vec<String>,
    member: bool,
    explanation: String,
    remainders: Vec<RemainderView>,
}

#[derive(Serialize, TS)]
struct RemainderView {
    modulus: Option<Excerpt>,
    remainder: Excerpt,
    zero: bool,
}

#[derive(Deserialize, TS)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum MemberPart {
    Polynomial,
    Modulus { index: usize },
    Remainder { index: usize },
}

struct Tested {
    system: System,
    polynomial: Polynomial,
    notes: Vec<String>,
    membership: Membership,
}

impl MemberRequest {
    fn test(self, budget: &Budget) -> Result<Tested, Failure> {
        let unreadable = |what: &str, error| Failure::input(format!("The {what} cannot be read. {error}"));
        let reading = proper_cover_core::read(&self.problem.source.text, &self.problem.source.options);
        let system = reading.map_err(|error| unreadable("system", error))?.system;
        let (polynomial, notes) =
            read_polynomial(&self.polynomial, &system).map_err(|error| unreadable("polynomial", error))?;
        let solved = self.problem.solved(budget)?;
        let membership =
            membership_by(&solved.system, &solved.answer, &polynomial, &solved.question.options, budget)?;
        Ok(Tested {
            system,
            polynomial,
            notes: notes.into_iter().map(|note| note.message).collect(),
            membership,
        })
    }
}

fn member(request: MemberRequest, budget: &Budget) -> Result<MemberView, Failure> {
    let Tested { system, polynomial, notes, membership } = request.test(budget)?;
    let remainders = membership.remainders.iter().map(|r| RemainderView {
        modulus: r.modulus.as_ref().map(|q| shortened(q, &system)),
        remainder: shortened(&r.remainder, &system),
        zero: r.remainder.is_zero(),
    });
    Ok(MemberView {
        polynomial: shortened(&polynomial, &system),
        notes,
        member: membership.is_member(),
        explanation: membership.explanation(),
        remainders: remainders.collect(),
    })
}

fn member_part((request, part): (MemberRequest, MemberPart), budget: &Budget) -> Result<WholePart, Failure> {
    let Tested { system, polynomial, membership: Membership { remainders, .. }, .. } =
        request.test(budget)?;
    let wanted = match part {
        MemberPart::Polynomial => &polynomial,
        MemberPart::Modulus { index } => {
            remainders[index].modulus.as_ref().expect("only a modulus can be opened")
        }
        MemberPart::Remainder { index } => &remainders[index].remainder,
    };
    Ok(whole(wanted, &system))
}

#[derive(Deserialize, TS)]
struct Heat {
    source: SystemText,
    algorithm: Algorithm,
    second_pass: SecondPass,
    seconds: f64,
}

#[derive(Serialize, TS)]
struct HeatResult {
    /// False after a timeout.
    finished: bool,
    milliseconds: f64,
    figures: Vec<(&'static str, Option<u64>)>,
}

/// A shorter run is timed again, since the first also pays for compiling the algorithm.
const SHORT_MILLISECONDS: f64 = 200.0;

fn compare(heat: Heat, budget: &Budget) -> Result<HeatResult, Failure> {
    let system = heat.source.read()?;
    let run = || {
        let start = host::milliseconds();
        let in_time = |_| host::milliseconds() - start < 1000.0 * heat.seconds;
        let statistics =
            budget.supervise(&in_time, |budget| measure(&system, heat.algorithm, heat.second_pass, budget));
        statistics.map(|statistics| (statistics, host::milliseconds() - start))
    };
    let (statistics, mut milliseconds) = run()?;
    if statistics.finished && milliseconds < SHORT_MILLISECONDS {
        let mut best = f64::INFINITY;
        for _ in 0..2 {
            // A browser's clock is too coarse for a single very short run.
            let (start, mut repeats) = (host::milliseconds(), 0.0);
            while repeats == 0.0 || host::milliseconds() - start < 10.0 {
                run()?;
                repeats += 1.0;
            }
            best = best.min((host::milliseconds() - start) / repeats);
        }
        milliseconds = best;
    }
    Ok(HeatResult { finished: statistics.finished, milliseconds, figures: statistics.figures().to_vec() })
}
