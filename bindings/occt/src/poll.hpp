// Cancelling, in loops that would not call acnode otherwise.
#pragma once

#include <acnode.hpp>

namespace acnode::occt {

/// Throws if the context's token is cancelled. Every call that makes a curve looks at it.
inline void poll(const ContextRef& context) {
  const double origin[2] = {};
  (void)context.make<Curve>(acn_curve_bezier, 2u, 1u, origin, 0u, nullptr, 0u);
}

/// Whether an error ends the whole call, and not only the part that met it.
inline bool is_interruption(const Error& error) {
  return error.code() == ErrorCode::timeout || error.code() == ErrorCode::cancelled;
}

}  // namespace acnode::occt
