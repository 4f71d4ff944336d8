// Any bounded curve as a clamped spline in doubles. Its ends are then poles, which can be moved.
#pragma once

#include <functional>

#include "member.hpp"
#include "spline.hpp"

namespace acnode::occt {

/// How far from an end a spline may be changed. It is only computed if it is needed.
using Reach = std::function<double()>;

struct EdgeSpline {
  Spline spline;  ///< Before the source's location.
  ParameterMap map;
  bool is_exact;

  /// The source must be bounded.
  static EdgeSpline of(const SourceCurve& source);

  /// In doubles.
  void transform(const gp_Trsf& matrix);
  /// Spans there that are not much longer than the move would fold, so it drops them if they are within reach.
  void move_end(int side, const gp_XYZ& point, const Reach& reach);
  /// With a curve that was made from `spline`.
  Member member(const SourceCurve& source, const Curve& curve) const;
};

}  // namespace acnode::occt
