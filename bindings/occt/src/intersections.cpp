#include "intersections.hpp"

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <Precision.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>
#include <map>

namespace acnode::occt {
namespace {

TopoDS_Vertex end_vertex(const TopoDS_Edge& edge, bool is_last) {
  return edge.IsNull() ? TopoDS_Vertex() : is_last ? TopExp::LastVertex(edge) : TopExp::FirstVertex(edge);
}

/// Whether the way from `u` to an end is no longer than the ball of that end's tolerance is wide.
bool is_near_end(const Member& member, double u, bool is_last) {
  double end = is_last ? member.map.last : member.map.first;
  if (Precision::IsInfinite(end)) return false;
  TopoDS_Vertex vertex = end_vertex(member.edge, is_last);
  double width = 2 * (vertex.IsNull() ? Precision::Confusion() : BRep_Tool::Tolerance(vertex));
  if (member.point(u).Distance(member.point(end)) > width) return false;
  GeomAdaptor_Curve curve(member.geometry);
  return u == end || GCPnts_AbscissaPoint::Length(curve, std::min(u, end), std::max(u, end)) <= width;
}

template <class MemberAt, class Place>
Intersections translate(const Topology& graph, MemberAt member_at, Place place) {
  Intersections found;
  for (Vertex vertex : graph.vertices()) {
    Intersections::Meeting meeting{place(vertex.point()), vertex.contact(), {}, true};
    for (const Parameter& at : vertex.parameters()) {
      const Member& member = member_at(at.member);
      double u = member.map.at(at.t);
      // The seam of a periodic curve has two parameters in acnode.
      auto is_same = [&](const auto& other) { return other.member == at.member && other.parameter == u; };
      if (member.map.period != 0 && std::any_of(meeting.passages.begin(), meeting.passages.end(), is_same)) continue;
      meeting.passages.push_back({at.member, u});
      meeting.is_near_ends = meeting.is_near_ends && (is_near_end(member, u, false) || is_near_end(member, u, true));
    }
    found.points.push_back(std::move(meeting));
  }
  for (Edge edge : graph.edges()) {
    auto& stretches = found.overlaps.emplace_back();
    for (const Range& range : edge.ranges()) {
      auto [from, to] = member_at(range.member).map.range(range.from, range.to);
      stretches.push_back({range.member, from, to});
    }
  }
  return found;
}

/// The vertices at which an edge is cut, by parameter, with its two ends.
std::map<double, TopoDS_Vertex> cuts_of(const Member& member, const Intersections& found) {
  std::map<double, TopoDS_Vertex> cuts{{member.map.first, end_vertex(member.edge, false)},
                                       {member.map.last, end_vertex(member.edge, true)}};
  BRep_Builder builder;
  for (const auto& meeting : found.points) {
    TopoDS_Vertex vertex;
    std::vector<double> inner;
    for (auto [index, u] : meeting.passages) {
      bool is_at_last = is_near_end(member, u, true);
      if (is_at_last || is_near_end(member, u, false))
        vertex = end_vertex(member.edge, is_at_last);
      else
        inner.push_back(u);
    }
    if (vertex.IsNull()) builder.MakeVertex(vertex, meeting.point, BRep_Tool::Tolerance(member.edge));
    for (double u : inner) {
      builder.UpdateVertex(vertex, member.point(u).Distance(BRep_Tool::Pnt(vertex)));
      cuts.emplace(u, vertex);
    }
  }
  return cuts;
}

}  // namespace

Member unplaced(const TopoDS_Edge& edge) {
  TopLoc_Location location;
  double first = 0, last = 0;
  Handle(Geom_Curve) curve = edge.IsNull() ? nullptr : BRep_Tool::Curve(edge, location, first, last);
  if (curve.IsNull()) throw Error(ErrorCode::invalid_input, "the edge has no curve in space");
  return {convert(curve, first, last, {}, 3), curve, location, edge};
}

Intersections translate(const Topology& graph, const Member& member) {
  return translate(
      graph, [&](size_t) -> const Member& { return member; },
      [&](const Point& p) { return gp_Pnt(p[0], p[1], p.size() > 2 ? p[2] : 0).Transformed(member.location); });
}

Intersections self_intersections(const Curves& curves, ContextRef context) {
  return translate(
      acnode::self_intersections(curves.curve(), {}, context),
      [&](size_t index) -> const Member& { return curves.member(index); },
      [&](const Point& point) { return curves.point(point); });
}

Intersections intersections(const Curves& first, const Curves& second, ContextRef context) {
  const gp_Ax3 &a = first.frame(), &b = second.frame();
  bool is_one_frame = a.Location().IsEqual(b.Location(), 0) && a.XDirection().XYZ().IsEqual(b.XDirection().XYZ(), 0) &&
                      a.YDirection().XYZ().IsEqual(b.YDirection().XYZ(), 0);
  detail::require(is_one_frame, "the curves were converted in different planes");
  size_t count = acn_curve_member_count(first.curve().get());
  return translate(
      acnode::intersections(first.curve(), second.curve(), {}, context),
      [&](size_t index) -> const Member& { return index < count ? first.member(index) : second.member(index - count); },
      [&](const Point& point) { return first.point(point); });
}

std::vector<TopoDS_Edge> split(const TopoDS_Edge& edge, ContextRef context) {
  Member member = unplaced(edge);
  auto cuts = cuts_of(member, translate(acnode::self_intersections(member.curve, {}, context), member));
  if (cuts.size() == 2) return {edge};

  BRep_Builder builder;
  std::vector<TopoDS_Edge> parts;
  for (auto from = cuts.begin(), to = std::next(from); to != cuts.end(); from = to++) {
    TopoDS_Edge part = TopoDS::Edge(edge.EmptyCopied().Oriented(TopAbs_FORWARD));
    if (!from->second.IsNull()) builder.Add(part, from->second.Oriented(TopAbs_FORWARD));
    if (!to->second.IsNull()) builder.Add(part, to->second.Oriented(TopAbs_REVERSED));
    builder.Range(part, from->first, to->first);
    part.Closed(!from->second.IsNull() && from->second.IsSame(to->second));
    part.Orientation(edge.Orientation());
    parts.push_back(part);
  }
  if (edge.Orientation() == TopAbs_REVERSED) std::reverse(parts.begin(), parts.end());
  return parts;
}

}  // namespace acnode::occt
