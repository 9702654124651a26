//! What the story's tests share.

use proper_cover_core::{Algorithm, Budget, SecondPass, System, watch};
use proper_cover_story::{Caps, Trace};

pub fn recorded(system: &System, algorithm: Algorithm) -> Trace {
    let mut trace = Trace::new(system, watch(system, algorithm, SecondPass::Auto));
    trace.extend(Caps::default(), &Budget::unlimited(), |_| true).unwrap();
    trace
}
