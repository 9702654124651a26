//! Which `name = …` are definitions, and which one a name refers to.

use super::context::Context;
use super::script::Entry;
use super::token::{Token, walk};
use super::word::{first_atom, is_label, name_of, possible_names};
use std::collections::{BTreeMap, BTreeSet};

/// For each defined name, its entries in order.
#[derive(Default)]
pub(super) struct Definitions(BTreeMap<String, Vec<usize>>);

impl Definitions {
    pub fn of(entries: &[Entry]) -> Self {
        let mut definitions = Self::default();
        for (i, entry) in entries.iter().enumerate() {
            if let Some(label) = &entry.label {
                definitions.0.entry(label.name.clone()).or_default().push(i);
            }
        }
        definitions
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    /// The last definition before entry `user`; failing that the first, as in "I = ⟨f, g⟩ where f = …".
    pub fn find(&self, name: &str, user: usize) -> Option<usize> {
        let entries = self.0.get(name)?;
        Some(entries[entries.partition_point(|&entry| entry < user).saturating_sub(1)])
    }

    /// The entries that these tokens, in entry `user`, may refer to.
    pub fn referred_to(&self, tokens: &[Token], user: usize) -> Vec<usize> {
        let mut found = Vec::new();
        if !self.0.is_empty() {
            for_each_name(tokens, |name| found.extend(self.find(&name, user)));
        }
        found
    }
}

fn for_each_name(tokens: &[Token], mut visit: impl FnMut(String)) {
    walk(tokens, &mut |rest| {
        if rest[0].is_word() {
            possible_names(rest[0].text).into_iter().for_each(&mut visit);
        }
    });
}

/// In a program, `name =` defines, unless the name is a variable.
pub(super) fn settle_in_program(entries: &mut [Entry], variables: &BTreeSet<String>) {
    for entry in entries {
        if entry.label.as_ref().is_some_and(|label| !label.certain && variables.contains(&label.name)) {
            entry.unlabel();
        }
    }
}

/// On a blackboard `f1 = x^2` has a label and `y = x^2` is an equation. A label has a usual name, which nothing
/// uses as a variable.
pub(super) fn settle_on_blackboard(
    entries: &mut [Entry],
    variables: &BTreeSet<String>,
    context: &mut Context,
) {
    let mut labelled = BTreeSet::new();
    let mut unknowns = variables.clone();
    for entry in entries.iter_mut() {
        if let Some(label) = entry.label.as_ref().filter(|label| !label.certain) {
            let is_usual =
                is_label(label.token.text) || label.parameters.is_some_and(|list| list.inner.len() > 1);
            let is_new = labelled.insert(label.name.clone());
            if !is_new && !sets_to_zero(entry.whole) {
                unknowns.insert(label.name.clone());
            }
            if !is_usual || !is_new {
                entry.unlabel();
            }
        }
    }
    if entries.iter().all(|entry| entry.label.is_none()) {
        return;
    }
    for entry in entries.iter().filter(|entry| !sets_to_zero(entry.body)) {
        for_each_name(entry.body, |name| unknowns.extend([name]));
    }
    let has_variables = |entry: &Entry| super::token::mentions(entry.body, &|token| token.is_word());
    let stem = |entry: &Entry| Some(first_atom(entry.label.as_ref()?.token.text)?.0.stem.to_string());
    let families: BTreeSet<_> =
        entries.iter().filter(|entry| has_variables(entry)).filter_map(stem).collect();
    for entry in entries.iter_mut() {
        let Some(label) = entry.label.as_ref().filter(|label| !label.certain) else { continue };
        let is_value = !has_variables(entry) && stem(entry).is_none_or(|stem| !families.contains(&stem));
        if unknowns.contains(&label.name) || is_value && label.parameters.is_none() {
            if label.name.starts_with(['f', 'F']) && !variables.contains(&label.name) {
                let message =
                    |name: &str| format!("{name} is read as a variable. To define it, write := for =.");
                context.note("not a label", label.token.span, message);
            }
            entry.unlabel();
        }
    }
    note_doubtful_labels(entries, context);
}

/// p, q and e1 often name unknowns, and so may any label that stands among equations.
fn note_doubtful_labels(entries: &[Entry], context: &mut Context) {
    let has_equations = entries.iter().any(|entry| {
        entry.label.is_none() && entry.body.iter().any(Token::is_equals) && !sets_to_zero(entry.body)
    });
    for label in entries.iter().filter_map(|entry| entry.label.as_ref()) {
        let is_e = label.name.starts_with('e') && label.name[1..].starts_with(|c: char| c.is_ascii_digit());
        let is_doubtful = has_equations || is_e || label.token.is_any(&["p", "q", "P", "Q"]);
        if is_doubtful && !label.certain && label.parameters.is_none() {
            let message =
                |name: &str| format!("{name} is read as a label. If it is a variable, write == for =.");
            context.note("label", label.token.span, message);
        }
    }
}

/// `f = 0`, `f(x, y) = g(x, y) = 0`, or a name alone.
fn sets_to_zero(tokens: &[Token]) -> bool {
    let is_name = |member: &[Token]| match member {
        [name] => is_label(name.text),
        [name, call] => is_label(name.text) && call.opens("(") && super::ring::names(&call.inner).is_some(),
        _ => false,
    };
    let names = match tokens {
        [names @ .., equals, zero] if equals.is_equals() && zero.is("0") => names,
        _ if is_name(tokens) => tokens,
        _ => return false,
    };
    names.split(Token::is_equals).all(is_name)
}

pub(super) fn keys(variables: &[String]) -> BTreeSet<String> {
    variables.iter().map(|variable| name_of(variable)).collect()
}
