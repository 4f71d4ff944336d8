#include "member.hpp"

#include <BRep_Tool.hxx>
#include <Precision.hxx>
#include <TopExp.hxx>
#include <cmath>

#include "offset_curves.hpp"

namespace acnode::occt {
namespace {

using Law = ParameterMap::Law;

/// Even pieces have tan((u − u₀)/2) = s·tan(h), for their start u₀ and half their length h. Odd ones are mirrored.
double along_pieces(const ParameterMap& map, double t) {
  double half = (map.last - map.first) / map.piece_count / 2;
  double knot = 2 * std::round(t / 2), s = t - knot;
  bool is_elliptic = map.law == Law::elliptic_pieces;
  return map.first + 2 * half * knot +
         2 * (is_elliptic ? std::atan(s * std::tan(half)) : std::atanh(s * std::tanh(half)));
}

double apply(const ParameterMap& map, double t) {
  if (map.ends && t <= map.ends->lo) return map.first;
  if (map.ends && t >= map.ends->hi) return map.last;
  switch (map.law) {
    case Law::same:
      return t;
    case Law::half_angle:
      return 2 * std::atan(t);
    case Law::exponential:
      // The host may trap log(0).
      return t > 0 ? std::log(t) : -INFINITY;
    default:
      return along_pieces(map, t);
  }
}

}  // namespace

std::pair<double, double> ParameterMap::range(double from, double to) const {
  double u = apply(*this, from), v = apply(*this, to);
  if (period == 0) return {std::clamp(u, first, last), std::clamp(v, first, last)};
  double middle = (u + v) / 2;
  if (first <= middle && middle <= last) return {u, v};
  double shift = period * std::round(((first + last) / 2 - middle) / period);
  return {u + shift, v + shift};
}

double ParameterMap::at(double t) const { return std::clamp(range(t, t).first, first, last); }

SourceCurve SourceCurve::of(const Handle(Geom2d_Curve) & curve, double first, double last) {
  SourceCurve source{first, last};
  source.flat = curve;
  return source;
}

SourceCurve SourceCurve::of(const TopoDS_Edge& edge, const ContextRef& context) {
  SourceCurve source{0, 0};
  source.edge = edge;
  if (!edge.IsNull()) source.geometry = BRep_Tool::Curve(edge, source.location, source.first, source.last);
  if (source.geometry.IsNull())
    throw Error(ErrorCode::invalid_input, "an edge has no curve in space; see BRepLib::BuildCurves3d");
  source.is_approximated = replace_offset(source.geometry, source.first, source.last, context);
  return source;
}

SourceCurve SourceCurve::of(const TopoDS_Edge& edge, const TopoDS_Face& face, const Handle(Geom_Surface) & surface,
                            const ContextRef& context) {
  SourceCurve source{0, 0};
  source.edge = edge;
  source.surface = surface;
  source.flat = BRep_Tool::CurveOnSurface(edge, face, source.first, source.last);
  if (source.flat.IsNull()) throw Error(ErrorCode::invalid_input, "an edge has no curve on its face");
  source.is_approximated = replace_offset(source.flat, source.first, source.last, context);
  double first, last;
  if (BRep_Tool::SameParameter(edge) && BRep_Tool::SameRange(edge))
    source.geometry = BRep_Tool::Curve(edge, source.location, first, last);
  return source;
}

gp_Pnt SourceCurve::point(double u) const {
  if (flat.IsNull()) return geometry->Value(u).Transformed(location);
  gp_Pnt2d p = flat->Value(u);
  return surface.IsNull() ? gp_Pnt(p.X(), p.Y(), 0) : surface->Value(p.X(), p.Y());
}

bool SourceCurve::is_bounded() const { return !Precision::IsInfinite(first) && !Precision::IsInfinite(last); }

TopoDS_Vertex SourceCurve::vertex(int side) const {
  return edge.IsNull() ? TopoDS_Vertex() : side ? TopExp::LastVertex(edge) : TopExp::FirstVertex(edge);
}

double SourceCurve::tolerance(int side) const {
  TopoDS_Vertex at = vertex(side);
  return at.IsNull() ? Precision::Confusion() : std::max(BRep_Tool::Tolerance(at), BRep_Tool::Tolerance(edge));
}

Curve union_of(const std::vector<Member>& members, const ContextRef& context) {
  if (members.size() == 1) return members[0].curve;
  auto handles = detail::collect(members.size(), [&](size_t i) { return members[i].curve.get(); });
  return context.make<Curve>(acn_curve_set, handles.data(), handles.size());
}

}  // namespace acnode::occt
