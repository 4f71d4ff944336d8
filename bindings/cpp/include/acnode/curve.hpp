// Curves, and how to make them.
#pragma once

#include <cstdint>
#include <string_view>

#include "fill.hpp"
#include "number.hpp"

namespace acnode {

/// Control points, not multiplied by their weights.
class ControlPoints {
 public:
  ControlPoints(std::initializer_list<Point> points) : ControlPoints(std::vector<Point>(points)) {}

  ControlPoints(const std::vector<Point>& points) : count_(points.size()), dimension_(detail::longest(points)) {
    coordinates_.reserve(count_ * dimension_);
    for (const Point& point : points) {
      detail::require(point.size() == dimension_, "the control points differ in dimension");
      coordinates_.insert(coordinates_.end(), point.begin(), point.end());
    }
  }

  /// Copies an array in which a point starts at every `stride` doubles; 0 means tightly packed.
  static ControlPoints from_array(const double* data, size_t count, size_t dimension, size_t stride = 0) {
    ControlPoints points(count, dimension);
    for (size_t i = 0; i < count; ++i) {
      const double* point = data + i * (stride ? stride : dimension);
      points.coordinates_.insert(points.coordinates_.end(), point, point + dimension);
    }
    return points;
  }

  [[nodiscard]] ControlPoints weighted(std::vector<double> weights) const {
    detail::require(weights.size() == count_, "there must be one weight for each control point");
    ControlPoints points = *this;
    points.weights_ = std::move(weights);
    return points;
  }

  size_t size() const noexcept { return count_; }
  size_t dimension() const noexcept { return dimension_; }
  const double* coordinates() const noexcept { return coordinates_.data(); }
  /// Null if there are none.
  const double* weights() const noexcept { return detail::data_or_null(weights_); }

 private:
  ControlPoints(size_t count, size_t dimension) : count_(count), dimension_(dimension) {}

  size_t count_, dimension_;
  std::vector<double> coordinates_, weights_;
};

/// The full knot vector, or the distinct values with their multiplicities. Periodic knots cover one period.
struct Knots {
  std::vector<double> values;
  std::vector<int32_t> multiplicities = {};
  bool periodic = false;
};

using PlanePoint = std::array<double, 2>;

/// A curve, or a set of curves. A double in its input means exactly itself.
class Curve : public Shared<acn_curve, acn_curve_free> {
 public:
  using Shared::Shared;

  /// From coordinates as in "t^2-1, t^3-t", an equation, or the text of a curve file.
  [[nodiscard]] static Curve parse(const std::string& text, ContextRef context = {}) {
    return context.make<Curve>(acn_curve_parse, detail::c_string(text));
  }

  /// From the bytes of a file in UTF-8, UTF-16 or UTF-32.
  [[nodiscard]] static Curve parse_bytes(std::string_view bytes, ContextRef context = {}) {
    return context.make<Curve>(acn_curve_parse_bytes, bytes.data(), bytes.size());
  }

  /// The same, and `notes` gets a line for each thing that the curve leaves out, such as an unknown field.
  [[nodiscard]] static Curve parse_with_notes(std::string_view bytes, Texts& notes, ContextRef context = {}) {
    char* raw_notes;
    auto curve = context.make<Curve>(acn_curve_parse_with_notes, bytes.data(), bytes.size(), &raw_notes);
    notes = detail::lines(detail::adopt_string(raw_notes));
    return curve;
  }

  /// Without denominators it is a polynomial curve.
  [[nodiscard]] static Curve rational(const Polynomials<double>& numerators,
                                      const Polynomials<double>& denominators = {}, ContextRef context = {}) {
    Quotients<double> flat(numerators, denominators, 0);
    return context.make<Curve>(acn_curve_from_doubles, numerators.size(), flat.length, flat.above.data(),
                               detail::data_or_null(flat.below));
  }

  [[nodiscard]] static Curve rational_integers(const Polynomials<int64_t>& numerators,
                                               const Polynomials<int64_t>& denominators = {},
                                               ContextRef context = {}) {
    Quotients<int64_t> flat(numerators, denominators, 0);
    return context.make<Curve>(acn_curve_from_integers, numerators.size(), flat.length, flat.above.data(),
                               detail::data_or_null(flat.below));
  }

  [[nodiscard]] static Curve rational_exact(const Polynomials<std::string>& numerators,
                                            const Polynomials<std::string>& denominators = {},
                                            ContextRef context = {}) {
    Quotients<std::string> flat(numerators, denominators, "0");
    auto above = detail::c_strings(flat.above), below = detail::c_strings(flat.below);
    return context.make<Curve>(acn_curve_from_strings, numerators.size(), flat.length, above.data(),
                               detail::data_or_null(below));
  }

  [[nodiscard]] static Curve bezier(const ControlPoints& points, ContextRef context = {}) {
    return context.make<Curve>(acn_curve_bezier, points.dimension(), points.size(), points.coordinates(), 0u,
                               points.weights(), 0u);
  }

  [[nodiscard]] static Curve nurbs(size_t degree, const ControlPoints& points, const Knots& knots,
                                   ContextRef context = {}) {
    detail::require(knots.multiplicities.empty() || knots.multiplicities.size() == knots.values.size(),
                    "there must be one multiplicity for each knot");
    return context.make<Curve>(acn_curve_nurbs, degree, points.dimension(), points.size(), points.coordinates(),
                               0u, points.weights(), 0u, knots.values.data(),
                               detail::data_or_null(knots.multiplicities), knots.values.size(), knots.periodic);
  }

  /// Exactly circular. The bulge is tan(angle/4), positive counter-clockwise.
  [[nodiscard]] static Curve arc(PlanePoint start, PlanePoint end, double bulge, ContextRef context = {}) {
    return context.make<Curve>(acn_curve_arc, start.data(), end.data(), bulge);
  }

