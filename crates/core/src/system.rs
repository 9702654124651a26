//! A polynomial system, as every engine takes it.

use crate::algebra::{Order, Polynomial};
use crate::syntax::print;

/// Generators of an ideal, with the ring that they live in. [`read`](crate::read) makes one.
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

impl System {
    /// A polynomial in these variables as text, such as `1/2*x^2*y - 3`.
    pub fn text(&self, polynomial: &Polynomial) -> String {
        print::text(polynomial, &self.variables)
    }
}
