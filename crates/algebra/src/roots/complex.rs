//! The complex roots of an irreducible polynomial, in discs that provably hold one each.
//!
//! Some root lies within d·|f(x)/f′(x)| of any point x. When d such discs are disjoint, each holds exactly
//! one. A disc that is its own mirror image then holds a real root, and one that misses the axis does not.

use super::MOST_PRECISION;
use super::ball::{Ball, EXACT};
use super::secular::{Node, approximate};
use crate::budget::{Budget, Stopped};
use crate::cost;
use crate::{Rationals, Scalar};
use num_bigint::Sign;
use num_traits::{Signed, Zero};

type Integral = Scalar<Rationals>;

pub struct Root<'a> {
    f: &'a Integral,
    /// Holds this root and no other.
    territory: Ball,
    /// Holds this root.
    pub enclosure: Ball,
}

/// The real roots and those above the real axis. `None` when they cannot be isolated within the limits.
pub fn isolate<'a>(f: &'a Integral, budget: &Budget) -> Result<Option<Vec<Root<'a>>>, Stopped> {
    let Some(nodes) = approximate(f.numbers(), budget)? else { return Ok(None) };
    let mut discs: Vec<Ball> = Vec::new();
    for node in &nodes {
        let Some(disc) = disc_around(node, f, budget)? else { return Ok(None) };
        discs.push(disc);
    }
    if !are_disjoint(&discs, budget)? {
        return Ok(None);
    }
    let upper = discs.into_iter().filter(|disc| !disc.im.is_negative());
    Ok(Some(upper.map(|disc| Root { f, enclosure: disc.clone(), territory: disc }).collect()))
}

/// A sweep from left to right, so that only discs above one another are compared.
fn are_disjoint(discs: &[Ball], budget: &Budget) -> Result<bool, Stopped> {
    let edge = |disc: &Ball, re| Ball { re, exponent: disc.exponent, ..Ball::default() };
    let offset = |a: &Ball, b: &Ball| a.minus(b, EXACT).re;
    let mut sorted: Vec<_> = discs.iter().map(|disc| (edge(disc, &disc.re - &disc.radius), disc)).collect();
    sorted.sort_by(|a, b| offset(&a.0, &b.0).sign().cmp(&Sign::NoSign));
    for (index, (_, disc)) in sorted.iter().enumerate() {
        let right = edge(disc, &disc.re + &disc.radius);
        for (_, other) in
            sorted[index + 1..].iter().take_while(|(left, _)| !offset(left, &right).is_positive())
        {
            budget.spend(cost::disc_tests(2))?;
            if !disc.minus(other, EXACT).excludes_zero() {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

/// Twice as wide as it need be, so that the later enclosures fit inside.
fn disc_around(node: &Node, f: &Integral, budget: &Budget) -> Result<Option<Ball>, Stopped> {
    let precisions = std::iter::successors(Some(node.precision), |precision| Some(2 * precision));
    for precision in precisions.take_while(|&precision| precision <= MOST_PRECISION) {
        if let Some(step) = newton_step(f, &node.point, precision, budget)?.filter(|step| step.is_accurate(2))
        {
            let disc = node.point.widened(&step, 2 * f.degree());
            return Ok(Some(if disc.im.abs() <= disc.radius { disc.onto_real_axis() } else { disc }));
        }
    }
    Ok(None)
}

/// f(x)/f′(x), unless the precision is too low to tell f′(x) from 0.
fn newton_step(f: &Integral, x: &Ball, precision: u64, budget: &Budget) -> Result<Option<Ball>, Stopped> {
    let slope = x.evaluate(f.derivative().numbers(), precision, budget)?;
    Ok(x.evaluate(f.numbers(), precision, budget)?.over(&slope, precision))
}

impl Root<'_> {
    pub fn is_real(&self) -> bool {
        self.territory.im.is_zero()
    }

    /// Shrinks the enclosure as far as arithmetic with that many bits can.
    pub fn refine(&mut self, precision: u64, budget: &Budget) -> Result<(), Stopped> {
        let mut x = self.enclosure.centre();
        // Each step doubles the correct bits.
        for _ in 0..precision.ilog2() {
            let Some(step) = newton_step(self.f, &x, precision, budget)? else { break };
            let disc = x.widened(&step, self.f.degree());
            if self.territory.contains(&disc) {
                self.enclosure = disc;
            }
            if !step.excludes_zero() {
                break;
            }
            x = x.minus(&step, precision).centre();
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::factor;
    use crate::roots::real_roots;
    use proper_cover_property::for_all;

    #[test]
    fn counts_the_real_roots_as_descartes_rule_does() {
        let budget = Budget::unlimited();
        for_all(100, |draw| {
            let numbers = (0..draw.usize(3..20)).map(|_| ((draw.i64(..) >> draw.u32(..64)) | 1).into());
            let factors = factor(&Scalar::new(Rationals, numbers.collect()), &budget).unwrap();
            for (f, _) in factors.iter().filter(|(f, _)| f.degree() > 1) {
                let roots = isolate(f, &budget).unwrap().unwrap();
                let real = roots.iter().filter(|root| root.is_real()).count();
                assert_eq!(real, real_roots(f.numbers(), &budget).unwrap().len(), "{f:?}");
                assert_eq!(2 * roots.len() - real, f.degree(), "{f:?}");
            }
        });
    }
}
