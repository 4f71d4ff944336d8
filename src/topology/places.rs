//! From points to parameters, and back.

use rug::Rational;

use super::graph::Frame;
use super::{Options, Parameter};
use crate::algebra::{Extended, Real};
use crate::arc::Point;
use crate::context::Context;
use crate::curve::{ControlPoints, Curve, check_digits};
use crate::error::{Result, ensure, error};

impl Curve {
    /// The places that map to a point: real or infinite parameters, each with its
    /// [sheet](Parameter::sheet), and on a whole curve the conjugate ones too. There are none if
    /// the point is not on the curve.
    ///
    /// For a whole member that is not proper, they belong to its proper curve.
    pub fn places(&self, point: &[Rational], context: &Context) -> Result<Vec<Parameter>> {
        let (given, dimension) = (point.len(), self.dimension());
        ensure!(
            given == dimension,
            InvalidInput,
            "the point has {given} coordinates, and the curve has {dimension}"
        );
        let points = ControlPoints { dimension, coordinates: point.iter().cloned().collect(), weights: None };
        let curve = self.explicit(context)?;
        let meeting = curve.intersections(&Self::bezier(points, context)?, &Options::new(), context)?;
        let is_wanted = |parameter: &&Parameter| {
            let is_by_proper = |member: &Self| {
                member.is_whole()
                    && meeting.proper_curves().iter().any(|(index, _)| *index == parameter.member())
            };
            let frame = curve.members().get(parameter.member()).map(is_by_proper);
            frame.is_some_and(|is_by_proper| is_by_proper == (parameter.frame == Frame::Proper))
        };
        Ok(meeting
            .vertices()
            .iter()
            .flat_map(|vertex| &vertex.parameters)
            .filter(is_wanted)
            .cloned()
            .collect())
    }

    /// The exact point of a square-root curve at a parameter on a [sheet](Parameter::sheet).
    /// Where a sheet jumps, it is the limit from above, if the domain goes on there.
    pub fn point_on_sheet(&self, t: &Rational, sheet: i8, context: &Context) -> Result<Point> {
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
            for lone_point in radical
                .body
                .traced_lone_points()
                .iter()
                .filter(|lone_point| lone_point.sheet == sheet || lone_point.sheet == 0)
            {
                let single = lone_point.parameters[0].to_extended();
                if holds(&lone_point.rest.clone().unwrap_or([single.clone(), single]))? {
                    found = Some(lone_point.point.clone());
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
            found.map(|point| Point::from_coordinates(&point)).ok_or_else(missing)
        })
    }
}
