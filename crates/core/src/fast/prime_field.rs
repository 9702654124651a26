//! Systems over a prime field. There is nothing to lift, and every answer is proved.

use super::image::Image;
use super::route::{BETWEEN_ROUTES, ProperBasis, is_tall};
use super::tall;
use crate::answer::{Answer, Certainty, Route};
use crate::proper;
use crate::run::SecondPass;
use proper_cover_algebra::cost::MILLISECOND;
use proper_cover_algebra::race::{Handicap, Method, race};
use proper_cover_algebra::{Budget, PrimeField, Stopped};
use proper_cover_syntax::System;

/// A small tall system needs no more of the exact engine than this.
const FIRST_TRY: u64 = MILLISECOND;
/// On a larger one that the values of z do not settle, the exact engine is about as good a bet as F4.
const ON_TALL_SYSTEMS: Handicap = Handicap { head_start: 8 * MILLISECOND, share: 2 };

pub fn solve(system: &System, budget: &Budget) -> Result<Answer, Stopped> {
    let field = PrimeField::new(system.characteristic);
    let answer = |image: Image, route, budget: &Budget| {
        let bases = image.0.map(|pieces| pieces.into_iter().map(|piece| piece.basis).collect::<Vec<_>>());
        Answer::assemble(field, system, bases.as_deref(), (route, Certainty::Proved), budget)
    };
    let exactly = |budget: &Budget| proper::solve(field, system, SecondPass::Auto, budget);
    let by_values = |budget: &Budget| {
        tall::certified(field, system, budget)?
            .map(|image| answer(image, Route::ModularProperCover, budget))
            .transpose()
    };
    let widely = |budget: &Budget| {
        answer(ProperBasis::of(system).widely(field, budget)?.1, Route::ChangeOfOrder, budget).map(Some)
    };
    let surely: [Method<_>; 2] = [&widely, &|budget| exactly(budget).map(Some)];
    let found = if !is_tall(system) {
        race(&surely, BETWEEN_ROUTES, budget)?
    } else if let Some(answer) = budget.attempt(FIRST_TRY, exactly)? {
        Some(answer)
    } else {
        race(&[&by_values, &|budget| race(&surely, ON_TALL_SYSTEMS, budget)], BETWEEN_ROUTES, budget)?
    };
    Ok(found.expect("the exact engine never declines"))
}
