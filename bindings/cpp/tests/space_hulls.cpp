// Hulls in space, meshes and bisecant curves.
#include "suites.hpp"

using namespace acnode;

static SpaceHull twisted_cubic() { return space_hull(Curve::parse("t, t^2, t^3").with_domain({{0, 1}})); }

static void a_twisted_cubic_has_two_cones() {
  SpaceHull solid = twisted_cubic();
  CHECK(solid.dimension() == 3 && solid.faces().size() == 2 && solid.half_edges().size() == 4);
  for (const HullFace& face : solid.faces()) {
    CHECK(face.kind == HullFace::Kind::patch && face.type == HullFace::Type::endpoint && face.rails.size() == 1);
    SpaceHullVertex apex = solid.vertices()[face.apex.value()];
    CHECK(double(apex.coordinate(2)) == apex.parameter().t);
    for (size_t id : face.loops.at(0)) {
      HullEdge edge = solid.half_edges()[id];
      CHECK(face.neighbours == std::vector<size_t>{solid.half_edges()[edge.twin].face});
      if (edge.arc) CHECK(solid.ruling(id, 0.5).point == apex.point());
      if (edge.arc) CHECK(solid.ruling_exact(id, "1/3").parameter.t == apex.parameter().t);
    }
  }
  CHECK(solid.arcs().size() == 1 && solid.arcs()[0].to == 1);
  CHECK(near(solid.volume().value, 1.0 / 180, 1e-11) && near(solid.area().value, 0.6446033, 1e-6));
  CHECK(solid.locate({1, 0, 0}) == Location::outside);
  CHECK(solid.locate_exact({"1/3", "1/9", "1/27"}) == Location::on_boundary);
  CHECK(contains(solid.to_json(), "half_edges"));
  THROWS(invalid_argument, solid.perimeter());
  THROWS(unbounded, space_hull(Curve::parse("t, t^2, t^3")));
}

static void meshes_are_spheres() {
  Mesh mesh = twisted_cubic().mesh(1e-2);
  CHECK(mesh.triangles().size() == 2 * mesh.vertices().size() - 4 && mesh.faces().back() == 1);
  CHECK(contains(mesh.to_obj(), "face_1") && contains(mesh.to_stl(), "endsolid"));
  CHECK(contains(mesh.to_svg("A cubic"), "A cubic"));
}

static void bisecants_have_a_polynomial_and_a_surface() {
  Bisecant found = bisecant(Curve::parse("t, t^2, t^4").with_domain({{-1, 2}}));
  CHECK(found.expression() == "s + t" && contains(found.to_json(), "coefficients"));
  CHECK(found.mesh(20).triangles().size() > 10);
}

void test_space_hulls() {
  a_twisted_cubic_has_two_cones();
  meshes_are_spheres();
  bisecants_have_a_polynomial_and_a_surface();
}
