//! The systems whose runs and answers are frozen: the released lecture examples, and small traps on which a
//! plausible implementation goes wrong. They are a copy, so that the menu can change.

use serde::Deserialize;

#[derive(Deserialize)]
pub struct Frozen {
    pub id: String,
    pub variables: Vec<String>,
    pub characteristic: u32,
    pub polynomials: Vec<String>,
}

pub fn frozen_systems() -> Vec<Frozen> {
    serde_json::from_str(include_str!("../data/frozen.json")).unwrap()
}

/// A short text as it is, and a long one as its length and its 64-bit FNV-1a hash.
pub fn digest(text: &str, longest: usize) -> String {
    if text.len() <= longest {
        return text.to_owned();
    }
    let hash =
        text.bytes().fold(0xcbf2_9ce4_8422_2325_u64, |h, b| (h ^ u64::from(b)).wrapping_mul(0x100_0000_01b3));
    format!("#{}:{hash:016x}", text.len())
}
