//! Sorts statements into declarations, definitions, polynomials and what can be passed over.

use super::context::{Context, Dialect};
use super::expansion::check_size;
use super::field::{Aliases, Field};
use super::lines::{self, is_caption, is_modulus};
use super::remark::{Fault, Outcome};
use super::ring::{self, Ring};
use super::solver;
use super::token::{Gap, Token, Tokens, arguments, mentions, span_of};
use super::word::{is_label, is_prose, is_wordlike, leads_in, name_of};

/// A polynomial, an equation, a list or a command, with the name that it is given.
#[derive(Clone)]
pub(super) struct Entry<'a> {
    pub label: Option<Label<'a>>,
    /// Without the label.
    pub body: Tokens<'a>,
    pub whole: Tokens<'a>,
}

#[derive(Clone)]
pub(super) struct Label<'a> {
    pub token: &'a Token<'a>,
    pub name: String,
    /// The `(x, y)` of `f(x, y) =`.
    pub parameters: Option<&'a Token<'a>>,
    /// It came with `:=` or a type, so this cannot be an equation.
    pub certain: bool,
}

impl Entry<'_> {
    /// Takes the label as the left side of an equation after all.
    pub fn unlabel(&mut self) {
        (self.label, self.body) = (None, self.whole);
    }
}

#[derive(Default)]
pub(super) struct Script<'a> {
    pub entries: Vec<Entry<'a>>,
    /// Each ring's declaration, with the number of entries before it.
    pub rings: Vec<(usize, Tokens<'a>)>,
    /// From settings, such as `char 7`, and from `mod 7` after an equation.
    pub settings: Ring,
    pub aliases: Aliases<'a>,
    /// The first word is not listed as a variable, and never comes again.
    pub may_have_title: bool,
}

/// Statements that start so have no bearing on the system.
const HOUSEKEEPING: [&str; 24] = [
    "LIB",
    "option",
    "quit",
    "exit",
    "restart",
    "import",
    "from",
    "print",
    "printf",
    "lprint",
    "Print",
    "show",
    "setring",
    "use",
    "needsPackage",
    "loadPackage",
    "load",
    "using",
    "Clear",
    "ClearAll",
    "Needs",
    "SetVerbose",
    "interface",
    "init_printing",
];
const TYPES: [&str; 6] = ["poly", "ideal", "number", "int", "def", "list"];

pub(super) fn read<'a>(tokens: Tokens<'a>, chosen: &[String], context: &mut Context) -> Outcome<Script<'a>> {
    let may_have_title = tokens.split_first().is_some_and(|(first, rest)| {
        !rest.is_empty()
            && !chosen.iter().any(|name| first.is(name))
            && !mentions(rest, &|token| token.is(first.text))
    });
    let mut script = Script { may_have_title, ..Script::default() };
    script.block(tokens, false, context)?;
    Ok(script)
}

/// Whether brackets around a whole item hold a list, and do not merely group an expression.
pub(super) fn holds_list(group: &Token) -> bool {
    let parts = |pair: &[Token]| pair[0].ends_operand() && pair[1].starts_operand() && pair[1].starts_line();
    let is_sign = |token: &Token| token.is_any(&[",", ";", "=", "=="]);
    group.is_group()
        && (!group.opens("(") || group.inner.iter().any(is_sign) || group.inner.windows(2).any(parts))
}

/// Without a sentence's full stop.
pub(super) fn trimmed<'a>(tokens: Tokens<'a>) -> Tokens<'a> {
    match tokens {
        [rest @ .., stop] if stop.is(".") => rest,
        _ => tokens,
    }
}

