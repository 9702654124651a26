//! Primes that fit a word.

use super::PrimeField;
use std::sync::LazyLock;

/// Miller and Rabin's test with the bases 2, 7 and 61, which no composite below 2³² passes.
pub fn is_prime(n: u32) -> bool {
    if n < 2 {
        return false;
    }
    if let Some(divisor) = [2, 3, 5, 7, 11, 13, 61].into_iter().find(|&d| n.is_multiple_of(d)) {
        return n == divisor;
    }
    let ring = PrimeField::new(n);
    let twos = (n - 1).trailing_zeros();
    [2, 7, 61].into_iter().all(|base| {
        let first = ring.pow(base % n, (n - 1) >> twos);
        let mut squares = std::iter::successors(Some(first), |&x| Some(ring.mul(x, x))).take(twos as usize);
        first == 1 || squares.any(|x| x == n - 1)
    })
}

/// The primes that modular methods use, in a fixed order.
pub fn word_primes() -> impl Iterator<Item = PrimeField> {
    // Finding a prime takes longer than a short gcd modulo it, and most work needs no more than these.
    static FIRST: LazyLock<Vec<PrimeField>> = LazyLock::new(|| primes_below(1 << 31).take(32).collect());
    FIRST.iter().copied().chain(primes_below(FIRST[FIRST.len() - 1].prime()))
}

fn primes_below(bound: u32) -> impl Iterator<Item = PrimeField> {
    (3..bound).rev().filter(|&n| is_prime(n)).map(PrimeField::new)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_trial_division() {
        let by_division = |n: u32| n > 1 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d));
        let strong_pseudoprimes = [2047, 1_373_653, 25_326_001, 3_215_031_751];
        for n in (0..5000).chain(u32::MAX - 300..=u32::MAX).chain(strong_pseudoprimes) {
            assert_eq!(is_prime(n), by_division(n), "{n}");
        }
    }

    #[test]
    fn the_kept_primes_lead_on_to_the_others() {
        assert!(word_primes().take(100).eq(primes_below(1 << 31).take(100)));
    }
}
