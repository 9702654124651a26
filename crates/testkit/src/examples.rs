//! The systems of the page's menu.

use super::random::system;
use proper_cover_core::{Order, System};
use proper_cover_examples::Example;

/// Those of the group `lecture` or `paper`, with their ids, in grevlex.
pub fn examples(group: &str) -> Vec<(String, System)> {
    let all = proper_cover_examples::examples();
    let read = |e: &Example| {
        system(&e.polynomials.join(", "), &e.variables.join(","), e.characteristic, Order::Grevlex)
    };
    all.iter()
        .filter(|example| example.group == group)
        .map(|example| (example.id.clone(), read(example)))
        .collect()
}

pub fn example(id: &str) -> System {
    ["lecture", "paper"].into_iter().flat_map(examples).find(|example| example.0 == id).expect(id).1
}
