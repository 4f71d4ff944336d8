// Cuts an edge, with its curves on faces.
#include <BRep_Builder.hxx>
#include <BRep_GCurve.hxx>
#include <BRep_TEdge.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>
#include <map>

#include "intersections.hpp"
#include "nearest.hpp"

namespace acnode::occt {
namespace {

using Cuts = std::map<double, TopoDS_Vertex>;

/// The vertices at which an edge is cut, by parameter, with its two ends.
Cuts cuts_of(const Member& member, const Intersections& found) {
  const SourceCurve& source = member.source;
  Cuts cuts{{source.first, source.vertex(0)}, {source.last, source.vertex(1)}};
  BRep_Builder builder;
  for (const auto& meeting : found.points) {
    TopoDS_Vertex vertex;
    std::vector<double> inner;
    for (auto [index, u] : meeting.passages) {
      bool is_at_last = is_near_end(member, u, 1);
      if (is_at_last || is_near_end(member, u, 0))
        vertex = source.vertex(is_at_last);
      else
        inner.push_back(u);
    }
    if (vertex.IsNull()) builder.MakeVertex(vertex, meeting.point, BRep_Tool::Tolerance(source.edge));
    for (double u : inner) {
      builder.UpdateVertex(vertex, source.point(u).Distance(BRep_Tool::Pnt(vertex)));
      cuts.emplace(u, vertex);
    }
  }
  return cuts;
}

std::vector<Handle(BRep_GCurve)> curves_of(const TopoDS_Edge& edge) {
  std::vector<Handle(BRep_GCurve)> curves;
  for (const auto& representation : Handle(BRep_TEdge)::DownCast(edge.TShape())->Curves())
    if (auto curve = Handle(BRep_GCurve)::DownCast(representation)) curves.push_back(curve);
  return curves;
}

/// The parameters of the cuts on one of the edge's curves. The tolerances of their vertices grow to hold its points.
std::vector<double> parameters_on(const BRep_GCurve& curve, const SourceCurve& source, const Cuts& cuts) {
  auto point = [&](double v) {
    gp_Pnt found;
    curve.D0(v, found);
    return found.Transformed(source.edge.Location() * curve.Location());
  };
  bool is_same = curve.First() == source.first && curve.Last() == source.last && BRep_Tool::SameParameter(source.edge);
  std::vector<double> found{curve.First()};
  for (auto from = cuts.begin(), to = std::next(from); std::next(to) != cuts.end(); from = to++) {
    double v = to->first;
    if (!curve.IsCurve3D() && !is_same) {
      // A cut has two places on the curve. Following both curves in small steps keeps to the right one.
      constexpr int steps = 64;
      double step = (to->first - from->first) / steps;
      double pace = step * (curve.Last() - curve.First()) / (source.last - source.first);
      v = found.back();
      for (int i = 1; i <= steps; ++i) {
        double next = nearest_ahead(point, source.point(from->first + i * step), v, pace, curve.Last());
        if (next > v) pace = next - v;
        v = next;
      }
    }
    found.push_back(v);
    BRep_Builder().UpdateVertex(to->second, point(v).Distance(BRep_Tool::Pnt(to->second)));
  }
  found.push_back(curve.Last());
  return found;
}

}  // namespace

std::vector<TopoDS_Edge> split(const TopoDS_Edge& edge, ContextRef context) {
  Member member = unplaced(edge, context);
  Cuts cuts = cuts_of(member, translate(acnode::self_intersections(member.curve, {}, context), member));
  if (cuts.size() == 2) return {edge};
  auto curves = curves_of(edge);
  auto parameters =
      detail::collect(curves.size(), [&](size_t i) { return parameters_on(*curves[i], member.source, cuts); });

  BRep_Builder builder;
  std::vector<TopoDS_Edge> parts;
  for (auto from = cuts.begin(), to = std::next(from); to != cuts.end(); from = to++) {
    TopoDS_Edge part = TopoDS::Edge(edge.EmptyCopied().Oriented(TopAbs_FORWARD));
    if (!from->second.IsNull()) builder.Add(part, from->second.Oriented(TopAbs_FORWARD));
    if (!to->second.IsNull()) builder.Add(part, to->second.Oriented(TopAbs_REVERSED));
    auto copies = curves_of(part);
    for (size_t i = 0; i < copies.size(); ++i)
      copies[i]->SetRange(parameters[i][parts.size()], parameters[i][parts.size() + 1]);
    part.Closed(!from->second.IsNull() && from->second.IsSame(to->second));
    part.Orientation(edge.Orientation());
    parts.push_back(part);
  }
  if (edge.Orientation() == TopAbs_REVERSED) std::reverse(parts.begin(), parts.end());
  return parts;
}

}  // namespace acnode::occt
