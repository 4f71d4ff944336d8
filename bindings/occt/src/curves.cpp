// Curves and shapes as members.
#include <BRepLib_FindSurface.hxx>
#include <BRep_Tool.hxx>
#include <GeomAPI.hxx>
#include <Geom_Plane.hxx>
#include <Precision.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <gp_Pln.hxx>

#include "member.hpp"
#include "placement.hpp"

namespace acnode::occt {
namespace {

template <class T>
const T& present(const T& curve) {
  if (curve.IsNull()) throw Error(ErrorCode::invalid_argument, "the curve is null");
  return curve;
}

Member member_of(const Handle(Geom2d_Curve)& curve, double first, double last) {
  return {convert(present(curve), first, last), GeomAPI::To3d(curve, gp_Pln())};
}

Member member_of(const Handle(Geom_Curve)& curve, double first, double last) {
  return {convert(present(curve), first, last, {}, 3), curve};
}

template <class T>
Member member_of(const T& curve) {
  double first = present(curve)->FirstParameter();
  return member_of(curve, first, curve->LastParameter());
}

Member member_of(const TopoDS_Edge& edge, const gp_Ax3& frame, size_t dimension) {
  TopLoc_Location location;
  double first, last;
  Handle(Geom_Curve) curve = BRep_Tool::Curve(edge, location, first, last);
  if (curve.IsNull()) throw Error(ErrorCode::invalid_input, "an edge has no curve in space; see BRepLib::BuildCurves3d");
  gp_Trsf placement;
  placement.SetTransformation(frame);
  // The entries of any other matrix have been rounded.
  bool is_exact = Placement(placement, dimension).is_identity() && std::abs(gp_Trsf(location).ScaleFactor()) == 1;
  placement.Multiply(location);
  Member member{convert(curve, first, last, placement, 3), curve, location, edge};
  if (dimension == 2) {
    auto [lo, hi] = bounding_box(member.curve)[2];
    if (std::max(-lo, hi) > BRep_Tool::Tolerance(edge))
      throw Error(ErrorCode::invalid_input, "an edge leaves the plane by more than its tolerance");
    member.curve = convert(curve, first, last, placement, 2).curve;
    is_exact &= lo == hi;
  }
  member.is_exact &= is_exact;
  return member;
}

std::vector<Member> members_of(const TopoDS_Shape& shape, const gp_Ax3& frame, size_t dimension) {
  TopTools_IndexedMapOfShape edges;
  TopExp::MapShapes(shape, TopAbs_EDGE, edges);
  std::vector<Member> members;
  for (int i = 1; i <= edges.Extent(); ++i)
    if (!BRep_Tool::Degenerated(TopoDS::Edge(edges(i))))
      members.push_back(member_of(TopoDS::Edge(edges(i)), frame, dimension));
  if (members.empty()) throw Error(ErrorCode::invalid_input, "the shape has no edge");
  return members;
}

Curve union_of(const std::vector<Member>& members) {
  if (members.size() == 1) return members[0].curve;
  return Curve::set(detail::collect(members.size(), [&](size_t i) { return members[i].curve; }));
}

}  // namespace

Curves::Curves(std::vector<Member> members, const gp_Ax3& frame)
    : members_(std::make_shared<std::vector<Member>>(std::move(members))), frame_(frame), curve_(union_of(*members_)) {}

Curves::Curves(const Handle(Geom2d_Curve)& curve) : Curves(std::vector{member_of(curve)}, {}) {}
Curves::Curves(const Handle(Geom_Curve)& curve) : Curves(std::vector{member_of(curve)}, {}) {}
Curves::Curves(const Handle(Geom2d_Curve)& curve, double first, double last)
    : Curves(std::vector{member_of(curve, first, last)}, {}) {}
Curves::Curves(const Handle(Geom_Curve)& curve, double first, double last)
    : Curves(std::vector{member_of(curve, first, last)}, {}) {}
Curves::Curves(const TopoDS_Shape& shape) : Curves(members_of(shape, {}, 3), {}) {}
Curves::Curves(const TopoDS_Shape& shape, const gp_Ax3& plane)
    : Curves(members_of(shape, plane.Ax2(), 2), plane.Ax2()) {}

bool Curves::is_exact() const noexcept {
  return std::all_of(members_->begin(), members_->end(), [](const Member& member) { return member.is_exact; });
}

const Member& Curves::member(size_t index) const {
  detail::require(index < members_->size(), "there is no such member");
  return (*members_)[index];
}

const TopoDS_Edge& Curves::edge(size_t index) const { return member(index).edge; }

double Curves::parameter(size_t index, double t) const { return member(index).map.at(t); }

gp_Pnt Curves::point(const Point& point) const {
  detail::require(point.size() == curve_.dimension(), "the point has the wrong dimension");
  if (point.size() == 3) return {point[0], point[1], point[2]};
  return frame_.Location().XYZ() + point[0] * frame_.XDirection().XYZ() + point[1] * frame_.YDirection().XYZ();
}

std::optional<gp_Ax3> plane_of(const TopoDS_Shape& shape) {
  // A level plane keeps x and y as they are.
  auto [lo, hi] = bounding_box(Curves(shape).curve())[2];
  if (hi - lo <= Precision::Confusion()) return gp_Ax3({0, 0, (lo + hi) / 2}, gp::DZ(), gp::DX());
  BRepLib_FindSurface finder(shape, -1, true);
  if (!finder.Found()) return std::nullopt;
  gp_Ax3 plane = Handle(Geom_Plane)::DownCast(finder.Surface())->Position().Transformed(finder.Location());
  gp_Dir normal = plane.Direction();
  return gp_Ax3(plane.Location(), normal.Z() < 0 ? -normal : normal, plane.XDirection());
}

}  // namespace acnode::occt
