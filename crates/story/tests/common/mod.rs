//! What the story's tests share.

use proper_cover_core::{Algorithm, Budget, SecondPass, System, watch};
use proper_cover_story::{Caps, Trace};

#[derive(Clone, Copy)]
pub enum Run {
    Proper(SecondPass),
    Family,
    Gvw,
    F5,
}

pub fn first_steps(system: &System, run: Run, events: usize) -> Trace {
    let of = |algorithm, second_pass| Trace::new(system, watch(system, algorithm, second_pass));
    let mut trace = match run {
        Run::Proper(second_pass) => of(Algorithm::ProperCover, second_pass),
        Run::Family => Trace::of_family(system),
        Run::Gvw => of(Algorithm::Gvw, SecondPass::Off),
        Run::F5 => of(Algorithm::F5, SecondPass::Off),
    };
    trace.extend(Caps { events, ..Caps::default() }, &Budget::unlimited(), |_| true).unwrap();
    trace
}

pub fn recorded(system: &System, algorithm: Algorithm) -> Trace {
    let mut trace = Trace::new(system, watch(system, algorithm, SecondPass::Auto));
    trace.extend(Caps::default(), &Budget::unlimited(), |_| true).unwrap();
    trace
}