/// Splits `f = …`, `f(x, y) = …` or `f := …`. Whether the name is a label is decided later.
pub(super) fn labelled<'a>(whole: Tokens<'a>) -> Entry<'a> {
    let is_pattern = |token: &Token| token.is_word() || token.is_any(&[",", "_"]);
    let (parameters, rest) = match whole {
        [_, group, rest @ ..] if group.is_group() && group.inner.iter().all(is_pattern) => {
            (Some(group), rest)
        }
        _ => (None, whole.get(1..).unwrap_or_default()),
    };
    let defines = |sign: &Token| sign.is_any(&["=", ":="]) || sign.is(":") && is_numbered_label(&whole[..1]);
    match rest {
        [sign, body @ ..] if whole[0].is_word() && defines(sign) && !body.is_empty() => {
            let label =
                Label { token: &whole[0], name: name_of(whole[0].text), parameters, certain: !sign.is("=") };
            Entry { label: Some(label), body, whole }
        }
        _ => Entry { label: None, body: whole, whole },
    }
}

/// `eq1`, which a colon defines as in Maxima.
fn is_numbered_label(tokens: &[Token]) -> bool {
    matches!(tokens, [name] if is_label(name.text) && name.text.ends_with(|c: char| c.is_ascii_digit()))
}

/// Without `A:` or `Equation 2:`. In `x:2` the colon stays, to be refused.
pub(super) fn uncaptioned<'a>(tokens: Tokens<'a>) -> Tokens<'a> {
    let Some(colon) = tokens.iter().take(17).position(|token| token.is(":")) else { return tokens };
    let (caption, rest) = (&tokens[..colon], &tokens[colon + 1..]);
    let is_name = |word: &Token| is_label(word.text) || is_wordlike(word.text);
    let may_divide = rest.first().is_some_and(Token::is_number)
        && matches!(caption, [one] if !is_name(one) && rest[0].gap == tokens[colon].gap);
    let is_key = caption.first().is_some_and(|first| first.opens("\""));
    if is_caption(caption) && !may_divide && !is_key && !is_numbered_label(caption) { rest } else { tokens }
}

impl<'a> Script<'a> {
    fn block(&mut self, tokens: Tokens<'a>, enclosed: bool, context: &mut Context) -> Outcome<()> {
        let statements = lines::statements(tokens, enclosed, context)?;
        if let [first, _, ..] = statements[..]
            && !enclosed
            && lists_names(first)
        {
            let message = |names: &str| {
                format!("{names} are read as polynomials. To list variables, put vars: before them.")
            };
            context.note("names", span_of(first), message);
        }
        let mut plain = Vec::new();
        for statement in statements {
            check_size(self.entries.len(), 0).map_err(|fault| fault.at(span_of(statement)))?;
            if !self.statement(trimmed(statement), context)? {
                plain.push(statement);
            }
        }
        lines::check_commas(&plain, context)
    }

    /// Returns whether it has the form of a program's, where a comma is never a decimal one.
    fn statement(&mut self, statement: Tokens<'a>, context: &mut Context) -> Outcome<bool> {
        let may_be_title = std::mem::take(&mut self.may_have_title);
        if statement.is_empty() || self.setting(statement, context)? || is_housekeeping(statement) {
            return Ok(true);
        }
        let statement = without_prose(uncaptioned(statement), may_be_title, context);
        let is_singular = matches!(statement, [ring, name, ..] if ring.is("ring") && name.is_word());
        let is_constructor = statement.iter().any(|token| token.is(","))
            && statement.last().is_some_and(|last| last.opens("("))
            && statement.iter().filter(|token| token.is_any(&["=", ":="])).count() == 1
            && ring::is_ring(statement, &self.aliases);
        if is_singular || is_constructor {
            context.dialect = if is_singular { Dialect::Singular } else { context.dialect };
            self.rings.push((self.entries.len(), statement));
            return Ok(true);
        }
        if let [kind, name, ..] = statement
            && kind.is_any(&TYPES)
            && name.is_word()
            && statement.get(2).is_none_or(|next| next.is_any(&["=", ","]))
        {
            self.typed(statement);
            return Ok(true);
        }
        if let Some(variables) = solver::variables_of_bare_call(statement) {
            context.note("bare call", span_of(variables), |list| {
                format!("{list} is read as the variables, not as polynomials.")
            });
            let mut reader = ring::Reader { ring: Ring::default(), aliases: &self.aliases, context };
            let lists = solver::read(statement, &mut reader)?;
            self.settings.fill(reader.ring);
            lists.into_iter().try_for_each(|list| self.item(list, context))?;
            return Ok(true);
        }
        // `F = a, b` names a list, unless the later parts are equations or have labels of their own.
        let entry = labelled(statement);
        let names_list =
            entry.label.as_ref().is_some_and(|label| label.certain || is_list_label(label.token));
        if names_list && !entry.body.iter().any(|token| token.is_any(&["=", ":=", ":"])) {
            let is_certain = entry.label.as_ref().is_some_and(|label| label.certain);
            self.item(statement, context)?;
            return Ok(is_certain);
        }
        arguments(statement).try_for_each(|item| self.item(item, context))?;
        Ok(matches!(context.dialect, Dialect::Msolve | Dialect::Phcpack))
    }

