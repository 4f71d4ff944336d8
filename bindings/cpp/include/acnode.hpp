// acnode for C++17: the exact shape of curves.
//
// - Curves and results are immutable values that are cheap to copy, and threads may share them.
// - Failures throw acnode::Error.
// - What may take long has a last argument for a Context. Without one, the defaults hold.
// - A function whose name ends in _exact takes numbers as text, such as "1/3" or "0.1".
//
// acnode.h has the precise meaning of each value.
#pragma once

#include "acnode/context.hpp"
#include "acnode/curve.hpp"
#include "acnode/drawing.hpp"
#include "acnode/healing.hpp"
#include "acnode/hull.hpp"
#include "acnode/implicit.hpp"
#include "acnode/number.hpp"
#include "acnode/radical.hpp"
#include "acnode/region.hpp"
#include "acnode/space_hull.hpp"
#include "acnode/support.hpp"
#include "acnode/topology.hpp"
#include "acnode/view.hpp"
