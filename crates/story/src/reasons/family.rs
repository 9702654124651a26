//! A family at the roots of one suspect: why the first run cannot speak for them, and what holds there.

use super::value::Root;
use crate::family::{generic_basis, verdicts};
use crate::prose::{Formula, math, say};
use crate::scene::{Line, Role, Scene, finding};
use proper_cover_algebra::Stopped;
use proper_cover_core::event::{Ruling, ValueId};

/// How many elements show that a leading term vanishes.
const MOST_BLAMED: usize = 3;

pub(super) fn passages(root: &Root, atom: usize) -> Result<Vec<Scene>, Stopped> {
    let (inputs, _) = root.inputs()?;
    let mut passages = vec![inputs];
    match root.view.run.gcds.last() {
        Some(gcd) => passages.push(scalar(root, gcd.entry)?),
        None => passages.extend([leading_terms(root)?, generic(root)?]),
    }
    passages.push(verdict(root, atom));
    Ok(passages)
}

fn scalar(root: &Root, gcd: ValueId) -> Result<Scene, Stopped> {
    let sentence = say!(
        r"The first run found the equation $\chi_0 = 0$, which rules out every value but its roots. Where # it reads $0 = 0$, so it rules nothing out.",
        root.equation
    );
    root.line(Scene::new("Why it is suspect", sentence), math!(r"\chi_0"), &root.replay.polynomial(gcd))
}

fn leading_terms(root: &Root) -> Result<Scene, Stopped> {
    let sentence = say!(
        "The first run built its pairs and its reductions on leading terms. Where # some are gone, so what it found need not hold there.",
        root.equation
    );
    let mut scene = Scene::new("Why it is suspect", sentence);
    for (id, g) in (0..).zip(&root.view.run.elements) {
        if scene.lines.len() < MOST_BLAMED && root.loses_lead(g.entry.polynomial)? {
            scene = root.element(scene, id)?;
        }
    }
    Ok(scene)
}

fn generic(root: &Root) -> Result<Scene, Stopped> {
    let (basis, outcome) = generic_basis(root.view).expect("the generic basis comes before the suspects");
    let (mut scene, mut is_pole) = (Scene::new("The generic basis", say!("")), false);
    for (index, &b) in (1..).zip(basis) {
        let is_first_pole = !is_pole && root.loses_lead(b)?;
        is_pole |= is_first_pole;
        if is_first_pole || scene.lines.len() < root.view.room / 12 {
            scene = root.line(scene, Formula::indexed("b", index), &root.replay.polynomial(b))?;
        }
    }
    scene.sentence = match is_pole {
        true => say!("The [generic basis] loses a leading term too, so it cannot serve for this value."),
        false => say!(&format!(
            "The [generic basis] keeps its leading terms, and gives {}. But the inputs may allow more at this value.",
            outcome.summary
        )),
    };
    Ok(scene)
}

fn verdict(root: &Root, atom: usize) -> Scene {
    let view = root.view;
    let Some(verdict) = verdicts(view).find(|verdict| view.trace.exponent(verdict.prime, atom) > 0) else {
        return Scene::new(
            "Suspect",
            say!("A [hungry] run will start afresh with this value put in, and find what holds there."),
        );
    };
    let title = if verdict.ruling == Ruling::Ordinary { "Ordinary" } else { "Special" };
    let mut sentence = say!("Where #", root.equation).then(finding(verdict.ruling, verdict.outcome));
    if !verdict.basis.is_empty() {
        sentence = sentence.then(say!(" Its hungry run found this basis."));
    }
    Scene::new(title, sentence).listing(view, verdict.basis, |index, &c| Line {
        left: Formula::indexed("c", index + 1),
        right: math!("= #", view.polynomial(c)),
        note: say!(""),
        role: Role::Outcome,
    })
}
