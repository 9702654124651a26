//! Several methods for one result, where only trying tells which is the quickest.
//!
//! The favourite runs once, to its end. It cannot be put aside and resumed, so it is paused from within: whenever its
//! work has grown fourfold, each rival gets a fresh try on a share s of that work. A right guess thus costs at most
//! 4s/3 more for each rival, and a rival that needs c units wins before the favourite has spent 4c/s. Work is
//! counted, so the same method wins on every machine.

use crate::budget::{Budget, Stopped};
use std::cell::RefCell;

/// Gives `None` when it finds that it does not apply.
pub type Method<'a, T> = &'a dyn Fn(&Budget) -> Result<Option<T>, Stopped>;

const GROWTH: u64 = 4;

#[derive(Clone, Copy)]
pub struct Handicap {
    /// The favourite's work at which the rivals first try.
    pub head_start: u64,
    /// A try may spend the favourite's work, divided by this.
    pub share: u64,
}

struct Rivals<'a, T> {
    left: Vec<Method<'a, T>>,
    /// The favourite's work at which they try next.
    due: u64,
    /// One of them has answered, or the whole budget ran out while it tried.
    end: Option<Result<T, Stopped>>,
}

impl<T> Rivals<'_, T> {
    /// Makes the tries that are due. Returns whether the favourite should go on.
    fn catch_up(&mut self, spent: u64, share: u64, budget: &Budget) -> bool {
        while self.end.is_none() && !self.left.is_empty() && spent >= self.due {
            self.left.retain(|rival| {
                if self.end.is_some() {
                    return true;
                }
                match budget.attempt(self.due / share, rival) {
                    Ok(None) => true,
                    outcome => {
                        self.end = outcome.map(Option::flatten).transpose();
                        false
                    }
                }
            });
            self.due = self.due.saturating_mul(GROWTH);
        }
        self.end.is_none()
    }
}

/// The first result of any method. The first in the list is the favourite, and if it declines, the next one is.
pub fn race<T>(methods: &[Method<T>], handicap: Handicap, budget: &Budget) -> Result<Option<T>, Stopped> {
    let Some((favourite, rivals)) = methods.split_first() else { return Ok(None) };
    let rivals = RefCell::new(Rivals { left: rivals.to_vec(), due: handicap.head_start, end: None });
    let go_on = |spent| rivals.borrow_mut().catch_up(spent, handicap.share, budget);
    let outcome = budget.supervise(&go_on, |own| {
        let outcome = favourite(own);
        // So the winner depends on the favourite's whole work alone, and not on when it reported that.
        if outcome.is_ok() {
            go_on(own.spent());
        }
        outcome
    })?;
    let Rivals { left, end, .. } = rivals.into_inner();
    match (end, outcome) {
        (Some(end), _) => end.map(Some),
        (None, Ok(None)) => race(&left, handicap, budget),
        (None, outcome) => outcome,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_guess_costs_a_bounded_factor_and_a_right_one_little() {
        const STEP: u64 = 1 << 20;
        let method = |steps: u64, result: Option<char>| {
            move |budget: &Budget| (0..steps).try_for_each(|_| budget.spend(STEP)).map(|()| result)
        };
        let run = |methods: &[Method<char>]| {
            let budget = Budget::unlimited();
            (
                race(methods, Handicap { head_start: 8 * STEP, share: 8 }, &budget).unwrap(),
                budget.spent() / STEP,
            )
        };
        let (endless, quick, declining) = (method(u64::MAX, None), method(200, Some('q')), method(3, None));
        assert!(matches!(run(&[&quick, &endless]), (Some('q'), 200..240)));
        assert!(matches!(run(&[&endless, &declining, &quick]), (Some('q'), ..6400)));
        assert!(matches!(run(&[&declining, &quick]), (Some('q'), 203)));
        assert!(matches!(run(&[&declining, &declining]), (None, 6)));
    }
}
