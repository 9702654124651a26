//! Seeded properties of the reader and the printers, the reader's limits, and fuzzing.

use num_bigint::BigInt;
use proper_cover_algebra::{Grouped, Monomial};
use proper_cover_core::{Order, Polynomial, ReadOptions, System, read, read_polynomial};
use proper_cover_property::{Draws, for_all};
use proper_cover_syntax::write::{self, Style};

const RINGS: [&[&str]; 7] = [
    &["x", "y", "z"],
    &["z"],
    &["x10", "x2", "x1"],
    &["rate", "time", "alpha"],
    &["e", "I", "E", "f"],
    &["x_1", "k_on", "a1_2", "lambda"],
    &["R", "J", "q1", "polys", "eliminant"],
];

fn strings(names: &[&str]) -> Vec<String> {
    names.iter().map(ToString::to_string).collect()
}

fn in_ring(variables: &[String], characteristic: u32) -> ReadOptions {
    ReadOptions::new(Some(variables.to_vec()), Some(characteristic), None)
}

fn plain(text: &str) -> System {
    read(text, &ReadOptions::default()).unwrap().system
}

fn random_system(draw: &mut Draws, degree: u32) -> System {
    let variables = strings(RINGS[draw.usize(..RINGS.len())]);
    let characteristic = draw.choice([0, 0, 2, 7, 32003, 4_294_967_291]);
    let mut system = read("0", &in_ring(&variables, characteristic)).unwrap().system;
    system.order = draw.choice(Order::ALL);
    let polynomial = |draw: &mut Draws| {
        let term = |draw: &mut Draws| {
            let monomial = variables.iter().map(|_| draw.u32(..=degree) * draw.u32(..2)).collect();
            let half = i64::from(characteristic.saturating_sub(1) / 2);
            let long = (BigInt::from(draw.i64(..)) << 36u8) + draw.u32(..);
            (
                monomial,
                if characteristic == 0 { long >> draw.u32(..100) } else { draw.i64(-half..=half).into() },
            )
        };
        let mut terms: Vec<(Monomial, BigInt)> = (0..draw.usize(..5)).map(|_| term(draw)).collect();
        terms.sort();
        terms.dedup_by(|a, b| a.0 == b.0);
        if characteristic == 2 {
            terms.iter_mut().for_each(|term| term.1 = 1.into());
        }
        let denominator =
            if characteristic == 0 { BigInt::from(draw.u8(1..30)).pow(draw.u32(..2) * 70) } else { 1.into() };
        Polynomial::new(terms, denominator)
    };
    system.polynomials = (0..draw.usize(1..4)).map(|_| polynomial(draw)).collect();
    system
}

#[test]
fn text_and_latex_read_back() {
    for_all(400, |draw| {
        let system = random_system(draw, 12);
        for (style, separator) in [(Style::TEXT, "\n"), (Style::TEXT, ", "), (Style::LATEX, " \\\\ ")] {
            let style = style.ordered(system.order);
            let texts: Vec<_> =
                system.polynomials.iter().map(|f| write::styled(f, &system.variables, style).text).collect();
            // A lone name and a number on the first two lines are msolve's header.
            let is_header = separator != ", " && system.variables.contains(&texts[0]);
            let text = texts.join(&format!("{}{separator}", if is_header { ";" } else { "" }));
            let reading = read(&text, &in_ring(&system.variables, system.characteristic));
            assert_eq!(
                reading.map(|reading| reading.system.polynomials),
                Ok(system.polynomials.clone()),
                "{text}"
            );
        }
    });
}

const PRIME: u64 = 1_000_000_007;
const POINT: [u64; 3] = [123_456_789, 987_654_321, 55_555];

fn power(base: u64, exponent: u64) -> u64 {
    BigInt::from(base).modpow(&exponent.into(), &PRIME.into()).try_into().unwrap()
}

/// A random sum in a random notation, with its value at [`POINT`].
fn random_sum(draw: &mut Draws, depth: u32) -> (String, u64) {
    let (mut text, mut sum) = (String::new(), 0);
    for i in 0..draw.usize(1..4) {
        let negated = draw.bool();
        text += if negated {
            draw.choice(["-", " - ", " − "])
        } else if i > 0 {
            " + "
        } else {
            ""
        };
        let (mut product, denominator) = (draw.u64(2..50), draw.u64(1..9));
        text += &match draw.u8(..4) {
            0 => format!("{product}/{denominator}"),
            1 => format!("\\frac{{{product}}}{{{denominator}}}"),
            2 => format!("({product}.0/{denominator})"),
            _ => format!("{product}*{denominator}^-1"),
        };
        product = product * power(denominator, PRIME - 2) % PRIME;
        for _ in 0..draw.usize(..3) {
            text += draw.choice(["", "*", " ", "·", " \\cdot "]);
            let variable = draw.usize(..3);
            let (mut base, mut value) = (["x", "y", "z"][variable].to_string(), POINT[variable]);
            if depth > 0 && draw.bool() {
                let (open, close) = draw.choice([("(", ")"), ("[", "]"), ("\\left(", "\\right)")]);
                (base, value) = random_sum(draw, depth - 1);
                base = format!("{open}{base}{close}");
            }
            let (mark, exponent) =
                draw.choice([("", 1), ("", 1), ("^2", 2), ("**3", 3), ("²", 2), ("^{0}", 0)]);
            text += &(base + mark);
            product = product * power(value, exponent) % PRIME;
        }
        sum = (sum + if negated { PRIME - product } else { product }) % PRIME;
    }
    (text, sum)
}

