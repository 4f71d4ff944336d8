// Regions of the plane, and Boolean operations on them.
#pragma once

#include <array>
#include <optional>

#include "fill.hpp"
#include "healing.hpp"
#include "hull.hpp"

namespace acnode {

/// The first and the last name end in an underscore, since the plain words are keywords.
enum class Boolean {
  union_ = ACN_BOOLEAN_UNION,
  intersection = ACN_BOOLEAN_INTERSECTION,
  difference = ACN_BOOLEAN_DIFFERENCE,
  xor_ = ACN_BOOLEAN_XOR,
};

enum class Relation {
  disjoint = ACN_RELATION_DISJOINT,
  touches = ACN_RELATION_TOUCHES,
  overlaps = ACN_RELATION_OVERLAPS,
  contains = ACN_RELATION_CONTAINS,
  within = ACN_RELATION_WITHIN,
  equals = ACN_RELATION_EQUALS,
};

/// The part of a curve that clipping keeps. What runs along the boundary is inside.
enum class Keep { inside, outside };

class RegionOptions {
 public:
  /// Every point farther than this from the true boundary will be on the right side.
  RegionOptions& set_tolerance(double tolerance) { return tolerance_ = tolerance, *this; }
  /// One rule for all operands, whatever their own.
  RegionOptions& set_fill(Fill fill) { return fill_ = fill, *this; }
  /// First heals each operand on its own.
  RegionOptions& set_snap(double tolerance) { return snap_ = tolerance, *this; }

  /// For calls of the C API. The values are checked here.
  Shared<acn_region_options, acn_region_options_free> handle(const ContextRef& context = {}) const {
    acn_region_options* raw = acn_region_options_new();
    Shared<acn_region_options, acn_region_options_free> owner(raw);
    if (tolerance_) context.call(acn_region_options_set_tolerance, raw, *tolerance_);
    if (fill_) context.call(acn_region_options_set_fill, raw, static_cast<int32_t>(*fill_));
    if (snap_) context.call(acn_region_options_set_snap, raw, *snap_);
    return owner;
  }

 private:
  std::optional<double> tolerance_, snap_;
  std::optional<Fill> fill_;
};

/// A line, a circular arc or a Bézier, and the part of the input that it stands for.
struct ContourSegment {
  /// The ends of a line or an arc, or the control points of a Bézier.
  std::vector<std::array<double, 2>> points;
  /// Empty if all are 1.
  std::vector<double> weights;
  /// tan(angle/4) for an arc, positive counter-clockwise, and 0 for any other.
  double bulge;
  size_t operand, member;
  /// The member's parameters at its start and its end.
  double from, to;
};

/// Each segment starts exactly where the last one ends.
using Contour = std::vector<ContourSegment>;

/// The loops of a region, or what clipping leaves of a curve.
class Contours : public Shared<acn_contours, acn_contours_free> {
 public:
  using Shared::Shared;

  size_t size() const noexcept { return acn_contours_count(get()); }

  /// A copy of each.
  std::vector<Contour> list() const {
    ContextRef context = detail::reader();
    size_t segments = acn_contours_segment_count(get()), points = acn_contours_point_count(get());
    auto firsts = context.array<size_t>(size() + 1, acn_contours_segment_starts, get());
    auto starts = context.array<size_t>(segments + 1, acn_contours_point_starts, get());
    auto coordinates = context.array<double>(2 * points, acn_contours_points, get());
    auto weights = context.array<double>(points, acn_contours_weights, get());
    auto bulges = context.array<double>(segments, acn_contours_bulges, get());
    auto origins = context.array<size_t>(2 * segments, acn_contours_origins, get());
    auto ranges = context.array<double>(2 * segments, acn_contours_ranges, get());
    auto segment = [&](size_t i) {
      ContourSegment own{{}, {}, bulges[i], origins[2 * i], origins[2 * i + 1], ranges[2 * i], ranges[2 * i + 1]};
      for (size_t k = starts[i]; k < starts[i + 1]; ++k) own.points.push_back({coordinates[2 * k], coordinates[2 * k + 1]});
      const double *first = weights.data() + starts[i], *last = weights.data() + starts[i + 1];
      if (std::any_of(first, last, [](double weight) { return weight != 1; })) own.weights.assign(first, last);
      return own;
    };
    return detail::collect(size(), [&](size_t i) {
      return detail::collect(firsts[i + 1] - firsts[i], [&](size_t k) { return segment(firsts[i] + k); });
    });
  }

  /// One curve, which has segment i over the parameters [i, i + 1].
  Curve to_curve() const { return detail::reader().make<Curve>(acn_contours_to_curve, get()); }
  /// SVG path data. What SVG cannot say becomes cubics within `tolerance`; 0 is a millionth of the size.
  std::string to_path_data(double tolerance = 0, ContextRef context = {}) const {
    return context.text(acn_contours_to_path_data, get(), tolerance);
  }
  std::string to_json(ContextRef context = {}) const { return context.text(acn_contours_to_json, get()); }
};

/// The outer loop runs counter-clockwise, and the holes clockwise.
struct RegionFace {
  Contour outer;
  std::vector<Contour> holes;
};

/// A part of the plane, bounded by loops in doubles that are proved to be closed and not to cross.
class Region : public Shared<acn_region, acn_region_free> {
 public:
  using Shared::Shared;

