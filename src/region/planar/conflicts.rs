//! One round of tests in doubles: each pair of parts is proved apart, or gets a repair, or stays in doubt.

use std::ops::Range;

use super::graph::{Edge, Part, PlaneGraph, Standard, Trust};
use super::index::PartIndex;
use super::separation::{Separation, Side};
use crate::context::Work;
use crate::error::Result;
use crate::region::geometry::{Form, Rectangle, Vector};

/// An edge, and a parameter of its source.
pub(super) type Spot = (u32, f64);

#[derive(Clone, Copy, Debug)]
pub(super) enum Repair {
    Merge([u32; 2]),
    /// An edge is to pass through a vertex.
    Attach(Spot, u32),
    /// Two edges are to pass through a new vertex.
    Cross([Spot; 2], Vector),
    Rewrite(u32, Form),
}

#[derive(Default)]
pub(super) struct Findings {
    pub repairs: Vec<Repair>,
    /// The pairs of edges that got a repair.
    pub conflicts: Vec<[u32; 2]>,
    /// The pairs that got neither a proof nor a repair.
    pub doubts: Vec<[u32; 2]>,
    pub corner: f64,
}

impl PlaneGraph<'_> {
    /// Tests the pairs with a fresh part. If `is_eager`, features within the radius are merged even where
    /// they do not meet, unless they belong to one operand and nothing has touched them.
    pub(super) fn inspect(&self, index: &PartIndex, is_eager: bool, work: &Work) -> Result<Findings> {
        let chunk = |range: Range<usize>| {
            let (mut findings, mut near) = (Findings::default(), Vec::new());
            for place in range {
                index.search(
                    self.with_margin(index.parts[place]),
                    &index.boxes.boxes[place],
                    place + 1,
                    &mut near,
                );
                if near.len() > 64 {
                    work.check()?;
                }
                let [edge, _] = index.parts[place];
                if self.edges[edge as usize].is_irregular && self.edges[edge as usize].trust == Trust::None {
                    findings.doubts.push([edge; 2]);
                }
                for &other in &near {
                    self.inspect_pair([index.parts[place], index.parts[other]], is_eager, &mut findings);
                }
            }
            work.afford(findings.repairs.len() as f64 * 1000.0, "cutting at the crossings").map(|()| findings)
        };
        let mut chunks = work.map_chunks(index.fresh, 600.0 * index.fresh as f64, chunk)?.into_iter();
        let mut all = chunks.next().unwrap_or_default();
        for findings in chunks {
            all.repairs.extend(findings.repairs);
            all.conflicts.extend(findings.conflicts);
            all.doubts.extend(findings.doubts);
            all.corner = all.corner.max(findings.corner);
        }
        Ok(all)
    }

    fn inspect_pair(&self, pair: [[u32; 2]; 2], is_eager: bool, findings: &mut Findings) {
        let (indices, parts) = (pair.map(|[edge, _]| edge), pair.map(|[_, part]| &self.parts[part as usize]));
        let [a, b] = indices.map(|index| &self.edges[index as usize]);
        let is_one_operand = self.source(a).operand == self.source(b).operand;
        let is_known = a.trust != Trust::None && b.trust != Trust::None;
        let is_eager = is_eager && !(is_one_operand && a.spread + b.spread == 0.0);
        if is_known && !is_eager {
            return;
        }
        let (clearance, widest_corner) = match self.standard {
            Standard::Clear { widest_corner } => (a.spread + b.spread, widest_corner),
            Standard::Plane => (0.0, 0.0),
        };
        let sides = parts.map(|part| Side { net: &part.net, labels: part.labels, range: [0.0, 1.0] });
        let mut separation = Separation::new(sides, clearance, widest_corner);
        if !separation.is_plain(if is_eager { clearance.max(self.radius) } else { clearance }) {
            if is_eager && self.attach_ends(indices, parts, findings) {
                return findings.conflicts.push(indices);
            }
            if is_known || (is_eager && separation.is_plain(clearance)) {
                return findings.corner = findings.corner.max(separation.corner);
            }
            let is_decided = separation.search();
            if !(is_decided && separation.crossings.is_empty()) {
                let is_attached = !is_eager && self.attach_ends(indices, parts, findings);
                if !is_attached && separation.crossings.is_empty() {
                    return findings.doubts.push(indices);
                }
                for &(at, point) in separation.crossings.iter().filter(|_| !is_attached) {
                    let spots = [0, 1].map(|i| self.spot(indices[i], parts[i], at[i], point));
                    findings.repairs.push(Repair::Cross(spots, point));
                }
                return findings.conflicts.push(indices);
            }
        }
        findings.corner = findings.corner.max(separation.corner);
    }

    /// Where the source of an edge passes a point, which its part does at `t`.
    fn spot(&self, index: u32, part: &Part, t: f64, point: Vector) -> Spot {
        let edge = &self.edges[index as usize];
        let share = part.range[0] + t * (part.range[1] - part.range[0]);
        (index, self.source(edge).nearest(point, edge.range, share))
    }

    /// Repairs each vertex of one part that lies within the radius of the other. Says whether there is one.
    fn attach_ends(&self, indices: [u32; 2], parts: [&Part; 2], findings: &mut Findings) -> bool {
        let before = findings.repairs.len();
        for (own, other) in [(0, 1), (1, 0)] {
            let (target, part): (&Edge, _) = (&self.edges[indices[other] as usize], parts[other]);
            let vertices = parts[own].labels.iter().filter(|label| !part.labels.contains(label));
            for vertex in vertices.filter_map(|&label| u32::try_from(label).ok()) {
                let point = self.point(vertex);
                let is_near = |other: Vector| (other - point).length() <= self.radius;
                if !part.bounds.meets(&Rectangle::at(point).grown(self.radius)) {
                    continue;
                }
                if let Some(&end) = target.ends.iter().find(|&&end| end != vertex && is_near(self.point(end)))
                {
                    findings.repairs.push(Repair::Merge([vertex, end]));
                    continue;
                }
                let [below, above] = part.net.extent(point, part.net.chord().unit().turned());
                if below > self.radius || above < -self.radius {
                    continue;
                }
                let (t, nearest) = part.net.nearest(point, [0.0, 1.0], point.share_along(part.net.ends()));
                if is_near(nearest) {
                    findings.repairs.push(Repair::Attach(self.spot(indices[other], part, t, point), vertex));
                }
            }
        }
        findings.repairs.len() > before
    }
}
