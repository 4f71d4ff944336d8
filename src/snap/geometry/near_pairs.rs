//! The pairs of segments that may lie near each other, also where all their boxes overlap.
//!
//! The plane is split again and again, by a line along an axis, or else by a line or a circle that runs
//! beside one of the segments. So a hatch or a nest of circles falls apart as quickly as scattered
//! segments do. Where nothing splits, the segments are cut shorter. Each Bézier counts as an arc with a margin.

use super::evaluate::{arc_point, radial_parameter};
use super::vector::{Xy, between, cross, distance, dot, length, minus, plus, spacing, times, unit};
use crate::context::Work;
use crate::curve::Segment;
use crate::error::Result;

const CLASSES: usize = 4;

/// Testing this many pairs for each piece is cheaper than another split.
const PAIRS_PER_PIECE: usize = 8;

/// Clipping need not shorten anything, so it needs an end.
const MOST_CUTS: u32 = 16;

const SAMPLE_SIZE: usize = 16;

/// A part of a segment, which lies within `margin` of an arc.
#[derive(Clone, Copy)]
struct Piece {
    ends: [Xy; 2],
    bulge: f64,
    margin: f64,
    /// Whether it is a Bézier that strays from its arc by more than the reach.
    is_thick: bool,
    sides: [[f64; 2]; 2],
    label: u32,
    class: u8,
}

/// A function on the plane that changes by no more than the distance.
#[derive(Clone, Copy)]
enum Height {
    Axis(usize),
    Along(Xy),
    From(Xy),
}

fn spread(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    values.into_iter().fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], x| [low.min(x), high.max(x)])
}

impl Piece {
    fn new(segment: &Segment, label: u32, class: u8, reach: f64) -> Self {
        let (ends, outline) = (segment.ends(), segment.outline());
        let pad = 0.5 * reach + 16.0 * spacing(&outline);
        let sides = [0, 1].map(|axis| spread(outline.iter().map(|point| point[axis])));
        let (bulge, deviation) =
            segment.circular_bulge().map_or_else(|| fitted_arc(segment), |bulge| (bulge, 0.0));
        let sides = sides.map(|[low, high]| [low - pad, high + pad]);
        Self { ends, bulge, margin: deviation + pad, is_thick: deviation > 2.0 * pad, sides, label, class }
    }

    fn range(&self, height: Height) -> [f64; 2] {
        let ([low, high], margin) = match height {
            Height::Axis(axis) => return self.sides[axis],
            Height::Along(normal) => {
                let [low, high] = spread(self.ends.map(|end| dot(end, normal)));
                let chord = minus(self.ends[1], self.ends[0]);
                let rise = 0.5 * self.bulge * cross(normal, chord);
                let overhang = (self.bulge.abs() - 1.0).max(0.0) * dot(chord, normal).abs();
                ([low + rise.min(0.0), high + rise.max(0.0)], self.margin + overhang)
            }
            Height::From(centre) => {
                let near = radial_parameter(self.ends, self.bulge, centre);
                let inner =
                    [near, -1.0 / (self.bulge * self.bulge * near)].into_iter().filter(|u| u.abs() < 1.0);
                let points = inner.map(|u| arc_point(self.ends, self.bulge, 0.5 - 0.5 * u)).chain(self.ends);
                (spread(points.map(|point| distance(point, centre))), self.margin + 16.0 * spacing(&[centre]))
            }
        };
        [low - margin, high + margin]
    }

    /// The height that is constant on its arc, or nearly so.
    fn own_height(&self) -> Height {
        let ([from, to], bulge) = (self.ends, self.bulge);
        match bulge.abs() > 1e-7 {
            true => Height::From(plus(
                between(from, to, 0.5),
                times(minus(to, from), [0.0, 0.25 * (1.0 / bulge - bulge)]),
            )),
            false => Height::Along(unit(times(minus(to, from), [0.0, 1.0]))),
        }
    }

    /// Whether the other one lies all on one side of it.
    fn passes(&self, other: &Self) -> bool {
        self.ends[0] != self.ends[1] && {
            let [own, other] = [self, other].map(|piece| piece.range(self.own_height()));
            own[1] < other[0] || other[1] < own[0]
        }
    }
}

