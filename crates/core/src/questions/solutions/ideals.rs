//! The prime ideals of a finite set of points over Q: one for each orbit of conjugates.

use super::super::ideal::{Blocks, renamed};
use super::Listing;
use super::digits::Points;
use super::orbits::{Orbit, Part};
use proper_cover_algebra::{Budget, Polynomial, Stopped};

pub struct Prime {
    pub generators: Vec<Polynomial>,
    /// The number of its points.
    pub degree: u32,
}

impl Listing<'_> {
    /// Those that hold these generators, which are in the variables of `blocks`, and that have a point with the signs.
    pub fn primes(
        self,
        generators: &[Polynomial],
        blocks: &Blocks,
        budget: &Budget,
    ) -> Result<Vec<Prime>, Stopped> {
        let system = blocks.pinned(generators);
        let answer = self.solver.solve(&system, budget)?;
        let mut primes = Vec::new();
        for part in &Part::all(&system, &answer, self.solver, budget)? {
            for orbit in &part.orbits {
                let degree = orbit.polynomial.degree() as u32;
                if answer.solution_count == Some(degree.into()) {
                    primes.push(Prime { generators: generators.to_vec(), degree });
                } else if self.signs.is_empty() || self.meets(Points::new(orbit, part, budget)?, budget)? {
                    primes.push(Prime { generators: self.ideal_of(orbit, blocks, budget)?, degree });
                }
            }
        }
        Ok(primes)
    }

    fn meets(self, mut points: Points, budget: &Budget) -> Result<bool, Stopped> {
        for root in 0..points.roots() {
            if points.at(root, self.digits, budget)?.iter().any(|point| self.has_signs(point)) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Eliminates the root θ from f(θ) = 0 and the fractions in θ.
    fn ideal_of(self, orbit: &Orbit, blocks: &Blocks, budget: &Budget) -> Result<Vec<Polynomial>, Stopped> {
        let (theta, ring) = (blocks.ring.variables, blocks.widened().ring);
        let mut generators = vec![ring.univariate(theta, orbit.polynomial.numbers())];
        for x in blocks.variables() {
            let fraction = &orbit.coordinates[x];
            let [top, bottom] =
                [&fraction.numerator, &fraction.denominator].map(|f| ring.univariate(theta, f.numbers()));
            let times_x = renamed(&bottom, |exponents| {
                (0..).zip(exponents).map(|(i, e)| e + u32::from(i == x)).collect()
            });
            generators.push(ring.minus(&times_x, &top));
        }
        self.solver.eliminate(&generators, blocks, budget)
    }
}
