//! Makes each overlap in an intersection one edge, however many knots it passes.

use crate::algebra::Extended;
use crate::collections::Groups;
use crate::context::Work;
use crate::error::Result;
use crate::topology::{Edge, End, Topology, Trace};

pub(super) fn merge_overlaps(topology: &mut Topology, work: &Work) -> Result<()> {
    if topology.edges.is_empty() {
        return Ok(());
    }
    let count = topology.vertices.len();
    let ends =
        topology.edges.iter().flat_map(|edge| &edge.ends).map(|end| end.vertex().unwrap_or(count) as u32);
    let ends_at = Groups::new(count + 1, ends);
    // An edge that was merged away points to the one that took it in.
    let mut owner: Vec<usize> = (0..topology.edges.len()).collect();
    let mut number_of = Vec::with_capacity(count);
    let mut kept = 0;
    for index in 0..count {
        work.check()?;
        let vertex = &topology.vertices[index];
        let merged = match *ends_at.of(index) {
            [a, b] if vertex.degree == 2 && vertex.rests.is_empty() => {
                let [a, b] = [a, b].map(|end| current_owner(&mut owner, end as usize / 2));
                let joined = if a == b {
                    None
                } else {
                    continued(&topology.edges[a], &topology.edges[b], index, work)?
                };
                joined.map(|edge| (topology.edges[a], owner[b]) = (edge, a)).is_some()
            }
            _ => false,
        };
        number_of.push((!merged).then_some(kept));
        kept += usize::from(!merged);
    }
    let mut survives = number_of.iter();
    topology.vertices.retain(|_| survives.next().is_some_and(Option::is_some));
    let mut owners = owner.iter().enumerate();
    topology.edges.retain(|_| owners.next().is_some_and(|(index, &owner)| index == owner));
    for end in topology.edges.iter_mut().flat_map(|edge| &mut edge.ends) {
        if let End::Vertex(index) = end {
            *index = number_of[*index].unwrap_or(*index);
        }
    }
    Ok(())
}

fn current_owner(owner: &mut [usize], mut edge: usize) -> usize {
    while owner[edge] != edge {
        owner[edge] = owner[owner[edge]];
        edge = owner[edge];
    }
    edge
}

/// The edge from `a` over `vertex` along `b`, if every trace of one goes on in the other.
fn continued(a: &Edge, b: &Edge, vertex: usize, work: &Work) -> Result<Option<Edge>> {
    let side = |edge: &Edge| usize::from(edge.ends[1].vertex() == Some(vertex));
    let (near, other_near) = (side(a), side(b));
    let goes_on = |trace: &Trace, next: &Trace| -> Result<bool> {
        let (from, at): (&Extended, _) = (&trace.ends[1 - near], &trace.ends[near]);
        Ok((trace.member, trace.frame, trace.sheet) == (next.member, next.frame, next.sheet)
            && at.order(&next.ends[other_near], work)?.is_eq()
            && from.order(at, work)? == at.order(&next.ends[1 - other_near], work)?)
    };
    let mut joined = a.clone();
    joined.ends[near] = b.ends[1 - other_near].clone();
    'traces: for trace in &mut joined.traces {
        for next in &b.traces {
            if goes_on(trace, next)? {
                trace.ends[near] = next.ends[1 - other_near].clone();
                continue 'traces;
            }
        }
        return Ok(None);
    }
    Ok((a.traces.len() == b.traces.len()).then_some(joined))
}
