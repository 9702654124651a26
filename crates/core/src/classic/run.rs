//! The loop of GVW and F5, cut into transitions that either finish or change nothing.

use super::Variant;
use super::basis::{Basis, Half};
use super::criteria::discard;
use crate::run::event::{Event, Phase, Reducer, Source};
use crate::run::journal::{Audience, Journal, Named};
use crate::run::{Journaled, ModuleMonomial, Transitions};
use proper_cover_algebra::PolyOverField;
use proper_cover_algebra::cost;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Polynomial, Ranking, Scalar};
use proper_cover_syntax::System;
use std::rc::Rc;

/// What the loop does next.
#[derive(Clone)]
enum Task<F: GroundField> {
    Select,
    Judge(u32, Named<Half<F>>),
    Reduce(Reduction<F>),
    Finish,
    Done(Vec<Named<PolyOverField<F>>>),
}

/// A J-pair on its way to a remainder.
#[derive(Clone)]
struct Reduction<F: GroundField> {
    pair: u32,
    signature: ModuleMonomial,
    polynomial: Named<PolyOverField<F>>,
    /// How many terms, from the leading one, are known to stay.
    settled: usize,
}

/// A run of GVW or F5.
pub struct Classic<F: GroundField> {
    field: F,
    ranking: Ranking,
    variables: usize,
    inputs: Vec<Polynomial>,
    loaded: u32,
    basis: Basis<F>,
    task: Task<F>,
}

impl<F: GroundField> Transitions for Classic<F> {
    fn advance(&mut self, journal: &mut Journal, budget: &Budget) -> Result<bool, Stopped> {
        self.task = match self.task.clone() {
            Task::Select => self.select(journal, budget)?,
            Task::Judge(pair, half) => self.judge(pair, &half, journal, budget)?,
            Task::Reduce(reduction) => self.reduce(reduction, journal, budget)?,
            Task::Finish => self.finish(journal, budget)?,
            Task::Done(_) => return Ok(false),
        };
        Ok(true)
    }
}

impl<F: GroundField> Journaled<Classic<F>> {
    /// Runs to the end, for the reduced monic basis with its least leading monomial first.
    pub fn basis(&mut self, budget: &Budget) -> Result<Vec<Polynomial>, Stopped> {
        self.run_out(budget)?;
        let Task::Done(basis) = &self.algorithm.task else {
            unreachable!("only a finished run has no next event")
        };
        Ok(basis.iter().map(|g| g.to_monic_polynomial()).collect())
    }
}

impl<F: GroundField> Classic<F> {
    pub fn start(
        field: F,
        system: &System,
        variant: Variant,
        ranking: Ranking,
        audience: Audience,
    ) -> Journaled<Self> {
        let mut journal = Journal::new(system.variables.len(), audience);
        let phase = if variant == Variant::Gvw { Phase::Gvw } else { Phase::F5 };
        journal.emit(Event::RunStarted { phase, ranking });
        let algorithm = Self {
            field,
            ranking,
            variables: system.variables.len(),
            inputs: system.polynomials.clone(),
            loaded: 0,
            basis: Basis::new(variant, journal.name(Scalar::one(field)).id),
            task: Task::Select,
        };
        Journaled { algorithm, journal }
    }

    /// GVW takes every input before any pair. F5 takes one only when the basis of those before is complete.
    fn select(&mut self, journal: &mut Journal, budget: &Budget) -> Result<Task<F>, Stopped> {
        if self.basis.holds_a_constant() {
            return Ok(Task::Finish);
        }
        let inputs_left = (self.loaded as usize) < self.inputs.len();
        let inputs_first = inputs_left && self.basis.variant == Variant::Gvw;
        if !inputs_first && let Some((pair, half)) = self.basis.queue.pop() {
            let half = journal.name(half);
            journal.emit(Event::PairSelected { pair, polynomial: half.id });
            return Ok(Task::Judge(pair, half));
        }
        if inputs_left { self.load(journal, budget) } else { Ok(Task::Finish) }
    }

    fn load(&mut self, journal: &mut Journal, budget: &Budget) -> Result<Task<F>, Stopped> {
        let index = self.loaded;
        let polynomial = PolyOverField::new(self.field, &self.inputs[index as usize], self.ranking);
        if polynomial.sparse.is_zero() {
            journal.emit(Event::InputSkipped { index });
        } else {
            let signature = ModuleMonomial::unit(index + 1, self.variables, self.ranking);
            self.basis.add_element((Source::Input { index }, signature, polynomial), journal, budget)?;
        }
        self.loaded += 1;
        Ok(Task::Select)
    }

    fn judge(
        &self,
        pair: u32,
        half: &Named<Half<F>>,
        journal: &mut Journal,
        budget: &Budget,
    ) -> Result<Task<F>, Stopped> {
        budget.spend(cost::divisor_search(self.basis.syzygies.needed.len() + self.basis.elements.len()))?;
        budget.admit(half.signature.monomial.exponents())?;
        if let Some(verdict) = discard(pair, half, &self.basis) {
            journal.emit(verdict);
            return Ok(Task::Select);
        }
        let polynomial = Named { id: half.id, value: Rc::new(half.polynomial()) };
        polynomial.sparse.admit(budget)?;
        Ok(Task::Reduce(Reduction { pair, signature: half.signature.clone(), polynomial, settled: 0 }))
    }

    /// Cancels the highest term that has a reducer of smaller signature, or else files the remainder.
    fn reduce(
        &mut self,
        f: Reduction<F>,
        journal: &mut Journal,
        budget: &Budget,
    ) -> Result<Task<F>, Stopped> {
        let (pair, signature) = (f.pair, self.basis.describe(&f.signature));
        for (index, (term, _)) in f.polynomial.sparse.terms.iter().enumerate().skip(f.settled) {
            budget.spend(cost::divisor_search(self.basis.elements.len()))?;
            let Some((t, g)) = self.basis.regular_reducer(term, &f.signature) else { continue };
            let step = f.polynomial.cancel(index, (&t, &g.polynomial), self.ranking, budget)?;
            let [multiplier, cofactor] = [step.lambda, step.mu]
                .map(|constant| journal.name(Scalar::new(self.field, vec![constant])).id);
            let reducer = Reducer { element: g.id, term: term.clone(), quotient: t, multiplier };
            let polynomial = journal.name(step.after);
            let (before, after) = (f.polynomial.id, polynomial.id);
            journal.emit(Event::TermReduced { pair, reducer, cofactor, before, after, signature });
            return Ok(Task::Reduce(Reduction { polynomial, settled: index, ..f }));
        }
        if f.polynomial.sparse.is_zero() {
            journal.emit(Event::ReducedToZero {
                pair,
                syzygy: self.basis.syzygies.add(f.signature),
                signature,
            });
        } else {
            let remainder = (Source::Pair { pair }, f.signature, PolyOverField::clone(&f.polynomial));
            self.basis.add_element(remainder, journal, budget)?;
        }
        Ok(Task::Select)
    }

    fn finish(&self, journal: &mut Journal, budget: &Budget) -> Result<Task<F>, Stopped> {
        let basis: Vec<_> =
            self.basis.reduced(self.ranking, budget)?.into_iter().map(|g| journal.name(g)).collect();
        journal.emit(Event::GroebnerBasis { basis: basis.iter().map(|g| g.id).collect() });
        Ok(Task::Done(basis))
    }
}
