//! How what the run keeps stands to what the working gives: equal, congruent, or only so up to a constant.

use super::{Role, Scene};
use crate::exact::{Pen, Poly, Replay, Ring};
use crate::prose::{Formula, Prose, math, say};
use crate::view::View;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_core::event::{Phase, ValueId};

/// A step must be quick, so a relation that takes more work is left as ∼, which is always true.
const EFFORT: u64 = 50_000;

/// The modulus of a hungry run, and what it does if it is linear.
fn modulo(view: View, replay: &Replay) -> Option<Prose> {
    let Phase::Refinement { modulus, .. } = view.run.phase else { return None };
    let words = say!("modulo #", view.narrowed(25).factored(modulus));
    Some(match view.trace.degree(modulus) {
        1 => {
            words.then(say!(", so with #", Pen::of(view.narrowed(25)).root_equation(&replay.scalar(modulus))))
        }
        _ => words,
    })
}

/// A kept polynomial after its relation to `working`, and a note on that relation.
pub(super) fn related(
    view: View,
    kept: ValueId,
    working: impl FnOnce(&Replay) -> Result<Poly, Stopped>,
) -> (Formula, Prose) {
    let (shown, budget) = (view.polynomial(kept), Budget::of(EFFORT));
    let replay = Replay::new(view, &budget);
    // Whether they are equal, whether proportional, and whether congruent.
    let compare = || -> Result<[bool; 3], Stopped> {
        let (kept, working) = (replay.polynomial(kept), working(&replay)?);
        let is_congruent = match view.run.phase {
            Phase::Refinement { modulus, .. } => {
                let one = Ring::constant(1);
                let difference = replay.ring.combine(&one, working.clone(), (&one, &replay.one(), &kept))?;
                replay.ring.at(&difference, &replay.scalar(modulus))?.0.is_zero()
            }
            _ => false,
        };
        Ok([kept == working, replay.ring.proportional(&kept, &working)?, is_congruent])
    };
    let found = shown.shortened.is_empty().then(compare).and_then(Result::ok).unwrap_or_default();
    match (found, modulo(view, &replay)) {
        ([true, ..], _) => (math!("= #", shown), Prose::default()),
        ([_, true, _], _) | (_, None) => (math!(r"\sim #", shown), say!("up to a constant")),
        ([.., true], Some(modulo)) => (math!(r"\equiv #", shown), modulo),
        (_, Some(modulo)) => (math!(r"\sim #", shown), say!("up to a constant, ").then(modulo)),
    }
}

/// Adds the input as it was given, where a hungry run's modulus has changed it.
pub(super) fn with_input(view: View, scene: Scene, index: u32) -> Scene {
    let (input, budget) = (&view.trace.system.polynomials[index as usize], Budget::of(EFFORT));
    let Phase::Refinement { modulus, .. } = view.run.phase else { return scene };
    if (input.parameter_degree() as usize) < view.trace.degree(modulus) {
        return scene;
    }
    let replay = Replay::new(view, &budget);
    let there = replay.ring.numerator(input, true).and_then(|f| replay.ring.at(&f, &replay.scalar(modulus)));
    let Ok((there, denominator)) = there else { return scene };
    let pen = Pen::of(view.narrowed(50));
    let right =
        math!(r"= # \equiv #", pen.exact(input), pen.fraction(&(there, denominator * input.denominator())));
    scene.noted(Role::Given, view.input(index), right, modulo(view, &replay).unwrap_or_default())
}
