//! A bounded plane curve as segments in doubles, with a proved bound wherever one is rounded.
//!
//! Each control point is the double nearest to its exact value, so ends that are equal stay equal.

use std::ops::Range;
use std::sync::Arc;

use rug::{Integer, Rational};
use smallvec::SmallVec;

use super::path::{Path, PathSegment, SegmentKind};
use super::{
    ControlPoints, Curve, DomainInterval, Fill, Homogeneous, Map, Parametrized, Scalars, Segment, Shape,
    Span, Spline,
};
use crate::algebra::{Extended, Real, real_roots_within};
use crate::arith::{Int, Interval, Poly};
use crate::context::Work;
use crate::error::{Result, ensure, error};

/// A segment that stands for a part of a member.
#[derive(Clone, Debug)]
pub(crate) struct MemberSegment {
    pub segment: Segment,
    pub member: u32,
    /// The member's parameters at t = 0 and t = 1, rounded, and rising. It is affine in t between
    /// them, unless one is infinite.
    pub range: [f64; 2],
    /// At each t the member's point is proved to be this near. It is 0 if nothing was rounded.
    pub error: f64,
    /// If anything was rounded, that part of the member as an `arc` or a `bezier` in t.
    pub exact: Option<Curve>,
}

/// Segments of one member, each of which starts exactly where the last one ends.
#[derive(Clone, Debug)]
pub(crate) struct Subpath {
    pub member: u32,
    /// Indices into [`Segments::segments`]; there is at least one.
    pub segments: std::ops::Range<usize>,
    /// Whether the last segment ends exactly where the first starts.
    pub is_closed: bool,
    /// The rule of a member of type `path`, whose open subpaths are closed by a line when filled.
    pub fill: Option<Fill>,
}

/// A plane curve as segments, in the order of the members and their parameters. Some may be points.
#[derive(Clone, Debug, Default)]
pub(crate) struct Segments {
    pub segments: Vec<MemberSegment>,
    pub subpaths: Vec<Subpath>,
}

/// The fields `segment`, `error` and `exact` of a [`MemberSegment`].
type Rounded = (Segment, f64, Option<Curve>);

impl Segments {
    /// What the members trace. A span with weights of both signs is cut, and so is a rational member.
    pub fn of<'a>(members: impl IntoIterator<Item = &'a Curve>, work: &Work) -> Result<Self> {
        let mut lister = Lister { all: Self::default(), member: 0, work };
        for (member, curve) in members.into_iter().enumerate() {
            lister.member = member as u32;
            lister.curve(curve).map_err(|error| error.within(format_args!("member {member}")))?;
        }
        Ok(lister.all)
    }
}

struct Lister<'a> {
    all: Segments,
    member: u32,
    work: &'a Work<'a>,
}

