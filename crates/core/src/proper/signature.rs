//! Signatures with coefficients in K\[z\] (Definition 2.2). Only their monomials are compared.

use crate::run::ModuleMonomial;
use crate::run::event;
use crate::run::journal::{Audience, Journal, Named, Value};
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Grouped, Monomial, Scalar};
use std::rc::Rc;

/// c·m·Eᵢ.
#[derive(Clone)]
pub struct Signature<F: GroundField> {
    pub lead: ModuleMonomial,
    pub coefficient: Named<Product<F>>,
    /// The power of p in the coefficient, which is all that any decision needs of it.
    pub power: u32,
}

impl<F: GroundField> Signature<F> {
    /// Eᵢ.
    pub fn unit(field: F, lead: ModuleMonomial, journal: &mut Journal) -> Self {
        Self { lead, coefficient: journal.name(Product { field, factors: Vec::new() }), power: 0 }
    }

    /// λ·t times this, where `power` is that of p in λ.
    pub fn times(&self, lambda: &Scalar<F>, power: u32, t: &Monomial, journal: &mut Journal) -> Self {
        let mut coefficient = self.coefficient.clone();
        if journal.audience == Audience::Watcher && !lambda.is_unit() {
            let mut factors = coefficient.factors.clone();
            factors.push(Rc::new(lambda.clone().without_content()));
            coefficient = journal.name(Product { field: lambda.field(), factors });
        }
        Self { lead: self.lead.times(t), coefficient, power: self.power + power }
    }

    pub fn to_event(&self) -> event::Signature {
        let ModuleMonomial { position, monomial, .. } = self.lead.clone();
        event::Signature { coefficient: self.coefficient.id, monomial, position }
    }
}

/// A signature's coefficient, left as the multipliers that made it: multiplied out it is far longer than
/// the polynomial that it labels. Only a watched run keeps the factors.
pub struct Product<F: GroundField> {
    field: F,
    factors: Vec<Rc<Scalar<F>>>,
}

impl<F: GroundField> Product<F> {
    /// This, divided by its gcd with `other`.
    pub fn without(&self, other: &Self, budget: &Budget) -> Result<Self, Stopped> {
        let mut theirs = other.factors.clone();
        let mut ours = self.factors.clone();
        ours.retain(|a| theirs.iter().position(|b| a == b).map(|twin| theirs.swap_remove(twin)).is_none());
        for a in &mut ours {
            for b in &mut theirs {
                if a.is_unit() {
                    break;
                }
                let split = a.gcd_with_cofactors(b, budget)?;
                if !split.gcd.is_unit() {
                    (*a, *b) = (Rc::new(split.left), Rc::new(split.right));
                }
            }
        }
        ours.retain(|a| !a.is_unit());
        Ok(Self { field: self.field, factors: ours })
    }

    pub fn is_unit(&self) -> bool {
        self.factors.is_empty()
    }
}

impl<F: GroundField> Value for Product<F> {
    fn grouped(&self, variables: usize) -> Grouped {
        let product = Budget::without_limit(|budget| {
            self.factors.iter().try_fold(Scalar::one(self.field), |product, f| product.times(f, budget))
        });
        product.grouped(variables)
    }

    fn factors(&self, variables: usize) -> Vec<Grouped> {
        self.factors.iter().map(|factor| factor.grouped(variables)).collect()
    }

    fn words(&self) -> u64 {
        self.factors.len() as u64 + self.factors.last().map_or(0, |newest| newest.words())
    }
}
