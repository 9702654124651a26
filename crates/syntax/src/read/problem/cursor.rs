//! A position in the tokens of an expression.

use crate::read::remark::Span;
use crate::read::tokens::{Token, Tokens, span_of};

/// The tokens of one level of brackets, and how far they have been read.
pub(super) struct Cursor<'a> {
    pub tokens: Tokens<'a>,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    pub fn peek(&self) -> Option<&'a Token<'a>> {
        self.tokens.get(self.at)
    }

    pub fn eat(&mut self, sign: &str) -> bool {
        let found = self.peek().is_some_and(|token| token.is(sign));
        self.at += usize::from(found);
        found
    }

    /// Reads any run of signs, and says whether it negates.
    pub fn signs(&mut self) -> bool {
        let mut negated = false;
        while let Some(sign) = self.peek().filter(|token| token.is_any(&["+", "-"])) {
            negated ^= sign.is("-");
            self.at += 1;
        }
        negated
    }

    /// The span of what was read from `start` on.
    pub fn since(&self, start: usize) -> Span {
        span_of(&self.tokens[start..self.at])
    }
}
