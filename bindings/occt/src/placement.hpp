// Moves geometry without rounding it. A rounded pole would leave its plane, and a loop would then
// no longer cross itself.
#pragma once

#include <acnode.hpp>
#include <gp_Trsf.hxx>

namespace acnode::occt {

/// All digits of a double, in brackets.
std::string exact(double value);

/// The first `dimension` rows of a transformation's matrix.
class Placement {
 public:
  Placement(const gp_Trsf& transformation, size_t dimension) : matrix_(transformation), dimension_(dimension) {}
  explicit Placement(size_t dimension) : dimension_(dimension) {}

  size_t dimension() const { return dimension_; }
  bool is_identity() const;

  /// The moved coordinates of a point whose x, y and z are expressions, as the text of a curve.
  std::string apply(const std::array<std::string, 3>& point) const;

  /// A Bézier curve if `knots` is null. The first and the last pole are moved by `ends` instead.
  Curve spline(size_t degree, const std::vector<gp_XYZ>& poles, const std::vector<double>& weights, const Knots* knots,
               const std::array<Placement, 2>& ends, const ContextRef& context) const;

 private:
  gp_Trsf matrix_;
  size_t dimension_;
};

}  // namespace acnode::occt
