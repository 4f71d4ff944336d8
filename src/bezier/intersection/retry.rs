//! Second tries for what plain subdivision cannot settle and real models are full of: ends that miss each
//! other by a rounding error, near copies, and plane curves that are stored in space.

use std::sync::Arc;

use super::ball_crossing::BallSystem;
use super::crossing::Crossing;
use super::meet::{Hints, Intersector};
use super::newton::{Borderline, Certificate};
use crate::algebra::{BASE_PRECISION, Real};
use crate::arith::Interval;
use crate::bezier::enclosure::BezierEnclosure;
use crate::bezier::form::Moebius;
use crate::bezier::lanes::{Lanes, W};
use crate::bezier::near_copy::{self, Overlap};
use crate::context::Work;
use crate::curve::{Parametrized, Span};
use crate::error::Result;
use crate::radical::Joint;

/// Ends that are farther apart than this share of their spans need no hint.
const NEAR_ENDS: f64 = 1e-6;

type Filtered<'a> = (&'a Arc<Span>, &'a BezierEnclosure);

/// The parameters of transversal crossings on both spans, strictly inside them; `None` if undecided.
type Crossings = Option<Vec<[Real; 2]>>;

/// One span and whether it is closed, or two and their joints.
#[derive(Clone, Copy)]
enum Subject<'a> {
    One(bool),
    Two(&'a [Joint]),
}

