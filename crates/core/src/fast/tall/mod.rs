//! The route for tall systems: Proper-Cover modulo a large prime, by evaluation and interpolation in z.

mod grid;
mod leftover;
mod pass;
mod program;
mod samples;
mod split;

use super::image::{self, Image, Piece, Residues};
use crate::algebra::{Order, Poly, PrimeField};
use crate::budget::Stopped;
use crate::system::System;
use grid::Fraction;
pub use pass::Setting;
use pass::{Known, Pass, most_points};
use split::{Split, compatible_factor};
use std::rc::Rc;

/// What one prime taught about a system.
pub struct Plan {
    system: Rc<System>,
    /// The pass, and the order that it ran in.
    pass: Pass,
    order: Order,
    /// The fractions that give the compatible factor.
    sources: Vec<Known>,
    /// The fractions that give its basis.
    tails: Vec<Known>,
    /// Whether some suspect turned out to divide χ.
    has_leftover: bool,
}

impl Plan {
    /// Solves the system modulo a prime. `None` if the random choices were poor.
    pub fn study(system: &Rc<System>, setting: &mut Setting) -> Result<Option<(Self, Image)>, Stopped> {
        Self::study_in(Order::Grevlex, system, setting)
    }

    fn study_in(
        order: Order,
        system: &Rc<System>,
        setting: &mut Setting,
    ) -> Result<Option<(Self, Image)>, Stopped> {
        let pass = Pass::record(inputs(system, order, setting)?, order.into(), setting)?;
        let (sources, tails) = Default::default();
        let mut plan = Self { system: system.clone(), pass, order, sources, tails, has_leftover: false };
        if plan.pass.program.scalars.is_empty() {
            return Ok(Some((plan, Image(None))));
        }
        let Some(Split { compatible, suspects, sources }) = Split::of(&plan.pass, setting)? else {
            return Ok(None);
        };
        let mut fractions = Vec::new();
        if !compatible.is_unit() {
            if !plan.pass.suits(system.order) {
                return Self::study_in(system.order, system, setting);
            }
            let Some(found) = plan.pass.discover(&plan.pass.tails(), most_points(&sources), setting)? else {
                return Ok(None);
            };
            (fractions, plan.tails) = found.into_iter().unzip();
        }
        plan.sources = sources;
        let leftover = leftover::pieces(system, &plan.pass.inputs, &suspects, setting)?;
        plan.has_leftover = !leftover.is_empty();
        Ok(plan.image(&compatible, &fractions, leftover, setting)?.map(|image| (plan, image)))
    }

    /// The image modulo another prime, if the recorded steps work there.
    pub fn replay(&mut self, setting: &mut Setting) -> Result<Option<Image>, Stopped> {
        if self.has_leftover {
            return Ok(Self::study_in(self.order, &self.system, setting)?.map(|(_, image)| image));
        }
        self.pass.inputs = inputs(&self.system, self.order, setting)?;
        let Some(fractions) = self.pass.recall(&[&self.sources[..], &self.tails].concat(), setting)? else {
            return Ok(None);
        };
        let (sources, tails) = fractions.split_at(self.sources.len());
        let (scalars, pivots) = sources.split_at(self.pass.program.scalars.len());
        let (compatible, _) = compatible_factor(setting.field, scalars, pivots, setting.budget)?;
        if !compatible.is_unit() && tails.len() < self.pass.tails().len() {
            return Ok(None);
        }
        self.image(&compatible, tails, Vec::new(), setting)
    }

    fn image(
        &self,
        compatible: &Residues,
        tails: &[Fraction],
        mut pieces: Vec<Piece>,
        setting: &Setting,
    ) -> Result<Option<Image>, Stopped> {
        let (order, budget) = (self.system.order, setting.budget);
        if !compatible.is_unit() {
            let Some(basis) = self.pass.basis_modulo(compatible, tails, order, budget)? else {
                return Ok(None);
            };
            pieces.extend(image::split(compatible, &basis, order, budget)?);
        }
        Image::of_pieces(pieces, order, budget).map(Some)
    }
}

/// The prime divides no coefficient, so these have the same terms for every prime.
fn inputs(system: &System, order: Order, setting: &Setting) -> Result<Vec<Poly<PrimeField>>, Stopped> {
    let inputs = system.polynomials.iter().filter(|input| !input.is_zero()).map(|input| {
        setting.budget.spend(input.terms().len() as u64 * (u64::from(input.parameter_degree()) + 16))?;
        Ok(Poly::from_polynomial(setting.field, input, order.into()))
    });
    inputs.collect()
}
