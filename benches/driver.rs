//! acnode's side of `compare.py`, timed the way `peers/timing.h` times the peers.
//!
//! Usage: `driver QUESTION THREADS`. It reads one curve file a line, and prints one JSON object for
//! each. The time covers building the curve from its arrays, the question, and freeing the answer.

use std::error::Error;
use std::time::Instant;

use acnode::{Context, Curve, CurveText, Drawing, Kinds, Options, Style, Topology};
use cpu_time::ThreadTime;
use serde_json::{Map, Value, json};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [question, threads] = &arguments[..] else {
        return Err("usage: driver QUESTION THREADS < curves".into());
    };
    let threads: usize = threads.parse()?;
    let mut context = Context::new();
    context.set_threads(threads);
    let (context, options) = (&context, &Options::new());

    for line in std::io::stdin().lines() {
        let text = CurveText::read(line?, context)?;
        let timed = Timed { text, context, is_parallel: threads != 1 };
        let report = match question.as_str() {
            "topology" => timed.run(|curve| curve.topology(options, context), describe),
            "self-intersections" => timed.run(|curve| curve.self_intersections(options, context), describe),
            "hull" => timed.run(|curve| curve.hull(context), |hull| json!({ "area": hull.area() })),
            "space-hull" => timed.run(
                |curve| curve.space_hull(context),
                |hull| json!({ "volume": hull.volume(), "faces": hull.faces().len() }),
            ),
            "genus" => timed.run(|curve| curve.genus(context), |genus| json!({ "genus": genus })),
            "parametrize" => timed.run(
                |curve| curve.parametrize(context),
                |found| json!({ "coords": found.coordinates().iter().map(ToString::to_string).collect::<Vec<_>>() }),
            ),
            "drawing" => {
                let style =
                    thousandth_of_the_box(&timed.text.clone().build(context)?.topology(options, context)?);
                timed.run(|curve| drawing(curve, style, context), count_segments)
            }
            _ => return Err(format!("there is no question {question}").into()),
        };
        println!("{}", report.unwrap_or_else(|error| json!({ "failed": error.to_string() })));
    }
    Ok(())
}

struct Timed<'a> {
    text: CurveText,
    context: &'a Context,
    /// Several threads are timed by the wall clock, and one by its CPU time.
    is_parallel: bool,
}

impl Timed<'_> {
    /// The median of up to 21 calls; no new call starts once half a second is spent.
    fn run<T>(
        &self,
        ask: impl Fn(&Curve) -> acnode::Result<T>,
        describe: impl Fn(&T) -> Value,
    ) -> acnode::Result<Value> {
        let answer = || ask(&self.text.clone().build(self.context)?);
        let mut report = describe(&answer()?);
        report["peak_bytes"] = peak_bytes().into();
        let mut times: Vec<f64> = Vec::new();
        while times.len() < 21 && times.iter().sum::<f64>() < 0.5 {
            let (wall, cpu) = (Instant::now(), ThreadTime::now());
            drop(std::hint::black_box(answer()?));
            times.push(if self.is_parallel { wall.elapsed() } else { cpu.elapsed() }.as_secs_f64());
        }
        times.sort_by(f64::total_cmp);
        report["seconds"] = times[(times.len() - 1) / 2].into();
        Ok(report)
    }
}

fn describe(graph: &Topology) -> Value {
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

fn thousandth_of_the_box(graph: &Topology) -> Style {
    let sides = graph.characteristic_box().iter().map(|[lo, hi]| hi.to_f64() - lo.to_f64());
    Style::new().within(sides.fold(0.0, f64::max) / 1000.0)
}

/// With its faces in the plane, and its apparent crossings in space.
fn drawing(curve: &Curve, style: Style, context: &Context) -> acnode::Result<Drawing> {
    let drawing = curve.draw(&Options::new(), style, context)?;
    if curve.dimension() == 2 {
        drawing.embedding(context).map(drop)?
    } else {
        drawing.projection(context).map(drop)?
    }
    Ok(drawing)
}

fn count_segments(drawing: &Drawing) -> Value {
    let graph = drawing.topology();
    let segments = (0..graph.edges().len()).map(|edge| drawing.polyline(edge).len() / graph.dimension() - 1);
    json!({ "segments": segments.sum::<usize>() })
}

/// The most memory that the process has held so far, where Linux tells.
fn peak_bytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(1024 * line.split_whitespace().next()?.parse::<u64>().ok()?)
}
