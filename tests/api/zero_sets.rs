//! The topology of implicit curves is that of their whole real zero sets.

use acnode::{Curve, ErrorCode, Kinds, Options, Place, Rational, Style, Topology};

use crate::support::model::Model;
use crate::support::outline::Outline;
use crate::support::random::{for_cases, for_most_cases, note, skip};
use crate::support::roots::{any_with_root, confirmed};
use crate::support::segments::drawn;
use crate::support::{
    CONTEXT, assert_refused, clipped, curve, generate, number, of_kind, topology, unless_refused,
};

fn graph(curve: &Curve) -> Topology {
    curve.topology(&Options::new(), &CONTEXT).unwrap()
}

/// Components, loops, ends at infinity, crossings and isolated points.
fn counts(graph: &Topology) -> [usize; 5] {
    let ends =
        graph.edges().iter().flat_map(|edge| [edge.from(), edge.to()]).filter(|end| end.escape().is_some());
    let [crossings, isolated] = [Kinds::CROSSING, Kinds::ISOLATED].map(|kind| of_kind(graph, kind).len());
    [graph.component_count(), graph.cycle_count(), ends.count(), crossings, isolated]
}

#[test]
fn known_zero_sets_have_their_shapes() {
    for (equation, expected) in [
        ("x^3 + y^3 = 3xy", [1, 1, 2, 1, 0]),
        ("y^2 = x^3 - x^2", [2, 0, 2, 0, 1]),
        // Over a real quadratic field.
        ("x^2 + y^2 = 3", [1, 1, 0, 0, 0]),
        ("x^2 + y^2 = 3x^2y^2", [5, 0, 8, 0, 1]),
        ("(x^2+y^2)^3 = 3*(x^2-y^2)^2", [1, 4, 0, 1, 0]),
        ("x^2 + y^2 = 3, z = xy", [1, 1, 0, 0, 0]),
        // Quadratic in y, or in x.
        ("y^2 = x^3 - x", [2, 1, 2, 0, 0]),
        ("x^2 = y^2*(y-1)*(y-2)*(y-3)", [3, 1, 2, 0, 1]),
        ("x^2 = 2y^2", [1, 0, 4, 1, 0]),
        ("x^2 + y^2", [1, 0, 0, 0, 1]),
        ("y^2 + (x^3-3x+1)^2", [3, 0, 0, 0, 3]),
        ("x^2 + y^2 + 1", [0; 5]),
        ("x^2 + 1", [0; 5]),
        ("y^2 = 2", [2, 0, 4, 0, 0]),
        // Several factors, with vertical lines.
        ("(x^2-2)*(x^2+y^2-4)", [1, 3, 4, 4, 0]),
        ("(2x+1)*(y^2-x^3+x)", [2, 2, 4, 2, 0]),
        // Lines at the roots of cubics: tangent, through a node and an isolated point, and as an asymptote.
        ("(x^3-2)*(y^2-x^3+2)", [1, 0, 4, 1, 0]),
        ("(x^3-2)*(y^2-x*(x^3-2)^2)", [1, 1, 4, 1, 0]),
        ("(x^3-2)*(y^2+(x^3-2)^2)", [1, 0, 2, 0, 0]),
        ("(y^3-2)*(x*(y^3-2)-1)", [3, 0, 6, 0, 0]),
        ("(x^3-2)*(y^3-2)*(x-y)", [1, 0, 6, 1, 0]),
        ("(x^3-3x+1)*(y^3-3y+1)", [1, 4, 12, 9, 0]),
    ] {
        assert_eq!(counts(&graph(&curve(equation))), expected, "{equation}");
        assert_eq!(counts(&confirmed(&curve(equation).explicit(&CONTEXT).unwrap())), expected, "{equation}");
    }
}

#[test]
fn a_random_curve_has_the_topology_of_its_equation() {
    for_most_cases(100, &[("a point", 10)], |random| {
        let given = Model::Formula(generate::whole_formula(random, 2)).curve();
        let Some(equation) =
            unless_refused(given.implicitize(&CONTEXT), ErrorCode::InvalidInput, "single point")
        else {
            return skip("a point");
        };
        let outline = |graph| Outline::new(&graph, &[Kinds::CUSP, Kinds::ISOLATED]);
        outline(graph(&equation)).assert_same(outline(topology(&given)));
    });
}

#[test]
fn a_homeomorphism_keeps_the_shape_of_a_curve_without_rational_points() {
    for_cases(30, |random| {
        let (equation, expected) = random.pick(&[
            ("u^2 + v^2 - 3", [1, 1, 0, 0, 0]),
            ("u^2 + v^2 - 3*u^2*v^2", [5, 0, 8, 0, 1]),
            ("u^2 + v^2 + u^2*v^2", [1, 0, 0, 0, 1]),
            ("(u^2+v^2)^2 - 3*u^2 - 7*v^2", [2, 1, 0, 0, 1]),
            ("u^2 + v^2 + 1", [0; 5]),
        ]);
        let [p, q] = [random.count(1, 2), 1].map(|degree| generate::polynomial(random, degree));
        let u = format!("(x + {})", p.text("y"));
        let v = format!("(y + {})", q.text(&u));
        assert_eq!(counts(&graph(&curve(&equation.replace('u', &u).replace('v', &v)))), expected);
    });
}

