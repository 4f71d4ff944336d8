#pragma once

#include "check.hpp"

void test_curves();
void test_graphs();
void test_healing();
void test_sketches();
void test_hulls();
void test_space_hulls();
void test_regions();
void test_algebraic_curves();

inline acnode::Curve unit_circle() { return acnode::Curve::parse("(1-t^2)/(1+t^2), 2t/(1+t^2)"); }

/// The only vertex of a kind.
inline acnode::Vertex only(const acnode::Topology& graph, acnode::Kind kind) {
  auto vertices = graph.vertices();
  auto matches = [&](const acnode::Vertex& vertex) { return vertex.is(kind); };
  CHECK(std::count_if(vertices.begin(), vertices.end(), matches) == 1);
  return *std::find_if(vertices.begin(), vertices.end(), matches);
}
