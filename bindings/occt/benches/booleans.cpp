// Times acnode's Boolean operations on faces beside BRepAlgoAPI, on one thread. Usage: booleans BREP-FILE...
// It prints one JSON object for each job. The files give their plane faces, each against a shifted copy.
#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <GProp_GProps.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <Geom_BSplineCurve.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <acnode/occt.hpp>
#include <cstdio>
#include <gp_Circ.hxx>
#include <gp_Pln.hxx>
#include <set>

#include "timing.h"

namespace {

using acnode::Boolean;
using Operands = std::vector<TopoDS_Shape>;

TopoDS_Face face_of(const std::vector<TopoDS_Edge>& edges) {
  BRepBuilderAPI_MakeWire wire;
  for (const TopoDS_Edge& edge : edges) wire.Add(edge);
  return BRepBuilderAPI_MakeFace(gp_Pln(), wire);
}

TopoDS_Edge arc(const gp_Pnt& from, const gp_Pnt& middle, const gp_Pnt& to) {
  return BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(from, middle, to).Value());
}

TopoDS_Face disc(double x, double y, double radius) {
  return face_of({BRepBuilderAPI_MakeEdge(gp_Circ({{x, y, 0}, gp::DZ()}, radius))});
}

TopoDS_Face slot(double x, double y, double length, double radius) {
  gp_Pnt a(x, y - radius, 0), b(x + length, y - radius, 0), c(x + length, y + radius, 0), d(x, y + radius, 0);
  return face_of({BRepBuilderAPI_MakeEdge(a, b), arc(b, {x + length + radius, y, 0}, c), BRepBuilderAPI_MakeEdge(c, d),
                  arc(d, {x - radius, y, 0}, a)});
}

TopoDS_Face gear(double x, int teeth) {
  auto at = [&](double tooth, double radius) {
    return gp_Pnt(x + radius * std::cos(2 * M_PI * tooth / teeth), radius * std::sin(2 * M_PI * tooth / teeth), 0);
  };
  double root = teeth - 2.5, tip = teeth + 2;
  std::vector<TopoDS_Edge> edges;
  for (int i = 0; i < teeth; ++i) {
    edges.push_back(BRepBuilderAPI_MakeEdge(at(i, root), at(i + 0.2, tip)));
    edges.push_back(arc(at(i + 0.2, tip), at(i + 0.35, tip), at(i + 0.5, tip)));
    edges.push_back(BRepBuilderAPI_MakeEdge(at(i + 0.5, tip), at(i + 0.7, root)));
    edges.push_back(arc(at(i + 0.7, root), at(i + 0.85, root), at(i + 1, root)));
  }
  return face_of(edges);
}

TopoDS_Face cam(int lobes) {
  constexpr int count = 100;
  Handle(TColgp_HArray1OfPnt) points = new TColgp_HArray1OfPnt(1, count);
  for (int i = 1; i <= count; ++i) {
    double angle = 2 * M_PI * i / count, radius = 30 + 4 * std::sin(lobes * angle + 1);
    points->SetValue(i, {radius * std::cos(angle), radius * std::sin(angle), 0});
  }
  GeomAPI_Interpolate spline(points, true, 1e-7);
  spline.Perform();
  return face_of({BRepBuilderAPI_MakeEdge(spline.Curve())});
}

Operands plate_and_holes(int side) {
  Operands operands{slot(0, 5 * side, 10 * side, 5 * side + 1)};
  for (int i = 0; i < side; ++i)
    for (int j = 0; j < side; ++j)
      operands.push_back((i + j) % 2 ? disc(10 * i + 5, 10 * j + 5, 3) : slot(10 * i + 3, 10 * j + 5, 4, 2));
  return operands;
}

