// Wires that do not close, or that meet.
#pragma once

#include "member.hpp"

namespace acnode::occt {

/// Fills the report's lists of wires.
void check_wires(const TopoDS_Shape& shape, Report& report, const ContextRef& context);

}  // namespace acnode::occt
