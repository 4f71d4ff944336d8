// Convex hulls in the plane.
#pragma once

#include "curve.hpp"

namespace acnode {

/// A value, and doubles that are proved to enclose it.
struct Measure {
  double value, lo, hi;
};

enum class Location { inside = ACN_INSIDE, on_boundary = ACN_ON_BOUNDARY, outside = ACN_OUTSIDE };

namespace detail {

using HullHandle = Shared<acn_hull, acn_hull_free>;

template <class... Call>
Measure measure(const ContextRef& context, Call... call) {
  Measure found{};
  context.call(call..., &found.value, &found.lo, &found.hi);
  return found;
}

}  // namespace detail

/// A point at which two pieces of the boundary meet.
class HullVertex : public Part<detail::HullHandle> {
 public:
  using Part::Part;

  Point point() const { return detail::reader().array<double>(2, acn_hull_point, owner_.get(), index_); }
  Number coordinate(size_t axis) const {
    return detail::reader().make<Number>(acn_hull_coordinate, owner_.get(), index_, axis);
  }
  Parameter parameter() const { return detail::parameter({}, acn_hull_parameter, owner_.get(), index_); }
};

/// An arc or a segment of the boundary.
class HullPiece : public Part<detail::HullHandle> {
 public:
  enum class Kind {
    arc = ACN_PIECE_ARC,
    bitangent = ACN_PIECE_BITANGENT,
    cusp_to_curve = ACN_PIECE_CUSP_TO_CURVE,
    cusp_to_cusp = ACN_PIECE_CUSP_TO_CUSP,
    end_to_curve = ACN_PIECE_END_TO_CURVE,
    end_to_cusp = ACN_PIECE_END_TO_CUSP,
    end_to_end = ACN_PIECE_END_TO_END,
  };

  using Part::Part;

  Kind kind() const { return Kind(detail::reader().value<acn_piece_kind>(acn_hull_piece_kind, owner_.get(), index_)); }
  bool is_arc() const { return kind() == Kind::arc; }
  /// The stretch of the curve. A segment has none, and throws.
  Range arc() const { return detail::range({}, acn_hull_arc, owner_.get(), index_); }
  HullVertex from() const { return {owner_, index_}; }
  HullVertex to() const { return {owner_, (index_ + 1) % acn_hull_piece_count(owner_.get())}; }
};

class Hull : public detail::HullHandle {
 public:
  /// Convex and counter-clockwise. `inner` lies in the hull, and `outer` holds it.
  struct Polygons {
    std::vector<Point> inner, outer;
  };

  using detail::HullHandle::Shared;

  /// 0 for a point, 1 for a segment, and otherwise 2.
  size_t dimension() const noexcept { return acn_hull_dimension(get()); }
  /// Counter-clockwise. A segment is there twice, and a point has no piece.
  Items<detail::HullHandle, HullPiece> pieces() const { return {*this, acn_hull_piece_count(get())}; }
  Items<detail::HullHandle, HullVertex> vertices() const { return {*this, std::max<size_t>(1, pieces().size())}; }

  Measure area(ContextRef context = {}) const { return detail::measure(context, acn_hull_area, get()); }
  Measure perimeter(ContextRef context = {}) const { return detail::measure(context, acn_hull_perimeter, get()); }

  Location locate(const Point& point, ContextRef context = {}) const {
    return Location(context.value<acn_location>(acn_hull_locate, get(), point.data(), point.size()));
  }

  Location locate_exact(const Texts& point, ContextRef context = {}) const {
    return Location(
        context.value<acn_location>(acn_hull_locate_strings, get(), detail::c_strings(point).data(), point.size()));
  }

  /// Two polygons within `tolerance` of each other.
  Polygons polygons(double tolerance, ContextRef context = {}) const {
    acn_polygon *raw_inner, *raw_outer;
    context.call(acn_hull_polygons, get(), tolerance, &raw_inner, &raw_outer);
    Polygon inner(raw_inner), outer(raw_outer);
    return {points(inner), points(outer)};
  }

  size_t tier_count(const std::string& name) const {
    return detail::reader().value<size_t>(acn_hull_tier_count, get(), detail::c_string(name));
  }

  std::string to_json(JsonOptions json = {}, ContextRef context = {}) const {
    return context.text(acn_hull_to_json, get(), json.digits, json.exact);
  }

 private:
  using Polygon = acnode::Shared<acn_polygon, acn_polygon_free>;

  static std::vector<Point> points(const Polygon& polygon) {
    const double* flat = acn_polygon_points(polygon.get());
    return detail::split_points({flat, flat + 2 * acn_polygon_point_count(polygon.get())}, 2);
  }
};

/// The convex hull of the points that a plane curve traces.
[[nodiscard]] inline Hull hull(const Curve& curve, ContextRef context = {}) {
  return context.make<Hull>(acn_curve_hull, curve.get());
}

}  // namespace acnode
