//! What the flags for threads and factoring change, and the limits that only a run can reach.

use crate::program::run;
use serde_json::json;

#[test]
fn an_exponent_past_the_engines_ceiling_is_a_limit_with_its_cause() {
    for command in ["solve -", "solve - --engine exact", "solve - --engine fast", "solve - --char 7"] {
        let outcome = run(&format!("{command} --order lex"), "x - y^65536, x^65536, z");
        assert_eq!(outcome.code, 3, "{command}: {}", outcome.err);
        assert!(outcome.err.contains("An exponent reached"), "{command}: {}", outcome.err);
    }
    for (command, text) in
        [("member - x^65536", "x - y^65536, z"), ("solve - --groebner", "x - y^65536, x^65536*z")]
    {
        let outcome = run(&format!("{command} --order lex"), text);
        assert!(outcome.code == 3 && outcome.err.contains("An exponent reached"), "{}", outcome.err);
    }
}

#[test]
fn without_factoring_the_moduli_stand_for_the_factors() {
    let answer = run("solve - --no-factor --json", "z^4 - 1, y - z").json();
    assert_eq!(answer["factors"], json!([{ "factor": "z^4 - 1", "multiplicity": 1 }]));
    assert_eq!(answer["fully_factored"], false);
}

#[test]
fn the_answer_is_the_same_on_any_number_of_threads() {
    let wide = "(x + 2*y - z + 3)^3 - y*z, (5*x - y + 7*z + 1)^3 + x, (x + y + 11*z - 2)^3 - x*y";
    let tall = "(z + 3)^9*y^2 - (7*z - 1)^9*y + 5, (2*z - 5)^9*y^2 + (z + 11)^8";
    for text in [wide, tall] {
        let on = |threads| run(&format!("solve - --engine fast --json --threads {threads}"), text).json();
        assert_eq!([on(2), on(5)], [on(1), on(1)]);
    }
}
