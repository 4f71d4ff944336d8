// Splines keep their doubles. Lines and conics become exact expressions in theirs.
#include "convert.hpp"

#include "adaptors.hpp"

namespace acnode::occt {
namespace {

using Law = ParameterMap::Law;

double unbounded(double u) { return Precision::IsInfinite(u) ? std::copysign(INFINITY, u) : u; }

class Converter {
 public:
  Converter(const SourceCurve& source, const Placement& placement, const ContextRef& context)
      : source_(source), first_(source.first), last_(source.last), placement_(placement), context_(context) {}

  template <class Bezier>
  Member bezier(const Bezier& bezier) const {
    return trimmed(placed(bezier, nullptr), 0, 1);
  }

  template <class BSpline>
  Member bspline(const BSpline& spline) const {
    Knots knots{{}, {}, spline.IsPeriodic()};
    for (int i = 1; i <= spline.NbKnots(); ++i) {
      knots.values.push_back(spline.Knot(i));
      knots.multiplicities.push_back(spline.Multiplicity(i));
    }
    auto curve = placed(spline, &knots);
    double start = spline.FirstParameter(), end = spline.LastParameter();
    return knots.periodic ? wrapped(curve, start, end) : trimmed(curve, start, end);
  }

  Member line(const gp_XYZ& origin, const gp_XYZ& direction) const {
    return polynomial(formula({origin, direction, {}}, "t", "0"));
  }

  Member parabola(const ConicAxes& axes, double focal) const {
    return polynomial(formula(axes, "t^2/(4*" + exact(focal) + ")", "t"));
  }

  /// t = tan(u/2).
  Member ellipse(const ConicAxes& axes, double a, double b) const {
    auto curve = formula(axes, exact(a) + "*(1-t^2)/(1+t^2)", exact(b) + "*2*t/(1+t^2)");
    ParameterMap map{Law::half_angle, first_, last_, turn};
    if (covers_period(first_, last_, turn)) return member(curve, {{-INFINITY, INFINITY}}, map, last_ - first_ >= turn);
    // The cosine of u/2 changes its sign where t passes infinity.
    bool passes_infinity = (std::cos(first_ / 2) < 0) != (std::cos(last_ / 2) < 0);
    double lo = std::tan(first_ / 2), hi = std::tan(last_ / 2);
    std::vector<Interval> domain{{lo, hi}};
    if (passes_infinity) domain = {{lo, INFINITY}, {-INFINITY, hi}};
    return member(curve, domain, map, false);
  }

  /// t = exp(u).
  Member hyperbola(const ConicAxes& axes, double a, double b) const {
    auto curve = formula(axes, exact(a) + "*(t+1/t)/2", exact(b) + "*(t-1/t)/2");
    bool is_whole = Precision::IsInfinite(first_) && Precision::IsInfinite(last_);
    Interval domain{std::exp(unbounded(first_)), std::exp(unbounded(last_))};
    return member(curve, {domain}, {Law::exponential, first_, last_, 0}, is_whole);
  }

 private:
  /// An empty domain stands for the whole curve.
  Member member(const Curve& curve, const std::vector<Interval>& domain, const ParameterMap& map, bool is_exact) const {
    return {source_, domain.empty() ? curve : curve.with_domain(domain, context_), map,
            is_exact && !source_.is_approximated};
  }

  template <class Poles>
  Curve placed(const Poles& spline, const Knots* knots) const {
    std::vector<gp_XYZ> poles;
    std::vector<double> weights;
    for (int i = 1; i <= spline.NbPoles(); ++i) {
      poles.push_back(lifted(spline.Pole(i)));
      weights.push_back(spline.Weight(i));
    }
    return placement_.spline(size_t(spline.Degree()), poles, weights, knots, {placement_, placement_}, context_);
  }

  Member trimmed(const Curve& spline, double start, double end) const {
    double lo = std::max(first_, start), hi = std::min(last_, end);
    // A closed spline has to stay closed in a file, where its range has fewer digits than its knots.
    if (covers_period(lo, hi, end - start))
      return member(spline, {}, {Law::same, start, end, 0}, start == first_ && end == last_);
    return member(spline, {{lo, hi}}, {Law::same, lo, hi, 0}, lo == first_ && hi == last_);
  }

  Member wrapped(const Curve& spline, double start, double end) const {
    double period = end - start;
    ParameterMap map{Law::same, first_, last_, period};
    if (covers_period(first_, last_, period)) return member(spline, {}, map, last_ - first_ >= period);
    double shift = period * std::floor((first_ - start) / period);
    double lo = std::clamp(first_ - shift, start, end), hi = last_ - shift;
    std::vector<Interval> domain{{lo, std::min(hi, end)}};
    if (hi - period > start) domain.push_back({start, std::min(hi - period, end)});
    return member(spline, domain, map, shift == 0 && hi <= end);
  }

  /// origin + a·x + b·y, for expressions a and b.
  Curve formula(const ConicAxes& axes, const std::string& a, const std::string& b) const {
    auto coordinate = [&](int axis) {
      return exact(axes.origin.Coord(axis)) + "+" + exact(axes.x.Coord(axis)) + "*" + a + "+" +
             exact(axes.y.Coord(axis)) + "*" + b;
    };
    return Curve::parse(placement_.apply({coordinate(1), coordinate(2), coordinate(3)}), context_);
  }

  Member polynomial(const Curve& curve) const {
    return member(curve, {{unbounded(first_), unbounded(last_)}}, {Law::same, first_, last_, 0}, true);
  }

  const SourceCurve& source_;
  double first_, last_;
  const Placement& placement_;
  const ContextRef& context_;
};

}  // namespace

Member convert(const SourceCurve& source, const Placement& placement, const ContextRef& context) {
  return visit_curve(source, Converter(source, placement, context));
}

}  // namespace acnode::occt
