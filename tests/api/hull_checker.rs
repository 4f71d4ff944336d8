//! Judges a hull by exact samples of the curve's model and by plain polygons.

use acnode::{BoundaryPiece, Extended, Hull, Interval, Location, Polygons, Rational, SegmentType, Value};

use crate::support::model::{Formula, Model, Spline, Vector};
use crate::support::{CONTEXT, number};

pub fn exact(point: impl IntoIterator<Item = f64>) -> Vector {
    point.into_iter().map(|x| Rational::from_f64(x).unwrap()).collect()
}

pub fn doubles(point: &[Rational]) -> Vec<f64> {
    point.iter().map(Rational::to_f64).collect()
}

pub fn members(model: &Model) -> &[Model] {
    match model {
        Model::Set(members) => members,
        single => std::slice::from_ref(single),
    }
}

fn intervals(domain: &Option<Vec<[String; 2]>>, whole: [Rational; 2]) -> Vec<[Rational; 2]> {
    let end = |text: &String| match text.as_str() {
        "-inf" => whole[0].clone(),
        "inf" => whole[1].clone(),
        _ => number(text),
    };
    domain
        .as_ref()
        .map_or(vec![whole.clone()], |all| all.iter().map(|ends| ends.each_ref().map(end)).collect())
}

fn spline_samples(spline: &Spline) -> Vec<Vector> {
    let (open, mut found) = (spline.unrolled(), Vec::new());
    let all = intervals(&spline.domain, spline.range());
    // A lone parameter merges into an interval that ends there, even if the curve jumps.
    let merges = |[from, to]: &[Rational; 2]| from == to && all.iter().any(|[a, b]| a < b && b == to);
    for [from, to] in all.iter().filter(|ends| !merges(ends)).cloned() {
        let mut cuts = vec![from.clone()];
        cuts.extend(open.knots.iter().filter(|&knot| from < *knot && *knot < to).cloned());
        cuts.push(to.clone());
        for pair in cuts.windows(2) {
            // The curve may jump at the end of a span, so the last sample stays just before it.
            let shares = (0..6).map(|i| Rational::from((i, 6))).chain([1 - number("1e-15")]);
            found.extend(shares.map(|share| open.at(&((pair[1].clone() - &pair[0]) * share + &pair[0]))));
        }
    }
    found
}

fn formula_samples(formula: &Formula) -> Vec<Vector> {
    let domain = intervals(&formula.domain, ["-1e15", "1e15"].map(number));
    let near = (-16..=16).map(|i| Rational::from((i, 8)));
    let far = (1..8).flat_map(|i| [(16, i), (-16, i)]).map(Rational::from);
    near.chain(far)
        .chain(domain.iter().flatten().cloned())
        .filter(|t| domain.iter().any(|[from, to]| from <= t && t <= to))
        .filter_map(|t| formula.at(&t))
        .collect()
}

/// Points that are exactly on the curve.
pub fn samples(model: &Model) -> Vec<Vector> {
    match model {
        Model::Formula(formula) => formula_samples(formula),
        Model::Spline(spline) => spline_samples(spline),
        Model::Set(members) => members.iter().flat_map(samples).collect(),
    }
}

/// The points of a member just beside a parameter.
fn beside(member: &Model, t: f64) -> Vec<Vec<f64>> {
    let centre = if t.is_finite() { exact([t]).remove(0) } else { number("1e30") };
    let at = |step: &str| {
        let t = number(step) + &centre;
        match member {
            Model::Formula(formula) => formula.at(&t),
            Model::Spline(spline) => {
                Some(spline.range()).filter(|[a, b]| *a <= t && t <= *b).map(|_| spline.at(&t))
            }
            Model::Set(_) => unreachable!(),
        }
    };
    ["-1e-13", "1e-13"].into_iter().filter_map(at).map(|point| doubles(&point)).collect()
}

fn distance(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).fold(0.0, |all: f64, (a, b)| all.hypot(a - b))
}

