//! The exact engine's answers, on seeded systems and on the cases where the printed algorithm fails.

use proper_cover_core::event::Phase;
use proper_cover_core::{
    Algorithm, Answer, Budget, Engine, Event, Options, Order, SecondPass, Status, System,
};
use proper_cover_core::{solve, watch};
use proper_cover_property::for_all;
use proper_cover_syntax::write::text;
use proper_cover_testkit::judge::assert_right;
use proper_cover_testkit::random::{random_system, system};

fn exact(system: &System, second_pass: SecondPass) -> Answer {
    // A run that loops must fail its test, not hang it.
    solve(system, &Options::new(Engine::Exact, second_pass), &Budget::of(2_000_000_000)).unwrap()
}

/// The eliminant, the answer and the events of a system in y > z over Q, judged on the way.
fn case(polynomials: &str) -> (String, Answer, Vec<Event>) {
    let system = system(polynomials, "y,z", 0, Order::Grevlex);
    let answer = exact(&system, SecondPass::Off);
    assert_right(&system, &answer);
    let mut machine = watch(&system, Algorithm::ProperCover, SecondPass::Off);
    let events = std::iter::from_fn(|| machine.step(&Budget::unlimited()).unwrap()).collect();
    (text(&answer.eliminant, &system.variables), answer, events)
}

fn refinements(events: &[Event]) -> usize {
    events.iter().filter(|e| matches!(e, Event::RunStarted { phase: Phase::Refinement { .. }, .. })).count()
}

#[test]
fn answers_agree_with_buchberger() {
    let mut statuses = Vec::new();
    for_all(400, |draw| {
        let system = random_system(draw);
        let answer = exact(&system, SecondPass::Auto);
        assert_right(&system, &answer);
        statuses.push(answer.status());
    });
    for status in [Status::Finite, Status::Infinite, Status::Inconsistent] {
        assert!(statuses.iter().filter(|s| **s == status).count() >= 20, "too few are {status:?}");
    }
}

#[test]
fn the_eliminant_depends_on_neither_order_nor_input_order_nor_second_pass() {
    for_all(300, |draw| {
        let mut system = random_system(draw);
        let first = exact(&system, SecondPass::Auto);
        for (order, second_pass) in
            Order::ALL.into_iter().flat_map(|o| [(o, SecondPass::On), (o, SecondPass::Off)])
        {
            system.order = order;
            draw.shuffle(&mut system.polynomials);
            let other = exact(&system, second_pass);
            assert_eq!(
                (&other.eliminant, &other.solution_count),
                (&first.eliminant, &first.solution_count),
                "{system:?}"
            );
        }
    });
}

#[test]
fn a_scalar_input_enters_the_gcd() {
    assert_eq!(case("y - z, z^2 - 2").0, "z^2 - 2");
}

#[test]
fn scalars_join_the_basis_of_a_hungry_run() {
    assert_eq!(case("z*y - 1, z*y + z^2 - z - 1").0, "z - 1");
    // Here it is a remainder, not pᵉ, that has to be paired.
    assert_eq!(case("z^2*y^3 + z, z^3").0, "z");
}

#[test]
fn a_true_factor_that_a_special_multiplier_touches_is_refined_once() {
    let (eliminant, _, events) = case("z*y, y^2 + z^2 - 1");
    assert_eq!((eliminant.as_str(), refinements(&events)), ("z^3 - z", 1));
    // Here p divides a leading coefficient in its own run too, even modulo pᵉ.
    let (eliminant, _, events) = case("z*y - z, z^2, y^2 - 1");
    assert_eq!((eliminant.as_str(), refinements(&events)), ("z^2", 1));
}

#[test]
fn every_suspect_gets_a_run_and_a_basis_of_its_own() {
    let (eliminant, answer, events) = case("z*(z - 1)*y, y^2 - y, z*(z - 1)*(z - 2)");
    assert_eq!(
        (eliminant.as_str(), refinements(&events), answer.components.len()),
        ("z^3 - 3*z^2 + 2*z", 2, 3)
    );
}

#[test]
fn halves_with_one_signature_monomial_queue_nothing() {
    let (_, _, events) = case("(z + 1)*y^3 + 1, z*y^2 + y");
    assert!(events.iter().any(|event| matches!(event, Event::PairNotFormed { .. })));
    for event in &events {
        if let Event::PairFormed { kept, other, .. } = event {
            let [kept, other] = [kept, other].map(|half| (half.signature.position, &half.signature.monomial));
            assert_ne!(kept, other);
        }
    }
}

#[test]
fn infinitely_many_solutions_still_have_a_basis_when_there_is_an_eliminant() {
    let (eliminant, answer, _) = case("y*z - y, z^2 - z");
    assert_eq!(
        (eliminant.as_str(), answer.status(), answer.components.len()),
        ("z^2 - z", Status::Infinite, 2)
    );
}

#[test]
fn a_count_may_pass_any_machine_integer() {
    let system = system("a^99999, b^99999, c^99999, d^99999, e^99999, z", "a,b,c,d,e,z", 0, Order::Lex);
    assert_eq!(
        exact(&system, SecondPass::Auto).solution_count,
        Some(num_bigint::BigUint::from(99999u32).pow(5))
    );
}
