//! The solutions of one component over Q, exactly: as rational functions at the roots of irreducible polynomials.
//!
//! Most components have that form already. Where solutions share a value of the parameter, or are multiple in
//! the main variables, the radical is solved again with a linear form that separates them as its parameter.

use super::super::local::modular_basis;
use super::Integral;
use super::subsystem::{Fraction, Solver, multiplicity, parametrisation, renamed, restrict, rotated};
use crate::answer::{Answer, Component};
use num_bigint::BigInt;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{Order, Polynomial, Rationals, Scalar, factor, squarefree_parts};
use proper_cover_syntax::System;
use std::cell::OnceCell;

/// Conjugate solutions, one for each root of `polynomial`.
pub struct Orbit {
    /// Irreducible.
    pub polynomial: Integral,
    /// One for each variable.
    pub coordinates: Vec<Fraction<Rationals>>,
    pub multiplicity: u32,
}

/// The polynomial whose roots are the values of one variable.
pub struct Projection {
    pub squarefree: Integral,
    /// Whether the ideal holds it as it stands.
    in_ideal: bool,
}

/// The part of a system that lies over one modulus.
pub struct Part<'a> {
    system: &'a System,
    component: &'a Component,
    solver: &'a Solver,
    ideal: System,
    projections: Vec<OnceCell<Projection>>,
}

impl<'a> Part<'a> {
    pub fn new(system: &'a System, answer: &Answer, component: &'a Component, solver: &'a Solver) -> Self {
        // A modulus of high degree is a costly generator, and the eliminant is not needed as one.
        let ideal = match answer.components.len() {
            1 => System::new(
                system.variables.clone(),
                system.characteristic,
                Order::Grevlex,
                system.polynomials.clone(),
            ),
            _ => restrict(system, component, component.modulus.clone()),
        };
        let projections = system.variables.iter().map(|_| OnceCell::new()).collect();
        Self { system, component, solver, ideal, projections }
    }

    pub fn projection(&self, variable: usize, budget: &Budget) -> Result<&Projection, Stopped> {
        if let Some(known) = self.projections[variable].get() {
            return Ok(known);
        }
        let eliminant = match self.projections.len() - 1 - variable {
            0 => self.component.modulus.clone(),
            later => self.solver.solve(&rotated(&self.ideal, later), budget)?.eliminant,
        };
        let eliminant = Scalar::from_polynomial(Rationals, &eliminant);
        let split = eliminant.gcd_with_cofactors(&eliminant.derivative(), budget)?;
        Ok(self.projections[variable]
            .get_or_init(|| Projection { squarefree: split.left, in_ideal: split.gcd.is_unit() }))
    }

    pub fn orbits(&self, budget: &Budget) -> Result<Vec<Orbit>, Stopped> {
        if let Some(orbits) = linear_orbits(self.system, self.component, budget)? {
            return Ok(orbits);
        }
        let radical = self.radical(budget)?;
        // The parameter itself can separate the solutions only if they are multiple.
        let mut base = if radical.is_some() { BigInt::ZERO } else { BigInt::from(2) };
        let (system, answer) = loop {
            let system = with_linear_form(radical.as_ref().unwrap_or(&self.ideal), &base);
            let answer = self.solver.solve(&system, budget)?;
            if answer.solution_count == Some(answer.eliminant.parameter_degree().into()) {
                break (system, answer);
            }
            // Only finitely many bases fail.
            base = if base == BigInt::ZERO { 2.into() } else { base * 2 - 1 };
        };
        let mut orbits = Vec::new();
        for component in &answer.components {
            orbits.extend(
                linear_orbits(&system, component, budget)?.expect("a separating form gives a linear basis"),
            );
        }
        orbits.iter_mut().for_each(|orbit| orbit.coordinates.truncate(self.system.variables.len()));
        if radical.is_some() {
            let system = with_linear_form(&self.ideal, &base);
            weigh(&mut orbits, &system, &self.solver.solve(&system, budget)?, budget)?;
        }
        Ok(orbits)
    }

    /// By Seidenberg's lemma: with a squarefree polynomial in each variable. `None` if the ideal is its own.
    fn radical(&self, budget: &Budget) -> Result<Option<System>, Stopped> {
        let (mut radical, variables) = (self.ideal.clone(), self.system.variables.len());
        for variable in 0..variables {
            let projection = self.projection(variable, budget)?;
            if !projection.in_ideal {
                let place = |power: &[u32]| {
                    (0..variables).map(|i| if i == variable { power[0] } else { 0 }).collect()
                };
                radical.polynomials.insert(0, renamed(&projection.squarefree.to_polynomial(1), place));
            }
        }
        Ok((radical.polynomials.len() > self.ideal.polynomials.len()).then_some(radical))
    }
}

fn linear_orbits(
    system: &System,
    component: &Component,
    budget: &Budget,
) -> Result<Option<Vec<Orbit>>, Stopped> {
    let basis = modular_basis(Rationals, system, component, budget)?;
    let Some(coordinates) = parametrisation(&basis, system.variables.len()) else { return Ok(None) };
    let orbit =
        |(polynomial, multiplicity)| Orbit { polynomial, coordinates: coordinates.clone(), multiplicity };
    Ok(Some(factor(&basis.modulus, budget)?.into_iter().map(orbit).collect()))
}

/// With the new parameter z + base·y + base²·x + ….
fn with_linear_form(system: &System, base: &BigInt) -> System {
    let variables = system.variables.len();
    let variable = |index| (0..=variables).map(|i| u32::from(i == index)).collect();
    let form = (0..).zip((0..variables).rev()).map(|(power, index)| (variable(index), base.pow(power)));
    let definition = Polynomial::integral(form.chain([(variable(variables), (-1).into())]).collect());
    let widened = system.polynomials.iter().map(|f| renamed(f, |exponents| [exponents, &[0]].concat()));
    let names = [&system.variables[..], &["_form".to_owned()]].concat();
    System::new(
        names,
        system.characteristic,
        system.order,
        std::iter::once(definition).chain(widened).collect(),
    )
}

/// Reads the multiplicities off the answer for the ideal itself, which has the orbits' parameter.
fn weigh(orbits: &mut [Orbit], system: &System, answer: &Answer, budget: &Budget) -> Result<(), Stopped> {
    for component in &answer.components {
        let basis = modular_basis(Rationals, system, component, budget)?;
        for (part, order) in squarefree_parts(&basis.modulus, budget)? {
            let weight = multiplicity(system, &basis, order, budget)?;
            for orbit in orbits.iter_mut() {
                if part.over(&orbit.polynomial, budget)?.is_some() {
                    orbit.multiplicity = weight;
                }
            }
        }
    }
    Ok(())
}
