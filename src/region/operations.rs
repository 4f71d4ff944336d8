//! The public operations: operands are read, their clusters solved, and the results put together.

use std::borrow::Cow;
use std::sync::Arc;

use rug::Rational;

use super::boundary::Membership;
use super::clusters::clusters;
use super::contours::{ContourSegment, Contours};
use super::geometry::{Rectangle, Source};
use super::measures::{Area, bare};
use super::operands::{Layer, Operands, drop_doubled, orient};
use super::resolve::{Problem, ROUNDS};
use super::result::Region;
use super::untouched::whole_loops;
use crate::context::{Cached, Context, Work};
use crate::curve::{Curve, Fill};
use crate::error::{Result, ensure};

/// The default tolerance, as a share of the largest coordinate: 2⁻³⁸, or 16,384 units in its last place.
const FINENESS: f64 = 1.0 / (1u64 << 38) as f64;

/// Below this, the terms for underflow in the error bounds would matter.
const FINEST: f64 = 1e-298;

/// No more than this share of a cluster's size is used, however large the tolerance.
const COARSEST: f64 = 1.0 / 256.0;

/// Nanoseconds for one segment.
const COST: f64 = 800.0;

/// How the regions of several operands are combined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Boolean {
    /// The points in any of them.
    Union,
    /// The points in all of them.
    Intersection,
    /// The points in the first, and in no other.
    Difference,
    /// The points in an odd number of them.
    Xor,
}

impl Boolean {
    fn holds(self, Membership { count, is_in_first }: Membership, operands: usize) -> bool {
        match self {
            Self::Union => count > 0,
            Self::Intersection => count as usize == operands,
            Self::Difference => is_in_first && count == 1,
            Self::Xor => count % 2 == 1,
        }
    }
}

/// Options of [`Curve::region`] and [`Region::combine`].
#[derive(Clone, Debug, Default)]
pub struct RegionOptions {
    tolerance: Option<f64>,
    fill: Option<Fill>,
    snap: Option<Rational>,
}

impl RegionOptions {
    /// Each operand with its own fill rule, and a tolerance of 2⁻³⁸ times the largest coordinate.
    pub fn new() -> Self {
        Self::default()
    }

    /// Every point farther than this from the true boundary will be on the right side. If doubles cannot
    /// promise that, the error is `precision`, and names a tolerance that works.
    pub fn within(self, tolerance: f64) -> Self {
        Self { tolerance: Some(tolerance), ..self }
    }

    /// This rule for all operands, whatever their own.
    pub fn fill(self, fill: Fill) -> Self {
        Self { fill: Some(fill), ..self }
    }

    /// First heals each operand on its own, as [`Options::snap`](crate::Options::snap) does, except that
    /// doubled edges stay doubled and keep their directions. The guarantees are then for the healed curves.
    pub fn snap(self, tolerance: Rational) -> Self {
        Self { snap: Some(tolerance), ..self }
    }
}

impl Curve {
    /// The region that a closed plane curve encloses, with its overlaps and self-crossings resolved.
    ///
    /// The rule is non-zero winding, or the `fill` of a path, whose subpaths are closed by lines. The members
    /// of a set may close up together. If they do so only when some are reversed, doubled edges count once
    /// and the rule is even-odd.
    pub fn region(&self, options: &RegionOptions, context: &Context) -> Result<Region> {
        Region::combine(Boolean::Union, std::slice::from_ref(self), options, context)
    }
}

impl Region {
    /// A Boolean operation on the [regions](Curve::region) of one or more curves. Parts without area are
    /// dropped.
    ///
    /// ```
    /// use acnode::{Boolean, Context, Curve, Region, RegionOptions};
    ///
    /// let context = Context::new();
    /// let plate = Curve::parse(r#"{"type": "path", "d": "M0 0 H10 V6 H0 Z"}"#, &context)?;
    /// let hole = r#"{"type": "polyline", "points": [[2, 3], [4, 3]], "bulges": [1, 1], "closed": true}"#;
    /// let operands = [plate, Curve::parse(hole, &context)?];
    /// let region = Region::combine(Boolean::Difference, &operands, &RegionOptions::new(), &context)?;
    /// assert_eq!(region.faces().map(|face| face.holes().len()).collect::<Vec<_>>(), [1]);
    /// assert!(region.area().enclosure.contains(60.0 - std::f64::consts::PI));
    /// # Ok::<(), acnode::Error>(())
    /// ```
    pub fn combine(
        operation: Boolean,
        operands: &[Curve],
        options: &RegionOptions,
        context: &Context,
    ) -> Result<Self> {
        ensure!(!operands.is_empty(), InvalidInput, "an operation on regions needs an operand");
        if let Some(tolerance) = options.tolerance {
            let is_distance = tolerance > 0.0 && tolerance.is_finite();
            ensure!(is_distance, InvalidInput, "the tolerance is {tolerance}, not a positive distance");
        }
        context.run(|work| {
            let operands = Operands::new(operands, options.fill, options.snap.as_ref(), work)?;
            Job { operands: &operands, operation, tolerance: options.tolerance, rounds: ROUNDS }.region(work)
        })
    }
}

