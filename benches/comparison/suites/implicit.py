"""The genus and the parametrization of implicit curves, beside Singular."""

import json
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

from ..inputs import dense
from ..programs import BENCHES, Json, Peer, Programs, require
from ..tables import speedup, table, time_of


class Singular(Peer):
    """Its driver is a script."""

    def build(self) -> Path:
        require(self.packages)
        return BENCHES / "peers" / f"{self.name}.py"


SINGULAR = Singular("singular", [], ["singular-ui", "singular-modules", "singular-data"])


def digits(polynomials: str) -> int:
    """Of the longest number."""
    return max(map(len, re.findall(r"\d+", polynomials)))


def curves(programs: Programs) -> Iterator[tuple[str, str, bool]]:
    """Each with its equation, and whether Singular is asked."""
    for line in (BENCHES / "inputs" / "implicit.txt").read_text().splitlines():
        name, equation = line.split(": ")
        yield name, equation, True
    for degree in (15, 20):
        command = [programs.command, "implicitize", "-", "--json"]
        written = subprocess.check_output(command, input=json.dumps(dense(degree, digits=1)), text=True)
        yield f"rational-{degree}", json.loads(written)["curve"]["equations"][0], False


def rows(programs: Programs, question: str, task: str) -> Iterator[list[object]]:
    for name, equation, has_peer in curves(programs):
        peer: Json = programs.peer(SINGULAR, equation, task)[0] if has_peer else {"failed": "not run"}
        [own] = programs.acnode(question, [{"type": "implicit", "equations": [equation]}])
        row: list[object] = [name, time_of(peer), time_of(own), speedup(peer, own)]
        if question == "genus":
            yield [*row, peer.get("genus", ""), own["genus"]]
        else:
            yield [*row, digits(peer["coords"]) if "coords" in peer else "", digits(str(own["coords"]))]


def run(programs: Programs) -> None:
    times = ["curve", "Singular", "acnode", "speed-up"]
    table("Genus", [*times, "Singular's genus", "acnode's"], rows(programs, "genus", "genus"))
    table(
        "Parametrization",
        [*times, "digits of Singular's largest coefficient", "of acnode's"],
        rows(programs, "parametrize", "paraPlaneCurve"),
    )
