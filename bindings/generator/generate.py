"""Generates the raw layers of the Python and Julia packages from include/acnode.h."""

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path

import julia_layer
import python_layer
from header import Header, parse

ROOT = Path(__file__).resolve().parents[2]
PYTHON = ROOT / "bindings/python/src/acnode"
JULIA = ROOT / "bindings/julia/src"

# Python and Julia read these through the functions that give all entries, or the notes, at once.
COVERED = """
    curve_parse_bytes drawing_edge_length edge_is_overlap edge_vertices face_area face_boundary
    face_isolated_points face_shape face_winding_number polyline_point_count polyline_points vertex_component
    vertex_contact vertex_degree vertex_kinds vertex_multiplicity vertex_point
"""


def generated(header: Header) -> dict[Path, str]:
    return {
        PYTHON / "_raw.py": python_layer.raw_module(header),
        PYTHON / "_c.py": python_layer.calls_module(header),
        JULIA / "generated.jl": julia_layer.calls_file(header),
    }


def complaints(header: Header) -> Iterator[str]:
    files = generated(header)
    for path, text in files.items():
        if path.read_text() != text:
            yield f"{path.relative_to(ROOT)} is stale; run scripts/update-header"
    for folder, glob, use in [(PYTHON, "*.py", r"\b(?:_c\.|raw\.acn_)(\w+)"), (JULIA, "*.jl", r"\bC\.(\w+)")]:
        source = "".join(path.read_text() for path in folder.glob(glob) if path not in files)
        used = {*re.findall(use, source), *COVERED.split()}
        for function in header.functions:
            if not function.is_free and function.name not in used:
                yield f"{folder.relative_to(ROOT)} does not use acn_{function.name}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--check", action="store_true", help="fail if a layer is stale, or a package leaves a function out"
    )
    header = parse((ROOT / "include/acnode.h").read_text())
    if parser.parse_args().check:
        sys.exit("\n".join(complaints(header)) or None)
    for path, text in generated(header).items():
        path.write_text(text)


if __name__ == "__main__":
    main()
