//! The multi-modular engine: solve modulo word-size primes, lift to Q, and confirm on a secret prime.
//!
//! For all but finitely many primes, the answer over Q reduces to the answer modulo the prime, once that is put in a
//! form that depends on the ideal alone ([`image`]). An unlucky prime cannot be told from the input. So the *control*,
//! an image modulo a prime that no input can have been built against, fixes the shape that the others must have, and
//! must equal the lifted answer in the end. docs/fast-engine.md gives the odds.

mod image;
mod lift;
mod primes;
mod route;
mod tall;
mod wide;

use crate::answer::{Answer, Certainty, Route};
use crate::proper;
use crate::run::SecondPass;
use lift::Lift;
use primes::Primes;
use proper_cover_algebra::reconstruct::LEAST_MARGIN;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{PrimeField, Rationals};
use proper_cover_syntax::System;
use route::Plan;
use std::rc::Rc;

/// Where the work on each kind of prime is charged.
#[derive(Clone, Copy)]
pub struct Budgets<'a> {
    pub fixed: &'a Budget<'a>,
    /// The control's work, which differs from run to run.
    pub secret: &'a Budget<'a>,
}

pub fn solve(system: &System, entropy: u64, budgets: Budgets) -> Result<Answer, Stopped> {
    if system.characteristic != 0 {
        return over_prime_field(PrimeField::new(system.characteristic), system, budgets.fixed);
    }
    let shared = Rc::new(system.clone());
    let mut primes = Primes::new(system, entropy);
    let mut margin = LEAST_MARGIN;
    loop {
        if let Some(answer) = try_over_rationals(&shared, &mut primes, margin, budgets)? {
            return Ok(answer);
        }
        margin += LEAST_MARGIN;
    }
}

/// One run is all it takes, and neither route leaves anything to chance.
fn over_prime_field(field: PrimeField, system: &System, budget: &Budget) -> Result<Answer, Stopped> {
    if !route::is_tall(system)
        && let Some((_, image)) = wide::Plan::study(field, system, budget)?
    {
        let bases = image.0.map(|pieces| pieces.into_iter().map(|piece| piece.basis).collect::<Vec<_>>());
        return Answer::assemble(
            field,
            system,
            bases.as_deref(),
            (Route::ChangeOfOrder, Certainty::Proved),
            budget,
        );
    }
    proper::solve(field, system, SecondPass::Auto, budget)
}

/// `None` if an unlucky prime spoilt this try.
///
/// The first fixed prime makes the plan that the others follow. The control is solved from the start on a
/// secret prime, so it shares neither a prime nor a shortcut with the result that it judges.
fn try_over_rationals(
    system: &Rc<System>,
    primes: &mut Primes,
    margin: u64,
    Budgets { fixed: budget, secret }: Budgets,
) -> Result<Option<Answer>, Stopped> {
    let (field, rng) = primes.fixed(budget)?;
    let Some((mut plan, image)) = Plan::study(system, (field, rng), budget)? else { return Ok(None) };
    let control = loop {
        if let Some((_, image)) = Plan::study(system, primes.secret(secret)?, secret)? {
            break image;
        }
    };
    if !image.resembles(&control) {
        return Ok(None);
    }

    let mut lift = Lift::new(&image, margin);
    let mut complete = lift.absorb(field, &image, budget)?;
    let mut dropped = 0;
    while !complete {
        let (field, rng) = primes.fixed(budget)?;
        match plan.replay((field, rng), budget)?.filter(|image| image.resembles(&control)) {
            Some(image) => complete = lift.absorb(field, &image, budget)?,
            // When most primes do not fit the plan, it is the plan's own prime that was unlucky.
            None if dropped > lift.primes() => return Ok(None),
            None => dropped += 1,
        }
    }
    let Some(bases) = lift.confirm(&control, budget)? else { return Ok(None) };
    let bases = control.0.is_some().then_some(&bases[..]);
    Answer::assemble(Rationals, system, bases, (plan.route(), Certainty::Probable), budget).map(Some)
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_bigint::BigInt;
    use proper_cover_syntax::{ReadOptions, read};

    /// Each system hides P, a product of the fixed primes, from the test on the input's coefficients.
    #[test]
    fn inputs_built_from_the_fixed_primes_get_the_right_answer() {
        let system = |text: &str| read(text, &ReadOptions::default()).unwrap().system;
        let (any, budget) = (system("z"), Budget::of(2_000_000_000));
        let mut primes = Primes::new(&any, 0);
        let fixed: Vec<_> = (0..12).map(|_| BigInt::from(primes.fixed(&budget).unwrap().0.prime())).collect();
        let templates = [
            // A number that looks short.
            "y - (P+1), z - y",
            // A solution that goes missing.
            "(P+1)*y*z - x, y*z - x + 1, z^2 - 3",
            "(P+1)*y*z^5 + z, y*z^5 - 1",
            // A pair that seems to reduce to zero.
            "x*y - z, x^2 - y, (P+1)*x*z - y^2, z^2 - 2*z",
            "y^2 - z^3, (P+1)*y^2*z - z^4",
            // Two roots that seem to be one.
            "(z - 1)*(z - 1 - P), x^2 - y*z, y^2 - x - 1",
            "(z - 1)*y, (z - 1 - P)*(z^4 + 1), y^2 - y",
        ];
        for chosen in [&fixed[..1], &fixed[1..2], &fixed[1..5], &fixed[..]] {
            for template in templates {
                let system = system(&template.replace('P', &chosen.iter().product::<BigInt>().to_string()));
                let exact = proper::solve(Rationals, &system, SecondPass::Auto, &budget).unwrap();
                let fast = solve(&system, 0, Budgets { fixed: &budget, secret: &budget }).unwrap();
                assert_eq!((fast.eliminant, fast.solution_count), (exact.eliminant, exact.solution_count));
            }
        }
    }
}
