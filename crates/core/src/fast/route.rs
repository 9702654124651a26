//! The choice between the two ways to solve a system modulo a prime.

use super::image::Image;
use super::{tall, wide};
use crate::answer::Route;
use fastrand::Rng;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{Monomial, PrimeField};
use proper_cover_syntax::System;
use std::rc::Rc;

/// Whether z is what makes the system large: it at least doubles the degrees of the inputs, or there is
/// only one other variable.
pub fn is_tall(system: &System) -> bool {
    let degrees = |degree: fn(&Monomial) -> u64| -> u64 {
        system.polynomials.iter().filter_map(|f| f.terms().iter().map(|(m, _)| degree(m)).max()).sum()
    };
    let main_degree = |m: &Monomial| m.degree() - m.exponents().last().map_or(0, |&e| u64::from(e));
    system.variables.len() <= 2 || degrees(Monomial::degree) >= 2 * degrees(main_degree)
}

/// What one prime taught about a system, so that the others take less work.
pub enum Plan {
    Tall(tall::Plan),
    Wide(wide::Plan),
}

impl Plan {
    /// Solves the system modulo a large prime from the start. `None` if the random choices were poor.
    pub fn study(
        system: &Rc<System>,
        (field, rng): (PrimeField, Rng),
        budget: &Budget,
    ) -> Result<Option<(Self, Image)>, Stopped> {
        if !is_tall(system)
            && let Some((plan, image)) = wide::Plan::study(field, system, budget)?
        {
            return Ok(Some((Self::Wide(plan), image)));
        }
        let studied = tall::Plan::study(system, &mut tall::Setting { field, rng, budget })?;
        Ok(studied.map(|(plan, image)| (Self::Tall(plan), image)))
    }

    /// The image modulo another prime, if the plan works there.
    pub fn replay(
        &mut self,
        (field, rng): (PrimeField, Rng),
        budget: &Budget,
    ) -> Result<Option<Image>, Stopped> {
        match self {
            Self::Tall(plan) => plan.replay(&mut tall::Setting { field, rng, budget }),
            Self::Wide(plan) => plan.replay(field, budget),
        }
    }

    pub fn route(&self) -> Route {
        match self {
            Self::Tall(_) => Route::ModularProperCover,
            Self::Wide(_) => Route::ChangeOfOrder,
        }
    }
}
