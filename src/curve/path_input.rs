//! Making curves of the types `arc`, `polyline` and `path` from arrays and from segments.

use std::sync::Arc;

use super::path::{Path, PathForm};
use super::{ControlPoints, Curve, Fill, Scalars, Segment, Shape, Spline};
use crate::context::Context;
use crate::error::{Result, ensure};

impl Curve {
    pub(crate) fn from_path(path: Path) -> Self {
        Self(Shape::Path(Arc::new(path)))
    }

    /// The circular arc between two points, with its parameter in [0, 1]. The bulge is tan(angle/4),
    /// positive counter-clockwise, and 0 gives a segment. Nothing is rounded.
    pub fn arc(ends: [[f64; 2]; 2], bulge: f64, context: &Context) -> Result<Self> {
        context.run(|_| Path::arc(&ControlPoints::new(&ends), &[bulge].into()).map(Self::from_path))
    }

    /// The sides between points without weights, with side i over [i, i + 1]. A closed polyline has one
    /// more side, back to the first point. In the plane each side may have a bulge, as in [`Self::arc`].
    pub fn polyline(
        points: &ControlPoints,
        bulges: Option<&Scalars>,
        is_closed: bool,
        context: &Context,
    ) -> Result<Self> {
        context.run(|work| {
            work.afford(32.0 * points.coordinates.len() as f64, "storing the sides")?;
            Path::polyline(points, bulges, is_closed).map(Self::from_path)
        })
    }

    /// One member, with segment i over [i, i + 1]. Within a subpath each segment starts where the last
    /// ends, and a subpath that ends where it starts is closed. One subpath of lines and arcs without
    /// a `fill` is an `arc` or a `polyline`. Without segments it is the empty curve.
    pub(crate) fn from_subpaths<'a>(
        subpaths: impl IntoIterator<Item = &'a [Segment]>,
        fill: Option<Fill>,
    ) -> Result<Self> {
        let (mut path, mut has_bezier) = (Path::new(PathForm::Path(None), fill), false);
        for segments in subpaths.into_iter().filter(|segments| !segments.is_empty()) {
            let [start, mut end] = [segments[0].ends()[0]; 2];
            for (index, segment) in segments.iter().enumerate() {
                ensure!(segment.ends()[0] == end, Internal, "a subpath has a gap before segment {index}");
                path.push(segment, 1.0, index == 0)?;
                end = segment.ends()[1];
                has_bezier |= matches!(segment, Segment::Bezier { .. });
            }
            if start == end {
                path.close();
            }
        }
        if fill.is_none() && !has_bezier && path.subpaths.len() == 1 {
            let is_arc = path.segments.len() == 1 && !path.factors.is_empty();
            path.form = if is_arc { PathForm::Arc } else { PathForm::Polyline };
        }
        Ok(Self::from_path(path))
    }
}

impl Segment {
    /// A `bezier` or an `arc` with the same parameter.
    pub fn to_curve(&self) -> Curve {
        if let Self::Arc { .. } = self {
            let mut path = Path::new(PathForm::Arc, None);
            path.push(self, 1.0, true).expect("two points are within the limit");
            return Curve::from_path(path);
        }
        let (coordinates, weights) = (self.points().as_flattened().into(), self.weights().map(Into::into));
        let points = ControlPoints { dimension: 2, coordinates, weights };
        Curve::from_spline(Arc::new(Spline::unchecked_bezier(points)))
    }
}
