"""Checks the syntax of the Julia package with tree-sitter, which works where there is no Julia."""

import sys
from collections.abc import Iterator
from pathlib import Path

import tree_sitter_julia
from tree_sitter import Language, Node, Parser


def faulty_lines(node: Node) -> Iterator[int]:
    faulty = [child for child in node.children if child.has_error]
    if node.has_error and not faulty:
        yield node.start_point[0] + 1
    for child in faulty:
        yield from faulty_lines(child)


def main() -> None:
    parser = Parser(Language(tree_sitter_julia.language()))
    package = Path(__file__).resolve().parents[1] / "julia"
    faults = [
        f"{path}:{line}: syntax error"
        for path in sorted(package.rglob("*.jl"))
        for line in faulty_lines(parser.parse(path.read_bytes()).root_node)
    ]
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
