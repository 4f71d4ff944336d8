"""Handles of curves from arrays. Doubles take the direct way, and the rest is text."""

import json
from collections.abc import Mapping, Sequence

import numpy as np

from . import _c
from . import _raw as raw
from ._errors import InvalidArgumentError
from ._input import (
    Matrix,
    Numbers,
    Terms,
    Vector,
    all_doubles,
    doubles,
    integers,
    json_value,
    polynomials,
    texts,
)


def from_file(kind: str, **fields: object) -> raw.Curve:
    """For exact numbers where the C API has a constructor for doubles only."""
    return _c.curve_parse(json.dumps(json_value({"type": kind, **fields})))


def rational(numerators: Matrix, denominators: Matrix | None) -> raw.Curve:
    top, bottom = polynomials(numerators=numerators, denominators=denominators)
    assert top is not None
    dimension, count = top.shape
    if all(table is None or table.values.dtype == np.int64 for table in (top, bottom)):
        return _c.curve_from_integers(dimension, count, top.values, None if bottom is None else bottom.values)
    if all_doubles(top, bottom):
        return _c.curve_from_doubles(dimension, count, top.doubles, doubles(bottom))
    return _c.curve_from_strings(dimension, count, top.texts(), texts(bottom))


def _control_points(points: Matrix, weights: Vector | None) -> tuple[Numbers, Numbers | None]:
    table = Numbers(points, "points", None, None)
    return table, None if weights is None else Numbers(weights, "weights", table.shape[0])


def bezier(points: Matrix, weights: Vector | None) -> raw.Curve:
    table, masses = _control_points(points, weights)
    count, dimension = table.shape
    if all_doubles(table, masses):
        return _c.curve_bezier(dimension, count, table.doubles, 0, doubles(masses), 0)
    return from_file("bezier", points=table, weights=masses)


def nurbs(
    degree: int,
    points: Matrix,
    knots: Vector,
    weights: Vector | None,
    multiplicities: Vector | None,
    periodic: bool,
) -> raw.Curve:
    table, masses = _control_points(points, weights)
    count, dimension = table.shape
    values = Numbers(knots, "knots", None)
    repeats = None
    if multiplicities is not None:
        repeats = integers(multiplicities, "multiplicities", np.int32, values.size)
    if all_doubles(table, masses, values):
        control = (dimension, count, table.doubles, 0, doubles(masses), 0)
        return _c.curve_nurbs(degree, *control, values.doubles, repeats, values.size, periodic)
    return from_file(
        "nurbs",
        degree=degree,
        points=table,
        weights=masses,
        knots=values,
        multiplicities=repeats,
        periodic=bool(periodic),
    )


def implicit(equations: Sequence[Terms]) -> raw.Curve:
    if len(equations) not in (1, 2) or not all(isinstance(terms, Mapping) and terms for terms in equations):
        raise InvalidArgumentError(
            "expected one or two dicts from exponents to coefficients, none of them empty"
        )
    dimension = len(equations) + 1
    counts = np.array([len(terms) for terms in equations], np.uintp)
    powers = integers([key for terms in equations for key in terms], "exponents", np.uint32, None, dimension)
    values = Numbers([value for terms in equations for value in terms.values()], "coefficients", len(powers))
    if values.doubles is not None:
        return _c.curve_from_terms(dimension, counts, powers, values.doubles)
    return _c.curve_from_term_strings(dimension, counts, powers, values.texts())
