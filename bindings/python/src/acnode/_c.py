# Generated from include/acnode.h by scripts/update-header.
"""The C functions with checked arguments. They return their outputs and raise errors."""

import ctypes as ct
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from . import _ffi as ffi
from . import _raw as raw
from ._context import call, call_long


def number_get_kind(number: raw.Number | None) -> raw.NumberKind:
    out = ct.c_int32()
    call(raw.acn_number_get_kind, ffi.handle(number, raw.Number), ct.byref(out))
    return raw.NumberKind(out.value)


def number_to_double(number: raw.Number | None) -> float:
    result = raw.acn_number_to_double(ffi.handle(number, raw.Number))
    return float(result)


def number_enclosure(number: raw.Number | None) -> tuple[float, float]:
    lo = ct.c_double()
    hi = ct.c_double()
    call(raw.acn_number_enclosure, ffi.handle(number, raw.Number), ct.byref(lo), ct.byref(hi))
    return lo.value, hi.value


def number_to_decimal(number: raw.Number | None, digits: int) -> str:
    out = raw.String()
    call_long(raw.acn_number_to_decimal, ffi.handle(number, raw.Number), ffi.integer(digits, ct.c_size_t, "digits"), ct.byref(out))
    return out.read()


def number_compare(a: raw.Number | None, b: raw.Number | None) -> int:
    out = ct.c_int32()
    call_long(raw.acn_number_compare, ffi.handle(a, raw.Number), ffi.handle(b, raw.Number), ct.byref(out))
    return out.value


def number_parts(number: raw.Number | None) -> tuple[raw.Number, raw.Number]:
    real = raw.Number()
    imaginary = raw.Number()
    call_long(raw.acn_number_parts, ffi.handle(number, raw.Number), ct.byref(real), ct.byref(imaginary))
    return real, imaginary


def number_isolate(number: raw.Number | None) -> raw.Isolation:
    out = raw.Isolation()
    call_long(raw.acn_number_isolate, ffi.handle(number, raw.Number), ct.byref(out))
    return out


def isolation_degree(isolation: raw.Isolation | None) -> int:
    result = raw.acn_isolation_degree(ffi.handle(isolation, raw.Isolation))
    return int(result)


def isolation_coefficient(isolation: raw.Isolation | None, power: int) -> str:
    result = raw.acn_isolation_coefficient(ffi.handle(isolation, raw.Isolation), ffi.integer(power, ct.c_size_t, "power"))
    return (result or b"").decode()


def isolation_bound(isolation: raw.Isolation | None, index: int) -> str:
    result = raw.acn_isolation_bound(ffi.handle(isolation, raw.Isolation), ffi.integer(index, ct.c_size_t, "index"))
    return (result or b"").decode()


def options_new() -> raw.Options:
    result = raw.acn_options_new()
    return raw.Options(result)


def options_set_box(options: raw.Options | None, bounds: NDArray[np.float64] | None, dimension: int) -> None:
    call(raw.acn_options_set_box, ffi.handle(options, raw.Options), ffi.array(bounds, np.float64), ffi.integer(dimension, ct.c_size_t, "dimension"))


def options_set_box_strings(options: raw.Options | None, bounds: Sequence[str] | None, dimension: int) -> None:
    call(raw.acn_options_set_box_strings, ffi.handle(options, raw.Options), ffi.texts(bounds), ffi.integer(dimension, ct.c_size_t, "dimension"))


def options_set_join(options: raw.Options | None, tolerance: float) -> None:
    call(raw.acn_options_set_join, ffi.handle(options, raw.Options), float(tolerance))


def options_set_snap(options: raw.Options | None, tolerance: float) -> None:
    call(raw.acn_options_set_snap, ffi.handle(options, raw.Options), float(tolerance))


def status_name(status: int) -> str:
    result = raw.acn_status_name(ffi.integer(status, ct.c_int32, "status"))
    return (result or b"").decode()


def version() -> str:
    result = raw.acn_version()
    return (result or b"").decode()


def curve_parse(text: str | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_parse, ffi.text(text), ct.byref(out))
    return out


def curve_parse_bytes(bytes_: bytes, length: int) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_parse_bytes, bytes_, ffi.integer(length, ct.c_size_t, "length"), ct.byref(out))
    return out


def curve_parse_with_notes(bytes_: bytes, length: int) -> tuple[str, raw.Curve]:
    notes = raw.String()
    out = raw.Curve()
    call_long(raw.acn_curve_parse_with_notes, bytes_, ffi.integer(length, ct.c_size_t, "length"), ct.byref(notes), ct.byref(out))
    return notes.read(), out


def curve_from_doubles(dimension: int, count: int, numerators: NDArray[np.float64] | None, denominators: NDArray[np.float64] | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_from_doubles, ffi.integer(dimension, ct.c_size_t, "dimension"), ffi.integer(count, ct.c_size_t, "count"), ffi.array(numerators, np.float64), ffi.array(denominators, np.float64), ct.byref(out))
    return out


def curve_from_integers(dimension: int, count: int, numerators: NDArray[np.int64] | None, denominators: NDArray[np.int64] | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_from_integers, ffi.integer(dimension, ct.c_size_t, "dimension"), ffi.integer(count, ct.c_size_t, "count"), ffi.array(numerators, np.int64), ffi.array(denominators, np.int64), ct.byref(out))
    return out


def curve_from_strings(dimension: int, count: int, numerators: Sequence[str] | None, denominators: Sequence[str] | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_from_strings, ffi.integer(dimension, ct.c_size_t, "dimension"), ffi.integer(count, ct.c_size_t, "count"), ffi.texts(numerators), ffi.texts(denominators), ct.byref(out))
    return out


def curve_set(curves: Sequence[raw.Curve], count: int) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_set, ffi.handles(curves, raw.Curve), ffi.integer(count, ct.c_size_t, "count"), ct.byref(out))
    return out


def curve_with_domain(curve: raw.Curve | None, ends: NDArray[np.float64] | None, count: int) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_with_domain, ffi.handle(curve, raw.Curve), ffi.array(ends, np.float64), ffi.integer(count, ct.c_size_t, "count"), ct.byref(out))
    return out


def curve_with_domain_strings(curve: raw.Curve | None, ends: Sequence[str] | None, count: int) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_with_domain_strings, ffi.handle(curve, raw.Curve), ffi.texts(ends), ffi.integer(count, ct.c_size_t, "count"), ct.byref(out))
    return out


def curve_dimension(curve: raw.Curve | None) -> int:
    result = raw.acn_curve_dimension(ffi.handle(curve, raw.Curve))
    return int(result)


def curve_member_count(curve: raw.Curve | None) -> int:
    result = raw.acn_curve_member_count(ffi.handle(curve, raw.Curve))
    return int(result)


def curve_member(curve: raw.Curve | None, index: int) -> raw.Curve:
    out = raw.Curve()
    call(raw.acn_curve_member, ffi.handle(curve, raw.Curve), ffi.integer(index, ct.c_size_t, "index"), ct.byref(out))
    return out


def curve_evaluate(curve: raw.Curve | None, t: float, capacity: int) -> NDArray[np.float64]:
    point = np.empty(capacity, np.float64)
    call(raw.acn_curve_evaluate, ffi.handle(curve, raw.Curve), float(t), ffi.room(point), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return point


def curve_evaluate_exact(curve: raw.Curve | None, t: str | None, capacity: int) -> list[raw.Number]:
    point = (ct.c_void_p * capacity)()
    call(raw.acn_curve_evaluate_exact, ffi.handle(curve, raw.Curve), ffi.text(t), point, ffi.integer(capacity, ct.c_size_t, "capacity"))
    return [raw.Number(p) for p in point]


def curve_to_json(curve: raw.Curve | None) -> str:
    out = raw.String()
    call_long(raw.acn_curve_to_json, ffi.handle(curve, raw.Curve), ct.byref(out))
    return out.read()


def curve_make_proper(curve: raw.Curve | None) -> tuple[int, raw.Curve, str]:
    index = ct.c_size_t()
    proper = raw.Curve()
    substitution = raw.String()
    call_long(raw.acn_curve_make_proper, ffi.handle(curve, raw.Curve), ct.byref(index), ct.byref(proper), ct.byref(substitution))
    return index.value, proper, substitution.read()


def curve_from_terms(dimension: int, term_counts: NDArray[np.uintp] | None, exponents: NDArray[np.uint32] | None, coefficients: NDArray[np.float64] | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_from_terms, ffi.integer(dimension, ct.c_size_t, "dimension"), ffi.array(term_counts, np.uintp), ffi.array(exponents, np.uint32), ffi.array(coefficients, np.float64), ct.byref(out))
    return out


def curve_from_term_strings(dimension: int, term_counts: NDArray[np.uintp] | None, exponents: NDArray[np.uint32] | None, coefficients: Sequence[str] | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_from_term_strings, ffi.integer(dimension, ct.c_size_t, "dimension"), ffi.array(term_counts, np.uintp), ffi.array(exponents, np.uint32), ffi.texts(coefficients), ct.byref(out))
    return out


def curve_equation(curve: raw.Curve | None, index: int) -> str:
    out = raw.String()
    call_long(raw.acn_curve_equation, ffi.handle(curve, raw.Curve), ffi.integer(index, ct.c_size_t, "index"), ct.byref(out))
    return out.read()


def curve_genus(curve: raw.Curve | None) -> int:
    out = ct.c_size_t()
    call_long(raw.acn_curve_genus, ffi.handle(curve, raw.Curve), ct.byref(out))
    return out.value


def curve_is_faithful(curve: raw.Curve | None) -> int:
    out = ct.c_int32()
    call_long(raw.acn_curve_is_faithful, ffi.handle(curve, raw.Curve), ct.byref(out))
    return out.value


def curve_implicitize(curve: raw.Curve | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_implicitize, ffi.handle(curve, raw.Curve), ct.byref(out))
    return out


def curve_explicit(curve: raw.Curve | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_explicit, ffi.handle(curve, raw.Curve), ct.byref(out))
    return out


def curve_parametrize(curve: raw.Curve | None) -> raw.Parametrization:
    out = raw.Parametrization()
    call_long(raw.acn_curve_parametrize, ffi.handle(curve, raw.Curve), ct.byref(out))
    return out


def parametrization_radicand(parametrization: raw.Parametrization | None) -> str:
    out = raw.String()
    call(raw.acn_parametrization_radicand, ffi.handle(parametrization, raw.Parametrization), ct.byref(out))
    return out.read()


def parametrization_coordinate(parametrization: raw.Parametrization | None, axis: int) -> str:
    out = raw.String()
    call(raw.acn_parametrization_coordinate, ffi.handle(parametrization, raw.Parametrization), ffi.integer(axis, ct.c_size_t, "axis"), ct.byref(out))
    return out.read()


def parametrization_inverse(parametrization: raw.Parametrization | None) -> str:
    out = raw.String()
    call(raw.acn_parametrization_inverse, ffi.handle(parametrization, raw.Parametrization), ct.byref(out))
    return out.read()


def parametrization_curve(parametrization: raw.Parametrization | None) -> raw.Curve:
    out = raw.Curve()
    call(raw.acn_parametrization_curve, ffi.handle(parametrization, raw.Parametrization), ct.byref(out))
    return out


def parametrization_to_json(parametrization: raw.Parametrization | None) -> str:
    out = raw.String()
    call_long(raw.acn_parametrization_to_json, ffi.handle(parametrization, raw.Parametrization), ct.byref(out))
    return out.read()


def curve_plane_model(curve: raw.Curve | None) -> tuple[raw.Curve, raw.PlaneModel]:
    plane = raw.Curve()
    model = raw.PlaneModel()
    call_long(raw.acn_curve_plane_model, ffi.handle(curve, raw.Curve), ct.byref(plane), ct.byref(model))
    return plane, model


def plane_model_to_plane(model: raw.PlaneModel | None, axis: int) -> str:
    out = raw.String()
    call(raw.acn_plane_model_to_plane, ffi.handle(model, raw.PlaneModel), ffi.integer(axis, ct.c_size_t, "axis"), ct.byref(out))
    return out.read()


def plane_model_to_space(model: raw.PlaneModel | None, axis: int) -> str:
    out = raw.String()
    call(raw.acn_plane_model_to_space, ffi.handle(model, raw.PlaneModel), ffi.integer(axis, ct.c_size_t, "axis"), ct.byref(out))
    return out.read()


def plane_model_to_json(model: raw.PlaneModel | None) -> str:
    out = raw.String()
    call_long(raw.acn_plane_model_to_json, ffi.handle(model, raw.PlaneModel), ct.byref(out))
    return out.read()


def curve_arc(start: NDArray[np.float64] | None, end: NDArray[np.float64] | None, bulge: float) -> raw.Curve:
    out = raw.Curve()
    call(raw.acn_curve_arc, ffi.array(start, np.float64), ffi.array(end, np.float64), float(bulge), ct.byref(out))
    return out


def curve_polyline(dimension: int, count: int, points: NDArray[np.float64] | None, stride: int, bulges: NDArray[np.float64] | None, bulge_stride: int, closed: int) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_polyline, ffi.integer(dimension, ct.c_size_t, "dimension"), ffi.integer(count, ct.c_size_t, "count"), ffi.array(points, np.float64), ffi.integer(stride, ct.c_size_t, "stride"), ffi.array(bulges, np.float64), ffi.integer(bulge_stride, ct.c_size_t, "bulge_stride"), ffi.integer(closed, ct.c_int32, "closed"), ct.byref(out))
    return out


