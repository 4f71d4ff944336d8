//! Hulls of random curves, on small grids and in general position.

use acnode::{Context, Curve, Detail, ErrorCode, Hull, Location, Rational};

use crate::hull_checker::{area, check, exact, is_near, overlap, perimeter, segments, sides, turn, wrapped};
use crate::support::model::{Affine, Formula, Model, Polynomial, Spline, Vector};
use crate::support::random::{Random, for_cases, for_most_cases, skip};
use crate::support::{CONTEXT, UNFILTERED, generate, number};

/// A closed rational curve of degree up to 2·`most`, often with symmetries, cusps or an improper parametrization.
fn closed_formula(random: &mut Random, most: usize) -> Formula {
    let half = random.count(1, most);
    let mut numerator = || {
        let degree = random.count(0, 2 * half).max(random.count(0, 2 * half));
        generate::polynomial(random, degree)
    };
    let numerators = vec![numerator(), numerator()];
    Formula { numerators, denominator: Polynomial::new([1, 0, 1]).power(half), domain: None }
}

/// A curve together with its mirror images or shifted copies, which have many ties.
fn symmetric(random: &mut Random) -> Model {
    let first = if random.one_in(4) {
        Model::Formula(closed_formula(random, 3))
    } else {
        generate::member(random, 2)
    };
    let maps = [
        [[-1, 0, 0], [0, 1, 0]],
        [[0, 1, 0], [1, 0, 0]],
        [[0, -1, 0], [1, 0, 0]],
        [[1, 0, 2], [0, 1, 0]],
        [[1, 0, 2], [0, 1, 1]],
    ];
    let map = Affine(random.pick(&maps).map(|row| row.map(Rational::from).into()).into());
    let second = first.mapped(&map);
    Model::Set(vec![second.mapped(&map), first, second])
}

/// A bounded curve and its hull.
fn bounded(random: &mut Random) -> (Model, Hull) {
    for _ in 0..50 {
        let model = match random.integer(0, 5) {
            0 => Model::Formula(closed_formula(random, 3)),
            1 => symmetric(random),
            _ => generate::model(random, 2),
        };
        let curve = model.curve();
        match curve.hull(&CONTEXT) {
            Err(error) if error.code() == ErrorCode::Unbounded => {
                assert_eq!(curve.bounding_box(&CONTEXT).unwrap_err().code(), ErrorCode::Unbounded);
            }
            hull => return (model, hull.unwrap()),
        }
    }
    panic!("every curve is unbounded");
}

/// `other` is the hull after `map`.
#[track_caller]
fn assert_image(hull: &Hull, map: &Affine, other: &Hull) {
    let determinant = map.0[0][0].clone() * &map.0[1][1] - map.0[0][1].clone() * &map.0[1][0];
    assert_eq!(hull.dimension(), other.dimension());
    assert!((hull.area() * determinant.to_f64().abs() - other.area()).abs() <= 2e-9 * other.area());
    let (own, others) = (segments(hull), segments(other));
    assert_eq!(own.len(), others.len(), "{own:?} and {others:?}");
    for (mut ends, _) in own {
        ends.rotate_left(usize::from(determinant < 0));
        let [from, to] = ends.map(|end| crate::hull_checker::doubles(&map.apply(&exact(end))));
        assert!(others.iter().any(|([a, b], _)| is_near(a, &from) && is_near(b, &to)), "{from:?} to {to:?}");
    }
}

#[track_caller]
fn assert_same(hull: &Hull, other: &Hull) {
    assert_image(hull, &Affine::scaling(2, &1.into()), other);
    assert!(overlap(hull.area_enclosure(), other.area_enclosure()));
    assert!(overlap(hull.perimeter_enclosure(), other.perimeter_enclosure()));
}

fn types(hull: &Hull) -> Vec<&'static str> {
    let mut types: Vec<_> = segments(hull).iter().map(|(_, kind)| kind.numeral()).collect();
    types.sort_unstable();
    types
}

fn hull_of(model: &Model) -> Hull {
    model.curve().hull(&CONTEXT).unwrap()
}

#[test]
fn samples_lie_inside_and_segments_support_them() {
    for_cases(60, |random| {
        let (model, hull) = bounded(random);
        check(&model, &hull);
    });
}

