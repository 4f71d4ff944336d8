//! Supporting hyperplanes, farthest points and bounding boxes.

use std::cmp::Ordering;

use acnode::{ErrorCode, Extended, Interval, Rational, Support, Touch};

use crate::hull_checker::{assert_reaches, exact, members, samples};
use crate::support::model::Vector;
use crate::support::random::{for_most_cases, skip};
use crate::support::{
    CONTEXT, UNFILTERED, assert_refused, curve, equals, generate, number, polyline, unless_refused,
};

const CIRCLE: &str = "(1-t^2)/(1+t^2), 2t/(1+t^2)";

fn vector(text: &str) -> Vector {
    text.split(',').map(number).collect()
}

fn support(text: &str, plane: &str) -> Support {
    let plane = vector(plane);
    let (offset, normal) = plane.split_last().unwrap();
    curve(text).support(normal, offset, &CONTEXT).unwrap()
}

fn ranges(contacts: &[Touch]) -> Vec<[f64; 2]> {
    contacts.iter().map(|touch| touch.range.each_ref().map(Extended::to_f64)).collect()
}

fn product(a: &[Rational], b: &[Rational]) -> Rational {
    a.iter().zip(b).map(|(a, b)| Rational::from(a * b)).sum()
}

#[test]
fn the_farthest_points_are_on_the_curve_and_beyond_all_samples() {
    for_most_cases(150, &[("no sample", 2), ("unbounded", 30)], |random| {
        let dimension = random.pick(&[2, 2, 3, 3, 4, 6]);
        let model = generate::model(random, dimension);
        let mut direction: Vector = (0..dimension).map(|_| random.pick(&[-2, -1, 0, 0, 1]).into()).collect();
        direction[random.count(0, dimension - 1)] = random.pick(&[-1, 1]).into();
        let curve = model.curve();
        let Some(highest) = samples(&model).iter().map(|point| product(point, &direction)).max() else {
            return skip("no sample");
        };
        let supports = |level: &Rational| curve.support(&direction, &-level.clone(), &CONTEXT).unwrap().side;
        let is_top = |level: &Rational| supports(level).is_some_and(Ordering::is_le);
        let (found, unfiltered) =
            match [&CONTEXT, &UNFILTERED].map(|context| curve.farthest(&direction, context)) {
                [Ok(found), Ok(unfiltered)] => (found, unfiltered),
                both => {
                    assert!(
                        both.iter()
                            .all(|one| one.as_ref().is_err_and(|error| error.code() == ErrorCode::Unbounded))
                    );
                    assert_refused(curve.bounding_box(&CONTEXT), ErrorCode::Unbounded, "pole");
                    assert!(!is_top(&highest));
                    return skip("unbounded");
                }
            };
        assert!(found.value.compare(&unfiltered.value, &CONTEXT).unwrap().is_eq());
        assert_eq!(found.contacts.len(), unfiltered.contacts.len());
        let order = found.value.compare(&highest.clone().into(), &CONTEXT).unwrap();
        assert!(order.is_ge() && !found.contacts.is_empty());
        assert_eq!(is_top(&highest), order.is_eq());
        assert_eq!(supports(&(exact([found.value.enclosure().hi]).remove(0) + number("1e-40"))), None);
        for touch in &found.contacts {
            let height = product(&exact(touch.point.doubles()), &direction).to_f64();
            assert!((height - found.value.to_f64()).abs() < 1e-9 * (1.0 + height.abs()));
            let [from, to] = touch.range.each_ref().map(Extended::to_f64);
            assert!(from <= to);
            if from == to {
                assert_reaches(&members(&model)[touch.member], from, &touch.point);
            }
        }
    });
}

#[test]
fn the_bounding_box_holds_all_samples_and_cannot_shrink() {
    for_most_cases(60, &[("unbounded", 40)], |random| {
        let dimension = generate::dimension(random);
        let model = generate::model(random, dimension);
        let (curve, samples) = (model.curve(), samples(&model));
        let Some(sides) = unless_refused(curve.bounding_box(&CONTEXT), ErrorCode::Unbounded, "pole") else {
            return skip("unbounded");
        };
        for (axis, side) in sides.iter().enumerate() {
            assert!(samples.iter().all(|point| side.lo <= point[axis] && point[axis] <= side.hi));
            for (sign, bound) in [(-1, -side.lo), (1, side.hi)] {
                let direction: Vector =
                    (0..dimension).map(|i| (sign * i32::from(i == axis)).into()).collect();
                let value = curve.farthest(&direction, &CONTEXT).unwrap().value;
                let order = |x: f64| value.compare(&exact([x]).remove(0).into(), &CONTEXT).unwrap();
                assert!(order(bound).is_le() && order(bound.next_down()).is_gt());
            }
        }
    });
}

