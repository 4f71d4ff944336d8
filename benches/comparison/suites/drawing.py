"""Polylines and faces, beside the graph alone."""

from collections.abc import Iterator

from ..inputs import listed, walk
from ..programs import Json, Programs
from ..tables import duration, rounded, table, time_of


def curves() -> Iterator[tuple[str, Json]]:
    for group in ("plane", "space"):
        yield from ((f"{group} {name}", curve) for name, curve in listed(group).items() if "paper" in name)
    for spans in (1000, 10_000, 100_000):
        yield f"{spans:,} cubic spans", walk(spans)


def rows(programs: Programs) -> Iterator[list[object]]:
    for name, curve in curves():
        [graph], [drawing] = (programs.acnode(question, [curve]) for question in ("topology", "drawing"))
        extra = max(drawing["seconds"] - graph["seconds"], 0)
        yield [
            name,
            time_of(graph),
            duration(extra),
            f"{rounded(extra / graph['seconds'])}×",
            f"{drawing['segments']:,}",
        ]


def run(programs: Programs) -> None:
    table("Drawings", ["curve", "graph", "polylines and faces", "over the graph", "segments"], rows(programs))
