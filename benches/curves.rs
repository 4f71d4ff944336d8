//! Criterion benchmarks, for changes to the library itself: `cargo bench`.

use acnode::{Context, ControlPoints, Curve, Fill, Knots, Options, Style};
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

fn sketches(criterion: &mut Criterion) {
    let (context, mut next) = (one_thread(), noise(1));
    let mut group = criterion.benchmark_group("sketch");
    group.sample_size(10);

    let mut glyph = |_| {
        let segment = |i: usize| {
            let numbers = (0..2 + 2 * (i % 3)).map(|_| format!(" {:.2}", 50.0 * next()));
            ["l", "q", "c"][i % 3].to_owned() + &numbers.collect::<String>()
        };
        format!("M0 0{}z", (0..30).map(segment).collect::<String>())
    };
    let font: Vec<String> = (0..3000).map(&mut glyph).collect();
    let read = || Curve::set(font.iter().map(|data| Curve::path(data, Fill::NonZero, &context).unwrap()));
    group.bench_function("read-3000-glyphs", |bencher| bencher.iter(|| read().unwrap()));

    let starts: Vec<[f64; 2]> =
        (0..10_000).map(|i| [i / 100, i % 100].map(|k| f64::from(10 * k) + next())).collect();
    for (name, bulges) in [("faces-of-10000-lenses", [0.4, 0.3]), ("faces-of-10000-circles", [1.0, 1.0])] {
        let member = |&[x, y]: &[f64; 2]| {
            Curve::polyline(
                &ControlPoints::new(&[[x, y], [x + 4.6, y]]),
                Some(&bulges.into()),
                true,
                &context,
            )
            .unwrap()
        };
        let faces = || {
            let drawing = Curve::set(starts.iter().map(member))?.draw(
                &Options::new(),
                Style::new().without_polylines(),
                &context,
            )?;
            drawing.embedding(&context).map(|embedding| embedding.faces().len())
        };
        group.bench_function(name, |bencher| bencher.iter(|| faces().unwrap()));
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

criterion_group!(benches, rational, beziers, walks, sketches, hulls);
criterion_main!(benches);