def curve_path(data: str | None, fill: int) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_path, ffi.text(data), ffi.integer(fill, ct.c_int32, "fill"), ct.byref(out))
    return out


def curve_path_from_commands(commands: str | None, numbers: NDArray[np.float64] | None, count: int, fill: int) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_path_from_commands, ffi.text(commands), ffi.array(numbers, np.float64), ffi.integer(count, ct.c_size_t, "count"), ffi.integer(fill, ct.c_int32, "fill"), ct.byref(out))
    return out


def curve_circle(centre: NDArray[np.float64] | None, radius: float) -> raw.Curve:
    out = raw.Curve()
    call(raw.acn_curve_circle, ffi.array(centre, np.float64), float(radius), ct.byref(out))
    return out


def curve_ellipse(dimension: int, centre: NDArray[np.float64] | None, first_axis: NDArray[np.float64] | None, second_axis: NDArray[np.float64] | None) -> raw.Curve:
    out = raw.Curve()
    call(raw.acn_curve_ellipse, ffi.integer(dimension, ct.c_size_t, "dimension"), ffi.array(centre, np.float64), ffi.array(first_axis, np.float64), ffi.array(second_axis, np.float64), ct.byref(out))
    return out


def curve_arc_from_angles(centre: NDArray[np.float64] | None, radius: float, start_degrees: float, end_degrees: float) -> raw.Curve:
    out = raw.Curve()
    call(raw.acn_curve_arc_from_angles, ffi.array(centre, np.float64), float(radius), float(start_degrees), float(end_degrees), ct.byref(out))
    return out


def curve_places(curve: raw.Curve | None, point: NDArray[np.float64] | None, dimension: int) -> raw.Places:
    out = raw.Places()
    call_long(raw.acn_curve_places, ffi.handle(curve, raw.Curve), ffi.array(point, np.float64), ffi.integer(dimension, ct.c_size_t, "dimension"), ct.byref(out))
    return out


def curve_places_strings(curve: raw.Curve | None, point: Sequence[str] | None, dimension: int) -> raw.Places:
    out = raw.Places()
    call_long(raw.acn_curve_places_strings, ffi.handle(curve, raw.Curve), ffi.texts(point), ffi.integer(dimension, ct.c_size_t, "dimension"), ct.byref(out))
    return out


def places_count(places: raw.Places | None) -> int:
    result = raw.acn_places_count(ffi.handle(places, raw.Places))
    return int(result)


def places_parameter(places: raw.Places | None, index: int) -> tuple[int, int, float, raw.Number]:
    member = ct.c_size_t()
    sheet = ct.c_int32()
    t = ct.c_double()
    exact = raw.Number()
    call(raw.acn_places_parameter, ffi.handle(places, raw.Places), ffi.integer(index, ct.c_size_t, "index"), ct.byref(member), ct.byref(sheet), ct.byref(t), ct.byref(exact))
    return member.value, sheet.value, t.value, exact


def curve_evaluate_on_sheet(curve: raw.Curve | None, t: float, sheet: int, capacity: int) -> NDArray[np.float64]:
    point = np.empty(capacity, np.float64)
    call(raw.acn_curve_evaluate_on_sheet, ffi.handle(curve, raw.Curve), float(t), ffi.integer(sheet, ct.c_int32, "sheet"), ffi.room(point), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return point


def curve_hyperelliptic(p: NDArray[np.float64] | None, p_count: int, dimension: int, count: int, rational: NDArray[np.float64] | None, radical: NDArray[np.float64] | None, denominators: NDArray[np.float64] | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_hyperelliptic, ffi.array(p, np.float64), ffi.integer(p_count, ct.c_size_t, "p_count"), ffi.integer(dimension, ct.c_size_t, "dimension"), ffi.integer(count, ct.c_size_t, "count"), ffi.array(rational, np.float64), ffi.array(radical, np.float64), ffi.array(denominators, np.float64), ct.byref(out))
    return out


def curve_hyperelliptic_strings(p: Sequence[str] | None, p_count: int, dimension: int, count: int, rational: Sequence[str] | None, radical: Sequence[str] | None, denominators: Sequence[str] | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_hyperelliptic_strings, ffi.texts(p), ffi.integer(p_count, ct.c_size_t, "p_count"), ffi.integer(dimension, ct.c_size_t, "dimension"), ffi.integer(count, ct.c_size_t, "count"), ffi.texts(rational), ffi.texts(radical), ffi.texts(denominators), ct.byref(out))
    return out


def curve_over_radicand(radicand: int, dimension: int, count: int, rational: NDArray[np.float64] | None, radical: NDArray[np.float64] | None, denominators: NDArray[np.float64] | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_over_radicand, ffi.integer(radicand, ct.c_int64, "radicand"), ffi.integer(dimension, ct.c_size_t, "dimension"), ffi.integer(count, ct.c_size_t, "count"), ffi.array(rational, np.float64), ffi.array(radical, np.float64), ffi.array(denominators, np.float64), ct.byref(out))
    return out


def curve_weierstrass(curve: raw.Curve | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_weierstrass, ffi.handle(curve, raw.Curve), ct.byref(out))
    return out


def curve_offset(curve: raw.Curve | None, distance: float, side: int) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_offset, ffi.handle(curve, raw.Curve), float(distance), ffi.integer(side, ct.c_int32, "side"), ct.byref(out))
    return out


def curve_offset_string(curve: raw.Curve | None, distance: str | None, side: int) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_offset_string, ffi.handle(curve, raw.Curve), ffi.text(distance), ffi.integer(side, ct.c_int32, "side"), ct.byref(out))
    return out


def curve_offset_formulas(curve: raw.Curve | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_offset_formulas, ffi.handle(curve, raw.Curve), ct.byref(out))
    return out


def curve_quadratic(count: int, coefficients: NDArray[np.float64] | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_quadratic, ffi.integer(count, ct.c_size_t, "count"), ffi.array(coefficients, np.float64), ct.byref(out))
    return out


def curve_ruled_section(base: raw.Curve | None, direction: raw.Curve | None, quadric: NDArray[np.float64] | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_ruled_section, ffi.handle(base, raw.Curve), ffi.handle(direction, raw.Curve), ffi.array(quadric, np.float64), ct.byref(out))
    return out


def curve_patch_section(rows: int, columns: int, points: NDArray[np.float64] | None, stride: int, weights: NDArray[np.float64] | None, weight_stride: int, plane: NDArray[np.float64] | None) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_patch_section, ffi.integer(rows, ct.c_size_t, "rows"), ffi.integer(columns, ct.c_size_t, "columns"), ffi.array(points, np.float64), ffi.integer(stride, ct.c_size_t, "stride"), ffi.array(weights, np.float64), ffi.integer(weight_stride, ct.c_size_t, "weight_stride"), ffi.array(plane, np.float64), ct.byref(out))
    return out


def curve_bisector_with_line(curve: raw.Curve | None, a: float, b: float, c: float) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_bisector_with_line, ffi.handle(curve, raw.Curve), float(a), float(b), float(c), ct.byref(out))
    return out


def curve_bisector_with_circle(curve: raw.Curve | None, x: float, y: float, radius: float) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_bisector_with_circle, ffi.handle(curve, raw.Curve), float(x), float(y), float(radius), ct.byref(out))
    return out


def curve_singularities(curve: raw.Curve | None) -> raw.Singularities:
    out = raw.Singularities()
    call_long(raw.acn_curve_singularities, ffi.handle(curve, raw.Curve), ct.byref(out))
    return out


def singularities_count(singularities: raw.Singularities | None) -> int:
    result = raw.acn_singularities_count(ffi.handle(singularities, raw.Singularities))
    return int(result)


def singularity_family(singularities: raw.Singularities | None, family: int) -> tuple[int, int, int]:
    count = ct.c_size_t()
    real_count = ct.c_size_t()
    at_infinity = ct.c_int32()
    call(raw.acn_singularity_family, ffi.handle(singularities, raw.Singularities), ffi.integer(family, ct.c_size_t, "family"), ct.byref(count), ct.byref(real_count), ct.byref(at_infinity))
    return count.value, real_count.value, at_infinity.value


def singularity_invariants(singularities: raw.Singularities | None, family: int) -> tuple[int, int, int, int]:
    multiplicity = ct.c_size_t()
    delta = ct.c_size_t()
    branches = ct.c_size_t()
    tree_size = ct.c_size_t()
    call(raw.acn_singularity_invariants, ffi.handle(singularities, raw.Singularities), ffi.integer(family, ct.c_size_t, "family"), ct.byref(multiplicity), ct.byref(delta), ct.byref(branches), ct.byref(tree_size))
    return multiplicity.value, delta.value, branches.value, tree_size.value


def singularity_near_point(singularities: raw.Singularities | None, family: int, index: int) -> tuple[int, int, int]:
    parent = ct.c_size_t()
    multiplicity = ct.c_size_t()
    count = ct.c_size_t()
    call(raw.acn_singularity_near_point, ffi.handle(singularities, raw.Singularities), ffi.integer(family, ct.c_size_t, "family"), ffi.integer(index, ct.c_size_t, "index"), ct.byref(parent), ct.byref(multiplicity), ct.byref(count))
    return parent.value, multiplicity.value, count.value


def singularity_point(singularities: raw.Singularities | None, family: int, index: int) -> NDArray[np.float64]:
    point = np.empty(4, np.float64)
    call(raw.acn_singularity_point, ffi.handle(singularities, raw.Singularities), ffi.integer(family, ct.c_size_t, "family"), ffi.integer(index, ct.c_size_t, "index"), ffi.room(point))
    return point


def singularity_expressions(singularities: raw.Singularities | None, family: int) -> list[str]:
    expressions = (ct.c_void_p * 4)()
    call(raw.acn_singularity_expressions, ffi.handle(singularities, raw.Singularities), ffi.integer(family, ct.c_size_t, "family"), expressions)
    return [raw.String(p).read() for p in expressions]


