//! The calls behind the npm package.

use crate::calls::Calls;
use crate::failure::Failure;
use crate::solving::{Problem, SystemText};
use proper_cover_core::story::Trace;
use proper_cover_core::story::export::StepRecord;
use proper_cover_core::{Algorithm, Budget, Report, SecondPass, read, watch};
use serde::Deserialize;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use ts_rs::TS;

pub fn register(calls: &mut impl Calls) {
    calls.add("notes", notes);
    calls.add("report", report);
    calls.add("session_step", step);
    calls.add("session_report", session_report);
    calls.add("session_close", close);
}

fn notes(source: SystemText, _: &Budget) -> Result<Vec<String>, Failure> {
    Ok(read(&source.text, &source.options)?.notes.iter().map(ToString::to_string).collect())
}

fn report(problem: Problem, budget: &Budget) -> Result<Report, Failure> {
    let solved = problem.solve(budget)?;
    Ok(Report::new(&solved.system, &solved.answer, budget)?)
}

/// Runs are deterministic, so this is enough to make one again in a new instance.
#[derive(Deserialize, TS)]
struct SessionRun {
    id: u32,
    source: SystemText,
    algorithm: Algorithm,
    second_pass: SecondPass,
}

thread_local! {
    static SESSIONS: RefCell<BTreeMap<u32, Trace>> = RefCell::default();
}

impl SessionRun {
    /// Records up to the step or to the end, and then looks at the trace.
    fn at<T>(self, step: usize, budget: &Budget, look: impl FnOnce(&Trace) -> T) -> Result<T, Failure> {
        SESSIONS.with_borrow_mut(|sessions| {
            let trace = match sessions.entry(self.id) {
                Entry::Occupied(entry) => entry.into_mut(),
                Entry::Vacant(entry) => {
                    let system = self.source.read()?;
                    entry.insert(Trace::new(&system, watch(&system, self.algorithm, self.second_pass)))
                }
            };
            while trace.events().len() <= step && trace.advance(budget)?.is_some() {}
            Ok(look(trace))
        })
    }
}

fn step((run, step): (SessionRun, usize), budget: &Budget) -> Result<Option<StepRecord>, Failure> {
    run.at(step, budget, |trace| (step < trace.events().len()).then(|| trace.step_record(step)))
}

fn session_report(run: SessionRun, budget: &Budget) -> Result<Option<Report>, Failure> {
    let report = |trace: &Trace| trace.answer().map(|answer| Report::new(trace.system(), answer, budget));
    Ok(run.at(usize::MAX, budget, report)?.transpose()?)
}

fn close(id: u32, _: &Budget) -> Result<(), Failure> {
    SESSIONS.with_borrow_mut(|sessions| sessions.remove(&id));
    Ok(())
}
