#include "placement.hpp"

#include <charconv>
#include <cmath>

namespace acnode::occt {
namespace {

std::string digits(double value) {
  if (!std::isfinite(value)) throw Error(ErrorCode::invalid_input, "a curve has a number that is not finite");
  constexpr int most_digits = 767;
  char buffer[most_digits + 16];
  return {buffer, std::to_chars(buffer, std::end(buffer), value, std::chars_format::general, most_digits).ptr};
}

template <class Item>
std::string joined(size_t count, Item item) {
  std::string text;
  for (size_t i = 0; i < count; ++i) text += (i ? "," : "") + item(i);
  return text;
}

template <class Number>
std::string json_array(const std::vector<Number>& numbers) {
  return "[" + joined(numbers.size(), [&](size_t i) { return digits(numbers[i]); }) + "]";
}

/// Lets acnode work out constant expressions, and gives a JSON array of fractions.
std::string json_fractions(const std::string& constants, const ContextRef& context) {
  // The further coordinate makes it a curve.
  auto values = Curve::parse(constants + ",t", context).evaluate_exact("0", context);
  auto fraction = [&](size_t i) {
    Texts line = values[i].isolate(context).polynomial;
    return '"' + (line[0][0] == '-' ? line[0].substr(1) : '-' + line[0]) + '/' + line[1] + '"';
  };
  return "[" + joined(values.size() - 1, fraction) + "]";
}

}  // namespace

std::string exact(double value) { return "(" + digits(value) + ")"; }

bool Placement::is_identity() const {
  for (int row = 1; row <= int(dimension_); ++row)
    for (int column = 1; column <= 4; ++column)
      if (matrix_.Value(row, column) != (row == column)) return false;
  return true;
}

std::string Placement::apply(const std::array<std::string, 3>& point) const {
  return joined(dimension_, [&](size_t axis) {
    int row = int(axis) + 1;
    std::string text = exact(matrix_.Value(row, 4));
    for (int column = 1; column <= 3; ++column)
      if (double entry = matrix_.Value(row, column); entry != 0)
        text += "+" + exact(entry) + "*(" + point[column - 1] + ")";
    return text;
  });
}

Curve Placement::spline(size_t degree, const std::vector<gp_XYZ>& poles, const std::vector<double>& weights,
                        const Knots* knots, const std::array<Placement, 2>& ends, const ContextRef& context) const {
  bool is_rational = std::any_of(weights.begin(), weights.end(), [](double weight) { return weight != 1; });
  if (is_identity() && ends[0].is_identity() && ends[1].is_identity()) {
    auto points = ControlPoints::from_array(poles[0].GetData(), poles.size(), dimension_, 3);
    if (is_rational) points = points.weighted(weights);
    return knots ? Curve::nurbs(degree, points, *knots, context) : Curve::bezier(points, context);
  }

  auto moved = [&](size_t i) {
    const Placement& own = i == 0 ? ends[0] : i + 1 == poles.size() ? ends[1] : *this;
    return json_fractions(own.apply({exact(poles[i].X()), exact(poles[i].Y()), exact(poles[i].Z())}), context);
  };
  std::string fields = R"("points":[)" + joined(poles.size(), moved) + "]";
  if (is_rational) fields += R"(,"weights":)" + json_array(weights);
  if (!knots) return Curve::parse(R"({"type":"bezier",)" + fields + "}", context);
  if (!knots->multiplicities.empty()) fields += R"(,"multiplicities":)" + json_array(knots->multiplicities);
  return Curve::parse(R"({"type":"nurbs",)" + fields + R"(,"degree":)" + std::to_string(degree) + R"(,"knots":)" +
                          json_array(knots->values) + R"(,"periodic":)" + (knots->periodic ? "true}" : "false}"),
                      context);
}

}  // namespace acnode::occt
