//! Measures, points, relations, clipping, faults and path data.

use std::f64::consts::PI;

use acnode::{Boolean, ErrorCode, FaultKind, Fill, Keep, Location, Measure, Region, Relation};

use super::cases::{path, region};
use super::checker::{Question, pieces};
use super::model::{Outline, Piece, distance, winding};
use crate::support::random::{Random, for_cases};
use crate::support::{CONTEXT, assert_refused, curve};

#[track_caller]
fn assert_encloses(measure: Measure, truth: f64) {
    let (lo, hi, slack) = (measure.enclosure.lo, measure.enclosure.hi, 4.0 * f64::EPSILON * truth.abs());
    assert!(
        lo - slack <= truth && truth <= hi + slack && hi - lo < 1e-9 * truth.abs().max(1.0),
        "{truth} and {measure:?}"
    );
    assert!(measure.enclosure.contains(measure.value));
}

fn random_region(random: &mut Random) -> Region {
    let outline = Outline::on_grid(random);
    Question { operation: Boolean::Union, operands: &[&outline], fill: Fill::EvenOdd, tolerance: None }
        .region()
}

#[test]
fn circular_segments_have_their_known_measures() {
    for bulge in [0.1, 0.21, 0.3, 1.0, 3.0, 1e3] {
        let (angle, radius) = (4.0 * f64::atan(bulge), (1.0 / bulge + bulge) / 2.0);
        let chord = Piece::line([4.0, 7.0], [6.0, 7.0]);
        let found =
            region(&Outline(vec![Piece { bulge: Some(bulge), ..chord.clone() }, chord.reversed()]).curve());
        let area = radius * radius * (angle - angle.sin()) / 2.0;
        assert_encloses(found.area(), area);
        assert_encloses(found.perimeter(&CONTEXT).unwrap(), 2.0 + radius * angle);
        let [x, y] = found.centroid(&CONTEXT).unwrap().unwrap();
        assert_encloses(x, 5.0);
        assert!((y.value - (7.0 + radius - bulge - 2.0 / 3.0 / area)).abs() < 1e-12 * radius);
    }
}

#[test]
fn beziers_have_their_known_measures() {
    let parabola = region(&path("M-1 1Q0 -1 1 1Z"));
    assert_encloses(parabola.area(), 4.0 / 3.0);
    assert_encloses(parabola.perimeter(&CONTEXT).unwrap(), 2.0 + 5f64.sqrt() + 2f64.asinh() / 2.0);
    assert_encloses(parabola.centroid(&CONTEXT).unwrap().unwrap()[1], 0.6);
    // A cardioid, with its cusp at the origin.
    let cardioid = region(&curve("2t^2(1-t^2)/(1+t^2)^2, 4t^3/(1+t^2)^2"));
    assert!((cardioid.area().value - 1.5 * PI).abs() < 1e-12);
    assert!((cardioid.perimeter(&CONTEXT).unwrap().value - 8.0).abs() < 1e-9);
    let [x, y] = cardioid.centroid(&CONTEXT).unwrap().unwrap();
    assert!(
        (x.value + 5.0 / 6.0).abs() < 1e-12
            && y.value.abs() < 1e-12
            && x.enclosure.hi - x.enclosure.lo < 1e-9
    );
    assert_eq!(region(&path("M0 0H1")).centroid(&CONTEXT).unwrap(), None);
}

#[test]
fn measures_and_points_agree_with_samples() {
    for_cases(40, |random| {
        let found = random_region(random);
        let (outline, mut sums) = (pieces(found.contours().segments()), [0.0; 4]);
        for piece in &outline.0 {
            for i in 0..500 {
                let [p, q] = [i, i + 1].map(|i| piece.at(f64::from(i) / 500.0));
                let swept = (p[0] * q[1] - p[1] * q[0]) / 2.0;
                let terms = [distance(p, q), swept, swept * (p[0] + q[0]) / 3.0, swept * (p[1] + q[1]) / 3.0];
                sums = [0, 1, 2, 3].map(|k| sums[k] + terms[k]);
            }
        }
        let perimeter = found.perimeter(&CONTEXT).unwrap();
        assert!(
            (perimeter.value - sums[0]).abs() <= 1e-4 * sums[0]
                && perimeter.enclosure.hi - perimeter.enclosure.lo <= 1e-7 * sums[0]
        );
        for (axis, centre) in found.centroid(&CONTEXT).unwrap().into_iter().flatten().enumerate() {
            assert!((centre.value * sums[1] - sums[2 + axis]).abs() < 1e-3 * sums[0]);
        }
        let points: Vec<_> = (0..40).map(|_| [(); 2].map(|()| 3.0 + 4.0 * random.double())).collect();
        for (point, location) in points.iter().zip(found.locate(&points, &CONTEXT).unwrap()) {
            let expected = [Location::Outside, Location::Inside]
                [winding(&outline.rows(), *point, 1e-12).unwrap() as usize];
            assert_eq!(location, expected);
        }
    });
}

#[test]
fn a_point_is_located_to_the_last_bit() {
    let disc = region(&Outline::circle([0.0, 0.0], 5.0).curve());
    let points = [[3.0, 4f64.next_down()], [3.0, 4.0], [3.0, 4f64.next_up()], [5.0, -0.0]];
    assert_eq!(
        disc.locate(&points, &CONTEXT).unwrap(),
        [Location::Inside, Location::Boundary, Location::Outside, Location::Boundary]
    );
    assert_refused(disc.locate(&[[0.0; 2], [f64::NAN, 0.0]], &CONTEXT), ErrorCode::InvalidInput, "points[1]");
}

