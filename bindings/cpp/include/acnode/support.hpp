// Supporting hyperplanes, farthest points and bounding boxes, in any dimension.
#pragma once

#include "curve.hpp"

namespace acnode {

namespace detail {

struct Contacts : Shared<acn_contacts, acn_contacts_free> {
  Contacts(acn_contacts* owned, size_t coordinates) : Shared(owned), dimension(coordinates) {}
  size_t dimension;
};

}  // namespace detail

/// A place at which a curve touches a hyperplane.
class Touch : public Part<detail::Contacts> {
 public:
  using Part::Part;

  /// Its ends are the same, unless the member runs inside the hyperplane for a while.
  Range range() const { return detail::range({}, acn_contacts_range, owner_.get(), index_); }
  /// The first point.
  Point point() const { return detail::reader().array<double>(owner_.dimension, acn_contacts_point, owner_.get(), index_); }
  Number coordinate(size_t axis) const {
    return detail::reader().make<Number>(acn_contacts_coordinate, owner_.get(), index_, axis);
  }
};

using Touches = Items<detail::Contacts, Touch>;

/// How a curve lies relative to a hyperplane a·x + c = 0. It is true if the hyperplane supports it.
struct Support {
  enum class Side {
    none = ACN_SUPPORT_NONE,
    below = ACN_SUPPORT_BELOW,
    above = ACN_SUPPORT_ABOVE,
    within = ACN_SUPPORT_WITHIN,
  };

  Side side;
  Touches touches;
  explicit operator bool() const noexcept { return side != Side::none; }
};

/// The largest scalar product with a direction, and where it is reached.
struct Farthest {
  double value;
  Number exact;
  Touches touches;
};

namespace detail {

inline Touches touches(acn_contacts* owned, const Curve& curve) {
  return {Contacts(owned, curve.dimension()), acn_contacts_count(owned)};
}

template <class Function, class T>
Support support(const ContextRef& context, Function function, const Curve& curve, const std::vector<T>& plane) {
  acn_support side;
  auto contacts = context.value<acn_contacts*>(function, curve.get(), plane.data(), plane.size(), &side);
  return {Support::Side(side), touches(contacts, curve)};
}

template <class Function, class T>
Farthest farthest(const ContextRef& context, Function function, const Curve& curve, const std::vector<T>& direction) {
  double value;
  acn_number* exact;
  auto contacts =
      context.value<acn_contacts*>(function, curve.get(), direction.data(), direction.size(), &value, &exact);
  return {value, Number(exact), touches(contacts, curve)};
}

}  // namespace detail

/// `plane` holds a, and then c.
[[nodiscard]] inline Support support(const Curve& curve, const std::vector<double>& plane, ContextRef context = {}) {
  return detail::support(context, acn_curve_support, curve, plane);
}

[[nodiscard]] inline Support support_exact(const Curve& curve, const Texts& plane, ContextRef context = {}) {
  return detail::support(context, acn_curve_support_strings, curve, detail::c_strings(plane));
}

[[nodiscard]] inline Farthest farthest(const Curve& curve, const Point& direction, ContextRef context = {}) {
  return detail::farthest(context, acn_curve_farthest, curve, direction);
}

[[nodiscard]] inline Farthest farthest_exact(const Curve& curve, const Texts& direction, ContextRef context = {}) {
  return detail::farthest(context, acn_curve_farthest_strings, curve, detail::c_strings(direction));
}

/// The smallest box in doubles that holds a bounded curve, with an interval for each axis.
[[nodiscard]] inline std::vector<Interval> bounding_box(const Curve& curve, ContextRef context = {}) {
  return detail::intervals(context.array<double>(2 * curve.dimension(), acn_curve_bounding_box, curve.get()));
}

}  // namespace acnode
