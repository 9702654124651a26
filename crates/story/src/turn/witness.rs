//! What lets the selected pair be discarded, if anything does.

use super::{Condition, Judgement, NONE, Task, TaskKind, Turn, compared, unless_taken};
use crate::exact::Member;
use crate::lists::ListName;
use crate::prose::{Formula, math, say};
use crate::record::until;
use crate::scene::{Line, Role, labels};
use crate::view::View;
use proper_cover_algebra::Stopped;
use proper_cover_core::event::{Event, Phase};

/// Three lists are offered at once.
const MOST_OF_A_LIST: usize = 4;

fn taken(turn: &Turn) -> Option<Member> {
    match *turn.next {
        Event::Covered { ref cover, .. } => Some(cover.witness),
        Event::Rewritten { by, .. } => Some(Member::Element(by)),
        _ => None,
    }
}

fn list_of(member: Member) -> &'static str {
    match member {
        Member::Syzygy(_) => "S",
        Member::Pair(_) => "SP",
        Member::Element(_) => "G",
    }
}

/// The members of each list in which the run looks for a witness.
fn candidates(view: View) -> [(ListName, Vec<Member>); 3] {
    let waiting = view.run.queue(view.step + 1).into_iter().filter(|_| view.run.phase != Phase::F5);
    let [syzygies, elements] =
        [until(&view.run.syzygies, view.step).len(), until(&view.run.elements, view.step).len()];
    [
        (ListName::Syzygies, (0..syzygies as u32).map(Member::Syzygy).collect()),
        (ListName::Queue, waiting.map(Member::Pair).collect()),
        (ListName::Basis, (0..elements as u32).map(Member::Element).collect()),
    ]
}

/// Every witness that covers the selected pair.
pub(super) fn legal(turn: &Turn, pair: u32) -> Result<Vec<Member>, Stopped> {
    let (own, mut legal) = (&turn.view.run.pair(pair).kept.signature, Vec::new());
    for member in candidates(turn.view).into_iter().flat_map(|(_, members)| members) {
        let theirs = labels(turn.view, member).0;
        let divides = theirs.position == own.position && theirs.monomial.divides(&own.monomial);
        if divides && conditions(turn, pair, member)?.iter().all(|condition| condition.holds) {
            legal.push(member);
        }
    }
    Ok(legal)
}

pub(super) fn pose(turn: &Turn, pair: u32) -> Task {
    let (view, run, taken) = (turn.view, turn.view.run, taken(turn));
    let (own, is_f5) = (&run.pair(pair).kept.signature, run.phase == Phase::F5);
    let (name, monomial) = (view.pair(pair), view.signature_monomial(own));
    let mut rule = match is_f5 {
        true => say!(
            "It must be a syzygy, or an element that came after #.",
            view.element(run.pair(pair).kept.element)
        ),
        false => say!(
            "A syzygy needs no more. Anything else, times that quotient, must lead with a monomial below #.",
            view.monomial(&run.pair(pair).lead)
        ),
    };
    if turn.rules.prime.is_some() {
        rule = rule.then(say!(" And its signature may not hold $p$ more often than the pair's does."));
    }
    let hints = vec![
        say!(
            "Look for a [signature monomial] that divides #: the same [position], and a monomial that divides.",
            monomial
        ),
        rule,
        taken.map_or_else(
            || say!("Nothing meets every condition."),
            |taken| say!(&format!("There is one in {}.", list_of(taken))),
        ),
    ];
    let question = say!("Pick a [witness] that lets # be discarded, or say that there is none.", name);
    let mut task = Task::new(
        TaskKind::Witness,
        question,
        taken.map_or(NONE.into(), |taken| view.witness(taken).text),
        hints,
    );
    task.none = Some("There is none".into());
    let lead = view.monomial(&run.pair(pair).lead);
    let note = say!("leads with #, and has the signature #", lead, view.signature(own));
    task.givens = vec![Line {
        left: name,
        right: math!("= #", view.half(&run.pair(pair).kept)),
        note,
        role: Role::Given,
    }];

    for (list, mut members) in candidates(view) {
        members.sort_by_key(|&member| {
            let theirs = labels(view, member).0;
            (Some(member) != taken, theirs.position != own.position, !theirs.monomial.divides(&own.monomial))
        });
        // Of those that the rules cannot tell apart, one is enough. F5 tells elements by their age.
        let (mut offered, mut seen) = (Vec::new(), Vec::new());
        for member in members {
            let (Member::Syzygy(id) | Member::Pair(id) | Member::Element(id)) = member;
            if offered.len() <= MOST_OF_A_LIST {
                let (signature, lead) = labels(view, member);
                let looks = (view.signature(signature), lead, lead.filter(|_| is_f5).map(|_| id));
                if seen.contains(&looks) {
                    continue;
                }
                seen.push(looks);
            }
            offered.push(id);
        }
        task.offer(view, list, offered, MOST_OF_A_LIST);
    }
    for choice in &mut task.choices {
        match view.member(&choice.name.text) {
            // What counts of a waiting pair is the monomial that it leads with.
            Some(Member::Pair(id)) => {
                choice.value = math!(r"\underline{#} + \cdots", view.monomial(&run.pair(id).lead))
            }
            Some(Member::Syzygy(_)) => {
                choice.detail = say!("#", std::mem::replace(&mut choice.value, math!("0")))
            }
            _ => {}
        }
    }
    task
}

