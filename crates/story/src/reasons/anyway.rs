//! The reduction that a discard saved, and why its result was known.
//!
//! Two polynomials of one signature monomial that admit no regular reduction differ only by what has a smaller
//! signature. So the remainder of a covered pair is cancelled by G once multiples of equal signature may be used, or
//! else by the remainder of a pair that still waits at that signature. The first run keeps its scalars out of G, so
//! there all this holds modulo their gcd, and up to multipliers.

use super::Explanation;
use crate::exact::{Int, Pen, Poly, Replay, Row, Rules};
use crate::prose::{Formula, math, say};
use crate::record::until;
use crate::scene::{Line, Role, Scene, counted};
use crate::view::View;
use proper_cover_algebra::{Budget, Stopped, cost};
use proper_cover_core::event::{Phase, Signature};

/// Something to reduce by.
struct Reducer<'a> {
    name: Formula,
    row: Row,
    signature: &'a Signature,
}

struct Work<'a> {
    view: View<'a>,
    replay: Replay<'a>,
    rules: Rules<'a>,
    reducers: Vec<Reducer<'a>>,
}

impl Work<'_> {
    /// A pair multiplied out, as the run would hold it.
    fn start(&self, pair: u32) -> Result<Row, Stopped> {
        self.replay.modulo(Row::bare(self.replay.written_out(&self.view.run.pair(pair).kept)?))
    }

    /// Cancels every term that it can, by multiples of smaller signature or, with `ties`, of the same.
    fn reduce(&self, pair: u32, mut f: Row, ties: bool) -> Result<(Row, Vec<Line>), Stopped> {
        let (pen, name) = (Pen::of(self.view), self.view.pair(pair));
        let own = &self.view.run.pair(pair).kept.signature;
        let (mut lines, mut index) = (Vec::new(), 0);
        while index < f.value.terms.len() {
            self.replay.ring.budget.spend(cost::divisor_search(self.reducers.len()))?;
            let mut usable = Vec::new();
            for g in &self.reducers {
                let attempt = self.rules.attempt((&f.value, own), index, (&g.row.value, g.signature))?;
                usable.extend(
                    attempt
                        .filter(|a| a.is_legal() || ties && a.allowed && a.order.is_eq())
                        .map(|a| (a.t, g)),
                );
            }
            let Some((t, g)) = usable.into_iter().min_by_key(|(_, g)| g.row.value.lc().degree()) else {
                index += 1;
                continue;
            };
            let (after, factors) = self.replay.cancel(f, index, &t, &g.row)?;
            f = self.replay.without_content(after)?;
            let step = pen.difference(&factors, name.clone(), &t, g.name.clone());
            let right = math!(r"\gets # \sim #", step, pen.leading(&f.value));
            lines.push(Line { left: name.clone(), right, note: say!(""), role: Role::Given });
        }
        Ok((f, lines))
    }

    /// The first and the last of many lines.
    fn with_lines(&self, mut scene: Scene, mut lines: Vec<Line>) -> Scene {
        let most = self.view.room / 12;
        if lines.len() > most {
            let note = say!(&counted(lines.len() - most + 1, "more step"));
            let gap = Line { left: math!(""), right: math!(r"\cdots"), note, role: Role::Given };
            lines.splice(most - 2..lines.len() - 1, [gap]);
        }
        if let Some(last) = lines.last_mut() {
            last.role = Role::Outcome;
        }
        scene.lines.extend(lines);
        scene
    }

    fn is_multiple(&self, f: &Poly, of: &Int) -> Result<bool, Stopped> {
        f.terms.iter().try_fold(true, |so_far, (_, c)| Ok(so_far && self.replay.ring.divides(of, c)?))
    }

    /// Why what is left is no news, if the run's gcd tells.
    fn known(&self, f: &Poly, up_to_multipliers: bool) -> Result<Option<Scene>, Stopped> {
        if f.is_zero() {
            return Ok(Some(Scene::new(
                "Nothing is left",
                say!("The work brought nothing new, as the discard foretold."),
            )));
        }
        let Some(gcd) = until(&self.view.run.gcds, self.view.step).last() else { return Ok(None) };
        let (mut sure, shown) = (self.replay.scalar(gcd.entry), self.view.factored(gcd.entry));
        if self.is_multiple(f, &sure)? {
            let sentence = say!(
                "What is left is a multiple of #, the gcd of the [scalars|scalar] that the run has already.",
                shown
            );
            return Ok(Some(Scene::new("Nothing new", sentence)));
        }
        if !up_to_multipliers || self.rules.prime.is_some() {
            return Ok(None);
        }
        for g in &self.reducers {
            sure = self.replay.ring.coprime_part(&sure, g.row.value.lc())?;
        }
        let sentence = say!(
            "What is left would be a multiple of #, the gcd of the [scalars|scalar] so far, if it had some more factors of leading coefficients. So it could only have removed those from the gcd. ",
            shown
        )
        .then(say!(match self.view.run.phase {
            Phase::SecondPass => "The second pass may keep them, since it needs only some multiple of the [eliminant].",
            _ => "Each is [suspect] in any case, and will be settled later, so the discard cannot change the answer.",
        }));
        Ok(self.is_multiple(f, &sure)?.then(|| Scene::new("Nothing new, but for suspects", sentence)))
    }
}

