"""Builds the shared library with cargo, and puts it into the wheel."""

import json
import os
import shutil
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def build_library(checkout: Path) -> Path:
    cargo = shutil.which("cargo") or shutil.which("cargo", path=Path.home() / ".cargo/bin")
    if cargo is None:
        raise SystemExit("Building acnode needs Rust's cargo. Its scripts/setup installs that.")
    # Cargo finds the flags for FLINT in .cargo/config.toml only if it runs in the checkout.
    command = [cargo, "build", "--release", "--locked", "--lib", "--message-format=json-render-diagnostics"]
    log = subprocess.run(command, cwd=checkout, check=True, stdout=subprocess.PIPE).stdout
    files = [Path(name) for line in log.splitlines() for name in json.loads(line).get("filenames", [])]
    return next(file for file in files if file.name == "libacnode.so")


def licences(library: Path) -> dict[str, Path]:
    """The GPL and the LGPL, from the sources of FLINT that cargo built beside the library."""
    return {file.name: file for file in library.parent.glob("build/flint3-sys-*/out/flint/COPYING*")}


class LibraryHook(BuildHookInterface):  # type: ignore[type-arg]  # Their number varies with the version.
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        library = Path(os.environ.get("ACNODE_LIBRARY") or build_library(Path(self.root).parents[1]))
        if version == "editable":
            link = Path(self.root, "src/acnode/libacnode.so")
            link.unlink(missing_ok=True)
            link.symlink_to(library.resolve())
            return
        build_data["force_include"][str(library)] = "acnode/libacnode.so"
        for name, file in licences(library).items():
            build_data["force_include"][str(file)] = f"acnode/licences/{name}"
        build_data["pure_python"] = False
        # ctypes ties the wheel to a platform, but to no version of Python.
        build_data["tag"] = "py3-none-" + sysconfig.get_platform().replace("-", "_").replace(".", "_")
