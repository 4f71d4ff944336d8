//! Limits, the memory budget, time limits and cancelling.

use std::time::Duration;

use acnode::ErrorCode::{Cancelled, Limit, Timeout};
use acnode::{Context, Curve, Kinds, Options, Rational, Real, Side, Style, Token, limits};

use crate::support::model::{Model, Polynomial};
use crate::support::random::Random;
use crate::support::*;

fn crossings(curve: &Curve, context: &Context) -> acnode::Result<usize> {
    Ok(of_kind(&curve.topology(&Options::new(), context)?, Kinds::CROSSING).len())
}

fn assert_still_works(context: &Context) {
    assert_eq!(crossings(&curve("t^2-1, t^3-t"), context), Ok(1));
}

#[test]
fn degree_100_is_inside_the_limits() {
    assert_eq!(crossings(&curve("t^100-t^2, t^3-t"), &CONTEXT), Ok(1));
}

#[test]
fn ten_thousand_digits_are_inside_the_limits() {
    assert_eq!(crossings(&curve(&format!("t^2, t^3-{}t", "7".repeat(10_000))), &CONTEXT), Ok(1));
}

#[test]
fn dimension_32_is_inside_the_limits() {
    let coordinates: Vec<String> = (0..32).map(|k| format!("(t^2-1)(t+{k})^{}", k % 4)).collect();
    assert_eq!(of_kind(&topology(&curve(&coordinates.join(","))), Kinds::CROSSING).len(), 1);
}

