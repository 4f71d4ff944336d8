//! Exact checks on the polylines of a drawing, in plain fractions.

use acnode::{Curve, Drawing, Options, Rational, Style};

use super::CONTEXT;
use super::invariants::approximate;
use super::model::Vector;

pub fn lines(drawing: &Drawing) -> Vec<Vec<Vector>> {
    let (graph, dimension) = (drawing.topology(), drawing.topology().dimension());
    (0..graph.edges().len())
        .map(|edge| drawing.rational_polyline(edge).chunks(dimension).map(<[_]>::to_vec).collect())
        .collect()
}

fn minus(a: &[Rational], b: &[Rational]) -> Vector {
    a.iter().zip(b).map(|(a, b)| Rational::from(a - b)).collect()
}

fn dot(a: &[Rational], b: &[Rational]) -> Rational {
    a.iter().zip(b).map(|(a, b)| Rational::from(a * b)).sum()
}

pub fn squared_distance(point: &[Rational], [from, to]: [&[Rational]; 2]) -> Rational {
    let (step, offset) = (minus(to, from), minus(point, from));
    let length = dot(&step, &step);
    let share = if length == 0 { length } else { (dot(&offset, &step) / length).clamp(&0, &1) };
    let miss: Vector = offset.into_iter().zip(step).map(|(x, step)| x - step * &share).collect();
    dot(&miss, &miss)
}

/// Whether two segments that are not parallel meet strictly inside both.
pub fn cross([a, b]: [&[Rational]; 2], [c, d]: [&[Rational]; 2]) -> bool {
    let (u, v, w) = (minus(b, a), minus(d, c), minus(c, a));
    let determinant = dot(&u, &u) * dot(&v, &v) - dot(&u, &v).square();
    if determinant == 0 {
        return false;
    }
    let share = (dot(&w, &u) * dot(&v, &v) - dot(&w, &v) * dot(&u, &v)) / determinant;
    let point: Vector = a.iter().zip(&u).map(|(x, step)| Rational::from(step * &share) + x).collect();
    share > 0 && share < 1 && point != c && point != d && squared_distance(&point, [c, d]) == 0
}

/// The polylines end at their vertices, and meet nowhere else. Vertices that an edge of no length joins are one.
fn check_disjoint(drawing: &Drawing) {
    let (graph, lines) = (drawing.topology(), lines(drawing));
    let own = |vertex: usize| -> Vector {
        graph.vertices()[vertex].point().doubles().map(|x| Rational::from_f64(x).unwrap()).collect()
    };
    let mut places: Vec<Option<Vector>> =
        (0..graph.vertices().len()).map(|vertex| (!drawing.is_rational()).then(|| own(vertex))).collect();
    let mut points: Vec<Vector> = Vec::new();
    let mut groups: Vec<usize> = (0..places.len()).collect();
    for (edge, line) in graph.edges().iter().zip(&lines) {
        if line[0] == line[line.len() - 1] {
            assert!(line.len() == 2 && !drawing.is_rational(), "a polyline comes back to its start");
            let [from, to] = [edge.from(), edge.to()].map(|end| groups[end.vertex().unwrap()]);
            groups.iter_mut().filter(|group| **group == from).for_each(|group| *group = to);
        }
        points.extend_from_slice(&line[1..line.len() - 1]);
        for (end, point) in [(edge.from(), &line[0]), (edge.to(), &line[line.len() - 1])] {
            match end.vertex() {
                Some(vertex) => assert_eq!(places[vertex].get_or_insert_with(|| point.clone()), point),
                None => points.push(point.clone()),
            }
        }
    }
    points.extend(
        places.into_iter().zip(0..).filter(|(_, vertex)| groups[*vertex] == *vertex).filter_map(|own| own.0),
    );
    points.sort();
    assert!(points.windows(2).all(|pair| pair[0] != pair[1]), "a point is used twice");

    let mut segments: Vec<[&[Rational]; 2]> = lines
        .iter()
        .filter(|line| line[0] != line[line.len() - 1])
        .flat_map(|line| line.windows(2))
        .map(|pair| [pair[0].as_slice().min(&pair[1]), pair[0].as_slice().max(&pair[1])])
        .collect();
    segments.sort();
    for (index, &[a, b]) in segments.iter().enumerate() {
        let between = &points[points.partition_point(|point| point.as_slice() <= a)
            ..points.partition_point(|point| point.as_slice() < b)];
        let is_near = |y: &Rational, other: &Rational| {
            y.max(other) >= (&a[1]).min(&b[1]) && y.min(other) <= (&a[1]).max(&b[1])
        };
        assert!(
            between
                .iter()
                .all(|point| !is_near(&point[1], &point[1]) || squared_distance(point, [a, b]) != 0),
            "a point lies on a segment"
        );
        for &other in segments[index + 1..]
            .iter()
            .take_while(|other| other[0] < b)
            .filter(|other| is_near(&other[0][1], &other[1][1]))
        {
            assert!(other != [a, b] && !cross([a, b], other), "two segments meet");
        }
    }
}

/// A drawing that has passed the checks; rational where doubles do not suffice.
pub fn drawn(curve: &Curve, tolerance: f64) -> Drawing {
    let drawing =
        curve.draw(&Options::new(), Style::new().within(tolerance).or_rational(), &CONTEXT).unwrap();
    check_disjoint(&drawing);
    drawing
}

/// A drawing in doubles that has passed the checks.
pub fn in_doubles(curve: &Curve, options: &Options, tolerance: f64) -> Drawing {
    let drawing = curve.draw(options, Style::new().within(tolerance), &CONTEXT).unwrap();
    assert!(lines(&drawing).iter().flatten().flatten().all(|x| *x == x.to_f64()), "a point is no double");
    check_disjoint(&drawing);
    for (point, axis) in
        drawing.topology().vertices().iter().flat_map(|own| [0, 1].map(|axis| (own.point(), axis)))
    {
        let (exact, size) = (point.coordinate(axis), point.doubles().fold(1.0, |size, x| x.abs().max(size)));
        assert_eq!(Some(exact.to_f64()), point.doubles().nth(axis));
        assert!((approximate(&exact) - Rational::from_f64(exact.to_f64()).unwrap()).abs() <= 1e-12 * size);
    }
    drawing
}

/// The longest side of the characteristic box.
pub fn size(drawing: &Drawing) -> f64 {
    drawing
        .topology()
        .characteristic_box()
        .iter()
        .map(|[lo, hi]| hi.to_f64() - lo.to_f64())
        .fold(0.0, f64::max)
}