pub(super) struct Job<'a> {
    pub operands: &'a Operands,
    pub operation: Boolean,
    pub tolerance: Option<f64>,
    pub rounds: usize,
}

/// Some faces of the result.
#[derive(Default)]
struct Faces {
    contours: Contours,
    /// For each contour, whether it starts a face.
    is_outer: Vec<bool>,
    deviation: f64,
    /// For each contour, so that their sum does not depend on the threads.
    areas: Vec<Area>,
}

fn default_tolerance(bounds: &Rectangle) -> f64 {
    (FINENESS * bounds.magnitude()).max(FINEST)
}

impl Job<'_> {
    pub fn region(&self, work: &Work) -> Result<Region> {
        let boxes = self.operands.chains.iter().map(|chain| chain.bounds);
        let bounds = boxes.clone().reduce(Rectangle::hull).unwrap_or(Rectangle::at(Default::default()));
        let mut margin = self.aim(&bounds);
        let all = loop {
            let all = self.faces(&clusters(boxes.clone(), margin, work)?, work)?;
            // Clusters that were solved apart must have stayed apart.
            if all.deviation <= margin {
                break all;
            }
            margin = 2.0 * all.deviation;
        };
        let Faces { contours, is_outer, deviation, areas } = all;
        let tolerance = self.tolerance.unwrap_or(default_tolerance(&bounds).max(deviation));
        ensure!(
            deviation <= tolerance,
            Precision,
            "doubles cannot keep to the tolerance {tolerance:e} here; the least that works is {deviation:e}"
        );
        let face_ends = (1..=is_outer.len()).filter(|&next| is_outer.get(next) != Some(&false)).collect();
        let (contours, area) = (Arc::new(contours), Area::total(&areas));
        let healings = self.operands.healings.iter().cloned().collect();
        Ok(Region { contours, face_ends, healings, tolerance, deviation, area, located: Cached::default() })
    }

    /// All tolerances below the default get the same computation, so the deviation that it proves is the
    /// least one that works.
    fn aim(&self, bounds: &Rectangle) -> f64 {
        self.tolerance.unwrap_or(0.0).min(COARSEST * bounds.diagonal().size()).max(default_tolerance(bounds))
    }

    fn faces(&self, clusters: &[Vec<u32>], work: &Work) -> Result<Faces> {
        let mut all = Faces::default();
        let chunk = |range: std::ops::Range<usize>| {
            let (mut faces, chains) = (Faces::default(), clusters[range.clone()].iter().flatten());
            let count = chains.map(|&chain| self.operands.chains[chain as usize].most_segments()).sum();
            faces.contours.segments.reserve(count);
            clusters[range]
                .iter()
                .try_for_each(|cluster| self.add_cluster(cluster, &mut faces, work))
                .map(|()| faces)
        };
        work.stream_chunks(clusters.len(), COST * self.operands.segments.len() as f64, chunk, |faces| {
            if all.areas.is_empty() {
                all = faces;
                return;
            }
            all.contours.ends.extend(faces.contours.ends.iter().map(|end| end + all.contours.segments.len()));
            all.contours.segments.extend(faces.contours.segments);
            all.is_outer.extend(faces.is_outer);
            all.areas.extend(faces.areas);
            all.deviation = all.deviation.max(faces.deviation);
        })?;
        Ok(all)
    }

    /// Says whether the short cut applied.
    fn add_untouched(&self, cluster: &[u32], faces: &mut Faces, work: &Work) -> Result<bool> {
        let layer = |&chain: &u32| self.operands.chains[chain as usize].layer;
        let Layer { fill, operand, is_directed, .. } = self.operands.layers[layer(&cluster[0]) as usize];
        if !is_directed || cluster.iter().any(|chain| layer(chain) != layer(&cluster[0])) {
            return Ok(false);
        }
        let inside = Membership { count: 1, is_in_first: operand == 0 };
        let is_chosen = |winding| fill.holds(winding) && self.operation.holds(inside, self.operands.count);
        let Some(loops) = whole_loops(self.operands, cluster, is_chosen, work)? else { return Ok(false) };
        for own in loops {
            let (given, segments) = (self.operands.chain(own.chain), &mut faces.contours.segments);
            let add = |given| segments.push(ContourSegment::whole(given, operand, own.is_reversed));
            if own.is_reversed {
                given.rev().for_each(add)
            } else {
                given.for_each(add)
            }
            faces.contours.ends.push(faces.contours.segments.len());
            faces.is_outer.push(own.is_outer);
            faces.areas.push(own.area);
        }
        Ok(true)
    }

    fn add_cluster(&self, cluster: &[u32], faces: &mut Faces, work: &Work) -> Result<()> {
        let Operands { chains, layers, count, .. } = self.operands;
        if self.add_untouched(cluster, faces, work)? {
            return Ok(());
        }
        let mut sources = self.operands.sources(cluster.iter().map(|&index| index as usize), work)?;
        if sources.is_empty() {
            return Ok(());
        }
        let mut layers = Cow::Borrowed(&layers[..]);
        let is_heap = sources.iter().any(|source| !layers[source.layer as usize].is_directed);
        let may_be_open = is_heap && !prepare_heaps(&mut sources, &mut layers);
        let is_chosen = |membership| self.operation.holds(membership, *count);
        let problem =
            Problem { sources: &sources, layers: &layers, is_chosen, may_be_open, rounds: self.rounds };

        let bounds =
            cluster.iter().fold(Rectangle::EMPTY, |all, &index| all.hull(chains[index as usize].bounds));
        let (allowed, least) = (self.aim(&bounds), default_tolerance(&bounds));
        let mut aim = allowed;
        let (mut boundary, deviation) = loop {
            let solution = problem.solve(aim, work)?;
            if solution.1 <= allowed || aim == least {
                break solution;
            }
            aim = (aim / 16.0).max(least);
        };

        let contours = &mut faces.contours;
        contours.segments.reserve(boundary.steps.len());
        for (range, is_outer) in boundary.loops {
            contours.segments.extend(boundary.steps[range].iter_mut().map(|step| {
                let (piece, changed) = (&step.pieces[0], step.changed.take().map(|segment| *segment));
                ContourSegment::new(&sources[piece.source as usize], piece, changed)
            }));
            contours.ends.push(contours.segments.len());
            faces.is_outer.push(is_outer);
            faces.areas.push(Area::of_loop(bare(contours.contour(contours.len() - 1)), work)?);
        }
        faces.deviation = faces.deviation.max(deviation);
        Ok(())
    }
}

