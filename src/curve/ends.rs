//! Where a member stops, exactly, and the same member with those ends elsewhere.

use std::sync::Arc;

use rug::Rational;
use smallvec::SmallVec;

use super::rounding::{bernstein_points, check_bounded};
use super::{
    Continuation, ControlPoints, Curve, DomainInterval, Homogeneous, Knots, Map, Path, Scalars, Segment,
    SegmentKind, Segments, Shape, Span, Spline, SplineForm,
};
use crate::algebra::Real;
use crate::context::Work;
use crate::error::{ErrorCode, Result, ensure, error};

/// An arc with a larger bulge would swing far if one end moved, or vanish if both met. It is halved first.
const LARGEST_BULGE_TO_MOVE: f64 = 2.0;

/// An end of a connected part of a member.
#[derive(Clone, Debug)]
pub(crate) struct MemberEnd {
    /// Subpaths, intervals of the domain and jumps divide a member into parts.
    pub part: usize,
    pub is_last: bool,
    pub point: SmallVec<[Real; 3]>,
    pub mobility: Mobility,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mobility {
    /// It is the control point with this index.
    Control(usize),
    /// The member can be written as a spline that has it for a control point.
    AsSpline,
    /// It cannot move, for this reason.
    Fixed(&'static str),
}

/// The homogeneous points of a Bézier over a range of the member's parameter.
struct ExactBezier {
    range: [Rational; 2],
    points: Vec<Vec<Rational>>,
}

fn control_point(coordinates: &Scalars, dimension: usize, index: usize) -> SmallVec<[Real; 3]> {
    (0..dimension).map(|axis| coordinates.real(index * dimension + axis)).collect()
}

fn unweighted(point: &[Rational]) -> impl Iterator<Item = Rational> {
    point[..point.len() - 1].iter().map(|x| Rational::from(x / &point[point.len() - 1]))
}

impl Curve {
    /// Whether it is a Bézier with one control point.
    pub(crate) fn is_bare_point(&self) -> bool {
        matches!(&self.0, Shape::Spline(spline) if spline.degree == 0)
    }

    /// The control points of a spline or a path, rounded; none for any other curve.
    pub(crate) fn control_doubles(&self) -> &[f64] {
        match &self.0 {
            Shape::Spline(spline) => spline.points.coordinates.doubles(),
            Shape::Path(path) => path.coordinates.doubles(),
            _ => &[],
        }
    }

    /// The ends of a member, in the order of its parameter.
    pub(crate) fn ends(&self, work: &Work) -> Result<SmallVec<[MemberEnd; 2]>> {
        let mut ends = SmallVec::new();
        match &self.0 {
            Shape::Path(path) if path.domain.is_none() => {
                for (part, subpath) in
                    path.subpaths.iter().enumerate().filter(|(_, subpath)| !subpath.is_closed)
                {
                    for (index, is_last) in path.end_points(subpath).into_iter().zip([false, true]) {
                        let point = control_point(&path.coordinates, path.dimension, index);
                        ends.push(MemberEnd { part, is_last, point, mobility: Mobility::Control(index) });
                    }
                }
            }
            Shape::Path(path) => return Self::from_spline(path.to_spline(work)?).ends(work),
            Shape::Spline(spline) => spline_ends(spline, &mut ends, work)?,
            Shape::Rational { map, domain: Some(domain) } => rational_ends(map, domain, &mut ends, work)?,
            Shape::Radical(radical) => {
                for branch in &radical.body.branches {
                    for endpoint in
                        (0..2).filter(|&endpoint| branch.endpoints[endpoint].join == Continuation::End)
                    {
                        let point = branch.arc.point(&branch.arc.range[branch.side_of(endpoint)], work)?;
                        let mobility = Mobility::Fixed("it has a square root");
                        ends.extend(point.map(|point| MemberEnd {
                            part: 0,
                            is_last: endpoint == 1,
                            point: point.into(),
                            mobility,
                        }));
                    }
                }
            }
            Shape::Rational { domain: None, .. } | Shape::Implicit(_) | Shape::Set(_) => {}
        }
        Ok(ends)
    }

    /// The member with its [`ends`](Self::ends) at these rational points, of which the fixed ones stay.
    pub(crate) fn with_ends_at(&self, points: &[&[Real]], work: &Work) -> Result<Self> {
        let ends = self.ends(work)?;
        let moves = |(end, point): &(&MemberEnd, &&[Real])| {
            end.point.iter().zip(**point).any(|(old, new)| old.known_rational() != new.known_rational())
        };
        let moving: Vec<_> = ends.iter().zip(points).filter(moves).collect();
        let controls: Option<Vec<_>> = (moving.iter())
            .map(
                |&(end, point)| {
                    if let Mobility::Control(index) = end.mobility { Some((index, point)) } else { None }
                },
            )
            .collect();
        let changed = |given: &Scalars, controls: &[(usize, &&[Real])]| {
            let mut coordinates = given.clone();
            for (index, point) in controls {
                let source: Scalars = point.iter().map(Real::known_rational).collect();
                (0..source.len())
                    .for_each(|axis| coordinates.copy_from(index * source.len() + axis, &source, axis));
            }
            coordinates
        };
        let rewritten = match (&self.0, controls) {
            (Shape::Spline(spline), Some(controls)) => {
                let mut moved = Spline::clone(spline);
                moved.points.coordinates = changed(&spline.points.coordinates, &controls);
                return Ok(Self::from_spline(Arc::new(moved)));
            }
            (Shape::Path(path), Some(controls)) if path.domain.is_none() => {
                if !controls.iter().any(|&(index, _)| ends_long_arc(path, index)) {
                    return Ok(Self::from_path(
                        path.with_coordinates(path.dimension, changed(&path.coordinates, &controls)),
                    ));
                }
                self.with_outer_arcs_halved(path, work)?
            }
            (Shape::Path(path), _) => Self::from_spline(path.to_spline(work)?),
            _ => self.in_bezier_form(work)?,
        };
        ensure!(rewritten.ends(work)?.len() == ends.len(), Unsupported, "its ends cannot be told apart");
        rewritten.with_ends_at(points, work)
    }

    fn with_outer_arcs_halved(&self, path: &Path, work: &Work) -> Result<Self> {
        let all = Segments::of([self], work)?;
        let halved = |range: std::ops::Range<usize>| {
            let mut segments = Vec::new();
            for index in range.clone() {
                match all.segments[index].segment {
                    Segment::Arc { ends: [from, to], bulge }
                        if bulge.abs() > LARGEST_BULGE_TO_MOVE
                            && (index == range.start || index + 1 == range.end) =>
                    {
                        let [x, y] = [0, 1].map(|axis| 0.5 * bulge * (to[axis] - from[axis]));
                        let apex = [from[0].midpoint(to[0]) + y, from[1].midpoint(to[1]) - x];
                        ensure!(
                            apex.iter().all(|x| x.is_finite()),
                            Precision,
                            "an arc is beyond the range of doubles"
                        );
                        let half = bulge / (1.0 + bulge.hypot(1.0));
                        segments.extend([Segment::arc([from, apex], half), Segment::arc([apex, to], half)]);
                    }
                    ref other => segments.push(other.clone()),
                }
            }
            Ok(segments)
        };
        let subpaths = all
            .subpaths
            .iter()
            .map(|subpath| halved(subpath.segments.clone()))
            .collect::<Result<Vec<_>>>()?;
        Self::from_subpaths(subpaths.iter().map(Vec::as_slice), path.fill)
    }

    /// A spline with the same point at each parameter, whose knots have full multiplicity.
    fn in_bezier_form(&self, work: &Work) -> Result<Self> {
        let (mut beziers, mut domain) = (Vec::new(), Vec::<DomainInterval>::new());
        match &self.0 {
            Shape::Spline(spline) => {
                for span in Span::all(spline, work)? {
                    beziers.push(ExactBezier { range: span.exact_ends(), points: span.bezier_points(work)? });
                }
            }
            Shape::Rational { map, domain: Some(intervals) } => {
                let form = Homogeneous::new(map, work)?;
                for interval in intervals.iter() {
                    let range = [&interval.from, &interval.to].map(|end| end.clone().unwrap_or_default());
                    let mut points = bernstein_points(&form, interval, work)?;
                    // A spline has at least the degree 1.
                    points.extend((points.len() == 1).then(|| points[0].clone()));
                    beziers.push(ExactBezier { range, points });
                }
            }
            _ => return Err(error!(Internal, "a member without movable ends was to be joined")),
        }
        let beziers = with_positive_weights(beziers, work)?;
        let (mut coordinates, mut weights, mut knots) =
            (Scalars::default(), Vec::<Rational>::new(), Scalars::default());
        let degree = beziers[0].points.len() - 1;
        let mut push = |points: &[Vec<Rational>], knot: &Rational, is_joined: bool| {
            let first = &points[0][points[0].len() - 1];
            let scale = weights.last().filter(|_| is_joined).cloned().unwrap_or(1.into()) / first;
            for point in &points[usize::from(is_joined)..] {
                unweighted(point).for_each(|x| coordinates.push_rational(x));
                weights.push(Rational::from(&point[point.len() - 1] * &scale));
                knots.push_rational(knot.clone());
            }
        };
        for (index, ExactBezier { range: [from, to], points }) in beziers.iter().enumerate() {
            work.check()?;
            let before = index.checked_sub(1).map(|index| &beziers[index]);
            let mut is_joined = false;
            match before.zip(domain.last_mut()) {
                Some((before, interval)) if before.range[1] == *from => {
                    is_joined = unweighted(&before.points[degree]).eq(unweighted(&points[0]));
                    interval.to = Some(to.clone());
                }
                _ => {
                    // A span that the domain leaves out fills the gap.
                    before.into_iter().for_each(|before| push(points, &before.range[1], false));
                    domain.push(DomainInterval::new(from.clone(), to.clone()));
                }
            }
            push(points, from, is_joined);
        }
        (0..=degree).for_each(|_| knots.push_rational(beziers[beziers.len() - 1].range[1].clone()));
        let weights = weights.iter().any(|weight| *weight != 1).then(|| weights.into_iter().collect());
        let points = ControlPoints { dimension: self.dimension(), coordinates, weights };
        Spline::nurbs(degree, points, Knots::Full(knots), (domain.len() > 1).then_some(domain), work)
            .map(Self::from_spline)
    }
}

/// Halves them until the weights of each have one sign. Then no point moves further than an end does.
fn with_positive_weights(mut pending: Vec<ExactBezier>, work: &Work) -> Result<Vec<ExactBezier>> {
    let mut done = Vec::new();
    pending.reverse();
    while let Some(ExactBezier { range: [from, to], mut points }) = pending.pop() {
        work.check()?;
        let sign = |point: &Vec<Rational>| point[point.len() - 1].cmp0();
        if points.iter().all(|point| sign(point) == sign(&points[0])) {
            done.push(ExactBezier { range: [from, to], points });
            continue;
        }
        let (middle, mut before) = (Rational::from(&from + &to) >> 1u32, Vec::new());
        for level in (0..points.len()).rev() {
            before.push(points[0].clone());
            for i in 0..level {
                points[i] = points[i]
                    .iter()
                    .zip(&points[i + 1])
                    .map(|(a, b)| Rational::from(a + b) >> 1u32)
                    .collect();
            }
        }
        pending.push(ExactBezier { range: [middle.clone(), to], points });
        pending.push(ExactBezier { range: [from, middle], points: before });
    }
    Ok(done)
}

fn ends_long_arc(path: &Path, point: usize) -> bool {
    let segment = &path.segments[path.segments.partition_point(|segment| segment.points().end <= point)];
    matches!(segment.kind, SegmentKind::Circular(bulge) if path.factors.doubles()[bulge as usize].abs() > LARGEST_BULGE_TO_MOVE)
}

fn has_single_parameter(domain: &[DomainInterval]) -> bool {
    domain.iter().any(|interval| interval.from.is_some() && interval.from == interval.to)
}

const SINGLE_PARAMETER: Mobility = Mobility::Fixed("its domain has a single parameter for an interval");

fn spline_ends(spline: &Arc<Spline>, ends: &mut SmallVec<[MemberEnd; 2]>, work: &Work) -> Result<()> {
    let spans = Span::all(spline, work)?;
    let as_spline = if spline.domain.as_deref().is_some_and(has_single_parameter) {
        SINGLE_PARAMETER
    } else {
        Mobility::AsSpline
    };
    for (part, connected) in spans.chunk_by(|_, next| next.continues).enumerate() {
        for (side, span) in [&connected[0], &connected[connected.len() - 1]].into_iter().enumerate() {
            let is_seam = spans[0].continues && std::ptr::eq(span, &spans[side * (spans.len() - 1)]);
            if is_seam || side > spline.degree {
                continue;
            }
            let (point, mobility) = match span
                .clamped_end(side)
                .filter(|_| spline.form != SplineForm::Periodic)
            {
                Some(index) => (
                    control_point(&spline.points.coordinates, spline.dimension(), index),
                    Mobility::Control(index),
                ),
                None => (
                    unweighted(&span.bezier_points(work)?[side * spline.degree]).map(Real::from).collect(),
                    as_spline,
                ),
            };
            ends.push(MemberEnd { part, is_last: side == 1, point, mobility });
        }
    }
    Ok(())
}

fn rational_ends(
    map: &Map,
    domain: &[DomainInterval],
    ends: &mut SmallVec<[MemberEnd; 2]>,
    work: &Work,
) -> Result<()> {
    let is_infinite = [domain[0].from.is_none(), domain[domain.len() - 1].to.is_none()];
    let mobility = match domain.iter().try_for_each(|interval| check_bounded(map, interval, work)) {
        Err(error) if error.code() == ErrorCode::Unbounded => Mobility::Fixed("it runs to infinity"),
        Err(error) => return Err(error),
        Ok(()) if is_infinite.contains(&true) => Mobility::Fixed("its domain is not bounded"),
        Ok(()) if has_single_parameter(domain) => SINGLE_PARAMETER,
        Ok(()) => Mobility::AsSpline,
    };
    for (part, interval) in domain.iter().enumerate() {
        for (t, is_last) in [(&interval.from, false), (&interval.to, true)] {
            let point = match t {
                Some(t) => map.at(t),
                None => map.at_infinity().filter(|_| is_infinite != [true; 2]),
            };
            ends.extend(point.map(|point| MemberEnd {
                part,
                is_last,
                point: point.into_iter().map(Real::from).collect(),
                mobility,
            }));
        }
    }
    Ok(())
}
