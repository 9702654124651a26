//! The calls behind the npm package.

use crate::calls::Calls;
use crate::failure::Failure;
use crate::solving::{Problem, SystemText};
use proper_cover_core::{Budget, Report, read};
use serde::Deserialize;
use ts_rs::TS;

pub fn register(calls: &mut impl Calls) {
    calls.add("notes", notes);
    calls.add("report", report);
}

fn notes(source: SystemText, _: &Budget) -> Result<Vec<String>, Failure> {
    Ok(read(&source.text, &source.options)?.notes.iter().map(ToString::to_string).collect())
}

#[derive(Deserialize, TS)]
struct ReportRequest {
    problem: Problem,
    groebner: bool,
    solutions: bool,
}

fn report(request: ReportRequest, budget: &Budget) -> Result<Report, Failure> {
    let solved = request.problem.solve(budget)?;
    let (system, answer) = (&solved.system, &solved.answer);
    let mut report = Report::new(system, answer, budget)?;
    if request.groebner {
        report.add_groebner_basis(system, answer, budget)?;
    }
    if request.solutions {
        report.add_solutions(system, answer, &request.problem.options(), budget)?;
    }
    Ok(report)
}
