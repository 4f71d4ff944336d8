// The numbers of a healed member, which the C API gives only as a curve file.
#pragma once

#include "sketch.hpp"

namespace acnode::occt {

/// For a plane `bezier`, `arc` or clamped `nurbs` in doubles, as acnode writes it.
Figure read_figure(const std::string& json);

}  // namespace acnode::occt
