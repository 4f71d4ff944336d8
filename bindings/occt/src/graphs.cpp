// Graphs as compounds.
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_OffsetCurve.hxx>
#include <Precision.hxx>

#include "arcs.hpp"
#include "partition.hpp"

namespace acnode::occt {
namespace {

/// Makes one of all vertices that OpenCASCADE cannot tell apart.
void merge_confused(const std::vector<gp_Pnt>& points, Partition& same) {
  // Points that are near in space are near along any direction. This one is parallel to no usual row of points.
  auto along = [&](size_t i) { return points[i].XYZ().Dot({0.7, 0.55, 0.41}); };
  auto order = detail::collect(points.size(), [](size_t i) { return i; });
  std::sort(order.begin(), order.end(), [&](size_t a, size_t b) { return along(a) < along(b); });
  for (size_t i = 0; i < order.size(); ++i)
    for (size_t j = i + 1; j < order.size() && along(order[j]) - along(order[i]) <= Precision::Confusion(); ++j)
      if (points[order[i]].Distance(points[order[j]]) <= Precision::Confusion()) same.merge(order[j], order[i]);
}

enum class Gaps { keep, close };

/// Vertices that only a tiny edge separates become one. An edge without an arc is tiny.
template <class Place, class ArcOf>
GraphShape shape_of(const Topology& graph, Place place, ArcOf arc_of_edge, Gaps gaps = Gaps::keep) {
  auto points = detail::collect(graph.vertices().size(), [&](size_t i) { return place(graph.vertices()[i].point()); });
  Partition same(points.size());
  if (gaps == Gaps::close) merge_confused(points, same);
  std::vector<std::pair<Edge, Arc>> kept;
  for (Edge edge : graph.edges()) {
    std::optional<Arc> arc = arc_of_edge(edge);
    auto from = edge.from(), to = edge.to();
    bool is_short = from && to && points[from->index()].Distance(points[to->index()]) <= Precision::Confusion();
    if (!arc || (is_short && arc->is_tiny()))
      same.merge(from.value().index(), to.value().index());
    else
      kept.emplace_back(edge, *arc);
  }

  BRep_Builder builder;
  TopoDS_Compound compound;
  builder.MakeCompound(compound);
  auto vertices = detail::collect(points.size(), [&](size_t i) { return vertex_at(points[i]); });
  for (size_t i = 0; i < points.size(); ++i)
    if (same.root(i) == i) builder.Add(compound, vertices[i]);
  auto vertex = [&](const std::optional<Vertex>& end) {
    return end ? vertices[same.root(end->index())] : TopoDS_Vertex();
  };
  for (const auto& [edge, arc] : kept) builder.Add(compound, arc.edge(vertex(edge.from()), vertex(edge.to())));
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
      [&](const Edge& edge) -> std::optional<Arc> {
        Range range = edge.ranges().at(0);
        const TopoDS_Edge& given = curves.edge(range.member);
        if (!given.IsNull() && BRep_Tool::Degenerated(given)) return {};
        return arc_of(curves, range);
      });
}

GraphShape offset_shape(const Curves& given, double distance, Side side, ContextRef context) {
  require_flat(given);
  // Each member has an offset of its own, so joining gains nothing. It would only round the circles.
  Curves curves = given.as_stored(context);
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
        return offset_of(arc_of(curves, range), range.sheet * signed_distance(range.member),
                         curves.frame().Direction());
      },
      Gaps::close);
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
