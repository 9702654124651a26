//! The systems of the page's menu, and the paper's times for its own. The page reads the same two files.

use serde::Deserialize;
use std::collections::BTreeMap;

#[derive(Deserialize)]
pub struct Example {
    pub id: String,
    /// The part of the menu that lists it, such as `lecture` or `paper`.
    pub group: String,
    pub title: String,
    /// Greatest first.
    pub variables: Vec<String>,
    pub characteristic: u32,
    pub polynomials: Vec<String>,
}

/// A row of the paper's table.
#[derive(Deserialize)]
pub struct Published {
    /// That of its example.
    pub id: String,
    /// For each order, the seconds of Proper-Cover, GVW and F5.
    #[serde(flatten)]
    pub times: BTreeMap<String, [String; 3]>,
}

pub fn examples() -> Vec<Example> {
    serde_json::from_str(include_str!("../data/examples.json")).expect("the examples are JSON")
}

pub fn published_times() -> Vec<Published> {
    serde_json::from_str(include_str!("../data/published-times.json")).expect("the published times are JSON")
}
