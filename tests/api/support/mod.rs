//! What the tests share. Every graph that these functions return has passed the invariants.

pub mod generate;
pub mod invariants;
pub mod model;
pub mod outline;
pub mod polygon_faces;
pub mod random;
pub mod roots;
pub mod segments;
pub mod sloppy;
pub mod tiers;

use std::process::Command;
use std::sync::LazyLock;
use std::time::Duration;

use acnode::{
    Context, Curve, ErrorCode, Kinds, Options, Rational, Real, Topology, Trace, Vertex, parse_rational,
};

use invariants::Scope;
use model::{Model, Polynomial, Spline, Vector};

fn new_context(filters: bool) -> Context {
    let mut context = Context::new();
    context.set_threads(1);
    context.set_filters(filters);
    // Turns a hang into a failure.
    context.set_time_limit(Some(Duration::from_secs(120)));
    context
}

pub static CONTEXT: LazyLock<Context> = LazyLock::new(|| new_context(true));
pub static UNFILTERED: LazyLock<Context> = LazyLock::new(|| new_context(false));

pub fn number(text: &str) -> Rational {
    parse_rational(text).unwrap()
}

pub fn curve(text: &str) -> Curve {
    random::note(text);
    Curve::parse(text, &CONTEXT).unwrap()
}

pub fn topology_in(curve: &Curve, context: &Context) -> Topology {
    let graph = curve.topology(&Options::new(), context).unwrap();
    invariants::check(curve, &graph, Scope::Whole);
    graph
}

pub fn topology(curve: &Curve) -> Topology {
    topology_in(curve, &CONTEXT)
}

pub fn clipped(curve: &Curve, sides: &[[Rational; 2]]) -> Topology {
    let graph = curve.topology(&Options::new().within(sides.to_vec()), &CONTEXT).unwrap();
    invariants::check(curve, &graph, Scope::Within(sides));
    graph
}

pub fn self_intersections(curve: &Curve) -> Topology {
    let graph = curve.self_intersections(&Options::new(), &CONTEXT).unwrap();
    invariants::check(curve, &graph, Scope::Intersections);
    graph
}

pub fn intersections(first: &Curve, second: &Curve) -> Topology {
    let graph = first.intersections(second, &Options::new(), &CONTEXT).unwrap();
    invariants::check(&Curve::set([first.clone(), second.clone()]).unwrap(), &graph, Scope::Intersections);
    graph
}

pub fn of_kind(graph: &Topology, kinds: Kinds) -> Vec<&Vertex> {
    graph.vertices().iter().filter(|vertex| vertex.kinds().contains(kinds)).collect()
}

pub fn equals(value: &Real, expected: &Rational) -> bool {
    value.compare(&expected.clone().into(), &CONTEXT).unwrap().is_eq()
}

/// The vertex that is exactly at a rational point.
pub fn find_vertex<'a, T: Clone + Into<Rational>>(graph: &'a Topology, point: &[T]) -> Option<&'a Vertex> {
    let point: Vec<Rational> = point.iter().cloned().map(Into::into).collect();
    let is_there =
        |vertex: &&Vertex| (0..).zip(&point).all(|(i, x)| equals(&vertex.point().coordinate(i), x));
    graph.vertices().iter().find(is_there)
}

#[track_caller]
pub fn vertex_at<'a, T: Clone + Into<Rational>>(graph: &'a Topology, point: &[T]) -> &'a Vertex {
    find_vertex(graph, point).expect("a vertex at the point")
}

fn exact<const N: usize>(points: &[[i32; N]]) -> Vec<Vector> {
    points.iter().map(|point| point.map(Rational::from).into()).collect()
}

pub fn bezier<const N: usize>(points: &[[i32; N]]) -> Curve {
    Model::Spline(Spline::bezier(exact(points))).curve()
}

/// It reaches point i at t = i.
pub fn polyline<const N: usize>(points: &[[i32; N]]) -> Curve {
    Model::Spline(Spline::clamped(1, exact(points))).curve()
}

/// A curve whose topology takes far longer than any test waits.
pub fn endless_curve() -> String {
    let mut random = random::Random::new(0);
    let mut dense = || Polynomial::new((0..=120).map(|_| random.integer(1, 1_000_000))).text("t");
    format!("{}/{}, {}/{}", dense(), dense(), dense(), dense())
}

/// The exit status and the output of the command.
pub fn run(arguments: &[&str]) -> (i32, String) {
    let done = Command::new(env!("CARGO_BIN_EXE_acnode")).args(arguments).output().unwrap();
    (done.status.code().unwrap(), String::from_utf8(done.stdout).unwrap())
}

pub fn answer(arguments: &[&str]) -> serde_json::Value {
    serde_json::from_str(&run(&[arguments, &["--json"]].concat()).1).unwrap()
}

pub fn real_parameters(vertex: &Vertex) -> Vec<f64> {
    vertex.parameters().filter_map(|parameter| parameter.value().real()).map(Real::to_f64).collect()
}

pub fn ends(range: &Trace) -> [f64; 2] {
    [range.from().to_f64(), range.to().to_f64()]
}

#[track_caller]
pub fn assert_refused<T>(outcome: acnode::Result<T>, code: ErrorCode, named: &str) {
    let Err(error) = outcome else { panic!("accepted, where an error should name {named:?}") };
    assert!(error.code() == code && error.message().contains(named), "{error:?} should name {named:?}");
}

/// `None` for an error with this code that names the cause. Any other error fails the test.
#[track_caller]
pub fn unless_refused<T>(outcome: acnode::Result<T>, code: ErrorCode, named: &str) -> Option<T> {
    match outcome {
        Err(error) if error.code() == code && error.message().contains(named) => None,
        outcome => Some(outcome.unwrap()),
    }
}

/// `None` at a pole, and outside the domain.
#[track_caller]
pub fn point_at(curve: &Curve, t: &Rational) -> Option<Vec<Rational>> {
    unless_refused(curve.evaluate(t, &CONTEXT), ErrorCode::InvalidArgument, "the curve")
}
