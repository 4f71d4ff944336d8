"The convex hull of a space curve. `point in hull` is decided exactly."
struct SpaceHull
    handle::Handle{:space_hull}
    curve::Curve
end

"The convex hull of a bounded space curve."
space_hull(curve::Curve) = SpaceHull(C.curve_space_hull(curve.handle), curve)

dimension(hull::SpaceHull) = C.space_hull_dimension(hull.handle)

"The `point`, `exact_point` and `parameter` of each vertex."
function vertices(hull::SpaceHull)
    return listed(C.space_hull_vertex_count, hull.handle) do at...
        exact_point = [ExactNumber(C.space_hull_coordinate(at..., axis)) for axis in 0:2]
        (point = C.space_hull_point(at..., 3), exact_point, parameter = parameter(C.space_hull_parameter(at...)))
    end
end

"Named tuples with `from`, `to`, `twin`, `next`, the `face` on the left, and the `range` of an arc."
function half_edges(hull::SpaceHull)
    return listed(C.space_hull_half_edge_count, hull.handle) do at...
        links..., is_arc = C.space_hull_half_edge(at...)
        range = is_arc != 0 ? stretch(C.space_hull_half_edge_arc(at...)) : nothing
        (; NamedTuple{(:from, :to, :twin, :next, :face)}(links .+ 1)..., range)
    end
end

arc_ranges(list) = listed((at...) -> stretch(C.arcs_range(at...)), C.arcs_count, list)
index_list(read, at...) = indices(read, at...) .+ 1

"Named tuples with `kind`, `type`, `loops` of half-edges, `neighbours`, a patch's `rails` and a cone's `apex`."
function faces(hull::SpaceHull)
    return listed(C.space_hull_face_count, hull.handle) do at...
        kind, face_type, apex, loop_count, rail_count = C.space_hull_face(at...)
        loops = [index_list(C.space_hull_face_loop, at..., k) for k in 0:loop_count-1]
        rails = [arc_ranges(C.space_hull_face_rail(at..., k)) for k in 0:rail_count-1]
        neighbours = index_list(C.space_hull_face_neighbours, at...)
        (; kind, type = face_type, loops, neighbours, rails, apex = apex == C.NO_VERTEX ? nothing : apex + 1)
    end
end

"The stretches of the curve that lie on the boundary."
arcs(hull::SpaceHull) = arc_ranges(C.space_hull_arcs(hull.handle))

"The volume, in the manner of [`area`](@ref)."
volume(hull::SpaceHull) = Measure(C.space_hull_volume(hull.handle))
area(hull::SpaceHull) = Measure(C.space_hull_area(hull.handle))
perimeter(hull::SpaceHull) = Measure(C.space_hull_perimeter(hull.handle))

function locate(hull::SpaceHull, point)
    return either(C.space_hull_locate, C.space_hull_locate_strings, hull.handle, point, length(point))
end
Base.in(point, hull::SpaceHull) = locate(hull, point) != :outside

"The `point` and `parameter` at the far end of the ruling that leaves a half-edge into its patch at `t`."
function ruling(hull::SpaceHull, half_edge, t)
    point, far... = isdouble(t) ? C.space_hull_ruling(hull.handle, half_edge - 1, t, 3) :
                    C.space_hull_ruling_string(hull.handle, half_edge - 1, exact_text(t), 3)
    return (; point, parameter = parameter(far))
end

to_json(hull::SpaceHull; digits = 0, exact = false) = C.space_hull_to_json(hull.handle, digits, exact)

"The columns of `triangles` hold indices of `vertices`, and `faces` has the face of the hull for each."
struct Mesh
    handle::Handle{:mesh}
    vertices::Matrix{Float64}
    triangles::Matrix{Int}
    faces::Vector{Int}
end

function Mesh(handle::Handle{:mesh})
    count = C.mesh_triangle_count(handle)
    GC.@preserve handle begin
        points = copy(unsafe_wrap(Array, C.mesh_vertices(handle), (3, C.mesh_vertex_count(handle))))
        triangles = Int.(unsafe_wrap(Array, C.mesh_triangles(handle), (3, count))) .+ 1
        return Mesh(handle, points, triangles, Int.(unsafe_wrap(Array, C.mesh_faces(handle), count)) .+ 1)
    end
end

"A triangulated sphere that is proved to be within the tolerance of the boundary."
mesh(hull::SpaceHull, tolerance) = Mesh(C.space_hull_mesh(hull.handle, tolerance))

to_obj(mesh::Mesh) = C.mesh_to_obj(mesh.handle)
to_svg(mesh::Mesh; title = nothing) = C.mesh_to_svg(mesh.handle, title)

const PICTURE_RESOLUTION = 500

function to_svg(hull::SpaceHull; title = nothing)
    size = maximum(hi - lo for (lo, hi) in bounding_box(hull.curve))
    return to_svg(mesh(hull, size > 0 ? size / PICTURE_RESOLUTION : 1); title)
end

"The text form of STL."
to_stl(mesh::Mesh) = C.mesh_to_stl(mesh.handle)

"The `expression` of the polynomial G(s, t) that vanishes where the tangents at s and at t lie in one plane."
struct Bisecant
    handle::Handle{:bisecant}
    expression::String
end

"The bisecant curve of one rational space curve, or of one Bézier."
function bisecant(curve::Curve)
    handle = C.curve_bisecant(curve.handle)
    return Bisecant(handle, C.bisecant_expression(handle))
end

"The surface of the bisecants, sampled on a grid."
mesh(bisecant::Bisecant; resolution = 200) = Mesh(C.bisecant_mesh(bisecant.handle, resolution))

to_json(bisecant::Bisecant) = C.bisecant_to_json(bisecant.handle)
