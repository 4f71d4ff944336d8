//! What holds for every graph, whatever the curve.

use std::cmp::Ordering;

use acnode::{
    Curve, DomainInterval, Edge, End, ErrorCode, Extended, Kinds, Parameter, Point, Rational, Real, Topology,
    Trace, Value, Vertex,
};
use serde_json::Value as Json;

use super::outline::are_near;
use super::{CONTEXT, equals, number};

#[derive(Clone, Copy, PartialEq)]
pub enum Scope<'a> {
    Whole,
    Within(&'a [[Rational; 2]]),
    Intersections,
}

pub fn check(curve: &Curve, graph: &Topology, scope: Scope) {
    assert_eq!(graph.dimension(), curve.dimension());
    check_components(graph);
    check_points_differ(graph);
    for (index, vertex) in graph.vertices().iter().enumerate() {
        check_position(vertex, graph, scope);
        check_parameters(vertex, curve, graph);
        if scope != Scope::Intersections {
            let ends = graph.edges().iter().flat_map(ends).filter(|end| end.vertex() == Some(index));
            assert_eq!(vertex.degree(), ends.count(), "the degree of {vertex:?}");
            check_kinds(vertex);
        }
    }
    for edge in graph.edges() {
        check_range_ends(edge, graph);
        if scope != Scope::Intersections {
            edge.ranges().for_each(|range| check_monotone(range, edge, curve, graph));
        }
    }
    if scope == Scope::Whole {
        let rational = curve.members().iter().enumerate().filter(|(_, member)| !has_root(member));
        rational.for_each(|(index, member)| check_tiling(index, member, graph));
    }
}

fn ends(edge: &Edge) -> [&End; 2] {
    [edge.from(), edge.to()]
}

fn order(a: &Real, b: &Real) -> Ordering {
    a.compare(b, &CONTEXT).unwrap()
}

fn order_ends(a: &Extended, b: &Extended) -> Ordering {
    let rank = |end: &Extended| end.finite().map_or(end.to_f64(), |_| 0.0);
    a.finite().zip(b.finite()).map_or(rank(a).total_cmp(&rank(b)), |(a, b)| order(a, b))
}

fn check_components(graph: &Topology) {
    let links: Vec<_> = graph.edges().iter().map(|edge| ends(edge).map(End::vertex)).collect();
    let mut labels: Vec<usize> = (0..graph.vertices().len()).collect();
    for (a, b) in links.iter().filter_map(|[a, b]| a.zip(*b)) {
        let (kept, dropped) = (labels[a].min(labels[b]), labels[a].max(labels[b]));
        labels.iter_mut().filter(|label| **label == dropped).for_each(|label| *label = kept);
    }
    let firsts: Vec<usize> = (0..labels.len()).filter(|&i| labels[i] == i).collect();
    for (vertex, label) in graph.vertices().iter().zip(&labels) {
        assert_eq!(Ok(vertex.component()), firsts.binary_search(label), "the component of {vertex:?}");
    }
    let bare = links.iter().filter(|link| **link == [None, None]).count();
    assert_eq!(graph.component_count(), firsts.len() + bare, "components");
}

fn check_points_differ(graph: &Topology) {
    let points: Vec<&Point> = graph.vertices().iter().map(Vertex::point).collect();
    for (index, a) in points.iter().enumerate() {
        for b in &points[..index] {
            let are_apart = a.enclosures().zip(b.enclosures()).any(|(x, y)| x.hi < y.lo || y.hi < x.lo);
            let differs = |axis| order(&a.coordinate(axis), &b.coordinate(axis)).is_ne();
            assert!(are_apart || (0..a.dimension()).any(differs), "{a:?} is a vertex twice");
        }
    }
}

