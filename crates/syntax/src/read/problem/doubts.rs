//! Places where the grammar has one reading, and a person may have meant another.

use super::cursor::Cursor;
use super::names::Names;
use crate::read::context::Context;
use crate::read::dialect::Rule;
use crate::read::remark::{Fault, Outcome};
use crate::read::tokens::{Gap, Token, span_of};

/// Looks at a factor that follows another with no sign between.
pub(super) fn juxtaposition(
    cursor: &Cursor,
    start: usize,
    divided: bool,
    context: &mut Context,
) -> Outcome<()> {
    let (before, rest) = (&cursor.tokens[cursor.at - 1], &cursor.tokens[cursor.at..]);
    let span = before.span.to(rest[0].span);
    if rest[0].is_number() {
        let cause = format!("No operation comes before the number in {}.", context.quote(span));
        let mend = "Write ^ for a power, * for a product, or a comma between two polynomials.";
        return Err(Fault::new(cause, mend).at(span));
    }
    let is_number = |token: &Token| matches!(&*token.inner, [one] if one.is_number());
    if cursor.at == start + 1
        && before.is_number()
        && rest[0].is("\\frac")
        && rest.len() >= 3
        && rest[1..3].iter().all(is_number)
    {
        let span = span.to(rest[2].span);
        let cause = format!("{} may be a sum or a product.", context.quote(span));
        return Err(Fault::new(cause, "Write one fraction, such as 3/2.").at(span));
    }
    // A line end that became a space: `x^2 - 1 x - y`.
    let follows_constant = cursor.at == start + 1 && before.is_number() && start > 0;
    if follows_constant && rest[0].gap > Gap::None && (before.is("1") || context.has_stars) {
        context.note("spaced product", span, "{} is read as a product. Put a comma between two polynomials.");
    }
    let is_tight = rest[0].gap == Gap::None;
    let is_exponent = cursor.at >= 2 && cursor.tokens[cursor.at - 2].is("^");
    let is_fraction = cursor.at >= 3 && is_one_number(&cursor.tokens[cursor.at - 3..cursor.at]);
    let binds_first = context.has(Rule::TightProducts) && (divided || is_exponent && before.is_number())
        || context.has(Rule::ShortMonomials) && divided && !is_fraction;
    if is_tight && binds_first {
        return Err(two_ways(cursor.since(start).to(span), context));
    }
    if divided && is_tight && !context.has(Rule::ShortMonomials) {
        context.note(
            "divisor",
            cursor.since(start).to(span),
            "In {}, only the first factor after / divides: 1/2x is x/2.",
        );
    }
    let has_name = matches!(&*rest[0].inner, [one] if one.is_word());
    if is_tight
        && before.is_word()
        && context.is_script
        && if context.has(Rule::SquareCalls) { rest[0].opens("[") } else { has_name }
    {
        let cause =
            format!("{} is the value of an unknown function, or an item of a list.", context.quote(span));
        return Err(Fault::new(cause, "If this is a product, put * before the bracket.").at(span));
    }
    if is_tight && before.is_word() && rest[0].opens("(") && has_name {
        context.note("call", span, "{} is read as a product, not as a function.");
    }
    Ok(())
}

/// `2/3`, which Singular takes as one token.
pub(super) fn is_one_number(tokens: &[Token]) -> bool {
    matches!(tokens, [above, slash, below, ..]
        if above.is_number() && slash.is("/") && below.is_number() && slash.gap == Gap::None && below.gap == Gap::None)
}

pub(super) fn two_ways(span: crate::read::remark::Span, context: &Context) -> Fault {
    Fault::new(format!("{} can be grouped in two ways.", context.quote(span)), "Add brackets.").at(span)
}

/// Looks at a power whose base is at `start`, and whose exponent has been read from `first` on.
pub(super) fn power(
    cursor: &Cursor,
    start: usize,
    first: usize,
    names: &Names,
    context: &mut Context,
) -> Outcome<()> {
    let (exponent, span) = (&cursor.tokens[first..cursor.at], cursor.since(start));
    if exponent.iter().take(3).any(|token| token.is("^")) {
        if context.has(Rule::PowersFromLeft) {
            return Err(two_ways(span, context));
        }
        context.note("tower", span, "{} is read from the top: a^b^c is a^(b^c).");
    }
    if context.has(Rule::Tex) && exponent[0].is_number() && exponent[0].text.trim_end_matches('.').len() > 1 {
        context.note(
            "long exponent",
            span,
            "All the digits of {} are read as the exponent; TeX raises only the first.",
        );
    }
    if let ([one], [slash, below, ..]) = (exponent, &cursor.tokens[cursor.at..])
        && one.is("1")
        && slash.is("/")
    {
        context.note("root", span.to(below.span), "{} is read as a quotient, not as a root.");
    }
    let base = &cursor.tokens[start];
    let has_number = start > 0 && cursor.tokens[start - 1].is_number() && base.gap == Gap::None;
    let is_short = base.is_word() && has_number
        || names.meanings.get(base.text).is_some_and(|factors| factors.len() > 1);
    if context.has(Rule::ShortMonomials) && is_short {
        let message = "In {}, only the last variable is raised. Singular itself reads 2x^2 as (2x)^2.";
        context.note("singular power", span, message);
    }
    Ok(())
}

/// Two equations with only a space between look like a chain: `x + y = 1 x - y = 2`.
pub(super) fn middle_member(member: &[Token], context: &mut Context) -> Outcome<()> {
    let span = span_of(member);
    if member.len() > 1 && member[0].is("0") {
        let cause = "Two equations seem to run together here.";
        return Err(Fault::new(cause, "Put a comma or a new line between them.").at(span));
    }
    let is_seam =
        |pair: &[Token]| pair[0].ends_operand() && pair[1].starts_operand() && pair[1].gap > Gap::None;
    let follows_number = matches!(member, [number, minus, term, ..] if number.is_number() && minus.is("-") && minus.gap > term.gap);
    if follows_number || member.windows(2).any(is_seam) {
        context.note(
            "chain",
            span,
            "{} is read as the middle of one chain. Put a comma between two equations.",
        );
    }
    Ok(())
}
