// Boolean operations on coplanar faces.
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <GeomLib_IsPlanarSurface.hxx>
#include <Precision.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <map>

#include "face_builder.hpp"
#include "planes.hpp"
#include "sketch.hpp"

namespace acnode::occt {
namespace {

struct OperandFace {
  TopoDS_Face face;
  /// The face lies to their left, seen from `normal`.
  std::vector<SourceCurve> edges;
  gp_Vec normal;
};

OperandFace operand_face(const TopoDS_Face& face, const ContextRef& context) {
  OperandFace found{face, {}, {}};
  for (TopExp_Explorer edges(face.Oriented(TopAbs_FORWARD), TopAbs_EDGE); edges.More(); edges.Next())
    if (const TopoDS_Edge& edge = TopoDS::Edge(edges.Current()); is_boundary(edge) && !BRep_Tool::Degenerated(edge))
      found.edges.push_back(SourceCurve::of(edge, context));
  Handle(Geom_Surface) surface = BRep_Tool::Surface(face);
  if (surface.IsNull()) throw Error(ErrorCode::invalid_input, "a face has no surface");
  if (found.edges.empty()) throw Error(ErrorCode::unbounded, "a face has no boundary");

  // The rim of a dome is plane too.
  GeomAdaptor_Surface adaptor(surface);
  if (adaptor.GetType() != GeomAbs_Plane && !GeomLib_IsPlanarSurface(surface, BRep_Tool::Tolerance(face)).IsPlanar())
    throw Error(ErrorCode::invalid_input, "a face is not plane");
  double u0 = 0, u1 = 0, v0 = 0, v1 = 0;
  if (adaptor.GetType() != GeomAbs_Plane) BRepTools::UVBounds(face, u0, u1, v0, v1);
  gp_Pnt point;
  gp_Vec along_u, along_v;
  surface->D1((u0 + u1) / 2, (v0 + v1) / 2, point, along_u, along_v);
  found.normal = along_u.Crossed(along_v);
  return found;
}

std::vector<OperandFace> faces_of(const TopoDS_Shape& shape, const ContextRef& context) {
  detail::require(!shape.IsNull(), "an operand is null");
  if (TopExp_Explorer(shape, TopAbs_EDGE, TopAbs_FACE).More())
    throw Error(ErrorCode::invalid_input, "an operand has edges that belong to no face");
  std::vector<OperandFace> faces;
  for (TopExp_Explorer found(shape, TopAbs_FACE); found.More(); found.Next())
    faces.push_back(operand_face(TopoDS::Face(found.Current()), context));
  return faces;
}

/// It faces the same way as the first face.
gp_Ax3 common_plane(const std::vector<std::vector<OperandFace>>& operands, double slack, const ContextRef& context) {
  std::vector<SourceCurve> edges;
  for (const auto& faces : operands)
    for (const OperandFace& face : faces) edges.insert(edges.end(), face.edges.begin(), face.edges.end());
  auto plane = plane_of(edges, slack, context);
  if (!plane) throw Error(ErrorCode::invalid_input, "the faces lie in no common plane");
  const OperandFace& first = operands[0][0];
  bool is_alike = (first.normal.Dot(plane->Direction()) > 0) != (first.face.Orientation() == TopAbs_REVERSED);
  return is_alike ? *plane : gp_Ax3(plane->Location(), -plane->Direction(), plane->XDirection());
}

/// Each face runs counter-clockwise, so that the winding number is positive on their union.
Sketch sketch_of(const std::vector<OperandFace>& faces, const gp_Ax3& plane, double slack, const ContextRef& context) {
  std::vector<SourceCurve> edges;
  for (const OperandFace& face : faces) {
    for (const SourceCurve& edge : face.edges) {
      edges.push_back(edge);
      if (face.normal.Dot(plane.Direction()) < 0) edges.back().edge.Reverse();
    }
  }
  return {std::move(edges), plane, slack, context};
}

Curve curve_of(const ContourSegment& segment, const ContextRef& context) {
  const auto& points = segment.points;
  if (segment.bulge != 0) return Curve::arc(points[0], points[1], segment.bulge, context);
  return context.make<Curve>(acn_curve_bezier, 2u, points.size(), points[0].data(), 0u,
                             detail::data_or_null(segment.weights), 0u);
}

template <class Action>
void for_each_segment(std::vector<RegionFace>& faces, Action action) {
  for (auto& [outer, holes] : faces) {
    std::for_each(outer.begin(), outer.end(), action);
    for (Contour& hole : holes) std::for_each(hole.begin(), hole.end(), action);
  }
}

/// A region's loops are proved apart, but may be nearer than OpenCASCADE can tell: a tangency of the operands that is
/// one only up to rounding leaves such a gap. So the result is healed.
std::vector<RegionFace> healed(std::vector<RegionFace> faces, double snap, const ContextRef& context) {
  std::vector<const ContourSegment*> segments;
  for_each_segment(faces, [&](const ContourSegment& segment) { segments.push_back(&segment); });
  if (segments.empty()) return faces;
  Curve outline =
      Curve::set(detail::collect(segments.size(), [&](size_t i) { return curve_of(*segments[i], context); }), context);
  if (heal(outline, snap, context).repairs(context).empty()) return faces;

  auto result = region(outline, RegionOptions().set_fill(Fill::positive).set_snap(snap), context).faces();
  for_each_segment(result, [&](ContourSegment& segment) {
    const ContourSegment& given = *segments.at(segment.member);
    segment.operand = given.operand;
    segment.member = given.member;
    for (double* t : {&segment.from, &segment.to}) *t = (1 - *t) * given.from + *t * given.to;
  });
  return result;
}

PlaneGraph graph_of(const std::vector<RegionFace>& faces, const std::vector<Sketch>& sketches) {
  PlaneGraph graph;
  std::map<std::array<double, 2>, size_t> numbers;
  auto number = [&](const std::array<double, 2>& point) {
    auto [entry, is_new] = numbers.emplace(point, numbers.size());
    if (is_new) graph.points.push_back(sketches[0].point(point));
    return entry->second;
  };
  auto cycle_of = [&](const Contour& contour) {
    return detail::collect(contour.size(), [&](size_t i) {
      const auto& [points, weights, bulge, operand, member, from, to] = contour[i];
      std::vector<gp_XYZ> poles;
      for (auto [x, y] : points) poles.emplace_back(x, y, 0);
      Carrier carrier = sketches.at(operand).carrier({Spline::bezier(std::move(poles), weights), bulge}, member,
                                                     std::array{from, to});
      size_t start = number(points.front()), end = number(points.back());
      graph.pieces.push_back({carrier.arc({0, 1}, {graph.points[start], graph.points[end]}), {start, end}});
      return HalfEdge{graph.pieces.size() - 1, false};
    });
  };
  for (const auto& [outer, holes] : faces) {
    std::vector<PlaneGraph::Cycle> cycles{cycle_of(outer)};
    for (const Contour& hole : holes) cycles.push_back(cycle_of(hole));
    graph.faces.push_back(std::move(cycles));
  }
  return graph;
}

}  // namespace

TopoDS_Compound combine(Boolean operation, const std::vector<TopoDS_Shape>& shapes, double snap, ContextRef context) {
  detail::require(!shapes.empty(), "there is no operand");
  snap = snapping_tolerance(snap);
  // An empty result is an operand too.
  std::vector<std::vector<OperandFace>> operands;
  bool is_empty = false;
  for (const TopoDS_Shape& shape : shapes) {
    if (auto faces = faces_of(shape, context); !faces.empty())
      operands.push_back(std::move(faces));
    else
      is_empty |= operation == Boolean::intersection || (operation == Boolean::difference && operands.empty());
  }
  if (is_empty || operands.empty()) return build_faces({}, {}, context);

  gp_Ax3 plane = common_plane(operands, snap, context);
  auto sketches =
      detail::collect(operands.size(), [&](size_t i) { return sketch_of(operands[i], plane, snap, context); });
  auto curves = detail::collect(sketches.size(), [&](size_t i) { return sketches[i].curve(context); });
  auto options = RegionOptions().set_fill(Fill::nonzero).set_tolerance(Precision::Confusion());
  auto faces = healed(acnode::combine(operation, curves, options, context).faces(), snap, context);
  return build_faces(graph_of(faces, sketches), plane, context);
}

}  // namespace acnode::occt