fn check_position(vertex: &Vertex, graph: &Topology, scope: Scope) {
    let (point, mut is_on_box) = (vertex.point(), false);
    for (axis, (double, enclosure)) in point.doubles().zip(point.enclosures()).enumerate() {
        assert!(enclosure.contains(double), "{double} is outside {enclosure:?}");
        let (x, [lo, hi]) = (point.coordinate(axis), &graph.characteristic_box()[axis]);
        assert!(order(lo, &x).is_lt() && order(&x, hi).is_lt(), "{point:?} is not in the characteristic box");
        if let Scope::Within(sides) = scope {
            let [lo, hi] = sides[axis].clone().map(Real::from);
            assert!(order(&lo, &x).is_le() && order(&x, &hi).is_le(), "{point:?} is outside the box");
            is_on_box |= sides[axis].iter().any(|side| equals(&x, side));
        }
    }
    assert_eq!(vertex.kinds().contains(Kinds::BOUNDARY), is_on_box, "the box at {vertex:?}");
}

fn check_kinds(vertex: &Vertex) {
    let (kinds, degree) = (vertex.kinds(), vertex.degree());
    assert_ne!(kinds, Kinds::NONE, "{vertex:?}");
    assert_eq!(kinds.contains(Kinds::CROSSING), degree > 2, "{vertex:?}");
    assert_eq!(kinds.contains(Kinds::ISOLATED), degree == 0, "{vertex:?}");
    assert_eq!(vertex.contact().is_some(), degree > 2, "{vertex:?}");
    assert!(
        !kinds.contains(Kinds::EXTREME) || !kinds.intersects(Kinds::CROSSING | Kinds::CUSP),
        "{vertex:?}"
    );
    assert!(!kinds.contains(Kinds::AUXILIARY) || (kinds == Kinds::AUXILIARY && degree == 2), "{vertex:?}");
    assert!(degree != 1 || kinds.intersects(Kinds::END | Kinds::JOINT | Kinds::BOUNDARY), "{vertex:?}");
    assert!(2 * vertex.multiplicity() >= degree.max(1), "{vertex:?}");
    assert!(!kinds.contains(Kinds::CUSP) || kinds.contains(Kinds::BOUNDARY) || vertex.multiplicity() > 1);
}

pub fn approximate(value: &Real) -> Rational {
    number(&value.to_decimal(60, &CONTEXT).unwrap())
}

fn has_root(member: &Curve) -> bool {
    member.evaluate(&Rational::new(), &CONTEXT).is_err_and(|error| error.code() == ErrorCode::Unsupported)
}

pub fn point_at(member: &Curve, t: &Rational, sheet: i8) -> acnode::Result<Vec<Real>> {
    if !has_root(member) {
        return Ok(member.evaluate(t, &CONTEXT)?.into_iter().map(Real::from).collect());
    }
    let point = member.point_on_sheet(t, sheet, &CONTEXT)?;
    Ok((0..point.dimension()).map(|axis| point.coordinate(axis)).collect())
}

/// Points of a square-root curve beside a parameter, on every sheet that may lead there.
fn points_beside(member: &Curve, parameter: &Parameter) -> Vec<Vec<f64>> {
    let around = match parameter.value().real().map(approximate) {
        Some(t) => vec![t.clone() - number("1e-40"), t.clone() + number("1e-40"), t],
        None => ["1e40", "-1e40"].map(number).into(),
    };
    let sheets = [1, -1, 0].into_iter().filter(|&sheet| [0, sheet].contains(&parameter.sheet()));
    let points = sheets.flat_map(|sheet| around.iter().flat_map(move |t| point_at(member, t, sheet)));
    points.map(|point| point.iter().map(Real::to_f64).collect()).collect()
}

/// Points of the curve around a parameter. Their spread bounds the error of rounding it.
fn points_around(member: &Curve, value: &Value) -> Vec<Vec<Rational>> {
    let parameters = match value {
        Value::Real(t) => {
            let t = approximate(t);
            let step = if t == 0 { number("1e-400") } else { t.clone().abs() * number("1e-50") };
            vec![t.clone() - &step, t.clone() + &step, t]
        }
        Value::Infinity => ["1e400", "1e800", "-1e400", "-1e800"].map(number).into(),
        Value::Complex(_) => unreachable!(),
    };
    let exact = || value.real().map(|t| t.isolate(&CONTEXT).unwrap().real[0].clone());
    let mut points: Vec<_> = parameters.iter().filter_map(|t| super::point_at(member, t)).collect();
    if points.len() < 2 {
        points.extend(exact().and_then(|t| super::point_at(member, &t)));
    }
    points
}

