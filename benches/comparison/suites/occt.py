"""The OpenCASCADE adapter, beside OpenCASCADE's own algorithms."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from ..inputs import MODELS, OCCT_PACKAGES
from ..programs import BENCHES, BUILD, Json, Programs, parse_lines, require
from ..tables import duration, rounded, table


def reports_of(driver: str) -> list[Json]:
    """Builds a driver of bindings/occt/benches, and runs it on the sample models."""
    require(["cmake", "occt-misc", "libocct-visualization-dev", *OCCT_PACKAGES])
    folder, target = BUILD / "cmake", f"occt_{driver}"
    subprocess.run(["cmake", "-S", BENCHES.parent, "-B", folder], check=True, stdout=sys.stderr)
    subprocess.run(["cmake", "--build", folder, "--target", target], check=True, stdout=sys.stderr)
    program = folder / "bindings" / "occt" / "benches" / target
    files = [path for pattern in ("occ/*.brep", "occ/*.rle") for path in sorted(MODELS.glob(pattern))]
    return parse_lines(subprocess.check_output([program, *files], text=True))


def times(peer: float, own: float) -> list[str]:
    return [duration(peer), duration(own), f"{rounded(peer / own)}×"]


def check_rows() -> Iterator[list[object]]:
    def row(name: str, reports: list[Json]) -> list[object]:
        keys = ("faces", "peer", "own", "invalid", "faulty")
        faces, peer, own, invalid, faulty = (sum(report[key] for report in reports) for key in keys)
        return [name, f"{faces:,}", *times(peer, own), invalid, faulty]

    reports = [report for report in reports_of("check_faces") if report["faces"]]
    yield row(f"all {len(reports)}", reports)
    worst = min(reports, key=lambda report: report["peer"] / report["own"])
    yield row(f"the worst for acnode, {Path(worst['file']).stem}", [worst])


def boolean_rows() -> Iterator[list[object]]:
    for report in reports_of("booleans"):
        counts = [report[key] for key in ("peer_invalid", "own_invalid", "differing")]
        yield [report["name"], f"{report['jobs']:,}", *times(report["peer"], report["own"]), *counts]


def run(_: Programs) -> None:
    header = ["models", "faces", "BRepCheck_Analyzer", "acnode", "speed-up", "invalid faces", "by acnode"]
    table("Checking faces", header, check_rows())
    header = ["faces", "operations", "BRepAlgoAPI", "acnode", "speed-up", "invalid results", "of acnode"]
    table("Boolean operations on faces", [*header, "areas that differ"], boolean_rows())
