# Generated from include/acnode.h by scripts/update-header.

# The functions return their outputs and throw their errors. Sizes come back signed.

const NO_VERTEX = -1
const VERSION_MAJOR = 0
const VERSION_MINOR = 1
const VERSION_PATCH = 0
const SIDE_BOTH = 0
const SIDE_LEFT = 1
const SIDE_RIGHT = -1
const FRAME_GIVEN = 0
const FRAME_PROPER = 1

const KIND = Dict(
    1 => Symbol("crossing"),
    2 => Symbol("cusp"),
    4 => Symbol("isolated"),
    8 => Symbol("extreme"),
    16 => Symbol("end"),
    32 => Symbol("joint"),
    64 => Symbol("boundary"),
    128 => Symbol("auxiliary"),
    256 => Symbol("limit"),
    512 => Symbol("fold"),
    1024 => Symbol("singular"),
)

const STATUS = Dict(
    0 => Symbol("ok"),
    1 => Symbol("parse"),
    2 => Symbol("invalid_input"),
    3 => Symbol("invalid_argument"),
    4 => Symbol("limit"),
    5 => Symbol("timeout"),
    6 => Symbol("cancelled"),
    7 => Symbol("unbounded"),
    8 => Symbol("not_birational"),
    9 => Symbol("reducible"),
    10 => Symbol("not_rational"),
    11 => Symbol("unsupported"),
    12 => Symbol("precision"),
    13 => Symbol("uncertified"),
    14 => Symbol("internal"),
)

const NUMBER_KIND = Dict(
    0 => Symbol("real"),
    1 => Symbol("complex"),
    2 => Symbol("infinity"),
    3 => Symbol("negative_infinity"),
    4 => Symbol("positive_infinity"),
)

const PLACE = Dict(
    0 => Symbol("vertex"),
    1 => Symbol("edge"),
    2 => Symbol("face"),
)

const REPAIR_KIND = Dict(
    0 => Symbol("gap"),
    1 => Symbol("junction"),
    2 => Symbol("overshoot"),
    3 => Symbol("crossing"),
    4 => Symbol("tangency"),
    5 => Symbol("duplicate"),
    6 => Symbol("short_edge"),
    7 => Symbol("speck"),
    8 => Symbol("rounding"),
)

const CONTACT = Dict(
    0 => Symbol("none"),
    1 => Symbol("cross"),
    2 => Symbol("touch"),
)

const PIECE_KIND = Dict(
    0 => Symbol("arc"),
    1 => Symbol("bitangent"),
    2 => Symbol("cusp_to_curve"),
    3 => Symbol("cusp_to_cusp"),
    4 => Symbol("end_to_curve"),
    5 => Symbol("end_to_cusp"),
    6 => Symbol("end_to_end"),
)

const LOCATION = Dict(
    0 => Symbol("inside"),
    1 => Symbol("on_boundary"),
    2 => Symbol("outside"),
)

const FACE_KIND = Dict(
    0 => Symbol("planar"),
    1 => Symbol("patch"),
)

const FACE_TYPE = Dict(
    1 => Symbol("tangent"),
    2 => Symbol("cuspidal"),
    3 => Symbol("endpoint"),
)

const SUPPORT = Dict(
    0 => Symbol("none"),
    1 => Symbol("below"),
    2 => Symbol("above"),
    3 => Symbol("within"),
)

const RELATION = Dict(
    0 => Symbol("disjoint"),
    1 => Symbol("touches"),
    2 => Symbol("overlaps"),
    3 => Symbol("contains"),
    4 => Symbol("within"),
    5 => Symbol("equals"),
)

const FAULT_KIND = Dict(
    0 => Symbol("none"),
    1 => Symbol("gap"),
    2 => Symbol("point"),
    3 => Symbol("overlap"),
    4 => Symbol("crossing"),
    5 => Symbol("direction"),
)

const BOOLEAN = Dict(
    0 => Symbol("union"),
    1 => Symbol("intersection"),
    2 => Symbol("difference"),
    3 => Symbol("xor"),
)

const FILL = Dict(
    0 => Symbol("nonzero"),
    1 => Symbol("evenodd"),
    2 => Symbol("positive"),
)

function context_new()
    result = @ccall library.acn_context_new()::Ptr{Cvoid}
    return Handle{:context}(result, context_free)
end

context_free(address) = @ccall library.acn_context_free(address::Ptr{Cvoid})::Cvoid

function context_message(context::Union{Handle{:context},Nothing})
    result = @ccall library.acn_context_message(nullable(context)::Ptr{Cvoid})::Cstring
    return unsafe_string(result)
end

function context_set_threads(context::Union{Handle{:context},Nothing}, count)
    check(context, @ccall library.acn_context_set_threads(nullable(context)::Ptr{Cvoid}, count::Csize_t)::Cint)
    return nothing
end

function context_set_time_limit(context::Union{Handle{:context},Nothing}, seconds)
    check(context, @ccall library.acn_context_set_time_limit(nullable(context)::Ptr{Cvoid}, seconds::Cdouble)::Cint)
    return nothing
end

function context_set_memory_budget(context::Union{Handle{:context},Nothing}, bytes)
    check(context, @ccall library.acn_context_set_memory_budget(nullable(context)::Ptr{Cvoid}, bytes::Csize_t)::Cint)
    return nothing
end

function context_set_token(context::Union{Handle{:context},Nothing}, token::Union{Handle{:token},Nothing})
    check(context, @ccall library.acn_context_set_token(nullable(context)::Ptr{Cvoid}, nullable(token)::Ptr{Cvoid})::Cint)
    return nothing
end

function context_set_filters(context::Union{Handle{:context},Nothing}, enabled)
    check(context, @ccall library.acn_context_set_filters(nullable(context)::Ptr{Cvoid}, enabled::Int32)::Cint)
    return nothing
end

function token_new()
    result = @ccall library.acn_token_new()::Ptr{Cvoid}
    return Handle{:token}(result, token_free)
end

token_free(address) = @ccall library.acn_token_free(address::Ptr{Cvoid})::Cvoid

function token_cancel(token::Union{Handle{:token},Nothing})
    @ccall library.acn_token_cancel(nullable(token)::Ptr{Cvoid})::Cvoid
    return nothing
end

function token_reset(token::Union{Handle{:token},Nothing})
    @ccall library.acn_token_reset(nullable(token)::Ptr{Cvoid})::Cvoid
    return nothing
end

function token_progress(token::Union{Handle{:token},Nothing})
    done = Ref{Cdouble}()
    result = @ccall library.acn_token_progress(nullable(token)::Ptr{Cvoid}, done::Ptr{Cdouble})::Cstring
    return unsafe_string(result), done[]
end

string_free(address) = @ccall library.acn_string_free(address::Ptr{Cvoid})::Cvoid

number_free(address) = @ccall library.acn_number_free(address::Ptr{Cvoid})::Cvoid

function number_get_kind(number::Union{Handle{:number},Nothing})
    out = Ref{Cint}()
    checked() do context
        @ccall library.acn_number_get_kind(nullable(context)::Ptr{Cvoid}, nullable(number)::Ptr{Cvoid}, out::Ptr{Cint})::Cint
    end
    return NUMBER_KIND[out[]]
end

function number_to_double(number::Union{Handle{:number},Nothing})
    result = @ccall library.acn_number_to_double(nullable(number)::Ptr{Cvoid})::Cdouble
    return result
end

function number_enclosure(number::Union{Handle{:number},Nothing})
    lo = Ref{Cdouble}()
    hi = Ref{Cdouble}()
    checked() do context
        @ccall library.acn_number_enclosure(nullable(context)::Ptr{Cvoid}, nullable(number)::Ptr{Cvoid}, lo::Ptr{Cdouble}, hi::Ptr{Cdouble})::Cint
    end
    return lo[], hi[]
end