#[test]
fn input_past_a_limit_is_refused() {
    let depth = limits::MAX_NESTING + 1;
    let cases = [
        (format!("t, t^{}", limits::MAX_DEGREE + 1), "degree"),
        ("t, (1+t)^99999999999999999999".into(), "degree"),
        ("t, 9^9^9^9".into(), "digits"),
        ("t, 1e999999999999".into(), "digits"),
        (format!("t, {}", "1".repeat(limits::MAX_DIGITS + 1)), "digits"),
        (vec!["t"; limits::MAX_DIMENSION + 1].join(","), "dimension"),
        (format!("t, {}t{}", "(".repeat(depth), ")".repeat(depth)), "nested"),
        (r#"{"type": "set", "curves": ["#.repeat(100_000), "nested"),
    ];
    for (text, cause) in cases {
        assert_refused(Curve::parse(text, &CONTEXT), Limit, cause);
    }
    assert_refused(Curve::parse(vec![0; limits::MAX_FILE_BYTES + 1], &CONTEXT), Limit, "bytes");
    assert_refused(Real::from(number("1/3")).to_decimal(usize::MAX, &CONTEXT), Limit, "digits");
}

#[test]
fn a_step_past_the_memory_budget_is_refused() {
    let mut context = Context::new();
    context.set_memory_budget(100_000);
    let long = Model::Spline(generate::walk(&mut Random::new(0), 2, 3, 2000)).curve();
    assert_refused(crossings(&long, &context), Limit, "memory");
    assert_refused(crossings(&curve(&endless_curve()), &context), Limit, "memory");
    assert_still_works(&context);
}

#[test]
fn a_context_works_again_after_a_timeout() {
    let mut context = Context::new();
    context.set_time_limit(Some(Duration::from_millis(30)));
    assert_refused(crossings(&curve(&endless_curve()), &context), Timeout, "time");
    context.set_time_limit(None);
    assert_still_works(&context);
}

#[test]
fn a_timeout_names_the_stage_and_the_members() {
    let mut context = Context::new();
    context.set_time_limit(Some(Duration::from_millis(30)));
    let set = Curve::set([bezier(&[[0, 0], [1, 1]]), curve(&endless_curve())]).unwrap();
    assert_refused(set.topology(&Options::new(), &context), Timeout, ", on member");
    let (status, text) = run(&["topology", &endless_curve(), "--timeout", "0.03", "--json"]);
    assert!(status == 1 && text.contains("the time limit of 0.03 s passed while "), "{text}");
}

#[test]
fn a_long_bezier_is_refused_before_it_is_stored() {
    let mut context = Context::new();
    context.set_memory_budget(16 << 20);
    let points = vec!["[1,2]"; 200_000].join(",");
    let files = [
        format!(r#"{{"type": "bezier", "points": [{points}]}}"#),
        format!(r#"{{"points": [{points}], "type": "bezier"}}"#),
    ];
    for file in files {
        assert_refused(Curve::parse(&file, &context), Limit, "degree");
        assert_refused(
            Curve::parse(format!(r#"{{"type": "set", "curves": [{file}]}}"#), &context),
            Limit,
            "degree",
        );
    }
}

#[test]
fn steps_that_fit_the_memory_budget_alone_are_refused_together() {
    let lines = |count: i32, is_upright: bool| {
        (0..count).map(move |i| {
            if is_upright { [[2 * i + 1, 0], [2 * i + 1, 99]] } else { [[0, 2 * i + 1], [99, 2 * i + 1]] }
        })
    };
    let grid = Curve::set(lines(30, true).chain(lines(30, false)).map(|line| bezier(&line))).unwrap();
    let long = polyline(&(0..1200).map(|i| [i, -1 - i % 2]).collect::<Vec<_>>());
    let mut context = Context::new();
    context.set_memory_budget(2_500_000);
    assert_eq!((crossings(&grid, &context), crossings(&long, &context)), (Ok(900), Ok(0)));
    assert_refused(crossings(&Curve::set([grid, long]).unwrap(), &context), Limit, "memory");
}

#[test]
fn every_operation_stops_at_the_time_limit() {
    let mut random = Random::new(1);
    let mut dense =
        |degree, variable| Polynomial::new((0..=degree).map(|_| random.integer(1, 1_000_000))).text(variable);
    let [x, y, z, w] = [200; 4].map(|degree| dense(degree, "t"));
    let (plane, space) = (format!("{x}/{w}, {y}/{w}"), format!("{x}/{w}, {y}/{w}, {z}/{w}"));
    let bounded = |text: &str| curve(&text.replace(&w, "(t^200+1)"));
    let root = curve(&format!(
        r#"{{"type": "hyperelliptic", "p": "{}", "coords": ["{x}+s", "{y}+t*s"]}}"#,
        dense(9, "t")
    ));
    let equation = curve(&format!("({})*({}) = x^30+y^31", dense(20, "x"), dense(20, "y")));
    let surfaces = curve(&format!("{} = z^9+x*y, {} = z^8-x", dense(8, "x"), dense(8, "y")));
    let (flat, solid, plane, space) = (bounded(&plane), bounded(&space), curve(&plane), curve(&space));

    let mut context = Context::new();
    context.set_time_limit(Some(Duration::from_millis(1)));
    let (context, options, one) = (&context, &Options::new(), &Rational::from(1));
    let outcomes = [
        ("self-intersections", plane.self_intersections(options, context).map(drop)),
        ("intersections", plane.intersections(&flat, options, context).map(drop)),
        ("batch", Curve::batch_topology(std::slice::from_ref(&plane), options, context).map(drop)),
        ("square root", root.topology(options, context).map(drop)),
        (
            "offset",
            plane.offset(one, Side::Both, context).and_then(|x| x.topology(options, context)).map(drop),
        ),
        ("hull", flat.hull(context).map(drop)),
        ("space hull", solid.space_hull(context).map(drop)),
        ("drawing", plane.draw(options, Style::new(), context).map(drop)),
        ("view", space.view(options, context).map(drop)),
        ("diagram", solid.diagram(options, context).map(drop)),
        ("implicitization", plane.implicitize(context).map(drop)),
        ("singularities", plane.singularities(context).map(drop)),
        ("genus", equation.genus(context).map(drop)),
        ("parametrization", equation.parametrize(context).map(drop)),
        ("plane model", surfaces.plane_model(context).map(drop)),
    ];
    for (name, outcome) in outcomes {
        assert_eq!(outcome.map_err(|error| error.code()), Err(Timeout), "{name}");
    }
}

#[test]
fn another_thread_can_cancel_and_the_context_works_again() {
    let (mut context, token, endless) = (Context::new(), Token::new(), curve(&endless_curve()));
    context.set_token(Some(token.clone()));
    std::thread::scope(|scope| {
        let call = scope.spawn(|| crossings(&endless, &context));
        std::thread::sleep(Duration::from_millis(30));
        token.cancel();
        assert_refused(call.join().unwrap(), Cancelled, "cancel");
    });
    assert_refused(Curve::parse("t, t", &context), Cancelled, "cancel");
    token.reset();
    assert_still_works(&context);
}

#[test]
fn threads_share_a_context_and_a_graph() {
    let (context, graph) = (Context::new(), topology(&curve("t^4-3t^2+t, t^5-4t^3+2t")));
    let detailed = || graph.to_json(acnode::Detail::new(Some(60), true), &context).unwrap();
    let texts =
        std::thread::scope(|scope| [0; 3].map(|_| scope.spawn(detailed)).map(|call| call.join().unwrap()));
    assert!(texts.iter().all(|text| *text == detailed()));
}
