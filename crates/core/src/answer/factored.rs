//! The eliminant as a product.

use super::Answer;
use proper_cover_algebra::cost;
use proper_cover_algebra::with_field;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Polynomial, Scalar, squarefree_parts};
use proper_cover_syntax::System;

/// A few seconds. An answer in hand should not wait longer than that for its factors.
const FACTORING_WORK: u64 = 4 * cost::SECOND;

/// Monic, coprime factors whose powers multiply to the eliminant. Empty when that is 0 or 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Factored {
    /// Each with its multiplicity.
    pub factors: Vec<(Polynomial, u32)>,
    /// If not, some factor was too large to split further, and may be reducible.
    pub complete: bool,
}

impl Answer {
    /// The eliminant as a product.
    pub fn factored(&self, system: &System, budget: &Budget) -> Result<Factored, Stopped> {
        with_field!(system.characteristic, |field| factor_moduli(
            field,
            system.variables.len(),
            self,
            FACTORING_WORK,
            budget
        ))
    }
}

fn factor_moduli<F: GroundField>(
    field: F,
    variables: usize,
    answer: &Answer,
    allowance: u64,
    budget: &Budget,
) -> Result<Factored, Stopped> {
    let (mut factors, mut complete) = (Vec::new(), true);
    for component in &answer.components {
        let q = Scalar::from_polynomial(field, &component.modulus).without_content();
        let Some(parts) = budget.attempt(allowance, |budget| squarefree_parts(&q, budget))? else {
            factors.push((q, 1));
            complete = false;
            continue;
        };
        for (part, multiplicity) in parts {
            let primes = budget.attempt(allowance, |budget| F::irreducibles(&part, budget))?;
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, ReadOptions, read, solve};
    use proper_cover_algebra::Rationals;

    #[test]
    fn a_factor_that_takes_too_long_to_split_is_left_whole_and_says_so() {
        let budget = Budget::unlimited();
        let system = read("z^2*(z^105 - 1)", &ReadOptions::default()).unwrap().system;
        let answer = solve(&system, &Options::default(), &budget).unwrap();
        let within = |allowance| {
            let Factored { factors, complete } =
                factor_moduli(Rationals, 1, &answer, allowance, &budget).unwrap();
            (factors.iter().map(|(f, e)| format!("{} {e}", system.text(f))).collect::<Vec<_>>(), complete)
        };
        assert_eq!(within(0), (vec!["z^107 - z^2 1".to_owned()], false));
        assert_eq!(within(100_000), (vec!["z 2".to_owned(), "z^105 - 1 1".to_owned()], false));
        let (factors, complete) = within(FACTORING_WORK);
        assert_eq!((factors.len(), complete), (9, true));
    }
}
