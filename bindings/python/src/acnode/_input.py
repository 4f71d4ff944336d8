"""Numbers and arrays from the caller, none of which is ever rounded."""

import math
import numbers
from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Protocol, TypeAlias, runtime_checkable

import numpy as np
from numpy.typing import NDArray

from ._errors import InvalidArgumentError


@runtime_checkable
class Ratio(Protocol):
    """Such as a `Number` that is rational."""

    def as_integer_ratio(self) -> tuple[int, int]: ...


Scalar: TypeAlias = int | float | Fraction | Decimal | str | Ratio | np.integer[Any] | np.floating[Any]
Vector: TypeAlias = Sequence[Scalar] | NDArray[Any]
Matrix: TypeAlias = Sequence[Vector] | NDArray[Any]
Patch: TypeAlias = Sequence[Matrix] | NDArray[Any]
Terms: TypeAlias = Mapping[tuple[int, int], Scalar] | Mapping[tuple[int, int, int], Scalar]
Floats: TypeAlias = NDArray[np.float64]

_EXACT_INTEGERS = 2**53


def exact_text(value: Scalar) -> str:
    if isinstance(value, str | Decimal):
        return str(value)
    if isinstance(value, float | np.floating):
        if not np.isfinite(value):
            return str(value)
        top, bottom = value.as_integer_ratio()
    elif isinstance(value, numbers.Rational):
        top, bottom = int(value.numerator), int(value.denominator)
    elif isinstance(value, Ratio):
        top, bottom = value.as_integer_ratio()
    else:
        raise TypeError(f"expected an int, a float, a Fraction or a string, not {type(value).__name__}")
    # Decimal is free of the limit of 4,300 digits that Python puts on integers as text.
    return str(Decimal(top)) if bottom == 1 else f"{Decimal(top)}/{Decimal(bottom)}"


def parse_fraction(text: str) -> Fraction:
    return Fraction(*(int(Decimal(part)) for part in text.split("/")))


def _is_double(value: object) -> bool:
    return isinstance(value, float) or (isinstance(value, int) and abs(value) <= _EXACT_INTEGERS)


def json_value(value: Any) -> object:
    """A part of a curve file, where a JSON number would mean the nearest double."""
    if isinstance(value, Numbers):
        value = value.values
    if isinstance(value, np.ndarray | np.generic) and value.dtype != np.longdouble:
        value = value.tolist()
    if isinstance(value, Mapping):
        return {name: json_value(field) for name, field in value.items() if field is not None}
    if isinstance(value, list | tuple | np.ndarray):
        return [json_value(item) for item in value]
    return value if _is_double(value) and math.isfinite(value) else exact_text(value)


class Numbers:
    """An array as doubles if that loses nothing, and as exact text in any case."""

    def __init__(self, values: object, name: str, *shape: int | None) -> None:
        """`None` in the shape stands for any length."""
        # Left to itself, NumPy would round a large integer that stands beside a float.
        self.values = np.asarray(values) if isinstance(values, np.ndarray) else np.array(values, dtype=object)
        self.shape = self.values.shape
        fits = all(wanted in (None, found) for wanted, found in zip(shape, self.shape, strict=False))
        if len(self.shape) != len(shape) or not fits:
            wanted = " × ".join(
                free if length is None else str(length) for length, free in zip(shape, "nmk", strict=False)
            )
            wanted = f"{wanted} numbers" if shape else "one number"
            raise InvalidArgumentError(f"{name} should be {wanted}, and the shape given is {self.shape}")
        self.size = math.prod(self.shape)
        self.doubles: Floats | None = self.values.astype(np.float64) if self._are_doubles() else None

    def _are_doubles(self) -> bool:
        values = self.values
        if values.dtype.kind in "iu":
            return not self.size or max(-int(values.min()), int(values.max())) <= _EXACT_INTEGERS
        if values.dtype.kind == "f":
            return values.itemsize <= 8
        return values.dtype.kind == "O" and all(map(_is_double, values.flat))

    def texts(self) -> list[str]:
        return [exact_text(value) for value in self.values.flat]


def polynomials(**tables: Matrix | None) -> list[Numbers | None]:
    """Tables of coefficients with equally many rows, all padded with zeros to one width."""
    given = {name: table for name, table in tables.items() if table is not None}
    try:
        width = max((len(row) for table in given.values() for row in table), default=0)
    except TypeError:
        raise InvalidArgumentError(f"{' and '.join(given)} should be lists of coefficient lists") from None
    height = len(next(iter(given.values())))

    def padded(name: str, table: Matrix) -> Numbers:
        if not (isinstance(table, np.ndarray) and table.shape[-1] == width):
            table = [[*Numbers(row, name, None).values, *[0] * (width - len(row))] for row in table]
        return Numbers(table, name, height, width)

    return [None if table is None else padded(name, table) for name, table in tables.items()]


def all_doubles(*arrays: Numbers | None) -> bool:
    return all(array is None or array.doubles is not None for array in arrays)


def doubles(array: Numbers | None) -> Floats | None:
    return None if array is None else array.doubles


def texts(array: Numbers | None) -> list[str] | None:
    return None if array is None else array.texts()


def integers(values: object, name: str, dtype: Any, *shape: int | None) -> NDArray[Any]:
    array, limits = Numbers(values, name, *shape).values, np.iinfo(dtype)
    if not all(isinstance(x, numbers.Integral) and limits.min <= int(x) <= limits.max for x in array.flat):
        raise InvalidArgumentError(f"{name} should be integers from {limits.min} to {limits.max}")
    return array.astype(dtype)
