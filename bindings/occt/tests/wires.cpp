// What the check says about wires.
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <Geom_CylindricalSurface.hxx>

#include "shape_tools.hpp"

using namespace acnode;

namespace {

TopoDS_Vertex vertex(double x, double y) { return BRepBuilderAPI_MakeVertex({x, y, 0}); }

TopoDS_Wire through(const std::vector<TopoDS_Vertex>& vertices) {
  TopoDS_Wire wire;
  BRep_Builder().MakeWire(wire);
  for (size_t i = 0; i < vertices.size(); ++i)
    BRep_Builder().Add(wire, BRepBuilderAPI_MakeEdge(vertices[i], vertices[(i + 1) % vertices.size()]));
  return wire;
}

void a_bow_tie_crosses_itself() {
  TopoDS_Wire tie = polygon({{0, 0, 0}, {2, 2, 0}, {2, 0, 0}, {0, 2, 0}});
  for (const TopoDS_Shape& shape : {TopoDS_Shape(tie), TopoDS_Shape(face_of({tie}))}) {
    auto report = occt::check(BRepBuilderAPI_Transform(shape, tilt(), true));
    CHECK(report.findings.empty() && report.wires.size() == 1 && report.unchecked_wires.empty());
    const auto& [wire, face, loose_ends, meets, contacts, edges] = report.wires[0];
    CHECK(face.IsNull() == shape.IsSame(tie) && loose_ends.empty() && meets.size() == 1 && meets[0].IsSame(wire));
    CHECK(contacts.points.size() == 1 && contacts.points[0].contact == Contact::cross);
    CHECK(contacts.points[0].point.Distance(gp_Pnt(1, 1, 0).Transformed(tilt())) < 1e-12);
    CHECK(edges.size() == 2 && near(contacts.points[0].passages[1].parameter, std::sqrt(2)));
  }
}

void wires_of_a_face_may_not_meet() {
  TopoDS_Wire outer = square(0, 0, 10), inside = square(1, 1, 2), astride = square(9, 4, 2);
  CHECK(occt::check(face_of({outer, inside.Reversed()})).wires.empty());
  auto faults = occt::check(face_of({outer, inside.Reversed(), astride.Reversed()})).wires;
  CHECK(faults.size() == 2 && faults[0].wire.IsSame(outer) && faults[1].wire.IsSame(astride));
  CHECK(faults[0].meets.size() == 1 && faults[0].meets[0].IsSame(astride) && faults[1].contacts.points.size() == 2);
  CHECK(occt::check(together({outer, inside, astride}).Moved(tilt())).wires.size() == 2);
  CHECK(occt::check(together({face_of({outer}), face_of({astride})})).wires.empty());

  auto touching = occt::check(face_of({outer, wire_of({round_edge({5, 2, 0}, 2)}).Reversed()})).wires;
  CHECK(touching.size() == 2 && touching[0].contacts.points.at(0).contact == Contact::touch);
  auto along = occt::check(face_of({outer, square(4, 0, 2).Reversed()})).wires;
  CHECK(along.size() == 2 && along[0].contacts.overlaps.size() == 1);
}

void an_open_wire_has_loose_ends() {
  TopoDS_Wire hook = polygon({{0, 0, 0}, {2, 0, 0}, {2, 2, 0}}, false),
              skew = polygon({{0, 0, 0}, {2, 0, 0}, {2, 2, 0}, {2, 2, 2}});
  for (const TopoDS_Shape& shape : {together({hook, skew}), TopoDS_Shape(face_of({hook}))}) {
    auto faults = occt::check(shape).wires;
    CHECK(faults.size() == 1 && faults[0].meets.empty() && faults[0].loose_ends.size() == 2);
    CHECK(near(faults[0].loose_ends[0].Distance(faults[0].loose_ends[1]), std::sqrt(8)));
  }
}

void wires_may_touch_at_a_shared_vertex_but_not_cross() {
  TopoDS_Vertex centre = vertex(0, 0), a = vertex(2, -1), b = vertex(2, 1), c = vertex(-2, 1), d = vertex(-2, -1);
  auto touch = occt::check(face_of({through({centre, a, b, centre, c, d})}));
  CHECK(touch.wires.empty() && touch.tolerated_wires.size() == 1);
  auto cross = occt::check(face_of({through({centre, a, b, centre, d, c})}));
  CHECK(cross.wires.size() == 1 && cross.wires[0].contacts.points.at(0).contact == Contact::cross);
  // The same place, and two vertices.
  CHECK(occt::check(face_of({through({centre, a, b, vertex(0, 0), c, d})})).wires.size() == 1);

  TopoDS_Wire outer = through({centre, a, b});
  CHECK(occt::check(face_of({outer, through({centre, vertex(1, 0.2), vertex(1, -0.2)})})).wires.empty());
  CHECK(occt::check(face_of({outer, through({centre, vertex(1, 0), b, vertex(0, 3)})}))
            .wires.at(0)
            .contacts.points.size() == 2);
}

void a_sliver_beside_a_vertex_is_a_fault_only_if_it_is_wide() {
  for (auto [dip, count] : {std::pair{1e-4, 0u}, {1e-1, 1u}}) {
    // It leaves the base downwards, to a depth of about dip²/2.
    TopoDS_Wire wire = wire_of(
        {bezier({{0, 0, 0}, {1, -dip, 0}, {2, 2, 0}}), segment({2, 2, 0}, {2, 0, 0}), segment({2, 0, 0}, {0, 0, 0})});
    auto report = occt::check(face_of({wire}));
    CHECK(report.wires.size() == count && report.tolerated_wires.size() == 1 - count);
  }
}

void a_face_that_cannot_be_checked_is_named() {
  TopoDS_Face face;
  BRep_Builder().MakeFace(face, new Geom_CylindricalSurface(gp_Ax3(), 1), 1e-7);
  BRep_Builder().Add(face, wire_of({circle(0)}));
  auto report = occt::check(together({face, face_of({square(0, 0, 1)})}));
  CHECK(report.face_count == 2 && report.unchecked_wires.size() == 1 && report.unchecked_wires[0].shape.IsSame(face));
  CHECK(report.unchecked_wires[0].error.code() == ErrorCode::invalid_input);
}

/// By the signs of determinants, which are far from zero for random corners.
size_t crossing_count(const std::vector<gp_Pnt>& corners) {
  auto at = [&](size_t i) { return corners[i % corners.size()]; };
  auto separates = [&](size_t i, size_t j) {
    auto side = [&](size_t k) { return gp_Vec(at(i), at(i + 1)).Crossed(gp_Vec(at(i), at(k))).Z(); };
    return side(j) * side(j + 1) < 0;
  };
  size_t count = 0;
  for (size_t i = 0; i < corners.size(); ++i)
    for (size_t j = i + 2; j < corners.size() - (i == 0); ++j) count += separates(i, j) && separates(j, i);
  return count;
}

void random_polygons_have_their_crossings() {
  Random random(5);
  for (size_t round = 0; round < 100; ++round) {
    auto corners = detail::collect(3 + round % 6, [&](size_t) { return gp_Pnt{random(-9, 9), random(-9, 9), 0}; });
    auto faults = occt::check(BRepBuilderAPI_Transform(face_of({polygon(corners)}), random.motion(), true)).wires;
    CHECK((faults.empty() ? 0 : faults[0].contacts.points.size()) == crossing_count(corners));
    CHECK(faults.empty() || faults[0].loose_ends.empty());
  }
}

}  // namespace

void test_wires() {
  a_bow_tie_crosses_itself();
  wires_of_a_face_may_not_meet();
  an_open_wire_has_loose_ends();
  wires_may_touch_at_a_shared_vertex_but_not_cross();
  a_sliver_beside_a_vertex_is_a_fault_only_if_it_is_wide();
  a_face_that_cannot_be_checked_is_named();
  random_polygons_have_their_crossings();
}
