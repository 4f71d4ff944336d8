#include "sketch.hpp"

#include <ElCLib.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Line.hxx>
#include <Geom_TrimmedCurve.hxx>

#include "adaptors.hpp"
#include "edges.hpp"
#include "planes.hpp"

namespace acnode::occt {
namespace {

/// An edge keeps its curve if that is so near. Its vertices then hardly need more than the least tolerance.
const double keeping_distance = Precision::Confusion() / 16;

Figure chord(const gp_XYZ& from, const gp_XYZ& to, double bulge = 0) { return {Spline::bezier({from, to}), bulge}; }

gp_XYZ left_of(const gp_XYZ& way) { return {-way.Y(), way.X(), 0}; }

gp_XYZ middle_of_arc(const Figure& arc) {
  const auto& ends = arc.spline.poles;
  return (ends[0] + ends[1]) / 2 - arc.bulge / 2 * left_of(ends[1] - ends[0]);
}

Handle(Geom_Curve) untrimmed(const Handle(Geom_Curve) & curve) {
  auto trimmed = Handle(Geom_TrimmedCurve)::DownCast(curve);
  return trimmed.IsNull() ? curve : trimmed->BasisCurve();
}

Carrier on_line(const Handle(Geom_Line) & line, const TopLoc_Location& location) {
  return {Handle(Geom_Curve)(line.get()), location,
          [line, back = gp_Trsf(location).Inverted()](double, const gp_Pnt& point) {
            return ElCLib::Parameter(line->Lin(), point.Transformed(back));
          }};
}

/// The angles are taken within half a turn of `middle`. A figure is at most three quarters of a turn.
Carrier on_circle(const Handle(Geom_Circle) & circle, const TopLoc_Location& location, double middle) {
  return {Handle(Geom_Curve)(circle.get()), location,
          [circle, middle, back = gp_Trsf(location).Inverted()](double, const gp_Pnt& point) {
            return ElCLib::InPeriod(ElCLib::Parameter(circle->Circ(), point.Transformed(back)), middle - M_PI,
                                    middle + M_PI);
          }};
}

}  // namespace

double snapping_tolerance(double given) {
  detail::require(std::isfinite(given) && given >= 0, "the tolerance for snapping must be finite, and not negative");
  return std::max(given, Precision::Confusion());
}

Sketch::Sketch(std::vector<SourceCurve> sources, const gp_Ax3& plane, double slack, const ContextRef& context)
    : sources_(std::move(sources)), plane_(plane) {
  for (const SourceCurve& source : sources_) {
    if (!source.is_bounded()) throw Error(ErrorCode::unbounded, "an edge is not bounded");
    require_in_plane(source, plane, slack, context);
  }
  auto splines = joined_splines(sources_, plane, context);
  for (size_t i = 0; i < splines.size(); ++i) add(i, std::move(splines[i]));
}

void Sketch::add(size_t index, EdgeSpline edge) {
  const SourceCurve& source = sources_[index];
  bool is_reversed = source.edge.Orientation() == TopAbs_REVERSED;
  Spline& spline = edge.spline;
  edge.map.ends = Interval{spline.parameter(0), spline.parameter(1)};
  if (is_reversed) spline.reverse();
  auto push = [&](Figure figure) { members_.push_back({index, std::move(figure), edge.map, is_reversed}); };
  if (spline.poles.size() == 2) return push(chord(spline.poles[0], spline.poles[1]));

  auto circle = Handle(Geom_Circle)::DownCast(untrimmed(source.geometry));
  if (circle.IsNull()) return push({std::move(spline)});
  gp_Trsf matrix = into_frame(source, plane_);
  double facing = circle->XAxis()
                      .Direction()
                      .Transformed(matrix)
                      .XYZ()
                      .Crossed(circle->YAxis().Direction().Transformed(matrix).XYZ())
                      .Z();
  // A speck may stand on edge within its tolerance.
  if (std::abs(facing) < 0.5) return push({std::move(spline)});
  // The ends of an arc do not fix its circle well if they are near each other. Four pieces have nine poles.
  size_t count = spline.poles.size() == 9 ? 2 : 1, stride = (spline.poles.size() - 1) / count;
  double angle = (edge.map.last - edge.map.first) / double(count);
  double bulge = std::abs(angle - M_PI) <= file_rounding ? 1 : std::tan(angle / 4);
  for (size_t i = 0; i < count; ++i)
    push(chord(spline.poles[i * stride], spline.poles[(i + 1) * stride], (facing > 0) != is_reversed ? bulge : -bulge));
}

Curve Sketch::curve(const ContextRef& context) const {
  auto curve_of = [&](size_t i) {
    const auto& [spline, bulge] = members_[i].figure;
    if (spline.poles.size() > 2) return spline.curve(2, context);
    PlanePoint from{spline.poles[0].X(), spline.poles[0].Y()}, to{spline.poles[1].X(), spline.poles[1].Y()};
    if (bulge != 0 && from != to) return Curve::arc(from, to, bulge, context);
    return Curve::bezier(ControlPoints::from_array(spline.poles[0].GetData(), 2, 2, 3), context);
  };
  return Curve::set(detail::collect(members_.size(), curve_of), context);
}

gp_Pnt Sketch::point(const std::array<double, 2>& point) const {
  auto [x, y] = point;
  return plane_.Location().XYZ() + x * plane_.XDirection().XYZ() + y * plane_.YDirection().XYZ();
}

Carrier Sketch::carrier(const Figure& figure, size_t member, const std::optional<std::array<double, 2>>& range) const {
  auto own = own_carrier(figure, members_.at(member), range);
  return own ? *own : new_carrier(figure);
}

std::optional<Carrier> Sketch::own_carrier(const Figure& figure, const SketchMember& member,
                                           const std::optional<std::array<double, 2>>& range) const {
  const SourceCurve& source = sources_[member.source];
  const Spline& spline = figure.spline;
  Handle(Geom_Curve) geometry = untrimmed(source.geometry);
  auto holds = [&](const Carrier& carrier, double t, const gp_XYZ& pole) {
    return source.point(carrier.parameter(t, place(pole))).Distance(place(pole)) <= keeping_distance;
  };
  std::optional<Carrier> found;
  if (auto line = Handle(Geom_Line)::DownCast(geometry); !line.IsNull() && figure.is_segment()) {
    found = on_line(line, source.location);
  } else if (auto circle = Handle(Geom_Circle)::DownCast(geometry); !circle.IsNull() && figure.bulge != 0) {
    gp_XYZ middle = middle_of_arc(figure);
    found = on_circle(circle, source.location,
                      on_circle(circle, source.location, (source.first + source.last) / 2).parameter(0, place(middle)));
    if (!holds(*found, 0, middle)) return {};
  } else if (range && figure.bulge == 0 && member.figure.spline.poles.size() > 2) {
    double start = spline.parameter(0), sign = member.is_reversed ? -1 : 1;
    double offset = (*range)[0], scale = ((*range)[1] - offset) / (spline.parameter(1) - start);
    found = {geometry, source.location,
             [=, map = member.map](double t, const gp_Pnt&) { return map.at(sign * (offset + scale * (t - start))); }};
    // The edge may also leave the plane between its ends.
    for (int i = 1; i < 4; ++i) {
      gp_Pnt inner = source.point(found->parameter(start + (spline.parameter(1) - start) * i / 4, {}));
      if (std::abs(gp_Vec(plane_.Location(), inner).Dot(plane_.Direction())) > keeping_distance) return {};
    }
  }
  bool holds_ends =
      found && holds(*found, spline.parameter(0), spline.pole(0)) && holds(*found, spline.parameter(1), spline.pole(1));
  return holds_ends ? found : std::nullopt;
}

Carrier Sketch::new_carrier(const Figure& figure) const {
  const Spline& spline = figure.spline;
  if (spline.poles.size() == 2) {
    gp_XYZ way = spline.poles[1] - spline.poles[0];
    auto direction = [&](const gp_XYZ& v) {
      return gp_Dir(v.X() * plane_.XDirection().XYZ() + v.Y() * plane_.YDirection().XYZ());
    };
    if (way.Modulus() <= gp::Resolution()) way = {1, 0, 0};
    // An arc that hardly bends is better off as a line than with a centre far away.
    double b = figure.bulge, length = way.Modulus();
    if (std::abs(b) * length / 2 <= keeping_distance)
      return on_line(new Geom_Line(place(spline.poles[0]), direction(way)), {});
    gp_XYZ centre = (spline.poles[0] + spline.poles[1]) / 2 + (1 - b * b) / (4 * b) * left_of(way);
    gp_Ax2 axes(place(centre), b > 0 ? plane_.Direction() : -plane_.Direction(),
                direction(centre - middle_of_arc(figure)));
    return on_circle(new Geom_Circle(axes, length * (1 + b * b) / (4 * std::abs(b))), {}, M_PI);
  }
  auto poles = detail::collect(spline.poles.size(), [&](size_t i) { return place(spline.poles[i]); });
  auto weights = spline.weights.empty() ? std::vector<double>(poles.size(), 1) : spline.weights;
  std::vector<double> knots;
  std::vector<int> multiplicities;
  for (double knot : spline.knots) {
    if (knots.empty() || knots.back() != knot) {
      knots.push_back(knot);
      multiplicities.push_back(0);
    }
    ++multiplicities.back();
  }
  int count = int(poles.size()), knot_count = int(knots.size());
  return {new Geom_BSplineCurve({poles[0], 1, count}, {weights[0], 1, count}, {knots[0], 1, knot_count},
                                {multiplicities[0], 1, knot_count}, int(spline.degree)),
          {},
          [](double t, const gp_Pnt&) { return t; }};
}

}  // namespace acnode::occt
