//! `proper-cover solve`.

use crate::failure::Failure;
use crate::input::{Input, RoleFlags};
use crate::options::Method;
use crate::output;
use crate::progress::with_progress;
use proper_cover_core::{DIGITS, MOST_DIGITS, Question, Report, Wanted, solve};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    roles: RoleFlags,
    #[command(flatten)]
    method: Method,
    /// Also print the reduced Gröbner basis for a block order: --order on the main variables, then the degree in the last
    #[arg(long)]
    groebner: bool,
    /// Also list the solutions: to 15 digits over Q, and those in the field over a prime field
    #[arg(long)]
    solutions: bool,
    /// List the solutions to this many significant digits [default: 15]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(i64::from(DIGITS)..=i64::from(MOST_DIGITS)))]
    digits: Option<u32>,
    /// As --solutions, but wait for an infinite set's equations and isolated points however long they take
    #[arg(long)]
    isolated: bool,
    /// Do not factor the eliminant, which can take longer than finding it
    #[arg(long)]
    no_factor: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let reading = arguments.input.reading(&arguments.roles, false)?;
    let (options, mut wanted) = (arguments.method.options(), Wanted::default());
    (wanted.factors, wanted.groebner, wanted.isolated) =
        (!arguments.no_factor, arguments.groebner, arguments.isolated);
    wanted.solutions = arguments.solutions || arguments.digits.is_some();
    wanted.digits = arguments.digits.unwrap_or(DIGITS);
    let report = with_progress("Solving", |budget| {
        let question = Question::new(&reading.system, &reading.roles, &options, budget)?;
        let report = Report::of(&question, &solve(&question.system, &options, budget)?, &wanted, budget)?;
        report.with_headed_family(&reading, &options, budget)
    })?;
    if arguments.json { output::json(&report) } else { output::text(report) }
}
