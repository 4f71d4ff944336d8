// Curves as they are stored, with as little rounding as their ranges allow.
#pragma once

#include "member.hpp"
#include "placement.hpp"

namespace acnode::occt {

/// The placement changes no parameter. It is applied in place of the source's location.
Member convert(const SourceCurve& source, const Placement& placement, const ContextRef& context);

}  // namespace acnode::occt
