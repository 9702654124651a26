//! What the words stand for: which are variables, which are products, and which are defined.

use super::context::{Context, Dialect};
use super::definitions::Definitions;
use super::expression::is_transparent;
use super::refusals;
use super::remark::Outcome;
use super::ring;
use super::token::{Gap, Token, Tokens};
use super::word::{Atom, atoms, name_of};
use crate::greek;
use std::collections::{BTreeMap, BTreeSet};

/// A name, and the power that Singular's short form gives it.
pub(super) type Factor = (String, u32);

/// A word in the text, with what stands around it.
pub(super) struct Use<'a> {
    pub word: &'a Token<'a>,
    pub next: Option<&'a Token<'a>>,
}

/// How the text writes its products.
#[derive(Default)]
struct Habits<'a> {
    /// Words that `*` joins to another word.
    starred: BTreeSet<&'a str>,
    /// Names of one letter that occur by themselves.
    alone: BTreeSet<String>,
}

pub(super) struct Names<'a> {
    pub variables: Vec<String>,
    pub meanings: BTreeMap<&'a str, Vec<Factor>>,
}

#[derive(Default)]
pub(super) struct Words<'a> {
    /// The first use of each word, and its first use before brackets.
    uses: Vec<Use<'a>>,
    seen: BTreeSet<(&'a str, bool)>,
    habits: Habits<'a>,
}

impl<'a> Words<'a> {
    pub fn collect(&mut self, tokens: Tokens<'a>) {
        for (i, word) in tokens.iter().enumerate() {
            self.collect(&word.inner);
            let next = tokens.get(i + 1);
            if !word.is_word() || next.is_some_and(|next| is_transparent(word, next)) {
                continue;
            }
            if self.seen.insert((word.text, next.is_some_and(Token::is_group))) {
                self.uses.push(Use { word, next });
                let letters = atoms(word.text).filter(|atom| atom.stem.len() == 1);
                self.habits.alone.extend(letters.map(|atom| atom.name()));
            }
            let after_power = if next.is_some_and(|next| next.is("^")) { i + 3 } else { i + 1 };
            if let Some([star, other, ..]) = tokens.get(after_power..)
                && star.is("*")
                && other.is_word()
            {
                self.habits.starred.extend([word.text, other.text]);
            }
        }
    }

