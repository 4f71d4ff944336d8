// Graphs with the exact shape of a curve or of an intersection.
#pragma once

#include <map>
#include <variant>

#include "curve.hpp"
#include "graph.hpp"
#include "healing.hpp"
#include "options.hpp"
#include "tables.hpp"

namespace acnode {

/// The point that a rational member reaches as t → ∞.
struct LimitPoint {
  size_t member;
  Vertex vertex;
  bool is_reached;  ///< By a real parameter too.
};

/// An end that joining moved. An end is twice its member's index, plus 1 for where it stops.
struct Move {
  size_t from, to;
  double distance;
};

class Topology : public detail::Graph {
 public:
  using detail::Graph::Shared;

  size_t dimension() const noexcept { return acn_topology_dimension(get()); }
  size_t component_count() const noexcept { return acn_topology_component_count(get()); }
  /// In the plane, the number of bounded faces.
  size_t cycle_count() const noexcept { return acn_topology_cycle_count(get()); }

  Items<detail::Graph, Vertex> vertices() const { return {*this, acn_topology_vertex_count(get())}; }
  Items<detail::Graph, Edge> edges() const { return {*this, acn_topology_edge_count(get())}; }
  Items<detail::Graph, Pole> poles() const { return {*this, acn_topology_pole_count(get())}; }

  /// All at once and in doubles, which is the quick way to read a large graph.
  VertexTable vertex_table() const { return detail::vertex_table(get()); }
  EdgeTable edge_table() const { return detail::edge_table(get()); }
  ParameterTable parameter_table(Frame frame = Frame::given) const { return detail::parameter_table(get(), frame); }
  RangeTable range_table(Frame frame = Frame::given) const { return detail::range_table(get(), frame); }

  /// A box with every vertex in its interior.
  std::vector<Interval> characteristic_box(ContextRef context = detail::reader()) const {
    std::vector<double> bounds(2 * dimension());
    context.call(acn_topology_characteristic_box, get(), bounds.data(), nullptr, bounds.size());
    return detail::intervals(bounds);
  }

  /// The same as x0, x1, y0, y1, …
  std::vector<Number> characteristic_box_exact(ContextRef context = detail::reader()) const {
    std::vector<double> bounds(2 * dimension());
    return detail::adopt_numbers(
        context.array<acn_number*>(bounds.size(), acn_topology_characteristic_box, get(), bounds.data()));
  }

  std::vector<LimitPoint> limit_points() const {
    return detail::collect(acn_topology_limit_point_count(get()), [&](size_t i) {
      size_t member, vertex;
      bool is_reached = detail::reader().value<int32_t>(acn_topology_limit_point, get(), i, &member, &vertex);
      return LimitPoint{member, Vertex(*this, vertex), is_reached};
    });
  }

  /// By member, for those that were not proper. Parameters in Frame::proper belong to these curves.
  std::map<size_t, Proper> proper_curves(ContextRef context = {}) const {
    std::map<size_t, Proper> curves;
    for (size_t i = 0, member = 0; i < acn_topology_proper_curve_count(get()); ++i) {
      Proper proper = detail::proper(context, acn_topology_proper_curve, get(), i, &member);
      curves.emplace(member, std::move(proper));
    }
    return curves;
  }

  std::vector<Move> moves() const {
    return detail::collect(acn_topology_move_count(get()), [&](size_t i) {
      Move move{};
      detail::reader().call(acn_topology_move, get(), i, &move.from, &move.to, &move.distance);
      return move;
    });
  }

  /// What snapping did. The members and parameters in this graph are those of its curve.
  std::optional<Healing> healing(ContextRef context = {}) const {
    if (!acn_topology_is_snapped(get())) return std::nullopt;
    return context.make<Healing>(acn_topology_healing, get());
  }

  /// How often a tier of arithmetic decided, such as "exact_pairs".
  size_t tier_count(const std::string& name) const {
    return detail::reader().value<size_t>(acn_topology_tier_count, get(), detail::c_string(name));
  }

  std::string to_json(JsonOptions json = {}, ContextRef context = {}) const {
    return context.text(acn_topology_to_json, get(), json.digits, json.exact);
  }
};

/// The graph of a curve, with a vertex at every special point.
[[nodiscard]] inline Topology topology(const Curve& curve, const Options& options = {}, ContextRef context = {}) {
  return context.make<Topology>(acn_curve_topology, curve.get(), options.handle(context).get());
}

/// A vertex for each self-intersection, and an edge for each stretch that is traced more than once.
[[nodiscard]] inline Topology self_intersections(const Curve& curve, const Options& options = {},
                                                 ContextRef context = {}) {
  return context.make<Topology>(acn_curve_self_intersections, curve.get(), options.handle(context).get());
}

/// The members of `second` are numbered after those of `first`.
[[nodiscard]] inline Topology intersections(const Curve& first, const Curve& second, const Options& options = {},
                                            ContextRef context = {}) {
  return context.make<Topology>(acn_curve_intersections, first.get(), second.get(), options.handle(context).get());
}

/// The result for one curve of a batch. Only the first error of a batch has a detailed message.
using Outcome = std::variant<Topology, Error>;

namespace detail {

template <class Function>
std::vector<Outcome> batch(Function function, const std::vector<Curve>& curves, const Options& options,
                           const ContextRef& context) {
  if (curves.empty()) return {};
  std::vector<acn_topology*> graphs(curves.size());
  std::vector<acn_status> statuses(curves.size());
  context.call(function, handles(curves).data(), curves.size(), options.handle(context).get(), graphs.data(),
               statuses.data());
  bool is_first_error = true;
  return collect(curves.size(), [&](size_t i) -> Outcome {
    if (statuses[i] == ACN_OK) return Topology(graphs[i]);
    auto status = static_cast<ErrorCode>(statuses[i]);
    return Error(status, std::exchange(is_first_error, false) ? context.message() : name(status));
  });
}

}  // namespace detail

/// Many curves, spread over the context's threads. The time limit is for all together.
[[nodiscard]] inline std::vector<Outcome> batch_topology(const std::vector<Curve>& curves,
                                                         const Options& options = {}, ContextRef context = {}) {
  return detail::batch(acn_batch_topology, curves, options, context);
}

[[nodiscard]] inline std::vector<Outcome> batch_self_intersections(const std::vector<Curve>& curves,
                                                                   const Options& options = {},
                                                                   ContextRef context = {}) {
  return detail::batch(acn_batch_self_intersections, curves, options, context);
}

}  // namespace acnode
