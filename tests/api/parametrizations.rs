//! From equations to parametrizations, and back.

use acnode::{Curve, ErrorCode, Integer, Rational, Term};

use crate::implicit_checker::{Field, bits, degree, parametrized, plain};
use crate::support::random::{Random, for_cases, for_most_cases, skip};
use crate::support::{CONTEXT, assert_refused, bezier, curve, point_at, polyline, unless_refused};

fn texts(equation: &str) -> Vec<String> {
    parametrized(&curve(equation)).coordinates().iter().map(ToString::to_string).collect()
}

fn equation(curve: &Curve) -> String {
    curve.implicitize(&CONTEXT).unwrap().equations().unwrap()[0].to_string()
}

#[test]
fn classical_curves_have_small_rational_parametrizations() {
    for (equation, degrees) in [
        ("2x - 3y + 1", &[1, 1][..]),
        ("x = 5", &[0, 1]),
        ("xy = 1", &[1, 1]),
        ("x^2 + y^2 = 1", &[2, 2]),
        ("x^3 + y^3 = 3xy", &[3, 3]),
        ("(x^2+y^2)^2 = x^2 - y^2", &[4, 4]),
        ("(x^2+y^2-x)^2 = x^2 + y^2", &[4, 4]),
        ("(x^2+y^2-1)^3 + 27x^2y^2", &[6, 6]),
        ("(x^2+y^2)^3 = 4x^2y^2", &[6, 6]),
        ("(y^2-x^3)^2 - 4x^5y - x^7", &[4, 7]),
        ("y^2 = (x^2+1)^4*(x-2)", &[2, 9]),
        ("y^7 = x^12", &[7, 12]),
        ("x^2+y^2+z^2 = 4, (x-1)^2+y^2 = 1", &[4, 4, 2]),
        ("y = x^2, z = x^3", &[1, 2, 3]),
        ("x^2+y^2 = 1, z = 2xy", &[2, 2, 4]),
        ("x - 1, y - 2", &[0, 0, 1]),
    ] {
        let found = parametrized(&curve(equation));
        assert_eq!(found.coordinates().iter().map(degree).collect::<Vec<_>>(), degrees, "{equation}");
        assert!(found.radicand().is_none() && bits(&found) <= 9, "{equation}: {found:?}");
    }
    assert_eq!(texts("y = x^2"), ["t", "t^2"]);
    assert_eq!(texts("y^2 = x^3"), ["t^2", "t^3"]);
    assert_eq!(parametrized(&curve("y^5 = x^9")).inverse().to_string(), "x^2/y");
}

#[test]
fn a_radicand_comes_only_without_a_rational_point_and_is_positive_for_a_real_curve() {
    for (equation, sign) in [
        ("x^2 + y^2 = 1000000000061", 0),
        ("x^2 + y^2 = 1000000000061 * 1000000000169", 0),
        ("x^2 + y^2 = 3", 1),
        ("x^2 + y^2 = 1000000000039 * 1000000000063", 1),
        ("x^2 + y^2 = 3x^2y^2", 1),
        ("(x^2+y^2)^3 = 3*(x^2-y^2)^2", 1),
        ("x^2 + y^2 = 3, z = xy", 1),
        ("x^2 + y^2 + 1", -1),
        ("x^2 + y^2 + x^2y^2", -1),
    ] {
        let found = parametrized(&curve(equation));
        assert_eq!(found.radicand().map_or(0, |radicand| radicand.cmp0() as i32), sign, "{equation}");
        assert!(sign >= 0 || found.curve().is_none());
    }
}

#[test]
fn large_numbers_need_no_factoring_where_they_come_as_squares() {
    let (a, b) = ("(10^60+7)*(10^70+33)", "(10^50+151)*(10^80+129)");
    for equation in [format!("(x-{b})^2 + y^2 = ({a})^2"), format!("(x/({a}))^2 + (y/({b}))^2 = 1")] {
        assert_eq!(parametrized(&curve(&equation)).radicand(), None);
    }
}

#[test]
fn surfaces_may_touch_along_their_curve() {
    assert_eq!(texts("x^2+y^2+z^2 = 1, x^2+y^2 = 1")[2], "0");
    // The twisted cubic, on a quadric and a cubic.
    let found = parametrized(&curve("y = x^2, z^2 - 2xyz + y^3"));
    assert_eq!(found.coordinates().iter().map(degree).collect::<Vec<_>>(), [1, 2, 3]);
    // Both surfaces are singular along a parabola.
    let found = parametrized(&curve("z^2 + (y-x^2)^2, z*(y-x^2)"));
    assert_eq!(found.coordinates().iter().map(degree).collect::<Vec<_>>(), [1, 2, 0]);
}

