// The shapes that come out, checked and measured by OpenCASCADE.
#include <Geom_Parabola.hxx>

#include "shape_tools.hpp"

using namespace acnode;

namespace {

void intersections_have_the_parameters_of_the_edges() {
  auto found = occt::intersections(occt::Curves(circle(0)), occt::Curves(circle(1, 3, 7)));
  CHECK(found.points.size() == 1 && found.overlaps.empty());
  const auto& [point, contact, passages, is_near_ends] = found.points[0];
  CHECK(near(point.X(), 0.5) && contact == Contact::cross && !is_near_ends && passages[1].member == 1);
  CHECK(near(passages[0].parameter, 5 * M_PI / 3) && near(passages[1].parameter, 4 * M_PI / 3));

  // At u = π, where the rational parameter is infinite.
  auto touch = occt::intersections(occt::Curves(circle(0)), occt::Curves(circle(-2))).points;
  CHECK(touch.size() == 1 && touch[0].contact == Contact::touch && touch[0].passages.size() == 2);
  CHECK(near(touch[0].passages[0].parameter, M_PI));

  for (double start : {0.5, 2.0}) {
    auto shared = occt::intersections(occt::Curves(circle(0, 0, start + 2)), occt::Curves(circle(0, start, 5.5)));
    double total = 0;
    for (const auto& overlap : shared.overlaps)
      for (auto [member, from, to] : overlap) total += std::abs(to - from);
    CHECK(near(total, 4));
  }
  THROWS(invalid_argument, occt::intersections(occt::Curves(loop(), gp_Ax3()),
                                               occt::Curves(loop(), gp_Ax3({1, 0, 0}, gp::DZ()))));
}

void an_overshoot_at_a_corner_is_near_the_ends() {
  TopoDS_Wire corner = BRepBuilderAPI_MakeWire(bezier({{-1, 0, 0}, {1e-9, 0, 0}}), bezier({{0, -1e-9, 0}, {0, 1, 0}}));
  auto found = occt::self_intersections(occt::Curves(corner, occt::Ends::stored));
  CHECK(found.points.size() == 1 && found.points[0].is_near_ends);
  CHECK(is_sound(occt::topology_shape(occt::Curves(corner, occt::Ends::stored)).shape));
}

void a_location_loses_no_crossing() {
  TopoDS_Shape shape = together({loop(), circle(1)});
  size_t count = occt::self_intersections(occt::Curves(shape)).points.size();
  CHECK(count > 1 && occt::self_intersections(occt::Curves(shape.Moved(tilt()))).points.size() == count);
}

void a_placed_and_reversed_edge_is_split() {
  TopoDS_Edge edge = TopoDS::Edge(loop().Moved(tilt()).Reversed());
  auto parts = occt::split(edge);
  CHECK(parts.size() == 3 && is_sound(together({parts.begin(), parts.end()})));
  CHECK(TopExp::FirstVertex(parts[0], true).IsSame(TopExp::FirstVertex(edge, true)));
  TopoDS_Vertex crossing = TopExp::LastVertex(parts[0], true);
  CHECK(crossing.IsSame(TopExp::LastVertex(parts[1], true)) && crossing.IsSame(TopExp::FirstVertex(parts[2], true)));
  CHECK(BRep_Tool::Pnt(crossing).Distance(gp_Pnt(1, 6.0 / 7, 0).Transformed(tilt())) < 1e-12);
  CHECK(occt::check(edge).findings.size() == 1 && occt::check(together({parts[0], parts[2]})).findings.empty());
  CHECK(occt::split(circle(0)).size() == 1);
}

void a_hull_is_a_closed_wire() {
  TopoDS_Shape wheels = together({circle(0), circle(5, 4, 9)}).Moved(tilt());
  occt::Curves curves(wheels, occt::plane_of(wheels).value());
  TopoDS_Wire belt = occt::to_wire(curves, hull(curves.curve()));
  GProp_GProps area;
  BRepGProp::SurfaceProperties(BRepBuilderAPI_MakeFace(gp_Pln(curves.frame()), belt, false).Face(), area);
  CHECK(is_sound(belt) && BRep_Tool::IsClosed(belt) && near(length(belt), 10 + 2 * M_PI, 1e-9));
  CHECK(near(area.Mass(), 10 + M_PI, 1e-9));

  for (auto [edge, expected] : {std::pair{circle(0), 2 * M_PI}, {bezier({{0, 0, 0}, {3, 4, 0}}), 5}}) {
    occt::Curves flat(edge, gp_Ax3());
    TopoDS_Wire wire = occt::to_wire(flat, hull(flat.curve()));
    CHECK(is_sound(wire) && near(length(wire), expected, 1e-9));
  }
}

void a_space_hull_is_a_closed_mesh() {
  TopoDS_Shape cone = together({circle(0), bezier({{0, 0, 1}, {0, 0, 3}})}).Moved(tilt());
  SpaceHull solid = space_hull(occt::Curves(cone).curve());
  TopoDS_Face face = occt::to_face(solid.mesh(1e-3));
  GProp_GProps measured;
  BRepGProp::VolumeProperties(face, measured, false, false, true);
  CHECK(near(solid.volume().value, M_PI, 1e-8) && near(measured.Mass(), M_PI, 0.02));
  CHECK(measured.CentreOfMass().Distance(gp_Pnt(0, 0, 0.75).Transformed(tilt())) < 0.01);
}

void a_graph_is_made_of_the_given_curves() {
  TopoDS_Shape rings = together({circle(0), circle(1)});
  auto [graph, shape] = occt::topology_shape(occt::Curves(rings));
  CHECK(graph.cycle_count() == 3 && is_sound(shape) && near(length(shape), 4 * M_PI, 1e-9));
  auto drawn = occt::polyline_shape(draw(Curve::parse("(1-t^2)/(1+t^2), 2t/(1+t^2)"), {1e-4}));
  CHECK(is_sound(drawn.shape) && near(length(drawn.shape), 2 * M_PI, 1e-2));
}

void an_offset_follows_the_orientation_and_the_location() {
  gp_Trsf mirror;
  mirror.SetMirror(gp::YOZ());
  TopoDS_Shape arc = circle(0, 0, 2), mirrored = arc;
  mirrored.Location(mirror, false);
  for (auto [edge, expected] : {std::pair{arc, 1.5}, {arc.Reversed(), 2.5}, {mirrored, 2.5}}) {
    auto shape = occt::offset_shape(occt::Curves(edge, gp_Ax3()), 0.25, Side::left).shape;
    CHECK(is_sound(shape) && near(length(shape), expected, 1e-9));
  }
  TopoDS_Edge parabola = BRepBuilderAPI_MakeEdge(new Geom_Parabola(gp::XOY(), 0.25), -2, 2);
  auto swallowtail = occt::offset_shape(occt::Curves(parabola, gp_Ax3()), 1);
  CHECK(swallowtail.graph.cycle_count() == 1 && swallowtail.graph.component_count() == 2);
  CHECK(is_sound(swallowtail.shape));
}

}  // namespace

void test_shapes() {
  intersections_have_the_parameters_of_the_edges();
  an_overshoot_at_a_corner_is_near_the_ends();
  a_location_loses_no_crossing();
  a_placed_and_reversed_edge_is_split();
  a_hull_is_a_closed_wire();
  a_space_hull_is_a_closed_mesh();
  a_graph_is_made_of_the_given_curves();
  an_offset_follows_the_orientation_and_the_location();
}
