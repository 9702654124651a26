//! `proper-cover export`.

use crate::program::{OPENING, run};

#[test]
fn a_system_is_written_in_its_ring() {
    let export = run("export - --to singular --char 7 --order lex", "xy = 8");
    assert_eq!(
        (export.code, export.out.as_str()),
        (0, "ring R = 7, (x, y), lp;\nideal J =\n  x*y - 1;\nstd(J);\n")
    );
}

#[test]
fn every_exported_answer_solves_to_itself() {
    for target in ["singular", "maple", "mathematica", "macaulay2", "sage", "sympy", "msolve"] {
        let export = run(&format!("export - --to {target} --answer"), OPENING);
        let again = run("solve - --json", export.out);
        assert_eq!(again.json()["eliminant"], "z^5 - z^3", "{target}");
        assert!(!again.err.contains("note:"), "{target}: {}", again.err);
    }
}

#[test]
fn the_system_is_shown_as_read_if_anything_was_skipped() {
    let outcome = run("solve - --json", "Solve x + y = k and xy = 1 for x, y.");
    let read = "read as a system in x, y, k over Q, with the parameters k:\n  x + y - k\n  x*y - 1\n";
    assert_eq!((outcome.code, outcome.err.as_str()), (0, read));
}

#[test]
fn the_ring_has_the_block_order_unless_a_textbook_s_is_asked_for() {
    assert!(run("export - --to singular", OPENING).out.starts_with("ring R = 0, (x, y, z), (dp(2), dp(1));"));
    assert!(run("export - --to singular --textbook", OPENING).out.starts_with("ring R = 0, (x, y, z), dp;"));
    assert!(run("export - --to msolve", OPENING).err.contains("-e 2 -g 2"));
    assert!(run("export - --to msolve --order lex", OPENING).err.contains("not for lex"));
}

#[test]
fn a_heading_adds_its_family_and_leaves_the_released_ring_and_run() {
    let (headed, bare) = ("Solve for x: x^2 = a", "x^2 = a");
    let answer = run("solve - --json", headed).json();
    assert_eq!(answer["variables"], serde_json::json!(["a", "x"]));
    assert_eq!(answer["family"]["parameters"], serde_json::json!(["a"]));
    assert_eq!(run("solve - --json --headings", headed).json()["variables"], serde_json::json!(["x", "a"]));
    assert_eq!(run("trace - --json", headed).out, run("trace - --json", bare).out);
    assert_eq!(run("trace - --json", "Solve for x: x^2 = z").out, run("trace - --json", "x^2 = z").out);
}
