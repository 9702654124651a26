//! The engines, as the questions call them: exact where that is cheap, and with a memory of what rested on chance.

use super::blocks::Blocks;
use super::ring::{Ring, holds, renamed};
use crate::answer::{Answer, Certainty};
use crate::classic::{Classic, Variant};
use crate::fast;
use crate::run::journal::Audience;
use crate::run::{Engine, Options};
use crate::solve::solve;
use proper_cover_algebra::cost::{MILLISECOND, SECOND};
use proper_cover_algebra::{Budget, PolyOverField, Polynomial, Stopped, with_field};
use proper_cover_syntax::System;
use std::cell::{Cell, RefCell};

/// A few seconds.
const PROOF_WORK: u64 = 2 * SECOND;
/// What an exact method may spend before the fast one starts: enough for a textbook's examples.
const FIRST_TRY: u64 = 8 * MILLISECOND;

/// Solves further systems, and remembers whether any answer rested on chance.
pub struct Solver {
    pub options: Options,
    pub certainty: Cell<Certainty>,
}

/// The result of whichever method ends first, or of the one that `engine` names.
///
/// The exact one tries anew each time that the fast one's work has grown fourfold, on a quarter of that work.
pub fn race<T>(
    engine: Engine,
    exact: impl Fn(&Budget) -> Result<T, Stopped>,
    fast: impl FnOnce(&Budget) -> Result<T, Stopped>,
    budget: &Budget,
) -> Result<T, Stopped> {
    match engine {
        Engine::Exact => return exact(budget),
        Engine::Fast => return fast(budget),
        Engine::Auto => {}
    }
    if let Some(result) = budget.attempt(FIRST_TRY, &exact)? {
        return Ok(result);
    }
    let (allowance, rival) = (Cell::new(4 * FIRST_TRY), RefCell::new(None));
    let go_on = |spent: u64| {
        if spent / 4 >= allowance.get() && rival.borrow().is_none() {
            rival.replace(budget.attempt(allowance.replace(spent), &exact).transpose());
        }
        rival.borrow().is_none()
    };
    let outcome = budget.supervise(&go_on, fast)?;
    rival.into_inner().unwrap_or(outcome)
}

impl Solver {
    pub fn new(options: &Options, certainty: Certainty) -> Self {
        Self { options: *options, certainty: certainty.into() }
    }

    pub fn note(&self, certainty: Certainty) {
        if certainty != Certainty::Proved {
            self.certainty.set(certainty);
        }
    }

    pub fn solve(&self, system: &System, budget: &Budget) -> Result<Answer, Stopped> {
        // Whoever chose the exact engine wants a proof, but a new parameter can put that out of reach.
        if self.options.engine == Engine::Exact
            && self.certainty.get() == Certainty::Proved
            && let Some(answer) = budget.attempt(PROOF_WORK, |budget| solve(system, &self.options, budget))?
        {
            return Ok(answer);
        }
        let answer = solve(system, &Options { engine: Engine::Auto, ..self.options }, budget)?;
        self.note(answer.certainty);
        Ok(answer)
    }

    /// The reduced monic Gröbner basis, least leading monomial first: by GVW, or by F4 modulo primes.
    pub fn groebner(
        &self,
        generators: &[Polynomial],
        blocks: &Blocks,
        budget: &Budget,
    ) -> Result<Vec<Polynomial>, Stopped> {
        let ring = Ring { variables: blocks.variables().len(), ..blocks.ring };
        let system = ring.system(generators.iter().map(|f| blocks.arranged(f)).collect());
        let exact = |budget: &Budget| {
            with_field!(ring.characteristic, |field| {
                let mut run = Classic::new(field, &system, Variant::Gvw, blocks.ranking(), Audience::Nobody);
                Ok((
                    run.finish(budget)?.iter().map(PolyOverField::to_monic_polynomial).collect(),
                    Certainty::Proved,
                ))
            })
        };
        let fast = |budget: &Budget| fast::groebner(&system, &blocks.lengths(), self.options.entropy, budget);
        let (basis, certainty): (Vec<_>, _) = race(self.options.engine, exact, fast, budget)?;
        self.note(certainty);
        Ok(basis.iter().map(|g| blocks.restored(g)).collect())
    }

    /// The same for what follows in the ring of `blocks` from generators with that many `more` variables at the end.
    pub fn eliminate(
        &self,
        generators: &[Polynomial],
        more: usize,
        blocks: &Blocks,
        budget: &Budget,
    ) -> Result<Vec<Polynomial>, Stopped> {
        let variables = blocks.ring.variables;
        let basis = self.groebner(generators, &blocks.widened(more), budget)?;
        let kept = basis.iter().filter(|g| !(variables..variables + more).any(|i| holds(g, i)));
        Ok(kept.map(|g| renamed(g, |exponents| exponents[..variables].to_vec())).collect())
    }

    /// The same for I : J^∞, which is I without the components on which all of J vanishes. No variable may be gone.
    ///
    /// 1 − Σ tⱼ·gⱼ can be solved for the new tⱼ exactly where some generator gⱼ of J is not 0.
    pub fn saturate(
        &self,
        generators: &[Polynomial],
        by: &[Polynomial],
        blocks: &Blocks,
        budget: &Budget,
    ) -> Result<Vec<Polynomial>, Stopped> {
        let ring = blocks.widened(by.len()).ring;
        let widen = |f: &Polynomial| renamed(f, |exponents| [exponents, &vec![0; by.len()]].concat());
        let mut inverse = ring.one();
        for (t, g) in (blocks.ring.variables..).zip(by) {
            inverse = ring.minus(&inverse, &ring.times(&ring.variable(t), &widen(g), budget)?);
        }
        let generators: Vec<_> = generators.iter().map(widen).chain([inverse]).collect();
        self.eliminate(&generators, by.len(), blocks, budget)
    }
}
