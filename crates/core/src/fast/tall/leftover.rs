//! The suspects: further passes clear most of them, and hungry runs judge the rest.

use super::pass::{Pass, Setting};
use super::split::Split;
use crate::fast::image::{Piece, Residues};
use crate::proper::refine;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{Monomial, Order, PolyOverScalars, PrimeField, Ranking, Scalar, factor};
use proper_cover_syntax::System;
use std::cell::LazyCell;
use std::rc::Rc;

/// Up to this degree the suspects are refined as they stand.
const FEW_SUSPECTS: usize = 8;

/// A change of chart makes every input dense. It is tried if that multiplies the terms by no more than
/// this, give or take a few.
const MOST_FILL: u64 = 4;
const FEW_TERMS: u64 = 16;

/// The pieces of χ whose primes are among the suspects.
pub fn pieces(
    system: &System,
    inputs: &[PolyOverScalars<PrimeField>],
    suspects: &[Residues],
    setting: &mut Setting,
) -> Result<Vec<Piece>, Stopped> {
    let budget = setting.budget;
    let mut leftover = suspects.iter().try_fold(Scalar::one(setting.field), |all, s| all.times(s, budget))?;
    // With one main variable the reversed pass meets the same pivots, so only a chart can spare the factoring.
    let needs_chart = |f| system.variables.len() == 2 && degree(f) < leftover.degree() as u64;
    if leftover.degree() > FEW_SUSPECTS && inputs.iter().all(|f| is_nearly_dense(f) || needs_chart(f)) {
        let pass = Pass::record(in_random_chart(inputs, setting)?, Order::Grevlex.into(), setting)?;
        leftover = narrowed(leftover, &pass, setting)?;
    }
    if leftover.degree() > FEW_SUSPECTS {
        let ranking = Ranking::SECOND_PASS;
        let reversed = inputs.iter().rev().map(|f| PolyOverScalars::sorted(f.terms.clone(), ranking));
        let pass = Pass::record(reversed.collect(), ranking, setting)?;
        leftover = narrowed(leftover, &pass, setting)?;
    }
    judge(system, &leftover, budget)
}

/// The pieces of χ whose primes divide `leftover`, by hungry runs.
pub fn judge(system: &System, leftover: &Residues, budget: &Budget) -> Result<Vec<Piece>, Stopped> {
    let primes = factor(leftover, budget)?;
    let system = LazyCell::new(|| Rc::new(system.clone()));
    primes.into_iter().filter_map(|(prime, _)| piece_at(&system, prime, budget).transpose()).collect()
}

/// Every prime of χ is compatible or suspect in every pass.
fn narrowed(leftover: Residues, pass: &Pass, setting: &mut Setting) -> Result<Residues, Stopped> {
    let Some(Split { compatible, suspects, .. }) = Split::of(pass, setting)? else { return Ok(leftover) };
    let budget = setting.budget;
    let theirs = suspects.iter().try_fold(compatible, |all, s| all.times(s, budget))?;
    leftover.monic_gcd(&theirs, budget)
}

fn degree(f: &PolyOverScalars<PrimeField>) -> u64 {
    f.terms.iter().map(|(m, _)| m.degree()).max().unwrap_or(0)
}

fn is_nearly_dense(f: &PolyOverScalars<PrimeField>) -> bool {
    let variables = f.lm().exponents().len() as u64;
    let dense = (1..=variables).try_fold(1u64, |count, i| Some(count.checked_mul(degree(f) + i)? / i));
    dense.is_some_and(|dense| dense <= MOST_FILL * f.terms.len() as u64 + FEW_TERMS)
}

/// The homogenised inputs where a random linear form is 1. That keeps every solution, unless it happens to
/// lie where the form is 0, and changes even the leading coefficients that all orders share.
fn in_random_chart(
    inputs: &[PolyOverScalars<PrimeField>],
    setting: &mut Setting,
) -> Result<Vec<PolyOverScalars<PrimeField>>, Stopped> {
    let Setting { field, rng, budget } = setting;
    let (ranking, one) = (Order::Grevlex.into(), Scalar::one(*field));
    let variables = inputs[0].lm().exponents().len();
    let linear = (0..=variables).map(|index| (0..variables).map(|i| u32::from(i == index)).collect());
    let form: Vec<(Monomial, _)> =
        linear.map(|m| (m, Scalar::new(*field, vec![rng.u32(1..field.prime())]))).collect();
    let homogenised = |f: &PolyOverScalars<PrimeField>| {
        // Horner's rule in the form, from the terms of least degree up.
        (0..=degree(f)).try_fold(PolyOverScalars { terms: Vec::new() }, |lower, level| {
            let terms = f.terms.iter().filter(|(m, _)| m.degree() == level).cloned().collect();
            let add = |sum: PolyOverScalars<PrimeField>, (m, c): &(Monomial, Residues)| {
                sum.combine(&one, (c, m, &lower), ranking, budget)
            };
            form.iter().try_fold(PolyOverScalars::sorted(terms, ranking), add)
        })
    };
    inputs.iter().map(homogenised).collect()
}

/// The power of a prime in χ with its basis, unless the prime is spurious.
fn piece_at(system: &Rc<System>, prime: Residues, budget: &Budget) -> Result<Option<Piece>, Stopped> {
    let field = prime.field();
    // A hungry run finds the gcd of χ and the power that it is given, so one that falls short is exact.
    let mut exponent = 1;
    loop {
        let Some(basis) = refine(field, system, Order::Grevlex, &prime, exponent, budget)? else {
            return Ok(None);
        };
        let found = (basis.modulus.degree() / prime.degree()) as u32;
        if found < exponent {
            let basis = match system.order {
                Order::Grevlex => Some(basis),
                order => refine(field, system, order, &prime, found, budget)?,
            };
            return Ok(basis.map(|basis| Piece { radical: prime, basis }));
        }
        exponent *= 2;
    }
}
