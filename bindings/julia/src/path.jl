function fill_rule(fill)
    return @something findfirst(==(Symbol(fill)), C.FILL) throw(ArgumentError("fill should be one of $(values(C.FILL))"))
end

# For a constructor that has no exact form, and must not round in silence.
function floats(values, count, name)
    aredoubles(sized(values, count, name)) || throw(ArgumentError("$name should be given in floats"))
    return doubles(values)
end

"Exactly the arc between two plane points. The bulge is tan(angle/4), positive counter-clockwise."
function circular_arc(from, to, bulge)
    sized(from, 2, "the start"), sized(to, 2, "the end")
    aredoubles(from, to, (bulge,)) || return from_file("arc"; points = (from, to), bulge)
    return Curve(C.curve_arc(doubles(from), doubles(to), bulge))
end

"Side i runs over [i - 1, i]. In the plane, each side may have a bulge as in [`circular_arc`](@ref)."
function polyline_curve(points; bulges = nothing, closed::Bool = false)
    points = columns(points, "the points")
    sized(bulges, max(size(points, 2) - !closed, 0), "bulges")
    aredoubles(points, bulges) || return from_file("polyline"; points, bulges, closed)
    return Curve(C.curve_polyline(size(points)..., doubles(points), 0, doubles(bulges), 0, closed))
end

"""
    path_curve(data; fill = :nonzero)
    path_curve(commands, numbers; fill = :nonzero)

The curve of SVG path data, or of one letter for each command, as in `"MLQZ"`, and all their numbers in order.
"""
path_curve(data::AbstractString; fill = :nonzero) = Curve(C.curve_path(String(data), fill_rule(fill)))

function path_curve(commands::AbstractString, numbers; fill = :nonzero)
    values = floats(numbers, length(numbers), "the numbers")
    return Curve(C.curve_path_from_commands(String(commands), values, length(values), fill_rule(fill)))
end

"Exactly this circle, as a closed polyline of two half circles."
circle_curve(centre, radius) = Curve(C.curve_circle(floats(centre, 2, "the centre"), floats((radius,), 1, "the radius")...))

"Exactly the ellipse `centre + cos(θ) * first_axis + sin(θ) * second_axis`, in any dimension."
function ellipse_curve(centre, first_axis, second_axis)
    vectors = (floats(vector, length(centre), "the centre and each axis") for vector in (centre, first_axis, second_axis))
    return Curve(C.curve_ellipse(length(centre), vectors...))
end

"The arc between two angles, clockwise if the second is less. Its ends and its bulge are rounded to the nearest doubles."
function arc_from_angles(centre, radius, start_degrees, end_degrees)
    numbers = floats((radius, start_degrees, end_degrees), 3, "the radius and the angles")
    return Curve(C.curve_arc_from_angles(floats(centre, 2, "the centre"), numbers...))
end
