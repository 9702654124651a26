//! The system and its answer as files.

use crate::calls::Calls;
use crate::failure::Failure;
use crate::solving::{Problem, SystemText};
use proper_cover_core::{Budget, Report, Wanted};
use proper_cover_story::export::question_latex;
use proper_cover_syntax::write::export::{self, Target};
use serde::Deserialize;
use ts_rs::TS;

pub fn register(calls: &mut impl Calls) {
    calls.add("export_answer", export_answer);
    calls.add("export_answer_to", answer_to);
    calls.add("export_system_to", system_to);
}

#[derive(Deserialize, TS)]
#[serde(rename_all = "snake_case")]
enum AnswerFormat {
    Text,
    Json,
    Latex,
}

/// With `digits`, the solutions are listed to that many.
fn export_answer(
    (problem, format, digits): (Problem, AnswerFormat, Option<u32>),
    budget: &Budget,
) -> Result<String, Failure> {
    let solved = problem.solved(budget)?;
    let (question, answer) = (&solved.question, &solved.answer);
    let mut wanted = Wanted::default();
    (wanted.solutions, wanted.digits) = (digits.is_some(), digits.unwrap_or(wanted.digits));
    let report = || Report::of(question, answer, &wanted, budget);
    Ok(match format {
        AnswerFormat::Text => report()?.to_string(),
        AnswerFormat::Json => serde_json::to_string_pretty(&report()?).expect("a report is JSON") + "\n",
        AnswerFormat::Latex => question_latex(question, answer, digits, budget)?,
    })
}

fn answer_to((problem, target): (Problem, Target), budget: &Budget) -> Result<String, Failure> {
    let solved = problem.solved(budget)?;
    Ok(solved.answer.export(&solved.system, target))
}

fn system_to((source, target): (SystemText, Target), _: &Budget) -> Result<String, Failure> {
    Ok(export::system(&source.read()?, target))
}
