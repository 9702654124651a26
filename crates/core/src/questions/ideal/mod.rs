//! The tools that the questions share: arithmetic in all the variables, block orders, and the engines behind them.

mod blocks;
mod divisors;
mod ring;
mod solver;

pub use blocks::{Blocks, marker};
pub use ring::{Ring, holds, renamed, substituted};
pub use solver::{Solver, race};
