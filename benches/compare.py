#!/usr/bin/env python3
"""Times acnode beside its peers, and prints Markdown tables."""

import argparse
import importlib
import os
import pkgutil
import platform
from pathlib import Path

from comparison import suites
from comparison.programs import Programs


def processor() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return next(names, platform.machine())


def main() -> None:
    known = [module.name for module in pkgutil.iter_modules(suites.__path__)]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"{', '.join(known)}; all by default")
    parser.add_argument("--reuse-peers", action="store_true", help="keep the peers' results of the last run")
    arguments = parser.parse_args()
    if unknown := set(arguments.suites) - set(known):
        parser.error(f"there is no suite {', '.join(sorted(unknown))}; choose from {', '.join(known)}")

    programs = Programs(reuse_peers=arguments.reuse_peers)
    for name in arguments.suites or known:
        importlib.import_module(f"{suites.__name__}.{name}").run(programs)
    print(f"{processor()}, {os.cpu_count()} cores; load average {os.getloadavg()[1]:.1f}.")


if __name__ == "__main__":
    main()
