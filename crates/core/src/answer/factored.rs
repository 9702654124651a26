//! The eliminant as a product.

use super::Answer;
use crate::algebra::{Field, Polynomial, Scalar, squarefree_parts};
use crate::budget::{Budget, Stopped};
use crate::system::System;
use crate::with_field;

/// A few seconds. An answer in hand should not wait longer than that for its factors.
const FACTORING_WORK: u64 = 4_000_000_000;

/// Monic, coprime factors whose powers multiply to the eliminant. Empty when that is 0 or 1.
pub struct Factored {
    pub factors: Vec<(Polynomial, u32)>,
    /// If not, some factor was too large to split further, and may be reducible.
    pub complete: bool,
}

pub fn factored(system: &System, answer: &Answer, budget: &Budget) -> Result<Factored, Stopped> {
    with_field!(system.characteristic, |field| factor_moduli(field, system.variables.len(), answer, budget))
}

fn factor_moduli<F: Field>(
    field: F,
    variables: usize,
    answer: &Answer,
    budget: &Budget,
) -> Result<Factored, Stopped> {
    let (mut factors, mut complete) = (Vec::new(), true);
    for component in &answer.components {
        let q = Scalar::from_polynomial(field, &component.modulus).without_content();
        let Some(parts) = budget.attempt(FACTORING_WORK, |budget| squarefree_parts(&q, budget))? else {
            factors.push((q, 1));
            complete = false;
            continue;
        };
        for (part, multiplicity) in parts {
            let primes = budget.attempt(FACTORING_WORK, |budget| F::irreducibles(&part, budget))?;
            complete &= primes.is_some();
            factors.extend(primes.unwrap_or(vec![part]).into_iter().map(|prime| (prime, multiplicity)));
        }
    }
    // A bare power of z reads best in front.
    factors.sort_by(|(a, _), (b, _)| {
        let [a_has_constant, b_has_constant] = [a, b].map(|s| !field.is_zero(&s.numbers()[0]));
        a_has_constant.cmp(&b_has_constant).then_with(|| a.compare(b))
    });
    let factors = factors.into_iter().map(|(prime, e)| (prime.to_monic_polynomial(variables), e)).collect();
    Ok(Factored { factors, complete })
}
