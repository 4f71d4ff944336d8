//! Regions and contours as JSON.

use super::json_writer::{Detail, Writer};
use crate::context::Context;
use crate::error::Result;
use crate::region::{ContourSegment, Contours, Region};

impl Region {
    /// A curve file of type `region`, with the area, the tolerance and the origin of each segment.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        context.run(|work| {
            Writer::document(Detail::default(), work, |writer| {
                writer.key("type").put("region")?;
                writer.enclosed("area", self.area())?;
                writer.key("tolerance").put(self.tolerance())?;
                writer.key("deviation").put(self.deviation())?;
                if !self.healings.is_empty() {
                    writer.key("healings").list(self.healings.iter(), |writer, healing| match healing {
                        Some(healing) => writer.object(|writer| writer.healing(healing)),
                        None => writer.put(()),
                    })?;
                }
                writer.key("faces").objects(self.faces(), |writer, face| {
                    writer.key("outer").contour(face.outer())?;
                    writer.key("holes").list(face.holes(), Writer::contour)
                })
            })
        })
    }
}

impl Contours {
    /// An object whose field `contours` has a list of segments for each, as the loops of a region have.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        context.run(|work| {
            Writer::document(Detail::default(), work, |writer| {
                writer.key("contours").list(self.iter(), Writer::contour)
            })
        })
    }
}

impl Writer<'_> {
    fn contour(&mut self, segments: &[ContourSegment]) -> Result<()> {
        self.objects(segments, |writer, segment| {
            writer.key("type").put(if segment.bulge().is_some() { "arc" } else { "bezier" })?;
            writer.key("points").put(segment.points())?;
            segment.weights().map_or(Ok(()), |weights| writer.key("weights").put(weights))?;
            segment.bulge().map_or(Ok(()), |bulge| writer.key("bulge").put(bulge))?;
            writer.key("operand").put(segment.operand())?;
            writer.key("member").put(segment.member())?;
            writer.key("range").list(segment.range(), |writer, t| match t {
                f64::INFINITY => writer.put("inf"),
                f64::NEG_INFINITY => writer.put("-inf"),
                _ => writer.put(t),
            })
        })
    }
}