    fn setting(&mut self, statement: Tokens<'a>, context: &mut Context) -> Outcome<bool> {
        let mut reader = ring::Reader { ring: Ring::default(), aliases: &self.aliases, context };
        let is_setting = reader.setting(statement)?;
        self.settings.fill(reader.ring);
        if is_setting && let Some((key, value)) = ring::option(statement) {
            self.aliases.add(key.text, value);
        }
        Ok(is_setting)
    }

    /// Singular's `poly f = …` and `ideal I = …`.
    fn typed(&mut self, statement: Tokens<'a>) {
        let mut entry = labelled(&statement[1..]);
        if let Some(label) = &mut entry.label {
            label.certain = true;
            entry.whole = statement;
            self.push(entry);
        }
    }

    fn item(&mut self, item: Tokens<'a>, context: &mut Context) -> Outcome<()> {
        let item = without_prose(uncaptioned(trimmed(item)), false, context);
        let item = self.without_ring(item, context)?;
        match item {
            [] => {}
            _ if ring::is_ring(item, &self.aliases) => self.rings.push((self.entries.len(), item)),
            [group] if holds_list(group) => self.block(&group.inner, true, context)?,
            _ => self.push(labelled(item)),
        }
        Ok(())
    }

    fn push(&mut self, entry: Entry<'a>) {
        let Some(label) = &entry.label else { return self.entries.push(entry) };
        self.aliases.add(label.token.text, entry.body);
        let names_field = entry.body[0].is_word() && name_of(entry.body[0].text).len() > 1;
        let is_field = matches!(Field::recognise(entry.body), Some(field) if !matches!(field, Field::Indexed(_) | Field::Unnamed));
        if !(names_field && is_field) {
            self.entries.push(entry);
        }
    }

