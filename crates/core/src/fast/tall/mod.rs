//! The route for tall systems: Proper-Cover modulo a large prime, by evaluation and interpolation in z.
//!
//! Every coefficient that the proper run meets, once each element is made monic, is a fraction in z. At a value of z
//! where no pivot vanishes, the run is plain GVW over the field, and takes the same steps as at any other such value.
//! So it is recorded once ([`program`]), repeated at many values ([`samples`]), and the few fractions that matter are
//! interpolated ([`grid`]). The pivots take the place of the multipliers in the split of χ₀ ([`split`]).

mod certificate;
mod grid;
mod leftover;
mod pass;
mod program;
mod samples;
mod shortcut;
mod split;

use super::image::{self, Image, Piece, Residues};
pub use certificate::certified;
use grid::Fraction;
pub use pass::Setting;
use pass::{Known, Pass, most_points};
use proper_cover_algebra::Stopped;
use proper_cover_algebra::cost;
use proper_cover_algebra::{Order, PolyOverScalars, PrimeField, Scalar};
use proper_cover_syntax::System;
use shortcut::Shortcut;
use split::{Split, compatible_factor};
use std::sync::{Mutex, MutexGuard};

/// What one prime taught about a system.
pub struct Plan {
    /// The pass, and the order that it ran in.
    pass: Pass,
    order: Order,
    /// The fractions that give the compatible factor.
    sources: Vec<Known>,
    /// The fractions that give its basis.
    tails: Vec<Known>,
    /// Whether some suspect turned out to divide χ.
    has_leftover: bool,
    shortcut: Mutex<Shortcut>,
}

/// What the runs modulo one prime come to.
struct Outcome {
    compatible: Residues,
    /// Empty if the compatible factor is constant.
    tails: Vec<Fraction>,
    leftover: Vec<Piece>,
}

impl Plan {
    /// Solves the system modulo a prime. `None` if the random choices were poor.
    pub fn study(system: &System, setting: &mut Setting) -> Result<Option<(Self, Image)>, Stopped> {
        let mut plan = Self::record(system, Order::Grevlex, setting)?;
        if plan.pass.program.scalars.is_empty() {
            return Ok(Some((plan, Image(None))));
        }
        let Some(mut split) = Split::of(&plan.pass, setting)? else { return Ok(None) };
        if !split.compatible.is_unit() && !plan.pass.suits(system.order) {
            plan = Self::record(system, system.order, setting)?;
            let Some(in_order) = Split::of(&plan.pass, setting)? else { return Ok(None) };
            split = in_order;
        }
        let Split { compatible, suspects, sources } = split;
        let wanted = if compatible.is_unit() { Vec::new() } else { plan.pass.tails() };
        let Some(found) = plan.pass.discover(&wanted, most_points(&sources), setting)? else {
            return Ok(None);
        };
        let tails;
        (tails, plan.tails) = found.into_iter().unzip();
        plan.sources = sources;
        let leftover = leftover::pieces(system, &plan.pass.inputs, &suspects, setting)?;
        plan.has_leftover = !leftover.is_empty();

        let outcome = Outcome { compatible, tails, leftover };
        plan.shortcut().observe(setting.field, outcome.polynomials(setting)?, setting.budget)?;
        Ok(plan.image(outcome, system.order, setting)?.map(|image| (plan, image)))
    }

    /// The image modulo another prime, if the recorded steps work there.
    pub fn replay(&self, system: &System, setting: &mut Setting) -> Result<Option<Image>, Stopped> {
        let recalled = self.shortcut().recall(setting.field, setting.budget)?;
        if let Some(polynomials) = recalled {
            return self.image(
                Outcome::from_polynomials(polynomials, system, setting)?,
                system.order,
                setting,
            );
        }
        let Some(outcome) = self.repeat(system, setting)? else { return Ok(None) };
        self.shortcut().observe(setting.field, outcome.polynomials(setting)?, setting.budget)?;
        self.image(outcome, system.order, setting)
    }