def singularities_to_json(singularities: raw.Singularities | None) -> str:
    out = raw.String()
    call_long(raw.acn_singularities_to_json, ffi.handle(singularities, raw.Singularities), ct.byref(out))
    return out.read()


def curve_bezier(dimension: int, count: int, points: NDArray[np.float64] | None, stride: int, weights: NDArray[np.float64] | None, weight_stride: int) -> raw.Curve:
    out = raw.Curve()
    call(raw.acn_curve_bezier, ffi.integer(dimension, ct.c_size_t, "dimension"), ffi.integer(count, ct.c_size_t, "count"), ffi.array(points, np.float64), ffi.integer(stride, ct.c_size_t, "stride"), ffi.array(weights, np.float64), ffi.integer(weight_stride, ct.c_size_t, "weight_stride"), ct.byref(out))
    return out


def curve_nurbs(degree: int, dimension: int, count: int, points: NDArray[np.float64] | None, stride: int, weights: NDArray[np.float64] | None, weight_stride: int, knots: NDArray[np.float64] | None, multiplicities: NDArray[np.int32] | None, knot_count: int, periodic: int) -> raw.Curve:
    out = raw.Curve()
    call_long(raw.acn_curve_nurbs, ffi.integer(degree, ct.c_size_t, "degree"), ffi.integer(dimension, ct.c_size_t, "dimension"), ffi.integer(count, ct.c_size_t, "count"), ffi.array(points, np.float64), ffi.integer(stride, ct.c_size_t, "stride"), ffi.array(weights, np.float64), ffi.integer(weight_stride, ct.c_size_t, "weight_stride"), ffi.array(knots, np.float64), ffi.array(multiplicities, np.int32), ffi.integer(knot_count, ct.c_size_t, "knot_count"), ffi.integer(periodic, ct.c_int32, "periodic"), ct.byref(out))
    return out


def curve_draw(curve: raw.Curve | None, options: raw.Options | None, tolerance: float, or_rational: int) -> raw.Drawing:
    out = raw.Drawing()
    call_long(raw.acn_curve_draw, ffi.handle(curve, raw.Curve), ffi.handle(options, raw.Options), float(tolerance), ffi.integer(or_rational, ct.c_int32, "or_rational"), ct.byref(out))
    return out


def curve_draw_without_polylines(curve: raw.Curve | None, options: raw.Options | None) -> raw.Drawing:
    out = raw.Drawing()
    call_long(raw.acn_curve_draw_without_polylines, ffi.handle(curve, raw.Curve), ffi.handle(options, raw.Options), ct.byref(out))
    return out


def drawing_has_polylines(drawing: raw.Drawing | None) -> int:
    result = raw.acn_drawing_has_polylines(ffi.handle(drawing, raw.Drawing))
    return int(result)


def drawing_topology(drawing: raw.Drawing | None) -> raw.Topology:
    out = raw.Topology()
    call(raw.acn_drawing_topology, ffi.handle(drawing, raw.Drawing), ct.byref(out))
    return out


def drawing_is_rational(drawing: raw.Drawing | None) -> int:
    result = raw.acn_drawing_is_rational(ffi.handle(drawing, raw.Drawing))
    return int(result)


def polyline_point_count(drawing: raw.Drawing | None, edge: int) -> int:
    out = ct.c_size_t()
    call(raw.acn_polyline_point_count, ffi.handle(drawing, raw.Drawing), ffi.integer(edge, ct.c_size_t, "edge"), ct.byref(out))
    return out.value


