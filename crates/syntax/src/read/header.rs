//! The two formats that open with bare lines: msolve's and PHCpack's.

use super::context::{Context, Dialect};
use super::field;
use super::plain::Plain;
use super::remark::{Fault, Outcome};
use super::ring::{self, Ring};
use super::word::name_of;
use std::ops::Range;

/// The ring that a header states, and the part of the text that holds the polynomials.
pub(super) fn split(plain: &Plain, context: &mut Context) -> Outcome<(Ring, Range<usize>)> {
    let text = &plain.text;
    let first = next_line(text, 0);
    let second = next_line(text, first.end);
    if let Some(count) = phcpack_count(&text[first.clone()])
        && text.contains(';')
        && !text[second.clone()].starts_with(';')
    {
        context.dialect = Dialect::Phcpack;
        let end = phcpack_end(text, count).map_err(|fault| fault.at(plain.span(first.start, first.end)))?;
        return Ok((Ring::default(), first.end..end));
    }
    let names: Vec<&str> = text[first.clone()].trim_end_matches(',').split(',').map(str::trim).collect();
    let (number, body) = (&text[second.clone()], &text[second.end..]);
    if !names.iter().all(|name| is_identifier(name)) || !is_integer(number) || body.trim().is_empty() {
        return Ok((Ring::default(), 0..text.len()));
    }
    let characteristic = field::characteristic(&number.parse().unwrap_or_default());
    let span = plain.span(second.start, second.end);
    if let [name] = names[..] {
        // One name and one number could be two polynomials.
        let mut words = body.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        if characteristic.is_err() || words.any(|word| is_identifier(word) && word != name) {
            return Ok((Ring::default(), 0..text.len()));
        }
        context.note("msolve", span, |_| "The first two lines are read as msolve's header.".into());
    }
    context.dialect = Dialect::Msolve;
    let variables = names.iter().map(|name| ring::spelling(name)).collect();
    let ring = Ring {
        variables: Some(
            ring::checked(variables).map_err(|fault| fault.at(plain.span(first.start, first.end)))?,
        ),
        characteristic: Some(characteristic.map_err(|fault| fault.at(span))),
        ..Ring::default()
    };
    Ok((ring, second.end..text.len()))
}

/// The next line that is not blank, trimmed.
fn next_line(text: &str, from: usize) -> Range<usize> {
    let rest = text[from..].trim_start();
    let start = text.len() - rest.len();
    start..start + rest.lines().next().unwrap_or("").trim_end().len()
}

fn is_integer(text: &str) -> bool {
    (1..40).contains(&text.len()) && text.bytes().all(|b| b.is_ascii_digit())
}

fn is_identifier(text: &str) -> bool {
    !name_of(text).is_empty() && ring::is_identifier(text)
}

/// The number of polynomials, which the number of variables may follow.
fn phcpack_count(line: &str) -> Option<usize> {
    let numbers: Vec<&str> = line.split_whitespace().take(3).collect();
    let is_header = (1..=2).contains(&numbers.len()) && numbers.iter().all(|number| is_integer(number));
    numbers.first()?.parse().ok().filter(|&count| is_header && count > 0)
}

/// A title and solutions may follow the polynomials, each section under a heading with a colon.
fn phcpack_end(text: &str, count: usize) -> Outcome<usize> {
    let heading = text.find(':').map_or(text.len(), |colon| text[..colon].rfind('\n').unwrap_or(0));
    let body = &text[..heading];
    let found = body.split(';').filter(|polynomial| !polynomial.trim().is_empty()).count();
    if found == count && !body.is_empty() {
        return Ok(heading);
    }
    let cause = format!("As PHCpack's header, this line promises {count} polynomials, but {found} follow.");
    Err(Fault::new(cause, "Correct the number, or remove the line."))
}
