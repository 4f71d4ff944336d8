//! Space hulls whose faces and measures are known.

use std::f64::consts::PI;

use acnode::{
    Context, Curve, Detail, DomainInterval, ErrorCode, FaceKind, FaceType, Location, Rational, SpaceHull,
};

use crate::space_hull_checker::{assert_is_sphere, check, cross, dot, minus};
use crate::space_hull_properties::counts;
use crate::support::model::{Model, Spline};
use crate::support::random::Random;
use crate::support::{CONTEXT, UNFILTERED, assert_refused, bezier, curve, generate, number, polyline};

const EXAMPLE_16: &str = "-(t+3)(3t-1)/(5(t^2+1)), 2(t-2)(2t+1)/(5(t^2+1)),
    8(t-2)(2t+1)(t+3)(3t-1)(7t^2+2t-7)(t^2-14t-1)/(625(t^2+1)^4)";
const EXAMPLE_17: &str = "-(3t^2-1)/(t^2+1), -t(3t^2-1)/(t^2+1)^2, -(t^6-1)(3t^2-1)/(t^2+1)^4";
const CIRCLE: &str = "(1-t^2)/(1+t^2), 2t/(1+t^2), 0";
const SADDLE: &str = "(1-t^2)/(1+t^2), 2t/(1+t^2), (t^4-6t^2+1)/(1+t^2)^2";

fn hull_of(curve: &Curve) -> SpaceHull {
    let hull = curve.space_hull(&CONTEXT).unwrap();
    if hull.dimension() > 1 {
        assert_is_sphere(&hull.mesh(1e-2 * hull.area().sqrt(), &CONTEXT).unwrap());
    }
    hull
}

fn union<const N: usize>(members: [Curve; N]) -> SpaceHull {
    hull_of(&Curve::set(members).unwrap())
}

fn on(text: &str, from: i32, to: i32) -> Curve {
    curve(text).with_domain(&[DomainInterval::new(from, to)], &CONTEXT).unwrap()
}

#[track_caller]
fn assert_near(value: f64, expected: f64) {
    assert!((value - expected).abs() <= 1e-9 * expected, "{value} is not {expected}");
}

fn locate(hull: &SpaceHull, point: [&str; 3]) -> Location {
    hull.locate(&point.map(number), &CONTEXT).unwrap()
}

#[test]
fn example_16_has_two_squares_and_eight_patches() {
    let hull = hull_of(&curve(EXAMPLE_16));
    assert_eq!(counts(&hull), [2, 8]);
    assert!(hull.volume_enclosure().contains(16.0 / 3.0));
    for face in hull.faces().iter().filter(|face| face.kind == FaceKind::Planar) {
        assert_eq!((face.loops[0].len(), face.neighbours.len(), face.face_type), (4, 4, FaceType::Tangent));
    }
}

#[test]
fn example_17_has_two_families_of_rulings_and_its_node_cuts_one() {
    let hull = hull_of(&curve(EXAMPLE_17));
    assert_eq!(counts(&hull), [0, 3]);
    let is_mirrored = |face: &&acnode::HullFace| {
        let (id, edges) = (face.loops[0][0], hull.half_edges());
        let [from, to] = edges[id].arc.as_ref().unwrap().range.each_ref().map(|end| end.to_f64().atan());
        let t = (0.3 * from + 0.7 * to).tan();
        let end = hull.ruling(id, &acnode::Rational::from_f64(t).unwrap(), &CONTEXT).unwrap();
        (end.parameter.real().unwrap().to_f64() + t).abs() < 1e-12
    };
    // These belong to the factor s + t of the bisecant curve.
    assert_eq!(hull.faces().iter().filter(is_mirrored).count(), 2);
}

