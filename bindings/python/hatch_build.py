"""Builds the shared library with cargo, and puts it into the wheel."""

import json
import os
import shutil
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def build_library(checkout: Path) -> str:
    cargo = shutil.which("cargo") or shutil.which("cargo", path=Path.home() / ".cargo/bin")
    if cargo is None:
        raise SystemExit("Building acnode needs Rust's cargo. Its scripts/setup installs that.")
    # Cargo finds the flags for FLINT in .cargo/config.toml only if it runs in the checkout.
    command = [cargo, "build", "--release", "--locked", "--lib", "--message-format=json-render-diagnostics"]
    log = subprocess.run(command, cwd=checkout, check=True, stdout=subprocess.PIPE).stdout
    files: list[str] = [name for line in log.splitlines() for name in json.loads(line).get("filenames", [])]
    return next(name for name in files if Path(name).name == "libacnode.so")


class LibraryHook(BuildHookInterface):  # type: ignore[type-arg]  # Their number varies with the version.
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        library = os.environ.get("ACNODE_LIBRARY") or build_library(Path(self.root).parents[1])
        if version == "editable":
            link = Path(self.root, "src/acnode/libacnode.so")
            link.unlink(missing_ok=True)
            link.symlink_to(Path(library).resolve())
            return
        build_data["force_include"][library] = "acnode/libacnode.so"
        build_data["pure_python"] = False
        # ctypes ties the wheel to a platform, but to no version of Python.
        build_data["tag"] = "py3-none-" + sysconfig.get_platform().replace("-", "_").replace(".", "_")
