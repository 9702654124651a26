//! `Engine::Auto`: the exact engine's proved answer where that comes cheaply, and otherwise the fast engine's.
//!
//! Some large systems are so sparse that the exact engine is the quicker, so it stays in the race on a small share.

use crate::answer::Answer;
use crate::fast::{self, Budgets};
use proper_cover_algebra::cost::MILLISECOND;
use proper_cover_algebra::race::{Handicap, race};
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_syntax::System;

/// What the exact engine may spend before the fast one starts: enough for a classroom system.
const FIRST_TRY: u64 = 3 * MILLISECOND;
const HANDICAP: Handicap = Handicap { head_start: 128 * MILLISECOND, share: 16 };
const ON_BINOMIALS: Handicap = Handicap { head_start: 16 * MILLISECOND, share: 4 };

pub fn solve(
    system: &System,
    entropy: u64,
    exactly: impl Fn(&Budget) -> Result<Answer, Stopped>,
    budget: &Budget,
) -> Result<Answer, Stopped> {
    if let Some(answer) = budget.attempt(FIRST_TRY, &exactly)? {
        return Ok(answer);
    }
    // The control's work differs from run to run, so it must not decide who answers.
    let quickly = |fixed: &Budget| fast::solve(system, entropy, Budgets { fixed, secret: budget }).map(Some);
    let exactly = |budget: &Budget| exactly(budget).map(Some);
    // Binomials stay binomials in the exact engine, while the fast one works on dense lists.
    let answer = match system.polynomials.iter().all(|f| f.terms().len() <= 2) {
        true => race(&[&exactly, &quickly], ON_BINOMIALS, budget)?,
        false => race(&[&quickly, &exactly], HANDICAP, budget)?,
    };
    Ok(answer.expect("neither engine declines"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Engine, Options, ReadOptions, Route, SecondPass, read};
    use std::cell::Cell;

    #[test]
    fn a_later_try_of_the_exact_engine_wins_if_its_share_suffices() {
        let system = |text| read(text, &ReadOptions::default()).unwrap().system;
        let (slow, quick) = (system("(y + z + 1)^60 - y^7*z, (y - 2*z + 3)^61 - z"), system("z"));
        let tries = Cell::new(0);
        let exactly = |budget: &Budget| {
            tries.set(tries.get() + 1);
            budget.spend(2 * FIRST_TRY)?;
            crate::solve(&quick, &Options::new(Engine::Exact, SecondPass::Auto), budget)
        };
        let budget = Budget::unlimited();
        assert_eq!((solve(&slow, 0, exactly, &budget).unwrap().route, tries.get()), (Route::Exact, 2));
        assert!(budget.spent() >= HANDICAP.head_start);
    }
}
