// Graphs, drawings and views.
#include "suites.hpp"

using namespace acnode;

static void a_vertex_outlives_its_graph() {
  Vertex node = only(topology(Curve::parse("t^2-2, t^3-2t+5")), Kind::crossing | Kind::cusp);
  CHECK(node.point() == Point{0, 5} && double(node.coordinate(1)) == 5 && node.kinds() == Kind::crossing);
  CHECK(node.contact() == Contact::cross && node.degree() == 4 && node.multiplicity() == 2 && node.component() == 0);
  auto parameters = node.parameters();
  CHECK(parameters.size() == 2 && near(parameters[0].t, -std::sqrt(2)) && node.rests().empty());
  CHECK(parameters[1].exact.isolate().polynomial == Texts{"-2", "0", "1"});
}

static void edges_run_to_poles() {
  auto hyperbola = topology(Curve::parse("t, 3+1/t"));
  CHECK(hyperbola.dimension() == 2 && hyperbola.component_count() == 2 && hyperbola.poles().size() == 2);
  int ends = 0;
  for (Edge edge : hyperbola.edges()) {
    CHECK(!edge.is_overlap() && edge.from().has_value() != edge.from_infinity().has_value());
    CHECK(edge.to().has_value() != edge.to_infinity().has_value() && edge.ranges().size() == 1);
    for (const auto& end : {edge.from_infinity(), edge.to_infinity()}) {
      if (!end) continue;
      bool is_vertical = end->pole.parameters()[0].t == 0;
      CHECK(std::abs(end->direction[is_vertical]) == 1 && (*end->asymptote)[!is_vertical] == (is_vertical ? 0 : 3));
      ++ends;
    }
  }
  CHECK(ends == 4);
}

static void a_graph_has_a_box_limits_and_proper_curves() {
  auto circle = topology(unit_circle());
  CHECK(circle.characteristic_box()[1].lo < -1 && double(circle.characteristic_box_exact()[3]) > 1);
  auto limits = circle.limit_points();
  CHECK(limits.size() == 1 && limits[0].vertex.point() == Point{-1, 0} && !limits[0].is_reached);
  CHECK(contains(circle.to_json({20, true}), "point_decimal"));
  auto proper = topology(Curve::set({unit_circle(), Curve::parse("t^2, t^4")})).proper_curves();
  CHECK(proper.size() == 1 && proper.at(1).index == 2);
}

static void options_cut_and_join() {
  auto half = topology(unit_circle(), Options().set_box({{0.5, 2}, {-2, 2}}));
  auto same = topology(unit_circle(), Options().set_box_exact({"1/2", "2", "-2", "2"}));
  CHECK(half.cycle_count() == 0 && half.to_json() == same.to_json());
  auto gap = Curve::bezier({{0, 0}, {2, 0}, {0, 2}, {0, 0.125}});
  auto joined = topology(gap, Options().set_join(0.25));
  CHECK(joined.cycle_count() == 1 && joined.moves().size() == 1 && joined.moves()[0].distance == 0.125);
}

static void intersections_and_batches() {
  auto along = intersections(Curve::bezier({{0, 0}, {4, 0}}), Curve::bezier({{3, 0}, {1, 0}}));
  CHECK(along.edges().size() == 1 && along.edges().begin()->is_overlap());
  auto ranges = along.edges()[0].ranges();
  CHECK(ranges[1].member == 1 && ranges[0].from + ranges[0].to == 1 && double(ranges[0].exact_to) == ranges[0].to);

  auto loop = Curve::parse("t^2-1, t^3-t");
  CHECK(self_intersections(loop).vertices().size() == 1 && batch_topology({}).empty());
  CHECK(std::get<Topology>(batch_self_intersections({unit_circle(), loop})[1]).vertices().size() == 1);
  auto boxed = batch_topology({loop, Curve::parse("t, t^2, t^3")}, Options().set_box({{-9, 9}, {-9, 9}}));
  CHECK(std::get<Topology>(boxed[0]).cycle_count() == 1 && contains(std::get<Error>(boxed[1]).what(), "box"));
}

static void faces_have_boundaries_and_holes() {
  auto inner = Curve::parse("(1-t^2)/(2+2t^2), t/(1+t^2)");
  auto rings = draw(Curve::set({unit_circle(), inner}), {0.01});
  int64_t windings = 0;
  for (Face face : rings.faces()) windings += face.winding_number();
  CHECK(rings.faces().size() == 3 && windings == 3 && !rings.faces()[0].is_bounded());

  Face ring = std::get<Face>(rings.locate({0.75, 0}));
  CHECK(ring.is_bounded() && ring.boundary().size() == 4 && ring.holes().size() == 1 && ring.isolated_points().empty());
  CHECK(rings.left_face(ring.holes()[0][0]).index() == ring.index());
  CHECK(std::holds_alternative<Edge>(rings.locate_exact({"3/5", "4/5"})));
  CHECK(rings.rotation(std::get<Vertex>(rings.locate({1, 0})).index()).size() == 2);
  THROWS(invalid_argument, rings.locate({1}));

  for (Edge edge : rings.edges()) {
    auto points = rings.polyline(edge.index());
    CHECK(points.front() == edge.from()->point() && points.back() == edge.to()->point());
    CHECK(rings.polyline_exact(edge.index()).size() == 2 * points.size());
  }
  CHECK(!rings.is_rational() && contains(rings.to_obj(), "\nl ") && contains(rings.to_json(), "polyline"));
  CHECK(contains(rings.to_svg({"Two rings", true, hull(inner)}), "Two rings"));
}

static void space_curves_have_apparent_crossings() {
  auto ramp = Curve::parse("t^2-1, t^3-t, t");
  View seen = view(ramp);
  CHECK(seen.shear() == std::array<double, 2>{0, 0} && seen.crossings().size() == 1);
  ApparentCrossing crossing = seen.crossings()[0];
  CHECK(crossing.point() == Point{0, 0} && double(crossing.point_exact()[1]) == 0);
  CHECK(crossing.over().parameter.t == 1 && crossing.under().z == -1 && seen.topology().cycle_count() == 0);
  CHECK(contains(seen.to_json(), "crossings"));
  auto projection = draw(ramp).projection();
  CHECK(projection.crossings.size() == 1 && projection.crossings[0].sign == crossing.sign());

  auto link = diagram(Curve::set({Curve::parse("(1-t^2)/(1+t^2), 2t/(1+t^2), 0"),
                                  Curve::parse("2/(1+t^2), t/(1+t^2), 2t/(1+t^2)")}));
  int signs = 0;
  for (auto [arcs, sign] : link.crossings) signs += sign;
  CHECK(link.components == 2 && link.uncrossed_components == 0 && std::abs(signs) == 2);
}

void test_graphs() {
  a_vertex_outlives_its_graph();
  edges_run_to_poles();
  a_graph_has_a_box_limits_and_proper_curves();
  options_cut_and_join();
  intersections_and_batches();
  faces_have_boundaries_and_holes();
  space_curves_have_apparent_crossings();
}
