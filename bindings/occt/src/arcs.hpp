// Edges from parts of curves.
#pragma once

#include <TopoDS_Vertex.hxx>

#include "member.hpp"

namespace acnode::occt {

/// A curve from one parameter to another, which may be smaller or infinite.
struct Arc {
  Handle(Geom_Curve) geometry;
  TopLoc_Location location;
  double from, to;

  gp_Pnt point(double u) const { return geometry->Value(u).Transformed(location); }
  /// Whether it is shorter than an edge of OpenCASCADE may be.
  bool is_tiny() const;
  /// The tolerances of the vertices grow to hold its ends. A vertex at infinity is null.
  TopoDS_Edge edge(const TopoDS_Vertex& start, const TopoDS_Vertex& end) const;
};

Arc arc_of(const Curves& curves, const Range& range);
/// Throws for the boundary of a curved face, where a straight line of the parameters is none in space.
void require_flat(const Curves& curves);
Arc polyline_of(const std::vector<gp_Pnt>& points);
TopoDS_Vertex vertex_at(const gp_Pnt& point);

}  // namespace acnode::occt
