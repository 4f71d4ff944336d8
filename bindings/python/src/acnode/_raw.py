# Generated from include/acnode.h by scripts/update-header.
"""The declarations of the C API."""

from ctypes import c_char_p, c_double, c_int32, c_int64, c_size_t, c_void_p
from enum import IntEnum, IntFlag

from ._ffi import SIZE_MAX, Handle, Text, declare

NO_VERTEX = SIZE_MAX
VERSION_MAJOR = 0
VERSION_MINOR = 1
VERSION_PATCH = 0
SIDE_BOTH = 0
SIDE_LEFT = 1
SIDE_RIGHT = -1
FRAME_GIVEN = 0
FRAME_PROPER = 1


class Kind(IntFlag):
    CROSSING = 1
    CUSP = 2
    ISOLATED = 4
    EXTREME = 8
    END = 16
    JOINT = 32
    BOUNDARY = 64
    AUXILIARY = 128
    LIMIT = 256
    FOLD = 512
    SINGULAR = 1024


class Status(IntEnum):
    OK = 0
    PARSE = 1
    INVALID_INPUT = 2
    INVALID_ARGUMENT = 3
    LIMIT = 4
    TIMEOUT = 5
    CANCELLED = 6
    UNBOUNDED = 7
    NOT_BIRATIONAL = 8
    REDUCIBLE = 9
    NOT_RATIONAL = 10
    UNSUPPORTED = 11
    PRECISION = 12
    UNCERTIFIED = 13
    INTERNAL = 14


class NumberKind(IntEnum):
    REAL = 0
    COMPLEX = 1
    INFINITY = 2
    NEGATIVE_INFINITY = 3
    POSITIVE_INFINITY = 4


class Place(IntEnum):
    VERTEX = 0
    EDGE = 1
    FACE = 2


class RepairKind(IntEnum):
    GAP = 0
    JUNCTION = 1
    OVERSHOOT = 2
    CROSSING = 3
    TANGENCY = 4
    DUPLICATE = 5
    SHORT_EDGE = 6
    SPECK = 7
    ROUNDING = 8


class Contact(IntEnum):
    NONE = 0
    CROSS = 1
    TOUCH = 2


class PieceKind(IntEnum):
    ARC = 0
    BITANGENT = 1
    CUSP_TO_CURVE = 2
    CUSP_TO_CUSP = 3
    END_TO_CURVE = 4
    END_TO_CUSP = 5
    END_TO_END = 6


class Location(IntEnum):
    INSIDE = 0
    ON_BOUNDARY = 1
    OUTSIDE = 2


class FaceKind(IntEnum):
    PLANAR = 0
    PATCH = 1


class FaceType(IntEnum):
    TANGENT = 1
    CUSPIDAL = 2
    ENDPOINT = 3


class Support(IntEnum):
    NONE = 0
    BELOW = 1
    ABOVE = 2
    WITHIN = 3


class Relation(IntEnum):
    DISJOINT = 0
    TOUCHES = 1
    OVERLAPS = 2
    CONTAINS = 3
    WITHIN = 4
    EQUALS = 5


class FaultKind(IntEnum):
    NONE = 0
    GAP = 1
    POINT = 2
    OVERLAP = 3
    CROSSING = 4
    DIRECTION = 5


class Boolean(IntEnum):
    UNION = 0
    INTERSECTION = 1
    DIFFERENCE = 2
    XOR = 3


class Fill(IntEnum):
    NONZERO = 0
    EVENODD = 1
    POSITIVE = 2


