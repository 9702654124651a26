//! Proper-Cover for a family: z is a true parameter, and every value of it gets an answer. This is not in the paper.
//!
//! The first run's G is a Gröbner basis over the field K(z). Made minimal, reduced and primitive, it is the *generic
//! basis* B. A prime p is *special* if it divides a leading coefficient of B, or if B modulo p is not in I + (p).
//!
//! Every multiplier of the run divides a product of leading coefficients of G. So a prime that divides none of those
//! saw a valid run modulo itself, and is not special. Each other prime is a suspect, and one hungry run modulo p gives
//! its basis. Where no leading coefficient of B vanishes, I + (p) lies in (B, p), and the two are equal exactly when
//! their leading monomials are. When χ₀ is not 0, B is {1} and the suspects are the primes of χ₀.

use super::policy::Policy;
use super::run::Run;
use crate::answer::{Extent, ModularBasis, in_words};
use crate::run::event::{Event, FamilyStep, Outcome, Ruling, ValueId};
use crate::run::journal::{Audience, Journal, Named};
use crate::run::{Journaled, SecondPass, Transitions};
use proper_cover_algebra::{Budget, Stopped, cost, factor_along};
use proper_cover_algebra::{GroundField, Monomial, PolyOverScalars, Ranking, Scalar};
use proper_cover_syntax::System;
use std::collections::VecDeque;
use std::rc::Rc;

/// Suspects of up to this degree are cheap to try as they stand.
const SMALL_SUSPECTS: usize = 12;

/// The generic basis, and each special prime with its basis. All have their least leading monomial first.
pub struct Cases<F: GroundField> {
    pub generic: Polynomials<F>,
    pub special: Vec<(Named<Scalar<F>>, Polynomials<F>)>,
}

type Polynomials<F> = Vec<PolyOverScalars<F>>;

/// What follows the run in hand.
#[derive(Clone)]
enum Next<F: GroundField> {
    Generic,
    /// The primes of `poles` are special. Those of `doubtful` are only if the run in hand doubts them too.
    Suspects {
        poles: Scalar<F>,
        doubtful: Scalar<F>,
    },
    Try,
    Judge,
    Done,
}

pub struct FamilyRun<F: GroundField> {
    field: F,
    system: Rc<System>,
    shortcuts: SecondPass,
    run: Run<F>,
    next: Next<F>,
    /// The first run's G.
    first: Vec<Named<PolyOverScalars<F>>>,
    suspects: VecDeque<Named<Scalar<F>>>,
    cases: Cases<F>,
}

impl<F: GroundField> Transitions for FamilyRun<F> {
    fn advance(&mut self, journal: &mut Journal, budget: &Budget) -> Result<bool, Stopped> {
        if !self.run.is_done() {
            return self.run.advance(journal, budget).map(|()| true);
        }
        self.next = match self.next.clone() {
            Next::Generic => self.generic(journal, budget)?,
            Next::Suspects { poles, doubtful } => self.name_suspects(&poles, &doubtful, journal, budget)?,
            Next::Try => self.try_suspect(journal, budget)?,
            Next::Judge => self.judge(&self.elements(), self.run.gcd.is_unit(), journal, budget)?,
            Next::Done => return Ok(false),
        };
        Ok(true)
    }
}

impl<F: GroundField> FamilyRun<F> {
    /// Unless `shortcuts` is off, large suspects are spared their hungry runs where that is safe.
    pub fn start(field: F, system: &System, shortcuts: SecondPass, audience: Audience) -> Journaled<Self> {
        let (mut journal, system) =
            (Journal::new(system.variables.len() - 1, audience), Rc::new(system.clone()));
        let run = Run::start(field, system.clone(), system.order.into(), Policy::Proper, &mut journal);
        let cases = Cases { generic: Vec::new(), special: Vec::new() };
        let (first, suspects) = (Vec::new(), VecDeque::new());
        let algorithm = Self { field, system, shortcuts, run, next: Next::Generic, first, suspects, cases };
        Journaled { algorithm, journal }
    }

    /// The whole run, with nobody watching.
    pub fn cases(
        field: F,
        system: &System,
        shortcuts: SecondPass,
        budget: &Budget,
    ) -> Result<Cases<F>, Stopped> {
        let mut machine = Self::start(field, system, shortcuts, Audience::Nobody);
        machine.run_out(budget)?;
        Ok(machine.algorithm.cases)
    }

    fn elements(&self) -> Vec<Named<PolyOverScalars<F>>> {
        self.run.basis.elements.iter().map(|g| g.polynomial.clone()).collect()
    }

