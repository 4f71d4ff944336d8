// The edges of a shape as members, in space or in a plane.
#pragma once

#include "member.hpp"

namespace acnode::occt {

/// Each edge that is not degenerated, once. It throws if there is none.
std::vector<Source> sources_of(const TopoDS_Shape& shape, const ContextRef& context);

/// In space, if there is no plane. That must be right-handed.
std::vector<Member> members_of(const std::vector<Source>& sources, const std::optional<gp_Ax3>& plane, Ends ends,
                               const ContextRef& context);

}  // namespace acnode::occt
