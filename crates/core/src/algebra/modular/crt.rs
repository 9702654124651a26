//! Chinese remaindering, a prime at a time.

use super::PrimeField;
use num_bigint::BigInt;
use num_traits::{One, Zero};

/// A list of integers known modulo a product of primes, each as the residue nearest to 0.
pub struct Lift {
    pub values: Vec<BigInt>,
    pub modulus: BigInt,
}

impl Lift {
    pub fn new(length: usize) -> Self {
        Self { values: vec![BigInt::zero(); length], modulus: BigInt::one() }
    }

    /// Takes in the residues for one more odd prime. Returns whether any value changed.
    pub fn absorb(&mut self, field: PrimeField, residues: &[u32]) -> bool {
        let inverse = field.inverse(field.residue(&self.modulus));
        let mut changed = false;
        for (value, &residue) in self.values.iter_mut().zip(residues) {
            let digit = field.mul(field.sub(residue, field.residue(value)), inverse);
            if digit != 0 {
                *value += &self.modulus * field.signed(digit);
                changed = true;
            }
        }
        self.modulus *= field.prime();
        changed
    }
}
