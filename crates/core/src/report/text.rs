//! A report as readable text.

use super::{BasisReport, FactorReport, FamilyReport, HelperReport, Report};
use crate::questions::{Coordinate, LocusReport, SolutionGroup};
use proper_cover_algebra::Order;
use proper_cover_syntax::System;
use proper_cover_syntax::write::{self, Style};
use std::fmt;

/// A longer formula is left to the JSON.
const LONGEST_RADICAL: usize = 200;

/// A sentence, with a space before it, wherever the order of `--groebner` is not the one of that name.
pub fn block_order(system: &System) -> String {
    match system.variables.split_last() {
        Some((z, main)) if !main.is_empty() && system.order != Order::Lex => format!(
            " Its order is a block order: {order} on {}, and then the degree in {z}. That is not {order} on all the \
             variables, which the groebner command gives.",
            main.join(", "),
            order = system.order.name()
        ),
        _ => String::new(),
    }
}

fn field(characteristic: u32) -> String {
    if characteristic == 0 { "Q".to_owned() } else { format!("GF({characteristic})") }
}

fn value(x: &Coordinate) -> String {
    match &x.radical {
        Some(radical) if radical.len() <= LONGEST_RADICAL => format!("{radical} ≈ {x}"),
        _ => x.to_string(),
    }
}

fn write_helpers(out: &mut fmt::Formatter, helpers: &[HelperReport]) -> fmt::Result {
    helpers.iter().try_for_each(|helper| writeln!(out, "  {} stands for {}.", helper.name, helper.meaning))
}

/// Such as "a curve, with y free", and then its lines.
fn write_locus(out: &mut fmt::Formatter, heading: &str, locus: &LocusReport) -> fmt::Result {
    write!(out, "\n{heading}: {}", locus.summary)?;
    if !locus.free.is_empty() {
        write!(out, ", with {} free", locus.free.join(", "))?;
    }
    writeln!(out)?;
    locus.lines.iter().try_for_each(|line| writeln!(out, "  {line}"))
}

fn unless_zero(factors: &[String]) -> String {
    factors.iter().map(|f| format!("{f} ≠ 0")).collect::<Vec<_>>().join(" and ")
}

impl fmt::Display for FamilyReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let parameters = self.parameters.join(", ");
        let heading = match (&self.special, &self.condition_factors[..]) {
            (_, []) => format!("For all {parameters}"),
            (Some(_), _) => format!("For {parameters} in general"),
            (None, factors) => format!("Where {}", unless_zero(factors)),
        };
        write_locus(out, &heading, &self.generic)?;
        for case in self.special.iter().flatten() {
            write_locus(out, &format!("For {}", case.equation), &case.locus)?;
            let real: Vec<_> = case.roots.iter().filter(|root| root.im == "0").map(value).collect();
            match (case.degree, case.roots.is_empty(), &real[..]) {
                (1, ..) | (_, true, _) => {}
                (.., []) => writeln!(out, "  (no such {parameters} is real)")?,
                _ => writeln!(out, "  (the real values: {})", real.join(" and "))?,
            }
        }
        writeln!(
            out,
            "\nSolutions are counted with multiplicity, over the algebraic closure.\n{}",
            self.provenance
        )
    }
}

impl BasisReport {
    fn write_elements(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.eliminated[..] {
            [] => writeln!(out, "\nReduced Gröbner basis")?,
            gone => writeln!(out, "\nReduced Gröbner basis of what follows without {}", gone.join(", "))?,
        }
        self.lines.iter().try_for_each(|g| writeln!(out, "  {g}"))?;
        if self.basis.is_empty() {
            writeln!(out, "  (empty: the ideal is 0)")?;
        }
        if !self.condition_factors.is_empty() {
            writeln!(out, "It is the basis wherever {}.", unless_zero(&self.condition_factors))?;
        }
        writeln!(out, "\n{}", self.provenance)
    }
}

impl fmt::Display for BasisReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let fractions = if self.parameters.is_empty() {
            String::new()
        } else {
            format!("({})", self.parameters.join(", "))
        };
        let (order, variables) = (self.order.name(), self.variables.join(" > "));
        writeln!(out, "Over {}{fractions}, with {order} on {variables}.", field(self.characteristic))?;
        self.write_elements(out)
    }
}

impl Report {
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

    fn write_points(&self, out: &mut fmt::Formatter, heading: &str, groups: &[SolutionGroup]) -> fmt::Result {
        for group in groups.iter().filter(|group| !group.solutions.is_empty()) {
            writeln!(out, "\n{heading} with {} = 0", group.modulus)?;
            for solution in &group.solutions {
                let unknowns = self.variables.iter().zip(&solution.coordinates).skip(self.helpers.len());
                let values: Vec<_> = unknowns.map(|(name, x)| format!("{name} = {}", value(x))).collect();
                write!(out, "  {}", values.join(", "))?;
                match solution.multiplicity {
                    1 => writeln!(out)?,
                    multiplicity => writeln!(out, "  (multiplicity {multiplicity})")?,
                }
            }
        }
        Ok(())
    }

    fn write_solutions(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some(solutions) = self.solutions.as_ref().filter(|s| s.listed || self.family.is_none()) else {
            return Ok(());
        };
        self.write_points(out, "Solutions", &solutions.groups)?;
        if let Some(set) = solutions.rest.as_ref().or(solutions.set.as_ref()) {
            write_locus(out, "Infinitely many solutions", set)?;
        }
        self.write_points(out, "Isolated solutions", solutions.isolated.as_deref().unwrap_or_default())?;
        writeln!(out, "\n{}", solutions.summary)
    }

    fn write_further(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.elimination.iter().try_for_each(|basis| basis.write_elements(out))?;
        self.write_groebner_basis(out)?;
        self.write_solutions(out)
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
        let field = field(self.characteristic);
        if let Some(family) = &self.family {
            let (order, unknowns, parameters) =
                (self.order.name(), family.unknowns.join(" > "), family.parameters.join(", "));
            writeln!(out, "Over {field}, with {order} on {unknowns}, for each value of {parameters}.")?;
            write!(out, "{family}")?;
            return self.write_further(out);
        }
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
        write_helpers(out, &self.helpers)?;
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
        if let [first, more @ ..] = &self.could_be_parameters[..] {
            let (names, what) = (
                self.could_be_parameters.join(","),
                if more.is_empty() { "a parameter" } else { "parameters" },
            );
            let listed = more.iter().fold(first.clone(), |all, name| all + ", " + name);
            writeln!(out, "To treat {listed} as {what}, add --parameters {names}.")?;
        }
        self.write_further(out)
    }
}
