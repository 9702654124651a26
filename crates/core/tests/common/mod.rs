//! An oracle and a source of systems for the property tests.

// Each test program uses its own part of this.
#![allow(dead_code)]

pub mod examples;
pub mod judge;
pub mod plain;
pub mod random;
