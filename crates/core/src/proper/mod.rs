//! The Proper-Cover algorithm, with the repairs that docs/departures.md explains.
//!
//! [`run`] is the loop of Algorithms 1 and 2, and [`main_algorithm`] is Algorithm 3.

mod basis;
mod cover;
mod main_algorithm;
mod pair;
mod policy;
mod reduction;
mod refine;
mod run;
mod signature;
mod split;

pub use main_algorithm::{ProperCover, solve};
pub use refine::refine;
