// Fill rules.
#pragma once

#include "error.hpp"

namespace acnode {

/// Which points a closed curve encloses, by their winding number.
enum class Fill { nonzero = ACN_FILL_NONZERO, evenodd = ACN_FILL_EVENODD, positive = ACN_FILL_POSITIVE };

}  // namespace acnode
