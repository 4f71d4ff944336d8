#include "arcs.hpp"

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <Precision.hxx>

namespace acnode::occt {

bool Arc::is_tiny() const {
  if (Precision::IsInfinite(from) || Precision::IsInfinite(to)) return false;
  return point(from).Distance(point(to)) <= Precision::Confusion() &&
         point(from).Distance(point((from + to) / 2)) <= Precision::Confusion();
}

TopoDS_Edge Arc::edge(const TopoDS_Vertex& start, const TopoDS_Vertex& end) const {
  BRep_Builder builder;
  TopoDS_Edge edge;
  builder.MakeEdge(edge, geometry, location, Precision::Confusion());
  auto attach = [&](const TopoDS_Vertex& vertex, double u, bool is_lower) {
    if (vertex.IsNull()) return;
    builder.UpdateVertex(vertex, point(u).Distance(BRep_Tool::Pnt(vertex)) + Precision::Confusion());
    builder.Add(edge, vertex.Oriented(is_lower ? TopAbs_FORWARD : TopAbs_REVERSED));
  };
  attach(start, from, from < to);
  attach(end, to, to < from);
  builder.Range(edge, std::min(from, to), std::max(from, to));
  edge.Closed(!start.IsNull() && start.IsSame(end));
  if (to < from) edge.Reverse();
  return edge;
}

Arc arc_of(const Curves& curves, const Range& range) {
  const Member& member = curves.member(range.member);
  const SourceCurve& source = member.source;
  if (source.geometry.IsNull())
    throw Error(ErrorCode::unsupported, "an edge of the face has no curve in space with the same parameter");
  auto trimmed = Handle(Geom_TrimmedCurve)::DownCast(source.geometry);
  auto [from, to] = member.map.range(range.from, range.to);
  return {trimmed.IsNull() ? source.geometry : trimmed->BasisCurve(), source.location, from, to};
}

void require_flat(const Curves& curves) {
  const auto& surface = curves.member(0).source.surface;
  if (!surface.IsNull() && GeomAdaptor_Surface(surface).GetType() != GeomAbs_Plane)
    throw Error(ErrorCode::unsupported, "the face is not plane");
}

Arc polyline_of(const std::vector<gp_Pnt>& points) {
  int count = int(points.size());
  TColStd_Array1OfReal knots(1, count);
  TColStd_Array1OfInteger multiplicities(1, count);
  for (int i = 1; i <= count; ++i) {
    knots(i) = i;
    multiplicities(i) = i == 1 || i == count ? 2 : 1;
  }
  return {
      new Geom_BSplineCurve(TColgp_Array1OfPnt(points[0], 1, count), knots, multiplicities, 1), {}, 1, double(count)};
}

TopoDS_Vertex vertex_at(const gp_Pnt& point) {
  TopoDS_Vertex vertex;
  BRep_Builder().MakeVertex(vertex, point, Precision::Confusion());
  return vertex;
}

}  // namespace acnode::occt
