//! Fields and monomial orders, under the names that they have in each system.

use super::context::Context;
use super::expression::integer;
use super::remark::{Fault, Outcome};
use super::token::{Token, Tokens, arguments, span_of};
use super::word::{first_atom, name_of};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use proper_cover_algebra::Order;
use proper_cover_algebra::modular::is_prime;
use std::collections::BTreeMap;

/// What `K = GF(7)`, `p = 7` and `vars = [x, y]` give a name to.
#[derive(Default)]
pub(super) struct Aliases<'a>(BTreeMap<&'a str, Tokens<'a>>);

impl<'a> Aliases<'a> {
    /// The first meaning stands. A long one is a polynomial, which must not be gone through at each use.
    pub fn add(&mut self, name: &'a str, value: Tokens<'a>) {
        if span_of(value).range().len() <= 600 {
            self.0.entry(name).or_insert(value);
        }
    }

    pub fn resolve(&self, mut tokens: Tokens<'a>) -> Tokens<'a> {
        for _ in 0..4 {
            match tokens {
                [name] if name.is_word() => tokens = self.0.get(name.text).unwrap_or(&tokens),
                _ => break,
            }
        }
        tokens
    }
}

pub(super) fn characteristic(n: &BigInt) -> Outcome<u32> {
    let mend = "Use 0 for the rationals, or a prime below 2^32, such as 32003.";
    match n.to_u32() {
        Some(p) if p == 0 || is_prime(p) => Ok(p),
        Some(n) => Err(Fault::new(format!("The characteristic {n} is not a prime."), mend)),
        None if *n < BigInt::ZERO => Err(Fault::new("The characteristic is negative, so not a prime.", mend)),
        None => Err(Fault::limit("The characteristic is too large: the limit is 2^32.", mend)),
    }
}

pub(super) enum Field<'a> {
    Rationals,
    /// A ring such as Z or R, for which Q stands in.
    NearRationals,
    /// K, of which nothing is said.
    Unnamed,
    Modulo(Tokens<'a>),
    Indexed(BigInt),
    Extension,
}

const RATIONALS: [&str; 6] = ["Q", "QQ", "Rationals", "RationalField", "RationalNumbers", "rationals"];
const NEAR_RATIONALS: [&str; 17] = [
    "Z",
    "ZZ",
    "R",
    "RR",
    "C",
    "CC",
    "QQbar",
    "AA",
    "RDF",
    "CDF",
    "real",
    "complex",
    "integer",
    "Integers",
    "IntegerRing",
    "RealField",
    "ComplexField",
];
const FINITE: [&str; 11] = [
    "GF",
    "F",
    "FF",
    "Z",
    "ZZ",
    "FiniteField",
    "GaloisField",
    "Zmod",
    "Integers",
    "IntegerModRing",
    "ResidueClassRing",
];
const EXTENSIONS: [&str; 8] = [
    "frac",
    "Frac",
    "FractionField",
    "FunctionField",
    "RationalFunctionField",
    "NumberField",
    "QuadraticField",
    "CyclotomicField",
];

impl<'a> Field<'a> {
    pub fn recognise(tokens: Tokens<'a>) -> Option<Self> {
        let first = tokens.first()?;
        let name = if first.is_word() { name_of(first.text) } else { String::new() };
        let is = |names: &[&str]| names.contains(&name.as_str());
        Some(match tokens {
            [group] if group.opens("(") || group.opens("\"") => return Self::recognise(&group.inner),
            [_, ..] if is(&EXTENSIONS) => Self::Extension,
            [_] if is(&RATIONALS) => Self::Rationals,
            [_, call] if is(&RATIONALS) && call.opens("(") && call.inner.is_empty() => Self::Rationals,
            [_, call] if is(&FINITE) && call.is_group() && !call.opens("[") && !call.inner.is_empty() => {
                Self::Modulo(arguments(&call.inner).next()?)
            }
            [_, size] if is(&FINITE) && size.is_number() => Self::Modulo(&tokens[1..]),
            [_, over, size @ ..] if is(&["Z", "ZZ"]) && over.is("/") && !size.is_empty() => match size {
                [size @ .., z] if z.is_any(&["Z", "ZZ"]) => Self::Modulo(size),
                _ => Self::Modulo(size),
            },
            [_] if is(&NEAR_RATIONALS) => Self::NearRationals,
            [_, call] if is(&NEAR_RATIONALS) && call.opens("(") && name.len() > 1 => Self::NearRationals,
            [_] if is(&["K", "k", "kk", "KK", "F"]) => Self::Unnamed,
            [word] if word.is_word() => {
                let (atom, _) = first_atom(word.text)?;
                match atom.stem {
                    "RR" | "CC" => Self::NearRationals,
                    stem if FINITE.contains(&stem) => atom.index.parse().map_or(Self::Unnamed, Self::Indexed),
                    _ => return None,
                }
            }
            _ => return None,
        })
    }
}

/// The characteristic of a field, or of a number that stands for one. `None` if the text leaves it open.
pub(super) fn read<'a>(
    tokens: Tokens<'a>,
    aliases: &Aliases<'a>,
    context: &mut Context,
) -> Option<Outcome<u32>> {
    let span = span_of(tokens);
    let tokens = aliases.resolve(tokens);
    let outcome = match Field::recognise(tokens) {
        Some(Field::Rationals) => Ok(0),
        Some(Field::NearRationals) => {
            context.note("field", span, |field| format!("The rationals are used in place of {field}."));
            Ok(0)
        }
        Some(Field::Unnamed) => return None,
        Some(Field::Modulo(size)) => integer(aliases.resolve(size), context).and_then(|p| characteristic(&p)),
        Some(Field::Indexed(p)) => characteristic(&p),
        Some(Field::Extension) => Err(unsupported(tokens, context)),
        None => match integer(tokens, context) {
            Ok(p) => characteristic(&p),
            Err(_) => Err(unsupported(tokens, context)),
        },
    };
    Some(outcome.map_err(|fault| fault.at(span)))
}

