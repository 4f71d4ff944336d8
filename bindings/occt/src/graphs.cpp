// Graphs as compounds.
#include <BRep_Builder.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_OffsetCurve.hxx>
#include <Precision.hxx>
#include <numeric>

#include "arcs.hpp"

namespace acnode::occt {
namespace {

/// Vertices that only a tiny edge separates become one.
class Vertices {
 public:
  explicit Vertices(std::vector<TopoDS_Vertex> shapes) : shapes_(std::move(shapes)), parents_(shapes_.size()) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  void merge(const Vertex& a, const Vertex& b) { parents_[root(a.index())] = root(b.index()); }
  bool is_kept(const Vertex& vertex) const { return parents_[vertex.index()] == vertex.index(); }
  TopoDS_Vertex shape(const std::optional<Vertex>& vertex) const {
    return vertex ? shapes_[root(vertex->index())] : TopoDS_Vertex();
  }

 private:
  size_t root(size_t index) const {
    while (parents_[index] != index) index = parents_[index];
    return index;
  }

  std::vector<TopoDS_Vertex> shapes_;
  std::vector<size_t> parents_;
};

template <class Place, class ArcOf>
GraphShape shape_of(const Topology& graph, Place place, ArcOf arc_of_edge) {
  auto points = graph.vertices();
  auto edges = graph.edges();
  Vertices vertices(detail::collect(points.size(), [&](size_t i) { return vertex_at(place(points[i].point())); }));
  std::vector<std::pair<Edge, Arc>> kept;
  for (Edge edge : edges) {
    Arc arc = arc_of_edge(edge);
    bool is_short = edge.from() && edge.to() &&
                    place(edge.from()->point()).Distance(place(edge.to()->point())) <= Precision::Confusion();
    if (is_short && arc.is_tiny())
      vertices.merge(*edge.from(), *edge.to());
    else
      kept.emplace_back(edge, arc);
  }

  BRep_Builder builder;
  TopoDS_Compound compound;
  builder.MakeCompound(compound);
  for (Vertex vertex : points)
    if (vertices.is_kept(vertex)) builder.Add(compound, vertices.shape(vertex));
  for (const auto& [edge, arc] : kept)
    builder.Add(compound, arc.edge(vertices.shape(edge.from()), vertices.shape(edge.to())));
  return {graph, compound};
}

/// The same arc on a curve of its own, so that the normals at its ends are not those beyond a corner.
Handle(Geom_Curve) cut_out(const Arc& arc) {
  auto spline = Handle(Geom_BSplineCurve)::DownCast(arc.geometry);
  if (spline.IsNull() || std::abs(arc.to - arc.from) <= Precision::PConfusion()) return arc.geometry;
  spline = Handle(Geom_BSplineCurve)::DownCast(spline->Copy());
  spline->Segment(std::min(arc.from, arc.to), std::max(arc.from, arc.to));
  return spline;
}

/// `distance` is positive on the left.
Arc offset_of(Arc arc, double distance, const gp_Dir& normal) {
  gp_Trsf back = arc.location.Inverted();
  // A location that mirrors has a negative scale, which turns both the tangent and the normal around.
  arc.geometry = new Geom_OffsetCurve(cut_out(arc), -distance * back.ScaleFactor(), normal.Transformed(back), true);
  return arc;
}

}  // namespace

GraphShape topology_shape(const Curves& curves, ContextRef context) {
  return shape_of(
      topology(curves.curve(), {}, context), [&](const Point& point) { return curves.point(point); },
      [&](const Edge& edge) { return arc_of(curves, edge.ranges().at(0)); });
}

GraphShape offset_shape(const Curves& curves, double distance, Side side, ContextRef context) {
  auto members = curves.curve().members(context);
  auto signed_distance = [&](size_t member) {
    const TopoDS_Edge& edge = curves.edge(member);
    return !edge.IsNull() && edge.Orientation() == TopAbs_REVERSED ? -distance : distance;
  };
  auto offsets =
      detail::collect(members.size(), [&](size_t i) { return offset(members[i], signed_distance(i), side, context); });
  return shape_of(
      topology(Curve::set(offsets, context), {}, context), [&](const Point& point) { return curves.point(point); },
      [&](const Edge& edge) {
        Range range = edge.ranges().at(0);
        return offset_of(arc_of(curves, range), range.sheet * signed_distance(range.member), curves.frame().Direction());
      });
}

GraphShape polyline_shape(const Drawing& drawing) {
  if (drawing.topology().dimension() > 3) throw Error(ErrorCode::unsupported, "a shape has at most three dimensions");
  auto place = [](const Point& p) { return gp_Pnt(p[0], p[1], p.size() > 2 ? p[2] : 0); };
  return shape_of(drawing.topology(), place, [&](const Edge& edge) {
    auto points = drawing.polyline(edge.index());
    return polyline_of(detail::collect(points.size(), [&](size_t i) { return place(points[i]); }));
  });
}

}  // namespace acnode::occt
