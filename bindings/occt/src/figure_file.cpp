#include "figure_file.hpp"

#include <charconv>

namespace acnode::occt {
namespace {

void require_readable(bool condition) {
  if (!condition) throw Error(ErrorCode::internal, "a healed member is no arc or spline in doubles");
}

/// All numbers in the value of a field, however they are nested. None if there is no such field.
std::vector<double> numbers_of(const std::string& json, const std::string& field) {
  std::vector<double> numbers;
  size_t key = json.find('"' + field + '"');
  if (key == std::string::npos) return numbers;
  const char *at = json.data() + key + field.size() + 2, *end = json.data() + json.size();
  for (int depth = 0; at < end && (depth > 0 || numbers.empty());) {
    require_readable(*at != '"');
    double number;
    if (auto [next, error] = std::from_chars(at, end, number); error == std::errc()) {
      numbers.push_back(number);
      at = next;
    } else {
      depth += (*at == '[') - (*at == ']');
      ++at;
    }
  }
  return numbers;
}

}  // namespace

Figure read_figure(const std::string& json) {
  auto coordinates = numbers_of(json, "points"), knots = numbers_of(json, "knots"), bulge = numbers_of(json, "bulge");
  auto poles = detail::collect(coordinates.size() / 2,
                               [&](size_t i) { return gp_XYZ(coordinates[2 * i], coordinates[2 * i + 1], 0); });
  require_readable(!poles.empty() && (knots.empty() || knots.size() > poles.size() + 1));
  if (poles.size() == 1) poles.push_back(poles[0]);
  auto weights = numbers_of(json, "weights");
  Spline spline =
      knots.empty() ? Spline::bezier(poles, weights) : Spline{knots.size() - poles.size() - 1, knots, poles, weights};
  return {std::move(spline), bulge.empty() ? 0 : bulge[0]};
}

}  // namespace acnode::occt
