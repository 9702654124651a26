//! The inputs and the blamed steps of the first run, at the roots of one factor of the bar.
//!
//! Putting in a root of p is reducing the coefficients modulo p, which needs no irrational number.

use super::Explanation;
use crate::bar::{Case, Standing, atoms, cases};
use crate::exact::{Int, Member, Pen, Poly, Replay};
use crate::prose::{Formula, Prose, math, say};
use crate::record::until;
use crate::scene::{Role, Scene, combination};
use crate::view::View;
use proper_cover_algebra::{Budget, Rationals, Stopped};
use proper_cover_core::event::{Event, Origin, ValueId};

fn prime(view: View, atom: usize) -> Int {
    Int::new(Rationals, view.trace.primes.integers(atom))
}

pub(super) fn label(view: View, atom: usize) -> Prose {
    let pen = Pen { room: 16, ..Pen::of(view) };
    match pen.root_equation(&prime(view, atom)) {
        long if long.text.contains('…') => {
            say!("Put in a root of degree #", view.trace.primes.degree(atom))
        }
        equation => say!("Put in #", equation),
    }
}

pub(super) struct Root<'a> {
    /// In the first run.
    pub view: View<'a>,
    pub replay: Replay<'a>,
    p: Int,
    pub equation: Formula,
}

impl Root<'_> {
    pub fn loses_lead(&self, f: ValueId) -> Result<bool, Stopped> {
        self.replay.ring.divides(&self.p, self.replay.polynomial(f).lc())
    }

    /// Adds `name = f → f at the root`, and says so if the leading term has gone.
    pub fn line(&self, scene: Scene, name: Formula, f: &Poly) -> Result<Scene, Stopped> {
        let (pen, there) = (Pen::of(self.view), self.replay.ring.at(f, &self.p)?);
        let vanishes = !f.is_zero() && (there.0.is_zero() || there.0.lm() != f.lm());
        let (role, note) = match vanishes {
            true if f.lm().is_one() => (Role::Multiplier, Prose::default()),
            true => (Role::Witness, say!("the leading term vanishes")),
            false => (Role::Given, Prose::default()),
        };
        let written = if f.as_scalar().is_some() { pen.poly(f) } else { pen.leading(f) };
        Ok(scene.noted(role, name, math!(r"= # \to #", written, pen.fraction(&there)), note))
    }

    pub fn element(&self, scene: Scene, id: u32) -> Result<Scene, Stopped> {
        self.line(scene, self.view.element(id), &self.replay.polynomial(self.view.run.element(id).polynomial))
    }

    /// Also tells whether they rule the value out by themselves.
    pub fn inputs(&self) -> Result<(Scene, bool), Stopped> {
        let (pen, ring) = (Pen::of(self.view), self.replay.ring);
        let (mut scene, mut absurd) = (Scene::new("The inputs", Prose::default()), None);
        for (index, input) in (0..).zip(&self.view.trace.system.polynomials) {
            let f = ring.numerator(input, true)?;
            let (there, denominator) = ring.at(&f, &self.p)?;
            let is_absurd = there.as_scalar().map_or(Ok(false), |c| Ok(ring.gcd(c, &self.p)?.is_unit()))?;
            let lost_lead = !f.is_zero() && !there.is_zero() && there.lm() != f.lm();
            let (role, note) = match () {
                () if is_absurd => (Role::Witness, say!("which is not 0")),
                () if lost_lead => (Role::Given, say!("the leading term vanishes")),
                () => (Role::Given, Prose::default()),
            };
            let there = pen.fraction(&(there, denominator * input.denominator()));
            if is_absurd && absurd.is_none() {
                absurd = Some(say!(
                    " The equation $# = 0$ now reads $# = 0$, so no solution has this value.",
                    self.view.input(index),
                    there
                ));
            } else if index as usize >= self.view.room / 8 {
                continue;
            }
            scene = scene.noted(
                role,
                self.view.input(index),
                math!(r"= # \to #", pen.fraction(&(f, input.denominator().clone())), there),
                note,
            );
        }
        let is_refuted = absurd.is_some();
        scene.sentence = say!("The arrows show what each input becomes where #.", self.equation)
            .then(absurd.unwrap_or_default());
        Ok((scene, is_refuted))
    }

    /// The step that recorded a multiplier.
    fn blamed(&self, id: u32) -> Result<Scene, Stopped> {
        let (view, recorded) = (self.view, &self.view.run.multipliers[id as usize]);
        let (name, value) = (view.multiplier(id), self.replay.polynomial(recorded.entry.value));
        let (pair, opening, step) = match (recorded.entry.origin, &view.trace.events[recorded.step - 1]) {
            (Origin::Special { element }, _) => {
                let sentence = say!(
                    "The run built its pairs and its reductions on the leading term of #. Where # that term is gone, and # is another kind of equation, whose consequences the run never followed. They may rule the value out. That is why # is recorded, though nothing was multiplied by it.",
                    view.element(element),
                    self.equation,
                    view.element(element),
                    name
                );
                return self.element(
                    Scene::new(&format!("The special multiplier of step {}", recorded.step), sentence),
                    element,
                );
            }
            (Origin::Reduction { pair, .. }, Event::TermReduced { reducer, cofactor, .. }) => (
                pair,
                say!(
                    r"The reduction was $# \gets #$.",
                    view.pair(pair),
                    combination(view, pair, reducer, *cofactor)
                ),
                Some(reducer.element),
            ),
            (Origin::Cover { pair, witness }, _) => (
                pair,
                say!(
                    r"The cover by # showed only that $# \cdot #$ is old news.",
                    view.witness(witness),
                    name,
                    view.pair(pair)
                ),
                None,
            ),
            _ => unreachable!("a multiplier follows its step"),
        };
        let pair_name = view.witness(Member::Pair(pair));
        let sentence = opening.then(say!(
            " Where # the [multiplier] is 0, and $0 = 0$ is true whatever # says. So what # demanded at this value was lost, as squaring an equation loses a sign and lets false roots in.",
            self.equation,
            pair_name,
            pair_name
        ));
        let scene = Scene::new(&format!("The multiplier of step {}", recorded.step - 1), sentence);
        let scene = self.line(scene, name, &value)?;
        match (step, &view.trace.events[recorded.step - 1]) {
            (Some(element), Event::TermReduced { before, .. }) => {
                self.element(self.line(scene, pair_name, &self.replay.polynomial(*before))?, element)
            }
            _ => self.line(scene, pair_name, &self.replay.written_out(&view.run.pair(pair).kept)?),
        }
    }

    /// For a factor that nothing blames.
    fn elements(&self, case: &Case) -> Result<Scene, Stopped> {
        let sentence = match case.standing {
            Standing::Compatible => say!(
                "No [multiplier] and no leading coefficient is 0 where #. So the whole run, with this value put in, is a correct run over a field. It ends without a contradiction, so there are solutions with this value.",
                self.equation
            ),
            _ => say!(
                "No [multiplier] so far is 0 where #. That proves nothing yet: a later one may be, a later scalar may remove the factor, and the leading coefficients of G must not vanish either.",
                self.equation
            ),
        };
        let count = until(&self.view.run.elements, self.view.step).len().min(self.view.room / 12);
        (0..count as u32)
            .try_fold(Scene::new("The elements of G", sentence), |scene, id| self.element(scene, id))
    }
}