std::vector<Operands> model_faces(char** files) {
  std::vector<Operands> jobs;
  for (; *files; ++files) {
    TopoDS_Shape model;
    if (!BRepTools::Read(model, *files, BRep_Builder())) throw std::runtime_error(std::string("cannot read ") + *files);
    std::set<const void*> seen;
    for (TopExp_Explorer faces(model, TopAbs_FACE); faces.More(); faces.Next()) {
      BRepAdaptor_Surface surface(TopoDS::Face(faces.Current()));
      if (surface.GetType() != GeomAbs_Plane || !seen.insert(faces.Current().TShape().get()).second) continue;
      gp_Ax3 axes = surface.Plane().Position();
      gp_Trsf shift;
      shift.SetTranslation(0.31 * (surface.LastUParameter() - surface.FirstUParameter()) * gp_Vec(axes.XDirection()) +
                           0.17 * (surface.LastVParameter() - surface.FirstVParameter()) * gp_Vec(axes.YDirection()));
      jobs.push_back({faces.Current(), BRepBuilderAPI_Transform(faces.Current(), shift, true)});
    }
  }
  return jobs;
}

TopoDS_Shape by_occt(Boolean operation, const Operands& operands) {
  TopTools_ListOfShape first, others;
  for (const TopoDS_Shape& operand : operands) (first.IsEmpty() ? first : others).Append(operand);
  BRepAlgoAPI_BooleanOperation algorithm;
  algorithm.SetArguments(first);
  algorithm.SetTools(others);
  algorithm.SetOperation(operation == Boolean::union_       ? BOPAlgo_FUSE
                         : operation == Boolean::difference ? BOPAlgo_CUT
                                                            : BOPAlgo_COMMON);
  algorithm.SetNonDestructive(true);
  algorithm.SetToFillHistory(false);
  algorithm.Build();
  return algorithm.IsDone() ? algorithm.Shape() : TopoDS_Shape();
}

double area(const TopoDS_Shape& shape) {
  GProp_GProps properties;
  BRepGProp::SurfaceProperties(shape, properties, 1e-9);
  return properties.Mass();
}

void compare(const char* name, Boolean operation, const std::vector<Operands>& jobs) {
  acnode::Context context;
  context.set_threads(1);
  std::vector<TopoDS_Shape> theirs(jobs.size()), ours(jobs.size());
  double peer = median_seconds([&] {
    for (size_t i = 0; i < jobs.size(); ++i) theirs[i] = by_occt(operation, jobs[i]);
  });
  double own = median_seconds([&] {
    for (size_t i = 0; i < jobs.size(); ++i) ours[i] = acnode::occt::combine(operation, jobs[i], 0, context);
  });
  size_t peer_invalid = 0, own_invalid = 0, differing = 0;
  for (size_t i = 0; i < jobs.size(); ++i) {
    peer_invalid += theirs[i].IsNull() || !BRepCheck_Analyzer(theirs[i]).IsValid();
    own_invalid += !BRepCheck_Analyzer(ours[i]).IsValid();
    differing += theirs[i].IsNull() || std::abs(area(theirs[i]) - area(ours[i])) > 1e-4 * area(jobs[i][0]);
  }
  std::printf(R"({"name":"%s","jobs":%zu,"peer":%.6g,"own":%.6g,"peer_invalid":%zu,"own_invalid":%zu,"differing":%zu})"
              "\n",
              name, jobs.size(), peer, own, peer_invalid, own_invalid, differing);
}

}  // namespace

int main(int, char** arguments) {
  compare("a slot minus a disc", Boolean::difference, {{slot(0, 0, 30, 10), disc(33, 6, 8)}});
  compare("a plate minus 100 holes and slots", Boolean::difference, {plate_and_holes(10)});
  compare("a plate minus 900 holes and slots", Boolean::difference, {plate_and_holes(30)});
  compare("the union of two gears of 240 edges", Boolean::union_, {{gear(0, 60), gear(3, 60)}});
  compare("the intersection of two cams of 100 cubic spans", Boolean::intersection, {{cam(5), cam(7)}});
  compare("the plane faces of the sample models, each minus a shifted copy", Boolean::difference,
          model_faces(arguments + 1));
}
