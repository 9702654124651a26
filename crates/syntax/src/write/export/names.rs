//! Names that another system takes as they are.

use super::Target;
use std::collections::BTreeSet;

/// Words that are likely as a variable's name and that a system keeps for itself.
fn reserved(target: Target) -> &'static str {
    match target {
        Target::Singular => {
            "and coef def deg degree det diff dim div else example export for gcd gen ideal if int jet kernel \
             lead lift link list map matrix max min mod module monomial mres mult names not number or ord par \
             poly power prime print proc random rank read res ring size std string system test timer trace type \
             var vector voice weight while write"
        }
        Target::Maple => {
            "and by Catalan Chi D degree diff Digits do done else end fi for from gamma GAMMA I if in int length \
             local max min minus mod next not O od op or order Order Pi proc Psi quit sign stop sum then time to \
             type union use value while"
        }
        Target::Macaulay2 => {
            "and CC degree depth det dim do else end for from Gamma gb gens height ideal if ii in index length \
             list map matrix max min mod new not of oo or pi power QQ rank ring RR size sum then time to try \
             value when while width ZZ"
        }
        Target::Sage => {
            "and as class def del else for from GF if import in Integer is lambda not or pass QQ return try while \
             with yield"
        }
        Target::Mathematica | Target::Msolve => "",
    }
}

pub(super) struct Namer {
    target: Target,
    taken: BTreeSet<String>,
}

impl Namer {
    pub fn new(variables: &[String], target: Target) -> Self {
        Self { target, taken: variables.iter().cloned().collect() }
    }

    /// The variable's own name where possible.
    pub fn variable(&mut self, name: &str) -> String {
        let is_mathematica = self.target == Target::Mathematica;
        let mut safe = name.to_string();
        if is_mathematica || self.target == Target::Macaulay2 {
            safe.retain(|c| c != '_');
        }
        // Mathematica's own names are capitalised words, and seven single capitals.
        let is_capitalised = safe.starts_with(|c: char| c.is_ascii_uppercase())
            && safe.bytes().all(|b| b.is_ascii_alphabetic());
        let is_reserved = reserved(self.target).split(' ').any(|word| word == safe)
            || is_mathematica && is_capitalised && (safe.len() > 1 || "CDEIKNO".contains(&safe));
        if safe == name && !is_reserved {
            return safe;
        }
        let safe = self.fresh(&if is_reserved { safe + "0" } else { safe });
        self.taken.insert(safe.clone());
        safe
    }

    /// A name that no variable has, in any spelling. The same wish gives the same name.
    pub fn fresh(&self, wish: &str) -> String {
        let mut name = wish.to_string();
        let keeps_underscores = !matches!(self.target, Target::Mathematica | Target::Macaulay2);
        let is_taken = |name: &str| {
            self.taken
                .iter()
                .any(|taken| taken == name || keeps_underscores && taken.replace('_', "") == name)
        };
        while is_taken(&name) {
            name.push('v');
        }
        name
    }
}
