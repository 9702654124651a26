//! Infinitely many solutions: the set's dimension and equations, and its isolated points.
//!
//! Take a variable x as the parameter, and let h be the product of the primes in a basis's leading coefficients. Then
//! J = I : h^∞ is the part of I on which x varies. If τ is the least scalar with τ·J ⊂ I, then
//!
//! ```text
//! V(I) = V(J) ∪ V(I + τ)
//! ```
//!
//! and the two ideals I and I + τ agree near any point outside V(J), multiplicity included. V(J) has no isolated point.
//! On I + τ the variable takes finitely many values, so after a turn for each variable a finite set is left. Its points
//! that lie in none of the V(J) are the isolated ones.

use super::ideal::{Blocks, Solver};
use super::locus::Locus;
use super::question::Question;
use super::solutions::Solutions;
use crate::answer::{Certainty, Extent};
use proper_cover_algebra::{Budget, Order, Polynomial, Stopped, cost};

/// What the equations may cost in lex or grlex, which read better than grevlex's but can be far harder.
const PREFERRED_ORDER_WORK: u64 = 100 * cost::MILLISECOND;

/// All the solutions, as one set. Parameters count as unknowns.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SolutionSet {
    /// Its basis is for the system's order on all the unknowns, or for grevlex if that one is costly.
    pub locus: Locus,
    /// How sure it is.
    pub certainty: Certainty,
}

/// The solutions that lie on no curve of solutions.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Isolated {
    /// With their multiplicities in the system.
    pub points: Solutions,
    /// The other solutions, when there are some of both kinds.
    pub rest: Option<Locus>,
    /// How sure it is.
    pub certainty: Certainty,
}

impl Question {
    /// The dimension of the solution set, a choice of free variables, and equations for it.
    pub fn solution_set(&self, budget: &Budget) -> Result<SolutionSet, Stopped> {
        let solver = self.solver();
        let locus = self.locus(&self.system.polynomials, &solver, budget)?;
        Ok(SolutionSet { locus, certainty: solver.certainty.get() })
    }

    fn locus(&self, ideal: &[Polynomial], solver: &Solver, budget: &Budget) -> Result<Locus, Stopped> {
        let in_order = |order, budget: &Budget| {
            let mut blocks = self.blocks(order);
            blocks.unknowns.append(&mut blocks.parameters);
            let all = solver.groebner(ideal, &blocks, budget)?;
            Locus::new(all.into_iter().filter(|f| blocks.remains(f)).collect(), &blocks, budget)
        };
        let order = self.system.order;
        if order != Order::Grevlex
            && let Some(locus) = budget.attempt(PREFERRED_ORDER_WORK, |budget| in_order(order, budget))?
        {
            return Ok(locus);
        }
        in_order(Order::Grevlex, budget)
    }

    /// The isolated solutions of the text as written. A point on a curve is not isolated, embedded or not.
    pub fn isolated(&self, digits: u32, budget: &Budget) -> Result<Isolated, Stopped> {
        let (ring, solver) = (self.ring(), self.solver());
        let plain = Blocks::plain(ring, Order::Grevlex);
        let (mut finite, curves) = self.finite_part(&plain, &solver, budget)?;
        for curve in &curves {
            finite = away_from(curve, &finite, &plain, &solver, budget)?;
        }
        let rest = match curves.split_first() {
            Some((first, others)) if finite != [ring.one()] => {
                Some(self.locus(&union(first, others, &plain, &solver, budget)?, &solver, budget)?)
            }
            _ => None,
        };
        let mut system = self.system.clone();
        (system.polynomials, system.order) = (finite, Order::Grevlex);
        let points = self.listing(digits, &solver).list(&system, &solver.solve(&system, budget)?, budget)?;
        Ok(Isolated { points: points.into_isolated(), rest, certainty: solver.certainty.get() })
    }

