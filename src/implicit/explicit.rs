//! Implicit curves as curves with a parameter, which is all that the layers below know.

use std::borrow::Cow;

use super::factoring::Effort;
use super::parametrization::parametrize;
use super::polynomial::{excerpt, irreducible_factors};
use crate::arith::Trivariate;
use crate::context::{Context, Work};
use crate::curve::{Curve, Shape};
use crate::error::{ErrorCode, Result, error};

impl Curve {
    /// The curve that topology, drawings and hulls work on, and that their members and parameters refer
    /// to. In it, each implicit curve has given way to one member for each rational factor of its equation.
    /// Any other curve comes back as it is.
    pub fn explicit(&self, context: &Context) -> Result<Self> {
        context.run(|work| self.with_parameters(work).map(Cow::into_owned))
    }

    pub(crate) fn with_parameters(&self, work: &Work) -> Result<Cow<'_, Self>> {
        if !self.members().iter().any(|member| matches!(member.0, Shape::Implicit(_))) {
            return Ok(Cow::Borrowed(self));
        }
        let mut members = Vec::new();
        for member in self.members() {
            match &member.0 {
                Shape::Implicit(equations) if equations.len() == 1 => {
                    for factor in irreducible_factors(&equations[0], work)? {
                        members.push(component(&[factor], work)?);
                    }
                }
                Shape::Implicit(equations) => members.push(component(equations, work)?),
                _ => members.push(member.clone()),
            }
        }
        let is_single = members.len() == 1 && !matches!(self.0, Shape::Set(_));
        Ok(Cow::Owned(if is_single { members.remove(0) } else { Self::set(members)? }))
    }
}

fn component(equations: &[Trivariate], work: &Work) -> Result<Curve> {
    let reason = match parametrize(equations, Effort::Brief, work) {
        Ok(found) => match found.curve() {
            Some(curve) => return Ok(curve.clone()),
            None => "its parametrization needs a square root".into(),
        },
        Err(error) if matches!(error.code(), ErrorCode::NotRational | ErrorCode::Reducible) => {
            error.to_string()
        }
        Err(error) => return Err(error),
    };
    let names: Vec<String> = equations.iter().map(excerpt).collect();
    Err(error!(Unsupported, "{} = 0 has no parameter to work with: {reason}", names.join(" = ")))
}
