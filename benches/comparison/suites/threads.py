"""Two threads beside one, by the wall clock. The machine must be idle."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from statistics import mean, median

from ..inputs import beziers, dense, walk
from ..programs import Json, Programs
from ..tables import duration, table

# The wall clock is noisy, so one thread and two take turns.
ROUNDS = 5


def jobs() -> Iterator[tuple[str, str, list[Json]]]:
    long = [walk(100_000)]
    yield "100,000 cubic spans, topology", "topology", long
    yield "100,000 cubic spans, self-intersections", "self-intersections", long
    yield "degree 100, dense", "topology", [dense(100)]
    yield "degree 256, dense", "topology", [dense(256)]
    yield "batch of 5,000 Béziers of degree 7", "batch", beziers(7, 5000)
    yield "batch of 200 rational curves", "batch", [dense(3 + i % 10, digits=1 + i // 10) for i in range(200)]


def one_round(programs: Programs, question: str, curves: list[Json]) -> list[float]:
    """The seconds on one thread, on two, and for each job when two processes run side by side."""

    def seconds(threads: int) -> float:
        return float(programs.acnode(question, curves, threads)[0]["seconds"])

    with ThreadPoolExecutor(2) as pool:
        return [seconds(1), seconds(2), mean(pool.map(seconds, [1, 1])) / 2]


def rows(programs: Programs) -> Iterator[list[object]]:
    for name, question, curves in jobs():
        rounds = [one_round(programs, question, curves) for _ in range(ROUNDS)]
        ratios = [alone / shared for alone, shared, _ in rounds]
        yield [
            name,
            duration(median(alone for alone, _, _ in rounds)),
            f"{median(ratios):.2f}×",
            f"{min(ratios):.2f} to {max(ratios):.2f}",
            f"{median(alone / apart for alone, _, apart in rounds):.2f}×",
        ]


def run(programs: Programs) -> None:
    header = ["work", "one thread", "speed-up on two", "its range", "that of two processes"]
    table("Threads", header, rows(programs))
