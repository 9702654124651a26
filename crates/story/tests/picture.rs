//! The answer's large picture.

use num_traits::ToPrimitive;
use proper_cover_core::{Budget, ReadOptions, read};
use proper_cover_property::for_all;
use proper_cover_story::picture::{Drawing, Value, Window, holding};

const SQUARE: Window = Window { across: [-4.0, 4.0], up: [-4.0, 4.0] };

fn drawing(text: &str, value: Option<Value>) -> Option<Drawing> {
    let mut options = ReadOptions::default();
    options.parameters = value.as_ref().map(|_| vec!["k".to_owned()]);
    let reading = read(text, &options).unwrap();
    Drawing::new(&reading.system, &reading.roles, value, &Budget::unlimited()).unwrap()
}

/// The branches of the first curve.
fn branches(text: &str, value: Option<Value>, window: Window) -> Vec<Vec<[f64; 2]>> {
    drawing(text, value).unwrap().curves(window, &Budget::unlimited()).unwrap().remove(0).branches
}

fn frame(text: &str, solutions: &[[f64; 2]]) -> Window {
    drawing(text, None).unwrap().frame(solutions, &Budget::unlimited()).unwrap()
}

fn holds(Window { across, up }: Window, [x, y]: [f64; 2]) -> bool {
    across[0] < x && x < across[1] && up[0] < y && y < up[1]
}

#[test]
fn only_two_unknowns_over_the_rationals_have_one() {
    assert!(drawing("x + y + z", None).is_none());
    assert!(drawing("x^2 - 2", None).is_none());
    assert!(drawing("ring r = 7,(x,y),dp; ideal i = x*y - 1;", None).is_none());
    assert_eq!(drawing("ring r = 0,(y,x),dp; ideal i = x*y - 1;", None).unwrap().axes, [1, 0]);
}

#[test]
fn a_planted_point_is_drawn_at_every_zoom_and_nothing_off_the_curve() {
    for_all(25, |draw| {
        let [x, y] = [(); 2].map(|()| draw.i64(-3..4));
        let [a, b, c, d] = [(); 4].map(|()| draw.i64(-3..4));
        // It is smooth at (x, y).
        let text = format!("v - ({y}) + (u - ({x}))*(({a})*u*v + ({b})*v^2 + ({c})*u + ({d}))*(u^2 - 20)/20");
        let text = format!("{text} + (v - ({y}))^3");
        let reach = 10f64.powi(-draw.i64(0..9) as i32);
        let [across, up] = [x, y].map(|centre| [centre as f64 - reach, centre as f64 + 1.1 * reach]);
        let points = branches(&text, None, Window { across, up }).concat();
        let off = |[u, v]: [f64; 2]| (u - x as f64).hypot(v - y as f64);
        assert!(points.iter().any(|&point| off(point) < reach / 4.0), "{text} within {reach}");

        let f = read(&text, &ReadOptions::default()).unwrap().system.polynomials.remove(0);
        let value = |u: f64, v: f64| -> f64 {
            let power = |base: f64, exponent: u32| base.powi(exponent as i32);
            let terms = f.terms().iter();
            terms
                .map(|(m, n)| n.to_f64().unwrap() * power(u, m.exponents()[0]) * power(v, m.exponents()[1]))
                .sum()
        };
        let pixel = reach / 200.0;
        for [u, v] in points {
            let around = [[0.0, -pixel], [0.0, pixel], [-pixel, 0.0], [pixel, 0.0], [0.0, 0.0]];
            let signs = around.map(|[du, dv]| value(u + du, v + dv) > 0.0);
            assert!(signs.contains(&true) && signs.contains(&false), "({u}, {v}) on {text}");
        }
    });
}

