// Convex hulls in space, their meshes, and bisecant curves.
#pragma once

#include <array>
#include <optional>

#include "hull.hpp"

namespace acnode {

class Mesh : public Shared<acn_mesh, acn_mesh_free> {
 public:
  using Shared::Shared;

  std::vector<Point> vertices() const {
    const double* flat = acn_mesh_vertices(get());
    return detail::split_points({flat, flat + 3 * acn_mesh_vertex_count(get())}, 3);
  }
  /// On a hull, counter-clockwise as seen from outside.
  std::vector<std::array<size_t, 3>> triangles() const {
    const size_t* flat = acn_mesh_triangles(get());
    return detail::collect(acn_mesh_triangle_count(get()), [&](size_t i) {
      return std::array<size_t, 3>{flat[3 * i], flat[3 * i + 1], flat[3 * i + 2]};
    });
  }
  /// The face of the hull for each triangle.
  std::vector<size_t> faces() const {
    const size_t* first = acn_mesh_faces(get());
    return {first, first + acn_mesh_triangle_count(get())};
  }

  std::string to_obj(ContextRef context = {}) const { return context.text(acn_mesh_to_obj, get()); }
  std::string to_stl(ContextRef context = {}) const { return context.text(acn_mesh_to_stl, get()); }
  /// A shaded view of a hull's mesh.
  std::string to_svg(const std::string& title = {}, ContextRef context = {}) const {
    return context.text(acn_mesh_to_svg, get(), title.empty() ? nullptr : detail::c_string(title));
  }
};

namespace detail {

using SpaceHullHandle = Shared<acn_space_hull, acn_space_hull_free>;

template <class... Call>
std::vector<Range> arcs(const ContextRef& context, Call... call) {
  auto list = context.make<Shared<acn_arcs, acn_arcs_free>>(call...);
  return collect(acn_arcs_count(list.get()), [&](size_t i) { return range(context, acn_arcs_range, list.get(), i); });
}

template <class... Call>
std::vector<size_t> indices(const ContextRef& context, Call... call) {
  std::vector<size_t> all(context.value<size_t>(call..., nullptr, size_t{0}));
  context.call(call..., all.data(), all.size(), nullptr);
  return all;
}

}  // namespace detail

/// An end of an edge, or the apex of a cone.
class SpaceHullVertex : public Part<detail::SpaceHullHandle> {
 public:
  using Part::Part;

  Point point() const { return detail::reader().array<double>(3, acn_space_hull_point, owner_.get(), index_); }
  Number coordinate(size_t axis) const {
    return detail::reader().make<Number>(acn_space_hull_coordinate, owner_.get(), index_, axis);
  }
  Parameter parameter() const { return detail::parameter({}, acn_space_hull_parameter, owner_.get(), index_); }
};

/// One side of an edge. Seen from outside, its face is on its left.
struct HullEdge {
  size_t from, to, twin, next, face;
  std::optional<Range> arc;  ///< A segment has none.

  HullEdge(const detail::SpaceHullHandle& hull, size_t index) {
    ContextRef context = detail::reader();
    if (context.value<int32_t>(acn_space_hull_half_edge, hull.get(), index, &from, &to, &twin, &next, &face))
      arc = detail::range(context, acn_space_hull_half_edge_arc, hull.get(), index);
  }
};

struct HullFace {
  enum class Kind { planar = ACN_FACE_PLANAR, patch = ACN_FACE_PATCH };
  enum class Type { tangent = ACN_FACE_TANGENT, cuspidal = ACN_FACE_CUSPIDAL, endpoint = ACN_FACE_ENDPOINT };

  Kind kind;
  Type type;
  std::vector<std::vector<size_t>> loops;  ///< Of half-edges.
  std::vector<size_t> neighbours;
  std::vector<std::vector<Range>> rails;  ///< A patch's rulings join two rails, or one and the apex.
  std::optional<size_t> apex;

  HullFace(const detail::SpaceHullHandle& hull, size_t index) {
    ContextRef context = detail::reader();
    acn_face_kind raw_kind;
    acn_face_type raw_type;
    size_t tip, loop_count, rail_count;
    context.call(acn_space_hull_face, hull.get(), index, &raw_kind, &raw_type, &tip, &loop_count, &rail_count);
    kind = Kind(raw_kind);
    type = Type(raw_type);
    if (tip != ACN_NO_VERTEX) apex = tip;
    for (size_t i = 0; i < loop_count; ++i)
      loops.push_back(detail::indices(context, acn_space_hull_face_loop, hull.get(), index, i));
    for (size_t i = 0; i < rail_count; ++i)
      rails.push_back(detail::arcs(context, acn_space_hull_face_rail, hull.get(), index, i));
    neighbours = detail::indices(context, acn_space_hull_face_neighbours, hull.get(), index);
  }
};

class SpaceHull : public detail::SpaceHullHandle {
 public:
  struct RulingEnd {
    Point point;
    Parameter parameter;
  };