fn unsupported(field: &[Token], context: &Context) -> Fault {
    let cause =
        format!("The field {} is neither the rationals nor a prime field.", context.quote(span_of(field)));
    Fault::new(cause, "Make its parameters variables, with their equations among the polynomials.")
}

pub(super) fn order_named(name: &str) -> Option<Order> {
    match name {
        "Dp" => return Some(Order::Grlex),
        "dp" => return Some(Order::Grevlex),
        _ => {}
    }
    Some(match name.to_ascii_lowercase().as_str() {
        "lp" | "lex" | "plex" | "lexicographic" => Order::Lex,
        "grlex" | "glex" | "deglex" | "degreelexicographic" => Order::Grlex,
        "grevlex" | "degrevlex" | "tdeg" | "drl" | "degreereverselexicographic" => Order::Grevlex,
        _ => return None,
    })
}

/// An order that is not one of the three gets a note: it changes the basis, but not the ideal.
pub(super) fn order(tokens: &[Token], context: &mut Context) -> Option<Order> {
    let mut blocks = Vec::new();
    super::token::walk(tokens, &mut |rest| {
        // Singular's c and C rank the components of a module.
        if rest[0].is_word() && !rest[0].is_any(&["c", "C", "TermOrder"]) {
            blocks.push((order_named(rest[0].text), rest.get(1).and_then(|size| size.inner.first())));
        }
    });
    match blocks[..] {
        [(Some(order), _)] => Some(order),
        // A last block of one variable is the parameter.
        [(Some(order), _), (Some(_), Some(size))] if size.is("1") => Some(order),
        _ => {
            let message =
                |order: &str| format!("The order {order} is not lex, grlex or grevlex, so it is ignored.");
            context.note("order", span_of(tokens), message);
            None
        }
    }
}
