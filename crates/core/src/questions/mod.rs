//! The questions that a proper basis answers. Some of them solve further systems on the way.

mod groebner;
mod local;
mod membership;
mod solutions;

pub use groebner::{GroebnerBasis, groebner_basis};
pub use membership::{Membership, Remainder, membership};
pub use solutions::{Coordinate, Solution, SolutionGroup, Solutions, solutions};
