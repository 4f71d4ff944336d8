// Polylines that are isotopic to a curve, its faces, and knot diagrams.
#pragma once

#include <numeric>

#include "hull.hpp"
#include "topology.hpp"

namespace acnode {

/// An edge in one of its two directions.
struct HalfEdge {
  size_t edge;
  bool is_reversed;
};

namespace detail {

using DrawingHandle = Shared<acn_drawing, acn_drawing_free>;

/// For a function that ends in an array, its capacity and the length that it needs.
template <class... Call>
std::vector<size_t> indices(Call... call) {
  ContextRef context = detail::reader();
  std::vector<size_t> found(context.value<size_t>(call..., nullptr, 0u));
  context.value<size_t>(call..., found.data(), found.size());
  return found;
}

template <class... Call>
std::vector<HalfEdge> half_edges(Call... call) {
  auto halves = indices(call...);
  return collect(halves.size(), [&](size_t i) { return HalfEdge{halves[i] / 2, halves[i] % 2 == 1}; });
}

}  // namespace detail

/// A region of the plane. It lies to the left of its half-edges.
class Face : public Part<detail::DrawingHandle> {
 public:
  using Part::Part;

  bool is_bounded() const {
    int32_t bounded;
    detail::reader().call(acn_face_shape, owner_.get(), index_, &bounded, nullptr);
    return bounded != 0;
  }

  /// Empty outside a bounded curve.
  std::vector<HalfEdge> boundary() const { return detail::half_edges(acn_face_boundary, owner_.get(), index_, 0u); }

  std::vector<std::vector<HalfEdge>> holes() const {
    return detail::collect(detail::reader().value<size_t>(acn_face_shape, owner_.get(), index_, nullptr), [&](size_t i) {
      return detail::half_edges(acn_face_boundary, owner_.get(), index_, i + 1);
    });
  }

  /// Indices of vertices.
  std::vector<size_t> isolated_points() const { return detail::indices(acn_face_isolated_points, owner_.get(), index_); }

  /// It throws if the curve is not closed.
  int64_t winding_number() const { return detail::reader().value<int64_t>(acn_face_winding_number, owner_.get(), index_); }

  /// Without its holes; infinite if it is unbounded. The first call measures the whole drawing.
  Measure area(ContextRef context = detail::reader()) const {
    Measure area{};
    context.call(acn_face_area, owner_.get(), index_, &area.value, &area.lo, &area.hi);
    return area;
  }
};

/// What a Face has, as a plain value.
struct FaceRecord {
  bool is_bounded;
  std::vector<HalfEdge> boundary;
  std::vector<std::vector<HalfEdge>> holes;
  std::vector<size_t> isolated_points;
};

/// The polylines of all edges, one after the other.
struct PolylineTable {
  std::vector<size_t> sizes;   ///< For each edge, its number of points.
  std::vector<double> points;  ///< Point after point.
};

/// The index of the vertex, the edge or the face at a point.
struct Place {
  enum class Kind { vertex = ACN_PLACE_VERTEX, edge = ACN_PLACE_EDGE, face = ACN_PLACE_FACE };
  Kind kind;
  size_t index;
};

/// A view of a drawing in space, in which (x, y, z) appears at (x + az, y + bz).
struct Projection {
  struct Crossing {
    std::array<double, 2> point;
    size_t over, under;  ///< Indices of edges.
    int32_t sign;
  };

  std::array<double, 2> shear;  ///< a and b.
  std::vector<Crossing> crossings;
};

struct SvgOptions {
  std::optional<std::string> title = {};
  bool shade_faces = false;
  std::optional<Hull> hull = {};
};

class Drawing : public detail::DrawingHandle {
 public:
  /// What a point lies on or in.
  using Site = std::variant<Vertex, Edge, Face>;

  explicit Drawing(acn_drawing* owned)
      : Shared(owned), graph_(detail::reader().make<Topology>(acn_drawing_topology, get())) {}

  Topology topology() const { return graph_; }
  Items<detail::Graph, Vertex> vertices() const { return graph_.vertices(); }
  Items<detail::Graph, Edge> edges() const { return graph_.edges(); }
  /// Of a plane curve. Face 0 is unbounded.
  Items<detail::DrawingHandle, Face> faces(ContextRef context = {}) const {
    return {*this, context.value<size_t>(acn_drawing_face_count, get())};
  }

