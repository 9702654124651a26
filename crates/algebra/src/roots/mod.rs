//! The roots of a polynomial in one variable: real ones in intervals, complex ones in discs, and those in a prime field.

mod ball;
mod complex;
mod prime;
mod real;
mod rough;
mod secular;

pub use ball::Ball;
pub use complex::{Root, isolate};
pub use prime::roots_in_field;
pub use real::{RealRoot, approximate_roots, real_roots, scaled_value};

/// The bits of the numerical work. It starts with few, and gives up beyond the limit.
pub const FIRST_PRECISION: u64 = 128;
pub const MOST_PRECISION: u64 = 1 << 17;
