//! Names that no other system keeps for itself.
//!
//! A letter with or without digits stays as it is, but for a few letters. Every other name ends in a mark that the
//! target allows in a name, and that ends none of its own. So a script's own longer words are free too.

use super::languages::Language;

/// The comment that starts so lists the marked names, which the reader restores. Saved scripts depend on these words.
pub(crate) const LEGEND: &str = "A final mark keeps these names apart from built-in ones: ";

pub(crate) const MARKS: [char; 2] = ['_', '$'];

/// Where the mark is `$`, an underscore is an operator, and the mark takes its place too.
pub(super) fn marked(name: &str, language: &Language) -> String {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_kept = language.kept.split(' ').any(|kept| match kept.strip_suffix('#') {
        Some(numbered) => numbered == stem && stem != name,
        None => kept == name,
    });
    match stem.len() == 1 && !is_kept {
        true => name.into(),
        false => name.replace('_', language.mark) + language.mark,
    }
}

pub(crate) fn unmarked(name: &str) -> Option<String> {
    Some(name.strip_suffix(MARKS)?.replace('$', "_"))
}
