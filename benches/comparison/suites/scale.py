"""Large input of each kind, for acnode alone: time and memory."""

from collections.abc import Iterator

from ..inputs import dense, rational, walk
from ..programs import Json, Programs
from ..tables import memory_of, table, time_of


def curves() -> Iterator[tuple[str, Json]]:
    for spans in (10_000, 100_000, 1_000_000):
        yield f"{spans:,} cubic spans", walk(spans)
    yield "degree 50, dense", dense(50)
    yield "degree 100, five terms", dense(100, terms=5)
    yield "degree 100, dense", dense(100)
    yield "degree 100, dense, in space", dense(100, dimension=3)
    yield "degree 256, dense", dense(256)
    yield "degree 50, two cusps in one point", rational("(t^2-2)^2*(t^46+t+1)", "(t^2-2)^3*(t^43-t^2+3)")
    yield "degree 100, one cusp", rational("(3t-2)^2*(t^98+t+1)+1", "(3t-2)^3*(t^96-t^2+3)+2")
    yield "degree 5, 10,000 digits", dense(5, digits=10_000)
    yield "degree 30, 10,000 digits", dense(30, digits=10_000)
    yield "degree 10, dimension 32", dense(10, dimension=32)
    yield "degree 100, dimension 32", dense(100, dimension=32)


def rows(programs: Programs) -> Iterator[list[object]]:
    for name, curve in curves():
        [own] = programs.acnode("topology", [curve])
        yield [name, time_of(own), memory_of(own), f"{own['crossings']:,}"]


def run(programs: Programs) -> None:
    table("Large input", ["curve", "acnode", "memory", "crossings"], rows(programs))
