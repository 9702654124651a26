//! Commands that take a system: `GroebnerBasis[…]`, `Basis(…)`, `solve(…)`, `std(…)`, `gb …`.

use super::definitions;
use super::field::{self, order_named};
use super::remark::Outcome;
use super::ring::{self, Reader};
use super::script::holds_list;
use super::token::{Gap, Token, Tokens, arguments, mentions, walk};
use super::word::{is_wordlike, name_of, possible_names};

const SOLVERS: [&str; 27] = [
    "GroebnerBasis",
    "Solve",
    "NSolve",
    "Reduce",
    "SolveValues",
    "NSolveValues",
    "Basis",
    "gbasis",
    "Groebner",
    "solve",
    "fsolve",
    "vpasolve",
    "PolynomialSystem",
    "groebner",
    "groebner_basis",
    "groebnerBasis",
    "solve_poly_system",
    "nonlinsolve",
    "std",
    "slimgb",
    "stdfglm",
    "stdhilb",
    "sba",
    "modStd",
    "gb",
    "Variety",
    "solveSystem",
];

pub(super) fn is_solver(token: &Token) -> bool {
    token.is_any(&SOLVERS)
}

/// The arguments of the innermost command in a statement.
pub(super) fn call<'a>(statement: Tokens<'a>) -> Option<Tokens<'a>> {
    let mut found = None;
    walk(statement, &mut |rest| {
        let call = match rest {
            [name, member, call, ..] if name.is("Groebner") && member.opens("[") => &*call.inner,
            // Macaulay2 needs no brackets.
            [name, rest @ ..]
                if name.is_any(&["gb", "groebnerBasis"]) && rest.first().is_some_and(Token::is_word) =>
            {
                rest
            }
            [name, call, ..] if is_solver(name) && call.is_group() && is_applied(name, call) => &*call.inner,
            _ => return,
        };
        // A method, such as `I.groebner_basis(algorithm=…)`, is given options only.
        if arguments(&call[..call.len().min(3)])
            .next()
            .is_some_and(|first| !is_option(first) && !first[0].opens("\""))
        {
            found = Some(call);
        }
    });
    found
}

/// The second part of `{f, g}, {x, y}` or `[f, g], plex(x, y)`: a command's arguments without the command.
pub(super) fn variables_of_bare_call<'a>(statement: Tokens<'a>) -> Option<Tokens<'a>> {
    let mut parts = arguments(statement);
    let (Some(system @ [list]), Some(second)) = (parts.next(), parts.next()) else { return None };
    let names = match second {
        [order, names] if is_order(order) => ring::names(&names.inner)?,
        [names] if holds_list(names) => listed(second)?,
        _ => return None,
    };
    let names = definitions::keys(&names);
    let is_listed =
        |token: &Token| token.is_word() && possible_names(token.text).iter().any(|name| names.contains(name));
    (holds_list(list) && listed(system).is_none() && mentions(system, &is_listed)).then_some(second)
}

fn is_applied(name: &Token, call: &Token) -> bool {
    call.gap == Gap::None
        || name.text.len() > 5
        || call.inner.iter().any(Token::is_group)
        || call.inner.len() == 1
}

fn is_option(argument: &[Token]) -> bool {
    const KEYS: [&str; 9] = [
        "order",
        "method",
        "modulus",
        "domain",
        "characteristic",
        "algorithm",
        "dict",
        "solution_dict",
        "output",
    ];
    ring::option(argument).is_some_and(|(key, _)| key.is_any(&KEYS) || !argument[1].is("="))
}

/// Reads what the arguments say of the ring, and returns those that hold the system.
pub(super) fn read<'a>(call: Tokens<'a>, reader: &mut Reader<'a, '_, '_>) -> Outcome<Vec<Tokens<'a>>> {
    let mut system = Vec::new();
    let mut variables = Vec::new();
    for (i, argument) in arguments(call).enumerate() {
        let value = reader.aliases.resolve(argument);
        let keyword = ring::option(argument).filter(|(key, value)| {
            is_option(argument)
                || i > 0 && is_wordlike(key.text) && !value.iter().any(|token| token.is_any(&["+", "-", "*"]))
        });
        if let Some((key, value)) = keyword {
            reader.option(key, value)?;
            continue;
        }
        match value {
            _ if i == 0 => system.push(argument),
            [domain] if domain.is_any(&["Reals", "Integers", "Rationals"]) => {
                let message =
                    |domain: &str| format!("{domain} is ignored: all complex solutions are counted.");
                reader.context.note("domain", domain.span, message);
            }
            [other] if other.is_number() || other.is_any(&["Complexes", "complex", "explicit"]) => {}
            // Maple's plex(x, y) and lexdeg([x], [y]).
            [order, list] if order.is_word() && list.opens("(") && is_order(order) => {
                reader.ring.order = field::order(&value[..1], reader.context);
                variables.extend(ring::names(&list.inner).unwrap_or_default());
            }
            [quoted] if quoted.opens("\"") || order_named(quoted.text).is_some() => {
                let is_order = order_named(quoted.inner.first().unwrap_or(quoted).text);
                reader.ring.order = is_order.or(reader.ring.order);
            }
            [star, list] if star.is("*") => variables
                .extend(listed(reader.aliases.resolve(std::slice::from_ref(list))).unwrap_or_default()),
            _ => match listed(value) {
                // Mathematica's second list is of variables to eliminate, which are the greatest.
                Some(names) if value[0].opens("{") => drop(variables.splice(0..0, names)),
                Some(names) => variables.extend(names),
                None => system.push(argument),
            },
        }
    }
    if !variables.is_empty() {
        let span = super::token::span_of(call);
        reader.ring.variables = Some(ring::checked(variables).map_err(|fault| fault.at(span))?);
    }
    Ok(system)
}

fn is_order(name: &Token) -> bool {
    order_named(&name_of(name.text)).is_some() || name.is_any(&["lexdeg", "wdeg", "prod"])
}

/// One name, or one list of names.
pub(super) fn listed(tokens: &[Token]) -> Option<Vec<String>> {
    match tokens {
        // MATLAB parts the names with spaces.
        [one] if one.opens("[") && one.inner.iter().all(Token::is_word) => ring::names(tokens),
        [one] if arguments(&one.inner).all(|name| name.len() == 1) => ring::names(tokens),
        _ => None,
    }
}
