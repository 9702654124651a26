//! Primes that fit a word.

use super::PrimeField;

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
    (3..1 << 31).rev().filter(|&n| is_prime(n)).map(PrimeField::new)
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
}
