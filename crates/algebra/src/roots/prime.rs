//! The roots that lie in a prime field.

use crate::budget::{Budget, Stopped};
use crate::factor::linear_factors;
use crate::{PrimeField, Scalar, squarefree_parts};

/// Those of a nonzero scalar, each with its multiplicity.
pub fn roots_in_field(f: &Scalar<PrimeField>, budget: &Budget) -> Result<Vec<(u32, u32)>, Stopped> {
    let mut roots = Vec::new();
    for (part, multiplicity) in squarefree_parts(f, budget)? {
        roots.extend(
            linear_factors(&part, budget)?
                .iter()
                .map(|linear| (f.field().neg(linear.numbers()[0]), multiplicity)),
        );
    }
    Ok(roots)
}
