// Heals a sketch, and makes its faces.
#include <Precision.hxx>

#include "edges.hpp"
#include "face_builder.hpp"
#include "figure_file.hpp"
#include "planes.hpp"
#include "sketch.hpp"

namespace acnode::occt {
namespace {

/// One for each member of the healed curve.
std::vector<Carrier> carriers_of(const Sketch& sketch, const Healing& healing, const ContextRef& context) {
  auto members = healing.curve(context).members(context);
  auto sources = healing.sources(context);
  return detail::collect(sources.size(), [&](size_t i) {
    const Figure& given = sketch.figure(sources[i].member);
    if (!sources[i].is_unchanged)
      return sketch.carrier(read_figure(members[i].to_json(context)), sources[i].member, {});
    return sketch.carrier(given, sources[i].member, std::array{given.spline.parameter(0), given.spline.parameter(1)});
  });
}

PlaneGraph graph_of(const Sketch& sketch, const Healing& healing, const ContextRef& context) {
  auto carriers = carriers_of(sketch, healing, context);
  if (carriers.empty()) return {};
  Drawing drawing = draw_without_polylines(healing.curve(context), {}, context);
  PlaneGraph graph;
  for (Vertex vertex : drawing.vertices()) {
    Point point = vertex.point();
    graph.points.push_back(sketch.point({point[0], point[1]}));
  }
  for (Edge edge : drawing.edges()) {
    size_t from = edge.from().value().index(), to = edge.to().value().index();
    Range range = edge.ranges().at(0);
    Arc arc = carriers.at(range.member).arc({range.from, range.to}, {graph.points[from], graph.points[to]});
    graph.pieces.push_back({arc, {from, to}});
  }
  for (FaceRecord& face : drawing.face_table(context)) {
    if (!face.is_bounded) continue;
    face.holes.insert(face.holes.begin(), std::move(face.boundary));
    graph.faces.push_back(std::move(face.holes));
  }
  return graph;
}

}  // namespace

SketchFaces make_faces(const TopoDS_Shape& edges, double snap, ContextRef context) {
  snap = snapping_tolerance(snap);
  auto sources = sources_of(edges, context);
  auto plane = plane_of(sources, snap, context);
  if (!plane) throw Error(ErrorCode::invalid_input, "the edges lie in no plane");
  Sketch sketch(std::move(sources), *plane, snap, context);
  Healing healing = heal(sketch.curve(context), snap, context);

  SketchFaces found{
      build_faces(graph_of(sketch, healing, context), *plane, context), {}, {}, {}, healing.largest_move()};
  for (auto [kind, point, size, members] : healing.repairs(context))
    found.repairs.push_back({kind, sketch.point(point), size, {sketch.edge(members[0]), sketch.edge(members[1])}});
  for (const LooseEnd& end : healing.loose_ends(context)) found.loose_ends.push_back(sketch.point(end.point));
  for (const NearPair& pair : healing.near_pairs(context))
    found.near_pairs.push_back({sketch.point(pair.points[0]), sketch.point(pair.points[1])});
  return found;
}

}  // namespace acnode::occt
