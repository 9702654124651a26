//! The solutions that lie in a prime field: one variable at a time is the parameter, and takes each of its values.

use super::super::local::modular_basis;
use super::subsystem::{Solver, multiplicity, parametrisation, restrict, rotated};
use crate::algebra::{PrimeField, Scalar, factor};
use crate::answer::Component;
use crate::budget::{Budget, Stopped};
use crate::system::System;

pub struct Point {
    pub coordinates: Vec<u32>,
    pub multiplicity: u32,
}

/// `fixed` has the only values that the first variables take.
pub fn points(
    (system, component): (&System, &Component),
    fixed: &[u32],
    solver: &Solver,
    budget: &Budget,
) -> Result<Vec<Point>, Stopped> {
    let (field, variables) = (PrimeField::new(system.characteristic), system.variables.len());
    let basis = modular_basis(field, system, component, budget)?;
    let fractions = parametrisation(&basis, variables);
    let mut found = Vec::new();
    for (linear, order) in factor(&basis.modulus, budget)?.into_iter().filter(|(p, _)| p.degree() == 1) {
        let root = field.neg(linear.numbers()[0]);
        if let Some(fractions) = &fractions {
            budget.spend((variables * basis.modulus.degree()) as u64)?;
            let at_root = |f: &Scalar<PrimeField>| {
                f.numbers().iter().rev().fold(0, |value, &c| field.add(field.mul(value, root), c))
            };
            let values = fractions
                .iter()
                .map(|x| field.mul(at_root(&x.numerator), field.inverse(at_root(&x.denominator))));
            found.push(Point { coordinates: values.collect(), multiplicity: order });
        } else if fixed.len() + 1 == variables {
            let multiplicity = multiplicity(system, &basis, order, budget)?;
            found.push(Point { coordinates: [fixed, &[root]].concat(), multiplicity });
        } else {
            // The whole power stays, or the multiplicities would be lost.
            let power = linear.pow(order, budget)?.to_polynomial(variables);
            let fibre = rotated(&restrict(system, component, power), 1);
            for component in &solver.solve(&fibre, budget)?.components {
                for mut point in points((&fibre, component), &[&[root], fixed].concat(), solver, budget)? {
                    point.coordinates.rotate_left(1);
                    found.push(point);
                }
            }
        }
    }
    Ok(found)
}
