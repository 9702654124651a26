//! A system or its answer as input for another algebra system. The reader reads every export back.

mod names;

use crate::system::System;
use crate::write;
use names::Namer;
use proper_cover_algebra::integer::nearest_residue;
use proper_cover_algebra::{Order, Polynomial};
use serde::{Deserialize, Serialize};

/// An algebra system to export to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Target {
    Singular,
    Maple,
    Mathematica,
    Macaulay2,
    Sage,
    Msolve,
}

impl Target {
    pub const ALL: [Self; 6] =
        [Self::Singular, Self::Maple, Self::Mathematica, Self::Macaulay2, Self::Sage, Self::Msolve];

    /// As its makers write it.
    pub fn name(self) -> &'static str {
        ["Singular", "Maple", "Mathematica", "Macaulay2", "Sage", "msolve"][self as usize]
    }

    fn order(self, order: Order) -> &'static str {
        let [lex, grlex, grevlex] = match self {
            Self::Singular => ["lp", "Dp", "dp"],
            Self::Maple => ["plex", "grlex", "tdeg"],
            Self::Mathematica => ["Lexicographic", "DegreeLexicographic", "DegreeReverseLexicographic"],
            Self::Macaulay2 => ["Lex", "GLex", "GRevLex"],
            Self::Sage | Self::Msolve => ["lex", "deglex", "degrevlex"],
        };
        match order {
            Order::Lex => lex,
            Order::Grlex => grlex,
            _ => grevlex,
        }
    }
}

/// An answer, as far as a script needs it.
pub struct ProperBasis<'a> {
    pub eliminant: &'a Polynomial,
    pub components: Vec<ModularBasis<'a>>,
}

pub struct ModularBasis<'a> {
    pub modulus: &'a Polynomial,
    pub basis: &'a [Polynomial],
}

/// The ring, the ideal, and a command for its Gröbner basis.
pub fn system(system: &System, target: Target) -> String {
    let script = Script::new(system, target);
    let generators = script.texts(&system.polynomials);
    script.finish(&generators)
}

/// The eliminant, each modulus with its basis, and the ideal that they generate, which is the system's.
pub fn answer(system: &System, answer: &ProperBasis, target: Target) -> String {
    let mut script = Script::new(system, target);
    if answer.eliminant.is_zero() {
        script.comment("The eliminant is 0, so there is no proper basis. These are the system's generators.");
        let generators = script.texts(&system.polynomials);
        return script.finish(&generators);
    }
    if target == Target::Msolve {
        let generators = script.texts(&expanded_generators(system, answer));
        return script.finish(&generators);
    }
    script.comment("The eliminant.");
    let mut generators = vec![script.define("eliminant", answer.eliminant)];
    let mut components = Vec::new();
    for (i, component) in (1..).zip(&answer.components) {
        script.comment(&format!("Modulus {i}, and the basis modulo it."));
        let modulus = script.define(&format!("q{i}"), component.modulus);
        let basis = (1..).zip(component.basis).map(|(j, b)| script.define(&format!("q{i}b{j}"), b));
        components.push((modulus, basis.collect::<Vec<_>>()));
    }
    for (own, basis) in &components {
        let others =
            components.iter().filter(|(other, _)| other != own).map(|(other, _)| format!("{other}*"));
        let cofactor: String = others.collect();
        generators.extend(basis.iter().map(|element| format!("{cofactor}{element}")));
    }
    script.comment("With each basis times the other moduli, they generate the system's ideal.");
    script.finish(&generators)
}

/// msolve takes neither names nor products.
fn expanded_generators(system: &System, answer: &ProperBasis) -> Vec<Polynomial> {
    let times = |a: Polynomial, b: &Polynomial| product(&a, b, system.characteristic);
    let mut generators = vec![answer.eliminant.clone()];
    for own in &answer.components {
        let others = answer.components.iter().filter(|other| other.modulus != own.modulus);
        generators.extend(
            own.basis.iter().map(|b| others.clone().map(|other| other.modulus).fold(b.clone(), times)),
        );
    }
    generators
}

fn product(a: &Polynomial, b: &Polynomial, characteristic: u32) -> Polynomial {
    let terms = a.terms().iter().flat_map(|(s, c)| b.terms().iter().map(move |(t, d)| (s.times(t), c * d)));
    let exact = Polynomial::new(terms.collect(), a.denominator() * b.denominator());
    if characteristic == 0 {
        return exact;
    }
    let p = characteristic.into();
    Polynomial::integral(exact.terms().iter().map(|(m, c)| (m.clone(), nearest_residue(c, &p))).collect())
}

