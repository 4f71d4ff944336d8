// The tests call no C function themselves, so what this program links shows what the binding covers.
#include "suites.hpp"

int main() {
  test_curves();
  test_graphs();
  test_healing();
  test_sketches();
  test_hulls();
  test_space_hulls();
  test_regions();
  test_algebraic_curves();
}