pub(super) fn judge(turn: &Turn, pair: u32, answer: Option<Member>) -> Result<Judgement, Stopped> {
    let (view, taken, name) = (turn.view, taken(turn), turn.view.pair(pair));
    let own = &view.run.pair(pair).kept.signature;
    let Some(witness) = answer else {
        return Ok(match taken {
            None => Judgement::new(true, say!("Nothing meets every condition, so # must be reduced.", name)),
            Some(taken) => Judgement::new(
                false,
                say!(
                    &format!(
                        "There is one. Look in {} for a signature monomial that divides #.",
                        list_of(taken)
                    ),
                    view.signature_monomial(own)
                ),
            ),
        });
    };
    let other = view.witness(witness);
    match witness {
        Member::Pair(_) if view.run.phase == Phase::F5 => {
            return Ok(Judgement::new(false, say!("F5 looks only at syzygies and elements, not at pairs.")));
        }
        Member::Pair(id) if !view.run.queue(view.step + 1).contains(&id) => {
            return Ok(Judgement::new(false, say!("# is not waiting in SP.", other)));
        }
        _ => {}
    }
    let conditions = conditions(turn, pair, witness)?;
    let praise = say!("With # as its witness, # can be discarded.", other, name);
    Ok(Judgement::of(conditions, praise.then(unless_taken(witness, taken, view))))
}

fn conditions(turn: &Turn, pair: u32, witness: Member) -> Result<Vec<Condition>, Stopped> {
    let (view, name, other) = (turn.view, turn.view.pair(pair), turn.view.witness(witness));
    let (kept, lead) = (&view.run.pair(pair).kept, &view.run.pair(pair).lead);
    let (own, (theirs, their_lead)) = (&kept.signature, labels(view, witness));
    let [ours, divisor] = [own, theirs].map(|signature| view.signature_monomial(signature));
    let tau = own.monomial.over(&theirs.monomial).filter(|_| own.position == theirs.position);
    let mut conditions = vec![Condition {
        holds: tau.is_some(),
        words: say!("signature monomial divides"),
        values: match &tau {
            Some(tau) => math!(r"# \cdot # = #", view.monomial(tau), divisor, ours),
            None => math!(r"# \nmid #", divisor, ours),
        },
        otherwise: match own.position == theirs.position {
            true => say!("No multiple of # has the signature monomial of #.", other, name),
            false => say!(
                "The signatures of # and # are at different [positions|position], and multiplying never changes a position.",
                other,
                name
            ),
        },
    }];
    let Some(tau) = tau else { return Ok(conditions) };
    let multiple = Formula::product([view.monomial(&tau), other.clone()]);
    match (witness, their_lead) {
        (Member::Element(id), _) if view.run.phase == Phase::F5 => conditions.push(Condition {
            holds: id > kept.element,
            words: say!("it came after #", view.element(kept.element)),
            values: math!(if id > kept.element { "# > #" } else { r"# \le #" }, id + 1, kept.element + 1),
            otherwise: say!("Only an element that is newer than the pair's own may rewrite it."),
        }),
        (_, Some(their_lead)) => {
            let reached = their_lead.times(&tau);
            let order = view.run.ranking.compare(&reached, lead);
            let [tau, their_lead, lead] = [&tau, their_lead, lead].map(|m| view.monomial(m));
            conditions.push(Condition {
                holds: order.is_lt(),
                words: say!("leading monomial is smaller"),
                values: compared(tau, their_lead, order, lead.clone()),
                otherwise: say!(
                    "# has the right signature monomial, but it leads with #, which is not below the pair's #.",
                    multiple,
                    view.monomial(&reached),
                    lead
                ),
            });
        }
        _ => {}
    }
    if let Some(p) = &turn.rules.prime {
        let [c, their_c] = [own, theirs].map(|signature| turn.replay.scalar(signature.coefficient));
        let [lambda, _] = turn.replay.ring.least_multipliers(&c, &their_c)?;
        let need = say!("To match the signature of #, the pair", multiple);
        conditions.push(Condition::allowed(turn, p, &lambda, need)?);
    }
    Ok(conditions)
}
