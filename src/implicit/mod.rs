//! Curves given by equations: singular points, genus, parametrization, and back.
//!
//! After Abhyankar and Bajaj, "Computations with algebraic curves", in exact arithmetic.
//!
//! Equations go in through `equations`, and come back as the types of `polynomial`. Read `singular`, then
//! `space`, which projects a space curve to a plane one, and `parametrize`. `explicit` hands a curve with a
//! parameter to the topology, and `implicitize` goes the other way.

mod equations;
mod explicit;
mod implicitize;
mod parametrize;
mod polynomial;
mod singular;
mod space;

pub(crate) use equations::{check_equation_count, from_equations};
pub use parametrize::parametrization::Parametrization;
pub use polynomial::{Polynomial, RationalFunction, Term};
pub use singular::blowup::NearPoint;
pub use singular::singularity::{Singularities, Singularity};
pub use space::PlaneModel;

use crate::algebra::Surd;
use crate::arith::Trivariate;
use crate::context::Context;
use crate::curve::Curve;
use crate::error::{Result, ensure, error};
use implicitize::implicitize;
use parametrize::parametrization;
use singular::genus::{genus_of, irreducible_locus};
use singular::locus::singular_locus;

impl Curve {
    /// The zero set of one polynomial in x and y, or the common zeros of two in x, y and z. A constant, a
    /// repeated factor, and a common factor of the two are errors.
    pub fn implicit(equations: &[Vec<Term>], context: &Context) -> Result<Self> {
        check_equation_count(equations.len())?;
        context.run(|work| {
            let placed = |(i, terms): (_, &Vec<Term>)| {
                equations::from_terms(terms, work)
                    .map_err(|error| error.within(format_args!("equations[{i}]")))
            };
            from_equations(equations.iter().enumerate().map(placed).collect::<Result<_>>()?, work)
        })
    }

    /// The equations of an implicit curve, without their content; `None` for any other curve.
    pub fn equations(&self) -> Option<Vec<Polynomial>> {
        Some(self.implicit_equations()?.iter().cloned().map(Polynomial).collect())
    }

    /// All singular points in the complex projective plane, of an implicit plane curve, which may be
    /// reducible, or of the algebraic curve that [`implicitize`](Self::implicitize) gives.
    pub fn singularities(&self, context: &Context) -> Result<Singularities> {
        let dimension = self.dimension();
        ensure!(
            dimension == 2,
            Unsupported,
            "singularities needs a plane curve, and this has dimension {dimension}"
        );
        context.run(|work| {
            let f = implicitize(self, work)?;
            Singularities::new(f.degree(), &singular_locus(&f, work)?, work)
        })
    }

    /// The geometric genus of an implicit curve that is irreducible over ℂ; 0 for a rational curve.
    pub fn genus(&self, context: &Context) -> Result<usize> {
        context.run(|work| {
            let plane = |f: &Trivariate| genus_of(f, &irreducible_locus(f, work)?);
            match self.implicit_equations() {
                Some([f, g]) => plane(&PlaneModel::new([f, g], work)?.equation().0),
                Some(equations) => plane(&equations[0]),
                None => {
                    let moves = match self.with_radicand() {
                        Some((_, coordinates)) => !coordinates.iter().all(Surd::is_constant),
                        None => self.with_only_map("the genus", work, |map| Ok(!map.is_constant()))?,
                    };
                    ensure!(moves, InvalidInput, "the curve is a single point");
                    Ok(0)
                }
            }
        })
    }

    /// A proper parametrization with small coefficients, of an implicit curve of genus 0.
    pub fn parametrize(&self, context: &Context) -> Result<Parametrization> {
        let Some(equations) = self.implicit_equations() else {
            return Err(error!(Unsupported, "only an implicit curve can be parametrized"));
        };
        context.run(|work| parametrization::parametrize(equations, work))
    }

    /// A birational projection of an implicit space curve of any genus. A curve with several components
    /// over ℚ gives [`Reducible`](crate::ErrorCode::Reducible).
    pub fn plane_model(&self, context: &Context) -> Result<PlaneModel> {
        match self.implicit_equations() {
            Some([f, g]) => context.run(|work| PlaneModel::new([f, g], work)),
            _ => Err(error!(Unsupported, "only a space curve given by two equations can be projected")),
        }
    }

    /// The whole algebraic curve that a plane rational curve or a Bézier curve lies on. A spline may have
    /// several spans, if they lie on one.
    pub fn implicitize(&self, context: &Context) -> Result<Self> {
        context.run(|work| Ok(Self::zero_set([implicitize(self, work)?])))
    }

    /// Whether a rational curve or a Bézier curve reaches almost every point of its algebraic curve for
    /// just one complex parameter.
    pub fn is_faithful(&self, context: &Context) -> Result<bool> {
        if let Some((radical, coordinates)) = self.with_radicand() {
            return Ok(radical.is_proper() && !coordinates.iter().all(Surd::is_constant));
        }
        context.run(|work| {
            self.with_only_map("faithfulness", work, |map| {
                Ok(!map.is_constant() && map.decompose(work)?.is_none())
            })
        })
    }
}
