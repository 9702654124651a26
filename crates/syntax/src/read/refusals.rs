//! Why something is not part of a polynomial, and what to write instead.

use super::context::{Context, Dialect};
use super::names::Use;
use super::remark::{Fault, Outcome, Span};
use super::token::Token;
use super::word::{first_atom, is_function, is_prose, is_root, is_wordlike, name_of};

const NAME_THE_ROOT: &str = "Give it a variable and an equation: for √2, use s and add s^2 - 2.";

/// For a token that the grammar has no place for.
pub(super) fn unexpected(token: &Token, context: &Context) -> Fault {
    let shown = context.quote(token.span);
    let (cause, mend) = match token.text {
        "<" | ">" | "≤" | "≥" | "⩽" | "⩾" | "≦" | "≧" | "≠" | "!=" | "<>" => (
            format!("{shown} makes an inequality, and only equations can be solved."),
            "Use =. For f ≠ 0, add t*f - 1 with a new variable t.",
        ),
        "√" | "∛" | "∜" => (format!("The root {shown} is not part of a polynomial."), NAME_THE_ROOT),
        "|" => (format!("{shown} is not part of a polynomial."), "For an absolute value, square both sides."),
        "||" | "∨" | "\\vee" | "\\lor" => return alternatives(token.span),
        "±" | "∓" => {
            (format!("{shown} stands for two systems."), "Choose one sign, or multiply the two polynomials.")
        }
        "…" | "..." | ".." => (
            format!("The dots {shown} leave something out."),
            "Write it all out; for a repeating decimal, use a fraction.",
        ),
        "'" => {
            ("A derivative or a prime is not part of a polynomial.".into(), "Use another name, such as x1.")
        }
        "!" => ("A factorial is not part of a polynomial.".into(), "Write the number out."),
        "%" | "//" => (
            format!("{shown} is not an operation on polynomials."),
            "Divide with /, set the field for a modulus, and start a comment with #.",
        ),
        "." | ":" => {
            (format!("{shown} is not an operation on polynomials."), "Multiply with * and divide with /.")
        }
        "," | ";" => (
            format!("{shown} makes a list inside a polynomial."),
            "Check the brackets around it, and write decimals with a point.",
        ),
        "=" | "==" | ":=" => (
            format!("{shown} has no place here."),
            "Write one equation as left = right, outside any brackets.",
        ),
        "^" => ("This power has no base.".into(), "Put a variable, a number or brackets before it."),
        "*" | "/" => (format!("Nothing comes before {shown}."), "Remove it, or add the missing factor."),
        "_" => (
            "This subscript cannot be read.".into(),
            "Put it straight after its variable, as in x_1 or x_{12}.",
        ),
        "->" | "=>" => {
            (format!("The arrow {shown} is not part of a polynomial."), "Give the polynomial alone.")
        }
        "\u{fffd}" => (
            "This character is damaged, or the file is not text.".into(),
            "Type it again, or save the file as UTF-8.",
        ),
        "≈" => (format!("{shown} is not an exact equation."), "Use =."),
        command if command.starts_with('\\') && is_function(&command[1..]) => {
            return function(&command[1..], token.span);
        }
        command if command.starts_with('\\') => {
            (format!("The LaTeX command {shown} is not understood."), "Write out what it stands for.")
        }
        other => {
            let code =
                other.chars().next().filter(|c| !c.is_ascii()).map(|c| format!(" (U+{:04X})", u32::from(c)));
            let cause = format!("{shown}{} is not part of a polynomial.", code.unwrap_or_default());
            (cause, "Use numbers, Latin or Greek letters, + - * / ^ and brackets. A comment starts with #.")
        }
    };
    Fault::new(cause, mend).at(token.span)
}

fn alternatives(span: Span) -> Fault {
    Fault::new("A system joins its equations by “and”, not by “or”.", "For f = 0 or g = 0, write f*g.")
        .at(span)
}

fn function(name: &str, span: Span) -> Fault {
    let name: String = name.chars().take(32).collect();
    let fault = if is_root(&name) {
        Fault::new(format!("The root {name} is not part of a polynomial."), NAME_THE_ROOT)
    } else if ["sin", "cos", "tan"].contains(&name.to_lowercase().as_str()) {
        let mend = "Use variables s and c for the sine and the cosine, and add s^2 + c^2 - 1.";
        Fault::new(format!("The function {name} is not part of a polynomial."), mend)
    } else {
        let mend = "Give its value a variable of its own. If this is a product, put * before the bracket.";
        Fault::new(format!("The function {name} is not part of a polynomial."), mend)
    };
    fault.at(span)
}

/// Refuses a word that is applied as a function, or names one.
pub(super) fn check_call(used: &Use, context: &Context) -> Outcome<()> {
    let (word, span) = (name_of(used.word.text), used.word.span);
    let stem = word.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    let is_applied = used.next.is_some_and(Token::is_group);
    // `sinx`, and `xsin(y)`.
    let before_argument = stem.strip_suffix(['x', 'y', 'z']);
    let after_factor = stem.get(1..).filter(|name| is_applied && name.len() >= 3);
    if let Some(name) =
        [Some(stem), before_argument, after_factor].into_iter().flatten().find(|name| is_function(name))
    {
        return Err(function(name, span));
    }
    if word == "or" {
        return Err(alternatives(span));
    }
    let Some(call) = used.call() else { return Ok(()) };
    let has_name_inside =
        matches!(&*call.inner, [name] if name.is_word()) || call.inner.iter().any(|token| token.is(","));
    let is_letter =
        first_atom(used.word.text).is_some_and(|(atom, _)| matches!(atom.stem, "f" | "g" | "h" | "F"));
    let is_number = matches!(&*call.inner, [one] if one.is_number());
    let is_named = is_wordlike(used.word.text)
        && (has_name_inside || is_number || word.len() > 5 || context.dialect == Dialect::Mathematica);
    if is_named || is_letter && has_name_inside { Err(function(&word, span)) } else { Ok(()) }
}

/// Refuses a word that is unlikely to be meant as a variable.
pub(super) fn check_name(used: &Use, context: &Context) -> Outcome<()> {
    let (word, span) = (name_of(used.word.text), used.word.span);
    let fault = match word.as_str() {
        "pi" | "Pi" | "PI" => Fault::new(
            "The number π is not rational.",
            "Use a fraction near it. If it is a variable, list the variables.",
        ),
        "i" | "I" if context.dialect == Dialect::Phcpack => imaginary(&word),
        "inf" | "Inf" | "Infinity" | "infinity" | "NaN" | "nan" | "True" | "False" => {
            Fault::new(format!("{word} is not a number."), "Check the step that produced it.")
        }
        _ if is_prose(&word) && word.len() > 2 => Fault::new(
            format!("{} looks like part of a sentence.", context.quote(span)),
            "Remove the text, or put # before it.",
        ),
        _ => return Ok(()),
    };
    Err(fault.at(span))
}

fn imaginary(name: &str) -> Fault {
    let mend = format!("Make it a variable, and add the polynomial {name}^2 + 1.");
    Fault::new(format!("The imaginary unit {name} is not among the variables."), mend)
}

pub(super) fn undeclared(used: &Use, variables: &[String], context: &Context) -> Fault {
    let word = used.word;
    if word.is_any(&["I", "ii"]) {
        return imaginary(word.text).at(word.span);
    }
    let cause = format!(
        "{} is not among the variables, which are {}.",
        context.quote(word.span),
        variables.join(", ")
    );
    Fault::new(cause, "Add it to them, or correct its spelling.").at(word.span)
}
