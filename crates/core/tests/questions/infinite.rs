//! Infinite sets that are built from known parts.

use super::asked::{ask, cast, lines};
use proper_cover_core::{Budget, DIGITS, Engine, Order};
use proper_cover_property::for_all;
use proper_cover_testkit::random::system;

type Part = (&'static [&'static str], u32, fn([i32; 3]) -> bool);

/// Each with its dimension, and the test for a point on it.
const PARTS: [Part; 7] = [
    (&["x", "y"], 1, |[x, y, _]| x == 0 && y == 0),
    (&["y - 1", "z"], 1, |[_, y, z]| y == 1 && z == 0),
    (&["x - y", "z - 1"], 1, |[x, y, z]| x == y && z == 1),
    (&["x*y - 1", "z - x"], 1, |[x, y, z]| x * y == 1 && z == x),
    (&["x^2", "z + 1"], 1, |[x, _, z]| x == 0 && z == -1),
    (&["x^2 + y^2 - 1"], 2, |[x, y, _]| x * x + y * y == 1),
    (&["z"], 2, |[_, _, z]| z == 0),
];

#[test]
fn the_isolated_points_of_a_union_are_those_off_its_curves() {
    let (mut isolated, mut embedded) = (0, 0);
    for_all(60, |draw| {
        let parts: Vec<_> = (0..draw.u32(1..=2)).map(|_| draw.choice(PARTS)).collect();
        let mut points: Vec<_> = (0..draw.u32(..=2)).map(|_| [(); 3].map(|()| draw.i32(-1..=1))).collect();
        points.dedup();
        let characteristic = draw.choice([0, 0, 5]);
        let mut factors: Vec<Vec<_>> =
            parts.iter().map(|part| part.0.iter().map(|f| f.to_string()).collect()).collect();
        let mut wanted = Vec::new();
        for &[a, b, c] in &points {
            let power = draw.u32(1..=2);
            factors.push(vec![format!("(x - ({a}))^{power}"), format!("y - ({b})"), format!("z - ({c})")]);
            if parts.iter().any(|part| part.2([a, b, c])) {
                embedded += 1;
                continue;
            }
            let [a, b, c] = [a, b, c].map(|n| if characteristic == 0 { n } else { n.rem_euclid(5) });
            wanted.push(format!("{a}, {b}, {c}{}", if power == 1 { "" } else { ": 2" }));
        }
        wanted.sort();
        isolated += wanted.len();
        let times = |all: Vec<String>, next: &Vec<String>| {
            all.iter().flat_map(|f| next.iter().map(move |g| format!("{f}*({g})"))).collect()
        };
        let text = factors.iter().fold(vec!["1".to_owned()], times).join(", ");
        let system = system(&text, "x,y,z", characteristic, draw.choice(Order::ALL));
        let (question, budget) = (cast(&system, [0, 0], Engine::Auto), Budget::unlimited());

        let set = question.solution_set(&budget).unwrap().locus;
        assert_eq!(set.dimension, parts.iter().map(|part| part.1).max(), "{text}");
        assert_eq!(set.dimension, Some(set.free.len() as u32));
        let found = question.isolated(DIGITS, &budget).unwrap();
        assert_eq!(lines(&question, &found.points), wanted, "{text}");
        assert_eq!(found.rest.is_some(), !wanted.is_empty(), "{text}");
        if let Some(rest) = found.rest {
            let mut curves = question.clone();
            curves.system.polynomials = rest.basis;
            assert_eq!(rest.dimension, set.dimension, "{text}");
            assert!(curves.isolated(DIGITS, &budget).unwrap().points.groups.is_empty(), "{text}");
        }
    });
    assert!(isolated > 10 && embedded > 10, "the seeds must meet both kinds: {isolated}, {embedded}");
}

pub fn described(text: &str, variables: &str) -> (String, Vec<String>, Vec<String>) {
    let (question, budget) = (ask(text, variables, "", Order::Grevlex), Budget::unlimited());
    let isolated = question.isolated(DIGITS, &budget).unwrap();
    let locus = isolated.rest.unwrap_or_else(|| question.solution_set(&budget).unwrap().locus);
    let heading = format!("{} in {}", locus.summary(), question.names(&locus.free).join(", "));
    (heading, locus.basis.iter().map(|f| question.text(f)).collect(), lines(&question, &isolated.points))
}

#[test]
fn a_set_is_its_curves_and_its_points() {
    assert_eq!(
        described("a*b, a*(a - 1)", "a,b"),
        ("a line in b".into(), vec!["a".into()], vec!["1, 0".into()])
    );
    assert_eq!(described("x^2, x*y", "x,y").2, [""; 0]);
    assert_eq!(described("0", "x,y"), ("a plane in x, y".into(), vec![], vec![]));
    let (heading, equations, points) = described("(x^2 + y^2 - 1)*(x - y), (x^2 + y^2 - 1)*(x^2 - 2)", "x,y");
    assert_eq!((&*heading, &*equations[0]), ("a curve in y", "x^2 + y^2 - 1"));
    assert_eq!(points, ["-sqrt(2), -sqrt(2)", "sqrt(2), sqrt(2)"]);
}
