//! `proper-cover member`.

use crate::failure::Failure;
use crate::input::{Input, polynomial};
use crate::options::Method;
use crate::output;
use crate::progress::with_progress;
use proper_cover_core::membership_by;
use proper_cover_core::{Certainty, Polynomial, Stopped, solve};
use proper_cover_story::{Cofactors, cofactors};
use serde::Serialize;
use std::fmt;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The polynomial to test, such as "x*y - z"
    #[arg(allow_hyphen_values = true)]
    polynomial: String,
    #[command(flatten)]
    method: Method,
    /// For a member, also give the combination of the inputs that proves it
    #[arg(long)]
    cofactors: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Verdict {
    format: u32,
    polynomial: String,
    member: bool,
    remainders: Vec<Remainder>,
    explanation: String,
    certainty: Certainty,
    #[serde(flatten)]
    proof: Option<Proof>,
}

/// Both are `None` for a polynomial that is not a member.
#[derive(Serialize)]
struct Proof {
    cofactors: Option<Vec<String>>,
    identity: Option<String>,
}

#[derive(Serialize)]
struct Remainder {
    modulus: Option<String>,
    remainder: String,
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let system = arguments.input.read()?;
    let polynomial = polynomial(&arguments.polynomial, &system)?;
    let found = with_progress("Reducing", |budget| -> Result<_, Stopped> {
        let options = arguments.method.options();
        membership_by(&system, &solve(&system, &options, budget)?, &polynomial, &options, budget)
    })?;

    let text = |f: &Polynomial| system.text(f);
    let combination = match arguments.cofactors && found.is_member() {
        true => with_progress("Finding the cofactors", |budget| cofactors(&system, &polynomial, budget))?,
        false => None,
    };
    let proof = arguments.cofactors.then(|| Proof {
        cofactors: combination.as_ref().map(|found| found.cofactors.iter().map(text).collect()),
        identity: combination.as_ref().map(Cofactors::identity),
    });
    let remainders = found
        .remainders
        .iter()
        .map(|r| Remainder { modulus: r.modulus.as_ref().map(text), remainder: text(&r.remainder) });
    let verdict = Verdict {
        format: 1,
        polynomial: text(&polynomial),
        member: found.is_member(),
        remainders: remainders.collect(),
        explanation: found.explanation(),
        certainty: found.certainty,
        proof,
    };
    if arguments.json { output::json(&verdict) } else { output::text(verdict) }
}

impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "Polynomial\n  {}", self.polynomial)?;
        for Remainder { modulus, remainder } in &self.remainders {
            match modulus {
                Some(modulus) => writeln!(out, "\nRemainder modulo {modulus}\n  {remainder}")?,
                None => writeln!(out, "\nRemainder\n  {remainder}")?,
            }
        }
        if let Some(Proof { cofactors: Some(cofactors), identity: Some(identity) }) = &self.proof {
            writeln!(out, "\nCofactors")?;
            for (number, h) in (1..).zip(cofactors) {
                writeln!(out, "  h{number} = {h}")?;
            }
            writeln!(out, "\nIdentity\n  {identity}")?;
        }
        writeln!(out, "\n{}", self.explanation)
    }
}
