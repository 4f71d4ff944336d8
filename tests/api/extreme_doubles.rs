//! Doubles at the ends of their range mean exactly themselves, in every operation.

use acnode::{ControlPoints, Curve, ErrorCode, Kinds, Knots, Options, Rational, Scalars, Side, Style};

use crate::support::random::{Random, for_cases, for_most_cases, skip};
use crate::support::*;

/// Each makes small integers into doubles without rounding; the first into subnormal ones.
fn scales() -> [f64; 4] {
    [5e-324, 2f64.powi(-997), 2f64.powi(997), 2f64.powi(1021)]
}

fn spline(grid: &[f64], scale: f64, knot_step: f64) -> Curve {
    let coordinates: Scalars =
        grid.iter().map(|&x| if x == 0.0 && scale != 1.0 { -0.0 } else { x * scale }).collect();
    let count = grid.len() / 2;
    let knots = (0..count + 3).map(|i| 1.0 + knot_step * (i.clamp(2, count) - 2) as f64).collect();
    Curve::nurbs(2, ControlPoints { dimension: 2, coordinates, weights: None }, Knots::Full(knots), &CONTEXT)
        .unwrap()
}

/// A spline on a grid, the same at an extreme scale with knots one ulp apart, and that scale.
fn pair(random: &mut Random) -> ([Curve; 2], f64) {
    let grid: Vec<f64> = (0..2 * random.count(3, 6)).map(|_| random.integer(-3, 3).into()).collect();
    let scale = random.pick(&scales());
    random::note(&format!("{grid:?} times {scale:e}"));
    ([spline(&grid, 1.0, 1.0), spline(&grid, scale, f64::EPSILON)], scale)
}

fn counts(curve: &Curve) -> [usize; 4] {
    let graph = curve.topology(&Options::new(), &CONTEXT).unwrap();
    let [crossings, cusps] = [Kinds::CROSSING, Kinds::CUSP].map(|kind| of_kind(&graph, kind).len());
    [graph.component_count(), graph.cycle_count(), crossings, cusps]
}

#[test]
fn graphs_and_hulls_keep_their_shape() {
    for_cases(20, |random| {
        let (curves, _) = pair(random);
        let [plain, extreme] = curves.each_ref().map(|curve| {
            let hull = curve.hull(&CONTEXT).unwrap();
            (
                counts(curve),
                self_intersections(curve).vertices().len(),
                hull.dimension(),
                hull.boundary().len(),
            )
        });
        assert_eq!(plain, extreme);
    });
}

#[test]
fn offsets_keep_their_shape() {
    for_cases(4, |random| {
        let (curves, scale) = pair(random);
        let offset =
            |curve: &Curve, by: f64| curve.offset(&Rational::from_f64(by).unwrap(), Side::Left, &CONTEXT);
        let [plain, extreme] = [offset(&curves[0], 1.0), offset(&curves[1], scale)];
        assert_eq!(counts(&plain.unwrap()), counts(&extreme.unwrap()));
    });
}

#[test]
fn a_drawing_keeps_its_faces_or_says_that_doubles_do_not_suffice() {
    for_most_cases(10, &[("beyond doubles", 10)], |random| {
        let faces = |curve: &Curve| {
            let drawing = curve.draw(&Options::new(), Style::new().or_rational(), &CONTEXT)?;
            drawing.embedding(&CONTEXT).map(|embedding| embedding.faces().len())
        };
        let [plain, extreme] = pair(random).0.each_ref().map(faces);
        let plain = plain.unwrap();
        match unless_refused(extreme, ErrorCode::Precision, "") {
            Some(extreme) => assert_eq!(plain, extreme),
            None => skip("beyond doubles"),
        }
    });
}
