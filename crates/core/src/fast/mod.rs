//! The multi-modular engine.
