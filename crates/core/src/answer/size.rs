//! How much it takes to write a basis down.

use crate::answer::Answer;
use proper_cover_algebra::Polynomial;
use serde::Serialize;

/// Of polynomials multiplied out, with their denominators cleared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Size {
    /// How many there are.
    #[cfg_attr(feature = "typescript", ts(type = "number"))]
    pub polynomials: u64,
    /// Of all of them together.
    #[cfg_attr(feature = "typescript", ts(type = "number"))]
    pub terms: u64,
    /// Of all the coefficients together.
    #[cfg_attr(feature = "typescript", ts(type = "number"))]
    pub bits: u64,
    /// Of the longest coefficient.
    #[cfg_attr(feature = "typescript", ts(type = "number"))]
    pub largest_bits: u64,
}

impl Size {
    /// That of these polynomials.
    pub fn of<'a>(polynomials: impl IntoIterator<Item = &'a Polynomial>) -> Self {
        let mut size = Self::default();
        for polynomial in polynomials {
            size.polynomials += 1;
            for (_, coefficient) in polynomial.terms() {
                size.terms += 1;
                size.bits += coefficient.bits();
                size.largest_bits = size.largest_bits.max(coefficient.bits());
            }
        }
        size
    }

    /// The moduli with their bases, or the 1 that stands for no solution. `None` when there is no eliminant.
    pub fn of_proper_basis(answer: &Answer) -> Option<Self> {
        match &answer.components[..] {
            _ if answer.eliminant.is_zero() => None,
            [] => Some(Self::of([&answer.eliminant])),
            components => Some(Self::of(components.iter().flat_map(|c| c.basis.iter().chain([&c.modulus])))),
        }
    }
}
