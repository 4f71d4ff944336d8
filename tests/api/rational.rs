//! The special points, poles and parameters of rational curves.

use acnode::{Contact, Curve, DomainInterval, Kinds, Quotient, Rational, Topology, Value, Vertex};

use crate::support::*;

const CIRCLE: &str = "(1-t^2)/(1+t^2), 2t/(1+t^2)";

fn graph(text: &str) -> Topology {
    topology(&curve(text))
}

fn on(text: &str, from: &str, to: &str) -> Topology {
    let end = |text: &str| (!text.contains("inf")).then(|| number(text));
    topology(&curve(text).with_domain(&[DomainInterval { from: end(from), to: end(to) }], &CONTEXT).unwrap())
}

fn complex_parameters(vertex: &Vertex) -> Vec<[f64; 2]> {
    let parts = |value: &Value| match value {
        Value::Complex(z) => Some([z.real_part().to_f64(), z.imaginary_part().to_f64()]),
        _ => None,
    };
    vertex.proper_parameters().filter_map(|parameter| parts(parameter.value())).collect()
}

/// Each direction, with the point of the asymptote.
fn escapes(graph: &Topology) -> Vec<(Vec<f64>, Option<Vec<f64>>)> {
    let all = graph.edges().iter().flat_map(|edge| [edge.from(), edge.to()]).flat_map(|end| end.escape());
    all.map(|e| (e.direction().to_vec(), e.asymptote().map(|p| p.iter().map(|x| x.to_f64()).collect())))
        .collect()
}

#[test]
fn a_node_has_both_parameters() {
    let graph = graph("t^2-1, t^3-t");
    let node = vertex_at(&graph, &[0, 0]);
    assert_eq!((node.kinds(), node.contact()), (Kinds::CROSSING, Some(Contact::Cross)));
    assert_eq!((node.degree(), node.multiplicity()), (4, 2));
    assert_eq!(real_parameters(node), [-1.0, 1.0]);
    assert_eq!((of_kind(&graph, Kinds::EXTREME).len(), graph.cycle_count()), (3, 1));
}

#[test]
fn a_cusp_has_the_order_of_its_branch() {
    for (text, order) in [("t^2, t^3", 2), ("t^3, t^4", 3), ("t^2, t^4+t^5", 2), ("t^4, t^5, t^7", 4)] {
        let graph = graph(text);
        let cusp = vertex_at(&graph, &[0, 0]);
        assert_eq!((cusp.kinds(), cusp.multiplicity()), (Kinds::CUSP, order), "{text}");
    }
}

#[test]
fn a_cusp_may_lie_at_infinite_t() {
    let graph = graph("1/t^2, 1/t^3");
    assert_eq!(vertex_at(&graph, &[0, 0]).kinds(), Kinds::CUSP | Kinds::LIMIT);
}

#[test]
fn an_isolated_point_has_conjugate_parameters() {
    let graph = graph("t^2+1, t^3+t");
    let point = vertex_at(&graph, &[0, 0]);
    assert_eq!((point.kinds(), point.multiplicity()), (Kinds::ISOLATED, 2));
    assert_eq!(complex_parameters(point), [[0.0, 1.0], [0.0, -1.0]]);
    assert_eq!(graph.component_count(), 2);
}

#[test]
fn a_domain_leaves_out_isolated_points() {
    assert!(of_kind(&on("t^2+1, t^3+t", "-inf", "inf"), Kinds::ISOLATED).is_empty());
}

#[test]
fn a_triple_point_is_one_vertex() {
    let graph = graph("t^3-t, t^4-t^2");
    assert_eq!(of_kind(&graph, Kinds::CROSSING).len(), 1);
    let point = vertex_at(&graph, &[0, 0]);
    assert_eq!((point.degree(), point.multiplicity()), (6, 3));
    assert_eq!(real_parameters(point), [-1.0, 0.0, 1.0]);
}

#[test]
fn tangent_branches_touch_or_cross_by_their_order() {
    for (order, contact) in [(2, Contact::Touch), (3, Contact::Cross), (4, Contact::Touch)] {
        let graph = graph(&format!("t^2-1, t*(t^2-1)^{order}"));
        assert_eq!(vertex_at(&graph, &[0, 0]).contact(), Some(contact), "order {order}");
    }
}

#[test]
fn features_of_size_1e_minus_40_are_told_apart() {
    let counts = |sign: &str| {
        let graph = graph(&format!("1+t^2, 1+t^3{sign}1e-40*t"));
        [Kinds::CROSSING, Kinds::CUSP, Kinds::ISOLATED].map(|kind| of_kind(&graph, kind).len())
    };
    assert_eq!([counts("-"), counts("+0*"), counts("+")], [[1, 0, 0], [0, 1, 0], [0, 0, 1]]);
}

