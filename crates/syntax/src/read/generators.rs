//! Finds the system among a script's entries, and lays its lists out flat.

use super::brackets::too_deep;
use super::context::Context;
use super::definitions::{self, Definitions};
use super::expansion::check_size;
use super::limits;
use super::lines;
use super::remark::{Fault, Outcome};
use super::ring::{self, Reader, Ring};
use super::script::{Entry, Script, holds_list, labelled, trimmed, uncaptioned};
use super::solver;
use super::token::{Token, Tokens, arguments, mentions, span_of};
use super::word::{first_atom, is_label, name_of};
use std::collections::BTreeSet;

/// A polynomial or a chain of equations.
#[derive(Clone, Copy)]
pub(super) struct Generator<'a> {
    pub tokens: Tokens<'a>,
    /// The entry that holds it.
    pub entry: usize,
}

pub(super) struct Found<'a> {
    pub ring: Ring,
    pub entries: Vec<Entry<'a>>,
    pub definitions: Definitions,
    pub generators: Vec<Generator<'a>>,
    /// The definitions whose names the generators compute with, at any remove.
    pub operands: Vec<usize>,
    /// For each entry, whether the system draws on it.
    used: Vec<bool>,
}

const IDEALS: [&str; 7] =
    ["ideal", "Ideal", "PolynomialIdeal", "IdealWithFixedBasis", "matrix", "Matrix", "And"];

/// The list in `ideal(…)`, `R.ideal(…)`, `ideal<R | …>` or `V(…, …)`. Methods may follow, which only ask about it.
fn ideal_call<'a>(tokens: Tokens<'a>) -> Option<Tokens<'a>> {
    const QUESTIONS: [&str; 7] = [
        "groebner_basis",
        "variety",
        "dimension",
        "gens",
        "vector_space_dimension",
        "elimination_ideal",
        "basis",
    ];
    let tokens = match tokens {
        [ring, dot, rest @ ..] if ring.is_word() && dot.is(".") => rest,
        _ => tokens,
    };
    let [name, list, after @ ..] = tokens else { return None };
    let is_variety = name.is("V") && list.inner.iter().any(|token| token.is(","));
    let asks = matches!(after, [dot, method, ..] if dot.is(".") && method.is_any(&QUESTIONS));
    let is_call = (is_variety || name.is_word() && IDEALS.contains(&&*name_of(name.text))) && list.is_group();
    let start = list.inner.iter().take(2).position(|token| token.is("|")).map_or(0, |bar| bar + 1);
    (is_call && (after.is_empty() || asks)).then(|| &list.inner[start..])
}

/// Whether an entry is, by its form, a whole system.
fn is_system(entry: &Entry) -> bool {
    let is_named_list = match entry.body {
        _ if entry.label.is_none() => false,
        _ if entry.whole[0].is("ideal") => true,
        [group] if group.opens("{") || group.opens("[") => {
            group.inner.iter().any(|token| token.is(",")) || !is_variable(entry)
        }
        [group] => holds_list(group),
        [group, star, _] | [_, star, group]
            if star.is("*") && group.inner.iter().any(|token| token.is(",")) =>
        {
            true
        }
        _ => false,
    };
    is_named_list || ideal_call(entry.body).is_some()
}

/// `y = [x + 1]` and `f = {x}` only group.
fn is_variable(entry: &Entry) -> bool {
    entry.label.as_ref().is_some_and(|label| {
        label.name.len() <= 2 && label.name.starts_with(|c: char| c.is_ascii_lowercase())
    })
}

