//! `proper-cover export`.

use crate::failure::Failure;
use crate::input::Input;
use crate::options::{Method, one_of};
use crate::output;
use crate::progress::with_progress;
use proper_cover_core::solve;
use proper_cover_syntax::write::export::{self, Target};

const TARGETS: &[&str] = &["singular", "maple", "mathematica", "macaulay2", "sage", "msolve"];

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// The algebra system to write for
    #[arg(long, value_name = "SYSTEM", value_parser = one_of::<Target>(TARGETS))]
    to: Target,
    /// Solve first, and write the eliminant and the proper basis
    #[arg(long)]
    answer: bool,
    #[command(flatten)]
    method: Method,
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let system = arguments.input.read()?;
    if !arguments.answer {
        return output::text(export::system(&system, arguments.to));
    }
    let answer = with_progress("Solving", |budget| solve(&system, &arguments.method.options(), budget))?;
    output::text(answer.export(&system, arguments.to))
}
