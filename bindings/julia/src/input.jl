# Numbers and arrays from the caller, none of which is ever rounded.

exact_text(x::AbstractString) = String(x)
exact_text(x::Integer) = string(BigInt(x))
exact_text(x::Rational) = isfinite(x) ? "$(numerator(x))/$(denominator(x))" : string(float(x))
exact_text(x::AbstractFloat) = isfinite(x) ? exact_text(Rational{BigInt}(x)) : string(Float64(x))
exact_text(x) = throw(ArgumentError("expected an integer, a float, a rational or a string, not $(typeof(x))"))

parse_fraction(text) = reduce(//, parse.(BigInt, split(text, '/'))) // 1

isdouble(x) = x isa Union{Integer,AbstractFloat,Rational} && Float64(x) == x
aredoubles(arrays...) = all(array -> isnothing(array) || all(isdouble, array), arrays)

doubles(values) = Float64[x for x in values]
doubles(::Nothing) = nothing
texts(values) = String[exact_text(x) for x in values]
texts(::Nothing) = nothing

"Calls whichever of two C functions keeps `values` exact."
function either(for_doubles, for_texts, object, values, rest...)
    return aredoubles(values) ? for_doubles(object, doubles(values), rest...) :
           for_texts(object, texts(values), rest...)
end

function sized(values, count, name)
    isnothing(values) || length(values) == count || throw(DimensionMismatch("$name should have $count entries"))
    return values
end

"A matrix as it is, and a list of points as the columns of one, without promoting their numbers."
columns(points::AbstractMatrix, name) = points
function columns(points, name)
    height = isempty(points) ? 0 : length(first(points))
    entries = Any[x for point in points for x in sized(point, height, "each of $name")]
    return reshape(entries, height, length(points))
end

"The lower and the upper end of each interval, one after the other."
interval_ends(intervals) = Any[x for interval in intervals for x in sized(interval, 2, "an interval")]

"Lists of coefficient lists as matrices of one size, padded with zeros, with a column for each polynomial."
function polynomials(given...)
    tables = map(table -> table isa AbstractMatrix ? eachcol(table) : table, given)
    height = maximum(length(row) for table in tables if !isnothing(table) for row in table; init = 0)
    width = length(first(tables))
    padded(row) = Any[row..., zeros(Int, height - length(row))...]
    matrix(table) = columns([padded(row) for row in sized(table, width, "each list of polynomials")], "them")
    return map(table -> isnothing(table) ? nothing : matrix(table), tables)
end

"Text that is JSON already."
struct Verbatim
    text::String
end

function json(text::AbstractString)
    escaped(character) = "\\u" * string(Int(only(character)); base = 16, pad = 4)
    return '"' * replace(text, r"[\x00-\x1f\"\\]" => escaped) * '"'
end

json(x::Verbatim) = x.text
json(x::Bool) = string(x)
json(x::Real) = x isa Integer && isdouble(x) ? string(x) : json(exact_text(x))
json(items::Union{AbstractVector,Tuple}) = "[" * join((json(item) for item in items), ",") * "]"
json(points::AbstractMatrix) = json(eachcol(points))
json(fields::NamedTuple) = "{" * join(("\"$k\":$(json(v))" for (k, v) in pairs(fields) if !isnothing(v)), ",") * "}"

function options(; box = nothing, join = nothing, snap = nothing)
    handle = C.options_new()
    isnothing(box) || either(C.options_set_box, C.options_set_box_strings, handle, interval_ends(box), length(box))
    isnothing(join) || C.options_set_join(handle, join)
    isnothing(snap) || C.options_set_snap(handle, snap)
    return handle
end