fn check_parameters(vertex: &Vertex, curve: &Curve, graph: &Topology) {
    let given = vertex.parameters().map(|parameter| (parameter, &curve.members()[parameter.member()]));
    let proper = vertex.proper_parameters().filter_map(|parameter| {
        let found = graph.proper_curves().iter().find(|(member, _)| *member == parameter.member());
        found.map(|(_, proper)| (parameter, proper.curve()))
    });
    assert!(!vertex.members().is_empty(), "{vertex:?} has no parameter");
    let size = vertex.point().doubles().fold(1.0, |size, x| x.abs().max(size));
    for (parameter, member) in given.chain(proper).filter(|(p, _)| !matches!(p.value(), Value::Complex(_))) {
        if has_root(member) {
            let own: Vec<f64> = vertex.point().doubles().collect();
            let is_reached = points_beside(member, parameter).iter().any(|point| are_near(point, &own));
            // Where the root is not real, or real at a single parameter, nothing leads there.
            assert!(is_reached || parameter.sheet() == 0, "{parameter:?} misses {vertex:?}");
            continue;
        }
        let points = points_around(member, parameter.value());
        assert!(!points.is_empty(), "{parameter:?} is outside the domain");
        for (axis, (double, enclosure)) in
            vertex.point().doubles().zip(vertex.point().enclosures()).enumerate()
        {
            let values = || points.iter().map(|point| point[axis].clone());
            let (least, most) = (values().min().unwrap(), values().max().unwrap());
            let spread = (most.clone() - &least) * 4u8;
            let (lo, hi) = (least - &spread, most + spread);
            let meets = |from: f64, to: f64| lo <= to && hi >= from;
            assert!(meets(enclosure.lo, enclosure.hi), "{parameter:?} misses the enclosure of {vertex:?}");
            let is_close = size.is_infinite() || meets(double - 1e-12 * size, double + 1e-12 * size);
            assert!(is_close, "{parameter:?} misses the doubles of {vertex:?}");
        }
    }
}

fn check_range_ends(edge: &Edge, graph: &Topology) {
    assert!(!edge.members().is_empty(), "{edge:?} has no range");
    assert!(edge.ranges().is_sorted_by_key(Trace::member), "the ranges of {edge:?} are not by member");
    let traces = edge.ranges().map(|range| (range, false)).chain(edge.proper_ranges().map(|r| (r, true)));
    for (range, is_proper) in traces {
        assert!(order_ends(range.from(), range.to()).is_ne(), "{range:?} is empty");
        for (end, at) in ends(edge).into_iter().zip([range.from(), range.to()]) {
            let parameters: Vec<_> = match (end, is_proper) {
                (End::Vertex(index), false) => graph.vertices()[*index].parameters().collect(),
                (End::Vertex(index), true) => graph.vertices()[*index].proper_parameters().collect(),
                (End::Unbounded(escape), false) => graph.poles()[escape.pole()].parameters().collect(),
                (End::Unbounded(escape), true) => graph.poles()[escape.pole()].proper_parameters().collect(),
            };
            let is_listed = parameters.iter().filter(|p| p.member() == range.member()).any(|p| {
                match (p.value(), at.finite()) {
                    (Value::Real(a), Some(b)) => order(a, b).is_eq(),
                    (value, at) => matches!(value, Value::Infinity) && at.is_none(),
                }
            });
            assert!(is_listed, "{range:?} does not end at one of {parameters:?}");
        }
    }
    for escape in ends(edge).into_iter().flat_map(End::escape) {
        let length: f64 = escape.direction().iter().map(|x| x * x).sum();
        assert!((length - 1.0).abs() < 1e-12, "{escape:?} has no unit direction");
    }
}