impl Lister<'_> {
    fn curve(&mut self, curve: &Curve) -> Result<()> {
        let (dimension, work) = (curve.dimension(), self.work);
        ensure!(dimension == 2, Unsupported, "this needs a plane curve, not one of dimension {dimension}");
        let fill = if let Shape::Path(path) = &curve.0 { path.fill } else { None };
        match &curve.0 {
            Shape::Path(path) if path.domain.is_none() => {
                for subpath in &path.subpaths {
                    for segment in &path.segments[subpath.segments.clone()] {
                        self.push(of_path(path, segment), segment.range)?;
                    }
                    self.end_subpath(fill);
                }
            }
            Shape::Path(_) | Shape::Spline(_) => {
                for spans in curve.spans(work)?.unwrap_or_default() {
                    for connected in spans.chunk_by(|_, next| next.continues) {
                        connected.iter().try_for_each(|span| self.span(span))?;
                        self.end_subpath(fill);
                    }
                }
            }
            Shape::Rational { map, domain } => {
                let form = Homogeneous::new(map, work)?;
                for interval in domain.as_deref().unwrap_or(&[DomainInterval::ALL]) {
                    check_bounded(map, interval, work)?;
                    self.interval(&form, interval.clone())?;
                    self.end_subpath(None);
                }
            }
            Shape::Radical(_) => {
                return Err(error!(Unsupported, "a curve with a square root has no segments"));
            }
            Shape::Implicit(_) => return Err(error!(Unsupported, "an implicit curve has no segments")),
            Shape::Set(_) => return Err(error!(Internal, "a member is a set")),
        }
        Ok(())
    }

    fn push(&mut self, (segment, error, exact): Rounded, range: [f64; 2]) -> Result<()> {
        ensure!(error.is_finite(), Precision, "a segment has a number beyond the range of doubles");
        let count = self.all.segments.len();
        if count.is_multiple_of(256) {
            self.work.check()?;
            self.work.afford((2 * count * size_of::<MemberSegment>()) as f64, "listing the segments")?;
        }
        self.all.segments.push(MemberSegment { segment, member: self.member, range, error, exact });
        Ok(())
    }

    fn end_subpath(&mut self, fill: Option<Fill>) {
        let Segments { segments: all, subpaths } = &mut self.all;
        let segments = subpaths.last().map_or(0, |last| last.segments.end)..all.len();
        let is_closed = all[segments.start].segment.ends()[0] == all[segments.end - 1].segment.ends()[1];
        subpaths.push(Subpath { member: self.member, segments, is_closed, fill });
    }

    fn span(&mut self, span: &Span) -> Result<()> {
        let (given, range) = (&span.spline.points, [0, 1].map(|side| span.knot(side).to_f64()));
        let is_bezier = span.clamped_end(0).is_some() && span.clamped_end(1).is_some();
        if is_bezier && span.spline.has_uniform_signs(span.controls()) {
            let weights = given.weights.as_ref().map(|weights| (weights, span.controls().start));
            return self.push(bezier(&given.coordinates, span.controls(), weights), range);
        }
        if let Some(rounded) = of_homogeneous(span.bezier_points(self.work)?) {
            return self.push(rounded, range);
        }
        let ([from, to], to_own) = (span.exact_ends(), span.to_spline_parameter().inverse());
        let functions = span.map(self.work)?.0.iter().map(|function| function.after(&to_own, self.work));
        let form = Homogeneous::new(&Map(functions.collect::<Result<_>>()?), self.work)?;
        self.interval(&form, DomainInterval::new(from, to))
    }

    /// Halves an interval without poles until the weights have one sign.
    fn interval(&mut self, form: &Homogeneous, interval: DomainInterval) -> Result<()> {
        let mut pending = vec![interval];
        while let Some(interval) = pending.pop() {
            self.work.check()?;
            if interval != DomainInterval::ALL
                && let Some(rounded) = of_homogeneous(bernstein_points(form, &interval, self.work)?)
            {
                let end = |end: &Option<Rational>, far| end.clone().map_or(far, |t| Real::from(t).to_f64());
                self.push(
                    rounded,
                    [end(&interval.from, f64::NEG_INFINITY), end(&interval.to, f64::INFINITY)],
                )?;
                continue;
            }
            let middle = Some(match (&interval.from, &interval.to) {
                (Some(from), Some(to)) => Rational::from(from + to) >> 1u32,
                (Some(from), None) => from.clone().abs().max(1.into()) + from,
                (None, Some(to)) => -to.clone().abs().max(1.into()) + to,
                (None, None) => Rational::new(),
            });
            pending.push(DomainInterval { from: middle.clone(), to: interval.to });
            pending.push(DomainInterval { from: interval.from, to: middle });
        }
        Ok(())
    }
}

pub(super) fn check_bounded(map: &Map, interval: &DomainInterval, work: &Work) -> Result<()> {
    let [from, to] = interval.to_range();
    let is_finite = interval.from.is_some() && interval.to.is_some();
    ensure!(is_finite || map.at_infinity().is_some(), Unbounded, "the curve runs to infinity as t does");
    for pole in real_roots_within(&map.poles(work)?, from.enclosure().hull(to.enclosure()), work)? {
        let (shown, pole) = (pole.to_f64(), Extended::from(pole));
        let is_outside = pole.order(&from, work)?.is_lt() || to.order(&pole, work)?.is_lt();
        ensure!(is_outside, Unbounded, "the curve runs to infinity at t = {shown}");
    }
    Ok(())
}

