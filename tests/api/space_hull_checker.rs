//! Judges a space hull by exact samples of the curve's model and by a plain hull of points.

use std::array::from_fn;
use std::collections::BTreeSet;

use acnode::{Extended, FaceKind, HullPoint, Location, Mesh, Rational, SpaceHull};

use crate::hull_checker::{doubles, members, samples, sides};
use crate::support::model::{Model, Vector};
use crate::support::{CONTEXT, number};

pub type Triple = [f64; 3];

pub fn triple(point: &[Rational]) -> Triple {
    doubles(point).try_into().unwrap()
}

pub fn place(point: &HullPoint) -> Triple {
    point.point.doubles().collect::<Vec<_>>().try_into().unwrap()
}

pub fn minus(a: Triple, b: Triple) -> Triple {
    from_fn(|k| a[k] - b[k])
}

pub fn dot(a: Triple, b: Triple) -> f64 {
    (0..3).map(|k| a[k] * b[k]).sum()
}

pub fn cross(a: Triple, b: Triple) -> Triple {
    from_fn(|k| a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3])
}

fn length(a: Triple) -> f64 {
    dot(a, a).sqrt()
}

fn at(member: &Model, t: &Rational) -> Vector {
    match member {
        Model::Formula(formula) => formula.at(t).unwrap(),
        Model::Spline(spline) => spline.at(t),
        Model::Set(_) => unreachable!(),
    }
}

/// By inserting one point at a time, on a grid on which integers decide exactly.
fn volume_of_points(points: &[Triple], size: f64) -> f64 {
    let unit = size / 2f64.powi(36);
    let grid: Vec<[i128; 3]> =
        points.iter().map(|point| minus(*point, points[0]).map(|x| (x / unit) as i128)).collect();
    let height = |[a, b, c]: [usize; 3], d: usize| -> i128 {
        let [u, v, w] = [b, c, d].map(|id| [0, 1, 2].map(|k| grid[id][k] - grid[a][k]));
        (0..3).map(|k| w[k] * (u[(k + 1) % 3] * v[(k + 2) % 3] - u[(k + 2) % 3] * v[(k + 1) % 3])).sum()
    };
    let offset = |id: usize| minus(points[id], points[0]);
    let best = |score: &dyn Fn(usize) -> f64| {
        (0..points.len()).max_by(|&a, &b| score(a).total_cmp(&score(b))).unwrap()
    };
    let b = best(&|id| length(offset(id)));
    let c = best(&|id| length(cross(offset(b), offset(id))));
    let d = best(&|id| height([0, b, c], id).abs() as f64);
    let mut triangles = vec![[0, b, c], [0, c, b]];
    for id in [d].into_iter().chain(0..points.len()) {
        let seen: Vec<[usize; 3]> = triangles.extract_if(.., |triangle| height(*triangle, id) > 0).collect();
        let rim: BTreeSet<[usize; 2]> = seen.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]).collect();
        triangles.extend(rim.iter().filter(|&&[a, b]| !rim.contains(&[b, a])).map(|&[a, b]| [a, b, id]));
    }
    triangles.iter().map(|&triangle| -height(triangle, 0) as f64).sum::<f64>() * unit.powi(3) / 6.0
}

fn check_links(hull: &SpaceHull) {
    let (edges, mut listed) = (hull.half_edges(), Vec::new());
    for (index, face) in hull.faces().iter().enumerate() {
        let mut neighbours = BTreeSet::new();
        for (&id, &next) in face.loops.iter().flat_map(|ring| sides(ring)) {
            let (edge, twin) = (&edges[id], &edges[edges[id].twin]);
            assert_eq!((edge.face, edge.next, edge.to), (index, next, edges[next].from));
            assert_eq!((twin.twin, twin.from, twin.arc.is_some()), (id, edge.to, edge.arc.is_some()));
            neighbours.extend(Some(twin.face).filter(|&other| other != index));
            listed.push(id);
        }
        assert!(neighbours.iter().eq(&face.neighbours));
    }
    listed.sort_unstable();
    assert!(listed.into_iter().eq(0..edges.len()));
}

pub fn assert_is_sphere(mesh: &Mesh) {
    let all = || mesh.triangles.iter().flat_map(|&[a, b, c]| [[a, b, c], [b, c, a], [c, a, b]]);
    let turns: std::collections::BTreeMap<_, _> = all().map(|[a, b, c]| ([a, b], c)).collect();
    assert_eq!(turns.len(), 3 * mesh.triangles.len(), "a side is there twice");
    assert_eq!(2 * mesh.vertices.len(), mesh.triangles.len() + 4, "Euler's count");
    let (mut reached, mut pending) = (BTreeSet::from([0]), vec![0]);
    while let Some(vertex) = pending.pop() {
        let around: Vec<usize> = turns.range([vertex, 0]..[vertex + 1, 0]).map(|(side, _)| side[1]).collect();
        let next = |&other: &usize| Some(turns[&[vertex, other]]).filter(|&next| next != around[0]);
        assert_eq!(std::iter::successors(Some(around[0]), next).count(), around.len(), "a pinched vertex");
        pending.extend(around.into_iter().filter(|&other| reached.insert(other)));
    }
    assert_eq!(reached.len(), mesh.vertices.len());
}

