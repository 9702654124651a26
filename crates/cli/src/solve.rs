//! `proper-cover solve`.

use crate::failure::Failure;
use crate::input::Input;
use crate::options::Method;
use crate::output;
use crate::progress::with_progress;
use proper_cover_core::{Report, Stopped, solve};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    method: Method,
    /// Also print the reduced Gröbner basis, put together from the modular bases
    #[arg(long)]
    groebner: bool,
    /// Also list the solutions: to 15 digits over Q, and those in the field over a prime field
    #[arg(long)]
    solutions: bool,
    /// Do not factor the eliminant, which can take longer than finding it
    #[arg(long)]
    no_factor: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let system = arguments.input.read()?;
    let options = arguments.method.options();
    let report = with_progress("Solving", |budget| -> Result<_, Stopped> {
        let answer = solve(&system, &options, budget)?;
        let mut report = match arguments.no_factor {
            true => Report::unfactored(&system, &answer),
            false => Report::new(&system, &answer, budget)?,
        };
        if arguments.groebner {
            report.add_groebner_basis(&system, &answer, budget)?;
        }
        if arguments.solutions {
            report.add_solutions(&system, &answer, &options, budget)?;
        }
        Ok(report)
    })?;
    if arguments.json { output::json(&report) } else { output::text(report) }
}
