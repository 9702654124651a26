//! What every stage of one reading shares: the text, what is known of its origin, and the notes so far.

use super::remark::{Note, Span};

/// A language whose rules differ from the common grammar's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Dialect {
    #[default]
    Common,
    Latex,
    Macaulay2,
    Mathematica,
    Msolve,
    Phcpack,
    Singular,
}

#[derive(Clone)]
struct Doubt {
    kind: &'static str,
    span: Span,
    message: String,
    others: usize,
}

#[derive(Clone)]
pub(super) struct Context<'a> {
    text: &'a str,
    /// It is a whole system, not one polynomial in a system's ring.
    pub is_system: bool,
    pub dialect: Dialect,
    /// Whether a power is written anywhere. If none is, a PDF may have lost them.
    pub has_powers: bool,
    /// Whether a product is written with `*` anywhere.
    pub has_stars: bool,
    doubts: Vec<Doubt>,
}

impl<'a> Context<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            is_system: true,
            dialect: Dialect::Common,
            has_powers: false,
            has_stars: false,
            doubts: Vec::new(),
        }
    }

    pub fn text(&self) -> &'a str {
        self.text
    }

    /// The user's own words for a message, short and on one line.
    pub fn quote(&self, span: Span) -> String {
        quote(&self.text[span.range()])
    }

    /// Notes a doubtful reading. Only the first of each kind is spelled out; the others are counted.
    pub fn note(&mut self, kind: &'static str, span: Span, message: impl FnOnce(&str) -> String) {
        match self.doubts.iter_mut().find(|doubt| doubt.kind == kind) {
            Some(doubt) => doubt.others += usize::from(doubt.span != span),
            None => self.doubts.push(Doubt { kind, span, message: message(&self.quote(span)), others: 0 }),
        }
    }

    pub fn into_notes(mut self) -> Vec<Note> {
        self.doubts.sort_by_key(|doubt| doubt.span.start);
        let note = |Doubt { span, message, others, .. }| {
            let message = match others {
                0 => message,
                1 => format!("{message} One more place is like it."),
                _ => format!("{message} {others} more places are like it."),
            };
            Note::new(self.text, span, message)
        };
        self.doubts.into_iter().map(note).collect()
    }
}

pub(super) fn quote(text: &str) -> String {
    const MOST: usize = 32;
    let mut shown: String = text.chars().take(MOST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(MOST).is_some() {
        shown.push('…');
    }
    format!("“{shown}”")
}
