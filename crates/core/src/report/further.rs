//! The whole answer to a question, written out: its helpers, its family, its eliminations and its infinite sets.

use super::Report;
use crate::answer::{Answer, Certainty, Count, Status};
use crate::questions::{Coordinate, DIGITS, Family, LocusReport, Question, Solutions, SpecialValue};
use crate::run::Options;
use proper_cover_algebra::{Budget, Order, Polynomial, Stopped, cost};
use proper_cover_syntax::Reading;
use proper_cover_syntax::write::Style;
use serde::{Deserialize, Serialize};

/// What each of an infinite set's equations and its isolated points may cost, unless the caller insists.
const INFINITE_SET_WORK: u64 = cost::SECOND / 2;

/// What a [`Report`] is to hold. By default, the answer with its factors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Wanted {
    /// The eliminant's factors. Without them the moduli stand in their place.
    pub factors: bool,
    /// The reduced Gröbner basis, for the block order that has the last variable last.
    pub groebner: bool,
    /// The solutions. An infinite set is examined for about a second.
    pub solutions: bool,
    /// The solutions, with an infinite set examined for as long as that takes.
    pub isolated: bool,
    /// The significant digits of each coordinate.
    pub digits: u32,
}

impl Default for Wanted {
    fn default() -> Self {
        Self { factors: true, groebner: false, solutions: false, isolated: false, digits: DIGITS }
    }
}

/// A variable that stands for a denominator, a root or i.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct HelperReport {
    /// It differs from every name in the text.
    pub name: String,
    /// In words.
    pub meaning: String,
}

/// A [`Family`] with its polynomials as text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct FamilyReport {
    /// Greatest first.
    pub unknowns: Vec<String>,
    /// Their names.
    pub parameters: Vec<String>,
    /// Over the field of the parameters' fractions, with denominators cleared.
    pub generic: LocusReport,
    /// Wherever this is not 0, the generic basis with the values put in is the basis.
    pub condition: String,
    /// Its coprime factors, as people write them.
    pub condition_factors: Vec<String>,
    /// With one parameter, every value at which the generic basis fails. `None` with several.
    pub special: Option<Vec<SpecialReport>>,
    /// How sure it is.
    pub certainty: Certainty,
    /// How it was found and how sure it is, in a sentence.
    pub provenance: String,
}

/// A [`SpecialValue`] with its polynomials as text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SpecialReport {
    /// Monic and irreducible. The values are its roots.
    pub value: String,
    /// How many roots it has.
    pub degree: u32,
    /// As people write it, such as `k = 1` or `k^2 - 2 = 0`.
    pub equation: String,
    /// The real ones first. Over a prime field, those that lie in the field.
    pub roots: Vec<Coordinate>,
    /// The solutions for any one root.
    #[serde(flatten)]
    pub locus: LocusReport,
}

/// A [`TextbookBasis`](crate::TextbookBasis) written out: the JSON object of `groebner --json`, and its readable text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct BasisReport {
    /// The version of this format: 1. Later versions only add fields.
    pub format: u32,
    /// The unknowns that remain, greatest first.
    pub variables: Vec<String>,
    /// Those that were eliminated.
    pub eliminated: Vec<String>,
    /// The field is that of their fractions.
    pub parameters: Vec<String>,
    /// Those for roots and i may occur in the coefficients.
    pub helpers: Vec<HelperReport>,
    /// 0 for Q, or a prime.
    pub characteristic: u32,
    /// The order on all of `variables`.
    pub order: Order,
    /// Reduced, least leading monomial first, and each with its leading term first. They are monic, or with
    /// parameters have their denominators cleared.
    pub basis: Vec<String>,
    /// Wherever this polynomial in the parameters is not 0, it is the basis with the values put in.
    pub condition: String,
    /// Its coprime factors, as people write them.
    pub condition_factors: Vec<String>,
    /// How sure it is.
    pub certainty: Certainty,
    /// The same in a sentence.
    pub provenance: String,
    #[serde(skip)]
    pub(super) lines: Vec<String>,
}

fn helpers(question: &Question) -> Vec<HelperReport> {
    question
        .roles
        .helpers
        .iter()
        .map(|h| HelperReport { name: h.name.clone(), meaning: h.meaning.clone() })
        .collect()
}

fn texts(question: &Question, polynomials: &[Polynomial]) -> Vec<String> {
    polynomials.iter().map(|f| question.text(f)).collect()
}

impl BasisReport {
    /// Computes the question's [`basis`](Question::basis), and writes it out.
    pub fn new(question: &Question, budget: &Budget) -> Result<Self, Stopped> {
        let basis = question.basis(budget)?;
        Ok(Self {
            format: 1,
            variables: question.names(&basis.variables),
            eliminated: question.roles.eliminated.clone(),
            parameters: question.roles.parameters.clone(),
            helpers: helpers(question),
            characteristic: question.system.characteristic,
            order: basis.order,
            basis: basis.elements.iter().map(|f| question.plain_text(f)).collect(),
            condition: question.product_text(&basis.condition, budget)?,
            condition_factors: texts(question, &basis.condition),
            certainty: basis.certainty,
            provenance: basis.provenance(),
            lines: texts(question, &basis.elements),
        })
    }
}