pub(super) fn find<'a>(script: Script<'a>, chosen: &[String], context: &mut Context) -> Outcome<Found<'a>> {
    let Script { mut entries, rings, settings, aliases, .. } = script;
    let call = entries.iter().enumerate().find_map(|(i, entry)| Some((i, solver::call(entry.body)?)));
    let (is_list, main_list) = lists(&entries);
    let anchor = call.map(|(i, _)| i).or(main_list);
    check_no_programming(&entries, anchor, call.is_some())?;

    let mut reader = Reader { ring: Ring::default(), aliases: &aliases, context };
    let before = rings.iter().rfind(|(position, _)| *position <= anchor.unwrap_or(0));
    if let Some((_, declaration)) = before.or(rings.first()) {
        reader.declaration(declaration)?;
    }
    let mut ring = std::mem::take(&mut reader.ring);
    let arguments = call.map(|(_, call)| solver::read(call, &mut reader)).transpose()?;
    ring.order = reader.ring.order.or(ring.order);
    ring.fill(reader.ring);
    ring.fill(settings);

    let mut variables = definitions::keys(chosen);
    variables.extend(definitions::keys(ring.variables.as_deref().unwrap_or(&ring.symbols)));
    let is_declared = ring.variables.is_some() && !rings.is_empty();
    if anchor.is_some() || is_declared {
        definitions::settle_in_program(&mut entries, &variables);
    } else {
        definitions::settle_on_blackboard(&mut entries, &variables, context);
    }
    let definitions = Definitions::of(&entries);
    let mut walker = Walker {
        entries: &entries,
        definitions: &definitions,
        is_list: &is_list,
        ring_names: rings.iter().filter_map(|(_, declaration)| ring::ring_name(declaration)).collect(),
        variables: &variables,
        generators: Vec::new(),
        used: vec![false; entries.len()],
        steps_left: 100_000 + 8 * context.text().len(),
        context,
    };
    match (anchor, arguments) {
        (Some(i), Some(arguments)) if !walker.is_undefined(arguments.first().copied(), &variables) => {
            walker.used[i] = true;
            arguments.into_iter().try_for_each(|argument| walker.list(argument, i, 0))?;
        }
        (Some(i), None) => walker.entry(i, 0)?,
        _ => walker.unreferenced(anchor, rings.iter().map(|(_, declaration)| *declaration))?,
    }
    let operands = walker.operands();
    let Walker { generators, used, .. } = walker;
    Ok(Found { ring, entries, definitions, generators, operands, used })
}

/// Which entries are lists, and the first that no other list takes in. A list of bare names may be the
/// variables, so it comes last.
fn lists(entries: &[Entry]) -> (Vec<bool>, Option<usize>) {
    let definitions = Definitions::of(entries);
    let mut is_list = vec![false; entries.len()];
    let mut is_part = vec![false; entries.len()];
    for (i, entry) in entries.iter().enumerate() {
        let extends = matches!(entry.body, [first, sign, ..] if sign.is_any(&["+", ",", "cat"])
            && definitions.find(&name_of(first.text), i).is_some_and(|earlier| is_list[earlier]));
        is_list[i] = extends || is_system(entry);
        if is_list[i] {
            definitions.referred_to(entry.body, i).into_iter().for_each(|part| is_part[part] |= part != i);
        }
    }
    let lists_variables = |i: usize| {
        solver::listed(entries[i].body).is_some() && definitions.referred_to(entries[i].body, i).is_empty()
    };
    let candidates = (0..entries.len()).filter(|&i| is_list[i] && !is_part[i]);
    let main = candidates.min_by_key(|&i| lists_variables(i));
    (is_list, main)
}

/// A loop or a change to a list would go unseen, so it is refused.
fn check_no_programming(entries: &[Entry], anchor: Option<usize>, is_solver: bool) -> Outcome<()> {
    const CONTROL: [&str; 9] = ["for", "while", "if", "def", "proc", "function", "Do", "For", "Table"];
    const CALLS: [&str; 5] = ["append", "extend", "AppendTo", "Append", "Include"];
    let is_change = |pair: &[Token]| {
        pair[0].is("+=")
            || pair[0].is_any(&CALLS) && pair[1].is_group()
            || pair[0].is_any(&["minpoly", "qring"]) && (pair[1].is("=") || pair[1].is_word())
    };
    for (i, entry) in entries.iter().enumerate() {
        let is_before = anchor.is_some_and(|anchor| i < anchor);
        let changes = (is_before || !is_solver) && entry.whole.windows(2).any(is_change);
        if changes || is_before && entry.whole[0].is_any(&CONTROL) {
            let cause = "This statement builds or changes the system, and programs are not run here.";
            return Err(Fault::new(cause, "Write the polynomials out in one list.").at(span_of(entry.whole)));
        }
    }
    Ok(())
}

