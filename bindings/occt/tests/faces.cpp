// Faces from sketches, checked and measured by OpenCASCADE.
#include <Geom_Ellipse.hxx>

#include "shape_tools.hpp"

using namespace acnode;

namespace {

using Edges = std::vector<TopoDS_Shape>;

void clean_edges_keep_their_curves_in_any_plane() {
  TopoDS_Edge ellipse = BRepBuilderAPI_MakeEdge(new Geom_Ellipse({{7, 7, 0}, gp::DZ(), {1, 1, 0}}, 2, 1));
  TopoDS_Shape sketch =
      together({square(0, 0, 10), round_edge({3, 3, 0}, 2).Reversed(), round_edge({3, 3, 0}, 1), ellipse});
  Random random(6);
  gp_Trsf mirror;
  mirror.SetMirror(gp::YOZ());
  for (const TopoDS_Shape& shape : {sketch, sketch.Moved(random.motion()), sketch.Moved(mirror, false),
                                    saved_and_restored(BRepBuilderAPI_Transform(sketch, random.motion(), true))}) {
    auto faces = occt::make_faces(shape);
    CHECK(has_faces(faces.shape, {100 - 6 * M_PI, 3 * M_PI, M_PI, 2 * M_PI}) && faces.loose_ends.empty());
    CHECK(curve_kinds(faces.shape) ==
          std::map<GeomAbs_CurveType, int>{{GeomAbs_Line, 4}, {GeomAbs_Circle, 2}, {GeomAbs_Ellipse, 1}});
  }
}

void edges_that_bound_nothing_are_left_out() {
  // A bridge to an island, a whisker across the outline, and a stray segment.
  auto faces = occt::make_faces(together({square(0, 0, 10), square(4, 4, 2), segment({0, 5, 0}, {4, 5, 0}),
                                          segment({8, 8, 0}, {8, 12, 0}), segment({1, 1, 0}, {2, 2, 0})}));
  CHECK(has_faces(faces.shape, {96, 4}) && parts_of(faces.shape, TopAbs_EDGE).size() == 8 &&
        faces.loose_ends.size() == 4);
  CHECK(has_faces(occt::make_faces(segment({0, 0, 0}, {1, 2, 3})).shape, {}));
}

void faces_may_touch_in_points() {
  CHECK(has_faces(occt::make_faces(together({square(0, 0, 10), round_edge({5, 2, 0}, 2)})).shape,
                  {100 - 4 * M_PI, 4 * M_PI}));
  double corner = 1 - M_PI / 4;
  CHECK(has_faces(occt::make_faces(together({square(-1, -1, 2), circle(0)}).Moved(tilt())).shape,
                  {M_PI, corner, corner, corner, corner}));
  CHECK(has_faces(occt::make_faces(polygon({{0, 0, 0}, {2, 2, 0}, {2, 0, 0}, {0, 2, 0}})).shape, {1, 1}));
  auto drop = occt::make_faces(loop());
  CHECK(is_sound(drop.shape) && parts_of(drop.shape, TopAbs_FACE).size() == 1 &&
        parts_of(drop.shape, TopAbs_EDGE).size() == 1);
}

void repairs_are_listed() {
  TopoDS_Edge base = segment({0, 0, 0}, {4, 0, 0}), side = segment({4, 1e-3, 0}, {0, 3, 0});
  TopoDS_Shape sketch = together({base, side, segment({0, 3, 0}, {0, 0, 0})}).Moved(tilt());
  auto open = occt::make_faces(sketch), closed = occt::make_faces(sketch, 0.01);
  CHECK(has_faces(open.shape, {}) && open.loose_ends.size() == 2 && has_faces(closed.shape, {6}, 0.01));
  auto gap =
      std::find_if(closed.repairs.begin(), closed.repairs.end(), [](const auto& repair) { return repair.size > 1e-4; });
  CHECK(gap != closed.repairs.end() && gap->kind == RepairKind::gap && closed.largest_move < 0.04);
  CHECK(gap->point.Distance(gp_Pnt(4, 0, 0).Transformed(tilt())) < 0.01 &&
        (gap->edges[0].IsPartner(side) || gap->edges[1].IsPartner(side)));
}

/// A plate with a round end and a hole, a parabola across it, and a circle on its corner. Each point is off by up to
/// `jitter`.
TopoDS_Shape jittered_plate(Random& random, double jitter) {
  auto at = [&](double x, double y) {
    return gp_Pnt{x + random(-jitter, jitter), y + random(-jitter, jitter), random(-jitter, jitter) / 4};
  };
  auto off = [&](double value, double scale) { return value + random(-jitter, jitter) * scale; };
  Edges edges{
      segment(at(0, 0), at(6, 0)),     segment(at(0, 4), at(6, 4)),
      segment(at(0, 0), at(0, 4)),     round_edge(at(6, 2), off(2, 0.5), off(-M_PI / 2, 0.2), off(M_PI / 2, 0.2)),
      round_edge(at(6, 2), off(1, 1)), bezier({at(2, 0), at(5, 2), at(2, 4)}),
      round_edge(at(0, 4), off(1, 1))};
  if (random(0, 1) < 0.5) edges.push_back(segment(at(1, 0), at(4, 0)));
  if (random(0, 1) < 0.5) edges.push_back(round_edge(at(6, 2), off(1, 0.5), random(0, 2), random(3, 6)));
  for (TopoDS_Shape& edge : edges)
    if (random(0, 1) < 0.5) edge.Reverse();
  return BRepBuilderAPI_Transform(together(edges), random.motion(), true);
}

void a_jittered_sketch_has_its_faces_back() {
  for (unsigned seed = 0; seed < scaled(30); ++seed) {
    Random random(seed);
    double tolerance = std::pow(10, -2.0 - seed % 5);
    auto faces = occt::make_faces(jittered_plate(random, seed % 6 ? tolerance / 8 : 0), tolerance);
    CHECK(has_faces(faces.shape, {M_PI / 4, 3 * M_PI / 4, 12 - M_PI / 4, 12 + M_PI, M_PI}, 60 * tolerance));
    CHECK(faces.loose_ends.empty() && occt::check(faces.shape).wires.empty());
    auto kinds = curve_kinds(faces.shape);
    CHECK(kinds[GeomAbs_BSplineCurve] + kinds[GeomAbs_BezierCurve] == 1 && kinds[GeomAbs_Circle] >= 4 &&
          kinds.size() == 4);
  }
}

void bad_sketches_are_refused() {
  THROWS(invalid_input, occt::make_faces(together({square(0, 0, 1), segment({0, 0, 0}, {0, 0, 1})})));
  THROWS(invalid_input, occt::make_faces(together({})));
  THROWS(unbounded, occt::make_faces(BRepBuilderAPI_MakeEdge(gp_Lin(gp::OX())).Edge()));
  THROWS(invalid_argument, occt::make_faces(square(0, 0, 1), -1));
  THROWS(invalid_argument, occt::make_faces(square(0, 0, 1), INFINITY));
}

}  // namespace

void test_faces() {
  clean_edges_keep_their_curves_in_any_plane();
  edges_that_bound_nothing_are_left_out();
  faces_may_touch_in_points();
  repairs_are_listed();
  a_jittered_sketch_has_its_faces_back();
  bad_sketches_are_refused();
}