impl FamilyReport {
    /// Writes out the family of a question.
    pub fn new(question: &Question, family: &Family, budget: &Budget) -> Result<Self, Stopped> {
        let special = |case: &SpecialValue| SpecialReport {
            value: question.plain_text(&case.value),
            degree: case.value.parameter_degree(),
            equation: question.write_special(case, Style::TEXT).text,
            roots: case.roots.clone(),
            locus: question.locus_report(&case.locus),
        };
        Ok(Self {
            unknowns: question.names(&question.unknowns()),
            parameters: question.roles.parameters.clone(),
            generic: question.locus_report(&family.generic),
            condition: question.product_text(&family.condition, budget)?,
            condition_factors: texts(question, &family.condition),
            special: family.special.as_ref().map(|all| all.iter().map(special).collect()),
            certainty: family.certainty,
            provenance: family.provenance(),
        })
    }
}

impl Report {
    /// All that `solve` prints, from the answer to the question's [`system`](Question::system).
    ///
    /// A question with parameters gets its family, and one with variables to eliminate gets that basis.
    pub fn of(
        question: &Question,
        answer: &Answer,
        wanted: &Wanted,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let mut report = match wanted.factors {
            true => Self::new(&question.system, answer, budget)?,
            false => Self::unfactored(&question.system, answer),
        };
        if question.certainty() != Certainty::Proved {
            let mut doubted = answer.clone();
            doubted.certainty = question.certainty();
            (report.certainty, report.provenance) = (doubted.certainty, doubted.provenance());
        }
        report.solution_count = question.count(answer).as_ref().map(Count::from);
        report.explanation = question.explanation(answer);
        report.helpers = helpers(question);
        report.could_be_parameters = question.names(&question.could_be_parameters(answer));
        if !question.roles.parameters.is_empty() {
            report.family = Some(FamilyReport::new(question, &question.family(budget)?, budget)?);
        }
        if !question.roles.eliminated.is_empty() {
            report.elimination = Some(BasisReport::new(question, budget)?);
        }
        if wanted.groebner {
            report.set_groebner_basis(&question.system, answer, &question.options, budget)?;
        }
        if wanted.solutions || wanted.isolated {
            report.solutions = Some(solutions(question, answer, wanted, budget)?);
        }
        Ok(report)
    }

    /// Adds the family that a heading such as `Solve for x:` asks for, if the reading did not follow that heading.
    pub fn with_headed_family(
        mut self,
        reading: &Reading,
        options: &Options,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        if let Some(headed) = reading.headed.as_ref().filter(|headed| !headed.roles.parameters.is_empty()) {
            let mut system = headed.system.clone();
            system.order = self.order;
            let question = Question::new(&system, &headed.roles, options, budget)?;
            self.family = Some(FamilyReport::new(&question, &question.family(budget)?, budget)?);
            self.could_be_parameters.clear();
        }
        Ok(self)
    }
}

/// The list, or what can be said of an infinite set.
pub(super) fn solutions(
    question: &Question,
    answer: &Answer,
    wanted: &Wanted,
    budget: &Budget,
) -> Result<Solutions, Stopped> {
    let mut found = question.solutions(answer, wanted.digits, budget)?;
    if answer.status() != Status::Infinite {
        return Ok(found);
    }
    let allowance = if wanted.isolated { u64::MAX } else { INFINITE_SET_WORK };
    let insist = "within about a second. The option isolated (--isolated) waits for them.";
    let Some(set) = budget.attempt(allowance, |budget| question.solution_set(budget))? else {
        found.summary += &format!(" Their equations were not found {insist}");
        return Ok(found);
    };
    let isolated = budget.attempt(allowance, |budget| question.isolated(wanted.digits, budget))?;

    // Neither rests on the answer.
    let proved = set.certainty == Certainty::Proved
        && isolated.as_ref().is_none_or(|all| all.certainty == Certainty::Proved);
    found.certainty = if proved { Certainty::Proved } else { Certainty::Probable };
    (found.dimension, found.set) = (set.locus.dimension, Some(question.locus_report(&set.locus)));
    found.summary = format!(
        "The solutions are infinitely many: a set of dimension {}. ",
        set.locus.dimension.unwrap_or(0)
    );
    match isolated {
        None => found.summary += &format!("Its isolated points were not found {insist}"),
        Some(isolated) => {
            found.summary += &isolated.points.summary;
            found.rest = isolated.rest.map(|rest| question.locus_report(&rest));
            found.isolated = isolated.points.listed.then_some(isolated.points.groups);
        }
    }
    if !found.summary.contains("high probability") {
        found.summary += if proved { " This is proved." } else { " This holds with high probability." };
    }
    Ok(found)
}
