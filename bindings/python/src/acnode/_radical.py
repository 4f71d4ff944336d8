"""Handles of square-root curves. Where the C API takes doubles only, exact numbers go through a curve file."""

import json
import operator
import re
from collections.abc import Iterable
from typing import Any

from . import _c
from . import _raw as raw
from ._construct import from_file
from ._errors import InvalidArgumentError, ParseError, UnsupportedError
from ._input import (
    Matrix,
    Numbers,
    Patch,
    Scalar,
    Vector,
    all_doubles,
    doubles,
    exact_text,
    polynomials,
    texts,
)

_NUMBER = re.compile(r"\s*[-+]?[\d.]+([eE][-+]?\d+)?(/\d+)?\s*")
_QUADRIC_TERMS = ["x^2", "y^2", "z^2", "x*y", "x*z", "y*z", "x", "y", "z", "1"]
_SIDES = {"both": raw.SIDE_BOTH, "left": raw.SIDE_LEFT, "right": raw.SIDE_RIGHT}


def _sum(coefficients: Iterable[Scalar], terms: Iterable[str]) -> str:
    written = [exact_text(coefficient) for coefficient in coefficients]
    for text in written:
        if not _NUMBER.fullmatch(text):
            raise ParseError(f"the coefficient {text!r} is not a finite number")
    return "+".join(f"({text})*{term}" for text, term in zip(written, terms, strict=True))


def _expressions(table: Numbers) -> list[str]:
    return [_sum(row, (f"t^{k}" for k in range(len(row)))) for row in table.values]


def _quotients(
    rational: Matrix, radical: Matrix, denominators: Matrix | None
) -> tuple[Numbers, Numbers, Numbers | None]:
    a, b, d = polynomials(rational=rational, radical=radical, denominators=denominators)
    assert a is not None and b is not None
    return a, b, d


def hyperelliptic(p: Vector, rational: Matrix, radical: Matrix, denominators: Matrix | None) -> raw.Curve:
    square, tables = Numbers(p, "p", None), _quotients(rational, radical, denominators)
    dimension, count = tables[0].shape
    if all_doubles(square, *tables):
        return _c.curve_hyperelliptic(square.doubles, square.size, dimension, count, *map(doubles, tables))
    return _c.curve_hyperelliptic_strings(square.texts(), square.size, dimension, count, *map(texts, tables))


def over_radicand(radicand: int, rational: Matrix, radical: Matrix, denominators: Matrix | None) -> raw.Curve:
    a, b, d = tables = _quotients(rational, radical, denominators)
    dimension, count = a.shape
    if all_doubles(*tables) and abs(operator.index(radicand)) < 2**63:
        return _c.curve_over_radicand(radicand, dimension, count, *map(doubles, tables))
    rows = zip(_expressions(a), _expressions(b), _expressions(d) if d else ["1"] * dimension, strict=True)
    return from_file("rational", radicand=radicand, coords=[f"({x}+({y})*r)/({z})" for x, y, z in rows])


def quadratic(coefficients: Matrix) -> raw.Curve:
    (table,) = polynomials(coefficients=coefficients)
    assert table is not None
    if table.doubles is not None:
        return _c.curve_quadratic(table.shape[1], table.doubles)
    return from_file("quadratic", coefficients=_expressions(table))


def _rational_file(curve: raw.Curve) -> Any:
    file = json.loads(_c.curve_to_json(curve))
    if file["type"] != "rational" or "radicand" in file:
        raise UnsupportedError("the base and the direction of a ruled surface are rational curves")
    return file


def ruled_section(base: raw.Curve, direction: raw.Curve, quadric: str | Vector) -> raw.Curve:
    if not isinstance(quadric, str):
        given = Numbers(quadric, "quadric", len(_QUADRIC_TERMS))
        if given.doubles is not None:
            return _c.curve_ruled_section(base, direction, given.doubles)
        quadric = _sum(given.values, _QUADRIC_TERMS)
    start, step = _rational_file(base), _rational_file(direction)
    lines = {"base": start["coords"], "direction": step["coords"], "domain": start.get("domain")}
    return from_file("ruled_section", quadric=quadric, **lines)


def patch_section(points: Patch, plane: Vector, weights: Matrix | None, constant_t: bool) -> raw.Curve:
    net, cut = Numbers(points, "points", None, None, 3), Numbers(plane, "plane", 4)
    rows, columns, _ = net.shape
    masses = None if weights is None else Numbers(weights, "weights", rows, columns)
    if constant_t and all_doubles(net, cut, masses):
        return _c.curve_patch_section(rows, columns, net.doubles, 0, doubles(masses), 0, cut.doubles)
    return from_file("patch_section", points=net, weights=masses, plane=cut, constant_t=bool(constant_t))


def offset(curve: raw.Curve, distance: Scalar, side: str) -> raw.Curve:
    if side not in _SIDES:
        raise InvalidArgumentError(f"side should be both, left or right, not {side!r}")
    given = Numbers(distance, "distance")
    if given.doubles is not None:
        return _c.curve_offset(curve, float(given.doubles), _SIDES[side])
    return _c.curve_offset_string(curve, given.texts()[0], _SIDES[side])


def bisector_with_line(curve: raw.Curve, line: Vector) -> raw.Curve:
    given = Numbers(line, "line", 3)
    if given.doubles is not None:
        return _c.curve_bisector_with_line(curve, *given.doubles)
    return from_file("bisector", curve=json.loads(_c.curve_to_json(curve)), line=given)


def bisector_with_circle(curve: raw.Curve, centre: Vector, radius: Scalar) -> raw.Curve:
    point, length = Numbers(centre, "centre", 2), Numbers(radius, "radius")
    if point.doubles is not None and length.doubles is not None:
        x, y = point.doubles
        return _c.curve_bisector_with_circle(curve, x, y, float(length.doubles))
    return from_file("bisector", curve=json.loads(_c.curve_to_json(curve)), centre=point, radius=radius)
