//! The commands that go from parameters to points, and back.

use acnode::{Curve, ErrorCode, Parameter, Rational, Real, Result};
use serde_json::json;

use crate::Run;
use crate::arguments::Shown;
use crate::numbers::Numbers;

impl Run<'_> {
    pub fn evaluate(&mut self, curve: &Curve, at: &Rational, sheet: Option<i8>) -> Result<String> {
        let point = match self.session.timed(|context| curve.evaluate(at, context)) {
            Err(error) if error.code() == ErrorCode::Unsupported && curve.members().len() == 1 => {
                let point =
                    self.session.timed(|context| curve.point_on_sheet(at, sheet.unwrap_or(0), context))?;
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