pub fn is_near(a: &[f64], b: &[f64]) -> bool {
    distance(a, b) <= 1e-8 * a.iter().fold(1.0, |size: f64, x| size.max(x.abs()))
}

#[track_caller]
pub fn assert_reaches(member: &Model, t: f64, point: &acnode::Point) {
    let point: Vec<f64> = point.doubles().collect();
    assert!(beside(member, t).iter().any(|own| is_near(own, &point)), "{point:?} is not at t = {t}");
}

/// Positive if the path turns left.
pub fn turn(a: &[Rational], b: &[Rational], c: &[Rational]) -> Rational {
    let step = |to: &[Rational], axis: usize| Rational::from(&to[axis] - &a[axis]);
    step(b, 0) * step(c, 1) - step(b, 1) * step(c, 0)
}

pub fn sides<T>(ring: &[T]) -> impl Iterator<Item = (&T, &T)> {
    ring.iter().zip(ring.iter().cycle().skip(1))
}

pub fn area(ring: &[Vector]) -> Rational {
    sides(ring).map(|(a, b)| turn(&ring[0], a, b)).sum::<Rational>() / 2
}

pub fn perimeter(ring: &[Vector]) -> f64 {
    sides(ring).map(|(a, b)| distance(&doubles(a), &doubles(b))).sum()
}

/// Gift wrapping, counter-clockwise from the least point.
pub fn wrapped(points: &[Vector]) -> Vec<Vector> {
    let mut ring = vec![points.iter().min().unwrap()];
    loop {
        let last = ring[ring.len() - 1];
        let reach = |point: &Vector| {
            point.iter().zip(last).map(|(a, b)| Rational::from(a - b).abs()).sum::<Rational>()
        };
        let next = points.iter().fold(last, |best, point| match turn(last, best, point).cmp0() {
            std::cmp::Ordering::Less => point,
            std::cmp::Ordering::Equal if reach(point) > reach(best) => point,
            _ => best,
        });
        if next == ring[0] {
            return ring.into_iter().cloned().collect();
        }
        ring.push(next);
    }
}

/// The ends and the type of each segment.
pub fn segments(hull: &Hull) -> Vec<([Vec<f64>; 2], SegmentType)> {
    let segment =
        |((from, to), piece): ((&acnode::HullPoint, &acnode::HullPoint), &BoundaryPiece)| match piece {
            BoundaryPiece::Segment(kind) => {
                Some(([from, to].map(|end| end.point.doubles().collect()), *kind))
            }
            BoundaryPiece::Arc { .. } => None,
        };
    sides(hull.points()).zip(hull.boundary()).filter_map(segment).collect()
}

pub fn overlap(a: Interval, b: Interval) -> bool {
    a.lo <= b.hi && b.lo <= a.hi
}

/// The boundary as a polygon of points that the model gives.
fn traced(model: &Model, hull: &Hull) -> Vec<Vector> {
    let mut ring = Vec::new();
    for ((from, to), piece) in sides(hull.points()).zip(hull.boundary()) {
        ring.push(exact(from.point.doubles()));
        let BoundaryPiece::Arc { member, range } = piece else { continue };
        let (member, ends) = (&members(model)[*member], range.each_ref().map(Extended::to_f64));
        assert_reaches(member, ends[0], &from.point);
        assert_reaches(member, ends[1], &to.point);
        let [start, end] = ends.map(f64::atan);
        let inner = (1..12).map(|i| (start + (end - start) * f64::from(i) / 12.0).tan());
        ring.extend(inner.filter_map(|t| beside(member, t).pop()).map(exact));
    }
    ring
}

fn distance_to_ring(point: [f64; 2], ring: &[[f64; 2]]) -> f64 {
    let to_side = |(a, b): (&[f64; 2], &[f64; 2])| {
        let step = [b[0] - a[0], b[1] - a[1]];
        let share = ((point[0] - a[0]) * step[0] + (point[1] - a[1]) * step[1]) / distance(a, b).powi(2);
        let share = if share > 0.0 { share.min(1.0) } else { 0.0 };
        distance(&point, &[a[0] + share * step[0], a[1] + share * step[1]])
    };
    sides(ring).map(to_side).fold(f64::INFINITY, f64::min)
}

