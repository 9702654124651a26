//! The system and its answer as files.

use crate::calls::Calls;
use crate::failure::Failure;
use crate::solving::Problem;
use proper_cover_core::{Budget, Report, Wanted, read_polynomial};
use proper_cover_story::export::{Asked, answer_script, question_latex, question_script};
use proper_cover_syntax::write::export::{Export, Target};
use serde::Deserialize;
use ts_rs::TS;

pub fn register(calls: &mut impl Calls) {
    calls.add("export_answer", export_answer);
    calls.add("export_script", export_script);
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

#[derive(Deserialize, TS)]
struct ScriptRequest {
    problem: Problem,
    target: Target,
    topic: Topic,
    /// Without it nothing is solved.
    answered: bool,
}

#[derive(Deserialize, TS)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum Topic {
    Solutions { digits: Option<u32> },
    Textbook,
    Member { polynomial: String },
}

fn export_script(request: ScriptRequest, budget: &Budget) -> Result<Export, Failure> {
    let ScriptRequest { problem, target, topic, answered } = request;
    let question = problem.question(budget)?;
    let asked = match topic {
        Topic::Solutions { digits } => Asked::Solutions { digits },
        Topic::Textbook => Asked::Textbook,
        Topic::Member { polynomial } => Asked::Member(read_polynomial(&polynomial, &question.system)?.0),
    };
    if !answered {
        return Ok(question_script(&question, &asked, target));
    }
    let solved = asked.needs_answer(&question).then(|| problem.solved(budget)).transpose()?;
    Ok(answer_script(&question, &asked, solved.as_ref().map(|solved| &solved.answer), target, budget)?)
}
