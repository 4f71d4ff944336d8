//! Parameters and coordinates as exact values.

use acnode::{Detail, Kinds, Rational, Real, Value};

use crate::support::model::{Model, Polynomial};
use crate::support::random::for_cases;
use crate::support::*;

#[test]
fn a_decimal_has_any_requested_length() {
    let graph = topology(&curve("t^2-2, t^3-2t"));
    let t = vertex_at(&graph, &[0, 0]).parameters().last().unwrap().value().real().unwrap();
    assert_eq!(t.to_decimal(30, &CONTEXT).unwrap(), "1.41421356237309504880168872421");
    let (long, step) = (number(&t.to_decimal(5001, &CONTEXT).unwrap()), number("0.5e-5000"));
    assert!((long.clone() - &step).square() < 2 && (long + step).square() > 2);
}

#[test]
fn decimals_are_rounded_correctly() {
    let cases = [("0", 5, "0"), ("2/3", 3, "0.667"), ("-0.9996", 3, "-1.00"), ("1.5e-40", 3, "1.50e-40")];
    for (value, digits, expected) in cases {
        assert_eq!(Real::from(number(value)).to_decimal(digits, &CONTEXT).unwrap(), expected);
    }
}

#[test]
fn a_coordinate_that_is_exactly_zero_at_an_irrational_parameter_is_written_so() {
    let graph = topology(&curve("t^2-2, t^3-2t"));
    let x = of_kind(&graph, Kinds::CROSSING)[0].point().coordinate(1);
    assert_eq!(x.to_decimal(50, &CONTEXT).unwrap(), "0");
}

#[test]
fn a_real_parameter_has_its_minimal_polynomial() {
    let graph = topology(&curve("(t^2-2)(t-5), t(t^2-2)(t-5)"));
    let parameters = vertex_at(&graph, &[0, 0]).parameters();
    let found: Vec<_> = parameters.map(|p| p.value().real().unwrap().isolate(&CONTEXT).unwrap()).collect();
    assert!(found[0].polynomial == [-2, 0, 1] && found[1].polynomial == [-2, 0, 1]);
    assert!(found[0].real[1] < found[1].real[0] && found[0].imaginary.is_none());
    assert!(found[2].polynomial == [-5, 1] && found[2].real == [5, 5]);
}

#[test]
fn a_complex_parameter_has_an_isolating_box() {
    let graph = topology(&curve("t^2-2t+3, t(t^2-2t+3)"));
    let parameters: Vec<_> = vertex_at(&graph, &[0, 0]).parameters().collect();
    let Value::Complex(upper) = parameters[0].value() else { panic!("{parameters:?}") };
    let isolation = upper.isolate(&CONTEXT).unwrap();
    let [lo, hi] = isolation.imaginary.unwrap();
    assert_eq!(isolation.polynomial, [3, -2, 1]);
    assert!(isolation.real[0] <= 1 && isolation.real[1] >= 1);
    assert!(lo > 0 && lo.square() < 2 && hi.square() > 2);
}

#[test]
fn every_form_of_a_value_is_the_same_number() {
    for_cases(40, |random| {
        let model = match random.one_in(2) {
            true => generate::model(random, 2),
            false => Model::Spline(generate::walk(random, 2, 3, 6)),
        };
        for vertex in topology(&model.curve()).vertices() {
            let parameters = vertex.parameters().filter_map(|parameter| parameter.value().real().cloned());
            for value in parameters.chain([0, 1].map(|axis| vertex.point().coordinate(axis))) {
                let isolation = value.isolate(&CONTEXT).unwrap();
                let poly = Polynomial::new(isolation.polynomial);
                let has_root = |[lo, hi]: [Rational; 2]| poly.at(&lo) * poly.at(&hi) <= 0;
                let (decimal, enclosure) =
                    (number(&value.to_decimal(40, &CONTEXT).unwrap()), value.enclosure());
                assert!(has_root(isolation.real), "the interval of {value:?}");
                assert!(has_root([enclosure.lo, enclosure.hi].map(|x| Rational::from_f64(x).unwrap())));
                assert!(has_root(["-1e-39", "1e-39"].map(|error| (number(error) + 1u8) * &decimal)));
                assert!(enclosure.contains(value.to_f64()));
            }
        }
    });
}

#[test]
fn vertices_with_equal_doubles_stay_distinct() {
    let graph = topology(&curve("1+t^2, 1+t^3-1e-60*t"));
    assert_eq!(graph.vertices().len(), 4);
    assert!(graph.vertices().iter().all(|vertex| vertex.point().doubles().eq([1.0, 1.0])));
}

#[test]
fn a_value_beyond_doubles_is_null_with_a_decimal_beside_it() {
    let text = topology(&curve("t^2+1e400, t^3")).to_json(Detail::default(), &CONTEXT).unwrap();
    let cusp = &serde_json::from_str::<serde_json::Value>(&text).unwrap()["vertices"][0];
    assert!(cusp["point"][0].is_null());
    assert_eq!(number(cusp["point_decimal"][0].as_str().unwrap()), number("1e400"));
}

#[test]
fn a_json_number_is_a_double_and_a_string_is_exact() {
    let point = curve(r#"{"type": "bezier", "points": [[0.1, "0.1"]]}"#).evaluate(&0.into(), &CONTEXT);
    assert_eq!(point.unwrap(), [Rational::from_f64(0.1).unwrap(), Rational::from((1, 10))]);
}
