//! An SVG page with a plot, a title and a legend.

use std::fmt::Write;

use crate::context::Work;
use crate::error::Result;

pub(super) type Position = [f64; 2];

const PLOT: f64 = 440.0;
const MARGIN: f64 = 20.0;
const LINE: f64 = 24.0;

pub(super) const INK: &str = "#1f2933";

/// A symbol for a kind of vertex: its name, and an element around the origin.
pub(super) struct Symbol(pub &'static str, pub &'static str);

pub(super) struct Canvas {
    centre: Position,
    /// Half of the longer side of the plotted box.
    reach: f64,
    height: f64,
    top: f64,
    body: String,
    legend: Vec<&'static Symbol>,
}

/// Text that stays text, whatever it holds.
fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '&' | '<' | '>' | '"' | '\'' => format!("&#{};", c as u32),
        _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => " ".into(),
        _ => c.into(),
    };
    text.chars().map(escape).collect()
}

impl Canvas {
    /// A page on which all the points fit, at one scale on both axes.
    pub fn new(points: impl Iterator<Item = Position>, title: Option<&str>) -> Self {
        let extend = |[lo, hi]: [Position; 2], point: Position| {
            [[0, 1].map(|i| lo[i].min(point[i])), [0, 1].map(|i| hi[i].max(point[i]))]
        };
        let mut points = points.peekable();
        let first = points.peek().copied().unwrap_or_default();
        let [lo, hi] = points.fold([first; 2], extend);
        let halves = [0, 1].map(|i| hi[i] / 2.0 - lo[i] / 2.0);
        let reach = Some(halves[0].max(halves[1])).filter(|reach| *reach > 0.0).unwrap_or(1.0);
        let (height, top) = (
            (PLOT * (halves[1] / reach)).max(2.0 * MARGIN).round(),
            MARGIN + if title.is_some() { LINE } else { 0.0 },
        );
        let heading = |title| {
            let (title, middle) = (escaped(title), MARGIN + PLOT / 2.0);
            format!(
                "<title>{title}</title>\n<text x=\"{middle}\" y=\"{LINE}\" text-anchor=\"middle\" font-size=\"15\">{title}</text>\n"
            )
        };
        let body = title.map(heading).unwrap_or_default();
        Self { centre: [0, 1].map(|i| lo[i].midpoint(hi[i])), reach, height, top, body, legend: Vec::new() }
    }

    /// The place of a point on the page.
    pub fn place(&self, point: Position) -> Position {
        let [x, y] = [0, 1].map(|i| (point[i] - self.centre[i]) / self.reach * (PLOT / 2.0));
        [MARGIN + PLOT / 2.0 + x, self.top + self.height / 2.0 - y]
    }

    /// One path through several lists of places.
    pub fn path(&mut self, lines: impl IntoIterator<Item = Vec<Position>>, is_closed: bool, style: &str) {
        self.body += "<path d=\"";
        for line in lines {
            self.steps(&line, 'M');
            self.body += if is_closed && !line.is_empty() { "Z" } else { "" };
        }
        let _ = writeln!(self.body, "\" {style}/>");
    }

    /// The same for lines of any length, which notices a time limit.
    pub fn long_path(
        &mut self,
        lines: impl IntoIterator<Item = Vec<Position>>,
        is_closed: bool,
        style: &str,
        work: &Work,
    ) -> Result<()> {
        self.body += "<path d=\"";
        for line in lines {
            for (index, part) in line.chunks(1024).enumerate() {
                work.check()?;
                self.steps(part, if index == 0 { 'M' } else { 'L' });
            }
            self.body += if is_closed && !line.is_empty() { "Z" } else { "" };
        }
        let _ = writeln!(self.body, "\" {style}/>");
        Ok(())
    }

    fn steps(&mut self, places: &[Position], first: char) {
        for (index, [x, y]) in places.iter().enumerate() {
            let _ = write!(self.body, "{}{x:.2} {y:.2}", if index == 0 { first } else { 'L' });
        }
    }

    /// Elements that are written already.
    pub fn append(&mut self, elements: &str) {
        self.body += elements;
    }

    pub fn mark(&mut self, symbol: &'static Symbol, [x, y]: Position) {
        let _ = writeln!(self.body, "<g transform=\"translate({x:.2} {y:.2})\">{}</g>", symbol.1);
        self.explain(symbol);
    }

    /// Lists a symbol in the legend.
    pub fn explain(&mut self, symbol: &'static Symbol) {
        if self.legend.iter().all(|known| known.0 != symbol.0) {
            self.legend.push(symbol);
        }
    }

    pub fn finish(mut self) -> String {
        let (mut x, mut y) = (MARGIN, self.top + self.height + LINE + 4.0);
        for Symbol(name, shape) in &self.legend {
            let width = 34.0 + 7.0 * name.len() as f64;
            (x, y) = if x + width > MARGIN + PLOT { (MARGIN, y + LINE) } else { (x, y) };
            let _ = writeln!(
                self.body,
                "<g transform=\"translate({} {y})\">{shape}<text x=\"12\" y=\"4.5\">{name}</text></g>",
                x + 6.0
            );
            x += width;
        }
        let (width, height) = (
            PLOT + 2.0 * MARGIN,
            if self.legend.is_empty() { self.top + self.height + MARGIN } else { y + MARGIN },
        );
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             font-family=\"sans-serif\" font-size=\"13\" fill=\"{INK}\" stroke-linejoin=\"round\">\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{}</svg>\n",
            self.body
        )
    }
}
