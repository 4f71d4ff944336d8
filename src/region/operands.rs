//! Curves as closed layers of segments, each with its fill rule.

use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::sync::Arc;

use rug::Rational;

use super::geometry::{Rectangle, Source, Vector, bounds};
use super::healed::healed;
use crate::context::Work;
use crate::curve::{Curve, Fill, MemberSegment, Segment, Segments};
use crate::error::{Error, Result, ensure, error};
use crate::snap::Healing;

/// Sums of a few coordinates must not overflow, nor the squares of bulges and of ratios of weights.
const LARGEST_COORDINATE: f64 = 1e300;
const LARGEST_FACTOR: f64 = 1e100;

/// A closed curve with a fill rule. An operand is the union of its layers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layer {
    pub fill: Fill,
    pub operand: u32,
    /// If not, it is a heap of edges that may turn out to be open.
    pub is_directed: bool,
    /// Whether an error should say which operand it is.
    pub is_one_of_several: bool,
}

impl Layer {
    /// The boundary of one region, as it is returned.
    pub const BOUNDARY: Self =
        Self { fill: Fill::Positive, operand: 0, is_directed: true, is_one_of_several: false };
}

impl Fill {
    pub(crate) fn holds(self, winding: i64) -> bool {
        match self {
            Self::NonZero => winding != 0,
            Self::EvenOdd => winding % 2 != 0,
            Self::Positive => winding > 0,
        }
    }
}

/// Segments of one layer, each of which starts where the last one ends.
pub(crate) struct Chain {
    segments: Range<usize>,
    /// The segment that closes a subpath of a path.
    closing: Option<usize>,
    pub layer: u32,
    pub bounds: Rectangle,
}

impl Chain {
    pub fn most_segments(&self) -> usize {
        self.segments.len() + 1
    }
}

#[derive(Default)]
pub(crate) struct Operands {
    pub segments: Vec<MemberSegment>,
    pub chains: Vec<Chain>,
    /// In the order of their operands.
    pub layers: Vec<Layer>,
    pub count: usize,
    /// One for each operand, if they were snapped. An operand without segments has none.
    pub healings: Vec<Option<Arc<Healing>>>,
}

impl Operands {
    /// `fill` overrides the rules of the curves, and `snap` is the tolerance for healing each.
    pub fn new(curves: &[Curve], fill: Option<Fill>, snap: Option<&Rational>, work: &Work) -> Result<Self> {
        let mut all = Self::default();
        for (index, curve) in curves.iter().enumerate() {
            let mut add = || {
                let (mut segments, mut healing) = (Segments::of(curve.members(), work)?, None);
                if let Some(tolerance) = snap.filter(|_| !segments.segments.is_empty()) {
                    let (own, account) = healed(curve, &segments, tolerance, work)?;
                    (segments, healing) = (own, Some(Arc::new(account)));
                }
                all.push(segments, fill, healing.is_none(), work)?;
                all.healings.extend(snap.map(|_| healing));
                Ok(())
            };
            add().map_err(|error: Error| match curves.len() {
                1 => error,
                _ => error.within(format_args!("operand {index}")),
            })?;
        }
        all.layers.iter_mut().for_each(|layer| layer.is_one_of_several = curves.len() > 1);
        Ok(all)
    }

