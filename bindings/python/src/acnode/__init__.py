"""The exact shape of curves: crossings, cusps, isolated points and convex hulls. Start with `Curve`."""

from . import _c
from ._context import Context, Progress
from ._curve import Curve, batch_self_intersections, batch_topology
from ._drawing import ApparentCrossing, Diagram, Drawing, Face, HalfEdge, Measures, Projection
from ._errors import (
    CancelledError,
    Error,
    InternalError,
    InvalidArgumentError,
    InvalidInputError,
    LimitError,
    NotBirationalError,
    NotRationalError,
    ParseError,
    PrecisionError,
    ReducibleError,
    TimeLimitError,
    UnboundedError,
    UncertifiedError,
    UnsupportedError,
)
from ._healing import Healing, LooseEnd, NearPair, Repair, Source
from ._hull import Farthest, Hull, HullPoint, Piece, Supporting, Touch
from ._implicit import NearPoint, Parametrization, PlaneModel, Singularities, Singularity
from ._number import Isolation, Measure, Number, Parameter, Range
from ._raw import (
    Contact,
    FaceKind,
    FaceType,
    Kind,
    Location,
    NumberKind,
    PieceKind,
    Place,
    RepairKind,
    Support,
)
from ._space_hull import Bisecant, HullEdge, HullFace, Mesh, SpaceHull
from ._tables import EdgeTable, ParameterTable, RangeTable, VertexTable
from ._topology import Edge, Infinity, LimitPoint, Move, Pole, Proper, Topology, Vertex
from ._view import Passage, View, ViewCrossing

__version__ = _c.version()

__all__ = [
    "ApparentCrossing",
    "Bisecant",
    "CancelledError",
    "Contact",
    "Context",
    "Curve",
    "Diagram",
    "Drawing",
    "Edge",
    "EdgeTable",
    "Error",
    "Face",
    "FaceKind",
    "FaceType",
    "Farthest",
    "HalfEdge",
    "Healing",
    "Hull",
    "HullEdge",
    "HullFace",
    "HullPoint",
    "Infinity",
    "InternalError",
    "InvalidArgumentError",
    "InvalidInputError",
    "Isolation",
    "Kind",
    "LimitError",
    "LimitPoint",
    "Location",
    "LooseEnd",
    "Measure",
    "Measures",
    "Mesh",
    "Move",
    "NearPair",
    "NearPoint",
    "NotBirationalError",
    "NotRationalError",
    "Number",
    "NumberKind",
    "Parameter",
    "ParameterTable",
    "Parametrization",
    "ParseError",
    "Passage",
    "Piece",
    "PieceKind",
    "Place",
    "PlaneModel",
    "Pole",
    "PrecisionError",
    "Progress",
    "Projection",
    "Proper",
    "Range",
    "RangeTable",
    "ReducibleError",
    "Repair",
    "RepairKind",
    "Singularities",
    "Singularity",
    "Source",
    "SpaceHull",
    "Support",
    "Supporting",
    "TimeLimitError",
    "Topology",
    "Touch",
    "UnboundedError",
    "UncertifiedError",
    "UnsupportedError",
    "Vertex",
    "VertexTable",
    "View",
    "ViewCrossing",
    "batch_self_intersections",
    "batch_topology",
]

# Tracebacks should show the public names.
for _kind in [Error, *Error.__subclasses__()]:
    _kind.__module__ = __name__
