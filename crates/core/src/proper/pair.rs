//! Labelled pairs, S-pairs and semi-S-pairs (Definition 2.3).
//!
//! Only the half of larger signature is queued. The other has a smaller signature and the same leading term, so it is
//! a legal reducer of the first: reducing brings back the S-polynomial, or something better.

use super::policy::Policy;
use super::signature::Signature;
use crate::run::event;
use crate::run::journal::{Audience, Journal, Named, Value};
use crate::run::{Pairing, Side};
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{GroundField, Grouped, Monomial, PolyOverScalars, Scalar};

/// A member of G: a nonzero polynomial with its signature. The cofactors behind that are never needed.
#[derive(Clone)]
pub struct Element<F: GroundField> {
    pub id: u32,
    pub signature: Signature<F>,
    pub polynomial: Named<PolyOverScalars<F>>,
    /// The power of p in the leading coefficient.
    pub power: u32,
}

/// λ·t·g, one half of an S-pair. The half with the larger signature is the semi-S-pair.
#[derive(Clone)]
pub struct Half<F: GroundField> {
    pub element: u32,
    g: Named<PolyOverScalars<F>>,
    lambda: Multiplier<F>,
    t: Monomial,
    pub signature: Signature<F>,
    /// The leading monomial, which both halves share.
    pub lead: Monomial,
}

/// The λ of a half.
#[derive(Clone)]
enum Multiplier<F: GroundField> {
    Known(Named<Scalar<F>>),
    /// It takes a gcd with this element's leading coefficient. Most pairs are covered, so if nobody looks, that waits.
    Against(Named<PolyOverScalars<F>>),
}

impl<F: GroundField> Half<F> {
    pub fn to_event(&self) -> event::Half {
        let (Multiplier::Known(Named { id: coefficient, .. })
        | Multiplier::Against(Named { id: coefficient, .. })) = self.lambda;
        let monomial = self.t.clone();
        event::Half { element: self.element, coefficient, monomial, signature: self.signature.to_event() }
    }
}

/// The S-pair of two elements.
pub struct SPair<F: GroundField> {
    /// The one with the larger signature first.
    pub halves: [Half<F>; 2],
    /// Whether the signatures have the same monomial, so that neither half is a semi-S-pair.
    pub tied: bool,
}

/// Both halves lead with lcm(lc f, lc g)·lcm(lm f, lm g).
pub fn s_pair<F: GroundField>(
    [f, g]: [&Element<F>; 2],
    journal: &mut Journal,
    budget: &Budget,
) -> Result<SPair<F>, Stopped> {
    let Pairing { lead, sides: [of_f, of_g], larger, syzygy } =
        Pairing::of([f, g].map(|own| (&own.signature.lead, own.polynomial.lm())));
    [&of_f, &of_g].iter().try_for_each(|side| budget.admit(side.signature.monomial.exponents()))?;
    let (lambda_f, lambda_g) = match journal.audience {
        Audience::Nobody => (None, None),
        _ => Some(f.polynomial.lc().least_multipliers(g.polynomial.lc(), budget)?).unzip(),
    };
    let halves = [(f, g, lambda_f, of_f), (g, f, lambda_g, of_g)].map(
        |(own, other, lambda, Side { t, signature })| {
            let power = f.power.max(g.power) - own.power;
            let (signature, lambda) = match lambda {
                Some(lambda) => (
                    own.signature.times(&lambda, power, &t, journal),
                    Multiplier::Known(journal.name(lambda)),
                ),
                None => {
                    let unwatched = Signature {
                        lead: signature,
                        power: own.signature.power + power,
                        coefficient: own.signature.coefficient.clone(),
                    };
                    (unwatched, Multiplier::Against(other.polynomial.clone()))
                }
            };
            Half { element: own.id, g: own.polynomial.clone(), lambda, t, signature, lead: lead.clone() }
        },
    );
    Ok(SPair { halves: Pairing::ranked(larger, halves), tied: syzygy.is_none() })
}

/// A semi-S-pair that has left the queue. Most are covered, and so are never multiplied out.
pub struct Selected<F: GroundField> {
    pub id: u32,
    pub half: Half<F>,
    pub policy: Policy<F>,
}

impl<F: GroundField> Selected<F> {
    pub fn polynomial(&self, budget: &Budget) -> Result<PolyOverScalars<F>, Stopped> {
        let Half { g, t, .. } = &self.half;
        let multiple = match &self.half.lambda {
            Multiplier::Known(lambda) => g.times(lambda, t, budget)?,
            Multiplier::Against(other) => {
                g.times(&g.lc().least_multipliers(other.lc(), budget)?.0, t, budget)?
            }
        };
        self.policy.tidy(multiple, budget)
    }
}

impl<F: GroundField> Value for Selected<F> {
    fn grouped(&self, _variables: usize) -> Grouped {
        Budget::without_limit(|budget| self.polynomial(budget)).grouped()
    }

    fn words(&self) -> u64 {
        32
    }
}
