//! Hulls and supporting hyperplanes as JSON.

use super::json_writer::{Detail, Writer};
use crate::context::Context;
use crate::error::Result;
use crate::hull::{BoundaryPiece, Farthest, Hull, HullPoint, Support, Touch};

impl Hull {
    /// One JSON object with all of the result.
    pub fn to_json(&self, detail: Detail, context: &Context) -> Result<String> {
        context.run(|work| Writer::document(detail, work, |writer| writer.hull(self)))
    }
}

impl Support {
    /// One JSON object with all of the result.
    pub fn to_json(&self, detail: Detail, context: &Context) -> Result<String> {
        let fields = |writer: &mut Writer| {
            writer.key("supporting").put(self.is_supporting())?;
            writer.key("side").put(self.side.map(|side| side as i8))?;
            writer.key("contacts").objects(&self.contacts, Writer::touch)
        };
        context.run(|work| Writer::document(detail, work, fields))
    }
}

impl Farthest {
    /// One JSON object with all of the result.
    pub fn to_json(&self, detail: Detail, context: &Context) -> Result<String> {
        let fields = |writer: &mut Writer| {
            writer.real("value", &self.value)?;
            writer.key("contacts").objects(&self.contacts, Writer::touch)
        };
        context.run(|work| Writer::document(detail, work, fields))
    }
}

impl Writer<'_> {
    fn hull(&mut self, hull: &Hull) -> Result<()> {
        let points = hull.points();
        self.key("dimension").put(hull.dimension())?;
        self.measure("area", &hull.measures[0])?;
        self.measure("perimeter", &hull.measures[1])?;
        self.key("boundary").objects(hull.boundary().iter().enumerate(), |writer, (index, piece)| {
            writer.key("kind").put(if matches!(piece, BoundaryPiece::Arc { .. }) {
                "arc"
            } else {
                "segment"
            })?;
            writer.point("from", &points[index].point)?;
            writer.point("to", &points[(index + 1) % points.len()].point)?;
            match piece {
                BoundaryPiece::Segment(kind) => writer.key("type").put(kind.numeral()),
                BoundaryPiece::Arc { member, range } => writer.member_range(*member, range),
            }
        })?;
        self.key("points").objects(points, Self::hull_point)?;
        self.key("tiers").object(|writer| writer.tiers(hull.tiers()))
    }

    pub(super) fn hull_point(&mut self, point: &HullPoint) -> Result<()> {
        self.point("point", &point.point)?;
        self.key("parameter").object(|writer| {
            writer.key("member").put(point.member).and_then(|()| writer.value(&point.parameter))
        })
    }

    pub(super) fn member_range(&mut self, member: usize, [from, to]: &[crate::Extended; 2]) -> Result<()> {
        self.key("member").put(member)?;
        self.key("range")
            .object(|writer| writer.extended("from", from).and_then(|()| writer.extended("to", to)))
    }

    fn touch(&mut self, touch: &Touch) -> Result<()> {
        self.point("point", &touch.point)?;
        self.member_range(touch.member, &touch.range)?;
        self.key("parameter").object(|writer| writer.value(&touch.range[0].to_value()))
    }
}
