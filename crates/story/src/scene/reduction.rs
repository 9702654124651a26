//! Reducing a pair, the multipliers that it takes, and what is left of it.

use super::discard::check_multiplier;
use super::{Role, Scene};
use crate::prose::{Formula, Prose, math, say};
use crate::record::until;
use crate::view::View;
use num_bigint::Sign;
use proper_cover_core::event::{Event, Origin, Phase, Reducer, Signature, Source, ValueId, Witness};

/// What ∼ allows for.
pub(super) fn up_to(view: View) -> Prose {
    match view.run.phase {
        Phase::Refinement { modulus, .. } => {
            say!("up to a constant, modulo #", view.narrowed(25).factored(modulus))
        }
        _ => say!("up to a constant"),
    }
}

/// The pair with the term in question marked, and the element that could cancel it.
fn operands(view: View, scene: Scene, pair: u32, polynomial: ValueId, reducer: &Reducer) -> Scene {
    let g = view.run.element(reducer.element).polynomial;
    let scene =
        scene.line(Role::Given, view.pair(pair), math!("= #", view.marking(polynomial, Some(&reducer.term))));
    scene.line(Role::Witness, view.element(reducer.element), math!("= #", view.polynomial(g)))
}

/// λ·P − μ·t·g.
fn combination(view: View, pair: u32, reducer: &Reducer, cofactor: ValueId) -> Formula {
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
    let sentence = match reducer.term.is_one() {
        true => {
            say!("We [reduce] the scalar term of # by #, whose signature is smaller", view.pair(pair), by)
        }
        false => say!(
            "We [reduce] the term in # of # by #, whose signature is smaller",
            view.monomial(&reducer.term),
            view.pair(pair),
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
    let scene = scene.line(
        Role::Given,
        view.pair(pair),
        math!(r"\gets #", combination(view, pair, reducer, cofactor)),
    );
    scene.noted(Role::Outcome, math!(""), math!(r"\sim #", view.polynomial(after)), up_to(view))
}

pub(super) fn refused(view: View, pair: u32, reducer: &Reducer) -> Scene {
    let sentence = say!(
        "# could cancel the marked term of #, but only with the [multiplier] #, which $p$ divides; a [hungry] run refuses that, and the term stays.",
        view.element(reducer.element),
        view.pair(pair),
        view.narrowed(35).factored(reducer.multiplier)
    );
    let latest = view.trace.events[..view.step].iter().rev().find_map(|event| match *event {
        Event::TermReduced { after: polynomial, .. } | Event::PairSelected { polynomial, .. } => {
            Some(polynomial)
        }
        _ => None,
    });
    let polynomial = latest.expect("a pair is selected before it is reduced");
    let scene = operands(view, Scene::new("A reducer is refused", sentence), pair, polynomial, reducer);
    let [t, lead, term] =
        [&reducer.quotient, &view.run.element(reducer.element).lead, &reducer.term].map(|m| view.monomial(m));
    let scene = scene.check(true, say!("leading monomial divides"), math!(r"# \cdot # = #", t, lead, term));
    check_multiplier(view, scene, reducer.multiplier, false)
}

pub(super) fn multiplier(view: View, id: u32, value: ValueId, origin: Origin) -> Scene {
    let (name, brief) = (view.multiplier(id), view.narrowed(35).factored(value));
    let consequence = match view.run.prime() {
        Some(_) => say!(r", which $p$ does not divide; it goes into $\Lambda$ and does no harm here."),
        None => {
            say!(r"; it goes into $\Lambda$, since its factors are [suspect] if they turn up in $\chi_0$.")
        }
    };
    let scene = match (origin, &view.trace.events[view.step - 1]) {
        (Origin::Special { element }, _) => special(view, element, brief),
        (Origin::Cover { pair, witness }, _) => {
            let sentence = say!(
                "The cover of # by # needed the [multiplier] #",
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
        r"The leading coefficient of # shares # with $\chi_0$, so that leading term vanishes at a root; this [special multiplier] goes into $\Lambda$.",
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
        "Nothing is left of #, so it was a [syzygy]: its [signature] # joins S, where it can discard later pairs.",
        view.pair(pair),
        view.signature(signature)
    );
    let scene = Scene::new("Reduced to zero", sentence).line(Role::Given, view.pair(pair), math!("= 0"));
    scene.line(Role::Outcome, view.syzygy(syzygy), math!("= #", view.narrowed(200).signature(signature)))
}

pub(super) fn element_added(view: View, id: u32, source: Source) -> Scene {
    let (g, name) = (view.run.element(id), view.element(id));
    let signature = view.signature(&g.signature);
    let sentence = match source {
        Source::Modulus => say!(
            "The modulus joins G as #, with the least [signature] #, so that it pairs with every input.",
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
            say!("The input # joins G as #, with the [signature] #.", view.input(index), name, signature)
        }
        Source::Pair { pair } => say!(
            "No more terms of # can be [reduced|reduce], so what is left joins G as #, with the [signature] #.",
            view.pair(pair),
            name,
            signature
        ),
    };
    let scene = Scene::new("A new element", sentence).line(
        Role::Outcome,
        name.clone(),
        math!("= #", view.narrowed(150).polynomial(g.polynomial)),
    );
    scene.line(
        Role::Given,
        math!(r"\operatorname{sig}(#)", name),
        math!("= #", view.narrowed(200).signature(&g.signature)),
    )
}

pub(super) fn scalar(view: View, source: Source, scalar: ValueId, gcd: ValueId) -> Scene {
    let (name, opening) = match source {
        Source::Input { index } => (view.input(index), say!("The input # is a [scalar]", view.input(index))),
        Source::Modulus => (math!("p^e"), say!("The modulus is the first [scalar]")),
        Source::Pair { pair } => (view.pair(pair), say!("What is left of # is a [scalar]", view.pair(pair))),
    };
    let (running, brief) = (super::outcome::running_gcd(view), view.narrowed(40).factored(gcd));
    let earlier = until(&view.run.gcds, view.step - 1).last().map(|earlier| earlier.entry);
    let degree = |id| view.trace.degree(id);
    let sentence = opening.then(match earlier {
        None if view.run.phase == Phase::FirstRun => {
            say!(r", the first found: the [pre-eliminant] $\chi_0$ starts as #.", brief)
        }
        None => say!(", so the run's gcd $d$ starts as #.", brief),
        Some(earlier) if degree(earlier) == degree(gcd) => {
            say!(", but a multiple of #, which stays #.", running, brief)
        }
        Some(_) => say!(", and its gcd with # cuts that down to #.", running, brief),
    });
    let scene = Scene::new("A scalar", sentence).line(
        Role::Given,
        name.clone(),
        math!(r"\sim #", view.expanded(scalar)),
    );
    let right = match earlier {
        None => math!("= #", view.factored(gcd)),
        Some(_) => math!(r"\gets \gcd(#, #) = #", running, name, view.factored(gcd)),
    };
    scene.line(Role::Outcome, running, right)
}
