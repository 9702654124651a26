//! The tests are one program, since each program would compile the generic code again.

mod export;
mod frozen_json;
mod further;
mod limits;
mod program;
mod solve;
mod trace;
mod uses;