  /// All faces at once.
  std::vector<FaceRecord> face_table(ContextRef context = {}) const {
    size_t count = faces(context).size(), half_count = 2 * edges().size();
    std::vector<int32_t> is_bounded(count);
    std::vector<size_t> holes(count), halves(half_count), owners(half_count), boundaries(half_count), isolated;
    context.call(acn_drawing_faces, get(), is_bounded.data(), holes.data(), count);
    context.call(acn_drawing_boundaries, get(), halves.data(), owners.data(), boundaries.data(), half_count);
    auto records = detail::collect(count, [&](size_t i) {
      return FaceRecord{is_bounded[i] != 0, {}, std::vector<std::vector<HalfEdge>>(holes[i]), {}};
    });
    for (size_t i = 0; i < half_count; ++i) {
      FaceRecord& face = records[owners[i]];
      (boundaries[i] ? face.holes[boundaries[i] - 1] : face.boundary).push_back({halves[i] / 2, halves[i] % 2 == 1});
    }
    auto read = [&](acn_context* own, auto... rest) { return acn_drawing_isolated_points(own, get(), rest...); };
    detail::read_columns(read, isolated, owners);
    for (size_t i = 0; i < isolated.size(); ++i) records[owners[i]].isolated_points.push_back(isolated[i]);
    return records;
  }

  /// For each face. It throws if the curve is not closed.
  std::vector<int64_t> winding_numbers(ContextRef context = {}) const {
    return context.array<int64_t>(faces(context).size(), acn_drawing_winding_numbers, get());
  }

  /// For each face and for each edge of a plane curve; infinite for what is unbounded.
  std::vector<Measure> areas(ContextRef context = {}) const {
    return measures(context, acn_drawing_areas, faces(context).size());
  }
  std::vector<Measure> lengths(ContextRef context = {}) const {
    return measures(context, acn_drawing_lengths, edges().size());
  }
  Measure length(size_t edge, ContextRef context = detail::reader()) const {
    Measure length{};
    context.call(acn_drawing_edge_length, get(), edge, &length.value, &length.lo, &length.hi);
    return length;
  }

  bool has_polylines() const noexcept { return acn_drawing_has_polylines(get()) != 0; }

  PolylineTable polyline_table() const {
    auto sizes = detail::reader().array<size_t>(edges().size(), acn_drawing_polyline_sizes, get());
    size_t count = std::accumulate(sizes.begin(), sizes.end(), size_t(0)) * graph_.dimension();
    return {std::move(sizes), detail::reader().array<double>(count, acn_drawing_polylines, get())};
  }

  /// Whether the points are fractions that need not be doubles. Then only polyline_exact has them.
  bool is_rational() const noexcept { return acn_drawing_is_rational(get()) != 0; }

  std::vector<Point> polyline(size_t edge) const {
    return detail::split_points(coordinates<double>(acn_polyline_points, edge), graph_.dimension());
  }

  /// The coordinates as fractions, point after point.
  Texts polyline_exact(size_t edge) const {
    return detail::adopt_strings(coordinates<char*>(acn_polyline_fractions, edge));
  }

  /// The half-edges that leave a vertex, counter-clockwise.
  std::vector<HalfEdge> rotation(size_t vertex) const { return detail::half_edges(acn_drawing_rotation, get(), vertex); }

  Face left_face(HalfEdge half) const {
    return {*this, detail::reader().value<size_t>(acn_drawing_left_face, get(), 2 * half.edge + half.is_reversed)};
  }

  /// Decided exactly, on the curve itself.
  Site locate(const Point& point, ContextRef context = {}) const { return site(context, acn_drawing_locate, point); }
  Site locate_exact(const Texts& point, ContextRef context = {}) const {
    return site(context, acn_drawing_locate_strings, detail::c_strings(point));
  }

  /// For `count` points, of which one starts at every `stride` doubles; 0 means tightly packed.
  std::vector<Place> locate_all(const double* points, size_t count, size_t stride = 0, ContextRef context = {}) const {
    std::vector<acn_place> places(count);
    std::vector<size_t> indices(count);
    context.call(acn_drawing_locate_points, get(), count, points, stride, places.data(), indices.data());
    return detail::collect(count, [&](size_t i) { return Place{Place::Kind(places[i]), indices[i]}; });
  }
  std::vector<Place> locate_all(const std::vector<PlanePoint>& points, ContextRef context = {}) const {
    std::vector<double> flat;
    for (const PlanePoint& point : points) flat.insert(flat.end(), point.begin(), point.end());
    return locate_all(flat.data(), points.size(), 0, context);
  }

