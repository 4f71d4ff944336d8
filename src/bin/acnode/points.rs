//! The commands that go from parameters to points, and back.

use acnode::{Context, Curve, Error, ErrorCode, Parameter, Point, Rational, Real, Result};
use serde_json::json;

use crate::Run;
use crate::arguments::Shown;
use crate::numbers::Numbers;

/// The point of a square-root curve at a parameter that only one sheet has.
fn only_point(curve: &Curve, at: &Rational, context: &Context) -> Result<Point> {
    curve.point_on_sheet(at, 0, context).or_else(|error| {
        match [1, -1].map(|sheet| curve.point_on_sheet(at, sheet, context)) {
            [Ok(_), Ok(_)] => Err(Error::new(
                error.code(),
                format!("t = {at} has two points; choose --sheet 1 or --sheet -1"),
            )),
            [Ok(point), Err(missing)] | [Err(missing), Ok(point)] if missing.code() == error.code() => {
                Ok(point)
            }
            _ => Err(error),
        }
    })
}

impl Run<'_> {
    pub fn evaluate(&mut self, curve: &Curve, at: &Rational, sheet: Option<i8>) -> Result<String> {
        let point = match self.session.timed(|context| curve.evaluate(at, context)) {
            Err(error) if error.code() == ErrorCode::Unsupported && curve.members().len() == 1 => {
                let point = self.session.timed(|context| match sheet {
                    Some(sheet) => curve.point_on_sheet(at, sheet, context),
                    None => only_point(curve, at, context),
                })?;
                let doubles: Vec<f64> = point.doubles().collect();
                let texts: Vec<String> = doubles.iter().map(ToString::to_string).collect();
                return Ok(if self.json {
                    json!({"point": doubles}).to_string()
                } else {
                    format!("({})", texts.join(", "))
                });
            }
            point => point?,
        };
        let exact: Vec<String> = point.iter().map(ToString::to_string).collect();
        let doubles: Vec<f64> = point.into_iter().map(|x| Real::from(x).to_f64()).collect();
        Ok(if self.json {
            json!({"point": doubles, "point_exact": exact}).to_string()
        } else {
            format!("({})", exact.join(", "))
        })
    }

    pub fn places(&mut self, curve: &Curve, point: &[Rational], shown: &Shown) -> Result<String> {
        let (places, json) = (self.session.timed(|context| curve.places(point, context))?, self.json);
        self.session.call(|context| match (json, places.is_empty()) {
            (true, _) => Parameter::list_to_json(&places, shown.detail(), context),
            (false, true) => Ok("The point is not on the curve.".into()),
            (false, false) => Numbers::new(context, curve, shown).parameters("t", places.iter()),
        })
    }
}
