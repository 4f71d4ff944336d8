"""Markdown tables, and the numbers in them."""

from collections.abc import Iterable, Sequence

from .programs import Json


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints each row as soon as it is measured."""
    print(f"### {title}\n\n| {' | '.join(header)} |\n|---|{'---:|' * (len(header) - 1)}")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
    print()


def rounded(value: float) -> str:
    """Two significant digits below 10, and a whole number above."""
    return f"{value:,.0f}" if value >= 9.95 else f"{value:#.2g}"


def duration(seconds: float) -> str:
    unit, scale = ("s", 1) if seconds >= 1 else ("ms", 1e3) if seconds >= 1e-3 else ("µs", 1e6)
    return f"{rounded(seconds * scale)} {unit}"


def time_of(report: Json) -> str:
    return str(report["failed"]) if "failed" in report else duration(report["seconds"])


def speedup(peer: Json, own: Json) -> str:
    return "" if "failed" in peer else f"{rounded(peer['seconds'] / own['seconds'])}×"


def memory_of(report: Json) -> str:
    return f"{rounded(report['peak_bytes'] / 1e6)} MB"