#[test]
fn the_bisecant_curve_of_example_16_is_that_of_the_paper() {
    let bisecant = curve(EXAMPLE_16).bisecant(&CONTEXT).unwrap();
    let printed = |s: i64, t: i64| {
        let (p, q, sum) = (s * t, s * s + t * t, s + t);
        (5 * p * p - q + 12 * p + 5)
            * (17 * (p * p - q + 1) + 62 * (p - 1) * sum - 68 * p)
            * (31 * (p * p - q + 1) - 34 * (p - 1) * sum - 124 * p)
    };
    let rows = bisecant.coefficients();
    assert_eq!(rows.len(), 7);
    for (s, t) in (-3..=3).flat_map(|s| (-3..=3).map(move |t| (s, t))) {
        let in_t =
            |row: &Vec<acnode::Integer>| row.iter().rev().fold(0, |sum, c| sum * t + c.to_i64().unwrap());
        assert_eq!(rows.iter().rev().fold(0, |sum, row| sum * s + in_t(row)), printed(s, t));
    }
}

#[test]
fn the_bisecants_of_a_saddle_lie_on_two_parabolic_cylinders() {
    let mesh = curve(SADDLE).bisecant(&CONTEXT).unwrap().mesh(40, &CONTEXT).unwrap();
    assert!(mesh.triangles.len() > 40);
    for ends in mesh.vertices.chunks(2) {
        let [x, y, z] = minus(ends[0], ends[1]);
        assert!(z.abs() < 1e-9 && (x * y).abs() < 1e-9, "{ends:?}");
    }
    assert_eq!(curve(CIRCLE).bisecant(&CONTEXT).unwrap().expression(), "0");
}

#[test]
fn patches_end_at_points_of_zero_torsion() {
    let hull = hull_of(&curve(SADDLE));
    assert_eq!(counts(&hull), [0, 2]);
    assert_near(hull.volume(), PI);
    // The upper patch is z = 1 − 2y².
    assert_eq!(locate(&hull, ["1/7", "1/3", "7/9"]), Location::Boundary);
    assert_eq!(locate(&hull, ["0", "0.1", "0.979999999999999999999999999999"]), Location::Inside);
    assert_eq!(locate(&hull, ["0", "0.1", "0.980000000000000000000000000001"]), Location::Outside);
}

#[test]
fn a_node_may_lie_on_the_hull() {
    let viviani = hull_of(&curve("(1-t^2)^2/(1+t^2)^2, 2t(1-t^2)/(1+t^2)^2, 2t/(1+t^2)"));
    assert_near(viviani.volume(), 16.0 / 15.0);
    assert_eq!(locate(&viviani, ["1", "0", "0"]), Location::Boundary);
}

#[test]
fn ties_on_symmetric_curves_of_high_degree_are_proved() {
    let (z, w) = ("(6t^5-20t^3+6t)/(1+t^2)^3", "(1+t^2)^5");
    let knot = format!("(t^10+15t^8-134t^6+78t^4-27t^2+3)/{w}, (-4t^9-80t^7+120t^5-48t^3+12t)/{w}, {z}");
    let trefoil = hull_of(&curve(&knot));
    assert_eq!(counts(&trefoil), [2, 3]);
    // Planes touch this Lissajous curve at up to five points.
    let lissajous = hull_of(&curve(&format!("{z}, (10t-120t^3+252t^5-120t^7+10t^9)/{w}, (1-t^2)/(1+t^2)")));
    assert_eq!(counts(&lissajous), [4, 10]);
}

#[test]
fn patches_run_into_the_corner_of_a_closed_bezier() {
    let hull = hull_of(&bezier(&[
        [39, 28, -57],
        [-3, -10, -53],
        [40, 21, 54],
        [-1, -88, -2],
        [-23, 87, 45],
        [32, -52, -58],
        [8, -34, -51],
        [-79, -8, 18],
        [39, 28, -57],
    ]));
    assert_eq!(counts(&hull), [1, 4]);
}

