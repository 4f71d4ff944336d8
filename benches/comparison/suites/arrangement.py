"""Drawings whose boxes all overlap, and near copies: the graph, its faces, and how they grow."""

import math
from collections.abc import Callable, Iterator
from itertools import accumulate, pairwise
from random import Random

from ..programs import Json, Programs
from ..tables import duration, memory_of, rounded, table, time_of

SIZES = (1000, 10_000, 100_000)


def union(curves: list[Json]) -> Json:
    return {"type": "set", "curves": curves}


def hatch(spans: int) -> Json:
    return union([{"type": "bezier", "points": [[i, 0], [i + spans, spans]]} for i in range(spans)])


def circles(spans: int) -> Json:
    square = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)]
    form = {"type": "nurbs", "degree": 2, "weights": [1, math.sqrt(0.5)] * 4 + [1]}
    form["knots"] = [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4]
    return union([{**form, "points": [[r * x, r * y] for x, y in square]} for r in range(1, spans // 4 + 1)])


def uniform(degree: int, points: list[list[float]]) -> Json:
    spans = len(points) - degree
    knots = [0] * degree + list(range(spans + 1)) + [spans] * degree
    return {"type": "nurbs", "degree": degree, "points": points, "knots": knots}


def spiral(spans: int) -> Json:
    """With twelve spans to a turn, the turns are alike and never meet."""
    return uniform(3, [turned([10 + i, 0], math.tau * (i % 12) / 12) for i in range(spans + 3)])


def serpentine(spans: int) -> Json:
    heights = (spans * ((i + 1) // 2 % 2) for i in range(spans + 1))
    return uniform(1, [[i // 2 + y, y] for i, y in enumerate(heights)])


def original(spans: int, degree: int = 3, is_rational: bool = False) -> Json:
    """A random walk with uneven knots, whose exact spans have numbers of hundreds of digits."""
    random, count = Random(1000 * degree + spans), spans + degree
    xs, ys = (accumulate(random.uniform(-1, 1) + drift for _ in range(count)) for drift in (0.25, 0))
    inner = list(accumulate(random.uniform(0.5, 1.5) for _ in range(spans + 1)))
    curve = uniform(degree, [[x, y] for x, y in zip(xs, ys, strict=True)])
    curve["knots"] = inner[:1] * degree + inner + inner[-1:] * degree
    return {**curve, "weights": [random.uniform(0.5, 2) for _ in range(count)]} if is_rational else curve


def turned(point: list[float], angle: float) -> list[float]:
    cos, sin = math.cos(angle), math.sin(angle)
    return [cos * point[0] - sin * point[1], sin * point[0] + cos * point[1]]


def with_rounded_copy(curve: Json) -> Json:
    return union([curve, {**curve, "points": [turned(turned(p, 0.7), -0.7) for p in curve["points"]]}])


DRAWINGS: dict[str, Callable[[int], Json]] = {
    "diagonal hatch": hatch,
    "concentric circles": circles,
    "cubic spiral": spiral,
    "serpentine": serpentine,
    "cubic walk": original,
    "cubic walk and its rounded copy": lambda spans: with_rounded_copy(original(spans // 2)),
}


def growth(reports: list[Json], key: str) -> str:
    return f"{rounded(max(b[key] / a[key] for a, b in pairwise(reports)))}×"


def growth_rows(programs: Programs) -> Iterator[list[object]]:
    for name, make in DRAWINGS.items():
        curves = [make(spans) for spans in SIZES]
        faces = [programs.acnode("faces", [curve])[0] for curve in curves]
        [graph], [measured] = (programs.acnode(question, curves[-1:]) for question in ("topology", "areas"))
        added = (
            f"{rounded(max(own['seconds'] / graph['seconds'] - 1, 0))}×" for own in (faces[-1], measured)
        )
        steps = (growth(faces, key) for key in ("seconds", "peak_bytes"))
        yield [name, *map(time_of, faces), memory_of(faces[-1]), *steps, *added]


def copy_rows(programs: Programs) -> Iterator[list[object]]:
    for degree, is_rational in [(2, True), (3, False), (5, False), (5, True), (9, False)]:
        curve = original(SIZES[0], degree, is_rational)
        reports = programs.acnode("topology", [curve, union([curve, curve]), with_rounded_copy(curve)])
        times = (duration(report["seconds"] / SIZES[0]) for report in reports)
        yield [f"{'rational, ' * is_rational}degree {degree}", *times, reports[-1]["tiers"]["exact_pairs"]]


def run(programs: Programs) -> None:
    sizes = [f"{spans:,} spans" for spans in SIZES]
    header = ["drawing", *sizes, "memory", "step in time", "in memory", "faces add", "with areas"]
    table("The graph with its faces", header, growth_rows(programs))
    header = ["spline", "alone", "with an exact copy", "with a rounded copy", "pairs that needed algebra"]
    table("Copies, for each span", header, copy_rows(programs))