/// The homogeneous Bézier points of a map over an interval that has a finite end.
pub(super) fn bernstein_points(
    form: &Homogeneous,
    interval: &DomainInterval,
    work: &Work,
) -> Result<Vec<Vec<Rational>>> {
    let ends = [&interval.from, &interval.to];
    let common: Integer = ends.into_iter().flatten().map(Rational::denom).product();
    // In x = s/(1 − s), t is a quotient of two lines, and the coefficients are Bernstein's times binomials.
    let top = [(ends[0], -1), (ends[1], 1)]
        .map(|(end, sign)| Int::from((end.clone().unwrap_or_else(|| sign.into()) * &common).numer()));
    let bottom = ends.map(|end| end.as_ref().map_or_else(Int::default, |_| Int::from(&common)));
    let (lines, degree) = ([Poly::new(top), Poly::new(bottom)], form.degree());
    let polys = form.numerators.iter().chain([&form.denominator]);
    let polys: Vec<Poly> =
        polys.map(|poly| work.at_quotient(poly, degree, lines.each_ref())).collect::<Result<_>>()?;
    let point = |i: usize| {
        let binomial = Integer::from(degree).binomial(i as u32);
        work.check()?;
        Ok(polys.iter().map(|poly| Rational::from((poly.coefficient(i).to_rug(), &binomial))).collect())
    };
    (0..=degree).map(point).collect()
}

/// From weighted coordinates with their weights last; `None` unless those have one strict sign.
fn of_homogeneous(points: Vec<Vec<Rational>>) -> Option<Rounded> {
    let (first, count) = (points[0][2].clone(), points.len());
    (first != 0 && points.iter().all(|point| point[2].cmp0() == first.cmp0())).then_some(())?;
    let is_weighted = points.iter().any(|point| point[2] != first);
    let (mut coordinates, mut weights) = (Scalars::default(), Scalars::default());
    for mut point in points {
        let weight = point.pop()?;
        point.into_iter().for_each(|x| coordinates.push_rational(if weight == 1 { x } else { x / &weight }));
        if is_weighted {
            weights.push_rational(weight / &first);
        }
    }
    Some(bezier(&coordinates, 0..count, is_weighted.then_some((&weights, 0))))
}

fn of_path(path: &Path, segment: &PathSegment) -> Rounded {
    let (coordinates, points) = (&path.coordinates, segment.points());
    let index = match segment.kind {
        SegmentKind::Polynomial => return bezier(coordinates, points, None),
        SegmentKind::Weighted(first) => {
            return bezier(coordinates, points, Some((&path.factors, first as usize)));
        }
        SegmentKind::Circular(index) => index as usize,
    };
    let (line, moved) = rounded_bezier(coordinates, points.clone(), None);
    let (ends, bulge, doubt) = (line.ends(), path.factors.doubles()[index], rounding(&path.factors, index));
    let (mut error, mut exact) = (0.0, None);
    if moved != 0.0 || doubt != 0.0 {
        let given = coordinates.slice(2 * points.start..2 * points.end);
        let given = ControlPoints { dimension: 2, coordinates: given, weights: None };
        exact = Path::arc(&given, &path.factors.slice(index..index + 1)).ok().map(Curve::from_path);
        // The arc is (p + q)/2 − f·(q − p)/2 with f = (u + ib)/(1 + ibu), and |f| ≤ max(1, |b|). So moving the
        // ends moves it at most 1 + |f| times as far. Then |∂f/∂b| = (1 − u²)/(1 + b²u²) ≤ 1.
        let [moved, doubt, size] = [moved, doubt, bulge.abs()].map(Interval::point);
        error = (moved * (size + doubt + Interval::point(2.0)) + doubt * extent(&ends)).hi;
    }
    (Segment::arc(ends, bulge), error, exact)
}

/// The plane points with these indices. `weights` has the index of the first; they have one sign.
fn bezier(coordinates: &Scalars, points: Range<usize>, weights: Option<(&Scalars, usize)>) -> Rounded {
    let (segment, error) = rounded_bezier(coordinates, points.clone(), weights);
    let exact = (error != 0.0).then(|| {
        let coordinates = coordinates.slice(2 * points.start..2 * points.end);
        let weights = weights.map(|(weights, first)| weights.slice(first..first + points.len()));
        Curve::from_spline(Arc::new(Spline::unchecked_bezier(ControlPoints {
            dimension: 2,
            coordinates,
            weights,
        })))
    });
    (segment, error, exact)
}

