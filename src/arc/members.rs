//! From the members of a curve to arcs: all of them, or the one over a range of parameters.

use std::cmp::Ordering;
use std::sync::Arc;

use super::branch::Kind;
use super::{Branch, CurveArc, InputArc};
use crate::algebra::Extended;
use crate::bezier::{BezierEnclosure, advances_throughout};
use crate::context::Work;
use crate::curve::{Curve, DomainInterval, Shape, Span};
use crate::error::{Result, error};

/// Bytes that an arc and its share of a graph take, measured on long random splines. Each degree
/// of each coordinate adds to them, mostly by its extremes.
const BYTES_PER_ARC: f64 = 1300.0;
const BYTES_PER_TERM: f64 = 100.0;

impl InputArc {
    /// The arcs of all members, in order.
    pub fn all<'a>(members: impl Iterator<Item = &'a Curve>, work: &Work) -> Result<Vec<Self>> {
        let (mut arcs, mut bytes) = (Vec::<Self>::new(), 0.0);
        for (member, curve) in members.enumerate() {
            let arc = |kind, is_constant| Self::new(member as u32, Branch(kind), is_constant);
            match &curve.0 {
                Shape::Spline(_) | Shape::Path(_) => {}
                Shape::Rational { map, domain } => {
                    let mut whole = arc(Branch::rational(map).0, map.is_constant());
                    whole.domain =
                        domain.as_ref().map(|domain| domain.iter().map(DomainInterval::to_range).collect());
                    arcs.push(whole);
                    continue;
                }
                Shape::Implicit(_) => unreachable!("an implicit curve gets a parameter first"),
                Shape::Radical(radical) => {
                    let branches = (0..radical.body.branches.len())
                        .map(|index| Kind::Radical(Arc::clone(radical), index));
                    arcs.extend(branches.map(|kind| arc(kind, false)));
                    let lone_points = radical.body.lone_points(work)?.into_iter();
                    arcs.extend(
                        lone_points
                            .map(|lone_point| arc(Kind::Point(Arc::clone(radical), lone_point.into()), true)),
                    );
                    continue;
                }
                Shape::Set(_) => unreachable!("the members of a set are no sets"),
            }
            bytes += graph_bytes(curve);
            work.afford(bytes, "the graph of the spans")?;
            for spans in curve.spans(work)?.unwrap_or_default() {
                Self::add_spans(member as u32, spans, &mut arcs, work)?;
            }
        }
        Ok(arcs)
    }

    /// Among the arcs of one member: the first span of the spline or the subpath that ends at a parameter.
    pub fn subpath_ending_at<'a>(arcs: &'a [Self], at: &Extended, work: &Work) -> Result<Option<&'a Self>> {
        let (Some(at), Some(_)) = (at.finite(), arcs[0].span()) else { return Ok(None) };
        let order =
            |index: usize| arcs[index].span().map_or(Ok(Ordering::Less), |span| span.knot(1).order(at, work));
        let (mut index, mut beyond) = (0, arcs.len());
        while beyond - index > 1 {
            let middle = index.midpoint(beyond);
            *(if order(middle)?.is_le() { &mut index } else { &mut beyond }) = middle;
        }
        let is_first = |arc: &&Self| arc.span().is_some_and(|span| span.is_first);
        let is_end = arcs.get(index + 1).as_ref().is_none_or(is_first) && order(index)?.is_eq();
        Ok(if is_end { arcs[..=index].iter().rfind(is_first) } else { None })
    }

    /// For a spline or a subpath.
    fn add_spans(member: u32, given: Vec<Span>, arcs: &mut Vec<Self>, work: &Work) -> Result<()> {
        let (first, last) = (arcs.len(), arcs.len() + given.len() - 1);
        let (mut spans, mut cost) = (Vec::with_capacity(given.len()), 0.0);
        for span in given {
            if spans.len() % 4096 == 4095 {
                work.check()?;
            }
            cost += 200.0 + 15.0 * (span.spline.degree * span.spline.degree) as f64;
            spans.push(Arc::new(span));
        }
        let of_span = |index: usize| {
            let span = &spans[index];
            let is_constant = span.is_constant(work)?;
            let bezier = (work.uses_filters() && !is_constant).then(|| BezierEnclosure::new(span)).flatten();
            let previous = span.continues.then(|| if index == 0 { last } else { first + index - 1 } as u32);
            Ok(Self {
                previous,
                bezier,
                ..Self::new(member, Branch(Kind::Span(Arc::clone(span))), is_constant)
            })
        };
        let of_spans = |range: std::ops::Range<usize>| {
            let mut part = Vec::with_capacity(range.len());
            for index in range {
                part.push(of_span(index)?);
            }
            Ok(part)
        };
        arcs.reserve(spans.len());
        work.stream_chunks(spans.len(), cost, of_spans, |part| arcs.extend(part))?;
        for index in first..=last {
            if let Some(previous) = arcs[index].previous {
                arcs[previous as usize].is_continued = true;
            }
        }
        Ok(())
    }
}

/// Whether a look at the control points proves that a member does not meet itself.
pub(crate) fn is_plainly_simple(member: &Curve, work: &Work) -> bool {
    matches!(&member.0, Shape::Spline(spline) if work.uses_filters() && advances_throughout(spline))
}

