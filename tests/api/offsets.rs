//! Offsets of rational curves and splines.

use acnode::{Curve, ErrorCode, Kinds, Rational, Side, Topology};

use crate::support::model::{Affine, Model, Spline};
use crate::support::outline::{Outline, are_near};
use crate::support::random::{Random, for_cases, note};
use crate::support::roots::*;
use crate::support::*;

fn offset(generator: &Curve, distance: &str, side: Side) -> Curve {
    note(&format!("{distance}, {side:?}"));
    generator.offset(&number(distance), side, &CONTEXT).unwrap()
}

fn shape(generator: &Curve, distance: &str, side: Side) -> [usize; 5] {
    counts(&confirmed(&offset(generator, distance, side)))
}

/// The offset point in doubles, from a difference quotient.
fn estimate(spline: &Spline, t: &Rational, distance: f64) -> [f64; 2] {
    let (point, step) = (spline.at(t), number("1e-30"));
    let [x, y] =
        [0, 1].map(|axis| ((spline.at(&(t.clone() + &step))[axis].clone() - &point[axis]) / &step).to_f64());
    [point[0].to_f64() - distance * y / x.hypot(y), point[1].to_f64() + distance * x / x.hypot(y)]
}

/// One that moves, with its graph.
fn any_offset(random: &mut Random) -> (Spline, &'static str, Side, Topology) {
    loop {
        let count = random.count(2, 4);
        let spline = match random.one_in(2) {
            true => Spline::bezier(generate::grid_points(random, 2, count)),
            false => Spline::clamped(count.min(3) - 1, generate::grid_points(random, 2, count + 1)),
        };
        let (distance, side) = (random.pick(&["1", "1/2", "-1/3", "2"]), random.pick(&Side::ALL));
        if spline.points.iter().any(|point| *point != spline.points[0]) {
            let graph = confirmed(&offset(&Model::Spline(spline.clone()).curve(), distance, side));
            return (spline, distance, side, graph);
        }
    }
}

#[test]
fn a_parabola_grows_a_swallowtail_past_its_focus() {
    let parabola = curve("t, t^2");
    let graph = confirmed(&offset(&parabola, "1", Side::Left));
    assert_eq!(counts(&graph), [1, 2, 0, 1, 1]);
    let node = vertex_at(&graph, &[number("0"), number("5/4")]);
    assert!(are_near(&real_parameters(node), &[-0.75f64.sqrt(), 0.75f64.sqrt()]));
    assert!(node.parameters().all(|at| at.sheet() == 1));
    assert_eq!(shape(&parabola, "-1", Side::Left), [0, 0, 0, 1, 0]);
    assert_eq!(shape(&parabola, "0.500000000000000000000000000001", Side::Left), [1, 2, 0, 1, 1]);
    assert_eq!(
        vertex_at(&confirmed(&offset(&parabola, "1/2", Side::Left)), &[number("0"), number("1/2")])
            .multiplicity(),
        3
    );
    // Below that distance the whole algebraic curve keeps the node as an isolated point.
    assert_eq!(shape(&parabola, "1/4", Side::Both), [0, 0, 1, 3, 0]);
    assert_eq!(shape(&parabola, "1/4", Side::Left), [0, 0, 0, 1, 0]);
}

#[test]
fn a_side_jumps_at_a_cusp_of_the_generator() {
    let graph = confirmed(&offset(&curve("t^2, t^3"), "1/10", Side::Left));
    for y in ["1/10", "-1/10"] {
        assert_eq!(vertex_at(&graph, &[number("0"), number(y)]).degree(), 1);
    }
    let repeated = bezier(&[[0, 0], [0, 0], [2, 0], [4, 2]]);
    assert_eq!(vertex_at(&confirmed(&offset(&repeated, "1", Side::Right)), &[0, -1]).degree(), 1);
}

#[test]
fn pythagorean_hodographs_give_rational_curves() {
    let circle = curve("(1-t^2)/(1+t^2), 2t/(1+t^2)");
    assert_eq!(shape(&circle, "1/2", Side::Both), [0, 0, 0, 2, 2]);
    assert_eq!(shape(&circle, "1", Side::Both), [0, 0, 1, 2, 1]);
    assert_eq!(shape(&circle, "1", Side::Left), [0, 0, 1, 1, 0]);
    for (generator, radicand) in
        [("t^3-3t, 3t^2", false), ("t^3-3t-3t^2, t^3-3t+3t^2", true), ("t, 2t", true)]
    {
        let left = offset(&curve(generator), "1", Side::Left);
        let formula = left.offset_formulas(&CONTEXT).unwrap();
        let file = formula.to_json(&CONTEXT).unwrap();
        assert!(file.contains("\"rational\"") && file.contains("radicand") == radicand, "{file}");
        assert!(!intersections(&left, &formula).edges().is_empty());
        Outline::new(&topology(&left), &[Kinds::CUSP])
            .assert_same(Outline::new(&topology(&formula), &[Kinds::CUSP]));
    }
}

