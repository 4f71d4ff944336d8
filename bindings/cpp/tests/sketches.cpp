#include "suites.hpp"

using namespace acnode;

namespace {

constexpr double pi = 3.14159265358979323846;

bool holds(const Measure& measure, double truth) {
  return measure.lo <= truth && truth <= measure.hi && near(measure.value, truth, 1e-7);
}

bool same(const std::vector<HalfEdge>& a, const std::vector<HalfEdge>& b) {
  auto equal = [](HalfEdge x, HalfEdge y) { return x.edge == y.edge && x.is_reversed == y.is_reversed; };
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), equal);
}

void constructors() {
  CHECK(Curve::arc({0, 0}, {2, 0}, 3).evaluate(0.5) == Point{1, -3});
  CHECK(Curve::polyline({{0, 0}, {2, 0}}, true, {0, 1}).evaluate(1.5) == Point{1, 1});
  CHECK(Curve::polyline({{0, 0, 0}, {2, 0, 4}}).evaluate(0.5) == Point{1, 0, 2});
  CHECK(contains(Curve::path("M0 0h1", Fill::evenodd).to_json(), "evenodd"));
  CHECK(Curve::path_from_commands("MLh", {0, 0, 1, 2, 3}).evaluate(2) == Point{4, 2});
  CHECK(Curve::circle({1, 2}, 3).evaluate(0.5) == Point{1, 5});
  CHECK(Curve::ellipse({0, 0, 1}, {2, 0, 0}, {0, 1, 1}).evaluate(1) == Point{0, 1, 2});
  CHECK(Curve::arc_from_angles({0, 0}, 2, 0, -90).evaluate(1) == Point{0, -2});
  THROWS(invalid_argument, Curve::polyline({{0, 0}, {2, 0}}, true, {1}));
  THROWS(invalid_argument, Curve::ellipse({0, 0, 1}, {2, 0}, {0, 1, 1}));
  THROWS(parse, Curve::path("M0"));

  Texts notes;
  CHECK(Curve::parse_with_notes(R"({"type": "bezier", "points": [[1, 2]], "w": 1, "id": 2})", notes).dimension() == 2);
  CHECK(notes.size() == 2 && contains(notes[0], "\"w\"") && contains(notes[1], "\"id\""));
  CHECK(Curve::parse_with_notes("t, t", notes).dimension() == 2 && notes.empty());
}

void tables() {
  auto graph = topology(Curve::parse("t^2-1, t^3-t"));
  auto vertices = graph.vertex_table();
  auto parameters = graph.parameter_table();
  size_t row = 0;
  for (auto vertex : graph.vertices()) {
    size_t i = vertex.index();
    CHECK(vertex.point() == Point{vertices.points[2 * i], vertices.points[2 * i + 1]});
    CHECK(vertex.kinds() == vertices.kinds[i] && vertex.contact() == vertices.contacts[i]);
    CHECK(vertex.degree() == vertices.degrees[i] && vertex.multiplicity() == vertices.multiplicities[i]);
    for (const auto& own : vertex.parameters()) CHECK(parameters.vertices.at(row) == i && parameters.t[row++] == own.t);
  }
  auto edges = graph.edge_table();
  auto ranges = graph.range_table(Frame::proper);
  CHECK(row == parameters.t.size() && ranges.edges.size() == graph.edges().size());
  for (auto edge : graph.edges()) {
    size_t i = edge.index();
    CHECK(edges.to[i] == (edge.to() ? edge.to()->index() : EdgeTable::no_vertex));
    CHECK(ranges.from[i] == edge.ranges()[0].from && ranges.to[i] == edge.ranges()[0].to);
  }
}

void faces() {
  auto plate = Curve::path("M0 0H4V4H0Z M1 2a1 1 0 0 0 2 0a1 1 0 0 0-2 0z M2 2z");
  auto drawing = draw_without_polylines(plate);
  auto places = drawing.locate_all({{0.5, 0.5}, {2, 2.5}, {2, 2}, {1, 0}});
  size_t ring = places[0].index, hole = places[1].index;
  CHECK(places[1].kind == Place::Kind::face && places[2].kind == Place::Kind::vertex);
  CHECK(holds(drawing.areas()[hole], pi) && holds(drawing.faces()[ring].area(), 16 - pi));
  CHECK(holds(drawing.lengths()[places[3].index], 4) && holds(drawing.length(places[3].index), 4));
  CHECK(drawing.winding_numbers()[ring] == 1);
  auto records = drawing.face_table();
  for (auto face : drawing.faces()) {
    const FaceRecord& record = records.at(face.index());
    auto holes = face.holes();
    CHECK(record.is_bounded == face.is_bounded() && same(record.boundary, face.boundary()));
    CHECK(std::equal(holes.begin(), holes.end(), record.holes.begin(), record.holes.end(), same));
    CHECK(record.isolated_points == face.isolated_points());
  }

  CHECK(!drawing.has_polylines());
  try {
    (void)drawing.polyline_table();
    CHECK(false);
  } catch (const Error& error) {
    CHECK(error.code() == ErrorCode::invalid_input && contains(error.what(), "without polylines"));
  }
  auto drawn = draw(plate);
  auto lines = drawn.polyline_table();
  CHECK(lines.sizes.back() == drawn.polyline(lines.sizes.size() - 1).size());
  CHECK(lines.points.back() == drawn.polyline(lines.sizes.size() - 1).back()[1]);
}

}  // namespace

void test_sketches() {
  constructors();
  tables();
  faces();
}
