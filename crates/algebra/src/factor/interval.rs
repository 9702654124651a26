//! The product of g − b over fixed scalars b, for one g after another, modulo f.
//!
//! Three factors take one product in place of two, once g² is known, since
//!
//! ```text
//! (g − a)(g − b)(g − c) = (g² + ab + bc + ca)(g − a − b − c) + (a + b)(b + c)(c + a).
//! ```

use super::finite::Residues;
use super::frobenius::Quotient;
use crate::budget::{Budget, Stopped};

pub struct Interval<'a> {
    /// For each three: ab + bc + ca, then a + b + c, and (a + b)(b + c)(c + a).
    threes: Vec<[Residues; 3]>,
    others: &'a [Residues],
}

impl<'a> Interval<'a> {
    pub fn new(ring: &Quotient, roots: &'a [Residues], budget: &Budget) -> Result<Self, Stopped> {
        let (threes, others) = roots.as_chunks();
        let prepared = threes.iter().map(|[a, b, c]| {
            let pair = a.clone().plus(b);
            // (b + c)(c + a) = c² + ab + bc + ca.
            let twos = ring.times(a, b, budget)?.plus(&ring.times(&pair, c, budget)?);
            let rest = ring.times(&pair, &ring.times(c, c, budget)?.plus(&twos), budget)?;
            Ok([twos, pair.plus(c), rest])
        });
        Ok(Self { threes: prepared.collect::<Result<_, _>>()?, others })
    }

    /// `product` times the value at g.
    pub fn times_value(
        &self,
        ring: &Quotient,
        mut product: Residues,
        g: &Residues,
        budget: &Budget,
    ) -> Result<Residues, Stopped> {
        if !self.threes.is_empty() {
            let square = ring.times(g, g, budget)?;
            for [twos, ones, rest] in &self.threes {
                let value =
                    ring.times(&square.clone().plus(twos), &g.clone().minus(ones), budget)?.plus(rest);
                product = ring.times(&product, &value, budget)?;
            }
        }
        self.others.iter().try_fold(product, |product, b| ring.times(&product, &g.clone().minus(b), budget))
    }
}
