//! `proper-cover trace`.

use crate::failure::Failure;
use crate::input::Input;
use crate::options::{Pass, one_of};
use crate::output;
use crate::progress::with_progress;
use proper_cover_core::{Algorithm, Budget, Engine, watch};
use proper_cover_story::Trace;
use std::io::{self, IsTerminal};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The algorithm to follow
    #[arg(long, default_value = "proper-cover", value_parser = one_of::<Algorithm>(&["proper-cover", "gvw", "f5"]))]
    algorithm: Algorithm,
    /// Only the exact engine has steps to show, so auto means exact
    #[arg(long, value_parser = one_of::<Engine>(&["auto", "exact"]))]
    engine: Option<Engine>,
    #[command(flatten)]
    pass: Pass,
    /// Print JSON Lines, one object a step
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let system = arguments.input.read()?;
    let mut trace = Trace::new(&system, watch(&system, arguments.algorithm, arguments.pass.second_pass));
    let mut print_steps = |budget: &Budget| {
        while let Some(step) = trace.advance(budget)? {
            match arguments.json {
                true => output::json(&trace.step_record(step))?,
                false => output::text(trace.step_text(step) + "\n")?,
            }
        }
        Ok(())
    };
    // On a terminal the steps are their own sign of life.
    if io::stdout().is_terminal() {
        print_steps(&Budget::unlimited())
    } else {
        with_progress("Tracing", print_steps)
    }
}
