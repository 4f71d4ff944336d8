#include <Geom2d_Line.hxx>
#include <acnode/occt.hpp>
#include <iostream>

int main() {
  Handle(Geom2d_Curve) across = new Geom2d_Line(gp::OX2d()), up = new Geom2d_Line(gp::OY2d());
  for (const auto& meeting : intersections(acnode::occt::Curves(across), acnode::occt::Curves(up)).points)
    std::cout << "crossing: (" << meeting.point.X() << ", " << meeting.point.Y() << ")\n";
}