    fn one(&self) -> Vec<PolyOverScalars<F>> {
        vec![PolyOverScalars::from_scalar(Scalar::one(self.field), self.system.variables.len() - 1)]
    }

    /// A scalar with every prime at which the proper run in hand may have gone wrong.
    fn doubts(&self, budget: &Budget) -> Result<Scalar<F>, Stopped> {
        match self.run.gcd.is_zero() {
            true => all_primes(self.field, self.run.basis.elements.iter().map(|g| g.polynomial.lc()), budget),
            false => Ok(Scalar::clone(&self.run.gcd)),
        }
    }

    fn generic(&mut self, journal: &mut Journal, budget: &Budget) -> Result<Next<F>, Stopped> {
        let (first, ranking) = (self.elements(), self.system.order.into());
        let basis = if self.run.gcd.is_zero() { generic_basis(&first, ranking, budget)? } else { self.one() };
        let poles = all_primes(self.field, basis.iter().map(|b| b.lc()), budget)?;
        let doubtful = self.doubts(budget)?.coprime_part(&poles, budget)?;
        let outcome = self.outcome(&basis, budget)?;

        journal.emit_family(|journal| FamilyStep::GenericBasis { basis: named(&basis, journal), outcome });
        if self.is_large(&doubtful) {
            self.run =
                Run::start(self.field, self.system.clone(), Ranking::SECOND_PASS, Policy::Proper, journal);
        }
        (self.first, self.cases.generic) = (first, basis);
        Ok(Next::Suspects { poles, doubtful })
    }

    fn is_large(&self, suspects: &Scalar<F>) -> bool {
        match self.shortcuts {
            SecondPass::Auto => suspects.degree() > SMALL_SUSPECTS,
            SecondPass::On => suspects.degree() > 0,
            SecondPass::Off => false,
        }
    }

    /// Away from the poles, p is special when K\[z, x\]/I has p-torsion. No order changes that, so every run doubts it.
    fn name_suspects(
        &mut self,
        poles: &Scalar<F>,
        doubtful: &Scalar<F>,
        journal: &mut Journal,
        budget: &Budget,
    ) -> Result<Next<F>, Stopped> {
        let all = doubtful.gcd(&self.doubts(budget)?, budget)?.times(poles, budget)?;
        let hints: Vec<_> = self.first.iter().map(|g| g.lc()).filter(|lc| !lc.is_unit()).collect();
        let factors = factor_along(&all, &hints, budget)?;
        self.suspects = factors.into_iter().map(|(prime, _)| journal.name(prime)).collect();
        journal
            .emit_family(|_| FamilyStep::Suspects { primes: self.suspects.iter().map(|p| p.id).collect() });
        Ok(Next::Try)
    }

    fn try_suspect(&mut self, journal: &mut Journal, budget: &Budget) -> Result<Next<F>, Stopped> {
        let Some(prime) = self.suspects.front().cloned() else {
            let special = self.cases.special.iter().map(|(prime, _)| prime.id).collect();
            journal.emit_family(|_| FamilyStep::Finished { special });
            return Ok(Next::Done);
        };
        // A compatible prime of χ₀ has its basis already.
        if self.is_large(&prime) && !divides_a_lead(&prime, self.first.iter().map(|g| &**g), budget)? {
            return self.judge(&self.first.clone(), false, journal, budget);
        }
        let policy = Policy::Hungry { modulus: prime.clone(), prime, exponent: 1 };
        self.run = Run::start(self.field, self.system.clone(), self.system.order.into(), policy, journal);
        Ok(Next::Judge)
    }

    /// From a basis modulo the first suspect.
    fn judge(
        &mut self,
        elements: &[Named<PolyOverScalars<F>>],
        inconsistent: bool,
        journal: &mut Journal,
        budget: &Budget,
    ) -> Result<Next<F>, Stopped> {
        let (prime, generic) = (self.suspects[0].clone(), &self.cases.generic);
        let (one, order) = (self.one(), self.system.order);
        let leaders = if inconsistent { vec![&one[0]] } else { minimal(elements, order.into(), budget)? };
        let ruling = match divides_a_lead(&prime, generic.iter(), budget)? {
            true => Ruling::Pole,
            false if leaders.iter().map(|g| g.lm()).eq(generic.iter().map(|b| b.lm())) => Ruling::Ordinary,
            false => Ruling::Larger,
        };
        let basis = match ruling {
            Ruling::Ordinary => Vec::new(),
            _ if inconsistent => one.clone(),
            _ => {
                let basis = ModularBasis::new(&prime, leaders.into_iter(), order, budget)?;
                basis.elements.into_iter().map(|b| b.polynomial).collect()
            }
        };
        let outcome = self.outcome(if ruling == Ruling::Ordinary { generic } else { &basis }, budget)?;

        let case = |journal: &mut Journal| FamilyStep::Case {
            prime: prime.id,
            ruling,
            basis: named(&basis, journal),
            outcome,
        };
        journal.emit_family(case);
        if ruling != Ruling::Ordinary {
            self.cases.special.push((prime, basis));
        }
        self.suspects.pop_front();
        Ok(Next::Try)
    }

