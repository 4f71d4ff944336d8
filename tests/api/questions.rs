//! The direct questions and the box give parts of the full topology.

use acnode::{Curve, Edge, Kinds, Rational, Real, Topology, Vertex};

use crate::support::model::Model;
use crate::support::outline::{are_near, assert_same_marks, marks};
use crate::support::random::{for_cases, for_most_cases, note, skip};
use crate::support::*;

fn doubles(vertex: &Vertex) -> Vec<f64> {
    vertex.point().doubles().collect()
}

/// A measure of the parameter ranges that stays finite, and adds up when ranges are split.
fn extent<'a>(edges: impl Iterator<Item = &'a Edge>) -> f64 {
    edges.flat_map(Edge::ranges).map(|r| (r.from().to_f64().atan() - r.to().to_f64().atan()).abs()).sum()
}

/// `part` has the edges that `is_wanted` accepts, and of the vertices that `is_met` accepts at
/// least those that are not inside such an edge.
fn assert_is_part(
    part: &Topology,
    full: &Topology,
    is_met: impl Fn(&Vertex) -> bool,
    is_wanted: impl Fn(&Edge) -> bool,
) {
    let wanted = || full.edges().iter().filter(|edge| is_wanted(edge));
    assert!((extent(part.edges().iter()) - extent(wanted())).abs() < 1e-9, "the overlaps differ");
    let mut allowed = Vec::new();
    for (index, vertex) in full.vertices().iter().enumerate() {
        let ends =
            wanted().flat_map(|e| [e.from(), e.to()]).filter(|end| end.vertex() == Some(index)).count();
        if ends > 0 || is_met(vertex) {
            allowed.push(doubles(vertex));
            let is_found = part.vertices().iter().any(|found| are_near(&doubles(found), &doubles(vertex)));
            assert!(is_found || ends == 2, "{vertex:?} is missed");
        }
    }
    for vertex in part.vertices() {
        assert!(allowed.iter().any(|point| are_near(point, &doubles(vertex))), "{vertex:?} is spurious");
    }
}

#[test]
fn self_intersections_are_the_crossings_and_overlaps_of_the_topology() {
    for_cases(150, |random| {
        let dimension = generate::dimension(random);
        let curve = generate::model(random, dimension).curve();
        let (full, found) = (topology(&curve), self_intersections(&curve));
        assert_is_part(&found, &full, |vertex| vertex.degree() > 2, Edge::is_overlap);
        let [expected, crossings] = [&full, &found].map(|graph| marks(graph, &[], |v| v.degree() > 2));
        assert_same_marks(expected, crossings);
    });
}

#[test]
fn intersections_are_what_two_curves_share_in_the_topology() {
    for_cases(100, |random| {
        let dimension = generate::dimension(random);
        let members = generate::members(random, dimension);
        let (first, rest) = (members[0].curve(), Model::Set(members[1..].to_vec()).curve());
        let full = topology(&Curve::set([first.clone(), rest.clone()]).unwrap());
        let is_shared = |members: Vec<usize>| members.len() > 1 && members[0] == 0;
        let (found, swapped) = (intersections(&first, &rest), intersections(&rest, &first));
        assert_is_part(&found, &full, |v| is_shared(v.members()), |edge| is_shared(edge.members()));
        let junctions = |graph: &Topology| marks(graph, &[], |vertex| vertex.degree() != 2);
        assert_same_marks(junctions(&found), junctions(&swapped));
        tiers::assert_one_intersection(&first, &rest);
    });
}

#[test]
fn a_box_keeps_what_is_inside_it() {
    for_most_cases(100, &[("no sample in the domain", 5)], |random| {
        let dimension = generate::dimension(random);
        let curve = generate::model(random, dimension).curve();
        let mut side = || {
            let from = random.integer(-5, 1);
            [from, from + random.integer(0, 7)].map(|halves| Rational::from((halves, 2)))
        };
        let sides: Vec<[Rational; 2]> = (0..dimension).map(|_| side()).collect();
        note(&format!("{sides:?}"));
        let (full, part) = (topology(&curve), clipped(&curve, &sides));
        let is_inside = |vertex: &Vertex| {
            let order = |axis, end: &Rational| {
                vertex.point().coordinate(axis).compare(&Real::from(end.clone()), &CONTEXT).unwrap()
            };
            let inside = (0..).zip(&sides).all(|(i, [lo, hi])| order(i, lo).is_gt() && order(i, hi).is_lt());
            inside && vertex.kinds() != Kinds::AUXILIARY
        };
        let compared = [Kinds::CUSP, Kinds::EXTREME, Kinds::END, Kinds::JOINT, Kinds::LIMIT];
        assert_same_marks(marks(&full, &compared, is_inside), marks(&part, &compared, is_inside));

        let mut has_sample = false;
        for (index, member) in curve.members().iter().enumerate() {
            for t in (-48..48).map(|k| Rational::from((2 * k + 1, 16))) {
                let Some(point) = point_at(member, &t) else { continue };
                has_sample = true;
                let rests = part.vertices().iter().flat_map(Vertex::rests);
                let ranges = part.edges().iter().flat_map(Edge::ranges).chain(rests);
                let ends =
                    ranges.filter(|r| r.member() == index).map(|r| [r.from().to_f64(), r.to().to_f64()]);
                let is_covered = ends.into_iter().any(|[a, b]| a.min(b) - 1e-9 <= t && t <= a.max(b) + 1e-9);
                if point.iter().zip(&sides).all(|(x, [lo, hi])| lo < x && x < hi) {
                    assert!(is_covered, "t = {t} of member {index} is in the box, and on no edge");
                } else if point.iter().zip(&sides).any(|(x, [lo, hi])| x < lo || hi < x) {
                    assert!(!is_covered, "t = {t} of member {index} is outside the box, and on an edge");
                }
            }
        }
        if !has_sample {
            skip("no sample in the domain");
        }
    });
}
