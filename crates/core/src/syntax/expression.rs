//! The expression grammar.

use super::ReadOptions;
use super::expansion::{Expander, Sum, exponent_too_large, is_constant};
use super::limits;
use super::remark::{Fault, Outcome, Span};
use crate::algebra::Polynomial;
use crate::system::System;

pub(super) fn system(text: &str, options: &ReadOptions) -> Outcome<System> {
    let variables = options.variables.clone().unwrap_or_else(|| {
        let words = text.split(|c: char| !c.is_ascii_alphanumeric());
        let words = words.map(|word| word.trim_start_matches(|c: char| c.is_ascii_digit()));
        let mut names: Vec<_> = words.filter(|word| !word.is_empty()).map(String::from).collect();
        names.sort_by_key(|name| (name.len(), name.clone()));
        names.dedup();
        if names.is_empty() { vec!["x".into()] } else { names }
    });
    let characteristic = options.characteristic.unwrap_or(0);
    if characteristic != 0 && !crate::algebra::modular::is_prime(characteristic) {
        return Err(Fault::new("The characteristic is not a prime.", "Use 0 or a prime."));
    }
    let expander = Expander::new(variables.len(), characteristic, text.len());
    let mut parser = Parser { text, at: 0, variables: &variables, expander };
    let mut polynomials = Vec::new();
    while let Some(next) = parser.peek() {
        if matches!(next, ',' | ';' | '\n') {
            parser.at += 1;
            continue;
        }
        let mut polynomial = parser.sum().map_err(|fault| fault.at(Span::new(parser.at, parser.at)))?;
        if parser.eat('=') {
            let right = parser.sum()?;
            polynomial = parser.expander.difference(&polynomial, &right)?;
        }
        polynomials.push(polynomial);
    }
    if polynomials.is_empty() {
        return Err(Fault::new("There is no polynomial.", "Type at least one."));
    }
    Ok(System { variables, characteristic, order: options.order.unwrap_or_default(), polynomials })
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    variables: &'a [String],
    expander: Expander,
}

impl<'a> Parser<'a> {
    fn take(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = &self.text[self.at..];
        let length = rest.find(|c| !wanted(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    fn peek(&mut self) -> Option<char> {
        self.take(|c| c != '\n' && c.is_whitespace());
        self.text[self.at..].chars().next()
    }

    fn eat(&mut self, sign: char) -> bool {
        let found = self.peek() == Some(sign);
        self.at += usize::from(found);
        found
    }

    fn sum(&mut self) -> Outcome<Polynomial> {
        let mut sum = Sum::default();
        let mut negated = self.eat('-');
        loop {
            let term = self.product()?;
            self.expander.add(&mut sum, &term, negated)?;
            negated = self.eat('-');
            if !negated && !self.eat('+') {
                return self.expander.total(sum);
            }
        }
    }

    fn product(&mut self) -> Outcome<Polynomial> {
        let mut product = self.power()?;
        loop {
            let factor = if self.eat('/') {
                let divisor = self.power()?;
                if !is_constant(&divisor) {
                    return Err(Fault::new("A variable is in a denominator.", "Clear the denominator."));
                }
                self.expander.inverse(&divisor)?
            } else if self.eat('*') || self.peek().is_some_and(|c| c == '(' || c.is_ascii_alphabetic()) {
                self.power()?
            } else {
                return Ok(product);
            };
            product = self.expander.times(&product, &factor)?;
        }
    }

    fn power(&mut self) -> Outcome<Polynomial> {
        let base = self.atom()?;
        if !self.eat('^') {
            return Ok(base);
        }
        let exponent = self.take(|c| c.is_ascii_digit()).parse().ok().filter(|&e| e <= limits::EXPONENT);
        self.expander.power(&base, exponent.ok_or_else(exponent_too_large)?)
    }

    fn atom(&mut self) -> Outcome<Polynomial> {
        if self.eat('(') {
            let inner = self.sum()?;
            return if self.eat(')') {
                Ok(inner)
            } else {
                Err(Fault::new("A bracket is open.", "Close it."))
            };
        }
        let digits = self.take(|c| c.is_ascii_digit());
        if !digits.is_empty() {
            return self.expander.decimal(digits, 0);
        }
        let name = self.take(|c| c.is_ascii_alphanumeric());
        let index = self.variables.iter().position(|v| v == name);
        let index = index.ok_or_else(|| Fault::new("A variable or a number is missing.", "Add one."))?;
        Ok(self.expander.variable(index))
    }
}