#[test]
fn the_outer_polygon_is_beyond_the_farthest_points_and_the_inner_is_not() {
    for_most_cases(30, &[("flat", 35)], |random| {
        let (model, hull) = bounded(random);
        if hull.dimension() < 2 {
            return skip("flat");
        }
        let (curve, polygons) = (model.curve(), hull.polygons(hull.perimeter() * 1e-6, &CONTEXT).unwrap());
        for _ in 0..4 {
            let direction = [random.integer(-3, 3), random.pick(&[-2, -1, 1, 2])].map(Rational::from);
            let value = curve.farthest(&direction, &CONTEXT).unwrap().value;
            let order = |ring: &[[f64; 2]]| {
                let height =
                    |&point| exact(point).into_iter().zip(&direction).map(|(x, a)| x * a).sum::<Rational>();
                value.compare(&ring.iter().map(height).max().unwrap().into(), &CONTEXT).unwrap()
            };
            assert!(order(&polygons.inner).is_ge() && order(&polygons.outer).is_le(), "{direction:?}");
        }
    });
}

#[test]
fn polylines_on_a_grid_have_the_hull_of_their_points() {
    for_cases(100, |random| {
        let count = random.count(2, 14);
        let points = generate::grid_points(random, 2, count);
        let hull = hull_of(&Model::Spline(Spline::clamped(1, points.clone())));
        let mut found: Vec<Vector> =
            hull.points().iter().map(|corner| exact(corner.point.doubles())).collect();
        let (expected, least) = (wrapped(&points), (0..found.len()).min_by_key(|&i| &found[i]).unwrap());
        found.rotate_left(least);
        assert_eq!(found, expected);
        assert!(hull.area_enclosure().contains(area(&expected).to_f64()));
        assert!((hull.perimeter() - perimeter(&expected)).abs() < 1e-12);
        for _ in 0..10 {
            let point: Vector = (0..2).map(|_| (random.integer(-6, 6), 2).into()).collect();
            let is_in = wrapped(&[&points[..], std::slice::from_ref(&point)].concat()) == expected;
            let is_on = sides(&expected).any(|(a, b)| turn(a, b, &point) == 0);
            let location = [Location::Outside, Location::Inside, Location::Boundary]
                [usize::from(is_in) << usize::from(is_on)];
            assert_eq!(hull.locate(&point, &CONTEXT).unwrap(), location, "{point:?}");
        }
    });
}

#[test]
fn many_bare_points_have_the_hull_of_gift_wrapping() {
    for_cases(30, |random| {
        let points = generate::grid_points(random, 2, 40);
        let members = points.iter().map(|point| Model::Spline(Spline::bezier(vec![point.clone()])));
        let (hull, expected) = (hull_of(&Model::Set(members.collect())), wrapped(&points));
        assert_eq!(hull.points().len(), expected.len());
        assert!(hull.points().iter().all(|corner| expected.contains(&exact(corner.point.doubles()))));
    });
}

#[test]
fn filters_change_nothing() {
    for_cases(40, |random| {
        let (model, hull) = bounded(random);
        let unfiltered = model.curve().hull(&UNFILTERED).unwrap();
        assert_same(&hull, &unfiltered);
        assert_eq!(types(&hull), types(&unfiltered));
    });
}

#[test]
fn generic_splines_stay_on_the_filters() {
    for_cases(10, |random| {
        let (degree, count) = (random.count(2, 5), random.count(6, 30));
        let mut spline = generate::walk(random, 2, degree, count);
        if random.one_in(2) {
            spline.weights = exact((0..count).map(|_| 1.0 + random.double() / 2.0));
        }
        let model = Model::Spline(spline);
        let hull = hull_of(&model);
        assert_eq!((hull.tiers().exact_spans, hull.tiers().exact_pairs), (0, 0));
        check(&model, &hull);
    });
}

#[test]
fn most_spans_of_a_long_thin_curve_are_dropped() {
    let walk = Model::Spline(generate::walk(&mut Random::new(0), 2, 3, 2000));
    let thin = Affine([[1000, 1, 0], [1000, -1, 0]].map(|row| row.map(Rational::from).into()).into());
    assert!(hull_of(&walk.mapped(&thin)).tiers().filtered_spans < 500);
}

#[test]
fn affine_maps_carry_the_hull_along() {
    for_cases(40, |random| {
        let ((model, hull), map) = (bounded(random), generate::affine(random, 2));
        let image = hull_of(&model.mapped(&map));
        assert_image(&hull, &map, &image);
        assert_eq!(types(&hull), types(&image));
    });
}

