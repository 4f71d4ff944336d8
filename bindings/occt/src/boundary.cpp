// One vertex may stand at several places of the parameter plane: on both sides of a seam, and at both ends of a
// degenerated edge. So its ends are first sorted into joints.
#include "boundary.hpp"

#include <BRep_Tool.hxx>
#include <Precision.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <cmath>

#include "convert.hpp"
#include "cusps.hpp"
#include "partition.hpp"

namespace acnode::occt {
namespace {

/// An end has the number 2·edge + side.
class BoundaryJoiner {
 public:
  explicit BoundaryJoiner(const std::vector<SourceCurve>& sources)
      : sources_(sources), vertices_(2 * sources.size()), joints_(2 * sources.size()), is_paired_(2 * sources.size()) {
    gp_XYZ lo(INFINITY, INFINITY, 0), hi(-INFINITY, -INFINITY, 0);
    splines_.reserve(sources.size());
    for (const SourceCurve& source : sources) {
      size_t edge = splines_.size();
      splines_.push_back(source.is_bounded() ? std::optional(EdgeSpline::of(source)) : std::nullopt);
      if (!splines_.back()) continue;
      for (int side : {0, 1}) vertices_[2 * edge + side] = source.vertex(side);
      for (const gp_XYZ& pole : splines_.back()->spline.poles) {
        lo.SetCoord(std::min(lo.X(), pole.X()), std::min(lo.Y(), pole.Y()), 0);
        hi.SetCoord(std::max(hi.X(), pole.X()), std::max(hi.Y(), pole.Y()), 0);
      }
      extent_ = hi - lo;
    }
  }

  std::vector<Member> members(const ContextRef& context) {
    std::vector<size_t> ends;
    for (size_t end = 0; end < vertices_.size(); ++end)
      if (!vertices_[end].IsNull()) ends.push_back(end);
    for_each_group(
        ends, [&](size_t end) { return vertices_[end].TShape().get(); }, [&](auto& group) { pair_up(group); });
    for_each_group(ends, [&](size_t end) { return joints_.root(end); }, [&](auto& group) { move_together(group); });
    return detail::collect(sources_.size(), [&](size_t i) {
      const auto& edge = splines_[i];
      if (!edge) return convert(sources_[i], Placement(2), context);
      Member member = edge->member(sources_[i], edge->spline.curve(2, context));
      member.joints = {joints_.root(2 * i), joints_.root(2 * i + 1)};
      return member;
    });
  }

 private:
  template <class Key, class Action>
  static void for_each_group(std::vector<size_t>& ends, Key key, Action action) {
    std::sort(ends.begin(), ends.end(),
              [&](size_t a, size_t b) { return std::pair(key(a), a) < std::pair(key(b), b); });
    std::vector<size_t> group;
    for (size_t i = 0; i < ends.size(); ++i) {
      group.push_back(ends[i]);
      if (i + 1 < ends.size() && key(ends[i + 1]) == key(ends[i])) continue;
      if (group.size() > 1) action(group);
      group.clear();
    }
  }

  SplineEnd spline_end(size_t end) { return {&*splines_[end / 2], int(end % 2)}; }
  const gp_XYZ& point(size_t end) { return spline_end(end).point(); }
  double tolerance(size_t end) const { return sources_[end / 2].tolerance(int(end % 2)); }

  /// The length on the surface of the straight way between two ends. Half-way points tell a gap from a whole period.
  double gap_in_space(size_t a, size_t b) {
    auto at = [&](double s) {
      gp_XYZ p = point(a) + s * (point(b) - point(a));
      return sources_[0].surface->Value(p.X(), p.Y());
    };
    gp_Pnt middle = at(0.4);
    return at(0).Distance(middle) + middle.Distance(at(1));
  }

