//! The multiplier and the result of the run's next step. Constants of K never matter, so any constant multiple is right.

use super::{Condition, Judgement, Task, TaskKind, Turn};
use crate::exact::{Int, Member, Pen, Poly, Ring, Row};
use crate::prose::{Formula, Prose, Segment, math, say};
use crate::scene::{Line, Role, combination, labels};
use crate::view::{View, WHOLE};
use proper_cover_algebra::{Monomial, Rationals, Stopped};
use proper_cover_core::event::{Event, Phase, Reducer, ValueId};
use proper_cover_syntax::read_polynomial;

/// Nobody wants to type more characters than this.
const MOST_TYPED: usize = 60;

fn given(role: Role, left: Formula, value: Formula) -> Line {
    Line { left, right: math!("= #", value), note: Prose::default(), role }
}

/// The pair with the term in question marked, and the element that cancels it.
fn operands(view: View, pair: u32, reducer: &Reducer) -> Vec<Line> {
    let g = view.polynomial(view.run.element(reducer.element).polynomial);
    vec![
        given(Role::Given, view.pair(pair), view.marking(view.in_hand(), Some(&reducer.term))),
        given(Role::Witness, view.element(reducer.element), g),
    ]
}

fn coefficient(f: &Poly, of: &Monomial) -> Int {
    f.terms.iter().find(|(m, _)| m == of).map_or(Int::zero(Rationals), |(_, c)| c.clone())
}

/// The pair's coefficient a, and the b of which λ·a must be a multiple.
fn coefficients(turn: &Turn, pair: u32) -> [Int; 2] {
    let (view, replay) = (turn.view, &turn.replay);
    match turn.next {
        Event::TermReduced { reducer, before, .. } => {
            let g = replay.polynomial(view.run.element(reducer.element).polynomial);
            [coefficient(&replay.polynomial(*before), &reducer.term), g.lc().clone()]
        }
        Event::Covered { cover, .. } => [Member::Pair(pair), cover.witness]
            .map(|member| replay.scalar(labels(view, member).0.coefficient)),
        _ => unreachable!("only a reduction or a cover has a multiplier"),
    }
}

/// The numerator of what was typed, or what is wrong with the text.
fn read(turn: &Turn, answer: &str) -> Result<Result<Poly, Judgement>, Stopped> {
    let refusal = |text| Judgement::new(false, Prose(vec![Segment::Words { text }]));
    Ok(match read_polynomial(answer, &turn.view.trace.system) {
        _ if answer.is_empty() => Err(refusal("Type a polynomial.".into())),
        Ok((f, _)) => Ok(turn.replay.ring.numerator(&f, !turn.view.run.is_classic())?),
        Err(error) => Err(refusal(format!("That cannot be read. {error}"))),
    })
}

pub(super) fn pose_multiplier(turn: &Turn, pair: u32) -> Result<Task, Stopped> {
    let (view, pen, name) = (turn.view, Pen { room: 30, ..Pen::of(turn.view) }, turn.view.pair(pair));
    let [a, b] = coefficients(turn, pair);
    let (question, givens) = match turn.next {
        Event::TermReduced { reducer, .. } => (
            say!(
                "The run cancels the underlined term of # by #, without dividing. Type the least [multiplier] that # needs, or 1.",
                name,
                view.element(reducer.element),
                name
            ),
            operands(view, pair, reducer),
        ),
        Event::Covered { cover, .. } => {
            let line = |role, member| {
                let signature = view.narrowed(200).signature(labels(view, member).0);
                given(role, math!(r"\operatorname{sig}(#)", view.witness(member)), signature)
            };
            let witness = view.witness(cover.witness);
            (
                say!(
                    "The run covers # by #. Type the least [multiplier] that makes the pair's signature a multiple of the witness's, or 1.",
                    name,
                    witness
                ),
                vec![line(Role::Given, Member::Pair(pair)), line(Role::Witness, cover.witness)],
            )
        }
        _ => unreachable!("only a reduction or a cover has a multiplier"),
    };
    let [lambda, _] = turn.replay.ring.least_multipliers(&a, &b)?;
    let [ours, theirs, shared] = [&a, &b, &turn.replay.ring.gcd(&a, &b)?].map(|scalar| pen.scalar(scalar));
    let hints = vec![
        say!(
            "The pair has the coefficient #. Times the multiplier, it must become a multiple of #.",
            ours,
            theirs
        ),
        say!(
            "Divide # by the part that the pair has already: $\\gcd(#, #) = #$.",
            theirs,
            ours,
            theirs,
            shared
        ),
    ];
    let solution = pen.whole().scalar(&lambda).text;
    let routine = b.is_unit() || solution.len() > MOST_TYPED;
    Ok(Task { givens, routine, ..Task::new(TaskKind::Multiplier, question, solution, hints) })
}

