// Graphs of intersections in the terms of OpenCASCADE.
#pragma once

#include <functional>

#include "member.hpp"

namespace acnode::occt {

/// An edge's own curve in space, before its location rounds it.
Member unplaced(const TopoDS_Edge& edge, const ContextRef& context);

/// Whether the way from `u` to an end is no longer than the ball of that end's tolerance is wide.
bool is_near_end(const Member& member, double u, int side);

Intersections translate(const Topology& graph, const std::function<const Member&(size_t)>& member_at,
                        const std::function<gp_Pnt(const Point&)>& place);

/// For the self-intersections of one member's own curve. Points get its location.
Intersections translate(const Topology& graph, const Member& member);

}  // namespace acnode::occt