#[test]
fn a_far_shift_or_a_change_of_scale_keeps_the_types_and_the_measures() {
    for_cases(20, |random| {
        let ((model, hull), scale) = (bounded(random), number(random.pick(&["1", "1e-9", "1e30", "1e-100"])));
        let mut map = Affine::scaling(2, &scale);
        map.0[0][2] = number(random.pick(&["0", "1e7", "1e17"])) * &scale;
        let (image, scale) = (hull_of(&model.mapped(&map)), scale.to_f64());
        assert_eq!(types(&hull), types(&image));
        assert!((image.area() / scale / scale - hull.area()).abs() <= 2e-9 * hull.area());
        assert!((image.perimeter() / scale - hull.perimeter()).abs() <= 2e-9 * hull.perimeter());
    });
}

#[test]
fn reparametrizing_changes_nothing() {
    for_cases(20, |random| {
        let formula = closed_formula(random, 2);
        let onto = random.pick(&["(1/t)", "(1-t)", "((t+1)/(t-1))", "(t^3)", "(t-1/t)", "(100t+7)"]);
        let other = crate::support::curve(&formula.json_at(onto).to_string()).hull(&CONTEXT).unwrap();
        let hull = hull_of(&Model::Formula(formula));
        assert_same(&hull, &other);
        assert_eq!(types(&hull), types(&other));
    });
}

#[test]
fn a_bezier_has_the_hull_of_its_formula() {
    for_cases(30, |random| {
        let bezier = generate::bezier(random, 2);
        let [formula, hull] =
            [Model::Formula(bezier.formula()), Model::Spline(bezier)].each_ref().map(hull_of);
        assert_same(&hull, &formula);
        assert_eq!(types(&hull), types(&formula));
    });
}

#[test]
fn a_bezier_keeps_its_hull_at_a_far_higher_degree() {
    for_cases(4, |random| {
        let bezier = generate::walk(random, 2, 7, 8);
        let elevated = bezier.elevated_by(random.count(60, 120));
        assert_same(&hull_of(&Model::Spline(elevated)), &hull_of(&Model::Spline(bezier)));
    });
}

#[test]
fn the_filters_change_no_digit_of_a_corner() {
    for_cases(10, |random| {
        let curve = Model::Formula(closed_formula(random, 3)).curve();
        let [filtered, exact] = [&CONTEXT, &UNFILTERED].map(|context| {
            let hull = curve.hull(context).unwrap();
            let coordinates =
                hull.points().iter().flat_map(|at| [0, 1].map(|axis| at.point.coordinate(axis)));
            let mut digits: Vec<_> = coordinates.map(|x| x.to_decimal(70, context).unwrap()).collect();
            digits.sort();
            digits
        });
        assert_eq!(filtered, exact);
    });
}

#[test]
fn inserting_a_knot_changes_nothing() {
    for_cases(40, |random| {
        let spline = Spline { domain: None, ..generate::nurbs(random, 2) };
        let [from, to] = spline.range();
        let knot = (to - &from) * Rational::from((random.integer(1, 16), 17)) + from;
        assert_same(&hull_of(&Model::Spline(spline.with_knot(&knot))), &hull_of(&Model::Spline(spline)));
    });
}

#[test]
fn the_order_of_members_changes_nothing() {
    for_cases(30, |random| {
        let (first, second) = (bounded(random).0, bounded(random).0);
        let mut members =
            [first, second].iter().flat_map(crate::hull_checker::members).cloned().collect::<Vec<_>>();
        let hull = hull_of(&Model::Set(members.clone()));
        members.reverse();
        let other = hull_of(&Model::Set(members));
        assert_same(&hull, &other);
        assert_eq!(types(&hull), types(&other));
    });
}

#[test]
fn the_number_of_threads_changes_nothing() {
    for_cases(2, |random| {
        let place = |i| {
            let (sine, cosine) = (f64::from(i) * std::f64::consts::TAU / 600.0).sin_cos();
            let radius = 1.0 + random.double() * 1e-4;
            exact([radius * cosine, radius * sine])
        };
        let curve: Curve = Model::Spline(Spline::clamped(3, (0..600).map(place).collect())).curve();
        let [one, four] = [1, 4].map(|threads| {
            let mut context = Context::new();
            context.set_threads(threads);
            let hull = curve.hull(&context).unwrap();
            (hull.to_json(Detail::default(), &context).unwrap(), hull.polygons(1e-4, &context).unwrap())
        });
        assert_eq!(one, four);
    });
}
