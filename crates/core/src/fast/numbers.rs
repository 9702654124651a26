//! From images modulo primes to modular bases over Q.

use super::image::{Image, Piece, Residues};
use crate::answer::{BasisElement, MONIC_ALLOWANCE, ModularBasis};
use num_bigint::BigInt;
use num_traits::One;
use proper_cover_algebra::cost;
use proper_cover_algebra::modular::dense::Divisor;
use proper_cover_algebra::reconstruct::{Fractions, Radices, Unknowns};
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{PolyOverScalars, PrimeField, Rationals, Scalar};

/// Enough to find the monic form wherever the numbers are short enough to be read.
const PRIMES_FOR_MONIC: usize = 4;

/// One piece's numbers: as residues, or on their way to fractions.
pub struct Numbers<T> {
    radical: T,
    /// Each element in the form that is sure to be lifted: times r′ where [`is_scaled`], otherwise as it is.
    elements: Vec<T>,
    /// Each element as it is, where [`is_scaled`]. It is taken if it turns out to be as short.
    monic: Vec<T>,
}

/// Times r′, as in a rational univariate representation, the numbers are typically deg r times shorter.
fn is_scaled(piece: &Piece) -> bool {
    piece.radical.degree() > 1 && piece.basis.elements.iter().all(|b| b.divisor.is_unit())
}

impl Numbers<Vec<u32>> {
    /// An element's coefficients stand end to end, the leading one last, each padded to the modulus's degree.
    pub fn of(piece: &Piece, budget: &Budget) -> Result<Self, Stopped> {
        let modulus = &piece.basis.modulus;
        let flatten = |coefficient: &dyn Fn(&Residues) -> Vec<u32>| {
            let lists = piece.basis.elements.iter().map(|b| {
                let mut list = Vec::new();
                for (count, (_, c)) in (1..).zip(b.polynomial.terms.iter().rev()) {
                    list.extend(coefficient(c));
                    list.resize(count * modulus.degree(), 0);
                }
                list
            });
            lists.collect::<Vec<_>>()
        };
        let (radical, plain) = (piece.radical.numbers().to_vec(), flatten(&|c| c.numbers().to_vec()));
        if !is_scaled(piece) {
            return Ok(Self { radical, elements: plain, monic: Vec::new() });
        }
        budget.spend(cost::scaled_residues(plain.iter().map(Vec::len).sum(), modulus.degree()))?;
        let divisor = Divisor::new(modulus.field(), modulus.numbers(), modulus.degree());
        let derivative = piece.radical.derivative();
        Ok(Self {
            radical,
            elements: flatten(&|c| divisor.mul(c.numbers(), derivative.numbers())),
            monic: plain,
        })
    }
}

/// Images that resemble each other, and what is known of the numbers behind them.
pub struct Lift {
    radices: Radices,
    pieces: Vec<Numbers<Unknowns>>,
    margin: u64,
}

impl Lift {
    /// A number counts as recognised when it is `margin` bits shorter than the product of the primes.
    pub fn new(model: &Image, margin: u64) -> Self {
        let unknowns = |count| (0..count).map(|_| Unknowns::default()).collect();
        let pieces = model.pieces().iter().map(|piece| Numbers {
            radical: Unknowns::default(),
            elements: unknowns(piece.basis.elements.len()),
            monic: unknowns(piece.basis.elements.len() * usize::from(is_scaled(piece))),
        });
        Self { radices: Radices::default(), pieces: pieces.collect(), margin }
    }

    fn primes(&self) -> usize {
        self.radices.count()
    }

    /// Returns whether every number is now recognised.
    pub fn absorb(
        &mut self,
        field: PrimeField,
        residues: Vec<Numbers<Vec<u32>>>,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        self.radices.push(field);
        for (unknown, Numbers { radical, elements, monic }) in self.pieces.iter_mut().zip(residues) {
            unknown.radical.push(radical);
            let lists = unknown.elements.iter_mut().chain(&mut unknown.monic);
            lists.zip(elements.into_iter().chain(monic)).for_each(|(list, residues)| list.push(residues));
        }
        let monic_may_come =
            self.primes() < PRIMES_FOR_MONIC && self.pieces.iter().any(|p| !p.monic.is_empty());
        if monic_may_come || !self.radices.is_worth_a_try() {
            return Ok(false);
        }
        for piece in &mut self.pieces {
            let mut guess = BigInt::one();
            for (index, list) in [&mut piece.radical].into_iter().chain(&mut piece.elements).enumerate() {
                if !list.advance(&self.radices, &guess, self.margin, budget)? {
                    return Ok(false);
                }
                // The first element's denominator tends to serve the others too.
                if index <= 1 {
                    guess = list.denominator().cloned().unwrap_or(guess);
                }
            }
        }
        Ok(true)
    }

    /// The bases over Q, if modulo the control's prime they are the control.
    pub fn confirm(
        self,
        control: &Image,
        budget: &Budget,
    ) -> Result<Option<Vec<ModularBasis<Rationals>>>, Stopped> {
        let mut bases = Vec::new();
        for (unknown, piece) in self.pieces.into_iter().zip(control.pieces()) {
            let (field, wanted) = (piece.radical.field(), Numbers::of(piece, budget)?);
            let Some(radical) = unknown.radical.confirmed(field, &wanted.radical) else { return Ok(None) };
            let radical = Scalar::new(Rationals, radical.numerators).without_content();

            let mut monic = unknown.monic.into_iter().zip(&wanted.monic);
            let mut elements = Vec::new();
            for ((list, residues), model) in
                unknown.elements.into_iter().zip(&wanted.elements).zip(&piece.basis.elements)
            {
                budget.spend(cost::confirming(residues.len(), self.radices.count()))?;
                let Some(fractions) = list.confirmed(field, residues) else { return Ok(None) };
                let mut polynomial = shaped_like(&model.polynomial, fractions);
                if let Some((mut list, residues)) = monic.next()
                    && list.advance(&self.radices, &BigInt::one(), self.margin, budget)?
                    && let Some(fractions) = list.confirmed(field, residues)
                {
                    let monic = shaped_like(&model.polynomial, fractions);
                    if monic.height() <= polynomial.height() + MONIC_ALLOWANCE {
                        polynomial = monic;
                    }
                }
                let power = model.divisor.degree() / radical.degree();
                elements.push(BasisElement { polynomial, divisor: radical.pow(power as u32, budget)? });
            }
            bases.push(ModularBasis { modulus: radical.pow(piece.exponent() as u32, budget)?, elements });
        }
        Ok(Some(bases))
    }
}

/// Undoes [`Numbers::of`].
fn shaped_like(model: &PolyOverScalars<PrimeField>, fractions: Fractions) -> PolyOverScalars<Rationals> {
    let length = fractions.numerators.len() / model.terms.len();
    let mut numerators = fractions.numerators.into_iter();
    let monomials = model.terms.iter().rev().map(|(m, _)| m.clone());
    let mut terms: Vec<_> =
        monomials.map(|m| (m, Scalar::new(Rationals, numerators.by_ref().take(length).collect()))).collect();
    terms.reverse();
    PolyOverScalars { terms }.without_content()
}
