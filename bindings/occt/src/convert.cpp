// Splines keep their doubles. Lines and conics become exact expressions in theirs.
#include <Geom2dAdaptor_Curve.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <Geom2d_BezierCurve.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BezierCurve.hxx>
#include <Precision.hxx>
#include <cmath>
#include <gp_Circ.hxx>
#include <gp_Circ2d.hxx>
#include <gp_Elips.hxx>
#include <gp_Elips2d.hxx>
#include <gp_Hypr.hxx>
#include <gp_Hypr2d.hxx>
#include <gp_Lin.hxx>
#include <gp_Lin2d.hxx>
#include <gp_Parab.hxx>
#include <gp_Parab2d.hxx>

#include "member.hpp"
#include "placement.hpp"

namespace acnode::occt {
namespace {

using Law = ParameterMap::Law;

constexpr double turn = 2 * M_PI;

double unbounded(double u) { return Precision::IsInfinite(u) ? std::copysign(INFINITY, u) : u; }

gp_Pnt lifted(const gp_Pnt& point) { return point; }
gp_Pnt lifted(const gp_Pnt2d& point) { return {point.X(), point.Y(), 0}; }
gp_Vec lifted(const gp_Dir& direction) { return direction; }
gp_Vec lifted(const gp_Dir2d& direction) { return {direction.X(), direction.Y(), 0}; }

template <class Conic>
auto axes(const Conic& conic, const GeomAdaptor_Curve&) { return conic.Position(); }
template <class Conic>
auto axes(const Conic& conic, const Geom2dAdaptor_Curve&) { return conic.Axis(); }

class Converter {
 public:
  Converter(double first, double last, const gp_Trsf& placement, size_t dimension)
      : first_(first), last_(last), placement_(placement, dimension) {
    if (!(first < last)) throw Error(ErrorCode::invalid_input, "the range of a curve is empty");
  }

  template <class Adaptor>
  Conversion any(const Adaptor& curve) const {
    switch (curve.GetType()) {
      case GeomAbs_BSplineCurve:
        return bspline(*curve.BSpline());
      case GeomAbs_BezierCurve:
        return trimmed(placed(*curve.Bezier(), nullptr), 0, 1);
      case GeomAbs_Line: {
        auto line = curve.Line();
        return polynomial(formula(lifted(line.Location()), lifted(line.Direction()), "t", gp_Vec(), "0"));
      }
      case GeomAbs_Parabola: {
        auto parabola = curve.Parabola();
        // OpenCASCADE takes a focal length of zero as the axis itself.
        if (parabola.Focal() == 0) return polynomial(conic(axes(parabola, curve), "t", "0"));
        return polynomial(conic(axes(parabola, curve), "t^2/(4*" + exact(parabola.Focal()) + ")", "t"));
      }
      case GeomAbs_Circle:
        return ellipse(axes(curve.Circle(), curve), curve.Circle().Radius(), curve.Circle().Radius());
      case GeomAbs_Ellipse:
        return ellipse(axes(curve.Ellipse(), curve), curve.Ellipse().MajorRadius(), curve.Ellipse().MinorRadius());
      case GeomAbs_Hyperbola: {
        auto shape = curve.Hyperbola();
        return hyperbola(axes(shape, curve), shape.MajorRadius(), shape.MinorRadius());
      }
      default:
        throw Error(ErrorCode::unsupported, std::string("a ") + curve.Curve()->DynamicType()->Name() +
                                                " is no B-spline, Bézier, line or conic");
    }
  }

 private:
  template <class Spline>
  Curve placed(const Spline& spline, const Knots* knots) const {
    std::vector<double> coordinates, weights;
    for (int i = 1; i <= spline.NbPoles(); ++i) {
      gp_Pnt pole = lifted(spline.Pole(i));
      coordinates.insert(coordinates.end(), {pole.X(), pole.Y(), pole.Z()});
      weights.push_back(spline.Weight(i));
    }
    return placement_.spline(size_t(spline.Degree()), coordinates, weights, knots);
  }

  template <class Spline>
  Conversion bspline(const Spline& spline) const {
    Knots knots{{}, {}, spline.IsPeriodic()};
    for (int i = 1; i <= spline.NbKnots(); ++i) {
      knots.values.push_back(spline.Knot(i));
      knots.multiplicities.push_back(spline.Multiplicity(i));
    }
    auto curve = placed(spline, &knots);
    double start = spline.FirstParameter(), end = spline.LastParameter();
    return knots.periodic ? wrapped(curve, start, end) : trimmed(curve, start, end);
  }

