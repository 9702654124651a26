//! One component as a system of its own, to be solved again with another parameter.

use crate::answer::Size;
use crate::answer::{Answer, Certainty, Component, ModularBasis, Route};
use crate::run::{Engine, Options};
use crate::solve::solve;
use proper_cover_algebra::cost;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Order, Polynomial, Scalar};
use proper_cover_syntax::System;
use std::cell::Cell;

/// A few seconds.
const PROOF_WORK: u64 = 2 * cost::SECOND;

/// A coordinate as a function of the parameter.
#[derive(Clone)]
pub struct Fraction<F: GroundField> {
    pub numerator: Scalar<F>,
    /// Not zero at any root of the modulus.
    pub denominator: Scalar<F>,
}

/// Every variable as a function of the parameter, if the basis is linear in the main variables.
/// Each root of the modulus then carries a single solution.
pub fn parametrisation<F: GroundField>(
    basis: &ModularBasis<F>,
    variables: usize,
) -> Option<Vec<Fraction<F>>> {
    let field = basis.modulus.field();
    let main = (0..variables - 1).map(|index| {
        let mut linear =
            basis.elements.iter().filter(|b| b.polynomial.lm().degree() == 1 && b.divisor.is_unit());
        let b = &linear.find(|b| b.polynomial.lm().exponents()[index] == 1)?.polynomial;
        let numerator = match &b.terms[1..] {
            [] => Scalar::zero(field),
            [(monomial, tail)] if monomial.is_one() => tail.negated(),
            _ => return None,
        };
        Some(Fraction { numerator, denominator: b.lc().clone() })
    });
    let parameter = Scalar::new(field, vec![field.zero(), field.one()]);
    main.chain([Some(Fraction { numerator: parameter, denominator: Scalar::one(field) })]).collect()
}

/// The multiplicities of the solutions over one root of the modulus, together, where that root is `order`-fold.
/// A component has the same staircase at each of its roots.
pub fn multiplicity<F: GroundField>(
    system: &System,
    basis: &ModularBasis<F>,
    order: u32,
    budget: &Budget,
) -> Result<u32, Stopped> {
    let (field, bases) = (basis.modulus.field(), std::slice::from_ref(basis));
    let alone = Answer::assemble(field, system, Some(bases), (Route::Exact, Certainty::Proved), budget)?;
    let count =
        alone.solution_count.expect("the solutions are finitely many") * order / basis.modulus.degree();
    Ok(count.try_into().expect("a longer list of solutions is refused"))
}

/// The solutions of `system` at the roots of `factor`, which divides the component's modulus.
pub fn restrict(system: &System, component: &Component, factor: Polynomial) -> System {
    let length = |generators: &&Vec<Polynomial>| {
        let size = Size::of(*generators);
        size.bits + 64 * size.terms
    };
    let shorter = std::cmp::min_by_key(&component.basis, &system.polynomials, length);
    System::new(
        system.variables.clone(),
        system.characteristic,
        Order::Grevlex,
        [&shorter[..], &[factor]].concat(),
    )
}

/// With new exponents for each monomial.
pub fn renamed(f: &Polynomial, rename: impl Fn(&[u32]) -> Vec<u32>) -> Polynomial {
    let terms = f.terms().iter().map(|(m, c)| (rename(m.exponents()).into_iter().collect(), c.clone()));
    Polynomial::integral(terms.collect())
}

/// The same system with its last `by` variables moved to the front.
pub fn rotated(system: &System, by: usize) -> System {
    fn rotate<T: Clone>(list: &[T], by: usize) -> Vec<T> {
        [&list[list.len() - by..], &list[..list.len() - by]].concat()
    }
    let polynomials = system.polynomials.iter().map(|f| renamed(f, |exponents| rotate(exponents, by)));
    System::new(rotate(&system.variables, by), system.characteristic, system.order, polynomials.collect())
}

/// Solves the subsystems, and remembers whether any answer rested on chance.
pub struct Solver {
    pub options: Options,
    pub certainty: Cell<Certainty>,
}

impl Solver {
    pub fn solve(&self, system: &System, budget: &Budget) -> Result<Answer, Stopped> {
        // Whoever chose the exact engine wants a proof, but a new parameter can put that out of reach.
        if self.options.engine == Engine::Exact
            && self.certainty.get() == Certainty::Proved
            && let Some(answer) = budget.attempt(PROOF_WORK, |budget| solve(system, &self.options, budget))?
        {
            return Ok(answer);
        }
        let answer = solve(system, &Options { engine: Engine::Auto, ..self.options }, budget)?;
        if answer.certainty != Certainty::Proved {
            self.certainty.set(answer.certainty);
        }
        Ok(answer)
    }
}
