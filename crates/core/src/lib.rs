//! Eliminants and proper bases of polynomial systems, by the algorithm of "Beyond F5 and GVW: The
//! Proper-Cover Algorithm for Fast Ideal Basis Computation" (Sheng-Ming Ma, Yi Liu and Zheng-Lin Jiao).
//!
//! [`read`] a system, [`solve`] it, and write the answer out with [`Report`]. To follow a run one
//! [`Event`] at a time, [`watch`] it.
//!
//! ```
//! use proper_cover_core::{Budget, Options, ReadOptions, read, solve};
//!
//! let system = read("x*z - y, x*y - z, y^2 + z^2 - x - 1", &ReadOptions::default())?.system;
//! let answer = solve(&system, &Options::default(), &Budget::unlimited())?;
//! assert_eq!(system.text(&answer.eliminant), "z^5 - z^3");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![warn(missing_docs)]

mod budget;
mod classic;
mod fast;
mod journal;
mod pot;
mod proper;
mod report;
mod solve;
mod system;

pub mod event;

// Shared with this workspace's front ends, and free to change between releases.
#[doc(hidden)]
pub mod algebra;
#[doc(hidden)]
pub mod answer;
#[doc(hidden)]
pub mod story;
#[doc(hidden)]
pub mod syntax;
#[doc(hidden)]
pub mod uses;

pub use algebra::{Grouped, Monomial, Order, Polynomial, Ranking};
pub use answer::{Answer, Certainty, Component, Route, Status};
pub use budget::{Budget, Stopped};
pub use event::{Event, Machine};
pub use report::{ComponentReport, Count, FactorReport, Report};
pub use solve::{Algorithm, Engine, Options, SecondPass, solve, watch};
pub use syntax::{Note, Place, ReadError, ReadOptions, Reading, decode, read, read_polynomial};
pub use system::System;
pub use uses::{Coordinate, Solution, SolutionGroup, Solutions};
