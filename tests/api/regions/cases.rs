//! What curves enclose, and what comes back, on examples with known answers.

use std::f64::consts::PI;

use acnode::{Boolean, Curve, ErrorCode, Fill, Region, RegionOptions};
use serde_json::json;

use super::checker::{Question, check_loops, pieces};
use super::model::{Outline, Piece};
use crate::support::random::Random;
use crate::support::{CONTEXT, assert_refused, curve, number};

pub fn path(data: &str) -> Curve {
    curve(&json!({"type": "path", "d": data}).to_string())
}

fn lines(ends: &[[i32; 4]]) -> Curve {
    let line = |[a, b, c, d]: &[i32; 4]| json!({"type": "bezier", "points": [[a, b], [c, d]]});
    curve(&json!({"type": "set", "curves": ends.iter().map(line).collect::<Vec<_>>()}).to_string())
}

fn checked(operation: Boolean, operands: &[Curve], options: &RegionOptions) -> Region {
    let region = Region::combine(operation, operands, options, &CONTEXT).unwrap();
    check_loops(&region);
    region
}

pub fn region(curve: &Curve) -> Region {
    checked(Boolean::Union, std::slice::from_ref(curve), &RegionOptions::new())
}

fn combined(operation: Boolean, operands: &[&Outline]) -> Region {
    Question { operation, operands, fill: Fill::NonZero, tolerance: None }.region()
}

/// The numbers of faces, holes and segments.
fn counts(region: &Region) -> [usize; 3] {
    [region.faces().len(), region.contours().len() - region.faces().len(), region.contours().segments().len()]
}

fn square([x, y]: [f64; 2], side: f64) -> Outline {
    Outline::polygon(&[[x, y], [x + side, y], [x + side, y + side], [x, y + side]])
}

#[test]
fn each_rule_fills_its_winding_numbers() {
    let data = "M0 0H4V4H0Z M1 1H3V3H1Z M5 0V1H6V0Z";
    let area = |fill| checked(Boolean::Union, &[path(data)], &RegionOptions::new().fill(fill)).area().value;
    assert_eq!([Fill::NonZero, Fill::EvenOdd, Fill::Positive].map(area), [17.0, 13.0, 16.0]);
    let own = json!({"type": "path", "d": data, "fill": "evenodd"});
    assert_eq!(region(&curve(&own.to_string())).area().value, 13.0);
    // A path with a rule of its own is filled on its own, as in SVG.
    let set = json!({"type": "set", "curves": [own, {"type": "path", "d": "M0 0H2V2H0Z"}]});
    assert_eq!(region(&curve(&set.to_string())).area().value, 14.0);
}

#[test]
fn an_open_subpath_is_closed_by_a_line_and_any_other_gap_is_named() {
    let triangle = region(&path("M0 0H2V2"));
    assert_eq!((triangle.area().value, triangle.contours().segments()[2].range()), (2.0, [2.0, 2.0]));
    let open = lines(&[[0, 0, 4, 0], [4, 0, 4, 3], [4, 3, 0, 1]]);
    assert_refused(
        open.region(&RegionOptions::new(), &CONTEXT),
        ErrorCode::InvalidInput,
        "(0, 0) to (0, 1); --snap",
    );
    let both = Region::combine(Boolean::Xor, &[path("M0 0H1V1"), open], &RegionOptions::new(), &CONTEXT);
    assert_refused(both, ErrorCode::InvalidInput, "operand 1");
}

#[test]
fn a_heap_is_even_odd_and_counts_doubled_edges_once() {
    let outer = [[0, 0, 4, 0], [4, 4, 4, 0], [4, 4, 0, 4], [0, 0, 0, 4]];
    let inner = [[1, 1, 3, 1], [3, 1, 3, 3], [3, 3, 1, 3], [1, 3, 1, 1]];
    let with = |more: &[[i32; 4]]| lines(&[&outer[..], more].concat());
    assert_eq!(region(&with(&inner)).area().value, 12.0);
    for doubled in [
        &outer[..],
        &[[4, 0, 0, 0]],
        &[[1, 0, 3, 0]],
        &[[0, 0, 2, 0], [2, 0, 4, 0], outer[1], outer[2], outer[3]],
    ] {
        assert_eq!(counts(&region(&with(doubled))), [1, 0, 4], "{doubled:?}");
    }
    let beside = [[4, 0, 8, 0], [8, 0, 8, 4], [8, 4, 4, 4], [4, 4, 4, 0]];
    assert_eq!(region(&with(&beside)).area().value, 32.0);
    let filled = checked(Boolean::Union, &[with(&inner)], &RegionOptions::new().fill(Fill::Positive));
    assert_eq!(filled.area().value, 16.0);
}