/// Samples the range, and finds every coordinate monotone from one vertex to the other.
fn check_monotone(range: &Trace, edge: &Edge, curve: &Curve, graph: &Topology) {
    let [from, to] = [range.from(), range.to()].map(|end| end.finite().map(approximate));
    let reach = |end: &Extended| if end.to_f64() > 0.0 { 64 } else { -64 };
    let from = from.unwrap_or_else(|| to.clone().unwrap_or_default() + reach(range.from()));
    let length = to.unwrap_or_else(|| from.clone() + reach(range.to())) - &from;
    if length.clone().abs() <= from.clone().abs() * number("1e-50") {
        return;
    }
    let member = &curve.members()[range.member()];
    let sample =
        |share: i32| point_at(member, &(length.clone() * share / 64u8 + &from), range.sheet()).unwrap();
    let samples = [1, 16, 32, 48, 63].map(sample);
    for axis in 0..graph.dimension() {
        let at = |end: &End| end.vertex().map(|index| graph.vertices()[index].point().coordinate(axis));
        let inner = samples.iter().map(|point| point[axis].clone());
        let values: Vec<Real> = at(edge.from()).into_iter().chain(inner).chain(at(edge.to())).collect();
        let steps: Vec<Ordering> = values.windows(2).map(|pair| order(&pair[0], &pair[1])).collect();
        assert!(steps.iter().all(|&step| step == steps[0]), "axis {axis} turns back on {range:?}");
        for (end, outward) in [(edge.from(), steps[0]), (edge.to(), steps[0].reverse())] {
            let heading = end.escape().map_or(0.0, |escape| escape.direction()[axis]);
            assert!(heading == 0.0 || heading.total_cmp(&0.0) == outward, "{end:?} heads the wrong way");
        }
    }
}

/// The intervals of a member's domain, read from its curve file.
fn domain(member: &Curve) -> Vec<[Extended; 2]> {
    let file: Json = serde_json::from_str(&member.to_json(&CONTEXT).unwrap()).unwrap();
    let end = |value: &Json| match value.as_str() {
        Some("-inf") => Extended::NegativeInfinity,
        Some("inf") => Extended::PositiveInfinity,
        Some(text) => number(text).into(),
        None => Rational::from_f64(value.as_f64().unwrap()).unwrap().into(),
    };
    let whole = match file["knots"].as_array() {
        Some(knots) => {
            let skipped =
                if file["periodic"] == true { 0 } else { file["degree"].as_u64().unwrap() as usize };
            [end(&knots[skipped]), end(&knots[knots.len() - 1 - skipped])]
        }
        None if file["type"] == "bezier" => [0, 1].map(|t| Rational::from(t).into()),
        None if ["arc", "polyline", "path"].iter().any(|kind| file["type"] == *kind) => {
            let takes = |t: &i32| member.with_domain(&[DomainInterval::new(0, *t)], &CONTEXT).is_ok();
            [0, (1..).take_while(takes).count()].map(|t| Rational::from(t).into())
        }
        None => [Extended::NegativeInfinity, Extended::PositiveInfinity],
    };
    let interval = |ends: &Json| {
        [0, 1].map(|side| {
            Some(end(&ends[side])).filter(|t| t.finite().is_some()).unwrap_or(whole[side].clone())
        })
    };
    file["domain"].as_array().map_or(vec![whole.clone()], |list| list.iter().map(interval).collect())
}

/// The ranges and the rests of a member cover its domain, each parameter once.
fn check_tiling(index: usize, member: &Curve, graph: &Topology) {
    let traces =
        graph.edges().iter().flat_map(Edge::ranges).chain(graph.vertices().iter().flat_map(Vertex::rests));
    let sorted = |trace: &Trace| {
        let mut ends = [trace.from().clone(), trace.to().clone()];
        ends.sort_by(order_ends);
        ends
    };
    let is_long = |[from, to]: &[Extended; 2]| order_ends(from, to).is_lt();
    let mut tiles: Vec<_> =
        traces.filter(|trace| trace.member() == index).map(sorted).filter(is_long).collect();
    tiles.sort_by(|a, b| order_ends(&a[0], &b[0]));
    let mut tiles = tiles.into_iter();
    for [mut reached, end] in domain(member) {
        while order_ends(&reached, &end).is_lt() {
            let [from, to] = tiles.next().unwrap_or_else(|| panic!("member {index} stops at {reached:?}"));
            assert!(order_ends(&from, &reached).is_eq(), "member {index} jumps from {reached:?} to {from:?}");
            reached = to;
        }
        assert!(order_ends(&reached, &end).is_eq(), "member {index} runs past {end:?}");
    }
    assert!(tiles.next().is_none(), "member {index} has a range outside its domain");
}