/// Drops doubled edges, and gives directions where the rule needs them. Says whether the heaps are known
/// to be closed.
fn prepare_heaps(sources: &mut Vec<Source>, layers: &mut Cow<[Layer]>) -> bool {
    let is_closed = drop_doubled(sources, layers);
    let needs_directions =
        |&layer: &u32| !layers[layer as usize].is_directed && layers[layer as usize].fill != Fill::EvenOdd;
    let mut heaps: Vec<u32> = sources.iter().map(|source| source.layer).filter(needs_directions).collect();
    heaps.sort_unstable();
    heaps.dedup();
    for index in heaps {
        let layer = &mut layers.to_mut()[index as usize];
        layer.is_directed = orient(sources, index);
        layer.fill = if layer.is_directed { layer.fill } else { Fill::EvenOdd };
    }
    is_closed
}

#[cfg(test)]
mod tests {
    use proptest::strategy::{Strategy, ValueTree};
    use proptest::test_runner::TestRunner;

    use super::*;
    use crate::curve::Segment;
    use crate::testing::{doubles, seeded};

    /// Discs and spikes whose sides all pass within a few roundings of one point.
    fn crowded(numbers: &[f64]) -> Vec<Curve> {
        let outline = |own: &[f64]| {
            let [from, to] = [1.0, -0.7].map(|side| [0.3 + side * own[0], 0.1 + side * own[1]]);
            let far = [from[0] - own[1], from[1] + own[0]];
            let spike = [Segment::Line([from, to]), Segment::Line([to, far]), Segment::Line([far, from])];
            let ends = [1.0, -1.0].map(|side| [0.3 + own[2] + side * own[3], 0.1 + own[3] - side * own[2]]);
            let disc = [Segment::arc(ends, 1.0), Segment::arc([ends[1], ends[0]], 1.0)];
            [&spike[..], &disc].map(|segments| Curve::from_subpaths([segments], None).unwrap())
        };
        numbers.chunks(4).flat_map(outline).collect()
    }

    /// Without repairs, any conflict goes to the last resort.
    #[test]
    fn the_last_resort_gives_a_valid_region_within_the_tolerance() {
        let (context, mut runner, mut flattened) = (Context::new(), TestRunner::new(seeded(1)), 0);
        for tolerance in [Some(1e-3), Some(1e-8), None].repeat(5) {
            let curves = crowded(&doubles(12).new_tree(&mut runner).unwrap().current());
            let [forced, usual] = [0, ROUNDS].map(|rounds| {
                let region = context.run(|work| {
                    let operands = Operands::new(&curves, None, None, work)?;
                    Job { operands: &operands, operation: Boolean::Xor, tolerance, rounds }.region(work)
                });
                region.unwrap()
            });
            assert_eq!(forced.to_curve().unwrap().outline_fault(&context).unwrap(), None);
            let strip = 2.0 * forced.tolerance() * usual.perimeter(&context).unwrap().value;
            assert!(
                (forced.area().value - usual.area().value).abs() <= strip
                    && forced.tolerance() == usual.tolerance()
            );
            let was_arc = |own: &&ContourSegment| own.operand() % 2 == 1 && own.bulge().is_none();
            flattened += usize::from(forced.contours().segments().iter().any(|own| was_arc(&own)));
            assert_eq!(usual.contours().segments().iter().filter(was_arc).count(), 0);
            assert!(forced.contours().segments().len() < 1000);
        }
        assert!(flattened > 0, "the last resort flattened no arc");
    }
}
