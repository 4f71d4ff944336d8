//! Supporting hyperplanes, farthest points and boxes of curves with a square root.

use acnode::{DomainInterval, ErrorCode, Extended, Rational, Side, Touch, Vertex};

use crate::support::outline::are_near;
use crate::support::random::{for_most_cases, skip};
use crate::support::roots::{any_hyperelliptic, any_with_root, hyperelliptic};
use crate::support::{CONTEXT, assert_refused, curve, equals, generate, number, polyline, topology};

fn vector(text: &str) -> Vec<Rational> {
    text.split(',').map(number).collect()
}

fn points(contacts: &[Touch]) -> Vec<Vec<f64>> {
    contacts.iter().map(|touch| touch.point.doubles().collect()).collect()
}

#[test]
fn an_equation_is_supported_where_its_zero_set_is() {
    for (equation, direction, value, contacts) in [
        ("x^2 + y^2 = 3", "1,0", 3f64.sqrt(), 1),
        ("x^2 + y^2 = 3", "3,-4", 75f64.sqrt(), 1),
        ("x^2 + y^2 = 3, z = xy", "0,0,1", 1.5, 2),
        ("x^2 + y^2 = 3, z = 2", "0,0,1", 2.0, 1),
        ("y^2 = 1 - x^4", "1,0", 1.0, 1),
        ("y^2 = (x^2-1)*(4-x^2)", "0,-1", 1.5, 2),
        ("y^2 = x^3 - x", "-1,0", 1.0, 1),
        ("x^3 = 2", "2,0", 16f64.cbrt(), 1),
    ] {
        let found = curve(equation).farthest(&vector(direction), &CONTEXT).unwrap();
        assert!(are_near(&[found.value.to_f64()], &[value]), "{equation}: {found:?}");
        assert_eq!(found.contacts.len(), contacts, "{equation}: {found:?}");
    }
    let supports = |level| curve("y^2 = 1 - x^4").support(&vector("0,1"), &number(level), &CONTEXT).unwrap();
    assert_eq!(points(&supports("1").contacts), [[0.0, -1.0]]);
    assert!(!supports("1.000000000000000000000001").is_supporting());
    let sides = curve("x^2 + y^2 = 3").bounding_box(&CONTEXT).unwrap();
    assert_eq!([sides[0].lo, sides[1].hi], [-3f64.sqrt().next_up(), 3f64.sqrt().next_up()]);
}

#[test]
fn only_traced_points_count() {
    let half = curve(r#"{"type": "rational", "radicand": "2", "coords": ["r*t^2", "t^4"]}"#);
    assert!(equals(&half.farthest(&vector("-1,0"), &CONTEXT).unwrap().value, &0.into()));
    assert_refused(curve("y^2 = x^3 - x").bounding_box(&CONTEXT), ErrorCode::Unbounded, "pole");
    assert_refused(
        curve("x*y^2 = 1 + x^4").farthest(&vector("-1,0"), &CONTEXT),
        ErrorCode::Unbounded,
        "only at a pole",
    );
    let empty = curve("x^2 + y^2 + 1");
    assert_refused(empty.bounding_box(&CONTEXT), ErrorCode::InvalidInput, "no real point");
    assert!(!empty.support(&vector("1,0"), &0.into(), &CONTEXT).unwrap().is_supporting());
}

#[test]
fn a_straight_contact_passes_knots() {
    let offset =
        polyline(&[[0, 0], [1, 0], [3, 0], [3, -2]]).offset(&1.into(), Side::Left, &CONTEXT).unwrap();
    let found = offset.farthest(&vector("0,1"), &CONTEXT).unwrap();
    let ranges: Vec<_> =
        found.contacts.iter().map(|touch| touch.range.each_ref().map(Extended::to_f64)).collect();
    assert_eq!((ranges, points(&found.contacts)), (vec![[0.0, 2.0]], vec![vec![0.0, 1.0]]));
}

#[test]
fn the_farthest_points_along_an_axis_are_vertices_of_the_graph() {
    for_most_cases(60, &[("unbounded", 30), ("empty", 30)], |random| {
        let given = any_with_root(random, 2);
        let curve = given.members()[0].with_domain(&[DomainInterval::new(0, 1)], &CONTEXT).unwrap();
        let graph = topology(&curve);
        let is_bounded =
            graph.edges().iter().all(|edge| edge.from().escape().or(edge.to().escape()).is_none());
        if !is_bounded {
            assert_refused(curve.bounding_box(&CONTEXT), ErrorCode::Unbounded, "pole");
            return skip("unbounded");
        }
        if graph.vertices().is_empty() {
            assert_refused(curve.bounding_box(&CONTEXT), ErrorCode::InvalidInput, "no real point");
            return skip("empty");
        }
        let found = curve.farthest(&vector("0,1"), &CONTEXT).unwrap();
        let order = |vertex: &Vertex| vertex.point().coordinate(1).compare(&found.value, &CONTEXT).unwrap();
        assert!(graph.vertices().iter().map(order).max().unwrap().is_eq());
        let tops = graph.vertices().iter().filter(|vertex| order(vertex).is_eq());
        let (tops, contacts): (Vec<Vec<f64>>, _) =
            (tops.map(|vertex| vertex.point().doubles().collect()).collect(), points(&found.contacts));
        assert!(contacts.iter().all(|point| tops.iter().any(|top| are_near(top, point))));
        if found.contacts.iter().all(|touch| touch.range[0].to_f64() == touch.range[1].to_f64()) {
            assert!(tops.iter().all(|top| contacts.iter().any(|point| are_near(top, point))));
        }
    });
}

#[test]
fn a_direction_acts_like_an_axis_of_the_mapped_curve() {
    for_most_cases(40, &[("unbounded", 55), ("empty", 25)], |random| {
        let ((p, map, given), turn) = (any_hyperelliptic(random, 2), generate::affine(random, 2));
        let turned = hyperelliptic(&p.text("t"), &map.mapped(&turn).texts("t", "s")).unwrap();
        // Most of these curves are unbounded without a domain.
        let domain = [if random.one_in(4) { DomainInterval::ALL } else { DomainInterval::new(-1, 1) }];
        let [given, turned] = [given, turned].map(|curve| curve.with_domain(&domain, &CONTEXT).unwrap());
        match [given.farthest(&turn.0[0][..2], &CONTEXT), turned.farthest(&vector("1,0"), &CONTEXT)] {
            [Ok(own), Ok(other)] => {
                assert!(are_near(&[own.value.to_f64() + turn.0[0][2].to_f64()], &[other.value.to_f64()]));
                assert_eq!(own.contacts.len(), other.contacts.len());
            }
            [own, other] => {
                let [own, other] = [own, other].map(|outcome| outcome.unwrap_err());
                assert_eq!(own.code(), other.code());
                match own.code() {
                    ErrorCode::Unbounded => skip("unbounded"),
                    ErrorCode::InvalidInput if own.message().contains("no real point") => skip("empty"),
                    _ => panic!("{own:?}"),
                }
            }
        }
    });
}
