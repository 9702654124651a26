use proper_cover_core::{Budget, Options, ReadOptions, Report, read, solve};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::env::args().nth(1).ok_or("give a system")?;
    let system = read(&text, &ReadOptions::default())?.system;
    let budget = Budget::unlimited();
    let answer = solve(&system, &Options::default(), &budget)?;
    println!("{}", Report::new(&system, &answer, &budget)?.eliminant);
    Ok(())
}
