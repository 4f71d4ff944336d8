"""The options that several questions share."""

from . import _c
from . import _raw as raw
from ._input import Matrix, Numbers


def options(
    box: Matrix | None = None, join: float | None = None, snap: float | None = None
) -> raw.Options | None:
    if box is None and join is None and snap is None:
        return None
    handle = _c.options_new()
    if box is not None:
        bounds = Numbers(box, "box", None, 2)
        if bounds.doubles is not None:
            _c.options_set_box(handle, bounds.doubles, bounds.shape[0])
        else:
            _c.options_set_box_strings(handle, bounds.texts(), bounds.shape[0])
    if join is not None:
        _c.options_set_join(handle, join)
    if snap is not None:
        _c.options_set_snap(handle, snap)
    return handle
