//! The quotient by an ideal with finitely many solutions, as a vector space on the standard monomials.

use crate::fast::wide::f4::{Basis, Coefficients, Id, Matrix, Monomials};
use proper_cover_algebra::PrimeField;
use proper_cover_algebra::cost;
use proper_cover_algebra::modular::kernels;
use proper_cover_algebra::{Budget, Stopped};
use std::collections::BTreeMap;

/// The linear maps that a change of order asks for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Map {
    /// Multiplication by a variable.
    Times(usize),
    /// From the i-th unit vector to the i-th variable, which costs far less than multiplying by it.
    Variables,
}

/// All of a map that does not depend on the prime.
struct Layout {
    /// The sources whose image is a standard monomial, each with its place.
    copied: Vec<(usize, usize)>,
    /// The other sources, whose images are the rows of `matrix`.
    reduced: Vec<usize>,
    matrix: Matrix,
}

pub struct Quotient {
    /// 1 comes first.
    standard: Vec<Id>,
    places: BTreeMap<Id, usize>,
    layouts: BTreeMap<Map, Layout>,
}

impl Quotient {
    /// `None` if there are more than `most` standard monomials.
    pub fn new(basis: &mut Basis, most: usize, budget: &Budget) -> Result<Option<Self>, Stopped> {
        let Basis { monomials, leaders, .. } = basis;
        let mut standard = vec![Monomials::ONE];
        for index in 0..monomials.variables() {
            let variable = monomials.variable(index);
            let mut next = 0;
            while let Some(&m) = standard.get(next) {
                budget.spend(cost::standard_monomial(leaders.len()))?;
                let product = monomials.product(m, variable);
                if !leaders.iter().any(|g| monomials.divides(g.lead, product)) {
                    standard.push(product);
                }
                if standard.len() > most {
                    return Ok(None);
                }
                next += 1;
            }
        }
        let places = standard.iter().copied().zip(0..).collect();
        Ok(Some(Self { standard, places, layouts: BTreeMap::new() }))
    }

    fn lay_out(&self, map: Map, basis: &mut Basis, budget: &Budget) -> Result<Layout, Stopped> {
        let monomials = &mut basis.monomials;
        let images: Vec<_> = match map {
            Map::Variables => (0..monomials.variables()).map(|index| monomials.variable(index)).collect(),
            Map::Times(index) => {
                let variable = monomials.variable(index);
                self.standard.iter().map(|&m| monomials.product(m, variable)).collect()
            }
        };
        let (mut copied, mut reduced, mut outside) = (Vec::new(), Vec::new(), Vec::new());
        for (source, image) in images.into_iter().enumerate() {
            if let Some(&place) = self.places.get(&image) {
                copied.push((source, place));
            } else {
                reduced.push(source);
                outside.push(image);
            }
        }
        Ok(Layout { copied, reduced, matrix: basis.normal_forms(&outside, budget)? })
    }
}

/// The quotient modulo one prime. It works out each map when that is first used.
pub struct Space<'a> {
    pub field: PrimeField,
    quotient: &'a mut Quotient,
    basis: &'a mut Basis,
    coefficients: &'a Coefficients,
    /// For each standard monomial, its coefficient in the image of each reduced source.
    tables: BTreeMap<Map, Vec<Vec<u32>>>,
}

impl<'a> Space<'a> {
    pub fn new(
        field: PrimeField,
        quotient: &'a mut Quotient,
        basis: &'a mut Basis,
        coefficients: &'a Coefficients,
    ) -> Self {
        Self { field, quotient, basis, coefficients, tables: BTreeMap::new() }
    }

    pub fn dimension(&self) -> usize {
        self.quotient.standard.len()
    }

    pub fn apply(&mut self, map: Map, vector: &[u32], budget: &Budget) -> Result<Vec<u32>, Stopped> {
        if !self.tables.contains_key(&map) {
            let table = self.tabulate(map, budget)?;
            self.tables.insert(map, table);
        }
        let Layout { copied, reduced, .. } = &self.quotient.layouts[&map];
        budget.spend(cost::linear_map(self.dimension(), reduced.len()))?;
        let weights: Vec<_> = reduced.iter().map(|&source| vector[source]).collect();
        let mut image = match weights.iter().all(|&weight| weight == 0) {
            true => vec![0; self.dimension()],
            false => self.tables[&map].iter().map(|row| kernels::dot(self.field, row, &weights)).collect(),
        };
        for &(source, place) in copied {
            image[place] = self.field.add(image[place], vector[source]);
        }
        Ok(image)
    }

    fn tabulate(&mut self, map: Map, budget: &Budget) -> Result<Vec<Vec<u32>>, Stopped> {
        if !self.quotient.layouts.contains_key(&map) {
            let layout = self.quotient.lay_out(map, self.basis, budget)?;
            self.quotient.layouts.insert(map, layout);
        }
        let matrix = &self.quotient.layouts[&map].matrix;
        let places: Vec<_> = matrix.free.iter().map(|m| self.quotient.places[m]).collect();
        let mut table = vec![vec![0; matrix.rows.len()]; self.dimension()];
        let mut source = 0;
        matrix.reduce(self.field, self.coefficients, budget, |form| {
            places.iter().zip(form).for_each(|(&place, c)| table[place][source] = c);
            source += 1;
            Ok(())
        })?;
        Ok(table)
    }
}
