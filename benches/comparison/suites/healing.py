"""Sloppy drawings: snapping alone, and with the faces after it, at two sizes."""

import json
import math
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator

from ..programs import Json, Programs
from ..tables import duration, memory_of, rounded, table

TOLERANCE = 1e-4
SIZES = (10_000, 100_000)

# A child's peak memory counts that of its parent, so a small process starts the command.
STARTER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""

Point = tuple[float, float]
# Control points, and the bulge of an arc.
Stroke = tuple[list[Point], float]


def loop(corners: list[Point], bulges: list[float]) -> Iterator[Stroke]:
    for k, bulge in enumerate(bulges):
        yield [corners[k], corners[(k + 1) % len(corners)]], bulge


def plates(count: int) -> Iterator[Stroke]:
    """Each has round corners, a rib, a hole that touches the rib, and one side drawn twice."""
    side = math.isqrt(count // 12) + 1
    outline = [(1, 0), (7, 0), (8, 1), (8, 5), (7, 6), (1, 6), (0, 5), (0, 1)]
    for k in range(count // 12):
        x, y = 10 * (k % side), 10 * (k // side)
        yield from loop([(x + a, y + b) for a, b in outline], [0, math.tan(math.pi / 8)] * 4)
        yield from loop([(x + 4, y + 2), (x + 4, y + 4)], [1, 1])
        yield [(x + 3, y), (x + 3, y + 6)], 0
        yield [(x + 6, y), (x + 2, y)], 0


def doubled_splines(count: int) -> Iterator[Stroke]:
    side = math.isqrt(count // 4) + 1
    for k in range(count // 4):
        x, y = 10 * (k % side), 10 * (k // side)
        for rise in (3, -2):
            points: list[Point] = [(x, y), (x + 2, y + rise), (x + 5, y + rise), (x + 8, y)]
            yield from ((points, 0), (points[::-1], 0))


def hatch(count: int) -> Iterator[Stroke]:
    yield from loop([(0, 0), (1000, 0), (1000, 1000), (0, 1000)], [0] * 4)
    for k in range(count):
        x = 1000 * (k + 1) / (count + 1)
        yield [(x, 0), (x, 1000)], 0


def circles(count: int) -> Iterator[Stroke]:
    for k in range(count // 2):
        radius = 500 + 1000 * k / count
        yield from loop([(radius, 0), (-radius, 0)], [1, 1])


def ovals(count: int) -> Iterator[Stroke]:
    for k in range(count // 4):
        size = 500 + 2000 * k / count
        quarter = [(size, 0), (size, 0.3 * size), (0.6 * size, 0.7 * size), (0, 0.7 * size)]
        yield from (([(a * x, b * y) for x, y in quarter], 0) for a in (1, -1) for b in (1, -1))


DRAWINGS: dict[str, Callable[[int], Iterator[Stroke]]] = {
    "plates": plates,
    "splines drawn twice": doubled_splines,
    "hatch": hatch,
    "nest of circles": circles,
    "nest of splines": ovals,
}


def sloppy(strokes: Iterator[Stroke]) -> Json:
    """Turned, so that no side follows an axis, and with each point off by up to a fifth of the tolerance."""
    generator, cosine, sine = random.Random(1), math.cos(0.7), math.sin(0.7)

    def member(points: list[Point], bulge: float) -> Json:
        turned = [(x * cosine - y * sine, x * sine + y * cosine) for x, y in points]
        moved = [[x + generator.uniform(-0.14, 0.14) * TOLERANCE for x in point] for point in turned]
        return (
            {"type": "arc", "points": moved, "bulge": bulge} if bulge else {"type": "bezier", "points": moved}
        )

    return {"type": "set", "curves": [member(*stroke) for stroke in strokes]}


def measured(command: str, *arguments: str) -> Json:
    """The CPU time and the peak memory of the whole command, on one thread."""
    options = ["--snap", str(TOLERANCE), "--threads", "1"]
    report = subprocess.check_output([sys.executable, "-c", STARTER, command, *arguments, *options])
    seconds, kibibytes = map(float, report.split())
    return {"seconds": seconds, "peak_bytes": 1024 * kibibytes}


def rows(command: str) -> Iterator[list[object]]:
    for name, strokes in DRAWINGS.items():
        alone, whole = [], []
        for count in SIZES:
            with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
                json.dump(sloppy(strokes(count)), file)
                file.flush()
                alone.append(measured(command, "heal", file.name))
                whole.append(measured(command, "topology", file.name, "--faces", "--no-polylines"))
        row: list[object] = [name]
        for small, large in (alone, whole):
            row += [duration(small["seconds"]), f"{rounded(large['seconds'] / small['seconds'])}×"]
        yield [*row, memory_of(whole[0]), f"{rounded(whole[1]['peak_bytes'] / whole[0]['peak_bytes'])}×"]


def run(programs: Programs) -> None:
    more = "ten times as many"
    header = ["10,000 entities", "healed", more, "with faces", more, "memory", more]
    table("Healing", header, rows(programs.command))
