// A Boolean operation on plane faces with OpenCASCADE's BRepAlgoAPI. Usage: occt_boolean OPERATION
// stdin: one face per line, as its number of corners and "x y bulge" for each. The first face is the
// argument, and all others are tools.
// stdout: one JSON object. Only the operation is timed: not building the faces, nor merging those of a union.
#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepGProp.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <GProp_GProps.hxx>
#include <TopoDS_Face.hxx>
#include <array>
#include <cstdio>
#include <gp_Pln.hxx>
#include <iostream>
#include <map>

#include "timing.h"

TopoDS_Face read_face(size_t count) {
  std::vector<std::array<double, 3>> corners(count);
  for (auto& [x, y, bulge] : corners) std::cin >> x >> y >> bulge;
  BRepBuilderAPI_MakeWire wire;
  for (size_t i = 0; i < count; ++i) {
    auto [x, y, bulge] = corners[i];
    double u = corners[(i + 1) % count][0], v = corners[(i + 1) % count][1];
    gp_Pnt from(x, y, 0), middle((x + u + bulge * (v - y)) / 2, (y + v - bulge * (u - x)) / 2, 0), to(u, v, 0);
    wire.Add(bulge == 0 ? BRepBuilderAPI_MakeEdge(from, to).Edge()
                        : BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(from, middle, to).Value()).Edge());
  }
  return BRepBuilderAPI_MakeFace(gp_Pln(), wire.Wire());
}

int main(int argc, char** argv) {
  const std::map<std::string, BOPAlgo_Operation> operations{
      {"union", BOPAlgo_FUSE}, {"intersection", BOPAlgo_COMMON}, {"difference", BOPAlgo_CUT}};
  if (argc != 2 || !operations.count(argv[1])) return std::fputs("usage: occt_boolean OPERATION < faces\n", stderr), 2;
  TopTools_ListOfShape arguments, tools;
  for (size_t count; std::cin >> count;) (arguments.IsEmpty() ? arguments : tools).Append(read_face(count));
  TopoDS_Shape result;
  double seconds = median_seconds([&] {
    BRepAlgoAPI_BooleanOperation operation;
    operation.SetOperation(operations.at(argv[1]));
    operation.SetArguments(arguments);
    operation.SetTools(tools);
    operation.SetNonDestructive(true);
    operation.SetToFillHistory(false);
    operation.Build();
    if (operation.IsDone()) result = operation.Shape();
  });
  if (result.IsNull()) return std::puts("{\"failed\":\"no result\"}"), 0;
  GProp_GProps properties;
  BRepGProp::SurfaceProperties(result, properties);
  std::printf("{\"seconds\":%g,\"area\":%.17g}\n", seconds, properties.Mass());
}