pub(super) fn judge_multiplier(turn: &Turn, pair: u32, answer: &str) -> Result<Judgement, Stopped> {
    let typed = match read(turn, answer)? {
        Ok(typed) => typed,
        Err(refusal) => return Ok(refusal),
    };
    let (ring, pen) = (turn.replay.ring, Pen { room: 30, ..Pen::of(turn.view) });
    let Some(lambda) = typed.as_scalar() else {
        let sentence = match typed.is_zero() {
            true => say!("Multiplying by 0 would lose the whole pair. If it needs no multiplier, type 1."),
            false => say!("A multiplier is a [scalar]: a polynomial in # alone.", turn.view.parameter()),
        };
        return Ok(Judgement::new(false, sentence));
    };
    let [a, b] = coefficients(turn, pair);
    let [least, _] = ring.least_multipliers(&a, &b)?;
    let (product, extra) = (ring.product(lambda, &a)?, ring.divide(lambda, &least)?[1].clone());
    let (suffices, is_least) = (ring.divides(&b, &product)?, lambda.degree() == least.degree());
    let [lambda, a, b, product, extra] = [lambda, &a, &b, &product, &extra].map(|scalar| pen.scalar(scalar));
    let conditions = vec![
        Condition {
            holds: suffices,
            words: say!("it makes a multiple of #", b),
            values: math!(r"# \cdot # = #", lambda.as_factor(), a.as_factor(), product),
            otherwise: say!("# does not divide #, so cancelling would still take a fraction.", b, product),
        },
        Condition {
            holds: is_least,
            words: say!("it has no needless factor"),
            values: if is_least { math!(r"\lambda = #", lambda) } else { extra.clone() },
            otherwise: say!(
                "That is enough, but it is not the least: the factor # is not needed, and every needless factor risks false roots.",
                extra
            ),
        },
    ];
    let praise = match least.is_unit() {
        true => say!("# divides # already, so there is nothing to record.", b, a),
        false => say!("The pair is multiplied by #, up to a constant.", pen.scalar(&least)),
    };
    Ok(Judgement::of(conditions, praise))
}

fn reduction<'a>(turn: &Turn<'a>) -> (&'a Reducer, ValueId, ValueId) {
    match turn.next {
        Event::TermReduced { reducer, cofactor, after, .. } => (reducer, *cofactor, *after),
        _ => unreachable!("only a reduction has a result"),
    }
}

pub(super) fn pose_result(turn: &Turn, pair: u32) -> Task {
    let (view, (reducer, cofactor, after)) = (turn.view, reduction(turn));
    let (name, other) = (view.pair(pair), view.element(reducer.element));
    let mut question =
        say!("Cancel the underlined term of # by a multiple of #, and type the result", name, other);
    question = question.then(match view.run.phase {
        Phase::Refinement { modulus, .. } => say!(", modulo # if you like.", view.factored(modulus)),
        _ => say!("."),
    });
    let reach = Formula::product([view.monomial(&reducer.quotient), other]);
    let hints = vec![
        say!(
            "# leads with the monomial of that term. Scale it and the pair until their coefficients there agree, and subtract.",
            reach
        ),
        say!("Multiply out #.", combination(view.narrowed(200), pair, reducer, cofactor)),
    ];
    let solution = View { room: WHOLE, ..view }.expanded(after).text;
    let routine = solution.len() > MOST_TYPED;
    Task {
        givens: operands(view, pair, reducer),
        routine,
        ..Task::new(TaskKind::Result, question, solution, hints)
    }
}