def polyline_points(drawing: raw.Drawing | None, edge: int, capacity: int) -> NDArray[np.float64]:
    points = np.empty(capacity, np.float64)
    call(raw.acn_polyline_points, ffi.handle(drawing, raw.Drawing), ffi.integer(edge, ct.c_size_t, "edge"), ffi.room(points), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return points


def polyline_fractions(drawing: raw.Drawing | None, edge: int, capacity: int) -> list[str]:
    points = (ct.c_void_p * capacity)()
    call(raw.acn_polyline_fractions, ffi.handle(drawing, raw.Drawing), ffi.integer(edge, ct.c_size_t, "edge"), points, ffi.integer(capacity, ct.c_size_t, "capacity"))
    return [raw.String(p).read() for p in points]


def drawing_projection(drawing: raw.Drawing | None) -> tuple[NDArray[np.float64], int]:
    shear = np.empty(2, np.float64)
    count = ct.c_size_t()
    call(raw.acn_drawing_projection, ffi.handle(drawing, raw.Drawing), ffi.room(shear), ct.byref(count))
    return shear, count.value


def drawing_apparent_crossing(drawing: raw.Drawing | None, index: int) -> tuple[NDArray[np.float64], int, int, int]:
    point = np.empty(2, np.float64)
    over = ct.c_size_t()
    under = ct.c_size_t()
    sign = ct.c_int32()
    call(raw.acn_drawing_apparent_crossing, ffi.handle(drawing, raw.Drawing), ffi.integer(index, ct.c_size_t, "index"), ffi.room(point), ct.byref(over), ct.byref(under), ct.byref(sign))
    return point, over.value, under.value, sign.value


def drawing_to_svg(drawing: raw.Drawing | None, title: str | None, shade_faces: int, hull: raw.Hull | None) -> str:
    out = raw.String()
    call_long(raw.acn_drawing_to_svg, ffi.handle(drawing, raw.Drawing), ffi.text(title), ffi.integer(shade_faces, ct.c_int32, "shade_faces"), ffi.handle(hull, raw.Hull), ct.byref(out))
    return out.read()


def drawing_to_obj(drawing: raw.Drawing | None) -> str:
    out = raw.String()
    call_long(raw.acn_drawing_to_obj, ffi.handle(drawing, raw.Drawing), ct.byref(out))
    return out.read()


def drawing_to_json(drawing: raw.Drawing | None, digits: int, exact: int) -> str:
    out = raw.String()
    call_long(raw.acn_drawing_to_json, ffi.handle(drawing, raw.Drawing), ffi.integer(digits, ct.c_size_t, "digits"), ffi.integer(exact, ct.c_int32, "exact"), ct.byref(out))
    return out.read()


def curve_diagram(curve: raw.Curve | None, options: raw.Options | None) -> raw.Diagram:
    out = raw.Diagram()
    call_long(raw.acn_curve_diagram, ffi.handle(curve, raw.Curve), ffi.handle(options, raw.Options), ct.byref(out))
    return out


def diagram_crossing_count(diagram: raw.Diagram | None) -> int:
    result = raw.acn_diagram_crossing_count(ffi.handle(diagram, raw.Diagram))
    return int(result)


def diagram_component_count(diagram: raw.Diagram | None) -> tuple[int, int]:
    uncrossed = ct.c_size_t()
    result = raw.acn_diagram_component_count(ffi.handle(diagram, raw.Diagram), ct.byref(uncrossed))
    return int(result), uncrossed.value


def diagram_crossing(diagram: raw.Diagram | None, index: int) -> tuple[NDArray[np.uintp], int]:
    arcs = np.empty(4, np.uintp)
    sign = ct.c_int32()
    call(raw.acn_diagram_crossing, ffi.handle(diagram, raw.Diagram), ffi.integer(index, ct.c_size_t, "index"), ffi.room(arcs), ct.byref(sign))
    return arcs, sign.value


def drawing_rotation(drawing: raw.Drawing | None, vertex: int, capacity: int) -> tuple[NDArray[np.uintp], int]:
    halves = np.empty(capacity, np.uintp)
    count = ct.c_size_t()
    call(raw.acn_drawing_rotation, ffi.handle(drawing, raw.Drawing), ffi.integer(vertex, ct.c_size_t, "vertex"), ffi.room(halves), ffi.integer(capacity, ct.c_size_t, "capacity"), ct.byref(count))
    return halves, count.value


def drawing_face_count(drawing: raw.Drawing | None) -> int:
    out = ct.c_size_t()
    call(raw.acn_drawing_face_count, ffi.handle(drawing, raw.Drawing), ct.byref(out))
    return out.value


def drawing_left_face(drawing: raw.Drawing | None, half: int) -> int:
    out = ct.c_size_t()
    call(raw.acn_drawing_left_face, ffi.handle(drawing, raw.Drawing), ffi.integer(half, ct.c_size_t, "half"), ct.byref(out))
    return out.value


def face_shape(drawing: raw.Drawing | None, face: int) -> tuple[int, int]:
    is_bounded = ct.c_int32()
    holes = ct.c_size_t()
    call(raw.acn_face_shape, ffi.handle(drawing, raw.Drawing), ffi.integer(face, ct.c_size_t, "face"), ct.byref(is_bounded), ct.byref(holes))
    return is_bounded.value, holes.value


def face_boundary(drawing: raw.Drawing | None, face: int, boundary: int, capacity: int) -> tuple[NDArray[np.uintp], int]:
    halves = np.empty(capacity, np.uintp)
    count = ct.c_size_t()
    call(raw.acn_face_boundary, ffi.handle(drawing, raw.Drawing), ffi.integer(face, ct.c_size_t, "face"), ffi.integer(boundary, ct.c_size_t, "boundary"), ffi.room(halves), ffi.integer(capacity, ct.c_size_t, "capacity"), ct.byref(count))
    return halves, count.value


def face_isolated_points(drawing: raw.Drawing | None, face: int, capacity: int) -> tuple[NDArray[np.uintp], int]:
    vertices = np.empty(capacity, np.uintp)
    count = ct.c_size_t()
    call_long(raw.acn_face_isolated_points, ffi.handle(drawing, raw.Drawing), ffi.integer(face, ct.c_size_t, "face"), ffi.room(vertices), ffi.integer(capacity, ct.c_size_t, "capacity"), ct.byref(count))
    return vertices, count.value


def face_winding_number(drawing: raw.Drawing | None, face: int) -> int:
    out = ct.c_int64()
    call(raw.acn_face_winding_number, ffi.handle(drawing, raw.Drawing), ffi.integer(face, ct.c_size_t, "face"), ct.byref(out))
    return out.value


def drawing_locate(drawing: raw.Drawing | None, point: NDArray[np.float64] | None) -> tuple[raw.Place, int]:
    place = ct.c_int32()
    index = ct.c_size_t()
    call_long(raw.acn_drawing_locate, ffi.handle(drawing, raw.Drawing), ffi.array(point, np.float64), ct.byref(place), ct.byref(index))
    return raw.Place(place.value), index.value


def drawing_locate_strings(drawing: raw.Drawing | None, point: Sequence[str] | None) -> tuple[raw.Place, int]:
    place = ct.c_int32()
    index = ct.c_size_t()
    call_long(raw.acn_drawing_locate_strings, ffi.handle(drawing, raw.Drawing), ffi.texts(point), ct.byref(place), ct.byref(index))
    return raw.Place(place.value), index.value


def face_area(drawing: raw.Drawing | None, face: int) -> tuple[float, float, float]:
    value = ct.c_double()
    lo = ct.c_double()
    hi = ct.c_double()
    call(raw.acn_face_area, ffi.handle(drawing, raw.Drawing), ffi.integer(face, ct.c_size_t, "face"), ct.byref(value), ct.byref(lo), ct.byref(hi))
    return value.value, lo.value, hi.value


def drawing_edge_length(drawing: raw.Drawing | None, edge: int) -> tuple[float, float, float]:
    value = ct.c_double()
    lo = ct.c_double()
    hi = ct.c_double()
    call(raw.acn_drawing_edge_length, ffi.handle(drawing, raw.Drawing), ffi.integer(edge, ct.c_size_t, "edge"), ct.byref(value), ct.byref(lo), ct.byref(hi))
    return value.value, lo.value, hi.value


def drawing_areas(drawing: raw.Drawing | None, capacity: int) -> tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.float64]]:
    values = np.empty(capacity, np.float64)
    lo = np.empty(capacity, np.float64)
    hi = np.empty(capacity, np.float64)
    call_long(raw.acn_drawing_areas, ffi.handle(drawing, raw.Drawing), ffi.room(values), ffi.room(lo), ffi.room(hi), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return values, lo, hi


def drawing_lengths(drawing: raw.Drawing | None, capacity: int) -> tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.float64]]:
    values = np.empty(capacity, np.float64)
    lo = np.empty(capacity, np.float64)
    hi = np.empty(capacity, np.float64)
    call_long(raw.acn_drawing_lengths, ffi.handle(drawing, raw.Drawing), ffi.room(values), ffi.room(lo), ffi.room(hi), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return values, lo, hi


def drawing_polyline_sizes(drawing: raw.Drawing | None, capacity: int) -> NDArray[np.uintp]:
    sizes = np.empty(capacity, np.uintp)
    call(raw.acn_drawing_polyline_sizes, ffi.handle(drawing, raw.Drawing), ffi.room(sizes), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return sizes


def drawing_polylines(drawing: raw.Drawing | None, capacity: int) -> NDArray[np.float64]:
    points = np.empty(capacity, np.float64)
    call(raw.acn_drawing_polylines, ffi.handle(drawing, raw.Drawing), ffi.room(points), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return points


def drawing_faces(drawing: raw.Drawing | None, capacity: int) -> tuple[NDArray[np.int32], NDArray[np.uintp]]:
    is_bounded = np.empty(capacity, np.int32)
    holes = np.empty(capacity, np.uintp)
    call_long(raw.acn_drawing_faces, ffi.handle(drawing, raw.Drawing), ffi.room(is_bounded), ffi.room(holes), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return is_bounded, holes


def drawing_boundaries(drawing: raw.Drawing | None, capacity: int) -> tuple[NDArray[np.uintp], NDArray[np.uintp], NDArray[np.uintp]]:
    halves = np.empty(capacity, np.uintp)
    faces = np.empty(capacity, np.uintp)
    boundaries = np.empty(capacity, np.uintp)
    call(raw.acn_drawing_boundaries, ffi.handle(drawing, raw.Drawing), ffi.room(halves), ffi.room(faces), ffi.room(boundaries), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return halves, faces, boundaries


def drawing_isolated_points(drawing: raw.Drawing | None, capacity: int) -> tuple[NDArray[np.uintp], NDArray[np.uintp], int]:
    vertices = np.empty(capacity, np.uintp)
    faces = np.empty(capacity, np.uintp)
    count = ct.c_size_t()
    call_long(raw.acn_drawing_isolated_points, ffi.handle(drawing, raw.Drawing), ffi.room(vertices), ffi.room(faces), ffi.integer(capacity, ct.c_size_t, "capacity"), ct.byref(count))
    return vertices, faces, count.value


def drawing_winding_numbers(drawing: raw.Drawing | None, capacity: int) -> NDArray[np.int64]:
    windings = np.empty(capacity, np.int64)
    call(raw.acn_drawing_winding_numbers, ffi.handle(drawing, raw.Drawing), ffi.room(windings), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return windings


def drawing_locate_points(drawing: raw.Drawing | None, count: int, points: NDArray[np.float64] | None, stride: int) -> tuple[NDArray[np.int32], NDArray[np.uintp]]:
    places = np.empty(count, np.int32)
    indices = np.empty(count, np.uintp)
    call_long(raw.acn_drawing_locate_points, ffi.handle(drawing, raw.Drawing), ffi.integer(count, ct.c_size_t, "count"), ffi.array(points, np.float64), ffi.integer(stride, ct.c_size_t, "stride"), ffi.room(places), ffi.room(indices))
    return places, indices


def curve_view(curve: raw.Curve | None, options: raw.Options | None) -> raw.View:
    out = raw.View()
    call_long(raw.acn_curve_view, ffi.handle(curve, raw.Curve), ffi.handle(options, raw.Options), ct.byref(out))
    return out


def view_topology(view: raw.View | None) -> raw.Topology:
    out = raw.Topology()
    call(raw.acn_view_topology, ffi.handle(view, raw.View), ct.byref(out))
    return out


def view_crossing_count(view: raw.View | None) -> tuple[int, NDArray[np.float64]]:
    shear = np.empty(2, np.float64)
    result = raw.acn_view_crossing_count(ffi.handle(view, raw.View), ffi.room(shear))
    return int(result), shear


def view_crossing(view: raw.View | None, index: int) -> tuple[NDArray[np.float64], list[raw.Number], int]:
    point = np.empty(2, np.float64)
    exact = (ct.c_void_p * 2)()
    sign = ct.c_int32()
    call(raw.acn_view_crossing, ffi.handle(view, raw.View), ffi.integer(index, ct.c_size_t, "index"), ffi.room(point), exact, ct.byref(sign))
    return point, [raw.Number(p) for p in exact], sign.value


def view_passage(view: raw.View | None, index: int, over: int) -> tuple[int, int, float, raw.Number, float, raw.Number]:
    edge = ct.c_size_t()
    member = ct.c_size_t()
    t = ct.c_double()
    exact_t = raw.Number()
    z = ct.c_double()
    exact_z = raw.Number()
    call(raw.acn_view_passage, ffi.handle(view, raw.View), ffi.integer(index, ct.c_size_t, "index"), ffi.integer(over, ct.c_int32, "over"), ct.byref(edge), ct.byref(member), ct.byref(t), ct.byref(exact_t), ct.byref(z), ct.byref(exact_z))
    return edge.value, member.value, t.value, exact_t, z.value, exact_z


def view_to_json(view: raw.View | None, digits: int, exact: int) -> str:
    out = raw.String()
    call_long(raw.acn_view_to_json, ffi.handle(view, raw.View), ffi.integer(digits, ct.c_size_t, "digits"), ffi.integer(exact, ct.c_int32, "exact"), ct.byref(out))
    return out.read()


def edge_vertices(topology: raw.Topology | None, edge: int) -> tuple[int, int]:
    from_ = ct.c_size_t()
    to = ct.c_size_t()
    call(raw.acn_edge_vertices, ffi.handle(topology, raw.Topology), ffi.integer(edge, ct.c_size_t, "edge"), ct.byref(from_), ct.byref(to))
    return from_.value, to.value


def edge_is_overlap(topology: raw.Topology | None, edge: int) -> int:
    out = ct.c_int32()
    call(raw.acn_edge_is_overlap, ffi.handle(topology, raw.Topology), ffi.integer(edge, ct.c_size_t, "edge"), ct.byref(out))
    return out.value


def edge_range_count(topology: raw.Topology | None, edge: int, frame: int) -> int:
    out = ct.c_size_t()
    call(raw.acn_edge_range_count, ffi.handle(topology, raw.Topology), ffi.integer(edge, ct.c_size_t, "edge"), ffi.integer(frame, ct.c_int32, "frame"), ct.byref(out))
    return out.value


def edge_range(topology: raw.Topology | None, edge: int, frame: int, index: int) -> tuple[int, NDArray[np.float64], list[raw.Number]]:
    member = ct.c_size_t()
    range = np.empty(2, np.float64)
    exact = (ct.c_void_p * 2)()
    call(raw.acn_edge_range, ffi.handle(topology, raw.Topology), ffi.integer(edge, ct.c_size_t, "edge"), ffi.integer(frame, ct.c_int32, "frame"), ffi.integer(index, ct.c_size_t, "index"), ct.byref(member), ffi.room(range), exact)
    return member.value, range, [raw.Number(p) for p in exact]


def edge_range_sheet(topology: raw.Topology | None, edge: int, frame: int, index: int) -> int:
    out = ct.c_int32()
    call(raw.acn_edge_range_sheet, ffi.handle(topology, raw.Topology), ffi.integer(edge, ct.c_size_t, "edge"), ffi.integer(frame, ct.c_int32, "frame"), ffi.integer(index, ct.c_size_t, "index"), ct.byref(out))
    return out.value


def edge_direction(topology: raw.Topology | None, edge: int, end: int, capacity: int) -> tuple[NDArray[np.float64], int]:
    direction = np.empty(capacity, np.float64)
    pole = ct.c_size_t()
    call(raw.acn_edge_direction, ffi.handle(topology, raw.Topology), ffi.integer(edge, ct.c_size_t, "edge"), ffi.integer(end, ct.c_size_t, "end"), ffi.room(direction), ffi.integer(capacity, ct.c_size_t, "capacity"), ct.byref(pole))
    return direction, pole.value


def edge_asymptote(topology: raw.Topology | None, edge: int, end: int, capacity: int) -> tuple[NDArray[np.float64], int]:
    point = np.empty(capacity, np.float64)
    is_line = ct.c_int32()
    call(raw.acn_edge_asymptote, ffi.handle(topology, raw.Topology), ffi.integer(edge, ct.c_size_t, "edge"), ffi.integer(end, ct.c_size_t, "end"), ffi.room(point), ffi.integer(capacity, ct.c_size_t, "capacity"), ct.byref(is_line))
    return point, is_line.value


def curve_heal(curve: raw.Curve | None, tolerance: float) -> raw.Healing:
    out = raw.Healing()
    call_long(raw.acn_curve_heal, ffi.handle(curve, raw.Curve), float(tolerance), ct.byref(out))
    return out


def topology_is_snapped(topology: raw.Topology | None) -> int:
    result = raw.acn_topology_is_snapped(ffi.handle(topology, raw.Topology))
    return int(result)


def topology_healing(topology: raw.Topology | None) -> raw.Healing:
    out = raw.Healing()
    call(raw.acn_topology_healing, ffi.handle(topology, raw.Topology), ct.byref(out))
    return out


def healing_curve(healing: raw.Healing | None) -> raw.Curve:
    out = raw.Curve()
    call(raw.acn_healing_curve, ffi.handle(healing, raw.Healing), ct.byref(out))
    return out


def healing_largest_move(healing: raw.Healing | None) -> float:
    result = raw.acn_healing_largest_move(ffi.handle(healing, raw.Healing))
    return float(result)


def healing_source_count(healing: raw.Healing | None) -> int:
    result = raw.acn_healing_source_count(ffi.handle(healing, raw.Healing))
    return int(result)


def healing_source(healing: raw.Healing | None, index: int) -> tuple[int, NDArray[np.float64], int]:
    member = ct.c_size_t()
    range = np.empty(2, np.float64)
    is_unchanged = ct.c_int32()
    call(raw.acn_healing_source, ffi.handle(healing, raw.Healing), ffi.integer(index, ct.c_size_t, "index"), ct.byref(member), ffi.room(range), ct.byref(is_unchanged))
    return member.value, range, is_unchanged.value


def healing_repair_count(healing: raw.Healing | None) -> int:
    result = raw.acn_healing_repair_count(ffi.handle(healing, raw.Healing))
    return int(result)


def healing_repair(healing: raw.Healing | None, index: int) -> tuple[raw.RepairKind, NDArray[np.float64], float, NDArray[np.uintp]]:
    kind = ct.c_int32()
    point = np.empty(2, np.float64)
    size = ct.c_double()
    members = np.empty(2, np.uintp)
    call(raw.acn_healing_repair, ffi.handle(healing, raw.Healing), ffi.integer(index, ct.c_size_t, "index"), ct.byref(kind), ffi.room(point), ct.byref(size), ffi.room(members))
    return raw.RepairKind(kind.value), point, size.value, members


def healing_loose_end_count(healing: raw.Healing | None) -> int:
    result = raw.acn_healing_loose_end_count(ffi.handle(healing, raw.Healing))
    return int(result)


def healing_loose_end(healing: raw.Healing | None, index: int) -> tuple[NDArray[np.float64], int]:
    point = np.empty(2, np.float64)
    member = ct.c_size_t()
    call(raw.acn_healing_loose_end, ffi.handle(healing, raw.Healing), ffi.integer(index, ct.c_size_t, "index"), ffi.room(point), ct.byref(member))
    return point, member.value


def healing_near_pair_count(healing: raw.Healing | None) -> int:
    result = raw.acn_healing_near_pair_count(ffi.handle(healing, raw.Healing))
    return int(result)


def healing_near_pair(healing: raw.Healing | None, index: int) -> tuple[NDArray[np.float64], float, NDArray[np.uintp]]:
    points = np.empty(4, np.float64)
    distance = ct.c_double()
    members = np.empty(2, np.uintp)
    call(raw.acn_healing_near_pair, ffi.handle(healing, raw.Healing), ffi.integer(index, ct.c_size_t, "index"), ffi.room(points), ct.byref(distance), ffi.room(members))
    return points, distance.value, members


def healing_to_json(healing: raw.Healing | None) -> str:
    out = raw.String()
    call_long(raw.acn_healing_to_json, ffi.handle(healing, raw.Healing), ct.byref(out))
    return out.read()


def topology_points(topology: raw.Topology | None, capacity: int) -> NDArray[np.float64]:
    points = np.empty(capacity, np.float64)
    call(raw.acn_topology_points, ffi.handle(topology, raw.Topology), ffi.room(points), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return points


def topology_vertices(topology: raw.Topology | None, capacity: int) -> tuple[NDArray[np.uint32], NDArray[np.int32], NDArray[np.uintp], NDArray[np.uintp], NDArray[np.uintp]]:
    kinds = np.empty(capacity, np.uint32)
    contacts = np.empty(capacity, np.int32)
    degrees = np.empty(capacity, np.uintp)
    multiplicities = np.empty(capacity, np.uintp)
    components = np.empty(capacity, np.uintp)
    call(raw.acn_topology_vertices, ffi.handle(topology, raw.Topology), ffi.room(kinds), ffi.room(contacts), ffi.room(degrees), ffi.room(multiplicities), ffi.room(components), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return kinds, contacts, degrees, multiplicities, components


def topology_edges(topology: raw.Topology | None, capacity: int) -> tuple[NDArray[np.uintp], NDArray[np.uintp], NDArray[np.int32]]:
    from_ = np.empty(capacity, np.uintp)
    to = np.empty(capacity, np.uintp)
    is_overlap = np.empty(capacity, np.int32)
    call(raw.acn_topology_edges, ffi.handle(topology, raw.Topology), ffi.room(from_), ffi.room(to), ffi.room(is_overlap), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return from_, to, is_overlap


def topology_parameters(topology: raw.Topology | None, frame: int, capacity: int) -> tuple[NDArray[np.uintp], NDArray[np.uintp], NDArray[np.float64], NDArray[np.int32], int]:
    vertices = np.empty(capacity, np.uintp)
    members = np.empty(capacity, np.uintp)
    t = np.empty(capacity, np.float64)
    sheets = np.empty(capacity, np.int32)
    count = ct.c_size_t()
    call(raw.acn_topology_parameters, ffi.handle(topology, raw.Topology), ffi.integer(frame, ct.c_int32, "frame"), ffi.room(vertices), ffi.room(members), ffi.room(t), ffi.room(sheets), ffi.integer(capacity, ct.c_size_t, "capacity"), ct.byref(count))
    return vertices, members, t, sheets, count.value


def topology_ranges(topology: raw.Topology | None, frame: int, capacity: int) -> tuple[NDArray[np.uintp], NDArray[np.uintp], NDArray[np.float64], NDArray[np.float64], NDArray[np.int32], int]:
    edges = np.empty(capacity, np.uintp)
    members = np.empty(capacity, np.uintp)
    from_ = np.empty(capacity, np.float64)
    to = np.empty(capacity, np.float64)
    sheets = np.empty(capacity, np.int32)
    count = ct.c_size_t()
    call(raw.acn_topology_ranges, ffi.handle(topology, raw.Topology), ffi.integer(frame, ct.c_int32, "frame"), ffi.room(edges), ffi.room(members), ffi.room(from_), ffi.room(to), ffi.room(sheets), ffi.integer(capacity, ct.c_size_t, "capacity"), ct.byref(count))
    return edges, members, from_, to, sheets, count.value


def curve_topology(curve: raw.Curve | None, options: raw.Options | None) -> raw.Topology:
    out = raw.Topology()
    call_long(raw.acn_curve_topology, ffi.handle(curve, raw.Curve), ffi.handle(options, raw.Options), ct.byref(out))
    return out


def curve_self_intersections(curve: raw.Curve | None, options: raw.Options | None) -> raw.Topology:
    out = raw.Topology()
    call_long(raw.acn_curve_self_intersections, ffi.handle(curve, raw.Curve), ffi.handle(options, raw.Options), ct.byref(out))
    return out


def curve_intersections(first: raw.Curve | None, second: raw.Curve | None, options: raw.Options | None) -> raw.Topology:
    out = raw.Topology()
    call_long(raw.acn_curve_intersections, ffi.handle(first, raw.Curve), ffi.handle(second, raw.Curve), ffi.handle(options, raw.Options), ct.byref(out))
    return out


def batch_topology(curves: Sequence[raw.Curve], count: int, options: raw.Options | None) -> tuple[list[raw.Topology], NDArray[np.int32], str]:
    results = (ct.c_void_p * count)()
    statuses = np.empty(count, np.int32)
    message = call_long(raw.acn_batch_topology, ffi.handles(curves, raw.Curve), ffi.integer(count, ct.c_size_t, "count"), ffi.handle(options, raw.Options), results, ffi.room(statuses))
    return [raw.Topology(p) for p in results], statuses, message


def batch_self_intersections(curves: Sequence[raw.Curve], count: int, options: raw.Options | None) -> tuple[list[raw.Topology], NDArray[np.int32], str]:
    results = (ct.c_void_p * count)()
    statuses = np.empty(count, np.int32)
    message = call_long(raw.acn_batch_self_intersections, ffi.handles(curves, raw.Curve), ffi.integer(count, ct.c_size_t, "count"), ffi.handle(options, raw.Options), results, ffi.room(statuses))
    return [raw.Topology(p) for p in results], statuses, message


def topology_dimension(topology: raw.Topology | None) -> int:
    result = raw.acn_topology_dimension(ffi.handle(topology, raw.Topology))
    return int(result)


def topology_vertex_count(topology: raw.Topology | None) -> int:
    result = raw.acn_topology_vertex_count(ffi.handle(topology, raw.Topology))
    return int(result)


def topology_edge_count(topology: raw.Topology | None) -> int:
    result = raw.acn_topology_edge_count(ffi.handle(topology, raw.Topology))
    return int(result)


def topology_pole_count(topology: raw.Topology | None) -> int:
    result = raw.acn_topology_pole_count(ffi.handle(topology, raw.Topology))
    return int(result)


def topology_component_count(topology: raw.Topology | None) -> int:
    result = raw.acn_topology_component_count(ffi.handle(topology, raw.Topology))
    return int(result)


def topology_cycle_count(topology: raw.Topology | None) -> int:
    result = raw.acn_topology_cycle_count(ffi.handle(topology, raw.Topology))
    return int(result)


def topology_characteristic_box(topology: raw.Topology | None, capacity: int) -> tuple[NDArray[np.float64], list[raw.Number]]:
    bounds = np.empty(capacity, np.float64)
    exact = (ct.c_void_p * capacity)()
    call(raw.acn_topology_characteristic_box, ffi.handle(topology, raw.Topology), ffi.room(bounds), exact, ffi.integer(capacity, ct.c_size_t, "capacity"))
    return bounds, [raw.Number(p) for p in exact]


def topology_limit_point_count(topology: raw.Topology | None) -> int:
    result = raw.acn_topology_limit_point_count(ffi.handle(topology, raw.Topology))
    return int(result)


def topology_limit_point(topology: raw.Topology | None, index: int) -> tuple[int, int, int]:
    member = ct.c_size_t()
    vertex = ct.c_size_t()
    is_reached = ct.c_int32()
    call(raw.acn_topology_limit_point, ffi.handle(topology, raw.Topology), ffi.integer(index, ct.c_size_t, "index"), ct.byref(member), ct.byref(vertex), ct.byref(is_reached))
    return member.value, vertex.value, is_reached.value


def topology_proper_curve_count(topology: raw.Topology | None) -> int:
    result = raw.acn_topology_proper_curve_count(ffi.handle(topology, raw.Topology))
    return int(result)


def topology_proper_curve(topology: raw.Topology | None, position: int) -> tuple[int, int, raw.Curve, str]:
    member = ct.c_size_t()
    index = ct.c_size_t()
    proper = raw.Curve()
    substitution = raw.String()
    call(raw.acn_topology_proper_curve, ffi.handle(topology, raw.Topology), ffi.integer(position, ct.c_size_t, "position"), ct.byref(member), ct.byref(index), ct.byref(proper), ct.byref(substitution))
    return member.value, index.value, proper, substitution.read()


def topology_move_count(topology: raw.Topology | None) -> int:
    result = raw.acn_topology_move_count(ffi.handle(topology, raw.Topology))
    return int(result)


def topology_move(topology: raw.Topology | None, index: int) -> tuple[int, int, float]:
    from_ = ct.c_size_t()
    to = ct.c_size_t()
    distance = ct.c_double()
    call(raw.acn_topology_move, ffi.handle(topology, raw.Topology), ffi.integer(index, ct.c_size_t, "index"), ct.byref(from_), ct.byref(to), ct.byref(distance))
    return from_.value, to.value, distance.value


def topology_tier_count(topology: raw.Topology | None, name: str | None) -> int:
    out = ct.c_size_t()
    call(raw.acn_topology_tier_count, ffi.handle(topology, raw.Topology), ffi.text(name), ct.byref(out))
    return out.value


def topology_to_json(topology: raw.Topology | None, digits: int, exact: int) -> str:
    out = raw.String()
    call_long(raw.acn_topology_to_json, ffi.handle(topology, raw.Topology), ffi.integer(digits, ct.c_size_t, "digits"), ffi.integer(exact, ct.c_int32, "exact"), ct.byref(out))
    return out.read()


def vertex_point(topology: raw.Topology | None, vertex: int, capacity: int) -> NDArray[np.float64]:
    point = np.empty(capacity, np.float64)
    call(raw.acn_vertex_point, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ffi.room(point), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return point


def vertex_coordinate(topology: raw.Topology | None, vertex: int, axis: int) -> raw.Number:
    out = raw.Number()
    call(raw.acn_vertex_coordinate, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ffi.integer(axis, ct.c_size_t, "axis"), ct.byref(out))
    return out


def vertex_kinds(topology: raw.Topology | None, vertex: int) -> int:
    out = ct.c_uint32()
    call(raw.acn_vertex_kinds, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ct.byref(out))
    return out.value


def vertex_contact(topology: raw.Topology | None, vertex: int) -> raw.Contact:
    out = ct.c_int32()
    call(raw.acn_vertex_contact, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ct.byref(out))
    return raw.Contact(out.value)


def vertex_degree(topology: raw.Topology | None, vertex: int) -> int:
    out = ct.c_size_t()
    call(raw.acn_vertex_degree, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ct.byref(out))
    return out.value


def vertex_multiplicity(topology: raw.Topology | None, vertex: int) -> int:
    out = ct.c_size_t()
    call(raw.acn_vertex_multiplicity, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ct.byref(out))
    return out.value


def vertex_component(topology: raw.Topology | None, vertex: int) -> int:
    out = ct.c_size_t()
    call(raw.acn_vertex_component, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ct.byref(out))
    return out.value


def vertex_rest_count(topology: raw.Topology | None, vertex: int) -> int:
    out = ct.c_size_t()
    call(raw.acn_vertex_rest_count, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ct.byref(out))
    return out.value


def vertex_rest(topology: raw.Topology | None, vertex: int, index: int) -> tuple[int, NDArray[np.float64], list[raw.Number]]:
    member = ct.c_size_t()
    range = np.empty(2, np.float64)
    exact = (ct.c_void_p * 2)()
    call(raw.acn_vertex_rest, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ffi.integer(index, ct.c_size_t, "index"), ct.byref(member), ffi.room(range), exact)
    return member.value, range, [raw.Number(p) for p in exact]


def vertex_rest_sheet(topology: raw.Topology | None, vertex: int, index: int) -> int:
    out = ct.c_int32()
    call(raw.acn_vertex_rest_sheet, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ffi.integer(index, ct.c_size_t, "index"), ct.byref(out))
    return out.value


def vertex_parameter_count(topology: raw.Topology | None, vertex: int, frame: int) -> int:
    out = ct.c_size_t()
    call(raw.acn_vertex_parameter_count, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ffi.integer(frame, ct.c_int32, "frame"), ct.byref(out))
    return out.value


def vertex_parameter(topology: raw.Topology | None, vertex: int, frame: int, index: int) -> tuple[int, float, raw.Number]:
    member = ct.c_size_t()
    t = ct.c_double()
    exact = raw.Number()
    call(raw.acn_vertex_parameter, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ffi.integer(frame, ct.c_int32, "frame"), ffi.integer(index, ct.c_size_t, "index"), ct.byref(member), ct.byref(t), ct.byref(exact))
    return member.value, t.value, exact


def vertex_parameter_sheet(topology: raw.Topology | None, vertex: int, frame: int, index: int) -> int:
    out = ct.c_int32()
    call(raw.acn_vertex_parameter_sheet, ffi.handle(topology, raw.Topology), ffi.integer(vertex, ct.c_size_t, "vertex"), ffi.integer(frame, ct.c_int32, "frame"), ffi.integer(index, ct.c_size_t, "index"), ct.byref(out))
    return out.value


def pole_parameter_count(topology: raw.Topology | None, pole: int, frame: int) -> int:
    out = ct.c_size_t()
    call(raw.acn_pole_parameter_count, ffi.handle(topology, raw.Topology), ffi.integer(pole, ct.c_size_t, "pole"), ffi.integer(frame, ct.c_int32, "frame"), ct.byref(out))
    return out.value


def pole_parameter(topology: raw.Topology | None, pole: int, frame: int, index: int) -> tuple[int, float, raw.Number]:
    member = ct.c_size_t()
    t = ct.c_double()
    exact = raw.Number()
    call(raw.acn_pole_parameter, ffi.handle(topology, raw.Topology), ffi.integer(pole, ct.c_size_t, "pole"), ffi.integer(frame, ct.c_int32, "frame"), ffi.integer(index, ct.c_size_t, "index"), ct.byref(member), ct.byref(t), ct.byref(exact))
    return member.value, t.value, exact


def pole_parameter_sheet(topology: raw.Topology | None, pole: int, frame: int, index: int) -> int:
    out = ct.c_int32()
    call(raw.acn_pole_parameter_sheet, ffi.handle(topology, raw.Topology), ffi.integer(pole, ct.c_size_t, "pole"), ffi.integer(frame, ct.c_int32, "frame"), ffi.integer(index, ct.c_size_t, "index"), ct.byref(out))
    return out.value


def curve_hull(curve: raw.Curve | None) -> raw.Hull:
    out = raw.Hull()
    call_long(raw.acn_curve_hull, ffi.handle(curve, raw.Curve), ct.byref(out))
    return out


def hull_dimension(hull: raw.Hull | None) -> int:
    result = raw.acn_hull_dimension(ffi.handle(hull, raw.Hull))
    return int(result)


def hull_piece_count(hull: raw.Hull | None) -> int:
    result = raw.acn_hull_piece_count(ffi.handle(hull, raw.Hull))
    return int(result)


def hull_piece_kind(hull: raw.Hull | None, piece: int) -> raw.PieceKind:
    out = ct.c_int32()
    call(raw.acn_hull_piece_kind, ffi.handle(hull, raw.Hull), ffi.integer(piece, ct.c_size_t, "piece"), ct.byref(out))
    return raw.PieceKind(out.value)


def hull_arc(hull: raw.Hull | None, piece: int) -> tuple[int, NDArray[np.float64], list[raw.Number]]:
    member = ct.c_size_t()
    range = np.empty(2, np.float64)
    exact = (ct.c_void_p * 2)()
    call(raw.acn_hull_arc, ffi.handle(hull, raw.Hull), ffi.integer(piece, ct.c_size_t, "piece"), ct.byref(member), ffi.room(range), exact)
    return member.value, range, [raw.Number(p) for p in exact]


def hull_point(hull: raw.Hull | None, index: int, capacity: int) -> NDArray[np.float64]:
    point = np.empty(capacity, np.float64)
    call(raw.acn_hull_point, ffi.handle(hull, raw.Hull), ffi.integer(index, ct.c_size_t, "index"), ffi.room(point), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return point


def hull_coordinate(hull: raw.Hull | None, index: int, axis: int) -> raw.Number:
    out = raw.Number()
    call(raw.acn_hull_coordinate, ffi.handle(hull, raw.Hull), ffi.integer(index, ct.c_size_t, "index"), ffi.integer(axis, ct.c_size_t, "axis"), ct.byref(out))
    return out


def hull_parameter(hull: raw.Hull | None, index: int) -> tuple[int, float, raw.Number]:
    member = ct.c_size_t()
    t = ct.c_double()
    exact = raw.Number()
    call(raw.acn_hull_parameter, ffi.handle(hull, raw.Hull), ffi.integer(index, ct.c_size_t, "index"), ct.byref(member), ct.byref(t), ct.byref(exact))
    return member.value, t.value, exact


def hull_area(hull: raw.Hull | None) -> tuple[float, float, float]:
    value = ct.c_double()
    lo = ct.c_double()
    hi = ct.c_double()
    call(raw.acn_hull_area, ffi.handle(hull, raw.Hull), ct.byref(value), ct.byref(lo), ct.byref(hi))
    return value.value, lo.value, hi.value


def hull_perimeter(hull: raw.Hull | None) -> tuple[float, float, float]:
    value = ct.c_double()
    lo = ct.c_double()
    hi = ct.c_double()
    call(raw.acn_hull_perimeter, ffi.handle(hull, raw.Hull), ct.byref(value), ct.byref(lo), ct.byref(hi))
    return value.value, lo.value, hi.value


def hull_locate(hull: raw.Hull | None, point: NDArray[np.float64] | None, count: int) -> raw.Location:
    out = ct.c_int32()
    call_long(raw.acn_hull_locate, ffi.handle(hull, raw.Hull), ffi.array(point, np.float64), ffi.integer(count, ct.c_size_t, "count"), ct.byref(out))
    return raw.Location(out.value)


def hull_locate_strings(hull: raw.Hull | None, point: Sequence[str] | None, count: int) -> raw.Location:
    out = ct.c_int32()
    call_long(raw.acn_hull_locate_strings, ffi.handle(hull, raw.Hull), ffi.texts(point), ffi.integer(count, ct.c_size_t, "count"), ct.byref(out))
    return raw.Location(out.value)


def hull_polygons(hull: raw.Hull | None, tolerance: float) -> tuple[raw.Polygon, raw.Polygon]:
    inner = raw.Polygon()
    outer = raw.Polygon()
    call_long(raw.acn_hull_polygons, ffi.handle(hull, raw.Hull), float(tolerance), ct.byref(inner), ct.byref(outer))
    return inner, outer


def polygon_point_count(polygon: raw.Polygon | None) -> int:
    result = raw.acn_polygon_point_count(ffi.handle(polygon, raw.Polygon))
    return int(result)


def polygon_points(polygon: raw.Polygon | None) -> int:
    result = raw.acn_polygon_points(ffi.handle(polygon, raw.Polygon))
    return result or 0


def hull_tier_count(hull: raw.Hull | None, name: str | None) -> int:
    out = ct.c_size_t()
    call(raw.acn_hull_tier_count, ffi.handle(hull, raw.Hull), ffi.text(name), ct.byref(out))
    return out.value


def hull_to_json(hull: raw.Hull | None, digits: int, exact: int) -> str:
    out = raw.String()
    call_long(raw.acn_hull_to_json, ffi.handle(hull, raw.Hull), ffi.integer(digits, ct.c_size_t, "digits"), ffi.integer(exact, ct.c_int32, "exact"), ct.byref(out))
    return out.read()


def space_hull_mesh(hull: raw.SpaceHull | None, tolerance: float) -> raw.Mesh:
    out = raw.Mesh()
    call_long(raw.acn_space_hull_mesh, ffi.handle(hull, raw.SpaceHull), float(tolerance), ct.byref(out))
    return out


def mesh_vertex_count(mesh: raw.Mesh | None) -> int:
    result = raw.acn_mesh_vertex_count(ffi.handle(mesh, raw.Mesh))
    return int(result)


def mesh_vertices(mesh: raw.Mesh | None) -> int:
    result = raw.acn_mesh_vertices(ffi.handle(mesh, raw.Mesh))
    return result or 0


def mesh_triangle_count(mesh: raw.Mesh | None) -> int:
    result = raw.acn_mesh_triangle_count(ffi.handle(mesh, raw.Mesh))
    return int(result)


def mesh_triangles(mesh: raw.Mesh | None) -> int:
    result = raw.acn_mesh_triangles(ffi.handle(mesh, raw.Mesh))
    return result or 0


def mesh_faces(mesh: raw.Mesh | None) -> int:
    result = raw.acn_mesh_faces(ffi.handle(mesh, raw.Mesh))
    return result or 0


def mesh_to_obj(mesh: raw.Mesh | None) -> str:
    out = raw.String()
    call_long(raw.acn_mesh_to_obj, ffi.handle(mesh, raw.Mesh), ct.byref(out))
    return out.read()


def mesh_to_stl(mesh: raw.Mesh | None) -> str:
    out = raw.String()
    call_long(raw.acn_mesh_to_stl, ffi.handle(mesh, raw.Mesh), ct.byref(out))
    return out.read()


def mesh_to_svg(mesh: raw.Mesh | None, title: str | None) -> str:
    out = raw.String()
    call_long(raw.acn_mesh_to_svg, ffi.handle(mesh, raw.Mesh), ffi.text(title), ct.byref(out))
    return out.read()


def curve_bisecant(curve: raw.Curve | None) -> raw.Bisecant:
    out = raw.Bisecant()
    call_long(raw.acn_curve_bisecant, ffi.handle(curve, raw.Curve), ct.byref(out))
    return out


def bisecant_expression(bisecant: raw.Bisecant | None) -> str:
    out = raw.String()
    call(raw.acn_bisecant_expression, ffi.handle(bisecant, raw.Bisecant), ct.byref(out))
    return out.read()


def bisecant_to_json(bisecant: raw.Bisecant | None) -> str:
    out = raw.String()
    call_long(raw.acn_bisecant_to_json, ffi.handle(bisecant, raw.Bisecant), ct.byref(out))
    return out.read()


def bisecant_mesh(bisecant: raw.Bisecant | None, resolution: int) -> raw.Mesh:
    out = raw.Mesh()
    call_long(raw.acn_bisecant_mesh, ffi.handle(bisecant, raw.Bisecant), ffi.integer(resolution, ct.c_size_t, "resolution"), ct.byref(out))
    return out


def space_hull_face_count(hull: raw.SpaceHull | None) -> int:
    result = raw.acn_space_hull_face_count(ffi.handle(hull, raw.SpaceHull))
    return int(result)


def space_hull_face(hull: raw.SpaceHull | None, face: int) -> tuple[raw.FaceKind, raw.FaceType, int, int, int]:
    kind = ct.c_int32()
    face_type = ct.c_int32()
    apex = ct.c_size_t()
    loop_count = ct.c_size_t()
    rail_count = ct.c_size_t()
    call(raw.acn_space_hull_face, ffi.handle(hull, raw.SpaceHull), ffi.integer(face, ct.c_size_t, "face"), ct.byref(kind), ct.byref(face_type), ct.byref(apex), ct.byref(loop_count), ct.byref(rail_count))
    return raw.FaceKind(kind.value), raw.FaceType(face_type.value), apex.value, loop_count.value, rail_count.value


def space_hull_face_loop(hull: raw.SpaceHull | None, face: int, index: int, capacity: int) -> tuple[NDArray[np.uintp], int]:
    half_edges = np.empty(capacity, np.uintp)
    count = ct.c_size_t()
    call(raw.acn_space_hull_face_loop, ffi.handle(hull, raw.SpaceHull), ffi.integer(face, ct.c_size_t, "face"), ffi.integer(index, ct.c_size_t, "index"), ffi.room(half_edges), ffi.integer(capacity, ct.c_size_t, "capacity"), ct.byref(count))
    return half_edges, count.value


def space_hull_face_neighbours(hull: raw.SpaceHull | None, face: int, capacity: int) -> tuple[NDArray[np.uintp], int]:
    faces = np.empty(capacity, np.uintp)
    count = ct.c_size_t()
    call(raw.acn_space_hull_face_neighbours, ffi.handle(hull, raw.SpaceHull), ffi.integer(face, ct.c_size_t, "face"), ffi.room(faces), ffi.integer(capacity, ct.c_size_t, "capacity"), ct.byref(count))
    return faces, count.value


def space_hull_face_rail(hull: raw.SpaceHull | None, face: int, index: int) -> raw.Arcs:
    out = raw.Arcs()
    call(raw.acn_space_hull_face_rail, ffi.handle(hull, raw.SpaceHull), ffi.integer(face, ct.c_size_t, "face"), ffi.integer(index, ct.c_size_t, "index"), ct.byref(out))
    return out


def space_hull_half_edge_count(hull: raw.SpaceHull | None) -> int:
    result = raw.acn_space_hull_half_edge_count(ffi.handle(hull, raw.SpaceHull))
    return int(result)


def space_hull_half_edge(hull: raw.SpaceHull | None, half_edge: int) -> tuple[int, int, int, int, int, int]:
    from_ = ct.c_size_t()
    to = ct.c_size_t()
    twin = ct.c_size_t()
    next = ct.c_size_t()
    face = ct.c_size_t()
    is_arc = ct.c_int32()
    call(raw.acn_space_hull_half_edge, ffi.handle(hull, raw.SpaceHull), ffi.integer(half_edge, ct.c_size_t, "half_edge"), ct.byref(from_), ct.byref(to), ct.byref(twin), ct.byref(next), ct.byref(face), ct.byref(is_arc))
    return from_.value, to.value, twin.value, next.value, face.value, is_arc.value


def space_hull_half_edge_arc(hull: raw.SpaceHull | None, half_edge: int) -> tuple[int, NDArray[np.float64], list[raw.Number]]:
    member = ct.c_size_t()
    range = np.empty(2, np.float64)
    exact = (ct.c_void_p * 2)()
    call(raw.acn_space_hull_half_edge_arc, ffi.handle(hull, raw.SpaceHull), ffi.integer(half_edge, ct.c_size_t, "half_edge"), ct.byref(member), ffi.room(range), exact)
    return member.value, range, [raw.Number(p) for p in exact]


def space_hull_arcs(hull: raw.SpaceHull | None) -> raw.Arcs:
    out = raw.Arcs()
    call_long(raw.acn_space_hull_arcs, ffi.handle(hull, raw.SpaceHull), ct.byref(out))
    return out


def arcs_count(arcs: raw.Arcs | None) -> int:
    result = raw.acn_arcs_count(ffi.handle(arcs, raw.Arcs))
    return int(result)


def arcs_range(arcs: raw.Arcs | None, index: int) -> tuple[int, NDArray[np.float64], list[raw.Number]]:
    member = ct.c_size_t()
    range = np.empty(2, np.float64)
    exact = (ct.c_void_p * 2)()
    call(raw.acn_arcs_range, ffi.handle(arcs, raw.Arcs), ffi.integer(index, ct.c_size_t, "index"), ct.byref(member), ffi.room(range), exact)
    return member.value, range, [raw.Number(p) for p in exact]


def curve_space_hull(curve: raw.Curve | None) -> raw.SpaceHull:
    out = raw.SpaceHull()
    call_long(raw.acn_curve_space_hull, ffi.handle(curve, raw.Curve), ct.byref(out))
    return out


def space_hull_dimension(hull: raw.SpaceHull | None) -> int:
    result = raw.acn_space_hull_dimension(ffi.handle(hull, raw.SpaceHull))
    return int(result)


def space_hull_vertex_count(hull: raw.SpaceHull | None) -> int:
    result = raw.acn_space_hull_vertex_count(ffi.handle(hull, raw.SpaceHull))
    return int(result)


def space_hull_point(hull: raw.SpaceHull | None, vertex: int, capacity: int) -> NDArray[np.float64]:
    point = np.empty(capacity, np.float64)
    call(raw.acn_space_hull_point, ffi.handle(hull, raw.SpaceHull), ffi.integer(vertex, ct.c_size_t, "vertex"), ffi.room(point), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return point


def space_hull_coordinate(hull: raw.SpaceHull | None, vertex: int, axis: int) -> raw.Number:
    out = raw.Number()
    call(raw.acn_space_hull_coordinate, ffi.handle(hull, raw.SpaceHull), ffi.integer(vertex, ct.c_size_t, "vertex"), ffi.integer(axis, ct.c_size_t, "axis"), ct.byref(out))
    return out


def space_hull_parameter(hull: raw.SpaceHull | None, vertex: int) -> tuple[int, float, raw.Number]:
    member = ct.c_size_t()
    t = ct.c_double()
    exact = raw.Number()
    call(raw.acn_space_hull_parameter, ffi.handle(hull, raw.SpaceHull), ffi.integer(vertex, ct.c_size_t, "vertex"), ct.byref(member), ct.byref(t), ct.byref(exact))
    return member.value, t.value, exact


def space_hull_volume(hull: raw.SpaceHull | None) -> tuple[float, float, float]:
    value = ct.c_double()
    lo = ct.c_double()
    hi = ct.c_double()
    call(raw.acn_space_hull_volume, ffi.handle(hull, raw.SpaceHull), ct.byref(value), ct.byref(lo), ct.byref(hi))
    return value.value, lo.value, hi.value


def space_hull_area(hull: raw.SpaceHull | None) -> tuple[float, float, float]:
    value = ct.c_double()
    lo = ct.c_double()
    hi = ct.c_double()
    call(raw.acn_space_hull_area, ffi.handle(hull, raw.SpaceHull), ct.byref(value), ct.byref(lo), ct.byref(hi))
    return value.value, lo.value, hi.value


def space_hull_perimeter(hull: raw.SpaceHull | None) -> tuple[float, float, float]:
    value = ct.c_double()
    lo = ct.c_double()
    hi = ct.c_double()
    call(raw.acn_space_hull_perimeter, ffi.handle(hull, raw.SpaceHull), ct.byref(value), ct.byref(lo), ct.byref(hi))
    return value.value, lo.value, hi.value


def space_hull_locate(hull: raw.SpaceHull | None, point: NDArray[np.float64] | None, count: int) -> raw.Location:
    out = ct.c_int32()
    call_long(raw.acn_space_hull_locate, ffi.handle(hull, raw.SpaceHull), ffi.array(point, np.float64), ffi.integer(count, ct.c_size_t, "count"), ct.byref(out))
    return raw.Location(out.value)


def space_hull_locate_strings(hull: raw.SpaceHull | None, point: Sequence[str] | None, count: int) -> raw.Location:
    out = ct.c_int32()
    call_long(raw.acn_space_hull_locate_strings, ffi.handle(hull, raw.SpaceHull), ffi.texts(point), ffi.integer(count, ct.c_size_t, "count"), ct.byref(out))
    return raw.Location(out.value)


def space_hull_ruling(hull: raw.SpaceHull | None, half_edge: int, at: float, capacity: int) -> tuple[NDArray[np.float64], int, float, raw.Number]:
    point = np.empty(capacity, np.float64)
    member = ct.c_size_t()
    t = ct.c_double()
    exact = raw.Number()
    call_long(raw.acn_space_hull_ruling, ffi.handle(hull, raw.SpaceHull), ffi.integer(half_edge, ct.c_size_t, "half_edge"), float(at), ffi.room(point), ffi.integer(capacity, ct.c_size_t, "capacity"), ct.byref(member), ct.byref(t), ct.byref(exact))
    return point, member.value, t.value, exact


def space_hull_ruling_string(hull: raw.SpaceHull | None, half_edge: int, at: str | None, capacity: int) -> tuple[NDArray[np.float64], int, float, raw.Number]:
    point = np.empty(capacity, np.float64)
    member = ct.c_size_t()
    t = ct.c_double()
    exact = raw.Number()
    call_long(raw.acn_space_hull_ruling_string, ffi.handle(hull, raw.SpaceHull), ffi.integer(half_edge, ct.c_size_t, "half_edge"), ffi.text(at), ffi.room(point), ffi.integer(capacity, ct.c_size_t, "capacity"), ct.byref(member), ct.byref(t), ct.byref(exact))
    return point, member.value, t.value, exact


def space_hull_to_json(hull: raw.SpaceHull | None, digits: int, exact: int) -> str:
    out = raw.String()
    call_long(raw.acn_space_hull_to_json, ffi.handle(hull, raw.SpaceHull), ffi.integer(digits, ct.c_size_t, "digits"), ffi.integer(exact, ct.c_int32, "exact"), ct.byref(out))
    return out.read()


def curve_support(curve: raw.Curve | None, plane: NDArray[np.float64] | None, count: int) -> tuple[raw.Support, raw.Contacts]:
    out = ct.c_int32()
    contacts = raw.Contacts()
    call_long(raw.acn_curve_support, ffi.handle(curve, raw.Curve), ffi.array(plane, np.float64), ffi.integer(count, ct.c_size_t, "count"), ct.byref(out), ct.byref(contacts))
    return raw.Support(out.value), contacts


def curve_support_strings(curve: raw.Curve | None, plane: Sequence[str] | None, count: int) -> tuple[raw.Support, raw.Contacts]:
    out = ct.c_int32()
    contacts = raw.Contacts()
    call_long(raw.acn_curve_support_strings, ffi.handle(curve, raw.Curve), ffi.texts(plane), ffi.integer(count, ct.c_size_t, "count"), ct.byref(out), ct.byref(contacts))
    return raw.Support(out.value), contacts


def curve_farthest(curve: raw.Curve | None, direction: NDArray[np.float64] | None, count: int) -> tuple[float, raw.Number, raw.Contacts]:
    value = ct.c_double()
    exact = raw.Number()
    contacts = raw.Contacts()
    call_long(raw.acn_curve_farthest, ffi.handle(curve, raw.Curve), ffi.array(direction, np.float64), ffi.integer(count, ct.c_size_t, "count"), ct.byref(value), ct.byref(exact), ct.byref(contacts))
    return value.value, exact, contacts


def curve_farthest_strings(curve: raw.Curve | None, direction: Sequence[str] | None, count: int) -> tuple[float, raw.Number, raw.Contacts]:
    value = ct.c_double()
    exact = raw.Number()
    contacts = raw.Contacts()
    call_long(raw.acn_curve_farthest_strings, ffi.handle(curve, raw.Curve), ffi.texts(direction), ffi.integer(count, ct.c_size_t, "count"), ct.byref(value), ct.byref(exact), ct.byref(contacts))
    return value.value, exact, contacts


def curve_bounding_box(curve: raw.Curve | None, capacity: int) -> NDArray[np.float64]:
    bounds = np.empty(capacity, np.float64)
    call_long(raw.acn_curve_bounding_box, ffi.handle(curve, raw.Curve), ffi.room(bounds), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return bounds


def contacts_count(contacts: raw.Contacts | None) -> int:
    result = raw.acn_contacts_count(ffi.handle(contacts, raw.Contacts))
    return int(result)


def contacts_range(contacts: raw.Contacts | None, index: int) -> tuple[int, NDArray[np.float64], list[raw.Number]]:
    member = ct.c_size_t()
    range = np.empty(2, np.float64)
    exact = (ct.c_void_p * 2)()
    call(raw.acn_contacts_range, ffi.handle(contacts, raw.Contacts), ffi.integer(index, ct.c_size_t, "index"), ct.byref(member), ffi.room(range), exact)
    return member.value, range, [raw.Number(p) for p in exact]


def contacts_point(contacts: raw.Contacts | None, index: int, capacity: int) -> NDArray[np.float64]:
    point = np.empty(capacity, np.float64)
    call(raw.acn_contacts_point, ffi.handle(contacts, raw.Contacts), ffi.integer(index, ct.c_size_t, "index"), ffi.room(point), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return point


def contacts_coordinate(contacts: raw.Contacts | None, index: int, axis: int) -> raw.Number:
    out = raw.Number()
    call(raw.acn_contacts_coordinate, ffi.handle(contacts, raw.Contacts), ffi.integer(index, ct.c_size_t, "index"), ffi.integer(axis, ct.c_size_t, "axis"), ct.byref(out))
    return out


def contours_count(contours: raw.Contours | None) -> int:
    result = raw.acn_contours_count(ffi.handle(contours, raw.Contours))
    return int(result)


def contours_segment_count(contours: raw.Contours | None) -> int:
    result = raw.acn_contours_segment_count(ffi.handle(contours, raw.Contours))
    return int(result)


def contours_point_count(contours: raw.Contours | None) -> int:
    result = raw.acn_contours_point_count(ffi.handle(contours, raw.Contours))
    return int(result)


def contours_segment_starts(contours: raw.Contours | None, capacity: int) -> NDArray[np.uintp]:
    starts = np.empty(capacity, np.uintp)
    call(raw.acn_contours_segment_starts, ffi.handle(contours, raw.Contours), ffi.room(starts), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return starts


def contours_point_starts(contours: raw.Contours | None, capacity: int) -> NDArray[np.uintp]:
    starts = np.empty(capacity, np.uintp)
    call(raw.acn_contours_point_starts, ffi.handle(contours, raw.Contours), ffi.room(starts), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return starts


def contours_points(contours: raw.Contours | None, capacity: int) -> NDArray[np.float64]:
    coordinates = np.empty(capacity, np.float64)
    call(raw.acn_contours_points, ffi.handle(contours, raw.Contours), ffi.room(coordinates), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return coordinates


def contours_weights(contours: raw.Contours | None, capacity: int) -> NDArray[np.float64]:
    weights = np.empty(capacity, np.float64)
    call(raw.acn_contours_weights, ffi.handle(contours, raw.Contours), ffi.room(weights), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return weights


def contours_bulges(contours: raw.Contours | None, capacity: int) -> NDArray[np.float64]:
    bulges = np.empty(capacity, np.float64)
    call(raw.acn_contours_bulges, ffi.handle(contours, raw.Contours), ffi.room(bulges), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return bulges


def contours_origins(contours: raw.Contours | None, capacity: int) -> NDArray[np.uintp]:
    origins = np.empty(capacity, np.uintp)
    call(raw.acn_contours_origins, ffi.handle(contours, raw.Contours), ffi.room(origins), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return origins


def contours_ranges(contours: raw.Contours | None, capacity: int) -> NDArray[np.float64]:
    parameters = np.empty(capacity, np.float64)
    call(raw.acn_contours_ranges, ffi.handle(contours, raw.Contours), ffi.room(parameters), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return parameters


def contours_to_curve(contours: raw.Contours | None) -> raw.Curve:
    out = raw.Curve()
    call(raw.acn_contours_to_curve, ffi.handle(contours, raw.Contours), ct.byref(out))
    return out


def contours_to_path_data(contours: raw.Contours | None, tolerance: float) -> str:
    out = raw.String()
    call_long(raw.acn_contours_to_path_data, ffi.handle(contours, raw.Contours), float(tolerance), ct.byref(out))
    return out.read()


def contours_to_json(contours: raw.Contours | None) -> str:
    out = raw.String()
    call_long(raw.acn_contours_to_json, ffi.handle(contours, raw.Contours), ct.byref(out))
    return out.read()


def region_options_new() -> raw.RegionOptions:
    result = raw.acn_region_options_new()
    return raw.RegionOptions(result)


def region_options_set_tolerance(options: raw.RegionOptions | None, tolerance: float) -> None:
    call(raw.acn_region_options_set_tolerance, ffi.handle(options, raw.RegionOptions), float(tolerance))


def region_options_set_fill(options: raw.RegionOptions | None, fill: int) -> None:
    call(raw.acn_region_options_set_fill, ffi.handle(options, raw.RegionOptions), ffi.integer(fill, ct.c_int32, "fill"))


def region_options_set_snap(options: raw.RegionOptions | None, tolerance: float) -> None:
    call(raw.acn_region_options_set_snap, ffi.handle(options, raw.RegionOptions), float(tolerance))


def region_area(region: raw.Region | None) -> tuple[float, float, float]:
    value = ct.c_double()
    lo = ct.c_double()
    hi = ct.c_double()
    call(raw.acn_region_area, ffi.handle(region, raw.Region), ct.byref(value), ct.byref(lo), ct.byref(hi))
    return value.value, lo.value, hi.value


def region_perimeter(region: raw.Region | None) -> tuple[float, float, float]:
    value = ct.c_double()
    lo = ct.c_double()
    hi = ct.c_double()
    call_long(raw.acn_region_perimeter, ffi.handle(region, raw.Region), ct.byref(value), ct.byref(lo), ct.byref(hi))
    return value.value, lo.value, hi.value


def region_centroid(region: raw.Region | None, axis: int) -> tuple[float, float, float]:
    value = ct.c_double()
    lo = ct.c_double()
    hi = ct.c_double()
    call_long(raw.acn_region_centroid, ffi.handle(region, raw.Region), ffi.integer(axis, ct.c_size_t, "axis"), ct.byref(value), ct.byref(lo), ct.byref(hi))
    return value.value, lo.value, hi.value


def region_locate(region: raw.Region | None, points: NDArray[np.float64] | None, count: int, capacity: int) -> NDArray[np.int32]:
    locations = np.empty(capacity, np.int32)
    call_long(raw.acn_region_locate, ffi.handle(region, raw.Region), ffi.array(points, np.float64), ffi.integer(count, ct.c_size_t, "count"), ffi.room(locations), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return locations


def region_relation(region: raw.Region | None, other: raw.Region | None) -> raw.Relation:
    out = ct.c_int32()
    call_long(raw.acn_region_relation, ffi.handle(region, raw.Region), ffi.handle(other, raw.Region), ct.byref(out))
    return raw.Relation(out.value)


def region_clip(region: raw.Region | None, curve: raw.Curve | None, keep_outside: int) -> raw.Contours:
    out = raw.Contours()
    call_long(raw.acn_region_clip, ffi.handle(region, raw.Region), ffi.handle(curve, raw.Curve), ffi.integer(keep_outside, ct.c_int32, "keep_outside"), ct.byref(out))
    return out


def curve_outline_fault(curve: raw.Curve | None) -> tuple[raw.FaultKind, NDArray[np.float64], int, float]:
    kind = ct.c_int32()
    point = np.empty(2, np.float64)
    member = ct.c_size_t()
    t = ct.c_double()
    call_long(raw.acn_curve_outline_fault, ffi.handle(curve, raw.Curve), ct.byref(kind), ffi.room(point), ct.byref(member), ct.byref(t))
    return raw.FaultKind(kind.value), point, member.value, t.value


def curve_region(curve: raw.Curve | None, options: raw.RegionOptions | None) -> raw.Region:
    out = raw.Region()
    call_long(raw.acn_curve_region, ffi.handle(curve, raw.Curve), ffi.handle(options, raw.RegionOptions), ct.byref(out))
    return out


def region_combine(operation: int, curves: Sequence[raw.Curve], count: int, options: raw.RegionOptions | None) -> raw.Region:
    out = raw.Region()
    call_long(raw.acn_region_combine, ffi.integer(operation, ct.c_int32, "operation"), ffi.handles(curves, raw.Curve), ffi.integer(count, ct.c_size_t, "count"), ffi.handle(options, raw.RegionOptions), ct.byref(out))
    return out


def region_face_count(region: raw.Region | None) -> int:
    result = raw.acn_region_face_count(ffi.handle(region, raw.Region))
    return int(result)


def region_tolerance(region: raw.Region | None) -> float:
    result = raw.acn_region_tolerance(ffi.handle(region, raw.Region))
    return float(result)


def region_deviation(region: raw.Region | None) -> float:
    result = raw.acn_region_deviation(ffi.handle(region, raw.Region))
    return float(result)


def region_healing(region: raw.Region | None, operand: int) -> raw.Healing:
    out = raw.Healing()
    call(raw.acn_region_healing, ffi.handle(region, raw.Region), ffi.integer(operand, ct.c_size_t, "operand"), ct.byref(out))
    return out


def region_contours(region: raw.Region | None) -> raw.Contours:
    out = raw.Contours()
    call(raw.acn_region_contours, ffi.handle(region, raw.Region), ct.byref(out))
    return out


def region_contour_starts(region: raw.Region | None, capacity: int) -> NDArray[np.uintp]:
    starts = np.empty(capacity, np.uintp)
    call(raw.acn_region_contour_starts, ffi.handle(region, raw.Region), ffi.room(starts), ffi.integer(capacity, ct.c_size_t, "capacity"))
    return starts


def region_to_curve(region: raw.Region | None) -> raw.Curve:
    out = raw.Curve()
    call(raw.acn_region_to_curve, ffi.handle(region, raw.Region), ct.byref(out))
    return out


def region_to_json(region: raw.Region | None) -> str:
    out = raw.String()
    call_long(raw.acn_region_to_json, ffi.handle(region, raw.Region), ct.byref(out))
    return out.read()


def region_to_svg(region: raw.Region | None, title: str | None, strokes: raw.Contours | None) -> str:
    out = raw.String()
    call_long(raw.acn_region_to_svg, ffi.handle(region, raw.Region), ffi.text(title), ffi.handle(strokes, raw.Contours), ct.byref(out))
    return out.read()
