//! The `acnode` command.

mod arguments;
mod describe;
mod healing;
mod hulls;
mod implicit;
mod memory;
mod numbers;
mod pictures;
mod points;
mod progress;
mod region_arguments;
mod regions;
mod session;
mod source;
mod space_hulls;

use std::io::{ErrorKind, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use acnode::{Context, Curve, Error, Options, Result, Topology, decode_text};
use clap::{CommandFactory, Parser};
use serde_json::json;

use arguments::{Arguments, Command, GraphOptions, Inputs};
use describe::Description;
use numbers::Numbers;
use progress::Progress;
use session::Session;

#[derive(Clone, Copy, PartialEq)]
enum Question {
    Topology,
    SelfIntersections,
    Meeting,
}

struct Run<'a> {
    session: &'a mut Session,
    json: bool,
    /// Whether a curve of a batch failed.
    has_failure: bool,
}

fn main() {
    let Arguments { command, common } = Arguments::parse();
    if matches!(&command, Command::Topology { input, drawing, .. } if input.batch && drawing.any()) {
        let conflict = clap::error::ErrorKind::ArgumentConflict;
        Arguments::command().error(conflict, "--batch takes no polylines, faces, views or pictures").exit();
    }
    let progress = Progress::start();
    let mut session = Session::new(&common, progress.as_ref().map(|progress| progress.token.clone()));
    let mut run = Run { session: &mut session, json: common.json, has_failure: false };
    let outcome = catch_unwind(AssertUnwindSafe(|| run.command(&command)))
        .unwrap_or_else(|panic| Err(Error::from_panic(&*panic)));
    let mut failed = run.has_failure || outcome.is_err();
    drop(progress);
    let _whole = session.memory.pause();

    let seconds = session.spent.as_secs_f64();
    let is_json = common.json
        || matches!(command, Command::Write(_) | Command::Offset { .. } | Command::Weierstrass(_));
    // A curve file on standard output stays one, so its notes go where errors do.
    let notes = std::mem::take(&mut session.notes);
    if !common.json && (is_json || outcome.is_err()) {
        let _ = notes.iter().try_for_each(|note| writeln!(std::io::stderr(), "acnode: note: {note}"));
    }
    let outcome = outcome
        .map(|text| if common.json || !is_json { with_notes(text, &notes, common.json) } else { text });
    let written = match outcome {
        Ok(text) if common.time && is_json => {
            writeln!(std::io::stdout(), "{}", with_field(text, "seconds", json!(seconds)))
        }
        Ok(text) if common.time => writeln!(std::io::stdout(), "{text}\nTime: {} s", numbers::short(seconds)),
        Ok(text) => writeln!(std::io::stdout(), "{text}"),
        Err(error) => report(&error, &notes, common.json),
    };
    if let Some(fault) = written.err().filter(|fault| fault.kind() != ErrorKind::BrokenPipe) {
        let _ = writeln!(std::io::stderr(), "acnode: cannot write the result: {fault}");
        failed = true;
    }
    // Leaving at once does not wait for a computation that a timeout left behind.
    std::process::exit(i32::from(failed));
}

/// Appends a field to the text of a JSON object that has others.
fn with_field(mut object: String, name: &str, value: impl std::fmt::Display) -> String {
    object.pop();
    object + &format!(",\"{name}\":{value}}}")
}

fn with_notes(text: String, notes: &[String], is_json: bool) -> String {
    if is_json && !notes.is_empty() {
        return with_field(text, "notes", json!(notes));
    }
    notes.iter().fold(text, |text, note| text + "\nNote: " + note + ".")
}

fn report(error: &Error, notes: &[String], json: bool) -> std::io::Result<()> {
    match json {
        true => writeln!(std::io::stdout(), "{}", with_notes(error_json(error), notes, true)),
        false => writeln!(std::io::stderr(), "acnode: {}", error_text(error)),
    }
}

fn error_json(error: &Error) -> String {
    json!({"error": {"code": error.code().name(), "message": error.message()}}).to_string()
}

fn error_text(error: &Error) -> String {
    format!("{} error: {error}", error.code().name().replace('_', " "))
}

