//! SP, G, S and Λ at a step.

use super::prose::{Formula, Prose, say};
use super::record::{pair_in_hand, until};
use super::trace::Trace;
use super::view::View;
use proper_cover_core::event::{Event, Origin, Witness};
use serde::{Deserialize, Serialize};

/// A frame holds a list of up to this many rows whole, and of a longer one the few that fit in a panel.
const WHOLE_LIST: usize = 7;
const WINDOW: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum ListName {
    Queue,
    Basis,
    Syzygies,
    Multipliers,
}

/// Some rows of a list, in the list's order.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct List {
    pub rows: Vec<Row>,
    /// The size of the list. A pair that is leaving does not count.
    pub size: usize,
    /// How many rows are left out.
    pub hidden: usize,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Row {
    /// Its number in the events.
    pub id: u32,
    pub name: Formula,
    pub value: Formula,
    /// The signature of a pair or an element, or the origin of a multiplier.
    pub detail: Prose,
    /// The step that made it; for a multiplier, the step that needed it.
    pub step: usize,
    pub part: Option<Part>,
}

/// What a row has to do with the step.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Part {
    New,
    Used,
    Witness,
    Leaving,
}

fn members(view: View, list: ListName) -> Vec<u32> {
    let size = match list {
        ListName::Queue => return view.run.queue(view.step),
        ListName::Basis => until(&view.run.elements, view.step).len(),
        ListName::Syzygies => until(&view.run.syzygies, view.step).len(),
        ListName::Multipliers => until(&view.run.multipliers, view.step).len(),
    };
    (0..size as u32).collect()
}

fn parts(event: &Event) -> Vec<(ListName, u32, Part)> {
    use ListName::*;
    let used = |element| (Basis, element, Part::Used);
    let witness = |witness| match witness {
        Witness::Syzygy(id) => (Syzygies, id, Part::Witness),
        Witness::Element(id) => (Basis, id, Part::Witness),
        Witness::Pair(id) => (Queue, id, Part::Witness),
    };
    match *event {
        Event::ElementAdded { element, .. } => vec![(Basis, element, Part::New)],
        Event::PrincipalSyzygy { syzygy, elements: [f, g], .. } => {
            vec![(Syzygies, syzygy, Part::New), used(f), used(g)]
        }
        Event::PairFormed { pair, ref kept, ref other, .. } => {
            vec![(Queue, pair, Part::New), used(kept.element), used(other.element)]
        }
        Event::PairNotFormed { ref halves, .. } => halves.iter().map(|half| used(half.element)).collect(),
        Event::PairSelected { pair, .. } => vec![(Queue, pair, Part::Leaving)],
        Event::CoverRefused { ref cover, .. } | Event::Covered { ref cover, .. } => {
            vec![witness(cover.witness)]
        }
        Event::Rewritten { by, .. } => vec![witness(Witness::Element(by))],
        Event::ReducerRefused { ref reducer, .. } | Event::TermReduced { ref reducer, .. } => {
            vec![used(reducer.element)]
        }
        Event::MultiplierRecorded { multiplier, .. } => vec![(Multipliers, multiplier, Part::New)],
        Event::ReducedToZero { syzygy, .. } => vec![(Syzygies, syzygy, Part::New)],
        _ => Vec::new(),
    }
}

pub(super) fn row(view: View, list: ListName, id: u32) -> Row {
    let (run, index) = (view.run, id as usize);
    let signed = |signature| say!("#", view.signature(signature));
    let (name, value, detail, step) = match list {
        ListName::Queue => {
            let kept = &run.pair(id).kept;
            (view.pair(id), view.half(kept), signed(&kept.signature), run.pairs[index].step)
        }
        ListName::Basis => {
            let g = run.element(id);
            (view.element(id), view.polynomial(g.polynomial), signed(&g.signature), run.elements[index].step)
        }
        ListName::Syzygies => {
            let syzygy = &run.syzygies[index];
            (view.syzygy(id), view.signature(&syzygy.entry.signature), Prose::default(), syzygy.step)
        }
        ListName::Multipliers => {
            let (recorded, multiplier) = (run.multipliers[index].step, &run.multipliers[index].entry);
            let (origin, step) = match multiplier.origin {
                Origin::Cover { pair, witness } => {
                    (say!("# covers #", view.witness(witness), view.pair(pair)), recorded - 1)
                }
                Origin::Reduction { pair, element } => {
                    (say!("# reduces #", view.element(element), view.pair(pair)), recorded - 1)
                }
                Origin::Special { element } => (say!("special, from #", view.element(element)), recorded),
            };
            (view.multiplier(id), view.factored(multiplier.value), origin, step)
        }
    };
    Row { id, name, value, detail, step, part: None }
}

/// The rows that the step is about, and then the next pairs to leave or the latest arrivals.
pub(super) fn window(view: View, list: ListName) -> List {
    let members = members(view, list);
    let parts: Vec<_> = parts(view.event()).into_iter().filter(|part| part.0 == list).collect();
    let part = |id: u32| parts.iter().find(|part| part.1 == id).map(|part| part.2);
    let mut places: Vec<_> = (0..members.len()).collect();
    if list != ListName::Queue {
        places.reverse();
    }
    places.sort_by_key(|&place| part(members[place]).is_none());
    if places.len() > WHOLE_LIST {
        places.truncate(WINDOW);
    }
    places.sort_unstable();
    let rows: Vec<_> = places
        .iter()
        .map(|&place| Row { part: part(members[place]), ..row(view, list, members[place]) })
        .collect();
    List { size: size(view, list, &members), hidden: members.len() - rows.len(), rows }
}

fn size(view: View, list: ListName, members: &[u32]) -> usize {
    let leaving = list == ListName::Queue
        && members.first().copied().is_some_and(|first| Some(first) == pair_in_hand(view.event()));
    members.len() - usize::from(leaving)
}

impl Trace {
    /// Up to `count` rows of a list at a step, from the row `from` on, written at length.
    pub fn rows(&self, step: usize, list: ListName, from: usize, count: usize) -> List {
        let view = View::new(self, step, 120);
        let members = members(view, list);
        let size = size(view, list, &members);
        let waiting = members[members.len() - size..].iter();
        let rows: Vec<_> = waiting.skip(from).take(count).map(|&id| row(view, list, id)).collect();
        List { size, hidden: size - rows.len(), rows }
    }
}
