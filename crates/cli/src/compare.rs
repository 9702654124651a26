//! `proper-cover compare`.

use crate::failure::Failure;
use crate::input::Input;
use crate::limits::seconds;
use crate::markdown::Columns;
use crate::options::Pass;
use crate::output;
use crate::progress::with_progress;
use proper_cover_core::compare::{ALGORITHMS, Statistics, measure};
use proper_cover_core::{Algorithm, System};
use serde::Serialize;
use serde_json::json;
use std::time::{Duration, Instant};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    rules: Rules,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(clap::Args)]
pub struct Rules {
    /// How long each algorithm may run before it counts as a timeout
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    pub time_limit: Duration,
    #[command(flatten)]
    pass: Pass,
}

#[derive(Serialize)]
pub struct Timed {
    algorithm: Algorithm,
    pub seconds: f64,
    #[serde(flatten)]
    pub statistics: Statistics,
}

impl Rules {
    /// The three algorithms, one after the other.
    pub fn race(&self, system: &System) -> [Timed; 3] {
        ALGORITHMS.map(|(algorithm, name)| {
            with_progress(name, |progress| {
                let start = Instant::now();
                let in_time = |_| start.elapsed() < self.time_limit;
                let statistics = progress
                    .supervise(&in_time, |budget| measure(system, algorithm, self.pass.second_pass, budget))
                    .expect("showing progress stops nothing");
                Timed { algorithm, seconds: start.elapsed().as_secs_f64(), statistics }
            })
        })
    }
}

impl Timed {
    /// In seconds.
    pub fn time(&self) -> String {
        match self.seconds {
            _ if !self.statistics.finished => "timeout".to_owned(),
            ..0.001 => "<0.001".to_owned(),
            seconds => format!("{seconds:.3}"),
        }
    }
}

pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let runs = arguments.rules.race(&arguments.input.read()?);
    let limit = arguments.rules.time_limit.as_secs_f64();
    if arguments.json {
        return output::json(&json!({ "format": 1, "time_limit": limit, "runs": runs }));
    }
    let mut text = table(&runs);
    text += "\nProper-Cover orders the main variables and gives a proper basis.\n\
             GVW and F5 order all the variables and give the reduced Gröbner basis.\n";
    if runs.iter().any(|run| !run.statistics.finished) {
        text +=
            &format!("A run that timed out shows its counts after {limit} s. Raise --time-limit for more.\n");
    }
    output::text(text)
}

fn table(runs: &[Timed; 3]) -> String {
    let names = ALGORITHMS.map(|(_, name)| name.to_owned());
    let mut rows = vec![[&[String::new()], &names[..]].concat()];
    let figures = runs.each_ref().map(|run| run.statistics.figures());
    for (index, (label, _)) in figures[0].iter().enumerate() {
        let cells =
            figures.iter().map(|column| column[index].1.map_or("-".to_owned(), |count| count.to_string()));
        rows.push(std::iter::once((*label).to_owned()).chain(cells).collect());
    }
    rows.push(std::iter::once("Time (s)".to_owned()).chain(runs.iter().map(Timed::time)).collect());
    let columns = Columns::fitting(&rows);
    columns.header(&rows[0]) + &rows[1..].iter().map(|row| columns.row(row)).collect::<String>()
}
