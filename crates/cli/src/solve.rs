//! `proper-cover solve`.

use crate::failure::Failure;
use crate::input::Input;
use crate::options::Method;
use crate::output;
use crate::progress::with_progress;
use proper_cover_core::{Report, solve};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    method: Method,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let system = arguments.input.read()?;
    let report = with_progress("Solving", |budget| {
        let answer = solve(&system, &arguments.method.options(), budget)?;
        Report::new(&system, &answer, budget)
    })?;
    if arguments.json { output::json(&report) } else { output::text(report) }
}
