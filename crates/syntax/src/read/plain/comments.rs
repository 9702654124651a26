//! Comments, and the signs that only look like them.

use super::{Rewriter, leading};
use crate::read::context::Dialect;

const BLOCKS: [(&str, &str); 3] = [("/*", "*/"), ("(*", "*)"), ("-*", "*-")];

#[derive(Default)]
pub(super) struct State {
    /// For each kind of block, whether the rest of the text is known not to close one.
    never_closed: [bool; BLOCKS.len()],
}

impl Rewriter<'_, '_> {
    /// Skips a comment, if one starts here.
    pub(super) fn comment(&mut self) -> bool {
        let rest = self.rest();
        let to_line_end = match rest.as_bytes() {
            [b'#', ..] => true,
            [b'%', ..] => self.percent_is_comment(&rest[1..]),
            [b'/', b'/', ..] => !self.divides(&rest[2..]),
            [b'-', b'-', ..] => self.dashes_are_comment(&rest[2..]),
            [b'`', b'`', b'`', ..] => self.last == '\n' && self.is_fence(),
            [b'/' | b'(' | b'-', b'*', ..] => return self.block_comment(),
            _ => false,
        };
        if to_line_end {
            self.put(self.line_length(), "");
        }
        to_line_end
    }

    /// Markdown's, which may name a language.
    fn is_fence(&self) -> bool {
        let after = self.rest()[3..].trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == ' ');
        after.is_empty() || after.starts_with(['\n', '\r'])
    }

    fn block_comment(&mut self) -> bool {
        let rest = self.rest();
        let Some(kind) = BLOCKS.iter().position(|(open, _)| rest.starts_with(open)) else { return false };
        if self.comments.never_closed[kind] || (kind == 2 && self.context.dialect != Dialect::Macaulay2) {
            return false;
        }
        let end = rest[2..].find(BLOCKS[kind].1);
        match end {
            Some(end) => self.put(end + 4, " "),
            None => self.comments.never_closed[kind] = true,
        }
        end.is_some()
    }

    /// `x // 2` and `x % 7` are arithmetic, which the grammar refuses.
    fn divides(&self, after: &str) -> bool {
        let after = after.trim_start_matches(' ');
        let digits = leading(after, |c| c.is_ascii_digit());
        let then = after[digits.len()..].trim_start_matches(' ');
        let is_remark = then.starts_with([':', '.']) || leading(then, char::is_alphabetic).len() >= 2;
        self.follows_operand() && !digits.is_empty() && !is_remark
    }

    fn percent_is_comment(&self, after: &str) -> bool {
        if self.context.dialect == Dialect::Latex {
            return true;
        }
        let is_percentage = self.plain.text.ends_with(|c: char| c.is_ascii_digit());
        // Maxima's %pi, and Maple's last result.
        let is_operand = "+-*/^=([".contains(self.last) && !after.starts_with(' ');
        !is_percentage && !is_operand && !self.divides(after)
    }

    fn dashes_are_comment(&mut self, after: &str) -> bool {
        let is_prose = leading(after.trim_start_matches(' '), char::is_alphabetic).len() >= 3;
        let is_rule = self.last == '\n'
            && after.starts_with('-')
            && !after.trim_start_matches('-').starts_with(char::is_alphanumeric);
        let opens_line = self.last == '\n' && (is_prose || after.starts_with(' '));
        if self.context.dialect == Dialect::Macaulay2 || is_rule || opens_line {
            return true;
        }
        let is_comment = is_prose && after.starts_with(' ');
        if is_comment {
            self.context.note("dashes", self.ahead(2), |_| "“--” is read as the start of a comment.".into());
        } else {
            self.context.note("minus minus", self.ahead(2), |_| "“--” is read as two minus signs.".into());
        }
        is_comment
    }
}
