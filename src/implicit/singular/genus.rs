//! The genus, from the degree and the delta invariants of the singular points.

use super::components::require_irreducible;
use super::locus::{SingularFamily, singular_locus};
use crate::arith::Trivariate;
use crate::context::Work;
use crate::error::{Result, error};

/// The singular points of a plane curve, which must be irreducible over ℂ.
pub(crate) fn irreducible_locus(f: &Trivariate, work: &Work) -> Result<Vec<SingularFamily>> {
    require_irreducible(f, work)?;
    singular_locus(f, work)
}

pub(crate) fn genus_of(f: &Trivariate, families: &[SingularFamily]) -> Result<usize> {
    let delta: usize = families.iter().map(|family| family.modulus.degree() * family.delta()).sum();
    let most = (f.degree() - 1) * f.degree().saturating_sub(2) / 2;
    most.checked_sub(delta).ok_or_else(|| error!(Internal, "an irreducible curve has a negative genus"))
}
