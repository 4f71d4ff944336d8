"""Pictures of results, also in notebooks."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from . import _c
from . import _raw as raw
from ._context import Context
from ._errors import Error

# Merely showing a value must not hold a notebook up.
_NOTEBOOK_SECONDS = 5


class Shown(ABC):
    """A value that notebooks show as a picture."""

    @abstractmethod
    def to_svg(self, title: str | None = None) -> str: ...

    def _repr_svg_(self) -> str | None:
        try:
            with Context(time_limit=_NOTEBOOK_SECONDS):
                return self.to_svg()
        except Error:
            return None


class Pictured(Shown):
    """A result that is shown by drawing the curves that it came from."""

    _curves: Sequence[raw.Curve]
    _options: raw.Options | None = None
    _hull: raw.Hull | None = None

    def _drawing(self) -> raw.Drawing:
        curves = self._curves
        curve = curves[0] if len(curves) == 1 else _c.curve_set(curves, len(curves))
        return _c.curve_draw_without_polylines(curve, self._options)

    def to_svg(self, title: str | None = None, *, shade_faces: bool = False) -> str:
        """An SVG picture with the special points marked."""
        return _c.drawing_to_svg(self._drawing(), title, shade_faces, self._hull)
