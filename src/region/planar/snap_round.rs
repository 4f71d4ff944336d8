//! The last resort: curves become polylines in windows around the conflicts, and those are snap-rounded,
//! after Hobby, "Practical segment intersection with finite precision output".
//!
//! Snap-rounded lines never cross. So as the windows grow, at the latest when they hold everything, no
//! conflict is left.

use std::collections::HashSet;

use rug::Integer;
use rug::ops::DivRounding;

use super::graph::{Run, Trust};
use crate::context::Work;
use crate::curve::Segment;
use crate::error::Result;
use crate::region::geometry::{BoxIndex, Form, Rectangle, Source, Vector, nets};

/// The centre of a square of the grid, in units of its side.
type Pixel = [i64; 2];

/// `pitch` is a power of two, and no coordinate is 2⁵⁰ times as large. Chords keep about within `flatness`.
pub(crate) fn snap_round(
    sources: &[Source],
    runs: &[Run],
    windows: Vec<Rectangle>,
    [pitch, flatness]: [f64; 2],
    work: &Work,
) -> Result<Vec<Run>> {
    let windows = BoxIndex::new(windows, work)?;
    let mut flattener = Flattener { sources, windows, flatness, near: Vec::new(), far: Vec::new(), work };
    for run in runs {
        let first = flattener.far.len();
        flattener.divide(Run { trust: Trust::None, ..*run }, first)?;
    }
    let Flattener { near, mut far, .. } = flattener;

    let pixel = |point: Vector| -> Pixel { point.to_array().map(|x| (x / pitch).round() as i64) };
    let centre = |pixel: Pixel| Vector::new(pixel[0] as f64 * pitch, pixel[1] as f64 * pitch);
    let moved: HashSet<[u64; 2]> = near.iter().flat_map(|run| run.ends.map(Vector::key)).collect();
    for end in far.iter_mut().flat_map(|run| &mut run.ends).filter(|end| moved.contains(&end.key())) {
        *end = centre(pixel(*end));
    }

    let lines: Vec<[Pixel; 2]> = near.iter().map(|run| run.ends.map(pixel)).collect();
    let boxes = BoxIndex::new(lines.iter().map(|line| Rectangle::around(line.map(centre))).collect(), work)?;
    let (mut hot, mut found) = (lines.as_flattened().to_vec(), Vec::new());
    for (index, line) in lines.iter().enumerate() {
        work.check().and(work.afford(hot.len() as f64 * 1000.0, "rounding a region"))?;
        boxes.search(&boxes.boxes[index], index + 1, &mut found);
        hot.extend(found.iter().filter_map(|&other| crossing(*line, lines[other])));
    }
    hot.sort_unstable();
    hot.dedup();
    let pixels = BoxIndex::new(hot.iter().map(|&pixel| Rectangle::at(centre(pixel))).collect(), work)?;

    for ((run, line), bounds) in near.iter().zip(lines).zip(&boxes.boxes) {
        work.check()?;
        pixels.search(bounds, 0, &mut found);
        let mut stops: Vec<Pixel> =
            found.iter().map(|&index| hot[index]).filter(|&own| passes(line, own)).collect();
        stops.sort_by_key(|stop| [0, 1].map(|axis| (stop[axis] - line[0][axis]).abs()));
        stops.resize(stops.len().max(2), line[1]);
        let (source, mut from) = (&sources[run.source as usize], run.range[0]);
        for pair in stops.windows(2) {
            let ends = [centre(pair[0]), centre(pair[1])];
            let to = match pair[1] == line[1] {
                true => run.range[1],
                false => {
                    source.nearest(ends[1], [from, run.range[1]], ends[1].share_along([ends[0], run.ends[1]]))
                }
            };
            far.push(Run { range: [from, to], ends, form: Form::Straight, ..*run });
            from = to;
        }
    }
    Ok(far)
}

struct Flattener<'a> {
    sources: &'a [Source],
    windows: BoxIndex,
    flatness: f64,
    /// The flat parts that meet a window, and all others.
    near: Vec<Run>,
    far: Vec<Run>,
    work: &'a Work<'a>,
}

