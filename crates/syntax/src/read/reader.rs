//! The stages of a reading, in order.

use super::context::{Context, quote};
use super::expansion::{Expander, is_constant};
use super::expression::Evaluator;
use super::generators::{self, Found, Generator};
use super::names::{Names, Words};
use super::plain::Plain;
use super::remark::{Fault, Outcome, Span};
use super::token::{Token, span_of};
use super::{ReadOptions, Reading, brackets, doubts, field, header, lexer, limits, numbering, ring, script};
use crate::system::System;
use proper_cover_algebra::Polynomial;
use std::collections::BTreeSet;

pub(super) fn read(mut context: Context, options: &ReadOptions) -> Outcome<Reading> {
    if context.text().len() > limits::TEXT_BYTES {
        let mend = "Shorten it, for example by leaving products unexpanded.";
        return Err(Fault::limit("The text is too large: the limit is 1 MB.", mend));
    }
    let chosen = ReadOptions {
        variables: options
            .variables
            .as_deref()
            .filter(|names| !names.is_empty())
            .map(chosen_variables)
            .transpose()?,
        characteristic: options.characteristic.map(|p| field::characteristic(&p.into())).transpose()?,
        ..options.clone()
    };

    let plain = Plain::new(&mut context);
    // Whether `2e-1` is a number depends on whether e is a variable, which a first attempt finds out.
    match attempt(&plain, &chosen, "", context.clone())? {
        Attempt::Read(reading) => Ok(reading),
        Attempt::Again(letters) => match attempt(&plain, &chosen, &letters, context)? {
            Attempt::Read(reading) => Ok(reading),
            Attempt::Again(_) => unreachable!("only the first attempt asks for another"),
        },
    }
}

/// The caller's names, which may be written as in the text: `α` or `x_{1}`.
fn chosen_variables(names: &[String]) -> Outcome<Vec<String>> {
    let spell = |name: &String| {
        let short = name.len() <= 4 * limits::NAME_BYTES;
        let plain = Plain::new(&mut Context::new(if short { name.trim() } else { "" }));
        match &lexer::tokens(&plain, 0..plain.text.len(), "")[..] {
            [word] if word.is_word() => Ok(ring::spelling(word.text)),
            _ => Err(Fault::new(
                format!("{} cannot name a variable.", quote(name)),
                "Start with a letter and go on with letters or digits, as in x, y1 or rate.",
            )),
        }
    };
    ring::checked(names.iter().take(limits::VARIABLES + 1).map(spell).collect::<Outcome<_>>()?)
}

#[allow(clippy::large_enum_variant)]
enum Attempt {
    Read(Reading),
    /// These of `e` and `E` are variables.
    Again(String),
}

fn attempt(plain: &Plain, chosen: &ReadOptions, letters: &str, mut context: Context) -> Outcome<Attempt> {
    let (header, body) = header::split(plain, &mut context)?;
    let flat = numbering::strip(lexer::tokens(plain, body, letters), &mut context);
    let is_doubtful =
        |token: &&Token| token.is_number() && token.text.contains(['e', 'E']) && !token.text.contains('.');
    let scientific: Vec<_> = flat.iter().filter(is_doubtful).map(|token| token.text).collect();
    let tokens = brackets::nest(flat, &mut context)?;
    let listed = chosen.variables.as_deref().unwrap_or_default();
    let mut script = script::read(&tokens, listed, &mut context)?;
    script.settings.fill(header);
    let mut found = generators::find(script, listed, &mut context)?;
    if found.generators.is_empty() {
        return Err(Fault::new("There is no polynomial.", "Type at least one, such as x^2 + y^2 - 1."));
    }
    let stated = found.ring.characteristic.take().transpose();
    let stated = if chosen.characteristic.is_some() { stated.unwrap_or_default() } else { stated? };
    let characteristic = chosen.characteristic.or(stated).unwrap_or(0);
    let names = resolve_names(&found, chosen, &mut context)?;
    if letters.is_empty() {
        let is_variable = |letter: &char| {
            let is_named = |name: &String| name.trim_end_matches(char::is_numeric).chars().eq([*letter]);
            names.variables.iter().any(is_named) && scientific.iter().any(|number| number.contains(*letter))
        };
        let letters: String = ['e', 'E'].into_iter().filter(is_variable).collect();
        if !letters.is_empty() {
            return Ok(Attempt::Again(letters));
        }
    } else if let Some(start) = plain.first_number_before(letters) {
        context.note("scientific", start, |text| {
            format!("In {text}, the letter is read as the variable, not as a power of ten.")
        });
    }
    found.note_unused(&names.variables, &mut context);

    let expander = Expander::new(names.variables.len(), characteristic, context.text().len());
    let mut evaluator = Evaluator::new(&names, &found.entries, &found.definitions, expander, &mut context);
    let mut polynomials = Vec::new();
    for &generator in &found.generators {
        let is_labelled = found.entries[generator.entry].label.is_some();
        polynomials.extend(equations(generator, is_labelled, &mut evaluator)?);
    }
    if context.is_system
        && let Some(listed) = &chosen.variables
    {
        note_absent(listed, &names, span_of(found.generators[0].tokens), &mut context);
    }
    let order = chosen.order.or(found.ring.order).unwrap_or_default();
    let mut system = System { variables: names.variables, characteristic, order, polynomials };
    let roles = cast(&mut system, chosen)?;
    Ok(Attempt::Read(Reading {
        system,
        roles,
        skipped: Vec::new(),
        notes: context.into_notes(),
        stated: ReadOptions::new(found.ring.variables, stated, found.ring.order),
    }))
}

