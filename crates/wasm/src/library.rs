//! The calls behind the npm package.

use crate::calls::Calls;
use crate::failure::Failure;
use crate::solving::{Problem, SystemText};
use proper_cover_core::{BasisReport, Budget, Question, ReadOptions, Reading, Report, Wanted, read, solve};
use serde::Deserialize;
use ts_rs::TS;

pub fn register(calls: &mut impl Calls) {
    calls.add("notes", notes);
    calls.add("report", report);
    calls.add("basis_report", basis_report);
}

#[derive(Deserialize, TS)]
struct NotesRequest {
    source: SystemText,
    /// The list that the text was joined from, if it was.
    items: Option<Vec<String>>,
}

fn notes(NotesRequest { source, items }: NotesRequest, _: &Budget) -> Result<Vec<String>, Failure> {
    let reading = read(&source.text, &source.options)?;
    items.map_or(Ok(()), |items| none_is_lost(&items, &reading))?;
    Ok(reading.notes.iter().map(ToString::to_string).collect())
}

fn polynomials(reading: &Reading) -> usize {
    reading.system.polynomials.len() - reading.roles.helpers.len()
}

/// An item may hold several polynomials. Joined, it could also swallow those of the next, as an open comment does.
fn none_is_lost(items: &[String], whole: &Reading) -> Result<(), Failure> {
    let variables = whole.system.variables[whole.roles.helpers.len()..].to_vec();
    let options = ReadOptions::new(Some(variables), Some(whole.system.characteristic), None);
    // The fault of a blank item, or of a comment, has no place.
    let held = |item: &String| {
        read(item, &options)
            .map_or_else(|error| usize::from(error.place.is_some()), |alone| polynomials(&alone))
    };
    match items.iter().map(held).sum::<usize>() <= polynomials(whole) {
        true => Ok(()),
        false => Err(Failure::input(
            "The items of the list run into each other. Let each hold whole polynomials and nothing else.",
        )),
    }
}

fn question(reading: &Reading, problem: &Problem, budget: &Budget) -> Result<Question, Failure> {
    Ok(Question::new(&reading.system, &reading.roles, &problem.options(), budget)?)
}

#[derive(Deserialize, TS)]
struct ReportRequest {
    problem: Problem,
    wanted: Wanted,
}

fn report(request: ReportRequest, budget: &Budget) -> Result<Report, Failure> {
    let reading = request.problem.source.reading()?;
    let question = question(&reading, &request.problem, budget)?;
    let answer = solve(&question.system, &question.options, budget)?;
    let report = Report::of(&question, &answer, &request.wanted, budget)?;
    Ok(report.with_headed_family(&reading, &question.options, budget)?)
}

fn basis_report(problem: Problem, budget: &Budget) -> Result<BasisReport, Failure> {
    let reading = problem.source.reading()?.into_headed();
    Ok(BasisReport::new(&question(&reading, &problem, budget)?, budget)?)
}
