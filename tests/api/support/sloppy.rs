//! Drawings that are degenerate up to rounding, as those from CAD are.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, TAU};

use acnode::Curve;
use serde_json::json;

use super::random::Random;

/// A plane Bézier, with a weight for its middle point if it is a conic.
#[derive(Clone)]
pub struct Stroke {
    pub points: Vec<[f64; 2]>,
    pub weight: Option<f64>,
}

fn plain(points: impl Into<Vec<[f64; 2]>>) -> Stroke {
    Stroke { points: points.into(), weight: None }
}

fn polar(radius: f64, angle: f64) -> [f64; 2] {
    [radius * angle.cos(), radius * angle.sin()]
}

/// Zero, or of any size from a rounding error up to 10^`most`.
fn tiny(random: &mut Random, most: i32) -> f64 {
    if random.one_in(2) { 0.0 } else { random.double() * 10f64.powi(random.integer(-16, most)) }
}

fn mapped(strokes: &[Stroke], map: impl Fn([f64; 2]) -> [f64; 2]) -> Vec<Stroke> {
    let stroke =
        |own: &Stroke| Stroke { points: own.points.iter().copied().map(&map).collect(), ..own.clone() };
    strokes.iter().map(stroke).collect()
}

pub fn turned(strokes: &[Stroke], angle: f64, [dx, dy]: [f64; 2]) -> Vec<Stroke> {
    let (sine, cosine) = angle.sin_cos();
    mapped(strokes, |[x, y]| [cosine * x - sine * y + dx, sine * x + cosine * y + dy])
}

/// Turned and moved, often so that it stays almost parallel to the axes.
pub fn placed(random: &mut Random, strokes: &[Stroke]) -> Vec<Stroke> {
    let angle = match random.one_in(2) {
        true => random.double() * TAU,
        false => f64::from(random.integer(0, 7)) * FRAC_PI_4 + tiny(random, -5),
    };
    let reach = random.pick(&[1.0, 10.0, 1000.0]);
    turned(strokes, angle, [reach * random.double(), reach * random.double()])
}

pub fn circle(random: &mut Random) -> Vec<Stroke> {
    let radius = 5.0 + 4.0 * random.double();
    let joint = |k: i32| polar(radius, f64::from(k % 4) * FRAC_PI_2);
    let corner = |k: i32| polar(radius * 2f64.sqrt(), f64::from(2 * k + 1) * FRAC_PI_4);
    (0..4)
        .map(|k| Stroke { points: vec![joint(k), corner(k), joint(k + 1)], weight: Some(0.5f64.sqrt()) })
        .collect()
}

/// Lines and arcs that leave the origin along one tangent, either way.
pub fn tangent_strokes(random: &mut Random) -> Vec<Stroke> {
    let mut curvatures = vec![0.0, 0.2, -0.2, 0.5, 1.0, -1.0, -0.6];
    let count = random.pick(&[2, 2, 2, 2, 3]);
    let mut stroke = || {
        let curvature: f64 = curvatures.swap_remove(random.count(0, curvatures.len() - 1));
        let (angle, size) = (0.8 + 0.5 * random.double(), curvature.abs());
        let end = [angle.sin() / size, (1.0 - angle.cos()) / curvature];
        let arc = Stroke {
            points: vec![[0.0; 2], [(angle / 2.0).tan() / size, 0.0], end],
            weight: Some((angle / 2.0).cos()),
        };
        let (own, tilt) =
            (if curvature == 0.0 { plain([[0.0; 2], [3.0, 0.0]]) } else { arc }, tiny(random, -6));
        let direction = random.pick(&[1.0, 1.0, 1.0, -1.0]);
        mapped(&[own], |[x, y]| [direction * x, y + tilt * x])
    };
    (0..count).flat_map(|_| stroke()).collect()
}

pub fn near_cusp(random: &mut Random) -> Vec<Stroke> {
    let gap = tiny(random, -4);
    vec![plain([[3.0, -3.0 - 3.0 * gap], [-1.0, 3.0 - gap], [-1.0, gap - 3.0], [3.0, 3.0 + 3.0 * gap]])]
}

/// Lines that end on a long one, or cross it, at a few common points.
pub fn junctions(random: &mut Random) -> Vec<Stroke> {
    let count = random.count(1, 4);
    let mut line = || {
        let (x, [dx, dy], back) =
            (random.pick(&[0.0, 1.0]), polar(1.0, random.double() * TAU), random.pick(&[0.0, 0.0, 1.0]));
        plain([[x - back * dx, -back * dy], [x + dx, dy]])
    };
    (0..count).map(|_| line()).chain([plain([[-4.0, 0.0], [4.0, 0.0]])]).collect()
}

/// A simple loop of cubics, counter-clockwise around the origin.
pub fn outline(random: &mut Random) -> Vec<Stroke> {
    let count = 3 * random.count(3, 5);
    let points: Vec<_> =
        (0..count).map(|k| polar(3.0 + 0.4 * random.double(), TAU * k as f64 / count as f64)).collect();
    (0..count).step_by(3).map(|first| plain([0, 1, 2, 3].map(|k| points[(first + k) % count]))).collect()
}

/// The strokes, and the same after they were turned and turned back.
pub fn with_rounded_copy(random: &mut Random, strokes: &[Stroke]) -> Vec<Stroke> {
    let angle = 1.0 + random.double() / 2.0;
    [strokes, &turned(&turned(strokes, angle, [0.0; 2]), -angle, [0.0; 2])].concat()
}

/// With a `tilt`, they lie in a plane in space.
pub fn curve_file(strokes: &[Stroke], tilt: Option<f64>) -> String {
    let lifted =
        |&[x, y]: &[f64; 2]| tilt.map_or(vec![x, y], |tilt| vec![x, y * tilt.cos(), y * tilt.sin() + 2.0]);
    let member = |stroke: &Stroke| {
        let mut member =
            json!({"type": "bezier", "points": stroke.points.iter().map(lifted).collect::<Vec<_>>()});
        stroke.weight.into_iter().for_each(|weight| member["weights"] = json!([1.0, weight, 1.0]));
        member
    };
    json!({"type": "set", "curves": strokes.iter().map(member).collect::<Vec<_>>()}).to_string()
}

pub fn curve(strokes: &[Stroke]) -> Curve {
    super::curve(&curve_file(strokes, None))
}