    /// Takes `in Q[x, y]`, `over GF(7)` or `(mod 7)` off the end.
    fn without_ring(&mut self, item: Tokens<'a>, context: &mut Context) -> Outcome<Tokens<'a>> {
        let is_link =
            |token: &Token| token.is_any(&["in", "In", "over", "Over", "mod", "modulo"]) || is_modulus(token);
        let Some(i) = item.iter().position(is_link) else { return Ok(item) };
        let tail = if item[i].is_group() { &item[i].inner[1..] } else { &item[i + 1..] };
        if ring::is_ring(tail, &self.aliases) {
            self.rings.push((self.entries.len(), tail));
            return Ok(&item[..i]);
        }
        let is_modulus = item[i].is_group() && i + 1 == item.len() || item[i].text.starts_with("mod");
        if tail.is_empty() || !is_modulus && Field::recognise(tail).is_none() {
            return Ok(if tail.is_empty() && i == 0 { &[] } else { item });
        }
        // In `x, y in R` the names are no polynomials.
        if !is_modulus && i == 1 && item[0].is_word() {
            let mend = "Remove it: solutions are counted over the algebraic closure.";
            return Err(Fault::new("A variable cannot be confined to a set.", mend).at(span_of(item)));
        }
        let stated = super::field::read(tail, &self.aliases, context);
        if let (Some(Ok(earlier)), Some(Ok(later))) = (&self.settings.characteristic, &stated)
            && earlier != later
        {
            let cause = format!("The characteristic is {later} here, but {earlier} before.");
            return Err(Fault::new(cause, "Use one field for the whole system.").at(span_of(tail)));
        }
        self.settings.characteristic = stated.or(self.settings.characteristic.take());
        Ok(&item[..i])
    }
}

fn lists_names(statement: &[Token]) -> bool {
    statement.len() > 2 && arguments(statement).all(|item| matches!(item, [name] if name.is_word()))
}

fn is_list_label(token: &Token) -> bool {
    token.is_any(&["F", "G", "I", "J", "eqs", "eqns", "polys", "sys", "system"])
}

fn is_housekeeping(statement: &[Token]) -> bool {
    let first = &statement[0];
    let is_operand = match &statement[1..] {
        [] => !first.is_any(&["quit", "exit", "restart"]),
        rest => {
            !rest[0].starts_operand() || rest.iter().any(|token| token.is_any(&["+", "-", "^", "=", "=="]))
        }
    };
    let binds_generators = matches!(statement, [.., dot, name, call]
        if dot.is(".") && name.is_any(&["gens", "gen", "inject_variables"]) && call.opens("(") && !is_ring_call(statement));
    let loads_package = matches!(statement, [with, call] if with.is("with") && call.gap == Gap::None);
    let holds_system = || mentions(statement, &solver::is_solver);
    first.is_any(&HOUSEKEEPING) && !is_operand && (!holds_system() || first.is_any(&["from", "import"]))
        || binds_generators
        || loads_package
}

fn is_ring_call(statement: &[Token]) -> bool {
    statement.iter().any(|token| token.is("PolynomialRing") || token.opens("["))
}

/// Drops "Let" and "Solve", and with a note a title or the start of a sentence.
fn without_prose<'a>(tokens: Tokens<'a>, may_be_title: bool, context: &mut Context) -> Tokens<'a> {
    let Some(first) = tokens.first().filter(|first| first.is_word()) else { return tokens };
    let next = tokens.get(1);
    let is_lead = leads_in(first.text) || first.is("time") && tokens.get(2).is_some_and(|sign| sign.is(":="));
    let is_call = next.is_some_and(|next| next.is_group() && (next.gap == Gap::None || next.opens("(")));
    let is_word = |token: &&Token| {
        token.is_word() && (is_wordlike(token.text) || is_prose(token.text) || token.is("a"))
    };
    let mut words = tokens.iter().take_while(is_word).count();
    // The last word may be the name of what follows.
    if words > 0 && tokens.get(words).is_some_and(|next| !next.starts_operand() || next.gap == Gap::None) {
        words -= 1;
    }
    let is_capitalised = first.text.starts_with(|c: char| c.is_ascii_uppercase()) && is_wordlike(first.text);
    let is_sentence =
        tokens[..words].iter().any(|word| is_prose(word.text)) || is_capitalised && words == tokens.len();
    let numbers_it = |token: &Token| token.is_number() || token.is("-") && token.gap == Gap::None;
    let is_title = may_be_title
        && is_capitalised
        && first.text.len() > 4
        && tokens[words.max(1)..].iter().all(numbers_it);
    let skipped = match words {
        0 | 1 if is_lead && !is_call && next.is_none_or(|next| next.starts_operand() || next.is("-")) => {
            return &tokens[1..];
        }
        _ if is_title => tokens.len(),
        2.. if is_sentence => words,
        _ => return tokens,
    };
    context.note("prose", span_of(&tokens[..skipped]), |text| format!("{text} is skipped as text."));
    &tokens[skipped..]
}
