// Curves with a square root: hyperelliptic curves, offsets, sections and bisectors.
#pragma once

#include "curve.hpp"

namespace acnode {

/// Coordinate i is (rational[i] + radical[i]·s) / denominators[i]. The denominators may be left out.
template <class T>
struct RootQuotients {
  Polynomials<T> rational, radical, denominators = {};
};

/// Of the direction of travel.
enum class Side : int32_t { both = ACN_SIDE_BOTH, left = ACN_SIDE_LEFT, right = ACN_SIDE_RIGHT };

namespace detail {

template <class T>
struct FlatRootQuotients {
  FlatRootQuotients(const RootQuotients<T>& map, const T& zero)
      : dimension(map.rational.size()),
        length(std::max({longest(map.rational), longest(map.radical), longest(map.denominators)})),
        rational(padded(map.rational, length, zero)),
        radical(padded(map.radical, length, zero)),
        denominators(padded(map.denominators, length, zero)) {
    require(map.radical.size() == dimension && (map.denominators.empty() || map.denominators.size() == dimension),
            "each part of the map needs one polynomial for each coordinate");
  }
  size_t dimension, length;
  std::vector<T> rational, radical, denominators;
};

template <class Function, class T>
std::vector<Parameter> places(const ContextRef& context, Function function, const Curve& curve,
                              const std::vector<T>& point) {
  auto found = context.make<Shared<acn_places, acn_places_free>>(function, curve.get(), point.data(), point.size());
  return collect(acn_places_count(found.get()), [&](size_t i) {
    size_t member;
    int32_t sheet;
    double t;
    auto exact = context.make<Number>(acn_places_parameter, found.get(), i, &member, &sheet, &t);
    return Parameter{member, t, exact, sheet};
  });
}

}  // namespace detail

/// The image of s² = p(t). The constant term of p comes first.
[[nodiscard]] inline Curve hyperelliptic(const std::vector<double>& p, const RootQuotients<double>& map,
                                         ContextRef context = {}) {
  detail::FlatRootQuotients<double> flat(map, 0);
  return context.make<Curve>(acn_curve_hyperelliptic, p.data(), p.size(), flat.dimension, flat.length,
                             flat.rational.data(), flat.radical.data(), detail::data_or_null(flat.denominators));
}

[[nodiscard]] inline Curve hyperelliptic_exact(const Texts& p, const RootQuotients<std::string>& map,
                                               ContextRef context = {}) {
  using detail::c_strings;
  detail::FlatRootQuotients<std::string> flat(map, "0");
  return context.make<Curve>(acn_curve_hyperelliptic_strings, c_strings(p).data(), p.size(), flat.dimension,
                             flat.length, c_strings(flat.rational).data(), c_strings(flat.radical).data(),
                             detail::data_or_null(c_strings(flat.denominators)));
}

/// A rational curve in which s is the positive root of `radicand`.
[[nodiscard]] inline Curve over_radicand(int64_t radicand, const RootQuotients<double>& map, ContextRef context = {}) {
  detail::FlatRootQuotients<double> flat(map, 0);
  return context.make<Curve>(acn_curve_over_radicand, radicand, flat.dimension, flat.length, flat.rational.data(),
                             flat.radical.data(), detail::data_or_null(flat.denominators));
}

/// The plane curve s² = p(t) of a hyperelliptic curve.
[[nodiscard]] inline Curve weierstrass(const Curve& curve, ContextRef context = {}) {
  return context.make<Curve>(acn_curve_weierstrass, curve.get());
}

/// Untrimmed. A negative distance changes sides.
[[nodiscard]] inline Curve offset(const Curve& curve, double distance, Side side = Side::both,
                                  ContextRef context = {}) {
  return context.make<Curve>(acn_curve_offset, curve.get(), distance, int32_t(side));
}

[[nodiscard]] inline Curve offset_exact(const Curve& curve, const std::string& distance, Side side = Side::both,
                                        ContextRef context = {}) {
  return context.make<Curve>(acn_curve_offset_string, curve.get(), detail::c_string(distance), int32_t(side));
}

/// An offset as rational or hyperelliptic curves. Other curves come back as they are.
[[nodiscard]] inline Curve offset_formulas(const Curve& curve, ContextRef context = {}) {
  return context.make<Curve>(acn_curve_offset_formulas, curve.get());
}

/// All real points (t, s) with a(t)·s² + b(t)·s + c(t) = 0.
[[nodiscard]] inline Curve quadratic(const std::vector<double>& a, const std::vector<double>& b,
                                     const std::vector<double>& c, ContextRef context = {}) {
  Polynomials<double> rows{a, b, c};
  size_t length = detail::longest(rows);
  return context.make<Curve>(acn_curve_quadratic, length, detail::padded(rows, length, 0.0).data());
}

/// The section of base(t) + v·direction(t) by the quadric with the coefficients of x², y², z², xy, xz, yz,
/// x, y, z and 1.
[[nodiscard]] inline Curve ruled_section(const Curve& base, const Curve& direction,
                                         const std::array<double, 10>& quadric, ContextRef context = {}) {
  return context.make<Curve>(acn_curve_ruled_section, base.get(), direction.get(), quadric.data());
}

/// The part of a Bézier patch in the plane a·x + b·y + c·z + d = 0. Its points come row after row.
[[nodiscard]] inline Curve patch_section(size_t rows, const ControlPoints& points, const std::array<double, 4>& plane,
                                         ContextRef context = {}) {
  detail::require(points.dimension() == 3, "the points of a patch need three coordinates");
  detail::require(rows > 0 && points.size() % rows == 0, "the points do not fill the rows");
  return context.make<Curve>(acn_curve_patch_section, rows, points.size() / rows, points.coordinates(), 0u,
                             points.weights(), 0u, plane.data());
}

/// With the line a·x + b·y + c = 0, untrimmed.
[[nodiscard]] inline Curve bisector_with_line(const Curve& curve, double a, double b, double c,
                                              ContextRef context = {}) {
  return context.make<Curve>(acn_curve_bisector_with_line, curve.get(), a, b, c);
}

/// With the circle around (x, y), which may be a point; untrimmed.
[[nodiscard]] inline Curve bisector_with_circle(const Curve& curve, double x, double y, double radius,
                                                ContextRef context = {}) {
  return context.make<Curve>(acn_curve_bisector_with_circle, curve.get(), x, y, radius);
}

/// The parameters at which a curve reaches a point; none if the point is not on it.
[[nodiscard]] inline std::vector<Parameter> places(const Curve& curve, const Point& point, ContextRef context = {}) {
  return detail::places(context, acn_curve_places, curve, point);
}

[[nodiscard]] inline std::vector<Parameter> places_exact(const Curve& curve, const Texts& point,
                                                         ContextRef context = {}) {
  return detail::places(context, acn_curve_places_strings, curve, detail::c_strings(point));
}

/// The sheet is 1, -1 or 0, as in Parameter.
[[nodiscard]] inline Point evaluate_on_sheet(const Curve& curve, double t, int sheet, ContextRef context = {}) {
  return context.array<double>(curve.dimension(), acn_curve_evaluate_on_sheet, curve.get(), t, sheet);
}

}  // namespace acnode
