// Joints at which two edges leave in one direction.
#pragma once

#include "edge_spline.hpp"

namespace acnode::occt {

struct SplineEnd {
  EdgeSpline* edge;
  int side;

  const gp_XYZ& point() const { return edge->spline.pole(side); }
};

/// Rounding makes half of all such pairs cross, just beside the joint. This parts their tangents to the sides that
/// the edges curve to, by changing each only within reach. The ends must be one point already.
void open_cusps(const std::vector<SplineEnd>& ends, const Reach& reach);

}  // namespace acnode::occt
