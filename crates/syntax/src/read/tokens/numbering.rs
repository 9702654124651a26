//! Bullets, the numbers of a list, and the numbers beside equations.

use super::{Gap, Token, span_of};
use crate::read::context::Context;
use std::ops::Range;

/// Tokens that may be an item's number, such as `2.`, `b)` or `(iii)`.
struct Marker {
    tokens: Range<usize>,
    /// What it may count: `i` is the first or the ninth.
    values: [u32; 2],
    /// It can be nothing else, or it is a 1, which as a factor would change nothing.
    certain: bool,
}

/// Drops them, and makes a paragraph of each item.
pub(super) fn strip<'a>(mut tokens: Vec<Token<'a>>, context: &mut Context) -> Vec<Token<'a>> {
    let mut dropped = vec![false; tokens.len()];
    let mut markers = leading_markers(&tokens);
    let follows = |a: &Marker, b: &Marker| a.values.iter().any(|value| b.values.contains(&(value + 1)));
    for i in 1..markers.len() {
        if follows(&markers[i - 1], &markers[i]) {
            (markers[i - 1].certain, markers[i].certain) = (true, true);
        }
    }
    for marker in markers {
        if marker.certain {
            let span = span_of(&tokens[marker.tokens.clone()]);
            context.skip(span);
            if tokens[marker.tokens.end].gap == Gap::None && !tokens[marker.tokens.end - 1].is(")") {
                context.note("tight number", span, "{} is read as an item's number, not as a factor.");
            }
            dropped[marker.tokens.clone()].fill(true);
            tokens[marker.tokens.end].gap = Gap::Paragraph;
            tokens[marker.tokens.end].opens_line |= tokens[marker.tokens.start].opens_line;
        } else if tokens[marker.tokens.start].starts_line() {
            let message = "{} is read as a factor, not as an item's number.";
            context.note("item number", span_of(&tokens[marker.tokens]), message);
        }
    }
    let tags: Vec<usize> = (1..tokens.len()).filter(|&i| is_tag(&tokens, i)).collect();
    for &i in &tags {
        let start = i - leader(&tokens[..i]);
        dropped[start..i + 3].fill(true);
        context.skip(span_of(&tokens[start..i + 3]));
        if tags.len() == 1
            && start == i
            && tokens[i].gap == Gap::Space
            && !tokens[i - 1].is_any(&[",", ".", ";"])
        {
            let message = "{} is read as the equation's number, not as a factor.";
            context.note("equation number", span_of(&tokens[i..i + 3]), message);
        }
    }
    let mut dropped = dropped.into_iter();
    tokens.retain(|_| dropped.next() == Some(false));
    tokens
}

fn leading_markers(tokens: &[Token]) -> Vec<Marker> {
    let starred = tokens.first().is_some_and(|first| first.is("*"));
    let mut markers = Vec::new();
    let mut open_brackets = 0usize;
    for (i, token) in tokens.iter().enumerate() {
        let starts_item = token.starts_line() || tokens[i - 1].is_any(&[",", ";"]);
        let is_continued = i > 0 && tokens[i - 1].is_any(&["+", "-", "*", "/", "^", "="]);
        let found = match &tokens[i..] {
            _ if !starts_item || is_continued || open_brackets > 0 => None,
            [star, ..] if starred && star.is("*") => Some((1, [0, 0], true)),
            [open, count, close, ..] if open.is_any(&["(", "["]) && close.is_any(&[")", "]"]) => {
                values(count).map(|values| (3, values, count.is("1")))
            }
            [count, close, ..] if close.is(")") => {
                values(count).map(|values| (2, values, token.starts_line()))
            }
            [count, dot, next, ..] if count.is_word() && dot.is(".") && next.gap > Gap::None => {
                values(count).map(|values| (2, values, false))
            }
            [count, ..] if count.text.ends_with('.') => {
                values(count).map(|values| (1, values, count.is("1.")))
            }
            _ => None,
        };
        if let Some((length, values, certain)) = found
            && let Some(next) = tokens.get(i + length)
            && starts_polynomial(next, certain && length != 3 && !token.is("1."))
        {
            markers.push(Marker { tokens: i..i + length, values, certain });
        }
        open_brackets += usize::from(token.is("("));
        open_brackets = open_brackets.saturating_sub(usize::from(token.is(")")));
    }
    markers
}

/// Whether what follows a marker can be its item: `(1) -x` is one, and `(1) - x` is too, but not `(1)*x`.
fn starts_polynomial(next: &Token, may_touch: bool) -> bool {
    let can_start = next.starts_operand() || next.is_any(&["-", "+", "(", "[", "{", "⟨"]);
    can_start && (may_touch || next.gap > Gap::None || !next.is_any(&["-", "+"]))
}

fn values(count: &Token) -> Option<[u32; 2]> {
    const ROMAN: [&str; 9] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];
    if count.is_number() {
        return count.text.trim_end_matches('.').parse().ok().filter(|&n| n < 10_000).map(|n| [n, n]);
    }
    // Each way of counting has a range of its own.
    let roman = ROMAN.iter().position(|numeral| count.text.eq_ignore_ascii_case(numeral));
    let roman = roman.map(|position| 20_000 + position as u32);
    let letter = match count.text.as_bytes() {
        &[letter @ b'a'..=b'l'] => Some(30_000 + u32::from(letter)),
        _ => None,
    };
    Some([roman.or(letter)?, letter.or(roman)?])
}

/// How many of the last tokens are a row of dots or dashes, which leads to an equation's number.
fn leader(tokens: &[Token]) -> usize {
    let is_part = |token: &&Token| token.is_any(&[".", "..", "...", "…", "-"]) && !token.starts_line();
    let row = &tokens[tokens.len() - tokens.iter().rev().take_while(is_part).count()..];
    let is_even = row.iter().all(|token| token.is("-") == row[0].is("-"));
    if is_even && row.iter().map(|token| token.text.len()).sum::<usize>() >= 3 { row.len() } else { 0 }
}

/// `(2)`, `(2.1)` or `[2]`, set off at the end of a line.
fn is_tag(tokens: &[Token], i: usize) -> bool {
    let [open, number, close, after @ ..] = &tokens[i..] else { return false };
    let is_enclosed = open.is("(") && close.is(")") || open.is("[") && close.is("]");
    let leader = if is_enclosed { leader(&tokens[..i]) } else { 0 };
    let Some(before) = tokens[..i - leader].last() else { return false };
    // In "x1, x2, … (3)" the dots leave something out.
    let ends_equation = before.ends_operand()
        || before.is_any(&[")", "}", "⟩"])
        || leader == 0 && before.is_any(&[",", ".", ";"]);
    let is_argument = leader == 0 && before.is_word() && before.text.len() > 1 && open.gap == Gap::Space;
    let is_set_off = (leader > 0 || matches!(open.gap, Gap::Space | Gap::Wide))
        && after.first().is_none_or(Token::starts_line);
    is_enclosed && number.is_number() && ends_equation && is_set_off && !is_argument
}
