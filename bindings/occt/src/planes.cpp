#include "planes.hpp"

#include <BRepLib_FindSurface.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom_Plane.hxx>
#include <Precision.hxx>

#include "poll.hpp"

namespace acnode::occt {
namespace {

/// Of an unbounded line or conic, any part shows its plane.
Spline outline(SourceCurve source, const gp_Trsf& matrix) {
  if (Precision::IsInfinite(source.first)) source.first = std::min(source.last, 1.0) - 2;
  if (Precision::IsInfinite(source.last)) source.last = source.first + 2;
  EdgeSpline edge = EdgeSpline::of(source);
  edge.transform(matrix);
  return std::move(edge.spline);
}

/// The lowest and the highest point, if they are within the tolerance.
std::optional<Interval> heights(const SourceCurve& source, const gp_Ax3& frame, double slack,
                                const ContextRef& context) {
  Spline spline = outline(source, into_frame(source, frame));
  auto [lowest, highest] = std::minmax_element(spline.poles.begin(), spline.poles.end(),
                                               [](const gp_XYZ& a, const gp_XYZ& b) { return a.Z() < b.Z(); });
  Interval found{lowest->Z(), highest->Z()};
  double tolerance = std::max(slack, BRep_Tool::Tolerance(source.edge));
  auto is_within = [&] { return std::max(-found.lo, found.hi) <= tolerance; };
  if (!source.is_bounded() && found.hi - found.lo > Precision::Angular() * std::max(1.0, spline.poles[0].Modulus()))
    return {};
  if (is_within()) return found;
  // Nearly every wrong plane misses one of these points, which spares the exact box.
  for (double share : {0.0, 0.3, 0.7}) {
    Spline rest = spline;
    rest.cut(0, (1 - share) * spline.parameter(0) + share * spline.parameter(1));
    if (std::abs(rest.pole(0).Z()) > tolerance) return {};
  }
  found = bounding_box(spline.curve(3, context), context)[2];
  return is_within() ? std::optional(found) : std::nullopt;
}

template <class Measure>
gp_XYZ farthest(const std::vector<gp_XYZ>& points, Measure measure) {
  return *std::max_element(points.begin(), points.end(), [&](auto& a, auto& b) { return measure(a) < measure(b); });
}

/// A plane on which a coordinate, from 1 to 3, is constant. It keeps the other two as they are.
gp_Ax3 level_plane(const std::vector<gp_XYZ>& points, int axis) {
  auto extreme = [&](double sign) { return farthest(points, [&](const gp_XYZ& p) { return sign * p.Coord(axis); }); };
  gp_XYZ origin, normal, x;
  origin.SetCoord(axis, (extreme(-1).Coord(axis) + extreme(1).Coord(axis)) / 2);
  normal.SetCoord(axis, 1);
  x.SetCoord(axis % 3 + 1, 1);
  return {origin, normal, x};
}

gp_Ax3 upward(const gp_XYZ& origin, const gp_XYZ& normal, const gp_XYZ& x) {
  return {origin, normal.Z() < 0 ? -1 * normal : normal, x};
}

/// Through three points that are far apart. For points on a line, the most level plane through it, unless it is
/// vertical.
std::optional<gp_Ax3> spanned_plane(const std::vector<gp_XYZ>& points) {
  gp_XYZ origin = farthest(points, [&](const gp_XYZ& p) { return (p - points[0]).SquareModulus(); });
  gp_XYZ x = farthest(points, [&](const gp_XYZ& p) { return (p - origin).SquareModulus(); }) - origin;
  if (x.Modulus() <= Precision::Confusion()) return {};
  x.Normalize();
  gp_XYZ third = farthest(points, [&](const gp_XYZ& p) { return (p - origin).CrossSquareMagnitude(x); });
  gp_XYZ normal = x.Crossed(third - origin);
  if (normal.Modulus() <= Precision::Confusion()) normal = x.Crossed(gp::DZ().XYZ().Crossed(x));
  if (normal.Modulus() <= gp::Resolution()) return {};
  return upward(origin, normal, x);
}

/// By least squares, for edges that use up most of their tolerance.
std::optional<gp_Ax3> fitted_plane(const std::vector<SourceCurve>& sources, double slack) {
  TopoDS_Compound edges;
  BRep_Builder().MakeCompound(edges);
  for (const SourceCurve& source : sources) {
    if (!source.is_bounded()) return {};
    BRep_Builder().Add(edges, source.edge);
    slack = std::max(slack, BRep_Tool::Tolerance(source.edge));
  }
  BRepLib_FindSurface finder(edges, slack, true);
  if (!finder.Found()) return {};
  gp_Ax3 plane = Handle(Geom_Plane)::DownCast(finder.Surface())->Position().Transformed(finder.Location());
  return upward(plane.Location().XYZ(), plane.Direction().XYZ(), plane.XDirection().XYZ());
}

}  // namespace

gp_Trsf into_frame(const SourceCurve& source, const gp_Ax3& frame) {
  gp_Trsf matrix;
  matrix.SetTransformation(frame);
  return matrix.Multiplied(source.location);
}

bool require_in_plane(const SourceCurve& source, const gp_Ax3& frame, double slack, const ContextRef& context) {
  auto found = heights(source, frame, slack, context);
  if (!found) throw Error(ErrorCode::invalid_input, "an edge leaves the plane by more than its tolerance");
  return found->lo == found->hi;
}

std::optional<gp_Ax3> plane_of(const std::vector<SourceCurve>& sources, double slack, const ContextRef& context) {
  std::vector<gp_XYZ> points;
  for (const SourceCurve& source : sources) {
    poll(context);
    Spline spline = outline(source, source.location);
    points.insert(points.end(), spline.poles.begin(), spline.poles.end());
  }
  auto holds_all = [&](const gp_Ax3& plane) {
    auto holds = [&](const SourceCurve& source) { return heights(source, plane, slack, context).has_value(); };
    return std::all_of(sources.begin(), sources.end(), holds);
  };
  if (gp_Ax3 plane = level_plane(points, 3); holds_all(plane)) return plane;
  auto spanned = spanned_plane(points);
  // A level plane is preferred, because nothing rounds on the way into it. It has to be the spanned one.
  for (int axis : {1, 2}) {
    bool is_facing = !spanned || std::abs(spanned->Direction().Coord(axis)) > 0.9;
    if (gp_Ax3 plane = level_plane(points, axis); is_facing && holds_all(plane)) return plane;
  }
  if (spanned && holds_all(*spanned)) return spanned;
  auto fitted = fitted_plane(sources, slack);
  return fitted && holds_all(*fitted) ? fitted : std::nullopt;
}

}  // namespace acnode::occt