fn cast(system: &mut System, chosen: &ReadOptions) -> Outcome<crate::Roles> {
    let [parameters, eliminate] = [&chosen.parameters, &chosen.eliminate]
        .map(|names| chosen_variables(names.as_deref().unwrap_or_default()));
    let (parameters, eliminate) = (parameters?, eliminate?);
    let old = system.variables.clone();
    if let Some(name) = parameters.iter().chain(&eliminate).find(|name| !old.contains(name)) {
        return Err(Fault::new(format!("{name} is not among the variables."), "Correct its spelling."));
    }
    system.variables.retain(|name| !parameters.contains(name));
    if system.variables.iter().all(|name| eliminate.contains(name)) {
        return Err(Fault::new("No unknown is left.", "Leave at least one variable as an unknown."));
    }
    let eliminated = system.variables.iter().filter(|name| eliminate.contains(name)).cloned().collect();
    system.variables.extend(parameters.clone());
    let from: Vec<_> =
        system.variables.iter().filter_map(|name| old.iter().position(|o| o == name)).collect();
    for f in &mut system.polynomials {
        let terms =
            f.terms().iter().map(|(m, c)| (from.iter().map(|&i| m.exponents()[i]).collect(), c.clone()));
        *f = Polynomial::new(terms.collect(), f.denominator().clone());
    }
    Ok(crate::Roles { parameters, eliminated, helpers: Vec::new() })
}

fn resolve_names<'a>(found: &Found<'a>, chosen: &ReadOptions, context: &mut Context) -> Outcome<Names<'a>> {
    let mut words = Words::default();
    found.generators.iter().for_each(|generator| words.collect(generator.tokens));
    found.operands.iter().for_each(|&entry| words.collect(found.entries[entry].body));
    match chosen.variables.as_ref().or(found.ring.variables.as_ref()) {
        Some(variables) => words.among(variables.clone(), &found.definitions, context),
        None => words.discover(&found.ring.symbols, &found.definitions, context),
    }
}

/// A list of variables can outlive the text that it was made for.
fn note_absent(listed: &[String], names: &Names, span: Span, context: &mut Context) {
    let used: BTreeSet<&String> = names.meanings.values().flatten().map(|(name, _)| name).collect();
    if let Some(name) = listed.iter().find(|name| !used.contains(name)) {
        context
            .note("absent", span, |_| format!("The variable {name} is listed, but no polynomial holds it."));
    }
}

/// In a chain a = b = c, each member is set against the last.
fn equations<'a>(
    generator: Generator<'a>,
    is_labelled: bool,
    evaluator: &mut Evaluator<'a, '_, '_>,
) -> Outcome<Vec<Polynomial>> {
    let (tokens, span) = (generator.tokens, span_of(generator.tokens));
    evaluator.entry = generator.entry;
    let members: Vec<_> = tokens.split(Token::is_equals).collect();
    for pair in members.windows(3) {
        doubts::middle_member(pair[1], evaluator.context)?;
    }
    let signs: Vec<_> = tokens.iter().filter(|token| token.is_equals()).map(|sign| sign.span).collect();
    let beside = |i: usize| signs.get(i).or(signs.last()).copied().unwrap_or(span);
    let mut polynomials = Vec::new();
    for (i, member) in members.iter().enumerate() {
        let value = evaluator.whole(member, beside(i))?;
        evaluator.expander.keep(&value).map_err(|fault| fault.at(span))?;
        polynomials.push(value);
    }
    if polynomials.len() > 1
        && let Some(last) = polynomials.pop()
    {
        // f = (x + 1)^2 = x^2 + 2x + 1 says one thing twice.
        if is_labelled && !is_constant(&last) && polynomials.iter().all(|member| *member == last) {
            return Ok(vec![last]);
        }
        for (i, member) in polynomials.iter_mut().enumerate() {
            *member = evaluator.expander.difference(member, &last).map_err(|fault| fault.at(span))?;
            if i > 0 {
                evaluator.expander.keep(&last).map_err(|fault| fault.at(span))?;
            }
        }
    }
    if evaluator.context.is_system
        && polynomials.iter().any(|polynomial| is_constant(polynomial) && !polynomial.is_zero())
    {
        let message =
            |constant: &str| format!("{constant} is a nonzero constant, so the system has no solution.");
        evaluator.context.note("constant polynomial", span, message);
    }
    Ok(polynomials)
}