  bool empty() const noexcept { return acn_region_face_count(get()) == 0; }
  double tolerance() const noexcept { return acn_region_tolerance(get()); }
  /// The distance that was proved, which is at most the tolerance.
  double deviation() const noexcept { return acn_region_deviation(get()); }
  /// What snapping did to an operand. It throws for one that was not snapped.
  Healing healing(size_t operand = 0) const { return detail::reader().make<Healing>(acn_region_healing, get(), operand); }
  /// All loops, face by face.
  Contours contours() const { return detail::reader().make<Contours>(acn_region_contours, get()); }

  /// A copy of each.
  std::vector<RegionFace> faces() const {
    auto loops = contours().list();
    auto starts = detail::reader().array<size_t>(acn_region_face_count(get()) + 1, acn_region_contour_starts, get());
    return detail::collect(starts.size() - 1, [&](size_t i) {
      auto hole = [&](size_t k) { return std::move(loops[starts[i] + 1 + k]); };
      return RegionFace{std::move(loops[starts[i]]), detail::collect(starts[i + 1] - starts[i] - 1, hole)};
    });
  }

  Measure area() const { return detail::measure(detail::reader(), acn_region_area, get()); }
  Measure perimeter(ContextRef context = {}) const { return detail::measure(context, acn_region_perimeter, get()); }
  /// An empty region has none, and throws.
  std::array<Measure, 2> centroid(ContextRef context = {}) const {
    auto coordinate = [&](size_t axis) { return detail::measure(context, acn_region_centroid, get(), axis); };
    return {coordinate(0), coordinate(1)};
  }

  /// Which side each point is on, exactly.
  std::vector<Location> locate_all(const std::vector<std::array<double, 2>>& points, ContextRef context = {}) const {
    std::vector<double> flat;
    for (auto [x, y] : points) flat.insert(flat.end(), {x, y});
    auto found = context.array<acn_location>(points.size(), acn_region_locate, get(), flat.data(), points.size());
    return detail::collect(found.size(), [&](size_t i) { return Location(found[i]); });
  }
  Location locate(std::array<double, 2> point, ContextRef context = {}) const {
    return locate_all({point}, context)[0];
  }

  Relation relation(const Region& other, ContextRef context = {}) const {
    return Relation(context.value<acn_relation>(acn_region_relation, get(), other.get()));
  }

  /// The stretches of a bounded plane curve that lie inside, or outside.
  Contours clip(const Curve& curve, Keep keep = Keep::inside, ContextRef context = {}) const {
    return context.make<Contours>(acn_region_clip, get(), curve.get(), keep == Keep::outside);
  }

  /// Its boundary, as an operand of the next operation.
  Curve to_curve() const { return detail::reader().make<Curve>(acn_region_to_curve, get()); }
  std::string to_json(ContextRef context = {}) const { return context.text(acn_region_to_json, get()); }
  /// A picture. `strokes` are drawn over it.
  std::string to_svg(const std::string& title = "", const std::optional<Contours>& strokes = {},
                     ContextRef context = {}) const {
    return context.text(acn_region_to_svg, get(), title.empty() ? nullptr : detail::c_string(title),
                        strokes ? strokes->get() : nullptr);
  }
};

/// A fault of an outline, and its place.
struct OutlineFault {
  enum class Kind {
    gap = ACN_FAULT_GAP,
    point = ACN_FAULT_POINT,
    overlap = ACN_FAULT_OVERLAP,
    crossing = ACN_FAULT_CROSSING,
    direction = ACN_FAULT_DIRECTION,
  };

  Kind kind;
  std::array<double, 2> point;
  size_t member;
  double t;
};

/// The region that a closed plane curve encloses, with its overlaps and self-crossings resolved.
[[nodiscard]] inline Region region(const Curve& curve, const RegionOptions& options = {}, ContextRef context = {}) {
  return context.make<Region>(acn_curve_region, curve.get(), options.handle(context).get());
}

/// A Boolean operation on the regions of one or more curves.
[[nodiscard]] inline Region combine(Boolean operation, const std::vector<Curve>& operands,
                                    const RegionOptions& options = {}, ContextRef context = {}) {
  return context.make<Region>(acn_region_combine, static_cast<int32_t>(operation), detail::handles(operands).data(),
                              operands.size(), options.handle(context).get());
}

/// The first fault that keeps a plane curve from being the boundary of a region as it stands.
[[nodiscard]] inline std::optional<OutlineFault> outline_fault(const Curve& curve, ContextRef context = {}) {
  acn_fault_kind kind;
  OutlineFault fault{};
  context.call(acn_curve_outline_fault, curve.get(), &kind, fault.point.data(), &fault.member, &fault.t);
  if (kind == ACN_FAULT_NONE) return std::nullopt;
  fault.kind = OutlineFault::Kind(kind);
  return fault;
}

}  // namespace acnode
