//! What the run of a family reports between its proper run and its hungry runs.

use super::event::ValueId;
use serde::Serialize;

/// A step that only [`watch_family`](crate::watch_family) makes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[expect(missing_docs, reason = "each variant explains its fields")]
pub enum FamilyStep {
    /// The first run's G, made minimal, reduced and primitive over K(z). It is 1 alone when χ₀ is not 0.
    GenericBasis { basis: Vec<ValueId>, outcome: Outcome },
    /// The primes of the leading coefficients of G, or those of χ₀ if that is not 0. Each gets a hungry run.
    Suspects { primes: Vec<ValueId> },
    /// What the hungry run modulo `prime` found. `basis` is the one over K\[z\]/(p), and empty for an ordinary prime.
    Case { prime: ValueId, ruling: Ruling, basis: Vec<ValueId>, outcome: Outcome },
    /// The last event, with the special primes.
    Finished { special: Vec<ValueId> },
}

/// Whether the generic basis holds at the roots of a suspect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Ruling {
    /// It does.
    Ordinary,
    /// Special: one of its leading coefficients vanishes there.
    Pole,
    /// Special: it does not follow from the system there, which has more solutions.
    Larger,
}

/// The size of a solution set, for one value of the parameter.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(rename = "FamilyOutcome"))]
#[non_exhaustive]
pub struct Outcome {
    /// `None` with no solution.
    pub dimension: Option<u32>,
    /// Such as "2 solutions" or "a line".
    pub summary: String,
}
