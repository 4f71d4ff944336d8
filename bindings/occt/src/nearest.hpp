// The nearest point of a short stretch of a curve, in doubles. It serves where B-rep tolerances are measured.
#pragma once

#include <algorithm>
#include <gp_Pnt.hxx>

namespace acnode::occt {

/// The parameter, if the distance has one minimum between the two. `curve` gives the point for a parameter.
template <class Evaluate>
double nearest_between(const Evaluate& curve, const gp_Pnt& point, double from, double to) {
  // Each round keeps two thirds, and (2/3)^90 is below the rounding of a double.
  for (int round = 0; round < 90; ++round) {
    double a = from + (to - from) / 3, b = to - (to - from) / 3;
    if (curve(a).SquareDistance(point) <= curve(b).SquareDistance(point))
      to = b;
    else
      from = a;
  }
  return (from + to) / 2;
}

/// The first minimum of the distance after `from`, which is expected about `step` ahead.
template <class Evaluate>
double nearest_ahead(const Evaluate& curve, const gp_Pnt& point, double from, double step, double last) {
  double to = std::min(from + step / 4, last);
  for (double previous = from; to < last && curve(to).SquareDistance(point) < curve(previous).SquareDistance(point);) {
    previous = to;
    to = std::min(from + 1.5 * (to - from), last);
  }
  return nearest_between(curve, point, from, to);
}

}  // namespace acnode::occt
