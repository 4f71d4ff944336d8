"""Builds and runs the timed programs. Each reads its input and prints one JSON object a line."""

import hashlib
import json
import os
import resource
import signal
import subprocess
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

Json = dict[str, Any]

BENCHES = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("CARGO_TARGET_DIR", BENCHES.parent / "target")).resolve() / "compare"

# A peer that has used this much CPU time on one input gives no answer.
PATIENCE_SECONDS = 30

FLAGS = ["-std=c++17", "-O2", "-DNDEBUG", "-Wall", "-Wextra", "-Werror"]
SYSTEM_HEADERS = ["-isystem", "/usr/include/opencascade"]


@dataclass(frozen=True)
class Peer:
    """A driver in benches/peers, with the libraries and the Debian packages that it needs."""

    name: str
    libraries: Sequence[str]
    packages: Sequence[str]

    def build(self) -> Path:
        source, binary = BENCHES / "peers" / f"{self.name}.cpp", BUILD / self.name
        changed = max(path.stat().st_mtime for path in [source, *source.parent.glob("*.h")])
        if not binary.exists() or binary.stat().st_mtime < changed:
            print(f"building {self.name}", file=sys.stderr)
            require(["g++", *self.packages])
            libraries = [f"-l{library}" for library in self.libraries]
            subprocess.run(["g++", *FLAGS, *SYSTEM_HEADERS, source, "-o", binary, *libraries], check=True)
        return binary


def require(packages: Iterable[str]) -> None:
    """Stops with the command that installs what is missing. Without dpkg, the compiler will tell."""

    def is_missing(package: str) -> bool:
        status = subprocess.run(["dpkg-query", "-Wf${Status}", package], capture_output=True, check=False)
        return b"ok installed" not in status.stdout

    if Path("/var/lib/dpkg").exists() and (missing := list(filter(is_missing, packages))):
        sys.exit(f"packages are missing; run: sudo apt-get install {' '.join(missing)}")


@cache
def executables() -> dict[str, str]:
    """One build for both, because separate ones differ in features and would redo each other's work."""
    targets = ["--bin", "acnode", "--bench", "driver"]
    command = ["cargo", "build", "--release", "--message-format=json-render-diagnostics", *targets]
    messages = parse_lines(subprocess.check_output(command, cwd=BENCHES.parent, text=True))
    return {built["target"]["name"]: built["executable"] for built in messages if built.get("executable")}


def parse_lines(text: str) -> list[Json]:
    return [json.loads(line) for line in text.splitlines()]


def limit_cpu_time() -> None:
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_CPU, (PATIENCE_SECONDS, PATIENCE_SECONDS + 1))


class Programs:
    def __init__(self, reuse_peers: bool) -> None:
        self.reuse_peers = reuse_peers
        BUILD.mkdir(parents=True, exist_ok=True)

    @property
    def command(self) -> str:
        """The path of the acnode command."""
        return executables()["acnode"]

    @property
    def driver(self) -> str:
        return executables()["driver"]

    def acnode(self, question: str, curves: Iterable[Json], threads: int | None = None) -> list[Json]:
        """The driver's report on each curve: in CPU time, or with `threads` by the wall clock."""
        text = "".join(json.dumps(curve) + "\n" for curve in curves)
        command = [self.driver, question, str(threads or "cpu")]
        return parse_lines(subprocess.check_output(command, input=text, text=True))

    def peer(self, peer: Peer, text: str, *arguments: str) -> list[Json]:
        """The peer's reports; a single one with the key `failed` if it did not finish."""
        kept = (
            BUILD / f"{peer.name}-{hashlib.sha256(repr((text, arguments)).encode()).hexdigest()[:16]}.jsonl"
        )
        if not (self.reuse_peers and kept.exists()):
            command = [str(peer.build()), *arguments]
            done = subprocess.run(
                command, input=text, text=True, capture_output=True, check=False, preexec_fn=limit_cpu_time
            )
            reason = f"no answer in {PATIENCE_SECONDS} s" if done.returncode == -signal.SIGXCPU else "crashed"
            kept.write_text(json.dumps({"failed": reason}) if done.returncode else done.stdout)
        return parse_lines(kept.read_text())
