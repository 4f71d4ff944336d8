//! Snapping a plane drawing. Members and a tolerance go in, and a [`Healing`] comes out.
//!
//! `graph` holds the drawing as vertices and edges in doubles, and `moves` has the only ways to change it,
//! each of which proves the bound on the move or does nothing. Three rules propose changes until none is
//! left: `vertices` joins what is near a vertex, `tangents` parts edges that leave a vertex together, and
//! `crossings` looks between the vertices. `ray` follows edges from a vertex, `meeting` makes a new vertex for them, and `exact` has their
//! few exact tests. `runs` and `output` turn
//! the graph into curves.

mod crossings;
mod exact;
mod graph;
mod meeting;
mod moves;
mod output;
mod ray;
mod runs;
mod tangents;
mod vertices;

use rug::Rational;

use super::geometry::vector::spacing;
use super::healing::Healing;
use crate::algebra::Real;
use crate::context::{Context, Work};
use crate::curve::{Curve, Segments, check_digits};
use crate::error::{ErrorCode, Result, ensure, error};
use crossings::Crossings;
use graph::SnapGraph;
pub(crate) use runs::Copies;

/// Each pass has a reach and a bound on the move, in tolerances. The later ones run only if the bound
/// kept something apart, and spend what is left of it on the narrowest of those gaps.
const PASSES: [(f64, f64); 3] = [(1.0, 3.75), (1.0 / 16.0, 3.95), (1.0 / 1024.0, 4.0)];

/// Real drawings settle in under ten rounds. What the last round finds is listed as near pairs.
const MOST_ROUNDS: usize = 100;

/// Products of four coordinates must stay within the range of doubles.
const SIZES: std::ops::RangeInclusive<f64> = 1e-60..=1e60;

impl Curve {
    /// The plane drawing that this curve was meant to be, as by [`Options::snap`](crate::Options::snap).
    pub fn healed(&self, tolerance: &Rational, context: &Context) -> Result<Healing> {
        context.run(|work| {
            heal(
                &self.with_parameters(work)?.members().iter().collect::<Vec<_>>(),
                Copies::One,
                tolerance,
                work,
            )
        })
    }
}

pub(crate) fn heal(members: &[&Curve], copies: Copies, tolerance: &Rational, work: &Work) -> Result<Healing> {
    ensure!(*tolerance > 0, InvalidInput, "the tolerance for snapping is not positive");
    check_digits(tolerance)?;
    let dimension = members[0].dimension();
    ensure!(
        dimension == 2,
        Unsupported,
        "only a plane curve can be snapped, and this has dimension {dimension}"
    );
    let input = Segments::of(members.iter().copied(), work).map_err(|error| match error.code() {
        ErrorCode::Unsupported | ErrorCode::Unbounded => {
            error!(Unsupported, "snapping cannot move every member: {error}")
        }
        _ => error,
    })?;
    let rounding = input.segments.iter().map(|source| spacing(source.segment.points())).fold(0.0, f64::max);
    let size = rounding / f64::EPSILON;
    ensure!(
        size == 0.0 || SIZES.contains(&size),
        Limit,
        "snapping needs the largest coordinate to lie between {:e} and {:e}, and it is {size:e}",
        SIZES.start(),
        SIZES.end()
    );
    let tolerance = Real::from(tolerance.clone());
    let [reach, proved] = [tolerance.to_f64(), tolerance.enclosure().lo].map(|x| x.min(1e10 * SIZES.end()));

    let mut graph = SnapGraph::new(&input.segments, reach, work)?;
    // Three steps of `output` may each add this much to a move.
    let allowance = (0.25 * proved).min(graph.input_rounding(proved)?.max(4096.0 * rounding));
    let mut near_pairs = Vec::new();
    for (index, (share, bound)) in PASSES.into_iter().enumerate() {
        graph.reach = share * reach;
        graph.limit = ((bound * proved).next_down() - (3.0 * allowance).next_up()).next_down();
        settle(&mut graph)?;
        let refused = std::mem::take(&mut graph.refused);
        let is_done = refused.is_empty();
        if index == 0 {
            near_pairs = refused;
        }
        if is_done {
            break;
        }
    }
    output::healing(&graph, members, &input, copies, allowance, &near_pairs)
}

/// Applies the rules to whatever has changed since each last looked, until nothing has.
fn settle(graph: &mut SnapGraph) -> Result<()> {
    let (mut vertices_seen, mut tangents_seen, mut crossings) = (0, 0, Crossings::default());
    for round in 1..=MOST_ROUNDS + 1 {
        if round > MOST_ROUNDS {
            graph.limit = -1.0;
        }
        let start = graph.clock;
        vertices::join_near_vertices(graph, std::mem::replace(&mut vertices_seen, start))?;
        // Doubled edges are merged before anything looks for their crossings.
        if graph.clock == start {
            tangents::part_tangent_edges(graph, std::mem::replace(&mut tangents_seen, start))?;
            crossings.join_near_meetings(graph)?;
        }
        if graph.clock == start {
            break;
        }
    }
    Ok(())
}
