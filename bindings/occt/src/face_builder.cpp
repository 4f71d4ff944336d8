#include "face_builder.hpp"

#include <BRep_Builder.hxx>
#include <Geom_Plane.hxx>
#include <Precision.hxx>
#include <TopoDS.hxx>
#include <unordered_map>

#include "partition.hpp"
#include "poll.hpp"

namespace acnode::occt {
namespace {

using Cycle = PlaneGraph::Cycle;

class FaceBuilder {
 public:
  explicit FaceBuilder(const PlaneGraph& graph)
      : graph_(graph),
        same_(graph.points.size()),
        pieces_at_(graph.points.size()),
        vertices_(graph.points.size()),
        edges_(graph.pieces.size()) {
    for (const auto& [arc, ends] : graph.pieces) {
      is_tiny_.push_back(graph.points[ends[0]].Distance(graph.points[ends[1]]) <= Precision::Confusion() &&
                         arc.is_tiny());
      if (is_tiny_.back()) same_.merge(ends[0], ends[1]);
    }
  }

  TopoDS_Compound build(const gp_Ax3& plane, const ContextRef& context) {
    auto faces = detail::collect(graph_.faces.size(), [&](size_t i) { return loops_of(graph_.faces[i]); });
    Handle(Geom_Plane) surface = new Geom_Plane(plane);
    TopoDS_Compound compound;
    builder_.MakeCompound(compound);
    for (const auto& loops : faces) {
      poll(context);
      if (loops.empty()) continue;
      TopoDS_Face face;
      builder_.MakeFace(face, surface, Precision::Confusion());
      for (const Cycle& loop : loops) builder_.Add(face, wire_of(loop));
      builder_.Add(compound, face);
    }
    return compound;
  }

 private:
  size_t start(HalfEdge half) { return same_.root(graph_.pieces[half.edge].ends[half.is_reversed]); }
  size_t end(HalfEdge half) { return start({half.edge, !half.is_reversed}); }

  Arc arc(HalfEdge half) const {
    Arc found = graph_.pieces[half.edge].arc;
    if (half.is_reversed) std::swap(found.from, found.to);
    return found;
  }

  /// A wire may pass a vertex only once, so a cycle is cut wherever it comes back to one.
  std::vector<Cycle> loops_of(const std::vector<Cycle>& cycles) {
    std::vector<Cycle> loops;
    for (const Cycle& cycle : cycles) {
      Cycle path;
      std::unordered_map<size_t, size_t> left_at;
      for (HalfEdge half : cycle) {
        if (is_tiny_[half.edge]) continue;
        left_at[start(half)] = path.size();
        path.push_back(half);
        auto back = left_at.find(end(half));
        if (back == left_at.end()) continue;
        Cycle loop(path.begin() + back->second, path.end());
        path.resize(back->second);
        for (HalfEdge step : loop) left_at.erase(start(step));
        bool is_there_and_back = loop.size() == 2 && loop[0].edge == loop[1].edge;
        if (!is_there_and_back) loops.push_back(std::move(loop));
      }
    }
    for (const Cycle& loop : loops) {
      for (HalfEdge half : loop) {
        for (size_t point : {start(half), end(half)}) {
          auto& pieces = pieces_at_[point];
          if (pieces.size() < 3 && std::find(pieces.begin(), pieces.end(), half.edge) == pieces.end())
            pieces.push_back(half.edge);
        }
      }
    }
    return loops;
  }

  bool continues(HalfEdge before, HalfEdge after) {
    Arc a = arc(before), b = arc(after);
    return pieces_at_[start(after)].size() == 2 && a.geometry == b.geometry && a.location == b.location &&
           (a.from < a.to) == (b.from < b.to) &&
           std::abs(a.to - b.from) <= 1e-6 * (std::abs(a.to - a.from) + std::abs(b.to - b.from));
  }

  /// Along a run the parameter only rises or falls, so each loop has a place where one starts.
  TopoDS_Wire wire_of(Cycle loop) {
    size_t first = 0;
    while (first + 1 < loop.size() && continues(loop[(first + loop.size() - 1) % loop.size()], loop[first])) ++first;
    std::rotate(loop.begin(), loop.begin() + first, loop.end());
    TopoDS_Wire wire;
    builder_.MakeWire(wire);
    for (size_t from = 0, to = 0; from < loop.size(); from = ++to) {
      while (to + 1 < loop.size() && continues(loop[to], loop[to + 1])) ++to;
      builder_.Add(wire, edge_of(loop[from], loop[to]));
    }
    wire.Closed(true);
    return wire;
  }

  /// The second face to ask for a run has it reversed.
  TopoDS_Shape edge_of(HalfEdge first, HalfEdge last) {
    TopoDS_Edge& edge = edges_[std::min(first.edge, last.edge)];
    if (!edge.IsNull()) return edge.Reversed();
    Arc run = arc(first);
    run.to = arc(last).to;
    return edge = run.edge(vertex(start(first)), vertex(end(last)));
  }

  const TopoDS_Vertex& vertex(size_t point) {
    if (vertices_[point].IsNull()) vertices_[point] = vertex_at(graph_.points[point]);
    return vertices_[point];
  }

  const PlaneGraph& graph_;
  BRep_Builder builder_;
  /// The ends of a piece that is too short for an edge are one vertex.
  Partition same_;
  std::vector<bool> is_tiny_;
  /// Up to three of the pieces that bound a face there.
  std::vector<std::vector<size_t>> pieces_at_;
  std::vector<TopoDS_Vertex> vertices_;
  std::vector<TopoDS_Edge> edges_;
};

}  // namespace

TopoDS_Compound build_faces(const PlaneGraph& graph, const gp_Ax3& plane, const ContextRef& context) {
  return FaceBuilder(graph).build(plane, context);
}

}  // namespace acnode::occt
