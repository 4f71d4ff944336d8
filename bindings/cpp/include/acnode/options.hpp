// Options of a graph, a drawing or a diagram.
#pragma once

#include <optional>

#include "number.hpp"

namespace acnode {

class Options {
 public:
  /// Keeps only the part of a curve in a closed box, which has an interval for each axis.
  Options& set_box(const std::vector<Interval>& box) {
    box_.emplace();
    for (auto [lo, hi] : box) box_->insert(box_->end(), {lo, hi});
    exact_box_.reset();
    return *this;
  }

  /// The bounds are x0, x1, y0, y1, …
  Options& set_box_exact(Texts bounds) {
    detail::require(bounds.size() % 2 == 0, "a box needs two bounds for each axis");
    exact_box_ = std::move(bounds);
    box_.reset();
    return *this;
  }

  /// First moves ends that lie within `tolerance` onto each other.
  Options& set_join(double tolerance) {
    join_ = tolerance;
    return *this;
  }

  /// First heals a plane drawing, after any joining. No point moves by more than 4 × `tolerance`.
  Options& set_snap(double tolerance) {
    snap_ = tolerance;
    return *this;
  }

  /// For calls of the C API. The values are checked here.
  Shared<acn_options, acn_options_free> handle(const ContextRef& context = {}) const {
    acn_options* raw = acn_options_new();
    Shared<acn_options, acn_options_free> owner(raw);
    if (box_) context.call(acn_options_set_box, raw, box_->data(), box_->size() / 2);
    if (exact_box_)
      context.call(acn_options_set_box_strings, raw, detail::c_strings(*exact_box_).data(), exact_box_->size() / 2);
    if (join_) context.call(acn_options_set_join, raw, *join_);
    if (snap_) context.call(acn_options_set_snap, raw, *snap_);
    return owner;
  }

 private:
  std::optional<std::vector<double>> box_;
  std::optional<Texts> exact_box_;
  std::optional<double> join_, snap_;
};

}  // namespace acnode
