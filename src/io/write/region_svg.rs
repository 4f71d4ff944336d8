//! Regions and contours as SVG path data, and as pictures.

use std::fmt::Write;

use super::canvas::{Canvas, INK, Position};
use crate::context::{Context, Work};
use crate::curve::Segment;
use crate::error::{Result, ensure};
use crate::region::{Contours, Region};

/// The default distance of cubics from what they stand for, as a share of the size; and of the coordinates.
const FINENESS: [f64; 2] = [1e-6, 1e-12];

/// A picture with more vertices would show nothing else.
const MOST_MARKS: usize = 300;

impl Contours {
    /// SVG path data, with `Z` after each closed contour.
    ///
    /// Lines and Béziers of degree 2 and 3 without weights are exact. Arcs become `A` commands with rounded
    /// radii, and are cut if wider than 124°. Any other segment becomes cubics that are proved to be within
    /// `tolerance`, by default a millionth of the size of all contours.
    pub fn to_path_data(&self, tolerance: Option<f64>, context: &Context) -> Result<String> {
        let shown = tolerance.unwrap_or(1.0);
        ensure!(shown > 0.0, InvalidInput, "the tolerance is {shown}, not a positive distance");
        context.run(|work| self.path_data(tolerance, |point| point, false, work))
    }

    /// `place` is a similarity. If `is_for_page`, it is a reflection, and two decimals are enough.
    fn path_data(
        &self,
        tolerance: Option<f64>,
        place: impl Fn(Position) -> Position,
        is_for_page: bool,
        work: &Work,
    ) -> Result<String> {
        let [lo, hi] = self.corners();
        let sizes = [0, 1].map(|i| (FINENESS[0] * (hi[i] - lo[i])).max(FINENESS[1] * lo[i].abs()));
        let (tolerance, mut data, mut simple) =
            (tolerance.unwrap_or(sizes[0].max(sizes[1])), String::new(), Vec::new());
        let mut add = |letter: char, numbers: &[f64]| {
            for (index, x) in numbers.iter().enumerate() {
                data.push(if index == 0 { letter } else { ' ' });
                let _ = match x.abs() {
                    size if is_for_page && size < 1e9 => write!(data, "{}", (x * 100.0).round() / 100.0),
                    0.0 | 1e-5..1e16 => write!(data, "{x}"),
                    _ => write!(data, "{x:e}"),
                };
            }
            data.extend(numbers.is_empty().then_some(letter));
            work.check().and(work.afford(2.0 * data.len() as f64, "the path data"))
        };
        for contour in self.iter() {
            simple.clear();
            contour.iter().try_for_each(|segment| segment.simplify(tolerance, &mut simple, work))?;
            let (start, end) = (simple[0].ends()[0], simple[simple.len() - 1].ends()[1]);
            add('M', &place(start))?;
            for segment in &simple {
                let points: Vec<Position> = segment.points().iter().map(|&point| place(point)).collect();
                if let Segment::Arc { bulge, .. } = segment {
                    let [x, y] = points[1];
                    let radius =
                        (x - points[0][0]).hypot(y - points[0][1]) * (bulge + 1.0 / bulge).abs() / 4.0;
                    add(
                        'A',
                        &[
                            radius.min(f64::MAX),
                            radius.min(f64::MAX),
                            0.0,
                            0.0,
                            f64::from((*bulge > 0.0) != is_for_page),
                            x,
                            y,
                        ],
                    )?;
                } else {
                    add(['L', 'Q', 'C'][points.len() - 2], points[1..].as_flattened())?;
                }
            }
            if start == end {
                add('Z', &[])?;
            }
        }
        Ok(data)
    }
}

impl Region {
    /// An SVG picture, with a dot at each vertex if there are few. `strokes` are drawn over it, such as what
    /// [`clip`](Self::clip) gave.
    pub fn to_svg(
        &self,
        title: Option<&str>,
        strokes: Option<&Contours>,
        context: &Context,
    ) -> Result<String> {
        context.run(|work| {
            let shown = [self.contours()].into_iter().chain(strokes).filter(|contours| !contours.is_empty());
            let mut canvas = Canvas::new(shown.flat_map(Contours::corners), title);
            let data =
                |contours: &Contours| contours.path_data(None, |point| canvas.place(point), true, work);
            let mut elements = format!(
                "<path d=\"{}\" fill=\"#dbe9f6\" stroke=\"{INK}\" stroke-width=\"1.5\"/>\n",
                data(self.contours())?
            );
            if let Some(strokes) = strokes {
                let _ = writeln!(
                    elements,
                    "<path d=\"{}\" fill=\"none\" stroke=\"#d55e00\" stroke-width=\"1.5\"/>",
                    data(strokes)?
                );
            }
            let segments = self.contours().segments();
            for [x, y] in segments
                .iter()
                .filter(|_| segments.len() <= MOST_MARKS)
                .map(|own| canvas.place(own.points()[0]))
            {
                let _ = writeln!(elements, "<circle cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"2.5\"/>");
            }
            canvas.append(&elements);
            Ok(canvas.finish())
        })
    }
}
