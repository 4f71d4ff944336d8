//! Real points of places that are not real.

use super::intersection::matching::real_point;
use super::{CriticalKind, Isolated, RadicalMap};
use crate::algebra::{Extended, Fraction, NonrealPlace, Real, Surd, Value};
use crate::context::Work;
use crate::error::Result;

impl RadicalMap {
    /// The real point over a pinch at which p < 0.
    pub fn isolated_over(&self, pinch: &Real, work: &Work) -> Result<Option<Isolated>> {
        if pinch.strict_sign_of(&self.p, work)?.is_gt() {
            return Ok(None);
        }
        let coordinate =
            |function: &Surd| Fraction::new(function.a.clone(), function.d.clone(), work)?.image(pinch, work);
        Ok(Some(Isolated {
            point: self.sheets[0].iter().map(coordinate).collect::<Result<_>>()?,
            parameters: vec![Value::Real(pinch.clone())],
            order: self.kind_off_sheets(pinch, work)?.order(),
        }))
    }

    fn isolated_at_infinity(&self, work: &Work) -> Result<Option<Isolated>> {
        if self.p.degree() % 2 == 1 || self.p.leading().sign().is_gt() {
            return Ok(None);
        }
        let (kind, mut point) = (self.kind_at_infinity(0, true, work)?, Vec::new());
        if kind == CriticalKind::Pole {
            return Ok(None);
        }
        for function in &self.sheets[0] {
            let chart = function.at_reciprocal(true, work)?;
            if !chart.b.coefficient(0).is_zero() {
                return Ok(None);
            }
            point.extend(chart.value(&Extended::from(Real::ZERO), work)?);
        }
        Ok(Some(Isolated { point, parameters: vec![Value::Infinity], order: kind.order() }))
    }

    /// All of them, for a whole radical map. Real branches may pass through any.
    pub fn isolated(&self, work: &Work) -> Result<&[Isolated]> {
        let find = || {
            let mut found = Vec::from_iter(self.isolated_at_infinity(work)?);
            for pinch in self.pinches(work)? {
                found.extend(self.isolated_over(pinch, work)?);
            }
            let candidates = self.candidates(work)?;
            for t in &candidates.conjugate {
                for place in NonrealPlace::above(t, &self.p, work)?.iter().take(self.sheets.len()) {
                    if let Some(point) = real_point(self, place, &candidates.known, work)? {
                        let parameters = [t.clone(), t.conjugate(work)?].map(Value::Complex).into();
                        found.push(Isolated {
                            point,
                            parameters,
                            order: self.kind_at_nonreal(place, work)?.order(),
                        });
                    }
                }
            }
            Ok(found)
        };
        self.isolated.get(find).map(Vec::as_slice)
    }
}
