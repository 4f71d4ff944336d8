// Exact numbers, and the parameters that are made of them.
#pragma once

#include <array>

#include "context.hpp"

namespace acnode {

struct Interval {
  double lo, hi;
};

/// An algebraic number as the only root of its minimal polynomial between fractions.
struct Isolation {
  Texts polynomial;  ///< Integers, the constant term first.
  std::array<std::string, 2> real, imaginary;
};

/// An exact parameter or coordinate: an algebraic number, or infinity.
class Number : public Shared<acn_number, acn_number_free> {
 public:
  enum class Kind {
    real = ACN_NUMBER_REAL,
    complex = ACN_NUMBER_COMPLEX,
    infinity = ACN_NUMBER_INFINITY,
    negative_infinity = ACN_NUMBER_NEGATIVE_INFINITY,
    positive_infinity = ACN_NUMBER_POSITIVE_INFINITY,
  };

  using Shared::Shared;

  Kind kind() const { return Kind(detail::reader().value<acn_number_kind>(acn_number_get_kind, get())); }
  /// NaN if it is not real.
  double to_double() const noexcept { return acn_number_to_double(get()); }
  explicit operator double() const noexcept { return to_double(); }

  Interval enclosure(ContextRef context = detail::reader()) const {
    Interval bounds{};
    context.call(acn_number_enclosure, get(), &bounds.lo, &bounds.hi);
    return bounds;
  }

  /// Correctly rounded to `digits` significant digits.
  std::string to_decimal(size_t digits, ContextRef context = {}) const {
    return context.text(acn_number_to_decimal, get(), digits);
  }

  /// -1, 0 or 1, decided exactly.
  int compare(const Number& other, ContextRef context = {}) const {
    return context.value<int32_t>(acn_number_compare, get(), other.get());
  }

  /// The real and the imaginary part.
  std::pair<Number, Number> parts(ContextRef context = {}) const {
    acn_number *real, *imaginary;
    context.call(acn_number_parts, get(), &real, &imaginary);
    return {Number(real), Number(imaginary)};
  }

  Isolation isolate(ContextRef context = {}) const {
    auto found = context.make<acnode::Shared<acn_isolation, acn_isolation_free>>(acn_number_isolate, get());
    auto coefficient = [&](size_t power) { return std::string(acn_isolation_coefficient(found.get(), power)); };
    auto bound = [&](size_t index) { return acn_isolation_bound(found.get(), index); };
    return {detail::collect(acn_isolation_degree(found.get()) + 1, coefficient),
            {bound(0), bound(1)},
            {bound(2), bound(3)}};
  }
};

inline bool operator==(const Number& a, const Number& b) { return a.compare(b) == 0; }
inline bool operator!=(const Number& a, const Number& b) { return a.compare(b) != 0; }
inline bool operator<(const Number& a, const Number& b) { return a.compare(b) < 0; }
inline bool operator>(const Number& a, const Number& b) { return a.compare(b) > 0; }
inline bool operator<=(const Number& a, const Number& b) { return a.compare(b) <= 0; }
inline bool operator>=(const Number& a, const Number& b) { return a.compare(b) >= 0; }

/// Where a member of a set reaches a point. A curve on its own is member 0.
struct Parameter {
  size_t member;
  double t;
  Number exact;
  int sheet = 0;  ///< On a square-root curve, the sign of s; on an offset, 1 on the left and -1 on the right.
};

/// A stretch of a member. `from` is the larger if the member runs backwards.
struct Range {
  size_t member;
  double from, to;
  Number exact_from, exact_to;
  int sheet = 0;
};

namespace detail {

inline std::vector<Interval> intervals(const std::vector<double>& ends) {
  return collect(ends.size() / 2, [&](size_t i) { return Interval{ends[2 * i], ends[2 * i + 1]}; });
}

inline std::vector<Number> adopt_numbers(const std::vector<acn_number*>& numbers) {
  return collect(numbers.size(), [&](size_t i) { return Number(numbers[i]); });
}

template <class... Call>
Parameter parameter(const ContextRef& context, Call... call) {
  size_t member;
  double t;
  acn_number* exact;
  context.call(call..., &member, &t, &exact);
  return {member, t, Number(exact)};
}

template <class... Call>
Range range(const ContextRef& context, Call... call) {
  size_t member;
  double ends[2];
  acn_number* exact[2];
  context.call(call..., &member, ends, exact);
  return {member, ends[0], ends[1], Number(exact[0]), Number(exact[1])};
}

}  // namespace detail
}  // namespace acnode
