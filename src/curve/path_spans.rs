//! A path as splines and their spans. Each segment keeps its own degree.

use std::sync::Arc;

use rug::Rational;

use super::circular_arc::{arc_spline, span_estimate};
use super::path::{Path, PathSegment, SegmentKind};
use super::{ControlPoints, DomainInterval, Knots, Scalars, Span, Spline, SplineForm};
use crate::algebra::Real;
use crate::context::Work;
use crate::error::Result;

/// Bytes of a span's share of its spline at most, which is for a circular arc.
const BYTES_PER_SPAN: f64 = 800.0;

/// Bytes of a coordinate in a spline, with its share of the knots.
const BYTES_PER_COORDINATE: f64 = 64.0;

impl Path {
    /// About how many spans it has.
    pub fn span_estimate(&self) -> usize {
        let spans = |segment: &PathSegment| match segment.kind {
            SegmentKind::Circular(bulge) => span_estimate(self.factors.doubles()[bulge as usize]),
            _ => 1,
        };
        self.segments.iter().map(spans).sum()
    }

    /// Those that the domain meets, each with the index of its subpath.
    fn splines(&self, work: &Work) -> Result<&[(usize, Arc<Spline>)]> {
        let shares_spline = |a: &PathSegment, b: &PathSegment| {
            [a.kind, b.kind] == [SegmentKind::Polynomial; 2] && a.points().len() == b.points().len()
        };
        let make = || {
            let bytes = BYTES_PER_SPAN * self.span_estimate() as f64
                + BYTES_PER_COORDINATE * self.coordinates.len() as f64;
            work.afford(bytes, "the splines of the segments")?;
            let mut splines = Vec::new();
            for (index, subpath) in self.subpaths.iter().enumerate() {
                for run in self.segments[subpath.segments.clone()].chunk_by(shares_spline) {
                    work.check()?;
                    let domain = self.domain_within([run[0].range[0], run[run.len() - 1].range[1]]);
                    if domain.as_ref().is_none_or(|intervals| !intervals.is_empty()) {
                        splines.push((index, Arc::new(Spline { domain, ..self.spline(run) })));
                    }
                }
            }
            Ok(splines)
        };
        Ok(self.splines.get(make)?)
    }

    /// For one segment, or for polynomial ones of one degree.
    fn spline(&self, run: &[PathSegment]) -> Spline {
        let (first, last, dimension) = (&run[0], &run[run.len() - 1], self.dimension);
        let (start, count) = (first.points().start, first.points().len());
        let is_point = || {
            (0..2)
                .all(|i| self.coordinates.order(2 * start + i, &self.coordinates, 2 * start + 2 + i).is_eq())
        };
        let weights = match first.kind {
            SegmentKind::Circular(bulge) if !is_point() => {
                let bulge = self.factors.exact(bulge as usize);
                return arc_spline(&self.coordinates, start, &bulge, first.range[0]);
            }
            SegmentKind::Weighted(index) => Some(self.factors.slice(index as usize..index as usize + count)),
            _ => None,
        };
        let coordinates = self.coordinates.slice(start * dimension..last.points().end * dimension);
        let inner = run.iter().flat_map(|segment| std::iter::repeat_n(segment.range[0], count - 1));
        let knots =
            [first.range[0]].into_iter().chain(inner).chain(std::iter::repeat_n(last.range[1], count));
        let points = ControlPoints { dimension, coordinates, weights };
        Spline { form: SplineForm::Open, degree: count - 1, points, knots: knots.collect(), domain: None }
    }

    /// The part of the domain in a range. A single parameter at which two ranges meet is the later one's.
    fn domain_within(&self, range: [f64; 2]) -> Option<Vec<DomainInterval>> {
        let (domain, is_last) = (self.domain.as_ref()?, range[1] == self.last_parameter());
        let exact = |t: f64| Rational::from_f64(t).unwrap_or_default();
        let [start, end] = range.map(exact);
        let first = domain.partition_point(|interval| interval.to.as_ref().is_some_and(|to| *to < start));
        let near = domain[first..].iter().take_while(|own| own.from.as_ref().is_none_or(|from| *from <= end));
        let part = |interval: &DomainInterval| {
            let from = interval.from.clone().unwrap_or_default();
            let to = interval.to.clone().unwrap_or_else(|| exact(self.last_parameter()));
            let is_met = if from == to { from < end || is_last } else { from < end && start < to };
            is_met.then(|| DomainInterval::new(from.max(start.clone()), to.min(end.clone())))
        };
        Some(near.filter_map(part).collect())
    }