  Conversion trimmed(const Curve& spline, double start, double end) const {
    double lo = std::max(first_, start), hi = std::min(last_, end);
    bool is_whole = lo == start && hi == end;
    return {is_whole ? spline : spline.with_domain({{lo, hi}}), {Law::same, lo, hi, 0}, lo == first_ && hi == last_};
  }

  Conversion wrapped(const Curve& spline, double start, double end) const {
    double period = end - start;
    ParameterMap map{Law::same, first_, last_, period};
    if (last_ - first_ >= period) return {spline, map, true};
    double shift = period * std::floor((first_ - start) / period);
    double lo = std::clamp(first_ - shift, start, end), hi = last_ - shift;
    std::vector<Interval> domain{{lo, std::min(hi, end)}};
    if (hi - period > start) domain.push_back({start, std::min(hi - period, end)});
    return {spline.with_domain(domain), map, shift == 0 && hi <= end};
  }

  /// origin + a·x + b·y, for expressions a and b.
  Curve formula(gp_Pnt origin, gp_Vec x, const std::string& a, gp_Vec y, const std::string& b) const {
    auto coordinate = [&](int axis) {
      return exact(origin.Coord(axis)) + "+" + exact(x.Coord(axis)) + "*" + a + "+" + exact(y.Coord(axis)) + "*" + b;
    };
    return Curve::parse(placement_.apply({coordinate(1), coordinate(2), coordinate(3)}));
  }

  template <class Axes>
  Curve conic(const Axes& axes, const std::string& a, const std::string& b) const {
    return formula(lifted(axes.Location()), lifted(axes.XDirection()), a, lifted(axes.YDirection()), b);
  }

  Conversion polynomial(const Curve& curve) const {
    return {curve.with_domain({{unbounded(first_), unbounded(last_)}}), {Law::same, first_, last_, 0}, true};
  }

  /// t = tan(u/2).
  template <class Axes>
  Conversion ellipse(const Axes& axes, double a, double b) const {
    auto curve = conic(axes, exact(a) + "*(1-t^2)/(1+t^2)", exact(b) + "*2*t/(1+t^2)");
    ParameterMap map{Law::half_angle, first_, last_, turn};
    if (last_ - first_ >= turn) return {curve.with_domain({{-INFINITY, INFINITY}}), map, true};
    // The cosine of u/2 changes its sign where t passes infinity.
    bool passes_infinity = (std::cos(first_ / 2) < 0) != (std::cos(last_ / 2) < 0);
    double lo = std::tan(first_ / 2), hi = std::tan(last_ / 2);
    std::vector<Interval> domain{{lo, hi}};
    if (passes_infinity) domain = {{lo, INFINITY}, {-INFINITY, hi}};
    return {curve.with_domain(domain), map, false};
  }

  /// t = exp(u).
  template <class Axes>
  Conversion hyperbola(const Axes& axes, double a, double b) const {
    auto curve = conic(axes, exact(a) + "*(t+1/t)/2", exact(b) + "*(t-1/t)/2");
    bool is_whole = Precision::IsInfinite(first_) && Precision::IsInfinite(last_);
    Interval domain{std::exp(unbounded(first_)), std::exp(unbounded(last_))};
    return {curve.with_domain({domain}), {Law::exponential, first_, last_, 0}, is_whole};
  }

  double first_, last_;
  Placement placement_;
};

}  // namespace

std::pair<double, double> ParameterMap::range(double from, double to) const {
  auto apply = [&](double t) -> double {
    if (law == Law::half_angle) return 2 * std::atan(t);
    // The host may trap log(0).
    if (law == Law::exponential) return t > 0 ? std::log(t) : -INFINITY;
    return t;
  };
  double u = apply(from), v = apply(to);
  if (period == 0) return {std::clamp(u, first, last), std::clamp(v, first, last)};
  double middle = (u + v) / 2;
  if (first <= middle && middle <= last) return {u, v};
  double shift = period * std::round(((first + last) / 2 - middle) / period);
  return {u + shift, v + shift};
}

double ParameterMap::at(double t) const { return std::clamp(range(t, t).first, first, last); }

Conversion convert(const Handle(Geom2d_Curve)& curve, double first, double last) {
  return Converter(first, last, {}, 2).any(Geom2dAdaptor_Curve(curve));
}

Conversion convert(const Handle(Geom_Curve)& curve, double first, double last, const gp_Trsf& placement,
                   size_t dimension) {
  return Converter(first, last, placement, dimension).any(GeomAdaptor_Curve(curve));
}

}  // namespace acnode::occt
