// Making curves, exact numbers, errors and contexts.
#include "suites.hpp"

using namespace acnode;

static void coefficients_of_any_type_give_the_same_curve() {
  auto expected = Curve::parse("(t^2-1)/2, t^3/(t+2)").to_json();
  CHECK(Curve::rational({{-1, 0, 1}, {0, 0, 0, 1}}, {{2}, {2, 1}}).to_json() == expected);
  CHECK(Curve::rational_integers({{-1, 0, 1}, {0, 0, 0, 1}}, {{2}, {2, 1}}).to_json() == expected);
  CHECK(Curve::rational_exact({{"-1/2", "0", "0.5"}, {"0", "0", "0", "1"}}, {{"1"}, {"2", "1"}}).to_json() == expected);
  CHECK(Curve::parse_bytes(expected).to_json() == expected);
  CHECK(Curve::rational({{0, 1}, {0, 0, 1}}).evaluate(3) == Point{3, 9});
}

static void splines_take_points_weights_and_knots() {
  ControlPoints corner{{1, 0}, {1, 1}, {0, 1}};
  auto arc = Curve::bezier(corner.weighted({1, 1, 2}));
  CHECK(arc.evaluate(0.5) == Point{0.6, 0.8});
  const double padded[] = {1, 0, 99, 1, 1, 99, 0, 1, 99};
  CHECK(Curve::bezier(ControlPoints::from_array(padded, 3, 2, 3)).to_json() == Curve::bezier(corner).to_json());
  CHECK(Curve::nurbs(2, corner, {{0, 0, 0, 2, 2, 2}}).evaluate(1) == Point{0.75, 0.75});
  CHECK(Curve::nurbs(2, corner, {{0, 2}, {3, 3}}).evaluate(1) == Point{0.75, 0.75});
  auto triangle = Curve::nurbs(1, corner, {{0, 1, 2, 3}, {}, true});
  CHECK(topology(triangle).cycle_count() == 1);
  auto members = Curve::set({arc, triangle}).members();
  CHECK(members.size() == 2 && members[1].to_json() == triangle.to_json());
}

static void domains_and_proper_curves() {
  auto parabola = Curve::parse("t^2, t^4");
  CHECK(parabola.with_domain({{-INFINITY, 0.5}}).to_json() == parabola.with_domain_exact({"-inf", "1/2"}).to_json());
  auto [index, proper, substitution] = make_proper(parabola);
  CHECK(index == 2 && substitution == "t^2" && proper.evaluate(-2) == Point{-2, 4});
}

static void numbers_are_exact() {
  auto point = Curve::parse("t, t+1e-40").evaluate_exact("1/3");
  CHECK(point[0].to_double() == double(point[1]) && point[0] < point[1] && point[0] == point[0]);
  CHECK(point[0].to_decimal(5) == "0.33333" && point[0].kind() == Number::Kind::real);
  auto [lo, hi] = point[0].enclosure();
  CHECK(lo <= 1.0 / 3 && lo < hi && 1.0 / 3 <= hi);

  Number t = only(topology(Curve::parse("t^2+4, t^3+4t")), Kind::isolated).parameters()[0].exact;
  auto [real, imaginary] = t.parts();
  CHECK(t.kind() == Number::Kind::complex && double(real) == 0 && std::abs(double(imaginary)) == 2);
  Isolation isolation = t.isolate();
  CHECK(isolation.polynomial == Texts{"4", "0", "1"} && isolation.imaginary[0] != "0");
}

static void bad_input_throws() {
  THROWS(parse, Curve::parse("t, t+"));
  THROWS(invalid_input, Curve::parse("t, 1/0"));
  THROWS(invalid_argument, Curve::parse(std::string("t, t\0^2", 7)));
  THROWS(invalid_argument, Curve::bezier({{0, 0}, {1}}));
  THROWS(invalid_argument, ControlPoints{{0, 0}, {1, 1}}.weighted({1}));
  THROWS(invalid_argument, Curve::nurbs(1, {{0, 0}, {1, 1}}, {{0, 1}, {2}}));
  THROWS(invalid_argument, Curve::rational({{1}, {0, 1}}, {{1}}));
  THROWS(invalid_argument, topology(unit_circle()).vertices()[99]);
  Curve curve = unit_circle(), taken = std::move(curve);
  THROWS(invalid_argument, topology(curve));
  CHECK(name(ErrorCode::not_rational) == std::string("not_rational"));
}

static void a_context_sets_limits() {
  auto hard = Curve::parse("((t+98765)^90+t)/(t^90-3t+7), ((t-43210)^89+t^7)/(t^90+t^2+11)");
  Context context;
  Token token;
  context.set_threads(1).set_token(token);
  token.cancel();
  THROWS(cancelled, topology(hard, {}, context));
  token.reset();
  CHECK(topology(unit_circle(), {}, context).cycle_count() == 1 && *token.progress().step);
  token.cancel();
  context.clear_token().set_filters(false);
  CHECK(topology(Curve::bezier({{0, 0}, {3, 2}, {-1, 2}, {2, 0}}), {}, context).tier_count("exact_spans") == 1);
  THROWS(timeout, topology(hard, {}, context.set_time_limit(std::chrono::nanoseconds(10))));
  THROWS(limit, topology(hard, {}, Context().set_memory_budget(1000)));
  CHECK(version().rfind(std::to_string(ACN_VERSION_MAJOR) + ".", 0) == 0);
}

void test_curves() {
  coefficients_of_any_type_give_the_same_curve();
  splines_take_points_weights_and_knots();
  domains_and_proper_curves();
  numbers_are_exact();
  bad_input_throws();
  a_context_sets_limits();
}