acn_context_new = declare("acn_context_new", c_void_p)
acn_context_free = declare("acn_context_free", None, c_void_p)
acn_context_message = declare("acn_context_message", c_char_p, c_void_p)
acn_context_set_threads = declare("acn_context_set_threads", c_int32, c_void_p, c_size_t)
acn_context_set_time_limit = declare("acn_context_set_time_limit", c_int32, c_void_p, c_double)
acn_context_set_memory_budget = declare("acn_context_set_memory_budget", c_int32, c_void_p, c_size_t)
acn_context_set_token = declare("acn_context_set_token", c_int32, c_void_p, c_void_p)
acn_context_set_filters = declare("acn_context_set_filters", c_int32, c_void_p, c_int32)
acn_token_new = declare("acn_token_new", c_void_p)
acn_token_free = declare("acn_token_free", None, c_void_p)
acn_token_cancel = declare("acn_token_cancel", None, c_void_p)
acn_token_reset = declare("acn_token_reset", None, c_void_p)
acn_token_progress = declare("acn_token_progress", c_char_p, c_void_p, c_void_p)
acn_string_free = declare("acn_string_free", None, c_void_p)
acn_number_free = declare("acn_number_free", None, c_void_p)
acn_number_get_kind = declare("acn_number_get_kind", c_int32, c_void_p, c_void_p, c_void_p)
acn_number_to_double = declare("acn_number_to_double", c_double, c_void_p)
acn_number_enclosure = declare("acn_number_enclosure", c_int32, c_void_p, c_void_p, c_void_p, c_void_p)
acn_number_to_decimal = declare("acn_number_to_decimal", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_number_compare = declare("acn_number_compare", c_int32, c_void_p, c_void_p, c_void_p, c_void_p)
acn_number_parts = declare("acn_number_parts", c_int32, c_void_p, c_void_p, c_void_p, c_void_p)
acn_number_isolate = declare("acn_number_isolate", c_int32, c_void_p, c_void_p, c_void_p)
acn_isolation_free = declare("acn_isolation_free", None, c_void_p)
acn_isolation_degree = declare("acn_isolation_degree", c_size_t, c_void_p)
acn_isolation_coefficient = declare("acn_isolation_coefficient", c_char_p, c_void_p, c_size_t)
acn_isolation_bound = declare("acn_isolation_bound", c_char_p, c_void_p, c_size_t)
acn_options_new = declare("acn_options_new", c_void_p)
acn_options_free = declare("acn_options_free", None, c_void_p)
acn_options_set_box = declare("acn_options_set_box", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_options_set_box_strings = declare("acn_options_set_box_strings", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_options_set_join = declare("acn_options_set_join", c_int32, c_void_p, c_void_p, c_double)
acn_options_set_snap = declare("acn_options_set_snap", c_int32, c_void_p, c_void_p, c_double)
acn_status_name = declare("acn_status_name", c_char_p, c_int32)
acn_version = declare("acn_version", c_char_p)
acn_curve_parse = declare("acn_curve_parse", c_int32, c_void_p, c_char_p, c_void_p)
acn_curve_parse_bytes = declare("acn_curve_parse_bytes", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_curve_parse_with_notes = declare("acn_curve_parse_with_notes", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p)
acn_curve_from_doubles = declare("acn_curve_from_doubles", c_int32, c_void_p, c_size_t, c_size_t, c_void_p, c_void_p, c_void_p)
acn_curve_from_integers = declare("acn_curve_from_integers", c_int32, c_void_p, c_size_t, c_size_t, c_void_p, c_void_p, c_void_p)
acn_curve_from_strings = declare("acn_curve_from_strings", c_int32, c_void_p, c_size_t, c_size_t, c_void_p, c_void_p, c_void_p)
acn_curve_set = declare("acn_curve_set", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_curve_with_domain = declare("acn_curve_with_domain", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p)
acn_curve_with_domain_strings = declare("acn_curve_with_domain_strings", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p)
acn_curve_free = declare("acn_curve_free", None, c_void_p)
acn_curve_dimension = declare("acn_curve_dimension", c_size_t, c_void_p)
acn_curve_member_count = declare("acn_curve_member_count", c_size_t, c_void_p)
acn_curve_member = declare("acn_curve_member", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_curve_evaluate = declare("acn_curve_evaluate", c_int32, c_void_p, c_void_p, c_double, c_void_p, c_size_t)
acn_curve_evaluate_exact = declare("acn_curve_evaluate_exact", c_int32, c_void_p, c_void_p, c_char_p, c_void_p, c_size_t)
acn_curve_to_json = declare("acn_curve_to_json", c_int32, c_void_p, c_void_p, c_void_p)
acn_curve_make_proper = declare("acn_curve_make_proper", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_curve_from_terms = declare("acn_curve_from_terms", c_int32, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p)
acn_curve_from_term_strings = declare("acn_curve_from_term_strings", c_int32, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p)
acn_curve_equation = declare("acn_curve_equation", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_curve_genus = declare("acn_curve_genus", c_int32, c_void_p, c_void_p, c_void_p)
acn_curve_is_faithful = declare("acn_curve_is_faithful", c_int32, c_void_p, c_void_p, c_void_p)
acn_curve_implicitize = declare("acn_curve_implicitize", c_int32, c_void_p, c_void_p, c_void_p)
acn_curve_explicit = declare("acn_curve_explicit", c_int32, c_void_p, c_void_p, c_void_p)
acn_curve_parametrize = declare("acn_curve_parametrize", c_int32, c_void_p, c_void_p, c_void_p)
acn_parametrization_free = declare("acn_parametrization_free", None, c_void_p)
acn_parametrization_radicand = declare("acn_parametrization_radicand", c_int32, c_void_p, c_void_p, c_void_p)
acn_parametrization_coordinate = declare("acn_parametrization_coordinate", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_parametrization_inverse = declare("acn_parametrization_inverse", c_int32, c_void_p, c_void_p, c_void_p)
acn_parametrization_curve = declare("acn_parametrization_curve", c_int32, c_void_p, c_void_p, c_void_p)
acn_parametrization_to_json = declare("acn_parametrization_to_json", c_int32, c_void_p, c_void_p, c_void_p)
acn_curve_plane_model = declare("acn_curve_plane_model", c_int32, c_void_p, c_void_p, c_void_p, c_void_p)
acn_plane_model_free = declare("acn_plane_model_free", None, c_void_p)
acn_plane_model_to_plane = declare("acn_plane_model_to_plane", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_plane_model_to_space = declare("acn_plane_model_to_space", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_plane_model_to_json = declare("acn_plane_model_to_json", c_int32, c_void_p, c_void_p, c_void_p)
acn_curve_arc = declare("acn_curve_arc", c_int32, c_void_p, c_void_p, c_void_p, c_double, c_void_p)
acn_curve_polyline = declare("acn_curve_polyline", c_int32, c_void_p, c_size_t, c_size_t, c_void_p, c_size_t, c_void_p, c_size_t, c_int32, c_void_p)
acn_curve_path = declare("acn_curve_path", c_int32, c_void_p, c_char_p, c_int32, c_void_p)
acn_curve_path_from_commands = declare("acn_curve_path_from_commands", c_int32, c_void_p, c_char_p, c_void_p, c_size_t, c_int32, c_void_p)
acn_curve_circle = declare("acn_curve_circle", c_int32, c_void_p, c_void_p, c_double, c_void_p)
acn_curve_ellipse = declare("acn_curve_ellipse", c_int32, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p)
acn_curve_arc_from_angles = declare("acn_curve_arc_from_angles", c_int32, c_void_p, c_void_p, c_double, c_double, c_double, c_void_p)
acn_curve_places = declare("acn_curve_places", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p)
acn_curve_places_strings = declare("acn_curve_places_strings", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p)
acn_places_free = declare("acn_places_free", None, c_void_p)
acn_places_count = declare("acn_places_count", c_size_t, c_void_p)
acn_places_parameter = declare("acn_places_parameter", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p)
acn_curve_evaluate_on_sheet = declare("acn_curve_evaluate_on_sheet", c_int32, c_void_p, c_void_p, c_double, c_int32, c_void_p, c_size_t)
acn_curve_hyperelliptic = declare("acn_curve_hyperelliptic", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p)
acn_curve_hyperelliptic_strings = declare("acn_curve_hyperelliptic_strings", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p)
acn_curve_over_radicand = declare("acn_curve_over_radicand", c_int32, c_void_p, c_int64, c_size_t, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p)
acn_curve_weierstrass = declare("acn_curve_weierstrass", c_int32, c_void_p, c_void_p, c_void_p)
acn_curve_offset = declare("acn_curve_offset", c_int32, c_void_p, c_void_p, c_double, c_int32, c_void_p)
acn_curve_offset_string = declare("acn_curve_offset_string", c_int32, c_void_p, c_void_p, c_char_p, c_int32, c_void_p)
acn_curve_offset_formulas = declare("acn_curve_offset_formulas", c_int32, c_void_p, c_void_p, c_void_p)
acn_curve_quadratic = declare("acn_curve_quadratic", c_int32, c_void_p, c_size_t, c_void_p, c_void_p)
acn_curve_ruled_section = declare("acn_curve_ruled_section", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_curve_patch_section = declare("acn_curve_patch_section", c_int32, c_void_p, c_size_t, c_size_t, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p, c_void_p)
acn_curve_bisector_with_line = declare("acn_curve_bisector_with_line", c_int32, c_void_p, c_void_p, c_double, c_double, c_double, c_void_p)
acn_curve_bisector_with_circle = declare("acn_curve_bisector_with_circle", c_int32, c_void_p, c_void_p, c_double, c_double, c_double, c_void_p)
acn_curve_singularities = declare("acn_curve_singularities", c_int32, c_void_p, c_void_p, c_void_p)
acn_singularities_free = declare("acn_singularities_free", None, c_void_p)
acn_singularities_count = declare("acn_singularities_count", c_size_t, c_void_p)
acn_singularity_family = declare("acn_singularity_family", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_singularity_invariants = declare("acn_singularity_invariants", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p)
acn_singularity_near_point = declare("acn_singularity_near_point", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p, c_void_p, c_void_p)
acn_singularity_point = declare("acn_singularity_point", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p)
acn_singularity_expressions = declare("acn_singularity_expressions", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_singularities_to_json = declare("acn_singularities_to_json", c_int32, c_void_p, c_void_p, c_void_p)
acn_curve_bezier = declare("acn_curve_bezier", c_int32, c_void_p, c_size_t, c_size_t, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p)
acn_curve_nurbs = declare("acn_curve_nurbs", c_int32, c_void_p, c_size_t, c_size_t, c_size_t, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p, c_void_p, c_size_t, c_int32, c_void_p)
acn_curve_draw = declare("acn_curve_draw", c_int32, c_void_p, c_void_p, c_void_p, c_double, c_int32, c_void_p)
acn_curve_draw_without_polylines = declare("acn_curve_draw_without_polylines", c_int32, c_void_p, c_void_p, c_void_p, c_void_p)
acn_drawing_has_polylines = declare("acn_drawing_has_polylines", c_int32, c_void_p)
acn_drawing_free = declare("acn_drawing_free", None, c_void_p)
acn_drawing_topology = declare("acn_drawing_topology", c_int32, c_void_p, c_void_p, c_void_p)
acn_drawing_is_rational = declare("acn_drawing_is_rational", c_int32, c_void_p)
acn_polyline_point_count = declare("acn_polyline_point_count", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_polyline_points = declare("acn_polyline_points", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t)
acn_polyline_fractions = declare("acn_polyline_fractions", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t)
acn_drawing_projection = declare("acn_drawing_projection", c_int32, c_void_p, c_void_p, c_void_p, c_void_p)
acn_drawing_apparent_crossing = declare("acn_drawing_apparent_crossing", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p)
acn_drawing_to_svg = declare("acn_drawing_to_svg", c_int32, c_void_p, c_void_p, c_char_p, c_int32, c_void_p, c_void_p)
acn_drawing_to_obj = declare("acn_drawing_to_obj", c_int32, c_void_p, c_void_p, c_void_p)
acn_drawing_to_json = declare("acn_drawing_to_json", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_void_p)
acn_curve_diagram = declare("acn_curve_diagram", c_int32, c_void_p, c_void_p, c_void_p, c_void_p)
acn_diagram_free = declare("acn_diagram_free", None, c_void_p)
acn_diagram_crossing_count = declare("acn_diagram_crossing_count", c_size_t, c_void_p)
acn_diagram_component_count = declare("acn_diagram_component_count", c_size_t, c_void_p, c_void_p)
acn_diagram_crossing = declare("acn_diagram_crossing", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p)
acn_drawing_rotation = declare("acn_drawing_rotation", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p)
acn_drawing_face_count = declare("acn_drawing_face_count", c_int32, c_void_p, c_void_p, c_void_p)
acn_drawing_left_face = declare("acn_drawing_left_face", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_face_shape = declare("acn_face_shape", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p)
acn_face_boundary = declare("acn_face_boundary", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p, c_size_t, c_void_p)
acn_face_isolated_points = declare("acn_face_isolated_points", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p)
acn_face_winding_number = declare("acn_face_winding_number", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_drawing_locate = declare("acn_drawing_locate", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_drawing_locate_strings = declare("acn_drawing_locate_strings", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_face_area = declare("acn_face_area", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_drawing_edge_length = declare("acn_drawing_edge_length", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_drawing_areas = declare("acn_drawing_areas", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t)
acn_drawing_lengths = declare("acn_drawing_lengths", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t)
acn_drawing_polyline_sizes = declare("acn_drawing_polyline_sizes", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_drawing_polylines = declare("acn_drawing_polylines", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_drawing_faces = declare("acn_drawing_faces", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t)
acn_drawing_boundaries = declare("acn_drawing_boundaries", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t)
acn_drawing_isolated_points = declare("acn_drawing_isolated_points", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p)
acn_drawing_winding_numbers = declare("acn_drawing_winding_numbers", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_drawing_locate_points = declare("acn_drawing_locate_points", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p, c_void_p)
acn_curve_view = declare("acn_curve_view", c_int32, c_void_p, c_void_p, c_void_p, c_void_p)
acn_view_free = declare("acn_view_free", None, c_void_p)
acn_view_topology = declare("acn_view_topology", c_int32, c_void_p, c_void_p, c_void_p)
acn_view_crossing_count = declare("acn_view_crossing_count", c_size_t, c_void_p, c_void_p)
acn_view_crossing = declare("acn_view_crossing", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_view_passage = declare("acn_view_passage", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_view_to_json = declare("acn_view_to_json", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_void_p)
acn_edge_vertices = declare("acn_edge_vertices", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p)
acn_edge_is_overlap = declare("acn_edge_is_overlap", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_edge_range_count = declare("acn_edge_range_count", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_void_p)
acn_edge_range = declare("acn_edge_range", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_size_t, c_void_p, c_void_p, c_void_p)
acn_edge_range_sheet = declare("acn_edge_range_sheet", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_size_t, c_void_p)
acn_edge_direction = declare("acn_edge_direction", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p, c_size_t, c_void_p)
acn_edge_asymptote = declare("acn_edge_asymptote", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p, c_size_t, c_void_p)
acn_curve_heal = declare("acn_curve_heal", c_int32, c_void_p, c_void_p, c_double, c_void_p)
acn_topology_is_snapped = declare("acn_topology_is_snapped", c_int32, c_void_p)
acn_topology_healing = declare("acn_topology_healing", c_int32, c_void_p, c_void_p, c_void_p)
acn_healing_free = declare("acn_healing_free", None, c_void_p)
acn_healing_curve = declare("acn_healing_curve", c_int32, c_void_p, c_void_p, c_void_p)
acn_healing_largest_move = declare("acn_healing_largest_move", c_double, c_void_p)
acn_healing_source_count = declare("acn_healing_source_count", c_size_t, c_void_p)
acn_healing_source = declare("acn_healing_source", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_healing_repair_count = declare("acn_healing_repair_count", c_size_t, c_void_p)
acn_healing_repair = declare("acn_healing_repair", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p)
acn_healing_loose_end_count = declare("acn_healing_loose_end_count", c_size_t, c_void_p)
acn_healing_loose_end = declare("acn_healing_loose_end", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p)
acn_healing_near_pair_count = declare("acn_healing_near_pair_count", c_size_t, c_void_p)
acn_healing_near_pair = declare("acn_healing_near_pair", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_healing_to_json = declare("acn_healing_to_json", c_int32, c_void_p, c_void_p, c_void_p)
acn_topology_points = declare("acn_topology_points", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_topology_vertices = declare("acn_topology_vertices", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t)
acn_topology_edges = declare("acn_topology_edges", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t)
acn_topology_parameters = declare("acn_topology_parameters", c_int32, c_void_p, c_void_p, c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p)
acn_topology_ranges = declare("acn_topology_ranges", c_int32, c_void_p, c_void_p, c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p)
acn_curve_topology = declare("acn_curve_topology", c_int32, c_void_p, c_void_p, c_void_p, c_void_p)
acn_curve_self_intersections = declare("acn_curve_self_intersections", c_int32, c_void_p, c_void_p, c_void_p, c_void_p)
acn_curve_intersections = declare("acn_curve_intersections", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_batch_topology = declare("acn_batch_topology", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_batch_self_intersections = declare("acn_batch_self_intersections", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_topology_free = declare("acn_topology_free", None, c_void_p)
acn_topology_dimension = declare("acn_topology_dimension", c_size_t, c_void_p)
acn_topology_vertex_count = declare("acn_topology_vertex_count", c_size_t, c_void_p)
acn_topology_edge_count = declare("acn_topology_edge_count", c_size_t, c_void_p)
acn_topology_pole_count = declare("acn_topology_pole_count", c_size_t, c_void_p)
acn_topology_component_count = declare("acn_topology_component_count", c_size_t, c_void_p)
acn_topology_cycle_count = declare("acn_topology_cycle_count", c_size_t, c_void_p)
acn_topology_characteristic_box = declare("acn_topology_characteristic_box", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_size_t)
acn_topology_limit_point_count = declare("acn_topology_limit_point_count", c_size_t, c_void_p)
acn_topology_limit_point = declare("acn_topology_limit_point", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_topology_proper_curve_count = declare("acn_topology_proper_curve_count", c_size_t, c_void_p)
acn_topology_proper_curve = declare("acn_topology_proper_curve", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p)
acn_topology_move_count = declare("acn_topology_move_count", c_size_t, c_void_p)
acn_topology_move = declare("acn_topology_move", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_topology_tier_count = declare("acn_topology_tier_count", c_int32, c_void_p, c_void_p, c_char_p, c_void_p)
acn_topology_to_json = declare("acn_topology_to_json", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_void_p)
acn_vertex_point = declare("acn_vertex_point", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t)
acn_vertex_coordinate = declare("acn_vertex_coordinate", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p)
acn_vertex_kinds = declare("acn_vertex_kinds", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_vertex_contact = declare("acn_vertex_contact", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_vertex_degree = declare("acn_vertex_degree", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_vertex_multiplicity = declare("acn_vertex_multiplicity", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_vertex_component = declare("acn_vertex_component", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_vertex_rest_count = declare("acn_vertex_rest_count", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_vertex_rest = declare("acn_vertex_rest", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p, c_void_p, c_void_p)
acn_vertex_rest_sheet = declare("acn_vertex_rest_sheet", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p)
acn_vertex_parameter_count = declare("acn_vertex_parameter_count", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_void_p)
acn_vertex_parameter = declare("acn_vertex_parameter", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_size_t, c_void_p, c_void_p, c_void_p)
acn_vertex_parameter_sheet = declare("acn_vertex_parameter_sheet", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_size_t, c_void_p)
acn_pole_parameter_count = declare("acn_pole_parameter_count", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_void_p)
acn_pole_parameter = declare("acn_pole_parameter", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_size_t, c_void_p, c_void_p, c_void_p)
acn_pole_parameter_sheet = declare("acn_pole_parameter_sheet", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_size_t, c_void_p)
acn_curve_hull = declare("acn_curve_hull", c_int32, c_void_p, c_void_p, c_void_p)
acn_hull_free = declare("acn_hull_free", None, c_void_p)
acn_hull_dimension = declare("acn_hull_dimension", c_size_t, c_void_p)
acn_hull_piece_count = declare("acn_hull_piece_count", c_size_t, c_void_p)
acn_hull_piece_kind = declare("acn_hull_piece_kind", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_hull_arc = declare("acn_hull_arc", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_hull_point = declare("acn_hull_point", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t)
acn_hull_coordinate = declare("acn_hull_coordinate", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p)
acn_hull_parameter = declare("acn_hull_parameter", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_hull_area = declare("acn_hull_area", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_hull_perimeter = declare("acn_hull_perimeter", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_hull_locate = declare("acn_hull_locate", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p)
acn_hull_locate_strings = declare("acn_hull_locate_strings", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p)
acn_hull_polygons = declare("acn_hull_polygons", c_int32, c_void_p, c_void_p, c_double, c_void_p, c_void_p)
acn_polygon_free = declare("acn_polygon_free", None, c_void_p)
acn_polygon_point_count = declare("acn_polygon_point_count", c_size_t, c_void_p)
acn_polygon_points = declare("acn_polygon_points", c_void_p, c_void_p)
acn_hull_tier_count = declare("acn_hull_tier_count", c_int32, c_void_p, c_void_p, c_char_p, c_void_p)
acn_hull_to_json = declare("acn_hull_to_json", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_void_p)
acn_space_hull_mesh = declare("acn_space_hull_mesh", c_int32, c_void_p, c_void_p, c_double, c_void_p)
acn_mesh_free = declare("acn_mesh_free", None, c_void_p)
acn_mesh_vertex_count = declare("acn_mesh_vertex_count", c_size_t, c_void_p)
acn_mesh_vertices = declare("acn_mesh_vertices", c_void_p, c_void_p)
acn_mesh_triangle_count = declare("acn_mesh_triangle_count", c_size_t, c_void_p)
acn_mesh_triangles = declare("acn_mesh_triangles", c_void_p, c_void_p)
acn_mesh_faces = declare("acn_mesh_faces", c_void_p, c_void_p)
acn_mesh_to_obj = declare("acn_mesh_to_obj", c_int32, c_void_p, c_void_p, c_void_p)
acn_mesh_to_stl = declare("acn_mesh_to_stl", c_int32, c_void_p, c_void_p, c_void_p)
acn_mesh_to_svg = declare("acn_mesh_to_svg", c_int32, c_void_p, c_void_p, c_char_p, c_void_p)
acn_curve_bisecant = declare("acn_curve_bisecant", c_int32, c_void_p, c_void_p, c_void_p)
acn_bisecant_free = declare("acn_bisecant_free", None, c_void_p)
acn_bisecant_expression = declare("acn_bisecant_expression", c_int32, c_void_p, c_void_p, c_void_p)
acn_bisecant_to_json = declare("acn_bisecant_to_json", c_int32, c_void_p, c_void_p, c_void_p)
acn_bisecant_mesh = declare("acn_bisecant_mesh", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_space_hull_face_count = declare("acn_space_hull_face_count", c_size_t, c_void_p)
acn_space_hull_face = declare("acn_space_hull_face", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_space_hull_face_loop = declare("acn_space_hull_face_loop", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p, c_size_t, c_void_p)
acn_space_hull_face_neighbours = declare("acn_space_hull_face_neighbours", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t, c_void_p)
acn_space_hull_face_rail = declare("acn_space_hull_face_rail", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p)
acn_space_hull_half_edge_count = declare("acn_space_hull_half_edge_count", c_size_t, c_void_p)
acn_space_hull_half_edge = declare("acn_space_hull_half_edge", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_space_hull_half_edge_arc = declare("acn_space_hull_half_edge_arc", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_space_hull_arcs = declare("acn_space_hull_arcs", c_int32, c_void_p, c_void_p, c_void_p)
acn_arcs_free = declare("acn_arcs_free", None, c_void_p)
acn_arcs_count = declare("acn_arcs_count", c_size_t, c_void_p)
acn_arcs_range = declare("acn_arcs_range", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_curve_space_hull = declare("acn_curve_space_hull", c_int32, c_void_p, c_void_p, c_void_p)
acn_space_hull_free = declare("acn_space_hull_free", None, c_void_p)
acn_space_hull_dimension = declare("acn_space_hull_dimension", c_size_t, c_void_p)
acn_space_hull_vertex_count = declare("acn_space_hull_vertex_count", c_size_t, c_void_p)
acn_space_hull_point = declare("acn_space_hull_point", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t)
acn_space_hull_coordinate = declare("acn_space_hull_coordinate", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p)
acn_space_hull_parameter = declare("acn_space_hull_parameter", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_space_hull_volume = declare("acn_space_hull_volume", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_space_hull_area = declare("acn_space_hull_area", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_space_hull_perimeter = declare("acn_space_hull_perimeter", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_space_hull_locate = declare("acn_space_hull_locate", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p)
acn_space_hull_locate_strings = declare("acn_space_hull_locate_strings", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p)
acn_space_hull_ruling = declare("acn_space_hull_ruling", c_int32, c_void_p, c_void_p, c_size_t, c_double, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_space_hull_ruling_string = declare("acn_space_hull_ruling_string", c_int32, c_void_p, c_void_p, c_size_t, c_char_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_space_hull_to_json = declare("acn_space_hull_to_json", c_int32, c_void_p, c_void_p, c_size_t, c_int32, c_void_p)
acn_curve_support = declare("acn_curve_support", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p)
acn_curve_support_strings = declare("acn_curve_support_strings", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p)
acn_curve_farthest = declare("acn_curve_farthest", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_curve_farthest_strings = declare("acn_curve_farthest_strings", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_curve_bounding_box = declare("acn_curve_bounding_box", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_contacts_free = declare("acn_contacts_free", None, c_void_p)
acn_contacts_count = declare("acn_contacts_count", c_size_t, c_void_p)
acn_contacts_range = declare("acn_contacts_range", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_contacts_point = declare("acn_contacts_point", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t)
acn_contacts_coordinate = declare("acn_contacts_coordinate", c_int32, c_void_p, c_void_p, c_size_t, c_size_t, c_void_p)
acn_contours_free = declare("acn_contours_free", None, c_void_p)
acn_contours_count = declare("acn_contours_count", c_size_t, c_void_p)
acn_contours_segment_count = declare("acn_contours_segment_count", c_size_t, c_void_p)
acn_contours_point_count = declare("acn_contours_point_count", c_size_t, c_void_p)
acn_contours_segment_starts = declare("acn_contours_segment_starts", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_contours_point_starts = declare("acn_contours_point_starts", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_contours_points = declare("acn_contours_points", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_contours_weights = declare("acn_contours_weights", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_contours_bulges = declare("acn_contours_bulges", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_contours_origins = declare("acn_contours_origins", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_contours_ranges = declare("acn_contours_ranges", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_contours_to_curve = declare("acn_contours_to_curve", c_int32, c_void_p, c_void_p, c_void_p)
acn_contours_to_path_data = declare("acn_contours_to_path_data", c_int32, c_void_p, c_void_p, c_double, c_void_p)
acn_contours_to_json = declare("acn_contours_to_json", c_int32, c_void_p, c_void_p, c_void_p)
acn_region_options_new = declare("acn_region_options_new", c_void_p)
acn_region_options_free = declare("acn_region_options_free", None, c_void_p)
acn_region_options_set_tolerance = declare("acn_region_options_set_tolerance", c_int32, c_void_p, c_void_p, c_double)
acn_region_options_set_fill = declare("acn_region_options_set_fill", c_int32, c_void_p, c_void_p, c_int32)
acn_region_options_set_snap = declare("acn_region_options_set_snap", c_int32, c_void_p, c_void_p, c_double)
acn_region_area = declare("acn_region_area", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_region_perimeter = declare("acn_region_perimeter", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_region_centroid = declare("acn_region_centroid", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p)
acn_region_locate = declare("acn_region_locate", c_int32, c_void_p, c_void_p, c_void_p, c_size_t, c_void_p, c_size_t)
acn_region_relation = declare("acn_region_relation", c_int32, c_void_p, c_void_p, c_void_p, c_void_p)
acn_region_clip = declare("acn_region_clip", c_int32, c_void_p, c_void_p, c_void_p, c_int32, c_void_p)
acn_curve_outline_fault = declare("acn_curve_outline_fault", c_int32, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p)
acn_curve_region = declare("acn_curve_region", c_int32, c_void_p, c_void_p, c_void_p, c_void_p)
acn_region_combine = declare("acn_region_combine", c_int32, c_void_p, c_int32, c_void_p, c_size_t, c_void_p, c_void_p)
acn_region_free = declare("acn_region_free", None, c_void_p)
acn_region_face_count = declare("acn_region_face_count", c_size_t, c_void_p)
acn_region_tolerance = declare("acn_region_tolerance", c_double, c_void_p)
acn_region_deviation = declare("acn_region_deviation", c_double, c_void_p)
acn_region_healing = declare("acn_region_healing", c_int32, c_void_p, c_void_p, c_size_t, c_void_p)
acn_region_contours = declare("acn_region_contours", c_int32, c_void_p, c_void_p, c_void_p)
acn_region_contour_starts = declare("acn_region_contour_starts", c_int32, c_void_p, c_void_p, c_void_p, c_size_t)
acn_region_to_curve = declare("acn_region_to_curve", c_int32, c_void_p, c_void_p, c_void_p)
acn_region_to_json = declare("acn_region_to_json", c_int32, c_void_p, c_void_p, c_void_p)
acn_region_to_svg = declare("acn_region_to_svg", c_int32, c_void_p, c_void_p, c_char_p, c_void_p, c_void_p)


class String(Text):
    _free = acn_string_free


class Arcs(Handle):
    _free = acn_arcs_free


class Bisecant(Handle):
    _free = acn_bisecant_free


class Contacts(Handle):
    _free = acn_contacts_free


class Context(Handle):
    _free = acn_context_free


class Contours(Handle):
    _free = acn_contours_free


class Curve(Handle):
    _free = acn_curve_free


class Diagram(Handle):
    _free = acn_diagram_free


class Drawing(Handle):
    _free = acn_drawing_free


class Healing(Handle):
    _free = acn_healing_free


class Hull(Handle):
    _free = acn_hull_free


class Isolation(Handle):
    _free = acn_isolation_free


class Mesh(Handle):
    _free = acn_mesh_free


class Number(Handle):
    _free = acn_number_free


class Options(Handle):
    _free = acn_options_free


class Parametrization(Handle):
    _free = acn_parametrization_free


class Places(Handle):
    _free = acn_places_free


class PlaneModel(Handle):
    _free = acn_plane_model_free


class Polygon(Handle):
    _free = acn_polygon_free


class Region(Handle):
    _free = acn_region_free


class RegionOptions(Handle):
    _free = acn_region_options_free


class Singularities(Handle):
    _free = acn_singularities_free


class SpaceHull(Handle):
    _free = acn_space_hull_free


class Token(Handle):
    _free = acn_token_free


class Topology(Handle):
    _free = acn_topology_free


class View(Handle):
    _free = acn_view_free
