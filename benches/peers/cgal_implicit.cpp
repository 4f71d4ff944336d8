// Topology of f(x, y) = 0 with CGAL's algebraic kernel.
// stdin: one term "i j c" per line, for c x^i y^j. stdout: one JSON object.
// "seconds" is the curve analysis alone; "total_seconds" adds building the arrangement.
// Timed once, because the kernel caches analyses for the life of the process.

// GCC reports these inside CGAL once it is inlined, although it is a system header.
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Wuse-after-free"

#include <CGAL/Arr_algebraic_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/CORE_arithmetic_kernel.h>
#include <cstdio>
#include <iostream>

#include "timing.h"

using Integer = CORE::BigInt;
using Traits = CGAL::Arr_algebraic_segment_traits_2<Integer>;
using Polynomials = CGAL::Polynomial_traits_d<Traits::Polynomial_2>;

int main() {
  std::vector<std::pair<CGAL::Exponent_vector, Integer>> terms;
  std::string digits;
  for (int i, j; std::cin >> i >> j >> digits;) terms.emplace_back(CGAL::Exponent_vector(i, j), Integer(digits));
  auto f = Polynomials::Construct_polynomial()(terms.begin(), terms.end());

  Traits traits;
  double start = cpu_seconds();
  auto curve = traits.construct_curve_2_object()(f);
  int events = curve.number_of_status_lines_with_event();
  for (int i = 0; i < events; ++i) curve.status_line_at_event(i);
  for (int i = 0; i <= events; ++i) curve.status_line_of_interval(i);
  double analysis = cpu_seconds() - start;

  CGAL::Arrangement_2<Traits> map(&traits);
  CGAL::insert(map, curve);
  std::printf("{\"seconds\":%g,\"total_seconds\":%g,\"cycles\":%zu,\"isolated\":%zu}\n", analysis, cpu_seconds() - start,
              map.number_of_faces() - map.number_of_unbounded_faces(), map.number_of_isolated_vertices());
}
