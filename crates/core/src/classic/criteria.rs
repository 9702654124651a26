//! The reasons for which GVW and F5 discard a pair.

use super::Variant;
use super::basis::{Basis, Half};
use crate::run::event::{Cover, Event, Witness};
use proper_cover_algebra::{GroundField, Monomial};

/// The event that discards the pair just taken from the queue, if a criterion applies.
pub fn discard<F: GroundField>(pair: u32, half: &Half<F>, basis: &Basis<F>) -> Option<Event> {
    let covered = |(witness, quotient)| Event::Covered {
        pair,
        cover: Cover { witness, quotient, multiplier: basis.one },
    };
    syzygy(half, basis).map(covered).or_else(|| match basis.variant {
        Variant::Gvw => cover(half, basis).map(covered),
        Variant::F5 => rewriter(half, basis).map(|(by, quotient)| Event::Rewritten { pair, by, quotient }),
    })
}

/// A known syzygy's signature divides the pair's.
fn syzygy<F: GroundField>(half: &Half<F>, basis: &Basis<F>) -> Option<(Witness, Monomial)> {
    basis.syzygies.dividing(&half.signature).map(|(id, tau)| (Witness::Syzygy(id), tau))
}

/// GVW: a multiple of an element has the same signature and a smaller leading monomial.
///
/// The queue need not be searched: where a queued pair covers, so does the element that it is a multiple of.
fn cover<F: GroundField>(half: &Half<F>, basis: &Basis<F>) -> Option<(Witness, Monomial)> {
    basis.elements.iter().find_map(|g| {
        let tau = half.signature.over(&g.signature)?;
        let smaller = g.signature.ranking.compare(&g.polynomial.lm().times(&tau), &half.lead).is_lt();
        smaller.then_some((Witness::Element(g.id), tau))
    })
}

/// F5: a multiple of a later element has the same signature.
///
/// F5 as published also tries the smaller half. With pairs taken by increasing signature that would only
/// discard a pair sooner: the same signatures are reduced either way.
fn rewriter<F: GroundField>(half: &Half<F>, basis: &Basis<F>) -> Option<(u32, Monomial)> {
    let later = &basis.elements[half.element as usize + 1..];
    later.iter().rev().find_map(|g| Some((g.id, half.signature.over(&g.signature)?)))
}
