//! Factoring over a prime field, after Cantor and Zassenhaus.

use crate::algebra::modular::kernels;
use crate::algebra::{PrimeField, Scalar};
use crate::budget::{Budget, Stopped};

pub type Residues = Scalar<PrimeField>;

/// Of a monic squarefree scalar.
pub fn irreducibles(f: &Residues, budget: &Budget) -> Result<Vec<Residues>, Stopped> {
    let mut factors = Vec::new();
    for (degree, product) in by_degree(f, budget)? {
        factors.extend(split_equal_degree(product, degree, budget)?);
    }
    Ok(factors)
}

/// Raising to the p-th power modulo f, which is a linear map.
struct Frobenius<'a> {
    modulus: &'a Residues,
    /// Row k holds the coefficients of zᵏ in 1, zᵖ, z²ᵖ, …; empty where the matrix would be too large.
    matrix: Vec<Vec<u32>>,
}

impl<'a> Frobenius<'a> {
    const LARGEST_MATRIX: usize = 4096;

    fn new(modulus: &'a Residues, budget: &Budget) -> Result<Self, Stopped> {
        let (field, n) = (modulus.field(), modulus.degree());
        let mut matrix = Vec::new();
        if n <= Self::LARGEST_MATRIX {
            let z_to_p = power(&Scalar::new(field, vec![0, 1]), field.prime(), modulus, budget)?;
            let mut column = Scalar::one(field);
            matrix = vec![vec![0; n]; n];
            for i in 0..n {
                matrix.iter_mut().zip(column.numbers()).for_each(|(row, &c)| row[i] = c);
                column = column.times_modulo(&z_to_p, modulus, budget)?;
            }
        }
        Ok(Self { modulus, matrix })
    }

    fn apply(&self, a: &Residues, budget: &Budget) -> Result<Residues, Stopped> {
        let field = a.field();
        if self.matrix.is_empty() {
            return power(a, field.prime(), self.modulus, budget);
        }
        budget.spend(self.modulus.words() * a.words())?;
        let image = self.matrix.iter().map(|row| kernels::dot(field, row, a.numbers()));
        Ok(Scalar::new(field, image.collect()))
    }
}

fn power(a: &Residues, exponent: u32, modulus: &Residues, budget: &Budget) -> Result<Residues, Stopped> {
    (0..u32::BITS - exponent.leading_zeros()).rev().try_fold(Scalar::one(a.field()), |power, bit| {
        let square = power.times_modulo(&power, modulus, budget)?;
        if exponent >> bit & 1 == 1 { square.times_modulo(a, modulus, budget) } else { Ok(square) }
    })
}

/// For each degree that occurs in a monic squarefree f, the product of its irreducible factors of that degree.
pub fn by_degree(f: &Residues, budget: &Budget) -> Result<Vec<(usize, Residues)>, Stopped> {
    let frobenius = Frobenius::new(f, budget)?;
    let z = Scalar::new(f.field(), vec![0, 1]);
    let (mut rest, mut conjugate, mut degree) = (f.clone(), z.clone(), 1);
    let mut products = Vec::new();
    while 2 * degree <= rest.degree() {
        conjugate = frobenius.apply(&conjugate, budget)?;
        let split = rest.gcd_with_cofactors(&conjugate.clone().minus(&z), budget)?;
        if split.gcd.degree() > 0 {
            products.push((degree, split.gcd));
            rest = split.left;
        }
        degree += 1;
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
    let frobenius = Frobenius::new(&product, budget)?;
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
        let separator = power(&trace, field.prime() / 2, &product, budget)?.minus(&Scalar::one(field));
        let mut finer = Vec::new();
        for piece in pieces {
            let split = piece.gcd_with_cofactors(&separator, budget)?;
            finer.extend([split.gcd, split.left].into_iter().filter(|part| part.degree() > 0));
        }
        pieces = finer;
    }
    Ok(pieces)
}
