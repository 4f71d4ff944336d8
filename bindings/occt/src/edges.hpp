// The edges of a shape as members, in space or in a plane.
#pragma once

#include "edge_spline.hpp"

namespace acnode::occt {

/// Each edge that is not degenerated, once. It throws if there is none.
std::vector<SourceCurve> sources_of(const TopoDS_Shape& shape, const ContextRef& context);

/// In space, if there is no plane. That must be right-handed.
std::vector<Member> members_of(const std::vector<SourceCurve>& sources, const std::optional<gp_Ax3>& plane, Ends ends,
                               const ContextRef& context);

/// Every edge as a spline in the plane, joined. All must be bounded.
std::vector<EdgeSpline> joined_splines(const std::vector<SourceCurve>& sources, const gp_Ax3& plane,
                                       const ContextRef& context);

}  // namespace acnode::occt
