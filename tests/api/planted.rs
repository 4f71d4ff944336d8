//! Curves that are built around a known answer.

use acnode::{Contact, Kinds, Rational};

use crate::support::model::{Formula, Model, Polynomial, Spline, Vector};
use crate::support::random::{Random, for_cases, for_most_cases, skip};
use crate::support::*;

fn vanishing_at(root: &Rational) -> Polynomial {
    Polynomial::new([-root.clone(), 1.into()])
}

/// A proper curve that is at the origin exactly where `factor` vanishes, moved by an affine map.
/// It is proper because y/x is t.
fn through_a_point(random: &mut Random, factor: &Polynomial) -> (Model, Vector) {
    let dimension = generate::dimension(random);
    let mut numerators = vec![factor.clone(), factor.times(&Polynomial::new([0, 1]))];
    numerators.resize(dimension, factor.times(&generate::polynomial(random, 2)));
    let denominator = if random.one_in(2) { Polynomial::new([1]) } else { Polynomial::new([7, 1, 1]) };
    let map = generate::affine(random, dimension);
    let formula = Formula { numerators, denominator, domain: None }.mapped(&map);
    (Model::Formula(formula), map.apply(&vec![Rational::new(); dimension]))
}

#[test]
fn planted_branches_give_the_multiplicity_and_every_parameter() {
    for_cases(60, |random| {
        let orders: Vec<usize> = (0..random.count(0, 3)).map(|_| random.pick(&[1, 1, 1, 2, 3])).collect();
        let pairs = random.count(usize::from(orders.iter().sum::<usize>() < 2), 2);
        let root = |index: usize| Rational::from((2 * index as i32 - 1, 3));
        let real = orders.iter().enumerate().map(|(i, &order)| vanishing_at(&root(i)).power(order));
        let conjugate = (1..=pairs).map(|k| Polynomial::new([k, 0, 1]));
        let factor = real.chain(conjugate).fold(Polynomial::new([1]), |all, factor| all.times(&factor));
        let (model, point) = through_a_point(random, &factor);
        let graph = topology(&model.curve());
        let vertex = vertex_at(&graph, &point);

        assert_eq!(vertex.multiplicity(), factor.0.len() - 1);
        assert_eq!(vertex.degree(), 2 * orders.len());
        assert_eq!(vertex.kinds().contains(Kinds::CUSP), orders.iter().any(|&order| order > 1));
        assert_eq!(vertex.kinds().contains(Kinds::SINGULAR), pairs > 0 && !orders.is_empty());
        assert_eq!(vertex.parameters().count(), orders.len() + 2 * pairs);
        let found = vertex.parameters().flat_map(|parameter| parameter.value().real());
        assert!(found.enumerate().all(|(i, t)| equals(t, &root(i))));
    });
}

#[test]
fn graphs_cross_where_their_difference_has_a_root_of_odd_order() {
    for_cases(60, |random| {
        let orders: Vec<usize> = (0..random.count(1, 3)).map(|_| random.count(1, 4)).collect();
        let root = |index: usize| Rational::from((index + 1, 4));
        let factors = orders.iter().enumerate().map(|(i, &order)| vanishing_at(&root(i)).power(order));
        let gap = factors.fold(Polynomial::new([1]), |all, factor| all.times(&factor));
        let (base, map) = (generate::polynomial(random, 3), generate::affine(random, 2));
        let [lower, upper] = [base.clone(), base.plus(&gap)]
            .map(|height| Formula::polynomial(vec![Polynomial::new([0, 1]), height]).mapped(&map));
        let members = [&lower, &upper].map(|formula| Model::Formula(formula.clone()));
        let met = intersections(&members[0].curve(), &members[1].curve());
        let full = topology(&Model::Set(members.into()).curve());

        assert_eq!(met.vertices().len(), orders.len());
        assert_eq!(of_kind(&full, Kinds::CROSSING).len(), orders.len());
        for (index, order) in orders.iter().enumerate() {
            let point = lower.at(&root(index)).unwrap();
            let expected = Some(if order % 2 == 1 { Contact::Cross } else { Contact::Touch });
            assert_eq!([&met, &full].map(|graph| vertex_at(graph, &point).contact()), [expected; 2]);
        }
    });
}

/// For a t³ + b t² + c t, the two parameters of the double point have the sum −(a×c)/(a×b), and
/// the square of the sum exceeds their product by (b×c)/(a×b).
#[test]
fn cubics_have_the_loop_or_the_cusp_that_the_closed_form_gives() {
    for_most_cases(400, &[("degenerate", 35)], |random| {
        let bezier = Spline::bezier(generate::grid_points(random, 2, 4));
        let formula = Formula { domain: None, ..bezier.formula() };
        let [x, y] = [0, 1].map(|axis| &formula.numerators[axis].0);
        let cross = |i: usize, j: usize| x[i].clone() * &y[j] - x[j].clone() * &y[i];
        if cross(3, 2) == 0 {
            return skip("degenerate");
        }
        let sum = -cross(3, 1) / cross(3, 2);
        let product = sum.clone().square() - cross(2, 1) / cross(3, 2);
        let discriminant = sum.clone().square() - product.clone() * 4u8;
        let whole = topology(&Model::Formula(formula).curve());
        let counts = [Kinds::CROSSING, Kinds::CUSP, Kinds::ISOLATED].map(|kind| of_kind(&whole, kind).len());
        assert_eq!(counts, [discriminant > 0, discriminant == 0, discriminant < 0].map(usize::from));

        let is_within = sum > 0 && sum < 2 && product >= 0 && product - &sum >= -1;
        let graph = topology(&Model::Spline(bezier).curve());
        assert_eq!(graph.cycle_count(), usize::from(is_within && discriminant > 0));
        assert_eq!(of_kind(&graph, Kinds::CUSP).len(), usize::from(is_within && discriminant == 0));
    });
}

