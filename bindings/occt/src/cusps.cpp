#include "cusps.hpp"

#include <cmath>

namespace acnode::occt {
namespace {

/// Tangents that differ by more were not meant to be one, or were spoilt by more than this can mend.
constexpr double widest_cusp = 1e-5;

/// Comparing all pairs at a joint with more ends would take longer than finding their crossings.
constexpr size_t most_ends = 64;

gp_XYZ tangent(const Spline& spline, int side, size_t pole = 1) { return spline.pole(side, pole) - spline.pole(side); }

/// Where a curve all but stops, as an offset does at its cusps, the next pole shows its direction.
gp_XYZ departure(const Spline& spline, int side) {
  gp_XYZ first = tangent(spline, side), second = tangent(spline, side, std::min<size_t>(2, spline.degree));
  return first.SquareModulus() < 1e-6 * second.SquareModulus() ? second : first;
}

/// About the angle, if it is small.
double spread(const gp_XYZ& a, const gp_XYZ& b) {
  double along = a.Dot(b), across = a.CrossMagnitude(b);
  return along > across ? across / along : 1;
}

}  // namespace

// An edge of curvature κ that is shortened by s, and taken back to the joint, leaves it turned by about κ·s.
void open_cusps(const std::vector<SplineEnd>& ends, const Reach& reach) {
  if (ends.size() > most_ends) return;
  auto way = [&](const SplineEnd& end) { return departure(end.edge->spline, end.side); };
  auto opened = [&](const SplineEnd& end) {
    Spline spline = end.edge->spline;
    if (spline.degree > 1) spline.shorten_into_end(end.side, reach());
    return spline;
  };
  std::vector<size_t> chosen;
  for (size_t i = 0; i < ends.size(); ++i) {
    for (size_t j = 0; j < i; ++j) {
      gp_XYZ a = way(ends[i]), b = way(ends[j]);
      double angle = spread(a, b);
      if (angle > widest_cusp) continue;
      // Edges that run along each other have to stay as they are.
      double noise = 1e-15 * (1 + ends[i].point().Modulus() / std::min(a.Modulus(), b.Modulus()));
      double after = spread(tangent(opened(ends[i]), ends[i].side), tangent(opened(ends[j]), ends[j].side));
      if (after > 2 * angle + 16 * noise) chosen.insert(chosen.end(), {i, j});
    }
  }
  for (size_t i = 0; i < ends.size(); ++i) {
    if (ends[i].edge->spline.degree == 1 || std::find(chosen.begin(), chosen.end(), i) == chosen.end()) continue;
    ends[i].edge->spline = opened(ends[i]);
    ends[i].edge->is_exact = false;
  }
}

}  // namespace acnode::occt
