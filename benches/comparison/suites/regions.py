"""Regions beside Skia's PathOps and linesweeper on a font, beside OpenCASCADE on profiles, and at scale."""

import cmath
import json
import math
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from importlib import import_module
from typing import Any

from ..inputs import OCCT_PACKAGES
from ..programs import BENCHES, BUILD, Json, Peer, Programs, require
from ..tables import duration, memory_of, speedup, table, time_of

OCCT = Peer(
    "occt_boolean",
    ["TKernel", "TKMath", "TKG3d", "TKGeomBase", "TKBRep", "TKTopAlgo", "TKBO"],
    OCCT_PACKAGES,
)

# Each glyph gets a square of this side.
CELL = 16384

# The corners of a closed polyline, each with the bulge of the side that leaves it.
Profile = list[tuple[complex, float]]


def library(name: str) -> Any:
    """Imported on first use, so that the other suites and the type checker do without it."""
    try:
        return import_module(name)
    except ImportError:
        sys.exit("the regions suite needs two packages; run: pip install fonttools skia-pathops")


def glyphs() -> list[Any]:
    """Those of Inter, a variable font whose contours overlap, as Skia's paths."""
    require(["fonts-inter-variable"])
    files = subprocess.check_output(["dpkg", "-L", "fonts-inter-variable"], text=True).split()
    font = library("fontTools.ttLib").TTFont(
        next(name for name in files if name.endswith("Inter-roman.var.ttf"))
    )
    shapes, paths = font.getGlyphSet(), []
    for name in shapes:
        paths.append(library("pathops").Path())
        shapes[name].draw(paths[-1].getPen(glyphSet=shapes))
    return [path for path in paths if len(path)]


def path_data(path: Any) -> str:
    pen = library("fontTools.pens.svgPathPen").SVGPathPen(None)
    path.draw(pen)
    return str(pen.getCommands())


def skia(paths: list[Any]) -> Json:
    times = []
    for _ in range(5):
        copies = [library("pathops").Path(path) for path in paths]
        start = time.thread_time()
        for copy in copies:
            copy.simplify(fix_winding=False, keep_starting_points=False)
        times.append(time.thread_time() - start)
    return {"seconds": statistics.median(times)}


def linesweeper(paths: list[Any]) -> Json:
    manifest = BENCHES / "peers" / "linesweeper" / "Cargo.toml"
    command = ["cargo", "run", "--quiet", "--release", f"--manifest-path={manifest}", f"--target-dir={BUILD}"]
    return dict(
        json.loads(subprocess.check_output(command, input="\n".join(map(path_data, paths)), text=True))
    )


def combine(programs: Programs, operation: str, operands: list[Json], threads: int | None = None) -> Json:
    command = [programs.driver, operation, str(threads or "cpu")]
    return dict(json.loads(subprocess.check_output(command, input=json.dumps(operands), text=True)))


