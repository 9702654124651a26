//! Reducing a pair, the multipliers that it takes, and what is left of it.

use super::discard::check_multiplier;
use super::relation::{related, with_input};
use super::{Role, Scene};
use crate::prose::{Formula, math, say};
use crate::record::until;
use crate::view::View;
use num_bigint::Sign;
use proper_cover_core::event::{Event, Origin, Phase, Reducer, Signature, Source, ValueId, Witness};

/// The pair with the term in question marked, and the element that could cancel it.
fn operands(view: View, scene: Scene, pair: u32, polynomial: ValueId, reducer: &Reducer) -> Scene {
    let g = view.run.element(reducer.element).polynomial;
    let scene =
        scene.line(Role::Given, view.pair(pair), math!("= #", view.marking(polynomial, Some(&reducer.term))));
    scene.line(Role::Witness, view.element(reducer.element), math!("= #", view.polynomial(g)))
}

/// λ·P − μ·t·g.
pub(crate) fn combination(view: View, pair: u32, reducer: &Reducer, cofactor: ValueId) -> Formula {
    let narrow = view.narrowed(75);
    let (sign, mu) = narrow.signed_coefficient(cofactor);
    let ours = Formula::product([narrow.coefficient(reducer.multiplier), view.pair(pair)]);
    let theirs = Formula::product([mu, view.monomial(&reducer.quotient), view.element(reducer.element)]);
    math!(if sign == Sign::Minus { "# + #" } else { "# - #" }, ours, theirs)
}

pub(super) fn term_reduced(
    view: View,
    pair: u32,
    reducer: &Reducer,
    cofactor: ValueId,
    [before, after]: [ValueId; 2],
) -> Scene {
    let by = Formula::product([view.monomial(&reducer.quotient), view.element(reducer.element)]);
    let (name, whole) = (view.pair(pair), view.run.pair(pair));
    let is_dropped_half = reducer.term == whole.lead && reducer.element == whole.other.element;
    let sentence = match reducer.term.is_one() {
        _ if is_dropped_half => say!(
            "We [reduce] # by #, which brings back the [dropped half|semi-S-pair] of its S-pair",
            name,
            by
        ),
        true => say!("We [reduce] the scalar term of # by #, whose signature is smaller", name, by),
        false => say!(
            "We [reduce] the term in # of # by #, whose signature is smaller",
            view.monomial(&reducer.term),
            name,
            by
        ),
    };
    let sentence = sentence.then(match view.is_constant(reducer.multiplier) {
        _ if view.run.is_classic() => say!("."),
        true => say!("; its leading coefficient divides the term's, so no [multiplier] is needed."),
        false => say!(
            "; its leading coefficient does not divide the term's, so the pair takes the [multiplier] #.",
            view.narrowed(35).multiplier_value(reducer.multiplier)
        ),
    });
    let scene = operands(view, Scene::new("Reduction", sentence), pair, before, reducer);
    let note = say!(if is_dropped_half { "the whole S-pair" } else { "" });
    let scene =
        scene.noted(Role::Given, name, math!(r"\gets #", combination(view, pair, reducer, cofactor)), note);
    let (right, note) = related(view, after, |replay| {
        let [lambda, mu] = [reducer.multiplier, cofactor].map(|id| replay.scalar(id));
        let g = replay.polynomial(view.run.element(reducer.element).polynomial);
        replay.ring.combine(&lambda, replay.polynomial(before), (&mu, &reducer.quotient, &g))
    });
    scene.noted(Role::Outcome, math!(""), right, note)
}

pub(super) fn refused(view: View, pair: u32, reducer: &Reducer) -> Scene {
    let sentence = say!(
        "# could cancel the marked term of #, but only with the [multiplier] #, which $p$ divides; a [hungry] run refuses that, and the term stays.",
        view.element(reducer.element),
        view.pair(pair),
        view.narrowed(35).factored(reducer.multiplier)
    );
    let scene = operands(view, Scene::new("A reducer is refused", sentence), pair, view.in_hand(), reducer);
    let [t, lead, term] =
        [&reducer.quotient, &view.run.element(reducer.element).lead, &reducer.term].map(|m| view.monomial(m));
    let scene = scene.check(true, say!("leading monomial divides"), math!(r"# \cdot # = #", t, lead, term));
    check_multiplier(view, scene, reducer.multiplier, false)
}

