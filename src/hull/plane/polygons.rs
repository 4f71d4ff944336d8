//! An inner and an outer polygon in doubles, by the sandwich method of Rote, "The convergence rate
//! of the sandwich algorithm for approximating convex functions".
//!
//! Contacts span the inner polygon, and their supporting lines the outer one.

use rug::Rational;

use super::boundary::Facet;
use super::contact::PlaneContact;
use super::locate::locate;
use crate::algebra::Real;
use crate::algebra::number::orientation::{enclose_area, turn};
use crate::arith::Interval;
use crate::context::Work;
use crate::error::{Error, Result, error};
use crate::hull::charts::quadrant::turned;
use crate::hull::result::{Location, Polygons};

type Double = [f64; 2];

/// Bytes that a vertex takes on the way.
const BYTES_PER_VERTEX: f64 = 200.0;

/// A supporting line and its contact, in the coordinates of their quadrant.
#[derive(Clone, Copy)]
struct SupportingLine {
    u: f64,
    /// The index of the facet that it touches.
    facet: usize,
    contact: Double,
    bounds: [Interval; 2],
}

/// A vertex of the outer polygon, and the two contacts beside it.
struct Cap {
    apex: Double,
    base: [EnclosedPoint; 2],
}

/// A point of the hull: doubles near it, and its enclosure.
type EnclosedPoint = (Double, [Interval; 2]);

fn too_fine(tolerance: f64) -> Error {
    error!(Precision, "no polygons in doubles could be proved within {tolerance:e} of this hull")
}

pub(crate) fn polygons(facets: &[Facet], tolerance: f64, work: &Work) -> Result<Polygons> {
    let mut caps = Vec::new();
    for quadrant in facets.chunk_by(|a, b| a.quadrant() == b.quadrant()) {
        add_caps(quadrant, tolerance, &mut caps, work)?;
    }
    let mut contacts: Vec<EnclosedPoint> = caps.iter().flat_map(|cap| cap.base).collect();
    contacts.dedup();
    let count = contacts.len();
    let centre = [0, 1].map(|axis| contacts.iter().map(|(point, _)| point[axis] / count as f64).sum());
    let inner = work.map(count, 500.0 * count as f64, |i| {
        let triangle = [0, 1, 2].map(|third| contacts[(i + third * count / 3) % count]);
        let filtered = work.uses_filters().then(|| pulled_into_triangle(triangle, tolerance)).flatten();
        filtered.map_or_else(|| pulled_inside(facets, contacts[i].0, centre, tolerance, work), Ok)
    })?;
    // The distance to a convex set is convex, so the outer polygon is furthest from it at a vertex.
    let mut index = 0;
    for cap in &caps {
        let base = cap.base.map(|contact| {
            index += usize::from(contacts[index] != contact);
            inner[index]
        });
        if distance_bound(cap.apex, base) > tolerance {
            return Err(too_fine(tolerance));
        }
    }
    Ok(Polygons {
        inner: convex_hull(inner, work)?,
        outer: convex_hull(caps.iter().map(|cap| cap.apex).collect(), work)?,
    })
}

fn tangent(facets: &[Facet], u: f64, work: &Work) -> Result<SupportingLine> {
    let normal = Real::from_double(u);
    let mut index = facets.partition_point(|facet| facet.edge.normals[1].enclosure().hi < u);
    while facets[index].edge.normals[1].order(&normal, work)?.is_lt() {
        index += 1;
    }
    while facets[index].edge.normals[0].order(&normal, work)?.is_gt() {
        index -= 1;
    }
    let point = PlaneContact::new(&facets[index].edge.candidate, &normal, work)?.point;
    let (doubles, bounds): (Vec<f64>, Vec<Interval>) =
        (point.doubles().collect(), point.enclosures().collect());
    let quadrant = facets[0].quadrant();
    Ok(SupportingLine {
        u,
        facet: index,
        contact: turned(quadrant, [doubles[0], doubles[1]]),
        bounds: turned(quadrant, [bounds[0], bounds[1]]),
    })
}

/// Where two supporting lines meet, rounded away from the hull.
fn apex(a: &SupportingLine, b: &SupportingLine) -> Double {
    let ([x, y], [other_x, other_y]) = (a.bounds, b.bounds);
    if a.bounds == b.bounds {
        return [x.hi, y.hi];
    }
    let ([u, v], one) = ([a.u, b.u].map(Interval::point), Interval::point(1.0));
    let along = ((one - v) * (other_x - x) + v * (other_y - y)) / (v - u);
    // The corner of the two contacts' box reaches at least as far, and is exact more often.
    [(x - u * along).hi.min(x.hi.max(other_x.hi)), (y + (one - u) * along).hi.min(y.hi.max(other_y.hi))]
}