function number_to_decimal(number::Union{Handle{:number},Nothing}, digits)
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_number_to_decimal(nullable(context)::Ptr{Cvoid}, nullable(number)::Ptr{Cvoid}, digits::Csize_t, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function number_compare(a::Union{Handle{:number},Nothing}, b::Union{Handle{:number},Nothing})
    out = Ref{Int32}()
    checked() do context
        @ccall gc_safe=true library.acn_number_compare(nullable(context)::Ptr{Cvoid}, nullable(a)::Ptr{Cvoid}, nullable(b)::Ptr{Cvoid}, out::Ptr{Int32})::Cint
    end
    return out[]
end

function number_parts(number::Union{Handle{:number},Nothing})
    real = Ref{Ptr{Cvoid}}()
    imaginary = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_number_parts(nullable(context)::Ptr{Cvoid}, nullable(number)::Ptr{Cvoid}, real::Ptr{Ptr{Cvoid}}, imaginary::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:number}(real[], number_free), Handle{:number}(imaginary[], number_free)
end

function number_isolate(number::Union{Handle{:number},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_number_isolate(nullable(context)::Ptr{Cvoid}, nullable(number)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:isolation}(out[], isolation_free)
end

isolation_free(address) = @ccall library.acn_isolation_free(address::Ptr{Cvoid})::Cvoid

function isolation_degree(isolation::Union{Handle{:isolation},Nothing})
    result = @ccall library.acn_isolation_degree(nullable(isolation)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function isolation_coefficient(isolation::Union{Handle{:isolation},Nothing}, power)
    result = @ccall library.acn_isolation_coefficient(nullable(isolation)::Ptr{Cvoid}, power::Csize_t)::Cstring
    return unsafe_string(result)
end

function isolation_bound(isolation::Union{Handle{:isolation},Nothing}, index)
    result = @ccall library.acn_isolation_bound(nullable(isolation)::Ptr{Cvoid}, index::Csize_t)::Cstring
    return unsafe_string(result)
end

function options_new()
    result = @ccall library.acn_options_new()::Ptr{Cvoid}
    return Handle{:options}(result, options_free)
end

options_free(address) = @ccall library.acn_options_free(address::Ptr{Cvoid})::Cvoid

function options_set_box(options::Union{Handle{:options},Nothing}, bounds, dimension)
    checked() do context
        @ccall library.acn_options_set_box(nullable(context)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, nullable(bounds)::Ptr{Cdouble}, dimension::Csize_t)::Cint
    end
    return nothing
end

function options_set_box_strings(options::Union{Handle{:options},Nothing}, bounds, dimension)
    checked() do context
        @ccall library.acn_options_set_box_strings(nullable(context)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, nullable(bounds)::Ptr{Cstring}, dimension::Csize_t)::Cint
    end
    return nothing
end

function options_set_join(options::Union{Handle{:options},Nothing}, tolerance)
    checked() do context
        @ccall library.acn_options_set_join(nullable(context)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, tolerance::Cdouble)::Cint
    end
    return nothing
end

function options_set_snap(options::Union{Handle{:options},Nothing}, tolerance)
    checked() do context
        @ccall library.acn_options_set_snap(nullable(context)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, tolerance::Cdouble)::Cint
    end
    return nothing
end

function status_name(status)
    result = @ccall library.acn_status_name(status::Int32)::Cstring
    return unsafe_string(result)
end

function version()
    result = @ccall library.acn_version()::Cstring
    return unsafe_string(result)
end

function curve_parse(text)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_parse(nullable(context)::Ptr{Cvoid}, nullable(text)::Cstring, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_parse_bytes(bytes, length)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_parse_bytes(nullable(context)::Ptr{Cvoid}, nullable(bytes)::Ptr{Cvoid}, length::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_parse_with_notes(bytes, length)
    notes = Ref{Cstring}()
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_parse_with_notes(nullable(context)::Ptr{Cvoid}, nullable(bytes)::Ptr{Cvoid}, length::Csize_t, notes::Ptr{Cstring}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return take_string(notes[]), Handle{:curve}(out[], curve_free)
end

function curve_from_doubles(dimension, count, numerators, denominators)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_from_doubles(nullable(context)::Ptr{Cvoid}, dimension::Csize_t, count::Csize_t, nullable(numerators)::Ptr{Cdouble}, nullable(denominators)::Ptr{Cdouble}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_from_integers(dimension, count, numerators, denominators)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_from_integers(nullable(context)::Ptr{Cvoid}, dimension::Csize_t, count::Csize_t, nullable(numerators)::Ptr{Int64}, nullable(denominators)::Ptr{Int64}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_from_strings(dimension, count, numerators, denominators)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_from_strings(nullable(context)::Ptr{Cvoid}, dimension::Csize_t, count::Csize_t, nullable(numerators)::Ptr{Cstring}, nullable(denominators)::Ptr{Cstring}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_set(curves::Vector{Handle{:curve}}, count)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        GC.@preserve curves @ccall gc_safe=true library.acn_curve_set(nullable(context)::Ptr{Cvoid}, addresses(curves)::Ptr{Ptr{Cvoid}}, count::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_with_domain(curve::Union{Handle{:curve},Nothing}, ends, count)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_with_domain(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(ends)::Ptr{Cdouble}, count::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_with_domain_strings(curve::Union{Handle{:curve},Nothing}, ends, count)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_with_domain_strings(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(ends)::Ptr{Cstring}, count::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

curve_free(address) = @ccall library.acn_curve_free(address::Ptr{Cvoid})::Cvoid

function curve_dimension(curve::Union{Handle{:curve},Nothing})
    result = @ccall library.acn_curve_dimension(nullable(curve)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function curve_member_count(curve::Union{Handle{:curve},Nothing})
    result = @ccall library.acn_curve_member_count(nullable(curve)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function curve_member(curve::Union{Handle{:curve},Nothing}, index)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_curve_member(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, index::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_evaluate(curve::Union{Handle{:curve},Nothing}, t, capacity)
    point = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_curve_evaluate(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, t::Cdouble, room(point)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return point
end

function curve_evaluate_exact(curve::Union{Handle{:curve},Nothing}, t, capacity)
    point = Vector{Ptr{Cvoid}}(undef, capacity)
    checked() do context
        @ccall library.acn_curve_evaluate_exact(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(t)::Cstring, room(point)::Ptr{Ptr{Cvoid}}, capacity::Csize_t)::Cint
    end
    return [Handle{:number}(x, number_free) for x in point]
end

function curve_to_json(curve::Union{Handle{:curve},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_to_json(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function curve_make_proper(curve::Union{Handle{:curve},Nothing})
    index = Ref{Csize_t}()
    proper = Ref{Ptr{Cvoid}}()
    substitution = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_make_proper(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, index::Ptr{Csize_t}, proper::Ptr{Ptr{Cvoid}}, substitution::Ptr{Cstring})::Cint
    end
    return signed(index[]), Handle{:curve}(proper[], curve_free), take_string(substitution[])
end

function curve_from_terms(dimension, term_counts, exponents, coefficients)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_from_terms(nullable(context)::Ptr{Cvoid}, dimension::Csize_t, nullable(term_counts)::Ptr{Csize_t}, nullable(exponents)::Ptr{UInt32}, nullable(coefficients)::Ptr{Cdouble}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_from_term_strings(dimension, term_counts, exponents, coefficients)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_from_term_strings(nullable(context)::Ptr{Cvoid}, dimension::Csize_t, nullable(term_counts)::Ptr{Csize_t}, nullable(exponents)::Ptr{UInt32}, nullable(coefficients)::Ptr{Cstring}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_equation(curve::Union{Handle{:curve},Nothing}, index)
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_equation(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, index::Csize_t, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function curve_genus(curve::Union{Handle{:curve},Nothing})
    out = Ref{Csize_t}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_genus(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function curve_is_faithful(curve::Union{Handle{:curve},Nothing})
    out = Ref{Int32}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_is_faithful(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, out::Ptr{Int32})::Cint
    end
    return out[]
end

function curve_implicitize(curve::Union{Handle{:curve},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_implicitize(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_explicit(curve::Union{Handle{:curve},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_explicit(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_parametrize(curve::Union{Handle{:curve},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_parametrize(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:parametrization}(out[], parametrization_free)
end

parametrization_free(address) = @ccall library.acn_parametrization_free(address::Ptr{Cvoid})::Cvoid

function parametrization_radicand(parametrization::Union{Handle{:parametrization},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall library.acn_parametrization_radicand(nullable(context)::Ptr{Cvoid}, nullable(parametrization)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function parametrization_coordinate(parametrization::Union{Handle{:parametrization},Nothing}, axis)
    out = Ref{Cstring}()
    checked() do context
        @ccall library.acn_parametrization_coordinate(nullable(context)::Ptr{Cvoid}, nullable(parametrization)::Ptr{Cvoid}, axis::Csize_t, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function parametrization_inverse(parametrization::Union{Handle{:parametrization},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall library.acn_parametrization_inverse(nullable(context)::Ptr{Cvoid}, nullable(parametrization)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function parametrization_curve(parametrization::Union{Handle{:parametrization},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_parametrization_curve(nullable(context)::Ptr{Cvoid}, nullable(parametrization)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function parametrization_to_json(parametrization::Union{Handle{:parametrization},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_parametrization_to_json(nullable(context)::Ptr{Cvoid}, nullable(parametrization)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function curve_plane_model(curve::Union{Handle{:curve},Nothing})
    plane = Ref{Ptr{Cvoid}}()
    model = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_plane_model(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, plane::Ptr{Ptr{Cvoid}}, model::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(plane[], curve_free), Handle{:plane_model}(model[], plane_model_free)
end

plane_model_free(address) = @ccall library.acn_plane_model_free(address::Ptr{Cvoid})::Cvoid

function plane_model_to_plane(model::Union{Handle{:plane_model},Nothing}, axis)
    out = Ref{Cstring}()
    checked() do context
        @ccall library.acn_plane_model_to_plane(nullable(context)::Ptr{Cvoid}, nullable(model)::Ptr{Cvoid}, axis::Csize_t, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function plane_model_to_space(model::Union{Handle{:plane_model},Nothing}, axis)
    out = Ref{Cstring}()
    checked() do context
        @ccall library.acn_plane_model_to_space(nullable(context)::Ptr{Cvoid}, nullable(model)::Ptr{Cvoid}, axis::Csize_t, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function plane_model_to_json(model::Union{Handle{:plane_model},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_plane_model_to_json(nullable(context)::Ptr{Cvoid}, nullable(model)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function curve_arc(start, end_, bulge)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_curve_arc(nullable(context)::Ptr{Cvoid}, nullable(start)::Ptr{Cdouble}, nullable(end_)::Ptr{Cdouble}, bulge::Cdouble, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_polyline(dimension, count, points, stride, bulges, bulge_stride, closed)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_polyline(nullable(context)::Ptr{Cvoid}, dimension::Csize_t, count::Csize_t, nullable(points)::Ptr{Cdouble}, stride::Csize_t, nullable(bulges)::Ptr{Cdouble}, bulge_stride::Csize_t, closed::Int32, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_path(data, fill)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_path(nullable(context)::Ptr{Cvoid}, nullable(data)::Cstring, fill::Int32, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_path_from_commands(commands, numbers, count, fill)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_path_from_commands(nullable(context)::Ptr{Cvoid}, nullable(commands)::Cstring, nullable(numbers)::Ptr{Cdouble}, count::Csize_t, fill::Int32, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_circle(centre, radius)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_curve_circle(nullable(context)::Ptr{Cvoid}, nullable(centre)::Ptr{Cdouble}, radius::Cdouble, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_ellipse(dimension, centre, first_axis, second_axis)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_curve_ellipse(nullable(context)::Ptr{Cvoid}, dimension::Csize_t, nullable(centre)::Ptr{Cdouble}, nullable(first_axis)::Ptr{Cdouble}, nullable(second_axis)::Ptr{Cdouble}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_arc_from_angles(centre, radius, start_degrees, end_degrees)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_curve_arc_from_angles(nullable(context)::Ptr{Cvoid}, nullable(centre)::Ptr{Cdouble}, radius::Cdouble, start_degrees::Cdouble, end_degrees::Cdouble, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_places(curve::Union{Handle{:curve},Nothing}, point, dimension)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_places(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(point)::Ptr{Cdouble}, dimension::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:places}(out[], places_free)
end

function curve_places_strings(curve::Union{Handle{:curve},Nothing}, point, dimension)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_places_strings(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(point)::Ptr{Cstring}, dimension::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:places}(out[], places_free)
end

places_free(address) = @ccall library.acn_places_free(address::Ptr{Cvoid})::Cvoid

function places_count(places::Union{Handle{:places},Nothing})
    result = @ccall library.acn_places_count(nullable(places)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function places_parameter(places::Union{Handle{:places},Nothing}, index)
    member = Ref{Csize_t}()
    sheet = Ref{Int32}()
    t = Ref{Cdouble}()
    exact = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_places_parameter(nullable(context)::Ptr{Cvoid}, nullable(places)::Ptr{Cvoid}, index::Csize_t, member::Ptr{Csize_t}, sheet::Ptr{Int32}, t::Ptr{Cdouble}, exact::Ptr{Ptr{Cvoid}})::Cint
    end
    return signed(member[]), sheet[], t[], Handle{:number}(exact[], number_free)
end

function curve_evaluate_on_sheet(curve::Union{Handle{:curve},Nothing}, t, sheet, capacity)
    point = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_curve_evaluate_on_sheet(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, t::Cdouble, sheet::Int32, room(point)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return point
end

function curve_hyperelliptic(p, p_count, dimension, count, rational, radical, denominators)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_hyperelliptic(nullable(context)::Ptr{Cvoid}, nullable(p)::Ptr{Cdouble}, p_count::Csize_t, dimension::Csize_t, count::Csize_t, nullable(rational)::Ptr{Cdouble}, nullable(radical)::Ptr{Cdouble}, nullable(denominators)::Ptr{Cdouble}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_hyperelliptic_strings(p, p_count, dimension, count, rational, radical, denominators)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_hyperelliptic_strings(nullable(context)::Ptr{Cvoid}, nullable(p)::Ptr{Cstring}, p_count::Csize_t, dimension::Csize_t, count::Csize_t, nullable(rational)::Ptr{Cstring}, nullable(radical)::Ptr{Cstring}, nullable(denominators)::Ptr{Cstring}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_over_radicand(radicand, dimension, count, rational, radical, denominators)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_over_radicand(nullable(context)::Ptr{Cvoid}, radicand::Int64, dimension::Csize_t, count::Csize_t, nullable(rational)::Ptr{Cdouble}, nullable(radical)::Ptr{Cdouble}, nullable(denominators)::Ptr{Cdouble}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_weierstrass(curve::Union{Handle{:curve},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_weierstrass(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_offset(curve::Union{Handle{:curve},Nothing}, distance, side)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_offset(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, distance::Cdouble, side::Int32, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_offset_string(curve::Union{Handle{:curve},Nothing}, distance, side)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_offset_string(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(distance)::Cstring, side::Int32, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_offset_formulas(curve::Union{Handle{:curve},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_offset_formulas(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_quadratic(count, coefficients)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_quadratic(nullable(context)::Ptr{Cvoid}, count::Csize_t, nullable(coefficients)::Ptr{Cdouble}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_ruled_section(base::Union{Handle{:curve},Nothing}, direction::Union{Handle{:curve},Nothing}, quadric)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_ruled_section(nullable(context)::Ptr{Cvoid}, nullable(base)::Ptr{Cvoid}, nullable(direction)::Ptr{Cvoid}, nullable(quadric)::Ptr{Cdouble}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_patch_section(rows, columns, points, stride, weights, weight_stride, plane)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_patch_section(nullable(context)::Ptr{Cvoid}, rows::Csize_t, columns::Csize_t, nullable(points)::Ptr{Cdouble}, stride::Csize_t, nullable(weights)::Ptr{Cdouble}, weight_stride::Csize_t, nullable(plane)::Ptr{Cdouble}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_bisector_with_line(curve::Union{Handle{:curve},Nothing}, a, b, c)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_bisector_with_line(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, a::Cdouble, b::Cdouble, c::Cdouble, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_bisector_with_circle(curve::Union{Handle{:curve},Nothing}, x, y, radius)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_bisector_with_circle(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, x::Cdouble, y::Cdouble, radius::Cdouble, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_singularities(curve::Union{Handle{:curve},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_singularities(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:singularities}(out[], singularities_free)
end

singularities_free(address) = @ccall library.acn_singularities_free(address::Ptr{Cvoid})::Cvoid

function singularities_count(singularities::Union{Handle{:singularities},Nothing})
    result = @ccall library.acn_singularities_count(nullable(singularities)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function singularity_family(singularities::Union{Handle{:singularities},Nothing}, family)
    count = Ref{Csize_t}()
    real_count = Ref{Csize_t}()
    at_infinity = Ref{Int32}()
    checked() do context
        @ccall library.acn_singularity_family(nullable(context)::Ptr{Cvoid}, nullable(singularities)::Ptr{Cvoid}, family::Csize_t, count::Ptr{Csize_t}, real_count::Ptr{Csize_t}, at_infinity::Ptr{Int32})::Cint
    end
    return signed(count[]), signed(real_count[]), at_infinity[]
end

function singularity_invariants(singularities::Union{Handle{:singularities},Nothing}, family)
    multiplicity = Ref{Csize_t}()
    delta = Ref{Csize_t}()
    branches = Ref{Csize_t}()
    tree_size = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_singularity_invariants(nullable(context)::Ptr{Cvoid}, nullable(singularities)::Ptr{Cvoid}, family::Csize_t, multiplicity::Ptr{Csize_t}, delta::Ptr{Csize_t}, branches::Ptr{Csize_t}, tree_size::Ptr{Csize_t})::Cint
    end
    return signed(multiplicity[]), signed(delta[]), signed(branches[]), signed(tree_size[])
end

function singularity_near_point(singularities::Union{Handle{:singularities},Nothing}, family, index)
    parent = Ref{Csize_t}()
    multiplicity = Ref{Csize_t}()
    count = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_singularity_near_point(nullable(context)::Ptr{Cvoid}, nullable(singularities)::Ptr{Cvoid}, family::Csize_t, index::Csize_t, parent::Ptr{Csize_t}, multiplicity::Ptr{Csize_t}, count::Ptr{Csize_t})::Cint
    end
    return signed(parent[]), signed(multiplicity[]), signed(count[])
end

function singularity_point(singularities::Union{Handle{:singularities},Nothing}, family, index)
    point = Vector{Cdouble}(undef, 4)
    checked() do context
        @ccall library.acn_singularity_point(nullable(context)::Ptr{Cvoid}, nullable(singularities)::Ptr{Cvoid}, family::Csize_t, index::Csize_t, room(point)::Ptr{Cdouble})::Cint
    end
    return point
end

function singularity_expressions(singularities::Union{Handle{:singularities},Nothing}, family)
    expressions = Vector{Cstring}(undef, 4)
    checked() do context
        @ccall library.acn_singularity_expressions(nullable(context)::Ptr{Cvoid}, nullable(singularities)::Ptr{Cvoid}, family::Csize_t, room(expressions)::Ptr{Cstring})::Cint
    end
    return [take_string(x) for x in expressions]
end

function singularities_to_json(singularities::Union{Handle{:singularities},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_singularities_to_json(nullable(context)::Ptr{Cvoid}, nullable(singularities)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function curve_bezier(dimension, count, points, stride, weights, weight_stride)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_curve_bezier(nullable(context)::Ptr{Cvoid}, dimension::Csize_t, count::Csize_t, nullable(points)::Ptr{Cdouble}, stride::Csize_t, nullable(weights)::Ptr{Cdouble}, weight_stride::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_nurbs(degree, dimension, count, points, stride, weights, weight_stride, knots, multiplicities, knot_count, periodic)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_nurbs(nullable(context)::Ptr{Cvoid}, degree::Csize_t, dimension::Csize_t, count::Csize_t, nullable(points)::Ptr{Cdouble}, stride::Csize_t, nullable(weights)::Ptr{Cdouble}, weight_stride::Csize_t, nullable(knots)::Ptr{Cdouble}, nullable(multiplicities)::Ptr{Int32}, knot_count::Csize_t, periodic::Int32, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function curve_draw(curve::Union{Handle{:curve},Nothing}, options::Union{Handle{:options},Nothing}, tolerance, or_rational)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_draw(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, tolerance::Cdouble, or_rational::Int32, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:drawing}(out[], drawing_free)
end

function curve_draw_without_polylines(curve::Union{Handle{:curve},Nothing}, options::Union{Handle{:options},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_draw_without_polylines(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:drawing}(out[], drawing_free)
end

function drawing_has_polylines(drawing::Union{Handle{:drawing},Nothing})
    result = @ccall library.acn_drawing_has_polylines(nullable(drawing)::Ptr{Cvoid})::Int32
    return result
end

drawing_free(address) = @ccall library.acn_drawing_free(address::Ptr{Cvoid})::Cvoid

function drawing_topology(drawing::Union{Handle{:drawing},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_drawing_topology(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:topology}(out[], topology_free)
end

function drawing_is_rational(drawing::Union{Handle{:drawing},Nothing})
    result = @ccall library.acn_drawing_is_rational(nullable(drawing)::Ptr{Cvoid})::Int32
    return result
end

function polyline_point_count(drawing::Union{Handle{:drawing},Nothing}, edge)
    out = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_polyline_point_count(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, edge::Csize_t, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function polyline_points(drawing::Union{Handle{:drawing},Nothing}, edge, capacity)
    points = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_polyline_points(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, edge::Csize_t, room(points)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return points
end

function polyline_fractions(drawing::Union{Handle{:drawing},Nothing}, edge, capacity)
    points = Vector{Cstring}(undef, capacity)
    checked() do context
        @ccall library.acn_polyline_fractions(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, edge::Csize_t, room(points)::Ptr{Cstring}, capacity::Csize_t)::Cint
    end
    return [take_string(x) for x in points]
end

function drawing_projection(drawing::Union{Handle{:drawing},Nothing})
    shear = Vector{Cdouble}(undef, 2)
    count = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_drawing_projection(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, room(shear)::Ptr{Cdouble}, count::Ptr{Csize_t})::Cint
    end
    return shear, signed(count[])
end

function drawing_apparent_crossing(drawing::Union{Handle{:drawing},Nothing}, index)
    point = Vector{Cdouble}(undef, 2)
    over = Ref{Csize_t}()
    under = Ref{Csize_t}()
    sign = Ref{Int32}()
    checked() do context
        @ccall library.acn_drawing_apparent_crossing(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, index::Csize_t, room(point)::Ptr{Cdouble}, over::Ptr{Csize_t}, under::Ptr{Csize_t}, sign::Ptr{Int32})::Cint
    end
    return point, signed(over[]), signed(under[]), sign[]
end

function drawing_to_svg(drawing::Union{Handle{:drawing},Nothing}, title, shade_faces, hull::Union{Handle{:hull},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_drawing_to_svg(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, nullable(title)::Cstring, shade_faces::Int32, nullable(hull)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function drawing_to_obj(drawing::Union{Handle{:drawing},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_drawing_to_obj(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function drawing_to_json(drawing::Union{Handle{:drawing},Nothing}, digits, exact)
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_drawing_to_json(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, digits::Csize_t, exact::Int32, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function curve_diagram(curve::Union{Handle{:curve},Nothing}, options::Union{Handle{:options},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_diagram(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:diagram}(out[], diagram_free)
end

diagram_free(address) = @ccall library.acn_diagram_free(address::Ptr{Cvoid})::Cvoid

function diagram_crossing_count(diagram::Union{Handle{:diagram},Nothing})
    result = @ccall library.acn_diagram_crossing_count(nullable(diagram)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function diagram_component_count(diagram::Union{Handle{:diagram},Nothing})
    uncrossed = Ref{Csize_t}()
    result = @ccall library.acn_diagram_component_count(nullable(diagram)::Ptr{Cvoid}, uncrossed::Ptr{Csize_t})::Csize_t
    return signed(result), signed(uncrossed[])
end

function diagram_crossing(diagram::Union{Handle{:diagram},Nothing}, index)
    arcs = Vector{Csize_t}(undef, 4)
    sign = Ref{Int32}()
    checked() do context
        @ccall library.acn_diagram_crossing(nullable(context)::Ptr{Cvoid}, nullable(diagram)::Ptr{Cvoid}, index::Csize_t, room(arcs)::Ptr{Csize_t}, sign::Ptr{Int32})::Cint
    end
    return [signed(x) for x in arcs], sign[]
end

function drawing_rotation(drawing::Union{Handle{:drawing},Nothing}, vertex, capacity)
    halves = Vector{Csize_t}(undef, capacity)
    count = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_drawing_rotation(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, vertex::Csize_t, room(halves)::Ptr{Csize_t}, capacity::Csize_t, count::Ptr{Csize_t})::Cint
    end
    return [signed(x) for x in halves], signed(count[])
end

function drawing_face_count(drawing::Union{Handle{:drawing},Nothing})
    out = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_drawing_face_count(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function drawing_left_face(drawing::Union{Handle{:drawing},Nothing}, half)
    out = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_drawing_left_face(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, half::Csize_t, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function face_shape(drawing::Union{Handle{:drawing},Nothing}, face)
    is_bounded = Ref{Int32}()
    holes = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_face_shape(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, face::Csize_t, is_bounded::Ptr{Int32}, holes::Ptr{Csize_t})::Cint
    end
    return is_bounded[], signed(holes[])
end

function face_boundary(drawing::Union{Handle{:drawing},Nothing}, face, boundary, capacity)
    halves = Vector{Csize_t}(undef, capacity)
    count = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_face_boundary(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, face::Csize_t, boundary::Csize_t, room(halves)::Ptr{Csize_t}, capacity::Csize_t, count::Ptr{Csize_t})::Cint
    end
    return [signed(x) for x in halves], signed(count[])
end

function face_isolated_points(drawing::Union{Handle{:drawing},Nothing}, face, capacity)
    vertices = Vector{Csize_t}(undef, capacity)
    count = Ref{Csize_t}()
    checked() do context
        @ccall gc_safe=true library.acn_face_isolated_points(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, face::Csize_t, room(vertices)::Ptr{Csize_t}, capacity::Csize_t, count::Ptr{Csize_t})::Cint
    end
    return [signed(x) for x in vertices], signed(count[])
end

function face_winding_number(drawing::Union{Handle{:drawing},Nothing}, face)
    out = Ref{Int64}()
    checked() do context
        @ccall library.acn_face_winding_number(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, face::Csize_t, out::Ptr{Int64})::Cint
    end
    return out[]
end

function drawing_locate(drawing::Union{Handle{:drawing},Nothing}, point)
    place = Ref{Cint}()
    index = Ref{Csize_t}()
    checked() do context
        @ccall gc_safe=true library.acn_drawing_locate(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, nullable(point)::Ptr{Cdouble}, place::Ptr{Cint}, index::Ptr{Csize_t})::Cint
    end
    return PLACE[place[]], signed(index[])
end

function drawing_locate_strings(drawing::Union{Handle{:drawing},Nothing}, point)
    place = Ref{Cint}()
    index = Ref{Csize_t}()
    checked() do context
        @ccall gc_safe=true library.acn_drawing_locate_strings(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, nullable(point)::Ptr{Cstring}, place::Ptr{Cint}, index::Ptr{Csize_t})::Cint
    end
    return PLACE[place[]], signed(index[])
end

function face_area(drawing::Union{Handle{:drawing},Nothing}, face)
    value = Ref{Cdouble}()
    lo = Ref{Cdouble}()
    hi = Ref{Cdouble}()
    checked() do context
        @ccall library.acn_face_area(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, face::Csize_t, value::Ptr{Cdouble}, lo::Ptr{Cdouble}, hi::Ptr{Cdouble})::Cint
    end
    return value[], lo[], hi[]
end

function drawing_edge_length(drawing::Union{Handle{:drawing},Nothing}, edge)
    value = Ref{Cdouble}()
    lo = Ref{Cdouble}()
    hi = Ref{Cdouble}()
    checked() do context
        @ccall library.acn_drawing_edge_length(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, edge::Csize_t, value::Ptr{Cdouble}, lo::Ptr{Cdouble}, hi::Ptr{Cdouble})::Cint
    end
    return value[], lo[], hi[]
end

function drawing_areas(drawing::Union{Handle{:drawing},Nothing}, capacity)
    values = Vector{Cdouble}(undef, capacity)
    lo = Vector{Cdouble}(undef, capacity)
    hi = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall gc_safe=true library.acn_drawing_areas(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, room(values)::Ptr{Cdouble}, room(lo)::Ptr{Cdouble}, room(hi)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return values, lo, hi
end

function drawing_lengths(drawing::Union{Handle{:drawing},Nothing}, capacity)
    values = Vector{Cdouble}(undef, capacity)
    lo = Vector{Cdouble}(undef, capacity)
    hi = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall gc_safe=true library.acn_drawing_lengths(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, room(values)::Ptr{Cdouble}, room(lo)::Ptr{Cdouble}, room(hi)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return values, lo, hi
end

function drawing_polyline_sizes(drawing::Union{Handle{:drawing},Nothing}, capacity)
    sizes = Vector{Csize_t}(undef, capacity)
    checked() do context
        @ccall library.acn_drawing_polyline_sizes(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, room(sizes)::Ptr{Csize_t}, capacity::Csize_t)::Cint
    end
    return [signed(x) for x in sizes]
end

function drawing_polylines(drawing::Union{Handle{:drawing},Nothing}, capacity)
    points = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_drawing_polylines(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, room(points)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return points
end

function drawing_faces(drawing::Union{Handle{:drawing},Nothing}, capacity)
    is_bounded = Vector{Int32}(undef, capacity)
    holes = Vector{Csize_t}(undef, capacity)
    checked() do context
        @ccall gc_safe=true library.acn_drawing_faces(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, room(is_bounded)::Ptr{Int32}, room(holes)::Ptr{Csize_t}, capacity::Csize_t)::Cint
    end
    return is_bounded, [signed(x) for x in holes]
end

function drawing_boundaries(drawing::Union{Handle{:drawing},Nothing}, capacity)
    halves = Vector{Csize_t}(undef, capacity)
    faces = Vector{Csize_t}(undef, capacity)
    boundaries = Vector{Csize_t}(undef, capacity)
    checked() do context
        @ccall library.acn_drawing_boundaries(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, room(halves)::Ptr{Csize_t}, room(faces)::Ptr{Csize_t}, room(boundaries)::Ptr{Csize_t}, capacity::Csize_t)::Cint
    end
    return [signed(x) for x in halves], [signed(x) for x in faces], [signed(x) for x in boundaries]
end

function drawing_isolated_points(drawing::Union{Handle{:drawing},Nothing}, capacity)
    vertices = Vector{Csize_t}(undef, capacity)
    faces = Vector{Csize_t}(undef, capacity)
    count = Ref{Csize_t}()
    checked() do context
        @ccall gc_safe=true library.acn_drawing_isolated_points(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, room(vertices)::Ptr{Csize_t}, room(faces)::Ptr{Csize_t}, capacity::Csize_t, count::Ptr{Csize_t})::Cint
    end
    return [signed(x) for x in vertices], [signed(x) for x in faces], signed(count[])
end

function drawing_winding_numbers(drawing::Union{Handle{:drawing},Nothing}, capacity)
    windings = Vector{Int64}(undef, capacity)
    checked() do context
        @ccall library.acn_drawing_winding_numbers(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, room(windings)::Ptr{Int64}, capacity::Csize_t)::Cint
    end
    return windings
end

function drawing_locate_points(drawing::Union{Handle{:drawing},Nothing}, count, points, stride)
    places = Vector{Cint}(undef, count)
    indices = Vector{Csize_t}(undef, count)
    checked() do context
        @ccall gc_safe=true library.acn_drawing_locate_points(nullable(context)::Ptr{Cvoid}, nullable(drawing)::Ptr{Cvoid}, count::Csize_t, nullable(points)::Ptr{Cdouble}, stride::Csize_t, room(places)::Ptr{Cint}, room(indices)::Ptr{Csize_t})::Cint
    end
    return [PLACE[x] for x in places], [signed(x) for x in indices]
end

function curve_view(curve::Union{Handle{:curve},Nothing}, options::Union{Handle{:options},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_view(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:view}(out[], view_free)
end

view_free(address) = @ccall library.acn_view_free(address::Ptr{Cvoid})::Cvoid

function view_topology(view::Union{Handle{:view},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_view_topology(nullable(context)::Ptr{Cvoid}, nullable(view)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:topology}(out[], topology_free)
end

function view_crossing_count(view::Union{Handle{:view},Nothing})
    shear = Vector{Cdouble}(undef, 2)
    result = @ccall library.acn_view_crossing_count(nullable(view)::Ptr{Cvoid}, room(shear)::Ptr{Cdouble})::Csize_t
    return signed(result), shear
end

function view_crossing(view::Union{Handle{:view},Nothing}, index)
    point = Vector{Cdouble}(undef, 2)
    exact = Vector{Ptr{Cvoid}}(undef, 2)
    sign = Ref{Int32}()
    checked() do context
        @ccall library.acn_view_crossing(nullable(context)::Ptr{Cvoid}, nullable(view)::Ptr{Cvoid}, index::Csize_t, room(point)::Ptr{Cdouble}, room(exact)::Ptr{Ptr{Cvoid}}, sign::Ptr{Int32})::Cint
    end
    return point, [Handle{:number}(x, number_free) for x in exact], sign[]
end

function view_passage(view::Union{Handle{:view},Nothing}, index, over)
    edge = Ref{Csize_t}()
    member = Ref{Csize_t}()
    t = Ref{Cdouble}()
    exact_t = Ref{Ptr{Cvoid}}()
    z = Ref{Cdouble}()
    exact_z = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_view_passage(nullable(context)::Ptr{Cvoid}, nullable(view)::Ptr{Cvoid}, index::Csize_t, over::Int32, edge::Ptr{Csize_t}, member::Ptr{Csize_t}, t::Ptr{Cdouble}, exact_t::Ptr{Ptr{Cvoid}}, z::Ptr{Cdouble}, exact_z::Ptr{Ptr{Cvoid}})::Cint
    end
    return signed(edge[]), signed(member[]), t[], Handle{:number}(exact_t[], number_free), z[], Handle{:number}(exact_z[], number_free)
end

function view_to_json(view::Union{Handle{:view},Nothing}, digits, exact)
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_view_to_json(nullable(context)::Ptr{Cvoid}, nullable(view)::Ptr{Cvoid}, digits::Csize_t, exact::Int32, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function edge_vertices(topology::Union{Handle{:topology},Nothing}, edge)
    from = Ref{Csize_t}()
    to = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_edge_vertices(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, edge::Csize_t, from::Ptr{Csize_t}, to::Ptr{Csize_t})::Cint
    end
    return signed(from[]), signed(to[])
end

function edge_is_overlap(topology::Union{Handle{:topology},Nothing}, edge)
    out = Ref{Int32}()
    checked() do context
        @ccall library.acn_edge_is_overlap(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, edge::Csize_t, out::Ptr{Int32})::Cint
    end
    return out[]
end

function edge_range_count(topology::Union{Handle{:topology},Nothing}, edge, frame)
    out = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_edge_range_count(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, edge::Csize_t, frame::Int32, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function edge_range(topology::Union{Handle{:topology},Nothing}, edge, frame, index)
    member = Ref{Csize_t}()
    range = Vector{Cdouble}(undef, 2)
    exact = Vector{Ptr{Cvoid}}(undef, 2)
    checked() do context
        @ccall library.acn_edge_range(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, edge::Csize_t, frame::Int32, index::Csize_t, member::Ptr{Csize_t}, room(range)::Ptr{Cdouble}, room(exact)::Ptr{Ptr{Cvoid}})::Cint
    end
    return signed(member[]), range, [Handle{:number}(x, number_free) for x in exact]
end

function edge_range_sheet(topology::Union{Handle{:topology},Nothing}, edge, frame, index)
    out = Ref{Int32}()
    checked() do context
        @ccall library.acn_edge_range_sheet(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, edge::Csize_t, frame::Int32, index::Csize_t, out::Ptr{Int32})::Cint
    end
    return out[]
end

function edge_direction(topology::Union{Handle{:topology},Nothing}, edge, end_, capacity)
    direction = Vector{Cdouble}(undef, capacity)
    pole = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_edge_direction(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, edge::Csize_t, end_::Csize_t, room(direction)::Ptr{Cdouble}, capacity::Csize_t, pole::Ptr{Csize_t})::Cint
    end
    return direction, signed(pole[])
end

function edge_asymptote(topology::Union{Handle{:topology},Nothing}, edge, end_, capacity)
    point = Vector{Cdouble}(undef, capacity)
    is_line = Ref{Int32}()
    checked() do context
        @ccall library.acn_edge_asymptote(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, edge::Csize_t, end_::Csize_t, room(point)::Ptr{Cdouble}, capacity::Csize_t, is_line::Ptr{Int32})::Cint
    end
    return point, is_line[]
end

function curve_heal(curve::Union{Handle{:curve},Nothing}, tolerance)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_heal(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, tolerance::Cdouble, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:healing}(out[], healing_free)
end

function topology_is_snapped(topology::Union{Handle{:topology},Nothing})
    result = @ccall library.acn_topology_is_snapped(nullable(topology)::Ptr{Cvoid})::Int32
    return result
end

function topology_healing(topology::Union{Handle{:topology},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_topology_healing(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:healing}(out[], healing_free)
end

healing_free(address) = @ccall library.acn_healing_free(address::Ptr{Cvoid})::Cvoid

function healing_curve(healing::Union{Handle{:healing},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_healing_curve(nullable(context)::Ptr{Cvoid}, nullable(healing)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function healing_largest_move(healing::Union{Handle{:healing},Nothing})
    result = @ccall library.acn_healing_largest_move(nullable(healing)::Ptr{Cvoid})::Cdouble
    return result
end

function healing_source_count(healing::Union{Handle{:healing},Nothing})
    result = @ccall library.acn_healing_source_count(nullable(healing)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function healing_source(healing::Union{Handle{:healing},Nothing}, index)
    member = Ref{Csize_t}()
    range = Vector{Cdouble}(undef, 2)
    is_unchanged = Ref{Int32}()
    checked() do context
        @ccall library.acn_healing_source(nullable(context)::Ptr{Cvoid}, nullable(healing)::Ptr{Cvoid}, index::Csize_t, member::Ptr{Csize_t}, room(range)::Ptr{Cdouble}, is_unchanged::Ptr{Int32})::Cint
    end
    return signed(member[]), range, is_unchanged[]
end

function healing_repair_count(healing::Union{Handle{:healing},Nothing})
    result = @ccall library.acn_healing_repair_count(nullable(healing)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function healing_repair(healing::Union{Handle{:healing},Nothing}, index)
    kind = Ref{Cint}()
    point = Vector{Cdouble}(undef, 2)
    size = Ref{Cdouble}()
    members = Vector{Csize_t}(undef, 2)
    checked() do context
        @ccall library.acn_healing_repair(nullable(context)::Ptr{Cvoid}, nullable(healing)::Ptr{Cvoid}, index::Csize_t, kind::Ptr{Cint}, room(point)::Ptr{Cdouble}, size::Ptr{Cdouble}, room(members)::Ptr{Csize_t})::Cint
    end
    return REPAIR_KIND[kind[]], point, size[], [signed(x) for x in members]
end

function healing_loose_end_count(healing::Union{Handle{:healing},Nothing})
    result = @ccall library.acn_healing_loose_end_count(nullable(healing)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function healing_loose_end(healing::Union{Handle{:healing},Nothing}, index)
    point = Vector{Cdouble}(undef, 2)
    member = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_healing_loose_end(nullable(context)::Ptr{Cvoid}, nullable(healing)::Ptr{Cvoid}, index::Csize_t, room(point)::Ptr{Cdouble}, member::Ptr{Csize_t})::Cint
    end
    return point, signed(member[])
end

function healing_near_pair_count(healing::Union{Handle{:healing},Nothing})
    result = @ccall library.acn_healing_near_pair_count(nullable(healing)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function healing_near_pair(healing::Union{Handle{:healing},Nothing}, index)
    points = Vector{Cdouble}(undef, 4)
    distance = Ref{Cdouble}()
    members = Vector{Csize_t}(undef, 2)
    checked() do context
        @ccall library.acn_healing_near_pair(nullable(context)::Ptr{Cvoid}, nullable(healing)::Ptr{Cvoid}, index::Csize_t, room(points)::Ptr{Cdouble}, distance::Ptr{Cdouble}, room(members)::Ptr{Csize_t})::Cint
    end
    return points, distance[], [signed(x) for x in members]
end

function healing_to_json(healing::Union{Handle{:healing},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_healing_to_json(nullable(context)::Ptr{Cvoid}, nullable(healing)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function topology_points(topology::Union{Handle{:topology},Nothing}, capacity)
    points = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_topology_points(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, room(points)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return points
end

function topology_vertices(topology::Union{Handle{:topology},Nothing}, capacity)
    kinds = Vector{UInt32}(undef, capacity)
    contacts = Vector{Cint}(undef, capacity)
    degrees = Vector{Csize_t}(undef, capacity)
    multiplicities = Vector{Csize_t}(undef, capacity)
    components = Vector{Csize_t}(undef, capacity)
    checked() do context
        @ccall library.acn_topology_vertices(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, room(kinds)::Ptr{UInt32}, room(contacts)::Ptr{Cint}, room(degrees)::Ptr{Csize_t}, room(multiplicities)::Ptr{Csize_t}, room(components)::Ptr{Csize_t}, capacity::Csize_t)::Cint
    end
    return kinds, [CONTACT[x] for x in contacts], [signed(x) for x in degrees], [signed(x) for x in multiplicities], [signed(x) for x in components]
end

function topology_edges(topology::Union{Handle{:topology},Nothing}, capacity)
    from = Vector{Csize_t}(undef, capacity)
    to = Vector{Csize_t}(undef, capacity)
    is_overlap = Vector{Int32}(undef, capacity)
    checked() do context
        @ccall library.acn_topology_edges(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, room(from)::Ptr{Csize_t}, room(to)::Ptr{Csize_t}, room(is_overlap)::Ptr{Int32}, capacity::Csize_t)::Cint
    end
    return [signed(x) for x in from], [signed(x) for x in to], is_overlap
end

function topology_parameters(topology::Union{Handle{:topology},Nothing}, frame, capacity)
    vertices = Vector{Csize_t}(undef, capacity)
    members = Vector{Csize_t}(undef, capacity)
    t = Vector{Cdouble}(undef, capacity)
    sheets = Vector{Int32}(undef, capacity)
    count = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_topology_parameters(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, frame::Int32, room(vertices)::Ptr{Csize_t}, room(members)::Ptr{Csize_t}, room(t)::Ptr{Cdouble}, room(sheets)::Ptr{Int32}, capacity::Csize_t, count::Ptr{Csize_t})::Cint
    end
    return [signed(x) for x in vertices], [signed(x) for x in members], t, sheets, signed(count[])
end

function topology_ranges(topology::Union{Handle{:topology},Nothing}, frame, capacity)
    edges = Vector{Csize_t}(undef, capacity)
    members = Vector{Csize_t}(undef, capacity)
    from = Vector{Cdouble}(undef, capacity)
    to = Vector{Cdouble}(undef, capacity)
    sheets = Vector{Int32}(undef, capacity)
    count = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_topology_ranges(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, frame::Int32, room(edges)::Ptr{Csize_t}, room(members)::Ptr{Csize_t}, room(from)::Ptr{Cdouble}, room(to)::Ptr{Cdouble}, room(sheets)::Ptr{Int32}, capacity::Csize_t, count::Ptr{Csize_t})::Cint
    end
    return [signed(x) for x in edges], [signed(x) for x in members], from, to, sheets, signed(count[])
end

function curve_topology(curve::Union{Handle{:curve},Nothing}, options::Union{Handle{:options},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_topology(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:topology}(out[], topology_free)
end

function curve_self_intersections(curve::Union{Handle{:curve},Nothing}, options::Union{Handle{:options},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_self_intersections(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:topology}(out[], topology_free)
end

function curve_intersections(first::Union{Handle{:curve},Nothing}, second::Union{Handle{:curve},Nothing}, options::Union{Handle{:options},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_intersections(nullable(context)::Ptr{Cvoid}, nullable(first)::Ptr{Cvoid}, nullable(second)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:topology}(out[], topology_free)
end

function batch_topology(curves::Vector{Handle{:curve}}, count, options::Union{Handle{:options},Nothing})
    results = Vector{Ptr{Cvoid}}(undef, count)
    statuses = Vector{Cint}(undef, count)
    message = checked() do context
        GC.@preserve curves @ccall gc_safe=true library.acn_batch_topology(nullable(context)::Ptr{Cvoid}, addresses(curves)::Ptr{Ptr{Cvoid}}, count::Csize_t, nullable(options)::Ptr{Cvoid}, room(results)::Ptr{Ptr{Cvoid}}, room(statuses)::Ptr{Cint})::Cint
    end
    return [Handle{:topology}(x, topology_free) for x in results], [STATUS[x] for x in statuses], message
end

function batch_self_intersections(curves::Vector{Handle{:curve}}, count, options::Union{Handle{:options},Nothing})
    results = Vector{Ptr{Cvoid}}(undef, count)
    statuses = Vector{Cint}(undef, count)
    message = checked() do context
        GC.@preserve curves @ccall gc_safe=true library.acn_batch_self_intersections(nullable(context)::Ptr{Cvoid}, addresses(curves)::Ptr{Ptr{Cvoid}}, count::Csize_t, nullable(options)::Ptr{Cvoid}, room(results)::Ptr{Ptr{Cvoid}}, room(statuses)::Ptr{Cint})::Cint
    end
    return [Handle{:topology}(x, topology_free) for x in results], [STATUS[x] for x in statuses], message
end

topology_free(address) = @ccall library.acn_topology_free(address::Ptr{Cvoid})::Cvoid

function topology_dimension(topology::Union{Handle{:topology},Nothing})
    result = @ccall library.acn_topology_dimension(nullable(topology)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function topology_vertex_count(topology::Union{Handle{:topology},Nothing})
    result = @ccall library.acn_topology_vertex_count(nullable(topology)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function topology_edge_count(topology::Union{Handle{:topology},Nothing})
    result = @ccall library.acn_topology_edge_count(nullable(topology)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function topology_pole_count(topology::Union{Handle{:topology},Nothing})
    result = @ccall library.acn_topology_pole_count(nullable(topology)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function topology_component_count(topology::Union{Handle{:topology},Nothing})
    result = @ccall library.acn_topology_component_count(nullable(topology)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function topology_cycle_count(topology::Union{Handle{:topology},Nothing})
    result = @ccall library.acn_topology_cycle_count(nullable(topology)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function topology_characteristic_box(topology::Union{Handle{:topology},Nothing}, capacity)
    bounds = Vector{Cdouble}(undef, capacity)
    exact = Vector{Ptr{Cvoid}}(undef, capacity)
    checked() do context
        @ccall library.acn_topology_characteristic_box(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, room(bounds)::Ptr{Cdouble}, room(exact)::Ptr{Ptr{Cvoid}}, capacity::Csize_t)::Cint
    end
    return bounds, [Handle{:number}(x, number_free) for x in exact]
end

function topology_limit_point_count(topology::Union{Handle{:topology},Nothing})
    result = @ccall library.acn_topology_limit_point_count(nullable(topology)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function topology_limit_point(topology::Union{Handle{:topology},Nothing}, index)
    member = Ref{Csize_t}()
    vertex = Ref{Csize_t}()
    is_reached = Ref{Int32}()
    checked() do context
        @ccall library.acn_topology_limit_point(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, index::Csize_t, member::Ptr{Csize_t}, vertex::Ptr{Csize_t}, is_reached::Ptr{Int32})::Cint
    end
    return signed(member[]), signed(vertex[]), is_reached[]
end

function topology_proper_curve_count(topology::Union{Handle{:topology},Nothing})
    result = @ccall library.acn_topology_proper_curve_count(nullable(topology)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function topology_proper_curve(topology::Union{Handle{:topology},Nothing}, position)
    member = Ref{Csize_t}()
    index = Ref{Csize_t}()
    proper = Ref{Ptr{Cvoid}}()
    substitution = Ref{Cstring}()
    checked() do context
        @ccall library.acn_topology_proper_curve(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, position::Csize_t, member::Ptr{Csize_t}, index::Ptr{Csize_t}, proper::Ptr{Ptr{Cvoid}}, substitution::Ptr{Cstring})::Cint
    end
    return signed(member[]), signed(index[]), Handle{:curve}(proper[], curve_free), take_string(substitution[])
end

function topology_move_count(topology::Union{Handle{:topology},Nothing})
    result = @ccall library.acn_topology_move_count(nullable(topology)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function topology_move(topology::Union{Handle{:topology},Nothing}, index)
    from = Ref{Csize_t}()
    to = Ref{Csize_t}()
    distance = Ref{Cdouble}()
    checked() do context
        @ccall library.acn_topology_move(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, index::Csize_t, from::Ptr{Csize_t}, to::Ptr{Csize_t}, distance::Ptr{Cdouble})::Cint
    end
    return signed(from[]), signed(to[]), distance[]
end

function topology_tier_count(topology::Union{Handle{:topology},Nothing}, name)
    out = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_topology_tier_count(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, nullable(name)::Cstring, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function topology_to_json(topology::Union{Handle{:topology},Nothing}, digits, exact)
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_topology_to_json(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, digits::Csize_t, exact::Int32, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function vertex_point(topology::Union{Handle{:topology},Nothing}, vertex, capacity)
    point = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_vertex_point(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, room(point)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return point
end

function vertex_coordinate(topology::Union{Handle{:topology},Nothing}, vertex, axis)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_vertex_coordinate(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, axis::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:number}(out[], number_free)
end

function vertex_kinds(topology::Union{Handle{:topology},Nothing}, vertex)
    out = Ref{UInt32}()
    checked() do context
        @ccall library.acn_vertex_kinds(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, out::Ptr{UInt32})::Cint
    end
    return out[]
end

function vertex_contact(topology::Union{Handle{:topology},Nothing}, vertex)
    out = Ref{Cint}()
    checked() do context
        @ccall library.acn_vertex_contact(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, out::Ptr{Cint})::Cint
    end
    return CONTACT[out[]]
end

function vertex_degree(topology::Union{Handle{:topology},Nothing}, vertex)
    out = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_vertex_degree(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function vertex_multiplicity(topology::Union{Handle{:topology},Nothing}, vertex)
    out = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_vertex_multiplicity(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function vertex_component(topology::Union{Handle{:topology},Nothing}, vertex)
    out = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_vertex_component(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function vertex_rest_count(topology::Union{Handle{:topology},Nothing}, vertex)
    out = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_vertex_rest_count(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function vertex_rest(topology::Union{Handle{:topology},Nothing}, vertex, index)
    member = Ref{Csize_t}()
    range = Vector{Cdouble}(undef, 2)
    exact = Vector{Ptr{Cvoid}}(undef, 2)
    checked() do context
        @ccall library.acn_vertex_rest(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, index::Csize_t, member::Ptr{Csize_t}, room(range)::Ptr{Cdouble}, room(exact)::Ptr{Ptr{Cvoid}})::Cint
    end
    return signed(member[]), range, [Handle{:number}(x, number_free) for x in exact]
end

function vertex_rest_sheet(topology::Union{Handle{:topology},Nothing}, vertex, index)
    out = Ref{Int32}()
    checked() do context
        @ccall library.acn_vertex_rest_sheet(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, index::Csize_t, out::Ptr{Int32})::Cint
    end
    return out[]
end

function vertex_parameter_count(topology::Union{Handle{:topology},Nothing}, vertex, frame)
    out = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_vertex_parameter_count(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, frame::Int32, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function vertex_parameter(topology::Union{Handle{:topology},Nothing}, vertex, frame, index)
    member = Ref{Csize_t}()
    t = Ref{Cdouble}()
    exact = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_vertex_parameter(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, frame::Int32, index::Csize_t, member::Ptr{Csize_t}, t::Ptr{Cdouble}, exact::Ptr{Ptr{Cvoid}})::Cint
    end
    return signed(member[]), t[], Handle{:number}(exact[], number_free)
end

function vertex_parameter_sheet(topology::Union{Handle{:topology},Nothing}, vertex, frame, index)
    out = Ref{Int32}()
    checked() do context
        @ccall library.acn_vertex_parameter_sheet(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, vertex::Csize_t, frame::Int32, index::Csize_t, out::Ptr{Int32})::Cint
    end
    return out[]
end

function pole_parameter_count(topology::Union{Handle{:topology},Nothing}, pole, frame)
    out = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_pole_parameter_count(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, pole::Csize_t, frame::Int32, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function pole_parameter(topology::Union{Handle{:topology},Nothing}, pole, frame, index)
    member = Ref{Csize_t}()
    t = Ref{Cdouble}()
    exact = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_pole_parameter(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, pole::Csize_t, frame::Int32, index::Csize_t, member::Ptr{Csize_t}, t::Ptr{Cdouble}, exact::Ptr{Ptr{Cvoid}})::Cint
    end
    return signed(member[]), t[], Handle{:number}(exact[], number_free)
end

function pole_parameter_sheet(topology::Union{Handle{:topology},Nothing}, pole, frame, index)
    out = Ref{Int32}()
    checked() do context
        @ccall library.acn_pole_parameter_sheet(nullable(context)::Ptr{Cvoid}, nullable(topology)::Ptr{Cvoid}, pole::Csize_t, frame::Int32, index::Csize_t, out::Ptr{Int32})::Cint
    end
    return out[]
end

function curve_hull(curve::Union{Handle{:curve},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_hull(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:hull}(out[], hull_free)
end

hull_free(address) = @ccall library.acn_hull_free(address::Ptr{Cvoid})::Cvoid

function hull_dimension(hull::Union{Handle{:hull},Nothing})
    result = @ccall library.acn_hull_dimension(nullable(hull)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function hull_piece_count(hull::Union{Handle{:hull},Nothing})
    result = @ccall library.acn_hull_piece_count(nullable(hull)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function hull_piece_kind(hull::Union{Handle{:hull},Nothing}, piece)
    out = Ref{Cint}()
    checked() do context
        @ccall library.acn_hull_piece_kind(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, piece::Csize_t, out::Ptr{Cint})::Cint
    end
    return PIECE_KIND[out[]]
end

function hull_arc(hull::Union{Handle{:hull},Nothing}, piece)
    member = Ref{Csize_t}()
    range = Vector{Cdouble}(undef, 2)
    exact = Vector{Ptr{Cvoid}}(undef, 2)
    checked() do context
        @ccall library.acn_hull_arc(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, piece::Csize_t, member::Ptr{Csize_t}, room(range)::Ptr{Cdouble}, room(exact)::Ptr{Ptr{Cvoid}})::Cint
    end
    return signed(member[]), range, [Handle{:number}(x, number_free) for x in exact]
end

function hull_point(hull::Union{Handle{:hull},Nothing}, index, capacity)
    point = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_hull_point(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, index::Csize_t, room(point)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return point
end

function hull_coordinate(hull::Union{Handle{:hull},Nothing}, index, axis)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_hull_coordinate(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, index::Csize_t, axis::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:number}(out[], number_free)
end

function hull_parameter(hull::Union{Handle{:hull},Nothing}, index)
    member = Ref{Csize_t}()
    t = Ref{Cdouble}()
    exact = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_hull_parameter(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, index::Csize_t, member::Ptr{Csize_t}, t::Ptr{Cdouble}, exact::Ptr{Ptr{Cvoid}})::Cint
    end
    return signed(member[]), t[], Handle{:number}(exact[], number_free)
end

function hull_area(hull::Union{Handle{:hull},Nothing})
    value = Ref{Cdouble}()
    lo = Ref{Cdouble}()
    hi = Ref{Cdouble}()
    checked() do context
        @ccall library.acn_hull_area(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, value::Ptr{Cdouble}, lo::Ptr{Cdouble}, hi::Ptr{Cdouble})::Cint
    end
    return value[], lo[], hi[]
end

function hull_perimeter(hull::Union{Handle{:hull},Nothing})
    value = Ref{Cdouble}()
    lo = Ref{Cdouble}()
    hi = Ref{Cdouble}()
    checked() do context
        @ccall library.acn_hull_perimeter(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, value::Ptr{Cdouble}, lo::Ptr{Cdouble}, hi::Ptr{Cdouble})::Cint
    end
    return value[], lo[], hi[]
end

function hull_locate(hull::Union{Handle{:hull},Nothing}, point, count)
    out = Ref{Cint}()
    checked() do context
        @ccall gc_safe=true library.acn_hull_locate(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, nullable(point)::Ptr{Cdouble}, count::Csize_t, out::Ptr{Cint})::Cint
    end
    return LOCATION[out[]]
end

function hull_locate_strings(hull::Union{Handle{:hull},Nothing}, point, count)
    out = Ref{Cint}()
    checked() do context
        @ccall gc_safe=true library.acn_hull_locate_strings(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, nullable(point)::Ptr{Cstring}, count::Csize_t, out::Ptr{Cint})::Cint
    end
    return LOCATION[out[]]
end

function hull_polygons(hull::Union{Handle{:hull},Nothing}, tolerance)
    inner = Ref{Ptr{Cvoid}}()
    outer = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_hull_polygons(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, tolerance::Cdouble, inner::Ptr{Ptr{Cvoid}}, outer::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:polygon}(inner[], polygon_free), Handle{:polygon}(outer[], polygon_free)
end

polygon_free(address) = @ccall library.acn_polygon_free(address::Ptr{Cvoid})::Cvoid

function polygon_point_count(polygon::Union{Handle{:polygon},Nothing})
    result = @ccall library.acn_polygon_point_count(nullable(polygon)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function polygon_points(polygon::Union{Handle{:polygon},Nothing})
    result = @ccall library.acn_polygon_points(nullable(polygon)::Ptr{Cvoid})::Ptr{Cdouble}
    return result
end

function hull_tier_count(hull::Union{Handle{:hull},Nothing}, name)
    out = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_hull_tier_count(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, nullable(name)::Cstring, out::Ptr{Csize_t})::Cint
    end
    return signed(out[])
end

function hull_to_json(hull::Union{Handle{:hull},Nothing}, digits, exact)
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_hull_to_json(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, digits::Csize_t, exact::Int32, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function space_hull_mesh(hull::Union{Handle{:space_hull},Nothing}, tolerance)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_space_hull_mesh(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, tolerance::Cdouble, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:mesh}(out[], mesh_free)
end

mesh_free(address) = @ccall library.acn_mesh_free(address::Ptr{Cvoid})::Cvoid

function mesh_vertex_count(mesh::Union{Handle{:mesh},Nothing})
    result = @ccall library.acn_mesh_vertex_count(nullable(mesh)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function mesh_vertices(mesh::Union{Handle{:mesh},Nothing})
    result = @ccall library.acn_mesh_vertices(nullable(mesh)::Ptr{Cvoid})::Ptr{Cdouble}
    return result
end

function mesh_triangle_count(mesh::Union{Handle{:mesh},Nothing})
    result = @ccall library.acn_mesh_triangle_count(nullable(mesh)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function mesh_triangles(mesh::Union{Handle{:mesh},Nothing})
    result = @ccall library.acn_mesh_triangles(nullable(mesh)::Ptr{Cvoid})::Ptr{Csize_t}
    return result
end

function mesh_faces(mesh::Union{Handle{:mesh},Nothing})
    result = @ccall library.acn_mesh_faces(nullable(mesh)::Ptr{Cvoid})::Ptr{Csize_t}
    return result
end

function mesh_to_obj(mesh::Union{Handle{:mesh},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_mesh_to_obj(nullable(context)::Ptr{Cvoid}, nullable(mesh)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function mesh_to_stl(mesh::Union{Handle{:mesh},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_mesh_to_stl(nullable(context)::Ptr{Cvoid}, nullable(mesh)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function mesh_to_svg(mesh::Union{Handle{:mesh},Nothing}, title)
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_mesh_to_svg(nullable(context)::Ptr{Cvoid}, nullable(mesh)::Ptr{Cvoid}, nullable(title)::Cstring, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function curve_bisecant(curve::Union{Handle{:curve},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_bisecant(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:bisecant}(out[], bisecant_free)
end

bisecant_free(address) = @ccall library.acn_bisecant_free(address::Ptr{Cvoid})::Cvoid

function bisecant_expression(bisecant::Union{Handle{:bisecant},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall library.acn_bisecant_expression(nullable(context)::Ptr{Cvoid}, nullable(bisecant)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function bisecant_to_json(bisecant::Union{Handle{:bisecant},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_bisecant_to_json(nullable(context)::Ptr{Cvoid}, nullable(bisecant)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function bisecant_mesh(bisecant::Union{Handle{:bisecant},Nothing}, resolution)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_bisecant_mesh(nullable(context)::Ptr{Cvoid}, nullable(bisecant)::Ptr{Cvoid}, resolution::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:mesh}(out[], mesh_free)
end

function space_hull_face_count(hull::Union{Handle{:space_hull},Nothing})
    result = @ccall library.acn_space_hull_face_count(nullable(hull)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function space_hull_face(hull::Union{Handle{:space_hull},Nothing}, face)
    kind = Ref{Cint}()
    face_type = Ref{Cint}()
    apex = Ref{Csize_t}()
    loop_count = Ref{Csize_t}()
    rail_count = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_space_hull_face(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, face::Csize_t, kind::Ptr{Cint}, face_type::Ptr{Cint}, apex::Ptr{Csize_t}, loop_count::Ptr{Csize_t}, rail_count::Ptr{Csize_t})::Cint
    end
    return FACE_KIND[kind[]], FACE_TYPE[face_type[]], signed(apex[]), signed(loop_count[]), signed(rail_count[])
end

function space_hull_face_loop(hull::Union{Handle{:space_hull},Nothing}, face, index, capacity)
    half_edges = Vector{Csize_t}(undef, capacity)
    count = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_space_hull_face_loop(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, face::Csize_t, index::Csize_t, room(half_edges)::Ptr{Csize_t}, capacity::Csize_t, count::Ptr{Csize_t})::Cint
    end
    return [signed(x) for x in half_edges], signed(count[])
end

function space_hull_face_neighbours(hull::Union{Handle{:space_hull},Nothing}, face, capacity)
    faces = Vector{Csize_t}(undef, capacity)
    count = Ref{Csize_t}()
    checked() do context
        @ccall library.acn_space_hull_face_neighbours(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, face::Csize_t, room(faces)::Ptr{Csize_t}, capacity::Csize_t, count::Ptr{Csize_t})::Cint
    end
    return [signed(x) for x in faces], signed(count[])
end

function space_hull_face_rail(hull::Union{Handle{:space_hull},Nothing}, face, index)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_space_hull_face_rail(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, face::Csize_t, index::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:arcs}(out[], arcs_free)
end

function space_hull_half_edge_count(hull::Union{Handle{:space_hull},Nothing})
    result = @ccall library.acn_space_hull_half_edge_count(nullable(hull)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function space_hull_half_edge(hull::Union{Handle{:space_hull},Nothing}, half_edge)
    from = Ref{Csize_t}()
    to = Ref{Csize_t}()
    twin = Ref{Csize_t}()
    next = Ref{Csize_t}()
    face = Ref{Csize_t}()
    is_arc = Ref{Int32}()
    checked() do context
        @ccall library.acn_space_hull_half_edge(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, half_edge::Csize_t, from::Ptr{Csize_t}, to::Ptr{Csize_t}, twin::Ptr{Csize_t}, next::Ptr{Csize_t}, face::Ptr{Csize_t}, is_arc::Ptr{Int32})::Cint
    end
    return signed(from[]), signed(to[]), signed(twin[]), signed(next[]), signed(face[]), is_arc[]
end

function space_hull_half_edge_arc(hull::Union{Handle{:space_hull},Nothing}, half_edge)
    member = Ref{Csize_t}()
    range = Vector{Cdouble}(undef, 2)
    exact = Vector{Ptr{Cvoid}}(undef, 2)
    checked() do context
        @ccall library.acn_space_hull_half_edge_arc(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, half_edge::Csize_t, member::Ptr{Csize_t}, room(range)::Ptr{Cdouble}, room(exact)::Ptr{Ptr{Cvoid}})::Cint
    end
    return signed(member[]), range, [Handle{:number}(x, number_free) for x in exact]
end

function space_hull_arcs(hull::Union{Handle{:space_hull},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_space_hull_arcs(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:arcs}(out[], arcs_free)
end

arcs_free(address) = @ccall library.acn_arcs_free(address::Ptr{Cvoid})::Cvoid

function arcs_count(arcs::Union{Handle{:arcs},Nothing})
    result = @ccall library.acn_arcs_count(nullable(arcs)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function arcs_range(arcs::Union{Handle{:arcs},Nothing}, index)
    member = Ref{Csize_t}()
    range = Vector{Cdouble}(undef, 2)
    exact = Vector{Ptr{Cvoid}}(undef, 2)
    checked() do context
        @ccall library.acn_arcs_range(nullable(context)::Ptr{Cvoid}, nullable(arcs)::Ptr{Cvoid}, index::Csize_t, member::Ptr{Csize_t}, room(range)::Ptr{Cdouble}, room(exact)::Ptr{Ptr{Cvoid}})::Cint
    end
    return signed(member[]), range, [Handle{:number}(x, number_free) for x in exact]
end

function curve_space_hull(curve::Union{Handle{:curve},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_space_hull(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:space_hull}(out[], space_hull_free)
end

space_hull_free(address) = @ccall library.acn_space_hull_free(address::Ptr{Cvoid})::Cvoid

function space_hull_dimension(hull::Union{Handle{:space_hull},Nothing})
    result = @ccall library.acn_space_hull_dimension(nullable(hull)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function space_hull_vertex_count(hull::Union{Handle{:space_hull},Nothing})
    result = @ccall library.acn_space_hull_vertex_count(nullable(hull)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function space_hull_point(hull::Union{Handle{:space_hull},Nothing}, vertex, capacity)
    point = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_space_hull_point(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, vertex::Csize_t, room(point)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return point
end

function space_hull_coordinate(hull::Union{Handle{:space_hull},Nothing}, vertex, axis)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_space_hull_coordinate(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, vertex::Csize_t, axis::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:number}(out[], number_free)
end

function space_hull_parameter(hull::Union{Handle{:space_hull},Nothing}, vertex)
    member = Ref{Csize_t}()
    t = Ref{Cdouble}()
    exact = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_space_hull_parameter(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, vertex::Csize_t, member::Ptr{Csize_t}, t::Ptr{Cdouble}, exact::Ptr{Ptr{Cvoid}})::Cint
    end
    return signed(member[]), t[], Handle{:number}(exact[], number_free)
end

function space_hull_volume(hull::Union{Handle{:space_hull},Nothing})
    value = Ref{Cdouble}()
    lo = Ref{Cdouble}()
    hi = Ref{Cdouble}()
    checked() do context
        @ccall library.acn_space_hull_volume(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, value::Ptr{Cdouble}, lo::Ptr{Cdouble}, hi::Ptr{Cdouble})::Cint
    end
    return value[], lo[], hi[]
end

function space_hull_area(hull::Union{Handle{:space_hull},Nothing})
    value = Ref{Cdouble}()
    lo = Ref{Cdouble}()
    hi = Ref{Cdouble}()
    checked() do context
        @ccall library.acn_space_hull_area(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, value::Ptr{Cdouble}, lo::Ptr{Cdouble}, hi::Ptr{Cdouble})::Cint
    end
    return value[], lo[], hi[]
end

function space_hull_perimeter(hull::Union{Handle{:space_hull},Nothing})
    value = Ref{Cdouble}()
    lo = Ref{Cdouble}()
    hi = Ref{Cdouble}()
    checked() do context
        @ccall library.acn_space_hull_perimeter(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, value::Ptr{Cdouble}, lo::Ptr{Cdouble}, hi::Ptr{Cdouble})::Cint
    end
    return value[], lo[], hi[]
end

function space_hull_locate(hull::Union{Handle{:space_hull},Nothing}, point, count)
    out = Ref{Cint}()
    checked() do context
        @ccall gc_safe=true library.acn_space_hull_locate(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, nullable(point)::Ptr{Cdouble}, count::Csize_t, out::Ptr{Cint})::Cint
    end
    return LOCATION[out[]]
end

function space_hull_locate_strings(hull::Union{Handle{:space_hull},Nothing}, point, count)
    out = Ref{Cint}()
    checked() do context
        @ccall gc_safe=true library.acn_space_hull_locate_strings(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, nullable(point)::Ptr{Cstring}, count::Csize_t, out::Ptr{Cint})::Cint
    end
    return LOCATION[out[]]
end

function space_hull_ruling(hull::Union{Handle{:space_hull},Nothing}, half_edge, at, capacity)
    point = Vector{Cdouble}(undef, capacity)
    member = Ref{Csize_t}()
    t = Ref{Cdouble}()
    exact = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_space_hull_ruling(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, half_edge::Csize_t, at::Cdouble, room(point)::Ptr{Cdouble}, capacity::Csize_t, member::Ptr{Csize_t}, t::Ptr{Cdouble}, exact::Ptr{Ptr{Cvoid}})::Cint
    end
    return point, signed(member[]), t[], Handle{:number}(exact[], number_free)
end

function space_hull_ruling_string(hull::Union{Handle{:space_hull},Nothing}, half_edge, at, capacity)
    point = Vector{Cdouble}(undef, capacity)
    member = Ref{Csize_t}()
    t = Ref{Cdouble}()
    exact = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_space_hull_ruling_string(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, half_edge::Csize_t, nullable(at)::Cstring, room(point)::Ptr{Cdouble}, capacity::Csize_t, member::Ptr{Csize_t}, t::Ptr{Cdouble}, exact::Ptr{Ptr{Cvoid}})::Cint
    end
    return point, signed(member[]), t[], Handle{:number}(exact[], number_free)
end

function space_hull_to_json(hull::Union{Handle{:space_hull},Nothing}, digits, exact)
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_space_hull_to_json(nullable(context)::Ptr{Cvoid}, nullable(hull)::Ptr{Cvoid}, digits::Csize_t, exact::Int32, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function curve_support(curve::Union{Handle{:curve},Nothing}, plane, count)
    out = Ref{Cint}()
    contacts = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_support(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(plane)::Ptr{Cdouble}, count::Csize_t, out::Ptr{Cint}, contacts::Ptr{Ptr{Cvoid}})::Cint
    end
    return SUPPORT[out[]], Handle{:contacts}(contacts[], contacts_free)
end

function curve_support_strings(curve::Union{Handle{:curve},Nothing}, plane, count)
    out = Ref{Cint}()
    contacts = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_support_strings(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(plane)::Ptr{Cstring}, count::Csize_t, out::Ptr{Cint}, contacts::Ptr{Ptr{Cvoid}})::Cint
    end
    return SUPPORT[out[]], Handle{:contacts}(contacts[], contacts_free)
end

function curve_farthest(curve::Union{Handle{:curve},Nothing}, direction, count)
    value = Ref{Cdouble}()
    exact = Ref{Ptr{Cvoid}}()
    contacts = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_farthest(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(direction)::Ptr{Cdouble}, count::Csize_t, value::Ptr{Cdouble}, exact::Ptr{Ptr{Cvoid}}, contacts::Ptr{Ptr{Cvoid}})::Cint
    end
    return value[], Handle{:number}(exact[], number_free), Handle{:contacts}(contacts[], contacts_free)
end

function curve_farthest_strings(curve::Union{Handle{:curve},Nothing}, direction, count)
    value = Ref{Cdouble}()
    exact = Ref{Ptr{Cvoid}}()
    contacts = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_farthest_strings(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(direction)::Ptr{Cstring}, count::Csize_t, value::Ptr{Cdouble}, exact::Ptr{Ptr{Cvoid}}, contacts::Ptr{Ptr{Cvoid}})::Cint
    end
    return value[], Handle{:number}(exact[], number_free), Handle{:contacts}(contacts[], contacts_free)
end

function curve_bounding_box(curve::Union{Handle{:curve},Nothing}, capacity)
    bounds = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall gc_safe=true library.acn_curve_bounding_box(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, room(bounds)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return bounds
end

contacts_free(address) = @ccall library.acn_contacts_free(address::Ptr{Cvoid})::Cvoid

function contacts_count(contacts::Union{Handle{:contacts},Nothing})
    result = @ccall library.acn_contacts_count(nullable(contacts)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function contacts_range(contacts::Union{Handle{:contacts},Nothing}, index)
    member = Ref{Csize_t}()
    range = Vector{Cdouble}(undef, 2)
    exact = Vector{Ptr{Cvoid}}(undef, 2)
    checked() do context
        @ccall library.acn_contacts_range(nullable(context)::Ptr{Cvoid}, nullable(contacts)::Ptr{Cvoid}, index::Csize_t, member::Ptr{Csize_t}, room(range)::Ptr{Cdouble}, room(exact)::Ptr{Ptr{Cvoid}})::Cint
    end
    return signed(member[]), range, [Handle{:number}(x, number_free) for x in exact]
end

function contacts_point(contacts::Union{Handle{:contacts},Nothing}, index, capacity)
    point = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_contacts_point(nullable(context)::Ptr{Cvoid}, nullable(contacts)::Ptr{Cvoid}, index::Csize_t, room(point)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return point
end

function contacts_coordinate(contacts::Union{Handle{:contacts},Nothing}, index, axis)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_contacts_coordinate(nullable(context)::Ptr{Cvoid}, nullable(contacts)::Ptr{Cvoid}, index::Csize_t, axis::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:number}(out[], number_free)
end

contours_free(address) = @ccall library.acn_contours_free(address::Ptr{Cvoid})::Cvoid

function contours_count(contours::Union{Handle{:contours},Nothing})
    result = @ccall library.acn_contours_count(nullable(contours)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function contours_segment_count(contours::Union{Handle{:contours},Nothing})
    result = @ccall library.acn_contours_segment_count(nullable(contours)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function contours_point_count(contours::Union{Handle{:contours},Nothing})
    result = @ccall library.acn_contours_point_count(nullable(contours)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function contours_segment_starts(contours::Union{Handle{:contours},Nothing}, capacity)
    starts = Vector{Csize_t}(undef, capacity)
    checked() do context
        @ccall library.acn_contours_segment_starts(nullable(context)::Ptr{Cvoid}, nullable(contours)::Ptr{Cvoid}, room(starts)::Ptr{Csize_t}, capacity::Csize_t)::Cint
    end
    return [signed(x) for x in starts]
end

function contours_point_starts(contours::Union{Handle{:contours},Nothing}, capacity)
    starts = Vector{Csize_t}(undef, capacity)
    checked() do context
        @ccall library.acn_contours_point_starts(nullable(context)::Ptr{Cvoid}, nullable(contours)::Ptr{Cvoid}, room(starts)::Ptr{Csize_t}, capacity::Csize_t)::Cint
    end
    return [signed(x) for x in starts]
end

function contours_points(contours::Union{Handle{:contours},Nothing}, capacity)
    coordinates = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_contours_points(nullable(context)::Ptr{Cvoid}, nullable(contours)::Ptr{Cvoid}, room(coordinates)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return coordinates
end

function contours_weights(contours::Union{Handle{:contours},Nothing}, capacity)
    weights = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_contours_weights(nullable(context)::Ptr{Cvoid}, nullable(contours)::Ptr{Cvoid}, room(weights)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return weights
end

function contours_bulges(contours::Union{Handle{:contours},Nothing}, capacity)
    bulges = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_contours_bulges(nullable(context)::Ptr{Cvoid}, nullable(contours)::Ptr{Cvoid}, room(bulges)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return bulges
end

function contours_origins(contours::Union{Handle{:contours},Nothing}, capacity)
    origins = Vector{Csize_t}(undef, capacity)
    checked() do context
        @ccall library.acn_contours_origins(nullable(context)::Ptr{Cvoid}, nullable(contours)::Ptr{Cvoid}, room(origins)::Ptr{Csize_t}, capacity::Csize_t)::Cint
    end
    return [signed(x) for x in origins]
end

function contours_ranges(contours::Union{Handle{:contours},Nothing}, capacity)
    parameters = Vector{Cdouble}(undef, capacity)
    checked() do context
        @ccall library.acn_contours_ranges(nullable(context)::Ptr{Cvoid}, nullable(contours)::Ptr{Cvoid}, room(parameters)::Ptr{Cdouble}, capacity::Csize_t)::Cint
    end
    return parameters
end

function contours_to_curve(contours::Union{Handle{:contours},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_contours_to_curve(nullable(context)::Ptr{Cvoid}, nullable(contours)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function contours_to_path_data(contours::Union{Handle{:contours},Nothing}, tolerance)
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_contours_to_path_data(nullable(context)::Ptr{Cvoid}, nullable(contours)::Ptr{Cvoid}, tolerance::Cdouble, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function contours_to_json(contours::Union{Handle{:contours},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_contours_to_json(nullable(context)::Ptr{Cvoid}, nullable(contours)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function region_options_new()
    result = @ccall library.acn_region_options_new()::Ptr{Cvoid}
    return Handle{:region_options}(result, region_options_free)
end

region_options_free(address) = @ccall library.acn_region_options_free(address::Ptr{Cvoid})::Cvoid

function region_options_set_tolerance(options::Union{Handle{:region_options},Nothing}, tolerance)
    checked() do context
        @ccall library.acn_region_options_set_tolerance(nullable(context)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, tolerance::Cdouble)::Cint
    end
    return nothing
end

function region_options_set_fill(options::Union{Handle{:region_options},Nothing}, fill)
    checked() do context
        @ccall library.acn_region_options_set_fill(nullable(context)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, fill::Int32)::Cint
    end
    return nothing
end

function region_options_set_snap(options::Union{Handle{:region_options},Nothing}, tolerance)
    checked() do context
        @ccall library.acn_region_options_set_snap(nullable(context)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, tolerance::Cdouble)::Cint
    end
    return nothing
end

function region_area(region::Union{Handle{:region},Nothing})
    value = Ref{Cdouble}()
    lo = Ref{Cdouble}()
    hi = Ref{Cdouble}()
    checked() do context
        @ccall library.acn_region_area(nullable(context)::Ptr{Cvoid}, nullable(region)::Ptr{Cvoid}, value::Ptr{Cdouble}, lo::Ptr{Cdouble}, hi::Ptr{Cdouble})::Cint
    end
    return value[], lo[], hi[]
end

function region_perimeter(region::Union{Handle{:region},Nothing})
    value = Ref{Cdouble}()
    lo = Ref{Cdouble}()
    hi = Ref{Cdouble}()
    checked() do context
        @ccall gc_safe=true library.acn_region_perimeter(nullable(context)::Ptr{Cvoid}, nullable(region)::Ptr{Cvoid}, value::Ptr{Cdouble}, lo::Ptr{Cdouble}, hi::Ptr{Cdouble})::Cint
    end
    return value[], lo[], hi[]
end

function region_centroid(region::Union{Handle{:region},Nothing}, axis)
    value = Ref{Cdouble}()
    lo = Ref{Cdouble}()
    hi = Ref{Cdouble}()
    checked() do context
        @ccall gc_safe=true library.acn_region_centroid(nullable(context)::Ptr{Cvoid}, nullable(region)::Ptr{Cvoid}, axis::Csize_t, value::Ptr{Cdouble}, lo::Ptr{Cdouble}, hi::Ptr{Cdouble})::Cint
    end
    return value[], lo[], hi[]
end

function region_locate(region::Union{Handle{:region},Nothing}, points, count, capacity)
    locations = Vector{Cint}(undef, capacity)
    checked() do context
        @ccall gc_safe=true library.acn_region_locate(nullable(context)::Ptr{Cvoid}, nullable(region)::Ptr{Cvoid}, nullable(points)::Ptr{Cdouble}, count::Csize_t, room(locations)::Ptr{Cint}, capacity::Csize_t)::Cint
    end
    return [LOCATION[x] for x in locations]
end

function region_relation(region::Union{Handle{:region},Nothing}, other::Union{Handle{:region},Nothing})
    out = Ref{Cint}()
    checked() do context
        @ccall gc_safe=true library.acn_region_relation(nullable(context)::Ptr{Cvoid}, nullable(region)::Ptr{Cvoid}, nullable(other)::Ptr{Cvoid}, out::Ptr{Cint})::Cint
    end
    return RELATION[out[]]
end

function region_clip(region::Union{Handle{:region},Nothing}, curve::Union{Handle{:curve},Nothing}, keep_outside)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_region_clip(nullable(context)::Ptr{Cvoid}, nullable(region)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, keep_outside::Int32, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:contours}(out[], contours_free)
end

function curve_outline_fault(curve::Union{Handle{:curve},Nothing})
    kind = Ref{Cint}()
    point = Vector{Cdouble}(undef, 2)
    member = Ref{Csize_t}()
    t = Ref{Cdouble}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_outline_fault(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, kind::Ptr{Cint}, room(point)::Ptr{Cdouble}, member::Ptr{Csize_t}, t::Ptr{Cdouble})::Cint
    end
    return FAULT_KIND[kind[]], point, signed(member[]), t[]
end

function curve_region(curve::Union{Handle{:curve},Nothing}, options::Union{Handle{:region_options},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall gc_safe=true library.acn_curve_region(nullable(context)::Ptr{Cvoid}, nullable(curve)::Ptr{Cvoid}, nullable(options)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:region}(out[], region_free)
end

function region_combine(operation, curves::Vector{Handle{:curve}}, count, options::Union{Handle{:region_options},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        GC.@preserve curves @ccall gc_safe=true library.acn_region_combine(nullable(context)::Ptr{Cvoid}, operation::Int32, addresses(curves)::Ptr{Ptr{Cvoid}}, count::Csize_t, nullable(options)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:region}(out[], region_free)
end

region_free(address) = @ccall library.acn_region_free(address::Ptr{Cvoid})::Cvoid

function region_face_count(region::Union{Handle{:region},Nothing})
    result = @ccall library.acn_region_face_count(nullable(region)::Ptr{Cvoid})::Csize_t
    return signed(result)
end

function region_tolerance(region::Union{Handle{:region},Nothing})
    result = @ccall library.acn_region_tolerance(nullable(region)::Ptr{Cvoid})::Cdouble
    return result
end

function region_deviation(region::Union{Handle{:region},Nothing})
    result = @ccall library.acn_region_deviation(nullable(region)::Ptr{Cvoid})::Cdouble
    return result
end

function region_healing(region::Union{Handle{:region},Nothing}, operand)
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_region_healing(nullable(context)::Ptr{Cvoid}, nullable(region)::Ptr{Cvoid}, operand::Csize_t, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:healing}(out[], healing_free)
end

function region_contours(region::Union{Handle{:region},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_region_contours(nullable(context)::Ptr{Cvoid}, nullable(region)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:contours}(out[], contours_free)
end

function region_contour_starts(region::Union{Handle{:region},Nothing}, capacity)
    starts = Vector{Csize_t}(undef, capacity)
    checked() do context
        @ccall library.acn_region_contour_starts(nullable(context)::Ptr{Cvoid}, nullable(region)::Ptr{Cvoid}, room(starts)::Ptr{Csize_t}, capacity::Csize_t)::Cint
    end
    return [signed(x) for x in starts]
end

function region_to_curve(region::Union{Handle{:region},Nothing})
    out = Ref{Ptr{Cvoid}}()
    checked() do context
        @ccall library.acn_region_to_curve(nullable(context)::Ptr{Cvoid}, nullable(region)::Ptr{Cvoid}, out::Ptr{Ptr{Cvoid}})::Cint
    end
    return Handle{:curve}(out[], curve_free)
end

function region_to_json(region::Union{Handle{:region},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_region_to_json(nullable(context)::Ptr{Cvoid}, nullable(region)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end

function region_to_svg(region::Union{Handle{:region},Nothing}, title, strokes::Union{Handle{:contours},Nothing})
    out = Ref{Cstring}()
    checked() do context
        @ccall gc_safe=true library.acn_region_to_svg(nullable(context)::Ptr{Cvoid}, nullable(region)::Ptr{Cvoid}, nullable(title)::Cstring, nullable(strokes)::Ptr{Cvoid}, out::Ptr{Cstring})::Cint
    end
    return take_string(out[])
end
