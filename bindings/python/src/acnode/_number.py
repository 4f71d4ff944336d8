"""Exact parameters and coordinates."""

from __future__ import annotations

import math
import numbers
from decimal import Decimal
from fractions import Fraction
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from . import _c
from . import _raw as raw
from ._errors import InvalidArgumentError
from ._input import exact_text, parse_fraction
from ._raw import NumberKind


class Isolation(NamedTuple):
    """A number as the only root of its minimal polynomial in a closed box."""

    polynomial: tuple[int, ...]
    """The constant term comes first."""
    real: tuple[Fraction, Fraction]
    imaginary: tuple[Fraction, Fraction]


class Measure(NamedTuple):
    """A value within a relative error of 1e-9, and doubles that are proved to enclose the true one."""

    value: float
    lo: float
    hi: float

    def __float__(self) -> float:
        return self.value


_INFINITIES = {NumberKind.NEGATIVE_INFINITY: -math.inf, NumberKind.POSITIVE_INFINITY: math.inf}


class Number:
    """An algebraic number, or infinity. It compares exactly with its like, ints, floats and Fractions."""

    def __init__(self, handle: raw.Number) -> None:
        self._handle = handle

    @cached_property
    def kind(self) -> NumberKind:
        return _c.number_get_kind(self._handle)

    def __float__(self) -> float:
        if self.kind == NumberKind.COMPLEX:
            raise TypeError("the number is not real; use complex()")
        return _c.number_to_double(self._handle)

    def __complex__(self) -> complex:
        return complex(*map(float, self._parts)) if self.kind == NumberKind.COMPLEX else complex(float(self))

    @cached_property
    def _parts(self) -> tuple[Number, Number]:
        real, imaginary = _c.number_parts(self._handle)
        return Number(real), Number(imaginary)

    @property
    def real(self) -> Number:
        return self._parts[0]

    @property
    def imag(self) -> Number:
        return self._parts[1]

    @property
    def enclosure(self) -> tuple[float, float]:
        """Doubles that are proved to enclose a real number."""
        return _c.number_enclosure(self._handle)

    def decimal(self, digits: int) -> Decimal:
        """A real number, correctly rounded to so many significant digits."""
        return Decimal(_c.number_to_decimal(self._handle, digits))

    @cached_property
    def isolation(self) -> Isolation:
        """The minimal polynomial of a finite number, which can cost far more than the number did."""
        found = _c.number_isolate(self._handle)
        powers = range(_c.isolation_degree(found) + 1)
        polynomial = tuple(int(parse_fraction(_c.isolation_coefficient(found, k))) for k in powers)
        x0, x1, y0, y1 = (parse_fraction(_c.isolation_bound(found, k)) for k in range(4))
        return Isolation(polynomial, (x0, x1), (y0, y1))

    def as_fraction(self) -> Fraction | None:
        """`None` unless the number is rational."""
        if self.kind != NumberKind.REAL or len(polynomial := self.isolation.polynomial) != 2:
            return None
        return Fraction(-polynomial[0], polynomial[1])

    def as_integer_ratio(self) -> tuple[int, int]:
        """With this, a rational number can go back in as a coordinate or a parameter."""
        fraction = self.as_fraction()
        if fraction is None:
            raise InvalidArgumentError(f"{self!r} is not rational; round it with float()")
        return fraction.as_integer_ratio()

    def __bool__(self) -> bool:
        return self != 0

    def _difference(self, other: Number | float | Fraction) -> float:
        """A value with the sign of self − other; NaN if they have no order."""
        mine, theirs = _level(self), _level(other)
        if mine or theirs:
            return 0 if mine == theirs else mine - theirs
        if not isinstance(other, Number):
            lo, hi = self.enclosure
            if lo == hi or not lo <= other <= hi:
                return int(lo > other) - int(hi < other)
            other = Number(_c.curve_evaluate_exact(_diagonal(), exact_text(other), 2)[0])
        if self.enclosure[1] < other.enclosure[0]:
            return -1
        if self.enclosure[0] > other.enclosure[1]:
            return 1
        return _c.number_compare(self._handle, other._handle)

    def _order(self, other: object) -> float:
        value = _comparable(other)
        if value is None:
            raise TypeError(f"a Number cannot be compared with a {type(other).__name__}")
        if any(isinstance(x, Number) and math.isnan(_level(x)) for x in (self, value)):
            raise TypeError("numbers that are not real, and the unsigned infinity, have no order")
        return self._difference(value)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, complex | np.complexfloating):
            parts: tuple[object, object] = self._parts if self.kind == NumberKind.COMPLEX else (self, 0)
            return parts == (other.real, other.imag)
        value = _comparable(other)
        if value is None:
            return NotImplemented
        if isinstance(value, Number) and self.kind == value.kind and math.isnan(_level(self)):
            return self.kind == NumberKind.INFINITY or self._parts == value._parts
        return self._difference(value) == 0

    def __lt__(self, other: Number | float | Fraction) -> bool:
        return self._order(other) < 0

    def __le__(self, other: Number | float | Fraction) -> bool:
        return self._order(other) <= 0

    def __gt__(self, other: Number | float | Fraction) -> bool:
        return self._order(other) > 0

    def __ge__(self, other: Number | float | Fraction) -> bool:
        return self._order(other) >= 0

    def __hash__(self) -> int:
        if self.kind not in (NumberKind.REAL, NumberKind.COMPLEX):
            return hash(float(self))
        if self.kind == NumberKind.COMPLEX:
            return hash(complex(self)) if self == complex(self) else hash(self.isolation.polynomial)
        fraction = self.as_fraction()
        return hash(self.isolation.polynomial if fraction is None else fraction)

    def __format__(self, specification: str) -> str:
        return format(complex(self) if self.kind == NumberKind.COMPLEX else float(self), specification)

    def __repr__(self) -> str:
        return f"Number({format(self).strip('()')})"


def _comparable(value: object) -> Number | float | Fraction | None:
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, Decimal):
        return Fraction(value) if value.is_finite() else float(value)
    if isinstance(value, float | np.floating):
        return Fraction(*value.as_integer_ratio()) if np.isfinite(value) else float(value)
    return value if isinstance(value, Number) else None


def _level(value: Number | float | Fraction) -> float:
    """0 for a finite real number, ±∞ for those, and NaN for all else."""
    if isinstance(value, Number):
        return 0 if value.kind == NumberKind.REAL else _INFINITIES.get(value.kind, math.nan)
    return value if isinstance(value, float) and not math.isfinite(value) else 0


@cache
def _diagonal() -> raw.Curve:
    """The C API makes a number from a fraction only as a coordinate."""
    return _c.curve_parse("t, t")


class Parameter(NamedTuple):
    """A value of t on one member of a curve."""

    member: int
    t: Number
    sheet: int = 0
    """On a hyperelliptic curve the sign of s; on an offset 1 for the left and −1 for the right."""


class Range(NamedTuple):
    """A stretch of one member. `start` is the larger if the member runs backwards."""

    member: int
    start: Number
    end: Number
    sheet: int = 0


def to_parameter(found: tuple[int, object, raw.Number], sheet: int = 0) -> Parameter:
    return Parameter(found[0], Number(found[2]), sheet)


def to_range(found: tuple[int, object, list[raw.Number]], sheet: int = 0) -> Range:
    return Range(found[0], Number(found[2][0]), Number(found[2][1]), sheet)
