//! From text to an answer. The last answer is kept, so that a later call about it need not solve again.

use crate::failure::Failure;
use crate::host;
use crate::last::Last;
use proper_cover_core::{
    Answer, Budget, Certainty, Engine, Options, Question, ReadOptions, Reading, SecondPass, System, read,
    solve,
};
use serde::Deserialize;
use std::rc::Rc;
use ts_rs::TS;

/// A system as the user gave it.
#[derive(Clone, PartialEq, Deserialize, TS)]
pub struct SystemText {
    pub text: String,
    pub options: ReadOptions,
}

impl SystemText {
    pub fn reading(&self) -> Result<Reading, Failure> {
        Ok(read(&self.text, &self.options)?)
    }

    pub fn read(&self) -> Result<System, Failure> {
        Ok(self.reading()?.system)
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
    pub question: Rc<Question>,
    /// The question's.
    pub system: System,
    pub answer: Answer,
    pub milliseconds: f64,
}

thread_local! {
    static ASKED: Last<Problem, Question> = const { Last::new() };
    static SOLVED: Last<Problem, Solved> = const { Last::new() };
}

impl Problem {
    pub fn options(&self) -> Options {
        Options::new(self.engine, self.second_pass).with_entropy(host::entropy())
    }

    pub fn question(&self, budget: &Budget) -> Result<Rc<Question>, Failure> {
        let ask = || {
            let Reading { system, roles, .. } = self.source.reading()?;
            Ok(Question::new(&system, &roles, &self.options(), budget)?)
        };
        ASKED.with(|last| last.get(self, ask))
    }

    pub fn solved(self, budget: &Budget) -> Result<Rc<Solved>, Failure> {
        let find = || {
            let question = self.question(budget)?;
            let (system, start) = (question.system.clone(), host::milliseconds());
            let mut answer = solve(&system, &question.options, budget)?;
            if question.certainty() == Certainty::Probable {
                answer.certainty = Certainty::Probable;
            }
            Ok(Solved { question, system, answer, milliseconds: host::milliseconds() - start })
        };
        SOLVED.with(|last| last.get(&self, find))
    }
}