#[test]
fn splines_evaluate_as_de_boor_says() {
    for_cases(200, |random| {
        let dimension = generate::dimension(random);
        let spline = Spline { domain: None, ..generate::nurbs(random, dimension) };
        let (curve, [from, to]) = (Model::Spline(spline.clone()).curve(), spline.range());
        for t in (0..=12).map(|k| (to.clone() - &from) * k / 12u8 + &from) {
            assert_eq!(curve.evaluate(&t, &CONTEXT).unwrap(), spline.at(&t), "at t = {t}");
        }
    });
}

#[test]
fn a_curve_through_a_point_of_another_meets_it_there() {
    for_cases(80, |random| {
        let dimension = generate::dimension(random);
        let [first, mut second] =
            [0, 1].map(|_| Spline { domain: None, ..generate::nurbs(random, dimension) });
        let [s, t] = [&first, &second].map(|spline| {
            let [from, to] = spline.range();
            (to - &from) * random.integer(0, 6) / 6u8 + from
        });
        let (target, source) = (first.at(&s), second.at(&t));
        for point in &mut second.points {
            point.iter_mut().zip(target.iter().zip(&source)).for_each(|(x, (a, b))| *x += a.clone() - b);
        }
        let met = intersections(&Model::Spline(first).curve(), &Model::Spline(second).curve());
        let ranges = met.edges().iter().flat_map(|edge| edge.ranges()).filter(|range| range.member() == 0);
        let is_in_overlap = ranges.into_iter().any(|r| (r.from().to_f64() < s) != (r.to().to_f64() < s));
        assert!(is_in_overlap || find_vertex(&met, &target).is_some(), "no meeting at {target:?}");
    });
}

fn chebyshev(degree: usize) -> Polynomial {
    let step = |[before, last]: [Polynomial; 2], _| {
        let next = last.times(&Polynomial::new([0, 2])).plus(&before.scaled(&(-1).into()));
        [last, next]
    };
    let [wanted, _] = (0..degree).fold([Polynomial::new([1]), Polynomial::new([0, 1])], step);
    wanted
}

/// All their double points are real nodes, and many share a coordinate.
#[test]
fn chebyshev_curves_have_as_many_nodes_as_their_degrees_allow() {
    for_cases(12, |random| {
        let (a, b) = random.pick(&[(3, 4), (3, 5), (4, 5), (2, 9), (3, 8), (5, 6), (4, 7), (7, 8)]);
        let formula = Formula::polynomial(vec![chebyshev(a), chebyshev(b)]);
        let formula = if random.one_in(2) { formula.mapped(&generate::affine(random, 2)) } else { formula };
        let graph =
            topology(&curve(&formula.json_at(random.pick(&["t", "(1/t)", "((t+1)/(2*t-1))"])).to_string()));
        let nodes = of_kind(&graph, Kinds::CROSSING);
        assert_eq!((nodes.len(), graph.cycle_count()), ((a - 1) * (b - 1) / 2, nodes.len()));
        assert!(nodes.iter().all(|node| node.contact() == Some(Contact::Cross)));
    });
}

/// Each root of the factor, rational or not, real or not, is a parameter of the one point.
#[test]
fn planted_irrational_branches_meet_in_one_vertex() {
    for_cases(40, |random| {
        let (square, order) = (random.pick(&[2, 3, -1, -2]), random.count(1, 2));
        let factor = Polynomial::new([-square, 0, 1]).power(order).times(&Polynomial::new([-1, -1, 1]));
        let (model, point) = through_a_point(random, &factor);
        let graph = topology(&model.curve());
        let vertex = vertex_at(&graph, &point);
        assert_eq!((vertex.multiplicity(), vertex.parameters().count()), (2 * order + 2, 4));
        assert_eq!(vertex.degree(), if square > 0 { 8 } else { 4 });
    });
}

/// A closed curve that crosses into a region crosses out of it again.
#[test]
fn closed_plane_curves_cross_an_even_number_of_times() {
    for_cases(100, |random| {
        let [first, second] = [0, 1].map(|_| {
            let (degree, count) = (random.count(1, 3), random.count(3, 5));
            let mut points = generate::grid_points(random, 2, count);
            points.push(points[0].clone());
            Model::Spline(Spline::clamped(degree, points)).curve()
        });
        let met = intersections(&first, &second);
        let is_simple = |vertex: &acnode::Vertex| vertex.parameters().count() == 2;
        if met.edges().is_empty() && met.vertices().iter().all(is_simple) {
            let crossings = met.vertices().iter().filter(|vertex| vertex.contact() == Some(Contact::Cross));
            assert_eq!(crossings.count() % 2, 0);
        }
    });
}
