//! Snapping, fault by fault.

use acnode::{Curve, ErrorCode, Healing, Options, RepairKind, Style};
use serde_json::{Value, json};

use crate::healing_checker::{Xy, checked_healing};
use crate::support::*;

const TOLERANCE: f64 = 1e-3;

pub fn line(from: Xy, to: Xy) -> Value {
    json!({"type": "bezier", "points": [from, to]})
}

pub fn arc(from: Xy, to: Xy, bulge: f64) -> Value {
    json!({"type": "arc", "points": [from, to], "bulge": bulge})
}

pub fn drawing(members: impl IntoIterator<Item = Value>) -> Curve {
    curve(&json!({"type": "set", "curves": members.into_iter().collect::<Vec<_>>()}).to_string())
}

fn circle([x, y]: Xy, radius: f64) -> Value {
    json!({"type": "polyline", "points": [[x - radius, y], [x + radius, y]], "bulges": [1, 1], "closed": true})
}

fn square() -> Value {
    json!({"type": "polyline", "points": [[0, 0], [4, 0], [4, 4], [0, 4]], "closed": true})
}

fn kinds(healing: &Healing) -> Vec<RepairKind> {
    let mut kinds: Vec<_> = healing.repairs().iter().map(|repair| repair.kind).collect();
    kinds.sort();
    kinds.dedup();
    kinds
}

fn unchanged(healing: &Healing) -> Vec<usize> {
    healing.sources().iter().filter(|source| source.is_unchanged).map(|source| source.member).collect()
}

/// The healed drawing must have so many bounded faces and loose ends, and polylines in doubles.
#[track_caller]
fn healed(members: impl IntoIterator<Item = Value>, faces: usize, loose_ends: usize) -> Healing {
    let healing = checked_healing(&drawing(members), TOLERANCE);
    let graph = topology(healing.curve());
    let loose = graph.vertices().iter().filter(|vertex| vertex.degree() == 1).count();
    assert_eq!((graph.cycle_count(), loose, healing.loose_ends().len()), (faces, loose_ends, loose_ends));
    assert!(healing.near_pairs().is_empty() && !graph.edges().iter().any(|edge| edge.is_overlap()));
    healing.curve().draw(&Options::new(), Style::new().within(0.1), &CONTEXT).unwrap();
    healing
}

#[test]
fn a_clean_drawing_comes_back_as_it_is() {
    let spline = json!({"type": "nurbs", "degree": 3, "points": [[4, 4], [5, 6], [7, 3.1], [8, 5], [6, 0.3], [4, 0]], "knots": [0, 0, 0, 0, 0.3, 0.7, 1, 1, 1, 1]});
    let fillet = arc([-1.0, 5.0], [-1.0, 7.0], 1.0);
    let members = [
        square(),
        line([0.0, 1.0], [4.0, 3.0]),
        line([2.0, 2.0], [1.0, -1.0]),
        circle([3.0, 0.5], 0.7),
        spline,
        fillet,
        line([-3.0, 5.0], [3.0, 5.0]),
    ];
    let healing = healed(members, 6, 4);
    assert_eq!((unchanged(&healing).len(), healing.repairs(), healing.largest_move()), (7, &[][..], 0.0));
}

#[test]
fn a_gap_closes_onto_what_was_drawn_first() {
    let healing = healed([line([0.0, 0.0], [4.0, 0.0]), arc([4.0, 5e-4], [0.0, 0.0], 0.5)], 1, 0);
    let [repair] = healing.repairs() else { panic!("{healing:?}") };
    assert_eq!(
        (repair.kind, repair.point, repair.size, repair.members),
        (RepairKind::Gap, [4.0, 0.0], 5e-4, [1, 0])
    );
    assert_eq!(unchanged(&healing), [0]);
    assert!(healing.largest_move() >= 5e-4 && healing.largest_move() < 6e-4);
}

#[test]
fn a_gap_wider_than_the_tolerance_stays() {
    assert!(
        healed([line([0.0, 0.0], [4.0, 0.0]), arc([4.0, 1.01e-3], [0.0, 0.0], 0.5)], 0, 2)
            .repairs()
            .is_empty()
    );
}

