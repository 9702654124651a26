//! `proper-cover table`: the paper's experiment, run again.

use crate::compare::{Rules, Timed};
use crate::failure::Failure;
use crate::markdown::Columns;
use crate::output;
use proper_cover_core::{Order, ReadOptions, System, read};
use proper_cover_examples::{Example, Published, examples, published_times};
use serde_json::json;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    rules: Rules,
    /// Only these systems, such as random-1,katsura-3 [default: all 14]
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    only: Vec<String>,
    /// Print a line of JSON for each system and order, with all the counts
    #[arg(long)]
    json: bool,
}

fn system(example: &Example, order: Order) -> System {
    let options = ReadOptions::new(Some(example.variables.clone()), Some(0), Some(order));
    read(&example.polynomials.join(",\n"), &options).expect("the examples can be read").system
}

fn chosen(only: &[String]) -> Result<Vec<Published>, Failure> {
    let mut rows = published_times();
    if let Some(unknown) = only.iter().find(|name| !rows.iter().any(|row| row.id.eq_ignore_ascii_case(name)))
    {
        let known = rows.iter().map(|row| row.id.as_str()).collect::<Vec<_>>().join(", ");
        return Err(Failure::BadInput(format!("the paper has no system {unknown:?}. It has {known}.")));
    }
    rows.retain(|row| only.is_empty() || only.iter().any(|name| row.id.eq_ignore_ascii_case(name)));
    Ok(rows)
}

/// Each row is printed as soon as it is known.
pub fn run(arguments: &Arguments) -> Result<(), Failure> {
    let examples = examples();
    let (rows, limit) = (chosen(&arguments.only)?, arguments.rules.time_limit.as_secs_f64());
    let columns = Columns(vec![9, 7, 7, 7, 7, 9, 10, 9]);
    if !arguments.json {
        let titles = ["System", "Order", "PC", "GVW", "F5", "Paper: PC", "Paper: GVW", "Paper: F5"];
        output::text(format_args!(
            "Seconds over Q; PC is Proper-Cover. The limit is {limit} s here, and 3600 s for the paper's Maple 18.\n\n{}",
            columns.header(&titles.map(String::from))
        ))?;
    }
    for order in Order::ALL {
        for row in &rows {
            let example =
                examples.iter().find(|example| example.id == row.id).expect("each row has its system");
            let (runs, published) = (arguments.rules.race(&system(example, order)), &row.times[order.name()]);
            if arguments.json {
                output::json(&json!({
                    "format": 1, "system": row.id, "order": order, "time_limit": limit, "runs": runs, "published": published,
                }))?;
            } else {
                let labels = [example.title.clone(), order.name().to_owned()];
                output::text(
                    columns.row(&[&labels[..], &runs.each_ref().map(Timed::time), published].concat()),
                )?;
            }
        }
    }
    Ok(())
}
