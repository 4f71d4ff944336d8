// The program that each way to install acnode has to run.
#include <acnode.hpp>
#include <iostream>

int main() {
  for (auto vertex : acnode::self_intersections(acnode::Curve::parse("t^2-1, t^3-t")).vertices())
    std::cout << "crossing: (" << vertex.point()[0] << ", " << vertex.point()[1] << ")\n";
}
