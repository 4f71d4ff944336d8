// Hulls as shapes.
#include <BRep_Builder.hxx>
#include <Geom_Line.hxx>
#include <Precision.hxx>

#include "arcs.hpp"

namespace acnode::occt {
namespace {

/// The pieces that are long enough for an edge. The tolerance of a vertex holds the others.
std::vector<Arc> boundary_of(const Curves& curves, const Hull& hull) {
  std::vector<Arc> arcs;
  for (HullPiece piece : hull.pieces()) {
    gp_Pnt from = curves.point(piece.from().point()), to = curves.point(piece.to().point());
    if (piece.is_arc()) {
      if (Arc arc = arc_of(curves, piece.arc()); !arc.is_tiny()) arcs.push_back(arc);
    } else if (from.Distance(to) > Precision::Confusion()) {
      arcs.push_back({new Geom_Line(from, gp_Vec(from, to)), {}, 0, from.Distance(to)});
    }
  }
  return arcs;
}

}  // namespace

TopoDS_Wire to_wire(const Curves& curves, const Hull& hull) {
  require_flat(curves);
  auto arcs = boundary_of(curves, hull);
  if (arcs.empty()) throw Error(ErrorCode::precision, "the hull is too small for an edge");
  auto vertices = detail::collect(arcs.size(), [&](size_t i) { return vertex_at(arcs[i].point(arcs[i].from)); });

  BRep_Builder builder;
  TopoDS_Wire wire;
  builder.MakeWire(wire);
  // A hull that is a segment lists it twice.
  size_t count = hull.dimension() == 1 ? 1 : arcs.size();
  for (size_t i = 0; i < count; ++i) builder.Add(wire, arcs[i].edge(vertices[i], vertices[(i + 1) % arcs.size()]));
  wire.Closed(hull.dimension() == 2);
  return wire;
}

Handle(Poly_Triangulation) to_triangulation(const Mesh& mesh) {
  auto points = mesh.vertices();
  auto triangles = mesh.triangles();
  if (triangles.empty()) throw Error(ErrorCode::invalid_input, "the mesh has no triangle");
  if (std::max(points.size(), triangles.size()) > size_t(IntegerLast()))
    throw Error(ErrorCode::limit, "the mesh is too large for OpenCASCADE");
  Handle(Poly_Triangulation) result = new Poly_Triangulation(int(points.size()), int(triangles.size()), false);
  int node = 0, triangle = 0;
  for (const Point& point : points) result->SetNode(++node, {point[0], point[1], point[2]});
  for (auto [a, b, c] : triangles) result->SetTriangle(++triangle, {int(a) + 1, int(b) + 1, int(c) + 1});
  return result;
}

TopoDS_Face to_face(const Mesh& mesh) {
  TopoDS_Face face;
  BRep_Builder().MakeFace(face, to_triangulation(mesh));
  return face;
}

}  // namespace acnode::occt
