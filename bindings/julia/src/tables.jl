# All vertices or all edges of a graph at once, with one array for each column.

# The missing vertex of the C API becomes 0.
from_one(indices) = signed.(indices) .+ 1

kind_set(bits) = Set(name for (bit, name) in C.KIND if bits & bit != 0)

"""
The `points` of all vertices as the columns of a matrix, and vectors of their `kinds`, `contacts`, `degrees`,
`multiplicities` and `components`. It makes no exact number, and is far quicker than [`vertices`](@ref).
"""
function vertex_table(graph::Topology)
    count = C.topology_vertex_count(graph.handle)
    points = reshape(C.topology_points(graph.handle, count * dimension(graph)), dimension(graph), count)
    bits, contacts, degrees, multiplicities, components = C.topology_vertices(graph.handle, count)
    return (; points, kinds = kind_set.(bits), contacts, degrees, multiplicities, components = from_one(components))
end

"Vectors of `from`, `to` and `overlap` for all edges. A vertex is 0 where the edge runs to infinity."
function edge_table(graph::Topology)
    from, to, overlap = C.topology_edges(graph.handle, C.topology_edge_count(graph.handle))
    return (from = from_one(from), to = from_one(to), overlap = overlap .!= 0)
end

# Asks for the number of rows first.
table_columns(read, at...) = read(at..., last(read(at..., 0)))

table_frame(proper) = proper ? C.FRAME_PROPER : C.FRAME_GIVEN

"Vectors of `vertices`, `members`, `t` and `sheets`, with an entry for each parameter of each vertex."
function parameter_table(graph::Topology; proper::Bool = false)
    vertices, members, t, sheets = table_columns(C.topology_parameters, graph.handle, table_frame(proper))
    return (; vertices = from_one(vertices), members = from_one(members), t, sheets)
end

"Vectors of `edges`, `members`, `from`, `to` and `sheets`, with an entry for each range of each edge."
function range_table(graph::Topology; proper::Bool = false)
    edges, members, from, to, sheets = table_columns(C.topology_ranges, graph.handle, table_frame(proper))
    return (; edges = from_one(edges), members = from_one(members), from, to, sheets)
end
