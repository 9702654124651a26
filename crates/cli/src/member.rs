//! `proper-cover member`.

use crate::failure::Failure;
use crate::input::{Input, refusal};
use crate::options::Method;
use crate::output;
use crate::progress::with_progress;
use proper_cover_core::membership;
use proper_cover_core::{Certainty, Polynomial, Stopped, read_polynomial, solve};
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
}

#[derive(Serialize)]
struct Remainder {
    modulus: Option<String>,
    remainder: String,
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let system = arguments.input.read()?;
    let typed = &arguments.polynomial;
    let (polynomial, notes) = read_polynomial(typed, &system).map_err(|error| refusal(&error, typed))?;
    notes.iter().for_each(|note| output::remark(format_args!("note: {note}")));
    let found = with_progress("Reducing", |budget| -> Result<_, Stopped> {
        membership(&system, &solve(&system, &arguments.method.options(), budget)?, &polynomial, budget)
    })?;

    let text = |f: &Polynomial| system.text(f);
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
        writeln!(out, "\n{}", self.explanation)
    }
}
