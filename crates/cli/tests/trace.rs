//! `proper-cover trace`.

use crate::program::{OPENING, finish, run, start};
use serde_json::Value;

fn steps(arguments: &str) -> Vec<Value> {
    let outcome = run(arguments, OPENING);
    assert_eq!(outcome.code, 0, "{}", outcome.err);
    outcome.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn json_lines_number_the_steps_from_start_to_finish() {
    for (algorithm, last) in
        [("proper-cover", "finished"), ("gvw", "groebner_basis"), ("f5", "groebner_basis")]
    {
        let steps = steps(&format!("trace - --json --engine exact --algorithm {algorithm}"));
        assert!(steps.iter().enumerate().all(|(number, step)| step["step"] == number));
        assert_eq!(steps[0]["event"]["kind"], "run_started");
        assert_eq!(steps[steps.len() - 1]["event"]["kind"], last);
    }
}

#[test]
fn the_second_pass_runs_when_asked_and_not_for_a_small_leftover() {
    for (pass, runs) in [("on", true), ("auto", false), ("off", false)] {
        let steps = steps(&format!("trace - --json --second-pass {pass}"));
        assert_eq!(steps.iter().any(|step| step["event"]["phase"]["kind"] == "second_pass"), runs, "{pass}");
    }
}

#[test]
fn text_has_a_numbered_sentence_for_each_step_and_ends_with_the_eliminant() {
    let text = run("trace -", OPENING).out;
    let numbered = text.lines().filter(|line| line.starts_with(|c: char| c.is_ascii_digit()));
    assert_eq!(numbered.count(), steps("trace - --json").len());
    assert!(text.split("== Result ==").nth(1).unwrap().contains("χ = z^3*(z - 1)*(z + 1)"), "{text}");
}

#[test]
fn a_closed_pipe_ends_the_trace_quietly() {
    let mut child = start("trace -");
    drop(child.stdout.take());
    let outcome = finish(child, OPENING);
    assert_eq!((outcome.code, outcome.err.as_str()), (0, ""));
}
