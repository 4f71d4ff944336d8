"""Curves, and the questions that they answer."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, Literal

import numpy as np

from . import _c, _construct, _path, _radical
from . import _ffi as ffi
from . import _raw as raw
from ._drawing import Diagram, Drawing
from ._errors import Error, InvalidArgumentError, error_for
from ._healing import Healing
from ._hull import Farthest, Hull, Supporting, touches
from ._implicit import Parametrization, PlaneModel, Singularities
from ._input import Floats, Matrix, Numbers, Patch, Scalar, Terms, Vector, exact_text, json_value
from ._number import Number, Parameter
from ._options import options
from ._path import Fill
from ._picture import Pictured
from ._region import OutlineFault, Region, outline_fault, region_options
from ._space_hull import Bisecant, SpaceHull
from ._topology import Proper, Topology
from ._view import View


def wrap(handle: raw.Curve) -> Curve:
    curve = Curve.__new__(Curve)
    curve._handle, curve._curves = handle, [handle]
    return curve


def unwrap(curve: Curve) -> raw.Curve:
    if not isinstance(curve, Curve):
        raise TypeError(f"expected a Curve, not {type(curve).__name__}")
    return curve._handle


class Curve(Pictured):
    """A curve, or a set of curves. It never changes, and threads may share it.

    Make one from text such as `"t^2-1, t^3-t"` or `"y^2 = x^3"`, or from a curve file as text, bytes or
    a dict. Wherever a number goes, a float means exactly itself, and a string such as `"0.1"` that fraction.
    """

    _handle: raw.Curve
    notes: tuple[str, ...] = ()
    """What its curve file has that it leaves out, such as an unknown field."""

    def __init__(self, source: str | bytes | Mapping[str, Any]) -> None:
        if isinstance(source, Mapping):
            source = json.dumps(json_value(source))
        if isinstance(source, str):
            source = ffi.text(source) or b""
        if not isinstance(source, bytes):
            raise TypeError(f"expected text, bytes or a dict, not {type(source).__name__}")
        notes, self._handle = _c.curve_parse_with_notes(source, len(source))
        self._curves, self.notes = [self._handle], tuple(filter(None, notes.split("\n")))

    @staticmethod
    def read(path: str | os.PathLike[str]) -> Curve:
        """Reads a curve file."""
        return Curve(Path(path).read_bytes())

    @staticmethod
    def rational(numerators: Matrix, denominators: Matrix | None = None) -> Curve:
        """For each coordinate the coefficients of a polynomial in t, the constant term first."""
        return wrap(_construct.rational(numerators, denominators))

    @staticmethod
    def bezier(points: Matrix, weights: Vector | None = None) -> Curve:
        """One row for each control point. The parameter runs over [0, 1]."""
        return wrap(_construct.bezier(points, weights))

    @staticmethod
    def nurbs(
        degree: int,
        points: Matrix,
        knots: Vector,
        weights: Vector | None = None,
        *,
        multiplicities: Vector | None = None,
        periodic: bool = False,
    ) -> Curve:
        """`knots` is the full vector, or with `multiplicities` the distinct values."""
        return wrap(_construct.nurbs(degree, points, knots, weights, multiplicities, periodic))

    @staticmethod
    def arc(start: Vector, end: Vector, bulge: Scalar) -> Curve:
        """Exactly the circular arc between two points. The bulge is tan(angle/4), positive counter-clockwise."""
        return wrap(_path.arc(start, end, bulge))

    @staticmethod
    def polyline(points: Matrix, bulges: Vector | None = None, *, closed: bool = False) -> Curve:
        """Side i runs over [i, i + 1]. In the plane, each side may have a bulge as in `arc`."""
        return wrap(_path.polyline(points, bulges, closed))

    @staticmethod
    def path(data: str, numbers: Vector | None = None, *, fill: Fill = "nonzero") -> Curve:
        """SVG path data; or one letter for each command, as in `"MLQZ"`, with all their numbers in order."""
        return wrap(_path.path(data, numbers, fill))

    @staticmethod
    def circle(centre: Vector, radius: float) -> Curve:
        """Exactly this circle, as a closed polyline of two half circles."""
        return wrap(_path.circle(centre, radius))

    @staticmethod
    def ellipse(centre: Vector, first_axis: Vector, second_axis: Vector) -> Curve:
        """Exactly the ellipse centre + cos θ·first_axis + sin θ·second_axis, in any dimension."""
        return wrap(_path.ellipse(centre, first_axis, second_axis))

    @staticmethod
    def arc_from_angles(centre: Vector, radius: float, start_degrees: float, end_degrees: float) -> Curve:
        """Clockwise if the second angle is less. The ends and the bulge are rounded to the nearest floats."""
        return wrap(_path.arc_from_angles(centre, radius, start_degrees, end_degrees))

    @staticmethod
    def implicit(*equations: Terms) -> Curve:
        """One polynomial in the plane or two in space, as in `{(0, 2): 1, (3, 0): -1}` for y² − x³."""
        return wrap(_construct.implicit(equations))

    @staticmethod
    def hyperelliptic(
        p: Vector, rational: Matrix, radical: Matrix, denominators: Matrix | None = None
    ) -> Curve:
        """The image of s² = p(t), where coordinate i is (rational[i] + radical[i]·s) / denominators[i]."""
        return wrap(_radical.hyperelliptic(p, rational, radical, denominators))

    @staticmethod
    def over_radicand(
        radicand: int, rational: Matrix, radical: Matrix, denominators: Matrix | None = None
    ) -> Curve:
        """A rational curve in the manner of `hyperelliptic`, with the positive √radicand in place of s."""
        return wrap(_radical.over_radicand(radicand, rational, radical, denominators))

    @staticmethod
    def quadratic(a: Vector, b: Vector, c: Vector) -> Curve:
        """All real points (t, s) with a(t)·s² + b(t)·s + c(t) = 0, for three coefficient lists."""
        return wrap(_radical.quadratic([a, b, c]))

    @staticmethod
    def ruled_section(base: Curve, direction: Curve, quadric: str | Vector) -> Curve:
        """The section of the surface base(t) + v·direction(t) by a quadric.

        That is an equation, or the coefficients of x², y², z², xy, xz, yz, x, y, z and 1.
        """
        return wrap(_radical.ruled_section(unwrap(base), unwrap(direction), quadric))

    @staticmethod
    def patch_section(
        points: Patch, plane: Vector, weights: Matrix | None = None, *, constant_t: bool = True
    ) -> Curve:
        """The part of a Bézier patch, rows × columns × 3, in the plane `[a, b, c, d]`.

        Curves of constant t belong to it, unless `constant_t` is false.
        """
        return wrap(_radical.patch_section(points, plane, weights, constant_t))

    @staticmethod
    def set(curves: Iterable[Curve]) -> Curve:
        """The union of curves of one dimension."""
        handles = [unwrap(curve) for curve in curves]
        return wrap(_c.curve_set(handles, len(handles)))

    def __or__(self, other: Curve) -> Curve:
        return Curve.set([self, other]) if isinstance(other, Curve) else NotImplemented

    def with_domain(self, *intervals: Vector) -> Curve:
        """The same curve on closed intervals, such as `(0, 1), (2, math.inf)`."""
        ends = Numbers(intervals, "the intervals", None, 2)
        if ends.doubles is not None:
            return wrap(_c.curve_with_domain(self._handle, ends.doubles, len(intervals)))
        return wrap(_c.curve_with_domain_strings(self._handle, ends.texts(), len(intervals)))

    @property
    def dimension(self) -> int:
        return _c.curve_dimension(self._handle)

    @property
    def members(self) -> list[Curve]:
        """The members of a set; any other curve is its own only member."""
        return [wrap(_c.curve_member(self._handle, k)) for k in range(_c.curve_member_count(self._handle))]

    def __call__(self, t: Scalar | Vector, sheet: int | None = None) -> Floats:
        """The point at t, computed exactly and then rounded; for an array of t, one row for each.

        A square-root curve needs a `sheet`, which is 0 over a radicand, and takes floats only.
        """
        given, dimension = Numbers(t, "t", *np.shape(np.asarray(t, object))), self.dimension
        if sheet is not None:
            if given.doubles is None:
                raise InvalidArgumentError("on a sheet, t should be a float")
            points = [
                _c.curve_evaluate_on_sheet(self._handle, x, sheet, dimension) for x in given.doubles.flat
            ]
        elif given.doubles is not None:
            points = [_c.curve_evaluate(self._handle, x, dimension) for x in given.doubles.flat]
        else:
            points = [np.array(self.exact_point(x), float) for x in given.values.flat]
        return np.array(points, float).reshape(*given.shape, dimension)

    def exact_point(self, t: Scalar) -> tuple[Number, ...]:
        return tuple(map(Number, _c.curve_evaluate_exact(self._handle, exact_text(t), self.dimension)))

    def places(self, point: Vector) -> list[Parameter]:
        """The parameters that reach a point, conjugate ones too. A whole curve gives its proper ones."""
        given = Numbers(point, "point", None)
        if given.doubles is not None:
            handle = _c.curve_places(self._handle, given.doubles, given.size)
        else:
            handle = _c.curve_places_strings(self._handle, given.texts(), given.size)
        found = (_c.places_parameter(handle, k) for k in range(_c.places_count(handle)))
        return [Parameter(member, Number(t), sheet) for member, sheet, _, t in found]

    def offset(self, distance: Scalar, side: Literal["both", "left", "right"] = "both") -> Curve:
        """The untrimmed offset of a plane curve. A negative distance changes sides."""
        return wrap(_radical.offset(self._handle, distance, side))

    def offset_formulas(self) -> Curve:
        """The same offset as rational or hyperelliptic curves, span by span."""
        return wrap(_c.curve_offset_formulas(self._handle))

    def bisector_with_line(self, line: Vector) -> Curve:
        """The untrimmed bisector of a plane curve and ax + by + c = 0, given as `[a, b, c]`."""
        return wrap(_radical.bisector_with_line(self._handle, line))

    def bisector_with_circle(self, centre: Vector, radius: Scalar = 0) -> Curve:
        """The untrimmed bisector of a plane curve and a circle, or a point."""
        return wrap(_radical.bisector_with_circle(self._handle, centre, radius))

    def weierstrass(self) -> Curve:
        """The plane curve s² = p(t) of a hyperelliptic curve."""
        return wrap(_c.curve_weierstrass(self._handle))

    def make_proper(self) -> Proper:
        """A parametrization of a rational curve that reaches almost every point once."""
        degree, curve, substitution = _c.curve_make_proper(self._handle)
        return Proper(degree, wrap(curve), substitution)

    def topology(
        self, *, box: Matrix | None = None, join: float | None = None, snap: float | None = None
    ) -> Topology:
        """The graph, with a vertex at every special point.

        `box` has the least and the greatest value on each axis, and keeps only the part inside.
        `join` first moves ends onto each other that are within that distance, and `snap` then heals a
        plane drawing as `heal` does.
        """
        chosen = options(box, join, snap)
        return Topology(_c.curve_topology(self._handle, chosen), self._curves, chosen)

    def heal(self, tolerance: float) -> Healing:
        """Closes the gaps of a plane drawing, merges its doubled edges and removes its slivers.

        No point moves by more than four times the tolerance.
        """
        return Healing(_c.curve_heal(self._handle, tolerance))

    def self_intersections(self, *, join: float | None = None, snap: float | None = None) -> Topology:
        """A vertex for each self-intersection, and an edge for each stretch that is traced twice."""
        chosen = options(join=join, snap=snap)
        return Topology(_c.curve_self_intersections(self._handle, chosen), self._curves, chosen)

    def intersections(
        self, other: Curve, *, join: float | None = None, snap: float | None = None
    ) -> Topology:
        """A vertex for each common point, and an edge for each overlap. Our members come first."""
        chosen, both = options(join=join, snap=snap), [self._handle, unwrap(other)]
        return Topology(_c.curve_intersections(both[0], both[1], chosen), both, chosen)

    def draw(
        self,
        tolerance: float | None = None,
        *,
        box: Matrix | None = None,
        join: float | None = None,
        snap: float | None = None,
        or_rational: bool = False,
        polylines: bool = True,
    ) -> Drawing:
        """Polylines within the tolerance of the curve, and isotopic to it.

        Where doubles are too coarse this raises `PrecisionError`, or with `or_rational` uses fractions.
        Faces, areas, point location and pictures need no polylines, and come far sooner with `polylines=False`.
        """
        chosen = options(box, join, snap)
        if not polylines:
            return Drawing(_c.curve_draw_without_polylines(self._handle, chosen), self._handle, chosen)
        return Drawing(_c.curve_draw(self._handle, chosen, tolerance or 0, or_rational), self._handle, chosen)

    def view(self, *, box: Matrix | None = None, join: float | None = None) -> View:
        """A space curve seen from a regular direction, with its exact apparent crossings."""
        chosen = options(box, join)
        return View(_c.curve_view(self._handle, chosen), self._handle, chosen)

    def diagram(self, *, join: float | None = None, snap: float | None = None) -> Diagram:
        """The knot diagram of a closed curve in space."""
        chosen = options(join=join, snap=snap)
        return Diagram(_c.curve_diagram(self._handle, chosen), self._handle, chosen)

    def region(
        self, *, tolerance: float | None = None, fill: Fill | None = None, snap: float | None = None
    ) -> Region:
        """The region that a closed plane curve encloses, with its overlaps and self-crossings resolved.

        Every point farther than the tolerance from the true boundary is on the right side. `fill` overrides
        the curve's own rule, and `snap` heals it first.
        """
        return Region(_c.curve_region(self._handle, region_options(tolerance, fill, snap)))

    def outline_fault(self) -> OutlineFault | None:
        """The first fault that keeps a plane curve from being the boundary of a region as it stands."""
        return outline_fault(self._handle)

    def hull(self) -> Hull:
        """The convex hull of a bounded plane curve."""
        return Hull(_c.curve_hull(self._handle), self._handle)

    def space_hull(self) -> SpaceHull:
        """The convex hull of a bounded space curve."""
        return SpaceHull(_c.curve_space_hull(self._handle), self._handle)

    def bisecant(self) -> Bisecant:
        """The bisecant curve of one rational space curve, or of one Bézier."""
        return Bisecant(_c.curve_bisecant(self._handle))

    def support(self, plane: Vector) -> Supporting:
        """Whether the hyperplane a·x + c = 0, given as `[*a, c]`, touches and has the curve on one side."""
        given = Numbers(plane, "plane", None)
        if given.doubles is not None:
            side, contacts = _c.curve_support(self._handle, given.doubles, given.size)
        else:
            side, contacts = _c.curve_support_strings(self._handle, given.texts(), given.size)
        return Supporting(side, touches(contacts, self.dimension))

    def farthest(self, direction: Vector) -> Farthest:
        given = Numbers(direction, "direction", None)
        if given.doubles is not None:
            _, value, contacts = _c.curve_farthest(self._handle, given.doubles, given.size)
        else:
            _, value, contacts = _c.curve_farthest_strings(self._handle, given.texts(), given.size)
        return Farthest(Number(value), touches(contacts, self.dimension))

    def bounding_box(self) -> Floats:
        """The least and the greatest value on each axis, rounded outwards."""
        return _c.curve_bounding_box(self._handle, 2 * self.dimension).reshape(-1, 2)

    @property
    def equations(self) -> list[str]:
        """The polynomials that vanish on an implicit curve."""
        return [_c.curve_equation(self._handle, k) for k in range(self.dimension - 1)]

    def singularities(self) -> Singularities:
        """The singular points of a plane curve: the complex ones and those at infinity too."""
        return Singularities(_c.curve_singularities(self._handle))

    def genus(self) -> int:
        """The geometric genus."""
        return _c.curve_genus(self._handle)

    def parametrize(self) -> Parametrization:
        """A proper parametrization of an implicit curve of genus 0."""
        return Parametrization(_c.curve_parametrize(self._handle), self.dimension)

    def plane_model(self) -> PlaneModel:
        """A plane curve that is birational to a space curve with two equations."""
        return PlaneModel(*_c.curve_plane_model(self._handle))

    def implicitize(self) -> Curve:
        """The implicit curve that a plane rational or Bézier curve lies on."""
        return wrap(_c.curve_implicitize(self._handle))

    def is_faithful(self) -> bool:
        """Whether a rational or Bézier curve reaches almost every point for just one parameter."""
        return bool(_c.curve_is_faithful(self._handle))

    def explicit(self) -> Curve:
        """The curve that the members and parameters in the results for an implicit curve refer to."""
        return wrap(_c.curve_explicit(self._handle))

    def to_json(self) -> str:
        """The curve file of exactly this curve."""
        return _c.curve_to_json(self._handle)

    def __reduce__(self) -> tuple[type[Curve], tuple[str]]:
        return Curve, (self.to_json(),)

    def __repr__(self) -> str:
        return f"<Curve: dimension={self.dimension} members={_c.curve_member_count(self._handle)}>"


def _batch(function: Callable[..., Any], curves: Iterable[Curve], chosen: Any) -> list[Topology | Error]:
    handles = [unwrap(curve) for curve in curves]
    graphs, statuses, message = function(handles, len(handles), chosen)
    results: list[Topology | Error] = []
    for handle, graph, status in zip(handles, graphs, statuses, strict=True):
        if status:
            code = _c.status_name(status)
            results.append(error_for(code, message or f"{code}; ask for this curve alone to learn more"))
            message = ""
        else:
            results.append(Topology(graph, [handle], chosen))
    return results


def batch_topology(
    curves: Iterable[Curve],
    *,
    box: Matrix | None = None,
    join: float | None = None,
    snap: float | None = None,
) -> list[Topology | Error]:
    """`Curve.topology` for many curves, on all threads. A curve that fails has its error in the list."""
    return _batch(_c.batch_topology, curves, options(box, join, snap))


def batch_self_intersections(
    curves: Iterable[Curve], *, join: float | None = None, snap: float | None = None
) -> list[Topology | Error]:
    """`Curve.self_intersections` in the manner of `batch_topology`."""
    return _batch(_c.batch_self_intersections, curves, options(join=join, snap=snap))