#[test]
fn lines_at_the_roots_of_a_cubic_act_like_rational_lines_beside_them() {
    let exact = curve("(7x^3 - 19x + 5)*(11y^3 - 2)").explicit(&CONTEXT).unwrap();
    let nearby = curve("(x + 1.7659986735)*(x - 0.2704454795)*(x - 1.495553194)*(y - 0.5665163349)");
    let nearby = nearby.explicit(&CONTEXT).unwrap();
    for_cases(40, |random| {
        let other =
            if random.one_in(2) { any_with_root(random, 2) } else { generate::member(random, 2).curve() };
        note(&other.to_json(&CONTEXT).unwrap());
        let [own, plain] = [&exact, &nearby].map(|lines| Curve::set([lines.clone(), other.clone()]).unwrap());
        assert_eq!(counts(&topology(&own)), counts(&topology(&plain)));
        let sides = [[-1, 2], [0, 3]].map(|side| side.map(Rational::from));
        assert_eq!(counts(&clipped(&own, &sides)), counts(&clipped(&plain, &sides)));
    });
}

#[test]
fn such_lines_are_drawn_and_located_exactly() {
    let lines = curve("(x^3-2)*(y^3-3)*(x^2+y^2-9)");
    let drawing = drawn(&lines.explicit(&CONTEXT).unwrap(), 0.01);
    assert_eq!(drawing.embedding(&CONTEXT).unwrap().faces().len(), 8);
    let place = |x| drawing.locate(&[x, "0"].map(number), &CONTEXT).unwrap();
    let [left, right] = ["1.25992104989487316476", "1.25992104989487316477"].map(place);
    assert!(matches!(left, Place::Face(_)) && left == place("0") && left != right && right == place("2"));

    let line = curve("x^3 = 2");
    let doubled = Curve::set([line.clone(), line.clone()]).unwrap();
    assert_eq!(counts(&graph(&doubled)), [1, 0, 2, 0, 0]);
    let graph = graph(&line);
    let escape = graph.edges()[0].from().escape().or(graph.edges()[0].to().escape()).unwrap();
    assert!((escape.asymptote().unwrap()[0].to_f64() - 2f64.cbrt()).abs() < 1e-12);
    assert_refused(line.hull(&CONTEXT), ErrorCode::Unbounded, "pole");
}

#[test]
fn a_line_that_all_but_meets_the_corner_of_the_box_is_drawn_in_doubles() {
    for square in 2..40 {
        let lines = curve(&format!("(2x+1)*((2y-2x+1)^2 - {square})"));
        let drawing = lines.draw(&Options::new(), Style::new().within(0.05), &CONTEXT).unwrap();
        assert_eq!(drawing.embedding(&CONTEXT).unwrap().faces().len(), 6);
    }
}

#[test]
fn the_places_of_a_point_lie_on_any_factor() {
    let places = curve("(y - x^2)*(y - x)").places(&[1, 1].map(Rational::from), &CONTEXT).unwrap();
    assert_eq!(places.iter().map(|place| place.member()).collect::<Vec<_>>(), [0, 1]);
}

#[test]
fn a_curve_without_a_real_branch_keeps_its_isolated_points() {
    for (equation, points) in [
        // x² + y² + x²y² after a linear change, and after an inversion.
        ("(x+y-3)^2 + (x-y+1)^2 + (x+y-3)^2*(x-y+1)^2", &[&[1.0, 2.0][..]][..]),
        ("(x^2+y^2)^2 + x^2 + 2y^2", &[&[0.0, 0.0]]),
        ("x^2 + y^2 + x^2y^2, z = x + 5", &[&[0.0, 0.0, 5.0]]),
        ("x^2 + y^2 + 1, z = xy", &[]),
    ] {
        let graph = graph(&curve(equation));
        let found: Vec<Vec<f64>> =
            graph.vertices().iter().map(|vertex| vertex.point().doubles().collect()).collect();
        assert!(found == points && graph.edges().is_empty(), "{equation}: {found:?}");
    }
}

#[test]
fn a_parametrization_with_a_radicand_is_an_ordinary_curve() {
    for equation in ["x^2 + y^2 = 3", "(x^2+y^2)^3 = 3*(x^2-y^2)^2"] {
        let (given, found) = (curve(equation), curve(equation).parametrize(&CONTEXT).unwrap());
        let read = curve(&found.curve().unwrap().to_json(&CONTEXT).unwrap());
        assert_eq!(counts(&graph(&read)), counts(&graph(&given)));
        assert_eq!(read.implicitize(&CONTEXT).unwrap().equations(), given.equations());
        assert!(read.is_faithful(&CONTEXT).unwrap() && read.genus(&CONTEXT).unwrap() == 0);
    }
    let parabola =
        |x| curve(&format!(r#"{{"type": "rational", "radicand": "2", "coords": ["{x}", "t^2"]}}"#));
    assert!(!parabola("r*t^4").is_faithful(&CONTEXT).unwrap());
    assert_refused(parabola("t+r").implicitize(&CONTEXT), ErrorCode::Unsupported, "square root");
}

#[test]
fn other_curves_are_refused_with_the_reason() {
    for (equation, reason) in [
        ("x^4 + y^4 = 1", "genus 3"),
        ("x^3 = 2y^3", "3 conjugate components"),
        ("x^2+y^2 = 1, x^2+z^2 = 4", "genus 1"),
    ] {
        assert_refused(curve(equation).topology(&Options::new(), &CONTEXT), ErrorCode::Unsupported, reason);
    }
    let saddle = curve("x^2 + y^2 = 3, z = xy");
    assert_refused(saddle.view(&Options::new(), &CONTEXT), ErrorCode::Unsupported, "square root");
}
