//! The solutions of a finite system: all the complex ones over Q, and those that lie in a prime field.

mod decimal;
mod digits;
mod list;
mod orbits;
mod prime;
mod subsystem;

pub use list::{Coordinate, Solution, SolutionGroup, Solutions};

use crate::answer::{Answer, Component};
use crate::run::Options;
use orbits::Part;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{Rationals, Scalar};
use proper_cover_syntax::System;
use subsystem::Solver;

type Integral = Scalar<Rationals>;

/// No longer list is attempted. They are counted with multiplicity.
const MOST_SOLUTIONS: u32 = 100_000;

/// Lists the solutions from an answer of either engine.
pub fn solutions(
    system: &System,
    answer: &Answer,
    options: &Options,
    budget: &Budget,
) -> Result<Solutions, Stopped> {
    let refusal = match &answer.solution_count {
        None => "The solutions are infinitely many, so they are not listed.".to_owned(),
        Some(count) if *count > MOST_SOLUTIONS.into() => {
            format!("More than {MOST_SOLUTIONS} solutions are not listed.")
        }
        Some(_) => {
            let solver = Solver { options: *options, certainty: answer.certainty.into() };
            let groups =
                answer.components.iter().map(|component| group(system, answer, component, &solver, budget));
            let groups = groups.collect::<Result<_, _>>()?;
            return Ok(Solutions::new(groups, system.characteristic, solver.certainty.get()));
        }
    };
    Ok(Solutions { listed: false, groups: Vec::new(), certainty: answer.certainty, summary: refusal })
}

fn group(
    system: &System,
    answer: &Answer,
    component: &Component,
    solver: &Solver,
    budget: &Budget,
) -> Result<SolutionGroup, Stopped> {
    let modulus = system.text(&component.modulus);
    let mut group = SolutionGroup { modulus, solutions: Vec::new(), without_digits: 0 };
    if system.characteristic == 0 {
        let part = Part::new(system, answer, component, solver);
        for orbit in part.orbits(budget)? {
            let found = digits::evaluate(&orbit, &part, budget)?;
            group.without_digits += (orbit.polynomial.degree() - found.len()) as u32;
            group.solutions.extend(found);
        }
    } else {
        for point in prime::points((system, component), &[], solver, budget)? {
            let coordinates = point.coordinates.into_iter().map(Coordinate::residue).collect();
            group.solutions.push(Solution { real: false, multiplicity: point.multiplicity, coordinates });
        }
    }
    group.solutions.sort_by(Solution::compare);
    Ok(group)
}