struct Walker<'a, 'w, 't> {
    entries: &'w [Entry<'a>],
    definitions: &'w Definitions,
    is_list: &'w [bool],
    ring_names: BTreeSet<&'a str>,
    variables: &'w BTreeSet<String>,
    generators: Vec<Generator<'a>>,
    used: Vec<bool>,
    /// Lists of lists can double at each level.
    steps_left: usize,
    context: &'w mut Context<'t>,
}

impl<'a> Walker<'a, '_, '_> {
    /// As in `ideal I; I[1] = …; std(I);`.
    fn is_undefined(&self, argument: Option<&[Token]>, variables: &BTreeSet<String>) -> bool {
        matches!(argument, Some([name]) if name.is_word()
            && !self.definitions.has(&name_of(name.text))
            && !variables.contains(&name_of(name.text)))
    }

    /// With no list to go by, the system is every entry that no other one uses.
    fn unreferenced(
        &mut self,
        command: Option<usize>,
        rings: impl Iterator<Item = Tokens<'a>>,
    ) -> Outcome<()> {
        let mut is_part = vec![false; self.entries.len()];
        let bodies = self.entries.iter().map(|entry| entry.body).enumerate();
        for (i, tokens) in bodies.chain(rings.map(|ring| (usize::MAX, ring))) {
            self.definitions.referred_to(tokens, i).into_iter().for_each(|part| is_part[part] |= part != i);
        }
        (0..command.unwrap_or(self.entries.len())).filter(|&i| !is_part[i]).try_for_each(|i| self.entry(i, 0))
    }

    fn spend(&mut self, steps: usize, tokens: &[Token]) -> Outcome<()> {
        self.steps_left = self.steps_left.checked_sub(steps).ok_or_else(|| {
            let cause = "These lists are too large: written out, they pass the limit on a text.";
            Fault::limit(cause, "Shorten them.").at(span_of(tokens))
        })?;
        Ok(())
    }

    fn entry(&mut self, i: usize, depth: usize) -> Outcome<()> {
        self.spend(self.entries[i].body.len(), self.entries[i].body)?;
        self.used[i] = true;
        arguments(self.entries[i].body).try_for_each(|item| self.item(item, i, depth))
    }

    fn list(&mut self, tokens: Tokens<'a>, entry: usize, depth: usize) -> Outcome<()> {
        self.spend(tokens.len(), tokens)?;
        let statements = lines::statements(tokens, true, self.context)?;
        if self.ring_names.is_empty() {
            lines::check_commas(&statements, self.context)?;
        }
        for item in statements.into_iter().flat_map(arguments) {
            let item = labelled(uncaptioned(trimmed(item)));
            let is_numbered = |name: &Token| {
                first_atom(name.text).is_some_and(|(atom, _)| atom.stem.eq_ignore_ascii_case("f"))
            };
            let is_label = item.label.as_ref().is_some_and(|label| {
                label.certain
                    || is_label(label.token.text)
                        && is_numbered(label.token)
                        && !self.variables.contains(&label.name)
            });
            self.item(if is_label { item.body } else { item.whole }, entry, depth)?;
        }
        Ok(())
    }

