"One polynomial in the plane or two in space, as pairs of exponents and coefficients: `[(0, 2) => 1, (3, 0) => -1]`."
function implicit_curve(equations...)
    axes = length(equations) + 1
    counts = Csize_t[length(equation) for equation in equations]
    terms = Any[term for equation in equations for term in equation]
    exponents = UInt32[power for (powers, _) in terms for power in sized(powers, axes, "the exponents of a term")]
    values = Any[last(term) for term in terms]
    aredoubles(values) && return Curve(C.curve_from_terms(axes, counts, exponents, doubles(values)))
    return Curve(C.curve_from_term_strings(axes, counts, exponents, texts(values)))
end

"The polynomials that vanish on an implicit curve."
equations(curve::Curve) = [C.curve_equation(curve.handle, k) for k in 0:dimension(curve)-2]

function singularity(at...)
    count, real_count, at_infinity = C.singularity_family(at...)
    multiplicity, delta, branches, tree_size = C.singularity_invariants(at...)
    points = stack(reinterpret(ComplexF64, C.singularity_point(at..., k)) for k in 0:count-1)
    near = (C.singularity_near_point(at..., k) for k in 0:tree_size-1)
    tree = [(parent = parent < 0 ? nothing : parent + 1, multiplicity, count) for (parent, multiplicity, count) in near]
    polynomial, coordinates... = C.singularity_expressions(at...)
    at_infinity = at_infinity != 0
    return (; points, real_count, at_infinity, multiplicity, delta, branches, tree, polynomial, coordinates)
end

"""
A vector of families of conjugate singular points: named tuples with `points`, `real_count`, `at_infinity`,
`multiplicity`, `delta`, `branches`, `tree`, `polynomial` and `coordinates`.
"""
struct Singularities <: AbstractVector{NamedTuple}
    handle::Handle{:singularities}
end

Base.size(all::Singularities) = (C.singularities_count(all.handle),)
Base.getindex(all::Singularities, index::Int) = (checkbounds(all, index); singularity(all.handle, index - 1))
to_json(all::Singularities) = C.singularities_to_json(all.handle)

"The [`Singularities`](@ref) of a plane curve: the complex ones and those at infinity too."
singularities(curve::Curve) = Singularities(C.curve_singularities(curve.handle))

"The geometric genus."
genus(curve::Curve) = C.curve_genus(curve.handle)

"Expressions for the `coordinates` and the `inverse`, in which r is √`radicand`. `Curve` makes a curve of it."
struct Parametrization
    handle::Handle{:parametrization}
    coordinates::Vector{String}
    inverse::String
    radicand::Union{BigInt,Nothing}
end

"A proper [`Parametrization`](@ref) of an implicit curve of genus 0."
function parametrize(curve::Curve)
    handle = C.curve_parametrize(curve.handle)
    coordinates = [C.parametrization_coordinate(handle, axis) for axis in 0:dimension(curve)-1]
    digits = C.parametrization_radicand(handle)
    radicand = isnothing(digits) ? nothing : parse(BigInt, digits)
    return Parametrization(handle, coordinates, C.parametrization_inverse(handle), radicand)
end

Curve(found::Parametrization) = Curve(C.parametrization_curve(found.handle))
to_json(found::Parametrization) = C.parametrization_to_json(found.handle)

"A plane `curve` that is birational to a space curve, with expressions for the maps `to_plane` and `to_space`."
struct PlaneModel
    handle::Handle{:plane_model}
    curve::Curve
    to_plane::Vector{String}
    to_space::Vector{String}
end

"A [`PlaneModel`](@ref) of a space curve that is given by two equations."
function plane_model(curve::Curve)
    plane, handle = C.curve_plane_model(curve.handle)
    to_plane = [C.plane_model_to_plane(handle, axis) for axis in 0:1]
    return PlaneModel(handle, Curve(plane), to_plane, [C.plane_model_to_space(handle, axis) for axis in 0:2])
end

to_json(model::PlaneModel) = C.plane_model_to_json(model.handle)

"The implicit curve that a plane rational or Bézier curve lies on."
implicitize(curve::Curve) = Curve(C.curve_implicitize(curve.handle))

"Whether a rational or Bézier curve reaches almost every point for just one parameter."
isfaithful(curve::Curve) = C.curve_is_faithful(curve.handle) != 0

"The curve that the members and parameters in the results for an implicit curve refer to."
explicit(curve::Curve) = Curve(C.curve_explicit(curve.handle))
