//! The route for wide systems: a grevlex basis in all the variables by [`f4`], and then a change of order by [`fglm`].
//!
//! A Gröbner basis for an order that puts z last holds the eliminant, and modulo each factor of that it is a modular
//! basis. This route is not Proper-Cover, but its answer has the same form.

mod echelon;
mod f4;
mod fglm;

use super::image::Image;
use f4::{Basis, Coefficients, Leader};
use fglm::{Quotient, Space};
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{Order, PolyOverScalars, Polynomial, PrimeField};
use proper_cover_syntax::System;

/// How many solutions the change of order takes on. Its time is cubic, which with few main variables soon
/// loses to Proper-Cover. Otherwise the limit is its square matrix, of 256 MB.
fn most_solutions(main_variables: usize) -> usize {
    if main_variables <= 2 { 1500 } else { 8000 }
}

/// How the grevlex basis leads to the answer.
enum Ending {
    /// No leading monomial is a power of z, as the eliminant's would be.
    NoEliminant,
    /// Each element has the same leading monomial in both orders, so the basis serves for both.
    SameBasis,
    ChangeOfOrder(Quotient),
}

/// What one prime taught about a system.
pub struct Plan {
    basis: Basis,
    order: Order,
    ending: Ending,
}

impl Plan {
    /// Solves the system modulo a prime, with nothing left to chance. `None` if this route cannot: there
    /// are infinitely many solutions, or too many.
    pub fn study(
        field: PrimeField,
        system: &System,
        budget: &Budget,
    ) -> Result<Option<(Self, Image)>, Stopped> {
        let (mut basis, coefficients) = Basis::find(field, system, budget)?;
        let main = system.variables.len() - 1;
        let is_power_of = |variable: usize, g: &Leader| {
            u64::from(basis.monomials.exponents(g.lead)[variable]) == basis.monomials.degree(g.lead)
        };
        let bounded = |variable| basis.leaders.iter().any(|g| is_power_of(variable, g));
        let ending = if !bounded(main) {
            Ending::NoEliminant
        } else if basis.leaders.iter().all(|g| leads_with_z_last(&basis, g, system.order)) {
            Ending::SameBasis
        } else if (0..main).all(bounded)
            && let Some(quotient) = Quotient::new(&mut basis, most_solutions(main), budget)?
        {
            Ending::ChangeOfOrder(quotient)
        } else {
            return Ok(None);
        };
        let mut plan = Self { basis, order: system.order, ending };
        let image = plan.finish(field, &coefficients, budget)?;
        Ok(Some((plan, image)))
    }

    /// The image modulo another prime, if the recorded steps work there.
    pub fn replay(&mut self, field: PrimeField, budget: &Budget) -> Result<Option<Image>, Stopped> {
        self.basis
            .replay(field, budget)?
            .map(|coefficients| self.finish(field, &coefficients, budget))
            .transpose()
    }

    fn finish(
        &mut self,
        field: PrimeField,
        coefficients: &Coefficients,
        budget: &Budget,
    ) -> Result<Image, Stopped> {
        let main = self.basis.monomials.variables() - 1;
        let elements = match &mut self.ending {
            Ending::NoEliminant => Vec::new(),
            Ending::SameBasis => {
                self.basis.leaders.iter().map(|g| self.grouped(field, g, coefficients)).collect()
            }
            Ending::ChangeOfOrder(quotient) => {
                let mut space = Space::new(field, quotient, &mut self.basis, coefficients);
                fglm::change_order(&mut space, main, self.order, budget)?
            }
        };
        Image::of_groebner_basis(&elements, self.order, budget)
    }

    fn grouped(
        &self,
        field: PrimeField,
        g: &Leader,
        coefficients: &Coefficients,
    ) -> PolyOverScalars<PrimeField> {
        let index = g.polynomial as usize;
        let monomials = self.basis.supports[index].iter().map(|&m| self.basis.monomials.exponents(m));
        let terms =
            monomials.zip(&coefficients[index]).map(|(m, &c)| (m.iter().copied().collect(), c.into()));
        PolyOverScalars::from_polynomial(field, &Polynomial::integral(terms.collect()), self.order.into())
    }
}

fn leads_with_z_last(basis: &Basis, g: &Leader, order: Order) -> bool {
    let main = |m| basis.monomials.exponents(m).split_last().map_or(&[][..], |(_, main)| main);
    basis.supports[g.polynomial as usize].iter().all(|&m| order.compare(main(m), main(g.lead)).is_le())
}
