//! The network of arcs that overlap without sharing a supporting curve.
//!
//! Two radical maps of one square-root curve need not be related by a rational function. So each
//! gets the other's events; then a subarc of one either misses the other or is one of its subarcs.

use super::coincident::events_of;
use super::network::Network;
use super::sweep::Event;
use crate::algebra::Real;
use crate::arc::InputArc;
use crate::context::Work;
use crate::error::Result;
use crate::intersect::{Contacts, CurveLocation, Job, Link};

/// The network of contacts in which some arcs may overlap.
pub(crate) fn network_with_overlaps(contacts: Contacts, job: &Job, work: &Work) -> Result<Network> {
    let plain = Contacts { overlapping: Vec::new(), ..contacts.clone() };
    let (mut network, mut links) = (Network::new(plain.clone(), job, work)?, plain.links.clone());
    loop {
        for (from, to) in contacts.overlapping.iter().flat_map(|&[a, b]| [(a, b), (b, a)]) {
            let (curve, target) = (network.leads[from as usize], &job.arcs[to as usize]);
            for event in events_of(&network.events, curve).map(|index| &network.events[index]) {
                let Some(point) = point_at(&job.arcs[curve as usize], event, work)? else { continue };
                let location = |arc, at| CurveLocation { arc, at, is_proper: true };
                let link = |at| Link {
                    locations: [location(curve, event.at.clone()), location(to, at)],
                    is_transversal: false,
                };
                links.extend(target.preimages(&point, work)?.into_iter().map(link));
            }
        }
        let size = (network.events.len(), network.node_count);
        network = Network::new(Contacts { links: links.clone(), ..plain.clone() }, job, work)?;
        if size == (network.events.len(), network.node_count) {
            return Network::new(Contacts { links, ..contacts }, job, work);
        }
    }
}

fn point_at(lead: &InputArc, event: &Event, work: &Work) -> Result<Option<Vec<Real>>> {
    (!event.is_pole()).then(|| lead.supporting_point(true, &event.at, work)?.0.exact(work)).transpose()
}
