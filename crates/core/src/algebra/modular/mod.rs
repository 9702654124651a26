//! Arithmetic modulo primes below 2³².

mod crt;
pub mod dense;
pub mod euclid;
pub mod kernels;
mod prime_field;
mod primes;

pub use crt::Lift;
pub use prime_field::PrimeField;
pub use primes::{is_prime, word_primes};
