//! Other doubles for the same vertices, where polylines cannot end at the first ones.

use super::Topology;
use crate::context::Work;
use crate::error::Result;

impl Topology {
    /// `doubles` has the coordinates of all vertices. If those of one are less accurate than a
    /// [`Point`](crate::Point) promises, nothing changes, and its index comes back.
    pub(crate) fn adopt_doubles(
        &mut self,
        doubles: &[f64],
        work: &Work,
    ) -> Result<std::result::Result<(), usize>> {
        let mut changed = Vec::new();
        for (index, (vertex, doubles)) in self.vertices.iter().zip(doubles.chunks(self.dimension)).enumerate()
        {
            if !vertex.point.doubles().eq(doubles.iter().copied()) {
                work.check()?;
                let Some(point) = vertex.point.with_doubles(doubles, work)? else { return Ok(Err(index)) };
                changed.push((index, point));
            }
        }
        changed.into_iter().for_each(|(index, point)| self.vertices[index].point = point);
        Ok(Ok(()))
    }
}
