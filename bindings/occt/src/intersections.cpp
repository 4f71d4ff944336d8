#include "intersections.hpp"

#include <Precision.hxx>
#include <cmath>

#include "convert.hpp"
#include "partition.hpp"

namespace acnode::occt {
namespace {

using MemberAt = std::function<const Member&(size_t)>;
using Stretch = Intersections::Stretch;

/// The conversion cuts a periodic curve open somewhere: a circle at u = π. This mends the overlaps that pass there.
class Overlaps {
 public:
  Overlaps(const Topology& graph, const MemberAt& member_at)
      : member_at_(member_at), owners_(graph.edges().size()), edges_at_(graph.vertices().size()) {
    for (Edge edge : graph.edges()) {
      Overlap& overlap = overlaps_.emplace_back();
      for (int side : {0, 1}) {
        if (auto vertex = side ? edge.to() : edge.from()) {
          overlap.ends[side] = vertex->index();
          edges_at_[vertex->index()].push_back(edge.index());
        }
      }
      for (const Range& range : edge.ranges()) {
        auto [from, to] = member_at(range.member).map.range(range.from, range.to);
        overlap.stretches.push_back({range.member, from, to});
      }
    }
  }

  /// True if every branch at the vertex only passes through it, inside one overlap.
  bool absorb(const Vertex& vertex) {
    const auto& edges = edges_at_[vertex.index()];
    if (edges.size() != 2 || vertex.degree() != 2) return false;
    size_t a = owners_.root(edges[0]), b = owners_.root(edges[1]);
    if (a == b) return close_up(overlaps_[a]);
    Overlap before = directed(overlaps_[a], vertex.index(), 1), after = directed(overlaps_[b], vertex.index(), 0);
    if (before.stretches.size() != after.stretches.size()) return false;
    for (Stretch& stretch : before.stretches) {
      auto goes_on = [&](const Stretch& next) { return continues(stretch, next); };
      auto next = std::find_if(after.stretches.begin(), after.stretches.end(), goes_on);
      if (next == after.stretches.end()) return false;
      stretch.to = next->to + (stretch.to - next->from);
    }
    before.ends[1] = after.ends[1];
    overlaps_[a] = before;
    owners_.merge(b, a);
    return true;
  }

  std::vector<std::vector<Stretch>> stretches() {
    std::vector<std::vector<Stretch>> found;
    for (size_t i = 0; i < overlaps_.size(); ++i)
      if (owners_.root(i) == i) found.push_back(overlaps_[i].stretches);
    return found;
  }

 private:
  struct Overlap {
    std::array<std::optional<size_t>, 2> ends;
    std::vector<Stretch> stretches;
  };

  static Overlap directed(Overlap overlap, size_t vertex, int side) {
    if (overlap.ends[side] == vertex) return overlap;
    std::swap(overlap.ends[0], overlap.ends[1]);
    for (Stretch& stretch : overlap.stretches) std::swap(stretch.from, stretch.to);
    return overlap;
  }

  /// Both are known to have one point there, so this only tells the branches of a member apart.
  bool continues(const Stretch& stretch, const Stretch& next) const {
    if (stretch.member != next.member || (stretch.from < stretch.to) != (next.from < next.to)) return false;
    double period = member_at_(stretch.member).map.period;
    if (period == 0) return stretch.to == next.from;
    return std::abs(std::remainder(stretch.to - next.from, period)) <= Precision::PConfusion();
  }

  /// For an overlap that is a whole loop.
  bool close_up(Overlap& overlap) const {
    auto is_period = [&](const Stretch& stretch) { return continues(stretch, stretch); };
    if (!std::all_of(overlap.stretches.begin(), overlap.stretches.end(), is_period)) return false;
    for (Stretch& stretch : overlap.stretches) {
      const ParameterMap& map = member_at_(stretch.member).map;
      bool is_rising = stretch.from < stretch.to;
      stretch = {stretch.member, map.end(!is_rising), map.end(is_rising)};
    }
    return true;
  }

  const MemberAt& member_at_;
  std::vector<Overlap> overlaps_;
  Partition owners_;
  std::vector<std::vector<size_t>> edges_at_;
};

/// Curves that do not come from a face fit any surface.
bool share_surface(const SourceCurve& a, const SourceCurve& b) {
  if (a.surface.IsNull() || b.surface.IsNull() || a.surface == b.surface || !a.is_bounded()) return true;
  // The surface of a face with a location is a new copy each time.
  for (double u : {a.first, (2 * a.first + a.last) / 3}) {
    gp_Pnt2d at = a.flat->Value(u);
    if (!a.surface->Value(at.X(), at.Y()).IsEqual(b.surface->Value(at.X(), at.Y()), 0)) return false;
  }
  return true;
}

}  // namespace

Member unplaced(const TopoDS_Edge& edge, const ContextRef& context) {
  return convert(SourceCurve::of(edge, context), Placement(3), context);
}

bool is_near_end(const Member& member, double u, int side) {
  double end = member.map.end(side);
  if (Precision::IsInfinite(end)) return false;
  if (u == end) return true;
  constexpr int steps = 8;
  double room = 2 * member.source.tolerance(side);
  gp_Pnt previous = member.source.point(u);
  for (int i = 1; i <= steps && room >= 0; ++i) {
    gp_Pnt next = member.source.point(u + (end - u) * i / steps);
    room -= std::exchange(previous, next).Distance(next);
  }
  return room >= 0;
}

Intersections translate(const Topology& graph, const MemberAt& member_at,
                        const std::function<gp_Pnt(const Point&)>& place) {
  Intersections found;
  Overlaps overlaps(graph, member_at);
  for (Vertex vertex : graph.vertices()) {
    if (overlaps.absorb(vertex)) continue;
    Intersections::Meeting meeting{place(vertex.point()), vertex.contact(), {}, true};
    for (const Parameter& at : vertex.parameters()) {
      const Member& member = member_at(at.member);
      double u = member.map.at(at.t);
      // The seam of a periodic curve has two parameters in acnode.
      auto is_same = [&](const auto& other) { return other.member == at.member && other.parameter == u; };
      if (member.map.period != 0 && std::any_of(meeting.passages.begin(), meeting.passages.end(), is_same)) continue;
      meeting.passages.push_back({at.member, u});
      meeting.is_near_ends = meeting.is_near_ends && (is_near_end(member, u, 0) || is_near_end(member, u, 1));
    }
    found.points.push_back(std::move(meeting));
  }
  found.overlaps = overlaps.stretches();
  return found;
}

Intersections translate(const Topology& graph, const Member& member) {
  return translate(
      graph, [&](size_t) -> const Member& { return member; },
      [&](const Point& p) { return gp_Pnt(p[0], p[1], p.size() > 2 ? p[2] : 0).Transformed(member.source.location); });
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
  detail::require(share_surface(first.member(0).source, second.member(0).source),
                  "the faces lie on different surfaces");
  size_t count = acn_curve_member_count(first.curve().get());
  return translate(
      acnode::intersections(first.curve(), second.curve(), {}, context),
      [&](size_t index) -> const Member& { return index < count ? first.member(index) : second.member(index - count); },
      [&](const Point& point) { return first.point(point); });
}

}  // namespace acnode::occt