  /// Side i runs over [i, i + 1]. In the plane there may be one bulge for each side.
  [[nodiscard]] static Curve polyline(const ControlPoints& points, bool closed = false,
                                      const std::vector<double>& bulges = {}, ContextRef context = {}) {
    detail::require(!points.weights(), "the points of a polyline have no weights");
    detail::require(bulges.empty() || bulges.size() + !closed == points.size(), "there must be one bulge for each side");
    return context.make<Curve>(acn_curve_polyline, points.dimension(), points.size(), points.coordinates(), 0u,
                               detail::data_or_null(bulges), 0u, closed);
  }

  /// From SVG path data.
  [[nodiscard]] static Curve path(const std::string& data, Fill fill = Fill::nonzero, ContextRef context = {}) {
    return context.make<Curve>(acn_curve_path, detail::c_string(data), int32_t(fill));
  }

  /// From one letter for each command, as in "MLQZ", and the numbers of all commands in order.
  [[nodiscard]] static Curve path_from_commands(const std::string& commands, const std::vector<double>& numbers,
                                                Fill fill = Fill::nonzero, ContextRef context = {}) {
    return context.make<Curve>(acn_curve_path_from_commands, detail::c_string(commands), numbers.data(),
                               numbers.size(), int32_t(fill));
  }

  /// Nothing is rounded.
  [[nodiscard]] static Curve circle(PlanePoint centre, double radius, ContextRef context = {}) {
    return context.make<Curve>(acn_curve_circle, centre.data(), radius);
  }

  /// Exactly centre + cos θ · first_axis + sin θ · second_axis, in any dimension.
  [[nodiscard]] static Curve ellipse(const Point& centre, const Point& first_axis, const Point& second_axis,
                                     ContextRef context = {}) {
    detail::require(first_axis.size() == centre.size() && second_axis.size() == centre.size(),
                    "the centre and the axes differ in dimension");
    return context.make<Curve>(acn_curve_ellipse, centre.size(), centre.data(), first_axis.data(), second_axis.data());
  }

  /// Clockwise if the second angle is less. The ends and the bulge are rounded to the nearest doubles.
  [[nodiscard]] static Curve arc_from_angles(PlanePoint centre, double radius, double start_degrees, double end_degrees,
                                             ContextRef context = {}) {
    return context.make<Curve>(acn_curve_arc_from_angles, centre.data(), radius, start_degrees, end_degrees);
  }

  /// The union. The members of a set among them become members of the new set.
  [[nodiscard]] static Curve set(const std::vector<Curve>& curves, ContextRef context = {}) {
    return context.make<Curve>(acn_curve_set, detail::handles(curves).data(), curves.size());
  }

  /// The same curve on closed intervals, whose ends may be infinite.
  [[nodiscard]] Curve with_domain(const std::vector<Interval>& intervals, ContextRef context = {}) const {
    std::vector<double> ends;
    for (auto [lo, hi] : intervals) ends.insert(ends.end(), {lo, hi});
    return context.make<Curve>(acn_curve_with_domain, get(), ends.data(), intervals.size());
  }

  /// `ends` has the lower and the upper end of each interval, which may be "-inf" and "inf".
  [[nodiscard]] Curve with_domain_exact(const Texts& ends, ContextRef context = {}) const {
    detail::require(ends.size() % 2 == 0, "each interval needs two ends");
    return context.make<Curve>(acn_curve_with_domain_strings, get(), detail::c_strings(ends).data(),
                               ends.size() / 2);
  }

  size_t dimension() const noexcept { return acn_curve_dimension(get()); }

  std::vector<Curve> members(ContextRef context = detail::reader()) const {
    return detail::collect(acn_curve_member_count(get()),
                           [&](size_t i) { return context.make<Curve>(acn_curve_member, get(), i); });
  }

  /// Computed exactly, and then rounded.
  Point evaluate(double t, ContextRef context = {}) const {
    return context.array<double>(dimension(), acn_curve_evaluate, get(), t);
  }

  std::vector<Number> evaluate_exact(const std::string& t, ContextRef context = {}) const {
    return detail::adopt_numbers(
        context.array<acn_number*>(dimension(), acn_curve_evaluate_exact, get(), detail::c_string(t)));
  }

  /// The curve file of exactly this curve.
  std::string to_json(ContextRef context = {}) const { return context.text(acn_curve_to_json, get()); }

 private:
  template <class T>
  struct Quotients {
    Quotients(const Polynomials<T>& numerators, const Polynomials<T>& denominators, const T& zero)
        : length(std::max(detail::longest(numerators), detail::longest(denominators))),
          above(detail::padded(numerators, length, zero)),
          below(detail::padded(denominators, length, zero)) {
      detail::require(denominators.empty() || denominators.size() == numerators.size(),
                      "there must be one denominator for each numerator");
    }
    size_t length;
    std::vector<T> above, below;
  };
};

/// A rational curve as curve(substitution(t)), where `curve` reaches almost every point once.
struct Proper {
  size_t index;  ///< The degree of the substitution.
  Curve curve;
  std::string substitution;
};

namespace detail {

template <class... Call>
Proper proper(const ContextRef& context, Call... call) {
  size_t index;
  acn_curve* curve;
  char* substitution;
  context.call(call..., &index, &curve, &substitution);
  return {index, Curve(curve), adopt_string(substitution)};
}

}  // namespace detail

[[nodiscard]] inline Proper make_proper(const Curve& curve, ContextRef context = {}) {
  return detail::proper(context, acn_curve_make_proper, curve.get());
}

}  // namespace acnode