    fn item(&mut self, item: Tokens<'a>, entry: usize, depth: usize) -> Outcome<()> {
        if depth > limits::NESTING {
            return Err(too_deep(span_of(item)));
        }
        if let Some(list) = ideal_call(item) {
            return self.list(list, entry, depth + 1);
        }
        match item {
            [] => {}
            [ring] if self.ring_names.contains(ring.text) && !self.variables.contains(ring.text) => {}
            [group] if holds_list(group) => self.list(&group.inner, entry, depth + 1)?,
            [list, star, ring] | [ring, star, list]
                if star.is("*")
                    && list.is_group()
                    && self.ring_names.contains(ring.text)
                    && !self.variables.contains(ring.text) =>
            {
                self.list(&list.inner, entry, depth + 1)?;
            }
            [list, equals, zero] if equals.is_equals() && zero.is("0") && self.is_list(&item[..1], entry) => {
                self.item(std::slice::from_ref(list), entry, depth + 1)?;
            }
            [name] if self.definition(name, entry).is_some() => {
                self.definition(name, entry).into_iter().try_for_each(|i| self.entry(i, depth + 1))?;
            }
            _ if self.is_sum_of_lists(item, entry) => {
                item.split(is_join).try_for_each(|part| self.item(part, entry, depth + 1))?;
            }
            tokens => {
                self.spend(span_of(tokens).range().len(), tokens)?;
                self.generators.push(Generator { tokens, entry });
                check_size(self.generators.len(), 0).map_err(|fault| fault.at(span_of(tokens)))?;
            }
        }
        Ok(())
    }

    fn definition(&self, name: &Token, user: usize) -> Option<usize> {
        self.definitions.find(&name_of(name.text), user).filter(|&i| name.is_word() && i != user)
    }

    fn is_list(&self, tokens: Tokens<'a>, user: usize) -> bool {
        match tokens {
            [name] if name.is_word() => self.definition(name, user).is_some_and(|i| self.is_list[i]),
            [group] => group.inner.iter().any(|token| token.is(",")) && !group.opens("("),
            _ => ideal_call(tokens).is_some(),
        }
    }

    /// `I + ideal(f)`, `F + [f]` or `F cat [f]`.
    fn is_sum_of_lists(&self, item: Tokens<'a>, user: usize) -> bool {
        let mut parts = item.split(is_join);
        let is_list = |part| self.is_list(part, user);
        let is_whole = |part: Tokens<'a>| {
            is_list(part) || matches!(part, [one] if one.is_group() || self.definition(one, user).is_some())
        };
        item.iter().any(is_join) && parts.next().is_some_and(is_list) && parts.all(is_whole)
    }

    fn operands(&mut self) -> Vec<usize> {
        let mut seen = vec![false; self.entries.len()];
        let mut pending: Vec<usize> =
            self.generators.iter().flat_map(|g| self.definitions.referred_to(g.tokens, g.entry)).collect();
        while let Some(i) = pending.pop() {
            if !std::mem::replace(&mut seen[i], true) {
                self.used[i] = true;
                pending.extend(self.definitions.referred_to(self.entries[i].body, i));
            }
        }
        (0..seen.len()).filter(|&i| seen[i]).collect()
    }
}

fn is_join(token: &Token) -> bool {
    token.is_any(&["+", "cat", "union"])
}

impl Found<'_> {
    /// Notes each entry that looks like a polynomial, but is not in the system.
    pub fn note_unused(&self, variables: &[String], context: &mut Context) {
        let variables = definitions::keys(variables);
        let is_variable = |token: &Token| {
            token.is_word()
                && first_atom(token.text).is_some_and(|(atom, _)| {
                    variables.contains(&atom.name())
                        || !atom.is_wordlike() && variables.contains(&atom.stem[..1])
                })
        };
        for (entry, _) in self.entries.iter().zip(&self.used).filter(|(_, used)| !**used) {
            let has_operator = entry.body.iter().any(|token| token.is_any(&["+", "-", "^", "*", "=", "=="]));
            let is_command = matches!(entry.body, [name, _, ..] if name.is_word() && name.text.len() > 3);
            let names_variables = entry.body[0].is_group() && solver::listed(entry.body).is_some();
            let counts = is_system(entry) || !is_command || has_operator;
            if counts
                && !names_variables
                && mentions(entry.body, &|token| is_variable(token) || has_operator && token.is_word())
            {
                context.note("unused", span_of(entry.whole), |entry| {
                    format!("{entry} is not part of the system.")
                });
            }
        }
    }
}