pub(super) fn judge_result(turn: &Turn, pair: u32, answer: &str) -> Result<Judgement, Stopped> {
    let (view, replay, ring, pen) = (turn.view, &turn.replay, turn.replay.ring, Pen::of(turn.view));
    let typed = match read(turn, answer)? {
        Ok(typed) => replay.modulo(Row::bare(typed))?.value,
        Err(refusal) => return Ok(refusal),
    };
    let (reducer, cofactor, after) = reduction(turn);
    let (wanted, step) = (replay.polynomial(after), combination(view, pair, reducer, cofactor));
    let [lambda, mu] = [reducer.multiplier, cofactor].map(|id| replay.scalar(id));
    let f = replay.polynomial(view.in_hand());
    let g = replay.polynomial(view.run.element(reducer.element).polynomial);
    let is = |other: Poly| ring.proportional(&typed, &replay.modulo(Row::bare(other))?.value);

    let left = coefficient(&typed, &reducer.term);
    let term = pen.poly(&Poly { terms: vec![(reducer.term.clone(), left.clone())] });
    let mut conditions = vec![Condition {
        holds: left.is_zero(),
        words: say!("the term is gone"),
        values: if left.is_zero() { math!(r"0 \cdot #", view.monomial(&reducer.term)) } else { term.clone() },
        otherwise: match is(ring.combine(&lambda, f.clone(), (&mu.negated(), &reducer.quotient, &g))?)? {
            true => say!("Check the sign: the two terms have added up, and not cancelled."),
            false => say!("Your result still has the term #.", term),
        },
    }];
    let Some(at) = ring.mismatch(&typed, &wanted)? else {
        let values = math!(r"# \sim #", step, view.expanded(after));
        conditions.push(Condition {
            holds: true,
            words: say!("the rest agrees"),
            values,
            otherwise: say!(""),
        });
        return Ok(Judgement::of(
            conditions,
            say!("That is the result. Any constant multiple of it will do."),
        ));
    };

    // If it is off by a scalar, that is the one that reconciles the leading coefficients.
    let mut off_by = None;
    if !typed.is_zero() && !wanted.is_zero() {
        let [up, down] = ring.least_multipliers(typed.lc(), wanted.lc())?;
        let agrees = ring.combine(&up, typed.clone(), (&down, &replay.one(), &wanted))?.is_zero();
        off_by = agrees.then_some([up, down]);
    }
    // Scaling by the leading numbers may put a fault of the leading term elsewhere, so an exact answer's comes first.
    let exact =
        replay.modulo(Row::bare(ring.combine(&lambda, f.clone(), (&mu, &reducer.quotient, &g))?))?.value;
    let faults = |sign: i32| {
        ring.combine(&Ring::constant(1), typed.clone(), (&Ring::constant(sign), &replay.one(), &exact))
    };
    let fewest = [faults(1)?, faults(-1)?].into_iter().min_by_key(|faults| faults.terms.len());
    let at = fewest.filter(|faults| faults.terms.len() == 1).map_or(at, |faults| faults.lm().clone());

    let theirs = at.over(&reducer.quotient).map_or(Int::zero(Rationals), |m| coefficient(&g, &m));
    let [lambda, own, mu, theirs] =
        [&lambda, &coefficient(&f, &at), &mu, &theirs].map(|c| pen.scalar(c).as_factor());
    let (words, values, otherwise) = match off_by {
        Some([up, _]) if !up.is_unit() => (
            say!("nothing is divided out"),
            pen.scalar(&up),
            say!(
                "You have divided by #. Only constants may be divided out: the quotient need not lie in the ideal.",
                pen.scalar(&up)
            ),
        ),
        Some([_, down]) => (
            say!("the multiplier is the least"),
            pen.scalar(&down),
            say!("That is the result times #, a multiplier that is not needed.", pen.scalar(&down)),
        ),
        None => (
            say!("the coefficient of # is", view.monomial(&at)),
            math!(r"# \cdot # - # \cdot #", lambda, own, mu, theirs),
            say!(
                "That is not #. Check the coefficient of #, where you have #.",
                step,
                view.monomial(&at),
                pen.scalar(&coefficient(&typed, &at))
            ),
        ),
    };
    conditions.push(Condition { holds: false, words, values, otherwise });
    Ok(Judgement::of(conditions, say!("")))
}
