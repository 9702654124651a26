//! Text to system, and polynomials to text.
