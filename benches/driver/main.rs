//! acnode's side of `compare.py`, timed the way `peers/timing.h` times the peers.
//!
//! Usage: `driver QUESTION CLOCK`. It reads one curve file a line, and prints one JSON object for
//! each, or for a `batch` one in all. With the clock `cpu`, a time is that of one thread, and covers
//! making the curve, the question, and freeing both. A number of threads in its place times the
//! question alone, by the wall clock.

mod c_api;
mod regions;

use std::error::Error;
use std::time::{Duration, Instant};

use acnode::{Context, Curve, Kinds, Options, Style, Topology};
use c_api::{Caller, Input, Question};
use cpu_time::ThreadTime;
use serde_json::{Map, Value, json};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [question, clock] = &arguments[..] else {
        return Err("usage: driver QUESTION cpu|THREADS < curves".into());
    };
    let threads = (clock != "cpu").then(|| clock.parse()).transpose()?;
    let (mut context, caller) = (Context::new(), Caller::new(threads.unwrap_or(1)));
    context.set_threads(threads.unwrap_or(1));

    let lines = std::io::stdin().lines();
    if question == "batch" {
        let curves = lines.map(|line| line.map(|line| caller.curve(&Input::new(&line))));
        let curves = curves.collect::<Result<Vec<_>, _>>()?;
        println!("{}", json!({ "seconds": median_seconds(|| wall_time(|| caller.batch_topology(&curves))) }));
        return Ok(());
    }
    if let Some(operation) = regions::operation(question) {
        let clock: fn(&mut dyn FnMut()) -> Duration =
            if threads.is_some() { |call| wall_time(call) } else { cpu_time };
        for line in lines {
            let (mut report, timed) = regions::prepare(operation, &line?, &context, clock)?;
            (report["peak_bytes"], report["seconds"]) = (peak_bytes().into(), median_seconds(timed).into());
            println!("{report}");
        }
        return Ok(());
    }
    for line in lines {
        let line = line?;
        let (question, mut report) = describe(&Curve::parse(&line, &context)?, question, &context)?;
        report["peak_bytes"] = peak_bytes().into();
        let input = Input::new(&line);
        report["seconds"] = median_seconds(|| match threads {
            Some(_) => {
                let curve = caller.curve(&input);
                wall_time(|| caller.ask(&curve, question))
            }
            None => {
                let start = ThreadTime::now();
                drop(caller.ask(&caller.curve(&input), question));
                start.elapsed()
            }
        })
        .into();
        println!("{report}");
    }
    Ok(())
}

fn cpu_time(call: &mut dyn FnMut()) -> Duration {
    let start = ThreadTime::now();
    call();
    start.elapsed()
}

fn wall_time<T>(call: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    let _answer = call();
    start.elapsed()
}

/// Of up to 21 calls; no new call starts once half a second is spent.
fn median_seconds(timed: impl Fn() -> Duration) -> f64 {
    let mut times: Vec<f64> = Vec::new();
    while times.len() < 21 && times.iter().sum::<f64>() < 0.5 {
        times.push(timed().as_secs_f64());
    }
    times.sort_by(f64::total_cmp);
    times[(times.len() - 1) / 2]
}

/// The question of that name, and what the tables say of its answer.
fn describe(curve: &Curve, name: &str, context: &Context) -> Result<(Question, Value), Box<dyn Error>> {
    let options = &Options::new();
    Ok(match name {
        "topology" => (Question::Topology, counts(&curve.topology(options, context)?)),
        "self-intersections" => {
            (Question::SelfIntersections, counts(&curve.self_intersections(options, context)?))
        }
        "hull" => (Question::Hull, json!({ "area": curve.hull(context)?.area() })),
        "space-hull" => {
            let hull = curve.space_hull(context)?;
            (Question::SpaceHull, json!({ "volume": hull.volume(), "faces": hull.faces().len() }))
        }
        "genus" => (Question::Genus, json!({ "genus": curve.genus(context)? })),
        "parametrize" => {
            let found = curve.parametrize(context)?;
            let coordinates: Vec<_> = found.coordinates().iter().map(ToString::to_string).collect();
            (Question::Parametrization, json!({ "coords": coordinates }))
        }
        "faces" | "areas" => {
            let drawing = curve.draw(options, Style::new().without_polylines(), context)?;
            let faces = drawing.embedding(context)?.faces().len();
            (Question::Faces { with_areas: name == "areas" }, json!({ "faces": faces }))
        }
        "drawing" => {
            let graph = curve.topology(options, context)?;
            let sides = graph.characteristic_box().iter().map(|[lo, hi]| hi.to_f64() - lo.to_f64());
            let tolerance = sides.fold(0.0, f64::max) / 1000.0;
            let drawing = curve.draw(options, Style::new().within(tolerance), context)?;
            let segments =
                (0..graph.edges().len()).map(|edge| drawing.polyline(edge).len() / graph.dimension() - 1);
            (Question::Drawing { tolerance }, json!({ "segments": segments.sum::<usize>() }))
        }
        _ => return Err(format!("there is no question {name}").into()),
    })
}

fn counts(graph: &Topology) -> Value {
    let count = |kinds| graph.vertices().iter().filter(|vertex| vertex.kinds().contains(kinds)).count();
    let tiers: Map<_, _> =
        graph.tiers().named().map(|(name, count)| (name.into(), count.into())).into_iter().collect();
    json!({
        "crossings": count(Kinds::CROSSING),
        "isolated": count(Kinds::ISOLATED),
        "cycles": graph.cycle_count(),
        "tiers": tiers,
    })
}

/// The most memory that the process has held so far, where Linux tells.
fn peak_bytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(1024 * line.split_whitespace().next()?.parse::<u64>().ok()?)
}
