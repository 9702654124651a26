//! Text to system.
//!
//! A text passes through `plain` (Unicode, LaTeX, comments), `lexer`, `numbering` and `brackets` (tokens),
//! `lines` and `script` (statements), `generators` (which of them are the system), `names` (which words are
//! variables) and `expression` (the polynomials). `reader` calls them in turn.

mod brackets;
mod context;
mod cursor;
mod decode;
mod definitions;
mod doubts;
mod expansion;
mod expression;
mod field;
mod generators;
mod header;
mod lexer;
pub mod limits;
mod lines;
mod names;
mod numbering;
mod plain;
mod reader;
mod refusals;
mod remark;
mod ring;
mod script;
mod solver;
mod token;
mod word;

pub use decode::decode;
pub use remark::{Note, Place, ReadError};

use crate::roles::Roles;
use crate::system::System;
use context::Context;
use proper_cover_algebra::{Order, Polynomial};

/// What the caller has decided. Each choice made here wins over what the text states.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields = nullable))]
#[serde(default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Greatest first; the last is the parameter. The text may use no others.
    pub variables: Option<Vec<String>>,
    /// 0 for Q, or a prime.
    pub characteristic: Option<u32>,
    /// The monomial order on the main variables.
    pub order: Option<Order>,
    /// The variables that are parameters of a family. They are moved to the end. An empty list says that none is.
    pub parameters: Option<Vec<String>>,
    /// The variables to eliminate. An empty list says that none is.
    pub eliminate: Option<Vec<String>>,
}

impl ReadOptions {
    /// The three choices of a ring at once. `None` leaves one to the text.
    pub fn new(variables: Option<Vec<String>>, characteristic: Option<u32>, order: Option<Order>) -> Self {
        Self { variables, characteristic, order, ..Self::default() }
    }
}

/// A text, understood.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The system that the text states.
    pub system: System,
    /// Doubtful readings, which the user should see.
    pub notes: Vec<Note>,
    /// What the text itself says of its ring, whether or not the options overrode it.
    pub stated: ReadOptions,
    /// Which variables are parameters, to be eliminated, or helpers.
    pub roles: Roles,
    /// The stretches that the system does not draw on, in order: comments, prose, output and other statements.
    pub skipped: Vec<Place>,
}

/// Reads a polynomial system as people type it, or paste it from a paper or another algebra system.
///
/// ```
/// use proper_cover_syntax::{ReadOptions, read};
///
/// let system = read("x^2 + y^2 = 4, x*y = 1", &ReadOptions::default())?.system;
/// assert_eq!(system.variables, ["x", "y"]);
/// assert_eq!(system.polynomials.len(), 2);
/// # Ok::<(), proper_cover_syntax::ReadError>(())
/// ```
pub fn read(text: &str, options: &ReadOptions) -> Result<Reading, ReadError> {
    reader::read(Context::new(text), options).map_err(|fault| fault.locate(text))
}

/// Reads one polynomial in a system's ring.
pub fn read_polynomial(text: &str, system: &System) -> Result<(Polynomial, Vec<Note>), ReadError> {
    let options = ReadOptions::new(Some(system.variables.clone()), Some(system.characteristic), None);
    let mut context = Context::new(text);
    context.is_system = false;
    let mut reading = reader::read(context, &options).map_err(|fault| fault.locate(text))?;
    match (reading.system.polynomials.pop(), reading.system.polynomials.is_empty()) {
        (Some(polynomial), true) => Ok((polynomial, reading.notes)),
        _ => Err(remark::Fault::new("This is more than one polynomial.", "Give one at a time.").locate(text)),
    }
}
