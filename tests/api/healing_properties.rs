//! Clean drawings that are made sloppy get their faces back, and any drawing keeps the bound.

use acnode::{Curve, Options, Rational, Style};
use serde_json::{Value, json};

use crate::healing::drawing;
use crate::healing_checker::{Xy, checked_healing, on_arc};
use crate::support::random::{Random, for_cases, note};
use crate::support::*;

/// A line, an arc if it has a bulge, or a Bézier.
#[derive(Clone)]
struct Stroke {
    points: Vec<Xy>,
    bulge: f64,
}

impl Stroke {
    fn file(&self) -> Value {
        match self.bulge {
            0.0 => json!({"type": "bezier", "points": self.points}),
            bulge => json!({"type": "arc", "points": self.points, "bulge": bulge}),
        }
    }

    fn reversed(mut self) -> Self {
        self.points.reverse();
        Self { bulge: -self.bulge, ..self }
    }

    fn head(&self, share: f64) -> Self {
        if let [from, to] = self.points[..] {
            return Self {
                points: vec![from, on_arc([from, to], self.bulge, share)],
                bulge: (share * self.bulge.atan()).tan(),
            };
        }
        let (mut row, mut points) = (self.points.clone(), Vec::new());
        while !row.is_empty() {
            points.push(row[0]);
            row = row.windows(2).map(|pair| on_arc([pair[0], pair[1]], 0.0, share)).collect();
        }
        Self { points, bulge: 0.0 }
    }

    fn cut(self, share: f64) -> [Self; 2] {
        [self.head(share), self.reversed().head(1.0 - share).reversed()]
    }
}

/// On a small grid, so that it is full of junctions, overlaps, triple points and tangencies, all exact.
fn clean(random: &mut Random, has_beziers: bool) -> Vec<Stroke> {
    let mut strokes = Vec::new();
    for _ in 0..random.count(3, 9) {
        let mut point = || [(); 2].map(|()| f64::from(random.integer(0, 4)));
        let [a, b, c] = [point(), point(), point()];
        let stroke = |points: &[Xy], bulge| Stroke { points: points.into(), bulge };
        match random.integer(0, if has_beziers { 5 } else { 3 }) {
            _ if a == b => {}
            0 => strokes.push(stroke(&[a, b], 0.0)),
            1 => strokes.extend(
                [[a, [a[0], b[1]]], [[a[0], b[1]], b]]
                    .iter()
                    .filter(|ends| ends[0] != ends[1])
                    .map(|ends| stroke(ends, 0.0)),
            ),
            2 => strokes.extend([stroke(&[a, b], 1.0), stroke(&[b, a], 1.0)]),
            3 => strokes.push(stroke(&[a, b], random.pick(&[-2.0, -1.0, 0.5, 1.0]))),
            _ if a[0] == b[0] || a[1] == b[1] || c == a || c == b => {}
            4 => strokes.push(stroke(&[a, [a[0], b[1]], b], 0.0)),
            _ => strokes.push(stroke(&[a, [a[0].midpoint(b[0]), a[1]], [a[0].midpoint(b[0]), b[1]], b], 0.0)),
        }
    }
    strokes.push(Stroke { points: vec![[0.0, 0.0], [4.0, 0.0]], bulge: 0.0 });
    strokes
}

/// Doubles, cuts and reverses strokes, turns the whole, and moves no point by more than about `jitter`.
fn sloppy(strokes: &[Stroke], jitter: f64, random: &mut Random) -> Curve {
    let (sine, cosine) = if random.one_in(3) { (0.0, 1.0) } else { (3.0 * random.double()).sin_cos() };
    let mut members = Vec::new();
    for stroke in strokes {
        for _ in 0..random.pick(&[1, 1, 2, 3]) {
            let copy = if random.one_in(2) { stroke.clone() } else { stroke.clone().reversed() };
            let is_cut = random.one_in(2) || copy.bulge.abs() > 1.0;
            for mut part in if is_cut { copy.cut(0.5 + 0.15 * random.double()).to_vec() } else { vec![copy] }
            {
                for point in &mut part.points {
                    let [x, y] = point.map(|x| x + 0.5 * jitter * random.double());
                    *point = [x * cosine - y * sine, x * sine + y * cosine];
                }
                members.push(part.file());
            }
        }
    }
    drawing(members)
}

fn areas(curve: &Curve) -> Vec<f64> {
    let drawing = curve.draw(&Options::new(), Style::new().without_polylines(), &CONTEXT).unwrap();
    let (faces, measures) =
        (drawing.embedding(&CONTEXT).unwrap().faces(), drawing.measures(&CONTEXT).unwrap());
    let mut areas: Vec<f64> = faces
        .iter()
        .zip(&measures.areas)
        .filter(|(face, _)| face.is_bounded)
        .map(|(_, area)| area.value)
        .collect();
    areas.sort_by(f64::total_cmp);
    areas
}

fn gets_its_faces_back(random: &mut Random, has_beziers: bool) {
    let strokes = clean(random, has_beziers);
    let expected = areas(&drawing(strokes.iter().map(Stroke::file)));
    let tolerance = random.pick(&[1e-6, 1e-8, 1e-10]);
    let jitter = tolerance * random.pick(&[0.0, 1e-4, 0.1, 0.3]);
    note(&format!("tolerance {tolerance}"));
    let healing = checked_healing(&sloppy(&strokes, jitter, random), tolerance);
    assert!(healing.near_pairs().is_empty(), "{:?}", healing.near_pairs());
    let found = areas(healing.curve());
    let are_close = found.iter().zip(&expected).all(|(a, b)| (a - b).abs() < 200.0 * tolerance);
    assert!(found.len() == expected.len() && are_close, "{found:?} are not {expected:?}");
    healing.curve().draw(&Options::new(), Style::new().within(0.1), &CONTEXT).unwrap();
}

#[test]
fn jittered_lines_and_arcs_get_their_faces_back() {
    for_cases(60, |random| gets_its_faces_back(random, false));
}

#[test]
fn jittered_splines_get_their_faces_back() {
    for_cases(40, |random| gets_its_faces_back(random, true));
}

#[test]
fn a_tolerance_near_the_faults_keeps_the_bound_and_leaves_polylines() {
    for_cases(40, |random| {
        let (strokes, tolerance) = (clean(random, true), random.pick(&[1e-4, 1e-2, 0.1, 0.5]));
        note(&format!("tolerance {tolerance}"));
        let input = sloppy(&strokes, tolerance * random.pick(&[0.5, 1.0, 3.0]), random);
        let healing = checked_healing(&input, tolerance);
        let drawing = healing.curve().draw(&Options::new(), Style::new().within(0.1), &CONTEXT).unwrap();
        let loose = drawing.topology().vertices().iter().filter(|vertex| vertex.degree() == 1).count();
        assert_eq!(loose, healing.loose_ends().len());
        let again = input.healed(&Rational::from_f64(tolerance).unwrap(), &UNFILTERED).unwrap();
        assert_eq!(again.to_json(&CONTEXT), healing.to_json(&CONTEXT));
    });
}
