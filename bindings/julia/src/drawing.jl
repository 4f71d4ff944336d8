"A graph with polylines that are isotopic to the curve. Its half-edges are `e` along edge `e`, and `-e` against it."
struct Drawing
    handle::Handle{:drawing}
end

"""
    draw(curve; tolerance, or_rational = false, polylines = true, box, join, snap)

Polylines within the tolerance of the curve, and isotopic to it. Where doubles are too coarse this fails with
`:precision`, or with `or_rational` uses fractions. Faces, areas, point location and pictures need no polylines,
and come far sooner with `polylines = false`.
"""
function draw(curve::Curve; tolerance = 0, or_rational = false, polylines::Bool = true, settings...)
    polylines || return Drawing(C.curve_draw_without_polylines(curve.handle, options(; settings...)))
    return Drawing(C.curve_draw(curve.handle, options(; settings...), tolerance, or_rational))
end

topology(drawing::Drawing) = Topology(C.drawing_topology(drawing.handle))

"Whether the points need not be doubles, so that there are only [`exact_polylines`](@ref)."
isrational(drawing::Drawing) = C.drawing_is_rational(drawing.handle) != 0

"Whether it was drawn with polylines."
has_polylines(drawing::Drawing) = C.drawing_has_polylines(drawing.handle) != 0

edge_count(drawing::Drawing) = C.topology_edge_count(topology(drawing).handle)
polyline_sizes(drawing::Drawing) = C.drawing_polyline_sizes(drawing.handle, edge_count(drawing))

"For each edge, a matrix with a point in each column."
function polylines(drawing::Drawing)
    sizes, height = polyline_sizes(drawing), dimension(topology(drawing))
    points = reshape(C.drawing_polylines(drawing.handle, height * sum(sizes)), height, :)
    return [points[:, last-size+1:last] for (size, last) in zip(sizes, cumsum(sizes))]
end

"[`polylines`](@ref) in rationals."
function exact_polylines(drawing::Drawing)
    height = dimension(topology(drawing))
    line(edge, size) = reshape(parse_fraction.(C.polyline_fractions(drawing.handle, edge - 1, height * size)), height, :)
    return [line(edge, size) for (edge, size) in enumerate(polyline_sizes(drawing))]
end

indices(read, at...) = Int.(read(at..., read(at..., 0)[2])[1])
signed_edge(half) = iseven(half) ? half ÷ 2 + 1 : -(half ÷ 2 + 1)
signed_edges(read, at...) = Int[signed_edge(half) for half in indices(read, at...)]

face_count(drawing::Drawing) = C.drawing_face_count(drawing.handle)

"Named tuples with `bounded`, the half-edges of `outer` and `holes`, and `isolated` vertices. The first is unbounded."
function faces(drawing::Drawing)
    empty_face(bounded, holes) = (bounded = bounded != 0, outer = Int[], holes = [Int[] for _ in 1:holes], isolated = Int[])
    found = map(empty_face, C.drawing_faces(drawing.handle, face_count(drawing))...)
    for (half, face, boundary) in zip(C.drawing_boundaries(drawing.handle, 2 * edge_count(drawing))...)
        push!(boundary == 0 ? found[face+1].outer : found[face+1].holes[boundary], signed_edge(half))
    end
    isolated, owners = table_columns(C.drawing_isolated_points, drawing.handle)
    foreach((vertex, face) -> push!(found[face+1].isolated, vertex + 1), isolated, owners)
    return found
end

"How often a closed curve winds counter-clockwise around a face."
winding_number(drawing::Drawing, face) = C.face_winding_number(drawing.handle, face - 1)

"[`winding_number`](@ref) for each face."
winding_numbers(drawing::Drawing) = C.drawing_winding_numbers(drawing.handle, face_count(drawing))

"For each face its area without its holes, in the manner of [`area`](@ref); infinite if it is unbounded."
face_areas(drawing::Drawing) = Measure.(zip(C.drawing_areas(drawing.handle, face_count(drawing))...))

