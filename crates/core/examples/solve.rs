//! Reads a system, solves it, and prints the answer.

use proper_cover_core::{Budget, Options, ReadOptions, Report, read, solve};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let system = read("x*z - y, x*y - z, y^2 + z^2 - x - 1", &ReadOptions::default())?.system;
    let budget = Budget::unlimited();
    let answer = solve(&system, &Options::default(), &budget)?;
    print!("{}", Report::new(&system, &answer, &budget)?);
    Ok(())
}
