//! Exact answers about the loops as they are returned: points, other regions, and curves to clip.

use std::sync::Arc;

use super::boundary::{ExactGraph, Membership, Piece};
use super::contours::{ContourSegment, Contours};
use super::geometry::{Form, Source, Vector};
use super::operands::{Layer, checked_bounds};
use super::result::Region;
use crate::algebra::Real;
use crate::arrangement::{HalfEdge, Place};
use crate::context::{Context, Work};
use crate::curve::{Curve, Segments};
use crate::error::{Result, ensure};
use crate::hull::Location;

/// How a region lies against another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// They have no point in common. So it is if either is empty.
    Disjoint,
    /// They have only points of their boundaries in common.
    Touches,
    /// They share some area, and each has some of its own.
    Overlaps,
    /// It has all of the other, and more. The boundaries may touch.
    Contains,
    /// The other has all of it, and more.
    Within,
    /// They are the same points.
    Equals,
}

impl Relation {
    /// The name used in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Disjoint => "disjoint",
            Self::Touches => "touches",
            Self::Overlaps => "overlaps",
            Self::Contains => "contains",
            Self::Within => "within",
            Self::Equals => "equals",
        }
    }
}

/// The part of a curve that [`Region::clip`] keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keep {
    /// What lies in the region or along its boundary.
    Inside,
    /// The rest.
    Outside,
}

/// The exact graph of some sources, and the membership of its faces in the first `closed` of them.
fn memberships(sources: &[Source], closed: usize, work: &Work) -> Result<(ExactGraph, Vec<Membership>)> {
    let exact = ExactGraph::of(sources, work)?;
    let layers = [0, 1].map(|operand| Layer { operand, ..Layer::BOUNDARY });
    let (memberships, _) = exact.subdivision(&sources[..closed], work)?.memberships(&layers);
    Ok((exact, memberships))
}

impl Region {
    /// Which side each point is on, exactly. The first call builds a search structure that later ones use.
    pub fn locate(&self, points: &[[f64; 2]], context: &Context) -> Result<Vec<Location>> {
        let bad = points.iter().position(|point| !point.iter().all(|x| x.is_finite()));
        ensure!(bad.is_none(), InvalidInput, "points[{}] is not finite", bad.unwrap_or(0));
        if self.is_empty() || points.is_empty() {
            return Ok(vec![Location::Outside; points.len()]);
        }
        context.run(|work| {
            let (exact, is_inside) = &**self.located.get(|| {
                let sources: Vec<Source> = self.sources(0).collect();
                let (exact, faces) = memberships(&sources, sources.len(), work)?;
                Ok(Arc::new((exact, faces.iter().map(|face| face.is_in_first).collect())))
            })?;
            work.afford(64.0 * points.len() as f64, "locating the points")?;
            let points: Vec<[Real; 2]> =
                points.iter().map(|point| point.map(|x| Real::from_double(x + 0.0))).collect();
            let location = |place: Place| match place {
                Place::Face(face) if is_inside[face] => Location::Inside,
                Place::Face(_) => Location::Outside,
                Place::Vertex(_) | Place::Edge(_) => Location::Boundary,
            };
            Ok(exact.arrangement.locate(&points, work)?.into_iter().map(location).collect())
        })
    }

    /// Whether it meets, touches or contains another, exactly.
    pub fn relation(&self, other: &Self, context: &Context) -> Result<Relation> {
        if self.is_empty() || other.is_empty() {
            return Ok(Relation::Disjoint);
        }
        context.run(|work| {
            let sources: Vec<Source> = self.sources(0).chain(other.sources(1)).collect();
            let (exact, faces) = memberships(&sources, sources.len(), work)?;
            let has_own =
                |is_first: bool| faces.iter().any(|face| face.count == 1 && face.is_in_first == is_first);
            let is_shared = |vertex: &crate::topology::Vertex| {
                let is_on =
                    |operand: u32| vertex.parameters().any(|own| sources[own.member()].operand == operand);
                is_on(0) && is_on(1)
            };
            Ok(match (faces.iter().any(|face| face.count == 2), has_own(true), has_own(false)) {
                (false, ..) if exact.graph.vertices().iter().any(is_shared) => Relation::Touches,
                (false, ..) => Relation::Disjoint,
                (true, true, true) => Relation::Overlaps,
                (true, true, false) => Relation::Contains,
                (true, false, true) => Relation::Within,
                (true, false, false) => Relation::Equals,
            })
        })
    }

