"""Béziers and NURBS, beside OpenCASCADE's intersector and CGAL's Bézier arrangement."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from statistics import median

from ..inputs import OCCT_PACKAGES, beziers, model_edges, walk
from ..programs import Json, Peer, Programs
from ..tables import duration, speedup, table, time_of

OCCT = Peer("occt_self", ["TKernel", "TKMath", "TKG2d", "TKGeomBase", "TKGeomAlgo"], OCCT_PACKAGES)
CGAL = Peer("cgal_bezier", ["mpfr", "gmp"], ["libcgal-dev"])

# The default of Geom2dAPI_InterCurveCurve.
OCCT_TOLERANCE = "1e-6"

Point = list[Fraction]


def occt(programs: Programs, curves: list[Json]) -> list[Json]:
    def line(curve: Json) -> str:
        count = len(curve["points"])
        weighted = zip(curve["points"], curve.get("weights", [1] * count), strict=True)
        numbers = [number for point, weight in weighted for number in (*point, weight)] + curve.get(
            "knots", []
        )
        return " ".join(map(str, [curve["type"], curve.get("degree", count - 1), count, *numbers])) + "\n"

    reports = programs.peer(OCCT, "".join(map(line, curves)), OCCT_TOLERANCE)
    return [report | {"crossings": len(report["points"])} for report in reports]


def bezier_spans(curve: Json) -> Iterator[list[Point]]:
    """The exact Bézier points of each span of a B-spline, as values of its blossom."""
    degree, knots = curve["degree"], list(map(Fraction, curve["knots"]))

    def blossom(span: int, arguments: list[Fraction]) -> Point:
        row = [list(map(Fraction, point)) for point in curve["points"][span - degree : span + 1]]
        for level, at in enumerate(arguments, 1):
            for i in range(len(row) - level):
                lo, hi = knots[span - degree + level + i], knots[span + 1 + i]
                row[i] = [
                    p + (q - p) * (at - lo) / (hi - lo) for p, q in zip(row[i], row[i + 1], strict=True)
                ]
        return row[0]

    for span in range(degree, len(curve["points"])):
        yield [blossom(span, [knots[span]] * (degree - k) + [knots[span + 1]] * k) for k in range(degree + 1)]


def cgal(programs: Programs, curve: Json) -> Json:
    def line(points: list[Point]) -> str:
        return (
            f"{len(points)} " + " ".join(f"{x.numerator}/{x.denominator}" for p in points for x in p) + "\n"
        )

    return programs.peer(CGAL, "".join(map(line, bezier_spans(curve))))[0]


def combined(reports: list[Json], combine: Callable[[list[float]], float]) -> Json:
    seconds = combine([report["seconds"] for report in reports])
    return {"seconds": seconds, "crossings": sum(report["crossings"] for report in reports)}


def query_rows(programs: Programs) -> Iterator[list[object]]:
    def row(name: str, curves: list[Json], combine: Callable[[list[float]], float]) -> list[object]:
        peer = combined(occt(programs, curves), combine)
        own = combined(programs.acnode("self-intersections", curves), combine)
        return [name, time_of(peer), time_of(own), speedup(peer, own), peer["crossings"], own["crossings"]]

    for degree in (3, 5, 7, 10, 15, 25):
        yield row(f"Bézier of degree {degree}, median of 20", beziers(degree), median)
    for spans in (10, 100, 1000, 10_000):
        yield row(f"random walk of {spans:,} cubic spans", [walk(spans)], sum)
    edges = [edge for edge in model_edges() if len(edge["points"][0]) == 2]
    yield row(f"all {len(edges):,} plane model edges", edges, sum)


def walk_rows(programs: Programs) -> Iterator[list[object]]:
    for spans in (10, 100, 1000):
        [own], peer = programs.acnode("topology", [walk(spans)]), cgal(programs, walk(spans))
        # Each crossing of an open curve closes one bounded face.
        counts = [peer["F"] - 1 if "F" in peer else "", own["crossings"]]
        yield [f"{spans:,} spans", time_of(peer), time_of(own), speedup(peer, own), *counts]


def model_rows(programs: Programs) -> Iterator[list[object]]:
    for dimension, place in ((2, "plane"), (3, "space")):
        edges = [edge for edge in model_edges() if len(edge["points"][0]) == dimension]
        for question in ("self-intersections", "topology"):
            reports = programs.acnode(question, edges)
            times = [report["seconds"] for report in reports]
            exact = sum(
                report["tiers"]["exact_spans"] + report["tiers"]["exact_pairs"] > 0 for report in reports
            )
            summary = [duration(combine(times)) for combine in (sum, median, max)]
            yield [f"{len(edges):,} in {place}", question, *summary, exact]


def run(programs: Programs) -> None:
    found = ["crossings by OpenCASCADE", "by acnode"]
    table("Self-intersections", ["input", "OpenCASCADE", "acnode", "speed-up", *found], query_rows(programs))
    header = ["random walk", "CGAL", "acnode", "speed-up", "crossings by CGAL", found[1]]
    table("Full topology of cubic splines", header, walk_rows(programs))
    header = ["edges", "question", "total", "median", "slowest", "edges that need exact intersection"]
    table("Spline edges of OpenCASCADE's sample models", header, model_rows(programs))