#[test]
fn the_offsets_of_spans_join_where_the_spline_is_smooth() {
    let square = polyline(&[[0, 0], [4, 0], [4, 4], [0, 4], [0, 0]]);
    assert_eq!(shape(&square, "1", Side::Left), [4, 0, 0, 1, 1]);
    assert_eq!(shape(&square, "1", Side::Right), [0, 0, 0, 4, 0]);
    // The inner offsets of opposite sides are one segment.
    assert_eq!(
        confirmed(&offset(&square, "2", Side::Left)).edges().iter().filter(|edge| edge.is_overlap()).count(),
        4
    );
    let ring = curve(
        r#"{"type": "nurbs", "degree": 2, "periodic": true, "knots": [0, 1, 2, 3, 4],
        "points": [[0, 0], [4, 0], [4, 4], [0, 4]]}"#,
    );
    assert_eq!(shape(&ring, "1", Side::Both), [0, 0, 0, 2, 2]);
    assert!(self_intersections(&offset(&ring, "1", Side::Both)).vertices().is_empty());
}

#[test]
fn what_has_no_offset_is_named() {
    let of = |curve: &Curve| curve.offset(&1.into(), Side::Both, &CONTEXT);
    assert_refused(of(&curve("t, t^2, t^3")), ErrorCode::InvalidInput, "plane curve");
    assert_refused(of(&bezier(&[[1, 1], [1, 1]])), ErrorCode::InvalidInput, "single point");
    let left = offset(&curve("t, t^2"), "1", Side::Left);
    assert_refused(of(&left), ErrorCode::Unsupported, "square root");
    assert_refused(left.offset_formulas(&CONTEXT), ErrorCode::Unsupported, "Pythagorean");
}

#[test]
fn each_side_stays_on_its_side_and_is_traced_once() {
    for_cases(40, |random| {
        let (spline, distance, side, graph) = any_offset(random);
        let curve = offset(&Model::Spline(spline.clone()).curve(), distance, side);
        let sheets = [(1, Side::Right), (-1, Side::Left)].into_iter().filter(|(_, other)| *other != side);
        for t in (0..5).map(|_| (generic(random) + 3u8) / 6u8 * &spline.range()[1]) {
            let Some(expected) =
                Some(sheets.clone().count()).filter(|_| estimate(&spline, &t, 1.0)[0].is_finite())
            else {
                continue;
            };
            assert_eq!(ranges_over(&graph, &t), expected, "at {t}");
            for (sheet, _) in sheets.clone() {
                let found: Vec<f64> = curve.point_on_sheet(&t, sheet, &CONTEXT).unwrap().doubles().collect();
                assert!(are_near(
                    &found,
                    &estimate(&spline, &t, number(distance).to_f64() * f64::from(sheet))
                ));
            }
        }
    });
}

#[test]
fn rotations_and_new_knots_keep_the_shape() {
    for_cases(25, |random| {
        let (spline, distance, side, graph) = any_offset(random);
        let turn =
            Affine([["3/5", "-4/5", "1"], ["4/5", "3/5", "0"]].map(|row| row.map(number).into()).into());
        let other = Model::Spline(spline.with_knot(&number("3/11"))).mapped(&turn).curve();
        let expected = Outline::new(&graph, &[]).mapped(&turn).without_multiplicities();
        Outline::new(&topology(&offset(&other, distance, side)), &[])
            .without_multiplicities()
            .assert_same(expected);
    });
}

#[test]
fn two_sided_offsets_agree_with_their_formulas() {
    for_cases(12, |random| {
        let mut coordinate = || {
            let degree = random.count(1, 3);
            generate::polynomial(random, degree).text("t")
        };
        let both = offset(
            &curve(&format!("{}, {}", coordinate(), coordinate())),
            random.pick(&["1", "1/2"]),
            Side::Both,
        );
        let formula = both.offset_formulas(&CONTEXT).unwrap();
        Outline::new(&confirmed(&both), &[Kinds::CUSP])
            .assert_same(Outline::new(&topology(&formula), &[Kinds::CUSP]));
    });
}

#[test]
fn every_crossing_of_a_fine_polyline_is_found() {
    for_cases(10, |random| {
        let spline = generate::walk(random, 2, 3, 4);
        let graph = confirmed(&offset(&Model::Spline(spline.clone()).curve(), "1/2", Side::Both));
        let line = |distance| {
            (0..200).map(|i| estimate(&spline, &Rational::from((i, 200)), distance)).collect::<Vec<_>>()
        };
        let lines = [line(0.5), line(-0.5)];
        let length = |[a, b]: &[[f64; 2]; 2]| (a[0] - b[0]).hypot(a[1] - b[1]);
        let segments: Vec<_> =
            lines.iter().flat_map(|line| line.windows(2)).map(|pair| [pair[0], pair[1]]).collect();
        let side = |[a, b]: &[[f64; 2]; 2], p: &[f64; 2]| {
            (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])
        };
        for (index, first) in segments.iter().enumerate() {
            for second in &segments[..index] {
                let straddles = |own, [p, q]: &[[f64; 2]; 2]| side(own, p) * side(own, q) < 0.0;
                let is_steep = (side(first, &second[0]) - side(first, &second[1])).abs()
                    > 0.3 * length(first) * length(second);
                let reach = length(first).max(length(second));
                if straddles(first, second) && straddles(second, first) && is_steep && reach < 0.03 {
                    let is_near = |vertex: &&acnode::Vertex| {
                        vertex.point().doubles().zip(first[0]).all(|(a, b)| (a - b).abs() < 2.0 * reach)
                    };
                    assert!(
                        of_kind(&graph, Kinds::CROSSING).iter().any(is_near),
                        "no crossing near {first:?}"
                    );
                }
            }
        }
    });
}
