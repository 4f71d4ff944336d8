//! Reading all vertices or all edges in one call.

use super::edge::is_proper;
use super::topology::{acn_topology, graph_at};
use super::vertex::{acn_contact, contact};
use crate::Vertex;
use crate::ffi::base::glue::{acn_context, guard, produce, required};
use crate::ffi::base::number::acn_number;
use crate::ffi::base::status::acn_status;
use crate::ffi::base::table::Table;

/// Writes the coordinates of all vertices, point after point, to an array with room for `capacity` doubles.
/// They are those of acn_vertex_point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_points(
    context: *mut acn_context,
    topology: *const acn_topology,
    points: *mut f64,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let vertices = graph_at(topology)?.vertices();
            let table = Table::sized(vertices.iter().flat_map(|vertex| vertex.point().doubles()), capacity)?;
            if !vertices.is_empty() {
                table.column(required(points, "the output")?.as_ptr(), |x| x);
            }
            Ok(())
        })
    }
}

/// Writes one entry for each vertex to each array that is not NULL, and has room for `capacity`: what
/// acn_vertex_kinds, acn_vertex_contact, acn_vertex_degree, acn_vertex_multiplicity and acn_vertex_component give.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_vertices(
    context: *mut acn_context,
    topology: *const acn_topology,
    kinds: *mut u32,
    contacts: *mut acn_contact,
    degrees: *mut usize,
    multiplicities: *mut usize,
    components: *mut usize,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let table = Table::sized(graph_at(topology)?.vertices().iter(), capacity)?;
            table.column(kinds, |vertex| vertex.kinds().bits());
            table.column(contacts, contact);
            table.column(degrees, Vertex::degree);
            table.column(multiplicities, Vertex::multiplicity);
            table.column(components, Vertex::component);
            Ok(())
        })
    }
}

/// Likewise for each edge: what acn_edge_vertices and acn_edge_is_overlap give.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_edges(
    context: *mut acn_context,
    topology: *const acn_topology,
    from: *mut usize,
    to: *mut usize,
    is_overlap: *mut i32,
    capacity: usize,
) -> acn_status {
    unsafe {
        guard(context, |_| {
            let table = Table::sized(graph_at(topology)?.edges().iter(), capacity)?;
            table.column(from, |edge| edge.from().vertex().unwrap_or(usize::MAX));
            table.column(to, |edge| edge.to().vertex().unwrap_or(usize::MAX));
            table.column(is_overlap, |edge| edge.is_overlap().into());
            Ok(())
        })
    }
}

/// Likewise for each parameter of each vertex, in the order of the vertices: its vertex, and what
/// acn_vertex_parameter and acn_vertex_parameter_sheet give. `count` gets the number of entries. If all
/// arrays are NULL, the capacity does not matter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_parameters(
    context: *mut acn_context,
    topology: *const acn_topology,
    frame: i32,
    vertices: *mut usize,
    members: *mut usize,
    t: *mut f64,
    sheets: *mut i32,
    capacity: usize,
    count: *mut usize,
) -> acn_status {
    unsafe {
        produce(context, count, |_| {
            let (is_proper, mut rows) = (is_proper(frame)?, Vec::new());
            for (index, vertex) in graph_at(topology)?.vertices().iter().enumerate() {
                match is_proper {
                    true => rows.extend(vertex.proper_parameters().map(|own| (index, own))),
                    false => rows.extend(vertex.parameters().map(|own| (index, own))),
                }
            }
            let is_size_only = vertices.is_null() && members.is_null() && t.is_null() && sheets.is_null();
            let (table, count) = Table::new(rows.iter(), capacity, is_size_only)?;
            table.column(vertices, |(vertex, _)| *vertex);
            table.column(members, |(_, parameter)| parameter.member());
            table.column(t, |(_, parameter)| acn_number::from(parameter.value()).to_f64());
            table.column(sheets, |(_, parameter)| parameter.sheet().into());
            Ok(count)
        })
    }
}

/// Likewise for each range of each edge: its edge, and what acn_edge_range and acn_edge_range_sheet give.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn acn_topology_ranges(
    context: *mut acn_context,
    topology: *const acn_topology,
    frame: i32,
    edges: *mut usize,
    members: *mut usize,
    from: *mut f64,
    to: *mut f64,
    sheets: *mut i32,
    capacity: usize,
    count: *mut usize,
) -> acn_status {
    unsafe {
        produce(context, count, |_| {
            let (is_proper, mut rows) = (is_proper(frame)?, Vec::new());
            for (index, edge) in graph_at(topology)?.edges().iter().enumerate() {
                match is_proper {
                    true => rows.extend(edge.proper_ranges().map(|own| (index, own))),
                    false => rows.extend(edge.ranges().map(|own| (index, own))),
                }
            }
            let is_size_only =
                edges.is_null() && members.is_null() && from.is_null() && to.is_null() && sheets.is_null();
            let (table, count) = Table::new(rows.iter(), capacity, is_size_only)?;
            table.column(edges, |(edge, _)| *edge);
            table.column(members, |(_, range)| range.member());
            table.column(from, |(_, range)| range.from().to_f64());
            table.column(to, |(_, range)| range.to().to_f64());
            table.column(sheets, |(_, range)| range.sheet().into());
            Ok(count)
        })
    }
}
