//! A curve on a part of its parameters. A square-root curve is built again from its recipe.

use std::sync::Arc;

use rug::Rational;

use crate::context::{Context, Work};
use crate::curve::{Curve, DomainInterval, Recipe, Shape, Spline, normalized};
use crate::error::{Result, ensure, error};

impl Curve {
    /// The same curve on a union of closed intervals, in place of any domain it had.
    pub fn with_domain(&self, intervals: &[DomainInterval], context: &Context) -> Result<Self> {
        context.run(|work| self.restricted(intervals, work))
    }

    pub(crate) fn restricted(&self, intervals: &[DomainInterval], work: &Work) -> Result<Self> {
        let domain = normalized(intervals, work)?;
        Ok(Self(match &self.0 {
            Shape::Rational { map, .. } => {
                for DomainInterval { from, to } in &domain {
                    let pole = from.as_ref().filter(|t| from == to && map.at(t).is_none());
                    ensure!(
                        pole.is_none(),
                        InvalidInput,
                        "an interval of the domain is the single pole {}",
                        pole.unwrap_or(&Rational::new())
                    );
                }
                Shape::Rational { map: Arc::clone(map), domain: Some(domain.into()) }
            }
            Shape::Spline(spline) => Shape::Spline(Spline::clone(spline).restricted(Some(domain), work)?),
            Shape::Path(path) => Shape::Path(Arc::new(path.restricted(domain)?)),
            Shape::Implicit(_) => return Err(error!(Unsupported, "an implicit curve has no parameter")),
            Shape::Radical(radical) => return rebuilt(&radical.recipe, &domain, work),
            Shape::Set(_) => {
                return Err(error!(Unsupported, "a set has no parameter; give its members a domain"));
            }
        }))
    }
}

/// The same construction on another domain.
fn rebuilt(recipe: &Recipe, domain: &[DomainInterval], work: &Work) -> Result<Curve> {
    match recipe {
        Recipe::Hyperelliptic { p, coordinates, .. } => {
            Curve::from_root(p, coordinates.clone(), Some(domain), work)
        }
        Recipe::Radicand { coordinates, .. } => Curve::from_radicand(coordinates.clone(), Some(domain), work),
        Recipe::Offset { generator, distance, side } => {
            generator.restricted(domain, work)?.offset_by(distance, *side, work)
        }
        Recipe::Line { .. } => {
            Err(error!(Unsupported, "a line at a root of degree three or more takes no domain"))
        }
        Recipe::PatchSection { .. } => {
            Err(error!(Unsupported, "the domain of a patch's section is the patch"))
        }
    }
}
