// Edges that share vertices, boundaries of faces, and shapes that went through a file.
#include <Geom2d_BSplineCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Hyperbola.hxx>
#include <Geom_Line.hxx>
#include <Geom_Parabola.hxx>
#include <Geom_Plane.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_ToroidalSurface.hxx>

#include "shape_tools.hpp"

using namespace acnode;
using occt::Curves;
using occt::Ends;

namespace {

template <class T>
NCollection_Array1<T> array_of(std::initializer_list<T> items) {
  NCollection_Array1<T> array(1, int(items.size()));
  std::copy(items.begin(), items.end(), array.begin());
  return array;
}

size_t cycles(const Curves& curves) { return topology(curves.curve()).cycle_count(); }

bool is_simple(const Curves& curves) {
  auto found = occt::self_intersections(curves);
  return found.points.empty() && found.overlaps.empty();
}

Curves in_plane(const TopoDS_Shape& shape) { return {shape, occt::plane_of(shape).value()}; }

Handle(Geom_Curve) periodic_spline() {
  return new Geom_BSplineCurve(array_of<gp_Pnt>({{0, 0, 0}, {4, 0, 0}, {5, 3, 0}, {2, 5, 0}, {-1, 3, 0}}),
                               array_of({1.0 / 3, 1.0, 2.0, 3.1, 4.0, 16.0 / 3}), array_of({1, 1, 1, 1, 1, 1}), 3,
                               true);
}

void a_wire_closes_unless_its_ends_are_kept() {
  TopoDS_Wire triangle = polygon({{0, 0, 0}, {3, 1, 0}, {1, 7, 0}});
  CHECK(cycles(Curves(triangle)) == 1 && is_simple(Curves(triangle)) && !Curves(triangle).is_exact());
  CHECK(cycles(Curves(triangle, Ends::stored)) == 0 && Curves(triangle).as_stored().is_exact());
  CHECK(Curves(polygon({{0, 0, 0}, {3, 0, 0}, {3, 2, 0}, {0, 2, 0}})).is_exact());
}

void every_kind_of_edge_is_joined() {
  Random random(1);
  gp_Ax2 axes({0.3, 0.1, 0}, gp::DZ(), {3, 1, 0});
  const std::tuple<Handle(Geom_Curve), double, double> kinds[] = {{new Geom_Circle(axes, 1.1), 2, 7.5},
                                                                  {new Geom_Ellipse(axes, 3, 0.7), -1, 2},
                                                                  {new Geom_Parabola(axes, 0.7), -2, 3},
                                                                  {new Geom_Hyperbola(axes, 2, 0.3), -1, 1.5},
                                                                  {periodic_spline(), 4.5, 8}};
  for (auto [curve, first, last] : kinds) {
    TopoDS_Wire wire =
        wire_of({BRepBuilderAPI_MakeEdge(curve, first, last), segment(curve->Value(last), curve->Value(first))});
    gp_Trsf motion = random.motion();
    for (const TopoDS_Shape& shape :
         {TopoDS_Shape(wire), wire.Moved(motion), saved_and_restored(rebuilt(wire, motion))}) {
      for (const Curves& curves : {Curves(shape), in_plane(shape)}) {
        auto [graph, compound] = occt::topology_shape(curves);
        CHECK(graph.cycle_count() == 1 && graph.component_count() == 1 && is_simple(curves));
        CHECK(is_sound(compound) && near(length(compound), length(shape), 1e-2));
      }
    }
  }
}

void an_end_is_joined_only_within_the_tolerance() {
  for (auto [tolerance, expected] : {std::pair{2e-3, 1u}, {1e-4, 0u}}) {
    TopoDS_Wire wire = wire_of({bezier({{0, 0, 0}, {1, 2, 0}, {2, 0, 0}}), segment({2, 0, 0}, {0, 0, 0})});
    TopoDS_Edge arch = TopoDS::Edge(parts_of(wire, TopAbs_EDGE)[0]);
    BRep_Builder().UpdateEdge(arch, new Geom_BezierCurve(array_of<gp_Pnt>({{0, 1e-3, 0}, {1, 2, 0}, {2, 0, 0}})), 1e-7);
    BRep_Builder().UpdateVertex(TopExp::FirstVertex(arch), tolerance);
    CHECK(cycles(Curves(wire)) == expected && occt::check(wire).wires.size() == 1 - expected);
    CHECK(occt::check(face_of({wire})).wires.size() == 1 - expected);
  }
}

void edges_of_different_locations_are_joined() {
  // The arch is stored elsewhere, and its location brings it to the vertices.
  TopoDS_Edge base = segment({0.1, 0, 0}, {2.3, 0, 0});
  TopoDS_Edge arch =
      TopoDS::Edge(rebuilt(bezier({{0.1, 0, 0}, {3, 2, 0}, {-1, 2, 0}, {2.3, 0, 0}}), tilt().Inverted()).Moved(tilt()));
  TopoDS_Edge shared = TopoDS::Edge(arch.EmptyCopied());
  BRep_Builder().Add(shared, TopExp::FirstVertex(base));
  BRep_Builder().Add(shared, TopExp::LastVertex(base));
  Topology graph = topology(Curves(together({base, shared})).curve());
  CHECK(graph.component_count() == 1 && graph.cycle_count() >= 1 && cycles(in_plane(together({base, shared}))) == 2);
}

void a_placed_bow_tie_still_crosses_in_space() {
  TopoDS_Shape tie = polygon({{0, 0, 0}, {3, 2.1, 0}, {3, 0, 0}, {0.1, 2, 0}}).Moved(tilt());
  CHECK(cycles(Curves(tie)) == 2 && occt::self_intersections(Curves(tie)).points.size() == 1);
}

void tangent_edges_do_not_cross_at_a_cusp() {
  Random random(2);
  // What a fillet takes from a corner, and what lies between two circles that touch.
  TopoDS_Wire corner = wire_of(
      {round_edge({0, 0, 0}, 50, 0, M_PI / 2), segment({0, 50, 0}, {50, 50, 0}), segment({50, 50, 0}, {50, 0, 0})});
  TopoDS_Wire horn =
      wire_of({round_edge({0, 0, 0}, 2, 0, M_PI), segment({-2, 0, 0}, {0, 0, 0}), round_edge({1, 0, 0}, 1, 0, M_PI)});
  for (int round = 0; round < 20; ++round) {
    for (const TopoDS_Wire& wire : {corner, horn}) {
      TopoDS_Shape moved = rebuilt(face_of({wire}), random.motion());
      CHECK(is_simple(in_plane(moved)) && is_simple(Curves(TopoDS::Face(moved))));
    }
  }
}

void a_face_has_its_boundary_in_its_parameters() {
  gp_Ax3 axes = gp_Ax3().Transformed(tilt());
  const std::tuple<Handle(Geom_Surface), double, double> surfaces[] = {
      {new Geom_CylindricalSurface(axes, 2), 0, 3},
      {new Geom_SphericalSurface(axes, 2), -M_PI / 2, M_PI / 2},
      {new Geom_ToroidalSurface(axes, 3, 1), 0, 2 * M_PI},
      {new Geom_ConicalSurface(axes, 0.5, 0), 0, 1}};
  for (auto [surface, bottom, top] : surfaces) {
    TopoDS_Face made = BRepBuilderAPI_MakeFace(surface, 0, 2 * M_PI, bottom, top, 1e-7);
    for (const TopoDS_Shape& shape : {TopoDS_Shape(made), saved_and_restored(made.Reversed().Moved(tilt()))}) {
      Curves boundary(TopoDS::Face(shape));
      CHECK(boundary.curve().dimension() == 2 && boundary.curve().members().size() == 4 && cycles(boundary) == 1);
      CHECK(near(hull(boundary.curve()).area().value, 2 * M_PI * (top - bottom), 1e-9) && is_simple(boundary));
      CHECK(boundary.point({1, 0.5}).Distance(surface->Value(1, 0.5).Transformed(shape.Location())) < 1e-9);
      CHECK(is_sound(occt::topology_shape(boundary).shape) && occt::check(shape).wires.empty());
      CHECK(Curves(shape).curve().dimension() == 3);
      THROWS(unsupported, occt::offset_shape(boundary, 0.1));
    }
  }
  THROWS(invalid_input, Curves(face_of({})));
  THROWS(invalid_argument, Curves(TopoDS_Face()));
}

void a_boundary_without_its_degenerated_edge_is_open() {
  TopoDS_Face cone = BRepBuilderAPI_MakeFace(new Geom_ConicalSurface(gp_Ax3(), 0.5, 0), 0, 2, 0, 1, 1e-7);
  TopoDS_Wire wire;
  BRep_Builder().MakeWire(wire);
  for (const TopoDS_Shape& edge : parts_of(cone, TopAbs_EDGE))
    if (!BRep_Tool::Degenerated(TopoDS::Edge(edge))) BRep_Builder().Add(wire, edge);
  TopoDS_Shape open = cone.EmptyCopied();
  BRep_Builder().Add(open, wire);
  auto faults = occt::check(open).wires;
  CHECK(cycles(Curves(TopoDS::Face(open))) == 0 && faults.size() == 1 && faults[0].loose_ends.size() == 2);
}

void a_closed_edge_stays_closed_in_a_file() {
  Random random(3);
  for (int round = 0; round < 20; ++round) {
    for (const Handle(Geom_Curve) & curve : std::vector<Handle(Geom_Curve)>{
             new Geom_Circle(gp::XOY(), 3), new Geom_Ellipse(gp::XOY(), 3, 1), periodic_spline()}) {
      double first = round ? random(0, 5) : curve->FirstParameter();
      TopoDS_Shape edge = saved_and_restored(BRepBuilderAPI_MakeEdge(curve, first, first + curve->Period()));
      for (Ends ends : {Ends::joined, Ends::stored})
        CHECK(cycles(Curves(edge, ends)) == 1 && is_simple(Curves(edge, ends)));
    }
  }
}

void an_overlap_has_no_seam() {
  auto lengths = [](const TopoDS_Edge& a, const TopoDS_Edge& b, size_t point_count) {
    auto found = occt::intersections(Curves(a), Curves(b));
    CHECK(found.points.size() == point_count && found.overlaps.size() == 1 && found.overlaps[0].size() == 2);
    auto [one, other] = std::pair{found.overlaps[0][0], found.overlaps[0][1]};
    CHECK(near(one.from, other.from) && near(one.to, other.to));
    return std::minmax({one.from, one.to});
  };
  auto [lo, hi] = lengths(circle(0, 1, 4), circle(0, 2, 5), 2);
  CHECK(near(lo, 2) && near(hi, 4));
  CHECK(near(lengths(circle(0), circle(0, 2, 5), 2).second, 5) &&
        near(lengths(circle(0), circle(0), 0).second, 2 * M_PI));
  auto part = [](double first, double last) { return BRepBuilderAPI_MakeEdge(periodic_spline(), first, last).Edge(); };
  CHECK(near(lengths(part(4, 6), part(5, 7), 2).second, 6));
  CHECK(occt::self_intersections(Curves(together({circle(0, 1, 4), circle(0, 2, 5)}))).points.size() == 2);
  // A crossing at that very place is one, and is kept.
  auto crossed =
      occt::self_intersections(Curves(together({circle(0, 1, 4), circle(0, 2, 5), segment({-2, 0, 0}, {0, 0, 0})})));
  CHECK(crossed.points.size() == 3 && crossed.overlaps.size() == 2);
}

void a_token_stops_each_conversion() {
  Token token;
  Context context;
  context.set_token(token);
  token.cancel();
  TopoDS_Face face = face_of({polygon({{0, 0, 0}, {3, 1, 0}, {1, 7, 0}})});
  THROWS(cancelled, Curves(periodic_spline(), context));
  THROWS(cancelled, Curves(face.Moved(tilt()), Ends::stored, context));
  THROWS(cancelled, Curves(face, gp_Ax3(), Ends::joined, context));
  THROWS(cancelled, Curves(face, Ends::joined, context));
  THROWS(cancelled, occt::plane_of(face, context));
  THROWS(cancelled, occt::check(face, context));
}

void straight_and_unbounded_edges_have_a_plane() {
  for (const Handle(Geom_Curve) & curve : std::vector<Handle(Geom_Curve)>{
           new Geom_Line(gp::OX()), new Geom_Line(gp::OZ()), new Geom_Line(gp::OX().Transformed(tilt())),
           new Geom_Parabola(gp::XOY().Transformed(tilt()), 1), new Geom_Hyperbola(gp::YOZ(), 2, 1)}) {
    for (const TopoDS_Edge& edge :
         {BRepBuilderAPI_MakeEdge(curve).Edge(), BRepBuilderAPI_MakeEdge(curve, -1, 2).Edge()}) {
      Curves curves = in_plane(edge);
      CHECK(gp_Pln(curves.frame()).Distance(curve->Value(3)) < 1e-9);
      CHECK(occt::offset_shape(curves, 0.1).graph.component_count() == 2);
    }
  }
  CHECK(!occt::plane_of(together({BRepBuilderAPI_MakeEdge(gp_Lin({0, 0, 0}, {1, 0, 1e-9})), circle(0)})));
}

void an_offset_is_input_again() {
  TopoDS_Wire slot = wire_of({circle(0, M_PI / 2, 3 * M_PI / 2), segment({0, -1, 0}, {4, -1, 0}),
                              circle(4, -M_PI / 2, M_PI / 2), segment({4, 1, 0}, {0, 1, 0})});
  TopoDS_Shape rims = occt::offset_shape(in_plane(rebuilt(slot, tilt())), 0.5).shape;
  CHECK(cycles(Curves(rims)) == 2 && is_simple(in_plane(rims)) && occt::check(rims).findings.empty());
  CHECK(near(hull(in_plane(rims).curve()).area().value, 12 + 2.25 * M_PI, 1e-9));

  Random random(4);
  for (int round = 0; round < 4; ++round) {
    TopoDS_Shape bowl = rebuilt(bezier({{-2, 4, 0}, {0, -4, 0}, {2, 4, 0}}), round ? random.motion() : gp_Trsf());
    auto [graph, tail] = occt::offset_shape(in_plane(bowl), 1);
    Curves again = in_plane(tail);
    CHECK(graph.cycle_count() == 1 && cycles(again) == 1 && occt::self_intersections(again).points.size() == 1);
    CHECK(!again.is_exact() && is_sound(occt::topology_shape(again).shape));
  }
}

/// A loop whose curve on a plane has the parameter that `knots` give it. Its poles are those of the halves.
TopoDS_Edge loop_on_plane(const Handle(Geom_Plane) & plane, const std::array<double, 3>& knots) {
  auto poles = array_of<gp_Pnt2d>({{0, 0}, {1.5, 1}, {1.25, 1.5}, {1, 1.5}, {0.75, 1.5}, {0.5, 1}, {2, 0}});
  TopoDS_Edge edge = loop();
  BRep_Builder builder;
  builder.UpdateEdge(edge,
                     new Geom2d_BSplineCurve(poles, array_of({knots[0], knots[1], knots[2]}), array_of({4, 3, 4}), 3),
                     plane, {}, 1e-7);
  builder.Range(edge, plane, {}, knots[0], knots[2]);
  builder.SameRange(edge, knots[0] == 0 && knots[2] == 1);
  builder.SameParameter(edge, false);
  return edge;
}

void a_split_follows_each_curve_of_the_edge() {
  Handle(Geom_Plane) plane = new Geom_Plane(gp_Ax3());
  for (std::array<double, 3> knots : {std::array{10.0, 15.0, 20.0}, {0, 0.9, 1}, {-5, -4.9, 3}}) {
    auto parts = occt::split(TopoDS::Edge(loop_on_plane(plane, knots).Moved(tilt())));
    CHECK(parts.size() == 3 && BRep_Tool::MaxTolerance(parts[1], TopAbs_VERTEX) < 1e-6);
    double reached = knots[0];
    for (const TopoDS_Edge& part : parts) {
      double first, last;
      auto flat = BRep_Tool::CurveOnSurface(part, plane, part.Location(), first, last);
      CHECK(std::exchange(reached, last) == first && first < last &&
            (&part != &parts[1] || (first < knots[1] && knots[1] < last)));
      gp_Pnt2d end = flat->Value(last);
      CHECK(gp_Pnt(end.X(), end.Y(), 0).Transformed(tilt()).Distance(BRep_Tool::Pnt(TopExp::LastVertex(part))) < 1e-9);
    }
  }
}

}  // namespace

void test_joints() {
  a_wire_closes_unless_its_ends_are_kept();
  every_kind_of_edge_is_joined();
  an_end_is_joined_only_within_the_tolerance();
  edges_of_different_locations_are_joined();
  a_placed_bow_tie_still_crosses_in_space();
  tangent_edges_do_not_cross_at_a_cusp();
  a_face_has_its_boundary_in_its_parameters();
  a_boundary_without_its_degenerated_edge_is_open();
  a_closed_edge_stays_closed_in_a_file();
  an_overlap_has_no_seam();
  a_token_stops_each_conversion();
  straight_and_unbounded_edges_have_a_plane();
  an_offset_is_input_again();
  a_split_follows_each_curve_of_the_edge();
}
