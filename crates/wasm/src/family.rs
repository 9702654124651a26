//! A family's cases, and its solutions wherever the slider stands.

use crate::calls::Calls;
use crate::equations::{LocusView, Written};
use crate::failure::Failure;
use crate::last::Last;
use crate::points::{PointsView, ValueView};
use crate::solving::Problem;
use proper_cover_core::{Budget, Certainty, Family, Polynomial, Question, Solution, Status, System};
use proper_cover_core::{read_polynomial, solve};
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use ts_rs::TS;

pub fn register(calls: &mut impl Calls) {
    calls.add("family", family);
    calls.add("family_at", family_at);
}

thread_local! {
    static LAST: Last<Problem, Family> = const { Last::new() };
}

fn cases(problem: &Problem, budget: &Budget) -> Result<Rc<Family>, Failure> {
    LAST.with(|last| last.get(problem, || Ok(problem.question(budget)?.family(budget)?)))
}

#[derive(Serialize, TS)]
struct FamilyView {
    generic: LocusView,
    /// It holds wherever none of these is 0.
    condition: Vec<Written>,
    /// Null with several parameters.
    special: Option<Vec<CaseView>>,
    /// The real special values of one parameter over Q, in ascending order.
    marks: Vec<Mark>,
    over_rationals: bool,
    certainty: Certainty,
    provenance: String,
}

#[derive(Serialize, TS)]
struct CaseView {
    /// Such as k = 1 or k² − 2 = 0.
    equation: Written,
    /// Whether that has a single root.
    linear: bool,
    roots: Vec<ValueView>,
    locus: LocusView,
}

#[derive(Serialize, TS)]
#[ts(rename = "SliderMark")]
struct Mark {
    setting: Setting,
    value: ValueView,
    /// Such as "no solution".
    summary: String,
}

/// Where the slider stands.
#[derive(Deserialize, Serialize, TS)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[ts(rename = "SliderSetting")]
pub enum Setting {
    /// Exactly the shortest decimal that gives this double.
    Decimal {
        at: f64,
    },
    Fraction {
        at: f64,
        text: String,
    },
    /// The root of that case's equation which this double stands for.
    Root {
        at: f64,
        case: usize,
    },
}

impl Setting {
    /// As a constant, or else as a double.
    pub fn value(&self, system: &System) -> Result<Result<Polynomial, f64>, Failure> {
        let (Self::Decimal { at } | Self::Fraction { at, .. } | Self::Root { at, .. }) = self;
        let text = match self {
            _ if !at.is_finite() => return Err(Failure::input("The parameter's value is not a number.")),
            Self::Decimal { .. } => at.to_string(),
            Self::Fraction { text, .. } => text.clone(),
            Self::Root { .. } => return Ok(Err(*at)),
        };
        Ok(Ok(read_polynomial(&text, system)?.0))
    }
}

fn family(problem: Problem, budget: &Budget) -> Result<FamilyView, Failure> {
    let (question, family) = (problem.question(budget)?, cases(&problem, budget)?);
    let mut marks = Vec::new();
    for (case, special) in family.special.iter().flatten().enumerate() {
        for root in special.roots.iter().filter(|root| root.im == "0" && question.system.characteristic == 0)
        {
            let at = root.to_f64()[0];
            let setting =
                root.exact.clone().map_or(Setting::Root { at, case }, |text| Setting::Fraction { at, text });
            marks.push((at, Mark { setting, value: ValueView::new(root), summary: special.locus.summary() }));
        }
    }
    marks.retain(|(at, _)| at.is_finite());
    marks.sort_by(|a, b| a.0.total_cmp(&b.0));
    let special = family.special.as_ref().map(|all| {
        let views = all.iter().map(|special| CaseView {
            equation: Written::new(|style| question.write_special(special, style)),
            linear: special.value.parameter_degree() == 1,
            roots: special.roots.iter().map(ValueView::new).collect(),
            locus: LocusView::new(&question, &special.locus),
        });
        views.collect()
    });
    Ok(FamilyView {
        generic: LocusView::new(&question, &family.generic),
        condition: Written::all(&question, &family.condition),
        special,
        marks: marks.into_iter().map(|(_, mark)| mark).collect(),
        over_rationals: question.system.characteristic == 0,
        certainty: family.certainty,
        provenance: family.provenance(),
    })
}

#[derive(Serialize, TS)]
struct MemberOfFamily {
    /// Such as "2 solutions" or "a line".
    summary: String,
    infinite: bool,
    /// The isolated solutions.
    points: PointsView,
}

fn family_at(
    (problem, setting, digits): (Problem, Setting, u32),
    budget: &Budget,
) -> Result<MemberOfFamily, Failure> {
    let whole = problem.question(budget)?;
    let (member, mut summary, root) = match (&setting, setting.value(&whole.system)?) {
        (Setting::Root { at, case }, _) => {
            let family = cases(&problem, budget)?;
            let special = family.special.iter().flatten().nth(*case);
            let special = special.ok_or_else(|| Failure::input("The text has changed."))?;
            (whole.on(special), Some(special.locus.summary()), Some(*at))
        }
        (_, value) => (at_constant(&whole, &value.expect("only a root is inexact")), None, None),
    };
    let answer = solve(&member.system, &member.options, budget)?;
    let infinite = answer.status() == Status::Infinite;
    let found = match infinite {
        true => member.isolated(digits, budget)?.points,
        false => member.solutions(&answer, digits, budget)?,
    };
    if infinite && summary.is_none() {
        summary = Some(member.solution_set(budget)?.locus.summary());
    }
    let counted = || match member.count(&answer).unwrap_or_default().to_string().as_str() {
        "0" => "no solution".to_owned(),
        "1" => "1 solution".to_owned(),
        count => format!("{count} solutions"),
    };
    // A root comes with its conjugates, and has 15 digits.
    let is_here = |point: &Solution| {
        let value = point.coordinates.last().filter(|value| value.im == "0").map(|value| value.to_f64()[0]);
        root.is_none_or(|root| value.is_some_and(|value| (value - root).abs() <= 1e-14 * root.abs()))
    };
    let points = PointsView::new(&whole, &found, is_here);
    Ok(MemberOfFamily { summary: summary.unwrap_or_else(counted), infinite, points })
}

fn at_constant(question: &Question, value: &Polynomial) -> Question {
    let numerator = value.terms().first().map(|(_, number)| number.clone()).unwrap_or_default();
    question.at(&numerator, value.denominator())
}
