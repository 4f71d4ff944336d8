#include "spline.hpp"

#include <cmath>

namespace acnode::occt {
namespace {

/// De Boor's algorithm at `t`, whose last diagonal gives the first poles of the part after `t`.
void cut_start(Spline& spline, double t) {
  auto& [degree, knots, poles, weights] = spline;
  auto span_end = std::upper_bound(knots.begin() + degree + 1, knots.begin() + poles.size(), t);
  size_t dropped = size_t(span_end - knots.begin()) - 1 - degree;
  knots.erase(knots.begin(), knots.begin() + dropped);
  poles.erase(poles.begin(), poles.begin() + dropped);
  if (!weights.empty()) weights.erase(weights.begin(), weights.begin() + dropped);
  for (size_t level = 1; level <= degree; ++level) {
    for (size_t i = 0; i + level <= degree; ++i) {
      double share = (t - knots[i + level]) / (knots[i + degree + 1] - knots[i + level]);
      if (!weights.empty()) {
        weights[i] += share * (weights[i + 1] - weights[i]);
        share *= weights[i + 1] / weights[i];
      }
      poles[i] += share * (poles[i + 1] - poles[i]);
    }
  }
  std::fill_n(knots.begin(), degree + 1, t);
}

/// Where the span at an end of a clamped spline stops.
double next_knot(const Spline& spline, int side) {
  return spline.knots[side ? spline.poles.size() - 1 : spline.degree + 1];
}

}  // namespace

Spline Spline::bezier(std::vector<gp_XYZ> poles, std::vector<double> weights) {
  std::vector<double> knots(poles.size(), 0);
  knots.resize(2 * poles.size(), 1);
  size_t degree = poles.size() - 1;
  return {degree, std::move(knots), std::move(poles), std::move(weights)};
}

bool Spline::is_level(int axis) const {
  return std::all_of(poles.begin(), poles.end(),
                     [&](const gp_XYZ& p) { return p.Coord(axis) == poles[0].Coord(axis); });
}

void Spline::reverse() {
  std::reverse(poles.begin(), poles.end());
  std::reverse(weights.begin(), weights.end());
  std::reverse(knots.begin(), knots.end());
  for (double& knot : knots) knot = -knot;
}

bool Spline::cut(int side, double t) {
  if (t == parameter(side) && t == (side ? knots.back() : knots.front())) return true;
  if (side) reverse();
  cut_start(*this, side ? -t : t);
  if (side) reverse();
  return false;
}

void Spline::drop_spans_within(int side, double distance) {
  auto is_near = [&, point = pole(side)](const gp_XYZ& p) { return (p - point).Modulus() <= distance; };
  while (poles.size() > degree + 1) {
    double knot = next_knot(*this, side);
    Spline span = *this;
    span.cut(1 - side, knot);
    if (!std::all_of(span.poles.begin(), span.poles.end(), is_near)) return;
    cut(side, knot);
  }
}

void Spline::shorten_into_end(int side, double distance) {
  gp_XYZ point = end(side);
  double start = parameter(side), step = (next_knot(*this, side) - start) / 2;
  // Bisects the exponent of the step. Within one span, the distance from the end grows like a power of it.
  double lo = -60, hi = 0;
  auto shortened = [&](double exponent) {
    Spline part = *this;
    part.cut(side, start + step * std::exp2(exponent));
    return part;
  };
  for (int round = 0; round < 14; ++round) {
    double middle = (lo + hi) / 2;
    ((shortened(middle).end(side) - point).Modulus() <= distance ? lo : hi) = middle;
  }
  *this = shortened(lo);
  end(side) = point;
}

Curve Spline::curve(size_t dimension, const ContextRef& context) const {
  static_assert(sizeof(gp_XYZ) == 3 * sizeof(double));
  return context.make<Curve>(acn_curve_nurbs, degree, dimension, poles.size(), poles[0].GetData(), 3u,
                             detail::data_or_null(weights), 0u, knots.data(), nullptr, knots.size(), false);
}

}  // namespace acnode::occt
