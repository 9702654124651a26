//! Steps through a run, and prints each multiplier as it is recorded.

use proper_cover_core::{Algorithm, Budget, Event, ReadOptions, SecondPass, read, watch};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let system = read("x*z - y, x*y - z, y^2 + z^2 - x - 1", &ReadOptions::default())?.system;
    let mut machine = watch(&system, Algorithm::ProperCover, SecondPass::Auto);
    let budget = Budget::of(1_000_000_000);
    while let Some(event) = machine.step(&budget)? {
        if let Event::MultiplierRecorded { value, origin, .. } = event {
            let multiplier = machine.value(value).expand(system.variables.len());
            println!("{} from {origin:?}", system.text(&multiplier));
        }
    }
    Ok(())
}
