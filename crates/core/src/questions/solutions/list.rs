//! The list of solutions, as the shell and the page show it.

use super::decimal::DIGITS;
use crate::answer::Certainty;
use serde::Serialize;
use std::cmp::Ordering;
use std::fmt;

/// The distinct solutions of a system. Over a prime field, those that lie in the field.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Solutions {
    /// False when they are infinitely many, or too many to list.
    pub listed: bool,
    /// One for each modulus.
    pub groups: Vec<SolutionGroup>,
    /// That of the algebra behind the list. The step from there to the digits is always proved.
    pub certainty: Certainty,
    /// How many there are, or why there is no list.
    pub summary: String,
}

/// The solutions at which the parameter is a root of one modulus.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SolutionGroup {
    /// Monic and expanded.
    pub modulus: String,
    /// The real ones first, and otherwise by the parameter's value.
    pub solutions: Vec<Solution>,
    /// How many more there are, whose digits could not be proved.
    pub without_digits: u32,
}

/// A point that solves the system.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Solution {
    /// Whether every coordinate is exactly real. False over a prime field.
    pub real: bool,
    /// How often it counts.
    pub multiplicity: u32,
    /// One for each variable.
    pub coordinates: Vec<Coordinate>,
}

/// The value of one variable. It displays as the exact value if that is short, and as digits otherwise.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Coordinate {
    /// The real part to 15 significant digits, or "0" when it is exactly zero. Over a prime field, the residue.
    pub re: String,
    /// The imaginary part, likewise.
    pub im: String,
    /// A fraction in lowest terms, if the value is rational. Over a prime field, the residue from 0 to p − 1.
    pub exact: Option<String>,
}

impl Coordinate {
    pub(super) fn from_digits(re: String, im: String) -> Self {
        Self { re, im, exact: None }
    }

    pub(super) fn residue(value: u32) -> Self {
        Self { re: value.to_string(), im: "0".to_owned(), exact: Some(value.to_string()) }
    }

    pub(super) fn conjugate(&self) -> Self {
        let im = match self.im.strip_prefix('-') {
            Some(positive) => positive.to_owned(),
            None if self.im == "0" => self.im.clone(),
            None => format!("-{}", self.im),
        };
        Self { im, ..self.clone() }
    }

    /// The real and the imaginary part as doubles.
    pub fn to_f64(&self) -> [f64; 2] {
        [&self.re, &self.im].map(|digits| digits.parse().unwrap_or(f64::NAN))
    }
}

impl fmt::Display for Coordinate {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (&self.exact, self.re.as_str(), self.im.as_str()) {
            (Some(exact), ..) if exact.len() <= 24 => write!(out, "{exact}"),
            (_, re, "0") => write!(out, "{re}"),
            (_, "0", im) => write!(out, "{im}i"),
            (_, re, im) => match im.strip_prefix('-') {
                Some(positive) => write!(out, "{re} - {positive}i"),
                None => write!(out, "{re} + {im}i"),
            },
        }
    }
}

impl Solution {
    pub(super) fn compare(&self, other: &Self) -> Ordering {
        let [ours, theirs] = [self, other].map(|s| s.coordinates.iter().rev().flat_map(Coordinate::to_f64));
        let by_value = || ours.zip(theirs).map(|(a, b)| a.total_cmp(&b)).find(|order| order.is_ne());
        other.real.cmp(&self.real).then_with(|| by_value().unwrap_or(Ordering::Equal))
    }
}

impl Solutions {
    pub(super) fn new(groups: Vec<SolutionGroup>, characteristic: u32, certainty: Certainty) -> Self {
        let all = || groups.iter().flat_map(|group| &group.solutions);
        let (count, real) = (all().count(), all().filter(|solution| solution.real).count());
        let missing: u32 = groups.iter().map(|group| group.without_digits).sum();
        let mut summary = match (characteristic, count) {
            _ if groups.is_empty() => "There is no solution.".to_owned(),
            (0, _) if missing > 0 => format!(
                "Distinct solutions: {}. Of these, {missing} could not be had to {DIGITS} digits and are left out.",
                count + missing as usize
            ),
            (0, 1) => "1 distinct solution, which is real.".to_owned(),
            (0, _) if real == count => format!("{count} distinct solutions, all real."),
            (0, _) if real == 0 => format!("{count} distinct solutions, none of them real."),
            (0, _) => format!("{count} distinct solutions, {real} of them real."),
            (p, 0) => format!("No solution lies in GF({p}) itself."),
            (p, 1) => format!("1 solution lies in GF({p})."),
            (p, _) => format!("{count} distinct solutions lie in GF({p})."),
        };
        if all().flat_map(|solution| &solution.coordinates).any(|x| x.exact.is_none()) {
            summary += &format!(" Decimals have {DIGITS} correct digits.");
        }
        if certainty != Certainty::Proved {
            summary += " The algebra behind this list holds with high probability.";
        }
        Self { listed: true, groups, certainty, summary }
    }
}
