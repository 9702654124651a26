//! Places where the grammar has one reading, and a person may have meant another.

use super::context::{Context, Dialect};
use super::cursor::Cursor;
use super::names::Names;
use super::remark::{Fault, Outcome};
use super::token::{Gap, Token, span_of};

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
        let message =
            |term: &str| format!("{term} is read as a product. Put a comma between two polynomials.");
        context.note("spaced product", span, message);
    }
    let is_tight = rest[0].gap == Gap::None;
    if divided && is_tight && context.dialect != Dialect::Singular {
        let message = |term: &str| format!("In {term}, only the first factor after / divides: 1/2x is x/2.");
        context.note("divisor", cursor.since(start).to(span), message);
    }
    if is_tight && before.is_word() && rest[0].opens("(") && matches!(&*rest[0].inner, [one] if one.is_word())
    {
        context.note("call", span, |call| format!("{call} is read as a product, not as a function."));
    }
    Ok(())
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
    let dialect = context.dialect;
    if exponent.iter().take(3).any(|token| token.is("^")) {
        if matches!(dialect, Dialect::Singular | Dialect::Macaulay2) {
            let cause = format!("{} can be grouped in two ways.", context.quote(span));
            return Err(Fault::new(cause, "Add brackets.").at(span));
        }
        context.note("tower", span, |tower| format!("{tower} is read from the top: a^b^c is a^(b^c)."));
    }
    if dialect == Dialect::Latex
        && exponent[0].is_number()
        && exponent[0].text.trim_end_matches('.').len() > 1
    {
        let message = |power: &str| {
            format!("All the digits of {power} are read as the exponent; TeX raises only the first.")
        };
        context.note("long exponent", span, message);
    }
    if let ([one], [slash, below, ..]) = (exponent, &cursor.tokens[cursor.at..])
        && one.is("1")
        && slash.is("/")
    {
        context.note("root", span.to(below.span), |power| {
            format!("{power} is read as a quotient, not as a root.")
        });
    }
    let base = &cursor.tokens[start];
    let has_number = start > 0 && cursor.tokens[start - 1].is_number() && base.gap == Gap::None;
    let is_short = names.meanings.get(base.text).is_some_and(|factors| has_number || factors.len() > 1);
    if dialect == Dialect::Singular && is_short {
        let message = |power: &str| {
            format!("In {power}, only the last variable is raised. Singular itself reads 2x^2 as (2x)^2.")
        };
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
        let message = |member: &str| {
            format!("{member} is read as the middle of one chain. Put a comma between two equations.")
        };
        context.note("chain", span, message);
    }
    Ok(())
}
