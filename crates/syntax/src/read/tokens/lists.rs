//! Lists of names, in each system's shorthand.

use super::word::{first_atom, is_keyword, name_of, spelling};
use super::{Gap, Token, span_of};
use crate::read::context::{Context, quote};
use crate::read::limits;
use crate::read::remark::{Fault, Outcome};

/// The names in a list. `None` if it is no such list.
pub(in crate::read) fn names(tokens: &[Token]) -> Option<Vec<String>> {
    // Julia's `:x` is x.
    let is_symbol = |i: usize| tokens[i].is(":") && (i == 0 || tokens[i - 1].is(","));
    let kept = (0..tokens.len()).filter(|&i| !tokens[i].is_any(&[",", ">"]) && !is_symbol(i));
    let tokens: Vec<&Token> = kept.take(8 * limits::VARIABLES).map(|i| &tokens[i]).collect();
    let (mut rest, mut all) = (&tokens[..], Vec::new());
    let number = |token: &Token| token.text.parse::<u32>().ok();
    let between = |stem: &Token, first, last| {
        let stem = stem.inner.first().unwrap_or(stem);
        stem.is_word().then_some(numbered(&name_of(stem.text), number(first)?, number(last)?))
    };
    while !rest.is_empty() && all.len() <= limits::VARIABLES {
        let (found, length) = match rest {
            // a..d and x_1, …, x_3
            [first, dots, last, ..] if dots.is_any(&["..", "...", "…", ":"]) && last.is_word() => {
                (range(first.text, last.text)?, 3)
            }
            // 'x0:3'
            [first, colon, end, ..] if colon.is(":") && colon.gap == Gap::None => {
                let (atom, _) = first_atom(first.text)?;
                (numbered(atom.stem, atom.index.parse().unwrap_or(0), number(end)?.checked_sub(1)?), 3)
            }
            // "x" => 1:3
            [stem, arrow, first, _, last, ..] if arrow.is("=>") => (between(stem, first, last)?, 5),
            // x(1..3) and x[1:3]
            [stem, group, ..] if stem.is_word() && group.inner.first().is_some_and(Token::is_number) => {
                let [first, dots, last] = &*group.inner else { return None };
                (between(stem, first, last).filter(|_| dots.is_any(&["..", ":"]))?, 2)
            }
            // x
            [word, ..] if word.is_word() => (vec![spelling(word.text)], 1),
            // 'x y' and (x, y)
            [group, ..] if group.is_group() => (names(&group.inner)?, 1),
            _ => return None,
        };
        all.extend(found);
        rest = &rest[length..];
    }
    Some(all)
}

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
pub(in crate::read) fn numbered(stem: &str, first: u32, last: u32) -> Vec<String> {
    let steps = 0..=first.abs_diff(last).min(limits::VARIABLES as u32);
    steps.map(|step| format!("{stem}{}", if first <= last { first + step } else { first - step })).collect()
}

/// The names in what must be a list of variables.
pub(in crate::read) fn declared(tokens: &[Token], context: &Context) -> Outcome<Vec<String>> {
    let span = span_of(tokens);
    let unreadable = || {
        let cause = format!("{} is not a list of variables.", context.quote(span));
        Fault::new(cause, "Name each of them, as in x, y, z.")
    };
    let found = names(tokens).filter(|names| !names.is_empty()).ok_or_else(unreadable);
    found.and_then(checked).map_err(|fault| fault.at(span))
}

pub(in crate::read) fn checked(variables: Vec<String>) -> Outcome<Vec<String>> {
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
