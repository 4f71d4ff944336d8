"""Handles of arcs, polylines, paths, circles and ellipses."""

from typing import Literal, TypeAlias

from . import _c
from . import _raw as raw
from ._construct import from_file
from ._errors import InvalidArgumentError
from ._input import Floats, Matrix, Numbers, Scalar, Vector, all_doubles, doubles

Fill: TypeAlias = Literal["nonzero", "evenodd", "positive"]

_FILLS = {rule.name.lower(): rule for rule in raw.Fill}


def fill_rule(fill: Fill) -> int:
    if fill not in _FILLS:
        raise InvalidArgumentError(f"fill should be one of {', '.join(_FILLS)}, not {fill!r}")
    return _FILLS[fill]


def _floats(values: object, name: str, *shape: int | None) -> Floats:
    """For a constructor that has no exact form, and must not round in silence."""
    found = Numbers(values, name, *shape).doubles
    if found is None:
        raise InvalidArgumentError(f"{name} should be given in floats")
    return found


def arc(start: Vector, end: Vector, bulge: Scalar) -> raw.Curve:
    first, last, size = Numbers(start, "start", 2), Numbers(end, "end", 2), Numbers(bulge, "bulge")
    if size.doubles is not None and all_doubles(first, last):
        return _c.curve_arc(first.doubles, last.doubles, float(size.doubles))
    return from_file("arc", points=[first, last], bulge=size)


def polyline(points: Matrix, bulges: Vector | None, closed: bool) -> raw.Curve:
    table = Numbers(points, "points", None, None)
    count, dimension = table.shape
    sides = None if bulges is None else Numbers(bulges, "bulges", max(count - (not closed), 0))
    if all_doubles(table, sides):
        return _c.curve_polyline(dimension, count, table.doubles, 0, doubles(sides), 0, bool(closed))
    return from_file("polyline", points=table, bulges=sides, closed=bool(closed))


def path(data: str, numbers: Vector | None, fill: Fill) -> raw.Curve:
    if numbers is None:
        return _c.curve_path(data, fill_rule(fill))
    values = _floats(numbers, "numbers", None)
    return _c.curve_path_from_commands(data, values, values.size, fill_rule(fill))


def circle(centre: Vector, radius: float) -> raw.Curve:
    return _c.curve_circle(_floats(centre, "centre", 2), float(_floats(radius, "radius")))


def ellipse(centre: Vector, first_axis: Vector, second_axis: Vector) -> raw.Curve:
    point = _floats(centre, "centre", None)
    first, second = (
        _floats(first_axis, "first_axis", point.size),
        _floats(second_axis, "second_axis", point.size),
    )
    return _c.curve_ellipse(point.size, point, first, second)


def arc_from_angles(centre: Vector, radius: float, start_degrees: float, end_degrees: float) -> raw.Curve:
    numbers = _floats([radius, start_degrees, end_degrees], "the radius and the angles", 3)
    return _c.curve_arc_from_angles(_floats(centre, "centre", 2), *numbers)
