//! Criterion benchmarks, for changes to the library itself: `cargo bench`.

use acnode::{Context, ControlPoints, Curve, Knots, Options};
use criterion::{Criterion, criterion_group, criterion_main};

fn one_thread() -> Context {
    let mut context = Context::new();
    context.set_threads(1);
    context
}

/// Numbers in [−1, 1) from a linear congruential generator.
fn noise(mut state: u64) -> impl FnMut() -> f64 {
    move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 11) as f64 / (1u64 << 52) as f64 - 1.0
    }
}

fn rational(criterion: &mut Criterion) {
    let context = one_thread();
    let lists = [("plane", include_str!("inputs/plane.txt")), ("space", include_str!("inputs/space.txt"))];
    for (group, list) in lists {
        let mut group = criterion.benchmark_group(group);
        group.sample_size(10);
        for (name, text) in list.lines().filter_map(|line| line.split_once(':')) {
            let topology = || Curve::parse(text, &context)?.topology(&Options::new(), &context);
            group.bench_function(name, |bencher| bencher.iter(|| topology().unwrap()));
        }
    }
}

fn beziers(criterion: &mut Criterion) {
    let context = one_thread();
    for degree in [3, 7, 15, 25] {
        let mut next = noise(degree);
        let polygon = |_| (0..=degree).map(|_| [next(), next()]).collect();
        let polygons: Vec<Vec<[f64; 2]>> = (0..20).map(polygon).collect();
        let ask = |points: &[[f64; 2]]| {
            Curve::bezier(ControlPoints::new(points), &context)?.self_intersections(&Options::new(), &context)
        };
        criterion.bench_function(&format!("bezier/degree-{degree}"), |bencher| {
            let mut polygons = polygons.iter().cycle();
            bencher.iter(|| ask(polygons.next().unwrap()).unwrap());
        });
    }
}

fn walks(criterion: &mut Criterion) {
    let context = one_thread();
    for spans in [100, 1000, 10_000] {
        let (mut next, mut at) = (noise(spans), [0.0; 2]);
        let step = |_| {
            at = [at[0] + next() + 0.25, at[1] + next()];
            at
        };
        let points: Vec<[f64; 2]> = (0..spans + 3).map(step).collect();
        let topology = || {
            let knots = (0..spans + 7).map(|i| (i.clamp(3, spans + 3) - 3) as f64).collect();
            let curve = Curve::nurbs(3, ControlPoints::new(&points), Knots::Full(knots), &context)?;
            curve.topology(&Options::new(), &context)
        };
        criterion.bench_function(&format!("walk/{spans}"), |bencher| bencher.iter(|| topology().unwrap()));
    }
}

fn hulls(criterion: &mut Criterion) {
    let context = one_thread();
    let curves: serde_json::Map<String, serde_json::Value> =
        serde_json::from_str(include_str!("inputs/hull.json")).unwrap();
    let mut group = criterion.benchmark_group("hull");
    for (name, file) in curves {
        let text = file.to_string();
        let hull = || Curve::parse(&text, &context)?.hull(&context);
        group.bench_function(name, |bencher| bencher.iter(|| hull().unwrap()));
    }
}

criterion_group!(benches, rational, beziers, walks, hulls);
criterion_main!(benches);
