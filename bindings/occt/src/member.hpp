// One curve of OpenCASCADE, converted.
#pragma once

#include <Geom_Surface.hxx>
#include <TopoDS_Vertex.hxx>
#include <acnode/occt.hpp>

namespace acnode::occt {

/// How acnode's t gives OpenCASCADE's u.
struct ParameterMap {
  /// The last two are for a conic that is a spline of equal pieces, with piece i over [i, i + 1].
  enum class Law { same, half_angle, exponential, elliptic_pieces, hyperbolic_pieces };

  Law law;
  double first, last;
  double period;  ///< 0 if there is none.
  double piece_count = 0;
  /// The t that stand for `first` and `last`, if the ends were moved.
  std::optional<Interval> ends = {};

  double at(double t) const;
  /// Both ends on one turn of a periodic curve.
  std::pair<double, double> range(double from, double to) const;
  double end(int side) const { return side ? last : first; }
};

/// A curve as OpenCASCADE has it.
struct SourceCurve {
  double first, last;
  Handle(Geom_Curve) geometry = {};  ///< In space, with the same parameter. On a face there may be none.
  TopLoc_Location location = {};
  TopoDS_Edge edge = {};
  Handle(Geom2d_Curve) flat = {};     ///< If there is one, it is what is converted.
  Handle(Geom_Surface) surface = {};  ///< Under `flat`, in its place. Null for the plane z = 0.
  TopoDS_Wire wire = {};
  /// Whether the edge has an offset curve, so that `geometry` or `flat` only stands for it.
  bool is_approximated = false;

  static SourceCurve of(const Handle(Geom2d_Curve) & curve, double first, double last);
  /// The curve in space. An offset curve becomes a line, a circle or a B-spline.
  static SourceCurve of(const TopoDS_Edge& edge, const ContextRef& context);
  /// The curve on a face, whose surface in its place is given.
  static SourceCurve of(const TopoDS_Edge& edge, const TopoDS_Face& face, const Handle(Geom_Surface) & surface,
                        const ContextRef& context);

  gp_Pnt point(double u) const;
  bool is_bounded() const;
  /// At the first or the last parameter, whatever the orientation. Null if there is none.
  TopoDS_Vertex vertex(int side) const;
  /// How far from that vertex the end may lie.
  double tolerance(int side) const;
};

struct Member {
  SourceCurve source;
  Curve curve;
  ParameterMap map;
  bool is_exact;
  /// Ends that are joined have the same number, which is less than twice the number of members.
  std::array<std::optional<size_t>, 2> joints = {};
};

/// Whether it has the face on one side, and so is neither internal nor external.
inline bool is_boundary(const TopoDS_Shape& edge) {
  return edge.Orientation() == TopAbs_FORWARD || edge.Orientation() == TopAbs_REVERSED;
}

/// The members of several edges as one curve.
Curve union_of(const std::vector<Member>& members, const ContextRef& context);

}  // namespace acnode::occt
