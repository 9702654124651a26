//! The split of a pass's χ₀ into the compatible factor and the suspects.

use super::grid::Fraction;
use super::pass::{Known, Pass, Setting};
use crate::fast::image::Residues;
use proper_cover_algebra::{Budget, Stopped};
use proper_cover_algebra::{PrimeField, Scalar};

pub struct Split {
    /// The part of χ that is coprime to the pivots.
    pub compatible: Residues,
    /// The numerators of the pivots. Every other prime of χ divides one of them.
    pub suspects: Vec<Residues>,
    /// The scalars, and then the pivots that share a factor with them: all that `compatible` depends on.
    pub sources: Vec<Known>,
}

impl Split {
    /// `None` if the pass found no scalar, or cannot be repeated.
    pub fn of(pass: &Pass, setting: &mut Setting) -> Result<Option<Self>, Stopped> {
        if pass.program.scalars.is_empty() {
            return Ok(None);
        }
        let Some(found) = pass.discover(&pass.pivots(), 0, setting)? else { return Ok(None) };
        let (fractions, known): (Vec<_>, Vec<_>) = found.into_iter().unzip();
        let (pivots, scalars) = fractions.split_at(pass.program.elements.len());
        let (compatible, sharing) = compatible_factor(setting.field, scalars, pivots, setting.budget)?;
        let sources =
            known[pivots.len()..].iter().copied().chain(sharing.into_iter().map(|index| known[index]));
        let suspects = pivots.iter().map(|pivot| Scalar::new(setting.field, pivot.numerator.clone()));
        Ok(Some(Self { compatible, suspects: suspects.collect(), sources: sources.collect() }))
    }
}

/// The gcd of the scalars without the primes of the pivots, and the pivots that took some away.
pub fn compatible_factor(
    field: PrimeField,
    scalars: &[Fraction],
    pivots: &[Fraction],
    budget: &Budget,
) -> Result<(Residues, Vec<usize>), Stopped> {
    let numerator = |fraction: &Fraction| Scalar::new(field, fraction.numerator.clone());
    let gcd = |gcd: Residues, scalar| gcd.monic_gcd(&numerator(scalar), budget);
    let mut compatible = scalars.iter().try_fold(Scalar::zero(field), gcd)?;
    let mut sharing = Vec::new();
    for (index, pivot) in pivots.iter().enumerate() {
        let rest = compatible.coprime_part(&numerator(pivot), budget)?;
        sharing.extend((rest.degree() < compatible.degree()).then_some(index));
        compatible = rest;
    }
    Ok((compatible, sharing))
}
