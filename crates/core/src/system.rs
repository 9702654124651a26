//! A polynomial system, as every engine takes it.

use crate::algebra::{Order, Polynomial};

/// Generators of an ideal, with the ring that they live in.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct System {
    /// At least one, greatest first. The last is the parameter; the others are the main variables.
    pub variables: Vec<String>,
    /// 0 for Q, or a prime.
    pub characteristic: u32,
    /// The monomial order on the main variables.
    pub order: Order,
    /// In the order given, zeros and repeats included. Over a prime field they are already reduced.
    pub polynomials: Vec<Polynomial>,
}
