//! An answer written out: the JSON object of `solve --json`, and its readable text.

use crate::answer::{Answer, Certainty, Factored, Route, Status};
use crate::questions::{self, Solutions};
use crate::run::Options;
use num_bigint::BigUint;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{Grouped, Order, Polynomial};
use proper_cover_syntax::System;
use proper_cover_syntax::write::{self, Style};
use serde::Serialize;
use std::fmt;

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
    /// With multiplicity; `None` when there are infinitely many.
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

/// A count that JSON readers take in exactly.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(untagged)]
pub enum Count {
    /// Below 2⁵³.
    Number(#[cfg_attr(feature = "typescript", ts(type = "number"))] u64),
    /// Decimal digits, for what a double cannot hold.
    Digits(String),
}

impl From<&BigUint> for Count {
    fn from(count: &BigUint) -> Self {
        u64::try_from(count)
            .ok()
            .filter(|n| *n < 1 << 53)
            .map_or_else(|| Self::Digits(count.to_string()), Self::Number)
    }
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
        }
    }

    /// Adds the reduced Gröbner basis, which is put together from the answer's modular bases.
    pub fn add_groebner_basis(
        &mut self,
        system: &System,
        answer: &Answer,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let basis = questions::groebner_basis(system, answer, budget)?;
        self.groebner_basis = Some(basis.print(system, Style::TEXT).into_iter().map(|g| g.text).collect());
        self.groebner_provenance = Some(basis.provenance().to_owned());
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
        self.solutions = Some(questions::solutions(system, answer, options, budget)?);
        Ok(())
    }

    fn write_groebner_basis(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (Some(basis), Some(provenance)) = (&self.groebner_basis, &self.groebner_provenance) else {
            return Ok(());
        };
        writeln!(out, "\nReduced Gröbner basis")?;
        basis.iter().try_for_each(|g| writeln!(out, "  {g}"))?;
        if basis.is_empty() {
            writeln!(out, "  (empty: the ideal is 0)")?;
        }
        writeln!(out, "{provenance}")
    }

    fn write_solutions(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some(solutions) = &self.solutions else { return Ok(()) };
        for group in solutions.groups.iter().filter(|group| !group.solutions.is_empty()) {
            writeln!(out, "\nSolutions with {} = 0", group.modulus)?;
            for solution in &group.solutions {
                let values =
                    self.variables.iter().zip(&solution.coordinates).map(|(name, x)| format!("{name} = {x}"));
                write!(out, "  {}", values.collect::<Vec<_>>().join(", "))?;
                match solution.multiplicity {
                    1 => writeln!(out)?,
                    multiplicity => writeln!(out, "  (multiplicity {multiplicity})")?,
                }
            }
        }
        writeln!(out, "\n{}", solutions.summary)
    }

    fn write_factors(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.factors[..] {
            [] => return Ok(()),
            [FactorReport { multiplicity: 1, .. }] if self.fully_factored => {
                return writeln!(out, "  (irreducible)");
            }
            [FactorReport { multiplicity: 1, .. }] => {}
            [FactorReport { factor, .. }] if !factor.contains(' ') => {}
            factors => writeln!(
                out,
                "  = {}",
                factors.iter().map(FactorReport::power).collect::<Vec<_>>().join(" * ")
            )?,
        }
        if self.fully_factored { Ok(()) } else { writeln!(out, "  (not fully factored)") }
    }
}

impl FactorReport {
    fn power(&self) -> String {
        let base = if self.factor.contains(' ') { format!("({})", self.factor) } else { self.factor.clone() };
        if self.multiplicity == 1 { base } else { format!("{base}^{}", self.multiplicity) }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let field =
            if self.characteristic == 0 { "Q".to_owned() } else { format!("GF({})", self.characteristic) };
        match self.variables.split_last() {
            Some((z, main)) if !main.is_empty() => {
                writeln!(
                    out,
                    "Over {field}, with {} on {} and the parameter {z}.",
                    self.order.name(),
                    main.join(" > ")
                )?;
            }
            _ => writeln!(out, "Over {field}, in {}.", self.variables.concat())?,
        }
        writeln!(out, "\nEliminant\n  {}", self.eliminant)?;
        self.write_factors(out)?;
        for component in &self.components {
            writeln!(out, "\nBasis modulo {}", component.modulus)?;
            for b in &component.grouped {
                writeln!(out, "  {}", write::grouped(b, &self.variables, Style::TEXT).text)?;
            }
            if component.basis.is_empty() {
                writeln!(out, "  (empty: the modulus is the only condition)")?;
            }
        }
        write!(out, "\n{}\n{}\n", self.explanation, self.provenance)?;
        self.write_groebner_basis(out)?;
        self.write_solutions(out)
    }
}
