"""Space hulls beside sampling and Qhull, with just enough samples for a volume within 1e-9."""

import json
import math
import statistics
from collections.abc import Iterator
from random import Random

from ..programs import BENCHES, Json, Programs
from ..tables import duration, memory_of, rounded, table, time_of
from .hull import cpu_seconds, enough_samples, sampler


def spline(degree: int, points: list[list[float]]) -> Json:
    spans = len(points) - degree
    knots = [0] * degree + list(range(spans + 1)) + [spans] * degree
    return {"type": "nurbs", "degree": degree, "knots": knots, "points": points}


def walk(degree: int, spans: int) -> Json:
    random, points = Random(degree * spans), [[0.0, 0.0, 0.0]]
    while len(points) < spans + degree:
        points.append([x + random.uniform(-1, 1) for x in points[-1]])
    return spline(degree, points)


def coil(spans: int) -> Json:
    """Three turns around a barrel, so that every span is on the hull."""
    heights = (2 * i / (spans + 2) - 1 for i in range(spans + 3))
    return spline(
        3, [[(2 - z * z) * f(3 * math.pi * z) for f in (math.cos, math.sin)] + [z] for z in heights]
    )


def comparison_rows(programs: Programs) -> Iterator[list[object]]:
    ratios = []
    for name, curve in json.loads((BENCHES / "inputs" / "space_hull.json").read_text()).items():
        [own], sample = programs.acnode("space-hull", [curve]), sampler(curve)
        count = enough_samples(sample, own["volume"])
        seconds = cpu_seconds(sample, count)
        ratios.append(seconds / own["seconds"])
        yield [name, time_of(own), memory_of(own), duration(seconds), f"{count:,}", f"{rounded(ratios[-1])}×"]
    yield ["geometric mean", "", "", "", "", f"{rounded(statistics.geometric_mean(ratios))}×"]


def growth_rows(programs: Programs) -> Iterator[list[object]]:
    curves = {f"Bézier of degree {degree}": walk(degree, 1) for degree in (5, 10, 20)}
    curves |= {f"cubic walk, {spans:,} spans": walk(3, spans) for spans in (100, 1000, 10_000)}
    curves |= {f"cubic coil, {spans:,} spans": coil(spans) for spans in (30, 300)}
    for name, curve in curves.items():
        [own] = programs.acnode("space-hull", [curve])
        yield [name, time_of(own), memory_of(own), own["faces"]]


def run(programs: Programs) -> None:
    header = ["curve", "acnode", "memory", "sampling and Qhull", "samples", "speed-up"]
    table("Space hulls", header, comparison_rows(programs))
    table("Larger space hulls", ["curve", "acnode", "memory", "faces"], growth_rows(programs))
