//! Polylines on a grid, against an arrangement that is computed by brute force.

use std::collections::{BTreeMap, BTreeSet};

use acnode::{Contact, Context, Rational, Topology};

use crate::support::model::{Model, Spline, Vector};
use crate::support::random::{Random, for_cases};
use crate::support::*;

type Polyline = Vec<Vector>;

fn difference(a: &Vector, b: &Vector) -> Vector {
    a.iter().zip(b).map(|(a, b)| a.clone() - b).collect()
}

fn minor(u: &Vector, v: &Vector, [i, j]: [usize; 2]) -> Rational {
    u[i].clone() * &v[j] - u[j].clone() * &v[i]
}

fn planes(dimension: usize) -> impl Iterator<Item = [usize; 2]> {
    (0..dimension).flat_map(|j| (0..j).map(move |i| [i, j]))
}

fn lies_on(point: &Vector, [a, b]: [&Vector; 2]) -> bool {
    let (along, to_point) = (difference(b, a), difference(point, a));
    a.min(b) <= point && point <= a.max(b) && planes(a.len()).all(|p| minor(&along, &to_point, p) == 0)
}

/// The common point of two segments that are not parallel.
fn crossing([a, b]: [&Vector; 2], [c, d]: [&Vector; 2]) -> Option<Vector> {
    let (u, v) = (difference(b, a), difference(d, c));
    let plane = planes(a.len()).find(|&plane| minor(&u, &v, plane) != 0)?;
    let share = minor(&difference(c, a), &v, plane) / minor(&u, &v, plane);
    let point = a.iter().zip(u).map(|(a, u)| u * &share + a).collect();
    (lies_on(&point, [a, b]) && lies_on(&point, [c, d])).then_some(point)
}

struct Arrangement {
    points: BTreeSet<Vector>,
    /// Each polyline with all the points that it passes, and without repeats.
    paths: Vec<Polyline>,
}

impl Arrangement {
    fn new(polylines: &[Polyline]) -> Self {
        let segments = || polylines.iter().flat_map(|line| line.windows(2)).map(|ends| [&ends[0], &ends[1]]);
        let crossings = segments().flat_map(|a| segments().filter_map(move |b| crossing(a, b)));
        let points: BTreeSet<Vector> = polylines.iter().flatten().cloned().chain(crossings).collect();
        let path = |line: &Polyline| {
            let mut path = vec![line[0].clone()];
            for ends in line.windows(2) {
                let mut passed: Polyline =
                    points.iter().filter(|point| lies_on(point, [&ends[0], &ends[1]])).cloned().collect();
                if ends[0] > ends[1] {
                    passed.reverse();
                }
                path.extend(passed);
            }
            path.dedup();
            path
        };
        Self { paths: polylines.iter().map(path).collect(), points }
    }

    /// How often each edge is traced.
    fn edges(&self) -> BTreeMap<BTreeSet<Vector>, usize> {
        let mut edges = BTreeMap::new();
        for ends in self.paths.iter().flat_map(|path| path.windows(2)) {
            *edges.entry(ends.iter().cloned().collect()).or_default() += 1;
        }
        edges
    }

    /// In the plane, and at a point where no path ends.
    fn contact(&self, point: &Vector) -> Option<Contact> {
        if self.paths.iter().any(|path| path[0] == *point || path.last() == Some(point)) {
            return None;
        }
        // The directions of a small grid are far apart, so their angles can be rounded.
        let angle = |other: &Vector| {
            let direction = difference(other, point);
            (direction[1].to_f64().atan2(direction[0].to_f64()) * 1e6).round() as i64
        };
        let visits = self.paths.iter().flat_map(|path| path.windows(3)).filter(|visit| visit[1] == *point);
        let passes: Vec<[i64; 2]> = visits.map(|visit| [angle(&visit[0]), angle(&visit[2])]).collect();
        let separates = |&[a, b]: &[i64; 2], &[c, d]: &[i64; 2]| {
            let side = |x: i64| (x - a).signum() * (x - b).signum();
            side(c) * side(d) < 0
        };
        let crosses = passes.iter().any(|a| passes.iter().any(|b| separates(a, b)));
        Some(if crosses { Contact::Cross } else { Contact::Touch })
    }
}

fn exact_points(graph: &Topology) -> Vec<Vector> {
    let exact = |x: acnode::Real| x.isolate(&CONTEXT).unwrap().real[0].clone();
    let axes = 0..graph.dimension();
    graph
        .vertices()
        .iter()
        .map(|v| axes.clone().map(|axis| exact(v.point().coordinate(axis))).collect())
        .collect()
}

fn assert_matches_brute_force(random: &mut Random, context: &Context) {
    let dimension = generate::dimension(random);
    let mut polyline = || {
        let count = random.count(1, 7);
        generate::grid_points(random, dimension, count)
    };
    let polylines = [polyline(), polyline(), polyline()];
    let polylines = &polylines[..random.count(1, 3)];
    let member = |line: &Polyline| Model::Spline(Spline::clamped(1.min(line.len() - 1), line.clone()));
    let graph = topology_in(&Model::Set(polylines.iter().map(member).collect()).curve(), context);
    let (expected, points) = (Arrangement::new(polylines), exact_points(&graph));

    assert_eq!(points.iter().cloned().collect::<BTreeSet<_>>(), expected.points);
    let mut edges = BTreeMap::new();
    for edge in graph.edges() {
        let ends = [edge.from(), edge.to()].map(|end| points[end.vertex().unwrap()].clone());
        assert_eq!(edge.is_overlap(), edge.ranges().count() > 1);
        assert_eq!(edges.insert(ends.into(), edge.ranges().count()), None, "an edge is there twice");
    }
    assert_eq!(edges, expected.edges());
    assert_eq!(graph.cycle_count() + points.len(), edges.len() + graph.component_count());
    for (vertex, point) in graph.vertices().iter().zip(&points) {
        let members: Vec<usize> =
            (0..polylines.len()).filter(|&i| expected.paths[i].contains(point)).collect();
        assert_eq!(vertex.members(), members, "the members at {point:?}");
        if let Some(contact) = expected.contact(point).filter(|_| dimension == 2 && vertex.degree() > 2) {
            assert_eq!(vertex.contact(), Some(contact), "the contact at {point:?}");
        }
    }
}

#[test]
fn polylines_match_a_brute_force_arrangement() {
    for_cases(200, |random| assert_matches_brute_force(random, &CONTEXT));
}

#[test]
fn polylines_match_it_without_the_filters_too() {
    for_cases(100, |random| assert_matches_brute_force(random, &UNFILTERED));
}
