//! Declarations of the variables, the field and the order.

use super::context::{Context, quote};
use super::expression::integer;
use super::field::{self, Aliases, Field, order_named};
use super::limits;
use super::remark::{Fault, Outcome};
use super::token::{Token, Tokens, arguments, span_of};
use super::word::{first_atom, is_keyword, name_of};
use num_traits::ToPrimitive;
use proper_cover_algebra::Order;

/// What a text states of its ring.
#[derive(Default)]
pub(super) struct Ring {
    pub variables: Option<Vec<String>>,
    /// Names declared as symbols, in order. The text need not use them all, and may use others.
    pub symbols: Vec<String>,
    /// A fault here only counts if the options name no characteristic.
    pub characteristic: Option<Outcome<u32>>,
    pub order: Option<Order>,
}

impl Ring {
    /// Takes from `other` what this one leaves open.
    pub fn fill(&mut self, other: Self) {
        self.variables = self.variables.take().or(other.variables);
        self.symbols.extend(other.symbols);
        // Any beyond these are still found where they are used.
        self.symbols.truncate(2 * limits::VARIABLES);
        self.characteristic = self.characteristic.take().or(other.characteristic);
        self.order = self.order.or(other.order);
    }
}

const VARIABLE_KEYS: [&str; 7] =
    ["vars", "variables", "variable", "unknowns", "indeterminates", "names", "gens"];
const FIELD_KEYS: [&str; 6] = ["char", "characteristic", "field", "modulus", "domain", "coefficientdomain"];
const ORDER_KEYS: [&str; 5] = ["order", "ordering", "monomialorder", "termorder", "internal_ordering"];
const CONSTRUCTORS: [&str; 6] = ["PolynomialRing", "polynomial_ring", "PolyRing", "ring", "xring", "vring"];
const SYMBOLS: [&str; 5] = ["var", "symbols", "Symbol", "syms", "polyvar"];

fn is_key(token: &Token, keys: &[&str]) -> bool {
    token.is_word() && keys.iter().any(|key| token.text.eq_ignore_ascii_case(key))
}

/// Whether a statement that starts so may be a setting, such as `vars: x, y`.
pub(super) fn is_setting(first: &Token) -> bool {
    [&VARIABLE_KEYS[..], &FIELD_KEYS, &ORDER_KEYS, &SYMBOLS].iter().any(|keys| is_key(first, keys))
}

pub(super) fn is_identifier(name: &str) -> bool {
    let fits = |c: char| c.is_ascii_alphanumeric() || c == '_';
    name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.chars().all(fits)
}

/// A declared name keeps its own spelling where that is plain.
pub(super) fn spelling(word: &str) -> String {
    if is_identifier(word) { word.into() } else { name_of(word) }
}

pub(super) fn checked(variables: Vec<String>) -> Outcome<Vec<String>> {
    if variables.len() > limits::VARIABLES {
        let cause = format!("There are too many variables: the limit is {}.", limits::VARIABLES);
        return Err(Fault::limit(cause, "Substitute some of them away."));
    }
    for (i, name) in variables.iter().enumerate() {
        if name.len() > limits::NAME_BYTES {
            let cause =
                format!("The name {} is too long: the limit is {} letters.", quote(name), limits::NAME_BYTES);
            return Err(Fault::limit(cause, "Shorten it, or put * between its factors."));
        }
        if is_keyword(name) {
            return Err(Fault::new(
                format!("The word “{name}” cannot name a variable."),
                "Choose another name.",
            ));
        }
        if variables[..i].contains(name) {
            return Err(Fault::new(format!("The variable {name} is listed twice."), "List each once."));
        }
    }
    Ok(variables)
}

/// The names from `first` to `last`: `a..d` or `x1..x4`.
fn range(first: &str, last: &str) -> Option<Vec<String>> {
    let ((from, _), (to, _)) = (first_atom(first)?, first_atom(last)?);
    if let (&[a], &[b], "", "") = (from.stem.as_bytes(), to.stem.as_bytes(), &*from.index, &*to.index) {
        return Some(
            (a..=b).filter(u8::is_ascii_alphabetic).map(|letter| char::from(letter).into()).collect(),
        );
    }
    (from.stem == to.stem).then_some(numbered(from.stem, from.index.parse().ok()?, to.index.parse().ok()?))
}

