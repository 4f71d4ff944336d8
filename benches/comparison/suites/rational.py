"""The topology of rational curves, beside CGAL's algebraic kernel."""

import json
import subprocess
from collections.abc import Iterator
from statistics import geometric_mean

from ..implicit import implicit_terms
from ..inputs import listed
from ..programs import Json, Peer, Programs
from ..tables import memory_of, rounded, speedup, table, time_of

CGAL = Peer("cgal_implicit", ["mpfr", "gmp"], ["libcgal-dev"])


def cgal_of_terms(programs: Programs, terms: dict[tuple[int, int], int]) -> Json:
    return programs.peer(CGAL, "".join(f"{i} {j} {c}\n" for (i, j), c in terms.items()))[0]


def cgal(programs: Programs, curve: Json) -> Json:
    written = subprocess.check_output([programs.command, "write", "-"], input=json.dumps(curve), text=True)
    return cgal_of_terms(programs, implicit_terms(json.loads(written)["coords"]))


def shape(report: Json) -> str:
    return "" if "failed" in report else f"{report['cycles']}, {report['isolated']}"


def plane_rows(programs: Programs) -> Iterator[list[object]]:
    ratios = []
    for name, curve in listed("plane").items():
        # CGAL gives no answer on dense-20 already.
        peer = {"failed": "not run"} if name == "dense-30" else cgal(programs, curve)
        [own] = programs.acnode("topology", [curve])
        if "failed" not in peer:
            ratios.append(peer["seconds"] / own["seconds"])
        times = [time_of(peer), time_of(own), speedup(peer, own)]
        yield [name, *times, memory_of(own), own["crossings"], shape(own), shape(peer)]
    yield [f"geometric mean of {len(ratios)}", "", "", f"{rounded(geometric_mean(ratios))}×", "", "", "", ""]


def space_rows(programs: Programs) -> Iterator[list[object]]:
    for name, curve in listed("space").items():
        [own] = programs.acnode("topology", [curve])
        yield [name, time_of(own), memory_of(own), own["crossings"]]


def run(programs: Programs) -> None:
    counts = ["crossings", "cycles, isolated points", "the same by CGAL"]
    table(
        "Plane rational curves",
        ["curve", "CGAL", "acnode", "speed-up", "memory", *counts],
        plane_rows(programs),
    )
    table("Rational space curves", ["curve", "acnode", "memory", "crossings"], space_rows(programs))
