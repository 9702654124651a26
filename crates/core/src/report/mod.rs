//! An answer written out: the JSON object of `solve --json`, and its readable text.

mod further;
mod text;

pub use further::{BasisReport, FamilyReport, HelperReport, SpecialReport, Wanted};

use crate::answer::{Answer, Certainty, Count, Factored, Route, Status};
use crate::questions::{self, Question, Solutions};
use crate::run::Options;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{Grouped, Order, Polynomial};
use proper_cover_syntax::System;
use proper_cover_syntax::write::Style;
use serde::Serialize;

/// An [`Answer`] with its polynomials as text. It serialises to JSON, and displays as readable text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Report {
    /// The version of this format: 1. Later versions only add fields.
    pub format: u32,
    /// The size of the solution set.
    pub status: Status,
    /// Greatest first. The last is the parameter.
    pub variables: Vec<String>,
    /// 0 for Q, or a prime.
    pub characteristic: u32,
    /// The order on the main variables.
    pub order: Order,
    /// Monic and expanded: "1" when there is no solution, and "0" when the ideal has no eliminant.
    pub eliminant: String,
    /// Monic and coprime, with powers that multiply to the eliminant.
    pub factors: Vec<FactorReport>,
    /// Whether every factor is irreducible. One that is too large to split in a few seconds is left whole.
    pub fully_factored: bool,
    /// The proper basis.
    pub components: Vec<ComponentReport>,
    /// Of the text as written, with multiplicity; `None` when there are infinitely many.
    pub solution_count: Option<Count>,
    /// What the answer says of the solutions.
    pub explanation: String,
    /// How it was computed.
    pub route: Route,
    /// How sure it is.
    pub certainty: Certainty,
    /// The route and the certainty in a sentence.
    pub provenance: String,
    /// On request, the reduced monic Gröbner basis over K, least leading monomial first. Its order is `order`
    /// on the main variables, with ties broken by the parameter's degree.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub groebner_basis: Option<Vec<String>>,
    /// Where that basis came from, in a sentence.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub groebner_provenance: Option<String>,
    /// On request, the solutions.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub solutions: Option<Solutions>,
    /// The first variables, which stand for denominators, roots and i.
    pub helpers: Vec<HelperReport>,
    /// The answer for every value of the parameters, when there are some.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub family: Option<FamilyReport>,
    /// What follows without the variables to eliminate, when there are some.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(optional))]
    pub elimination: Option<BasisReport>,
    /// With infinitely many solutions, the unknowns that were probably meant as parameters.
    pub could_be_parameters: Vec<String>,
}

/// A factor of the eliminant.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct FactorReport {
    /// Monic and expanded.
    pub factor: String,
    /// Its power in the eliminant.
    pub multiplicity: u32,
}

/// A modulus with its modular basis.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ComponentReport {
    /// Monic and expanded.
    pub modulus: String,
    /// Expanded, least leading monomial first.
    pub basis: Vec<String>,
    /// The readable text keeps each coefficient in K\[z\] together.
    #[serde(skip)]
    grouped: Vec<Grouped>,
}

impl Report {
    /// Writes out the answer to a system. The budget pays for factoring the eliminant.
    pub fn new(system: &System, answer: &Answer, budget: &Budget) -> Result<Self, Stopped> {
        Ok(Self::with_factors(system, answer, &answer.factored(system, budget)?))
    }

    /// The same with the moduli in place of the factors, which spares the factoring.
    pub fn unfactored(system: &System, answer: &Answer) -> Self {
        Self::with_factors(system, answer, &answer.unfactored())
    }

    fn with_factors(system: &System, answer: &Answer, factored: &Factored) -> Self {
        let text = |f: &Polynomial| system.text(f);
        let factors =
            factored.factors.iter().map(|(f, e)| FactorReport { factor: text(f), multiplicity: *e });
        let components = answer.components.iter().map(|component| ComponentReport {
            modulus: text(&component.modulus),
            basis: component.basis.iter().map(text).collect(),
            grouped: component.basis.iter().map(|b| Grouped::new(b, system.order)).collect(),
        });
        Self {
            format: 1,
            status: answer.status(),
            variables: system.variables.clone(),
            characteristic: system.characteristic,
            order: system.order,
            eliminant: text(&answer.eliminant),
            factors: factors.collect(),
            fully_factored: factored.complete,
            components: components.collect(),
            solution_count: answer.solution_count.as_ref().map(Count::from),
            explanation: answer.explanation(system),
            route: answer.route,
            certainty: answer.certainty,
            provenance: answer.provenance(),
            groebner_basis: None,
            groebner_provenance: None,
            solutions: None,
            helpers: Vec::new(),
            family: None,
            elimination: None,
            could_be_parameters: Vec::new(),
        }
    }

    /// Adds the reduced Gröbner basis, which is put together from the answer's modular bases.
    pub fn add_groebner_basis(
        &mut self,
        system: &System,
        answer: &Answer,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        self.set_groebner_basis(system, answer, &Options::default(), budget)
    }

    fn set_groebner_basis(
        &mut self,
        system: &System,
        answer: &Answer,
        options: &Options,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let basis = questions::groebner_basis_by(system, answer, options, budget)?;
        self.groebner_basis = Some(basis.print(system, Style::TEXT).into_iter().map(|g| g.text).collect());
        self.groebner_provenance = Some(format!("{}{}", basis.provenance(), text::block_order(system)));
        Ok(())
    }

    /// Adds the solutions. `options` are those that gave the answer.
    pub fn add_solutions(
        &mut self,
        system: &System,
        answer: &Answer,
        options: &Options,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        self.solutions =
            Some(further::solutions(&Question::plain(system, options), answer, &Wanted::default(), budget)?);
        Ok(())
    }
}
