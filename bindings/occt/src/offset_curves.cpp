#include "offset_curves.hpp"

#include <Geom2dAdaptor_Curve.hxx>
#include <GeomAPI.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Line.hxx>
#include <Geom_OffsetCurve.hxx>
#include <Precision.hxx>
#include <gp_Circ.hxx>
#include <gp_Pln.hxx>
#include <math_Matrix.hxx>

#include "poll.hpp"

namespace acnode::occt {
namespace {

/// Interpolates at Chebyshev points, and halves each piece that strays at the points between them.
class Fit {
 public:
  Fit(const Geom_Curve& curve, double first, const ContextRef& context)
      : curve_(curve), context_(context), knots_{first}, poles_{curve.Value(first)} {
    for (int row = 0; row <= degree; ++row)
      for (int column = 0; column <= degree; ++column) to_poles_(row, column) = bernstein(column, node(row));
    to_poles_.Invert();
  }

  void extend_to(double last, int depth = 0) {
    poll(context_);
    double first = knots_.back();
    auto value = [&](double s) { return curve_.Value(s == 1 ? last : first + s * (last - first)).XYZ(); };
    // Differences from the start keep a constant coordinate exactly so.
    gp_XYZ start = poles_.back().XYZ();
    std::array<gp_XYZ, degree + 1> steps;
    for (int row = 1; row <= degree; ++row) {
      gp_XYZ step = value(node(row)) - start;
      for (int i = 1; i <= degree; ++i) steps[i] += to_poles_(i, row) * step;
    }
    double error = 0;
    for (int row = 0; row < degree; ++row) {
      double s = node(row + 0.5);
      gp_XYZ miss = start - value(s);
      for (int i = 1; i <= degree; ++i) miss += bernstein(i, s) * steps[i];
      error = std::max(error, miss.Modulus());
    }
    if (error <= std::max(Precision::Confusion() / 64, 1e-13 * start.Modulus())) {
      for (int i = 1; i < degree; ++i) poles_.emplace_back(start + steps[i]);
      poles_.emplace_back(value(1));
      knots_.push_back(last);
    } else if (depth < deepest && knots_.size() < most_pieces) {
      extend_to((first + last) / 2, depth + 1);
      extend_to(last, depth + 1);
    } else {
      throw Error(ErrorCode::unsupported,
                  "the offset curve of an edge is not smooth near u = " + std::to_string(first));
    }
  }

  Handle(Geom_Curve) spline() const {
    int count = int(knots_.size());
    TColStd_Array1OfInteger multiplicities(1, count);
    multiplicities.Init(degree);
    multiplicities(1) = multiplicities(count) = degree + 1;
    return new Geom_BSplineCurve(TColgp_Array1OfPnt(poles_[0], 1, int(poles_.size())),
                                 TColStd_Array1OfReal(knots_[0], 1, count), multiplicities, degree);
  }

 private:
  static constexpr int degree = 7, deepest = 30;
  static constexpr size_t most_pieces = 1 << 20;

  static double node(double index) { return index == degree ? 1 : (1 - std::cos(M_PI * index / degree)) / 2; }

  static double bernstein(int index, double s) {
    double value = 1;
    for (int i = 0; i < degree; ++i) value *= i < index ? s * (degree - i) / (i + 1) : 1 - s;
    return value;
  }

  const Geom_Curve& curve_;
  const ContextRef& context_;
  math_Matrix to_poles_{0, degree, 0, degree};
  std::vector<double> knots_;
  std::vector<gp_Pnt> poles_;
};

Handle(Geom_Curve) plain_curve(const Geom_OffsetCurve& offset, double first, double last, const ContextRef& context) {
  GeomAdaptor_Curve basis(offset.BasisCurve());
  if (basis.GetType() == GeomAbs_Line) return new Geom_Line(offset.Value(0), basis.Line().Direction());
  if (basis.GetType() == GeomAbs_Circle &&
      basis.Circle().Axis().Direction().IsParallel(offset.Direction(), Precision::Angular())) {
    gp_Ax2 axes = basis.Circle().Position();
    double radius = basis.Circle().Radius() + (axes.Direction().Dot(offset.Direction()) > 0 ? 1 : -1) * offset.Offset();
    if (radius < 0) axes.SetXDirection(-axes.XDirection());
    return new Geom_Circle(axes, std::abs(radius));
  }
  if (Precision::IsInfinite(first) || Precision::IsInfinite(last))
    throw Error(ErrorCode::unsupported, "the offset curve of an edge is not bounded");
  if (!(first < last)) throw Error(ErrorCode::invalid_input, "the range of a curve is empty");
  basis.Load(offset.BasisCurve(), first, last);
  TColStd_Array1OfReal breaks(1, basis.NbIntervals(GeomAbs_CN) + 1);
  basis.Intervals(breaks, GeomAbs_CN);
  Fit fit(offset, first, context);
  for (double knot : breaks)
    if (first + Precision::PConfusion() < knot && knot < last - Precision::PConfusion()) fit.extend_to(knot);
  fit.extend_to(last);
  return fit.spline();
}

}  // namespace

bool replace_offset(Handle(Geom_Curve) & curve, double first, double last, const ContextRef& context) {
  GeomAdaptor_Curve untrimmed(curve);
  if (untrimmed.GetType() != GeomAbs_OffsetCurve) return false;
  curve = plain_curve(*untrimmed.OffsetCurve(), first, last, context);
  return true;
}

bool replace_offset(Handle(Geom2d_Curve) & curve, double first, double last, const ContextRef& context) {
  if (Geom2dAdaptor_Curve(curve).GetType() != GeomAbs_OffsetCurve) return false;
  Handle(Geom_Curve) lifted = GeomAPI::To3d(curve, gp_Pln());
  replace_offset(lifted, first, last, context);
  curve = GeomAPI::To2d(lifted, gp_Pln());
  return true;
}

}  // namespace acnode::occt
