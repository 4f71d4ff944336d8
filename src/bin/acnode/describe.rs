//! What a curve looks like, in a few lines.

use acnode::{Contact, Curve, Edge, End, Escape, Kinds, Move, Proper, Result, SplineEnd, Topology, Vertex};

use crate::numbers::{Numbers, SHOWN, counted, listing, short};

pub struct Description<'a> {
    pub graph: &'a Topology,
    pub numbers: Numbers<'a>,
    /// Whether to list everything.
    pub is_complete: bool,
    pub lines: Vec<String>,
}

impl Description<'_> {
    pub fn topology(&mut self) -> Result<()> {
        let graph = self.graph;
        let space = match graph.dimension() {
            2 => "Plane curve".into(),
            3 => "Space curve".into(),
            dimension => format!("Curve in {dimension} dimensions"),
        };
        if graph.vertices().is_empty() {
            self.lines.push(format!("{space}: it has no real point, or none in the box."));
            return Ok(());
        }
        let escapes: Vec<&Escape> =
            graph.edges().iter().flat_map(|edge| [edge.from(), edge.to()]).filter_map(End::escape).collect();
        let reach = if escapes.is_empty() {
            "bounded".into()
        } else {
            format!("{} at infinity", counted(escapes.len(), "end"))
        };
        let (components, loops) =
            (counted(graph.component_count(), "component"), counted(graph.cycle_count(), "loop"));
        self.lines.push(format!("{space}: {components}, {loops}, {reach}."));
        self.preliminaries();

        let having = |kinds: Kinds| {
            graph.vertices().iter().filter(move |vertex| vertex.kinds().intersects(kinds)).collect::<Vec<_>>()
        };
        if having(Kinds::CROSSING | Kinds::CUSP | Kinds::ISOLATED).is_empty() {
            self.lines.push("No crossing, cusp or isolated point.".into());
        }
        let loose: Vec<&Vertex> = graph.vertices().iter().filter(|vertex| vertex.degree() == 1).collect();
        self.section("crossing", &having(Kinds::CROSSING), Self::vertex)?;
        self.section("cusp", &having(Kinds::CUSP), Self::vertex)?;
        self.section("isolated point", &having(Kinds::ISOLATED), Self::vertex)?;
        self.section("other singular point", &having(Kinds::SINGULAR), Self::vertex)?;
        self.section("free end", &loose, Self::vertex)?;
        self.section("unbounded end", &escapes, |this, escape| this.escape(escape))?;
        self.section(
            "overlap",
            &graph.edges().iter().filter(|edge| edge.is_overlap()).collect::<Vec<_>>(),
            Self::edge,
        )?;
        for limit in graph.limit_points().iter().take(SHOWN) {
            let point = self.numbers.point(graph.vertices()[limit.vertex].point())?;
            let also = if limit.is_reached { "and at a real t too" } else { "and at no real t" };
            let owner =
                if self.numbers.has_members { format!("Curve {}", limit.member) } else { "It".into() };
            self.lines.push(format!("{owner} reaches {point} as t → ∞, {also}."));
        }
        self.graph_summary(having(Kinds::EXTREME).len())
    }

    fn graph_summary(&mut self, extremes: usize) -> Result<()> {
        let graph = self.graph;
        let side = |[lo, hi]: &[acnode::Real; 2]| {
            Ok(format!("[{}, {}]", self.numbers.real(lo)?, self.numbers.real(hi)?))
        };
        let sides = graph.characteristic_box().iter().map(side).collect::<Result<Vec<_>>>()?.join(" × ");
        let vertices = if graph.vertices().len() == 1 {
            "1 vertex".into()
        } else {
            format!("{} vertices", graph.vertices().len())
        };
        self.lines.push(format!(
            "Graph: {vertices} ({extremes} extreme) within {sides}, {}.",
            counted(graph.edges().len(), "edge")
        ));
        if self.is_complete {
            for (index, vertex) in graph.vertices().iter().enumerate() {
                let kinds = vertex.kinds().names().collect::<Vec<_>>().join(", ");
                self.lines.push(format!("  vertex {index} [{kinds}]: {}", self.vertex(&vertex)?));
            }
            for edge in graph.edges() {
                let end = |end: &End| end.vertex().map_or("infinity".into(), |index| index.to_string());
                self.lines.push(format!(
                    "  edge {} → {}: {}",
                    end(edge.from()),
                    end(edge.to()),
                    self.ranges(edge)?
                ));
            }
        }
        Ok(())
    }

    /// `nothing` is what to say if there is no intersection.
    pub fn intersections(&mut self, nothing: &str) -> Result<()> {
        let graph = self.graph;
        self.preliminaries();
        if graph.vertices().is_empty() && graph.edges().is_empty() {
            self.lines.push(nothing.into());
        }
        self.section("intersection point", &graph.vertices().iter().collect::<Vec<_>>(), Self::vertex)?;
        self.section("overlap", &graph.edges().iter().collect::<Vec<_>>(), Self::edge)
    }

    fn preliminaries(&mut self) {
        for (member, proper) in self.graph.proper_curves().iter().take(SHOWN) {
            let owner = if self.numbers.has_members {
                format!("Curve {member}")
            } else {
                "The parametrization".into()
            };
            let (index, substitution) = (proper.index(), proper.substitution_expression());
            self.lines
                .push(format!("{owner} has index {index}; its proper parameter is u = {substitution}."));
        }
        let moved = |moved: &Move| {
            format!(
                "{} by {} onto {}",
                self.end_name(moved.from),
                short(moved.distance),
                self.end_name(moved.to)
            )
        };
        let lines: Vec<String> =
            self.graph.moves().iter().map(|step| format!("Moved {}.", moved(step))).collect();
        self.lines.extend(lines);
    }

    /// Points out ends that `--join` would bring together.
    pub fn near_ends(&mut self, curve: &Curve) -> Result<()> {
        let moves = curve.near_ends(self.numbers.context)?;
        for Move { from, to, distance, .. } in moves.iter().take(SHOWN) {
            self.lines.push(format!(
                "Note: {} misses {} by only {}.",
                self.end_name(*from),
                self.end_name(*to),
                short(*distance)
            ));
        }
        if let Some(widest) = moves.iter().map(|step| step.distance).reduce(f64::max) {
            let (exponent, pairs) =
                ((2.0 * widest).max(1e-320).log10().ceil(), counted(moves.len(), "such pair"));
            self.lines.push(format!("--join 1e{exponent} would close {pairs}."));
        }
        Ok(())
    }

    fn end_name(&self, end: SplineEnd) -> String {
        let which = if end.is_last { "the end" } else { "the start" };
        let which = if end.part > 0 { format!("{which} of part {}", end.part) } else { which.into() };
        if self.numbers.has_members { format!("{which} of curve {}", end.member) } else { which }
    }

    fn section<T>(
        &mut self,
        noun: &str,
        items: &[T],
        line: impl Fn(&Self, &T) -> Result<String>,
    ) -> Result<()> {
        if let [only] = items {
            self.lines.push(format!("1 {noun}: {}", line(self, only)?));
        } else if !items.is_empty() {
            self.lines.push(format!("{}:", counted(items.len(), noun)));
            let lines = listing(items, self.is_complete, |item| line(self, item))?;
            self.lines.extend(lines);
        }
        Ok(())
    }

    fn is_improper(&self, member: usize) -> bool {
        self.graph.proper_curves().binary_search_by_key(&member, |(member, _)| *member).is_ok()
    }

    fn vertex(&self, vertex: &&Vertex) -> Result<String> {
        let numbers = &self.numbers;
        let proper = vertex.proper_parameters().filter(|parameter| self.is_improper(parameter.member()));
        let place = [numbers.parameters("t", vertex.parameters())?, numbers.parameters("u", proper)?];
        let mut text = format!("{} at {}", numbers.point(vertex.point())?, joined(place));
        if vertex.multiplicity() > 2 {
            text += &format!(", multiplicity {}", vertex.multiplicity());
        }
        if vertex.contact() == Some(Contact::Touch) {
            text += ", only touching";
        }
        Ok(text)
    }

    fn ranges(&self, edge: &Edge) -> Result<String> {
        let proper = edge.proper_ranges().filter(|trace| self.is_improper(trace.member()));
        Ok(joined([self.numbers.traces("t", edge.ranges())?, self.numbers.traces("u", proper)?]))
    }

    fn edge(&self, edge: &&Edge) -> Result<String> {
        let end = |end: &End| {
            end.vertex().map_or(Ok("infinity".into()), |index| {
                self.numbers.point(self.graph.vertices()[index].point())
            })
        };
        Ok(format!("{} to {}, with {}", end(edge.from())?, end(edge.to())?, self.ranges(edge)?))
    }

    fn escape(&self, escape: &Escape) -> Result<String> {
        let direction = escape.direction().iter().map(|&x| short(x)).collect::<Vec<_>>().join(", ");
        let line = match escape.asymptote() {
            Some(point) => format!(", along a line through {}", self.numbers.tuple(point.iter().cloned())?),
            None => ", with no straight asymptote".into(),
        };
        Ok(format!("towards ({direction}){line}"))
    }
}

fn joined(parts: [String; 2]) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("; ")
}

pub fn proper(proper: &Proper) -> String {
    if proper.index() == 1 {
        return "The parametrization is proper already (index 1).".into();
    }
    let coordinates = proper.curve().expressions().unwrap_or_default().join(", ");
    let (index, substitution) = (proper.index(), proper.substitution_expression());
    format!(
        "Index {index}: a general point has {index} complex parameters.\nProper curve: {coordinates}\nSubstitution: t → {substitution}"
    )
}
