//! The formulas of a text with what was said around them, and what each then is.

use super::shapes::is_field;
use super::{Form, Setting, Statement, Tree};
use crate::read::context::Context;
use crate::read::remark::{Fault, Outcome, Span};
use crate::read::tokens::lists::names;
use crate::read::tokens::word::{is_label, spelling};
use crate::read::tokens::{mentions, span_of};
use std::collections::BTreeSet;

/// What the last words make of the next formula.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Stance {
    #[default]
    Given,
    Asked,
    Unknowns,
    Parameters,
    Eliminated,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Relation,
    Name,
    Number,
    Expression,
}

/// A statement with the sentence around it.
pub(super) struct Heard {
    pub statement: usize,
    pub shape: Shape,
    pub stance: Stance,
    pub claim: Option<usize>,
    /// The sentence asks or solves, and has given no relation yet.
    pub is_wanted: bool,
    /// It is on the line of the words before it.
    pub is_inline: bool,
    /// Words of its sentence follow.
    pub is_embedded: bool,
    /// No word stands between it and a relation.
    pub is_among_relations: bool,
    /// "Is" or "be" follows.
    pub is_described: bool,
    /// It is said to be a number.
    pub is_number: bool,
}

pub(super) fn refusal(span: Span, what: &str, mend: &str, context: &Context) -> Fault {
    Fault::new(format!("{} {what}", context.quote(span)), mend).at(span)
}

pub(super) const ONLY_EQUATIONS: &str = "Write each condition as an equation, and remove the sentence.";

/// Decides on each bare name and expression, now that it is known whether the text has relations.
pub(super) fn decide<'a>(
    mut tree: Tree<'a>,
    all: &[Heard],
    has_words: bool,
    context: &mut Context,
) -> Outcome<Tree<'a>> {
    let mut relations = all.iter().filter(|heard| heard.shape == Shape::Relation);
    let first_relation = relations.next();
    if let Some((first, other)) =
        first_relation.and_then(|first| Some((first, relations.find(|other| other.claim != first.claim)?)))
    {
        let claimed = if other.claim.is_some() { other } else { first };
        let what = "seems to be a claim, a result or another problem, not one of the given equations.";
        let mend = "Remove it, or list it with the others if it is given.";
        return Err(refusal(span_of(tree.statements[claimed.statement].whole), what, mend, context));
    }
    let has_relations = first_relation.is_some();
    let has_given = has_relations
        || all.iter().any(|heard| heard.shape == Shape::Expression && heard.stance == Stance::Given);
    // [f, g] is a system, where (a, b) names unknowns.
    let label = |statement: &Statement<'a>| match &statement.form {
        Form::Assign(assigned)
            if assigned.is_certain() || is_label(assigned.name.text) || context.is_script =>
        {
            Some(assigned.name.text)
        }
        _ => None,
    };
    let defined: BTreeSet<&str> = tree.statements.iter().filter_map(label).collect();
    for heard in all {
        let statement = &mut tree.statements[heard.statement];
        let (whole, is_spoken) = (statement.whole, heard.is_inline || heard.is_embedded && has_words);
        let span = span_of(whole);
        let is_given = heard.stance == Stance::Given;
        let is_listed = !heard.is_inline && (heard.is_among_relations || !has_given);
        let is_polynomial = is_given || heard.stance == Stance::Asked && !heard.is_inline && !has_relations;
        match heard.shape {
            // the 𝔽₇-points
            Shape::Name
                if is_field(whole)
                    && whole[0].text.contains('_')
                    && ["bb", "𝔽", "ℤ"].iter().any(|font| context.text()[span.range()].contains(font)) =>
            {
                statement.form = Form::Setting(Setting::Modulus, whole);
            }
            // (1), beside a display
            Shape::Number
                if whole[0].opens("(") && whole.len() == 1 && whole[0].inner.len() == 1 && has_relations =>
            {
                statement.form = Form::Idle;
                context.skip(span);
            }
            // 2 equations, or 3. Solve
            Shape::Number
                if whole.len() == 1
                    && whole[0].is_number()
                    && (heard.is_embedded && !heard.is_among_relations
                        || whole[0].text.ends_with('.')
                            && !heard.is_inline
                            && has_words
                            && whole[0].opens_line) =>
            {
                statement.form = Form::Idle;
                context.skip(span);
            }
            Shape::Number if heard.is_inline && (has_relations || !has_given) => {
                return Err(refusal(
                    span,
                    "is a number in a sentence, where it may state a condition.",
                    ONLY_EQUATIONS,
                    context,
                ));
            }
            Shape::Name
                if !is_polynomial
                    || is_spoken && has_relations
                    || heard.is_described
                    || has_relations
                        && whole[0].is_group()
                        && !mentions(whole, &|name| defined.contains(name.text))
                    || matches!(statement.form, Form::Idle) =>
            {
                context.retract(span);
                tree.spoken.push(span);
                let found = if whole.len() == 1 {
                    names(whole).unwrap_or_default()
                } else {
                    vec![spelling(whole[0].text)]
                };
                statement.form = match heard.stance {
                    Stance::Parameters => Form::Setting(Setting::Parameters, whole),
                    Stance::Eliminated => Form::Setting(Setting::Eliminate, whole),
                    _ => Form::Idle,
                };
                if heard.is_number || !is_given && whole.len() == 1 {
                    tree.numbers.extend(found.clone());
                }
                match heard.stance {
                    Stance::Unknowns => tree.unknowns.extend(found),
                    Stance::Given | Stance::Asked if heard.is_wanted => tree.wanted.extend(found),
                    _ => {}
                }
            }
            Shape::Expression if heard.stance == Stance::Asked && !is_listed => {
                if !has_given {
                    return Err(refusal(
                        span,
                        "is asked for, but no equation is given.",
                        "To solve it, set it to 0.",
                        context,
                    ));
                }
                statement.form = Form::Idle;
                context.skip(span);
                context.note(
                    "asked",
                    span,
                    "The text asks for {}, so it is not set to 0. The answer is for the rest.",
                );
            }
            Shape::Expression
                if is_spoken && has_relations && (!heard.is_among_relations || heard.is_embedded) =>
            {
                return Err(refusal(
                    span,
                    "stands in a sentence, and is no equation.",
                    "Set it equal to something, or remove it.",
                    context,
                ));
            }
            _ => {}
        }
    }
    Ok(tree)
}
