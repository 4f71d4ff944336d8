//! Supporting hyperplanes, farthest points and bounding boxes.

use std::cmp::Ordering;

use rug::Rational;

use super::reach::{Reach, bounded, reach};
use crate::algebra::Real;
use crate::arc::InputArc;
use crate::arith::Interval;
use crate::context::{Context, Work};
use crate::curve::{Curve, check_digits};
use crate::error::{Result, ensure};
use crate::hull::result::{Farthest, Support};

impl Curve {
    /// Whether the hyperplane `normal`·x + `offset` = 0 touches the curve and has all of it on one
    /// side. The curve may be unbounded.
    pub fn support(&self, normal: &[Rational], offset: &Rational, context: &Context) -> Result<Support> {
        self.check_direction(normal, "the plane's normal").and(check_digits(offset))?;
        context.run(|work| {
            let arcs = InputArc::traced(self, work)?;
            let mut support = Support { side: None, contacts: Vec::new() };
            for (side, sign) in [(Ordering::Less, 1i32), (Ordering::Greater, -1)] {
                let direction: Vec<Rational> = normal.iter().map(|a| a.clone() * sign).collect();
                if let Reach::Finite(Farthest { value, contacts }) = reach(&arcs, &direction, work)?
                    && !contacts.is_empty()
                    && value.order(&Real::from(offset.clone() * -sign), work)?.is_eq()
                {
                    support = Support {
                        side: Some(if support.is_supporting() { Ordering::Equal } else { side }),
                        contacts,
                    };
                }
            }
            Ok(support)
        })
    }

    /// The points at which the scalar product with `direction` is largest.
    pub fn farthest(&self, direction: &[Rational], context: &Context) -> Result<Farthest> {
        self.check_direction(direction, "the direction")?;
        context.run(|work| {
            let found = bounded(reach(&InputArc::traced(self, work)?, direction, work)?, work)?;
            ensure!(
                !found.contacts.is_empty(),
                Unbounded,
                "no point is farthest: the curve approaches its bound only at a pole"
            );
            Ok(found)
        })
    }

    /// The smallest box with sides in doubles that holds a bounded curve.
    pub fn bounding_box(&self, context: &Context) -> Result<Vec<Interval>> {
        context.run(|work| {
            let arcs = InputArc::traced(self, work)?;
            let side = |axis: usize, sign: i32| {
                let direction: Vec<Rational> =
                    (0..self.dimension()).map(|i| (sign * i32::from(i == axis)).into()).collect();
                Ok(f64::from(sign)
                    * rounded_up(&bounded(reach(&arcs, &direction, work)?, work)?.value, work)?
                    + 0.0)
            };
            (0..self.dimension()).map(|axis| Ok(Interval::new(side(axis, -1)?, side(axis, 1)?))).collect()
        })
    }

    fn check_direction(&self, direction: &[Rational], name: &str) -> Result<()> {
        let (given, needed) = (direction.len(), self.dimension());
        ensure!(given == needed, InvalidInput, "{name} has {given} coordinates, and the curve has {needed}");
        ensure!(direction.iter().any(|a| *a != 0), InvalidInput, "{name} is zero");
        direction.iter().try_for_each(check_digits)
    }
}

/// The least double that is not below the value.
fn rounded_up(value: &Real, work: &Work) -> Result<f64> {
    let is_below = |double: f64| {
        Ok(double.is_infinite() && double < 0.0
            || double.is_finite() && Real::from_double(double).order(value, work)?.is_lt())
    };
    if value.sign(work)?.is_eq() {
        return Ok(0.0);
    }
    let sharp = |bits| Ok(Some(value.enclose(bits, work)?).filter(|ball| ball.accuracy() > 60));
    let mut double =
        work.escalate(crate::algebra::BASE_PRECISION, "rounding a bound", sharp)?.to_interval().lo;
    while is_below(double)? {
        double = double.next_up();
    }
    Ok(double)
}
