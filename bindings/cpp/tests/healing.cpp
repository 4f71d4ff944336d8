#include "suites.hpp"

using namespace acnode;

static Curve line(double x0, double y0, double x1, double y1) { return Curve::bezier({{x0, y0}, {x1, y1}}); }

static void a_sketch_is_healed() {
  auto sketch = Curve::set({line(0, 0, 4, 0), line(4, 0, 0, 3), line(0, 3, 0, 0.0625), line(1, -0.03125, 1, -2)});
  CHECK(!topology(sketch).healing());
  auto graph = topology(sketch, Options().set_snap(0.125));
  Healing healing = heal(sketch, 0.125);
  CHECK(graph.cycle_count() == 1 && graph.healing()->to_json() == healing.to_json());
  CHECK(topology(healing.curve()).cycle_count() == 1);
  CHECK(healing.largest_move() >= 0.0625 && healing.largest_move() < 0.07);

  auto repairs = healing.repairs();
  CHECK(repairs.size() == 2 && repairs[0].kind == RepairKind::gap && repairs[0].size == 0.0625);
  CHECK(repairs[1].kind == RepairKind::junction && repairs[1].point[0] == 1 && repairs[1].members[0] == 3);
  auto sources = healing.sources();
  CHECK(sources.size() == 4 && sources[1].is_unchanged && !sources[2].is_unchanged && sources[2].range[1] == 1);
  auto ends = healing.loose_ends();
  CHECK(ends.size() == 1 && ends[0].member == 3 && ends[0].point[1] == -2 && healing.near_pairs().empty());
}

static void the_bound_keeps_a_comb_apart() {
  std::vector<Curve> teeth;
  for (int i = 0; i < 20; ++i) teeth.push_back(line(0.9 * i, 0, 100 * (i - 9.5), 1000));
  auto pairs = heal(Curve::set(teeth), 1).near_pairs();
  CHECK(!pairs.empty() && pairs[0].distance > 0 && pairs[0].points[0] != pairs[0].points[1]);
}

void test_healing() {
  a_sketch_is_healed();
  the_bound_keeps_a_comb_apart();
}
