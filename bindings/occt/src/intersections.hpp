// Graphs of intersections in the terms of OpenCASCADE.
#pragma once

#include "member.hpp"

namespace acnode::occt {

/// An edge's own curve in space, before its location rounds it.
Member unplaced(const TopoDS_Edge& edge);

/// For the self-intersections of one member's own curve. Points get its location.
Intersections translate(const Topology& graph, const Member& member);

}  // namespace acnode::occt