pub(super) fn explain(view: View, pair: u32, budget: &Budget) -> Result<Explanation, Stopped> {
    let (replay, pen, name) = (Replay::new(view, budget), Pen::of(view), view.pair(pair));
    let elements = (0..).zip(until(&view.run.elements, view.step)).map(|(id, g)| Reducer {
        name: view.element(id),
        row: Row::bare(replay.polynomial(g.entry.polynomial)),
        signature: &g.entry.signature,
    });
    let mut work = Work { view, rules: Rules::new(view, &replay), reducers: elements.collect(), replay };
    let explanation = |passages| Explanation::new(say!("Reducing # anyway", name), passages);

    let start = work.start(pair)?;
    let opening = math!(r"\sim #", pen.leading(&start.value));
    let (mut f, lines) = work.reduce(pair, start, false)?;
    let sentence = match lines.len() {
        0 if f.value.is_zero() => say!("Multiplied out, # is 0 from the start.", name),
        0 => say!("No multiple of smaller signature cancels a term of #.", name),
        steps => say!(
            &format!("We [reduce] # as if it had not been discarded. It takes {}.", counted(steps, "step")),
            name
        ),
    };
    let sentence = sentence.then(match view.run.phase {
        Phase::Refinement { modulus, .. } => say!(" Each line holds modulo #.", view.factored(modulus)),
        _ => say!(""),
    });
    let saved = Scene::new("The work that was saved", sentence).line(Role::Given, name.clone(), opening);
    let mut passages = vec![work.with_lines(saved, lines)];

    let own = &view.run.pair(pair).kept.signature;
    let (one, run) = (work.replay.one(), view.run);
    let mut waiting = run.queue(view.step);
    waiting.retain(|&id| work.rules.compare(&one, &run.pair(id).kept.signature, own).is_eq());
    // G has its turn first, and then each pair that waits at the same signature.
    for rival in [None].into_iter().chain(waiting.into_iter().map(Some)) {
        if let Some(known) = work.known(&f.value, false)? {
            passages.push(known);
            return Ok(explanation(passages));
        }
        let scene = match rival {
            None => Scene::new(
                "It was there already",
                say!(
                    "What is left looks new, but G holds a multiple with the same signature monomial. Subtract that too."
                ),
            ),
            Some(id) => {
                let (row, _) = work.reduce(id, work.start(id)?, false)?;
                if row.value.is_zero() {
                    continue;
                }
                let (rival, signature) = (view.pair(id), &run.pair(id).kept.signature);
                let sentence = say!(
                    "# waits in SP with the same signature monomial, and reduces to the polynomial below. So the run gets this from that signature in any case. Subtract it too.",
                    rival
                );
                let right = math!(r"\sim #", pen.leading(&row.value));
                work.reducers.push(Reducer { name: rival.clone(), row, signature });
                Scene::new("It is still to come", sentence).line(Role::Witness, rival, right)
            }
        };
        let (rest, lines) = work.reduce(pair, f, true)?;
        f = rest;
        if !lines.is_empty() {
            passages.push(work.with_lines(scene, lines));
        }
    }
    passages.push(work.known(&f.value, true)?.unwrap_or_else(|| {
        let sentence =
            say!("G as it stands does not cancel the rest. It follows from what the run goes on to find.");
        Scene::new("The rest comes later", sentence)
    }));
    Ok(explanation(passages))
}
