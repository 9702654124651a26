//! `proper-cover export`.

mod program;

use program::{OPENING, run};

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
    for target in ["singular", "maple", "mathematica", "macaulay2", "sage", "msolve"] {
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
