"""
    Curve(text)
    Curve(bytes)

A curve or a set of curves, from text such as `"t^2-1, t^3-t"` or `"y^2 = x^3"`, or from a curve file, as in
`Curve(read(path))`. `a ∪ b` is a set, and `curve(t)` is a point; on a square-root curve, `curve(t, sheet)`.

Wherever a number goes, a float means exactly itself, and a string such as `"0.1"` that fraction.
"""
struct Curve
    handle::Handle{:curve}
    notes::String
end

Curve(handle::Handle{:curve}) = Curve(handle, "")
Curve(bytes::Vector{UInt8}) = Curve(reverse(C.curve_parse_with_notes(bytes, length(bytes)))...)

function Curve(text::AbstractString)
    '\0' in text && throw(ArgumentError("the text has a zero character in it"))
    return Curve(Vector{UInt8}(String(text)))
end

"What the curve file of a curve has that the curve leaves out, such as an unknown field."
file_notes(curve::Curve) = String.(split(curve.notes, '\n'; keepempty = false))

Base.broadcastable(curve::Curve) = Ref(curve)

# For exact numbers where the C API has a constructor for doubles only.
from_file(type; fields...) = Curve(json((; type, fields...)))

"For each coordinate a list, or a column, of the coefficients of a polynomial in t, the constant term first."
function rational_curve(numerators, denominators = nothing)
    top, bottom = tables = polynomials(numerators, denominators)
    shape = reverse(size(top))
    if all(table -> isnothing(table) || all(x -> x isa Int64, table), tables)
        integers(table) = isnothing(table) ? nothing : Int64.(table)
        return Curve(C.curve_from_integers(shape..., integers(top), integers(bottom)))
    end
    aredoubles(top, bottom) && return Curve(C.curve_from_doubles(shape..., doubles(top), doubles(bottom)))
    return Curve(C.curve_from_strings(shape..., texts(top), texts(bottom)))
end

"`points` is a list of control points, or a matrix with one in each column. The parameter runs over [0, 1]."
function bezier(points; weights = nothing)
    points = columns(points, "the points")
    sized(weights, size(points, 2), "weights")
    aredoubles(points, weights) || return from_file("bezier"; points, weights)
    return Curve(C.curve_bezier(size(points)..., doubles(points), 0, doubles(weights), 0))
end

"`knots` is the full vector, or with `multiplicities` the distinct values."
function nurbs(degree, points, knots; weights = nothing, multiplicities = nothing, periodic::Bool = false)
    points = columns(points, "the points")
    sized(weights, size(points, 2), "weights")
    sized(multiplicities, length(knots), "multiplicities")
    if !aredoubles(points, weights, knots)
        return from_file("nurbs"; degree, points, knots, weights, multiplicities, periodic)
    end
    repeats = isnothing(multiplicities) ? nothing : Int32[m for m in multiplicities]
    control = (size(points)..., doubles(points), 0, doubles(weights), 0)
    return Curve(C.curve_nurbs(degree, control..., doubles(knots), repeats, length(knots), periodic))
end

handles(curves) = Handle{:curve}[(curve::Curve).handle for curve in curves]

"The set of a list of curves."
Curve(curves::AbstractVector{Curve}) = Curve(C.curve_set(handles(curves), length(curves)))
Base.union(curve::Curve, others::Curve...) = Curve([curve, others...])

"The same curve on closed intervals, such as `(0, 1), (2, Inf)`."
function with_domain(curve::Curve, intervals...)
    ends = interval_ends(intervals)
    return Curve(either(C.curve_with_domain, C.curve_with_domain_strings, curve.handle, ends, length(intervals)))
end

"How many coordinates the points of a curve or a graph have. For a hull, its own dimension: 0 for a point."
dimension(curve::Curve) = C.curve_dimension(curve.handle)

"The members of a set; any other curve is its own only member."
members(curve::Curve) = [Curve(C.curve_member(curve.handle, k)) for k in 0:C.curve_member_count(curve.handle)-1]

function (curve::Curve)(t)
    return isdouble(t) ? C.curve_evaluate(curve.handle, t, dimension(curve)) : Float64.(exact_point(curve, t))
end

function (curve::Curve)(t, sheet::Integer)
    isdouble(t) || throw(ArgumentError("on a sheet, t should be a Float64"))
    return C.curve_evaluate_on_sheet(curve.handle, t, sheet, dimension(curve))
end

"The point at `t`, in exact numbers."
exact_point(curve::Curve, t) = ExactNumber.(C.curve_evaluate_exact(curve.handle, exact_text(t), dimension(curve)))

proper(degree, curve, substitution) = (; degree, curve = Curve(curve), substitution)

"A rational curve as `curve(substitution(t))`, where `curve` reaches almost every point once."
make_proper(curve::Curve) = proper(C.curve_make_proper(curve.handle)...)

"""
    to_json(curve)
    to_json(result; digits = 0, exact = false)

A curve file, or the JSON of the command. Its indices start at 0.
"""
to_json(curve::Curve) = C.curve_to_json(curve.handle)
