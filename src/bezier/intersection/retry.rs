//! Second tries for what plain subdivision cannot settle and real models are full of: ends that
//! miss each other by a rounding error, and plane curves that are stored in space.

use std::sync::Arc;

use super::meet::Intersector;
use super::newton::Certificate;
use crate::algebra::BASE_PRECISION;
use crate::bezier::Crossing;
use crate::bezier::enclosure::{BezierEnclosure, gap};
use crate::bezier::lanes::{Lanes, W};
use crate::context::Work;
use crate::curve::{Parametrized, Span};
use crate::error::Result;
use crate::radical::Joint;

type Filtered<'a> = (&'a Arc<Span>, &'a BezierEnclosure);

impl Intersector {
    /// [`Self::alone`], with the second tries.
    pub fn span_alone(&mut self, own: Filtered, closed: bool, work: &Work) -> Result<Option<&[Certificate]>> {
        self.insist([own; 2], |intersector, [bezier, _]| intersector.alone(bezier, closed).is_some(), work)
    }

    /// [`Self::together`], with the second tries.
    pub fn spans_together(
        &mut self,
        pair: [Filtered; 2],
        joints: &[Joint],
        work: &Work,
    ) -> Result<Option<&[Certificate]>> {
        self.insist(pair, |intersector, [a, b]| intersector.together(a, b, joints).is_some(), work)
    }

    fn insist(
        &mut self,
        [(a, a_bezier), (b, b_bezier)]: [Filtered; 2],
        ask: impl Fn(&mut Self, [&BezierEnclosure; 2]) -> bool,
        work: &Work,
    ) -> Result<Option<&[Certificate]>> {
        let (spans, beziers) = ([a, b], [a_bezier, b_bezier]);
        if self.across_gaps(spans, beziers, |step| step, &ask) {
            return Ok(Some(&self.found));
        }
        if self.planar {
            return Ok(None);
        }
        let axes = best_axes(beziers);
        let shadows = beziers.map(|bezier| bezier.projected(axes));
        self.planar = true;
        let is_settled = self.across_gaps(spans, shadows.each_ref(), |step| step.projected(axes), &ask);
        self.planar = false;
        if !is_settled {
            return Ok(None);
        }
        for mut certificate in std::mem::take(&mut self.found) {
            certificate.axes = axes;
            match agree_elsewhere(spans, &certificate, work)? {
                Some(true) => self.found.push(certificate),
                Some(false) => {}
                None => return Ok(None),
            }
        }
        Ok(Some(&self.found))
    }

    /// Asks, and if that fails asks again with the exact steps between clamped ends.
    fn across_gaps(
        &mut self,
        [a, b]: [&Arc<Span>; 2],
        beziers: [&BezierEnclosure; 2],
        view: impl Fn(Lanes) -> Lanes,
        ask: impl Fn(&mut Self, [&BezierEnclosure; 2]) -> bool,
    ) -> bool {
        if ask(self, beziers) {
            return true;
        }
        for [i, j] in [[0, 0], [0, 1], [1, 0], [1, 1]] {
            let step = gap(a, i, b, j).map(&view).filter(|step| *step != Lanes::default());
            self.gaps.extend(step.map(|step| ([i, j], step)));
        }
        let is_settled = !self.gaps.is_empty() && ask(self, beziers);
        self.gaps.clear();
        is_settled
    }
}

/// The coordinate plane in which nearly flat Béziers cast the largest shadow.
fn best_axes(beziers: [&BezierEnclosure; 2]) -> [u8; 2] {
    let place = |bezier: &BezierEnclosure, point: &Lanes| {
        *point * (1.0 / point[W]) + (bezier.origin - beziers[0].origin)
    };
    let first = place(beziers[0], &beziers[0].points[0]);
    let offsets =
        || beziers.iter().flat_map(|bezier| bezier.points.iter().map(|point| place(bezier, point) - first));
    let longer = |a: Lanes, b: Lanes| if a.abs().largest() > b.abs().largest() { a } else { b };
    let along = offsets().fold(Lanes::default(), longer);
    let normal = offsets().map(|offset| offset.cross(along)).fold(Lanes::default(), longer).abs();
    match normal.largest() {
        largest if largest == normal[2] => [0, 1],
        largest if largest == normal[1] => [0, 2],
        _ => [1, 2],
    }
}