/// Bytes that the arcs of a member take with their share of a graph, if they meet no others.
pub(crate) fn graph_bytes(member: &Curve) -> f64 {
    // About how many spans there are, and the sum of their degrees.
    let (count, degrees) = match &member.0 {
        Shape::Spline(spline) => {
            let count = spline.point_count() - spline.degree;
            (count, count * spline.degree)
        }
        Shape::Path(path) => {
            let count = path.span_estimate();
            (count, path.point_count().max(2 * count))
        }
        _ => return 0.0,
    };
    // The filters see three coordinates; any more bring the exact map of every span.
    let weight = if member.dimension() > 3 { 3 } else { 1 };
    count as f64 * BYTES_PER_ARC + (weight * degrees * member.dimension()) as f64 * BYTES_PER_TERM
}

/// Nanoseconds that the graph of a curve will roughly take, to decide on threads.
pub(crate) fn graph_cost(curve: &Curve) -> f64 {
    match &curve.0 {
        Shape::Spline(spline) => 2000.0 * spline.point_count() as f64,
        Shape::Path(path) => 2000.0 * path.point_count() as f64 + 20_000.0 * path.factors.len() as f64,
        _ => 500_000.0,
    }
}

/// Makes arcs from ranges of one member's parameter.
pub(crate) struct MemberArcs {
    member: Curve,
    whole: Option<Branch>,
}

impl MemberArcs {
    pub fn new(member: &Curve) -> Self {
        let whole =
            if let Shape::Rational { map, .. } = &member.0 { Some(Branch::rational(map)) } else { None };
        Self { member: member.clone(), whole }
    }

    /// The branch, if one holds all of the member. Its ranges must then be those of the proper parameter.
    pub fn only_branch(&self) -> Option<&Branch> {
        self.whole.as_ref()
    }

    /// The arc from one parameter to another, within one span, or on the branch with this index.
    pub fn between(&self, ends: &[Extended; 2], index: usize, work: &Work) -> Result<CurveArc> {
        let (mut range, mut is_rising) = (ends.clone(), ends[0].order(&ends[1], work)?.is_lt());
        range.rotate_left(usize::from(!is_rising));
        let branch = match (&self.whole, &self.member.0, range[0].finite()) {
            (Some(branch), ..) => branch.clone(),
            (_, Shape::Spline(spline), Some(start)) => {
                let span = Span::starting_by(spline, |knot| Ok(knot.order(start, work)?.is_le()))?;
                Branch(Kind::Spline(Arc::new(span)))
            }
            (_, Shape::Path(path), Some(start)) => {
                let span = path.span_starting_by(|knot| Ok(knot.order(start, work)?.is_le()), work)?;
                Branch(Kind::Spline(Arc::new(span)))
            }
            (_, Shape::Radical(radical), _) => {
                let branch = &radical.body.branches[index];
                range = [branch.map_parameter(&range[0], work)?, branch.map_parameter(&range[1], work)?];
                range.rotate_left(usize::from(!branch.monotone.rising));
                is_rising = is_rising == branch.monotone.rising;
                Branch(Kind::Radical(Arc::clone(radical), index))
            }
            _ => return Err(error!(Internal, "an edge has no parametrization")),
        };
        Ok(CurveArc { branch, range, is_rising })
    }
}

#[cfg(test)]
mod tests {
    use rug::Rational;

    use super::*;
    use crate::algebra::{Real, real_roots};
    use crate::arith::{Interval, Poly};
    use crate::context::Context;
    use crate::testing::with_work;

    fn root_of_two(work: &Work) -> Result<Real> {
        Ok(real_roots(&Poly::from_i64(&[-2, 0, 1]), work)?.remove(1))
    }

    #[test]
    fn every_kind_of_arc_can_be_cut_at_an_algebraic_parameter() {
        // All three have x = t².
        let files = [
            r#"{"type": "rational", "coords": ["t^2", "t^3"]}"#,
            r#"{"type": "nurbs", "degree": 2, "points": [[0, 0], [0, 1], [4, 3]], "knots": [0, 0, 0, 2, 2, 2]}"#,
            r#"{"type": "hyperelliptic", "p": "t^3+1", "coords": ["t^2", "s"], "domain": [["0", "2"]]}"#,
        ];
        for file in files {
            let curve = Curve::parse(file, &Context::new()).unwrap();
            let end = with_work(|work| {
                let ends = [1.0, 2.0].map(|t| Real::from_double(t).into());
                let arc = MemberArcs::new(&curve)
                    .between(&ends, 0, work)?
                    .between([None, Some(&root_of_two(work)?)]);
                assert!(arc.branch.finite_value(0, &arc.range[1], work)?.equals(&2.into(), work)?);
                Ok(arc.geometry::<Interval>(53, work)?.end(1)[0])
            });
            assert!(end.contains(2.0) && end.hi - end.lo < 1e-12, "{file}");
        }
    }

    #[test]
    fn an_input_arc_stops_at_an_algebraic_end() {
        let curve = Curve::parse("t, t^2", &Context::new()).unwrap();
        with_work(|work| {
            let mut arc = InputArc::all([&curve].into_iter(), work)?.remove(0);
            arc.domain = Some([[Real::ZERO.into(), root_of_two(work)?.into()]].into());
            let holds =
                |x: Rational| Ok(!arc.preimages(&[x.clone().into(), x.square().into()], work)?.is_empty());
            assert!(holds((1414, 1000).into())? && !holds((1415, 1000).into())?);
            assert_eq!(arc.preimages(&[root_of_two(work)?, Real::from_double(2.0)], work)?.len(), 1);
            Ok(())
        });
    }
}
