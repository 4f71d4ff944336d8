//! Random space hulls, against the checker and against the hulls of the same curves in other forms.

use acnode::{Context, Curve, ErrorCode, FaceKind, Rational, SpaceHull};

use crate::hull_checker::overlap;
use crate::space_hull_checker::check;
use crate::support::model::{Formula, Model, Polynomial, Spline};
use crate::support::random::{Random, for_cases, for_most_cases, skip};
use crate::support::{CONTEXT, UNFILTERED, assert_refused, generate};

/// The numbers of planar faces and of patches.
pub fn counts(hull: &SpaceHull) -> [usize; 2] {
    [FaceKind::Planar, FaceKind::Patch]
        .map(|kind| hull.faces().iter().filter(|face| face.kind == kind).count())
}

fn bounded_hull(curve: &Curve, context: &Context) -> Option<SpaceHull> {
    match curve.space_hull(context) {
        Err(error) if error.code() == ErrorCode::Unbounded => {
            assert_refused(curve.bounding_box(context), ErrorCode::Unbounded, "pole");
            skip("unbounded");
        }
        // The one limit that the manual names.
        Err(error)
            if error.code() == ErrorCode::Uncertified
                && error.message().contains("ends at an irrational point") =>
        {
            skip("retraced")
        }
        outcome => return Some(outcome.unwrap()),
    }
    None
}

fn checked(model: &Model) -> Option<SpaceHull> {
    bounded_hull(&model.curve(), &CONTEXT).inspect(|hull| check(model, hull))
}

#[track_caller]
fn assert_same(a: &SpaceHull, b: &SpaceHull) {
    assert_eq!(counts(a), counts(b));
    assert!(overlap(a.volume_enclosure(), b.volume_enclosure()), "{} and {}", a.volume(), b.volume());
    assert!(overlap(a.area_enclosure(), b.area_enclosure()), "{} and {}", a.area(), b.area());
}

/// Closed, with few terms, so that it is often symmetric.
fn trigonometric(random: &mut Random) -> Formula {
    let (circle, highest) = (Polynomial::new([1, 0, 1]), random.count(2, 3));
    let (cos, sin) = (Polynomial::new([1, 0, -1]), Polynomial::new([0, 2]));
    let mut waves = vec![[cos.clone(), sin.clone()]];
    while waves.len() < highest {
        let [c, s] = &waves[waves.len() - 1];
        waves.push([
            c.times(&cos).plus(&s.times(&sin).scaled(&(-1).into())),
            s.times(&cos).plus(&c.times(&sin)),
        ]);
    }
    let coordinate = |random: &mut Random| {
        (0..random.count(1, 2)).fold(Polynomial::new([0]), |sum, _| {
            let (n, factor) = (random.count(1, highest), random.pick(&[-2, -1, 1, 1, 2]));
            sum.plus(
                &waves[n - 1][random.count(0, 1)].times(&circle.power(highest - n)).scaled(&factor.into()),
            )
        })
    };
    let numerators = (0..3).map(|_| coordinate(random)).collect();
    Formula { numerators, denominator: circle.power(highest), domain: None }
}

#[test]
fn curves_on_a_small_grid_pass_the_checker() {
    for_most_cases(40, &[("unbounded", 40), ("retraced", 2)], |random| {
        drop(checked(&generate::model(random, 3)))
    });
}

#[test]
fn trigonometric_curves_pass_the_checker() {
    for_most_cases(12, &[("retraced", 5)], |random| drop(checked(&Model::Formula(trigonometric(random)))));
}

#[test]
fn sections_of_one_cylinder_or_cone_pass_the_checker() {
    for_cases(10, |random| {
        let (count, is_cone) = (random.count(2, 4), random.one_in(2));
        let [cos, sin, one] = [[1, 0, -1], [0, 2, 0], [1, 0, 1]].map(Polynomial::new);
        let section = |_| {
            let [a, b, c] = [(-2, 2), (-2, 2), (3, 6)].map(|(lo, hi)| Rational::from(random.integer(lo, hi)));
            let height = cos.scaled(&a).plus(&sin.scaled(&b)).plus(&one.scaled(&c));
            let (z, denominator) = if is_cone { (one.clone(), height) } else { (height, one.clone()) };
            Model::Formula(Formula {
                numerators: vec![cos.clone(), sin.clone(), z],
                denominator,
                domain: None,
            })
        };
        checked(&Model::Set((0..count).map(section).collect())).unwrap();
    });
}

#[test]
fn beziers_that_start_from_rest_beside_a_circle_pass_the_checker() {
    for_most_cases(10, &[("retraced", 2)], |random| {
        let mut points = generate::grid_points(random, 3, 4);
        points.insert(0, points[0].clone());
        let one = Polynomial::new([1, 0, 1]);
        let numerators = vec![Polynomial::new([1, 0, -1]), Polynomial::new([0, 2]), one.clone()];
        let circle = Formula { numerators, denominator: one, domain: None };
        checked(&Model::Set(vec![Model::Spline(Spline::bezier(points)), Model::Formula(circle)]));
    });
}

#[test]
fn beziers_and_walks_in_doubles_pass_the_checker() {
    for_cases(8, |random| {
        let degree = random.count(2, 7);
        let count = degree + if degree > 4 { 1 } else { random.count(2, 8) };
        checked(&Model::Spline(generate::walk(random, 3, degree, count))).unwrap();
    });
}

#[test]
fn the_filters_change_nothing() {
    for_cases(10, |random| {
        let curve = Model::Spline(Spline::bezier(generate::grid_points(random, 3, 5))).curve();
        assert_same(&curve.space_hull(&CONTEXT).unwrap(), &curve.space_hull(&UNFILTERED).unwrap());
    });
}

#[test]
fn a_new_knot_changes_nothing() {
    for_cases(10, |random| {
        let spline = Spline { domain: None, ..generate::nurbs(random, 3) };
        let [from, to] = spline.range();
        let finer = spline.with_knot(&((to - &from) * Rational::from((random.integer(1, 36), 37)) + from));
        let [a, b] =
            [spline, finer].map(|spline| Model::Spline(spline).curve().space_hull(&CONTEXT).unwrap());
        assert_same(&a, &b);
    });
}

#[test]
fn an_affine_map_keeps_the_faces_and_scales_the_volume() {
    for_most_cases(10, &[("unbounded", 40), ("retraced", 2)], |random| {
        let (model, map) = (generate::model(random, 3), generate::affine(random, 3));
        let Some(hull) = bounded_hull(&model.curve(), &CONTEXT) else { return };
        let image = model.mapped(&map).curve().space_hull(&CONTEXT).unwrap();
        let [a, b, c] = [0, 1, 2].map(|row| crate::space_hull_checker::triple(&map.0[row][..3]));
        let volume =
            hull.volume() * crate::space_hull_checker::dot(a, crate::space_hull_checker::cross(b, c)).abs();
        assert_eq!(counts(&hull), counts(&image));
        assert!((image.volume() - volume).abs() <= 3e-9 * volume);
    });
}
