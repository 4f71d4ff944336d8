// Statuses as exceptions.
#pragma once

#include <acnode.h>

#include <stdexcept>
#include <string>

namespace acnode {

enum class ErrorCode {
  parse = ACN_PARSE,
  invalid_input = ACN_INVALID_INPUT,
  invalid_argument = ACN_INVALID_ARGUMENT,
  limit = ACN_LIMIT,
  timeout = ACN_TIMEOUT,
  cancelled = ACN_CANCELLED,
  unbounded = ACN_UNBOUNDED,
  not_birational = ACN_NOT_BIRATIONAL,
  reducible = ACN_REDUCIBLE,
  not_rational = ACN_NOT_RATIONAL,
  unsupported = ACN_UNSUPPORTED,
  precision = ACN_PRECISION,
  uncertified = ACN_UNCERTIFIED,
  internal = ACN_INTERNAL,
};

/// As JSON has it, such as "invalid_input".
inline const char* name(ErrorCode code) { return acn_status_name(static_cast<int32_t>(code)); }

/// A failed call. Every object still works afterwards.
class Error : public std::runtime_error {
 public:
  Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}
  ErrorCode code() const noexcept { return code_; }

 private:
  ErrorCode code_;
};

namespace detail {

inline void require(bool condition, const char* message) {
  if (!condition) throw Error(ErrorCode::invalid_argument, message);
}

}  // namespace detail
}  // namespace acnode