#[test]
fn a_plane_model_maps_both_ways_for_any_genus() {
    // Each coordinate plane sees the first curve twice.
    for (surfaces, point) in
        [("x^2+y^2 = 13, x^2+z^2 = 29", [2, 3, 5]), ("xyz = 30, x^3+y^3+z = 40", [2, 3, 5])]
    {
        let (space, field, point) = (curve(surfaces), Field(Integer::new()), point.map(plain));
        let model = space.plane_model(&CONTEXT).unwrap();
        let shadow = model.to_plane().each_ref().map(|form| field.polynomial(form, &point));
        assert_eq!(field.polynomial(model.equation(), &shadow), plain(0));
        assert_eq!(model.to_space().each_ref().map(|x| field.function(x, &shadow).unwrap()), point);
        assert!(model.curve().genus(&CONTEXT).unwrap() > 0);
    }
}

/// A polynomial in t of exactly this degree.
fn polynomial(random: &mut Random, degree: usize) -> String {
    let lower: String = (0..degree).map(|power| format!("{}*t^{power} + ", random.integer(-5, 5))).collect();
    format!("({lower}{}*t^{degree})", random.integer(1, 4))
}

/// Three forms of one degree. A factor of the first two forces a multiple point at the origin, which is a
/// cusp if the factor is a power, and one of the last two forces such a point at infinity.
fn singular_forms(random: &mut Random, degree: usize) -> [String; 3] {
    let (mut forms, mut left) = ([(); 3].map(|()| "1".to_string()), [degree; 3]);
    for _ in 0..random.count(0, 3) {
        let (own, power) = (random.count(1, 2), random.count(1, 3));
        let (factor, first, extra) = (polynomial(random, own), random.count(0, 2), random.count(0, 2));
        let shares = [(first, power), ((first + 1) % 3, power + extra)];
        if shares.iter().all(|&(form, power)| own * power <= left[form]) {
            for (form, power) in shares {
                forms[form] += &format!("*{factor}^{power}");
                left[form] -= own * power;
            }
        }
    }
    std::array::from_fn(|i| format!("({}*{})", forms[i], polynomial(random, left[i])))
}

#[test]
fn random_curves_with_cusps_and_multiple_points_come_back_from_their_equations() {
    for_most_cases(150, &[("a point", 10)], |random| {
        let own = random.count(2, 7);
        let [x, y, z] = singular_forms(random, own);
        let [a, b, c] = [(); 3].map(|()| random.integer(-2, 2) * i32::from(random.one_in(2)));
        let given = curve(&format!("({x} + {a}*{y})/{z} + {c}, ({y} + {b}*{z})/{z}"));
        let Some(implicit) =
            unless_refused(given.implicitize(&CONTEXT), ErrorCode::InvalidInput, "single point")
        else {
            return skip("a point");
        };
        let (field, f) = (Field(Integer::new()), &implicit.equations().unwrap()[0]);
        for point in (0..=(own * own + own) as i32).filter_map(|t| point_at(&given, &t.into())) {
            assert_eq!(field.polynomial(f, &point.into_iter().map(plain).collect::<Vec<_>>()), plain(0));
        }
        let (total, d) = (implicit.singularities(&CONTEXT).unwrap().delta(), f.degree());
        assert_eq!((implicit.genus(&CONTEXT).unwrap(), 2 * total), (0, (d - 1) * d.saturating_sub(2)));
        let found = parametrized(&implicit);
        assert_eq!(found.radicand(), None);
        assert_eq!(equation(found.curve().unwrap()), f.to_string());
        // The given coefficients have at most about 20 bits.
        assert!(bits(&found) < 32, "{} bits", bits(&found));
    });
}

