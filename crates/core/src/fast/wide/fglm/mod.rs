//! The change of order (FGLM, after Faugère, Gianni, Lazard and Mora), to the order that puts z last.
//!
//! With finitely many solutions the quotient is a vector space, and a polynomial lies in the ideal when its monomials'
//! normal forms are dependent. Trying monomials in the new order finds the least such polynomials, which are its basis.
//!
//! Each main monomial m starts a chain m, m·z, m·z², … in the quotient. The first member that depends on
//! all before it gives a basis element, whose leading coefficient has the chain's length as its degree.

mod quotient;

use super::echelon::Echelon;
use crate::run::ModuleMonomial;
use proper_cover_algebra::cost;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{Monomial, Order, PolyOverScalars, PrimeField, Scalar};
use quotient::Map;
pub use quotient::{Quotient, Space};
use std::collections::{BTreeMap, BTreeSet};

struct Chain {
    /// The normal form of m.
    start: Vec<u32>,
    length: usize,
}

/// The reduced Gröbner basis, least leading monomial first. The eliminant is its first element.
pub fn change_order(
    space: &mut Space,
    main_variables: usize,
    order: Order,
    budget: &Budget,
) -> Result<Vec<PolyOverScalars<PrimeField>>, Stopped> {
    let variable = |index| unit_vector(main_variables, index).into_iter().collect::<Monomial>();
    let mut chains: BTreeMap<ModuleMonomial, Chain> = BTreeMap::new();
    let mut candidates = BTreeSet::from([ModuleMonomial::unit(0, main_variables, order.into())]);
    let mut echelon = Echelon::new(space.field);
    let mut elements = Vec::new();
    while let Some(m) = candidates.pop_first() {
        budget.spend(cost::new_monomials(main_variables))?;
        let parents = (0..main_variables).filter_map(|index| {
            let monomial = m.monomial.over(&variable(index))?;
            Some((index, chains.get(&ModuleMonomial { monomial, ..m })))
        });
        let Some(parents) = parents.map(|(index, chain)| Some((index, chain?))).collect::<Option<Vec<_>>>()
        else {
            continue;
        };
        // Where a divisor's chain ends, this one meets a multiple of that element.
        let longest = parents.iter().map(|(_, chain)| chain.length).min().unwrap_or(usize::MAX);
        let start = match parents.last() {
            None => unit_vector(space.dimension(), 0),
            Some(&(index, _)) if m.monomial.degree() == 1 => {
                space.apply(Map::Variables, &unit_vector(main_variables + 1, index), budget)?
            }
            Some(&(index, chain)) => space.apply(Map::Times(index), &chain.start, budget)?,
        };

        let (mut member, mut length) = (start.clone(), 0);
        while length < longest {
            if let Some(dependence) = echelon.insert(member.clone(), budget)? {
                elements.push(element(space.field, &m, echelon.relation(dependence, budget)?, &chains));
                break;
            }
            member = space.apply(Map::Times(main_variables), &member, budget)?;
            length += 1;
        }
        if length > 0 {
            candidates.extend((0..main_variables).map(|index| m.times(&variable(index))));
            chains.insert(m, Chain { start, length });
        }
    }
    Ok(elements)
}

fn unit_vector(length: usize, index: usize) -> Vec<u32> {
    (0..length).map(|i| u32::from(i == index)).collect()
}

/// Cuts a relation into one coefficient for each chain. What is left over belongs to `lead`.
fn element(
    field: PrimeField,
    lead: &ModuleMonomial,
    relation: Vec<u32>,
    chains: &BTreeMap<ModuleMonomial, Chain>,
) -> PolyOverScalars<PrimeField> {
    let mut numbers = relation.into_iter().chain([1]);
    let lengths = chains.iter().map(|(m, chain)| (m, chain.length)).chain([(lead, usize::MAX)]);
    let terms =
        lengths.map(|(m, length)| (&m.monomial, Scalar::new(field, numbers.by_ref().take(length).collect())));
    let mut terms: Vec<_> = terms.filter(|(_, c)| !c.is_zero()).map(|(m, c)| (m.clone(), c)).collect();
    terms.reverse();
    PolyOverScalars { terms }
}
