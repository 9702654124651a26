//! What a text asks, which decides what its answer leads with. It is known as soon as the text is read.

use crate::calls::Calls;
use crate::failure::Failure;
use crate::solving::SystemText;
use proper_cover_core::{Budget, Order, Reading};
use proper_cover_story::picture;
use proper_cover_syntax::write::name_latex;
use serde::Serialize;
use ts_rs::TS;

pub fn register(calls: &mut impl Calls) {
    calls.add("question", question);
}

/// A variable, as typed and in LaTeX.
#[derive(Serialize, TS)]
#[ts(rename = "Letter")]
pub struct Name {
    name: String,
    latex: String,
}

impl Name {
    pub fn all<'a>(names: impl IntoIterator<Item = &'a String>) -> Vec<Self> {
        names.into_iter().map(|name| Self { name: name.clone(), latex: name_latex(name) }).collect()
    }
}

#[derive(Serialize, TS)]
struct QuestionView {
    /// Those to eliminate are among them.
    unknowns: Vec<Name>,
    parameters: Vec<Name>,
    eliminated: Vec<Name>,
    /// Each in LaTeX, with what it stands for.
    helpers: Vec<(String, String)>,
    /// Whether the text itself names parameters, and variables to eliminate.
    stated: [bool; 2],
    over_rationals: bool,
    order: Order,
    /// If the curves can be drawn: which of the unknowns runs across, and which up.
    axes: Option<[usize; 2]>,
}

fn question(source: SystemText, _: &Budget) -> Result<QuestionView, Failure> {
    let Reading { system, roles, stated, .. } = source.reading()?;
    let first = roles.helpers.len();
    Ok(QuestionView {
        unknowns: Name::all(&system.variables[first..system.variables.len() - roles.parameters.len()]),
        parameters: Name::all(&roles.parameters),
        eliminated: Name::all(&roles.eliminated),
        helpers: roles
            .helpers
            .iter()
            .map(|helper| (name_latex(&helper.name), helper.meaning.clone()))
            .collect(),
        stated: [stated.parameters, stated.eliminate]
            .map(|names| names.is_some_and(|names| !names.is_empty())),
        over_rationals: system.characteristic == 0,
        order: system.order,
        axes: picture::axes(&system, &roles).map(|axes| axes.map(|axis| axis - first)),
    })
}
