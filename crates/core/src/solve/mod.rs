//! The two ways in: solve a system, or watch it being solved.

mod race;

use crate::answer::Answer;
use crate::classic::{Classic, Variant};
use crate::fast;
use crate::proper::{self, ProperCover};
use crate::run::event::Machine;
use crate::run::journal::Audience;
use crate::run::{Algorithm, Engine, Options, SecondPass};
use proper_cover_algebra::with_field;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_syntax::System;

/// The eliminant and a proper basis of a system.
pub fn solve(system: &System, options: &Options, budget: &Budget) -> Result<Answer, Stopped> {
    let exactly = |budget: &Budget| {
        with_field!(system.characteristic, |field| proper::solve(field, system, options.second_pass, budget))
    };
    match options.engine {
        Engine::Auto => match race::first_try(system, options.second_pass, budget)? {
            Some(answer) => Ok(answer),
            None => race::solve(system, options.entropy, exactly, budget),
        },
        Engine::Exact => exactly(budget),
        Engine::Fast => fast::solve(system, options.entropy, fast::Budgets { fixed: budget, secret: budget }),
    }
}

/// A run of an algorithm, before its first step.
pub fn watch(system: &System, algorithm: Algorithm, second_pass: SecondPass) -> Box<dyn Machine> {
    let (ranking, audience) = (system.order.into(), Audience::Watcher);
    with_field!(system.characteristic, |field| match algorithm {
        Algorithm::ProperCover => Box::new(ProperCover::start(field, system, second_pass, audience)),
        Algorithm::Gvw => Box::new(Classic::start(field, system, Variant::Gvw, ranking, audience)),
        Algorithm::F5 => Box::new(Classic::start(field, system, Variant::F5, ranking, audience)),
    })
}
