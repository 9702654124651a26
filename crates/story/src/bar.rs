//! The pre-eliminant, factor by factor, with what is known of each at a step.

use super::family;
use super::lists::{ListName, Row, row};
use super::prose::{Formula, Prose, math, say};
use super::record::until;
use super::scene::counted;
use super::trace::Trace;
use super::view::View;
use proper_cover_core::event::{Event, ValueId};
use serde::Serialize;

const MOST_BLAMED: usize = 40;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Bar {
    /// Empty before the first scalar, and when χ₀ is constant.
    pub factors: Vec<Factor>,
    /// The first run has found a scalar.
    pub found: bool,
    /// The first run is over and its multipliers are all known.
    pub settled: bool,
    /// In the run of a family, its parameter. The factors are then the suspect values, once those are `settled`.
    pub parameter: Option<Formula>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Factor {
    /// Names the factor throughout the run.
    pub id: usize,
    /// The factor to its power in χ₀.
    pub original: Formula,
    /// The factor to its lower power, if it has been lowered.
    pub lowered: Option<Formula>,
    pub degree: u32,
    /// Its multiplicity in χ₀.
    pub multiplicity: u32,
    /// The most that its multiplicity in χ can still be.
    pub remaining: u32,
    pub standing: Standing,
    /// The hungry run of this step is at this factor.
    pub on_trial: bool,
    /// How many of the first run's multipliers it divides.
    pub blamed: usize,
    /// For a special value of a family, what it gives, such as "a line".
    pub outcome: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Standing {
    /// Nothing blames it so far, but the first run is not over.
    Open,
    Compatible,
    Suspect,
    Confirmed,
    Lowered,
    Spurious,
    /// In a family: the generic basis holds there.
    Ordinary,
    /// In a family: it does not.
    Special,
}

/// Why a factor stands as it does.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Blame {
    pub sentence: Prose,
    /// The first of the multipliers that it divides.
    pub multipliers: Vec<Row>,
    /// How many more there are.
    pub omitted: usize,
    /// The step that decided it, if that is past.
    pub decided: Option<usize>,
}

/// What is known of one atom of χ₀.
pub(super) struct Case {
    pub atom: usize,
    pub multiplicity: u32,
    pub remaining: u32,
    pub standing: Standing,
    /// The first run's multipliers that it divides.
    pub blame: Vec<u32>,
    decided: Option<usize>,
}

fn pre_eliminant(view: View) -> Option<ValueId> {
    until(&view.trace.run_at(0).gcds, view.step).last().map(|gcd| gcd.entry)
}

pub(super) fn cases(view: View) -> Vec<Case> {
    let trace = view.trace;
    let multipliers = until(&trace.run_at(0).multipliers, view.step);
    let powers = pre_eliminant(view).and_then(|id| trace.powers(id)).unwrap_or_default();
    let case = |(atom, multiplicity)| {
        let blame = (0..).zip(multipliers).filter(|(_, m)| trace.exponent(m.entry.value, atom) > 0);
        let blame: Vec<u32> = blame.map(|(id, _)| id).collect();
        let standing = if blame.is_empty() { Standing::Open } else { Standing::Suspect };
        let mut case = Case { atom, multiplicity, remaining: multiplicity, standing, blame, decided: None };
        for &step in trace.milestones.iter().take_while(|&&step| step <= view.step) {
            case.hear(trace, step);
        }
        // A hungry run's gcd bounds the power before the verdict is in.
        if let (Some(p), Some(gcd)) = (view.run.prime(), until(&view.run.gcds, view.step).last())
            && trace.exponent(p, atom) > 0
        {
            case.remaining = trace.exponent(gcd.entry, atom);
        }
        case
    };
    powers.into_iter().map(case).collect()
}

/// The atoms of the bar's factors.
pub(super) fn atoms(view: View) -> Vec<usize> {
    match view.trace.is_family {
        true => family::suspects(view).into_iter().flatten().map(|(_, atom)| atom).collect(),
        false => pre_eliminant(view)
            .and_then(|id| view.trace.powers(id))
            .into_iter()
            .flatten()
            .map(|(atom, _)| atom)
            .collect(),
    }
}

impl Case {
    fn hear(&mut self, trace: &Trace, step: usize) {
        match (self.standing, &trace.events[step]) {
            (Standing::Open, Event::Split { .. }) => {
                (self.standing, self.decided) = (Standing::Compatible, Some(step))
            }
            (Standing::Suspect, &Event::LeftoverNarrowed { after, .. }) => {
                self.remaining = trace.exponent(after, self.atom);
                if self.remaining == 0 {
                    (self.standing, self.decided) = (Standing::Spurious, Some(step));
                }
            }
            (Standing::Suspect, &Event::Verdict { prime, after, .. })
                if trace.exponent(prime, self.atom) > 0 =>
            {
                (self.remaining, self.decided) = (after, Some(step));
                self.standing = match after {
                    0 => Standing::Spurious,
                    _ if after < self.multiplicity => Standing::Lowered,
                    _ => Standing::Confirmed,
                };
            }
            _ => {}
        }
    }
}

pub(super) fn bar(view: View) -> Bar {
    if view.trace.is_family {
        return family::bar(view);
    }
    let (trace, cases) = (view.trace, cases(view));
    let room = (view.room / cases.len().max(1)).clamp(10, 36);
    let is_crowded = cases.len() > 4;
    let factor = |case: Case| {
        let degree = trace.primes.degree(case.atom);
        let mut prime = View { room, ..view }.scalar(trace.primes.integers(case.atom), pre_eliminant(view));
        // On a crowded bar the degree says more than the first few digits would.
        if is_crowded && !prime.shortened.is_empty() {
            prime = Formula { shortened: prime.shortened, ..math!(r"\langle \deg #\rangle", degree) };
        }
        let power = |exponent| if exponent == 1 { prime.clone() } else { prime.power(exponent) };
        let on_trial = view.run.prime().is_some_and(|p| trace.exponent(p, case.atom) > 0);
        Factor {
            id: case.atom,
            original: power(case.multiplicity),
            lowered: (1..case.multiplicity).contains(&case.remaining).then(|| power(case.remaining)),
            degree,
            multiplicity: case.multiplicity,
            remaining: case.remaining,
            standing: case.standing,
            on_trial: on_trial && case.standing == Standing::Suspect,
            blamed: case.blame.len(),
            outcome: None,
        }
    };
    Bar {
        factors: cases.into_iter().map(factor).collect(),
        found: pre_eliminant(view).is_some(),
        settled: trace.milestones.first().is_some_and(|&first| first <= view.step),
        parameter: None,
    }
}

impl Trace {
    /// The case of the bar's factor with that id, if it is on the bar at that step.
    pub fn blame(&self, step: usize, factor: usize) -> Option<Blame> {
        let view = View::new(self, step, 100);
        if self.is_family {
            return family::blame(view, factor);
        }
        let case = cases(view).into_iter().find(|case| case.atom == factor)?;
        let p = view.scalar(self.primes.integers(factor), pre_eliminant(view));
        let multipliers = counted(case.blame.len(), "multiplier");
        let opening = match case.standing {
            Standing::Open | Standing::Compatible => say!("# divides no [multiplier]", p),
            _ => say!(&format!("# divides [{multipliers}|multiplier] of the first run"), p),
        };
        let by_second_pass =
            case.decided.is_some_and(|step| matches!(self.events[step], Event::LeftoverNarrowed { .. }));
        let mut sentence = opening.then(match case.standing {
            Standing::Open => say!(
                " so far. That proves nothing until the first run is over and its [special multipliers|special multiplier] are in."
            ),
            Standing::Compatible => {
                say!(", so it is in the [eliminant] for certain, to the power #.", case.multiplicity)
            }
            Standing::Suspect => {
                say!(r", so it is [suspect]: the multiplying may be what put it in $\chi_0$.")
            }
            Standing::Confirmed => {
                say!(", yet its [hungry] run confirmed it, to the power #.", case.remaining)
            }
            Standing::Lowered => {
                say!(". It is a true factor, but to the power #, not #.", case.remaining, case.multiplicity)
            }
            Standing::Ordinary | Standing::Special => return None,
            Standing::Spurious if by_second_pass => {
                say!(". The second pass did not find it, so it is [spurious].")
            }
            Standing::Spurious => say!(". Its [hungry] run reached a constant, so it is [spurious]."),
        });
        if !self.primes.is_irreducible(factor) {
            sentence =
                sentence.then(say!(" It was too costly to factor further here, and may not be irreducible."));
        }
        let first_run = View { run: self.run_at(0), ..view };
        let multipliers = case
            .blame
            .iter()
            .take(MOST_BLAMED)
            .map(|&id| row(first_run, ListName::Multipliers, id))
            .collect();
        Some(Blame {
            sentence,
            multipliers,
            omitted: case.blame.len().saturating_sub(MOST_BLAMED),
            decided: case.decided,
        })
    }
}