/// The bulge of an arc with the ends of a simple Bézier, and a generous estimate of their distance.
fn fitted_arc(segment: &Segment) -> (f64, f64) {
    let (ends, points) = (segment.ends(), segment.points());
    let from_chord =
        points.iter().map(|&point| Segment::Line(ends).nearest(point).distance).fold(0.0, f64::max);
    let middle = segment.point_at(0.5);
    let (first, second) = (unit(minus(middle, ends[0])), unit(minus(ends[1], middle)));
    let bulge = cross(first, second) / (1.0 + dot(first, second));
    // Uneven weights would crowd the samples together.
    let [light, heavy] = spread(segment.weights().unwrap_or(&[1.0]).iter().copied());
    if !(bulge.abs() < 1.0 && heavy <= 4.0 * light) {
        return (0.0, from_chord);
    }
    let (arc, count) = (Segment::arc(ends, bulge), 2 * points.len());
    let samples = (1..count).map(|index| segment.point_at(index as f64 / count as f64));
    let from_arc = 1.5 * samples.map(|point| arc.nearest(point).distance).fold(0.0, f64::max);
    if from_arc < from_chord { (bulge, from_arc) } else { (0.0, from_chord) }
}

struct Search<'a, S, W> {
    segment: S,
    is_wanted: W,
    wanted_classes: &'a [[u8; 2]],
    reach: f64,
    pieces: Vec<Piece>,
    /// The segments of the last pieces, which halving and clipping made.
    parts: Vec<Segment>,
    pairs: Vec<[u32; 2]>,
    work: &'a Work<'a>,
}

/// The pairs of labels whose simple segments may be within `reach` of each other, in order, the lower
/// label first. A segment may be a point. Each label comes with a class below 4, and a pair is listed only
/// if `wanted_classes` has its classes, the lower first, and `is_wanted` agrees.
pub(crate) fn near_pairs(
    labels: impl Iterator<Item = (u32, u8)>,
    segment: impl Fn(u32) -> Segment,
    wanted_classes: &[[u8; 2]],
    is_wanted: impl Fn(u32, u32) -> bool,
    reach: f64,
    work: &Work,
) -> Result<Vec<[u32; 2]>> {
    let mut pieces: Vec<Piece> =
        labels.map(|(label, class)| Piece::new(&segment(label), label, class, reach)).collect();
    pieces.sort_by_key(|piece| piece.class);
    let all = (0..pieces.len() as u32).collect();
    let (parts, pairs) = Default::default();
    let mut search = Search { segment, is_wanted, wanted_classes, reach, pieces, parts, pairs, work };
    search.cell(all, 0)?;
    search.pairs.sort_unstable();
    search.pairs.dedup();
    Ok(search.pairs)
}

