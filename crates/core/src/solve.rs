//! The two ways in: solve a system, or watch it being solved.

use crate::answer::Answer;
use crate::budget::{Budget, Stopped};
use crate::classic::{Classic, Variant};
use crate::event::Machine;
use crate::fast;
use crate::journal::Audience;
use crate::proper::{self, ProperCover};
use crate::system::System;
use crate::with_field;
use serde::{Deserialize, Serialize};

/// How [`solve`] works. Every choice gives the same eliminant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Which engine answers.
    pub engine: Engine,
    /// Whether the exact engine makes a second pass.
    pub second_pass: SecondPass,
    /// Random bits for the prime on which the fast engine confirms its answer. They never change the answer.
    /// They matter only where the standard library has no randomness of its own, as in WebAssembly.
    pub entropy: u64,
}

impl Options {
    /// Options with these two choices.
    pub fn new(engine: Engine, second_pass: SecondPass) -> Self {
        Self { engine, second_pass, entropy: 0 }
    }

    /// The same options with this [`entropy`](Self::entropy).
    pub fn with_entropy(self, entropy: u64) -> Self {
        Self { entropy, ..self }
    }
}

/// The engines that give a proper basis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Engine {
    /// The exact engine for small systems, and the fast one for the rest.
    #[default]
    Auto,
    /// Proper-Cover in exact arithmetic. Its answers are proved.
    Exact,
    /// Modulo word-size primes, lifted to Q.
    Fast,
}

/// Whether to run the proper policy a second time, which removes most spurious factors before refinement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum SecondPass {
    /// When the leftover's degree is above 12.
    #[default]
    Auto,
    /// Whenever there is a leftover.
    On,
    /// Never, as in the paper.
    Off,
}

/// The algorithms that can be watched.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Algorithm {
    /// Proper-Cover, in exact arithmetic.
    #[default]
    ProperCover,
    /// GVW over K, with the system's order on all the variables.
    Gvw,
    /// F5 over K, with the system's order on all the variables.
    F5,
}

/// The eliminant and a proper basis of a system.
pub fn solve(system: &System, options: &Options, budget: &Budget) -> Result<Answer, Stopped> {
    let exactly = |budget: &Budget| {
        with_field!(system.characteristic, |field| proper::solve(field, system, options.second_pass, budget))
    };
    match options.engine {
        Engine::Auto => fast::solve_either_way(system, options.entropy, exactly, budget),
        Engine::Exact => exactly(budget),
        Engine::Fast => fast::solve(system, options.entropy, budget),
    }
}

/// A run of an algorithm, before its first step.
pub fn watch(system: &System, algorithm: Algorithm, second_pass: SecondPass) -> Box<dyn Machine> {
    let (ranking, audience) = (system.order.into(), Audience::Watcher);
    with_field!(system.characteristic, |field| match algorithm {
        Algorithm::ProperCover => Box::new(ProperCover::new(field, system, second_pass)),
        Algorithm::Gvw => Box::new(Classic::new(field, system, Variant::Gvw, ranking, audience)),
        Algorithm::F5 => Box::new(Classic::new(field, system, Variant::F5, ranking, audience)),
    })
}