pub(super) fn multiplier(view: View, id: u32, value: ValueId, origin: Origin) -> Scene {
    let (name, brief) = (view.multiplier(id), view.narrowed(35).factored(value));
    let consequence = match view.run.prime() {
        Some(_) => say!(r", which $p$ does not divide; it goes into $\Lambda$ and does no harm here."),
        None if view.trace.is_family => {
            say!(
                r"; where that is 0 the step loses information, so it is written down in the list $\Lambda$."
            )
        }
        None => {
            say!(
                r"; where that is 0 the step loses information and may let a false root in, so it is written down in the list $\Lambda$."
            )
        }
    };
    let scene = match (origin, &view.trace.events[view.step - 1]) {
        (Origin::Special { element }, _) => special(view, element, brief),
        (Origin::Cover { pair, witness }, _) => {
            let sentence = say!(
                "To match the signature of # to that of its [witness] #, the cover needed the [multiplier] #",
                view.pair(pair),
                view.witness(witness),
                brief
            );
            let scene = Scene::new("A multiplier is recorded", sentence.then(consequence));
            signatures(view, scene, pair, witness)
        }
        (Origin::Reduction { pair, element }, before) => {
            let sentence = say!(
                "Reducing # by # needed the [multiplier] #",
                view.pair(pair),
                view.element(element),
                brief
            );
            let scene = Scene::new("A multiplier is recorded", sentence.then(consequence));
            let Event::TermReduced { reducer, cofactor, .. } = before else {
                unreachable!("a multiplier follows its reduction")
            };
            scene.line(
                Role::Given,
                view.pair(pair),
                math!(r"\gets #", combination(view, pair, reducer, *cofactor)),
            )
        }
    };
    scene.line(Role::Multiplier, name, math!("= #", view.factored(value)))
}

fn special(view: View, element: u32, value: Formula) -> Scene {
    let sentence = say!(
        r"The run relied on the leading term of #, which vanishes where # does. Nothing was multiplied, but those roots of $\chi_0$ are in doubt all the same: it is a [special multiplier].",
        view.element(element),
        value
    );
    let g = view.polynomial(view.run.element(element).polynomial);
    let scene = Scene::new("A special multiplier", sentence).line(
        Role::Witness,
        view.element(element),
        math!("= #", g),
    );
    let gcd = view.run.gcds.last().expect("only a nonzero χ₀ has special multipliers").entry;
    scene.line(Role::Given, math!(r"\chi_0"), math!("= #", view.factored(gcd)))
}

/// The two signatures whose coefficients a cover's multiplier reconciles.
fn signatures(view: View, scene: Scene, pair: u32, witness: Witness) -> Scene {
    let sig = |name: Formula| math!(r"\operatorname{sig}(#)", name);
    let wide = view.narrowed(200);
    let (own, theirs) = (&view.run.pair(pair).kept.signature, super::discard::labels(view, witness).0);
    let scene = scene.line(Role::Given, sig(view.pair(pair)), math!("= #", wide.signature(own)));
    scene.line(Role::Witness, sig(view.witness(witness)), math!("= #", wide.signature(theirs)))
}

pub(super) fn zero(view: View, pair: u32, syzygy: u32, signature: &Signature) -> Scene {
    let sentence = say!(
        "Nothing is left of #, so it was a [syzygy]: its [signature] # joins [S], where it can discard later pairs.",
        view.pair(pair),
        view.signature(signature)
    );
    let scene = Scene::new("Reduced to zero", sentence).line(Role::Given, view.pair(pair), math!("= 0"));
    let left = math!(r"\operatorname{sig}(#)", view.syzygy(syzygy));
    scene.line(Role::Outcome, left, math!("= #", view.narrowed(200).signature(signature)))
}