#[test]
fn the_genus_survives_random_birational_maps() {
    for_cases(40, |random| {
        let (equation, genus) = random.pick(&[
            ("v^2 - u^3 + u", 1),
            ("v^2 - u^5 - 1", 2),
            ("u^3*v + v^3 + u", 3),
            ("u^2 + v^2 - 3", 0),
        ]);
        let [p, q] = [2, 1].map(|degree| polynomial(random, degree));
        let u = format!("(x + {})", p.replace('t', "y"));
        let v = format!("(y + {})", q.replace('t', &u));
        let moved = curve(&equation.replace('u', &u).replace('v', &v));
        assert_eq!(moved.genus(&CONTEXT).unwrap(), genus);
        if genus == 0 {
            assert!(parametrized(&moved).radicand().is_some_and(|radicand| *radicand > 0));
        }
    });
}

#[test]
fn beziers_and_improper_curves_are_implicitized() {
    assert_eq!(equation(&bezier(&[[0, 0], [1, 2], [2, 0]])), "x^2 - 2*x + y");
    assert_eq!(equation(&curve("t^2, t^6+1")), "x^3 - y + 1");
    assert_eq!(equation(&curve("1/2, t^3")), "2*x - 1");
    assert_eq!(equation(&polyline(&[[0, 1], [1, 2], [5, 6]])), "x - y + 1");
    let refused = |curve: Curve, code, named| assert_refused(curve.implicitize(&CONTEXT), code, named);
    refused(polyline(&[[0, 1], [1, 2], [5, 7]]), ErrorCode::Unsupported, "different algebraic curves");
    refused(curve("1, 2"), ErrorCode::InvalidInput, "single point");
    refused(curve("t, t^2, t^3"), ErrorCode::Unsupported, "dimension 3");
}

#[test]
fn faithfulness_is_decided() {
    for (text, expected) in
        [("t^2, t^3", true), ("t^2, t^4+t^2", false), ("t+1/t, t^2+1/t^2", false), ("1, 2", false)]
    {
        assert_eq!(curve(text).is_faithful(&CONTEXT).unwrap(), expected, "{text}");
    }
    assert!(!bezier(&[[0, 0], [1, 1], [0, 0]]).is_faithful(&CONTEXT).unwrap());
}

#[test]
fn equations_are_read_in_all_their_forms() {
    let term = |coefficient: i32, powers| Term { coefficient: Rational::from((coefficient, 3)), powers };
    let terms = vec![term(1, [0, 2, 0]), term(-3, [3, 0, 0]), term(2, [3, 0, 0]), term(0, [999, 0, 0])];
    let from_terms = Curve::implicit(&[terms], &CONTEXT).unwrap();
    let file = from_terms.to_json(&CONTEXT).unwrap();
    assert_eq!(file, r#"{"type":"implicit","equations":["x^3 - y^2"]}"#);
    for text in [&file, "y² = x³", "y^2/2 == 0.5xxx", "x^3 - y*y"] {
        assert_eq!(curve(text).equations(), from_terms.equations(), "{text}");
    }
    assert!(curve("x = 1, y = 2").equations().is_none() && curve("x = t, y = t").equations().is_none());
}

#[test]
fn bad_equations_name_their_fault() {
    use ErrorCode::*;
    for (text, code, named) in [
        (r#"{"type": "implicit", "equations": ["7"]}"#, InvalidInput, "constant"),
        (r#"{"type": "implicit", "equations": []}"#, InvalidInput, "this has 0"),
        (r#"{"type": "implicit", "equations": ["x", "t"]}"#, Parse, "equations[1]"),
        (r#"{"type": "implicit", "equations": ["x"], "domain": [[0, 1]]}"#, InvalidInput, "domain"),
        ("x = x", InvalidInput, "holds everywhere"),
        ("(x+y)^2*(x-1)", InvalidInput, "repeated factor (x + y)^2"),
        ("x*(y-z), x*(y+z^2)", InvalidInput, "common component x = 0"),
        ("x + y + z", InvalidInput, "surface"),
        ("y = 1/x", InvalidInput, "divide only by numbers"),
        ("y = x = 1", Parse, "'='"),
        ("y = x^257", Limit, "degree 257"),
    ] {
        assert_refused(Curve::parse(text, &CONTEXT), code, named);
    }
    assert_refused(curve("z, z - 1").genus(&CONTEXT), InvalidInput, "do not meet");
    assert_refused(curve("y^2 = x^5 - x").parametrize(&CONTEXT), NotRational, "genus 2");
    assert_refused(curve("t, t^2").parametrize(&CONTEXT), Unsupported, "implicit");
    assert_refused(curve("y = x^2").evaluate(&Rational::new(), &CONTEXT), Unsupported, "no parameter");
}
