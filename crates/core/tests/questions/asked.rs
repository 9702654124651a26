//! Questions from text, and an evaluator for what is written in them and in their answers.

use num_bigint::BigInt;
use proper_cover_core::{
    Budget, Engine, Options, Order, Question, ReadOptions, Roles, SecondPass, Solution, Solutions, System,
    read, solve,
};

fn names(list: &str) -> Option<Vec<String>> {
    (!list.is_empty()).then(|| list.split(',').map(String::from).collect())
}

/// The names are separated by commas, and an empty list leaves the choice to the text.
pub fn ask(text: &str, variables: &str, parameters: &str, order: Order) -> Question {
    let mut options = ReadOptions::new(names(variables), None, Some(order));
    options.parameters = names(parameters);
    let reading = read(text, &options).unwrap_or_else(|error| panic!("{text}: {error}"));
    Question::new(&reading.system, &reading.roles, &Options::default(), &Budget::unlimited()).unwrap()
}

/// With that many of the last variables as parameters, and of the first to be eliminated.
pub fn cast(system: &System, [eliminated, parameters]: [usize; 2], engine: Engine) -> Question {
    let mut roles = Roles::default();
    roles.eliminated = system.variables[..eliminated].to_vec();
    roles.parameters = system.variables[system.variables.len() - parameters..].to_vec();
    Question::new(system, &roles, &Options::new(engine, SecondPass::Auto), &Budget::unlimited()).unwrap()
}

pub fn at(question: &Question, value: i32) -> Question {
    question.at(&value.into(), &BigInt::from(1))
}

pub fn listed(question: &Question, digits: u32) -> Solutions {
    let budget = Budget::unlimited();
    question
        .solutions(&solve(&question.system, &question.options, &budget).unwrap(), digits, &budget)
        .unwrap()
}

pub fn points(found: &Solutions) -> Vec<&Solution> {
    found.groups.iter().flat_map(|group| &group.solutions).collect()
}

/// Each point by its unknowns, exactly where that can be done, in the order of the texts.
pub fn lines(question: &Question, found: &Solutions) -> Vec<String> {
    let line = |point: &Solution| {
        let unknowns = point.coordinates[question.roles.helpers.len()..].iter();
        let values: Vec<_> = unknowns.map(|x| x.radical.clone().unwrap_or_else(|| x.to_string())).collect();
        values.join(", ")
            + &if point.multiplicity == 1 { String::new() } else { format!(": {}", point.multiplicity) }
    };
    let mut lines: Vec<_> = points(found).into_iter().map(line).collect();
    lines.sort();
    lines
}

pub type Complex = [f64; 2];

pub fn distance([a, b]: Complex, [c, d]: Complex) -> f64 {
    (a - c).hypot(b - d)
}

/// Integers, `+ - * /`, brackets, `sqrt`, `i`, and `x` and `y` with these values.
pub fn evaluate(text: &str, values: &[Complex]) -> Complex {
    let text = text.replace(' ', "");
    let mut parser = Parser { rest: &text, values };
    let value = parser.sum();
    assert!(parser.rest.is_empty(), "{text}");
    value
}

struct Parser<'a> {
    rest: &'a str,
    values: &'a [Complex],
}

impl Parser<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> Complex {
        let mut total = self.product();
        while self.eat("+") || self.rest.starts_with('-') {
            let [re, im] = self.product();
            total = [total[0] + re, total[1] + im];
        }
        total
    }

    fn product(&mut self) -> Complex {
        let mut value = self.atom();
        while self.rest.starts_with(['*', '/']) {
            let (divides, [a, b]) = (self.eat("/") || !self.eat("*"), value);
            let [c, d] = self.atom();
            let [c, d] = if divides { [c, -d].map(|part| part / (c * c + d * d)) } else { [c, d] };
            value = [a * c - b * d, a * d + b * c];
        }
        value
    }

    fn atom(&mut self) -> Complex {
        if self.eat("-") {
            return self.atom().map(|part| -part);
        }
        if self.eat("sqrt") {
            let [re, im] = self.atom();
            let (size, angle) = (re.hypot(im).sqrt(), (im + 0.0).atan2(re) / 2.0);
            return [size * angle.cos(), size * angle.sin()];
        }
        if self.eat("(") {
            let value = self.sum();
            assert!(self.eat(")"));
            return value;
        }
        if let Some(index) = ["x", "y", "i"].into_iter().position(|name| self.eat(name)) {
            return if index == 2 { [0.0, 1.0] } else { self.values[index] };
        }
        let (digits, rest) =
            self.rest.split_at(self.rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(self.rest.len()));
        self.rest = rest;
        [digits.parse().unwrap(), 0.0]
    }
}