    fn outcome(&self, basis: &[PolyOverScalars<F>], budget: &Budget) -> Result<Outcome, Stopped> {
        let leads: Vec<_> = basis.iter().map(|b| b.lm().exponents()).collect();
        let Extent { dimension, solution_count, .. } =
            Extent::of(&leads, self.system.variables.len() - 1, budget)?;
        let flat = basis.iter().flat_map(|b| &b.terms).all(|(m, _)| m.degree() <= 1);
        Ok(Outcome { dimension, summary: in_words(dimension, solution_count.as_ref(), flat) })
    }
}

impl Journal {
    fn emit_family(&mut self, step: impl FnOnce(&mut Self) -> FamilyStep) {
        let step = step(self);
        self.emit(Event::Family { step });
    }
}

fn named<F: GroundField>(basis: &[PolyOverScalars<F>], journal: &mut Journal) -> Vec<ValueId> {
    basis.iter().map(|b| journal.name(b.clone()).id).collect()
}

fn divides_a_lead<'a, F: GroundField>(
    prime: &Scalar<F>,
    basis: impl Iterator<Item = &'a PolyOverScalars<F>>,
    budget: &Budget,
) -> Result<bool, Stopped> {
    for b in basis {
        if b.lc().over(prime, budget)?.is_some() {
            return Ok(true);
        }
    }
    Ok(false)
}

/// A scalar whose primes are those of these nonzero ones.
fn all_primes<'a, F: GroundField>(
    field: F,
    mut scalars: impl Iterator<Item = &'a Scalar<F>>,
    budget: &Budget,
) -> Result<Scalar<F>, Stopped> {
    scalars.try_fold(Scalar::one(field), |all, s| {
        all.times(&s.coprime_part(&all, budget)?.without_content(), budget)
    })
}

/// For each minimal leading monomial but 1, the element with the shortest leading coefficient. In ascending order.
fn minimal<'a, F: GroundField>(
    elements: &'a [Named<PolyOverScalars<F>>],
    ranking: Ranking,
    budget: &Budget,
) -> Result<Vec<&'a PolyOverScalars<F>>, Stopped> {
    let mut ascending: Vec<_> = elements.iter().map(|g| &**g).filter(|g| !g.lm().is_one()).collect();
    ascending.sort_by(|f, g| ranking.compare(f.lm(), g.lm()).then(f.lc().degree().cmp(&g.lc().degree())));
    let mut kept: Vec<&PolyOverScalars<F>> = Vec::new();
    for g in ascending {
        budget.spend(cost::divisor_search(kept.len()))?;
        if !kept.iter().any(|b| b.lm().divides(g.lm())) {
            kept.push(g);
        }
    }
    Ok(kept)
}

/// The reduced basis over K(z), each element without a factor in K\[z\].
fn generic_basis<F: GroundField>(
    elements: &[Named<PolyOverScalars<F>>],
    ranking: Ranking,
    budget: &Budget,
) -> Result<Vec<PolyOverScalars<F>>, Stopped> {
    let mut basis: Vec<PolyOverScalars<F>> = Vec::new();
    for g in minimal(elements, ranking, budget)? {
        let (mut f, mut index) = (primitive(g.clone(), budget)?, 1);
        while let Some((term, c)) = f.terms.get(index) {
            budget.spend(cost::divisor_search(basis.len()))?;
            let Some((t, b)): Option<(Monomial, _)> =
                basis.iter().find_map(|b| Some((term.over(b.lm())?, b)))
            else {
                index += 1;
                continue;
            };
            let (lambda, mu) = c.least_multipliers(b.lc(), budget)?;
            f = f.combine(&lambda, (&mu, &t, b), ranking, budget)?.without_content();
        }
        basis.push(primitive(f, budget)?);
    }
    Ok(basis)
}

fn primitive<F: GroundField>(
    mut f: PolyOverScalars<F>,
    budget: &Budget,
) -> Result<PolyOverScalars<F>, Stopped> {
    let content = f.terms.iter().try_fold(Scalar::zero(f.lc().field()), |gcd, (_, c)| gcd.gcd(c, budget))?;
    for (_, c) in &mut f.terms {
        *c = c.over(&content, budget)?.expect("a gcd divides its arguments");
    }
    Ok(f.without_content())
}
