//! Where an arc meets a plane line on which one coordinate is a constant of any degree over ℚ.

use crate::algebra::{Extended, Real};
use crate::context::Work;
use crate::error::{Result, error};
use crate::radical::{AxisLine, Meeting, SheetArc};

impl AxisLine {
    /// Where the whole line meets another arc. The line's parameter is at `own` in each pair.
    pub(crate) fn meet(&self, own: usize, other: &SheetArc, work: &Work) -> Result<Meeting> {
        let mut meeting = Meeting { used_algebra: true, ..Meeting::default() };
        let is_on_line = |x: &Real| x.order(&self.value, work).map(|order| order.is_eq());
        if other.coordinates()[self.axis].is_constant() {
            let x = other.map.coordinate(other.sheet, self.axis, &other.range[0], work)?;
            meeting.may_overlap = x.as_ref().map_or(Ok(false), is_on_line)?;
            return Ok(meeting);
        }
        let mut places: Vec<Extended> =
            other.level(self.axis, &self.value, work)?.into_iter().map(Extended::from).collect();
        for critical in &other.monotone_parts(work)?.critical_points {
            if critical.point.as_ref().map_or(Ok(false), |point| is_on_line(&point[self.axis]))? {
                places.push(critical.at.clone());
            }
        }
        for at in places {
            let point = other.point(&at, work)?.ok_or_else(|| error!(Internal, "a point lies at a pole"))?;
            let mut pair = [point[1 - self.axis].clone().into(), at];
            pair.swap(0, own);
            meeting.pairs.push(pair);
        }
        Ok(meeting)
    }
}
