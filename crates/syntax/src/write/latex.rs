//! Variable names in LaTeX.

use crate::greek;

/// A variable's name in math mode. Whatever the name holds, this compiles in pdflatex and in KaTeX.
pub fn name_latex(name: &str) -> String {
    let (stem, index) = name.split_at(name.find(|c: char| c == '_' || c.is_ascii_digit()).unwrap_or(0));
    let is_subscript = index.starts_with('_') || !index.contains(|c: char| c.is_ascii_alphabetic());
    let index = index.strip_prefix('_').unwrap_or(index);
    if stem.is_empty() || !is_subscript || index.split('_').any(str::is_empty) {
        return word(name);
    }
    let indices: Vec<String> = index.split('_').map(word).collect();
    format!("{}_{{{}}}", word(stem), indices.join(","))
}

fn word(word: &str) -> String {
    if word.len() > 1 && greek::is_name(word) {
        return format!("\\{word}");
    }
    let mut safe = String::new();
    for c in word.chars() {
        match c {
            '_' => safe.push_str("\\_"),
            _ if c.is_ascii_alphanumeric() => safe.push(c),
            _ => safe.push_str(&format!("U{:04X}", u32::from(c))),
        }
    }
    let plain = safe.len() <= 1 || safe.bytes().all(|b| b.is_ascii_digit());
    if plain { safe } else { format!("\\mathit{{{safe}}}") }
}
