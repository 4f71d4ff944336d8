// All vertices, edges or faces of a result at once, with one vector for each column.
#pragma once

#include "graph.hpp"

namespace acnode {

/// One entry for each vertex.
struct VertexTable {
  std::vector<double> points;  ///< Point after point.
  std::vector<Kind> kinds;
  std::vector<Contact> contacts;
  std::vector<size_t> degrees, multiplicities, components;
};

/// One entry for each edge.
struct EdgeTable {
  static constexpr size_t no_vertex = ACN_NO_VERTEX;  ///< Where it runs to infinity.
  std::vector<size_t> from, to;
  std::vector<int32_t> is_overlap;
};

/// One entry for each parameter of each vertex.
struct ParameterTable {
  std::vector<size_t> vertices, members;
  std::vector<double> t;
  std::vector<int32_t> sheets;
};

/// One entry for each range of each edge.
struct RangeTable {
  std::vector<size_t> edges, members;
  std::vector<double> from, to;
  std::vector<int32_t> sheets;
};

namespace detail {

template <class... Columns>
void resize_all(size_t size, Columns&... columns) {
  (columns.resize(size), ...);
}

inline VertexTable vertex_table(const acn_topology* graph) {
  size_t count = acn_topology_vertex_count(graph);
  VertexTable table;
  std::vector<uint32_t> kinds;
  std::vector<acn_contact> contacts;
  resize_all(count, kinds, contacts, table.degrees, table.multiplicities, table.components);
  table.points = reader().array<double>(count * acn_topology_dimension(graph), acn_topology_points, graph);
  reader().call(acn_topology_vertices, graph, kinds.data(), contacts.data(), table.degrees.data(),
                table.multiplicities.data(), table.components.data(), count);
  table.kinds = collect(count, [&](size_t i) { return Kind(kinds[i]); });
  table.contacts = collect(count, [&](size_t i) { return Contact(contacts[i]); });
  return table;
}

inline EdgeTable edge_table(const acn_topology* graph) {
  size_t count = acn_topology_edge_count(graph);
  EdgeTable table;
  resize_all(count, table.from, table.to, table.is_overlap);
  reader().call(acn_topology_edges, graph, table.from.data(), table.to.data(), table.is_overlap.data(), count);
  return table;
}

/// Calls a function that ends in columns, their capacity and their length: once for the length, and once to fill them.
template <class Function, class... Columns>
void read_columns(Function function, Columns&... columns) {
  size_t count = reader().value<size_t>(function, static_cast<typename Columns::value_type*>(nullptr)..., 0u);
  resize_all(count, columns...);
  reader().value<size_t>(function, columns.data()..., count);
}

inline ParameterTable parameter_table(const acn_topology* graph, Frame frame) {
  ParameterTable table;
  auto read = [&](acn_context* context, auto... rest) {
    return acn_topology_parameters(context, graph, int32_t(frame), rest...);
  };
  read_columns(read, table.vertices, table.members, table.t, table.sheets);
  return table;
}

inline RangeTable range_table(const acn_topology* graph, Frame frame) {
  RangeTable table;
  auto read = [&](acn_context* context, auto... rest) {
    return acn_topology_ranges(context, graph, int32_t(frame), rest...);
  };
  read_columns(read, table.edges, table.members, table.from, table.to, table.sheets);
  return table;
}

}  // namespace detail
}  // namespace acnode