#[test]
fn ends_that_are_near_only_through_a_third_become_one() {
    let spokes = (0..3).map(|k| line([9e-4 * f64::from(k), 0.0], [f64::from(k - 1), 1.0]));
    assert_eq!(topology(healed(spokes, 0, 3).curve()).component_count(), 1);
}

#[test]
fn an_end_goes_to_the_edge_that_it_misses_or_passes() {
    let healing = healed([square(), line([2.0, 1e-5], [2.0, 4.00001])], 2, 0);
    assert_eq!(
        (kinds(&healing), unchanged(&healing)),
        (vec![RepairKind::Junction, RepairKind::Overshoot], vec![0])
    );
    healed([circle([0.3, 0.1], 1.0), line([0.9, 0.9004], [-0.3, -0.6995])], 2, 0);
}

#[test]
fn a_copy_goes_however_it_is_cut_and_turned() {
    let copies = [
        line([3.0, 1e-9], [1.0, -1e-9]),
        line([4.0002, 1.0], [3.9999, 4.0003]),
        line([0.0, 4.0], [0.0, 0.0]),
    ];
    let healing = healed([square()].into_iter().chain(copies), 1, 0);
    assert_eq!((healing.sources().len(), unchanged(&healing)), (1, vec![0]));

    let turned = json!({"type": "polyline", "points": [[0.6, 0.8001], [-0.6, -0.8]], "bulges": [-1, -1], "closed": true});
    let root = 0.5_f64.sqrt();
    let quarter = json!({"type": "bezier", "points": [[1, 0], [1, 1], [0, 1]], "weights": [1, root, 1]});
    let cubic = json!({"type": "bezier", "points": [[-1, 0], [-1, 0.5523], [-0.5523, 1], [0, 1]]});
    assert_eq!(healed([circle([0.0, 0.0], 1.0), turned, quarter, cubic], 1, 0).sources().len(), 1);

    let whole = json!({"type": "bezier", "points": [[0, 0], [0, 8], [8, 8], [8, 0]]});
    let half = json!({"type": "bezier", "points": [[4, 6.0002], [2, 6], [0, 4], [0.0001, 0]]});
    assert_eq!(unchanged(&healed([whole, half], 0, 2)), [0]);
}

#[test]
fn lines_that_overlap_in_part_become_one_path() {
    let healing = healed([line([0.0, 0.0], [3.0, 1.0]), line([6.0, 2.0], [1.5, 0.5003])], 0, 2);
    assert_eq!(topology(healing.curve()).component_count(), 1);
}

#[test]
fn a_near_tangency_becomes_one_point() {
    for miss in [-5e-4, -1e-15, 0.0, 1e-15, 5e-4] {
        let healing = healed([line([-2.0, 1.1], [2.0, 1.1]), circle([0.3, 0.1 + miss], 1.0)], 1, 2);
        assert_eq!(topology(healing.curve()).component_count(), 1, "{miss}");
        let nested = healed([circle([0.0, 0.0], 2.0), circle([0.6, 0.8 + miss], 1.0)], 2, 0);
        assert_eq!(topology(nested.curve()).component_count(), 1, "{miss}");
        let parabola = json!({"type": "bezier", "points": [[-1, 2.1], [0.2, 0.1 + 2.0 * miss], [1, 2.1]]});
        assert_eq!(
            topology(healed([line([-2.0, 1.1], [2.0, 1.1]), parabola], 0, 4).curve()).component_count(),
            1
        );
    }
}

#[test]
fn a_fillet_whose_lines_run_on_does_not_cross_them_again() {
    for excess in [-1e-16, 1e-16, 1e-12, 1e-8, 1e-4] {
        let fillet = arc([0.0, 1.0], [1.0, 0.0], 2.0_f64.sqrt() - 1.0 + excess);
        healed([line([0.0, 0.0], [0.0, 3.0]), line([0.0, 0.0], [3.0, 0.0]), fillet], 1, 2);
    }
}

#[test]
fn three_lines_that_nearly_meet_do() {
    let lines =
        [line([-1.0, 0.1], [1.0, 0.1]), line([0.2, -1.0], [0.2, 1.0]), line([-0.8, -0.9005], [1.2, 1.1])];
    assert_eq!(kinds(&healed(lines, 0, 6)), [RepairKind::Crossing]);
}

