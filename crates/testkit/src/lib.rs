//! An oracle and sources of systems for the tests.

pub mod examples;
pub mod frozen;
pub mod judge;
pub mod plain;
pub mod random;
