//! Guesses at all the complex roots of a squarefree polynomial, each far nearer to its root than to any other.
//!
//! With nodes zᵢ and weights wᵢ = f(zᵢ) / (lc · ∏(zᵢ − zⱼ)), the roots of f are those of 1 + Σ wᵢ/(x − zᵢ).
//! Aberth's iteration solves that in doubles, and its results become the next nodes. So long numbers are needed
//! only for the values f(zᵢ). The method is Bini and Robol's.

use super::ball::{Ball, EXACT};
use super::rough::Rough;
use super::{FIRST_PRECISION, MOST_PRECISION};
use crate::budget::{Budget, Stopped};
use crate::cost;
use num_bigint::BigInt;
use num_traits::Zero;
use std::f64::consts::TAU;

/// How many bits of a computation in doubles are trusted.
const TRUSTED: i64 = 40;
/// A node is settled when its error, times the degree, is this many bits below the gap to the next node.
const SEPARATION: i64 = 16;
const MOST_ROUNDS: usize = 2000;
const SWEEPS: usize = 60;

pub struct Node {
    pub point: Ball,
    /// The precision at which f can be evaluated there.
    pub precision: u64,
    rough: Rough,
    /// f at the point, over its leading coefficient.
    value: Rough,
}

impl Node {
    /// `None` when the value cannot be had within the limit on precision.
    fn new(f: &[BigInt], point: Ball, mut precision: u64, budget: &Budget) -> Result<Option<Self>, Stopped> {
        while precision <= MOST_PRECISION {
            let value = point.evaluate(f, precision, budget)?;
            if value.is_accurate(50) {
                let value = Rough::from_centre(&value) / Rough::from_centre(&Ball::integer(&f[f.len() - 1]));
                return Ok(Some(Self { rough: Rough::from_centre(&point), point, precision, value }));
            }
            precision += precision / 2;
        }
        Ok(None)
    }

    fn minus(&self, other: &Self) -> Rough {
        let gap = self.rough - other.rough;
        let cancelled = gap.magnitude() < self.rough.magnitude() - 10;
        if cancelled { Rough::from_centre(&self.point.minus(&other.point, EXACT)) } else { gap }
    }
}

/// For f of degree 2 or more with f(0) ≠ 0. `None` when the roots cannot be told apart within the limits.
pub fn approximate(f: &[BigInt], budget: &Budget) -> Result<Option<Vec<Node>>, Stopped> {
    let start = starting_points(f).into_iter().map(|x| Node::new(f, x.to_point(), FIRST_PRECISION, budget));
    let Some(mut nodes) = start.collect::<Result<Option<Vec<_>>, _>>()? else { return Ok(None) };
    for _ in 0..MOST_ROUNDS {
        let (weights, unsettled) = weigh(&nodes, budget)?;
        if unsettled.is_empty() {
            return Ok(Some(nodes));
        }
        let offsets = aberth(&nodes, &weights, unsettled, budget)?;
        for (node, offset) in nodes.iter_mut().zip(offsets).filter(|(_, offset)| !offset.is_zero()) {
            let point = node.point.clone().plus(offset.to_point(), EXACT);
            let Some(moved) = Node::new(f, point, node.precision, budget)? else { return Ok(None) };
            *node = moved;
        }
    }
    Ok(None)
}

/// On circles whose radii are the slopes of the Newton polygon, which is about where the roots lie.
fn starting_points(f: &[BigInt]) -> Vec<Rough> {
    let slope = |a: (usize, f64), b: (usize, f64)| (a.1 - b.1) / (b.0 - a.0) as f64;
    let mut hull: Vec<(usize, f64)> = Vec::new();
    for (power, coefficient) in f.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
        let next = (power, Rough::from_centre(&Ball::integer(coefficient)).log2());
        while matches!(hull[..], [.., a, b] if slope(a, b) >= slope(b, next)) {
            hull.pop();
        }
        hull.push(next);
    }
    let circles = hull.windows(2).flat_map(|edge| {
        let (count, log_radius) = (edge[1].0 - edge[0].0, slope(edge[0], edge[1]));
        (0..count).map(move |k| {
            // The odd turn keeps the points off the axes, where the iteration would stay.
            let (sin, cos) = (TAU * k as f64 / count as f64 + 0.7 + edge[0].0 as f64).sin_cos();
            let scale = (log_radius - log_radius.floor()).exp2();
            Rough::new(scale * cos, scale * sin, log_radius.floor() as i64)
        })
    });
    circles.collect()
}

/// The weights, and which nodes are not yet settled.
fn weigh(nodes: &[Node], budget: &Budget) -> Result<(Vec<Rough>, Vec<usize>), Stopped> {
    let (mut weights, mut unsettled) = (Vec::new(), Vec::new());
    for (i, node) in nodes.iter().enumerate() {
        budget.spend(cost::secular_weight(nodes.len()))?;
        let (mut product, mut nearest) = (Rough::ONE, i64::MAX);
        for gap in others(nodes, i).map(|j| node.minus(&nodes[j])) {
            (product, nearest) = (product * gap, nearest.min(gap.magnitude()));
        }
        weights.push(node.value / product);
        if weights[i].magnitude() + i64::from(nodes.len().ilog2()) + SEPARATION > nearest {
            unsettled.push(i);
        }
    }
    Ok((weights, unsettled))
}

fn others(nodes: &[Node], i: usize) -> impl Iterator<Item = usize> {
    (0..nodes.len()).filter(move |&j| j != i)
}

/// How far each node should move.
fn aberth(
    nodes: &[Node],
    weights: &[Rough],
    mut moving: Vec<usize>,
    budget: &Budget,
) -> Result<Vec<Rough>, Stopped> {
    let mut offsets = vec![Rough::ZERO; nodes.len()];
    for _ in 0..SWEEPS {
        for i in std::mem::take(&mut moving) {
            budget.spend(cost::aberth_step(nodes.len()))?;
            if let Some(step) = aberth_step(i, nodes, weights, &offsets) {
                offsets[i] = offsets[i] - step;
                moving.push(i);
            }
        }
    }
    Ok(offsets)
}

/// At x = zᵢ + δ, f is g·∏(x − zⱼ) over j ≠ i, where g = wᵢ + δ·(1 + Σ wⱼ/(x − zⱼ)).
/// `None` when g is lost in the rounding errors.
fn aberth_step(i: usize, nodes: &[Node], weights: &[Rough], offsets: &[Rough]) -> Option<Rough> {
    let delta = offsets[i];
    let (mut sum, mut slope, mut repulsion, mut largest) = (Rough::ONE, Rough::ZERO, Rough::ZERO, 0);
    for j in others(nodes, i) {
        let gap = nodes[i].minus(&nodes[j]) + delta;
        let inverse = Rough::ONE / gap;
        let term = weights[j] * inverse;
        (sum, slope, largest) = (sum + term, slope - term * inverse, largest.max(term.magnitude()));
        repulsion = repulsion - offsets[j] * inverse / (gap - offsets[j]);
    }
    let g = weights[i] + delta * sum;
    let noise = weights[i].magnitude().max(delta.magnitude() + largest) - TRUSTED;
    let step = g / (sum + delta * slope + g * repulsion);
    (g.magnitude() > noise && step.magnitude() > delta.magnitude() - TRUSTED).then_some(step)
}