    /// The Gröbner basis of a finite set that holds the isolated points, and each J on the way there.
    fn finite_part(
        &self,
        plain: &Blocks,
        solver: &Solver,
        budget: &Budget,
    ) -> Result<(Vec<Polynomial>, Vec<Vec<Polynomial>>), Stopped> {
        let (ring, mut curves) = (plain.ring, Vec::new());
        let nothing = Ok((vec![ring.one()], Vec::new()));
        // By Krull's theorem, it takes as many equations as variables to cut out a point.
        if self.system.polynomials.iter().filter(|f| !f.is_zero()).count() < ring.variables {
            return nothing;
        }
        let mut ideal = solver.groebner(&self.system.polynomials, plain, budget)?;
        // A helper is constant wherever the other variables are.
        for x in (self.roles.helpers.len()..ring.variables).rev() {
            let leads: Vec<_> = ideal.iter().map(|f| plain.lead(f).0).collect();
            let leads: Vec<_> = leads.iter().map(|m| m.exponents()).collect();
            if Extent::of(&leads, ring.variables, budget)?.free.is_empty() {
                break;
            }
            if ideal.len() < ring.variables {
                return nothing;
            }
            let blocks = Blocks::with_parameter(ring, Order::Grevlex, x);
            let basis = solver.groebner(&ideal, &blocks, budget)?;
            let leads: Vec<_> = blocks.minimal(&basis).into_iter().map(|f| blocks.lead(f)).collect();
            if leads[0].0.is_one() {
                continue;
            }
            let primes = ring.coprime_factors(leads.into_iter().map(|(_, lc)| lc).collect(), budget)?;
            let curve = solver.saturate(&ideal, &ring.product(&primes, budget)?, plain, budget)?;
            let torsion = outside(&curve, &ideal, plain, budget)?;
            if torsion.is_empty() {
                return nothing;
            }
            ideal.push(annihilator(&torsion, &primes, &ideal, plain, budget)?);
            ideal = solver.groebner(&ideal, plain, budget)?;
            curves.push(curve);
        }
        Ok((ideal, curves))
    }
}

/// The part of a finite ideal that lies off a curve: the points at which some generator of the curve is not 0.
fn away_from(
    curve: &[Polynomial],
    finite: &[Polynomial],
    plain: &Blocks,
    solver: &Solver,
    budget: &Budget,
) -> Result<Vec<Polynomial>, Stopped> {
    let (mut kept, mut undecided): (Option<Vec<_>>, _) = (None, finite.to_vec());
    for f in curve {
        if !solver.vanishes(f, &undecided, plain, budget)? {
            let more = solver.saturate(finite, f, plain, budget)?;
            kept = Some(match kept {
                Some(kept) => solver.intersect([&kept, &more], plain, budget)?,
                None => more,
            });
            undecided.push(f.clone());
            undecided = solver.groebner(&undecided, plain, budget)?;
        }
    }
    Ok(kept.unwrap_or(vec![plain.ring.one()]))
}

/// Equations for the union of sets. One that lies within the earlier ones would only thicken them.
fn union(
    first: &[Polynomial],
    others: &[Vec<Polynomial>],
    plain: &Blocks,
    solver: &Solver,
    budget: &Budget,
) -> Result<Vec<Polynomial>, Stopped> {
    let mut all = first.to_vec();
    for other in others {
        if !all.iter().try_fold(true, |within, f| Ok(within && solver.vanishes(f, other, plain, budget)?))? {
            all = solver.intersect([&all, other], plain, budget)?;
        }
    }
    Ok(all)
}

/// Those of the polynomials that are not in the ideal of this Gröbner basis.
fn outside(
    polynomials: &[Polynomial],
    basis: &[Polynomial],
    blocks: &Blocks,
    budget: &Budget,
) -> Result<Vec<Polynomial>, Stopped> {
    let mut found = Vec::new();
    for f in polynomials {
        if !blocks.contains(basis, f, budget)? {
            found.push(f.clone());
        }
    }
    Ok(found)
}

/// The least product of the primes that takes all of `torsion` into the ideal. Some product does.
fn annihilator(
    torsion: &[Polynomial],
    primes: &[Polynomial],
    basis: &[Polynomial],
    blocks: &Blocks,
    budget: &Budget,
) -> Result<Polynomial, Stopped> {
    let ring = blocks.ring;
    let suffices = |scalar: &Polynomial| {
        torsion.iter().try_fold(true, |all, f| {
            Ok(all && blocks.contains(basis, &ring.times(scalar, f, budget)?, budget)?)
        })
    };
    let mut scalar = ring.product(primes, budget)?;
    while !suffices(&scalar)? {
        scalar = ring.times(&scalar, &scalar, budget)?;
    }
    for prime in primes {
        while let Some(less) = ring.over(&scalar, prime, budget)?
            && suffices(&less)?
        {
            scalar = less;
        }
    }
    Ok(scalar)
}
