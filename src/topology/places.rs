//! From points to parameters, and back.

use rug::Rational;

use super::{Options, Parameter};
use crate::arc::{Frame, Point};
use crate::context::Context;
use crate::curve::{ControlPoints, Curve};
use crate::error::{Result, ensure};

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
        self.coordinates_on_sheet(t, sheet, context).map(|point| Point::from_coordinates(&point))
    }
}
