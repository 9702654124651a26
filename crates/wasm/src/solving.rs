//! From text to an answer. The last answer is kept, so that a later call about it need not solve again.

use crate::failure::Failure;
use crate::host;
use proper_cover_core::{Answer, Budget, Engine, Options, ReadOptions, SecondPass, System, read, solve};
use serde::Deserialize;
use std::cell::RefCell;
use std::rc::Rc;
use ts_rs::TS;

/// A system as the user gave it.
#[derive(Clone, PartialEq, Deserialize, TS)]
pub struct SystemText {
    pub text: String,
    pub options: ReadOptions,
}

impl SystemText {
    pub fn read(&self) -> Result<System, Failure> {
        Ok(read(&self.text, &self.options)?.system)
    }
}

/// A system, and how to solve it.
#[derive(Clone, PartialEq, Deserialize, TS)]
pub struct Problem {
    pub source: SystemText,
    pub engine: Engine,
    pub second_pass: SecondPass,
}

pub struct Solved {
    pub system: System,
    pub answer: Answer,
    pub milliseconds: f64,
}

thread_local! {
    static LAST: RefCell<Option<(Problem, Rc<Solved>)>> = const { RefCell::new(None) };
}

impl Problem {
    pub fn options(&self) -> Options {
        Options::new(self.engine, self.second_pass).with_entropy(host::entropy())
    }

    pub fn solved(self, budget: &Budget) -> Result<Rc<Solved>, Failure> {
        let solved = match LAST.take().filter(|(problem, _)| *problem == self) {
            Some((_, solved)) => solved,
            None => Rc::new(self.solve(budget)?),
        };
        LAST.set(Some((self, Rc::clone(&solved))));
        Ok(solved)
    }

    pub fn solve(&self, budget: &Budget) -> Result<Solved, Failure> {
        let system = self.source.read()?;
        let start = host::milliseconds();
        let answer = solve(&system, &self.options(), budget)?;
        Ok(Solved { system, answer, milliseconds: host::milliseconds() - start })
    }
}
