//! What a proper basis is good for, and how Proper-Cover compares with GVW and F5.

pub mod compare;
mod groebner;
mod local;
mod membership;
mod size;
mod solutions;

pub use groebner::{GroebnerBasis, groebner_basis};
pub use membership::{Membership, Remainder, membership};
pub use size::Size;
pub use solutions::{Coordinate, Solution, SolutionGroup, Solutions, solutions};
