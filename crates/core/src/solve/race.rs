//! `Engine::Auto`: the exact engine's proved answer where that comes cheaply, and otherwise the fast engine's.
//!
//! Some large systems are so sparse that the exact engine is the quicker, and only trying tells which. The fast
//! engine cannot be put aside and resumed, so it is paused from within: each time that it reports its work, the exact
//! engine may be due a fresh try on a share of that. The tries grow geometrically, so together they cost a twelfth
//! of the fast engine's work at most. Work is counted, so the same engine wins on every machine.

use crate::answer::Answer;
use crate::fast::{self, Budgets};
use proper_cover_algebra::cost::MILLISECOND;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_syntax::System;
use std::cell::RefCell;

/// What the exact engine may spend before the fast one starts: enough for a classroom system.
const FIRST_TRY: u64 = 3 * MILLISECOND;
/// The fast engine's work at which the exact one gets its second try.
const SECOND_TRY_AT: u64 = 128 * MILLISECOND;
/// Each further try comes after this many times the work.
const GROWTH: u64 = 4;
/// A try may spend the fast engine's work so far, divided by this.
const SHARE: u64 = 16;

/// Where the exact engine stands while the fast one works.
enum Rival {
    /// Its next try is due at this much of the fast engine's work.
    Waiting(u64),
    /// It has answered, or the whole budget ran out while it tried.
    Done(Result<Answer, Stopped>),
}

pub fn solve(
    system: &System,
    entropy: u64,
    exactly: impl Fn(&Budget) -> Result<Answer, Stopped>,
    budget: &Budget,
) -> Result<Answer, Stopped> {
    if let Some(answer) = budget.attempt(FIRST_TRY, &exactly)? {
        return Ok(answer);
    }
    let rival = RefCell::new(Rival::Waiting(SECOND_TRY_AT));
    let go_on = |spent: u64| {
        let mut rival = rival.borrow_mut();
        if matches!(*rival, Rival::Waiting(due) if spent >= due) {
            let outcome = budget.attempt(spent / SHARE, &exactly).transpose();
            *rival = outcome.map_or(Rival::Waiting(spent.saturating_mul(GROWTH)), Rival::Done);
        }
        matches!(*rival, Rival::Waiting(_))
    };
    // The control's work differs from run to run, so it must not decide who answers.
    let outcome =
        budget.supervise(&go_on, |fixed| fast::solve(system, entropy, Budgets { fixed, secret: budget }))?;
    match rival.into_inner() {
        Rival::Done(exact) => exact,
        Rival::Waiting(_) => outcome,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Engine, Options, ReadOptions, Route, SecondPass, read};
    use std::cell::Cell;

    #[test]
    fn a_later_try_of_the_exact_engine_wins_if_its_share_suffices() {
        let system = |text| read(text, &ReadOptions::default()).unwrap().system;
        let (slow, quick) = (system("(y + z + 1)^40 - y^7*z, (y - 2*z + 3)^41 - z"), system("z"));
        let tries = Cell::new(0);
        let exactly = |budget: &Budget| {
            tries.set(tries.get() + 1);
            budget.spend(2 * FIRST_TRY)?;
            crate::solve(&quick, &Options::new(Engine::Exact, SecondPass::Auto), budget)
        };
        let budget = Budget::unlimited();
        assert_eq!((solve(&slow, 0, exactly, &budget).unwrap().route, tries.get()), (Route::Exact, 2));
        assert!(budget.spent() >= SECOND_TRY_AT);
    }
}
