//! `proper-cover groebner`.

use crate::failure::Failure;
use crate::input::{Input, RoleFlags};
use crate::options::one_of;
use crate::output;
use crate::progress::with_progress;
use proper_cover_core::{BasisReport, Engine, Options, Question, SecondPass};

#[derive(clap::Args)]
#[command(mut_arg("order", |order| order.help("The order on all the variables that remain [default: as stated, or grevlex]")))]
#[command(mut_arg("vars", |vars| vars.help("The variables, greatest first [default: as stated, or in natural order]")))]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    roles: RoleFlags,
    /// exact proves its basis, by GVW; fast runs F4 modulo primes; auto is exact on small systems
    #[arg(long, default_value = "auto", value_parser = one_of::<Engine>(&["auto", "exact", "fast"]))]
    engine: Engine,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let reading = arguments.input.reading(&arguments.roles, true)?;
    let options = Options::new(arguments.engine, SecondPass::Auto);
    let report = with_progress("Computing the basis", |budget| {
        BasisReport::new(&Question::new(&reading.system, &reading.roles, &options, budget)?, budget)
    })?;
    if arguments.json { output::json(&report) } else { output::text(report) }
}
