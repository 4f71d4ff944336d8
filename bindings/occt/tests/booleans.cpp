// Boolean operations on faces, checked and measured by OpenCASCADE.
#include <BRepClass_FaceClassifier.hxx>
#include <BRepGProp_Face.hxx>
#include <Geom_BezierSurface.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_SphericalSurface.hxx>

#include "shape_tools.hpp"

using namespace acnode;
using occt::combine;

namespace {

TopoDS_Face disc(double x, double y, double radius) { return face_of({wire_of({round_edge({x, y, 0}, radius)})}); }

TopoDS_Face tile(double x, double y, double side) { return face_of({square(x, y, side)}); }

gp_Vec normal_of(const TopoDS_Shape& shape) {
  gp_Pnt point;
  gp_Vec normal;
  BRepGProp_Face(TopoDS::Face(parts_of(shape, TopAbs_FACE).at(0))).Normal(0, 0, point, normal);
  return normal.Normalized();
}

bool holds(const TopoDS_Shape& shape, const gp_Pnt& point) {
  auto faces = parts_of(shape, TopAbs_FACE);
  return std::any_of(faces.begin(), faces.end(), [&](const TopoDS_Shape& face) {
    return BRepClass_FaceClassifier(TopoDS::Face(face), point, 1e-7).State() == TopAbs_IN;
  });
}

void a_plate_gets_holes_and_keeps_its_curves() {
  TopoDS_Face oval =
      face_of({wire_of({BRepBuilderAPI_MakeEdge(new Geom_Ellipse({{7, 7, 0}, gp::DZ(), {1, 1, 0}}, 2, 1))})});
  TopoDS_Shape cut = combine(Boolean::difference, {tile(0, 0, 10).Moved(tilt()), rebuilt(disc(3, 3, 2), tilt()),
                                                   together({oval, disc(0, 10, 1).Reversed()}).Moved(tilt())});
  CHECK(has_faces(cut, {100 - 6.25 * M_PI}) && parts_of(cut, TopAbs_WIRE).size() == 3);
  CHECK(curve_kinds(cut) ==
        std::map<GeomAbs_CurveType, int>{{GeomAbs_Line, 4}, {GeomAbs_Circle, 2}, {GeomAbs_Ellipse, 1}});
}

void the_result_faces_the_way_of_the_first_face() {
  gp_Trsf mirror;
  mirror.SetMirror(gp::YOZ());
  for (const TopoDS_Shape& first :
       {TopoDS_Shape(tile(-1, 0, 2)), tile(-1, 0, 2).Reversed(), rebuilt(tile(-1, 0, 2), mirror)}) {
    TopoDS_Shape both = combine(Boolean::union_, {first, tile(0, 1, 2)});
    CHECK(has_faces(both, {7}) && normal_of(both).Dot(normal_of(first)) > 0.99);
  }
  const gp_Pnt corners[] = {{-1, 0, 0}, {1, 0, 0}, {-1, 2, 0}, {1, 2, 0}};
  TopoDS_Face patch = BRepBuilderAPI_MakeFace(new Geom_BezierSurface({corners[0], 1, 2, 1, 2}), 1e-7);
  CHECK(has_faces(combine(Boolean::union_, {tile(0, 1, 2), patch}), {7}));
}

void sides_that_coincide_up_to_rounding_leave_no_sliver() {
  Random random(7);
  for (unsigned round = 0; round < scaled(10); ++round) {
    gp_Trsf motion = random.motion(), spin;
    spin.SetRotation(gp::OZ(), random(0, 6));
    auto with = [&](Boolean operation, const TopoDS_Shape& a, const TopoDS_Shape& b) {
      return combine(operation, {a.Moved(motion), saved_and_restored(rebuilt(b, motion))});
    };
    CHECK(has_faces(with(Boolean::union_, tile(0, 0, 2), tile(2, 1, 2)), {8}));
    CHECK(has_faces(with(Boolean::intersection, tile(0, 0, 2), tile(2, 1, 2)), {}));
    CHECK(has_faces(with(Boolean::difference, tile(0, 0, 4), tile(1, 0, 2)), {12}));
    CHECK(has_faces(with(Boolean::xor_, disc(0, 0, 3), rebuilt(disc(0, 0, 3), spin)), {}));
    CHECK(has_faces(with(Boolean::union_, disc(0, 0, 3), rebuilt(disc(0, 0, 3), spin)), {9 * M_PI}));
    double corner = 1 - M_PI / 4;
    CHECK(has_faces(with(Boolean::difference, tile(-1, -1, 2), disc(0, 0, 1)), {corner, corner, corner, corner}));
    CHECK(has_faces(with(Boolean::difference, disc(0, 0, 2), disc(1, 0, 1)), {3 * M_PI}));
  }
  CHECK(has_faces(combine(Boolean::union_, {tile(0, 0, 2), tile(2.001, 1, 2)}), {4, 4}));
  CHECK(has_faces(combine(Boolean::union_, {tile(0, 0, 2), tile(2.001, 1, 2)}, 0.01), {8}, 0.01));
}

/// On a grid, so that many sides coincide or touch.
TopoDS_Shape random_face(Random& random) {
  auto whole = [&](double lo, double hi) { return std::floor(random(lo, hi)); };
  double x = whole(0, 5), y = whole(0, 5), size = whole(1, 4);
  switch (int(whole(0, 4))) {
    case 0:
      return disc(x, y, size);
    case 1:
      return tile(x, y, size);
    case 2:
      return face_of({square(x - 2, y - 2, size + 3), wire_of({round_edge({x, y, 0}, 1)}).Reversed()});
    default:
      return face_of({wire_of({segment({x, y, 0}, {x + size, y, 0}),
                               bezier({{x + size, y, 0}, {x + size + 1, y + 3, 0}, {x - 2, y + 4, 0}, {x, y, 0}})})});
  }
}

void results_are_right_and_are_operands_again() {
  for (unsigned seed = 0; seed < scaled(12); ++seed) {
    Random random(seed);
    gp_Trsf motion = seed % 3 ? random.motion() : gp_Trsf();
    TopoDS_Shape a = rebuilt(random_face(random), motion);
    for (int step = 0; step < 3; ++step) {
      TopoDS_Shape b = rebuilt(random_face(random), motion);
      TopoDS_Shape any = combine(Boolean::union_, {a, b}), both = combine(Boolean::intersection, {a, b});
      TopoDS_Shape first = combine(Boolean::difference, {a, b}), one = combine(Boolean::xor_, {a, b});
      CHECK(is_sound(any) && is_sound(both) && is_sound(first) && is_sound(one));
      CHECK(near(area(any) + area(both), area(a) + area(b), 1e-5) && near(area(first) + area(both), area(a), 1e-5));
      CHECK(near(area(one) + area(both), area(any), 1e-5));
      for (int i = 0; i < 5; ++i) {
        gp_Pnt point = gp_Pnt{random(-1, 7), random(-1, 7), 0}.Transformed(motion);
        CHECK(holds(first, point) == (holds(a, point) && !holds(b, point)));
      }
      a = step % 2 ? one : any;
    }
  }
}

void an_empty_result_is_an_operand() {
  TopoDS_Shape nothing = combine(Boolean::intersection, {tile(0, 0, 1), tile(5, 5, 1)}), some = tile(0, 0, 2);
  CHECK(has_faces(combine(Boolean::union_, {nothing, some}), {4}) &&
        has_faces(combine(Boolean::difference, {some, nothing}), {4}));
  CHECK(has_faces(combine(Boolean::intersection, {some, nothing}), {}) &&
        has_faces(combine(Boolean::difference, {nothing, some}), {}));
}

void bad_operands_are_refused() {
  TopoDS_Face dome = BRepBuilderAPI_MakeFace(new Geom_SphericalSurface(gp_Ax3(), 1), 1e-7);
  THROWS(invalid_input, combine(Boolean::union_, {dome}));
  THROWS(invalid_input, combine(Boolean::union_, {tile(0, 0, 1), tile(0, 0, 1).Moved(tilt())}));
  THROWS(invalid_input, combine(Boolean::union_, {tile(0, 0, 1), square(0, 0, 2)}));
  THROWS(invalid_input, combine(Boolean::union_, {face_of({polygon({{0, 0, 0}, {2, 0, 0}, {2, 2, 0}}, false)})}));
  THROWS(unbounded, combine(Boolean::union_, {face_of({})}));
  THROWS(invalid_argument, combine(Boolean::union_, {TopoDS_Shape()}));
  THROWS(invalid_argument, combine(Boolean::union_, std::vector<TopoDS_Shape>()));
}

}  // namespace

void test_booleans() {
  a_plate_gets_holes_and_keeps_its_curves();
  the_result_faces_the_way_of_the_first_face();
  sides_that_coincide_up_to_rounding_leave_no_sliver();
  results_are_right_and_are_operands_again();
  an_empty_result_is_an_operand();
  bad_operands_are_refused();
}
