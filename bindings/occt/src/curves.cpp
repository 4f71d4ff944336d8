// Curves and shapes as members.
#include <GeomAPI.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <gp_Pln.hxx>

#include "boundary.hpp"
#include "convert.hpp"
#include "edges.hpp"
#include "planes.hpp"

namespace acnode::occt {
namespace {

template <class T>
const T& present(const T& curve) {
  if (curve.IsNull()) throw Error(ErrorCode::invalid_argument, "the curve is null");
  return curve;
}

std::vector<Member> member_of(const Handle(Geom2d_Curve) & curve, double first, double last,
                              const ContextRef& context) {
  Member member = convert(SourceCurve::of(present(curve), first, last), Placement(2), context);
  member.source.geometry = GeomAPI::To3d(curve, gp_Pln());
  return {member};
}

std::vector<Member> member_of(const Handle(Geom_Curve) & curve, double first, double last, const ContextRef& context) {
  return {convert({first, last, present(curve)}, Placement(3), context)};
}

template <class T>
std::vector<Member> member_of(const T& curve, const ContextRef& context) {
  double first = present(curve)->FirstParameter();
  return member_of(curve, first, curve->LastParameter(), context);
}

/// The parameters of a plane are coordinates.
gp_Ax3 frame_of(const Handle(Geom_Surface) & given) {
  GeomAdaptor_Surface surface(given);
  return surface.GetType() == GeomAbs_Plane ? gp_Ax3(surface.Plane().Position().Ax2()) : gp_Ax3();
}

}  // namespace

Curves::Curves(std::vector<Member> members, const gp_Ax3& frame, const ContextRef& context)
    : members_(std::make_shared<std::vector<Member>>(std::move(members))),
      frame_(frame),
      curve_(union_of(*members_, context)) {}

Curves::Curves(const Handle(Geom2d_Curve) & curve, ContextRef context)
    : Curves(member_of(curve, context), {}, context) {}
Curves::Curves(const Handle(Geom_Curve) & curve, ContextRef context) : Curves(member_of(curve, context), {}, context) {}
Curves::Curves(const Handle(Geom2d_Curve) & curve, double first, double last, ContextRef context)
    : Curves(member_of(curve, first, last, context), {}, context) {}
Curves::Curves(const Handle(Geom_Curve) & curve, double first, double last, ContextRef context)
    : Curves(member_of(curve, first, last, context), {}, context) {}
Curves::Curves(const TopoDS_Shape& shape, Ends ends, ContextRef context)
    : Curves(members_of(sources_of(shape, context), std::nullopt, ends, context), {}, context) {}
Curves::Curves(const TopoDS_Shape& shape, const gp_Ax3& plane, Ends ends, ContextRef context)
    : Curves(members_of(sources_of(shape, context), gp_Ax3(plane.Ax2()), ends, context), plane.Ax2(), context) {}

Curves Curves::of_face(const TopoDS_Face& face, Ends ends, const ContextRef& context) {
  auto boundary = boundary_of(face, context);
  if (boundary.empty()) throw Error(ErrorCode::invalid_input, "the face has no boundary");
  return {boundary_members(boundary, ends, context), frame_of(boundary[0].surface), context};
}

Curves Curves::as_stored(ContextRef context) const {
  if (member(0).source.edge.IsNull()) return *this;
  auto sources = detail::collect(members_->size(), [&](size_t i) { return member(i).source; });
  if (!sources[0].surface.IsNull()) return {boundary_members(sources, Ends::stored, context), frame_, context};
  auto plane = curve_.dimension() == 2 ? std::optional(frame_) : std::nullopt;
  return {members_of(sources, plane, Ends::stored, context), frame_, context};
}

bool Curves::is_exact() const noexcept {
  return std::all_of(members_->begin(), members_->end(), [](const Member& member) { return member.is_exact; });
}

const Member& Curves::member(size_t index) const {
  detail::require(index < members_->size(), "there is no such member");
  return (*members_)[index];
}

const TopoDS_Edge& Curves::edge(size_t index) const { return member(index).source.edge; }

double Curves::parameter(size_t index, double t) const { return member(index).map.at(t); }

gp_Pnt Curves::point(const Point& point) const {
  detail::require(point.size() == curve_.dimension(), "the point has the wrong dimension");
  if (point.size() == 3) return {point[0], point[1], point[2]};
  if (const auto& surface = member(0).source.surface; !surface.IsNull()) return surface->Value(point[0], point[1]);
  return frame_.Location().XYZ() + point[0] * frame_.XDirection().XYZ() + point[1] * frame_.YDirection().XYZ();
}

std::optional<gp_Ax3> plane_of(const TopoDS_Shape& shape, ContextRef context) {
  return plane_of(sources_of(shape, context), 0, context);
}

}  // namespace acnode::occt
