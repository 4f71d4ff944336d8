// Any bounded curve as a clamped spline in doubles. Its ends are then poles, which can be moved.
#pragma once

#include "member.hpp"
#include "spline.hpp"

namespace acnode::occt {

struct EdgeSpline {
  Spline spline;  ///< Before the source's location.
  ParameterMap map;
  bool is_exact;

  /// The source must be bounded.
  static EdgeSpline of(const Source& source);

  /// In doubles.
  void transform(const gp_Trsf& matrix);
  void move_end(int side, const gp_XYZ& point);
  /// With a curve that was made from `spline`.
  Member member(const Source& source, const Curve& curve) const;
};

}  // namespace acnode::occt
