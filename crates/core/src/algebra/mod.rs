//! Fields, K\[z\], monomials and polynomials. Nothing here knows of signatures.

mod grouped;
mod monomial;
mod polynomial;

pub use grouped::Grouped;
pub use monomial::{Monomial, Order, Ranking};
pub use polynomial::Polynomial;
