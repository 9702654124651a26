//! Why a discard is safe (Lemma 4.3).
//!
//! The pair P and τ·h have signatures c·m·Eᵢ and c′·m·Eᵢ. With λ·c = μ·c′, the recipe of D = λ·P − μ·τ·h has lost that
//! term, so D has a smaller signature, and all of those are dealt with. Thus λ·P = μ·τ·h + D holds nothing new.

use super::Explanation;
use super::recipe::{in_which_order, signature_monomial, with_combination};
use crate::exact::{Member, Pen, Replay, Ring};
use crate::prose::{Formula, math, say};
use crate::scene::{Role, Scene};
use crate::view::View;
use num_bigint::Sign;
use proper_cover_algebra::{Budget, Monomial, Stopped};
use proper_cover_core::event::{Event, Phase};

pub(super) struct Discard<'a> {
    pub pair: u32,
    witness: Member,
    tau: &'a Monomial,
    /// A hungry run turned it down.
    pub refused: bool,
}

impl<'a> Discard<'a> {
    pub fn at(view: View<'a>) -> Option<Self> {
        let (pair, witness, tau) = match view.event() {
            Event::Covered { pair, cover } | Event::CoverRefused { pair, cover } => {
                (*pair, cover.witness, &cover.quotient)
            }
            Event::Rewritten { pair, by, quotient } => (*pair, Member::Element(*by), quotient),
            _ => return None,
        };
        Some(Self { pair, witness, tau, refused: matches!(view.event(), Event::CoverRefused { .. }) })
    }
}

pub(super) fn explain(view: View, discard: Discard, budget: &Budget) -> Result<Explanation, Stopped> {
    let Discard { pair, witness, tau, refused } = discard;
    let (mut replay, pen) = (Replay::new(view, budget), Pen::of(view));
    let (own_scale, own) = replay.recipe(Member::Pair(pair), view.step)?;
    let (their_scale, theirs) = replay.recipe(witness, view.step)?;
    let theirs = replay.times(&Ring::constant(1), tau, &theirs)?;
    let (name, other) = (view.pair(pair), view.witness(witness));
    let multiple = Formula::product([pen.monomial(tau), other.clone()]);
    let shared = view.signature_monomial(&view.run.pair(pair).kept.signature);

    let sentence = say!(
        &format!(
            "Here are the [recipes|recipe] of # and of {}the [witness], #. Both lead at #, since # stands for the last input used{}.",
            if tau.is_one() { "" } else { "a multiple of " },
            in_which_order(view)
        ),
        name,
        multiple,
        shared,
        Formula::indexed(r"\mathbf{E}", view.run.pair(pair).kept.signature.position)
    );
    let scaled = |scale, name: &Formula| Formula::product([pen.scalar(scale), name.clone()]);
    let same = Scene::new("The same signature monomial", sentence);
    let same = with_combination(view, same, Role::Given, scaled(&own_scale, &name), &own);
    let same = with_combination(view, same, Role::Witness, scaled(&their_scale, &multiple), &theirs);

    let [c, theirs_c] =
        [&own, &theirs].map(|row| row.last().expect("a signature is not zero").1.lc().clone());
    let [lambda, mu] = replay.ring.least_multipliers(&c, &theirs_c)?;
    let difference = replay.combine(&lambda, own, (&mu, &replay.one(), &theirs))?;
    let factors = [replay.ring.product(&lambda, &own_scale)?, replay.ring.product(&mu, &their_scale)?];
    let is_sum = factors[1].lead().sign() == Sign::Minus;
    let sentence = match lambda.is_unit() {
        true if is_sum => say!(
            "The underlined terms have opposite signs. Adding cancels them, so the result $D$ has a smaller [signature]."
        ),
        true => {
            say!("Subtracting cancels the underlined terms, so the result $D$ has a smaller [signature].")
        }
        false => say!(
            "The underlined terms differ in their coefficients. To cancel them without dividing, # must be multiplied by #: that is the cover's [multiplier]. The result $D$ then has a smaller [signature].",
            name,
            pen.scalar(&lambda)
        ),
    };
    let subtraction = math!("= #", pen.difference(&factors, name.clone(), tau, other.clone()));
    let drop = Scene::new(if is_sum { "Add" } else { "Subtract" }, sentence).line(
        Role::Given,
        math!("D"),
        subtraction,
    );
    let mut drop = with_combination(view, drop, Role::Outcome, math!(""), &difference);
    if let Some(lower) = signature_monomial(pen, &difference) {
        drop = drop.check(true, say!("the signature has dropped"), math!(r"# \prec #", lower, shared));
    }

    let taken = Formula::product([pen.scalar(&factors[0]).as_factor(), name.clone()]);
    let old_news = say!(
        "Pairs are taken in increasing order of signature, so whatever $D$ could give is already dealt with. "
    );
    let verdict = match witness {
        Member::Syzygy(_) => {
            say!("And # multiplies out to 0, so # is just $D$: old news.", other, taken)
        }
        _ if matches!(view.event(), Event::Rewritten { .. }) => say!(
            "So # differs from a multiple of # only by old news. One polynomial for each signature is enough, and F5 keeps that of the newest element.",
            name,
            other
        ),
        _ => say!(
            "So # is a multiple of # plus old news. And # leads with #, below the pair's #: reducing the pair could only get to where the witness already is.",
            taken,
            multiple,
            multiple,
            pen.monomial(theirs.value.lm()),
            pen.monomial(&view.run.pair(pair).lead)
        ),
    };
    let mut passages = vec![same, drop, Scene::new("Nothing new", old_news.then(verdict))];
    let vanishes = pen.scalar(&lambda);
    match view.run.prime() {
        Some(p) if refused => passages.push(Scene::new(
            "But not here",
            say!(
                "All this is about #, not about # itself. The multiplier # is 0 at the roots of $p = #$, the very values on trial, so there it says nothing of #. The [hungry] run must reduce the pair.",
                taken,
                name,
                vanishes,
                view.expanded(p),
                name
            ),
        )),
        _ if lambda.is_unit() => {}
        Some(_) => passages.push(Scene::new(
            "The multiplier is harmless",
            say!("$p$ does not divide #, so modulo a power of $p$ it can be divided out again.", vanishes),
        )),
        None => passages.push(Scene::new(
            "The price",
            say!(
                "This accounts for #, and so for # only where # is not 0. At its roots the pair might have said more",
                taken,
                name,
                vanishes
            )
            .then(say!(match view.run.phase {
                Phase::SecondPass => ". That does no harm in the second pass, which needs only some multiple of the [eliminant].",
                _ => r", which is why the [multiplier] is written down in $\Lambda$.",
            })),
        )),
    }
    let title = if refused {
        say!("Why # may not be discarded", name)
    } else {
        say!("Why it is safe to discard #", name)
    };
    Ok(Explanation::new(title, passages))
}