#[test]
fn snapping_heals_each_operand_and_keeps_its_origins() {
    let sloppy = curve(
        r#"{"type": "set", "curves": [{"type": "bezier", "points": [[0, 0], [4.001, 0]]},
            {"type": "polyline", "points": [[4, 0.001], [4, 3], [0, 3], [0, 0.002]]}]}"#,
    );
    let options = RegionOptions::new().snap(number("0.01"));
    let found = checked(Boolean::Difference, &[sloppy, path("M1 1H2V2H1Z")], &options);
    assert!(counts(&found) == [1, 1, 8] && (found.area().value - 11.0).abs() < 0.05);
    assert!(found.healing(0).is_some_and(|healing| healing.largest_move() > 0.0));
    let origins = found
        .contours()
        .segments()
        .iter()
        .map(|own| (own.operand(), own.member(), own.range().map(f64::round)));
    assert!(origins.clone().any(|origin| origin == (0, 1, [1.0, 2.0])), "{:?}", origins.collect::<Vec<_>>());
    assert_eq!(checked(Boolean::Union, &[path("M0 0H1V1H0Z M1.001 0H2V1H1.001")], &options).faces().len(), 1);
}

#[test]
fn splines_and_rational_curves_enclose_regions() {
    let circle = region(&curve("(1-t^2)/(1+t^2), 2t/(1+t^2)"));
    assert!((circle.area().value - PI).abs() < 1e-13);
    let spline = r#"{"type": "nurbs", "degree": 3, "periodic": true, "points": [[0, 0], [3, 0], [3, 3], [0, 3]], "knots": [0, 1, 2, 3, 4]}"#;
    let refined = region(&curve(spline));
    assert!(
        counts(&refined) == [1, 0, 4] && (refined.area().value - 6.1).abs() < 1e-13,
        "{:?}",
        refined.area()
    );
    // It touches the sides of this square exactly, at points that are no doubles.
    let frame = r#"{"type": "polyline", "closed": true, "points": [["1/8", "1/8"], ["23/8", "1/8"], ["23/8", "23/8"], ["1/8", "23/8"]]}"#;
    assert_eq!(
        checked(Boolean::Difference, &[curve(frame), curve(spline)], &RegionOptions::new()).faces().len(),
        4
    );
}