    /// Adds an operand. A `path` with a rule of its own is a layer, and all else is one together.
    fn push(
        &mut self,
        Segments { segments, subpaths }: Segments,
        fill: Option<Fill>,
        closes_subpaths: bool,
        work: &Work,
    ) -> Result<()> {
        let (operand, common, offset) = (self.count as u32, self.layers.len(), self.segments.len());
        self.layers.push(Layer { fill: fill.unwrap_or_default(), operand, ..Layer::BOUNDARY });
        self.count += 1;
        if offset == 0 {
            self.segments = segments;
        } else {
            self.segments.extend(segments);
        }
        work.afford(self.segments.len() as f64 * 500.0, "the segments of a region")?;
        let (mut balance, mut own_layers) = (HashMap::new(), HashMap::new());
        for subpath in subpaths {
            let own_fill = subpath.fill.filter(|&own| fill.is_none() && own != Fill::default());
            let layer = own_fill.map_or(common, |fill| {
                *own_layers.entry(subpath.member).or_insert_with(|| {
                    self.layers.push(Layer { fill, operand, ..Layer::BOUNDARY });
                    self.layers.len() - 1
                })
            }) as u32;
            let segments = offset + subpath.segments.start..offset + subpath.segments.end;
            let own = &self.segments[segments.clone()];
            let bounds = own
                .iter()
                .try_fold(Rectangle::EMPTY, |all, own| checked_bounds(own).map(|own| all.hull(own)))?;
            let (start, last) = (own[0].segment.ends()[0], &own[own.len() - 1]);
            let end = last.segment.ends()[1];
            let closing = (start != end && closes_subpaths && subpath.fill.is_some()).then(|| {
                MemberSegment::unrounded(Segment::Line([end, start]), subpath.member, [last.range[1]; 2])
            });
            if start != end && closing.is_none() {
                *balance.entry((layer, Vector::from(start).key())).or_insert(0i64) += 1;
                *balance.entry((layer, Vector::from(end).key())).or_insert(0i64) -= 1;
            }
            self.chains.push(Chain {
                segments,
                closing: closing.is_some().then_some(self.segments.len()),
                layer,
                bounds,
            });
            self.segments.extend(closing);
        }
        for ((layer, _), _) in balance.into_iter().filter(|(_, surplus)| *surplus != 0) {
            let layer = &mut self.layers[layer as usize];
            (layer.is_directed, layer.fill) = (false, fill.unwrap_or(Fill::EvenOdd));
        }
        Ok(())
    }

    /// The segments of a chain, without the points.
    pub fn chain(&self, index: usize) -> impl DoubleEndedIterator<Item = &MemberSegment> + Clone {
        let Chain { segments, closing, .. } = &self.chains[index];
        let all = self.segments[segments.clone()].iter().chain(closing.map(|index| &self.segments[index]));
        all.filter(|given| !given.is_exactly_a_point())
    }

    pub fn sources(&self, chains: impl Iterator<Item = usize> + Clone, work: &Work) -> Result<Vec<Source>> {
        let count: usize = chains.clone().map(|index| self.chains[index].most_segments()).sum();
        work.afford(count as f64 * 1000.0, "the segments of a region")?;
        let mut sources = Vec::with_capacity(count);
        for index in chains {
            let layer = self.chains[index].layer;
            let operand = self.layers[layer as usize].operand;
            for given in self.chain(index) {
                sources.push(Source { given: given.clone(), operand, layer, flow: 1 });
            }
        }
        Ok(sources)
    }
}

pub(super) fn checked_bounds(given: &MemberSegment) -> Result<Rectangle> {
    let (member, weights) = (given.member, given.segment.weights().unwrap_or_default());
    let is_tame = match &given.segment {
        Segment::Arc { bulge, .. } => bulge.abs() <= LARGEST_FACTOR,
        _ => weights.iter().all(|weight| (1.0 / LARGEST_FACTOR..=LARGEST_FACTOR).contains(weight)),
    };
    ensure!(
        is_tame,
        Limit,
        "member {member} has a bulge or a weight beyond {LARGEST_FACTOR:e} or its inverse"
    );
    // An arc reaches at most its bulge times its chord beyond its ends.
    let ends = Rectangle::around(given.segment.points().iter().map(|&point| point.into()));
    let Segment::Arc { bulge, .. } = given.segment else {
        return within_range(ends.grown(given.error), member);
    };
    within_range(ends.grown(ends.diagonal().size() * bulge.abs()), member)?;
    Ok(bounds(&given.segment).grown(given.error))
}

#[inline]
fn within_range(bounds: Rectangle, member: u32) -> Result<Rectangle> {
    ensure!(
        bounds.magnitude() <= LARGEST_COORDINATE,
        Limit,
        "member {member} reaches beyond the coordinate {LARGEST_COORDINATE:e}"
    );
    Ok(bounds)
}

