//! The proper basis modulo one prime, in a form that depends on the ideal alone.
//!
//! χ has other irreducible factors modulo each prime. What every lucky prime agrees on is the product of
//! the factors that share a multiplicity and a staircase, so those products are the moduli here.

use crate::answer::ModularBasis;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{
    GroundField, Monomial, Order, PolyOverScalars, PrimeField, Scalar, squarefree_parts,
};
use std::collections::BTreeMap;

pub type Residues = Scalar<PrimeField>;

/// A modulus rᵉ with its basis, where each leading coefficient is a power of the squarefree r.
pub struct Piece {
    /// Monic.
    pub radical: Residues,
    pub basis: ModularBasis<PrimeField>,
}

/// The pieces in a fixed order; `None` if the ideal has no eliminant.
pub struct Image(pub Option<Vec<Piece>>);

/// The exponent e, and each leading monomial with the power of r that its coefficient is.
type Staircase = (usize, Vec<(Monomial, usize)>);

impl Image {
    /// From a Gröbner basis over the field for the order that puts z last.
    pub fn of_groebner_basis(
        elements: &[PolyOverScalars<PrimeField>],
        order: Order,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        match elements.iter().find_map(PolyOverScalars::as_scalar) {
            Some(eliminant) => Self::of_pieces(split(eliminant, elements, order, budget)?, order, budget),
            None => Ok(Self(None)),
        }
    }

    /// From pieces with coprime moduli that multiply to χ.
    pub fn of_pieces(pieces: Vec<Piece>, order: Order, budget: &Budget) -> Result<Self, Stopped> {
        let mut joined: BTreeMap<Staircase, Piece> = BTreeMap::new();
        for piece in pieces {
            let staircase = piece.staircase();
            let piece = match joined.remove(&staircase) {
                Some(other) => other.join(piece, order, budget)?,
                None => piece,
            };
            joined.insert(staircase, piece);
        }
        Ok(Self(Some(joined.into_values().collect())))
    }

    pub fn pieces(&self) -> &[Piece] {
        self.0.as_deref().unwrap_or_default()
    }

    /// Whether the two differ in their numbers at most.
    pub fn resembles(&self, other: &Self) -> bool {
        self.0.as_ref().map(Vec::len) == other.0.as_ref().map(Vec::len)
            && self.pieces().iter().zip(other.pieces()).all(|(a, b)| {
                a.radical.degree() == b.radical.degree()
                    && a.staircase() == b.staircase()
                    && a.monomials().eq(b.monomials())
            })
    }
}

impl Piece {
    pub fn exponent(&self) -> usize {
        self.basis.modulus.degree() / self.radical.degree()
    }

    fn staircase(&self) -> Staircase {
        let elements = self.basis.elements.iter();
        let corners =
            elements.map(|b| (b.polynomial.lm().clone(), b.divisor.degree() / self.radical.degree()));
        (self.exponent(), corners.collect())
    }

    fn monomials(&self) -> impl Iterator<Item = &Monomial> {
        self.basis.elements.iter().flat_map(|b| b.polynomial.terms.iter().map(|(m, _)| m))
    }

    /// Chinese remaindering, element by element, with a piece that has the same staircase.
    fn join(self, other: Self, order: Order, budget: &Budget) -> Result<Self, Stopped> {
        let (p, q) = (&self.basis.modulus, &other.basis.modulus);
        let inverse = p.inverse_modulo(q, budget)?.expect("the moduli are coprime");
        let zero = Scalar::zero(p.field());
        let pairs = self.basis.elements.iter().zip(&other.basis.elements);
        let elements = pairs.map(|(f, g)| {
            let one = Monomial::one(f.polynomial.lm().exponents().len());
            f.polynomial.merge(&one, &g.polynomial, order.into(), budget, |a, b| {
                let (a, b) = (a.unwrap_or(&zero), b.unwrap_or(&zero));
                let digit = b.clone().minus(a).times_modulo(&inverse, q, budget)?;
                Ok(Some(digit.times(p, budget)?.plus(a)))
            })
        });
        let elements: Vec<_> = elements.collect::<Result<_, _>>()?;
        Ok(Self {
            radical: self.radical.times(&other.radical, budget)?,
            basis: ModularBasis::new(&p.times(q, budget)?, elements.iter(), order, budget)?,
        })
    }
}

/// The pieces of a factor of χ that is coprime to the rest, from elements that are a basis modulo it.
pub fn split(
    factor: &Residues,
    elements: &[PolyOverScalars<PrimeField>],
    order: Order,
    budget: &Budget,
) -> Result<Vec<Piece>, Stopped> {
    let mut by_exponent: BTreeMap<u32, Residues> = BTreeMap::new();
    for (part, exponent) in squarefree_parts(factor, budget)? {
        let product = by_exponent.entry(exponent).or_insert_with(|| Scalar::one(factor.field()));
        *product = product.times(&part, budget)?;
    }
    let elements = elements.iter().filter(|b| !b.lm().is_one());
    let mut pieces = Vec::new();
    for (exponent, radical) in by_exponent {
        let mut radicals = vec![radical];
        for lc in elements.clone().map(PolyOverScalars::lc).filter(|lc| !lc.is_unit()) {
            let finer = radicals.into_iter().map(|radical| split_by_power(radical, lc, exponent, budget));
            radicals = finer.collect::<Result<Vec<_>, _>>()?.concat();
        }
        for radical in radicals {
            let basis = ModularBasis::new(&radical.pow(exponent, budget)?, elements.clone(), order, budget)?;
            pieces.push(Piece { radical, basis });
        }
    }
    Ok(pieces)
}

/// Groups the primes of `radical` by how often they divide `scalar`, counting no further than `most`.
fn split_by_power(
    mut radical: Residues,
    scalar: &Residues,
    most: u32,
    budget: &Budget,
) -> Result<Vec<Residues>, Stopped> {
    let (mut rest, mut groups) = (scalar.clone(), Vec::new());
    for _ in 0..most {
        let split = PrimeField::gcd(&radical, &rest, budget)?;
        groups.push(split.left);
        (radical, rest) = (split.gcd, split.right);
        if radical.is_unit() {
            break;
        }
    }
    groups.push(radical);
    groups.retain(|group| !group.is_unit());
    Ok(groups)
}