    /// With the variables declared, each word must be a product of them and of defined names.
    pub fn among(
        self,
        variables: Vec<String>,
        definitions: &Definitions,
        context: &mut Context,
    ) -> Outcome<Names<'a>> {
        let known = Known::new(&variables, definitions);
        let mut meanings = BTreeMap::new();
        for used in &self.uses {
            let is_whole = known.whole(used.word.text).is_some();
            if !is_whole {
                refusals::check_call(used, context)?;
            }
            let factors = known.factors(used.word, context);
            meanings.insert(
                used.word.text,
                factors.ok_or_else(|| refusals::undeclared(used, &variables, context))?,
            );
        }
        Ok(Names { variables, meanings })
    }

    /// With none declared, the variables are those that the text uses: first its symbols, then the rest.
    pub fn discover(
        self,
        symbols: &[String],
        definitions: &Definitions,
        context: &mut Context,
    ) -> Outcome<Names<'a>> {
        let known = Known::new(symbols, definitions);
        let mut meanings = BTreeMap::new();
        let mut found = BTreeMap::new();
        for used in &self.uses {
            let factors = match known.whole(used.word.text) {
                Some(name) => vec![(name, 1)],
                None => {
                    refusals::check_call(used, context)?;
                    refusals::check_name(used, context)?;
                    let of_symbols =
                        (!symbols.is_empty()).then(|| known.factors(used.word, context)).flatten();
                    of_symbols.unwrap_or_else(|| self.guess(used.word, definitions, context))
                }
            };
            for (name, _) in factors.iter().filter(|(name, _)| !definitions.has(name)) {
                if !found.contains_key(name) {
                    found.insert(name.clone(), used.word);
                    ring::checked(found.keys().cloned().collect())
                        .map_err(|fault| fault.at(used.word.span))?;
                }
            }
            meanings.insert(used.word.text, factors);
        }
        note_doubtful_variables(&found, &self.uses, symbols, context);
        let mut variables: Vec<String> = found.into_keys().collect();
        variables.sort_by_cached_key(|name| {
            (symbols.iter().position(|symbol| symbol == name).unwrap_or(usize::MAX), natural_key(name))
        });
        if variables.is_empty() {
            variables.push(symbols.first().map_or("x", String::as_str).into());
        }
        Ok(Names { variables, meanings })
    }

    fn guess(&self, word: &Token, definitions: &Definitions, context: &mut Context) -> Vec<Factor> {
        let mut factors = Vec::new();
        for mut atom in atoms(word.text) {
            let mut exponent = 1;
            if context.dialect == Dialect::Singular && atom.bare {
                exponent = std::mem::take(&mut atom.index).parse().unwrap_or(u32::MAX);
            }
            if self.is_one_name(&atom, word, definitions, context) {
                factors.push((atom.name(), exponent));
            } else {
                factors.extend(atom.letters().map(|letter| (letter, 1)));
                factors.last_mut().into_iter().for_each(|last| last.1 = exponent);
            }
        }
        factors
    }

    /// Whether the text shows that a run of letters is a word.
    fn is_one_name(
        &self,
        atom: &Atom,
        word: &Token,
        definitions: &Definitions,
        context: &mut Context,
    ) -> bool {
        if atom.whole || atom.stem.len() == 1 || definitions.has(&atom.name()) {
            return true;
        }
        let known =
            atom.letters().filter(|name| self.habits.alone.contains(name) || definitions.has(name)).count();
        let all_known = known == atom.stem.len();
        let is_starred = self.habits.starred.contains(word.text);
        let uses_stars = !self.habits.starred.is_empty() || context.dialect == Dialect::Phcpack;
        let (is_name, is_sure) = match () {
            () if greek::is_name(atom.stem) => (!all_known || atom.stem.len() > 2, true),
            () if all_known => (false, !uses_stars && atom.stem.len() < 6),
            () if is_starred => (true, atom.is_wordlike() || known == 0 && self.habits.alone.is_empty()),
            () if atom.is_wordlike() => (true, uses_stars),
            () if uses_stars => (known == 0, false),
            () => {
                let repeats = atom.stem.as_bytes().windows(2).any(|pair| pair[0] == pair[1]);
                (false, known > 0 || atom.index.is_empty() && !repeats)
            }
        };
        if !is_sure {
            let product = atom.letters().take(8).collect::<Vec<_>>().join("*");
            let (kind, message) = match is_name {
                true => ("word", format!("is read as one variable. For a product, write {product}.")),
                false => {
                    ("product", format!("is read as {product}. If it is one variable, list the variables."))
                }
            };
            context.note(kind, word.span, |word| format!("{word} {message}"));
        }
        is_name
    }
}

/// Letters compare without case first, and digits as numbers: x1, x2, x10.
fn natural_key(name: &str) -> (Vec<(usize, String)>, String) {
    let runs = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    let key = |run: &[u8]| {
        let text = String::from_utf8_lossy(run).to_lowercase();
        if run[0].is_ascii_digit() { (text.trim_start_matches('0').len(), text) } else { (0, text) }
    };
    (runs.map(key).collect(), name.into())
}

fn note_doubtful_variables(
    found: &BTreeMap<String, &Token>,
    uses: &[Use],
    symbols: &[String],
    context: &mut Context,
) {
    let has = |name: &str| found.contains_key(name);
    for (name, word) in found.iter().filter(|(name, _)| !symbols.contains(name)) {
        let meaning = match name.as_str() {
            "i" if !has("h") && !has("j") => "the imaginary unit, add the polynomial i^2 + 1",
            "I" if !has("S") && !has("J") => "the imaginary unit, add the polynomial I^2 + 1",
            "e" | "E" if !has("d") && !has("f") && !has("D") => "Euler's number, use a decimal near it",
            _ => "",
        };
        if !meaning.is_empty() {
            context.note("constant", word.span, |_| format!("{name} is read as a variable. For {meaning}."));
        }
    }
    for used in uses.iter().filter(|used| ring::is_identifier(used.word.text) && used.word.text.contains('_'))
    {
        let name = name_of(used.word.text);
        if !used.word.is(&name) && has(&name) && uses.iter().take(1000).any(|other| other.word.is(&name)) {
            context.note("spelling", used.word.span, |word| {
                format!("{word} and “{name}” are read as one variable.")
            });
        }
    }
    for used in uses.iter().filter(|used| !symbols.iter().any(|symbol| used.word.is(symbol))) {
        for atom in atoms(used.word.text).filter(|atom| atom.bare || used.word.text.contains('(')) {
            let name =
                if has(&atom.name()) { atom.name() } else { atom.letters().last().unwrap_or_default() };
            let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
            let has_first = has(&format!("{stem}0")) || has(&format!("{stem}1"));
            if has(&name) && !has_first && (has(stem) || !context.has_powers || !atom.bare) {
                let index = &atom.index;
                let other = if atom.bare {
                    format!("a power, write {stem}^{index}")
                } else {
                    format!("a product, write {index}*{stem}")
                };
                context
                    .note("index", used.word.span, |_| format!("{name} is read as a variable. For {other}."));
            }
        }
    }
}

