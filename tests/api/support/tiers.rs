//! The filters and exact algebra give one result.

use acnode::{Curve, Detail, Options, Topology};
use serde_json::Value;

use super::{CONTEXT, UNFILTERED, topology, topology_in};

/// Doubles may differ by their stated accuracy, and all else must be equal.
fn assert_same_value(a: &Value, b: &Value, path: &str) {
    match (a, b) {
        (Value::Object(a), Value::Object(b)) => {
            assert!(a.keys().eq(b.keys()), "{path}: {a:?} and {b:?}");
            for (key, value) in a.iter().filter(|(key, _)| *key != "tiers") {
                assert_same_value(value, &b[key], &format!("{path}.{key}"));
            }
        }
        (Value::Array(a), Value::Array(b)) => {
            assert_eq!(a.len(), b.len(), "the lengths of {path}");
            let size = a.iter().filter_map(Value::as_f64).fold(1.0, |size: f64, x| size.max(x.abs()));
            for (index, (a, b)) in a.iter().zip(b).enumerate() {
                match a.as_f64().zip(b.as_f64()).filter(|_| a.is_f64()) {
                    Some((a, b)) => assert!((a - b).abs() <= 2e-12 * size, "{path}: {a} and {b}"),
                    None => assert_same_value(a, b, &format!("{path}[{index}]")),
                }
            }
        }
        (Value::Number(x), Value::Number(y)) if x.is_f64() => {
            let [x, y] = [x, y].map(|x| x.as_f64().unwrap());
            assert!((x - y).abs() <= 1e-8 * x.abs().max(1.0), "{path}: {x} and {y}");
        }
        _ => assert_eq!(a, b, "{path}"),
    }
}

/// The same vertices and edges in the same order, with all that the JSON says of them.
pub fn assert_same_result(a: &Topology, b: &Topology) {
    let [a, b] = [a, b]
        .map(|graph| serde_json::from_str(&graph.to_json(Detail::default(), &CONTEXT).unwrap()).unwrap());
    assert_same_value(&a, &b, "result");
}

/// Returns the graph from the filters.
pub fn assert_one_result(curve: &Curve) -> Topology {
    let (quick, exact) = (topology(curve), topology_in(curve, &UNFILTERED));
    assert_eq!((exact.tiers().filtered_spans, exact.tiers().filtered_pairs), (0, 0));
    assert_same_result(&quick, &exact);
    quick
}

pub fn assert_one_intersection(first: &Curve, second: &Curve) {
    let [quick, exact] =
        [&CONTEXT, &UNFILTERED].map(|context| first.intersections(second, &Options::new(), context).unwrap());
    assert_same_result(&quick, &exact);
}
