//! An answer in LaTeX that leads, as the page does, with the solutions, the cases or the equations.

use super::latex::{document, eliminant_and_bases, how_many, row};
use super::main_variables;
use proper_cover_core::{
    Answer, Budget, Coordinate, Locus, Polynomial, Question, Solutions, Status, Stopped,
};
use proper_cover_syntax::write::{Style, name_latex};

struct Paper<'a>(&'a Question);

impl Paper<'_> {
    fn name(&self, variable: usize) -> String {
        name_latex(&self.0.system.variables[variable])
    }

    fn names(&self, variables: &[usize]) -> String {
        variables.iter().map(|&i| self.name(i)).collect::<Vec<_>>().join(", ")
    }

    /// The order of a basis that is not for the document's own.
    fn ranked(&self, variables: &[usize]) -> String {
        format!("with {} on ${}$", self.0.system.order.name(), self.names(variables))
    }

    fn rows(&self, polynomials: &[Polynomial], relation: &str) -> String {
        polynomials
            .iter()
            .map(|f| row(&format!("{} {relation}", self.0.write(f, Style::LATEX).text), ""))
            .collect()
    }

    fn provided(&self, condition: &[Polynomial]) -> String {
        match condition {
            [] => String::new(),
            _ => format!("\\par provided that\n{}", self.rows(condition, r"\ne 0")),
        }
    }

    /// It ends a sentence.
    fn locus(&self, locus: &Locus) -> String {
        let mut text = locus.summary();
        if !locus.free.is_empty() {
            text += &format!(", with ${}$ free", self.names(&locus.free));
        }
        text += ".\n";
        if locus.dimension.is_some() {
            text += &self.rows(&locus.equations, "= 0");
        }
        for fraction in &locus.fractions {
            let value = self.0.write_fraction(fraction, Style::LATEX).text;
            text += &row(&format!("{} = {value}", self.name(fraction.unknown)), "");
        }
        text
    }

    fn points(&self, found: &Solutions) -> String {
        let mut text = format!("\\par {}\n", found.summary);
        for point in found.groups.iter().flat_map(|group| &group.solutions) {
            let values = self.0.unknowns().into_iter().map(|i| self.name(i) + &equals(&point.coordinates[i]));
            let note = if point.multiplicity > 1 {
                format!("multiplicity {}", point.multiplicity)
            } else {
                String::new()
            };
            text += &row(&values.collect::<Vec<_>>().join(r",\allowbreak\quad "), &note);
        }
        text
    }

    fn lead(&self, answer: &Answer, digits: Option<u32>, budget: &Budget) -> Result<String, Stopped> {
        let question = self.0;
        if !question.roles.eliminated.is_empty() {
            let basis = question.basis(budget)?;
            let left = if basis.elements.is_empty() { "no equation.\n" } else { "\n" };
            let rows = self.rows(&basis.elements, "= 0") + &self.provided(&basis.condition);
            let (gone, ranked) = (self.names(&question.eliminated()), self.ranked(&basis.variables));
            return Ok(format!("Eliminating ${gone}$ leaves, {ranked}, {left}{rows}"));
        }
        if !question.roles.parameters.is_empty() {
            let family = question.family(budget)?;
            let (ranked, generic) = (self.ranked(&question.unknowns()), self.locus(&family.generic));
            let mut text = format!("In general, {ranked}: {generic}{}", self.provided(&family.condition));
            for case in family.special.iter().flatten() {
                let value = question.write_special(case, Style::LATEX).text;
                text += &format!("\\par Where\n{}\\par {}", row(&value, ""), self.locus(&case.locus));
            }
            return Ok(text);
        }
        let count = how_many(answer.status(), question.count(answer));
        Ok(match (digits, answer.status()) {
            (Some(digits), Status::Finite) => {
                format!("{count}\n{}", self.points(&question.solutions(answer, digits, budget)?))
            }
            (Some(digits), Status::Infinite) => {
                let found = question.isolated(digits, budget)?;
                let set =
                    found.rest.map_or_else(|| question.solution_set(budget).map(|set| set.locus), Ok)?;
                format!(
                    "{count} Apart from any isolated ones, they form {}{}",
                    self.locus(&set),
                    self.points(&found.points)
                )
            }
            _ => count,
        })
    }
}

/// Such as ` = 3 + \sqrt{2} \approx 4.41421356237310`.
fn equals(value: &Coordinate) -> String {
    if let Some(exact) = &value.exact {
        return format!(" = {exact}");
    }
    let scientific = |digits: &str| match digits.split_once('e') {
        Some((mantissa, exponent)) => format!(r"{mantissa} \cdot 10^{{{exponent}}}"),
        None => digits.to_owned(),
    };
    let digits = match (value.re.as_str(), value.im.as_str()) {
        (re, "0") => scientific(re),
        ("0", im) => format!(r"{}\,i", scientific(im)),
        (re, im) => {
            format!(r"{} {}{}\,i", scientific(re), if im.starts_with('-') { "" } else { "+" }, scientific(im))
        }
    };
    let radical = value.radical_latex.as_ref().map_or(String::new(), |radical| format!(" = {radical}"));
    format!(r"{radical} \approx {digits}")
}

/// A whole document. With `digits` it lists the solutions to that many, or describes an infinite set.
pub fn question_latex(
    question: &Question,
    answer: &Answer,
    digits: Option<u32>,
    budget: &Budget,
) -> Result<String, Stopped> {
    let (paper, system) = (Paper(question), &question.system);
    let mut body = format!("\\section*{{The answer}}\n{}\n", paper.lead(answer, digits, budget)?);
    if question.roles != Default::default() {
        let all: Vec<_> = (0..system.variables.len()).collect();
        body += &format!("\n\\section*{{As one system in ${}$}}\n", paper.names(&all));
    }
    if !question.roles.helpers.is_empty() {
        let helpers: Vec<_> = (0..question.roles.helpers.len()).collect();
        body += &format!(
            "The last inputs define ${}$, for the text's denominators and roots.\n",
            paper.names(&helpers)
        );
    }
    Ok(document(
        system,
        main_variables(system),
        &format!("{body}\\par {}\n", eliminant_and_bases(system, answer)),
    ))
}
