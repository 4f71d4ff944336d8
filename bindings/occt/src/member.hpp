// One curve of OpenCASCADE, converted.
#pragma once

#include <acnode/occt.hpp>

namespace acnode::occt {

/// How acnode's t gives OpenCASCADE's u.
struct ParameterMap {
  enum class Law { same, half_angle, exponential };

  Law law;
  double first, last;
  double period;  ///< 0 if there is none.

  double at(double t) const;
  /// Both ends on one turn of a periodic curve.
  std::pair<double, double> range(double from, double to) const;
};

struct Conversion {
  Curve curve;
  ParameterMap map;
  bool is_exact;
};

Conversion convert(const Handle(Geom2d_Curve)& curve, double first, double last);

/// Keeps the first `dimension` coordinates after the placement, which changes no parameter.
Conversion convert(const Handle(Geom_Curve)& curve, double first, double last, const gp_Trsf& placement,
                   size_t dimension);

struct Member : Conversion {
  Handle(Geom_Curve) geometry;
  TopLoc_Location location = {};
  TopoDS_Edge edge = {};

  gp_Pnt point(double u) const { return geometry->Value(u).Transformed(location); }
};

}  // namespace acnode::occt
