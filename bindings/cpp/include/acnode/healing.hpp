// Snapping a plane drawing, and what that did.
#pragma once

#include <array>

#include "curve.hpp"

namespace acnode {

enum class RepairKind {
  gap = ACN_REPAIR_GAP,
  junction = ACN_REPAIR_JUNCTION,
  overshoot = ACN_REPAIR_OVERSHOOT,
  crossing = ACN_REPAIR_CROSSING,
  tangency = ACN_REPAIR_TANGENCY,
  duplicate = ACN_REPAIR_DUPLICATE,
  short_edge = ACN_REPAIR_SHORT_EDGE,
  speck = ACN_REPAIR_SPECK,
  rounding = ACN_REPAIR_ROUNDING,
};

/// The part of the input that a member of the healed curve stands for.
struct Source {
  size_t member;
  std::array<double, 2> range;
  bool is_unchanged;  ///< It is that whole member, as it was given.
};

struct Repair {
  RepairKind kind;
  std::array<double, 2> point;
  double size;
  std::array<size_t, 2> members;  ///< Of the input. The first gave way.
};

struct LooseEnd {
  std::array<double, 2> point;
  size_t member;  ///< Of the input.
};

/// Two places that the bound on the move keeps apart.
struct NearPair {
  std::array<std::array<double, 2>, 2> points;
  double distance;
  std::array<size_t, 2> members;  ///< Of the input.
};

class Healing : public Shared<acn_healing, acn_healing_free> {
 public:
  using Shared::Shared;

  /// A set, whose members are in the order of the input.
  Curve curve(ContextRef context = {}) const { return context.make<Curve>(acn_healing_curve, get()); }

  /// A proved bound, of at most four times the tolerance.
  double largest_move() const noexcept { return acn_healing_largest_move(get()); }

  /// One for each member of the healed curve.
  std::vector<Source> sources(ContextRef context = {}) const {
    return detail::collect(acn_healing_source_count(get()), [&](size_t i) {
      Source own{};
      own.is_unchanged = context.value<int32_t>(acn_healing_source, get(), i, &own.member, own.range.data());
      return own;
    });
  }

  std::vector<Repair> repairs(ContextRef context = {}) const {
    return detail::collect(acn_healing_repair_count(get()), [&](size_t i) {
      Repair own{};
      acn_repair_kind kind{};
      context.call(acn_healing_repair, get(), i, &kind, own.point.data(), &own.size, own.members.data());
      own.kind = static_cast<RepairKind>(kind);
      return own;
    });
  }

  std::vector<LooseEnd> loose_ends(ContextRef context = {}) const {
    return detail::collect(acn_healing_loose_end_count(get()), [&](size_t i) {
      LooseEnd own{};
      context.call(acn_healing_loose_end, get(), i, own.point.data(), &own.member);
      return own;
    });
  }

  std::vector<NearPair> near_pairs(ContextRef context = {}) const {
    return detail::collect(acn_healing_near_pair_count(get()), [&](size_t i) {
      NearPair own{};
      double xy[4];
      context.call(acn_healing_near_pair, get(), i, xy, &own.distance, own.members.data());
      own.points = {{{xy[0], xy[1]}, {xy[2], xy[3]}}};
      return own;
    });
  }

  std::string to_json(ContextRef context = {}) const { return context.text(acn_healing_to_json, get()); }
};

/// Snaps a plane drawing as Options::set_snap does, without computing its graph.
[[nodiscard]] inline Healing heal(const Curve& curve, double tolerance, ContextRef context = {}) {
  return context.make<Healing>(acn_curve_heal, curve.get(), tolerance);
}

}  // namespace acnode
