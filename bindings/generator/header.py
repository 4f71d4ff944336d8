"""Reads include/acnode.h, which cbindgen writes in a very regular form."""

import os.path
import re
from dataclasses import dataclass
from typing import Literal

# C does not say how much an output pointer receives. An output just before `capacity` is an array
# of that length, and `exact` is as long as the output before it. Any other must be named here, so
# that no binding guesses the size of a buffer.
SINGLE_OUTPUTS = """
    apex at_infinity branches contacts count delta distance done edge exact_t exact_z face face_type from hi
    holes imaginary index inner is_arc is_bounded is_line is_reached is_unchanged kind lo loop_count member model
    multiplicity next notes out outer over parent place plane pole proper rail_count real real_count sheet sign
    size substitution t to tree_size twin uncrossed under value vertex z
"""
ARRAY_OUTPUTS = {
    "arcs": "4",
    "expressions": "4",
    "indices": "count",
    "places": "count",
    "range": "2",
    "results": "count",
    "shear": "2",
    "statuses": "count",
    "curve_outline_fault.point": "2",
    "drawing_apparent_crossing.point": "2",
    "healing_loose_end.point": "2",
    "healing_near_pair.members": "2",
    "healing_near_pair.points": "4",
    "healing_repair.members": "2",
    "healing_repair.point": "2",
    "singularity_point.point": "4",
    "view_crossing.point": "2",
}

# Functions whose time has no small bound. Python makes them interruptible, and Julia lets its
# garbage collector run meanwhile; both cost a little.
LONG = re.compile(
    r"^(curve|batch)_|_to_(json|svg|obj|stl|decimal)$|_(locate|polygons|isolate|compare|parts)"
    r"|_mesh$|^space_hull_(ruling|arcs)|^drawing_(faces|areas|lengths)$"
    r"|_mesh$|^space_hull_(ruling|arcs)"
    r"|^region_(combine|perimeter|centroid|relation|clip)|_to_path_data$"
)
SHORT = re.compile(r"^curve_(member|bezier|evaluate|arc|circle|ellipse)")


@dataclass(frozen=True)
class Type:
    """A value of C, where a pointer to a handle or to text counts as one value."""

    kind: Literal["scalar", "enum", "handle", "text", "void"]
    name: str


@dataclass(frozen=True)
class Parameter:
    name: str
    type: Type
    role: Literal["value", "array", "output"]
    length: str | None = None
    """For an output that is an array: a number, or the name of another parameter."""


@dataclass(frozen=True)
class Function:
    name: str
    """Without `acn_`, like all names here."""
    parameters: list[Parameter]
    result: Parameter

    @property
    def can_fail(self) -> bool:
        return self.result.type == Type("enum", "status")

    @property
    def is_long(self) -> bool:
        return self.can_fail and bool(LONG.search(self.name)) and not SHORT.search(self.name)

    @property
    def is_batch(self) -> bool:
        """Whether it leaves a message even when it succeeds."""
        return self.name.startswith("batch_")

    @property
    def is_free(self) -> bool:
        return self.name.endswith("_free")

    @property
    def inputs(self) -> list[Parameter]:
        """All but the outputs, and the context of a call that can fail."""
        return [p for p in self.parameters[self.can_fail :] if p.role != "output"]

    @property
    def outputs(self) -> list[Parameter]:
        return [p for p in self.parameters if p.role == "output"]


@dataclass(frozen=True)
class Header:
    constants: dict[str, str]
    kinds: dict[str, int]
    enums: dict[str, dict[str, int]]
    handles: list[str]
    functions: list[Function]


def _declaration(text: str) -> Parameter:
    match = re.fullmatch(r"(const )?(struct |enum )?(\w+) (\*const \*|\**)(\w+)", " ".join(text.split()))
    if not match:
        raise SystemExit(f"cannot read the declaration `{text}`")
    const, tag, base, stars, name = match.groups()
    if tag:
        value = Type("handle" if tag == "struct " else "enum", base.removeprefix("acn_"))
    else:
        value = Type("text" if base == "char" else "void" if base == "void" else "scalar", base)
    is_indirect = stars.count("*") > (value.kind in ("handle", "text"))
    return Parameter(name, value, ("array" if const else "output") if is_indirect else "value")


def _output_length(function: str, parameters: list[Parameter], index: int) -> str | None:
    name = parameters[index].name
    if next((p.name for p in parameters[index:] if p.role != "output"), None) == "capacity":
        return "capacity"
    if name == "exact":
        return _output_length(function, parameters, index - 1)
    length = ARRAY_OUTPUTS.get(f"{function}.{name}") or ARRAY_OUTPUTS.get(name)
    if length is None and name not in SINGLE_OUTPUTS.split():
        raise SystemExit(f"say in {__file__} how many values acn_{function} writes to `{name}`")
    return length


def _function(head: str, arguments: str) -> Function:
    result = _declaration(head)
    name = result.name.removeprefix("acn_")
    parameters = [_declaration(text) for text in arguments.split(",") if text != "void"]
    sized = [
        Parameter(p.name, p.type, p.role, _output_length(name, parameters, i)) if p.role == "output" else p
        for i, p in enumerate(parameters)
    ]
    return Function(name, sized, result)


def _members(pairs: list[tuple[str, str]]) -> dict[str, int]:
    prefix = os.path.commonprefix([name for name, _ in pairs]).rpartition("_")[0]
    return {name.removeprefix(f"{prefix}_"): int(value) for name, value in pairs}


def parse(text: str) -> Header:
    text = re.sub(r"//.*", "", text)
    # Both packages keep contexts of their own, and have no use for ACN_NO_CONTEXT.
    defines = re.findall(r"^#define ACN_(?!NO_CONTEXT)(\w+) (.+)", text, re.MULTILINE)
    return Header(
        constants={name: value for name, value in defines if not name.startswith("KIND_")},
        kinds=_members([pair for pair in defines if pair[0].startswith("KIND_")]),
        enums={
            name: _members(re.findall(r"(\w+) = (-?\d+)", body))
            for name, body in re.findall(r"typedef enum acn_(\w+) \{(.*?)\}", text, re.DOTALL)
        },
        handles=re.findall(r"typedef struct acn_(\w+) ", text),
        functions=[
            _function(*found) for found in re.findall(r"^(\w[^\n(]*)\(([^)]*)\);", text, re.MULTILINE)
        ],
    )
