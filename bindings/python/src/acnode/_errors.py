"""One exception for each status of the C API."""

from typing import ClassVar


class Error(Exception):
    """A call failed. All objects still work."""

    code: ClassVar[str] = "unknown"
    """The name of the status, as the command and JSON have it."""


class ParseError(Error, ValueError):
    """The text is not JSON, or not an expression."""

    code = "parse"


class InvalidInputError(Error, ValueError):
    """The input is well formed, but describes no curve."""

    code = "invalid_input"


class InvalidArgumentError(Error, ValueError):
    """An index, a setting or the shape of an array is wrong."""

    code = "invalid_argument"


class LimitError(Error):
    """Past a limit of degree, digits, dimension, nesting or size, or past the memory budget."""

    code = "limit"


class TimeLimitError(Error, TimeoutError):
    """The context's time limit passed."""

    code = "timeout"


class CancelledError(Error):
    """The context is cancelled."""

    code = "cancelled"


class UnboundedError(Error):
    """The operation needs a bounded curve."""

    code = "unbounded"


class NotBirationalError(Error):
    """A map from a square-root curve is not one-to-one almost everywhere."""

    code = "not_birational"


class ReducibleError(Error):
    """An implicit curve splits over the complex numbers."""

    code = "reducible"


class NotRationalError(Error):
    """A curve of positive genus has no rational parametrization."""

    code = "not_rational"


class UnsupportedError(Error):
    """The operation is not offered for this kind of curve."""

    code = "unsupported"


class PrecisionError(Error):
    """Doubles cannot keep two features apart."""

    code = "precision"


class UncertifiedError(Error):
    """The answer could not be proved."""

    code = "uncertified"


class InternalError(Error):
    """A bug in the library, which it caught."""

    code = "internal"


_BY_CODE = {kind.code: kind for kind in Error.__subclasses__()}


def error_for(code: str, message: str) -> Error:
    return _BY_CODE.get(code, Error)(message)