#[test]
fn a_circle_closes_at_its_limit_point() {
    let graph = graph(CIRCLE);
    let [limit] = graph.limit_points()[..] else { panic!("not one limit point") };
    assert!(graph.vertices()[limit.vertex].point().doubles().eq([-1.0, 0.0]));
    assert!(!limit.is_reached);
    assert_eq!((graph.vertices().len(), graph.cycle_count(), graph.poles().len()), (4, 1, 0));
}

#[test]
fn a_limit_point_may_be_reached_by_a_real_parameter_too() {
    let graph = graph("t/(1+t^4), t^3/(1+t^4)");
    assert!(graph.limit_points()[0].is_reached);
    let node = vertex_at(&graph, &[0, 0]);
    assert_eq!((node.kinds(), node.contact()), (Kinds::CROSSING | Kinds::LIMIT, Some(Contact::Cross)));
}

#[test]
fn a_half_infinite_domain_ends_at_the_limit_point() {
    let graph = on(CIRCLE, "0", "inf");
    assert_eq!(vertex_at(&graph, &[-1, 0]).kinds(), Kinds::END | Kinds::LIMIT);
    assert_eq!(graph.cycle_count(), 0);
}

#[test]
fn a_domain_of_one_parameter_is_a_point() {
    let graph = on("t, t^2", "1/3", "1/3");
    assert_eq!((graph.vertices().len(), graph.edges().len()), (1, 0));
    assert!(vertex_at(&graph, &[number("1/3"), number("1/9")]).kinds().contains(Kinds::ISOLATED));
}

#[test]
fn a_domain_may_end_at_a_pole() {
    let graph = on("t, 1/t", "0", "1");
    assert_eq!(escapes(&graph), [(vec![0.0, 1.0], Some(vec![0.0, 0.0]))]);
}

#[test]
fn a_hyperbola_has_its_asymptotes() {
    let graph = graph("t, 2+1/(t-3)");
    let (level, upright) = (Some(vec![0.0, 2.0]), Some(vec![3.0, 0.0]));
    let expected =
        [([-1.0, 0.0], &level), ([0.0, -1.0], &upright), ([0.0, 1.0], &upright), ([1.0, 0.0], &level)];
    assert_eq!(escapes(&graph), expected.map(|(direction, point)| (direction.to_vec(), point.clone())));
    assert_eq!((graph.component_count(), graph.poles().len()), (2, 2));
}

#[test]
fn an_oblique_asymptote_has_its_intercept() {
    let (direction, point) = escapes(&graph("3t, 4t+5+1/t")).pop().unwrap();
    assert!(outline::are_near(&direction, &[0.6, 0.8]));
    assert_eq!(point, Some(vec![0.0, 5.0]));
}

#[test]
fn a_parabola_has_a_direction_and_no_asymptote() {
    assert_eq!(escapes(&graph("t, t^2")), [(vec![0.0, 1.0], None), (vec![0.0, 1.0], None)]);
}

#[test]
fn a_line_has_one_auxiliary_vertex() {
    for text in ["t, 2t+1", "3, t", "t, 1, -2"] {
        let graph = graph(text);
        assert_eq!(graph.vertices().iter().map(Vertex::kinds).collect::<Vec<_>>(), [Kinds::AUXILIARY]);
        assert_eq!(graph.edges().len(), 2);
    }
}

#[test]
fn constant_coordinates_are_a_single_point() {
    let graph = graph("1, 2");
    assert!(vertex_at(&graph, &[1, 2]).kinds().contains(Kinds::ISOLATED));
    assert_eq!((graph.vertices().len(), graph.edges().len()), (1, 0));
}

#[test]
fn a_common_factor_is_no_pole() {
    let curve = curve("(t^2-1)/(t-1), t^2");
    assert_eq!(curve.evaluate(&1.into(), &CONTEXT).unwrap(), [2, 1]);
    assert_eq!(topology(&curve).component_count(), 1);
}

#[test]
fn a_crossing_of_the_shadow_is_none_in_space() {
    assert!(of_kind(&graph("t^2-1, t^3-t, t"), Kinds::CROSSING).is_empty());
    assert!(of_kind(&graph("t^2-1, t^3-t, t^2, 1e-40*t"), Kinds::CROSSING).is_empty());
    assert_eq!(of_kind(&graph("t^2-1, t^3-t, t^2, t^4"), Kinds::CROSSING).len(), 1);
}