#[test]
fn slivers_and_specks_go() {
    let sliver = json!({"type": "polyline", "points": [[0, 0], [2, -5e-4], [4, 0]]});
    let specks = [line([1.0, 1.0], [1.0, 1.0]), circle([2.0, 2.0], 4e-4), line([3.0, 3.0], [3.0005, 3.0])];
    let healing =
        healed([square(), sliver, line([4.0, 4.0], [4.0005, 4.0005])].into_iter().chain(specks), 1, 0);
    assert_eq!(healing.sources().len(), 1);
    assert_eq!(healing.repairs().iter().filter(|repair| repair.kind == RepairKind::Speck).count(), 3);
    healed([json!({"type": "bezier", "points": [[0, 0], [3, 4e-4], [3, -4e-4], [0, 0]]})], 0, 2);
    healed([json!({"type": "bezier", "points": [[0, 0], [1.001, 1], [-0.001, 1], [1, 0]]})], 0, 3);
}

#[test]
fn a_bare_point_stays_and_so_does_the_last_speck() {
    assert_eq!(unchanged(&healed([square(), json!({"type": "bezier", "points": [[1, 1]]})], 1, 0)), [0, 1]);
    assert_eq!(topology(healed([circle([2.0, 2.0], 4e-4)], 0, 0).curve()).vertices().len(), 1);
}

#[test]
fn a_member_without_length_does_not_go_in_silence() {
    assert_eq!(kinds(&healed([square(), line([4.0, 4.0], [4.0, 4.0])], 1, 0)), [RepairKind::ShortEdge]);
}

#[test]
fn a_chain_of_short_sides_does_not_collapse() {
    let points: Vec<Xy> = (0..400)
        .map(|k| (f64::from(k) * std::f64::consts::TAU / 400.0).sin_cos())
        .map(|(y, x)| [0.02 * x, 0.02 * y])
        .collect();
    assert!(
        healed([json!({"type": "polyline", "points": points, "closed": true})], 1, 0).largest_move()
            < 2.5 * TOLERANCE
    );
}

#[test]
fn a_smooth_spline_with_short_spans_needs_no_repair() {
    let spline = |count: i32| {
        let points: Vec<Xy> =
            (0..count).map(|k| [3e-4 * f64::from(k), 3e-3 * (0.05 * f64::from(k)).sin()]).collect();
        json!({"type": "nurbs", "degree": 3, "points": points, "knots": (0..count + 4).collect::<Vec<_>>()})
    };
    assert_eq!(unchanged(&healed([spline(100)], 0, 2)), [0]);
    assert_eq!(healed([spline(5), line([1.0, 1.0], [2.0, 2.0])], 0, 2).sources().len(), 1);
}

#[test]
fn the_bound_wins_and_the_pairs_are_listed() {
    let teeth = (0..20).map(f64::from).map(|k| line([9e-4 * k, 0.0], [0.1 * (k - 9.5), 1.0]));
    let healing = checked_healing(&drawing(teeth), TOLERANCE);
    assert!(!healing.near_pairs().is_empty() && topology(healing.curve()).component_count() > 1);
}

#[test]
fn an_arc_that_nearly_closes_does() {
    healed([arc([0.0, 0.0], [5e-4, 0.0], 8000.0)], 1, 0);
}

#[test]
fn a_spline_stays_one_member_with_its_parameter() {
    let spline = json!({"type": "nurbs", "degree": 2, "points": [[0, 2e-4], [1, -2], [2, -1], [3, -2], [4, 0]], "weights": [1, 2, 1, 0.7, 1], "knots": [0, 0, 0, 1, 2.5, 3, 3, 3]});
    let healing = healed([square(), spline], 2, 0);
    assert_eq!((healing.sources().len(), healing.sources()[1].range), (2, [0.0, 3.0]));
}

