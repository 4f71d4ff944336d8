// Which of the places where wires meet are faults.
#pragma once

#include "member.hpp"

namespace acnode::occt {

struct WireContacts {
  Intersections faults;
  /// What a B-rep allows: wires that touch at a vertex of both, an edge that is used twice, and loops beside a vertex
  /// that are thinner than the tolerances.
  Intersections tolerated;
};

/// `graph` has the self-intersections of `curve`, which is the union of the members.
WireContacts sort_contacts(const std::vector<Member>& members, const Curve& curve, const Topology& graph,
                           const ContextRef& context);

}  // namespace acnode::occt
