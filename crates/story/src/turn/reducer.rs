//! Which element may cancel a term of the pair in hand. Any term will do, though the run takes the highest.

use super::{Condition, Judgement, MOST_CHOICES, NONE, Task, TaskKind, Turn, compared, unless_taken};
use crate::exact::{Attempt, Member, Poly};
use crate::lists::ListName;
use crate::prose::{Formula, math, say};
use crate::record::until;
use crate::scene::{Line, Role};
use proper_cover_algebra::{Stopped, cost};
use proper_cover_core::event::Event;

/// An element's try at the term where it meets the most conditions, the highest among those.
fn nearest(turn: &Turn, pair: u32, f: &Poly, id: u32) -> Result<Option<Attempt>, Stopped> {
    let (element, own) = (turn.view.run.element(id), &turn.view.run.pair(pair).kept.signature);
    turn.replay.ring.budget.spend(cost::divisor_search(f.terms.len()))?;
    if !f.terms.iter().any(|(term, _)| element.lead.divides(term)) {
        return Ok(None);
    }
    let g = turn.replay.polynomial(element.polynomial);
    let attempts =
        (0..f.terms.len()).map(|index| turn.rules.attempt((f, own), index, (&g, &element.signature)));
    let attempts = attempts.collect::<Result<Vec<_>, _>>()?.into_iter().flatten();
    Ok(attempts.min_by_key(|attempt| (!attempt.is_legal(), !attempt.order.is_lt())))
}

/// A legal reducer with the index of its term: the run's own, if its next step is a reduction.
fn legal(turn: &Turn, pair: u32, f: &Poly) -> Result<Option<(u32, usize)>, Stopped> {
    let all = 0..until(&turn.view.run.elements, turn.view.step).len() as u32;
    for id in taken(turn).into_iter().chain(all) {
        if let Some(attempt) = nearest(turn, pair, f, id)?.filter(Attempt::is_legal) {
            return Ok(Some((id, attempt.index)));
        }
    }
    Ok(None)
}

fn taken(turn: &Turn) -> Option<u32> {
    match turn.next {
        Event::TermReduced { reducer, .. } => Some(reducer.element),
        _ => None,
    }
}

pub(super) fn pose(turn: &Turn, pair: u32) -> Result<Task, Stopped> {
    let (view, name, held) = (turn.view, turn.view.pair(pair), turn.view.in_hand());
    let f = turn.replay.polynomial(held);
    let (found, signature) = (legal(turn, pair, &f)?, view.signature_now(Member::Pair(pair)));
    let mut rule = say!(
        "The multiple $t\\,g$ that reaches the term must have a [signature monomial] below #.",
        view.signature_monomial(signature)
    );
    if turn.rules.prime.is_some() {
        rule = rule
            .then(say!(" And $p$ may not divide the leading coefficient of $g$ more often than the term's."));
    }
    let hints = vec![
        say!("The leading monomial of the element must divide the monomial of some term of #.", name),
        rule,
        match found {
            Some((_, index)) => say!("Try the term with the monomial #.", view.monomial(&f.terms[index].0)),
            None => say!("No element meets every condition."),
        },
    ];
    let question = say!("Pick an element that may [reduce] a term of #, or say that there is none.", name);
    let mut task = Task::new(
        TaskKind::Reducer,
        question,
        found.map_or(NONE.into(), |(id, _)| view.element(id).text),
        hints,
    );
    task.none = Some("There is none".into());
    let note = say!("signature #", view.signature(signature));
    task.givens =
        vec![Line { left: name, right: math!("= #", view.expanded(held)), note, role: Role::Given }];
    let mut ids: Vec<_> = (0..until(&view.run.elements, view.step).len() as u32).collect();
    let divides = |id| f.terms.iter().any(|(term, _)| view.run.element(id).lead.divides(term));
    ids.sort_by_cached_key(|&id| (Some(id) != found.map(|found| found.0), !divides(id)));
    task.offer(view, ListName::Basis, ids, MOST_CHOICES);
    Ok(task)
}

pub(super) fn judge(turn: &Turn, pair: u32, answer: Option<u32>) -> Result<Judgement, Stopped> {
    let (view, name) = (turn.view, turn.view.pair(pair));
    let f = turn.replay.polynomial(view.in_hand());
    let Some(id) = answer else {
        return Ok(match legal(turn, pair, &f)? {
            None => {
                Judgement::new(true, say!("No element meets every condition, so # stays as it is.", name))
            }
            Some((_, index)) => {
                let sentence = say!(
                    "There is one. Look at the term with the monomial #.",
                    view.monomial(&f.terms[index].0)
                );
                Judgement::new(false, sentence)
            }
        });
    };
    let (g, other) = (view.run.element(id), view.element(id));
    let (lead, attempt) = (view.monomial(&g.lead), nearest(turn, pair, &f, id)?);
    let mut conditions = vec![Condition {
        holds: attempt.is_some(),
        words: say!("leading monomial divides"),
        values: match &attempt {
            Some(Attempt { t, index, .. }) => {
                math!(r"# \cdot # = #", view.monomial(t), lead, view.monomial(&f.terms[*index].0))
            }
            None => {
                let terms = f.terms.iter().take(6).map(|(term, _)| view.monomial(term));
                math!(
                    r"# \nmid #",
                    lead,
                    Formula::join(terms.chain((f.terms.len() > 6).then(|| math!(r"\ldots"))), ", ")
                )
            }
        },
        otherwise: say!("# leads with #, which divides no monomial of #.", other, lead, name),
    }];
    let Some(Attempt { index, t, order, .. }) = attempt else {
        return Ok(Judgement::of(conditions, say!("")));
    };
    let multiple = Formula::product([view.monomial(&t), other]);
    let own = view.signature_monomial(&view.run.pair(pair).kept.signature);
    conditions.push(Condition {
        holds: order.is_lt(),
        words: say!("signature is smaller"),
        values: compared(view.monomial(&t), view.signature_monomial(&g.signature), order, own),
        otherwise: say!("# reaches a term, but its signature is not smaller. Subtracting it could change the signature of #.", multiple, name),
    });
    if let Some(p) = &turn.rules.prime {
        let [lambda, _] = turn
            .replay
            .ring
            .least_multipliers(&f.terms[index].1, turn.replay.polynomial(g.polynomial).lc())?;
        conditions.push(Condition::allowed(turn, p, &lambda, say!("Cancelling by #", multiple))?);
    }
    let praise = say!("# cancels the term with the monomial #.", multiple, view.monomial(&f.terms[index].0));
    Ok(Judgement::of(
        conditions,
        praise.then(unless_taken(Member::Element(id), taken(turn).map(Member::Element), view)),
    ))
}