  /// Of a space curve.
  Projection projection(ContextRef context = {}) const {
    Projection view{};
    view.crossings.resize(context.value<size_t>(acn_drawing_projection, get(), view.shear.data()));
    size_t index = 0;
    for (auto& [point, over, under, sign] : view.crossings)
      context.call(acn_drawing_apparent_crossing, get(), index++, point.data(), &over, &under, &sign);
    return view;
  }

  std::string to_svg(const SvgOptions& svg = {}, ContextRef context = {}) const {
    return context.text(acn_drawing_to_svg, get(), svg.title ? detail::c_string(*svg.title) : nullptr,
                        svg.shade_faces, svg.hull ? svg.hull->get() : nullptr);
  }
  std::string to_obj(ContextRef context = {}) const { return context.text(acn_drawing_to_obj, get()); }
  std::string to_json(JsonOptions json = {}, ContextRef context = {}) const {
    return context.text(acn_drawing_to_json, get(), json.digits, json.exact);
  }

 private:
  template <class Function>
  std::vector<Measure> measures(const ContextRef& context, Function function, size_t count) const {
    std::vector<double> values(count), lo(count), hi(count);
    context.call(function, get(), values.data(), lo.data(), hi.data(), count);
    return detail::collect(count, [&](size_t i) { return Measure{values[i], lo[i], hi[i]}; });
  }

  template <class T, class Function>
  std::vector<T> coordinates(Function function, size_t edge) const {
    ContextRef context = detail::reader();
    size_t count = context.value<size_t>(acn_polyline_point_count, get(), edge);
    return context.array<T>(count * graph_.dimension(), function, get(), edge);
  }

  template <class Function, class T>
  Site site(const ContextRef& context, Function function, const std::vector<T>& point) const {
    detail::require(point.size() == 2, "the point needs two coordinates");
    acn_place place;
    auto index = context.value<size_t>(function, get(), point.data(), &place);
    if (place == ACN_PLACE_VERTEX) return Vertex(graph_, index);
    if (place == ACN_PLACE_EDGE) return Edge(graph_, index);
    return Face(*this, index);
  }

  Topology graph_;
};

struct DrawOptions {
  double tolerance = 0;      ///< 0 means 1/4000 of the characteristic box.
  bool or_rational = false;  ///< Where doubles cannot keep features apart, use fractions and do not throw.
  Options graph = {};
};

[[nodiscard]] inline Drawing draw(const Curve& curve, const DrawOptions& options = {}, ContextRef context = {}) {
  return context.make<Drawing>(acn_curve_draw, curve.get(), options.graph.handle(context).get(), options.tolerance,
                               options.or_rational);
}

/// For faces, areas, point location and pictures. Its cost does not depend on how near two edges run.
[[nodiscard]] inline Drawing draw_without_polylines(const Curve& curve, const Options& options = {},
                                                    ContextRef context = {}) {
  return context.make<Drawing>(acn_curve_draw_without_polylines, curve.get(), options.handle(context).get());
}

/// The planar diagram code of a knot or a link.
struct Diagram {
  struct Crossing {
    std::array<size_t, 4> arcs;  ///< From 1, counter-clockwise from the incoming under-strand.
    int32_t sign;
  };

  std::vector<Crossing> crossings;
  size_t components, uncrossed_components;
};

[[nodiscard]] inline Diagram diagram(const Curve& curve, const Options& options = {}, ContextRef context = {}) {
  auto raw = context.make<Shared<acn_diagram, acn_diagram_free>>(acn_curve_diagram, curve.get(),
                                                                 options.handle(context).get());
  Diagram code{};
  code.components = acn_diagram_component_count(raw.get(), &code.uncrossed_components);
  code.crossings.resize(acn_diagram_crossing_count(raw.get()));
  size_t index = 0;
  for (auto& [arcs, sign] : code.crossings) context.call(acn_diagram_crossing, raw.get(), index++, arcs.data(), &sign);
  return code;
}

}  // namespace acnode