fn rounded_bezier(
    coordinates: &Scalars,
    points: Range<usize>,
    weights: Option<(&Scalars, usize)>,
) -> (Segment, f64) {
    let doubles = coordinates.doubles()[2 * points.start..2 * points.end].as_chunks::<2>().0;
    // The curve is a convex combination of its points, so it moves no farther than they do.
    let mut error = 0.0;
    if !coordinates.all_doubles() {
        error =
            2.0 * (2 * points.start..2 * points.end).map(|i| rounding(coordinates, i)).fold(0.0, f64::max);
    }
    let Some((weights, first)) = weights else { return (Segment::bezier(doubles, None), error) };
    let indices = first..first + points.len();
    let sizes: SmallVec<[f64; 4]> = weights.doubles()[indices.clone()].iter().map(|w| w.abs()).collect();
    // With the weights w rounded to v, the curve r moves by Σ B(w − v)(P − r)/Σ Bw. That is at most the
    // largest |w − v|/w times the diameter of the points.
    let share = |i: usize| {
        let (weight, doubt) = (Interval::point(sizes[i - first]), Interval::point(rounding(weights, i)));
        (doubt / (weight - doubt)).magnitude()
    };
    if let Some(share) = indices.filter(|&i| weights.other(i).is_some()).map(share).reduce(f64::max) {
        error = (Interval::point(error) + Interval::point(share) * extent(doubles)).hi;
    }
    (Segment::bezier(doubles, Some(&sizes)), error)
}

/// The width plus the height of some points.
fn extent(points: &[[f64; 2]]) -> Interval {
    let side = |axis: usize| {
        let values = points.iter().map(|point| Interval::point(point[axis]));
        let range = values.fold(Interval::point(points[0][axis]), Interval::hull);
        Interval::point(range.hi) - Interval::point(range.lo)
    };
    side(0) + side(1)
}

