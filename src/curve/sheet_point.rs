//! The point of a square-root curve at a parameter on a sheet.

use rug::Rational;

use super::{Curve, check_digits};
use crate::algebra::{Extended, Real};
use crate::context::Context;
use crate::error::{Result, error};

impl Curve {
    /// See [`Self::point_on_sheet`].
    pub(crate) fn coordinates_on_sheet(
        &self,
        t: &Rational,
        sheet: i8,
        context: &Context,
    ) -> Result<Vec<Real>> {
        check_digits(t)?;
        let radical =
            self.radical().ok_or_else(|| error!(Unsupported, "only a square-root curve has sheets"))?;
        context.run(|work| {
            let at = match &radical.proper {
                Some(proper) => proper.substitution.at(t).map_or(Extended::PositiveInfinity, Extended::from),
                None => t.clone().into(),
            };
            let holds = |[from, to]: &[Extended; 2]| {
                Ok(from.order(&at, work)?.is_le() && at.order(to, work)?.is_le())
            };
            let mut found: Option<Vec<Real>> = None;
            for point in radical
                .body
                .traced_lone_points()
                .iter()
                .filter(|point| point.sheet == sheet || point.sheet == 0)
            {
                let single = point.parameters[0].to_extended();
                if holds(&point.rest.clone().unwrap_or([single.clone(), single]))? {
                    found = Some(point.point.clone());
                }
            }
            let mut start = None;
            for branch in &radical.body.branches {
                let [from, to] = &branch.monotone.domain;
                let is_ramified = |endpoint: usize, end: &Extended| {
                    Ok(branch.endpoints[endpoint].is_ramified && end.order(&at, work)?.is_eq())
                };
                let is_on_sheet = branch.sheet == sheet || is_ramified(0, from)? || is_ramified(1, to)?;
                let is_later =
                    start.map_or(Ok(true), |start| from.order(start, work).map(|order| order.is_gt()))?;
                if is_on_sheet && is_later && holds(&branch.monotone.domain)? {
                    let point = branch.arc.point(&branch.map_parameter(&at, work)?, work)?;
                    let point =
                        point.ok_or_else(|| error!(InvalidArgument, "t = {t} is a pole of the curve"))?;
                    (found, start) = (Some(point), Some(from));
                }
            }
            let missing =
                || error!(InvalidArgument, "the curve has no point at t = {t} on the sheet {sheet}");
            found.ok_or_else(missing)
        })
    }
}
