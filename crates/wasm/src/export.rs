//! The system and its answer as files.

use crate::calls::Calls;
use crate::failure::Failure;
use crate::solving::{Problem, SystemText};
use proper_cover_core::{Budget, Report};
use proper_cover_story::export::answer_latex;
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

fn export_answer((problem, format): (Problem, AnswerFormat), budget: &Budget) -> Result<String, Failure> {
    let solved = problem.solved(budget)?;
    let (system, answer) = (&solved.system, &solved.answer);
    Ok(match format {
        AnswerFormat::Text => Report::new(system, answer, budget)?.to_string(),
        AnswerFormat::Json => {
            serde_json::to_string_pretty(&Report::new(system, answer, budget)?).expect("a report is JSON")
                + "\n"
        }
        AnswerFormat::Latex => answer_latex(system, answer),
    })
}

fn answer_to((problem, target): (Problem, Target), budget: &Budget) -> Result<String, Failure> {
    let solved = problem.solved(budget)?;
    Ok(solved.answer.export(&solved.system, target))
}

fn system_to((source, target): (SystemText, Target), _: &Budget) -> Result<String, Failure> {
    Ok(export::system(&source.read()?, target))
}
