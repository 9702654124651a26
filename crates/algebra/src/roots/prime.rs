//! The roots that lie in a prime field.

use crate::budget::{Budget, Stopped};
use crate::{PrimeField, Scalar, factor};

/// Those of a nonzero scalar, each with its multiplicity.
pub fn roots_in_field(f: &Scalar<PrimeField>, budget: &Budget) -> Result<Vec<(u32, u32)>, Stopped> {
    let linear = factor(f, budget)?.into_iter().filter(|(prime, _)| prime.degree() == 1);
    Ok(linear.map(|(prime, multiplicity)| (f.field().neg(prime.numbers()[0]), multiplicity)).collect())
}
