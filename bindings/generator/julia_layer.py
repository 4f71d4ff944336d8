"""Writes the `ccall` layer of the Julia package."""

from header import Function, Header, Parameter, Type

SCALARS = {
    "bool": "Bool",
    "double": "Cdouble",
    "int32_t": "Int32",
    "int64_t": "Int64",
    "size_t": "Csize_t",
    "uint32_t": "UInt32",
    "uint64_t": "UInt64",
}
KEYWORDS = {"begin", "end", "function", "global", "local", "module"}


def _name(parameter: Parameter) -> str:
    return parameter.name + "_" * (parameter.name in KEYWORDS)


def _element(value: Type) -> str:
    names = {"enum": "Cint", "handle": "Ptr{Cvoid}", "text": "Cstring", "void": "Cvoid"}
    return names.get(value.kind) or SCALARS[value.name]


def _ctype(parameter: Parameter) -> str:
    element = _element(parameter.type)
    return element if parameter.role == "value" else f"Ptr{{{element}}}"


def _formal(parameter: Parameter) -> str:
    if parameter.type.kind != "handle":
        return _name(parameter)
    handle = f"Handle{{:{parameter.type.name}}}"
    wanted = f"Vector{{{handle}}}" if parameter.role == "array" else f"Union{{{handle},Nothing}}"
    return f"{_name(parameter)}::{wanted}"


def _argument(parameter: Parameter) -> str:
    name = _name(parameter)
    if parameter.role == "output":
        passed = f"room({name})" if parameter.length else name
    elif parameter.role == "array" and parameter.type.kind == "handle":
        passed = f"addresses({name})"
    elif parameter.role == "array" or parameter.type.kind in ("handle", "text"):
        passed = f"nullable({name})"
    else:
        passed = name
    return f"{passed}::{_ctype(parameter)}"


def _read(value: Type, expression: str) -> str:
    match value.kind:
        case "handle":
            return f"Handle{{:{value.name}}}({expression}, {value.name}_free)"
        case "text":
            return f"take_string({expression})"
        case "enum":
            return f"{value.name.upper()}[{expression}]"
    return f"signed({expression})" if value.name == "size_t" else expression


def _result(result: Parameter) -> str:
    if result.role == "array":
        return "result"
    return "unsafe_string(result)" if result.type.kind == "text" else _read(result.type, "result")


def _wrapper(function: Function) -> str:
    arguments = ", ".join(map(_argument, function.parameters))
    # Another thread that waits for the collector could not cancel a call that holds the collector up.
    option = "gc_safe=true " * function.is_long
    call = f"@ccall {option}library.acn_{function.name}({arguments})::{_ctype(function.result)}"
    if function.is_free:
        return f"{function.name}(address) = @ccall library.acn_{function.name}(address::Ptr{{Cvoid}})::Cvoid"
    is_setting = function.name.startswith("context_")
    inputs = function.parameters if is_setting else function.inputs
    lines = [f"function {function.name}({', '.join(map(_formal, inputs))})"]
    returned = []
    for output in function.outputs:
        name, element = _name(output), _element(output.type)
        if output.length:
            lines.append(f"{name} = Vector{{{element}}}(undef, {output.length})")
            read = _read(output.type, "x")
            returned.append(name if read == "x" else f"[{read} for x in {name}]")
        else:
            lines.append(f"{name} = Ref{{{element}}}()")
            returned.append(_read(output.type, f"{name}[]"))
    for array in function.inputs:
        if array.role == "array" and array.type.kind == "handle":
            call = f"GC.@preserve {_name(array)} {call}"
    if function.can_fail and is_setting:
        lines.append(f"check(context, {call})")
    elif function.can_fail:
        lines += ["message = " * function.is_batch + "checked() do context", f"    {call}", "end"]
        returned += ["message"] * function.is_batch
    elif function.result.type.kind == "void":
        lines.append(call)
    else:
        lines.append(f"result = {call}")
        returned.insert(0, _result(function.result))
    lines.append(f"return {', '.join(returned) or 'nothing'}")
    return "\n    ".join(lines) + "\nend"


def _table(name: str, members: dict[str, int]) -> str:
    pairs = "".join(f'    {value} => Symbol("{member.lower()}"),\n' for member, value in members.items())
    return f"const {name.upper()} = Dict(\n{pairs})"


def calls_file(header: Header) -> str:
    constants = [f"const {k} = {v.replace('SIZE_MAX', '-1')}" for k, v in header.constants.items()]
    blocks = [
        "# Generated from include/acnode.h by scripts/update-header.",
        "# The functions return their outputs and throw their errors. Sizes come back signed.",
        "\n".join(constants),
        *(_table(name, members) for name, members in {"kind": header.kinds, **header.enums}.items()),
        *map(_wrapper, header.functions),
    ]
    return "\n\n".join(blocks) + "\n"