/// Names that are given in advance.
struct Known<'k> {
    spellings: &'k [String],
    /// From the one spelling of each to its own.
    by_key: BTreeMap<String, &'k String>,
    longest: usize,
    definitions: &'k Definitions,
}

impl<'k> Known<'k> {
    fn new(spellings: &'k [String], definitions: &'k Definitions) -> Self {
        let by_key = spellings.iter().rev().map(|name| (name_of(name), name)).collect();
        let longest = spellings.iter().map(String::len).max().unwrap_or(0).clamp(1, 16);
        Self { spellings, by_key, longest, definitions }
    }

    fn get(&self, key: &str) -> Option<String> {
        if self.definitions.has(key) {
            Some(key.into())
        } else {
            self.by_key.get(key).map(|&name| name.clone())
        }
    }

    fn whole(&self, word: &str) -> Option<String> {
        self.spellings.iter().find(|name| *name == word).cloned().or_else(|| self.get(&name_of(word)))
    }

    fn factors(&self, word: &Token, context: &mut Context) -> Option<Vec<Factor>> {
        if let Some(name) = self.whole(word.text) {
            return Some(vec![(name, 1)]);
        }
        let mut factors = Vec::new();
        for mut atom in atoms(word.text) {
            if let Some(names) = self.split(&atom, word, context) {
                factors.extend(names.into_iter().map(|name| (name, 1)));
                continue;
            }
            // Singular's short form, or an exponent that a PDF has let drop.
            let exponent: u32 = std::mem::take(&mut atom.index).parse().ok().filter(|_| atom.bare)?;
            let mut names = self.split(&atom, word, context)?;
            let last = names.pop()?;
            if context.dialect != Dialect::Singular {
                let is_numbered =
                    |name: &String| name != &last && name.trim_end_matches(char::is_numeric) == last;
                if context.has_powers || exponent < 2 || self.by_key.keys().any(is_numbered) {
                    return None;
                }
                context.note("short form", word.span, |_| {
                    format!("{last}{exponent} is read as {last}^{exponent}.")
                });
            }
            factors.extend(names.into_iter().map(|name| (name, 1)).chain([(last, exponent)]));
        }
        Some(factors)
    }

    /// Cuts an atom into known names, the longest first.
    fn split(&self, atom: &Atom, word: &Token, context: &mut Context) -> Option<Vec<String>> {
        let (stem, length) = (atom.stem, atom.stem.len());
        if let Some(name) = self.get(&atom.name()) {
            return Some(vec![name]);
        }
        if atom.index.len() > super::limits::NAME_BYTES {
            return None;
        }
        let piece = |from: usize, to: usize| match to == length {
            true => self.get(&atom.name_with(&stem[from..])),
            false => self.get(&stem[from..to]),
        };
        // For each position, where its first piece ends and in how many ways the rest can be cut.
        let mut cuts = vec![(length, 0u8); length + 1];
        cuts[length].1 = 1;
        for from in (0..length).rev() {
            for to in from + 1..=length.min(from + self.longest) {
                if cuts[to].1 > 0 && piece(from, to).is_some() {
                    cuts[from] = (to, cuts[from].1.saturating_add(cuts[to].1));
                }
            }
        }
        let starts = std::iter::successors(Some(0), |&from| Some(cuts[from].0).filter(|&to| to < length));
        let names: Vec<String> = starts.map(|from| piece(from, cuts[from].0)).collect::<Option<_>>()?;
        if cuts[0].1 > 1 {
            let product = names[..names.len().min(8)].join("*");
            context.note("cut", word.span, |word| {
                format!("{word} is read as {product}. Write * to cut it elsewhere.")
            });
        }
        Some(names)
    }
}

impl Use<'_> {
    /// The brackets that follow without a space.
    pub fn call(&self) -> Option<&Token<'_>> {
        self.next.filter(|next| next.is_group() && next.gap == Gap::None)
    }
}
