//! From residues modulo many primes back to integers and fractions. Every modular method goes through here.

mod crt;
mod fractions;
mod lists;

pub use crt::Radices;
pub use fractions::{Fractions, LEAST_MARGIN, Unknowns};
pub use lists::Lists;
