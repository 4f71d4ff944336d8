"A graph with the exact shape of a curve, or of an intersection."
struct Topology
    handle::Handle{:topology}
end

"""
    topology(curve; box, join, snap)
    topology(drawing_or_view)

The graph, with a vertex at every special point. `box` has an interval for each axis, and keeps only the part
inside. `join` first moves ends onto each other that are within that distance, and `snap` then heals a plane
drawing as [`heal`](@ref) does.
"""
topology(curve::Curve; settings...) = Topology(C.curve_topology(curve.handle, options(; settings...)))

"A vertex for each self-intersection, and an edge for each stretch that is traced twice."
self_intersections(curve::Curve; settings...) = Topology(C.curve_self_intersections(curve.handle, options(; settings...)))

"A vertex for each common point, and an edge for each overlap. The members of `a` come first."
function intersections(a::Curve, b::Curve; settings...)
    return Topology(C.curve_intersections(a.handle, b.handle, options(; settings...)))
end

function batch(call, curves, chosen)
    all = handles(curves)
    graphs, codes, message = call(all, length(all), chosen)
    first_failure = findfirst(!=(:ok), codes)
    failure(k) = AcnodeError(codes[k], k == first_failure ? message : "ask for this curve alone to learn more")
    return Union{Topology,AcnodeError}[codes[k] == :ok ? Topology(graphs[k]) : failure(k) for k in eachindex(all)]
end

"[`topology`](@ref) for many curves, on all threads. A curve that fails has its error in the list."
batch_topology(curves; settings...) = batch(C.batch_topology, curves, options(; settings...))

"[`self_intersections`](@ref) in the manner of [`batch_topology`](@ref)."
batch_self_intersections(curves; settings...) = batch(C.batch_self_intersections, curves, options(; settings...))

dimension(graph::Topology) = C.topology_dimension(graph.handle)

"The number of connected components."
component_count(graph::Topology) = C.topology_component_count(graph.handle)

"The number of independent cycles; in the plane, of bounded faces."
cycle_count(graph::Topology) = C.topology_cycle_count(graph.handle)

# `item(at..., k)` for each k below `count(at...)`.
listed(item, count, at...) = [item(at..., k) for k in 0:count(at...)-1]

on_sheets(record, item, sheet, count, at) = listed((at...) -> record(item(at...), sheet(at...)), count, at...)

vertex_parameters(at...) = on_sheets(parameter, C.vertex_parameter, C.vertex_parameter_sheet, C.vertex_parameter_count, at)
pole_parameters(at...) = on_sheets(parameter, C.pole_parameter, C.pole_parameter_sheet, C.pole_parameter_count, at)
edge_ranges(at...) = on_sheets(stretch, C.edge_range, C.edge_range_sheet, C.edge_range_count, at)

function vertex(table, graph, index)
    at, axes, row = (graph, index), C.topology_dimension(graph), index + 1
    return (
        point = table.points[:, row],
        exact_point = [ExactNumber(C.vertex_coordinate(at..., axis)) for axis in 0:axes-1],
        kinds = table.kinds[row],
        contact = table.contacts[row],
        degree = table.degrees[row],
        multiplicity = table.multiplicities[row],
        component = table.components[row],
        parameters = vertex_parameters(at..., C.FRAME_GIVEN),
        proper_parameters = vertex_parameters(at..., C.FRAME_PROPER),
        rests = on_sheets(stretch, C.vertex_rest, C.vertex_rest_sheet, C.vertex_rest_count, at),
    )
end

function infinity(graph, index, side)
    at = (graph, index, side, C.topology_dimension(graph))
    direction, pole = C.edge_direction(at...)
    point, is_line = C.edge_asymptote(at...)
    return (pole = pole + 1, direction, asymptote = is_line != 0 ? point : nothing)
end

function edge(table, graph, index)
    from, to = table.from[index+1], table.to[index+1]
    return (
        from = from == 0 ? nothing : from,
        to = to == 0 ? nothing : to,
        overlap = table.overlap[index+1],
        ranges = edge_ranges(graph, index, C.FRAME_GIVEN),
        proper_ranges = edge_ranges(graph, index, C.FRAME_PROPER),
        from_infinity = from == 0 ? infinity(graph, index, 0) : nothing,
        to_infinity = to == 0 ? infinity(graph, index, 1) : nothing,
    )
end

"""
Named tuples with `point`, `exact_point`, `kinds`, `contact`, `degree`, `multiplicity`, `component`, `parameters`,
`proper_parameters` and `rests`.
"""
function vertices(graph::Topology)
    table = vertex_table(graph)
    return listed((at...) -> vertex(table, at...), C.topology_vertex_count, graph.handle)
end

"""
Named tuples with `from`, `to`, `overlap`, `ranges` and `proper_ranges`. Where an end runs to infinity, its vertex
is `nothing`, and `from_infinity` or `to_infinity` has its `pole`, `direction` and `asymptote`.
"""
function edges(graph::Topology)
    table = edge_table(graph)
    return listed((at...) -> edge(table, at...), C.topology_edge_count, graph.handle)
end

"The `parameters` and `proper_parameters` of each place at which the curve runs to infinity."
function poles(graph::Topology)
    return listed(C.topology_pole_count, graph.handle) do at...
        (parameters = pole_parameters(at..., C.FRAME_GIVEN), proper_parameters = pole_parameters(at..., C.FRAME_PROPER))
    end
end

intervals(ends) = collect(zip(ends[1:2:end], ends[2:2:end]))
box_bounds(graph::Topology) = C.topology_characteristic_box(graph.handle, 2 * dimension(graph))

"An interval for each axis, of a box with every vertex inside."
characteristic_box(graph::Topology) = intervals(box_bounds(graph)[1])

"[`characteristic_box`](@ref) in exact numbers."
exact_characteristic_box(graph::Topology) = intervals(ExactNumber.(box_bounds(graph)[2]))

"The `vertex` that each rational `member` reaches as t → ∞, and whether a real parameter has `reached` it too."
function limit_points(graph::Topology)
    found = listed(C.topology_limit_point, C.topology_limit_point_count, graph.handle)
    return [(member = member + 1, vertex = vertex + 1, reached = reached != 0) for (member, vertex, reached) in found]
end

"What [`make_proper`](@ref) gives for each member that was not proper."
function proper_curves(graph::Topology)
    found = listed(C.topology_proper_curve, C.topology_proper_curve_count, graph.handle)
    return Dict(member + 1 => proper(rest...) for (member, rest...) in found)
end

"What `join` changed."
function moves(graph::Topology)
    spline_end(k) = (member = k ÷ 2 + 1, last = isodd(k))
    found = listed(C.topology_move, C.topology_move_count, graph.handle)
    return [(from = spline_end(from), to = spline_end(to), distance) for (from, to, distance) in found]
end

const TIERS = (:filtered_spans, :exact_spans, :filtered_pairs, :exact_pairs, :exact_extremes, :refined_points)
tier_counts(count, handle) = NamedTuple{TIERS}(count(handle, String(name)) for name in TIERS)

"How often each tier of arithmetic decided, for a graph or a hull."
tiers(graph::Topology) = tier_counts(C.topology_tier_count, graph.handle)

to_json(graph::Topology; digits = 0, exact = false) = C.topology_to_json(graph.handle, digits, exact)
