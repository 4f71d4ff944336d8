// The vertices, edges and poles of a graph.
#pragma once

#include <optional>

#include "number.hpp"

namespace acnode {

/// What holds at a vertex. Kinds combine with `|`.
enum class Kind : uint32_t {
  crossing = ACN_KIND_CROSSING,
  cusp = ACN_KIND_CUSP,
  isolated = ACN_KIND_ISOLATED,
  extreme = ACN_KIND_EXTREME,
  end = ACN_KIND_END,
  joint = ACN_KIND_JOINT,
  boundary = ACN_KIND_BOUNDARY,
  auxiliary = ACN_KIND_AUXILIARY,
  limit = ACN_KIND_LIMIT,
  fold = ACN_KIND_FOLD,
  singular = ACN_KIND_SINGULAR,
};

constexpr Kind operator|(Kind a, Kind b) { return Kind(uint32_t(a) | uint32_t(b)); }

/// How branches meet at a vertex.
enum class Contact { none = ACN_CONTACT_NONE, cross = ACN_CONTACT_CROSS, touch = ACN_CONTACT_TOUCH };

/// The caller's own parameters, or those on the proper curves of the rational members.
enum class Frame : int32_t { given = ACN_FRAME_GIVEN, proper = ACN_FRAME_PROPER };

namespace detail {

using Graph = Shared<acn_topology, acn_topology_free>;

/// A list that has one C function for its length, one for an entry and one for that entry's sheet.
template <class Count, class Entry, class Sheet, class... Place>
std::vector<Parameter> parameters(Count count, Entry entry, Sheet sheet, Place... place) {
  ContextRef context = detail::reader();
  return collect(context.value<size_t>(count, place...), [&](size_t i) {
    Parameter found = parameter(context, entry, place..., i);
    found.sheet = context.value<int32_t>(sheet, place..., i);
    return found;
  });
}

template <class Count, class Entry, class Sheet, class... Place>
std::vector<Range> ranges(Count count, Entry entry, Sheet sheet, Place... place) {
  ContextRef context = detail::reader();
  return collect(context.value<size_t>(count, place...), [&](size_t i) {
    Range found = range(context, entry, place..., i);
    found.sheet = context.value<int32_t>(sheet, place..., i);
    return found;
  });
}

}  // namespace detail

class Vertex : public Part<detail::Graph> {
 public:
  using Part::Part;

  Point point() const {
    return detail::reader().array<double>(acn_topology_dimension(owner_.get()), acn_vertex_point, owner_.get(), index_);
  }
  Number coordinate(size_t axis) const {
    return detail::reader().make<Number>(acn_vertex_coordinate, owner_.get(), index_, axis);
  }

  Kind kinds() const { return Kind(read<uint32_t>(acn_vertex_kinds)); }
  /// Whether any of these kinds holds.
  bool is(Kind kinds) const { return (uint32_t(this->kinds()) & uint32_t(kinds)) != 0; }
  Contact contact() const { return Contact(read<acn_contact>(acn_vertex_contact)); }
  size_t degree() const { return read<size_t>(acn_vertex_degree); }
  size_t multiplicity() const { return read<size_t>(acn_vertex_multiplicity); }
  size_t component() const { return read<size_t>(acn_vertex_component); }

  /// Sorted by member, and then by size.
  std::vector<Parameter> parameters(Frame frame = Frame::given) const {
    return detail::parameters(acn_vertex_parameter_count, acn_vertex_parameter, acn_vertex_parameter_sheet,
                              owner_.get(), index_, int32_t(frame));
  }

  /// The ranges over which a member stays here, as in a collapsed span.
  std::vector<Range> rests() const {
    return detail::ranges(acn_vertex_rest_count, acn_vertex_rest, acn_vertex_rest_sheet, owner_.get(), index_);
  }

 private:
  template <class T, class Function>
  T read(Function function) const {
    return detail::reader().value<T>(function, owner_.get(), index_);
  }
};

/// A place at which the curve runs to infinity.
class Pole : public Part<detail::Graph> {
 public:
  using Part::Part;

  std::vector<Parameter> parameters(Frame frame = Frame::given) const {
    return detail::parameters(acn_pole_parameter_count, acn_pole_parameter, acn_pole_parameter_sheet, owner_.get(),
                              index_, int32_t(frame));
  }
};

/// How an edge runs to infinity.
struct UnboundedEnd {
  Pole pole;
  Point direction;
  std::optional<Point> asymptote;  ///< A point of it, if it is a line.
};

class Edge : public Part<detail::Graph> {
 public:
  using Part::Part;

  /// Nothing where it runs to infinity.
  std::optional<Vertex> from() const { return vertex(0); }
  std::optional<Vertex> to() const { return vertex(1); }
  /// Nothing where it has a vertex.
  std::optional<UnboundedEnd> from_infinity() const { return unbounded_end(0); }
  std::optional<UnboundedEnd> to_infinity() const { return unbounded_end(1); }

  /// Whether it is traced more than once.
  bool is_overlap() const { return detail::reader().value<int32_t>(acn_edge_is_overlap, owner_.get(), index_) != 0; }

  std::vector<Range> ranges(Frame frame = Frame::given) const {
    return detail::ranges(acn_edge_range_count, acn_edge_range, acn_edge_range_sheet, owner_.get(), index_,
                          int32_t(frame));
  }

 private:
  std::optional<Vertex> vertex(size_t end) const {
    size_t ends[2];
    detail::reader().call(acn_edge_vertices, owner_.get(), index_, &ends[0], &ends[1]);
    if (ends[end] == ACN_NO_VERTEX) return std::nullopt;
    return Vertex(owner_, ends[end]);
  }

  std::optional<UnboundedEnd> unbounded_end(size_t end) const {
    if (vertex(end)) return std::nullopt;
    ContextRef context = detail::reader();
    size_t dimension = acn_topology_dimension(owner_.get());
    Point direction(dimension), point(dimension);
    auto pole = context.value<size_t>(acn_edge_direction, owner_.get(), index_, end, direction.data(), dimension);
    bool is_line = context.value<int32_t>(acn_edge_asymptote, owner_.get(), index_, end, point.data(), dimension);
    return UnboundedEnd{Pole(owner_, pole), direction, is_line ? std::optional(point) : std::nullopt};
  }
};

}  // namespace acnode
