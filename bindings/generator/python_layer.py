"""Writes the two generated modules of the Python package."""

import keyword

from header import Function, Header, Parameter, Type

NOTICE = "# Generated from include/acnode.h by scripts/update-header.\n"

# For each scalar: its type in ctypes, in Python and in NumPy.
SCALARS = {
    "bool": ("c_bool", "bool", "bool_"),
    "double": ("c_double", "float", "float64"),
    "int32_t": ("c_int32", "int", "int32"),
    "int64_t": ("c_int64", "int", "int64"),
    "size_t": ("c_size_t", "int", "uintp"),
    "uint32_t": ("c_uint32", "int", "uint32"),
    "uint64_t": ("c_uint64", "int", "uint64"),
}


def _class(name: str) -> str:
    return name.title().replace("_", "")


def _name(parameter: Parameter) -> str:
    is_taken = keyword.iskeyword(parameter.name) or parameter.name == "bytes"
    return parameter.name + "_" * is_taken


def _scalar(value: Type) -> tuple[str, str, str]:
    return SCALARS["int32_t" if value.kind == "enum" else value.name]


def _ctype(parameter: Parameter) -> str:
    if parameter.role != "value" or parameter.type.kind == "handle":
        return "c_void_p"
    return {"text": "c_char_p", "void": "None"}.get(parameter.type.kind) or _scalar(parameter.type)[0]


def _prototype(function: Function) -> list[str]:
    # A string is freed by its address, and not as text.
    return (
        ["None", "c_void_p"]
        if function.is_free
        else [_ctype(p) for p in [function.result, *function.parameters]]
    )


def _annotation(value: Type) -> str:
    if value.kind in ("handle", "enum"):
        return f"raw.{_class(value.name)}"
    return "str" if value.kind == "text" else _scalar(value)[1]


def _input(parameter: Parameter) -> tuple[str, str]:
    """Its annotation, and the expression that passes it."""
    name, value = _name(parameter), parameter.type
    if value.kind == "void":
        return "bytes", name
    annotation = _annotation(value)
    match parameter.role, value.kind:
        case "array", "handle":
            return f"Sequence[{annotation}]", f"ffi.handles({name}, {annotation})"
        case "array", "text":
            return "Sequence[str] | None", f"ffi.texts({name})"
        case "array", _:
            dtype = f"np.{_scalar(value)[2]}"
            return f"NDArray[{dtype}] | None", f"ffi.array({name}, {dtype})"
        case _, "handle":
            return f"{annotation} | None", f"ffi.handle({name}, {annotation})"
        case _, "text":
            return "str | None", f"ffi.text({name})"
    if annotation == "int":
        return annotation, f'ffi.integer({name}, ct.{_ctype(parameter)}, "{parameter.name}")'
    return annotation, f"{annotation}({name})"


def _output(parameter: Parameter) -> tuple[str, str, str, str]:
    """Its annotation, and the expressions that make room for it, pass it and read it."""
    name, value, length = _name(parameter), parameter.type, parameter.length
    annotation = _annotation(value)
    if length and value.kind in ("handle", "text"):
        read = f"[{annotation}(p) for p in {name}]"
        if value.kind == "text":
            read = f"[raw.String(p).read() for p in {name}]"
        return f"list[{annotation}]", f"(ct.c_void_p * {length})()", name, read
    if length:
        dtype = f"np.{_scalar(value)[2]}"
        return f"NDArray[{dtype}]", f"np.empty({length}, {dtype})", f"ffi.room({name})", name
    if value.kind == "handle":
        return annotation, f"{annotation}()", f"ct.byref({name})", name
    if value.kind == "text":
        return annotation, "raw.String()", f"ct.byref({name})", f"{name}.read()"
    read = f"{annotation}({name}.value)" if value.kind == "enum" else f"{name}.value"
    return annotation, f"ct.{_scalar(value)[0]}()", f"ct.byref({name})", read


def _result(result: Parameter) -> tuple[str, str]:
    """Its annotation, and the expression that reads it. An array stays an address."""
    if result.role == "array":
        return "int", "result or 0"
    if result.type.kind == "text":
        return "str", '(result or b"").decode()'
    return _annotation(result.type), f"{_annotation(result.type)}(result)"


def _wrapper(function: Function) -> str:
    inputs = {_name(p): _input(p) for p in function.inputs}
    outputs = {_name(p): _output(p) for p in function.outputs}
    passed = {name: found[1] for name, found in inputs.items()}
    passed |= {name: found[2] for name, found in outputs.items()}
    arguments = [passed[_name(p)] for p in function.parameters[function.can_fail :]]
    returned = [(found[0], found[3]) for found in outputs.values()]
    target = f"raw.acn_{function.name}"
    if function.can_fail:
        call = f"{'call_long' if function.is_long else 'call'}({', '.join([target, *arguments])})"
        if function.is_batch:
            call = f"message = {call}"
            returned.append(("str", "message"))
    else:
        call = f"result = {target}({', '.join(arguments)})"
        returned.insert(0, _result(function.result))
    annotation = ", ".join(annotation for annotation, _ in returned) or "None"
    signature = ", ".join(f"{name}: {found[0]}" for name, found in inputs.items())
    lines = [
        f"def {function.name}({signature}) -> {f'tuple[{annotation}]' if len(returned) > 1 else annotation}:",
        *(f"{name} = {found[1]}" for name, found in outputs.items()),
        call,
    ]
    if returned:
        lines.append(f"return {', '.join(read for _, read in returned)}")
    return "\n    ".join(lines)


def _enum(name: str, base: str, members: dict[str, int]) -> str:
    return "\n    ".join([f"class {_class(name)}({base}):", *(f"{k} = {v}" for k, v in members.items())])


def raw_module(header: Header) -> str:
    prototypes = []
    for function in header.functions:
        types = ", ".join(_prototype(function))
        prototypes.append(f'acn_{function.name} = declare("acn_{function.name}", {types})')
    used = {ctype for function in header.functions for ctype in _prototype(function)} - {"None"}
    blocks = [
        f'{NOTICE}"""The declarations of the C API."""\n\n'
        f"from ctypes import {', '.join(sorted(used))}\nfrom enum import IntEnum, IntFlag\n\n"
        "from ._ffi import SIZE_MAX, Handle, Text, declare\n\n"
        + "\n".join(f"{name} = {value}" for name, value in header.constants.items()),
        _enum("kind", "IntFlag", header.kinds),
        *(_enum(name, "IntEnum", members) for name, members in header.enums.items()),
        "\n".join(prototypes),
        "class String(Text):\n    _free = acn_string_free",
        *(f"class {_class(name)}(Handle):\n    _free = acn_{name}_free" for name in header.handles),
    ]
    return "\n\n\n".join(blocks) + "\n"


def calls_module(header: Header) -> str:
    # The context module makes its own calls, since all others go through it.
    wrapped = [f for f in header.functions if not f.is_free and not f.name.startswith(("context_", "token_"))]
    head = (
        f'{NOTICE}"""The C functions with checked arguments. They return their outputs and raise errors."""\n\n'
        "import ctypes as ct\nfrom collections.abc import Sequence\n\n"
        "import numpy as np\nfrom numpy.typing import NDArray\n\n"
        "from . import _ffi as ffi\nfrom . import _raw as raw\nfrom ._context import call, call_long"
    )
    return "\n\n\n".join([head, *map(_wrapper, wrapped)]) + "\n"
