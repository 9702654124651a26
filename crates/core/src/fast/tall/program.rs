//! The proper run at one value of z, written down so that it can be repeated at many others.
//!
//! With z fixed every multiplier is a number, so each element can be made monic. The leading coefficients
//! that are divided out, the pivots, are fractions in z that hold the primes of all the multipliers.

use crate::run::{ModuleMonomial, Pairing, Queue, Side, Syzygies};
use proper_cover_algebra::cost;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{Monomial, PolyOverScalars, PrimeField, Ranking};
use std::collections::BTreeMap;

/// A row to start from.
#[derive(Clone, Copy)]
pub enum Origin {
    Input(usize),
    /// The remainder of an earlier reduction, made monic.
    Remainder(usize),
}

/// Cancels one term with a multiple of an earlier remainder.
pub struct Step {
    pub reducer: usize,
    /// Where the reducer's terms fall, from the leading one down.
    pub columns: Vec<u32>,
}

/// A reduction whose remainder is not zero. It numbers its monomials as it meets them, the origin's first.
pub struct Reduction {
    pub origin: Origin,
    pub steps: Vec<Step>,
    pub width: usize,
    /// The remainder's columns, from the leading one down.
    pub kept: Vec<u32>,
    /// The remainder's monomials.
    pub monomials: Vec<Monomial>,
}

pub struct Program {
    pub reductions: Vec<Reduction>,
    /// The reductions that gave the elements of G.
    pub elements: Vec<usize>,
    /// Those that gave a scalar.
    pub scalars: Vec<usize>,
    /// Those that gave G's minimal, tail-reduced form.
    pub basis: Vec<usize>,
}

struct Element {
    reduction: usize,
    signature: ModuleMonomial,
}

/// A semi-S-pair, or an input.
struct Half {
    origin: Origin,
    multiplier: Monomial,
    signature: ModuleMonomial,
    lead: Monomial,
}

struct Recorder {
    field: PrimeField,
    ranking: Ranking,
    reductions: Vec<Reduction>,
    /// The monic remainder of each reduction.
    values: Vec<Vec<u32>>,
    elements: Vec<Element>,
    syzygies: Syzygies<ModuleMonomial>,
    queue: Queue<Half>,
}

impl Program {
    /// The inputs are not zero. `point` should be random: what vanishes there is taken to vanish everywhere.
    pub fn record(
        field: PrimeField,
        inputs: &[PolyOverScalars<PrimeField>],
        ranking: Ranking,
        point: u32,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let mut run = Recorder::new(field, inputs, ranking);
        let mut scalars = Vec::new();
        while let Some(Half { origin, multiplier, signature, .. }) = run.select(budget)? {
            let terms = match origin {
                Origin::Input(index) => at_point(&inputs[index], point),
                Origin::Remainder(index) => run.multiple(index, &multiplier),
            };
            let is_regular = |g: &Element, t: &Monomial| g.signature.times(t) < signature;
            match run.reduce(origin, terms, is_regular, budget)? {
                Some(reduction) if !run.lead(reduction).is_one() => {
                    budget.spend(cost::pairing(run.elements.len(), run.syzygies.needed.len()))?;
                    run.add(Element { reduction, signature });
                }
                // Modulo χ₀ a scalar is zero, so its signature is as good as a syzygy's.
                remainder => {
                    scalars.extend(remainder);
                    run.syzygies.add(signature);
                }
            }
        }
        let elements = run.elements.iter().map(|g| g.reduction).collect();
        let basis = if scalars.is_empty() { Vec::new() } else { run.tidy(budget)? };
        Ok(Self { reductions: run.reductions, elements, scalars, basis })
    }
}

fn at_point(input: &PolyOverScalars<PrimeField>, point: u32) -> Vec<(Monomial, u32)> {
    let field = input.lc().field();
    let horner = |higher, &c| field.add(field.mul(higher, point), c);
    input.terms.iter().map(|(m, c)| (m.clone(), c.numbers().iter().rfold(0, horner))).collect()
}

impl Recorder {
    fn new(field: PrimeField, inputs: &[PolyOverScalars<PrimeField>], ranking: Ranking) -> Self {
        let mut queue = Queue::default();
        for (index, input) in inputs.iter().enumerate() {
            let signature = ModuleMonomial::unit(index as u32, input.lm().exponents().len(), ranking);
            let (multiplier, lead) = (signature.monomial.clone(), input.lm().clone());
            queue.push(
                signature.clone(),
                0,
                Half { origin: Origin::Input(index), multiplier, signature, lead },
            );
        }
        let (reductions, values, elements, syzygies) = Default::default();
        Self { field, ranking, reductions, values, elements, syzygies, queue }
    }

    fn lead(&self, reduction: usize) -> &Monomial {
        &self.reductions[reduction].monomials[0]
    }