impl<S: Fn(u32) -> Segment, W: Fn(u32, u32) -> bool> Search<'_, S, W> {
    fn piece(&self, index: u32) -> &Piece {
        &self.pieces[index as usize]
    }

    /// The pieces of a cell stay in the order of their classes.
    fn classes<'c>(&self, cell: &'c [u32]) -> [&'c [u32]; CLASSES] {
        let start =
            |class: usize| cell.partition_point(|&index| usize::from(self.piece(index).class) < class);
        std::array::from_fn(|class| &cell[start(class)..start(class + 1)])
    }

    fn cell(&mut self, cell: Vec<u32>, halvings: u32) -> Result<()> {
        let counts = self.classes(&cell).map(<[u32]>::len);
        let pairs =
            |&[a, b]: &[u8; 2]| counts[usize::from(a)] * counts[usize::from(b)] / if a == b { 2 } else { 1 };
        let pairs: usize = self.wanted_classes.iter().map(pairs).sum();
        if pairs <= PAIRS_PER_PIECE * cell.len() {
            return self.test_all(&cell);
        }
        self.work.check()?;
        let thick: Vec<u32> =
            cell.iter().copied().filter(|&index| self.piece(index).is_thick).take(cell.len() / 2).collect();
        let is_thick = thick.len() == cell.len() / 2 && halvings < MOST_CUTS;
        if let Some(sides) = self.split(&cell, if is_thick { 0.64 } else { 0.9 }) {
            drop(cell);
            return sides.into_iter().try_for_each(|side| self.cell(side, halvings));
        }
        let count = self.pieces.len();
        if is_thick {
            // Half as long, a Bézier is eight times as near to its arc.
            let (normal, level) = self.line_across(&thick);
            for sign in [1.0, -1.0] {
                let side = cell
                    .iter()
                    .filter_map(|&index| self.clipped(index, normal.map(|x| sign * x), sign * level))
                    .collect();
                self.cell(side, halvings + 1)?;
                self.forget_from(count);
            }
            return Ok(());
        }
        // Each halving doubles the pieces, so it must have ever more pairs to save.
        if !is_thick && pairs >> halvings > 2 * PAIRS_PER_PIECE * cell.len() {
            let halved = self.halved(&cell);
            if halved.len() > cell.len() {
                self.cell(halved, halvings + 1)?;
                self.forget_from(count);
                return Ok(());
            }
        }
        self.test_all(&cell)
    }

    fn segment_of(&self, index: u32) -> Segment {
        let given = self.pieces.len() - self.parts.len();
        (index as usize)
            .checked_sub(given)
            .map_or_else(|| (self.segment)(self.piece(index).label), |part| self.parts[part].clone())
    }

    fn add_part(&mut self, of: u32, part: Segment) -> u32 {
        let Piece { label, class, .. } = *self.piece(of);
        self.pieces.push(Piece::new(&part, label, class, self.reach));
        self.parts.push(part);
        self.pieces.len() as u32 - 1
    }

    fn forget_from(&mut self, count: usize) {
        self.parts.truncate(self.parts.len() + count - self.pieces.len());
        self.pieces.truncate(count);
    }

    /// The normal and the level of a line across the middle of one of the longer pieces.
    fn line_across(&self, cell: &[u32]) -> (Xy, f64) {
        let ends = cell.iter().map(|&index| self.piece(index).ends);
        let [from, to] =
            ends.max_by(|a, b| distance(a[0], a[1]).total_cmp(&distance(b[0], b[1]))).unwrap_or_default();
        let normal = unit(minus(to, from));
        (normal, dot(between(from, to, 0.5), normal))
    }

    /// A piece that holds all of this one that is below a level, or within reach of that.
    fn clipped(&mut self, index: u32, normal: Xy, level: f64) -> Option<u32> {
        let [low, high] = self.piece(index).range(Height::Along(normal));
        if low > level || high <= level || !self.piece(index).is_thick {
            return (low <= level).then_some(index);
        }
        let mut part = self.segment_of(index);
        for _ in 0..2 {
            // The graph of the height is in the hull of its coefficients over i/n.
            let (points, level) = (part.points(), level + self.reach + 16.0 * spacing(part.points()));
            let height = |i: usize| {
                (dot(points[i], normal) - level) * part.weights().map_or(1.0, |weights| weights[i])
            };
            let below = (0..points.len()).filter(|&i| height(i) <= 0.0);
            let reached = below.flat_map(|i| {
                let cut =
                    move |j: usize| i as f64 + (j as f64 - i as f64) * (height(i) / (height(i) - height(j)));
                (0..points.len()).map(move |j| if height(j) > 0.0 { cut(j) } else { i as f64 })
            });
            let range = spread(reached).map(|x| x / (points.len() - 1) as f64);
            if range[0] > range[1] {
                return None;
            }
            part = part.part(range);
        }
        Some(self.add_part(index, part))
    }

    /// It must leave less than the share `most` of the pairs.
    fn split(&self, cell: &[u32], most: f64) -> Option<[Vec<u32>; 2]> {
        // Multiples of the golden ratio fall in step with no pattern in the input.
        let pick = |i: usize| (cell.len() as f64 * (0.618_033_988_749_895 * i as f64).fract()) as usize;
        let sample: [&Piece; SAMPLE_SIZE] = std::array::from_fn(|i| self.piece(cell[pick(i)]));
        let cost = |sides: [usize; 2], count: usize| {
            sides.iter().map(|&side| (side as f64 / count as f64).powi(2)).sum::<f64>()
        };
        let width = |axis: usize| {
            let [low, high] = spread(sample.iter().map(|piece| piece.sides[axis][0]));
            high - low
        };
        let wider = usize::from(width(1) > width(0));
        let beside =
            sample.iter().filter(|piece| piece.ends[0] != piece.ends[1]).map(|piece| piece.own_height());
        let mut best = (f64::INFINITY, Height::Axis(0), 0.0);
        for height in [Height::Axis(wider), Height::Axis(1 - wider)].into_iter().chain(beside.take(6)) {
            let mut ranges = sample.map(|piece| piece.range(height));
            ranges.sort_unstable_by(|a, b| a[1].total_cmp(&b[1]));
            for level in [7, 5, 9, 3].map(|rank| ranges[rank][1]) {
                let below = ranges.iter().filter(|range| range[0] <= level).count();
                let own = cost([below, ranges.iter().filter(|range| range[1] > level).count()], SAMPLE_SIZE);
                if own < best.0 {
                    best = (own, height, level);
                }
            }
            if best.0 < 0.57 {
                break;
            }
        }
        let (_, height, level) = best;
        let mut sides = [(); 2].map(|()| Vec::with_capacity(cell.len() * 5 / 8));
        for &index in cell {
            let [low, high] = self.piece(index).range(height);
            sides[0].extend((low <= level).then_some(index));
            sides[1].extend((high > level).then_some(index));
        }
        (cost([sides[0].len(), sides[1].len()], cell.len()) < most).then_some(sides)
    }

    fn halved(&mut self, cell: &[u32]) -> Vec<u32> {
        let mut halved = Vec::with_capacity(2 * cell.len());
        for &index in cell {
            let [from, to] = self.piece(index).ends;
            if length(minus(to, from)) <= 8.0 * self.reach {
                halved.push(index);
                continue;
            }
            let whole = self.segment_of(index);
            halved.extend([[0.0, 0.5], [0.5, 1.0]].map(|range| self.add_part(index, whole.part(range))));
        }
        halved
    }

    fn test_all(&mut self, cell: &[u32]) -> Result<()> {
        let classes = self.classes(cell);
        for &[first, second] in self.wanted_classes {
            for (position, &a) in classes[usize::from(first)].iter().enumerate() {
                let others = &classes[usize::from(second)][if first == second { position + 1 } else { 0 }..];
                if others.len() > 256 {
                    self.work.check()?;
                    self.work
                        .afford(16.0 * self.pairs.len() as f64, "listing the segments that lie close")?;
                }
                let a = &self.pieces[a as usize];
                for b in others.iter().map(|&b| &self.pieces[b as usize]) {
                    let pair = [a.label.min(b.label), a.label.max(b.label)];
                    let may_meet =
                        (0..2).all(|k| (a.sides[k][0] <= b.sides[k][1]) & (b.sides[k][0] <= a.sides[k][1]));
                    if may_meet
                        && a.label != b.label
                        && (self.is_wanted)(pair[0], pair[1])
                        && !a.passes(b)
                        && !b.passes(a)
                    {
                        self.pairs.push(pair);
                    }
                }
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::snap::geometry::vector::scaled;
    use crate::testing::{doubles, seeded, with_work};

    const REACH: f64 = 2e-3;

    /// One of a hatch, a nest of arcs, a nest of cubics or a fan, a little out of place.
    fn segment(family: usize, index: usize, noise: f64) -> Segment {
        let size = 1.0 + 0.004 * index as f64 + 0.003 * noise;
        match family {
            0 => Segment::Line([[size, 0.0], [0.0, size]]),
            1 => Segment::arc([[size, 0.0], [-size, 0.0]], 1.0),
            2 => Segment::bezier(&[[size, 0.0], [size, 0.3 * size], [0.6 * size, size], [0.0, size]], None),
            _ => Segment::Line([0.4, 3.0].map(|radius| scaled([size.cos(), size.sin()], radius))),
        }
    }

    proptest! {
        #![proptest_config(seeded(12))]

        #[test]
        fn no_near_pair_is_missed(families in [0..4usize, 0..4usize], noise in doubles(160)) {
            let all: Vec<Segment> = noise.iter().enumerate().map(|(i, &x)| segment(families[i / 150], i % 150, x)).collect();
            let labels = (0..all.len() as u32).map(|label| (label, (label % 2) as u8));
            let of = |label: u32| all[label as usize].clone();
            let found = with_work(|work| near_pairs(labels, of, &[[0, 0], [0, 1]], |_, _| true, REACH, work));
            for (a, b) in (0..all.len()).flat_map(|b| (0..b).map(move |a| (a, b))) {
                let is_near = (0..=4).any(|i| all[a].nearest(all[b].point_at(f64::from(i) / 4.0)).distance <= REACH);
                let (is_wanted, is_found) = (a % 2 == 0 || b % 2 == 0, found.binary_search(&[a as u32, b as u32]).is_ok());
                prop_assert!(if is_wanted { is_found || !is_near } else { !is_found }, "{a} {b}");
            }
        }
    }
}