/// One past the limit is enough to be refused.
fn numbered(stem: &str, first: u32, last: u32) -> Vec<String> {
    let indices: Box<dyn Iterator<Item = u32>> =
        if first <= last { Box::new(first..=last) } else { Box::new((last..=first).rev()) };
    indices.take(limits::VARIABLES + 1).map(|i| format!("{stem}{i}")).collect()
}

/// The names in a list such as `x, y`, `'x y'`, `x(1..3)`, `x_1, …, x_3` or `'x0:3'`. `None` if it is no such list.
pub(super) fn names(tokens: &[Token]) -> Option<Vec<String>> {
    let tokens: Vec<&Token> = tokens.iter().filter(|token| !token.is_any(&[",", ">"])).collect();
    let (mut rest, mut all) = (&tokens[..], Vec::new());
    let number = |token: &Token| token.text.parse::<u32>().ok();
    while !rest.is_empty() && all.len() <= limits::VARIABLES {
        let (found, length) = match rest {
            [first, dots, last, ..] if dots.is_any(&["..", "...", "…", ":"]) && last.is_word() => {
                (range(first.text, last.text)?, 3)
            }
            [first, colon, end, ..] if colon.is(":") => {
                let (atom, _) = first_atom(first.text)?;
                (numbered(atom.stem, atom.index.parse().unwrap_or(0), number(end)?.checked_sub(1)?), 3)
            }
            [stem, group, ..] if stem.is_word() && group.inner.first().is_some_and(Token::is_number) => {
                let [first, _, last] = &*group.inner else { return None };
                (numbered(&name_of(stem.text), number(first)?, number(last)?), 2)
            }
            [word, ..] if word.is_word() => (vec![spelling(word.text)], 1),
            [group, ..] if group.is_group() => (names(&group.inner)?, 1),
            _ => return None,
        };
        all.extend(found);
        rest = &rest[length..];
    }
    Some(all)
}

fn declared(tokens: &[Token], context: &Context) -> Outcome<Vec<String>> {
    let span = span_of(tokens);
    let unreadable = || {
        let cause = format!("{} is not a list of variables.", context.quote(span));
        Fault::new(cause, "Name each of them, as in x, y, z.")
    };
    let found = names(tokens).filter(|names| !names.is_empty()).ok_or_else(unreadable);
    found.and_then(checked).map_err(|fault| fault.at(span))
}

/// The two sides of `key = value`, `key -> value` or `key => value`.
pub(super) fn option<'a>(tokens: Tokens<'a>) -> Option<(&'a Token<'a>, Tokens<'a>)> {
    match tokens {
        [key, sign, value @ ..] if key.is_word() && sign.is_any(&["=", ":=", "->", "=>", ":"]) => {
            (!value.is_empty()).then_some((key, value))
        }
        _ => None,
    }
}

fn sides<'a>(statement: Tokens<'a>) -> (Tokens<'a>, Tokens<'a>) {
    match statement.iter().position(|token| token.is("=") || token.is(":=")) {
        Some(i) => (&statement[..i], &statement[i + 1..]),
        None => (&[], statement),
    }
}

/// The field and the square brackets of `QQ[x, y]`, and what follows them.
fn bracket_form<'a>(
    value: Tokens<'a>,
    aliases: &Aliases<'a>,
) -> Option<(Tokens<'a>, Tokens<'a>, Tokens<'a>)> {
    let i = value.iter().position(|token| token.opens("["))?;
    let (field, inner, after) = (&value[..i], &*value[i].inner, &value[i + 1..]);
    let is_list = arguments(inner).next().is_none_or(|first| {
        names(first).is_some() || first.iter().any(|token| token.is_any(&["..", "…", "...", "=>"]))
    });
    let is_whole = after.first().is_none_or(|next| next.is_any(&["/", "."]) || next.opens("["));
    (is_list && is_whole && Field::recognise(aliases.resolve(field)).is_some())
        .then_some((field, inner, after))
}