/// A bound on the distance of a number from its double: one unit in the last place, or 0.
fn rounding(scalars: &Scalars, index: usize) -> f64 {
    match scalars.doubles()[index].abs() {
        _ if scalars.other(index).is_none() => 0.0,
        f64::INFINITY => f64::INFINITY,
        size => size.next_up() - size,
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use serde_json::json;

    use super::*;
    use crate::context::Context;
    use crate::error::ErrorCode;
    use crate::testing::{doubles, exact, scales, seeded, with_work};

    fn parsed(text: &str) -> Curve {
        Curve::parse(text, &Context::new()).unwrap()
    }

    /// Checks each bound at some parameters, and that the subpaths hold together.
    fn checked(curve: &Curve) -> Segments {
        let all = with_work(|work| Segments::of(curve.members(), work));
        let at = |curve: &Curve, t: Rational| curve.evaluate(&t, &Context::new()).unwrap();
        for own in all.segments.iter().filter(|own| own.range.iter().all(|t| t.is_finite())) {
            let [from, to] = own.range.map(exact);
            for t in [(0, 1), (1, 9), (1, 2), (99, 100)].map(Rational::from) {
                let truth = at(&curve.members()[own.member as usize], (to.clone() - &from) * &t + &from);
                assert_eq!(own.exact.is_some(), own.error > 0.0);
                assert!(own.exact.iter().all(|exact| at(exact, t.clone()) == truth));
                let misses =
                    at(&own.segment.to_curve(), t).into_iter().zip(truth).map(|(a, b)| (a - b).square());
                assert!(misses.sum::<Rational>() <= exact(own.error).square(), "{own:?}");
            }
        }
        for subpath in &all.subpaths {
            let mut pairs = all.segments[subpath.segments.clone()].windows(2);
            assert!(pairs.all(|pair| pair[0].segment.ends()[1] == pair[1].segment.ends()[0]));
        }
        all
    }

    #[test]
    fn doubles_come_back_bit_for_bit() {
        let segments = [
            Segment::Line([[0.1, 0.2], [0.3, 0.7]]),
            Segment::arc([[0.3, 0.7], [1.1, 0.0]], -2.5),
            Segment::bezier(&[[1.1, 0.0], [0.9, 0.9], [0.5, 0.1]], Some(&[3.0, 0.7, 0.1])),
            Segment::bezier(&[[0.5, 0.1], [0.0, 1.0], [1.0, 0.0], [0.1, 0.2]], None),
        ];
        let path = Curve::from_subpaths([&segments[..], &segments[1..3]], Some(Fill::EvenOdd)).unwrap();
        for curve in [&Curve::set(segments.iter().map(Segment::to_curve)).unwrap(), &path] {
            let all = checked(curve).segments;
            assert!(all.iter().zip(&segments).all(|(own, given)| own.segment == *given && own.error == 0.0));
        }
        let subpaths = checked(&path).subpaths.into_iter().map(|own| (own.segments, own.is_closed, own.fill));
        assert!(subpaths.eq([(0..4, true, Some(Fill::EvenOdd)), (4..6, false, Some(Fill::EvenOdd))]));
        // SVG cannot say these segments, so the curve file is a NURBS.
        let (context, copy) = (Context::new(), parsed(&path.to_json(&Context::new()).unwrap()));
        for t in (0..=42).map(|i| Rational::from((i, 7))) {
            assert_eq!(copy.evaluate(&t, &context), path.evaluate(&t, &context));
        }
    }

    #[test]
    fn a_bounded_formula_is_cut_until_its_weights_are_positive() {
        let all = checked(&parsed("(1-t^2)/(1+t^2), (2*t)/(1+t^2)/3"));
        assert!(all.subpaths.len() == 1 && all.subpaths[0].is_closed);
        let all = checked(&parsed(
            r#"{"type": "rational", "coords": ["t", "1/(1+9*t^2)"], "domain": [[-4, 4], [5, 5]]}"#,
        ));
        assert!(all.subpaths.len() == 2 && all.segments.iter().all(|own| own.error < 1e-14));
        for (text, code) in [
            ("t, t^2", ErrorCode::Unbounded),
            (
                r#"{"type": "rational", "coords": ["t", "1/(t^2-2)"], "domain": [[0, 2]]}"#,
                ErrorCode::Unbounded,
            ),
            (r#"{"type": "bezier", "points": [[0, 0], ["1e400", 1]]}"#, ErrorCode::Precision),
            ("x^2+y^2 = 1", ErrorCode::Unsupported),
            ("t, t, t", ErrorCode::Unsupported),
        ] {
            let outcome = Context::new().run(|work| Segments::of([&parsed(text)], work));
            assert_eq!(outcome.unwrap_err().code(), code, "{text}");
        }
    }

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn rounded_segments_are_within_their_bounds(x in doubles(10), w in doubles(5), scale in scales(1060), size in scales(30)) {
            let points: Vec<_> = x.chunks(2).map(|point| [point[0], point[1]].map(|x| x * scale.min(1e290))).collect();
            let third = |x: f64| (exact(x) / 3u32).to_string();
            let thirds: Vec<_> = points.iter().map(|point| point.map(third)).collect();
            let weights: Vec<f64> = w.iter().map(|w| w.abs() + 0.01).collect();
            let curves = [
                json!({"type": "nurbs", "degree": 3, "points": points, "knots": [0, 1, 2, 3, 4.5, 6, 7, 9, 9]}),
                json!({"type": "nurbs", "degree": 2, "points": points, "weights": weights, "knots": [0, 1, 3, 4, 6, 7], "periodic": true}),
                json!({"type": "bezier", "points": points, "weights": weights.iter().copied().map(third).collect::<Vec<_>>()}),
                json!({"type": "bezier", "points": thirds[..3], "weights": [1, -0.9 * w[0].abs(), 1]}),
                json!({"type": "arc", "points": thirds[..2], "bulge": w[0] * size}),
                json!({"type": "arc", "points": points[..2], "bulge": third(w[0] * size)}),
                json!({"type": "polyline", "points": points[..3], "bulges": [1, 0], "domain": [[0.25, 1.5]]}),
            ];
            let all = checked(&parsed(&json!({"type": "set", "curves": curves}).to_string()));
            prop_assert!(all.subpaths.len() == 7 && all.subpaths[1].is_closed);
            prop_assert!(all.segments[..7].iter().all(|own| own.error <= 1e-14 * scale + 1e-300));
        }
    }
}
