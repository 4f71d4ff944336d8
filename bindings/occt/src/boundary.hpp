// The boundary of a face as members, in the plane of its surface's parameters.
#pragma once

#include "member.hpp"

namespace acnode::occt {

/// A source for each time that a wire runs along an edge, so a seam has two. Internal and external edges have none.
/// Edges have the orientation that they have in the forward face.
std::vector<SourceCurve> boundary_of(const TopoDS_Face& face, const ContextRef& context);

std::vector<Member> boundary_members(const std::vector<SourceCurve>& boundary, Ends ends, const ContextRef& context);

}  // namespace acnode::occt
