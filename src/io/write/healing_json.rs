//! What snapping did, as JSON.

use super::json_writer::{Detail, Writer};
use crate::context::Context;
use crate::error::Result;
use crate::snap::Healing;

impl Healing {
    /// One JSON object with `curve`, `sources`, `repairs`, `loose_ends`, `near_pairs` and `largest_move`.
    pub fn to_json(&self, context: &Context) -> Result<String> {
        context.run(|work| Writer::document(Detail::default(), work, |writer| writer.healing(self)))
    }
}

impl Writer<'_> {
    pub(super) fn healing(&mut self, healing: &Healing) -> Result<()> {
        self.key("curve").object(|writer| writer.curve(healing.curve()))?;
        self.key("sources").objects(healing.sources(), |writer, source| {
            writer.key("member").put(source.member)?;
            writer.key("range").put(source.range)?;
            writer.key("unchanged").put(source.is_unchanged)
        })?;
        self.key("repairs").objects(healing.repairs(), |writer, repair| {
            writer.key("kind").put(repair.kind.name())?;
            writer.key("point").put(repair.point)?;
            writer.key("size").put(repair.size)?;
            writer.key("members").put(repair.members)
        })?;
        self.key("loose_ends").objects(healing.loose_ends(), |writer, end| {
            writer.key("point").put(end.point)?;
            writer.key("member").put(end.member)
        })?;
        self.key("near_pairs").objects(healing.near_pairs(), |writer, pair| {
            writer.key("points").put(pair.points)?;
            writer.key("distance").put(pair.distance)?;
            writer.key("members").put(pair.members)
        })?;
        self.key("largest_move").put(healing.largest_move())
    }
}
