//! The calls behind the npm package.

use crate::calls::Calls;
use crate::failure::Failure;
use crate::solving::{Problem, SystemText};
use proper_cover_core::{Budget, Report, read};

pub fn register(calls: &mut impl Calls) {
    calls.add("notes", notes);
    calls.add("report", report);
}

fn notes(source: SystemText, _: &Budget) -> Result<Vec<String>, Failure> {
    Ok(read(&source.text, &source.options)?.notes.iter().map(ToString::to_string).collect())
}

fn report(problem: Problem, budget: &Budget) -> Result<Report, Failure> {
    let solved = problem.solve(budget)?;
    Ok(Report::new(&solved.system, &solved.answer, budget)?)
}
