//! A member of G, SP or S as a combination of the inputs.

use super::Explanation;
use crate::exact::{Member, Pen, Poly, Replay, Row};
use crate::prose::{Formula, Prose, math, say};
use crate::scene::{Role, Scene};
use crate::view::View;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_core::event::Phase;

/// A longer combination takes a line for each input.
const ONE_LINE: usize = 44;

/// The name and the value of what stands at a position.
fn generator(view: View, pen: Pen, position: usize) -> (Formula, Formula) {
    let inputs = &view.trace.system.polynomials;
    let index = match view.run.phase {
        Phase::Refinement { modulus, .. } if position == 0 => {
            return (view.element(0), View { room: pen.room, ..view }.expanded(modulus));
        }
        Phase::SecondPass => inputs.len() - position,
        _ => position - 1,
    };
    let value = match *inputs[index].denominator() == 1.into() {
        true => View { room: pen.room, ..view }.given(index as u32),
        false => pen.exact(&inputs[index]),
    };
    (view.input(index as u32), value)
}

/// Follows the words "the last input".
pub(super) fn in_which_order(view: View) -> &'static str {
    if view.run.phase == Phase::SecondPass { ", in the reversed order of this pass" } else { "" }
}

/// The positions in use with their cofactors, the last first.
fn used(row: &Row) -> impl Iterator<Item = (usize, &Poly)> {
    row.cofactors.iter().enumerate().rev().filter(|(_, h)| !h.is_zero())
}

/// Adds `name = Σ hᵢ·fᵢ`, with the signature marked.
pub(super) fn with_combination(view: View, scene: Scene, role: Role, name: Formula, row: &Row) -> Scene {
    let pen = Pen::of(view);
    let parts: Vec<_> = used(row).map(|(position, h)| (h, generator(view, pen, position).0)).collect();
    let mut summands = pen.summands(&parts);
    if summands.iter().map(|summand| summand.text.len()).sum::<usize>() <= ONE_LINE {
        summands = vec![if summands.is_empty() { math!("0") } else { Formula::join(summands, " ") }];
    }
    summands.into_iter().enumerate().fold(scene, |scene, (index, summand)| match index {
        0 => scene.line(role, name.clone(), math!("= #", summand)),
        _ => scene.line(role, math!(""), summand),
    })
}

/// The monomial m·Eᵢ that a recipe leads with.
pub(super) fn signature_monomial(pen: Pen, row: &Row) -> Option<Formula> {
    let (position, h) = row.last()?;
    Some(Formula::product([pen.monomial(h.lm()), Formula::indexed(r"\mathbf{E}", position as u32)]))
}

pub(super) fn explain(view: View, member: Member, budget: &Budget) -> Result<Explanation, Stopped> {
    let (scale, row) = Replay::new(view, budget).recipe(member, view.step)?;
    let (pen, name) = (Pen::of(view), view.witness(member));
    let (position, cofactor) = row.last().expect("a signature is not zero");
    let (last, unit) = (generator(view, pen, position).0, Formula::indexed(r"\mathbf{E}", position as u32));

    let scaled = Formula::product([pen.scalar(&scale), name.clone()]);
    let (sentence, left) = match member {
        Member::Syzygy(_) => (
            say!("# is a [syzygy]: a combination of the inputs in which everything cancels.", name),
            math!("0"),
        ),
        _ => (
            say!("Like every polynomial of the run, # is a combination of the inputs.", name),
            scaled.clone(),
        ),
    };
    let mut combination =
        with_combination(view, Scene::new("The recipe", sentence), Role::Outcome, left, &row);
    if !matches!(member, Member::Syzygy(_)) {
        let value = math!("= #", pen.poly(&row.value));
        combination = combination.noted(Role::Given, math!(""), value, say!("multiplied out"));
    }
    for (position, _) in used(&row) {
        let (name, value) = generator(view, pen, position);
        let note = if position == 0 { say!("the modulus of this run") } else { Prose::default() };
        combination = combination.noted(Role::Given, name, math!("= #", value), note);
    }

    let lead = Poly { terms: cofactor.terms[..1].to_vec() };
    let sentence = say!(
        &format!(
            "The last input that it uses is #{}. Its factor leads with #, and that term, with # written for #, is the [signature]. The run keeps it, up to a constant, and forgets the rest of the recipe.",
            in_which_order(view)
        ),
        last,
        pen.poly(&lead),
        unit,
        last
    );
    let signature = Scene::new("Its signature", sentence).line(
        Role::Witness,
        math!(r"\operatorname{sig}(#)", name),
        math!("= #", view.signature(view.signature_now(member))),
    );

    let whole = pen.whole();
    let product =
        |(position, h)| format!("({})*({})", whole.poly(h).text, generator(view, whole, position).1.text);
    let sum = used(&row).map(product).collect::<Vec<_>>().join(" + ");
    let identity = Some(format!("{} = {sum}", whole.poly(&row.value).text));
    Ok(Explanation {
        identity,
        ..Explanation::new(say!("The recipe of #", name), vec![combination, signature])
    })
}
