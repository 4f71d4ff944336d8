"""
An algebraic number, or infinity. It converts to `Float64` and `ComplexF64`, and compares exactly with its like,
and with integers, rationals and floats. It has no arithmetic.
"""
struct ExactNumber
    handle::Handle{:number}
end

# The C API makes a number from a fraction only as a coordinate.
const diagonal = OncePerProcess{Handle{:curve}}(() -> C.curve_parse("t, t"))
ExactNumber(x::Union{Real,AbstractString}) = ExactNumber(C.curve_evaluate_exact(diagonal(), exact_text(x), 2)[1])

Base.broadcastable(x::ExactNumber) = Ref(x)

"`:real`, `:complex`, `:negative_infinity`, `:positive_infinity`, or `:infinity` for t = ∞ without a sign."
kind(x::ExactNumber) = C.number_get_kind(x.handle)

Base.isreal(x::ExactNumber) = kind(x) != :complex
Base.isfinite(x::ExactNumber) = kind(x) in (:real, :complex)
Base.reim(x::ExactNumber) = ExactNumber.(C.number_parts(x.handle))
Base.real(x::ExactNumber) = reim(x)[1]
Base.imag(x::ExactNumber) = reim(x)[2]
Base.Float64(x::ExactNumber) = isreal(x) ? C.number_to_double(x.handle) : throw(InexactError(:Float64, Float64, x))
Base.ComplexF64(x::ExactNumber) = isreal(x) ? ComplexF64(Float64(x)) : ComplexF64(Float64.(reim(x))...)
Base.float(x::ExactNumber) = isreal(x) ? Float64(x) : ComplexF64(x)

"Two doubles that are proved to enclose a real number."
enclosure(x::ExactNumber) = C.number_enclosure(x.handle)

"A real number as text, correctly rounded to so many significant digits."
decimal(x::ExactNumber, digits) = C.number_to_decimal(x.handle, digits)

"The minimal `polynomial`, constant term first, and the `real` and `imaginary` sides of a box with no other root."
function isolate(x::ExactNumber)
    found = C.number_isolate(x.handle)
    polynomial = [parse(BigInt, C.isolation_coefficient(found, k)) for k in 0:C.isolation_degree(found)]
    x0, x1, y0, y1 = (parse_fraction(C.isolation_bound(found, k)) for k in 0:3)
    return (; polynomial, real = (x0, x1), imaginary = (y0, y1))
end

function exact_text(x::ExactNumber)
    p = isolate(x).polynomial
    return length(p) == 2 ? exact_text(-p[1] // p[2]) : throw(ArgumentError("$x is not rational; use Float64"))
end

# 0 for a finite real number, ±Inf for those, and NaN for what has no order.
level(x::Real) = isfinite(x) ? 0.0 : Float64(x)
level(x::ExactNumber) = get((real = 0.0, negative_infinity = -Inf, positive_infinity = Inf), kind(x), NaN)

exact(x::ExactNumber) = x
exact(x::Real) = ExactNumber(x)

# A value with the sign of a − b, or NaN.
function difference(a, b)
    level(a) == level(b) || return level(a) - level(b)
    return level(a) == 0 ? Float64(C.number_compare(exact(a).handle, exact(b).handle)) : 0.0
end

function order(a, b)
    any(x -> x isa ExactNumber && isnan(level(x)), (a, b)) && throw(ArgumentError("$a and $b have no order"))
    return difference(a, b)
end

function Base.:(==)(a::ExactNumber, b::ExactNumber)
    kind(a) == kind(b) || return false
    return kind(a) == :complex ? reim(a) == reim(b) : kind(a) != :real || difference(a, b) == 0
end
Base.:(==)(a::ExactNumber, b::Real) = difference(a, b) == 0
Base.:(==)(a::ExactNumber, b::Complex) = isreal(a) ? isreal(b) && a == real(b) : reim(a) == reim(b)
Base.:(==)(a::Union{Real,Complex}, b::ExactNumber) = b == a
Base.isless(a::ExactNumber, b::Union{ExactNumber,Real}) = order(a, b) < 0
Base.isless(a::Real, b::ExactNumber) = order(a, b) < 0

function Base.hash(x::ExactNumber, seed::UInt)
    isfinite(x) || return hash(Float64(x), seed)
    !isreal(x) && x == float(x) && return hash(float(x), seed)
    p = isolate(x).polynomial
    return hash(length(p) == 2 ? -p[1] // p[2] : p, seed)
end

parameter((member, _, t), sheet = 0) = (member = member + 1, t = ExactNumber(t), sheet = Int(sheet))
function stretch((member, _, ends), sheet = 0)
    return (member = member + 1, from = ExactNumber(ends[1]), to = ExactNumber(ends[2]), sheet = Int(sheet))
end
