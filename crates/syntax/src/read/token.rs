//! Tokens, with each pair of brackets as one token that holds the others.

use super::remark::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A run of names with their indices, such as `xy_1` or `rate`.
    Word,
    Number,
    Sign,
    /// Its text is the opening bracket or quotation mark. Angle brackets are all `⟨`, and quotation marks `"`.
    Group,
}

/// The white space before a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    Space,
    /// A tab, or three spaces.
    Wide,
    Line,
    /// A blank line, or the start of a list's item.
    Paragraph,
}

#[derive(Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub gap: Gap,
    /// Its distance from the start of its line.
    pub column: u32,
    pub span: Span,
    pub inner: Box<[Token<'a>]>,
}

pub(super) type Tokens<'a> = &'a [Token<'a>];

impl Token<'_> {
    /// Whether it is this word or sign.
    pub fn is(&self, text: &str) -> bool {
        self.kind != Kind::Group && self.text == text
    }

    pub fn is_any(&self, texts: &[&str]) -> bool {
        texts.iter().any(|text| self.is(text))
    }

    pub fn is_word(&self) -> bool {
        self.kind == Kind::Word
    }

    pub fn is_number(&self) -> bool {
        self.kind == Kind::Number
    }

    pub fn is_group(&self) -> bool {
        self.kind == Kind::Group
    }

    /// Whether it is a group that opens with this bracket.
    pub fn opens(&self, bracket: &str) -> bool {
        self.is_group() && self.text == bracket
    }

    pub fn starts_operand(&self) -> bool {
        self.kind != Kind::Sign || self.is("\\frac")
    }

    pub fn ends_operand(&self) -> bool {
        self.kind != Kind::Sign
    }

    pub fn is_equals(&self) -> bool {
        self.is("=") || self.is("==")
    }

    pub fn starts_line(&self) -> bool {
        self.gap >= Gap::Line
    }
}

pub(super) fn span_of(tokens: &[Token]) -> Span {
    match (tokens.first(), tokens.last()) {
        (Some(first), Some(last)) => first.span.to(last.span),
        _ => Span::default(),
    }
}

/// The parts between commas, without the empty ones.
pub(super) fn arguments<'a>(tokens: Tokens<'a>) -> impl Iterator<Item = Tokens<'a>> {
    tokens.split(|token| token.is(",")).filter(|part| !part.is_empty())
}

/// Visits each token at any depth, as the first of the tokens that are left at its level.
pub(super) fn walk<'a>(tokens: Tokens<'a>, visit: &mut impl FnMut(Tokens<'a>)) {
    for (i, token) in tokens.iter().enumerate() {
        visit(&tokens[i..]);
        walk(&token.inner, visit);
    }
}

/// Whether any token at any depth passes the test.
pub(super) fn mentions(tokens: &[Token], test: &impl Fn(&Token) -> bool) -> bool {
    tokens.iter().any(|token| test(token) || mentions(&token.inner, test))
}