    /// The stretches of a bounded plane curve that lie inside or outside, in the curve's order and direction.
    ///
    /// Which stretches those are is decided exactly; only their ends are rounded. Single points are
    /// dropped, and so is a stretch that rounds to one.
    pub fn clip(&self, curve: &Curve, keep: Keep, context: &Context) -> Result<Contours> {
        context.run(|work| {
            let (mut sources, closed): (Vec<Source>, _) =
                (self.sources(0).collect(), self.contours.segments().len());
            for given in Segments::of(curve.members(), work)?
                .segments
                .into_iter()
                .filter(|own| !own.is_exactly_a_point())
            {
                checked_bounds(&given)?;
                sources.push(Source { given, operand: 0, layer: 1, flow: 1 });
            }
            if sources.len() == closed {
                return Ok(Contours::default());
            }
            let (exact, faces) = memberships(&sources, closed, work)?;
            let is_kept = |&edge: &usize| {
                let is_inside =
                    |way| faces[exact.arrangement.embedding.left_face(HalfEdge::new(edge, way))].is_in_first;
                let is_traced = exact.graph.edges()[edge].ranges().any(|trace| trace.member() >= closed);
                is_traced && (is_inside(true) || is_inside(false)) == (keep == Keep::Inside)
            };
            let edges: Vec<usize> = (0..exact.graph.edges().len()).filter(is_kept).collect();
            let steps = work.map(edges.len(), 20_000.0 * edges.len() as f64, |index| {
                exact.step(&sources, HalfEdge::new(edges[index], true), work)
            })?;
            let mut stretches = Vec::new();
            for step in steps {
                for mut piece in step.pieces.into_iter().filter(|piece| piece.source as usize >= closed) {
                    let mut ends = step.ends;
                    if std::mem::take(&mut piece.is_reversed) {
                        piece.range.reverse();
                        ends.reverse();
                    }
                    stretches.push((piece, ends));
                }
            }
            Ok(chained(&sources, stretches))
        })
    }
}

/// Joins what one source runs through, and chains what one member does.
fn chained(sources: &[Source], mut stretches: Vec<(Piece, [Vector; 2])>) -> Contours {
    stretches.sort_by(|(a, _), (b, _)| {
        a.source
            .cmp(&b.source)
            .then(a.range[0].total_cmp(&b.range[0]))
            .then(a.range[1].total_cmp(&b.range[1]))
    });
    stretches.dedup_by(|(next, next_ends), (piece, ends)| {
        let goes_on = next.source == piece.source && next.range[0] == piece.range[1];
        if goes_on {
            (piece.range[1], ends[1]) = (next.range[1], next_ends[1]);
        }
        goes_on
    });
    let mut all = Contours::default();
    stretches.reverse();
    while let Some((piece, ends)) = stretches.pop() {
        let source = &sources[piece.source as usize];
        if let Some(middle) = source.needed_cut(piece.range, ends) {
            let point = source.point(middle);
            stretches.push((Piece { range: [middle, piece.range[1]], ..piece }, [point, ends[1]]));
            stretches.push((Piece { range: [piece.range[0], middle], ..piece }, [ends[0], point]));
            continue;
        }
        let own = ContourSegment::new(source, &piece, source.part(piece.range, ends, Form::Faithful).0);
        if own.segment.is_point() {
            continue;
        }
        let follows = |last: &ContourSegment| {
            last.member() == own.member()
                && last.range()[1] == own.range()[0]
                && last.segment.ends()[1] == own.points()[0]
        };
        if all.segments.last().is_some_and(follows) {
            all.ends.pop();
        }
        all.segments.push(own);
        all.ends.push(all.segments.len());
    }
    all
}