struct Script<'a> {
    system: &'a System,
    target: Target,
    namer: Namer,
    variables: Vec<String>,
    text: String,
}

impl<'a> Script<'a> {
    fn new(system: &'a System, target: Target) -> Self {
        let mut namer = Namer::new(&system.variables, target);
        let variables = system.variables.iter().map(|name| namer.variable(name)).collect();
        let mut script = Self { system, target, namer, variables, text: String::new() };
        for (old, new) in
            system.variables.iter().zip(script.variables.clone()).filter(|(old, new)| *old != new)
        {
            script.comment(&format!(
                "{new} stands for {old}, which {} does not take as a name.",
                target.name()
            ));
        }
        script.declare_ring();
        script
    }

    fn line(&mut self, line: &str) {
        self.text.extend([line, "\n"]);
    }

    fn comment(&mut self, text: &str) {
        match self.target {
            Target::Singular => self.line(&format!("// {text}")),
            Target::Maple | Target::Sage => self.line(&format!("# {text}")),
            Target::Mathematica => self.line(&format!("(* {text} *)")),
            Target::Macaulay2 => self.line(&format!("-- {text}")),
            Target::Msolve => {}
        }
    }

    fn declare_ring(&mut self) {
        let (p, order) = (self.system.characteristic, self.target.order(self.system.order));
        let (ring, variables) = (self.namer.fresh("R"), self.variables.join(", "));
        let field =
            |prefix: &str, suffix: &str| if p == 0 { "QQ".into() } else { format!("{prefix}{p}{suffix}") };
        match self.target {
            Target::Singular => {
                // Its own prime fields end at 2^31.
                let field = if p >> 31 == 0 { p.to_string() } else { format!("(ZZ/{p})") };
                self.line(&format!("ring {ring} = {field}, ({variables}), {order};"));
            }
            Target::Macaulay2 => {
                self.line(&format!("{ring} = {}[{variables}, MonomialOrder => {order}];", field("ZZ/", "")));
            }
            Target::Sage => {
                let (field, count) = (field("GF(", ")"), self.variables.len());
                self.line(&format!(
                    "{ring}.<{variables}> = PolynomialRing({field}, {count}, order='{order}')"
                ));
            }
            Target::Msolve => self.line(&format!("{}\n{p}", self.variables.join(","))),
            Target::Maple | Target::Mathematica => {}
        }
    }

    fn texts(&self, polynomials: &[Polynomial]) -> Vec<String> {
        polynomials.iter().map(|polynomial| write::text(polynomial, &self.variables)).collect()
    }

    /// Returns the name that the polynomial got.
    fn define(&mut self, name: &str, polynomial: &Polynomial) -> String {
        let (name, value) = (self.namer.fresh(name), write::text(polynomial, &self.variables));
        self.line(&match self.target {
            Target::Singular => format!("poly {name} = {value};"),
            Target::Maple => format!("{name} := {value}:"),
            Target::Mathematica | Target::Macaulay2 => format!("{name} = {value};"),
            Target::Sage | Target::Msolve => format!("{name} = {value}"),
        });
        name
    }

    fn finish(mut self, generators: &[String]) -> String {
        let (p, order) = (self.system.characteristic, self.target.order(self.system.order));
        let (list, variables) = (generators.join(",\n  "), self.variables.join(", "));
        let (ring, ideal, polys) = (self.namer.fresh("R"), self.namer.fresh("J"), self.namer.fresh("polys"));
        self.line(&match self.target {
            Target::Singular => format!("ideal {ideal} =\n  {list};\nstd({ideal});"),
            Target::Maple => {
                format!("{polys} := [\n  {list}\n]:\nGroebner:-Basis({polys}, {order}({variables}), characteristic = {p});")
            }
            Target::Mathematica => format!(
                "{polys} = {{\n  {list}\n}};\nGroebnerBasis[{polys}, {{{variables}}}, MonomialOrder -> {order}, Modulus -> {p}]"
            ),
            // The matrix puts constants into the ring too.
            Target::Macaulay2 => format!("{ideal} = ideal(matrix({ring}, {{{{\n  {list}\n}}}}));\ngens gb {ideal}"),
            Target::Sage => format!("{ideal} = {ring}.ideal([\n  {list}\n])\n{ideal}.groebner_basis()"),
            Target::Msolve => generators.join(",\n").replace(' ', ""),
        });
        self.text
    }
}
