#include "edges.hpp"

#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>

#include "adaptors.hpp"
#include "convert.hpp"
#include "cusps.hpp"
#include "planes.hpp"
#include "poll.hpp"

namespace acnode::occt {
namespace {

struct EdgeEnd {
  size_t edge;
  int side;
};

/// Whether it closes with no help, so that it can stay exact.
bool is_whole_period(const SourceCurve& source) {
  GeomAdaptor_Curve curve(source.geometry);
  return curve.Curve()->IsPeriodic() && covers_period(source.first, source.last, curve.Curve()->Period());
}

bool reaches_vertex(const SourceCurve& source, int side) {
  TopoDS_Vertex vertex = source.vertex(side);
  double u = side ? source.last : source.first;
  if (vertex.IsNull() || Precision::IsInfinite(u)) return false;
  gp_Pnt point = BRep_Tool::Pnt(vertex);
  // A tolerance is often the very distance, which a file rounds.
  return source.point(u).Distance(point) <= source.tolerance(side) + 10 * file_rounding * (1 + point.XYZ().Modulus());
}

/// Makes splines of the edges that share a vertex, and moves their ends onto it.
class Joiner {
 public:
  Joiner(const std::vector<SourceCurve>& sources, const std::optional<gp_Ax3>& plane, const ContextRef& context)
      : sources_(sources), plane_(plane), context_(context), edges_(sources.size()) {
    if (plane) into_plane_.SetTransformation(*plane);
  }

  void join() {
    TopTools_IndexedMapOfShape vertices;
    std::vector<std::vector<EdgeEnd>> ends_at;
    for (size_t edge = 0; edge < sources_.size(); ++edge) {
      for (int side : {0, 1}) {
        if (!reaches_vertex(sources_[edge], side)) continue;
        size_t joint = size_t(vertices.Add(sources_[edge].vertex(side)) - 1);
        ends_at.resize(size_t(vertices.Extent()));
        ends_at[joint].push_back({edge, side});
        edges_[edge].joints[side] = joint;
      }
    }
    for (const auto& ends : ends_at) {
      bool is_seam = ends.size() == 2 && ends[0].edge == ends[1].edge && is_whole_period(sources_[ends[0].edge]);
      if (ends.size() > 1 && !is_seam)
        for (const EdgeEnd& end : ends) make_spline(end.edge);
    }
    for (auto& ends : ends_at) {
      auto stays = [&](const EdgeEnd& end) { return !edges_[end.edge].spline; };
      ends.erase(std::remove_if(ends.begin(), ends.end(), stays), ends.end());
      if (!ends.empty()) move_together(ends);
    }
  }

  std::vector<EdgeSpline> join_all_as_splines() && {
    for (size_t i = 0; i < edges_.size(); ++i) make_spline(i);
    join();
    return detail::collect(edges_.size(), [&](size_t i) { return std::move(edges_[i].spline.value()); });
  }

  Member member(size_t index) const {
    const SourceCurve& source = sources_[index];
    const auto& [spline, end_locations, joints] = edges_[index];
    Member member = spline ? spline->member(source, curve_of(spline->spline, source.location, end_locations))
                           : convert(source, placement(source), context_);
    member.joints = joints;
    // The entries of any other matrix have been rounded.
    member.is_exact &= Placement(into_plane_, 2).is_identity() && std::abs(gp_Trsf(source.location).ScaleFactor()) == 1;
    if (plane_) member.is_exact &= require_in_plane(source, *plane_, 0, context_);
    return member;
  }

 private:
  struct Edge {
    std::optional<EdgeSpline> spline;
    /// In space, locations are applied exactly. So an end that is moved onto another takes that one's location too.
    std::array<TopLoc_Location, 2> end_locations;
    std::array<std::optional<size_t>, 2> joints;
  };

  Placement placement(const SourceCurve& source) const {
    return {into_plane_.Multiplied(source.location), plane_ ? 2u : 3u};
  }

  void make_spline(size_t index) {
    const SourceCurve& source = sources_[index];
    Edge& edge = edges_[index];
    if (edge.spline || !source.is_bounded()) return;
    poll(context_);
    edge.spline = EdgeSpline::of(source);
    if (plane_) {
      edge.spline->transform(into_frame(source, *plane_));
      edge.spline->is_exact &= source.location.IsIdentity();
      for (gp_XYZ& pole : edge.spline->spline.poles) pole.SetZ(0);
    } else {
      edge.end_locations = {source.location, source.location};
    }
  }