pub(super) fn is_ring<'a>(statement: Tokens<'a>, aliases: &Aliases<'a>) -> bool {
    let is_singular = matches!(statement, [ring, name, ..] if ring.is("ring") && name.is_word());
    let (_, value) = sides(statement);
    let is_call = matches!(value, [name, call, ..] if name.is_any(&CONSTRUCTORS) && call.opens("("));
    is_singular || is_call || bracket_form(value, aliases).is_some()
}

/// The name that a ring's declaration gives it.
pub(super) fn ring_name<'a>(statement: Tokens<'a>) -> Option<&'a str> {
    sides(statement).0.iter().find(|token| token.is_word() && !token.is("ring")).map(|token| token.text)
}

pub(super) struct Reader<'a, 'r, 't> {
    pub ring: Ring,
    pub aliases: &'r Aliases<'a>,
    pub context: &'r mut Context<'t>,
}

impl<'a> Reader<'a, '_, '_> {
    pub fn field(&mut self, tokens: Tokens<'a>) {
        self.ring.characteristic = field::read(tokens, self.aliases, self.context);
    }

    pub fn variables(&mut self, tokens: Tokens<'a>) -> Outcome<()> {
        self.ring.variables = Some(declared(self.aliases.resolve(tokens), self.context)?);
        Ok(())
    }

    /// Takes an option if it concerns the ring.
    pub fn option(&mut self, key: &Token, value: Tokens<'a>) -> Outcome<()> {
        if is_key(key, &ORDER_KEYS) {
            self.ring.order = field::order(self.aliases.resolve(value), self.context);
        } else if is_key(key, &FIELD_KEYS) {
            self.field(value);
        } else if is_key(key, &VARIABLE_KEYS) && names(value).is_some() {
            self.variables(value)?;
        } else if key.is_any(&["SkewCommutative", "WeylAlgebra", "Inverses"]) {
            let mend = "Use an ordinary commutative polynomial ring.";
            return Err(Fault::new(format!("The option {} is not supported.", key.text), mend).at(key.span));
        }
        Ok(())
    }

    /// Takes a statement such as `vars: x, y`, `char 7` or `x, y = symbols('x y')`, if it is one.
    pub fn setting(&mut self, statement: Tokens<'a>) -> Outcome<bool> {
        if matches!(statement, [first, comma, ..] if is_setting(first) && comma.is(",")) {
            return Ok(false);
        }
        let (left, right) = sides(statement);
        let symbols = match right {
            [name, call] if name.is_any(&SYMBOLS) && call.opens("(") => {
                let strings = call.inner.split(|token| token.is_word()).next().unwrap_or_default();
                names(left).filter(|names| names.len() > 1).or_else(|| names(strings))
            }
            [name, rest @ ..] if left.is_empty() && name.is_any(&SYMBOLS) => names(rest),
            [at, name, rest @ ..] if at.is("@") && name.is_any(&SYMBOLS) => names(rest),
            [from, abc, import, rest @ ..] if from.is("from") && abc.is("abc") && import.is("import") => {
                names(rest)
            }
            _ => None,
        };
        if let Some(symbols) = symbols.filter(|symbols| !symbols.is_empty()) {
            self.ring.symbols.extend(symbols);
            return Ok(true);
        }
        let (key, value) = option(statement).unwrap_or((&statement[0], &statement[1..]));
        let is_field = Field::recognise(value).is_some() || matches!(value, [p] if p.is_number());
        let is_order =
            matches!(value, [name] if order_named(name.inner.first().unwrap_or(name).text).is_some());
        let is_list = names(value).is_some_and(|names| !names.is_empty());
        let fits = is_key(key, &FIELD_KEYS) && is_field
            || is_key(key, &ORDER_KEYS) && is_order
            || is_key(key, &VARIABLE_KEYS) && is_list;
        if fits {
            self.option(key, value)?;
        }
        Ok(fits)
    }

