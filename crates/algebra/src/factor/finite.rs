//! Factoring over a prime field, after Cantor and Zassenhaus.
//!
//! z^(pᵈ) − z is the product of the monic irreducibles whose degree divides d, so gcds with it sort the factors by
//! degree. Factors of one degree are then parted by a random element that is 0 modulo about half of them.

use crate::budget::{Budget, Stopped};
use crate::cost;
use crate::modular::dense::Divisor;
use crate::modular::kernels;
use crate::{Gcd, PrimeField, Scalar};

pub type Residues = Scalar<PrimeField>;

/// Of a monic squarefree scalar.
pub fn irreducibles(f: &Residues, budget: &Budget) -> Result<Vec<Residues>, Stopped> {
    let mut factors = Vec::new();
    for (degree, product) in by_degree(f, usize::MAX, budget)? {
        factors.extend(split_equal_degree(product, degree, budget)?);
    }
    Ok(factors)
}

/// Arithmetic modulo f, with the p-th power as a linear map.
struct Frobenius {
    degree: usize,
    divisor: Divisor,
    /// Row k holds the coefficients of zᵏ in 1, zᵖ, z²ᵖ, …; empty where the matrix would not pay.
    matrix: Vec<Vec<u32>>,
}

impl Frobenius {
    const LARGEST_MATRIX: usize = 4096;

    /// For up to `uses` p-th powers.
    fn new(modulus: &Residues, uses: usize, budget: &Budget) -> Result<Self, Stopped> {
        let (field, n) = (modulus.field(), modulus.degree());
        let p = field.prime();
        budget.spend(cost::product_modulo(n, n))?;
        let mut ring =
            Self { degree: n, divisor: Divisor::new(field, modulus.numbers(), n), matrix: Vec::new() };
        // In products modulo f: a small p makes each column a mere shift.
        let (by_matrix, by_powers) = (n.min(p as usize) + n / 8, uses.saturating_mul(p.ilog2() as usize));
        if n <= Self::LARGEST_MATRIX && by_matrix <= by_powers {
            let z_to_p = ring.power(&Scalar::new(field, vec![0, 1]), p, budget)?;
            let mut column = Scalar::one(field);
            ring.matrix = vec![vec![0; n]; n];
            for i in 0..n {
                ring.matrix.iter_mut().zip(column.numbers()).for_each(|(row, &c)| row[i] = c);
                column = ring.times(&column, &z_to_p, budget)?;
            }
        }
        Ok(ring)
    }

    /// Of scalars whose degrees are at most f's, and not both equal to it.
    fn times(&self, a: &Residues, b: &Residues, budget: &Budget) -> Result<Residues, Stopped> {
        budget.spend(cost::product_modulo(a.degree().min(b.degree()), self.degree))?;
        Ok(Scalar::new(a.field(), self.divisor.mul(a.numbers(), b.numbers())))
    }

    fn power(&self, a: &Residues, exponent: u32, budget: &Budget) -> Result<Residues, Stopped> {
        (0..u32::BITS - exponent.leading_zeros()).rev().try_fold(Scalar::one(a.field()), |power, bit| {
            let square = self.times(&power, &power, budget)?;
            if exponent >> bit & 1 == 1 { self.times(&square, a, budget) } else { Ok(square) }
        })
    }

    fn apply(&self, a: &Residues, budget: &Budget) -> Result<Residues, Stopped> {
        let field = a.field();
        if self.matrix.is_empty() {
            return self.power(a, field.prime(), budget);
        }
        budget.spend(cost::frobenius(self.degree, a.words()))?;
        let image = self.matrix.iter().map(|row| kernels::dot(field, row, a.numbers()));
        Ok(Scalar::new(field, image.collect()))
    }
}

/// For each degree up to `limit` that occurs in a monic squarefree f, the product of its irreducible factors
/// of that degree. What remains comes last, under its own degree.
pub fn by_degree(f: &Residues, limit: usize, budget: &Budget) -> Result<Vec<(usize, Residues)>, Stopped> {
    /// A gcd costs several products, and most find nothing, so this many degrees share one.
    const BATCH: usize = 16;
    let frobenius = Frobenius::new(f, limit.min(f.degree() / 2), budget)?;
    let z = Scalar::new(f.field(), vec![0, 1]);
    let (mut rest, mut conjugate, mut done) = (f.clone(), z.clone(), 0);
    let mut products = Vec::new();
    while done < limit.min(rest.degree() / 2) {
        let degrees = done + 1..=limit.min(rest.degree() / 2).min(done + BATCH);
        let (mut differences, mut product) = (Vec::new(), Scalar::one(f.field()));
        for _ in degrees.clone() {
            conjugate = frobenius.apply(&conjugate, budget)?;
            let difference = conjugate.clone().minus(&z);
            product = frobenius.times(&product, &difference, budget)?;
            differences.push(difference);
        }
        done += differences.len();
        let Gcd { gcd: mut found, left, .. } = rest.gcd_with_cofactors(&product, budget)?;
        rest = left;
        for (degree, difference) in degrees.zip(differences) {
            let split = found.gcd_with_cofactors(&difference, budget)?;
            products.extend((split.gcd.degree() > 0).then_some((degree, split.gcd)));
            found = split.left;
        }
    }
    if rest.degree() > 0 {
        products.push((rest.degree(), rest));
    }
    Ok(products)
}

/// The factors of a product of distinct monic irreducibles that all have this degree.
pub fn split_equal_degree(
    product: Residues,
    degree: usize,
    budget: &Budget,
) -> Result<Vec<Residues>, Stopped> {
    if product.degree() == degree {
        return Ok(vec![product]);
    }
    let (field, n) = (product.field(), product.degree());
    let frobenius = Frobenius::new(&product, 4 * (degree - 1), budget)?;
    // The seed only decides how soon the factors part, never which they are.
    let mut rng = fastrand::Rng::with_seed(0);
    let mut pieces = vec![product.clone()];
    while pieces.len() * degree < n {
        // A trace lies in the prime field modulo each factor: it is a square, or 0 for p = 2, for about half.
        let mut conjugate = Scalar::new(field, (0..n).map(|_| rng.u32(..field.prime())).collect());
        let mut trace = conjugate.clone();
        for _ in 1..degree {
            conjugate = frobenius.apply(&conjugate, budget)?;
            trace = trace.plus(&conjugate);
        }
        let separator = frobenius.power(&trace, field.prime() / 2, budget)?.minus(&Scalar::one(field));
        let mut finer = Vec::new();
        for piece in pieces {
            let split = piece.gcd_with_cofactors(&separator, budget)?;
            finer.extend([split.gcd, split.left].into_iter().filter(|part| part.degree() > 0));
        }
        pieces = finer;
    }
    Ok(pieces)
}
