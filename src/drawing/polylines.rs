//! Polylines in doubles wherever doubles can hold them: directly, or else by rounding fractions.

use super::isotopy::sketch::{Request, Sketch, too_close};
use super::rounding::{Rounded, reach, round};
use crate::algebra::Real;
use crate::arc::CurveArc;
use crate::context::{Bulk, Work};
use crate::error::Result;
use crate::topology::Topology;

/// The vertices of `graph` get the doubles at which the polylines end.
pub(super) fn polylines(
    graph: &mut Topology,
    arcs: &[CurveArc],
    (tolerance, max_points): (f64, [usize; 2]),
    allows_fractions: bool,
    work: &Work,
) -> Result<Sketch> {
    let reach = reach(graph, tolerance);
    let in_fractions =
        reach.map(|reach| (tolerance - reach).next_down()).or(allows_fractions.then_some(tolerance));
    let in_fractions = in_fractions.map(|reduced| if tolerance.is_finite() { reduced } else { tolerance });
    let sketch = Sketch::new(graph, arcs, Request { tolerance, in_fractions, max_points }, work)?;
    let Some(reach) = reach.filter(|_| sketch.is_rational) else { return Ok(sketch) };
    let sketch = Bulk::new(sketch, usize::MAX, work);
    let _memory = work.reserve(sketch.bytes(), "the polylines")?;
    // Features below the last place come from rounding in splines, but a formula means them. And who accepts
    // fractions would rather have those than any change.
    let is_faithful = allows_fractions || !arcs.iter().any(CurveArc::is_on_spline);
    let place = match round(graph, &sketch, reach, is_faithful, work)? {
        Rounded::Stuck(place) => place,
        Rounded::Doubles(rounded) => {
            let doubles: Vec<f64> = rounded.vertices.iter().map(Real::to_f64).collect();
            let given = || graph.vertices().iter().flat_map(|vertex| vertex.point().doubles());
            if allows_fractions && !given().eq(doubles.iter().copied()) {
                return Ok(sketch.into_inner());
            }
            match graph.adopt_doubles(&doubles, work)? {
                Ok(()) => return Ok(rounded),
                Err(vertex) => graph.vertices()[vertex].point().doubles().collect(),
            }
        }
    };
    if allows_fractions { Ok(sketch.into_inner()) } else { Err(too_close(&place)) }
}
