//! p-th powers modulo a scalar f over a prime field.
//!
//! There a(z)ᵖ = a(zᵖ), so a p-th power is a substitution, which is linear in a. With the powers 1, h, …, hᵏ⁻¹ in a
//! table, a(h) takes n/k products modulo f by Horner's rule in hᵏ (Brent and Kung).

use super::finite::Residues;
use crate::budget::{Budget, Stopped};
use crate::modular::dense::Divisor;
use crate::modular::kernels;
use crate::{Scalar, cost};

/// The most numbers in a table: 64 MB.
const LARGEST_TABLE: usize = 1 << 24;

/// Arithmetic modulo f.
pub struct Quotient {
    degree: usize,
    divisor: Divisor,
    /// z itself.
    pub z: Residues,
}

impl Quotient {
    pub fn new(modulus: &Residues, budget: &Budget) -> Result<Self, Stopped> {
        let (field, degree) = (modulus.field(), modulus.degree());
        budget.spend(cost::product_modulo(degree, degree))?;
        Ok(Self {
            degree,
            divisor: Divisor::new(field, modulus.numbers(), degree),
            z: Scalar::new(field, vec![0, 1]),
        })
    }

    /// Of scalars whose degrees are at most f's, and not both equal to it.
    pub fn times(&self, a: &Residues, b: &Residues, budget: &Budget) -> Result<Residues, Stopped> {
        budget.spend(cost::product_modulo(a.degree().min(b.degree()), self.degree))?;
        Ok(Scalar::new(a.field(), self.divisor.mul(a.numbers(), b.numbers())))
    }

    pub fn power(&self, a: &Residues, exponent: u32, budget: &Budget) -> Result<Residues, Stopped> {
        (0..u32::BITS - exponent.leading_zeros()).rev().try_fold(Scalar::one(a.field()), |power, bit| {
            let square = self.times(&power, &power, budget)?;
            if exponent >> bit & 1 == 1 { self.times(&square, a, budget) } else { Ok(square) }
        })
    }

    /// The best number of powers of h to tabulate for that many substitutions, and about how many products it all takes.
    fn plan(&self, h_degree: usize, uses: usize) -> (usize, usize) {
        let n = self.degree;
        // A short h makes each power a mere shift.
        let products = |k: usize| k * h_degree.min(n) / n + uses * (n.div_ceil(k) - 1) + uses / 4;
        let widths = [n, n.saturating_mul(uses).isqrt()].map(|k| k.min(n).min(LARGEST_TABLE / n).max(1));
        widths.map(|k| (k, products(k))).into_iter().min_by_key(|&(_, products)| products).unwrap_or_default()
    }

    /// How many products that many p-th powers take without a table.
    fn by_squaring(&self, uses: usize) -> usize {
        let p = self.z.field().prime();
        uses.saturating_mul((p.ilog2() + p.count_ones() - 1) as usize)
    }

    /// How many degrees one giant step should cover, in a search up to `limit`.
    pub fn stride(&self, limit: usize) -> usize {
        let (p, stride) = (self.z.field().prime() as usize, limit.isqrt().max(1));
        let by_strides = self.plan(p, stride).1 + self.plan(self.degree, limit / stride).1;
        if by_strides < self.plan(p, limit).1.min(self.by_squaring(limit)) { stride } else { 1 }
    }
}

/// The map from a to a(h).
pub struct Substitution {
    /// Row j holds the coefficients of zʲ in 1, h, …, hᵏ⁻¹.
    table: Vec<Vec<u32>>,
    /// hᵏ.
    leap: Residues,
}

impl Substitution {
    fn new(ring: &Quotient, h: &Residues, uses: usize, budget: &Budget) -> Result<Self, Stopped> {
        let width = ring.plan(h.degree(), uses).0;
        let (mut table, mut power) = (vec![vec![0; width]; ring.degree], Scalar::one(h.field()));
        for i in 0..width {
            table.iter_mut().zip(power.numbers()).for_each(|(row, &c)| row[i] = c);
            power = ring.times(&power, h, budget)?;
        }
        Ok(Self { table, leap: power })
    }

    fn apply(&self, ring: &Quotient, a: &Residues, budget: &Budget) -> Result<Residues, Stopped> {
        let (field, chunks) = (a.field(), a.numbers().chunks(self.table[0].len()));
        budget.spend(chunks.clone().map(|chunk| cost::frobenius(ring.degree, chunk.len() as u64)).sum())?;
        // The table is larger than the cache, so each row serves all the chunks while it is there.
        let mut parts = vec![Vec::with_capacity(ring.degree); chunks.len()];
        for row in &self.table {
            parts
                .iter_mut()
                .zip(chunks.clone())
                .for_each(|(part, chunk)| part.push(kernels::dot(field, row, chunk)));
        }
        parts.into_iter().map(|part| Scalar::new(field, part)).try_rfold(
            Scalar::zero(field),
            |higher, own| {
                Ok(if higher.is_zero() { own } else { own.plus(&ring.times(&higher, &self.leap, budget)?) })
            },
        )
    }
}

/// The map from a to aᵠ, where q is a power of p.
pub enum Frobenius {
    /// For q = p, where a table would not pay.
    BySquaring,
    ByTable(Substitution),
}

impl Frobenius {
    /// For up to `uses` p-th powers.
    pub fn new(ring: &Quotient, uses: usize, budget: &Budget) -> Result<Self, Stopped> {
        let p = ring.z.field().prime();
        if uses <= 1 || ring.by_squaring(uses) < ring.plan(p as usize, uses).1 {
            return Ok(Self::BySquaring);
        }
        Self::sending_z_to(ring, &ring.power(&ring.z, p, budget)?, uses, budget)
    }

    pub fn sending_z_to(
        ring: &Quotient,
        h: &Residues,
        uses: usize,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        Substitution::new(ring, h, uses, budget).map(Self::ByTable)
    }

    pub fn apply(&self, ring: &Quotient, a: &Residues, budget: &Budget) -> Result<Residues, Stopped> {
        match self {
            Self::BySquaring => ring.power(a, a.field().prime(), budget),
            Self::ByTable(substitution) => substitution.apply(ring, a, budget),
        }
    }
}
