"""Plane hulls beside sampling and Qhull, with just enough samples for an area within 1e-9."""

import json
import math
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from importlib import import_module
from typing import Any

from ..inputs import walk
from ..programs import BENCHES, Json, Programs
from ..tables import duration, rounded, table, time_of

RELATIVE_ERROR = 1e-9
RUNS = 5

# From a number of samples to an array of that many points.
Sampler = Callable[[int], Any]


def library(name: str) -> Any:
    """Imported on first use, so that the other suites and the type checker do without it."""
    try:
        return import_module(name)
    except ImportError:
        sys.exit("the hull suite needs numpy and scipy; run: pip install numpy scipy")


def ring(spans: int) -> Json:
    """A periodic cubic B-spline around an ellipse, so that every span is on the hull."""
    angles = (math.tau * (i + 0.3) / spans for i in range(spans))
    points = [[3 * math.cos(angle), 2 * math.sin(angle)] for angle in angles]
    return {"type": "nurbs", "degree": 3, "periodic": True, "knots": list(range(spans + 1)), "points": points}


def rational_sampler(coordinates: list[str]) -> Sampler:
    """Horner's rule at t = tan θ, for evenly spaced θ."""
    numpy = library("numpy")
    names = {"t": numpy.polynomial.Polynomial([0, 1])}
    quotients = [
        [eval(part.replace("^", "**"), names).coef[::-1] for part in text.split("/")] for text in coordinates
    ]

    def sample(count: int) -> Any:
        t = numpy.tan(numpy.linspace(-math.pi / 2, math.pi / 2, count))
        return numpy.column_stack([numpy.polyval(p, t) / numpy.polyval(q, t) for p, q in quotients])

    return sample


def sampler(curve: Json) -> Sampler:
    if curve["type"] == "rational":
        return rational_sampler(curve["coords"])
    count = len(curve["points"])
    knots, degree = curve.get("knots", [0] * count + [1] * count), curve.get("degree", count - 1)
    spline = library("scipy.interpolate").BSpline(knots, curve["points"], degree)
    return lambda samples: spline(library("numpy").linspace(0, 1, samples))


def sampled_volume(sample: Sampler, count: int) -> float:
    """In the plane, that is the area."""
    return float(library("scipy.spatial").ConvexHull(sample(count)).volume)


def enough_samples(sample: Sampler, volume: float) -> int:
    """To within 5%. The search is not timed, although a user would not know the volume."""

    def is_enough(count: int) -> bool:
        return abs(sampled_volume(sample, count) - volume) <= RELATIVE_ERROR * volume

    high = 1000
    while not is_enough(high):
        high *= 2
        if high > 50_000_000:
            sys.exit(f"sampling does not approach {volume}")
    low = high // 2
    while high > 1.05 * low:
        middle = (low + high) // 2
        low, high = (low, middle) if is_enough(middle) else (middle, high)
    return high


def cpu_seconds(sample: Sampler, count: int) -> float:
    start = time.thread_time()
    sampled_volume(sample, count)
    return time.thread_time() - start


def comparison_rows(programs: Programs) -> Iterator[list[object]]:
    curves = json.loads((BENCHES / "inputs" / "hull.json").read_text()) | {"walk-1000": walk(1000)}
    ratios = []
    for name, curve in curves.items():
        [own], sample = programs.acnode("hull", [curve]), sampler(curve)
        count = enough_samples(sample, own["area"])
        seconds = statistics.median(cpu_seconds(sample, count) for _ in range(RUNS))
        ratios.append(seconds / own["seconds"])
        yield [name, time_of(own), duration(seconds), f"{count:,}", f"{rounded(ratios[-1])}×"]
    yield ["geometric mean", "", "", "", f"{rounded(statistics.geometric_mean(ratios))}×"]


def growth_rows(programs: Programs) -> Iterator[list[object]]:
    for name, make in [("random walk", walk), ("convex ring", ring)]:
        reports = programs.acnode("hull", map(make, (1000, 10_000, 100_000)))
        growth = max(reports[i + 1]["seconds"] / reports[i]["seconds"] for i in range(2))
        yield [name, *map(time_of, reports), f"{growth:.1f}×"]


def run(programs: Programs) -> None:
    header = ["curve", "acnode", "sampling and Qhull", "samples", "speed-up"]
    table("Plane hulls", header, comparison_rows(programs))
    header = ["cubic spline", "1,000 spans", "10,000 spans", "100,000 spans", "largest step"]
    table("Hulls of long splines", header, growth_rows(programs))
