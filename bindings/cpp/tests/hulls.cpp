// Hulls and supporting hyperplanes.
#include "suites.hpp"

using namespace acnode;

static void a_plane_hull_has_arcs_and_segments() {
  Hull cap = hull(Curve::parse("t, t^2").with_domain({{-1, 1}}));
  CHECK(cap.dimension() == 2 && cap.pieces().size() == 2 && cap.vertices().size() == 2);
  for (HullPiece piece : cap.pieces()) {
    double x = piece.is_arc() ? -1 : 1;
    CHECK(piece.from().point() == Point{x, 1} && double(piece.to().coordinate(0)) == -x);
    CHECK(piece.from().parameter().t == x);
    CHECK(piece.is_arc() ? piece.arc().to == 1 : piece.kind() == HullPiece::Kind::end_to_end);
  }
  auto area = cap.area();
  CHECK(area.lo <= 4.0 / 3 && 4.0 / 3 <= area.hi);
  CHECK(near(cap.perimeter().value, 2 + std::sqrt(5) + std::asinh(2) / 2, 1e-8));
  CHECK(cap.locate({0, 0.5}) == Location::inside && cap.locate_exact({"1/3", "1/9"}) == Location::on_boundary);
  auto [inner, outer] = cap.polygons(0.01);
  CHECK(inner.size() > 3 && outer.size() > 3);
  for (const Point& point : inner) CHECK(cap.locate(point) != Location::outside);
  for (const Point& point : outer) CHECK(cap.locate(point) != Location::inside);
  CHECK(contains(cap.to_json(), "boundary"));
  THROWS(invalid_argument, cap.tier_count("guesses"));
  THROWS(unbounded, hull(Curve::parse("t, t^2")));
}

static void hyperplanes_touch() {
  CHECK(!support(unit_circle(), {1, 0, 0}) && support(unit_circle(), {0, 1, 1}).side == Support::Side::above);
  auto [side, touches] = support_exact(unit_circle(), {"3/5", "4/5", "-1"});
  CHECK(side == Support::Side::below && touches.size() == 1 && touches[0].range().from == 0.5);
  CHECK(near(touches[0].point()[0], 0.6) && touches[0].coordinate(1).to_decimal(2) == "0.80");
  CHECK(near(farthest(unit_circle(), {3, 4}).value, 5));
  CHECK(farthest_exact(unit_circle(), {"1", "1"}).exact.isolate().polynomial == Texts{"-2", "0", "1"});
  auto box = bounding_box(Curve::bezier({{0, 0, 5}, {1, 2, 5}, {2, 0, 5}}));
  CHECK(box.size() == 3 && box[1].hi == 1 && box[2].lo == 5);
}

void test_hulls() {
  a_plane_hull_has_arcs_and_segments();
  hyperplanes_touch();
}
