"""
The exact shape of curves: crossings, cusps, isolated points and convex hulls. Start with [`Curve`](@ref).

Indices start at 1, and points are the columns of a matrix.
"""
module Acnode

export AcnodeError, Context, with_context, cancel!, reset!, progress
export ExactNumber, kind, enclosure, decimal, isolate
export Curve, rational_curve, bezier, nurbs, with_domain, dimension, members, exact_point, make_proper, to_json
export circular_arc, polyline_curve, path_curve, circle_curve, ellipse_curve, arc_from_angles, file_notes
export Topology, topology, self_intersections, intersections, batch_topology, batch_self_intersections
export vertices, edges, poles, component_count, cycle_count, characteristic_box, exact_characteristic_box
export vertex_table, edge_table, parameter_table, range_table
export limit_points, proper_curves, moves, tiers
export Healing, heal, healing, largest_move, sources, repairs, loose_ends, near_pairs
export Drawing, draw, isrational, polylines, exact_polylines, faces, winding_number, rotation, left_face
export locate, projection, View, regular_view, diagram, to_svg, to_obj
export has_polylines, winding_numbers, face_areas, edge_lengths, locate_all
export Hull, hull, corners, pieces, area, perimeter, polygons, support, farthest, bounding_box
export Region, region, combine, Contours, contours, centroid, deviation, tolerance, relation, clip
export outline_fault, to_path_data
export SpaceHull, space_hull, half_edges, arcs, volume, ruling, mesh, to_stl, bisecant
export implicit_curve, equations, singularities, genus, parametrize, plane_model, implicitize, isfaithful
export explicit
export hyperelliptic, over_radicand, weierstrass, quadratic_curve, ruled_section, patch_section
export offset, offset_formulas, bisector, places

"The C API, with its handles owned, its outputs returned and its errors thrown."
module C
include("library.jl")
include("generated.jl")
end

using .C: AcnodeError, Handle

include("context.jl")
include("input.jl")
include("number.jl")
include("curve.jl")
include("path.jl")
include("topology.jl")
include("healing.jl")
include("tables.jl")
include("drawing.jl")
include("hull.jl")
include("region.jl")
include("space_hull.jl")
include("implicit.jl")
include("radical.jl")
include("show.jl")

"The version of the library that is loaded."
library_version() = VersionNumber(C.version())

end
