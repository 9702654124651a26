//! The one expression grammar, which multiplies out as it reads.
//!
//! ```text
//! equations = sum { "=" sum }
//! sum       = product { ("+" | "-") product }
//! product   = power { ["*" | "/"] power }
//! power     = { "+" | "-" } primary ["^" power]
//! primary   = number | word | brackets | "\frac" primary primary
//! ```

use super::brackets::too_deep;
use super::context::Context;
use super::cursor::Cursor;
use super::definitions::Definitions;
use super::doubts;
use super::expansion::{Expander, Sum, exponent_too_large, is_constant};
use super::limits;
use super::names::Names;
use super::refusals::unexpected;
use super::remark::{Fault, Outcome, Span};
use super::script::Entry;
use super::token::{Gap, Kind, Token, Tokens, arguments, span_of};
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive};
use proper_cover_algebra::Polynomial;
use std::collections::BTreeMap;

const IDENTITIES: [&str; 12] = [
    "expand", "Expand", "factor", "Factor", "simplify", "Poly", "poly", "number", "Integer", "Rational",
    "Fraction", "QQ",
];

/// Whether this is a call that only wraps arithmetic, such as `Rational(1, 2)`, `Eq(a, b)` or `expand(f)`.
pub(super) fn is_transparent(name: &Token, call: &Token) -> bool {
    (name.is_any(&IDENTITIES) || name.is("Eq")) && call.is_group() && call.gap == Gap::None
}

/// The value of a constant expression, such as `2^31 - 1`.
pub(super) fn integer(tokens: &[Token], context: &mut Context) -> Outcome<BigInt> {
    let (names, definitions) =
        (Names { variables: Vec::new(), meanings: BTreeMap::new() }, Definitions::default());
    let mut evaluator = Evaluator::new(&names, &[], &definitions, Expander::small(), context);
    let value = evaluator.whole(tokens, span_of(tokens))?;
    let not_whole = || Fault::new("This is not a whole number.", "Write one, such as 7.").at(span_of(tokens));
    as_integer(&value).ok_or_else(not_whole)
}

fn as_integer(value: &Polynomial) -> Option<BigInt> {
    let number = value.terms().first().map_or(BigInt::ZERO, |(_, number)| number.clone());
    (is_constant(value) && value.denominator().is_one()).then_some(number)
}

pub(super) struct Evaluator<'a, 'e, 't> {
    names: &'e Names<'a>,
    entries: &'e [Entry<'a>],
    definitions: &'e Definitions,
    /// The definitions' values by entry and characteristic; `None` while one is being worked out.
    values: BTreeMap<(usize, u32), Option<Polynomial>>,
    /// The entry that is being read.
    pub entry: usize,
    depth: usize,
    pub expander: Expander,
    pub context: &'e mut Context<'t>,
}

