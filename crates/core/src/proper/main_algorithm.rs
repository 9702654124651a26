//! Algorithm 3: one proper run, then one hungry run for each suspect factor.
//!
//! The first run gives a multiple χ₀ of the eliminant. Its compatible factor divides χ as it stands (Lemma 4.5), and
//! a hungry run finds the power of each other prime in χ (Proposition 4.6). Modulo such a factor q every multiplier of
//! the run that judged it is a unit, so that run's G is a modular basis (Proposition 4.7). The factors are coprime and
//! multiply to χ, which makes the list a proper basis (Theorem 4.8).

use super::policy::Policy;
use super::run::Run;
use super::split::{split, suspects};
use crate::answer::{Answer, Certainty, ModularBasis, Route};
use crate::run::event::{Event, Origin, PrimePower};
use crate::run::journal::{Audience, Journal, Named};
use crate::run::{Journaled, SecondPass, Transitions};
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Ranking, Scalar};
use proper_cover_syntax::System;
use std::collections::VecDeque;
use std::rc::Rc;

/// Up to this degree a leftover is refined as it stands, so that classroom examples follow the paper.
const SMALL_LEFTOVER: usize = 12;

/// The whole run, with nobody watching.
pub fn solve<F: GroundField>(
    field: F,
    system: &System,
    second_pass: SecondPass,
    budget: &Budget,
) -> Result<Answer, Stopped> {
    let mut machine = ProperCover::start(field, system, second_pass, Audience::Nobody);
    machine.run_out(budget)?;
    Ok(machine.algorithm.answer.expect("a finished run has an answer"))
}

/// What a try at the whole run may spend. Until a scalar turns up nothing tells how far off the end is. From then on
/// it is seldom more than a few times as far again, so a try that has come that far is worth finishing.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub to_first_scalar: u64,
    pub in_all: u64,
}

/// As [`solve`], but `None` if it needs more than the allowance.
pub fn try_solve<F: GroundField>(
    field: F,
    system: &System,
    second_pass: SecondPass,
    allowance: Allowance,
    budget: &Budget,
) -> Result<Option<Answer>, Stopped> {
    let mut machine = ProperCover::start(field, system, second_pass, Audience::Nobody);
    let Journaled { algorithm, journal } = &mut machine;
    let to_first_scalar = |budget: &Budget| {
        while algorithm.run.gcd.is_zero() && algorithm.advance(journal, budget)? {}
        Ok(())
    };
    let start = budget.spent();
    if budget.attempt(allowance.to_first_scalar, to_first_scalar)?.is_none() {
        return Ok(None);
    }
    let left = allowance.in_all.saturating_sub(budget.spent() - start);
    Ok(budget.attempt(left, |budget| machine.run_out(budget))?.and(machine.algorithm.answer))
}

/// What follows the run in hand.
#[derive(Clone)]
enum Next<F: GroundField> {
    Split,
    CompatibleBasis(Named<Scalar<F>>),
    Narrow,
    Factor,
    /// With the greatest power of the suspect that is known to divide χ.
    Refine(u32),
    Verdict(u32),
    Finish,
}

pub struct ProperCover<F: GroundField> {
    field: F,
    system: Rc<System>,
    second_pass: SecondPass,
    run: Run<F>,
    next: Next<F>,
    special_multipliers: Vec<Named<Scalar<F>>>,
    leftover: Named<Scalar<F>>,
    /// The leftover's primes that are still to be refined, with their multiplicities.
    suspects: VecDeque<(Named<Scalar<F>>, u32)>,
    bases: Vec<ModularBasis<F>>,
    answer: Option<Answer>,
}

impl<F: GroundField> Transitions for ProperCover<F> {
    fn advance(&mut self, journal: &mut Journal, budget: &Budget) -> Result<bool, Stopped> {
        if !self.run.is_done() {
            return self.run.advance(journal, budget).map(|()| true);
        }
        self.next = match self.next.clone() {
            Next::Split => self.split(journal, budget)?,
            Next::CompatibleBasis(compatible) => {
                self.add_modular_basis(&compatible, journal, budget)?;
                self.start_second_pass(journal)
            }
            Next::Narrow => self.narrow(journal, budget)?,
            Next::Factor => self.factor(journal, budget)?,
            Next::Refine(known) => self.refine(known, journal, budget)?,
            Next::Verdict(tried) => self.verdict(tried, journal, budget)?,
            Next::Finish if self.answer.is_some() => return Ok(false),
            Next::Finish => self.finish(journal, budget)?,
        };
        Ok(true)
    }

    fn answer(&self) -> Option<&Answer> {
        self.answer.as_ref()
    }
}

impl<F: GroundField> ProperCover<F> {
    pub fn start(field: F, system: &System, second_pass: SecondPass, audience: Audience) -> Journaled<Self> {
        let (mut journal, system) =
            (Journal::new(system.variables.len() - 1, audience), Rc::new(system.clone()));
        let run = Run::start(field, system.clone(), system.order.into(), Policy::Proper, &mut journal);
        let algorithm = Self {
            field,
            system,
            second_pass,
            leftover: run.gcd.clone(),
            run,
            next: Next::Split,
            special_multipliers: Vec::new(),
            suspects: VecDeque::new(),
            bases: Vec::new(),
            answer: None,
        };
        Journaled { algorithm, journal }
    }

