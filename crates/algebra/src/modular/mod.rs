//! Arithmetic modulo primes below 2³².

pub mod dense;
pub mod euclid;
pub mod kernels;
mod long;
mod prime_field;
mod primes;
pub(crate) mod sparse;

pub use prime_field::PrimeField;
pub use primes::{is_prime, word_primes};