"For each edge of a plane curve its length, likewise."
edge_lengths(drawing::Drawing) = Measure.(zip(C.drawing_lengths(drawing.handle, edge_count(drawing))...))

"The half-edges that leave a vertex, counter-clockwise."
rotation(drawing::Drawing, vertex) = signed_edges(C.drawing_rotation, drawing.handle, vertex - 1)

"The face to the left of a half-edge."
left_face(drawing::Drawing, half) = C.drawing_left_face(drawing.handle, 2 * (abs(half) - 1) + (half < 0)) + 1

"""
    locate(drawing, point) -> (:vertex, :edge or :face, index)
    locate(hull, point) -> :inside, :on_boundary or :outside

Where a point lies, decided exactly on the curve itself.
"""
function locate(drawing::Drawing, point)
    place, index = either(C.drawing_locate, C.drawing_locate_strings, drawing.handle, sized(point, 2, "the point"))
    return place, index + 1
end

"[`locate`](@ref) for a list of points, or for the columns of a matrix, on all threads."
function locate_all(drawing::Drawing, points)
    points = isempty(points) ? zeros(2, 0) : columns(points, "the points")
    size(points, 1) == 2 || throw(DimensionMismatch("each point should have 2 entries"))
    aredoubles(points) || return [locate(drawing, point) for point in eachcol(points)]
    places, found = C.drawing_locate_points(drawing.handle, size(points, 2), doubles(points), 0)
    return collect(zip(places, from_one(found)))
end

"The `crossings` of the polylines of a space curve, where with `shear` (a, b) a point appears at (x + az, y + bz)."
function projection(drawing::Drawing)
    shear, count = C.drawing_projection(drawing.handle)
    found = (C.drawing_apparent_crossing(drawing.handle, k) for k in 0:count-1)
    return (; shear, crossings = [(; point, over = a + 1, under = b + 1, sign) for (point, a, b, sign) in found])
end

"An SVG picture. A `hull` is drawn too."
function to_svg(drawing::Drawing; title = nothing, shade_faces = false, hull = nothing)
    return C.drawing_to_svg(drawing.handle, title, shade_faces, isnothing(hull) ? nothing : hull.handle)
end

"The polylines in the OBJ format."
to_obj(drawing::Drawing) = C.drawing_to_obj(drawing.handle)

to_json(drawing::Drawing; digits = 0, exact = false) = C.drawing_to_json(drawing.handle, digits, exact)

"A space curve seen with a `shear` as in [`projection`](@ref), and its exact apparent `crossings`."
struct View
    handle::Handle{:view}
    shear::Vector{Float64}
    crossings::Vector{NamedTuple}
end

function passage(at...)
    edge, member, _, t, _, z = C.view_passage(at...)
    return (edge = edge + 1, member = member + 1, t = ExactNumber(t), z = ExactNumber(z))
end

function view_crossing(at...)
    point, exact, sign = C.view_crossing(at...)
    return (; point, exact_point = ExactNumber.(exact), sign, over = passage(at..., 1), under = passage(at..., 0))
end

"The [`View`](@ref) of a curve in space from a regular direction."
function regular_view(curve::Curve; settings...)
    handle = C.curve_view(curve.handle, options(; settings...))
    count, shear = C.view_crossing_count(handle)
    return View(handle, shear, [view_crossing(handle, k) for k in 0:count-1])
end

topology(view::View) = Topology(C.view_topology(view.handle))
to_json(view::View; digits = 0, exact = false) = C.view_to_json(view.handle, digits, exact)

"The knot diagram of a closed curve in space: `pd`, `signs`, `components` and `free_components`."
function diagram(curve::Curve; settings...)
    handle = C.curve_diagram(curve.handle, options(; settings...))
    crossings = listed(C.diagram_crossing, C.diagram_crossing_count, handle)
    components, free_components = C.diagram_component_count(handle)
    pd, signs = [Int.(arcs) for (arcs, _) in crossings], Int[sign for (_, sign) in crossings]
    return (; pd, signs, components, free_components)
end