    /// Reads a statement for which [`is_ring`] holds.
    pub fn declaration(&mut self, statement: Tokens<'a>) -> Outcome<()> {
        let (left, value) = sides(statement);
        let mut count = None;
        if let Some((field, inner, after)) = bracket_form(value, self.aliases) {
            self.field(field);
            self.bracketed(inner, after)?;
        } else if statement[0].is("ring") && statement[1].is_word() {
            self.singular(if left.is_empty() { &[] } else { value }, statement)?;
        } else {
            self.refuse_quotient(&value[2..])?;
            count = self.constructor(&value[1].inner)?;
        }
        if let Some(bound) = left.iter().find(|token| token.opens("⟨")) {
            self.variables(&bound.inner)?;
        }
        if let (Some([stem]), Some(count @ 2..)) = (self.ring.variables.as_deref(), count) {
            // Magma counts from 1 and Sage from 0, unless it is given a letter for each.
            let from = u32::from(statement.iter().any(|token| token.is(":=")));
            let names = match stem.len() == count as usize {
                true => stem.chars().map(String::from).collect(),
                false => numbered(stem, from, count - 1 + from),
            };
            self.ring.variables = Some(checked(names).map_err(|fault| fault.at(span_of(statement)))?);
        }
        Ok(())
    }

    fn refuse_quotient(&self, after: &[Token]) -> Outcome<()> {
        if after.len() < 2 || after.iter().any(|token| token.is_any(&["objgens", "gens"])) {
            return Ok(());
        }
        let cause = "Only a plain polynomial ring is supported, not a quotient.";
        Err(Fault::new(cause, "Put the relations among the polynomials.").at(span_of(after)))
    }

    fn bracketed(&mut self, inner: Tokens<'a>, after: Tokens<'a>) -> Outcome<()> {
        let first_option = inner.iter().position(|token| token.is("=>")).map(|i| i.saturating_sub(1));
        let (list, options) = inner.split_at(first_option.unwrap_or(inner.len()));
        if !list.is_empty() {
            self.variables(list)?;
        }
        arguments(options).filter_map(option).try_for_each(|(key, value)| self.option(key, value))?;
        // In K[z][x, y] the inner variables are the least.
        if let [outer] = after
            && outer.opens("[")
        {
            let mut variables = declared(&outer.inner, self.context)?;
            variables.extend(self.ring.variables.take().unwrap_or_default());
            self.ring.variables = Some(checked(variables).map_err(|fault| fault.at(outer.span))?);
        }
        self.refuse_quotient(after)
    }

    fn singular(&mut self, value: Tokens<'a>, statement: Tokens<'a>) -> Outcome<()> {
        match arguments(value).collect::<Vec<_>>()[..] {
            [] => {
                self.ring.variables = Some(["x", "y", "z"].map(String::from).into());
                self.ring.characteristic = Some(Ok(32003));
            }
            [field, variables, order] => {
                let is_real = field[0].inner.first().is_some_and(|name| name.is_any(&["real", "complex"]));
                self.field(if is_real { &field[0].inner[..1] } else { field });
                self.variables(variables)?;
                self.ring.order = field::order(order, self.context);
            }
            _ => {
                let cause = "A ring needs a characteristic, variables and an order.";
                return Err(
                    Fault::new(cause, "Write it as in ring r = 0, (x, y), dp;").at(span_of(statement))
                );
            }
        }
        Ok(())
    }

    /// The arguments of `PolynomialRing`, in any order. Returns the number of variables, if one is given.
    fn constructor(&mut self, call: Tokens<'a>) -> Outcome<Option<u32>> {
        let (mut count, mut has_field) = (None, false);
        for argument in arguments(call) {
            let value = self.aliases.resolve(argument);
            let text = value[0].inner.first().unwrap_or(&value[0]).text;
            let is_quoted = value[0].opens("\"") || value[0].opens("[");
            if let Some((key, value)) = option(argument) {
                self.option(key, value)?;
            } else if !has_field && !is_quoted {
                self.field(argument);
                has_field = true;
            } else if value[0].is_number() {
                count = Some(integer(value, self.context)?.to_u32().unwrap_or(u32::MAX - 1));
            } else if order_named(text).is_some() || self.ring.variables.is_some() || text == "elim" {
                self.ring.order = field::order(value, self.context);
                break;
            } else {
                self.variables(argument)?;
            }
        }
        Ok(count)
    }
}