/// Whether the other coordinates are equal at a crossing of the shadows, if that is easy to tell.
fn agree_elsewhere(spans: [&Arc<Span>; 2], certificate: &Certificate, work: &Work) -> Result<Option<bool>> {
    let dimension = spans[0].spline.dimension();
    let is_level = |axis: usize| {
        let (base, first) =
            (&spans[0].spline.points.coordinates, spans[0].controls().start * dimension + axis);
        spans.iter().all(|span| {
            let coordinates = &span.spline.points.coordinates;
            span.controls().all(|i| coordinates.order(i * dimension + axis, base, first).is_eq())
        })
    };
    let is_open = |&axis: &usize| !certificate.axes.map(usize::from).contains(&axis) && !is_level(axis);
    let mut open = (0..dimension).filter(is_open).peekable();
    if open.peek().is_none() {
        return Ok(Some(true));
    }
    let parameters = Crossing::parameters(spans, certificate);
    for axis in open {
        let height = |side: usize| {
            let at = parameters[side].enclose(BASE_PRECISION, work)?;
            spans[side].map(work)?.0[axis].enclose(&at, 2 * BASE_PRECISION, work)
        };
        if height(0)?.compare(&height(1)?).is_some_and(|order| order.is_ne()) {
            return Ok(Some(false));
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use crate::{Context, ControlPoints, Curve, Options};

    /// The number of self-intersections, which both tiers agree on, and whether doubles sufficed.
    fn crossings<const N: usize>(points: &[[f64; N]]) -> (usize, bool) {
        let [filtered, exact] = [true, false].map(|filters| {
            let mut context = Context::new();
            context.set_filters(filters);
            let curve = Curve::bezier(ControlPoints::new(points), &context).unwrap();
            curve.self_intersections(&Options::new(), &context).unwrap()
        });
        assert_eq!(filtered.vertices().len(), exact.vertices().len());
        let context = Context::new();
        for (a, b) in filtered.vertices().iter().zip(exact.vertices()) {
            for axis in 0..N {
                assert!(
                    a.point()
                        .coordinate(axis)
                        .compare(&b.point().coordinate(axis), &context)
                        .unwrap()
                        .is_eq()
                );
            }
        }
        (exact.vertices().len(), filtered.tiers().exact_spans == 0)
    }

    const LOOP: [[f64; 2]; 4] = [[0.0, 0.0], [3.1, 2.0], [-1.0, 2.3], [2.0, 0.1]];

    #[test]
    fn a_loop_in_a_coordinate_plane_needs_no_algebra() {
        assert_eq!(crossings(&LOOP.map(|[x, y]| [x, y, 0.0])), (1, true));
        assert_eq!(crossings(&LOOP.map(|[x, y]| [x, 0.7, y, -2.0])), (1, true));
    }

    #[test]
    fn a_tilted_loop_crosses_only_if_it_is_exactly_plane() {
        assert_eq!(crossings(&LOOP.map(|[x, y]| [x, y, 0.3 * x + 0.1 * y])), (0, true));
        assert_eq!(crossings(&LOOP.map(|[x, y]| [x, y, 0.5 * x])), (1, false));
    }

    #[test]
    fn ends_that_nearly_meet_need_algebra_only_if_they_cross() {
        let nearly_closed = |end| [[0.0, 0.0], [3.0, 1.0], [-3.0, 1.0], end];
        assert_eq!(crossings(&nearly_closed([-1e-20, 0.0])), (0, true));
        assert_eq!(crossings(&nearly_closed([1e-20, 0.0])), (1, false));
    }
}
