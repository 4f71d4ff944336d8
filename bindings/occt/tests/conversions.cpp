// Each kind of curve is converted, and compared with OpenCASCADE's own evaluation.
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom2d_OffsetCurve.hxx>
#include <GeomAPI.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BezierCurve.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Hyperbola.hxx>
#include <Geom_Line.hxx>
#include <Geom_Parabola.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <acnode/occt.hpp>
#include <gp_Pln.hxx>
#include <numeric>
#include <random>

#include "check.hpp"

using namespace acnode;

namespace {

std::mt19937 random_bits(1);

double uniform(double lo, double hi) { return lo + (hi - lo) * double(random_bits()) / 4294967296.0; }

struct Sample {
  Handle(Geom_Curve) curve;
  double first, last;
};

TColgp_Array1OfPnt random_poles(int count) {
  TColgp_Array1OfPnt poles(1, count);
  for (gp_Pnt& pole : poles) pole = {uniform(-5, 5), uniform(-5, 5), 0};
  return poles;
}

TColStd_Array1OfReal random_weights(int count) {
  TColStd_Array1OfReal weights(1, count);
  for (double& weight : weights) weight = uniform(0.5, 2);
  return weights;
}

Handle(Geom_Curve) cubic(std::vector<int> multiplicities, bool is_periodic) {
  int size = int(multiplicities.size());
  int count = std::accumulate(multiplicities.begin(), multiplicities.end(), 0) - (is_periodic ? multiplicities[0] : 4);
  TColStd_Array1OfReal knots(1, size);
  for (int i = 1; i <= size; ++i) knots(i) = i + uniform(0, 0.5);
  return new Geom_BSplineCurve(random_poles(count), random_weights(count), knots,
                               TColStd_Array1OfInteger(multiplicities[0], 1, size), 3, is_periodic);
}

std::vector<Sample> samples() {
  gp_Ax2 axes({uniform(-1, 1), uniform(-1, 1), 0}, gp::DZ(), {uniform(-1, 1), uniform(-1, 1), 0});
  std::vector<Sample> all{{new Geom_Line(axes.Location(), axes.XDirection()), -2, 3},
                          {new Geom_Parabola(axes, 0.7), -2, 3},
                          {new Geom_Hyperbola(axes, 2, 0.3), -1, 1.5},
                          {new Geom_BezierCurve(random_poles(5), random_weights(5)), 0.1, 0.8}};
  for (const Handle(Geom_Curve)& curve : std::vector<Handle(Geom_Curve)>{
           new Geom_Circle(axes, 1.1), new Geom_Ellipse(axes, 3, 0.1), cubic({4, 1, 2, 4}, false),
           cubic({1, 1, 1, 1, 1, 1, 1, 1, 1}, false), cubic({1, 1, 1, 1, 1, 1}, true), cubic({2, 1, 3, 1, 2}, true),
           cubic({3, 2, 1, 3}, true)}) {
    double start = curve->FirstParameter(), length = curve->LastParameter() - start;
    all.push_back({curve, start, curve->LastParameter()});
    all.push_back({curve, start + uniform(0, 0.4) * length, start + uniform(0.6, 1) * length});
    double first = start + uniform(-2, 2) * length;
    if (curve->IsPeriodic()) all.push_back({curve, first, first + uniform(0.1, 0.99) * length});
  }
  return all;
}

/// Each vertex has the parameters that OpenCASCADE gives its point for, and the edges cover the range once.
void check_against(const occt::Curves& curves, const Sample& sample, const gp_Trsf& placement = {}) {
  Topology graph = topology(curves.curve());
  auto value = [&](double u) { return sample.curve->Value(u).Transformed(placement); };
  for (Vertex vertex : graph.vertices())
    for (const Parameter& at : vertex.parameters())
      CHECK(value(curves.parameter(0, at.t)).Distance(curves.point(vertex.point())) < 1e-9);
  for (double end : {sample.first, sample.last}) {
    auto vertices = graph.vertices();
    auto is_there = [&](const Vertex& vertex) { return value(end).Distance(curves.point(vertex.point())) < 1e-9; };
    CHECK(value(sample.first).Distance(value(sample.last)) < 1e-9 || std::any_of(vertices.begin(), vertices.end(), is_there));
  }
  auto box = bounding_box(curves.curve());
  double right = -INFINITY;
  for (int i = 0; i <= 2000; ++i) {
    gp_Pnt point = value(sample.first + (sample.last - sample.first) * i / 2000);
    right = std::max(right, gp_Vec(curves.frame().Location(), point).Dot(curves.frame().XDirection()));
  }
  CHECK(right < box[0].hi + 1e-9 && box[0].hi < right + 0.1);
}

void every_kind_keeps_its_points_and_parameters() {
  for (int round = 0; round < 4; ++round) {
    for (const Sample& sample : samples()) {
      auto [curve, first, last] = sample;
      check_against(occt::Curves(Handle(Geom_Curve)(new Geom_TrimmedCurve(curve, first, last))), sample);
      check_against(occt::Curves(GeomAPI::To2d(curve, gp_Pln()), first, last), sample);

      gp_Trsf placement, scaling;
      placement.SetRotation({{1, 2, 3}, {uniform(-1, 1), 1, 2}}, uniform(0, 6));
      scaling.SetScale({}, round % 2 ? -2.5 : 1);
      placement *= scaling;
      TopoDS_Shape edge = BRepBuilderAPI_MakeEdge(curve, first, last).Edge();
      edge.Location(placement, false);
      check_against(occt::Curves(edge), sample, placement);
      check_against(occt::Curves(edge, gp_Ax3().Transformed(placement)), sample, placement);
    }
  }
}

/// On a face, and wherever it is joined, a curve becomes a spline in doubles.
void every_kind_keeps_them_as_a_spline() {
  for (const Sample& sample : samples()) {
    TopoDS_Face face = BRepBuilderAPI_MakeFace(gp_Pln());
    TopoDS_Edge edge = BRepBuilderAPI_MakeEdge(sample.curve, sample.first, sample.last);
    BRep_Builder().Add(face, BRepBuilderAPI_MakeWire(edge));
    double first, last;
    BRep_Tool::Range(edge, first, last);
    check_against(occt::Curves(face), {sample.curve, first, last});
  }
}

void rounding_is_reported() {
  Handle(Geom_Curve) circle = new Geom_Circle(gp::XOY(), 0.1), spline = cubic({1, 1, 1, 1, 1, 1}, true);
  CHECK(occt::Curves(circle).is_exact() && !occt::Curves(circle, 1, 2).is_exact());
  CHECK(bounding_box(occt::Curves(circle).curve())[0].hi == 0.1);
  CHECK(occt::Curves(spline, 2, 3).is_exact() && !occt::Curves(spline, 5, 8).is_exact());
  TopoDS_Shape edge = BRepBuilderAPI_MakeEdge(spline).Edge();
  gp_Trsf shift;
  shift.SetTranslation({0.1, 0, 0});
  CHECK(occt::Curves(edge, gp_Ax3()).is_exact() && occt::Curves(edge.Moved(shift)).is_exact());
  CHECK(!occt::Curves(edge, gp_Ax3({0, 0, 0}, gp::DZ(), {1, 2, 0})).is_exact());
}

void unbounded_curves_stay_unbounded() {
  for (const Handle(Geom_Curve)& curve : std::vector<Handle(Geom_Curve)>{
           new Geom_Line(gp::OX()), new Geom_Parabola(gp::XOY(), 1), new Geom_Hyperbola(gp::XOY(), 2, 1)}) {
    Topology graph = occt::topology_shape(occt::Curves(curve)).graph;
    CHECK(graph.component_count() == 1 && !graph.poles().empty());
  }
}

void what_cannot_be_converted_throws() {
  Handle(Geom_Curve) circle = new Geom_Circle(gp::YOZ(), 1);
  Handle(Geom2d_Curve) offset = new Geom2d_OffsetCurve(GeomAPI::To2d(circle, gp_Pln(gp::YOZ())), 1);
  THROWS(unsupported, occt::Curves(offset));
  THROWS(invalid_argument, occt::Curves(Handle(Geom_Curve)()));
  THROWS(invalid_input, occt::Curves(circle, 2, 1));
  THROWS(invalid_input, occt::Curves(TopoDS_Shape()));
  THROWS(invalid_input, occt::Curves(BRepBuilderAPI_MakeEdge(circle).Edge(), gp_Ax3()));
}

}  // namespace

void test_conversions() {
  every_kind_keeps_its_points_and_parameters();
  every_kind_keeps_them_as_a_spline();
  rounding_is_reported();
  unbounded_curves_stay_unbounded();
  what_cannot_be_converted_throws();
}
