#include "edge_spline.hpp"

#include "adaptors.hpp"

namespace acnode::occt {
namespace {

using Law = ParameterMap::Law;

constexpr double quarter = M_PI / 2;

/// Exact at the doubles that stand for multiples of a right angle, so that round figures keep their tangencies.
std::pair<double, double> cos_and_sin(double angle) {
  double quarters = std::round(angle / quarter), rest = angle - quarters * quarter;
  if (std::abs(rest) <= file_rounding * std::abs(angle)) rest = 0;
  double c = std::cos(rest), s = std::sin(rest);
  const std::pair<double, double> turned[] = {{c, s}, {-s, c}, {-c, -s}, {s, -c}};
  return turned[int(quarters - 4 * std::floor(quarters / 4))];
}

/// Whether a + b·c is a double, and was computed as `sum`.
bool is_exact_sum(double a, double b, double c, double sum) {
  double product = b * c;
  return std::fma(b, c, -product) == 0 && sum - a == product && sum - product == a;
}

class SplineMaker {
 public:
  SplineMaker(double first, double last) : first_(first), last_(last) {}

  template <class Bezier>
  EdgeSpline bezier(const Bezier& bezier) const {
    Spline given = poles_of(bezier, bezier.NbPoles());
    return trimmed(Spline::bezier(std::move(given.poles), std::move(given.weights)));
  }

  template <class BSpline>
  EdgeSpline bspline(const BSpline& given) const {
    const TColStd_Array1OfReal& knots = given.KnotSequence();
    if (!given.IsPeriodic()) {
      Spline spline = poles_of(given, given.NbPoles());
      spline.knots.assign(&knots.First(), &knots.Last() + 1);
      return trimmed(std::move(spline));
    }
    // Two periods from the one in which the range starts. Knot `seam` is the first that equals the curve's start.
    int count = given.NbPoles(), degree = given.Degree(), seam = degree + 1 - given.Multiplicity(1);
    double start = given.FirstParameter(), period = given.LastParameter() - start;
    double turns = std::floor((first_ - start) / period);
    Spline spline = poles_of(given, 2 * count + seam);
    for (int i = -seam; i <= 2 * count + degree; ++i) {
      int inner = (i % count + count) % count;
      spline.knots.push_back(knots(knots.Lower() + seam + inner) + (turns + (i - inner) / count) * period);
    }
    EdgeSpline found = SplineMaker(first_, std::min(last_, first_ + period)).trimmed(std::move(spline));
    found.is_exact = false;
    return found;
  }

  EdgeSpline line(const gp_XYZ& origin, const gp_XYZ& direction) const {
    Spline spline{1, {first_, first_, last_, last_}, {origin + first_ * direction, origin + last_ * direction}};
    bool is_exact = true;
    for (int side : {0, 1})
      for (int axis : {1, 2, 3})
        is_exact &= is_exact_sum(origin.Coord(axis), spline.parameter(side), direction.Coord(axis),
                                 spline.end(side).Coord(axis));
    return {std::move(spline), {Law::same, first_, last_, 0}, is_exact};
  }

  EdgeSpline parabola(const ConicAxes& axes, double focal) const {
    auto blossom = [&](double u, double v) {
      return axes.origin + u * v / (4 * focal) * axes.x + (u + v) / 2 * axes.y;
    };
    Spline spline{2,
                  {first_, first_, first_, last_, last_, last_},
                  {blossom(first_, first_), blossom(first_, last_), blossom(last_, last_)}};
    return {std::move(spline), {Law::same, first_, last_, 0}, false};
  }

  EdgeSpline ellipse(const ConicAxes& axes, double a, double b) const {
    double last = std::min(last_, first_ + turn), slack = file_rounding * (std::abs(first_) + std::abs(last));
    ParameterMap map{Law::elliptic_pieces, first_, last, 0,
                     std::max(1.0, std::ceil((last - first_ - slack) / quarter))};
    double half = (last - first_) / map.piece_count / 2;
    return pieces(axes, a, b, map, std::abs(half - quarter / 2) <= slack ? 1 : std::tan(half), 1, cos_and_sin);
  }

