//! What the algorithms ask of the field K.

use super::Scalar;
use crate::budget::{Budget, Stopped};
use num_bigint::BigInt;
use std::fmt::Debug;

/// Q or a prime field.
///
/// Constants of K never matter to an ideal, so over Q a `Number` is an integer, and no fraction is stored.
pub trait GroundField: Copy + Debug + Eq + 'static {
    type Number: Clone + Debug + Eq;

    fn characteristic(self) -> u32;
    fn number(self, n: &BigInt) -> Self::Number;
    /// Over a prime field, the residue nearest to 0.
    fn integer(self, a: &Self::Number) -> BigInt;
    fn zero(self) -> Self::Number;
    fn one(self) -> Self::Number;
    fn is_zero(self, a: &Self::Number) -> bool;
    /// How many bits it takes to write.
    fn bits(self, a: &Self::Number) -> u64;
    fn subtract(self, a: &mut Self::Number, b: &Self::Number);
    fn multiply(self, a: &Self::Number, b: &Self::Number) -> Self::Number;

    /// The constant to divide out of a polynomial's numbers, of which the first leads: what is left is
    /// monic over a prime field, and coprime with a positive lead over Q.
    fn content<'a>(self, numbers: impl Iterator<Item = &'a Self::Number> + Clone) -> Self::Number;
    /// Divides each by a constant that divides them all.
    fn divide_each<'a>(self, numbers: impl Iterator<Item = &'a mut Self::Number>, by: &Self::Number);

    /// The quotient by a constant that divides it.
    fn over(self, a: &Self::Number, by: &Self::Number) -> Self::Number {
        let mut quotient = a.clone();
        self.divide_each([&mut quotient].into_iter(), by);
        quotient
    }

    /// What [`Self::product`] takes from a budget.
    fn product_cost(a: &Scalar<Self>, b: &Scalar<Self>) -> u64;
    /// The product of nonzero scalars.
    fn product(a: &Scalar<Self>, b: &Scalar<Self>) -> Scalar<Self>;
    /// Division by a nonzero scalar.
    fn divide(a: &Scalar<Self>, by: &Scalar<Self>, budget: &Budget) -> Result<Division<Self>, Stopped>;
    /// The quotient by a nonzero scalar without content, if there is no remainder.
    fn quotient(
        a: &Scalar<Self>,
        by: &Scalar<Self>,
        budget: &Budget,
    ) -> Result<Option<Scalar<Self>>, Stopped>;
    /// The gcd of scalars that are not constant.
    fn gcd(a: &Scalar<Self>, b: &Scalar<Self>, budget: &Budget) -> Result<Gcd<Self>, Stopped>;
    /// The irreducible factors of a squarefree scalar without content that is not constant.
    fn irreducibles(a: &Scalar<Self>, budget: &Budget) -> Result<Vec<Scalar<Self>>, Stopped>;
    /// Each of `scalars` times `ratio[0]`/`ratio[1]` modulo `modulus`, up to one constant for them all.
    /// `None` if that takes numbers of well over `most_bits` bits.
    fn rescale_modulo(
        scalars: &[&Scalar<Self>],
        ratio: [&Scalar<Self>; 2],
        modulus: &Scalar<Self>,
        most_bits: u64,
        budget: &Budget,
    ) -> Result<Option<Vec<Scalar<Self>>>, Stopped>;
}

/// `scale`·a = `quotient`·divisor + `remainder`. The scale is 1 over a prime field.
pub struct Division<F: GroundField> {
    pub scale: F::Number,
    pub quotient: Scalar<F>,
    pub remainder: Scalar<F>,
}

/// a = `gcd`·`left` and b = `gcd`·`right`, exactly. The gcd has no content.
pub struct Gcd<F: GroundField> {
    pub gcd: Scalar<F>,
    pub left: Scalar<F>,
    pub right: Scalar<F>,
}

/// Evaluates an expression with `$field` bound to the field of a characteristic.
#[macro_export]
#[doc(hidden)]
macro_rules! with_field {
    ($characteristic:expr, |$field:ident| $body:expr) => {
        match $characteristic {
            0 => {
                let $field = $crate::Rationals;
                $body
            }
            p => {
                let $field = $crate::PrimeField::new(p);
                $body
            }
        }
    };
}
