//! The LaTeX of each kind of answer.

use proper_cover_core::{Budget, Options, Question, ReadOptions, read, solve};
use proper_cover_story::export::question_latex;
use std::process::Command;

fn latex(text: &str, parameters: &str, eliminate: &str) -> String {
    let (mut choices, options, budget) = (ReadOptions::default(), Options::default(), Budget::unlimited());
    let names = |list: &str| Some(list.split_whitespace().map(str::to_owned).collect());
    (choices.parameters, choices.eliminate) = (names(parameters), names(eliminate));
    let reading = read(text, &choices).unwrap();
    let question = Question::new(&reading.system, &reading.roles, &options, &budget).unwrap();
    let answer = solve(&question.system, &options, &budget).unwrap();
    question_latex(&question, &answer, Some(20), &budget).unwrap()
}

/// Each document, with what it must say.
fn documents() -> Vec<(String, &'static [&'static str])> {
    vec![
        (
            latex("a + b = 6, a*b = 7", "", ""),
            &[r"3 + \sqrt{2} \approx 4.4142135623730950488", r"\chi = b^{2}"],
        ),
        (latex("x^3 = 2*10^90, y^2", "", ""), &[r"\cdot 10^{30}", "(multiplicity 2)"]),
        (
            latex("k*x + y = 1, x + k*y = 1", "k", ""),
            &[r"x = \frac{1}{k + 1}", "$k = -1$\n\\par no solution."],
        ),
        (latex("a*b, a*(a - 1)", "", ""), &["a line, with $b$ free", r"a = 1,\allowbreak\quad b = 0"]),
        (latex("a = t^2, b = t^3", "", "t"), &["Eliminating $t$", "a^{3} - b^{2} = 0"]),
    ]
}

#[test]
fn each_kind_of_answer_leads_its_document() {
    for (document, wanted) in documents() {
        assert!(wanted.iter().all(|piece| document.contains(piece)), "{wanted:?} in {document}");
    }
}

#[test]
#[ignore = "needs pdflatex; CI runs it with --ignored"]
fn each_document_compiles_and_stays_on_the_page() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    for (document, _) in documents() {
        std::fs::write(folder.join("question.tex"), &document).unwrap();
        let arguments = ["-interaction=nonstopmode", "-halt-on-error", "question.tex"];
        let output = Command::new("pdflatex").args(arguments).current_dir(folder).output();
        let output = output.expect("pdflatex is installed");
        let log = String::from_utf8_lossy(&output.stdout);
        assert!(output.status.success() && !log.contains("Overfull \\hbox"), "{document}{log}");
    }
}
