// The exact apparent crossings of a space curve.
#pragma once

#include "topology.hpp"

namespace acnode {

namespace detail {
using ViewHandle = Shared<acn_view, acn_view_free>;
}

/// Where one strand passes an apparent crossing.
struct Passage {
  size_t edge;
  Parameter parameter;
  double z;
  Number exact_z;
};

class ApparentCrossing : public Part<detail::ViewHandle> {
 public:
  using Part::Part;

  /// In the view.
  Point point() const {
    Point point(2);
    detail::reader().call(acn_view_crossing, owner_.get(), index_, point.data(), nullptr, nullptr);
    return point;
  }

  std::vector<Number> point_exact() const {
    std::vector<acn_number*> point(2);
    detail::reader().call(acn_view_crossing, owner_.get(), index_, nullptr, point.data(), nullptr);
    return detail::adopt_numbers(point);
  }

  /// For the edges' directions.
  int sign() const { return detail::reader().value<int32_t>(acn_view_crossing, owner_.get(), index_, nullptr, nullptr); }
  Passage over() const { return passage(true); }
  Passage under() const { return passage(false); }

 private:
  Passage passage(bool is_over) const {
    size_t edge, member;
    double t, z;
    acn_number *exact_t, *exact_z;
    detail::reader().call(acn_view_passage, owner_.get(), index_, is_over, &edge, &member, &t, &exact_t, &z, &exact_z);
    return {edge, {member, t, Number(exact_t)}, z, Number(exact_z)};
  }
};

/// A space curve seen from a regular direction.
class View : public detail::ViewHandle {
 public:
  using detail::ViewHandle::Shared;

  /// The graph in space, whose vertices hold the real crossings.
  Topology topology() const { return detail::reader().make<Topology>(acn_view_topology, get()); }

  /// The a and b with which (x, y, z) appears at (x + az, y + bz).
  std::array<double, 2> shear() const noexcept {
    std::array<double, 2> shear{};
    acn_view_crossing_count(get(), shear.data());
    return shear;
  }

  Items<detail::ViewHandle, ApparentCrossing> crossings() const {
    return {*this, acn_view_crossing_count(get(), nullptr)};
  }

  std::string to_json(JsonOptions json = {}, ContextRef context = {}) const {
    return context.text(acn_view_to_json, get(), json.digits, json.exact);
  }
};

[[nodiscard]] inline View view(const Curve& curve, const Options& options = {}, ContextRef context = {}) {
  return context.make<View>(acn_curve_view, curve.get(), options.handle(context).get());
}

}  // namespace acnode