#[test]
fn the_proper_curve_and_the_substitution_give_the_curve_back() {
    for (text, index) in [("t^2, t^3", 1), ("t^2, t^4+t^2", 2), ("t^3+1/t^3, t^6+1/t^6", 6), ("t^3, 5", 3)] {
        let given = curve(text);
        let proper = given.make_proper(&CONTEXT).unwrap();
        assert_eq!(proper.index(), index, "{text}");
        assert_eq!(proper.curve().make_proper(&CONTEXT).unwrap().index(), 1);
        let Quotient { numerator, denominator } = proper.substitution();
        for t in (2..20).map(Rational::from) {
            let [top, bottom] = [&numerator, &denominator].map(|c| model::Polynomial::new(c.clone()).at(&t));
            assert_eq!(proper.curve().evaluate(&(top / bottom), &CONTEXT), given.evaluate(&t, &CONTEXT));
        }
    }
}

#[test]
fn an_improper_curve_has_the_callers_parameters_and_the_proper_ones() {
    let graph = graph("(t^2-2)^2-1, (t^2-2)^3-(t^2-2)");
    let node = vertex_at(&graph, &[0, 0]);
    assert_eq!((node.proper_parameters().count(), node.multiplicity()), (2, 2));
    assert!(outline::are_near(&real_parameters(node), &[-3f64.sqrt(), -1.0, 1.0, 3f64.sqrt()]));
    assert_eq!(vertex_at(&graph, &[3, -6]).kinds(), Kinds::FOLD);
    let counts: Vec<usize> = graph.edges().iter().map(|edge| edge.ranges().count()).collect();
    assert_eq!(counts.iter().filter(|&&count| count == 0).count(), 1, "the part that is skipped");
    assert!(counts.iter().all(|count| [0, 2].contains(count)));
    assert!(graph.edges().iter().all(|edge| edge.proper_ranges().count() == 1 && !edge.is_overlap()));
}

#[test]
fn an_improper_curve_with_a_domain_ends_where_it_turns_back() {
    let graph = on("t^2, t^4", "-1", "2");
    assert_eq!(vertex_at(&graph, &[0, 0]).degree(), 1);
    assert!(of_kind(&graph, Kinds::CUSP).is_empty());
    assert_eq!(graph.edges().iter().filter(|edge| edge.is_overlap()).count(), 1);
}

#[test]
fn a_box_cuts_a_circle_into_four_arcs() {
    let side = [number("-0.9"), number("0.9")];
    let graph = clipped(&curve(CIRCLE), &[side.clone(), side]);
    assert_eq!((graph.component_count(), of_kind(&graph, Kinds::BOUNDARY).len()), (4, 8));
}

#[test]
fn a_box_may_touch_or_miss_a_curve_or_have_it_on_a_side() {
    let counts = |text: &str, sides: [[i32; 2]; 2]| {
        let graph = clipped(&curve(text), &sides.map(|side| side.map(Rational::from)));
        [graph.vertices().len(), graph.edges().len()]
    };
    assert_eq!(counts(CIRCLE, [[1, 2], [-1, 1]]), [1, 0]);
    assert_eq!(counts(CIRCLE, [[2, 3], [-1, 1]]), [0, 0]);
    assert_eq!(counts(CIRCLE, [[0, 0], [-1, 1]]), [2, 0]);
    assert_eq!(counts("t, 0", [[1, 2], [0, 1]]), [2, 1]);
}

#[test]
fn an_improper_curve_may_turn_back_at_infinite_t() {
    let graph = on("1/(1+t^2), 1", "-inf", "inf");
    assert_eq!(vertex_at(&graph, &[0, 1]).kinds(), Kinds::END | Kinds::FOLD | Kinds::LIMIT);
}

#[test]
fn a_fold_is_an_end_even_at_an_isolated_point_of_another_curve() {
    let both = Curve::set([bezier(&[[-1, 0], [1, 0], [-1, 0]]), curve("t^2+1, t^3+t")]).unwrap();
    assert_eq!(vertex_at(&topology(&both), &[0, 0]).kinds(), Kinds::END | Kinds::FOLD | Kinds::SINGULAR);
}

#[test]
fn double_points_at_the_origin_are_found_at_a_high_degree() {
    for (factor, kind) in [("t^2-2", Kinds::CROSSING), ("t^2+2", Kinds::ISOLATED)] {
        let parts = ["31t^28+t^7-50t^3+2t+17", "t^28-35t^11+71t^2+t-13"];
        let [x, y] = parts.map(|part| format!("({factor})({part})/(t^30+5t^3+9)"));
        assert!(vertex_at(&topology(&curve(&format!("{x}, {y}"))), &[0, 0]).kinds().contains(kind));
    }
}