    fn multiple(&self, reduction: usize, t: &Monomial) -> Vec<(Monomial, u32)> {
        let monomials = self.reductions[reduction].monomials.iter().map(|m| m.times(t));
        monomials.zip(self.values[reduction].iter().copied()).collect()
    }

    /// The pair of least signature that nothing covers.
    fn select(&mut self, budget: &Budget) -> Result<Option<Half>, Stopped> {
        while let Some((_, half)) = self.queue.pop() {
            budget.spend(cost::divisor_search(self.syzygies.needed.len() + self.elements.len()))?;
            budget.admit(half.signature.monomial.exponents())?;
            let covers = |g: &Element| {
                let lead = half.signature.over(&g.signature).map(|tau| self.lead(g.reduction).times(&tau));
                lead.is_some_and(|lead| self.ranking.compare(&lead, &half.lead).is_lt())
            };
            if self.syzygies.dividing(&half.signature).is_none() && !self.elements.iter().any(covers) {
                return Ok(Some(half));
            }
        }
        Ok(None)
    }

    /// Reduces by the multiples that are `allowed`. Returns the reduction's number, unless nothing is left.
    fn reduce(
        &mut self,
        origin: Origin,
        terms: Vec<(Monomial, u32)>,
        allowed: impl Fn(&Element, &Monomial) -> bool,
        budget: &Budget,
    ) -> Result<Option<usize>, Stopped> {
        let (field, ranking) = (self.field, self.ranking);
        let ranked = |monomial| ModuleMonomial { position: 0, monomial, ranking };
        let mut row: Vec<_> = terms.iter().map(|&(_, c)| c).collect();
        let mut open: BTreeMap<_, u32> = terms.into_iter().map(|(m, _)| ranked(m)).zip(0..).collect();
        let (mut steps, mut kept, mut monomials) = (Vec::new(), Vec::new(), Vec::new());
        while let Some((ModuleMonomial { monomial: term, .. }, column)) = open.pop_last() {
            let factor = row[column as usize];
            if factor == 0 {
                continue;
            }
            budget.admit(term.exponents())?;
            budget.spend(cost::divisor_search(self.elements.len()))?;
            // Later elements tend to be shorter.
            let mut multiples =
                self.elements.iter().rev().filter_map(|g| Some((g, term.over(self.lead(g.reduction))?)));
            let Some((g, t)) = multiples.find(|(g, t)| allowed(g, t)) else {
                kept.push(column);
                monomials.push(term);
                continue;
            };
            budget.spend(cost::new_monomials(self.values[g.reduction].len()))?;
            let mut columns = vec![column];
            for (m, c) in self.multiple(g.reduction, &t).into_iter().skip(1) {
                let column = *open.entry(ranked(m)).or_insert(row.len() as u32);
                row.resize(row.len().max(column as usize + 1), 0);
                row[column as usize] = field.sub(row[column as usize], field.mul(factor, c));
                columns.push(column);
            }
            steps.push(Step { reducer: g.reduction, columns });
        }
        let Some(&lead) = kept.first() else { return Ok(None) };
        let inverse = field.inverse(row[lead as usize]);
        self.values.push(kept.iter().map(|&column| field.mul(row[column as usize], inverse)).collect());
        self.reductions.push(Reduction { origin, steps, width: row.len(), kept, monomials });
        Ok(Some(self.reductions.len() - 1))
    }

    /// Adds r to G, with a principal syzygy and a semi-S-pair for each element already there.
    fn add(&mut self, r: Element) {
        for g in &self.elements {
            let both = [&r, g];
            let Pairing { lead, sides, larger, syzygy } =
                Pairing::of(both.map(|g| (&g.signature, self.lead(g.reduction))));
            let Some(syzygy) = syzygy else { continue };
            self.syzygies.add(syzygy);
            let [Side { t: multiplier, signature }, _] = Pairing::ranked(larger, sides);
            let origin = Origin::Remainder(both[larger].reduction);
            self.queue.push(signature.clone(), 0, Half { origin, multiplier, signature, lead });
        }
        self.elements.push(r);
    }

    /// Rebuilds G from its least element up, leaving out the multiples and reducing the tails.
    fn tidy(&mut self, budget: &Budget) -> Result<Vec<usize>, Stopped> {
        let mut elements = std::mem::take(&mut self.elements);
        elements.sort_by(|a, b| self.ranking.compare(self.lead(a.reduction), self.lead(b.reduction)));
        for Element { reduction, signature } in elements {
            let lead = self.lead(reduction);
            if !self.elements.iter().any(|g| self.lead(g.reduction).divides(lead)) {
                let terms = self.multiple(reduction, &Monomial::one(lead.exponents().len()));
                let reduced = self.reduce(Origin::Remainder(reduction), terms, |_, _| true, budget)?;
                self.elements.extend(reduced.map(|reduction| Element { reduction, signature }));
            }
        }
        Ok(self.elements.iter().map(|g| g.reduction).collect())
    }
}
