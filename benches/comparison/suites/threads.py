"""Two threads beside one, by the wall clock. The machine must be idle."""

from collections.abc import Iterator

from ..inputs import beziers, dense, walk
from ..programs import Json, Programs
from ..tables import speedup, table, time_of


def jobs() -> Iterator[tuple[str, str, list[Json]]]:
    long = [walk(100_000)]
    yield "100,000 cubic spans, topology", "topology", long
    yield "100,000 cubic spans, self-intersections", "self-intersections", long
    yield "degree 100, dense", "topology", [dense(100)]
    yield "degree 256, dense", "topology", [dense(256)]
    yield "batch of 5,000 Béziers of degree 7", "batch", beziers(7, 5000)
    yield "batch of 200 rational curves", "batch", [dense(3 + i % 10, digits=1 + i // 10) for i in range(200)]


def rows(programs: Programs) -> Iterator[list[object]]:
    for name, question, curves in jobs():
        [one], [two] = (programs.acnode(question, curves, threads) for threads in (1, 2))
        yield [name, time_of(one), time_of(two), speedup(one, two)]


def run(programs: Programs) -> None:
    table("Threads", ["work", "one thread", "two threads", "speed-up"], rows(programs))
