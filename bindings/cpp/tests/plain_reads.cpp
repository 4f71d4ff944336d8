// Reading a result makes no context. The linker sends each call of acn_context_new here first.
#include "check.hpp"

static int contexts = 0;

extern "C" acn_context* __real_acn_context_new();
extern "C" acn_context* __wrap_acn_context_new() { return ++contexts, __real_acn_context_new(); }

int main() {
  auto drawing = acnode::draw(acnode::Curve::circle({0, 0}, 1));
  auto faces = drawing.faces();
  int before = contexts;
  CHECK(before > 0);
  for (auto vertex : drawing.vertices()) {
    CHECK(vertex.degree() == 2 && !vertex.is(acnode::Kind::end) && vertex.point().size() == 2);
    CHECK(vertex.parameters()[0].exact.enclosure().lo <= 2);
  }
  for (auto edge : drawing.edges())
    CHECK(edge.from() && edge.ranges().size() == 1 && !drawing.polyline(edge.index()).empty());
  CHECK(faces[1].is_bounded() && faces[1].boundary().size() == drawing.topology().edge_table().from.size());
  CHECK(faces[1].winding_number() == 1 && faces[1].area().lo > 3);
  CHECK(contexts == before);
}
