// One way to read the curves of OpenCASCADE's plane and of its space.
#pragma once

#include <Geom2dAdaptor_Curve.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <Geom2d_BezierCurve.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BezierCurve.hxx>
#include <Precision.hxx>
#include <cmath>
#include <gp_Circ.hxx>
#include <gp_Circ2d.hxx>
#include <gp_Elips.hxx>
#include <gp_Elips2d.hxx>
#include <gp_Hypr.hxx>
#include <gp_Hypr2d.hxx>
#include <gp_Lin.hxx>
#include <gp_Lin2d.hxx>
#include <gp_Parab.hxx>
#include <gp_Parab2d.hxx>

#include "member.hpp"

namespace acnode::occt {

constexpr double turn = 2 * M_PI;

/// The relative error of a parameter in a BREP file, which has 15 digits.
constexpr double file_rounding = 1e-14;

/// Whether a range is a whole period, or was one before it was saved.
inline bool covers_period(double first, double last, double period) {
  return last - first >= period - file_rounding * (std::abs(first) + std::abs(last));
}

template <class Value>
gp_XYZ lifted(const Value& value) {
  if constexpr (std::is_same_v<Value, gp_Pnt2d> || std::is_same_v<Value, gp_Dir2d>)
    return {value.X(), value.Y(), 0};
  else
    return value.XYZ();
}

/// origin + f(u)·x + g(u)·y, for functions that depend on the kind of conic.
struct ConicAxes {
  gp_XYZ origin, x, y;
};

/// Calls the visitor's function for the kind of curve.
template <class Adaptor, class Visitor>
auto visit_adaptor(const Adaptor& curve, const Visitor& visitor) {
  auto axes = [](const auto& conic) {
    auto of = [](const auto& a) {
      return ConicAxes{lifted(a.Location()), lifted(a.XDirection()), lifted(a.YDirection())};
    };
    if constexpr (std::is_same_v<Adaptor, GeomAdaptor_Curve>)
      return of(conic.Position());
    else
      return of(conic.Axis());
  };
  switch (curve.GetType()) {
    case GeomAbs_BSplineCurve:
      return visitor.bspline(*curve.BSpline());
    case GeomAbs_BezierCurve:
      return visitor.bezier(*curve.Bezier());
    case GeomAbs_Line:
      return visitor.line(lifted(curve.Line().Location()), lifted(curve.Line().Direction()));
    case GeomAbs_Parabola: {
      auto [origin, x, y] = axes(curve.Parabola());
      // OpenCASCADE takes a focal length of zero as the axis itself.
      double focal = curve.Parabola().Focal();
      return focal == 0 ? visitor.line(origin, x) : visitor.parabola({origin, x, y}, focal);
    }
    case GeomAbs_Circle:
      return visitor.ellipse(axes(curve.Circle()), curve.Circle().Radius(), curve.Circle().Radius());
    case GeomAbs_Ellipse:
      return visitor.ellipse(axes(curve.Ellipse()), curve.Ellipse().MajorRadius(), curve.Ellipse().MinorRadius());
    case GeomAbs_Hyperbola: {
      auto shape = curve.Hyperbola();
      return visitor.hyperbola(axes(shape), shape.MajorRadius(), shape.MinorRadius());
    }
    default:
      throw Error(ErrorCode::unsupported,
                  std::string("a ") + curve.Curve()->DynamicType()->Name() + " is no B-spline, Bézier, line or conic");
  }
}

template <class Visitor>
auto visit_curve(const SourceCurve& source, const Visitor& visitor) {
  if (!(source.first < source.last)) throw Error(ErrorCode::invalid_input, "the range of a curve is empty");
  return source.flat.IsNull() ? visit_adaptor(GeomAdaptor_Curve(source.geometry), visitor)
                              : visit_adaptor(Geom2dAdaptor_Curve(source.flat), visitor);
}

}  // namespace acnode::occt
