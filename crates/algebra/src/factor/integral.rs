//! Factoring over Q: modulo a small prime, then lifted and recombined.
//!
//! A true factor's degree is a sum of local degrees for every prime. A few primes often leave no such degree, which
//! proves f irreducible without any lifting (Musser).

use super::finite::{self, Residues};
use super::knapsack;
use crate::budget::{Budget, Stopped};
use crate::integer;
use crate::modular::is_prime;
use crate::{PrimeField, Rationals, Scalar};
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, Zero};

/// More primes rule out more degrees, and give more chance of few factors to recombine. Each counts by the
/// degree up to which it is searched, and this many searches to half the degree are allowed.
const FULL_SEARCHES: usize = 4;

/// What a prime costs however short its search, as a part of a full one.
const LEAST_SHARE: usize = 8;

/// Of a squarefree scalar without content.
pub fn irreducibles(f: &Scalar<Rationals>, budget: &Budget) -> Result<Vec<Scalar<Rationals>>, Stopped> {
    let n = f.degree();
    if is_eisenstein(f) || is_irreducible_binomial(f) {
        return Ok(vec![f.clone()]);
    }
    // Bit d is set while a factor of degree d is possible.
    let mut possible = (BigUint::one() << (n + 1)) - 1u8;
    let mut images = Vec::new();
    let mut fields = (3..u32::MAX).filter(|&p| is_prime(p)).map(PrimeField::new);
    // What is too large for every factor up to half the degree lies in the one factor above that.
    let largest_small = |possible: &BigUint| (1..=n / 2).rfind(|&degree| possible.bit(degree as u64));
    // Lifting costs more the longer the numbers are, so then the search goes on for as long as it gains something.
    let (mut searched, mut idle, most) = (0, 0, FULL_SEARCHES + (f.height() as usize / 64).min(12));
    while searched < if idle < 2 { most } else { FULL_SEARCHES } * (n / 2)
        && let Some(limit) = largest_small(&possible)
        && let Some(field) = fields.next()
    {
        let image = f.image(field).without_content();
        if image.degree() == n && image.monic_gcd(&image.derivative(), budget)?.is_unit() {
            let products = finite::by_degree(&image, limit, budget)?;
            searched += limit.max(n.div_ceil(2 * LEAST_SHARE));
            let left =
                &possible & degrees(&products).fold(BigUint::one(), |sums, degree| &sums << degree | sums);
            idle = if left == possible { idle + 1 } else { 0 };
            possible = left;
            images.push(products);
        }
    }
    let Some(largest_small) = largest_small(&possible) else { return Ok(vec![f.clone()]) };
    let small_factors =
        |products: &Vec<_>| degrees(products).filter(|&degree| degree <= largest_small).count();
    let products = images.into_iter().min_by_key(small_factors).expect("some prime was searched");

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

/// Eisenstein's criterion at a small prime, for f or its reversal. f has no content, so the prime misses the other end.
fn is_eisenstein(f: &Scalar<Rationals>) -> bool {
    let (numbers, n) = (f.numbers(), f.degree());
    [(&numbers[..n], &numbers[0]), (&numbers[1..], &numbers[n])].into_iter().any(|(others, end)| {
        let Ok(common) = u64::try_from(integer::gcd_of(others.iter())) else { return false };
        let mut primes = (2..=common.min(1000) as u32).filter(|&p| common % u64::from(p) == 0 && is_prime(p));
        primes.any(|p| !(end % (p * p)).is_zero())
    })
}

/// Capelli: zⁿ − a is irreducible unless a is a p-th power for a prime p that divides n, or 4 divides n and a = −4c⁴.
fn is_irreducible_binomial(f: &Scalar<Rationals>) -> bool {
    let (n, above, below) = (f.degree() as u32, -&f.numbers()[0], f.lead());
    let is_power = |x: &BigInt, k: u32| (k % 2 == 1 || !x.is_negative()) && x.nth_root(k).pow(k) == *x;
    // The two have no common factor. −4c⁴ is minus a square, which is all that is tested.
    let splits =
        |p: u32| is_power(below, p) && (is_power(&above, p) || p == 2 && n % 4 == 0 && is_power(&-&above, 2));
    f.numbers()[1..f.degree()].iter().all(Zero::is_zero)
        && !(2..=n).any(|p| n % p == 0 && is_prime(p) && splits(p))
}

/// The degree of each irreducible factor.
fn degrees(products: &[(usize, Residues)]) -> impl Iterator<Item = usize> {
    products.iter().flat_map(|(degree, product)| std::iter::repeat_n(*degree, product.degree() / degree))
}
