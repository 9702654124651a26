//! A run as people follow it: the state at each step, and a sentence for it.

pub mod roots;