#[test]
fn branches_meet_where_they_cross_and_stay_in_the_window() {
    let crossing = branches("(y - 3*x + 1/7)*(y + 2*x)", None, SQUARE);
    assert_eq!(crossing.len(), 2);
    for branch in &crossing {
        assert!(branch.iter().any(|[x, y]| (x - 1.0 / 35.0).hypot(y + 2.0 / 35.0) < 0.005));
        assert!(branch.iter().all(|[_, y]| y.abs() <= 4.0));
    }
    let steep = branches("y - 100000*x + 7", None, SQUARE).concat();
    assert_eq!([steep[0][1], steep[steep.len() - 1][1]], [-4.0, 4.0]);
}

#[test]
fn the_parameter_moves_the_curve() {
    for k in [0.5, 3.0] {
        let circle = branches("x^2 + y^2 - k^2", Some(Value::Near(k)), SQUARE).concat();
        assert!(circle.len() > 50 && circle.iter().all(|[x, y]| (x.hypot(*y) - k).abs() < 1e-3));
    }
    let everywhere = drawing("k*(x + y), x - y", Some(Value::Near(0.0))).unwrap();
    let curves = everywhere.curves(SQUARE, &Budget::unlimited()).unwrap();
    assert_eq!(curves.iter().map(|curve| curve.input).collect::<Vec<_>>(), [1]);
}

#[test]
fn the_first_window_holds_the_solutions_and_the_shapes_wherever_they_are() {
    let far = frame("(x - 500)^2 + (y + 70)^2 - 1", &[]);
    assert!(holds(far, [501.0, -69.0]) && holds(far, [499.0, -71.0]) && !holds(far, [490.0, -70.0]));
    assert!(holds(frame("x + y - 2000", &[]), [1000.0, 1000.0]));
    let cut = frame("x^2 + y^2 - 25, y - 4", &[[-3.0, 4.0], [3.0, 4.0]]);
    assert!(holds(cut, [0.0, -5.0]) && holds(cut, [5.0, 5.0]));
    for lone in [[0.0, 0.0], [3.0, 0.0], [1e-12, 2e-12], [7e20, -1.0]] {
        assert!(holds(holding(&[lone, [f64::INFINITY, 0.0]]), lone));
    }
}

#[test]
fn a_window_that_doubles_cannot_resolve_is_left_empty() {
    for across in [[1.0, 1.0], [2.0, 1.0], [0.0, f64::NAN], [-1e200, 1e200]] {
        let curves =
            drawing("x - y", None).unwrap().curves(Window { across, ..SQUARE }, &Budget::unlimited());
        assert!(curves.unwrap().is_empty());
    }
}

#[test]
fn a_curve_of_solutions_is_told_from_the_curves_that_only_cross() {
    let shared = |text| drawing(text, None).unwrap().shared(SQUARE, &Budget::unlimited()).unwrap().concat();
    let circle = shared("(x^2 + y^2 - 1)*(x - y), (x^2 + y^2 - 1)*(x^2 - 2)");
    assert!(circle.len() > 50 && circle.iter().all(|[x, y]| (x.hypot(*y) - 1.0).abs() < 1e-3));
    assert_eq!(shared("a*b, a*(a - 1)"), [[0.0, -4.0], [0.0, 4.0]]);
    assert!(shared("x - y, x + y").is_empty());
}

#[test]
fn denominators_and_roots_are_drawn_as_written() {
    let on = |text, f: fn(f64, f64) -> f64| {
        let points = branches(text, None, SQUARE).concat();
        assert!(points.len() > 50 && points.iter().all(|&[x, y]| f(x, y).abs() < 0.01), "{text}");
    };
    on("(x^2 - 1)/(x - 1) = y", |x, y| x + 1.0 - y);
    on("(y^2 - x^2)/(y - x) = 1", |x, y| x + y - 1.0);
    on("1/(1 + 1/x) = y", |x, y| x - y * (x + 1.0));
    on("y = sqrt(1 + sqrt(2))*x", |x, y| y - (1.0 + 2f64.sqrt()).sqrt() * x);
    assert_eq!(drawing("y = x + sqrt(-1), x = 1", None).unwrap().omitted, 1);
}
