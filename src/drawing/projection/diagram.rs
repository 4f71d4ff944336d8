//! Planar diagram codes of knots and links.

use crate::arrangement::HalfEdge;
use crate::context::Work;
use crate::drawing::ApparentCrossing;
use crate::error::{Result, ensure};
use crate::topology::Topology;

/// A diagram of a closed space curve, or of several.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagram {
    /// For each crossing its four arcs, counter-clockwise from the incoming under-strand. Arcs are
    /// numbered from 1 along each component.
    pub code: Vec<[usize; 4]>,
    /// For each crossing, 1 if it is right-handed and −1 if not.
    pub signs: Vec<i32>,
    /// The number of closed components. Each runs the way of its first member's parameter.
    pub components: usize,
    /// How many of them have no crossing, and so do not appear in the code.
    pub free_components: usize,
}

/// Isolated points are no part of a link, and are passed over.
pub(crate) fn check_is_link(graph: &Topology) -> Result<()> {
    let is_bounded =
        graph.edges().iter().all(|edge| edge.from().vertex().is_some() && edge.to().vertex().is_some());
    ensure!(is_bounded, InvalidInput, "a diagram needs a closed curve, and this one runs to infinity");
    for vertex in graph.vertices() {
        let fault = if vertex.degree() == 1 { "is open" } else { "meets itself" };
        ensure!(
            matches!(vertex.degree(), 0 | 2),
            InvalidInput,
            "a diagram needs a closed, simple curve, and this one {fault} at {:?}",
            vertex.point()
        );
    }
    ensure!(
        !graph.edges().is_empty(),
        InvalidInput,
        "a diagram needs a closed curve, and this one has only points"
    );
    Ok(())
}

/// The closed walks of a link.
fn loops(graph: &Topology, work: &Work) -> Result<Vec<Vec<HalfEdge>>> {
    let edges = graph.edges();
    let start = |half: HalfEdge| half.start(graph).unwrap_or(0);
    let mut leaving = vec![Vec::new(); graph.vertices().len()];
    (0..2 * edges.len())
        .map(|i| HalfEdge::new(i / 2, i % 2 == 0))
        .for_each(|half| leaving[start(half)].push(half));
    let (mut loops, mut is_used) = (Vec::new(), vec![false; edges.len()]);
    for (index, edge) in edges.iter().enumerate() {
        if is_used[index] {
            continue;
        }
        let trace = edge.ranges().chain(edge.proper_ranges()).next();
        let is_forward = trace.map_or(Ok(true), |trace| trace.is_forward(work))?;
        let (mut walk, mut next) = (Vec::new(), Some(HalfEdge::new(index, is_forward)));
        while let Some(half) = next {
            is_used[half.edge()] = true;
            walk.push(half);
            next = leaving[start(half.reversed())].iter().copied().find(|onward| !is_used[onward.edge()]);
        }
        loops.push(walk);
    }
    Ok(loops)
}

impl Diagram {
    pub(crate) fn new(graph: &Topology, crossings: &[ApparentCrossing], work: &Work) -> Result<Self> {
        let mut passages = vec![Vec::new(); graph.edges().len()];
        for (index, crossing) in crossings.iter().enumerate() {
            (0..2).for_each(|level| {
                passages[crossing.edges[level]].push((&crossing.positions[level], index, level))
            });
        }
        // For each crossing and each of its two strands: the arc that arrives and the arc that leaves.
        let mut arcs = vec![[[0; 2]; 2]; crossings.len()];
        let mut signs: Vec<i32> = crossings.iter().map(|crossing| crossing.sign).collect();
        let (loops, mut first, mut free_components) = (loops(graph, work)?, 1, 0);
        for walk in &loops {
            let mut met = Vec::new();
            for half in walk {
                let along = &mut passages[half.edge()];
                along.sort();
                if !half.is_forward() {
                    along.reverse();
                    along.iter().for_each(|&(_, index, _)| signs[index] *= -1);
                }
                met.extend(along.iter().map(|&(_, index, level)| (index, level)));
            }
            for (step, &(index, level)) in met.iter().enumerate() {
                arcs[index][level] = [first + step, first + (step + 1) % met.len()];
            }
            first += met.len();
            free_components += usize::from(met.is_empty());
        }
        let entry = |([over, under], &sign): (&[[usize; 2]; 2], &i32)| {
            [under[0], over[usize::from(sign > 0)], under[1], over[usize::from(sign < 0)]]
        };
        Ok(Self {
            code: arcs.iter().zip(&signs).map(entry).collect(),
            signs,
            components: loops.len(),
            free_components,
        })
    }
}