/// Names the first loose end, and the nearest other one.
pub(crate) fn gap_error(ends: &[Vector], layer: Layer) -> Error {
    let first = ends[0];
    let other = ends[1..].iter().copied().min_by(|a, b| a.distance(first).total_cmp(&b.distance(first)));
    let other = other.unwrap_or(first);
    let error = error!(
        InvalidInput,
        "the curve is not closed: there is a gap of {:.3e} from ({}, {}) to ({}, {}); --snap closes gaps up to its tolerance",
        (other - first).length(),
        first.x,
        first.y,
        other.x,
        other.y
    );
    if layer.is_one_of_several { error.within(format_args!("operand {}", layer.operand)) } else { error }
}

/// Drops the segments that a heap has twice, if it is closed without them. Says whether all are closed then.
pub(super) fn drop_doubled(sources: &mut Vec<Source>, layers: &[Layer]) -> bool {
    let mut known = HashSet::new();
    let is_new = |source: &Source| {
        let bits = |segment: &Segment| -> Vec<u64> {
            let bulge = if let Segment::Arc { bulge, .. } = segment { Some(bulge) } else { None };
            let numbers = segment.points().as_flattened().iter().chain(segment.weights().unwrap_or_default());
            numbers.chain(bulge).map(|x| x.to_bits()).collect()
        };
        layers[source.layer as usize].is_directed || {
            let key = bits(source.segment()).min(bits(&source.segment().clone().reversed()));
            known.insert((source.layer, source.segment().points().len(), key))
        }
    };
    let mut is_kept = sources.iter().map(is_new).collect::<Vec<_>>().into_iter();
    let kept = sources.iter().zip(is_kept.clone()).filter_map(|(source, is_kept)| is_kept.then_some(source));
    let is_closed = is_even(kept.filter(|source| !layers[source.layer as usize].is_directed));
    sources.retain(|_| !is_closed || is_kept.next() == Some(true));
    is_closed
}

/// Whether an even number of ends of each layer meet at every point.
fn is_even<'a>(sources: impl Iterator<Item = &'a Source>) -> bool {
    let mut ends: Vec<_> =
        sources.flat_map(|source| source.ends().map(|end| (source.layer, end.key()))).collect();
    ends.sort_unstable();
    ends.chunk_by(|a, b| a == b).all(|same| same.len().is_multiple_of(2))
}

/// For a rule that needs directions, walks a heap into simple loops and turns each counter-clockwise.
/// Says whether it is closed.
pub(super) fn orient(sources: &mut [Source], layer: u32) -> bool {
    let own: Vec<usize> = (0..sources.len()).filter(|&index| sources[index].layer == layer).collect();
    if !is_even(own.iter().map(|&index| &sources[index])) {
        return false;
    }
    let mut unused: HashMap<[u64; 2], Vec<(usize, usize)>> = HashMap::new();
    for (&index, side) in own.iter().rev().flat_map(|index| [(index, 1), (index, 0)]) {
        unused.entry(sources[index].ends()[side].key()).or_default().push((index, side));
    }
    let (mut is_walked, mut path, mut places) = (vec![false; sources.len()], Vec::new(), HashMap::new());
    for first in own {
        let mut at = sources[first].ends()[0].key();
        while let Some((index, side)) = unused.get_mut(&at).and_then(Vec::pop) {
            if std::mem::replace(&mut is_walked[index], true) {
                continue;
            }
            places.insert(at, path.len());
            path.push((index, side));
            at = sources[index].ends()[1 - side].key();
            let Some(&place) = places.get(&at) else { continue };
            let closed = path.split_off(place);
            let area = |&(index, side): &(usize, usize)| {
                let area = sources[index].rough_area(sources[closed[0].0].ends()[0]);
                if side == 0 { area } else { -area }
            };
            let is_clockwise = closed.iter().map(area).sum::<f64>() < 0.0;
            for (index, side) in closed {
                places.remove(&sources[index].ends()[side].key());
                sources[index].flow = if is_clockwise == (side == 0) { -1 } else { 1 };
            }
        }
    }
    true
}
