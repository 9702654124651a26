//! The loop of Algorithms 1 and 2, cut into transitions that either finish or change nothing.

use super::basis::Basis;
use super::cover::{Cover, Coverage, find_cover};
use super::pair::Selected;
use super::policy::Policy;
use super::reduction::Reduction;
use super::signature::Signature;
use crate::run::ModuleMonomial;
use crate::run::event::{self, Event, Origin, Phase, Source, ValueId};
use crate::run::journal::{Journal, Named};
use proper_cover_algebra::cost;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Monomial, PolyOverScalars, Polynomial, Ranking, Scalar};
use proper_cover_syntax::System;
use std::rc::Rc;

/// What the loop does next.
#[derive(Clone)]
enum Task<F: GroundField> {
    /// Take the generator at this position: pᵉ at 0, and the inputs from 1.
    Load(u32),
    Select,
    Cover(Named<Selected<F>>),
    Reduce(Reduction<F>),
    Done,
}

pub struct Run<F: GroundField> {
    field: F,
    system: Rc<System>,
    ranking: Ranking,
    pub policy: Policy<F>,
    pub basis: Basis<F>,
    /// The gcd of the scalars so far; in the end χ₀, or the power of p in χ.
    pub gcd: Named<Scalar<F>>,
    /// The size of Λ; `None` in the second pass, which keeps none. The events hold its members.
    multipliers: Option<u32>,
    task: Task<F>,
}

impl<F: GroundField> Run<F> {
    /// A reversed ranking makes it the second pass, which also takes the inputs in reverse.
    pub fn start(
        field: F,
        system: Rc<System>,
        ranking: Ranking,
        policy: Policy<F>,
        journal: &mut Journal,
    ) -> Self {
        let (phase, first_position) = match &policy {
            Policy::Hungry { prime, exponent, modulus } => {
                (Phase::Refinement { prime: prime.id, exponent: *exponent, modulus: modulus.id }, 0)
            }
            Policy::Proper if ranking.reversed => (Phase::SecondPass, 1),
            Policy::Proper => (Phase::FirstRun, 1),
        };
        let multipliers = (phase != Phase::SecondPass).then_some(0);
        journal.emit(Event::RunStarted { phase, ranking });
        let (basis, gcd) = (Basis::new(), journal.name(Scalar::zero(field)));
        Self { field, system, ranking, policy, basis, gcd, multipliers, task: Task::Load(first_position) }
    }

    pub fn is_done(&self) -> bool {
        matches!(self.task, Task::Done)
    }

    pub fn advance(&mut self, journal: &mut Journal, budget: &Budget) -> Result<(), Stopped> {
        self.task = match self.task.clone() {
            _ if self.gcd.is_unit() => self.finish(journal),
            Task::Load(position) => self.load(position, journal, budget)?,
            Task::Select => self.select(journal),
            Task::Cover(pair) => self.cover(&pair, journal, budget)?,
            Task::Reduce(reduction) => self.reduce(reduction, journal, budget)?,
            Task::Done => Task::Done,
        };
        Ok(())
    }

    fn load(&mut self, position: u32, journal: &mut Journal, budget: &Budget) -> Result<Task<F>, Stopped> {
        let (inputs, variables) = (self.system.polynomials.len() as u32, self.system.variables.len() - 1);
        let (source, polynomial) = match &self.policy {
            _ if position > inputs => return Ok(Task::Select),
            Policy::Hungry { modulus, .. } if position == 0 => {
                (Source::Modulus, PolyOverScalars::from_scalar(Scalar::clone(modulus), variables))
            }
            _ => {
                let index = if self.ranking.reversed { inputs - position } else { position - 1 };
                (Source::Input { index }, self.input(&self.system.polynomials[index as usize], budget)?)
            }
        };
        match source {
            Source::Input { index } if polynomial.is_zero() => journal.emit(Event::InputSkipped { index }),
            _ => {
                let lead = ModuleMonomial::unit(position, variables, self.ranking);
                let signature = Signature::unit(self.field, lead, journal);
                self.admit((source, signature, journal.name(polynomial)), journal, budget)?;
            }
        }
        Ok(Task::Load(position + 1))
    }

    fn input(&self, input: &Polynomial, budget: &Budget) -> Result<PolyOverScalars<F>, Stopped> {
        budget.spend(cost::densifying(input))?;
        self.policy.tidy(PolyOverScalars::from_polynomial(self.field, input, self.ranking), budget)
    }

    fn select(&mut self, journal: &mut Journal) -> Task<F> {
        let Some((id, half)) = self.basis.queue.pop() else { return self.finish(journal) };
        let pair = journal.name(Selected { id, half, policy: self.policy.clone() });
        journal.emit(Event::PairSelected { pair: id, polynomial: pair.id });
        Task::Cover(pair)
    }

