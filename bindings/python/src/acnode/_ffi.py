"""The shared library, the owners of its pointers, and the checks that ctypes leaves out."""

import ctypes as ct
import operator
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, ClassVar, NoReturn, Self

import numpy as np
from numpy.typing import NDArray

from ._errors import InvalidArgumentError, ParseError

SIZE_MAX = ct.c_size_t(-1).value

_library = ct.CDLL(str(Path(__file__).with_name("libacnode.so")))


def declare(name: str, result: Any, *parameters: Any) -> Callable[..., Any]:
    function = _library[name]
    function.restype = result
    function.argtypes = parameters
    return function


class Handle(ct.c_void_p):
    """Owns a pointer. The library writes into it directly, so no exception can come in between."""

    _free: ClassVar[Callable[..., None]]

    def __del__(self) -> None:
        type(self)._free(self)

    # ctypes would duplicate the address, which would then be freed twice.
    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError("of acnode's objects only curves can be pickled; results have to_json")


class Text(Handle):
    def read(self) -> str:
        return ct.string_at(self).decode() if self else ""


def integer(value: int, ctype: Any, name: str) -> int:
    """ctypes would wrap around in silence."""
    if ctype(operator.index(value)).value != value:
        raise InvalidArgumentError(f"{name} is out of range")
    return operator.index(value)


def text(value: str | None) -> bytes | None:
    if value is None:
        return None
    if "\0" in value:
        raise ParseError("the text has a zero character in it")
    return value.encode(errors="surrogatepass")


def texts(values: Sequence[str] | None) -> object:
    return None if values is None else (ct.c_char_p * len(values))(*map(text, values))


def handle(value: Handle | None, wanted: type[Handle]) -> Handle | None:
    if value is not None and not isinstance(value, wanted):
        raise TypeError(f"expected a {wanted.__name__}, not a {type(value).__name__}")
    return value


def handles(values: Sequence[Handle], wanted: type[Handle]) -> object:
    pointers: Any = (ct.c_void_p * len(values))(*(handle(value, wanted) for value in values))
    # An interrupted call runs on for a moment after its caller has gone.
    pointers.owners = list(values)
    return pointers


def array(values: NDArray[Any] | None, dtype: type[np.generic]) -> object:
    return None if values is None else np.require(values, dtype, ["C", "A"]).ctypes


def room(values: NDArray[Any]) -> object:
    """NULL for no room at all, which asks some functions for the size alone."""
    return values.ctypes if values.size else None


def copy_doubles(address: int, count: int) -> NDArray[np.float64]:
    return np.frombuffer(ct.string_at(address, 8 * count), np.float64).copy()


def copy_indices(address: int, count: int) -> NDArray[np.intp]:
    return np.frombuffer(ct.string_at(address, ct.sizeof(ct.c_size_t) * count), np.intp).copy()


def indices(function: Callable[..., tuple[NDArray[Any], int]], *at: object) -> list[int]:
    """Asks a function for the size of its array first."""
    _, count = function(*at, 0)
    return [int(index) for index in function(*at, count)[0]]