  EdgeSpline hyperbola(const ConicAxes& axes, double a, double b) const {
    if (std::max(-first_, last_) > 700)
      throw Error(ErrorCode::invalid_input, "a hyperbola leaves the range of doubles");
    ParameterMap map{Law::hyperbolic_pieces, first_, last_, 0, std::ceil(last_ - first_)};
    auto cosh_and_sinh = [](double u) { return std::pair{std::cosh(u), std::sinh(u)}; };
    return pieces(axes, a, b, map, std::tanh((last_ - first_) / map.piece_count / 2), -1, cosh_and_sinh);
  }

 private:
  /// Past its own poles they repeat.
  template <class Given>
  static Spline poles_of(const Given& given, int count) {
    Spline spline{size_t(given.Degree()), {}, {}};
    spline.poles.reserve(size_t(count));
    int own_count = given.NbPoles();
    for (int i = 0; i < count; ++i) spline.poles.push_back(lifted(given.Pole(i % own_count + 1)));
    if (given.IsRational())
      for (int i = 0; i < count; ++i) spline.weights.push_back(given.Weight(i % own_count + 1));
    return spline;
  }

  EdgeSpline trimmed(Spline spline) const {
    // A range that misses a knot by a rounding would leave a span whose poles are only noise.
    double slack = 100 * file_rounding * (std::abs(first_) + std::abs(last_));
    auto at_knot = [&](double u) {
      auto knot = std::lower_bound(spline.knots.begin(), spline.knots.end(), u - slack);
      bool is_near = knot != spline.knots.end() && *knot <= u + slack && 4 * slack < last_ - first_;
      return std::clamp(is_near ? *knot : u, spline.parameter(0), spline.parameter(1));
    };
    double lo = at_knot(first_), hi = at_knot(last_);
    if (!(lo < hi)) throw Error(ErrorCode::invalid_input, "the range of a curve lies outside its knots");
    bool is_exact = spline.cut(1, hi) && lo == first_ && hi == last_;
    is_exact &= spline.cut(0, lo);
    return {std::move(spline), {Law::same, lo, hi, 0}, is_exact};
  }

  /// Quadratic pieces, whose middle pole lies `reach` along the derivative at their start. With the weights
  /// 1, 1, 1 + sign·reach², mirrored in every other piece, a quarter of a circle needs no square root.
  template <class Functions>
  static EdgeSpline pieces(const ConicAxes& axes, double a, double b, const ParameterMap& map, double reach,
                           double sign, Functions functions) {
    auto point = [&](double c, double s) { return axes.origin + a * c * axes.x + b * s * axes.y; };
    Spline spline{2, {0}, {}};
    int count = int(map.piece_count);
    for (int i = 0; i <= count; ++i) {
      auto [c, s] = functions(i == count ? map.last : map.first + (map.last - map.first) * i / count);
      spline.knots.insert(spline.knots.end(), i == count ? 3 : 2, i);
      spline.poles.push_back(point(c, s));
      spline.weights.push_back(i % 2 ? 1 + sign * reach * reach : 1);
      if (i == count) break;
      spline.poles.push_back(point(c - sign * reach * s, s + reach * c));
      spline.weights.push_back(1);
    }
    return {std::move(spline), map, false};
  }

  double first_, last_;
};

}  // namespace

EdgeSpline EdgeSpline::of(const SourceCurve& source) {
  return visit_curve(source, SplineMaker(source.first, source.last));
}

void EdgeSpline::transform(const gp_Trsf& matrix) {
  for (gp_XYZ& pole : spline.poles) matrix.Transforms(pole);
}

void EdgeSpline::move_end(int side, const gp_XYZ& point, const Reach& reach) {
  double distance = (spline.end(side) - point).Modulus();
  if (distance == 0) return;
  is_exact = false;
  double folding = 1000 * distance;
  if (spline.poles.size() > spline.degree + 1 && (spline.pole(side, 1) - spline.pole(side)).Modulus() <= folding)
    spline.drop_spans_within(side, std::min(folding, reach()));
  spline.end(side) = point;
}

Member EdgeSpline::member(const SourceCurve& source, const Curve& curve) const {
  Member member{source, curve, map, is_exact && !source.is_approximated};
  member.map.ends = Interval{spline.parameter(0), spline.parameter(1)};
  return member;
}

}  // namespace acnode::occt