  bool may_join(size_t a, size_t b) {
    if (!vertices_[a].IsSame(vertices_[b])) return false;
    gp_XYZ gap = point(b) - point(a);
    if (gap.Modulus() <= Precision::PConfusion()) return true;
    // Ends that have partners already are only merged where wires touch.
    bool is_wide = std::abs(gap.X()) > extent_.X() / 100 || std::abs(gap.Y()) > extent_.Y() / 100;
    if (is_wide && (is_paired_[a] || is_paired_[b])) return false;
    double length = gap_in_space(a, b);
    // A wide gap of no length runs along a pole, where a degenerated edge belongs.
    return length <= tolerance(a) + tolerance(b) && !(is_wide && length <= Precision::Confusion());
  }

  /// For the ends at one vertex, the nearest first.
  void pair_up(const std::vector<size_t>& ends) {
    std::vector<std::tuple<double, size_t, size_t>> pairs;
    for (size_t a : ends)
      for (size_t b : ends)
        if (a < b) pairs.emplace_back((point(a) - point(b)).SquareModulus(), a, b);
    std::sort(pairs.begin(), pairs.end());
    for (auto [distance, a, b] : pairs) {
      if (joints_.root(a) == joints_.root(b) || !may_join(a, b)) continue;
      joints_.merge(a, b);
      is_paired_[a] = is_paired_[b] = true;
    }
  }

  /// Onto their middle, except that a line of constant u or v stays one.
  void move_together(const std::vector<size_t>& group) {
    auto ends = detail::collect(group.size(), [&](size_t i) { return spline_end(group[i]); });
    gp_XYZ start = ends[0].point(), target = start;
    for (const SplineEnd& end : ends) target += (end.point() - start) / double(ends.size());
    for (const SplineEnd& end : ends)
      for (int axis : {1, 2})
        if (end.edge->spline.is_level(axis)) target.SetCoord(axis, end.point().Coord(axis));
    Reach reach = [&] { return step_for(target, tolerance(group[0]) / 2); };
    for (const SplineEnd& end : ends) end.edge->move_end(end.side, target, reach);
    open_cusps(ends, reach);
  }

  /// The step in the parameters that goes about `distance` on the surface, in the direction in which that is fastest.
  double step_for(const gp_XYZ& at, double distance) const {
    gp_Pnt point;
    gp_Vec along_u, along_v;
    sources_[0].surface->D1(at.X(), at.Y(), point, along_u, along_v);
    return distance / std::max(along_u.Magnitude() + along_v.Magnitude(), Precision::Confusion());
  }

  const std::vector<SourceCurve>& sources_;
  std::vector<std::optional<EdgeSpline>> splines_;
  std::vector<TopoDS_Vertex> vertices_;
  Partition joints_;
  std::vector<bool> is_paired_;
  gp_XYZ extent_;
};

}  // namespace

std::vector<SourceCurve> boundary_of(const TopoDS_Face& given, const ContextRef& context) {
  detail::require(!given.IsNull(), "the face is null");
  TopoDS_Face face = TopoDS::Face(given.Oriented(TopAbs_FORWARD));
  Handle(Geom_Surface) surface = BRep_Tool::Surface(face);
  std::vector<SourceCurve> sources;
  for (TopExp_Explorer wires(face, TopAbs_WIRE); wires.More(); wires.Next()) {
    for (TopoDS_Iterator edges(wires.Current()); edges.More(); edges.Next()) {
      const TopoDS_Shape& edge = edges.Value();
      if (!is_boundary(edge)) continue;
      if (surface.IsNull()) throw Error(ErrorCode::invalid_input, "a face has no surface");
      sources.push_back(SourceCurve::of(TopoDS::Edge(edge), face, surface, context));
      sources.back().wire = TopoDS::Wire(wires.Current());
    }
  }
  return sources;
}

std::vector<Member> boundary_members(const std::vector<SourceCurve>& boundary, Ends ends, const ContextRef& context) {
  if (ends == Ends::joined) return BoundaryJoiner(boundary).members(context);
  return detail::collect(boundary.size(), [&](size_t i) { return convert(boundary[i], Placement(2), context); });
}

}  // namespace acnode::occt