#[test]
fn a_tangent_supports_and_its_neighbours_do_not() {
    let tangent = support(CIRCLE, "3,4,-5");
    assert_eq!((tangent.side, ranges(&tangent.contacts)), (Some(Ordering::Less), vec![[0.5; 2]]));
    assert_eq!(support(CIRCLE, "3,4,5").side, Some(Ordering::Greater));
    for offset in ["-4.99999999999999999999999999999", "-5.00000000000000000000000000001"] {
        let other = support(CIRCLE, &format!("3,4,{offset}"));
        assert!(!other.is_supporting() && other.contacts.is_empty());
    }
}

#[test]
fn a_contact_at_infinite_parameter_counts_once() {
    let contacts = support(CIRCLE, "1,0,1").contacts;
    assert!(contacts.len() == 1 && contacts[0].range[0].finite().is_none());
    assert!(contacts[0].point.doubles().eq([-1.0, 0.0]));
}

#[test]
fn a_contact_nearer_to_an_end_than_any_double_counts_once() {
    let arch = curve(r#"{"type": "bezier", "points": [[0, 0], [1, "1e-400"], [2, -1]]}"#);
    let (found, bump) = (arch.farthest(&vector("0,1"), &CONTEXT).unwrap(), number("1e-400"));
    assert!(equals(&found.value, &(bump.clone().square() / (bump * 2 + 1))));
    assert_eq!(found.contacts.len(), 1);
}

#[test]
fn contacts_of_even_order_support_and_those_of_odd_order_cut() {
    assert!(support("t, t^4", "0,1,0").is_supporting());
    assert!(!support("t, t^3", "0,1,0").is_supporting());
    assert!(!support("t, t^2, t^3", "0,0,1,0").is_supporting());
    let thrice = support("t, t^2, t^3, t^2*(t^2-1)^2", "0,0,0,1,0");
    assert_eq!(ranges(&thrice.contacts), [[-1.0; 2], [0.0; 2], [1.0; 2]]);
}

#[test]
fn a_straight_contact_is_one_range() {
    let found = polyline(&[[0, 0], [1, 1], [2, 1], [4, 1], [5, 0], [6, 1]])
        .farthest(&vector("0,2"), &CONTEXT)
        .unwrap();
    assert!(equals(&found.value, &2.into()));
    assert_eq!(ranges(&found.contacts), [[1.0, 3.0], [5.0, 5.0]]);
}

#[test]
fn a_curve_may_lie_in_the_hyperplane() {
    let within = support("t, 1/t, 1-t", "1,0,1,-1");
    assert_eq!(within.side, Some(Ordering::Equal));
    assert_eq!(ranges(&within.contacts), [[f64::NEG_INFINITY, f64::INFINITY]]);
}

#[test]
fn an_asymptote_does_not_touch() {
    let witch = "t, 1/(1+t^2)";
    assert!(!support(witch, "0,1,0").is_supporting() && support(witch, "0,1,-1").is_supporting());
    assert!(!support("1/t, t^2", "0,1,0").is_supporting());
    assert_refused(curve(witch).farthest(&vector("0,-1"), &CONTEXT), ErrorCode::Unbounded, "only at a pole");
    assert_refused(curve("1/(t-2), t").farthest(&vector("1,0"), &CONTEXT), ErrorCode::Unbounded, "t = 2");
}

#[test]
fn a_box_is_rounded_outward() {
    let sides = curve("(1-t^2)/(1+t^2), 2t/(3+3t^2), 1e400/(1+t^2)").bounding_box(&CONTEXT).unwrap();
    let third = (1.0f64 / 3.0).next_up();
    let expected = [(-1.0, 1.0), (-third, third), (0.0, f64::INFINITY)];
    assert_eq!(sides, expected.map(|(lo, hi)| Interval { lo, hi }));
}

#[test]
fn bad_directions_are_refused() {
    let circle = curve(CIRCLE);
    assert_refused(circle.farthest(&vector("0,0"), &CONTEXT), ErrorCode::InvalidInput, "is zero");
    assert_refused(
        circle.support(&vector("1,0,0"), &1.into(), &CONTEXT),
        ErrorCode::InvalidInput,
        "3 coordinates",
    );
}
