//! `Engine::Auto`: the exact engine's proved answer where that comes cheaply, and otherwise the fast engine's.
//!
//! Some large systems are so sparse that the exact engine is the quicker, so it stays in the race on a small share.

use crate::answer::Answer;
use crate::fast::{self, Budgets};
use crate::proper::{Allowance, try_solve};
use crate::run::SecondPass;
use proper_cover_algebra::cost::MILLISECOND;
use proper_cover_algebra::race::{Handicap, race};
use proper_cover_algebra::{Budget, Stopped, with_field};
use proper_cover_syntax::System;

/// What the exact engine may spend before the fast one starts: enough for a classroom system.
const FIRST_TRY: Allowance = Allowance { to_first_scalar: MILLISECOND, in_all: 3 * MILLISECOND };
/// A small tall system in several main variables often has many suspects, which cost the fast engine further passes at
/// each prime. There the exact engine is the quicker for longer.
const FIRST_TRY_IF_TALL: Allowance = Allowance { to_first_scalar: 2 * MILLISECOND, in_all: 8 * MILLISECOND };
const HANDICAP: Handicap = Handicap { head_start: 128 * MILLISECOND, share: 16 };
const ON_BINOMIALS: Handicap = Handicap { head_start: 16 * MILLISECOND, share: 4 };

pub fn first_try(
    system: &System,
    second_pass: SecondPass,
    budget: &Budget,
) -> Result<Option<Answer>, Stopped> {
    let allowance =
        if system.variables.len() > 2 && fast::is_tall(system) { FIRST_TRY_IF_TALL } else { FIRST_TRY };
    with_field!(system.characteristic, |field| try_solve(field, system, second_pass, allowance, budget))
}

pub fn solve(
    system: &System,
    entropy: u64,
    exactly: impl Fn(&Budget) -> Result<Answer, Stopped>,
    budget: &Budget,
) -> Result<Answer, Stopped> {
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
    use crate::{Engine, Options, ReadOptions, Route, read};
    use std::cell::Cell;

    fn system(text: &str) -> System {
        read(text, &ReadOptions::default()).unwrap().system
    }

    #[test]
    fn the_first_try_goes_on_only_once_it_has_a_scalar() {
        let tried = |text| {
            let budget = Budget::unlimited();
            (
                first_try(&system(text), SecondPass::Auto, &budget).unwrap().is_some(),
                budget.spent() / MILLISECOND,
            )
        };
        let near = "y - z^2*(z + 1)^3*x^3, z^4*(z + 1)^6*x - y^3, y^3 - x^2*y^3 + z^4*(z - 1)^5";
        assert!(matches!(tried(near), (true, 2..)));
        assert_eq!(tried("x^3 + x - y^4*z^2, y^6 - x^2*z*(z - 1) + z^4, y^5 + z^2 - x - 1"), (false, 1));
    }

    #[test]
    fn a_later_try_of_the_exact_engine_wins_if_its_share_suffices() {
        let (slow, quick) = (system("(y + z + 1)^60 - y^7*z, (y - 2*z + 3)^61 - z"), system("z"));
        let tries = Cell::new(0);
        let exactly = |budget: &Budget| {
            tries.set(tries.get() + 1);
            budget.spend(6 * MILLISECOND)?;
            crate::solve(&quick, &Options::new(Engine::Exact, SecondPass::Auto), budget)
        };
        let budget = Budget::unlimited();
        assert_eq!((solve(&slow, 0, exactly, &budget).unwrap().route, tries.get()), (Route::Exact, 1));
        assert!(budget.spent() >= HANDICAP.head_start);
    }
}
