//! Factoring over Q: modulo a small prime, then lifted and recombined.

use super::finite::{self, Residues};
use super::knapsack;
use crate::algebra::modular::is_prime;
use crate::algebra::{PrimeField, Rationals, Scalar};
use crate::budget::{Budget, Stopped};
use num_bigint::BigUint;
use num_traits::One;

/// More primes rule out more degrees, and give more chance of few factors to recombine.
const PRIMES_TO_TRY: usize = 4;

/// Of a squarefree scalar without content.
pub fn irreducibles(f: &Scalar<Rationals>, budget: &Budget) -> Result<Vec<Scalar<Rationals>>, Stopped> {
    let n = f.degree();
    // Bit d is set while a factor of degree d is possible.
    let mut possible = (BigUint::one() << (n + 1)) - 1u8;
    let mut images = Vec::new();
    let mut fields = (3..u32::MAX).filter(|&p| is_prime(p)).map(PrimeField::new);
    while images.len() < PRIMES_TO_TRY
        && possible.count_ones() > 2
        && let Some(field) = fields.next()
    {
        let image = f.image(field).without_content();
        if image.degree() == n && image.monic_gcd(&image.derivative(), budget)?.is_unit() {
            let products = finite::by_degree(&image, budget)?;
            possible &= degrees(&products).fold(BigUint::one(), |sums, degree| &sums << degree | sums);
            images.push(products);
        }
    }
    let largest_small = (1..=n / 2).rfind(|&degree| possible.bit(degree as u64));
    let best = images.into_iter().min_by_key(|products| degrees(products).count());
    let (Some(largest_small), Some(products)) = (largest_small, best) else { return Ok(vec![f.clone()]) };

    // What is too large for every factor up to half the degree lies in the one factor above that.
    let mut local = Vec::new();
    let mut large = Scalar::one(products[0].1.field());
    for (degree, product) in products {
        if degree <= largest_small {
            local.extend(finite::split_equal_degree(product, degree, budget)?);
        } else {
            large = large.times(&product, budget)?;
        }
    }
    local.extend((!large.is_unit()).then_some(large));
    knapsack::recombine(f, &local, budget)
}

/// The degree of each irreducible factor.
fn degrees(products: &[(usize, Residues)]) -> impl Iterator<Item = usize> {
    products.iter().flat_map(|(degree, product)| std::iter::repeat_n(*degree, product.degree() / degree))
}