  gp_XYZ vertex_point(const EdgeEnd& end, const TopLoc_Location& location) const {
    TopoDS_Vertex vertex = sources_[end.edge].vertex(end.side);
    if (!plane_)
      return BRep_Tool::Pnt(TopoDS::Vertex(vertex.Located(location.Inverted() * vertex.Location(), false))).XYZ();
    gp_Pnt point = BRep_Tool::Pnt(vertex).Transformed(into_plane_);
    return {point.X(), point.Y(), 0};
  }

  void move_together(const std::vector<EdgeEnd>& ends) {
    auto spline_of = [&](const EdgeEnd& end) -> EdgeSpline& { return *edges_[end.edge].spline; };
    auto has_fewer_poles = [&](auto& a, auto& b) {
      return spline_of(a).spline.poles.size() < spline_of(b).spline.poles.size();
    };
    const EdgeEnd& lead = *std::max_element(ends.begin(), ends.end(), has_fewer_poles);
    TopLoc_Location location = edges_[lead.edge].end_locations[lead.side];
    std::vector<SplineEnd> alike;
    double tolerance = INFINITY;
    for (const EdgeEnd& end : ends) {
      if (edges_[end.edge].end_locations[end.side] == location) alike.push_back({&spline_of(end), end.side});
      tolerance = std::min(tolerance, sources_[end.edge].tolerance(end.side));
    }

    // A coordinate on which the ends agree is kept, so that level edges stay level and exact joints stay as they are.
    // The free end of a line has been rounded, and its vertex is the point that was meant.
    gp_XYZ target = vertex_point(lead, location);
    const Spline& first = alike[0].edge->spline;
    for (int axis : {1, 2, 3}) {
      double value = alike[0].point().Coord(axis);
      bool agree = std::all_of(alike.begin(), alike.end(), [&](auto& end) { return end.point().Coord(axis) == value; });
      if (agree && (ends.size() > 1 || first.poles.size() > 2 || first.is_level(axis))) target.SetCoord(axis, value);
    }
    Reach reach = [&] { return tolerance / 2; };
    for (const EdgeEnd& end : ends) {
      spline_of(end).move_end(end.side, target, reach);
      spline_of(end).is_exact &= std::exchange(edges_[end.edge].end_locations[end.side], location) == location;
    }
    // Poles of different locations cannot be combined.
    auto is_mixed = [&](const EdgeEnd& end) {
      const auto& own = edges_[end.edge].end_locations;
      return !plane_ && (own[0] != sources_[end.edge].location || own[1] != own[0]);
    };
    if (std::none_of(ends.begin(), ends.end(), is_mixed)) open_cusps(alike, reach);
  }

  Curve curve_of(const Spline& spline, const TopLoc_Location& location,
                 const std::array<TopLoc_Location, 2>& ends) const {
    if (plane_) return spline.curve(2, context_);
    Knots knots{spline.knots};
    return Placement(location, 3)
        .spline(spline.degree, spline.poles, spline.weights, &knots, {Placement(ends[0], 3), Placement(ends[1], 3)},
                context_);
  }

  const std::vector<SourceCurve>& sources_;
  std::optional<gp_Ax3> plane_;
  const ContextRef& context_;
  gp_Trsf into_plane_;
  std::vector<Edge> edges_;
};

}  // namespace

std::vector<SourceCurve> sources_of(const TopoDS_Shape& shape, const ContextRef& context) {
  TopTools_IndexedMapOfShape edges;
  TopExp::MapShapes(shape, TopAbs_EDGE, edges);
  std::vector<SourceCurve> sources;
  for (int i = 1; i <= edges.Extent(); ++i)
    if (!BRep_Tool::Degenerated(TopoDS::Edge(edges(i))))
      sources.push_back(SourceCurve::of(TopoDS::Edge(edges(i)), context));
  if (sources.empty()) throw Error(ErrorCode::invalid_input, "the shape has no edge");
  return sources;
}

std::vector<Member> members_of(const std::vector<SourceCurve>& sources, const std::optional<gp_Ax3>& plane, Ends ends,
                               const ContextRef& context) {
  Joiner joiner(sources, plane, context);
  if (ends == Ends::joined) joiner.join();
  return detail::collect(sources.size(), [&](size_t i) { return joiner.member(i); });
}

std::vector<EdgeSpline> joined_splines(const std::vector<SourceCurve>& sources, const gp_Ax3& plane,
                                       const ContextRef& context) {
  return Joiner(sources, plane, context).join_all_as_splines();
}

}  // namespace acnode::occt
