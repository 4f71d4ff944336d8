"""The topology of hyperelliptic curves and offsets, beside CGAL's algebraic kernel."""

import json
import subprocess
from collections.abc import Iterator
from statistics import geometric_mean

from ..inputs import beziers, walk
from ..programs import BENCHES, Json, Programs
from ..root_equation import root_terms
from ..tables import duration, rounded, speedup, table, time_of
from .rational import cgal_of_terms, shape


def as_hyperelliptic(programs: Programs, curve: Json) -> Json:
    if curve["type"] == "hyperelliptic":
        return curve
    command = [programs.command, "offset", "-", "--distance", curve["distance"], "--formulas"]
    written: Json = json.loads(subprocess.check_output(command, input=json.dumps(curve["curve"]), text=True))
    return written


def rows_beside_cgal(programs: Programs) -> Iterator[list[object]]:
    ratios = []
    for name, curve in json.loads((BENCHES / "inputs" / "roots.json").read_text()).items():
        peer = cgal_of_terms(programs, root_terms(as_hyperelliptic(programs, curve)))
        [own] = programs.acnode("topology", [curve])
        ratios.append(peer["seconds"] / own["seconds"])
        yield [
            name,
            time_of(peer),
            time_of(own),
            speedup(peer, own),
            own["crossings"],
            shape(own),
            shape(peer),
        ]
    yield [f"geometric mean of {len(ratios)}", "", "", f"{rounded(geometric_mean(ratios))}×", "", "", ""]


def offset_rows(programs: Programs) -> Iterator[list[object]]:
    groups = [(f"Bézier of degree {degree}", beziers(degree), 10.1) for degree in (2, 3, 5)]
    groups += [(f"walk-{spans}", [walk(spans)], 0.1) for spans in (10, 100, 1000)]
    for name, curves, distance in groups:
        for side in ("left", "both"):
            files = [
                {"type": "offset", "curve": curve, "distance": distance, "side": side} for curve in curves
            ]
            reports = programs.acnode("topology", files)
            times = sorted(report["seconds"] for report in reports)
            crossings = sum(report["crossings"] for report in reports)
            yield [name, side, len(times), duration(times[len(times) // 2]), duration(times[-1]), crossings]


def run(programs: Programs) -> None:
    counts = ["crossings", "cycles, isolated points", "the same by CGAL"]
    table("Square-root curves", ["curve", "CGAL", "acnode", "speed-up", *counts], rows_beside_cgal(programs))
    table(
        "Offsets of splines",
        ["generator", "side", "curves", "median", "slowest", "crossings"],
        offset_rows(programs),
    )