#[test]
fn relations_are_exact() {
    let disc = region(&Outline::circle([0.0, 0.0], 5.0).curve());
    let against =
        |centre, radius| disc.relation(&region(&Outline::circle(centre, radius).curve()), &CONTEXT).unwrap();
    assert_eq!(against([6.0, 8.0], 5.0), Relation::Touches);
    assert_eq!(against([6.0, 8f64.next_up()], 5.0), Relation::Disjoint);
    assert_eq!(against([6.0, 8f64.next_down()], 5.0), Relation::Overlaps);
    assert_eq!(against([1.5, 2.0], 2.5), Relation::Contains);
    assert_eq!(against([1.0, 0.0], 7.0), Relation::Within);
    assert_eq!(
        disc.relation(&region(&Outline::circle([0.0, 0.0], 5.0).mapped(|[x, y]| [-y, x]).curve()), &CONTEXT)
            .unwrap(),
        Relation::Equals
    );
    assert_eq!(disc.relation(&region(&path("M0 0H1")), &CONTEXT).unwrap(), Relation::Disjoint);
}

#[test]
fn clipping_keeps_the_boundary_inside_and_chains_what_goes_on() {
    let frame = region(&path("M0 0H4V4H0Z M1 1V3H3V1Z"));
    let data = |text: &str, keep| {
        frame.clip(&path(text), keep, &CONTEXT).unwrap().to_path_data(None, &CONTEXT).unwrap()
    };
    assert_eq!(data("M-1 2H5 M-1 1H3.5V5 M-1 1L1 -1", Keep::Inside), "M0 2L1 2M3 2L4 2M0 1L3.5 1L3.5 4");
    assert_eq!(data("M-1 2H5 M-1 1L1 -1", Keep::Outside), "M-1 2L0 2M1 2L3 2M4 2L5 2M-1 1L1 -1");
}

#[test]
fn the_inside_and_the_outside_make_up_a_clipped_curve() {
    for_cases(40, |random| {
        let (found, stroke) = (random_region(random), Outline::on_grid(random).rotated(0.1));
        let (rows, mut covered) = (pieces(found.contours().segments()).rows(), vec![0.0; stroke.0.len()]);
        for (keep, expected) in [(Keep::Inside, 1), (Keep::Outside, 0)] {
            for segment in found.clip(&stroke.curve(), keep, &CONTEXT).unwrap().segments() {
                let ([from, to], given) = (segment.range(), &stroke.0[segment.member()]);
                assert!(distance(given.at(from), segment.points()[0]) < 1e-12);
                assert!(
                    winding(&rows, Piece::from(segment).at(0.43), 1e-12).is_none_or(|own| own == expected)
                );
                covered[segment.member()] += to - from;
            }
        }
        let is_point = |piece: &Piece| piece.points.iter().all(|point| *point == piece.points[0]);
        assert!(
            covered.iter().zip(&stroke.0).all(|(share, piece)| is_point(piece) || (share - 1.0).abs() < 1e-7),
            "{covered:?}"
        );
    });
}

#[test]
fn the_first_fault_of_an_outline_is_named_with_its_place() {
    let fault =
        |curve: acnode::Curve| curve.outline_fault(&CONTEXT).unwrap().map(|own| (own.kind, own.point));
    assert_eq!(fault(path("M0 0H4V4H0Z M2 0L1 1H3Z M4 4H5V5Z")), None);
    assert_eq!(
        fault(curve(r#"{"type": "polyline", "points": [[0, 0], [1, 0], [1, 1]]}"#)),
        Some((FaultKind::Gap, [0.0, 0.0]))
    );
    assert_eq!(fault(path("M0 0H4H4V4Z")), Some((FaultKind::Point, [4.0, 0.0])));
    assert_eq!(fault(path("M0 0H4V4H0Z M4 1H5V2H4Z")).map(|own| own.0), Some(FaultKind::Overlap));
    assert_eq!(fault(path("M0 0L2 2H0L2 0Z")), Some((FaultKind::Crossing, [1.0, 1.0])));
    assert_eq!(fault(path("M0 0L1 1L2 2H0L1 1L2 0Z")), Some((FaultKind::Crossing, [1.0, 1.0])));
    assert_eq!(fault(path("M0 0H4V4H0Z M1 1H2V2Z")), Some((FaultKind::Direction, [1.0, 1.0])));
}

#[test]
fn path_data_reads_back_as_nearly_the_same_region() {
    for_cases(30, |random| {
        let found = random_region(random);
        let data = found.contours().to_path_data(Some(1e-7), &CONTEXT).unwrap();
        if !found.is_empty() {
            let again = path(&data).region(&acnode::RegionOptions::new().within(1e-6), &CONTEXT).unwrap();
            assert!(
                (again.area().value - found.area().value).abs()
                    <= 1e-6 * found.perimeter(&CONTEXT).unwrap().value
            );
        }
    });
    let circle = region(&curve("(1-t^2)/(1+t^2), 2t/(1+t^2)"));
    assert_refused(circle.contours().to_path_data(Some(1e-18), &CONTEXT), ErrorCode::Precision, "cubics");
}
