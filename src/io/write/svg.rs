//! Pictures of curves.

use super::canvas::{Canvas, INK, Position, Symbol};
use crate::algebra::Real;
use crate::arc::Kinds;
use crate::arrangement::HalfEdge;
use crate::context::{Context, Work};
use crate::drawing::{Drawing, Projection, Sketch};
use crate::error::{ErrorCode, Result, ensure};
use crate::hull::Hull;

static CROSSING: Symbol = Symbol("crossing", r##"<circle r="4" fill="#d55e00"/>"##);
static CUSP: Symbol = Symbol("cusp", r##"<path d="M0 -6L5.5 4L-5.5 4Z" fill="#009e73"/>"##);
static ISOLATED: Symbol =
    Symbol("isolated point", r##"<path d="M0 -5.5L5.5 0L0 5.5L-5.5 0Z" fill="#cc79a7"/>"##);
static END: Symbol = Symbol(
    "end",
    r##"<rect x="-3.5" y="-3.5" width="7" height="7" fill="#fff" stroke="#1f2933" stroke-width="1.5"/>"##,
);
static UNBOUNDED: Symbol =
    Symbol("on to infinity", r##"<circle r="3.5" fill="#fff" stroke="#7b8794" stroke-width="1.5"/>"##);
static HULL: Symbol = Symbol(
    "convex hull",
    r##"<rect x="-6" y="-5" width="12" height="10" fill="#e3f0fa" stroke="#0072b2"/>"##,
);

const SHADES: [&str; 6] = ["#dbe9f6", "#fde8c8", "#d9f0e3", "#f5dfec", "#f7f3c6", "#e4e0f5"];

/// A point's place on the page, and its text in a stroke, in two fills and in a mark.
const BYTES_PER_POINT: f64 = 160.0;

/// Half the gap in an under-strand, in pixels.
const GAP: f64 = 6.0;

/// What a picture shows besides the curve and its special points.
#[derive(Clone, Copy, Debug, Default)]
pub struct Picture<'a> {
    title: Option<&'a str>,
    shades_faces: bool,
    hull: Option<&'a Hull>,
}

impl<'a> Picture<'a> {
    /// Nothing more.
    pub fn new() -> Self {
        Self::default()
    }

    /// A heading. It is escaped, so any text is safe.
    pub fn title(self, title: &'a str) -> Self {
        Self { title: Some(title), ..self }
    }

    /// Colour in the bounded faces of a plane curve.
    pub fn shaded(self) -> Self {
        Self { shades_faces: true, ..self }
    }

    /// The convex hull of a plane curve.
    pub fn hull(self, hull: &'a Hull) -> Self {
        Self { hull: Some(hull), ..self }
    }
}

impl Drawing {
    /// An SVG picture with the crossings, cusps, isolated points and ends marked. A space curve is
    /// shown in its [projection](Self::projection), with gaps in the under-strands.
    ///
    /// A drawing [without polylines](crate::Style::without_polylines) is shown to within a pixel, at a cost
    /// that does not depend on how close its edges come.
    pub fn to_svg(&self, picture: Picture, context: &Context) -> Result<String> {
        let dimension = self.topology().dimension();
        ensure!(
            dimension <= 3,
            Unsupported,
            "a picture shows two or three dimensions, and this curve has {dimension}"
        );
        ensure!(
            dimension == 2 || picture.hull.is_none(),
            Unsupported,
            "a plane hull cannot be drawn with a space curve"
        );
        let outline = picture.hull.map(|hull| outline(hull, context)).transpose()?.unwrap_or_default();
        context.run(|work| {
            let (sketch, projection) = self.visible(work)?;
            if picture.shades_faces {
                self.embedding_for(work)?;
            }
            let points = sketch.polylines.iter().map(Vec::len).sum::<usize>() / dimension;
            work.afford(self.bytes() + points as f64 * BYTES_PER_POINT, "the picture")?;
            Painter { drawing: self, sketch: &sketch, projection: projection.as_deref(), work }
                .paint(picture, outline)
        })
    }
}

fn outline(hull: &Hull, context: &Context) -> Result<Vec<Position>> {
    let corners =
        || hull.points().iter().map(|own| [0, 1].map(|axis| own.point.coordinate(axis).to_f64())).collect();
    if hull.dimension() < 2 {
        return Ok(corners());
    }
    match hull.polygons(hull.perimeter() / 4000.0, context) {
        // Doubles cannot resolve it, so it is no wider than a line.
        Err(error) if error.code() == ErrorCode::Precision => Ok(corners()),
        found => found.map(|polygons| polygons.outer),
    }
}

struct Painter<'a> {
    drawing: &'a Drawing,
    sketch: &'a Sketch,
    projection: Option<&'a Projection>,
    work: &'a Work<'a>,
}

impl Painter<'_> {
    fn seen(&self, point: &[Real]) -> Position {
        [0, 1].map(|i| {
            point[i].to_f64() + self.projection.map_or(0.0, |view| view.shear[i] * point[2].to_f64())
        })
    }

    fn paint(&self, picture: Picture, outline: Vec<Position>) -> Result<String> {
        let graph = self.drawing.topology();
        let line =
            |edge: usize| self.sketch.polylines[edge].chunks(graph.dimension()).map(|point| self.seen(point));
        let vertex = |index: usize| self.seen(self.sketch.vertex(index));
        let all = (0..graph.edges().len()).flat_map(line).chain((0..graph.vertices().len()).map(vertex));
        let mut canvas = Canvas::new(all.chain(outline.iter().copied()), picture.title);
        let lines: Vec<Vec<Position>> = (0..graph.edges().len())
            .map(|edge| line(edge).map(|point| canvas.place(point)).collect())
            .collect();
        self.work.check()?;

        if picture.hull.is_some() {
            let outline = outline.into_iter().map(|point| canvas.place(point)).collect();
            canvas.long_path(
                [outline],
                true,
                r##"fill="#e3f0fa" stroke="#0072b2" stroke-width="5" stroke-opacity="0.5""##,
                self.work,
            )?;
            canvas.explain(&HULL);
        }
        if picture.shades_faces {
            self.shade(&lines, &mut canvas)?;
        }
        let ends = graph
            .edges()
            .iter()
            .zip(&lines)
            .flat_map(|(edge, line)| [(edge.from(), line[0]), (edge.to(), line[line.len() - 1])]);
        let unbounded: Vec<Position> =
            ends.filter(|(end, _)| end.vertex().is_none()).map(|(_, place)| place).collect();
        canvas.long_path(
            self.with_gaps(lines, &canvas),
            false,
            &format!(r#"fill="none" stroke="{INK}" stroke-width="1.8" stroke-linecap="round""#),
            self.work,
        )?;

        let symbols = [
            (Kinds::CROSSING, &CROSSING),
            (Kinds::CUSP, &CUSP),
            (Kinds::ISOLATED, &ISOLATED),
            (Kinds::END, &END),
        ];
        for (kinds, symbol) in symbols {
            let has_it = |own: &crate::Vertex| {
                own.kinds().contains(kinds) && (kinds != Kinds::END || own.degree() == 1)
            };
            for (index, _) in graph.vertices().iter().enumerate().filter(|(_, own)| has_it(own)) {
                self.work.check()?;
                canvas.mark(symbol, canvas.place(vertex(index)));
            }
        }
        unbounded.into_iter().for_each(|place| canvas.mark(&UNBOUNDED, place));
        Ok(canvas.finish())
    }

    /// Neighbouring faces get different shades, as far as the shades last.
    fn shade(&self, lines: &[Vec<Position>], canvas: &mut Canvas) -> Result<()> {
        let embedding = self.drawing.embedding_for(self.work)?;
        let mut shade_of = vec![None; embedding.faces().len()];
        for (index, face) in embedding.faces().iter().enumerate().filter(|(_, face)| face.is_bounded) {
            self.work.check()?;
            let cycles = || [&face.outer].into_iter().chain(&face.holes);
            let is_free = |shade: &usize| {
                cycles().flatten().all(|half| shade_of[embedding.left_face(half.reversed())] != Some(*shade))
            };
            let shade =
                (index..index + SHADES.len()).map(|shade| shade % SHADES.len()).find(is_free).unwrap_or(0);
            shade_of[index] = Some(shade);
            let along = |half: &HalfEdge| {
                let line = &lines[half.edge()];
                let is_forward = half.is_forward();
                (1..line.len()).map(move |k| line[if is_forward { k } else { line.len() - 1 - k }])
            };
            canvas.long_path(
                cycles().map(|cycle| cycle.iter().flat_map(along).collect()),
                true,
                &format!(r#"fill="{}" fill-rule="evenodd""#, SHADES[shade]),
                self.work,
            )?;
        }
        Ok(())
    }

    /// Cuts the lines where they pass under others. A gap may reach past a vertex, into the next edge.
    fn with_gaps(&self, lines: Vec<Vec<Position>>, canvas: &Canvas) -> Vec<Vec<Position>> {
        let Some(projection) = self.projection else { return lines };
        let edges = self.drawing.topology().edges();
        let distances: Vec<Vec<f64>> = lines.iter().map(|line| distances_along(line)).collect();
        let mut ends_at = vec![Vec::new(); self.drawing.topology().vertices().len()];
        let end_vertex = |edge: usize, end: usize| [edges[edge].from(), edges[edge].to()][end].vertex();
        (0..2 * edges.len()).for_each(|i| {
            end_vertex(i / 2, i % 2).into_iter().for_each(|vertex| ends_at[vertex].push((i / 2, i % 2)))
        });
        let length = |edge: usize| distances[edge][distances[edge].len() - 1];

        let mut gaps = vec![Vec::new(); lines.len()];
        for crossing in &projection.crossings {
            let (edge, segment, [x, y]) =
                (crossing.edges[1], crossing.segments()[1], canvas.place(crossing.point));
            let at =
                distances[edge][segment] + (x - lines[edge][segment][0]).hypot(y - lines[edge][segment][1]);
            gaps[edge].push([at - GAP, at + GAP]);
            for (end, mut rest) in [(0, GAP - at), (1, at + GAP - length(edge))] {
                let mut from = (edge, end);
                for _ in 0..if rest > 0.0 { 16 } else { 0 } {
                    let Some(&[a, b]) = end_vertex(from.0, from.1).map(|vertex| &ends_at[vertex][..]) else {
                        break;
                    };
                    let (next, entry) = if a == from { b } else { a };
                    gaps[next].push(if entry == 0 {
                        [-1.0, rest]
                    } else {
                        [length(next) - rest, length(next) + 1.0]
                    });
                    (from, rest) = ((next, 1 - entry), rest - length(next));
                }
            }
        }
        lines
            .iter()
            .zip(&distances)
            .zip(gaps)
            .flat_map(|((line, distances), gaps)| without(line, distances, gaps))
            .collect()
    }
}

fn distances_along(line: &[Position]) -> Vec<f64> {
    let step = |sum: &mut f64, pair: &[Position]| {
        *sum += (pair[1][0] - pair[0][0]).hypot(pair[1][1] - pair[0][1]);
        Some(*sum)
    };
    [0.0].into_iter().chain(line.windows(2).scan(0.0, step)).collect()
}

/// The parts of a line outside some ranges of distance.
fn without(line: &[Position], distances: &[f64], mut gaps: Vec<[f64; 2]>) -> Vec<Vec<Position>> {
    let at = |distance: f64| {
        let next = distances.partition_point(|&own| own < distance).clamp(1, line.len() - 1);
        let share = ((distance - distances[next - 1]) / (distances[next] - distances[next - 1])).max(0.0);
        [0, 1].map(|i| line[next - 1][i] + share.min(1.0) * (line[next][i] - line[next - 1][i]))
    };
    gaps.push([distances[line.len() - 1], f64::INFINITY]);
    gaps.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let (mut parts, mut from) = (Vec::new(), 0.0);
    for [start, end] in gaps {
        if from < start {
            let inner = line
                .iter()
                .zip(distances)
                .filter(|(_, own)| from < **own && **own < start)
                .map(|(place, _)| *place);
            parts.push([at(from)].into_iter().chain(inner).chain([at(start)]).collect());
        }
        from = end.max(from);
    }
    parts
}