struct Judge<'a> {
    model: &'a Model,
    hull: &'a SpaceHull,
    points: Vec<Triple>,
    size: f64,
}

impl Judge<'_> {
    fn assert_supports(&self, base: Triple, outward: Triple, what: &str) {
        let excess = self.points.iter().map(|&point| dot(minus(point, base), outward)).fold(0.0, f64::max);
        assert!(
            excess <= 1e-9 * self.size * length(outward) + 1e-13 * self.size.powi(3),
            "{what} cuts the curve"
        );
    }

    fn check_mesh(&self) {
        let (hull, tolerance) = (self.hull, 1e-3 * self.size);
        let mesh = hull.mesh(tolerance, &CONTEXT).unwrap();
        assert_is_sphere(&mesh);
        assert!(mesh.faces.is_sorted() && mesh.faces.last() == Some(&(hull.faces().len() - 1)));
        let (mut volume, mut area) = (0.0, 0.0);
        for triangle in &mesh.triangles {
            let [a, b, c] = triangle.map(|id| minus(mesh.vertices[id], self.points[0]));
            volume += dot(a, cross(b, c)) / 6.0;
            area += length(cross(minus(b, a), minus(c, a))) / 2.0;
        }
        let (slack, rounding) = (tolerance * hull.area(), 1e-9 * self.size * hull.area());
        assert!((volume - hull.volume()).abs() <= slack, "the mesh holds {volume}, not {}", hull.volume());
        assert!(
            (area - hull.area()).abs() <= 0.03 * self.size.powi(2),
            "the mesh covers {area}, not {}",
            hull.area()
        );
        let inner = volume_of_points(&[&self.points[..], &mesh.vertices].concat(), self.size);
        assert!(
            (-rounding..=slack).contains(&(hull.volume() - inner)),
            "points span {inner} of {}",
            hull.volume()
        );
    }

    fn check_rulings(&self) {
        for (id, edge) in self.hull.half_edges().iter().enumerate() {
            let is_patch = self.hull.faces()[edge.face].kind == FaceKind::Patch;
            let Some(arc) = edge.arc.as_ref().filter(|_| is_patch) else { continue };
            let [from, to] = arc.range.each_ref().map(|end| Extended::to_f64(end).atan());
            let t = Rational::from_f64((from + 0.377 * (to - from)).tan()).unwrap();
            let (member, step) = (&members(self.model)[arc.member], number("1e-30"));
            let (start, ahead) = (at(member, &t), at(member, &(step.clone() + &t)));
            let tangent =
                from_fn(|k| ((ahead[k].clone() - &start[k]) / &step).to_f64() * (to - from).signum());
            let end = self.hull.ruling(id, &t, &CONTEXT).unwrap();
            let s = end.parameter.real().map_or(f64::INFINITY, acnode::Real::to_f64);
            crate::hull_checker::assert_reaches(&members(self.model)[end.member], s, &end.point);
            let along = tangent.map(|x| x * self.size / length(tangent));
            self.assert_supports(
                triple(&start),
                cross(along, minus(place(&end), triple(&start))),
                "a ruling",
            );
        }
    }

    fn check_planar_faces(&self) {
        let mut normals: Vec<Triple> = Vec::new();
        for face in self.hull.faces().iter().filter(|face| face.kind == FaceKind::Planar) {
            let corner = |&id: &usize| place(&self.hull.vertices()[self.hull.half_edges()[id].from]);
            let ring: Vec<Triple> = face.loops[0].iter().map(corner).collect();
            let parts = sides(&ring).map(|(a, b)| cross(minus(*a, ring[0]), minus(*b, ring[0])));
            let normal = parts.fold([0.0; 3], |sum, part| from_fn(|k| sum[k] + part[k]));
            if length(normal) > 1e-6 * self.size.powi(2) {
                ring.iter().for_each(|&corner| self.assert_supports(corner, normal, "a planar face"));
                let unit = normal.map(|x| x / length(normal));
                assert!(normals.iter().all(|other| length(minus(*other, unit)) > 1e-12), "coplanar faces");
                normals.push(unit);
            }
        }
    }
}

pub fn check(model: &Model, hull: &SpaceHull) {
    check_links(hull);
    let exact = samples(model);
    for point in exact.iter().step_by(exact.len() / 3 + 1) {
        assert_ne!(hull.locate(point, &CONTEXT).unwrap(), Location::Outside, "{point:?}");
    }
    let points: Vec<Triple> = exact.iter().map(|point| triple(point)).collect();
    let all = points.iter().copied().chain(hull.vertices().iter().map(place));
    let size = all.map(|point| length(minus(point, points[0]))).fold(0.0, f64::max);
    let judge = Judge { model, hull, points, size };
    if hull.dimension() < 3 {
        assert!(
            hull.volume() == 0.0
                && (size == 0.0 || volume_of_points(&judge.points, size) < 1e-9 * size.powi(3))
        );
        return;
    }
    judge.check_planar_faces();
    judge.check_rulings();
    judge.check_mesh();
    hull.arcs(&CONTEXT).unwrap();
}
