//! The Proper-Cover algorithm.

mod budget;
mod classic;
mod journal;
mod pot;
mod proper;
mod report;
mod solve;
mod system;

// Shared with this workspace's front ends, and free to change between releases.
#[doc(hidden)]
pub mod algebra;
#[doc(hidden)]
pub mod answer;
#[doc(hidden)]
pub mod event;
#[doc(hidden)]
pub mod fast;
#[doc(hidden)]
pub mod story;
#[doc(hidden)]
pub mod syntax;
#[doc(hidden)]
pub mod uses;

pub use algebra::{Monomial, Order, Polynomial};
pub use answer::{Answer, Certainty, Component, Route, Status};
pub use budget::{Budget, Stopped};
pub use event::{Event, Machine};
pub use report::{ComponentReport, Count, FactorReport, Report};
pub use solve::{Algorithm, Engine, Options, SecondPass, solve, watch};
pub use syntax::{Note, Place, ReadError, ReadOptions, Reading, decode, read, read_polynomial};
pub use system::System;
pub use uses::{Coordinate, Solution, SolutionGroup, Solutions};
