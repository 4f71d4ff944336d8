//! A Bézier patch as it is given, for its plane sections.

use super::{ControlPoints, Scalars, check_degree};
use crate::error::{Result, ensure};

/// A Bézier patch in space.
#[derive(Clone, Debug)]
pub struct Patch {
    /// How many control points a row has.
    pub columns: usize,
    /// The control points, row after row, with any weights positive.
    pub points: ControlPoints,
}

impl Patch {
    pub(crate) fn rows(&self) -> usize {
        self.points.coordinates.len() / 3 / self.columns.max(1)
    }

    pub(crate) fn check(&self) -> Result<()> {
        let ControlPoints { dimension, coordinates, weights } = &self.points;
        ensure!(*dimension == 3, InvalidInput, "the points of a patch have 3 coordinates, not {dimension}");
        let count = self.rows() * self.columns;
        ensure!(
            count > 0 && 3 * count == coordinates.len(),
            InvalidInput,
            "the points do not fill rows of one length"
        );
        check_degree(self.rows().max(self.columns) - 1)?;
        let check = |scalars: &Scalars, name| scalars.validate(|index| format!("{name}[{index}]"));
        check(coordinates, "coordinates")?;
        let Some(weights) = weights else { return Ok(()) };
        ensure!(
            weights.len() == count,
            InvalidInput,
            "there are {} weights for {count} points",
            weights.len()
        );
        check(weights, "weights")?;
        ensure!(
            (0..count).all(|i| weights.exact(i) > 0),
            InvalidInput,
            "a weight of the patch is not positive"
        );
        Ok(())
    }
}
