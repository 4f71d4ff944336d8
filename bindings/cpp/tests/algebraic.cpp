// Square-root curves and implicit curves.
#include "suites.hpp"

using namespace acnode;

static bool passes(const Curve& curve, const Point& point) { return !places(curve, point).empty(); }

static void hyperelliptic_curves_have_sheets() {
  // The figure eight (t, t·s) over s² = 1 - t².
  auto eight = hyperelliptic({1, 0, -1}, {{{0, 1}, {0}}, {{0}, {0, 1}}});
  CHECK(hyperelliptic_exact({"1", "0", "-1"}, {{{"0", "1"}, {"0"}}, {{"0"}, {"0", "1"}}}).to_json() == eight.to_json());
  auto node = only(topology(eight), Kind::crossing).parameters();
  CHECK(node.size() == 2 && node[0].sheet * node[1].sheet == -1);
  CHECK(near(evaluate_on_sheet(eight, 0.6, -1)[1], -0.48));
  auto found = places_exact(eight, {"3/5", "-12/25"});
  CHECK(found.size() == 1 && found[0].sheet == -1 && near(found[0].t, 0.6));
  CHECK(topology(weierstrass(eight)).cycle_count() == 1);
  CHECK(passes(over_radicand(2, {{{0, 1}, {0}}, {{0}, {0, 0, 1}}}), {0, 0}));
  THROWS(invalid_argument, hyperelliptic({1, 0, -1}, {{{0, 1}, {0}}, {{0}}}));
}

static void offsets_sections_and_bisectors() {
  auto parabola = Curve::parse("t, t^2");
  auto inside = offset(parabola, 1, Side::left);
  CHECK(offset_exact(parabola, "1", Side::left).to_json() == inside.to_json());
  CHECK(near(only(topology(inside), Kind::crossing).point()[1], 1.25));
  CHECK(contains(offset_formulas(offset(parabola, 1)).to_json(), "hyperelliptic"));

  auto circle = quadratic({1}, {0}, {-25, 0, 1});
  CHECK(passes(circle, {3, 4}) && !passes(circle, {3, 3}));
  auto rulings = ruled_section(Curve::parse("t, 0, 0"), Curve::parse("0, 1, 0*t"), {1, 1, 1, 0, 0, 0, 0, 0, 0, -25});
  CHECK(passes(rulings, {3, 4, 0}));
  CHECK(passes(patch_section(2, {{0, 0, 0}, {0, 4, 0}, {4, 0, 0}, {4, 4, 16}}, {0, 0, 1, -4}), {2, 2, 4}));
  CHECK(passes(bisector_with_line(parabola, 0, 1, 2), {0, -1}));
  CHECK(passes(bisector_with_circle(parabola, 0, -5, 1), {0, -2}));
}

static void implicit_curves_are_parametrized() {
  auto cubic = implicit({{{1, 0, 2}, {-1, 3}, {-1, 2}}});
  CHECK(equations(cubic) == equations(Curve::parse("y^2 - x^3 - x^2 = 0")) && genus(cubic) == 0);
  auto map = parametrize(cubic);
  CHECK(!map.radicand() && map.coordinates().size() == 2 && contains(map.inverse(), "y"));
  CHECK(is_faithful(map.curve()) && contains(map.to_json(), "coords"));
  CHECK(!contains(make_explicit(cubic).to_json(), "implicit"));
  Point point = map.curve().evaluate(5);
  CHECK(near(point[1] * point[1], point[0] * point[0] * (point[0] + 1), 1e-6));
  CHECK(genus(implicitize(map.curve())) == 0 && !is_faithful(Curve::parse("t^2, t^4")));
  CHECK(parametrize(implicit_exact({{{"1", 2}, {"1", 0, 2}, {"-3"}}})).radicand());
  THROWS(not_rational, parametrize(Curve::parse("y^2 = x^3-x")));
  THROWS(invalid_argument, implicit({{{1, 0, 0, 1}}}));

  auto model = plane_model(implicit({{{1, 0, 1}, {-1, 2}}, {{1, 0, 0, 1}, {-1, 3}}}));
  CHECK(model.curve().dimension() == 2 && model.to_plane().size() == 2 && model.to_space().size() == 3);
  CHECK(contains(model.to_json(), "implicit"));
}

static void a_tacnode_has_a_tree() {
  auto all = singularities(Curve::parse("(y-2)^2 = (x-1)^4 + (y-2)^4"));
  CHECK(all.families().size() == 1 && contains(all.to_json(), "delta"));
  Singularity tacnode = all.families()[0];
  CHECK(tacnode.count() == 1 && tacnode.real_count() == 1 && !tacnode.is_at_infinity());
  CHECK(tacnode.multiplicity() == 2 && tacnode.delta() == 2 && tacnode.branches() == 2);
  CHECK(tacnode.points()[0][0] == 1.0 && tacnode.points()[0][1] == 2.0 && tacnode.expressions().size() == 4);
  auto tree = tacnode.tree();
  CHECK(tree.size() == 2 && !tree[0].parent && tree[1].parent == 0u && tree[1].multiplicity == 2);
}

void test_algebraic_curves() {
  hyperelliptic_curves_have_sheets();
  offsets_sections_and_bisectors();
  implicit_curves_are_parametrized();
  a_tacnode_has_a_tree();
}
