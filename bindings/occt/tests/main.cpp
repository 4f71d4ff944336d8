#include <OSD.hxx>

void test_conversions();
void test_shapes();

int main() {
  // With floating-point traps, as many programs on OpenCASCADE run.
  OSD::SetSignal(true);
  test_conversions();
  test_shapes();
}
