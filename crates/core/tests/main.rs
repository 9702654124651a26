//! The tests are one program, since each program would compile the generic code again.

mod classic;
mod cliffs;
mod exact_answers;
mod exact_events;
mod fast_answers;
mod frozen_runs;
mod groebner;
mod questions;
mod reading;
mod released_api;
mod solutions;
