#include <OSD.hxx>

void test_booleans();
void test_conversions();
void test_faces();
void test_joints();
void test_shapes();
void test_wires();

int main() {
  // With floating-point traps, as many programs on OpenCASCADE run.
  OSD::SetSignal(true);
  test_conversions();
  test_shapes();
  test_joints();
  test_wires();
  test_faces();
  test_booleans();
}