impl Run<'_> {
    fn command(&mut self, command: &Command) -> Result<String> {
        match command {
            Command::Topology { input, sides, graph, drawing } if drawing.any() => {
                let curve = self.session.curve(&input.input.file)?;
                let answer = if drawing.view { Self::view } else { Self::drawing };
                answer(self, &curve, &graph.options(sides.as_ref()), graph, drawing)
            }
            Command::Heal { input, snap, output, list } => {
                let curve = self.session.curve(&input.file)?;
                self.heal(&curve, snap, output.as_deref(), *list)
            }
            Command::Diagram { input, changes, picture } => {
                let curve = self.session.curve(&input.file)?;
                self.diagram(&curve, &changes.options(), picture)
            }
            Command::Topology { input, sides, graph, .. } => {
                self.graphs(Question::Topology, input, &graph.options(sides.as_ref()), graph)
            }
            Command::SelfIntersections { input, graph } => {
                self.graphs(Question::SelfIntersections, input, &graph.options(None), graph)
            }
            Command::Intersect { first, second, graph } => {
                let (first, second) = (self.session.curve(first)?, self.session.curve(second)?);
                let found = self
                    .session
                    .timed(|context| first.intersections(&second, &graph.options(None), context))?;
                self.show(Question::Meeting, &Curve::set([first, second])?, &found, graph)
            }
            Command::Hull { input, locate, polygons, space, picture, shown } => {
                let curve = self.session.curve(&input.file)?;
                space_hulls::check_options(&curve, polygons.is_some(), space)?;
                if curve.dimension() == 3 {
                    return self.space_hull(
                        &curve,
                        locate.as_ref().map(|point| &point.0[..]),
                        space,
                        picture,
                        shown,
                    );
                }
                let hull = self.session.timed(|context| curve.hull(context))?;
                self.picture(&curve, &Options::new(), Some(&hull), picture)?;
                self.hull(&curve, &hull, locate.as_ref().map(|point| &point.0[..]), polygons.as_ref(), shown)
            }
            Command::Bisecant { input, resolution, files } => {
                let curve = self.session.curve(&input.file)?;
                self.bisecant(&curve, *resolution, files)
            }
            Command::Support { input, plane, shown } => {
                let curve = self.session.curve(&input.file)?;
                self.support(&curve, &plane.0, shown)
            }
            Command::Farthest { input, direction, shown } => {
                let curve = self.session.curve(&input.file)?;
                self.farthest(&curve, &direction.0, shown)
            }
            Command::Bounds(input) => {
                let curve = self.session.curve(&input.file)?;
                self.bounds(&curve)
            }
            Command::Proper(input) => {
                let curve = self.session.curve(&input.file)?;
                let proper = self.session.timed(|context| curve.make_proper(context))?;
                if self.json {
                    self.session.call(|context| proper.to_json(context))
                } else {
                    Ok(describe::proper(&proper))
                }
            }
            Command::Evaluate { input, at, sheet } => {
                let curve = self.session.curve(&input.file)?;
                self.evaluate(&curve, at, *sheet)
            }
            Command::Places { input, point, shown } => {
                let curve = self.session.curve(&input.file)?;
                self.places(&curve, &point.0, shown)
            }
            Command::Offset { input, distance, side, formulas } => {
                let curve = self.session.curve(&input.file)?;
                let offset = self.session.timed(|context| {
                    let offset = curve.offset(distance, *side, context)?;
                    if *formulas { offset.offset_formulas(context) } else { Ok(offset) }
                })?;
                self.session.call(|context| offset.to_json(context))
            }
            Command::Weierstrass(input) => {
                let curve = self.session.curve(&input.file)?;
                let plane = self.session.timed(|context| curve.weierstrass(context))?;
                self.session.call(|context| plane.to_json(context))
            }
            Command::Implicit(command) => self.implicit(command),
            Command::Region(command) => self.regions(command),
            Command::Write(input) => {
                let curve = self.session.curve(&input.file)?;
                self.session.call(|context| curve.to_json(context))
            }
        }
    }

    fn graphs(
        &mut self,
        question: Question,
        inputs: &Inputs,
        options: &Options,
        asked: &GraphOptions,
    ) -> Result<String> {
        if inputs.batch {
            return self.batch(question, &inputs.input.file, options, asked);
        }
        let curve = self.session.curve(&inputs.input.file)?;
        let ask = if question == Question::Topology { Curve::topology } else { Curve::self_intersections };
        let graph = self.session.timed(|context| ask(&curve, options, context))?;
        self.show(question, &curve, &graph, asked)
    }

    fn batch(
        &mut self,
        question: Question,
        source: &str,
        options: &Options,
        asked: &GraphOptions,
    ) -> Result<String> {
        let bytes = session::read(source)?;
        let text = decode_text(&bytes)?;
        let lines = text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty());
        let read_line = |(line, number): (&str, usize)| {
            (number, self.session.curve_from(line.as_bytes()), std::mem::take(&mut self.session.notes))
        };
        let read: Vec<(usize, Result<Curve>, Vec<String>)> = lines.map(read_line).collect();
        let curves: Vec<Curve> = read.iter().filter_map(|(_, curve, _)| curve.clone().ok()).collect();
        let ask = if question == Question::Topology {
            Curve::batch_topology
        } else {
            Curve::batch_self_intersections
        };
        let mut graphs = self.session.timed(|context| ask(&curves, options, context))?.into_iter();
        let mut entries = Vec::new();
        for (number, curve, notes) in read {
            let entry = curve.and_then(|curve| {
                graphs.next().map_or(Ok(String::new()), |graph| self.show(question, &curve, &graph?, asked))
            });
            self.has_failure |= entry.is_err();
            let entry = match self.json {
                true => entry.unwrap_or_else(|error| error_json(&error)),
                false => format!("Line {number}: {}", entry.unwrap_or_else(|error| error_text(&error))),
            };
            entries.push(with_notes(entry, &notes, self.json));
        }
        Ok(if self.json { format!("{{\"results\":[{}]}}", entries.join(",\n")) } else { entries.join("\n") })
    }

    fn show(
        &mut self,
        question: Question,
        curve: &Curve,
        graph: &Topology,
        asked: &GraphOptions,
    ) -> Result<String> {
        if self.json {
            return self.session.call(|context| graph.to_json(asked.shown.detail(), context));
        }
        self.session.call(|context: &Context| {
            let curve = graph.healing().map_or(curve, |healing| healing.curve());
            let numbers = Numbers::new(context, curve, &asked.shown);
            let mut text = Description { graph, numbers, is_complete: asked.shown.list, lines: Vec::new() };
            match question {
                Question::Topology => text.topology()?,
                Question::SelfIntersections => text.intersections("No self-intersection.")?,
                Question::Meeting => text.intersections("The curves do not meet.")?,
            }
            if let Some(healing) = graph.healing() {
                text.lines.extend(healing::describe(healing, asked.shown.list)?);
            } else if asked.changes.join.is_none() {
                text.near_ends(curve)?;
            }
            Ok(text.lines.join("\n"))
        })
    }
}
