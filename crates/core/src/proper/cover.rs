//! The proper and the hungry cover (Definition 2.7).
//!
//! Let the pair f have the signature c·m·Eᵢ, and τ·h the signature c′·m·Eᵢ. With L = lcm(c, c′), the difference
//! (L/c)·f − (L/c′)·τ·h has a smaller signature. Pairs are taken in increasing order, so G reduces that difference to
//! zero already (Lemma 4.2). Thus (L/c)·f adds nothing to τ·h, which is zero or has a smaller leading monomial, and f
//! can go at the price of the multiplier L/c (Lemma 4.3).

use super::basis::Basis;
use super::pair::Selected;
use super::signature::Signature;
use crate::run::event::Witness;
use proper_cover_algebra::{GroundField, Monomial};

/// A witness h with τ·lm(sig h) = lm(sig pair), where h is a syzygy or τ·lm(h) is below the pair's lm.
pub struct Cover<'a, F: GroundField> {
    pub witness: Witness,
    pub tau: Monomial,
    pub signature: &'a Signature<F>,
}

pub enum Coverage<'a, F: GroundField> {
    Covered(Cover<'a, F>),
    /// There are covers, but p divides the multiplier of each. This one comes nearest.
    Refused(Cover<'a, F>),
    Uncovered,
}

/// Looks in S, then SP, then G. A queued λ·t·g covers only what g covers too, so after G it would never be
/// the witness. The order decides who is named, never whether the pair is discarded.
pub fn find_cover<'a, F: GroundField>(pair: &'a Selected<F>, basis: &'a Basis<F>) -> Coverage<'a, F> {
    let Signature { lead: signature, power, .. } = &pair.half.signature;
    let syzygies =
        basis.syzygies.needed.iter().map(|(id, signature)| (Witness::Syzygy(*id), signature, None));
    let elements =
        basis.elements.iter().map(|g| (Witness::Element(g.id), &g.signature, Some(g.polynomial.lm())));
    let queued =
        basis.queue.sharing(signature).map(|(id, h)| (Witness::Pair(id), &h.signature, Some(&h.lead)));

    let mut refused: Option<Cover<F>> = None;
    for (witness, theirs, lm) in syzygies.chain(queued).chain(elements) {
        let Some(tau) = signature.over(&theirs.lead) else { continue };
        if lm.is_some_and(|lm| signature.ranking.compare(&lm.times(&tau), &pair.half.lead).is_ge()) {
            continue;
        }
        let cover = Cover { witness, tau, signature: theirs };
        if theirs.power <= *power {
            return Coverage::Covered(cover);
        }
        // A signature that is zero modulo pᵉ would turn up for every pair, and says nothing.
        if !pair.policy.vanishes(theirs.power)
            && refused.as_ref().is_none_or(|r| theirs.power < r.signature.power)
        {
            refused = Some(cover);
        }
    }
    refused.map_or(Coverage::Uncovered, Coverage::Refused)
}
