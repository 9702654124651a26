//! Writing that survives a closed pipe, where `println!` would panic.

use crate::failure::Failure;
use serde::Serialize;
use std::fmt::Display;
use std::io::{self, BufWriter, Write};

/// Writes to standard output.
pub fn text(text: impl Display) -> Result<(), Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    write!(out, "{text}")?;
    Ok(out.flush()?)
}

/// Writes one line of JSON to standard output.
pub fn json(value: &impl Serialize) -> Result<(), Failure> {
    text(serde_json::to_string(value).map_err(io::Error::from)? + "\n")
}

/// Writes a line to standard error. If that is closed, there is nobody to tell.
pub fn remark(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}