    fn split(&mut self, journal: &mut Journal, budget: &Budget) -> Result<Next<F>, Stopped> {
        let pre_eliminant = self.run.gcd.clone();
        if pre_eliminant.degree() == 0 {
            return Ok(Next::Finish);
        }
        let parts = split(&pre_eliminant, &self.run.basis.elements, budget)?;
        for (element, special) in parts.special_multipliers {
            let special = journal.name(special);
            self.run.record(special.id, Origin::Special { element }, journal);
            self.special_multipliers.push(special);
        }
        let compatible = journal.name(parts.compatible);
        self.leftover = journal.name(parts.leftover);
        let leftover = self.leftover.id;
        journal.emit(Event::Split { pre_eliminant: pre_eliminant.id, compatible: compatible.id, leftover });
        Ok(Next::CompatibleBasis(compatible))
    }

    /// Another order meets other leading coefficients, so its χ₀ has other spurious factors.
    fn start_second_pass(&mut self, journal: &mut Journal) -> Next<F> {
        let wanted = match self.second_pass {
            SecondPass::Auto => self.leftover.degree() > SMALL_LEFTOVER,
            SecondPass::On => self.leftover.degree() > 0,
            SecondPass::Off => false,
        };
        if !wanted {
            return Next::Factor;
        }
        let ranking = Ranking::SECOND_PASS;
        self.run = Run::start(self.field, self.system.clone(), ranking, Policy::Proper, journal);
        Next::Narrow
    }

    fn narrow(&mut self, journal: &mut Journal, budget: &Budget) -> Result<Next<F>, Stopped> {
        let narrowed = journal.name(self.leftover.gcd(&self.run.gcd, budget)?);
        journal.emit(Event::LeftoverNarrowed { before: self.leftover.id, after: narrowed.id });
        self.leftover = narrowed;
        Ok(Next::Factor)
    }

    fn factor(&mut self, journal: &mut Journal, budget: &Budget) -> Result<Next<F>, Stopped> {
        let specials: Vec<_> = self.special_multipliers.iter().map(|special| &**special).collect();
        let factors = suspects(&self.leftover, &specials, budget)?;
        self.suspects =
            factors.into_iter().map(|(prime, exponent)| (journal.name(prime), exponent)).collect();
        if !self.suspects.is_empty() {
            let powers = self.suspects.iter().map(|(prime, e)| PrimePower { prime: prime.id, exponent: *e });
            journal.emit(Event::LeftoverFactored { factors: powers.collect() });
        }
        Ok(Next::Refine(0))
    }

    /// Each suspect is refined exactly once. The paper's test for retiring one can fail for ever.
    fn refine(&mut self, known: u32, journal: &mut Journal, budget: &Budget) -> Result<Next<F>, Stopped> {
        let Some((prime, exponent)) = self.suspects.front().cloned() else { return Ok(Next::Finish) };
        // Most of a high power is spurious. If nobody watches, lower ones go first: a run that falls short is exact.
        let lower = (4 * known).max(1);
        let exponent =
            if journal.audience == Audience::Nobody && 4 * lower <= exponent { lower } else { exponent };
        let modulus = journal.name(prime.pow(exponent, budget)?);
        let policy = Policy::Hungry { prime, exponent, modulus };
        self.run = Run::start(self.field, self.system.clone(), self.system.order.into(), policy, journal);
        Ok(Next::Verdict(exponent))
    }

    fn verdict(&mut self, tried: u32, journal: &mut Journal, budget: &Budget) -> Result<Next<F>, Stopped> {
        let ((prime, before), modulus) = (self.suspects[0].clone(), self.run.gcd.clone());
        let after = (modulus.degree() / prime.degree()) as u32;
        debug_assert!(
            after <= before && modulus.degree() == after as usize * prime.degree(),
            "the gcd is a power of p"
        );
        if after == tried && tried < before {
            return Ok(Next::Refine(tried));
        }
        journal.emit(Event::Verdict { prime: prime.id, before, after });
        self.add_modular_basis(&modulus, journal, budget)?;
        self.suspects.pop_front();
        Ok(Next::Refine(0))
    }

    /// The finished run's G modulo a factor of χ, unless that is constant.
    fn add_modular_basis(
        &mut self,
        q: &Named<Scalar<F>>,
        journal: &mut Journal,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        if !q.is_unit() {
            let elements = self.run.basis.elements.iter().map(|g| &*g.polynomial);
            let basis = ModularBasis::new(q, elements, self.system.order, budget)?;
            let ids = basis.elements.iter().map(|b| journal.name(b.polynomial.clone()).id).collect();
            journal.emit(Event::ModularBasis { modulus: q.id, basis: ids });
            self.bases.push(basis);
        }
        Ok(())
    }

    fn finish(&mut self, journal: &mut Journal, budget: &Budget) -> Result<Next<F>, Stopped> {
        let bases = (!self.run.gcd.is_zero()).then_some(&self.bases[..]);
        let answer =
            Answer::assemble(self.field, &self.system, bases, (Route::Exact, Certainty::Proved), budget)?;
        let eliminant = journal.name(Scalar::from_polynomial(self.field, &answer.eliminant));
        journal.emit(Event::Finished { status: answer.status(), eliminant: eliminant.id });
        self.answer = Some(answer);
        Ok(Next::Finish)
    }
}