#[test]
fn both_rails_of_a_patch_may_turn_back_close_together() {
    let mut points = generate::walk(&mut Random::new(8), 3, 7, 8).points;
    points.push(points[0].clone());
    let model = Model::Spline(Spline::bezier(points));
    check(&model, &model.curve().space_hull(&CONTEXT).unwrap());
}

#[test]
fn a_segment_may_turn_back_inside_a_flat_face() {
    let text = r#"{"type": "nurbs", "degree": 2, "knots": [0, 0, 0, 2, 3, 5, 5, 6, 6, 6],
        "points": [[1, 1, -1], [1, 1, 1], [0, 1, -1], [-1, 1, 1], [0, 1, -1], [-1, -1, 0], [1, 1, -1]],
        "weights": [0.5, 1, 1, 3, 0.5, 1, 0.5]}"#;
    assert_eq!(locate(&hull_of(&curve(text)), ["0", "1", "-1/2"]), Location::Boundary);
}

#[test]
fn an_implicit_curve_is_parametrized_first() {
    let saddle = hull_of(&curve(r#"{"type": "implicit", "equations": ["x^2+y^2-1", "z-x^2+y^2"]}"#));
    assert_near(saddle.volume(), PI);
    let root = curve(r#"{"type": "hyperelliptic", "p": "1-t^4", "coords": ["t", "s", "t^2"]}"#);
    assert_refused(root.space_hull(&CONTEXT), ErrorCode::Unsupported, "square root");
}

#[test]
fn four_cusps_span_a_tetrahedron() {
    let hull = hull_of(&curve("(1-t^2)^3/(1+t^2)^3, 8t^3/(1+t^2)^3, (t^4-6t^2+1)/(1+t^2)^2"));
    assert_eq!(counts(&hull), [4, 0]);
    assert!(hull.faces().iter().all(|face| face.face_type == FaceType::Cuspidal));
    assert_near(hull.volume(), 4.0 / 3.0);
    assert!(hull.arcs(&CONTEXT).unwrap().is_empty());
}

#[test]
fn two_circles_give_the_oloid_a_cylinder_or_a_cone() {
    let oloid = union([curve(CIRCLE), curve("2/(1+t^2), 0, 2t/(1+t^2)")]);
    assert_near(oloid.area(), 4.0 * PI);
    // Two thirds of each circle are on it.
    let arcs = oloid.arcs(&CONTEXT).unwrap();
    let angles = arcs.iter().map(|arc| 2.0 * (arc.range[1].to_f64().atan() - arc.range[0].to_f64().atan()));
    assert_near(angles.sum(), 8.0 * PI / 3.0);

    let cylinder = union([curve(CIRCLE), curve("(1-t^2)/(1+t^2), 2t/(1+t^2), 2")]);
    assert_eq!(counts(&cylinder), [2, 1]);
    assert_near(cylinder.area(), 6.0 * PI);
    assert_eq!(locate(&cylinder, ["3/5", "4/5", "1/3"]), Location::Boundary);
    assert_eq!(locate(&cylinder, ["1/2", "1/5", "2"]), Location::Boundary);

    let cone = union([curve(CIRCLE), bezier(&[[0, 0, 3]])]);
    assert_eq!(counts(&cone), [1, 1]);
    assert_near(cone.volume(), PI);
}

#[test]
fn coplanar_faces_of_a_polyline_are_merged() {
    let path =
        [[0, 0, 0], [1, 0, 0], [2, 0, 0], [2, 2, 0], [0, 2, 0], [0, 2, 2], [2, 2, 2], [2, 0, 2], [0, 0, 2]];
    let cube = hull_of(&polyline(&path));
    assert_eq!((counts(&cube), cube.vertices().len()), ([6, 0], 8));
    assert_near(cube.volume(), 8.0);
}

#[test]
fn a_curve_that_is_traced_twice_has_the_same_hull() {
    let hull = hull_of(&on("t^2, t^4, t^6", -1, 1));
    assert_eq!(counts(&hull), [0, 2]);
    assert_near(hull.volume(), 1.0 / 180.0);
}

#[test]
fn a_curve_may_turn_back_at_irrational_points_inside_what_it_traces() {
    let cubic = |s: &str, from, to| on(&format!("{s}, {s}^2, {s}^3"), from, to);
    let (hull, plain) = (hull_of(&cubic("(t^3-t)", -2, 2)), hull_of(&cubic("t", -6, 6)));
    assert_eq!(counts(&hull), [0, 2]);
    assert_near(hull.volume(), 12f64.powi(6) / 180.0);
    assert_near(hull.area(), plain.area());
    assert_refused(cubic("(t^3-t)", 0, 1).space_hull(&CONTEXT), ErrorCode::Uncertified, "irrational");
}

#[test]
fn flat_and_straight_curves_give_lower_dimensions() {
    let ellipse = hull_of(&curve("(1-t^2)/(1+t^2), 2t/(1+t^2), (1+2t-t^2)/(1+t^2)"));
    assert_eq!((ellipse.dimension(), counts(&ellipse)), (2, [1, 0]));
    assert_near(ellipse.area(), PI * 3f64.sqrt());
    assert_eq!(locate(&ellipse, ["1/3", "1/3", "2/3"]), Location::Boundary);
    assert_eq!(locate(&ellipse, ["1/3", "1/3", "1/2"]), Location::Outside);
    let segment = hull_of(&on("t^2, 2t^2, 2t^2", -1, 1));
    assert_eq!((segment.dimension(), segment.vertices().len()), (1, 2));
    assert_near(segment.perimeter().unwrap(), 6.0);
    assert_eq!(hull_of(&bezier(&[[1, 2, 3]])).dimension(), 0);
}

#[test]
fn thin_and_distant_hulls_keep_their_accuracy() {
    let hull = on("t+10^30, t^2/10^40, t^3+t", 0, 1).space_hull(&CONTEXT).unwrap();
    assert_near(hull.volume(), 1e-40 / 180.0);
    assert_refused(hull.mesh(1e-3, &CONTEXT), ErrorCode::Precision, "mesh");
}

#[test]
fn a_mesh_keeps_its_tolerance() {
    let (hull, tolerance) = (hull_of(&curve(SADDLE)), 1e-4);
    let mesh = hull.mesh(tolerance, &CONTEXT).unwrap();
    for triangle in &mesh.triangles {
        let [a, b, c] = triangle.map(|id| mesh.vertices[id]);
        let [x, y, z] = [0, 1, 2].map(|k| (a[k] + b[k] + c[k]) / 3.0);
        // The depth below either cylinder, to first order.
        let depth = ((1.0 - 2.0 * y * y - z) / (4.0 * y).hypot(1.0))
            .min((z + 1.0 - 2.0 * x * x) / (4.0 * x).hypot(1.0));
        assert!((-1e-15..=tolerance).contains(&depth), "{depth}");
        assert!(dot(cross(minus(b, a), minus(c, a)), a) >= 0.0);
    }
}

#[test]
fn a_patch_that_ties_with_its_curves_stationary_end_stops_there() {
    let file = r#"{"type": "bezier", "points": [[0, -1, -1], [0, -1, -1], [-1, 0, 1], [-1, -1, 1], [-1, 0, -1]],
        "weights": [3, 1, 0.5, 1, 2]}"#;
    let both = Curve::set([curve(file), curve("(1-t^2)/(1+t^2), 2t/(1+t^2), 1")]).unwrap();
    assert_near(hull_of(&both).volume(), both.space_hull(&UNFILTERED).unwrap().volume());
}

#[test]
fn a_cylinder_ends_at_the_higher_of_two_ellipses() {
    let section = |z: &str| curve(&format!("(1-t^2)/(1+t^2), 2t/(1+t^2), {z}"));
    // The roof is z = 3 + √(1 − y²).
    let hull = union(["0", "3+(1-t^2)/(1+t^2)", "3-(1-t^2)/(1+t^2)"].map(section));
    assert_near(hull.volume(), 3.0 * PI + 8.0 / 3.0);
}

#[test]
fn rulings_that_fan_out_from_an_all_but_fixed_point_are_measured() {
    let wave = bezier(&[[1, 1, 0], [1, 1, 0], [-1, 0, 0], [-1, 0, 0], [-1, -1, 1]]);
    let volume = union([wave, curve("(1-t^2)/(1+t^2), 2t/(1+t^2), 1")]).volume_enclosure();
    assert!(volume.hi - volume.lo < 2e-9 * volume.lo);
}

#[test]
fn corners_that_doubles_cannot_tell_apart_still_bound_faces() {
    let corners = r#"[[0, 0, 0], [1, 1, 1], ["1.00000000000000000001", 1, "0.99999999999999999999"], [2, 0, 0], [0, 2, 0]]"#;
    let hull = hull_of(&curve(&format!(
        r#"{{"type": "nurbs", "degree": 1, "knots": [0, 0, 1, 2, 3, 4, 4], "points": {corners}}}"#
    )));
    assert_near(hull.volume(), 2.0 / 3.0);
}

#[test]
fn faces_that_pick_the_same_diagonal_still_give_a_sphere() {
    hull_of(&curve("(2t+2)/(t^4-t^2+1), (t^4+2t^3+t^2-1)/(t^4-t^2+1), (1-t^2)/(t^4-t^2+1)"));
    hull_of(&curve(
        "(-4-8t+14t^3+11t^4)/(1+t^2)^2, (-8-6t-10t^2+15t^3+8t^4)/(1+t^2)^2,
        (-5-11t+t^2-12t^3-12t^4)/(1+t^2)^2",
    ));
}

#[test]
fn rulings_that_shrink_into_a_sharp_corner_keep_the_area_accurate() {
    let points = [
        [-50.0788442452043, -52.63713526982423, -10.081700153007574],
        [-84.03250694479611, -29.51331991526081, -99.07135641553053],
        [-4.224321259496364, 38.46408561509213, -72.93079211834157],
        [11.64210198430014, 66.27952592348956, 62.338762241042616],
        [-56.59919779057307, -82.50867931973383, -27.141845475568587],
    ];
    let exact = |point: [f64; 3]| point.map(|x| Rational::from_f64(x).unwrap()).to_vec();
    let model = Model::Spline(Spline::bezier([0, 1, 2, 3, 4, 0].map(|i| exact(points[i])).to_vec()));
    check(&model, &hull_of(&model.curve()));
}

#[test]
fn threads_change_nothing() {
    let mut parallel = Context::new();
    parallel.set_threads(3);
    let json = |context: &Context| {
        let hull = curve(EXAMPLE_16).space_hull(context).unwrap();
        (hull.to_json(Detail::default(), context).unwrap(), hull.mesh(1e-2, context).unwrap())
    };
    assert!(json(&parallel) == json(&CONTEXT));
}

#[test]
fn bad_questions_are_refused() {
    assert_refused(curve("t, t^2, 1/t").space_hull(&CONTEXT), ErrorCode::Unbounded, "");
    assert_refused(curve("t, t^2").space_hull(&CONTEXT), ErrorCode::Unsupported, "three coordinates");
    assert_refused(
        polyline(&[[0, 0, 0], [1, 0, 0], [1, 1, 1]]).bisecant(&CONTEXT),
        ErrorCode::Unsupported,
        "one",
    );
    let hull = hull_of(&curve(SADDLE));
    assert_refused(hull.mesh(0.0, &CONTEXT), ErrorCode::InvalidInput, "tolerance");
    assert_refused(hull.ruling(99, &0.into(), &CONTEXT), ErrorCode::InvalidInput, "no half-edge 99");
}