pub fn check_polygons(hull: &Hull, polygons: &Polygons, tolerance: f64, samples: &[Vector]) {
    let [inner, outer] =
        [&polygons.inner, &polygons.outer].map(|ring| ring.iter().map(|&p| exact(p)).collect::<Vec<_>>());
    for ring in [&inner, &outer].into_iter().filter(|ring| ring.len() > 2) {
        assert!((0..ring.len()).all(|i| turn(
            &ring[i],
            &ring[(i + 1) % ring.len()],
            &ring[(i + 2) % ring.len()]
        ) > 0));
    }
    for point in samples.iter().chain(&inner) {
        assert!(
            sides(&outer).all(|(a, b)| turn(a, b, point) >= 0),
            "{:?} is beyond the outer polygon",
            doubles(point)
        );
    }
    for point in &inner {
        assert_ne!(hull.locate(point, &CONTEXT).unwrap(), Location::Outside, "inner {:?}", doubles(point));
    }
    for (&point, vertex) in polygons.outer.iter().zip(&outer) {
        assert_ne!(hull.locate(vertex, &CONTEXT).unwrap(), Location::Inside, "outer {point:?}");
        assert!(
            distance_to_ring(point, &polygons.inner) <= tolerance,
            "{point:?} is far from the inner polygon"
        );
    }
    let (surface, length) = (hull.area_enclosure(), hull.perimeter_enclosure());
    assert!(area(&inner) <= surface.hi && surface.lo <= area(&outer), "area {surface:?}");
    assert!(perimeter(&inner) * (1.0 - 1e-13) <= length.hi && length.lo <= perimeter(&outer) * (1.0 + 1e-13));
}

pub fn check(model: &Model, hull: &Hull) {
    let samples = samples(model);
    for sample in &samples {
        assert_ne!(hull.locate(sample, &CONTEXT).unwrap(), Location::Outside, "{:?}", doubles(sample));
    }
    for point in hull.points() {
        let t = if let Value::Real(t) = &point.parameter { t.to_f64() } else { f64::INFINITY };
        assert_reaches(&members(model)[point.member], t, &point.point);
    }
    for (value, bounds) in
        [(hull.area(), hull.area_enclosure()), (hull.perimeter(), hull.perimeter_enclosure())]
    {
        assert!(bounds.contains(value) && bounds.hi - bounds.lo <= 1e-9 * value, "{value} in {bounds:?}");
    }
    let sampled = wrapped(&samples);
    assert_eq!(hull.dimension(), (sampled.len() - 1).min(2));

    // The points of the boundary are rounded, so their lines are off by this much.
    let size =
        samples.iter().flatten().fold(1.0, |size: f64, x| size.max(x.to_f64().abs())) + hull.perimeter();
    let slack = -1e-11 * size * size;
    let ring = traced(model, hull);
    for (a, b) in sides(&ring) {
        assert!(ring.iter().step_by(3).all(|point| turn(a, b, point) >= slack), "the boundary is not convex");
    }
    assert!(area(&ring) + exact([slack]).remove(0) <= hull.area(), "the boundary winds twice");
    let segments = segments(hull);
    for (ends, _) in &segments {
        let [from, to] = ends.clone().map(exact);
        assert!(sampled.iter().all(|point| turn(&from, &to, point) >= slack), "{ends:?} does not support");
        for ([_, next], _) in segments.iter().filter(|(next, _)| hull.dimension() == 2 && next[0] == ends[1])
        {
            assert!(turn(&from, &to, &exact(next.clone())) > 1e-13, "{ends:?} goes straight on");
        }
    }
    if hull.dimension() == 2 {
        let tolerance = hull.perimeter() / 2000.0;
        check_polygons(hull, &hull.polygons(tolerance, &CONTEXT).unwrap(), tolerance, &sampled);
    }
}