pub(super) fn element_added(view: View, id: u32, source: Source) -> Scene {
    let (g, name) = (view.run.element(id), view.element(id));
    let signature = view.signature(&g.signature);
    let sentence = match source {
        Source::Modulus => say!(
            "The modulus joins [G] as #, with the least [signature] #, so that it pairs with every input.",
            name,
            signature
        ),
        _ if g.lead.is_one() && !view.run.is_classic() => {
            say!(
                "In a [hungry] run the [scalar] also joins G, as #: unless it pairs with the others, the power of $p$ may stay too high.",
                name
            )
        }
        Source::Input { index } => {
            let input = view.input(index);
            say!(
                "The input # joins the list [G] as #. Its [signature] is #, which stands for #: it is made of that input alone.",
                input,
                name,
                signature,
                input
            )
        }
        Source::Pair { pair } => say!(
            "No more terms of # can be [reduced|reduce], so what is left joins [G] as #, with the [signature] #.",
            view.pair(pair),
            name,
            signature
        ),
    };
    let mut scene = Scene::new("A new element", sentence);
    if let Source::Input { index } = source {
        scene = with_input(view, scene, index);
    }
    let scene =
        scene.line(Role::Outcome, name.clone(), math!("= #", view.narrowed(150).polynomial(g.polynomial)));
    scene.line(
        Role::Given,
        math!(r"\operatorname{sig}(#)", name),
        math!("= #", view.narrowed(200).signature(&g.signature)),
    )
}

pub(super) fn scalar(view: View, source: Source, scalar: ValueId, gcd: ValueId) -> Scene {
    let (name, opening) = match source {
        Source::Input { index } if view.run.prime().is_some() => {
            (view.input(index), say!("In this run the input # is a [scalar]", view.input(index)))
        }
        Source::Input { index } => (view.input(index), say!("The input # is a [scalar]", view.input(index))),
        Source::Modulus => (math!("p^e"), say!("The modulus is the first [scalar]")),
        Source::Pair { pair } => (view.pair(pair), say!("What is left of # is a [scalar]", view.pair(pair))),
    };
    let (running, brief) = (super::outcome::running_gcd(view), view.narrowed(40).factored(gcd));
    let earlier = until(&view.run.gcds, view.step - 1).last().map(|earlier| earlier.entry);
    let degree = |id| view.trace.degree(id);
    let sentence = opening.then(match earlier {
        None if view.run.phase == Phase::FirstRun => {
            say!(r", the first found. The gcd of all such is called the [pre-eliminant] $\chi_0$, which thus starts as #.", brief)
        }
        None => say!(", so the run's gcd $d$ starts as #.", brief),
        Some(earlier) if degree(earlier) == degree(gcd) => {
            say!(", but a multiple of #, which stays #.", running, brief)
        }
        Some(_) => say!(", and its gcd with # cuts that down to #.", running, brief),
    });
    let mut scene = Scene::new("A scalar", sentence);
    let (mut right, mut note) = (math!("= #", view.expanded(scalar)), say!(""));
    if let Source::Input { index } = source {
        scene = with_input(view, scene, index);
        let input = &view.trace.system.polynomials[index as usize];
        (right, note) = related(view, scalar, |replay| replay.ring.numerator(input, true));
        if *input.denominator() != 1.into() {
            (right, note) = (math!(r"\sim #", view.expanded(scalar)), say!("up to a constant"));
        }
    }
    if scene.lines.is_empty() {
        scene = scene.noted(Role::Given, name.clone(), right, note);
    }
    let right = match earlier {
        None => math!("= #", view.factored(gcd)),
        Some(_) => math!(r"\gets \gcd(#, #) = #", running, name, view.factored(gcd)),
    };
    scene.line(Role::Outcome, running, right)
}