    /// The spans of each subpath that the domain meets.
    pub fn spans(&self, work: &Work) -> Result<Vec<Vec<Span>>> {
        let is_same = |a: Real, b: Real| self.domain.is_none() || a.known_rational() == b.known_rational();
        let of_subpath = |splines: &[(usize, Arc<Spline>)]| {
            let mut spans = Span::all(&splines[0].1, work)?;
            for (_, spline) in &splines[1..] {
                work.check()?;
                let next = spans.len();
                spans.extend(Span::all(spline, work)?);
                spans[next].continues = is_same(spans[next - 1].knot(1), spans[next].knot(0));
                spans[next].is_first = false;
            }
            let subpath = &self.subpaths[splines[0].0];
            let ends = [(subpath.segments.start, 0), (subpath.segments.end - 1, spans.len() - 1)];
            let is_reached = |side: usize| {
                let (segment, span) = ends[side];
                is_same(spans[span].knot(side), Real::from_double(self.segments[segment].range[side]))
            };
            spans[0].continues = subpath.is_closed && is_reached(0) && is_reached(1);
            Ok(spans)
        };
        self.splines(work)?.chunk_by(|a, b| a.0 == b.0).map(of_subpath).collect()
    }

    /// As [`Span::containing`].
    pub fn span_containing(&self, t: &Rational, work: &Work) -> Result<Option<Span>> {
        let splines = self.splines(work)?;
        let begun = splines.partition_point(|(_, spline)| spline.knots.doubles()[0] <= *t);
        Ok(splines[..begun].iter().rev().take(2).find_map(|(_, spline)| Span::containing(spline, t)))
    }

    /// As [`Span::starting_by`].
    pub fn span_starting_by(&self, passes: impl Fn(&Real) -> Result<bool>, work: &Work) -> Result<Span> {
        let splines = self.splines(work)?;
        let (mut index, mut beyond) = (0, splines.len());
        while beyond - index > 1 {
            let middle = index.midpoint(beyond);
            *(if passes(&splines[middle].1.knots.real(0))? { &mut index } else { &mut beyond }) = middle;
        }
        Span::starting_by(&splines[index].1, passes)
    }

    /// One spline with the same point at each parameter, of the highest degree among the segments.
    pub fn to_spline(&self, work: &Work) -> Result<Arc<Spline>> {
        let subpaths = self.without_domain().spans(work)?;
        let degree = subpaths.iter().flatten().map(|span| span.spline.degree).max().unwrap_or(1);
        let (mut coordinates, mut weights, mut knots) =
            (Scalars::default(), Scalars::default(), Scalars::default());
        for span in subpaths.iter().flatten() {
            work.afford(200.0 * coordinates.len() as f64, "writing segments as one spline")?;
            let mut points = span.bezier_points(work)?;
            while points.len() <= degree {
                points = elevated(&points);
            }
            // Within a subpath the first point is there already, and its weight sets the scale.
            let shared = usize::from(!span.is_first);
            let mut scale = Rational::from(points[0][self.dimension].recip_ref());
            if !span.is_first {
                scale *= weights.exact(weights.len() - 1);
            }
            for mut point in points.into_iter().skip(shared) {
                let weight = point.pop().unwrap_or_default();
                point.into_iter().for_each(|x| coordinates.push_rational(x / &weight));
                weights.push_rational(weight * &scale);
                knots.push_rational(span.knot(0).known_rational());
            }
        }
        (0..=degree).for_each(|_| knots.push_double(self.last_parameter()));
        let points = ControlPoints { dimension: self.dimension, coordinates, weights: Some(weights) };
        Spline::nurbs(degree, points, Knots::Full(knots), self.domain.clone(), work)
    }
}

/// The homogeneous points of the same Bézier in the next degree.
fn elevated(points: &[Vec<Rational>]) -> Vec<Vec<Rational>> {
    let count = points.len();
    let point = |i: usize| {
        let (before, own) = (&points[i.saturating_sub(1)], &points[i.min(count - 1)]);
        before.iter().zip(own).map(|(a, b)| Rational::from(a - b) * Rational::from((i, count)) + b).collect()
    };
    (0..=count).map(point).collect()
}
