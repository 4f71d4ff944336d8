//! The faces of a bounded drawing's polylines, from nothing but their points.

use std::collections::{BTreeMap, BTreeSet};

use acnode::{Drawing, HalfEdge, Rational};

use super::CONTEXT;
use super::model::Vector;
use super::segments::lines;

/// The numbers of its half-edges, from the least one on.
type Cycle = Vec<usize>;

/// By its outer boundary: the holes of each face, and its isolated vertices.
type Faces = BTreeMap<Cycle, (BTreeSet<Cycle>, BTreeSet<usize>)>;

fn area(a: &Vector, b: &Vector, c: &Vector) -> Rational {
    let step = |to: &Vector, axis: usize| Rational::from(&to[axis] - &a[axis]);
    step(b, 0) * step(c, 1) - step(b, 1) * step(c, 0)
}

fn from_least(mut cycle: Cycle) -> Cycle {
    let least = (0..cycle.len()).min_by_key(|&i| cycle[i]).unwrap_or(0);
    cycle.rotate_left(least);
    cycle
}

/// Each half-edge that has a length, with its points.
fn half_edges(drawing: &Drawing) -> BTreeMap<usize, Vec<Vector>> {
    let long = lines(drawing).into_iter().enumerate().filter(|(_, line)| line[0] != line[line.len() - 1]);
    long.flat_map(|(edge, line)| [(2 * edge + 1, line.iter().rev().cloned().collect()), (2 * edge, line)])
        .collect()
}

fn cycles(halves: &BTreeMap<usize, Vec<Vector>>) -> Vec<Cycle> {
    let mut leaving = BTreeMap::<&Vector, Vec<usize>>::new();
    halves.iter().for_each(|(&half, line)| leaving.entry(&line[0]).or_default().push(half));
    let mut next = BTreeMap::new();
    for (centre, mut around) in leaving {
        around.sort_by(|a, b| {
            let (a, b) = (&halves[a][1], &halves[b][1]);
            (a < centre).cmp(&(b < centre)).then(area(centre, b, a).cmp0())
        });
        next.extend((0..around.len()).map(|i| (around[(i + 1) % around.len()] ^ 1, around[i])));
    }
    let mut found = Vec::new();
    while let Some((first, mut half)) = next.pop_first() {
        let mut cycle = vec![first];
        while let Some(onward) = next.remove(&half) {
            cycle.push(std::mem::replace(&mut half, onward));
        }
        found.push(cycle);
    }
    found
}

/// Twice the area of each face that has one comes second.
fn polygon_faces(drawing: &Drawing) -> (Faces, BTreeMap<Cycle, Rational>) {
    let (halves, origin) = (half_edges(drawing), vec![Rational::new(); 2]);
    let sides = |cycle: &Cycle| cycle.iter().flat_map(|half| halves[half].windows(2)).collect::<Vec<_>>();
    let size =
        |cycle: &Cycle| sides(cycle).iter().map(|side| area(&origin, &side[0], &side[1])).sum::<Rational>();
    let (mut outer, holes): (Vec<_>, Vec<_>) = cycles(&halves).into_iter().partition(|cycle| size(cycle) > 0);
    outer.sort_by_cached_key(size);
    let around = |point: &Vector| {
        let is_hit = |side: &&&[Vector]| {
            let rises = side[1][1] > point[1];
            (side[0][1] > point[1]) != rises && (area(&side[0], &side[1], point) > 0) == rises
        };
        let holds = |cycle: &&Cycle| {
            let sides = sides(cycle);
            sides.iter().all(|side| side[0] != *point) && sides.iter().filter(is_hit).count() % 2 == 1
        };
        outer.iter().find(holds).cloned().unwrap_or_default()
    };
    let mut faces: Faces =
        outer.iter().cloned().chain([Cycle::new()]).map(|cycle| (cycle, Default::default())).collect();
    let mut areas: BTreeMap<_, _> = outer.iter().map(|cycle| (cycle.clone(), size(cycle))).collect();
    for hole in holes {
        let face = around(&halves[&hole[0]][0]);
        areas.entry(face.clone()).and_modify(|area| *area += size(&hole));
        faces.get_mut(&face).unwrap().0.insert(hole);
    }
    for (index, vertex) in
        drawing.topology().vertices().iter().enumerate().filter(|(_, own)| own.degree() == 0)
    {
        let point = vertex.point().doubles().map(|x| Rational::from_f64(x).unwrap()).collect();
        faces.get_mut(&around(&point)).unwrap().1.insert(index);
    }
    (faces, areas)
}

/// The polylines have the faces that come from the curves, but for edges that have shrunk to a point, and
/// areas that differ by no more than the tolerance allows.
pub fn assert_same_faces(drawing: &Drawing) {
    let (halves, (expected, areas)) = (half_edges(drawing), polygon_faces(drawing));
    let cycle = |walk: &Vec<HalfEdge>| {
        from_least(walk.iter().map(|half| half.number()).filter(|half| halves.contains_key(half)).collect())
    };
    let (measures, mut found) = (drawing.measures(&CONTEXT).unwrap(), Faces::new());
    for (face, area) in drawing.embedding(&CONTEXT).unwrap().faces().iter().zip(&measures.areas) {
        let outer = cycle(&face.outer);
        if face.is_bounded && outer.is_empty() {
            continue;
        }
        if let Some(twice) = areas.get(&outer) {
            let boundary = face.outer.iter().chain(face.holes.iter().flatten());
            let perimeter: f64 = boundary.map(|half| measures.lengths[half.edge()].enclosure.hi).sum();
            let slack = drawing.tolerance() * (2.0 * perimeter + 4.0 * drawing.tolerance());
            assert!((twice.to_f64() / 2.0 - area.value).abs() <= slack, "the area of {outer:?}");
        }
        let holes = face.holes.iter().map(cycle).filter(|hole| !hole.is_empty()).collect();
        found.insert(outer, (holes, face.isolated.iter().copied().collect()));
    }
    assert_eq!(found, expected);
}