fn verdict(case: &Case, is_refuted: bool) -> Option<Scene> {
    let (title, sentence) = match case.standing {
        Standing::Open | Standing::Compatible | Standing::Ordinary | Standing::Special => return None,
        Standing::Suspect if is_refuted => (
            "Suspect",
            say!(
                "Here the inputs show at a glance that the value is false. Mostly they do not, so the algorithm leaves every suspect to a [hungry] run."
            ),
        ),
        Standing::Suspect => (
            "Suspect",
            say!(
                "The first run cannot vouch for this value. It may still be true: a [hungry] run, which never multiplies by what is 0 here, will decide."
            ),
        ),
        Standing::Spurious => {
            ("Spurious", say!("A later run found that no solution has this value: the factor is [spurious]."))
        }
        Standing::Confirmed => (
            "Confirmed",
            say!(
                "The doubt was needless this time: the [hungry] run found that solutions do have this value."
            ),
        ),
        Standing::Lowered => (
            "Lowered",
            say!(
                "Solutions do have this value, but the factor belongs in the [eliminant] to the power #, not #.",
                case.remaining,
                case.multiplicity
            ),
        ),
    };
    Some(Scene::new(title, sentence))
}

pub(super) fn explain(view: View, factor: &str, budget: &Budget) -> Result<Option<Explanation>, Stopped> {
    let wanted = factor.replace(' ', "");
    let is_wanted = |&atom: &usize| {
        let (pen, p) = (Pen::of(view).whole(), prime(view, atom));
        let names = || [pen.scalar(&p), pen.root_equation(&p), math!("# = 0", pen.scalar(&p))];
        wanted == format!("#{atom}") || names().iter().any(|name| wanted == name.text.replace(' ', ""))
    };
    let Some(atom) = atoms(view).into_iter().find(is_wanted) else { return Ok(None) };
    let (first, p) = (View { run: view.trace.run_at(0), ..view }, prime(view, atom));
    let equation = Pen { room: 30, ..Pen::of(view) }.root_equation(&p);
    let root = Root { view: first, replay: Replay::new(first, budget), p, equation };
    let passages = match view.trace.is_family {
        true => super::family::passages(&root, atom)?,
        false => passages(
            &root,
            &cases(view).into_iter().find(|case| case.atom == atom).expect("it is on the bar"),
        )?,
    };
    Ok(Some(Explanation::new(say!("Putting in #", root.equation), passages)))
}

fn passages(root: &Root, case: &Case) -> Result<Vec<Scene>, Stopped> {
    let (inputs, is_refuted) = root.inputs()?;
    let mut passages = vec![inputs];
    // One multiplier of each origin tells the story.
    let mut origins = Vec::new();
    for &id in &case.blame {
        let origin = std::mem::discriminant(&root.view.run.multipliers[id as usize].entry.origin);
        if !origins.contains(&origin) {
            origins.push(origin);
            passages.push(root.blamed(id)?);
        }
    }
    if case.blame.is_empty() {
        passages.push(root.elements(case)?);
    }
    passages.extend(verdict(case, is_refuted));
    Ok(passages)
}
