//! Which pair is next: any of least signature. A hungry run also wants the lowest power of p among those.

use super::{Condition, Judgement, MOST_CHOICES, Task, TaskKind, Turn, unless_taken};
use crate::exact::Member;
use crate::lists::ListName;
use crate::prose::{math, say};
use proper_cover_algebra::Stopped;

pub(super) fn pose(turn: &Turn, next: u32) -> Task {
    let view = turn.view;
    let least = &view.run.pair(next).kept.signature;
    let mut order = say!(
        r"Compare the [signatures|signature] $c\,m\,\mathbf{E}_i$ by the [position] $i$ first, and then by the monomial $m$."
    );
    if turn.rules.prime.is_some() {
        order = order.then(say!(" Among equals, a hungry run takes the lowest power of $p$ in $c$."));
    }
    let hints =
        vec![order, say!("The least [signature monomial] in SP is #.", view.signature_monomial(least))];
    let mut task =
        Task::new(TaskKind::Pair, say!("Which pair of SP may be taken next?"), view.pair(next).text, hints);
    let queue = view.run.queue(view.step + 1);
    task.routine = queue.len() == 1;
    task.offer(view, ListName::Queue, queue, MOST_CHOICES);
    task
}

pub(super) fn judge(turn: &Turn, next: u32, id: u32) -> Result<Judgement, Stopped> {
    let (view, name) = (turn.view, turn.view.pair(id));
    if !view.run.queue(view.step + 1).contains(&id) {
        return Ok(Judgement::new(false, say!("# has left SP already.", name)));
    }
    let [own, least] = [id, next].map(|id| &view.run.pair(id).kept.signature);
    let [ours, theirs] = [own, least].map(|signature| view.signature_monomial(signature));
    let is_least = turn.rules.compare(&turn.replay.one(), own, least).is_eq();
    let mut conditions = vec![Condition {
        holds: is_least,
        words: say!("no signature in SP is smaller"),
        values: if is_least { ours.clone() } else { math!(r"# \prec #", theirs, ours) },
        otherwise: match own.position == least.position {
            true => say!("Another pair has the same [position] as #, and a smaller monomial.", name),
            false => say!(
                "Another pair has an earlier [position] than #, and the position counts before the monomial.",
                name
            ),
        },
    }];
    if turn.rules.prime.is_some() {
        let (ours, theirs) = (turn.rules.signature_power(own)?, turn.rules.signature_power(least)?);
        conditions.push(Condition {
            holds: ours <= theirs,
            words: say!("among equals, it has the lowest power of $p$"),
            values: if ours <= theirs { math!("p^{#}", ours) } else { math!("# > #", ours, theirs) },
            otherwise: say!("The signature monomial of # is the least, but another pair has it with a lower power of $p$.", name),
        });
    }
    let praise = say!("# has the least signature.", name);
    Ok(Judgement::of(conditions, praise.then(unless_taken(Member::Pair(id), Some(Member::Pair(next)), view))))
}