def font_rows(programs: Programs) -> Iterator[list[object]]:
    paths = glyphs()
    placed = (
        path.transform(translateX=k % 50 * CELL, translateY=k // 50 * CELL) for k, path in enumerate(paths)
    )
    font = [{"type": "path", "d": "".join(map(path_data, placed))}]
    own = combine(programs, "union", font)
    yield ["acnode", time_of(own), duration(own["seconds"] / len(paths)), ""]
    for name, peer in ("Skia's PathOps", skia(paths)), ("linesweeper", linesweeper(paths)):
        yield [name, time_of(peer), duration(peer["seconds"] / len(paths)), speedup(peer, own)]
    both = combine(programs, "union", font, threads=2)
    yield [
        "acnode on two threads, by the wall clock",
        time_of(both),
        duration(both["seconds"] / len(paths)),
        "",
    ]


def circle(centre: complex, radius: float) -> Profile:
    return [(centre + radius, 1), (centre - radius, 1)]


def rounded_plate(width: float, height: float, radius: float) -> Profile:
    corners = [(width, 1), (complex(width, height), 1j), (complex(0, height), -1), (0, -1j)]
    sides = [
        [(at - radius * way, math.tan(math.pi / 8)), (at + radius * way * 1j, 0.0)] for at, way in corners
    ]
    return [corner for side in sides for corner in side]


def gear(teeth: int) -> Profile:
    tooth = [(0.0, 9.0, 0.1), (0.2, 10.0, 0.0), (0.45, 10.0, 0.1), (0.65, 9.0, -0.3)]
    return [
        (cmath.rect(r, math.tau * (k + at) / teeth), bulge) for k in range(teeth) for at, r, bulge in tooth
    ]


def moved(profile: Profile, factor: complex, step: complex = 0) -> Profile:
    return [(point * factor + step, bulge) for point, bulge in profile]


def polyline(profile: Profile) -> Json:
    points = [[point.real, point.imag] for point, _ in profile]
    return {"type": "polyline", "points": points, "bulges": [bulge for _, bulge in profile], "closed": True}


def profile_rows(programs: Programs) -> Iterator[list[object]]:
    plate, turn = rounded_plate(100, 60, 5), cmath.rect(1, 0.3)
    holes = [circle(complex(10 * (k % 10) + 9, 6 * (k // 10) + 3), 2) for k in range(100)]
    for name, operation, profiles in [
        ("two rounded plates", "union", [plate, moved(plate, turn, 30)]),
        ("two rounded plates along one side", "union", [plate, moved(plate, 1, 30)]),
        ("a plate less 100 holes, 10 of them notches", "difference", [plate, *holes]),
        ("two gears of 40 teeth", "intersection", [gear(40), moved(gear(40), turn, 0.7)]),
        (
            "a gear and its copy, turned and turned back",
            "union",
            [gear(40), moved(moved(gear(40), turn), 1 / turn)],
        ),
    ]:
        own = combine(programs, operation, list(map(polyline, profiles)))
        lines = (
            f"{len(face)} " + " ".join(f"{p.real!r} {p.imag!r} {b!r}" for p, b in face) for face in profiles
        )
        [peer] = programs.peer(OCCT, "\n".join(lines), operation)
        if "failed" not in peer and not math.isclose(peer["area"], own["area"], rel_tol=1e-6):
            peer = {"failed": "a wrong area"}
        yield [f"{operation} of {name}", own["segments"], time_of(own), time_of(peer), speedup(peer, own)]


def large_inputs(count: int) -> Iterator[tuple[str, str, list[Profile]]]:
    """Each has about that many segments."""
    numbers, side = random.Random(1), math.sqrt(count / 2)
    centres = (complex(numbers.random(), numbers.random()) * side for _ in range(count // 2))
    yield "overlapping discs", "union", [circle(centre, 0.5) for centre in centres]
    yield "nested circles", "xor", [circle(0.3, 1 + k) for k in range(count // 2)]
    strip = [(0j, 0.0), (1 + 0j, 0.0), (complex(1, count), 0.0), (complex(0, count), 0.0)]
    yield (
        "slanted strips",
        "union",
        [moved(moved(strip, 1, 2 * k), cmath.rect(1, 0.7)) for k in range(count // 4)],
    )


def scale_rows(programs: Programs) -> Iterator[list[object]]:
    rows: dict[str, list[object]] = {}
    for count in 1000, 10_000, 30_000:
        for name, operation, profiles in large_inputs(count):
            own = combine(programs, operation, list(map(polyline, profiles)))
            rows.setdefault(name, [f"{operation} of {name}"]).append(f"{time_of(own)}, {memory_of(own)}")
    yield from rows.values()


def run(programs: Programs) -> None:
    table(
        "Regions of a font", ["program", "all glyphs", "one glyph", "acnode is faster"], font_rows(programs)
    )
    table(
        "Regions of profiles",
        ["operation", "segments", "acnode", "OpenCASCADE", "ratio"],
        profile_rows(programs),
    )
    table("Large regions", ["segments", "1,000", "10,000", "30,000"], scale_rows(programs))