#[test]
fn curves_without_a_region_are_refused() {
    let ask = |text: &str| curve(text).region(&RegionOptions::new(), &CONTEXT);
    assert_refused(ask("t, t^2"), ErrorCode::Unbounded, "infinity");
    assert_refused(ask("t, t^2, t^3"), ErrorCode::Unsupported, "plane");
    assert_refused(
        ask(
            r#"{"type": "offset", "curve": {"type": "bezier", "points": [[0,0],[1,1],[2,0]]}, "distance": 1}"#,
        ),
        ErrorCode::Unsupported,
        "square root",
    );
    assert_refused(ask(r#"{"type": "path", "d": "M0 0H1e301V1"}"#), ErrorCode::Limit, "coordinate");
    assert_refused(
        Region::combine(Boolean::Union, &[], &RegionOptions::new(), &CONTEXT),
        ErrorCode::InvalidInput,
        "operand",
    );
    assert_refused(
        path("M0 0H1V1").region(&RegionOptions::new().within(f64::NAN), &CONTEXT),
        ErrorCode::InvalidInput,
        "tolerance",
    );
}

#[test]
fn a_tolerance_that_is_too_small_names_the_least_that_works() {
    let curves = [Outline::circle([0.0, 0.0], 1.0), Outline::circle([0.7, 0.1], 1.0)].map(|own| own.curve());
    let ask = |tolerance| {
        Region::combine(Boolean::Union, &curves, &RegionOptions::new().within(tolerance), &CONTEXT)
    };
    let error = ask(1e-20).unwrap_err();
    let least: f64 = error.message().rsplit(' ').next().unwrap().parse().unwrap();
    assert!(error.code() == ErrorCode::Precision && least < 1e-12, "{error}");
    assert_eq!(ask(least).unwrap().deviation(), least);
    assert_refused(ask(least.next_down()), ErrorCode::Precision, "least");
    assert_eq!(curves[0].region(&RegionOptions::new().within(5e-324), &CONTEXT).unwrap().deviation(), 0.0);
}

#[test]
fn loops_touch_at_vertices_and_are_cut_only_there() {
    let (frame, disc) = (square([0.0, 0.0], 2.0), Outline::circle([1.0, 1.0], 1.0));
    assert_eq!(counts(&combined(Boolean::Difference, &[&frame, &disc])), [4, 0, 12]);
    assert_eq!(pieces(combined(Boolean::Union, &[&frame, &disc]).contours().segments()).0, frame.0);
    assert_eq!(pieces(combined(Boolean::Intersection, &[&frame, &disc]).contours().segments()).0, disc.0);
    assert_eq!(counts(&combined(Boolean::Union, &[&frame, &square([2.0, 2.0], 1.0)])), [2, 0, 8]);
    let notch = Outline::polygon(&[[1.0, 0.0], [1.5, 1.0], [0.5, 1.0]]);
    assert_eq!(counts(&combined(Boolean::Difference, &[&frame, &notch])), [1, 1, 8]);
}

#[test]
fn a_shared_stretch_comes_from_the_member_that_needs_no_cut() {
    let (small, large) = (square([1.0, 0.0], 1.0), square([0.0, 0.0], 3.0));
    for operands in [[&small, &large], [&large, &small]] {
        assert_eq!(pieces(combined(Boolean::Union, &operands).contours().segments()).0, large.0);
        assert_eq!(pieces(combined(Boolean::Intersection, &operands).contours().segments()).0, small.0);
    }
}

#[test]
fn sides_that_agree_up_to_rounding_leave_no_crack_and_no_sliver() {
    let mut random = Random::new(1);
    for _ in 0..50 {
        let angle = 3.0 * random.double();
        let tiles = [
            square([0.0, 0.0], 3.0),
            square([3.0, 1.0], 1.0),
            square([3.0, 2.0], 2.0),
            Outline::circle([0.0, 1.5], 1.0),
        ];
        let tiles = tiles.map(|own| own.rotated(angle).jittered(1e-15, &mut random));
        assert_eq!(counts(&combined(Boolean::Union, &tiles.each_ref()))[..2], [1, 0]);
        assert!(
            combined(Boolean::Xor, &[&tiles[3], &tiles[3].split(&mut random).rotated(angle).rotated(-angle)])
                .is_empty()
        );
    }
}

#[test]
fn a_hundred_operations_leave_the_untouched_parts_alone() {
    let (mut random, far) = (Random::new(2), Outline::circle([30.1, 0.3], 0.7).rotated(0.1));
    let plate = Outline::polygon(&[[0.0, -5.0], [40.0, -5.0], [40.0, 9.0], [0.0, 9.0]]).rotated(0.1);
    let mut last = combined(Boolean::Difference, &[&plate, &far]);
    for step in 0..100 {
        let centre = [2.0 * random.double(), 3.0 * random.double()];
        let tool = if step % 3 == 0 {
            Outline::on_grid(&mut random).rotated(centre[0])
        } else {
            Outline::circle(centre, 1.0)
        };
        let tool = tool.mapped(|point| point.map(|x| 0.3 * x));
        let operation = [Boolean::Difference, Boolean::Union][step % 2];
        last = checked(operation, &[last.to_curve().unwrap(), tool.curve()], &RegionOptions::new());
    }
    let found = pieces(last.contours().segments()).0;
    assert!(
        plate.0[..3]
            .iter()
            .cloned()
            .chain(far.0.iter().map(Piece::reversed))
            .all(|piece| found.contains(&piece))
    );
    assert!(found.len() < 400, "{}", found.len());
}

#[test]
fn many_operands_are_one_call() {
    let discs: Vec<Curve> =
        (0..400).map(|i| Outline::circle([f64::from(i % 20), f64::from(i / 20)], 0.6).curve()).collect();
    assert_eq!(counts(&checked(Boolean::Union, &discs, &RegionOptions::new()))[..2], [1, 19 * 19]);
    assert!(checked(Boolean::Intersection, &discs, &RegionOptions::new()).is_empty());
}

#[test]
fn a_nest_of_circles_and_a_hatch_keep_their_order() {
    let rings =
        (1..=300).flat_map(|i| Outline::circle([0.3, 0.1], f64::from(i)).rotated(1e-3 * f64::from(i)).0);
    let strip =
        |i: i32| square([0.0, 0.0], 1.0).mapped(|[x, y]| [x + f64::from(2 * i), 900.0 * y]).rotated(0.7).0;
    let options = RegionOptions::new().fill(Fill::EvenOdd);
    let resolve = |pieces: Vec<Piece>| Outline(pieces).curve().region(&options, &CONTEXT).unwrap();
    let nest = resolve(rings.collect());
    assert!(nest.faces().len() == 150 && nest.deviation() == 0.0);
    for face in nest.faces() {
        let radii: Vec<usize> =
            [face.outer()].into_iter().chain(face.holes()).map(|own| own[0].member() / 2 + 1).collect();
        assert!(radii.len() == 2 && radii[0] == radii[1] + 1 && radii[0].is_multiple_of(2), "{radii:?}");
    }
    let across =
        Outline::polygon(&[[-1.0, 400.0], [700.0, 400.0], [700.0, 401.0], [-1.0, 401.0]]).rotated(0.7).0;
    let hatch = resolve((0..300).flat_map(strip).chain(across).collect());
    assert!(hatch.faces().len() == 901 && (hatch.area().value - (300.0 * 899.0 + 401.0)).abs() < 1e-6);
}

#[test]
fn an_island_in_a_pocket_is_outside_the_hook_around_it() {
    // The widest edge of the hook lies under the island, and that of the island under the hook.
    let operands = [path("M0 0H10V1H5H1V4H3.6V5H0Z"), path("M1.5 2H3.5H5H6.5H8V3H6.5H5H3.5H2.5H1.5Z")];
    let found = checked(Boolean::Union, &operands, &RegionOptions::new());
    assert_eq!(counts(&found)[..2], [2, 0]);
    assert_eq!(
        found.locate(&[[0.5, 3.0], [1.2, 3.0]], &CONTEXT).unwrap(),
        [acnode::Location::Inside, acnode::Location::Outside]
    );
}

#[test]
fn any_size_of_coordinates_works() {
    let mut random = Random::new(3);
    for scale in [1e-280, 1e-170, 1e-100, 1e100, 1e170, 1e290] {
        let first = Outline::circle([0.0, 0.0], 1.0);
        let bow = Piece {
            points: vec![[0.0, 0.0], [1.0, 2.0], [3.0, -1.0], [0.3, -2.0]],
            weights: None,
            bulge: None,
        };
        let second = Outline(vec![bow, Piece::line([0.3, -2.0], [0.0, 0.0])]).split(&mut random);
        let [first, second] = [first, second].map(|own| own.mapped(|point| point.map(|x| x * scale)));
        assert_eq!(counts(&combined(Boolean::Xor, &[&first, &second]))[..2], [2, 0], "{scale}");
    }
}

#[test]
fn an_arc_of_nearly_a_whole_circle_stays_whole_or_is_cut_safely() {
    let arc = Piece { bulge: Some(2e6), ..Piece::line([-1e-6, 1.0], [1e-6, 1.0]).reversed() };
    let ring = Outline(vec![arc, Piece::line([-1e-6, 1.0], [1e-6, 1.0])]);
    assert_eq!(pieces(region(&ring.curve()).contours().segments()).0, ring.0);
    let cut = checked(
        Boolean::Difference,
        &[ring.curve(), square([-1e-3, 0.9], 0.2).curve()],
        &RegionOptions::new(),
    );
    assert!(cut.faces().len() == 1 && cut.tolerance() < 1e-10 && (cut.area().value - PI).abs() < 0.03);
}

#[test]
fn a_region_file_is_checked_and_may_be_empty() {
    let empty = combined(Boolean::Intersection, &[&square([0.0, 0.0], 1.0), &square([1.0, 0.0], 1.0)]);
    let operands = [curve(&empty.to_json(&CONTEXT).unwrap()), empty.to_curve().unwrap(), path("M0 0H2V2")];
    assert_eq!(checked(Boolean::Xor, &operands, &RegionOptions::new()).area().value, 2.0);
    let read = |segment| {
        Curve::parse(json!({"type": "region", "faces": [{"outer": [segment]}]}).to_string(), &CONTEXT)
    };
    assert_refused(
        read(json!({"type": "bezier", "points": [[0, 0], [1, 0]]})),
        ErrorCode::InvalidInput,
        "outer[0] ends at (1, 0)",
    );
    assert_refused(
        read(json!({"type": "bezier", "points": [[0, 0], [0, 0]], "weights": [1, 0]})),
        ErrorCode::InvalidInput,
        "weight",
    );
    assert_refused(
        read(json!({"type": "arc", "points": [[0, 0], ["1/3", 0]], "bulge": 1})),
        ErrorCode::InvalidInput,
        "double",
    );
    assert_refused(read(json!({"type": "nurbs"})), ErrorCode::InvalidInput, "bezier or arc");
}
