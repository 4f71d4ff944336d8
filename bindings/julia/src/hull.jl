"The convex hull of a plane curve. `point in hull` is decided exactly."
struct Hull
    handle::Handle{:hull}
    curve::Curve
end

"The convex hull of a bounded plane curve."
hull(curve::Curve) = Hull(C.curve_hull(curve.handle), curve)

dimension(hull::Hull) = C.hull_dimension(hull.handle)

"The `point`, `exact_point` and `parameter` at which each piece starts. There is always one."
function corners(hull::Hull)
    return listed(handle -> max(1, C.hull_piece_count(handle)), hull.handle) do at...
        exact_point = [ExactNumber(C.hull_coordinate(at..., axis)) for axis in 0:1]
        (point = C.hull_point(at..., 2), exact_point, parameter = parameter(C.hull_parameter(at...)))
    end
end

"The `kind` of each piece of the boundary, counter-clockwise, and the `range` of an `:arc`."
function pieces(hull::Hull)
    return listed(C.hull_piece_count, hull.handle) do at...
        kind = C.hull_piece_kind(at...)
        (; kind, range = kind == :arc ? stretch(C.hull_arc(at...)) : nothing)
    end
end

const Measure = NamedTuple{(:value, :lo, :hi)}

"The `value`, and doubles `lo` and `hi` that are proved to enclose it."
area(hull::Hull) = Measure(C.hull_area(hull.handle))

"The length of the boundary, in the manner of [`area`](@ref)."
perimeter(hull::Hull) = Measure(C.hull_perimeter(hull.handle))

locate(hull::Hull, point) = either(C.hull_locate, C.hull_locate_strings, hull.handle, point, length(point))
Base.in(point, hull::Hull) = locate(hull, point) != :outside

function point_matrix(polygon::Handle{:polygon})
    GC.@preserve polygon copy(unsafe_wrap(Array, C.polygon_points(polygon), (2, C.polygon_point_count(polygon))))
end

"A convex polygon in the hull and one around it, `inner` and `outer`, within the tolerance of each other."
polygons(hull::Hull, tolerance) = NamedTuple{(:inner, :outer)}(point_matrix.(C.hull_polygons(hull.handle, tolerance)))

tiers(hull::Hull) = tier_counts(C.hull_tier_count, hull.handle)
to_json(hull::Hull; digits = 0, exact = false) = C.hull_to_json(hull.handle, digits, exact)

function touches(contacts, axes)
    return listed(C.contacts_count, contacts) do at...
        exact_point = [ExactNumber(C.contacts_coordinate(at..., axis)) for axis in 0:axes-1]
        (point = C.contacts_point(at..., axes), exact_point, range = stretch(C.contacts_range(at...)))
    end
end

"""
How a curve lies relative to the hyperplane a·x + c = 0, given as `[a; c]`. The `side` is `:below`, `:above` or
`:within`, with `contacts`; or `:none` if the hyperplane cuts the curve or misses it.
"""
function support(curve::Curve, plane)
    side, contacts = either(C.curve_support, C.curve_support_strings, curve.handle, plane, length(plane))
    return (; side, contacts = touches(contacts, dimension(curve)))
end

"The largest scalar product with a direction as `value`, and the `contacts` that reach it."
function farthest(curve::Curve, direction)
    _, value, contacts = either(C.curve_farthest, C.curve_farthest_strings, curve.handle, direction, length(direction))
    return (value = ExactNumber(value), contacts = touches(contacts, dimension(curve)))
end

"The tight interval on each axis, rounded outwards."
bounding_box(curve::Curve) = intervals(C.curve_bounding_box(curve.handle, 2 * dimension(curve)))