  using detail::SpaceHullHandle::Shared;

  /// 0 for a point, 1 for a segment, 2 for the hull of a flat curve, and otherwise 3.
  size_t dimension() const noexcept { return acn_space_hull_dimension(get()); }
  Items<detail::SpaceHullHandle, SpaceHullVertex> vertices() const { return {*this, acn_space_hull_vertex_count(get())}; }
  Items<detail::SpaceHullHandle, HullEdge> half_edges() const { return {*this, acn_space_hull_half_edge_count(get())}; }
  Items<detail::SpaceHullHandle, HullFace> faces() const { return {*this, acn_space_hull_face_count(get())}; }
  /// The stretches of the curve that lie on the boundary.
  std::vector<Range> arcs(ContextRef context = {}) const { return detail::arcs(context, acn_space_hull_arcs, get()); }

  Measure volume(ContextRef context = {}) const { return detail::measure(context, acn_space_hull_volume, get()); }
  Measure area(ContextRef context = {}) const { return detail::measure(context, acn_space_hull_area, get()); }
  /// The length of the rim. A hull with volume has none, and throws.
  Measure perimeter(ContextRef context = {}) const { return detail::measure(context, acn_space_hull_perimeter, get()); }

  Location locate(const Point& point, ContextRef context = {}) const {
    return Location(context.value<acn_location>(acn_space_hull_locate, get(), point.data(), point.size()));
  }

  Location locate_exact(const Texts& point, ContextRef context = {}) const {
    return Location(
        context.value<acn_location>(acn_space_hull_locate_strings, get(), detail::c_strings(point).data(), point.size()));
  }

  /// The far end of the ruling that leaves a half-edge into its patch, at a parameter of its arc.
  RulingEnd ruling(size_t half_edge, double t, ContextRef context = {}) const {
    return ruling_end(context, acn_space_hull_ruling, get(), half_edge, t);
  }

  RulingEnd ruling_exact(size_t half_edge, const std::string& t, ContextRef context = {}) const {
    return ruling_end(context, acn_space_hull_ruling_string, get(), half_edge, detail::c_string(t));
  }

  /// A triangulated sphere that is proved to be within `tolerance` of the boundary.
  Mesh mesh(double tolerance, ContextRef context = {}) const {
    return context.make<Mesh>(acn_space_hull_mesh, get(), tolerance);
  }

  std::string to_json(JsonOptions json = {}, ContextRef context = {}) const {
    return context.text(acn_space_hull_to_json, get(), json.digits, json.exact);
  }

 private:
  template <class... Call>
  static RulingEnd ruling_end(const ContextRef& context, Call... call) {
    Point point(3);
    Parameter parameter = detail::parameter(context, call..., point.data(), point.size());
    return {point, parameter};
  }
};

/// The polynomial G(s, t) that vanishes where the tangents at s and at t lie in one plane.
class Bisecant : public Shared<acn_bisecant, acn_bisecant_free> {
 public:
  using Shared::Shared;

  std::string expression() const { return detail::reader().text(acn_bisecant_expression, get()); }
  std::string to_json(ContextRef context = {}) const { return context.text(acn_bisecant_to_json, get()); }
  /// The surface of the bisecants, sampled on a grid.
  Mesh mesh(size_t resolution = 200, ContextRef context = {}) const {
    return context.make<Mesh>(acn_bisecant_mesh, get(), resolution);
  }
};

/// The convex hull of the points that a space curve traces.
[[nodiscard]] inline SpaceHull space_hull(const Curve& curve, ContextRef context = {}) {
  return context.make<SpaceHull>(acn_curve_space_hull, curve.get());
}

/// The bisecant curve of one rational space curve, or of one Bézier.
[[nodiscard]] inline Bisecant bisecant(const Curve& curve, ContextRef context = {}) {
  return context.make<Bisecant>(acn_curve_bisecant, curve.get());
}

}  // namespace acnode