impl<'a, 'e, 't> Evaluator<'a, 'e, 't> {
    pub fn new(
        names: &'e Names<'a>,
        entries: &'e [Entry<'a>],
        definitions: &'e Definitions,
        expander: Expander,
        context: &'e mut Context<'t>,
    ) -> Self {
        Self { names, entries, definitions, values: BTreeMap::new(), entry: 0, depth: 0, expander, context }
    }

    /// A sum that takes up all these tokens, which stand at or beside `span`.
    pub fn whole(&mut self, tokens: Tokens<'a>, span: Span) -> Outcome<Polynomial> {
        if tokens.is_empty() {
            let cause = format!("A polynomial is missing at {}.", self.context.quote(span));
            return Err(Fault::new(cause, "Add it, or remove the sign.").at(span));
        }
        if self.depth > limits::NESTING {
            return Err(too_deep(span));
        }
        self.depth += 1;
        let mut cursor = Cursor { tokens, at: 0 };
        let mut sum = Sum::default();
        while let Some(token) = cursor.peek() {
            let start = cursor.at;
            if start > 0 && !token.is_any(&["+", "-"]) {
                return Err(unexpected(token, self.context));
            }
            let negated = cursor.signs();
            let term = self.product(&mut cursor)?;
            self.expander.add(&mut sum, &term, negated).map_err(|fault| fault.at(cursor.since(start)))?;
        }
        self.depth -= 1;
        self.expander.total(sum).map_err(|fault| fault.at(span_of(tokens)))
    }

    fn product(&mut self, cursor: &mut Cursor<'a>) -> Outcome<Polynomial> {
        let start = cursor.at;
        let mut product = self.power(cursor)?;
        let mut divided = false;
        while let Some(token) = cursor.peek() {
            let factor = if cursor.eat("/") {
                let below = cursor.at;
                let divisor = self.power(cursor)?;
                self.inverse(&divisor, cursor.since(below))?
            } else if cursor.eat("*") {
                self.power(cursor)?
            } else if token.starts_operand() {
                doubts::juxtaposition(cursor, start, divided, self.context)?;
                self.power(cursor)?
            } else {
                break;
            };
            divided = token.is("/");
            product =
                self.expander.times(&product, &factor).map_err(|fault| fault.at(cursor.since(start)))?;
        }
        Ok(product)
    }

    fn inverse(&mut self, divisor: &Polynomial, span: Span) -> Outcome<Polynomial> {
        if !is_constant(divisor) {
            let cause = format!("The denominator {} holds a variable.", self.context.quote(span));
            let mend = "Multiply the equation by it. Or, for 1/d, use a new variable t and add t*d - 1.";
            return Err(Fault::new(cause, mend).at(span));
        }
        self.expander.inverse(divisor).map_err(|fault| fault.at(span))
    }

    fn power(&mut self, cursor: &mut Cursor<'a>) -> Outcome<Polynomial> {
        let negated = cursor.signs();
        let start = cursor.at;
        let (before, mut value) = self.primary(cursor)?;
        if cursor.eat("^") {
            value = self.raised(&value, cursor, start)?;
        }
        let place = |fault: Fault| fault.at(cursor.since(start));
        if let Some(before) = before {
            value = self.expander.times(&before, &value).map_err(place)?;
        }
        if negated { self.expander.negative(&value).map_err(place) } else { Ok(value) }
    }

    fn raised(&mut self, base: &Polynomial, cursor: &mut Cursor<'a>, start: usize) -> Outcome<Polynomial> {
        let first = cursor.at;
        if self.depth > limits::NESTING {
            return Err(too_deep(cursor.since(start)));
        }
        // An exponent is an integer in any field.
        let characteristic = std::mem::take(&mut self.expander.characteristic);
        self.depth += 1;
        let exponent = self.power(cursor)?;
        self.depth -= 1;
        self.expander.characteristic = characteristic;
        doubts::power(cursor, start, first, self.names, self.context)?;
        self.apply_exponent(base, &exponent, cursor.since(start))
    }

    fn apply_exponent(
        &mut self,
        base: &Polynomial,
        exponent: &Polynomial,
        span: Span,
    ) -> Outcome<Polynomial> {
        let refuse = |what: &str, mend: &str| {
            Err(Fault::new(format!("The exponent in {} {what}.", self.context.quote(span)), mend).at(span))
        };
        if !is_constant(exponent) {
            return refuse(
                "holds a variable",
                "Use a whole number. If the variable is a factor, put it after the exponent.",
            );
        }
        let Some(exponent) = as_integer(exponent) else {
            return refuse(
                "is a fraction, which makes a root",
                "Give the root a variable: for x^(1/2), use s and add s^2 - x.",
            );
        };
        if exponent.is_negative() && !is_constant(base) {
            return refuse(
                "is negative, which puts a variable in a denominator",
                "Multiply the equation by that power.",
            );
        }
        let size = exponent.magnitude().to_u32().filter(|&size| size <= limits::EXPONENT);
        let power = size.ok_or_else(exponent_too_large).and_then(|size| self.expander.power(base, size));
        let power = power.map_err(|fault| fault.at(span))?;
        if exponent.is_negative() { self.inverse(&power, span) } else { Ok(power) }
    }

    /// A power binds only the last name of a word, so the product of the others comes apart, first.
    fn primary(&mut self, cursor: &mut Cursor<'a>) -> Outcome<(Option<Polynomial>, Polynomial)> {
        let Some(token) = cursor.peek() else {
            return Err(self.missing(&cursor.tokens[cursor.at - 1]));
        };
        cursor.at += 1;
        let value = match token.kind {
            Kind::Number => self.number(token)?,
            Kind::Group if token.opens("⟨") || token.opens("\"") => {
                return Err(unexpected(token, self.context));
            }
            Kind::Group => self.whole(&token.inner, token.span)?,
            Kind::Word => match cursor.peek().filter(|call| is_transparent(token, call)) {
                Some(call) => {
                    cursor.at += 1;
                    self.transparent(token, call)?
                }
                None => return self.word(token, cursor),
            },
            Kind::Sign if token.is("\\frac") => self.fraction(token, cursor)?,
            Kind::Sign => return Err(unexpected(token, self.context)),
        };
        Ok((None, value))
    }

    fn missing(&self, last: &Token) -> Fault {
        let cause = format!("Nothing follows {}.", self.context.quote(last.span));
        Fault::new(cause, "Finish the polynomial, or remove the sign.").at(last.span)
    }

    fn number(&mut self, token: &Token) -> Outcome<Polynomial> {
        let (mantissa, power) = token.text.split_once(['e', 'E', 'D']).unwrap_or((token.text, "0"));
        let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        if mantissa.len() < token.text.len() && whole.len() == mantissa.len() && whole != "1" {
            let message = |number: &str| {
                format!("{number} is read as a number. If e is a variable, write * before it.")
            };
            self.context.note("scientific", token.span, message);
        }
        let shift = power.parse::<i32>().map_or(i64::MAX, |power| i64::from(power) - decimals.len() as i64);
        self.expander.decimal(&[whole, decimals].concat(), shift).map_err(|fault| fault.at(token.span))
    }

    fn fraction(&mut self, command: &Token, cursor: &mut Cursor<'a>) -> Outcome<Polynomial> {
        let parts =
            cursor.tokens.get(cursor.at..cursor.at + 2).filter(|parts| parts.iter().all(Token::ends_operand));
        let Some(parts) = parts else {
            return Err(
                Fault::new("This fraction lacks a part.", "Write it as \\frac{1}{2}.").at(command.span)
            );
        };
        cursor.at += 2;
        let inside =
            |part: &'a Token<'a>| if part.is_group() { &*part.inner } else { std::slice::from_ref(part) };
        self.quotient(inside(&parts[0]), inside(&parts[1]), span_of(parts))
    }

    fn quotient(&mut self, above: Tokens<'a>, below: Tokens<'a>, span: Span) -> Outcome<Polynomial> {
        let (numerator, denominator) = (self.whole(above, span)?, self.whole(below, span)?);
        let inverse = self.inverse(&denominator, span_of(below))?;
        self.expander.times(&numerator, &inverse).map_err(|fault| fault.at(span))
    }

    fn transparent(&mut self, name: &Token, call: &'a Token<'a>) -> Outcome<Polynomial> {
        match arguments(&call.inner).collect::<Vec<_>>()[..] {
            [above, below] if name.is_any(&["Rational", "Fraction", "QQ"]) => {
                self.quotient(above, below, call.span)
            }
            [left, right] if name.is("Eq") => {
                let (left, right) = (self.whole(left, call.span)?, self.whole(right, call.span)?);
                self.expander.difference(&left, &right).map_err(|fault| fault.at(call.span))
            }
            [value, ref rest @ ..] if name.is("Poly") && rest.iter().all(|name| name.len() == 1) => {
                self.whole(value, call.span)
            }
            _ => self.whole(&call.inner, call.span),
        }
    }

    fn word(
        &mut self,
        word: &'a Token<'a>,
        cursor: &mut Cursor<'a>,
    ) -> Outcome<(Option<Polynomial>, Polynomial)> {
        let names = self.names;
        let factors = names.meanings.get(word.text).map_or(&[][..], Vec::as_slice);
        let (mut before, mut last) = (None, None);
        for (name, exponent) in factors {
            let mut value = self.named(name, word, cursor)?;
            if *exponent != 1 {
                let checked =
                    if *exponent > limits::EXPONENT { Err(exponent_too_large()) } else { Ok(*exponent) };
                value = checked
                    .and_then(|e| self.expander.power(&value, e))
                    .map_err(|fault| fault.at(word.span))?;
            }
            before = match (before, last.replace(value)) {
                (Some(a), Some(b)) => Some(self.expander.times(&a, &b).map_err(|fault| fault.at(word.span))?),
                (_, b) => b,
            };
        }
        let unknown =
            || Fault::new(format!("{} has no value here.", self.context.quote(word.span)), "Write a number.");
        Ok((before, last.ok_or_else(|| unknown().at(word.span))?))
    }

    fn named(&mut self, name: &str, word: &Token, cursor: &mut Cursor<'a>) -> Outcome<Polynomial> {
        let Some(entry) = self.definitions.find(name, self.entry) else {
            let index = self.names.variables.iter().position(|variable| variable == name);
            return Ok(self.expander.variable(index.expect("each name is a variable or defined")));
        };
        if self.entries[entry].whole[0].is("ideal") {
            let cause = format!("The ideal {name} stands where a polynomial should.");
            return Err(Fault::new(cause, "Write the generators out in one list.").at(word.span));
        }
        self.skip_arguments(entry, word, cursor)?;
        let key = (entry, self.expander.characteristic);
        if !self.values.contains_key(&key) {
            self.values.insert(key, None);
            let user = std::mem::replace(&mut self.entry, entry);
            let value = self.whole(self.entries[entry].body, word.span)?;
            self.expander.keep(&value).map_err(|fault| fault.at(word.span))?;
            self.entry = user;
            self.values.insert(key, Some(value));
        }
        let value = self.values[&key].as_ref().ok_or_else(|| circular(name));
        value.and_then(|value| self.expander.copy(value)).map_err(|fault| fault.at(word.span))
    }

    /// `f(x, y)` stands for f, when f was defined with just those arguments.
    fn skip_arguments(&self, entry: usize, word: &Token, cursor: &mut Cursor<'a>) -> Outcome<()> {
        let Some(call) = cursor.peek().filter(|call| call.is_group() && call.gap == Gap::None) else {
            return Ok(());
        };
        let Some(parameters) = self.entries[entry].label.as_ref().and_then(|label| label.parameters) else {
            return Ok(());
        };
        let texts =
            |list: &'a Token<'a>| list.inner.iter().map(|token| token.text).filter(|text| *text != "_");
        if !texts(call).eq(texts(parameters)) {
            let span = word.span.to(call.span);
            let cause =
                format!("{} substitutes into a function, which is not supported.", self.context.quote(span));
            return Err(Fault::new(cause, "Write the result out.").at(span));
        }
        cursor.at += 1;
        Ok(())
    }
}

fn circular(name: &str) -> Fault {
    let cause = format!("{} is defined by itself.", super::context::quote(name));
    Fault::new(cause, "If this is an equation, write == in it.")
}
