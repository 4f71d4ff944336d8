"""What the equations of a curve tell: singular points, parametrizations and plane models."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, overload

import numpy as np
from numpy.typing import NDArray

from . import _c, _curve
from . import _raw as raw
from ._ffi import SIZE_MAX
from ._input import parse_fraction


class NearPoint(NamedTuple):
    """An infinitely near singular point, which stands for `conjugates` of them. The root has no parent."""

    parent: int | None
    multiplicity: int
    conjugates: int


class Singularity(NamedTuple):
    """A family of singular points that are conjugate over ℚ. The invariants are those of each point."""

    points: NDArray[np.complex128]
    """One row for each, the real ones first. A point at infinity is a direction."""
    real_count: int
    at_infinity: bool
    multiplicity: int
    delta: int
    branches: int
    tree: list[NearPoint]
    polynomial: str
    """The irreducible polynomial in `a` at whose roots `coordinates` are the homogeneous X, Y and Z."""
    coordinates: list[str]


def _singularity(handle: raw.Singularities, family: int) -> Singularity:
    count, real_count, at_infinity = _c.singularity_family(handle, family)
    multiplicity, delta, branches, tree_size = _c.singularity_invariants(handle, family)
    points = np.array([_c.singularity_point(handle, family, k) for k in range(count)]).view(np.complex128)
    near = (_c.singularity_near_point(handle, family, k) for k in range(tree_size))
    tree = [NearPoint(None if parent == SIZE_MAX else parent, *rest) for parent, *rest in near]
    polynomial, *coordinates = _c.singularity_expressions(handle, family)
    invariants = (multiplicity, delta, branches, tree)
    return Singularity(points, real_count, bool(at_infinity), *invariants, polynomial, coordinates)


class Singularities(Sequence[Singularity]):
    """All singular points in the complex projective plane."""

    def __init__(self, handle: raw.Singularities) -> None:
        self._handle = handle
        self._families = [_singularity(handle, k) for k in range(_c.singularities_count(handle))]

    @overload
    def __getitem__(self, index: int) -> Singularity: ...
    @overload
    def __getitem__(self, index: slice) -> list[Singularity]: ...
    def __getitem__(self, index: int | slice) -> Singularity | list[Singularity]:
        return self._families[index]

    def __len__(self) -> int:
        return len(self._families)

    def to_json(self) -> str:
        return _c.singularities_to_json(self._handle)

    def __repr__(self) -> str:
        return repr(self._families)


class Parametrization:
    """A proper parametrization of an implicit curve."""

    coordinates: list[str]
    """Expressions in t."""
    inverse: str
    """t as an expression in the coordinates."""
    radicand: int | None
    """The D of which `r` is the square root, if the coefficients cannot be rational."""

    def __init__(self, handle: raw.Parametrization, dimension: int) -> None:
        self._handle = handle
        self.coordinates = [_c.parametrization_coordinate(handle, axis) for axis in range(dimension)]
        self.inverse = _c.parametrization_inverse(handle)
        radicand = _c.parametrization_radicand(handle)
        self.radicand = int(parse_fraction(radicand)) if radicand else None

    @property
    def curve(self) -> _curve.Curve:
        """A negative radicand raises `UnsupportedError`."""
        return _curve.wrap(_c.parametrization_curve(self._handle))

    def to_json(self) -> str:
        return _c.parametrization_to_json(self._handle)

    def __repr__(self) -> str:
        root = "" if self.radicand is None else f" with r^2 = {self.radicand}"
        return f"<Parametrization: {', '.join(self.coordinates)}{root}>"


class PlaneModel:
    """A plane curve that is birational to a space curve, with expressions for the maps between them."""

    def __init__(self, curve: raw.Curve, handle: raw.PlaneModel) -> None:
        self._handle = handle
        self.curve: _curve.Curve = _curve.wrap(curve)
        self.to_plane = [_c.plane_model_to_plane(handle, axis) for axis in range(2)]
        self.to_space = [_c.plane_model_to_space(handle, axis) for axis in range(3)]

    def to_json(self) -> str:
        return _c.plane_model_to_json(self._handle)

    def __repr__(self) -> str:
        return f"<PlaneModel: {self.curve.equations[0]} = 0>"