    fn cover(
        &mut self,
        named: &Named<Selected<F>>,
        journal: &mut Journal,
        budget: &Budget,
    ) -> Result<Task<F>, Stopped> {
        let Selected { id: pair, half, .. } = &**named;
        budget.spend(cost::divisor_search(self.basis.syzygies.needed.len() + self.basis.elements.len()))?;
        let mut describe = |Cover { witness, tau, signature }: Cover<F>| {
            let multiplier =
                journal.name(signature.coefficient.without(&half.signature.coefficient, budget)?);
            Ok((event::Cover { witness, quotient: tau, multiplier: multiplier.id }, multiplier.is_unit()))
        };
        match find_cover(named, &self.basis) {
            Coverage::Covered(cover) => {
                let (cover, constant) = describe(cover)?;
                let (multiplier, origin) =
                    (cover.multiplier, Origin::Cover { pair: *pair, witness: cover.witness });
                journal.emit(Event::Covered { pair: *pair, cover });
                if !constant {
                    self.record(multiplier, origin, journal);
                }
                return Ok(Task::Select);
            }
            Coverage::Refused(cover) => {
                let (cover, _) = describe(cover)?;
                journal.emit(Event::CoverRefused { pair: *pair, cover });
            }
            Coverage::Uncovered => {}
        }
        let polynomial = Named { id: named.id, value: Rc::new(named.polynomial(budget)?) };
        polynomial.admit(budget)?;
        Ok(Task::Reduce(Reduction { pair: *pair, signature: half.signature.clone(), polynomial, settled: 0 }))
    }

    fn reduce(
        &mut self,
        f: Reduction<F>,
        journal: &mut Journal,
        budget: &Budget,
    ) -> Result<Task<F>, Stopped> {
        let pair = f.pair;
        let Some(step) = f.next(&self.basis.elements, &self.policy, budget)? else {
            if f.polynomial.is_zero() {
                let signature = f.signature.to_event();
                journal.emit(Event::ReducedToZero {
                    pair,
                    syzygy: self.basis.add_syzygy(f.signature),
                    signature,
                });
            } else {
                self.admit((Source::Pair { pair }, f.signature, f.polynomial), journal, budget)?;
            }
            return Ok(Task::Select);
        };
        let after = step.allowed.then(|| f.apply(&step, &self.policy, budget)).transpose()?;
        let (element, term) = (step.g.id, f.polynomial.terms[step.index].0.clone());
        let (one, lambda) = (Monomial::one(term.exponents().len()), journal.name(step.lambda));
        let reducer = event::Reducer { element, term, quotient: step.t, multiplier: lambda.id };
        let Some(after) = after else {
            journal.emit(Event::ReducerRefused { pair, reducer });
            return Ok(Task::Reduce(Reduction { settled: step.index + 1, ..f }));
        };
        debug_assert!(
            after.terms.get(step.index).is_none_or(|(m, _)| *m != reducer.term),
            "the term is cancelled"
        );
        let (polynomial, cofactor) = (journal.name(after), journal.name(step.mu).id);
        let signature = f.signature.times(&lambda, 0, &one, journal);
        let (before, after, settled) = (f.polynomial.id, polynomial.id, step.index);
        journal.emit(Event::TermReduced {
            pair,
            reducer,
            cofactor,
            before,
            after,
            signature: signature.to_event(),
        });
        if !lambda.is_unit() {
            self.record(lambda.id, Origin::Reduction { pair, element }, journal);
        }
        Ok(Task::Reduce(Reduction { pair, signature, polynomial, settled }))
    }

    /// A scalar goes into the gcd, and anything else into G. In a hungry run a scalar does both: unless it
    /// pairs with the others, the power of p that the run ends with can be too high.
    fn admit(
        &mut self,
        newcomer: (Source, Signature<F>, Named<PolyOverScalars<F>>),
        journal: &mut Journal,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let (source, _, polynomial) = &newcomer;
        let Some(scalar) = polynomial.as_scalar() else {
            return self.basis.add_element(newcomer, &self.policy, journal, budget);
        };
        let gcd = journal.name(self.gcd.gcd(scalar, budget)?);
        debug_assert!(self.gcd.is_zero() || gcd.degree() <= self.gcd.degree(), "the gcd only falls");
        journal.emit(Event::ScalarFound { source: *source, scalar: polynomial.id, gcd: gcd.id });
        if matches!(self.policy, Policy::Hungry { .. }) && !gcd.is_unit() {
            self.basis.add_element(newcomer, &self.policy, journal, budget)?;
        }
        self.gcd = gcd;
        Ok(())
    }

    /// Puts a multiplier that is not constant in Λ.
    pub fn record(&mut self, value: ValueId, origin: Origin, journal: &mut Journal) {
        if let Some(count) = &mut self.multipliers {
            journal.emit(Event::MultiplierRecorded { multiplier: *count, value, origin });
            *count += 1;
        }
    }

    fn finish(&self, journal: &mut Journal) -> Task<F> {
        journal.emit(Event::RunFinished { gcd: self.gcd.id, early: self.gcd.is_unit() });
        Task::Done
    }
}