#[test]
fn expansion_keeps_the_value_at_a_point() {
    let residue = |n: &BigInt| u64::try_from((n % PRIME + PRIME) % PRIME).unwrap();
    for_all(600, |draw| {
        let depth = 1 + u32::from(draw.u8(..10) == 9);
        let (text, wanted) = random_sum(draw, depth);
        let options = in_ring(&strings(RINGS[0]), if draw.bool() { 0 } else { PRIME as u32 });
        let system = read(&text, &options).unwrap_or_else(|error| panic!("{error}\n{text}")).system;
        let [polynomial] = &system.polynomials[..] else { panic!("{text}") };
        let value = |(monomial, number): &(Monomial, BigInt)| {
            let powers = monomial.exponents().iter().zip(POINT).map(|(&e, x)| power(x, e.into()));
            powers.fold(residue(number), |a, b| a * b % PRIME)
        };
        let numerator = polynomial.terms().iter().map(value).sum::<u64>() % PRIME;
        assert_eq!(numerator, wanted * residue(polynomial.denominator()) % PRIME, "{text}");
    });
}

#[test]
fn powers_in_a_small_field_agree_with_products() {
    for (p, n) in [(2, 9), (3, 2), (3, 3), (5, 26), (7, 6)] {
        let factor = "(x + 2y^2 - 1)";
        assert_eq!(plain(&format!("{factor}^{n} mod {p}")), plain(&format!("{} mod {p}", factor.repeat(n))));
    }
}

#[test]
fn printed_forms() {
    let system = plain("1/2*x^2*y - 3 - y");
    assert_eq!(write::text(&system.polynomials[0], &system.variables), "1/2*x^2*y - y - 3");
    assert_eq!(write::latex(&system.polynomials[0], &system.variables), "\\frac{1}{2} x^{2} y - y - 3");
    let names = ["x12", "k_on", "alpha1", "rate", "a1_2", "\\input{a}_"].map(write::name_latex);
    let unsafe_name = "\\mathit{U005CinputU007BaU007D\\_}";
    assert_eq!(
        names,
        ["x_{12}", "k_{\\mathit{on}}", "\\alpha_{1}", "\\mathit{rate}", "a_{1,2}", unsafe_name]
    );

    let term = |exponent, numbers: &[i32]| {
        ([exponent].into_iter().collect(), numbers.iter().map(|&n| n.into()).collect())
    };
    let grouped = Grouped(vec![term(2, &[1, 0, -1]), term(1, &[0, -3]), term(0, &[1, 1])]);
    let variables = strings(&["x", "z"]);
    let marked = write::grouped(&grouped, &variables, Style::TEXT.marking_lead("[", "]"));
    assert_eq!((marked.text.as_str(), marked.shortened), ("[-(z^2 - 1)*x^2] - 3*z*x + (z + 1)", false));
    for style in [Style::TEXT, Style::LATEX] {
        let text = write::grouped(&grouped, &variables, style).text;
        assert_eq!(read(&text, &in_ring(&variables, 0)).unwrap().system.polynomials, [grouped.expand(2)]);
    }
}

#[test]
fn long_polynomials_and_numbers_are_shortened_visibly() {
    let system = plain("(10^5000 - 7655*10^4996 + 42)*z^9 + (z + 1)^8");
    let short = write::styled(&system.polynomials[0], &system.variables, Style::TEXT.within(30));
    assert_eq!(
        (short.text.as_str(), short.shortened),
        ("2345…0042[5000 digits]*z^9 + z^8 + 8*z^7 + …", true)
    );
}

#[test]
fn one_polynomial_is_read_in_a_system_s_ring() {
    let system = plain("x - y mod 7");
    assert_eq!(read_polynomial("8x = y", &system).unwrap().0, system.polynomials[0]);
    assert_eq!(read_polynomial("1", &system).unwrap().1, []);
    assert!(read_polynomial("x, y", &system).unwrap_err().cause.contains("more than one"));
    assert!(read_polynomial("t", &system).unwrap_err().cause.contains("not among"));
}