fn add_caps(facets: &[Facet], tolerance: f64, caps: &mut Vec<Cap>, work: &Work) -> Result<()> {
    let back = |point: Double| turned(4 - facets[0].quadrant(), point).map(|x| x + 0.0);
    let cap = |ends: [&SupportingLine; 2]| Cap {
        apex: back(apex(ends[0], ends[1])),
        base: ends.map(|end| (back(end.contact), turned(4 - facets[0].quadrant(), end.bounds))),
    };
    let mut pending = vec![[tangent(facets, 0.0, work)?, tangent(facets, 1.0, work)?]];
    while let Some([a, b]) = pending.pop() {
        work.afford(caps.len() as f64 * BYTES_PER_VERTEX, "storing the polygons")
            .and_then(|()| work.check())?;
        // A straight side between two corners needs no vertex of its own.
        if b.facet == a.facet + 1 && !facets[a.facet].is_curved() && !facets[b.facet].is_curved() {
            caps.extend([cap([&a, &a]), cap([&b, &b])]);
            continue;
        }
        if distance_bound(apex(&a, &b), [a.contact, b.contact]) <= 0.75 * tolerance {
            caps.push(cap([&a, &b]));
            continue;
        }
        // The normal of the chord finds a straight side at once. It is nudged off the side's own
        // normal, which is costly to compare with.
        let [dx, dy] = [b.contact[0] - a.contact[0], b.contact[1] - a.contact[1]];
        let (chord, room) = (-dx / (dy - dx), b.u - a.u);
        let nudge = (room / 16.0).min(tolerance / (16.0 * dx.hypot(dy)));
        let u = (if chord - a.u > b.u - chord { chord - nudge } else { chord + nudge })
            .clamp(a.u + nudge, b.u - nudge);
        let blur = a.bounds.iter().chain(&b.bounds).map(|x| x.hi - x.lo).fold(0.0, f64::max);
        if !(a.u < u && u < b.u && blur < tolerance / 4.0) {
            return Err(too_fine(tolerance));
        }
        let middle = tangent(facets, u, work)?;
        pending.extend([[middle, b], [a, middle]]);
    }
    Ok(())
}

/// An upper bound on the distance from a point to a segment.
fn distance_bound(point: Double, [from, to]: [Double; 2]) -> f64 {
    let (step, offset) = ([0, 1].map(|i| to[i] - from[i]), [0, 1].map(|i| point[i] - from[i]));
    let length = step[0].hypot(step[1]);
    let share = (offset[0] * (step[0] / length) + offset[1] * (step[1] / length)) / length;
    let share = Interval::point(if share > 0.0 { share.min(1.0) } else { 0.0 });
    let miss = |i: usize| {
        let [point, from, to] = [point[i], from[i], to[i]].map(Interval::point);
        (point - from - share * (to - from)).magnitude()
    };
    miss(0).hypot(miss(1)) * (1.0 + 1e-14)
}

/// A point near the first of three points of the hull, if intervals prove it to lie between them.
fn pulled_into_triangle(
    [(contact, a), (second, b), (third, c)]: [EnclosedPoint; 3],
    tolerance: f64,
) -> Option<Double> {
    if a == contact.map(Interval::point) {
        return Some(contact);
    }
    let step = [0, 1].map(|axis| second[axis].midpoint(third[axis]) - contact[axis]);
    let blur = a.iter().map(|x| x.hi - x.lo).fold(0.0, f64::max);
    let pulls = [16.0 * blur, 4096.0 * blur].map(|pull| pull.min(tolerance / 8.0));
    let pulled = |pull: f64| [0, 1].map(|axis| contact[axis] + pull * (step[axis] / step[0].hypot(step[1])));
    pulls.map(pulled).into_iter().find(|point| {
        [[a, b], [b, c], [c, a]]
            .iter()
            .all(|&[from, to]| enclose_area([from, to, point.map(Interval::point)]).lo > 0.0)
    })
}

/// A point near `contact` that is proved to be in the hull.
fn pulled_inside(
    facets: &[Facet],
    contact: Double,
    centre: Double,
    tolerance: f64,
    work: &Work,
) -> Result<Double> {
    let distance = (centre[0] - contact[0]).hypot(centre[1] - contact[1]);
    for pull in [0.0, tolerance / 1024.0, tolerance / 8.0] {
        let share = if pull == 0.0 { 0.0 } else { (pull / distance).min(1.0) };
        let point = [0, 1].map(|axis| contact[axis] + share * (centre[axis] - contact[axis]));
        if let [Some(x), Some(y)] = point.map(Rational::from_f64)
            && locate(facets, &[x, y], work)? != Location::Outside
        {
            return Ok(point);
        }
    }
    Err(too_fine(tolerance))
}

/// Andrew's monotone chain with exact orientations; counter-clockwise, without collinear points.
fn convex_hull(mut points: Vec<Double>, work: &Work) -> Result<Vec<Double>> {
    points.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    points.dedup();
    if points.len() < 3 {
        return Ok(points);
    }
    let turns_left = |corner: [Double; 3]| {
        let [a, b, c] = corner.map(|point| point.map(Real::from_double));
        turn(&a, &b, &c).is_gt()
    };
    let mut ring = Vec::new();
    for _ in 0..2 {
        let mut chain: Vec<Double> = Vec::new();
        for &point in &points {
            work.check()?;
            while chain.last_chunk().is_some_and(|&[a, b]| !turns_left([a, b, point])) {
                chain.pop();
            }
            chain.push(point);
        }
        ring.extend(&chain[..chain.len() - 1]);
        points.reverse();
    }
    Ok(ring)
}
