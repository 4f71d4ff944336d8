// A NURBS in doubles, whose ends can be cut and moved.
#pragma once

#include <acnode.hpp>
#include <gp_XYZ.hxx>

namespace acnode::occt {

/// A side is 0 for the first parameter, and 1 for the last.
struct Spline {
  size_t degree;
  std::vector<double> knots;  ///< The full vector.
  std::vector<gp_XYZ> poles;
  std::vector<double> weights = {};  ///< Positive, or none.

  /// Over [0, 1].
  static Spline bezier(std::vector<gp_XYZ> poles, std::vector<double> weights = {});

  double parameter(int side) const { return knots[side ? poles.size() : degree]; }
  /// Counted from that side. Once the spline is clamped, pole 0 is its end.
  const gp_XYZ& pole(int side, size_t index = 0) const { return poles[side ? poles.size() - 1 - index : index]; }
  gp_XYZ& end(int side) { return side ? poles.back() : poles.front(); }
  /// Whether a coordinate, from 1 to 3, is constant.
  bool is_level(int axis) const;

  /// Its parameter becomes −t.
  void reverse();
  /// Makes it end at `t`, clamped. A constant coordinate stays exactly so. False if poles had to be computed.
  bool cut(int side, double t);
  /// Drops the spans at an end that stay so near it.
  void drop_spans_within(int side, double distance);
  /// Drops a stretch at an end that stays within about `distance` of it, and takes the new end back to the old one.
  void shorten_into_end(int side, double distance);

  /// Of the first `dimension` coordinates.
  Curve curve(size_t dimension, const ContextRef& context) const;
};

}  // namespace acnode::occt
