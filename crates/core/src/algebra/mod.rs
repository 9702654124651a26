//! Fields, K\[z\], monomials and polynomials. Nothing here knows of signatures.

mod factor;
mod field;
mod grouped;
pub mod integer;
pub mod modular;
mod monomial;
mod polynomial;
mod prime_scalars;
mod rational;
mod scalar;
mod sparse;

pub use factor::{Factors, factor, factor_along, squarefree_parts};
pub use field::{Division, Field, Gcd};
pub use grouped::Grouped;
pub use modular::PrimeField;
pub use monomial::{Monomial, Order, Ranking};
pub use polynomial::Polynomial;
pub use rational::Rationals;
pub use scalar::Scalar;
pub use sparse::{Poly, Sparse};