#[test]
fn formulas_are_rounded_where_they_must_meet() {
    let sides = r#"{"type": "set", "curves": [{"type": "rational", "coords": ["t", "t^2"], "domain": [[0, "1/3"]]},
        {"type": "bezier", "points": [[0.3333333333333333, 0.1111111111111111], [0, 0]]}]}"#;
    assert_eq!(topology(&curve(sides)).component_count(), 1);
    let healing = curve(sides).healed(&number("1e-6"), &CONTEXT).unwrap();
    assert_eq!((kinds(&healing), topology(healing.curve()).cycle_count()), (vec![RepairKind::Rounding], 1));
    assert!(healing.loose_ends().is_empty() && healing.largest_move() < 1e-15);

    let chord = Curve::set([curve("x^2+y^2 = 1"), drawing([line([0.6, 0.7999], [-0.9999, 0.0])])]).unwrap();
    assert_eq!(chord.topology(&Options::new().snap(number("1e-3")), &CONTEXT).unwrap().cycle_count(), 2);
}

#[test]
fn each_operand_keeps_its_copy_of_a_common_edge() {
    let (first, second) =
        (drawing([square()]), drawing([line([1.0, 1e-4], [5.0, -1e-4]), line([2.0, 4.0001], [2.0, 5.0])]));
    let graph = first.intersections(&second, &Options::new().snap(number("1e-3")), &CONTEXT).unwrap();
    assert_eq!((graph.edges().len(), graph.vertices().len()), (1, 3));
    let speck = drawing([line([9.0, 9.0], [9.0, 9.0001])]);
    for [a, b] in [[&first, &speck], [&speck, &first]] {
        assert!(
            a.intersections(b, &Options::new().snap(number("1e-3")), &CONTEXT).unwrap().vertices().is_empty()
        );
    }
}

#[test]
fn what_cannot_be_snapped_is_named() {
    let heal = |text: &str, tolerance: &str| {
        Curve::set([drawing([square()]), curve(text)]).unwrap().healed(&number(tolerance), &CONTEXT)
    };
    let offset = r#"{"type": "offset", "distance": 1, "curve": {"type": "bezier", "points": [[0, 0], [1, 2], [2, 0]]}}"#;
    assert_refused(heal(offset, "1e-3"), ErrorCode::Unsupported, "member 1");
    assert_refused(heal("t, t^2", "1e-3"), ErrorCode::Unsupported, "member 1");
    assert_refused(heal("1/(1+t^4)+0.0001, t/(1+t^4)", "1e-3"), ErrorCode::Unsupported, "give it a domain");
    assert_refused(
        heal(r#"{"type": "bezier", "points": [[9, "1/3"], [8, 8]]}"#, "1e-20"),
        ErrorCode::Precision,
        "at least",
    );
    assert_refused(
        heal(r#"{"type": "bezier", "points": [[9, 1e300], [8, 8]]}"#, "1"),
        ErrorCode::Limit,
        "largest coordinate",
    );
    assert_refused(
        drawing([square()]).healed(&number("0"), &CONTEXT),
        ErrorCode::InvalidInput,
        "not positive",
    );
    assert_refused(curve("t, t^2, t^3").healed(&number("1"), &CONTEXT), ErrorCode::Unsupported, "plane");
}

#[test]
fn the_command_reports_the_repairs() {
    let sketch = json!({"type": "set", "curves": [square(), line([2.0, 1e-5], [2.0, 5.0])]}).to_string();
    let healing = answer(&["heal", &sketch, "--snap", "1e-3"]);
    assert_eq!(
        healing["repairs"],
        json!([{"kind": "junction", "point": [2.0, 0.0], "size": 1e-5, "members": [1, 0]}])
    );
    assert_eq!(healing["loose_ends"], json!([{"point": [2.0, 5.0], "member": 1}]));
    assert_eq!(answer(&["topology", &healing["curve"].to_string()])["cycles"], 2);
    for command in ["topology", "self-intersections"] {
        assert_eq!(answer(&[command, &sketch, "--snap", "1e-3"])["snap"], healing);
        assert!(run(&[command, &sketch, "--snap", "1e-3"]).1.contains("Snapping repaired 1 junction"));
    }
    assert!(run(&["heal", &sketch, "--snap", "1e-3"]).1.contains("1 loose end"));
    let open = json!({"type": "polyline", "points": [[0, 0], [1, 0], [0, 1], [0, 1e-5]]}).to_string();
    assert_eq!(answer(&["diagram", &open, "--snap", "1e-3"])["pd"], json!([]));
}