    /// Whether later primes need no run.
    pub fn is_settled(&self) -> bool {
        self.shortcut().is_known()
    }

    fn shortcut(&self) -> MutexGuard<'_, Shortcut> {
        self.shortcut.lock().expect("no holder of the lock panics")
    }

    fn record(system: &System, order: Order, setting: &mut Setting) -> Result<Self, Stopped> {
        let pass = Pass::record(inputs(system, order, setting)?, order.into(), setting)?;
        let (sources, tails, shortcut) = Default::default();
        Ok(Self { pass, order, sources, tails, has_leftover: false, shortcut })
    }

    fn repeat(&self, system: &System, setting: &mut Setting) -> Result<Option<Outcome>, Stopped> {
        let pass = Pass { inputs: inputs(system, self.order, setting)?, program: self.pass.program.clone() };
        let Some(mut sources) = pass.recall(&[&self.sources[..], &self.tails].concat(), setting)? else {
            return Ok(None);
        };
        let tails = sources.split_off(self.sources.len());
        let (scalars, pivots) = sources.split_at(pass.program.scalars.len());
        let (compatible, _) = compatible_factor(setting.field, scalars, pivots, setting.budget)?;
        let mut leftover = Vec::new();
        if self.has_leftover {
            let Some(split) = Split::of(&pass, setting)? else { return Ok(None) };
            leftover = leftover::pieces(system, &pass.inputs, &split.suspects, setting)?;
        }
        Ok(Some(Outcome { compatible, tails, leftover }))
    }

    /// `None` if the outcome shows the prime to be unlucky.
    fn image(&self, outcome: Outcome, order: Order, setting: &Setting) -> Result<Option<Image>, Stopped> {
        let budget = setting.budget;
        let Outcome { compatible, tails, leftover: mut pieces } = outcome;
        if !compatible.is_unit() {
            for piece in &pieces {
                if !compatible.monic_gcd(&piece.radical, budget)?.is_unit() {
                    return Ok(None);
                }
            }
            let Some(basis) = self.pass.basis_modulo(&compatible, &tails, order, budget)? else {
                return Ok(None);
            };
            pieces.extend(image::split(&compatible, &basis, order, budget)?);
        }
        Image::of_pieces(pieces, order, budget).map(Some)
    }
}

impl Outcome {
    /// The two parts of each tail, then the compatible factor, and last the product of the leftover's primes.
    fn polynomials(&self, setting: &Setting) -> Result<Vec<Vec<u32>>, Stopped> {
        let times = |product: Residues, piece: &Piece| product.times(&piece.radical, setting.budget);
        let radical = self.leftover.iter().try_fold(Scalar::one(setting.field), times)?;
        let tails = self.tails.iter().flat_map(|tail| [&tail.denominator[..], &tail.numerator]);
        Ok(tails.chain([self.compatible.numbers(), radical.numbers()]).map(<[u32]>::to_vec).collect())
    }

    fn from_polynomials(
        mut polynomials: Vec<Vec<u32>>,
        system: &System,
        setting: &Setting,
    ) -> Result<Self, Stopped> {
        let mut pop = || Scalar::new(setting.field, polynomials.pop().unwrap_or_default());
        let (radical, compatible) = (pop(), pop());
        let pairs = polynomials.as_chunks().0.iter().cloned();
        let tails = pairs.map(|[denominator, numerator]| Fraction { numerator, denominator }).collect();
        Ok(Self { compatible, tails, leftover: leftover::judge(system, &radical, setting.budget)? })
    }
}

/// The prime divides no coefficient, so these have the same terms for every prime.
fn inputs(
    system: &System,
    order: Order,
    setting: &Setting,
) -> Result<Vec<PolyOverScalars<PrimeField>>, Stopped> {
    let inputs = system.polynomials.iter().filter(|input| !input.is_zero()).map(|input| {
        setting.budget.spend(cost::densifying_residues(input))?;
        Ok(PolyOverScalars::from_polynomial(setting.field, input, order.into()))
    });
    inputs.collect()
}
