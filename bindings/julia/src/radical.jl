# Square-root curves. Where the C API takes doubles only, exact numbers go through a curve file.

const QUADRIC_TERMS = ["x^2", "y^2", "z^2", "x*y", "x*z", "y*z", "x", "y", "z", "1"]
const SIDES = (both = C.SIDE_BOTH, left = C.SIDE_LEFT, right = C.SIDE_RIGHT)

function term(coefficient, monomial)
    text = exact_text(coefficient)
    isnumber = occursin(r"^\s*[-+]?[\d.]+([eE][-+]?\d+)?(/\d+)?\s*$", text)
    return isnumber ? "($text)*$monomial" : throw(ArgumentError("the coefficient $text is not a finite number"))
end

expressions(table) = [join((term(x, "t^$(k - 1)") for (k, x) in enumerate(p)), "+") for p in eachcol(table)]

"""
The image of s² = p(t), where coordinate i is (`rational[i]` + `radical[i]`·s) / `denominators[i]`. Polynomials are
as for [`rational_curve`](@ref).
"""
function hyperelliptic(p, rational, radical, denominators = nothing)
    tables = polynomials(rational, radical, denominators)
    counts = (length(p), reverse(size(tables[1]))...)
    aredoubles(p, tables...) && return Curve(C.curve_hyperelliptic(doubles(p), counts..., doubles.(tables)...))
    return Curve(C.curve_hyperelliptic_strings(texts(p), counts..., texts.(tables)...))
end

"A rational curve in the manner of [`hyperelliptic`](@ref), with the positive √`radicand` in place of s."
function over_radicand(radicand::Integer, rational, radical, denominators = nothing)
    a, b, d = tables = polynomials(rational, radical, denominators)
    if aredoubles(tables...) && typemin(Int64) <= radicand <= typemax(Int64)
        return Curve(C.curve_over_radicand(radicand, reverse(size(a))..., doubles.(tables)...))
    end
    below = isnothing(d) ? "1" : expressions(d)
    return from_file("rational"; radicand, coords = string.("(", expressions(a), "+(", expressions(b), ")*r)/(", below, ")"))
end

"The plane curve s² = p(t) of a hyperelliptic curve."
weierstrass(curve::Curve) = Curve(C.curve_weierstrass(curve.handle))

"All real points (t, s) with a(t)·s² + b(t)·s + c(t) = 0, for three coefficient lists."
function quadratic_curve(a, b, c)
    (table,) = polynomials((a, b, c))
    aredoubles(table) || return from_file("quadratic"; coefficients = expressions(table))
    return Curve(C.curve_quadratic(size(table, 1), doubles(table)))
end

function rational_field(curve::Curve, name)
    file = to_json(curve)
    if !occursin(r"^\{\s*\"type\":\s*\"rational\"", file) || occursin("\"radicand\"", file)
        throw(AcnodeError(:unsupported, "the base and the direction of a ruled surface are rational curves"))
    end
    found = match(Regex("\"$name\":\\s*(\\[(?:[^][]++|(?1))*\\])"), file)
    return isnothing(found) ? nothing : Verbatim(found[1])
end

"""
The section of the surface `base`(t) + v·`direction`(t) by a quadric: an equation, or the coefficients of x², y², z²,
xy, xz, yz, x, y, z and 1.
"""
function ruled_section(base::Curve, direction::Curve, quadric)
    sized(quadric, length(QUADRIC_TERMS), "the quadric")
    aredoubles(quadric) || return ruled_section(base, direction, join(map(term, quadric, QUADRIC_TERMS), "+"))
    return Curve(C.curve_ruled_section(base.handle, direction.handle, doubles(quadric)))
end

function ruled_section(base::Curve, direction::Curve, quadric::AbstractString)
    lines = (base = rational_field(base, "coords"), direction = rational_field(direction, "coords"))
    return from_file("ruled_section"; lines..., quadric, domain = rational_field(base, "domain"))
end

"""
The part of a Bézier patch in the plane `[a, b, c, d]`. `points` is a list of rows of points, and `weights` a list of
rows of numbers. Curves of constant t belong to it, unless `constant_t` is false.
"""
function patch_section(points, plane; weights = nothing, constant_t::Bool = true)
    rows, width = length(points), isempty(points) ? 0 : length(first(points))
    entries(table, name) = Any[x for row in sized(table, rows, name) for x in sized(row, width, "each row of $name")]
    net = Any[x for point in entries(points, "points") for x in sized(point, 3, "each point")]
    masses = isnothing(weights) ? nothing : entries(weights, "weights")
    sized(plane, 4, "the plane")
    constant_t && aredoubles(net, masses, plane) || return from_file("patch_section"; points, weights, plane, constant_t)
    return Curve(C.curve_patch_section(rows, width, doubles(net), 0, doubles(masses), 0, doubles(plane)))
end

"The untrimmed offset of a plane curve on the `side` `:both`, `:left` or `:right`."
function offset(curve::Curve, distance; side::Symbol = :both)
    haskey(SIDES, side) || throw(ArgumentError("side should be :both, :left or :right, not :$side"))
    isdouble(distance) && return Curve(C.curve_offset(curve.handle, distance, SIDES[side]))
    return Curve(C.curve_offset_string(curve.handle, exact_text(distance), SIDES[side]))
end

"The same offset as rational or hyperelliptic curves, span by span."
offset_formulas(curve::Curve) = Curve(C.curve_offset_formulas(curve.handle))

"""
    bisector(curve, line)
    bisector(curve, centre, radius)

The untrimmed bisector of a plane curve and the line ax + by + c = 0, given as `[a, b, c]`, or a circle.
"""
function bisector(curve::Curve, line)
    aredoubles(sized(line, 3, "the line")) || return from_file("bisector"; curve = Verbatim(to_json(curve)), line)
    return Curve(C.curve_bisector_with_line(curve.handle, line...))
end

function bisector(curve::Curve, centre, radius)
    circle = (sized(centre, 2, "the centre")..., radius)
    aredoubles(circle) || return from_file("bisector"; curve = Verbatim(to_json(curve)), centre, radius)
    return Curve(C.curve_bisector_with_circle(curve.handle, circle...))
end

"The `member`, `t` and `sheet` of each place at which any curve reaches a point."
function places(curve::Curve, point)
    found = either(C.curve_places, C.curve_places_strings, curve.handle, point, length(point))
    each = listed(C.places_parameter, C.places_count, found)
    return [parameter((member, t, exact), sheet) for (member, sheet, t, exact) in each]
end
