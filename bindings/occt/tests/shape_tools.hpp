// Shapes for the tests, and OpenCASCADE's own measures of them.
#pragma once

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <Geom_BezierCurve.hxx>
#include <Geom_Circle.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <acnode/occt.hpp>
#include <gp_Pln.hxx>
#include <map>
#include <random>
#include <sstream>

#include "check.hpp"

/// The same numbers with every standard library.
class Random {
 public:
  explicit Random(unsigned seed) : bits_(seed) {}
  double operator()(double lo, double hi) { return lo + (hi - lo) * double(bits_()) / 4294967296.0; }

  gp_Trsf motion() {
    auto& next = *this;
    gp_Trsf rotation;
    rotation.SetRotation(
        {gp_Pnt{next(-9, 9), next(-9, 9), next(-9, 9)}, gp_Dir{next(-1, 1), next(-1, 1), next(0.1, 1)}}, next(0, 6));
    return rotation;
  }

 private:
  std::mt19937 bits_;
};

inline TopoDS_Edge bezier(const std::vector<gp_Pnt>& poles) {
  return BRepBuilderAPI_MakeEdge(new Geom_BezierCurve(TColgp_Array1OfPnt(poles[0], 1, int(poles.size()))));
}

inline TopoDS_Edge loop() { return bezier({{0, 0, 0}, {3, 2, 0}, {-1, 2, 0}, {2, 0, 0}}); }

inline TopoDS_Edge segment(const gp_Pnt& from, const gp_Pnt& to) { return BRepBuilderAPI_MakeEdge(from, to); }

inline TopoDS_Edge round_edge(const gp_Pnt& centre, double radius, double first = 0, double last = 2 * M_PI) {
  return BRepBuilderAPI_MakeEdge(new Geom_Circle({centre, gp::DZ(), gp::DX()}, radius), first, last);
}

inline TopoDS_Edge circle(double x, double first = 0, double last = 2 * M_PI) {
  return round_edge({x, 0, 0}, 1, first, last);
}

inline TopoDS_Wire polygon(const std::vector<gp_Pnt>& corners, bool is_closed = true) {
  BRepBuilderAPI_MakePolygon maker;
  for (const gp_Pnt& corner : corners) maker.Add(corner);
  if (is_closed) maker.Close();
  return maker.Wire();
}

inline TopoDS_Wire wire_of(const std::vector<TopoDS_Edge>& edges) {
  BRepBuilderAPI_MakeWire maker;
  for (const TopoDS_Edge& edge : edges) maker.Add(edge);
  return maker.Wire();
}

/// In the plane z = 0, with the wires as they are.
inline TopoDS_Face face_of(const std::vector<TopoDS_Shape>& wires) {
  TopoDS_Face face = BRepBuilderAPI_MakeFace(gp_Pln());
  for (const auto& wire : wires) BRep_Builder().Add(face, wire);
  return face;
}

inline TopoDS_Shape together(const std::vector<TopoDS_Shape>& shapes) {
  TopoDS_Compound compound;
  BRep_Builder().MakeCompound(compound);
  for (const auto& shape : shapes) BRep_Builder().Add(compound, shape);
  return compound;
}

inline gp_Trsf tilt() {
  gp_Trsf rotation;
  rotation.SetRotation({{1, 2, 3}, {1, 1, 2}}, 0.7);
  return rotation;
}

/// With new geometry, which is rounded.
inline TopoDS_Shape rebuilt(const TopoDS_Shape& shape, const gp_Trsf& motion) {
  return BRepBuilderAPI_Transform(shape, motion, true);
}

inline TopoDS_Shape saved_and_restored(const TopoDS_Shape& shape) {
  std::stringstream file;
  BRepTools::Write(shape, file);
  TopoDS_Shape restored;
  BRepTools::Read(restored, file, BRep_Builder());
  return restored;
}

inline std::vector<TopoDS_Shape> parts_of(const TopoDS_Shape& shape, TopAbs_ShapeEnum type) {
  TopTools_IndexedMapOfShape parts;
  TopExp::MapShapes(shape, type, parts);
  return {parts.cbegin(), parts.cend()};
}

inline double length(const TopoDS_Shape& shape) {
  GProp_GProps properties;
  BRepGProp::LinearProperties(shape, properties);
  return properties.Mass();
}

inline double area(const TopoDS_Shape& shape) {
  GProp_GProps properties;
  BRepGProp::SurfaceProperties(shape, properties, 1e-10);
  return properties.Mass();
}

/// Valid, and not by way of large tolerances.
inline bool is_sound(const TopoDS_Shape& shape) {
  return BRepCheck_Analyzer(shape).IsValid() && BRep_Tool::MaxTolerance(shape, TopAbs_VERTEX) < 1e-6;
}

/// Each face is valid on its own, and they have these areas.
inline bool has_faces(const TopoDS_Shape& shape, std::vector<double> areas, double tolerance = 1e-7) {
  std::vector<double> found;
  for (const TopoDS_Shape& face : parts_of(shape, TopAbs_FACE)) found.push_back(area(face));
  std::sort(found.begin(), found.end());
  std::sort(areas.begin(), areas.end());
  auto is_near = [&](double a, double b) { return near(a, b, tolerance); };
  return is_sound(shape) && std::equal(found.begin(), found.end(), areas.begin(), areas.end(), is_near);
}

inline std::map<GeomAbs_CurveType, int> curve_kinds(const TopoDS_Shape& shape) {
  std::map<GeomAbs_CurveType, int> counts;
  for (const TopoDS_Shape& edge : parts_of(shape, TopAbs_EDGE))
    ++counts[BRepAdaptor_Curve(TopoDS::Edge(edge)).GetType()];
  return counts;
}

inline TopoDS_Wire square(double x, double y, double side) {
  return polygon({{x, y, 0}, {x + side, y, 0}, {x + side, y + side, 0}, {x, y + side, 0}});
}

/// The number of random cases, which ACNODE_TEST_SCALE multiplies.
inline unsigned scaled(unsigned count) {
  const char* scale = std::getenv("ACNODE_TEST_SCALE");
  return count * unsigned(scale ? std::atoi(scale) : 1);
}
