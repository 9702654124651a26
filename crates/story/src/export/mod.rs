//! A step, a run or an answer as a document.

mod json;
mod latex;
mod question;

pub use json::{RunRecord, StepRecord};
pub use latex::answer_latex;
pub use question::question_latex;

use super::prose::Prose;
use super::scene::{Scene, scene};
use super::trace::{Recording, Trace};
use super::view::View;
use proper_cover_syntax::System;
use std::fmt::Write;

/// About how many characters a polynomial may take in the export of a whole run, and of one step.
const RUN_ROOM: usize = 300;
const STEP_ROOM: usize = 3000;

const SHORTENED: &str = "Dots, or a degree in angle brackets, stand for what is too long to print.";

impl Trace {
    /// One step as lines of plain text. The step that opens a phase has its heading.
    pub fn step_text(&self, step: usize) -> String {
        let heading = self.chapter(step).map(|chapter| format!("== {} ==\n", chapter.title));
        heading.unwrap_or_default() + &scene_text(step, &scene(View::new(self, step, RUN_ROOM)))
    }

    /// The system, and then one step or the whole run, as plain text.
    pub fn text(&self, step: Option<usize>) -> String {
        let mut text = system_text(&self.system);
        match step {
            Some(step) => {
                text += &format!("\n{}\n", scene_text(step, &scene(View::new(self, step, STEP_ROOM))))
            }
            None => {
                text.extend((0..self.events.len()).map(|step| format!("\n{}\n", self.step_text(step))));
                text.extend(self.cut_short().map(|note| format!("\n{note}\n")));
            }
        }
        text
    }

    fn cut_short(&self) -> Option<&'static str> {
        (self.recording != Recording::Complete).then_some("The recording ends here, before the run does.")
    }
}

fn system_text(system: &System) -> String {
    let field =
        if system.characteristic == 0 { "Q".into() } else { format!("GF({})", system.characteristic) };
    let mut text = format!("Over {field} in {}, {}:\n", system.variables.join(" > "), system.order.name());
    for (index, input) in system.polynomials.iter().enumerate() {
        text += &format!("  f{} = {}\n", index + 1, system.text(input));
    }
    text
}

fn scene_text(step: usize, scene: &Scene) -> String {
    let aside = |note: &Prose| if note.0.is_empty() { String::new() } else { format!("   ({note})") };
    let mut text = format!("{step}. {}", scene.sentence);
    let mut row = |row: String| write!(text, "\n     {}", row.trim_start()).expect("a string takes anything");
    for card in scene.halves.iter().flat_map(|halves| &halves.cards) {
        row(format!("{} = {}   (signature {})", card.half.text, card.written_out.text, card.signature.text));
    }
    for line in &scene.lines {
        row(format!("{} {}{}", line.left.text, line.right.text, aside(&line.note)));
    }
    for check in &scene.checks {
        row(format!(
            "[{}] {}: {}",
            if check.holds { "yes" } else { "no" },
            check.condition,
            check.values.text
        ));
    }
    text
}
