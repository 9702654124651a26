//! The change of order in shape position, where the basis is χ(z) and one xᵢ − gᵢ(z) for each other variable.
//!
//! The method is Faugère and Mou's, in "Sparse FGLM algorithms". For a functional ℓ on the quotient, of dimension D,
//!
//! ```text
//! Σ ℓ(zᵏ)·z^(−k−1) = N/χ        and        Σ ℓ(xᵢ·zᵏ)·z^(−k−1) = Nᵢ/χ.
//! ```
//!
//! 2D terms of the first give its denominator in lowest terms, which divides χ. If that has the degree D, then the
//! powers of z span the quotient, it is χ, and gᵢ = Nᵢ/N modulo χ. So ℓ is random, but a result is certain.

use super::quotient::{Dual, Map, Space};
use super::variable;
use proper_cover_algebra::modular::{dense, euclid};
use proper_cover_algebra::{Budget, Monomial, PolyOverScalars, PrimeField, Scalar, Stopped, cost};

/// A recurrence that predicts this many more terms than it must is taken to be the whole story.
const SPARE_TERMS: usize = 24;

/// The reduced basis for an order in which z only breaks ties. `None` if the ideal does not seem to be in shape position.
pub fn shape_basis(
    space: Space,
    budget: &Budget,
) -> Result<Option<Vec<PolyOverScalars<PrimeField>>>, Stopped> {
    let main = space.basis.monomials.variables() - 1;
    let maps = [space.dual(Map::Times(main), budget)?, space.dual(Map::Variables, budget)?];
    let mut rng = fastrand::Rng::with_seed(0);
    // A functional misses a factor of degree d with odds of p^−d.
    for _ in 0..=8 / space.field.prime().ilog2() {
        let functional = (0..space.quotient.dimension()).map(|_| rng.u32(..space.field.prime())).collect();
        if let Some(basis) = by_functional(space.field, &maps, functional, main, budget)? {
            return Ok(Some(basis));
        }
    }
    Ok(None)
}

fn by_functional(
    field: PrimeField,
    [times_z, at_variables]: &[Dual; 2],
    mut functional: Vec<u32>,
    main: usize,
    budget: &Budget,
) -> Result<Option<Vec<PolyOverScalars<PrimeField>>>, Stopped> {
    let dimension = functional.len();
    let (mut powers, mut others) = (Vec::new(), vec![Vec::new(); main]);
    let mut look_at = 64;
    while powers.len() < 2 * dimension {
        if powers.len() == look_at && 4 * look_at <= dimension {
            if 2 * denominator(field, &powers, budget)?.degree() + SPARE_TERMS <= look_at {
                return Ok(None);
            }
            look_at *= 4;
        }
        if powers.len() < dimension {
            others
                .iter_mut()
                .zip(at_variables.apply(&functional, budget)?)
                .for_each(|(list, value)| list.push(value));
        }
        powers.push(functional[0]);
        functional = times_z.apply(&functional, budget)?;
    }
    let eliminant = denominator(field, &powers, budget)?;
    if eliminant.degree() < dimension {
        return Ok(None);
    }
    let numerator = |terms: &[u32]| {
        budget.spend(cost::product(dimension, dimension))?;
        let reversed: Vec<_> = terms[..dimension].iter().rev().copied().collect();
        Ok(Scalar::new(
            field,
            dense::mul_part(field, &reversed, eliminant.numbers(), dimension..2 * dimension),
        ))
    };
    let inverse =
        numerator(&powers)?.inverse_modulo(&eliminant, budget)?.expect("the fraction is in lowest terms");
    let (inverse, modulus) = (inverse.negated(), dense::Divisor::new(field, eliminant.numbers(), dimension));
    let mut basis = vec![PolyOverScalars::from_scalar(eliminant.clone(), main)];
    for (index, terms) in others.iter().enumerate().rev() {
        budget.spend(cost::product_modulo(dimension, dimension))?;
        let tail = Scalar::new(field, modulus.mul(numerator(terms)?.numbers(), inverse.numbers()));
        let terms = [(variable(main, index), Scalar::one(field)), (Monomial::one(main), tail)];
        basis.push(PolyOverScalars { terms: terms.into_iter().filter(|(_, c)| !c.is_zero()).collect() });
    }
    Ok(Some(basis))
}

/// The least recurrence of 2n terms, monic, if one of degree at most n exists. With S = Σ sₖ·z^(2n−1−k) it is the
/// cofactor of the first remainder below zⁿ in the Euclidean algorithm on z²ⁿ and S.
fn denominator(field: PrimeField, terms: &[u32], budget: &Budget) -> Result<Scalar<PrimeField>, Stopped> {
    budget.spend(cost::gcd(terms.len(), terms.len()))?;
    let mut rests = [vec![0; terms.len()], terms.iter().rev().copied().collect()];
    rests[0].push(1);
    dense::trim(&mut rests[1]);
    let mut cofactors = [[vec![], vec![1]]];
    euclid::descend(field, &mut rests, &mut cofactors, terms.len() / 2);
    Ok(Scalar::new(field, dense::monic(field, &cofactors[0][1])))
}
