"""The curves of the benchmarks, as curve files. Random ones come from fixed seeds."""

import subprocess
from pathlib import Path
from random import Random

from .programs import BENCHES, BUILD, Json, Peer, parse_lines, require

OCCT_PACKAGES = [f"libocct-{part}-dev" for part in ("foundation", "modeling-data", "modeling-algorithms")]
OCCT_EDGES = Peer(
    "occt_edges",
    [
        "TKernel",
        "TKMath",
        "TKG2d",
        "TKG3d",
        "TKGeomBase",
        "TKBRep",
        "TKTopAlgo",
        "TKXSBase",
        "TKSTEP",
        "TKIGES",
    ],
    [*OCCT_PACKAGES, "libocct-data-exchange-dev"],
)
MODELS = Path("/usr/share/opencascade/data")


def rational(*coordinates: str) -> Json:
    return {"type": "rational", "coords": list(coordinates)}


def listed(name: str) -> dict[str, Json]:
    """The curves of benches/inputs/NAME.txt."""
    lines = (line.split(": ") for line in (BENCHES / "inputs" / f"{name}.txt").read_text().splitlines())
    return {label: rational(*text.split(", ")) for label, text in lines}


def dense(degree: int, dimension: int = 2, digits: int = 3, terms: int | None = None) -> Json:
    """Random numerators over one random denominator; with `terms`, only that many in each."""
    random = Random(degree * dimension * digits)

    def coefficient() -> str:
        return random.choice("+-") + "".join(random.choices("123456789", k=digits))

    def polynomial() -> str:
        powers = (
            range(degree + 1) if terms is None else [0, *random.sample(range(1, degree), terms - 2), degree]
        )
        return "".join(f"{coefficient()}*t^{power}" for power in powers)

    denominator = polynomial()
    return rational(*(f"({polynomial()})/({denominator})" for _ in range(dimension)))


def beziers(degree: int, count: int = 20) -> list[Json]:
    randoms = (Random(1000 * degree + index) for index in range(count))
    polygons = ([[r.uniform(-100, 100), r.uniform(-100, 100)] for _ in range(degree + 1)] for r in randoms)
    return [{"type": "bezier", "points": points} for points in polygons]


def walk(spans: int) -> Json:
    """A uniform cubic B-spline whose control points are a random walk with a drift."""
    random, x, y, points = Random(spans), 0.0, 0.0, []
    for _ in range(spans + 3):
        x, y = x + random.uniform(-1, 1) + 0.25, y + random.uniform(-1, 1)
        points.append([x, y])
    knots = [0.0] * 3 + [i / spans for i in range(spans + 1)] + [1.0] * 3
    return {"type": "nurbs", "degree": 3, "knots": knots, "points": points}


def model_edges() -> list[Json]:
    """Every spline edge of OpenCASCADE's sample models, in the plane and in space."""
    require(["occt-misc"])
    patterns = ["occ/*.brep", "occ/*.rle", "step/*", "iges/*"]
    files = [path for pattern in patterns for path in sorted(MODELS.glob(pattern))]
    edges = BUILD / "edges.jsonl"
    if not edges.exists():
        partial = edges.with_suffix(".partial")
        subprocess.run([OCCT_EDGES.build(), partial, *files], check=True, capture_output=True)
        partial.rename(edges)
    return parse_lines(edges.read_text())
