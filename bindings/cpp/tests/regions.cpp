#include "suites.hpp"

using namespace acnode;

static Curve path(const std::string& data) { return Curve::parse(R"({"type": "path", "d": ")" + data + "\"}"); }

void test_regions() {
  const double pi = std::acos(-1.0);
  Curve plate = path("M0 0H10V6H0Z");
  Curve disc = Curve::parse(R"({"type": "polyline", "points": [[2,3],[4,3]], "bulges": [1,1], "closed": true})");
  Region holed = combine(Boolean::difference, {plate, disc}, RegionOptions().set_tolerance(1e-9));
  CHECK(!holed.empty() && holed.tolerance() == 1e-9 && holed.deviation() == 0);
  CHECK(holed.area().lo < 60 - pi && 60 - pi < holed.area().hi && near(holed.perimeter().value, 32 + 2 * pi));
  CHECK(near(holed.centroid()[0].value, (300 - 3 * pi) / (60 - pi)) && near(holed.centroid()[1].value, 3));

  auto faces = holed.faces();
  CHECK(faces.size() == 1 && faces[0].outer.size() == 4 && faces[0].holes.size() == 1);
  const ContourSegment& arc = faces[0].holes[0][0];
  CHECK(arc.bulge == -1 && arc.operand == 1 && arc.member == 0 && arc.from == arc.to + 1 && arc.weights.empty());
  CHECK(faces[0].outer[0].points[1] == std::array<double, 2>{10, 0});
  CHECK(!region(unit_circle()).faces()[0].outer[0].weights.empty());

  CHECK(holed.locate({3, 3}) == Location::outside);
  CHECK(holed.locate_all({{1, 1}, {2, 3}}) == std::vector{Location::inside, Location::on_boundary});
  CHECK(holed.relation(region(disc)) == Relation::touches && region(plate).relation(holed) == Relation::contains);
  CHECK(combine(Boolean::union_, {holed.to_curve(), disc}).contours().to_path_data() == "M0 0L10 0L10 6L0 6L0 0Z");
  CHECK(combine(Boolean::xor_, {disc, disc}).empty());
  CHECK(region(path("M0 0V1H1Z"), RegionOptions().set_fill(Fill::positive)).empty());

  Contours inside = holed.clip(path("M-1 3H11"));
  CHECK(inside.size() == 2 && inside.to_path_data() == "M0 3L2 3M4 3L10 3" && contains(inside.to_json(), "contours"));
  CHECK(holed.clip(inside.to_curve(), Keep::outside).size() == 0);
  CHECK(contains(holed.to_svg("a plate", inside), "a plate") && contains(holed.to_json(), "holes"));

  Curve sloppy = Curve::parse(R"({"type": "polyline", "points": [[0,0],[1,0],[1,1],[0,1e-4]]})");
  CHECK(region(sloppy, RegionOptions().set_snap(1e-3)).healing().largest_move() > 0);
  THROWS(invalid_argument, holed.healing());

  CHECK(!outline_fault(holed.to_curve()));
  auto fault = outline_fault(path("M0 0L2 2H0L2 0Z"));
  CHECK(fault && fault->kind == OutlineFault::Kind::crossing && fault->point[0] == 1 && fault->t == 0.5);

  THROWS(invalid_input, region(Curve::parse(R"({"type": "bezier", "points": [[0,0],[1,1],[2,0]]})")));
  THROWS(invalid_argument, region(plate, RegionOptions().set_tolerance(-1)));
  THROWS(invalid_input, combine(Boolean::xor_, {disc, disc}).centroid());
}