/// What is asked, of the Béziers or of their shadows.
#[derive(Clone, Copy)]
struct Query<'a> {
    subject: Subject<'a>,
    spans: [&'a Arc<Span>; 2],
    beziers: [&'a BezierEnclosure; 2],
    /// The axes of the shadows.
    shadow: Option<[u8; 2]>,
    work: &'a Work<'a>,
}

impl Intersector {
    /// [`Self::alone`], with the second tries.
    pub fn span_alone(&mut self, (span, bezier): Filtered, closed: bool, work: &Work) -> Result<Crossings> {
        self.insist(Query {
            subject: Subject::One(closed),
            spans: [span; 2],
            beziers: [bezier; 2],
            shadow: None,
            work,
        })
    }

    /// [`Self::together`], with the second tries.
    pub fn spans_together(
        &mut self,
        [a, b]: [Filtered; 2],
        joints: &[Joint],
        work: &Work,
    ) -> Result<Crossings> {
        self.insist(Query {
            subject: Subject::Two(joints),
            spans: [a.0, b.0],
            beziers: [a.1, b.1],
            shadow: None,
            work,
        })
    }

    fn insist(&mut self, query: Query) -> Result<Crossings> {
        self.is_hasty = true;
        let found = self.ask(query);
        self.is_hasty = false;
        if !matches!(found, Ok(None)) {
            return found;
        }
        if self.planar {
            return self.with_hints(query);
        }
        let axes = best_axes(query.beziers);
        let shadows = query.beziers.map(|bezier| bezier.projected(axes));
        let shadow = Query { beziers: shadows.each_ref(), shadow: Some(axes), ..query };
        let may_be_copies =
            matches!(query.subject, Subject::Two(_)) && Overlap::guess(query.beziers, &[]).is_some();
        for query in if may_be_copies { [shadow, query] } else { [query, shadow] } {
            self.planar = query.shadow.is_some();
            let found = self.with_hints(query);
            self.planar = false;
            if let Some(crossings) = found?.map(|found| in_space(query, found)).transpose()?.flatten() {
                return Ok(Some(crossings));
            }
        }
        Ok(None)
    }

    fn ask(&mut self, query: Query) -> Result<Crossings> {
        let ([a, b], axes) = (query.beziers, query.shadow.unwrap_or([0, 1]));
        let found = match query.subject {
            Subject::One(closed) => self.alone(a, closed),
            Subject::Two(joints) => self.together(a, b, joints),
        };
        let parameters =
            |&found| Crossing::parameters(query.spans, &Certificate { axes, ..found }, query.work);
        found.map(|found| found.iter().map(parameters).collect()).transpose()
    }

    /// Asks again, with what balls can tell about near ends and near copies.
    fn with_hints(&mut self, query: Query) -> Result<Crossings> {
        let (Query { spans, beziers, work, .. }, axes) = (query, query.shadow.unwrap_or([0, 1]));
        let (band, crossings) = match query.subject {
            Subject::Two(joints) if self.planar => {
                near_copy::meet(spans, beziers, axes, joints, work)?.unzip()
            }
            _ => (None, None),
        };
        self.hints = Some(Box::new(Hints { gaps: gaps(query)?, band }));
        let found = self.ask(query);
        self.hints = None;
        let Some(mut found) = found? else { return Ok(None) };
        found.extend(crossings.into_iter().flatten());
        for &Borderline { enclosure, region } in &self.borderline {
            let system = BallSystem::new(spans, axes, [Moebius::IDENTITY; 2], 0);
            let is_finite = enclosure.iter().all(|t| t.is_finite());
            let crossing = is_finite.then(|| system.solve_around(enclosure, work)).transpose()?.flatten();
            match crossing.map(|crossing| crossing.within(region, work)).transpose()?.flatten() {
                Some(parameters) => found.extend(parameters),
                None => return Ok(None),
            }
        }
        Ok(Some(found))
    }
}

/// The steps from each end of the first span to an end of the second that is near it.
fn gaps(Query { spans, beziers, shadow, work, .. }: Query) -> Result<Vec<(Joint, [Interval; 3])>> {
    let end = |i: usize, side: usize| {
        let point = beziers[i].points[side * beziers[i].degree()];
        point * (1.0 / point[W]) + (beziers[i].origin - beziers[0].origin)
    };
    let size = beziers
        .map(|bezier| bezier.points.iter().map(|point| point.abs().largest() / point[W]).fold(0.0, f64::max));
    let mut gaps = Vec::new();
    for joint @ [i, j] in [[0, 0], [0, 1], [1, 0], [1, 1]] {
        if (end(0, i) - end(1, j)).abs().largest() < NEAR_ENDS * size[0].max(size[1]) {
            let step = spans[0].step_between_ends(i, spans[1], j, work)?;
            let lane = |axis: usize| step.get(axis).copied().unwrap_or(Interval::point(0.0));
            let step = shadow.map_or([0, 1, 2], |[x, y]| [x.into(), y.into(), usize::MAX]).map(lane);
            gaps.extend(step.iter().any(|lane| !lane.contains(0.0)).then_some((joint, step)));
        }
    }
    Ok(gaps)
}

/// Of the crossings of two shadows, those of the spans.
fn in_space(query: Query, found: Vec<[Real; 2]>) -> Result<Crossings> {
    let (Some(axes), mut kept) = (query.shadow, Vec::new()) else { return Ok(Some(found)) };
    for parameters in found {
        let Some(agrees) = agree_elsewhere(query.spans, axes, &parameters, query.work)? else {
            return Ok(None);
        };
        kept.extend(agrees.then_some(parameters));
    }
    Ok(Some(kept))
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
fn agree_elsewhere(
    spans: [&Arc<Span>; 2],
    axes: [u8; 2],
    parameters: &[Real; 2],
    work: &Work,
) -> Result<Option<bool>> {
    let dimension = spans[0].spline.dimension();
    let is_level = |axis: usize| {
        let (base, first) =
            (&spans[0].spline.points.coordinates, spans[0].controls().start * dimension + axis);
        spans.iter().all(|span| {
            let coordinates = &span.spline.points.coordinates;
            span.controls().all(|i| coordinates.order(i * dimension + axis, base, first).is_eq())
        })
    };
    let is_open = |&axis: &usize| !axes.map(usize::from).contains(&axis) && !is_level(axis);
    let mut open = (0..dimension).filter(is_open).peekable();
    if open.peek().is_none() {
        return Ok(Some(true));
    }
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
    fn ends_that_nearly_meet_need_no_algebra() {
        let nearly_closed = |end| [[0.0, 0.0], [3.0, 1.0], [-3.0, 1.0], end];
        assert_eq!(crossings(&nearly_closed([-1e-20, 0.0])), (0, true));
        assert_eq!(crossings(&nearly_closed([1e-20, 0.0])), (1, true));
    }
}