impl Flattener<'_> {
    /// The far runs from `first` on belong to the same edge.
    fn divide(&mut self, run: Run, first: usize) -> Result<()> {
        self.work.check().and(self.work.afford(self.near.len() as f64 * 1000.0, "rounding a region"))?;
        let source = &self.sources[run.source as usize];
        let (changed, _) = source.part(run.range, run.ends, run.form);
        let segment = changed.as_ref().unwrap_or(source.segment());
        let (nets, mut found) = (nets(segment), Vec::new());
        self.windows.search(
            &nets.iter().fold(Rectangle::EMPTY, |all, net| all.hull(net.bounds())),
            0,
            &mut found,
        );
        let middle = source.middle(run.range);
        let is_flat = || nets.iter().all(|net| net.distance_to_segment(run.ends) <= self.flatness);
        if found.is_empty() {
            match self.far[first..].last_mut() {
                Some(last) if last.range[1] == run.range[0] => {
                    (last.range[1], last.ends[1]) = (run.range[1], run.ends[1])
                }
                _ => self.far.push(run),
            }
        } else if matches!(segment, Segment::Line(_)) || run.range.contains(&middle) || is_flat() {
            self.near.push(run);
        } else {
            let point = source.point(middle);
            self.divide(Run { range: [run.range[0], middle], ends: [run.ends[0], point], ..run }, first)?;
            self.divide(Run { range: [middle, run.range[1]], ends: [point, run.ends[1]], ..run }, first)?;
        }
        Ok(())
    }
}

/// Twice the area of a triangle. With coordinates below 2⁵², it is below 2¹⁰⁷.
fn area(a: Pixel, b: Pixel, c: Pixel) -> i128 {
    let step = |to: Pixel, axis: usize| i128::from(to[axis] - a[axis]);
    step(b, 0) * step(c, 1) - step(b, 1) * step(c, 0)
}

/// The pixel in which two lines cross, other than at an end. A pixel has its lower and left sides.
fn crossing([a, b]: [Pixel; 2], [c, d]: [Pixel; 2]) -> Option<Pixel> {
    let (before, after) = (area(c, d, a), area(c, d, b));
    let crosses = before.signum() * after.signum() < 0 && area(a, b, c).signum() * area(a, b, d).signum() < 0;
    crosses.then(|| {
        let whole = Integer::from(before - after);
        [0, 1].map(|axis| {
            let twice: Integer = Integer::from(before) * (b[axis] - a[axis]) * 2 + &whole;
            a[axis] + twice.div_floor(Integer::from(&whole * 2)).to_i64_wrapping()
        })
    })
}

/// Whether a line meets a pixel whose centre lies in its box. Between centres it cannot run along a side,
/// and of the corners only the lower left one belongs to the pixel.
fn passes(line: [Pixel; 2], pixel: Pixel) -> bool {
    let [a, b] = line.map(|end| end.map(|x| 2 * x));
    let sides = [[-1, -1], [1, -1], [-1, 1], [1, 1]]
        .map(|[x, y]| area(a, b, [2 * pixel[0] + x, 2 * pixel[1] + y]).signum());
    sides[0] == 0 || (sides.contains(&1) && sides.contains(&-1))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::curve::MemberSegment;
    use crate::region::planar::{PlaneGraph, Standard};
    use crate::testing::{doubles, seeded, with_work};

    proptest! {
        #![proptest_config(seeded(300))]

        /// On so coarse a grid, lines often pass through the corners of pixels.
        #[test]
        fn one_window_around_everything_leaves_no_conflict(numbers in doubles(16), bulge in -1.0..1.0f64) {
            let corner = |i: usize| [numbers[2 * i % 16], numbers[(2 * i + 1) % 16]].map(|x| 8.0 * x);
            let source = |i: usize| {
                let segment = Segment::arc([corner(i), corner(i + 1)], if i == 0 { bulge } else { 0.0 });
                Source { given: MemberSegment::unrounded(segment, 0, [0.0, 1.0]), operand: 0, layer: 0, flow: 1 }
            };
            let sources: Vec<Source> = (0..8).map(source).collect();
            let runs: Vec<Run> = sources.iter().zip(0..).map(|(source, index)| Run::whole(source, index)).collect();
            with_work(|work| {
                let window = Rectangle::at(Vector::default()).grown(100.0);
                let snapped = snap_round(&sources, &runs, vec![window], [1.0, 0.25], work)?;
                let mut graph = PlaneGraph::new(&sources, &snapped, Standard::Plane, 0.25, work)?;
                assert!(graph.settle(0, work)?.is_some() && graph.displacement() < 3.0);
                Ok(())
            });
        }
    }
}
