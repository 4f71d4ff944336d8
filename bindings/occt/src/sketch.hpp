// Coplanar edges as the segments, circular arcs and splines that acnode heals and combines, and the way back.
#pragma once

#include "arcs.hpp"
#include "edge_spline.hpp"

namespace acnode::occt {

/// A curve in the plane of a sketch, in doubles.
struct Figure {
  Spline spline;
  /// If it is not 0, the figure is the circular arc over the two poles, with tan(angle/4) as in DXF.
  double bulge = 0;

  bool is_segment() const { return spline.poles.size() == 2 && bulge == 0; }
};

/// A curve of OpenCASCADE on which a figure lies.
struct Carrier {
  Handle(Geom_Curve) geometry;
  TopLoc_Location location;
  /// Its parameter, for the figure's parameter and its point there.
  std::function<double(double, const gp_Pnt&)> parameter;

  Arc arc(const std::array<double, 2>& range, const std::array<gp_Pnt, 2>& ends) const {
    return {geometry, location, parameter(range[0], ends[0]), parameter(range[1], ends[1])};
  }
};

/// Checks a caller's tolerance, and raises it to the least that OpenCASCADE can tell apart.
double snapping_tolerance(double given);

class Sketch {
 public:
  /// The edges are joined at their vertices, and must lie in the plane within their tolerances or within `slack`.
  /// Members run the way that the edges are oriented.
  Sketch(std::vector<SourceCurve> sources, const gp_Ax3& plane, double slack, const ContextRef& context);

  /// A circle is two members.
  Curve curve(const ContextRef& context) const;
  const TopoDS_Edge& edge(size_t member) const { return sources_[members_[member].source].edge; }
  gp_Pnt point(const std::array<double, 2>& point) const;

  /// For a figure that stands for a part of a member: the edge's own curve if it still lies on that, or else a new
  /// line, circle or B-spline. `range` is that part, if the figure has the same parameter up to an affine map.
  Carrier carrier(const Figure& figure, size_t member, const std::optional<std::array<double, 2>>& range) const;
  const Figure& figure(size_t member) const { return members_[member].figure; }

 private:
  struct SketchMember {
    size_t source;
    Figure figure;
    ParameterMap map;
    bool is_reversed;  ///< Then the figure's parameter is the negative of the map's.
  };

  void add(size_t source, EdgeSpline edge);
  std::optional<Carrier> own_carrier(const Figure& figure, const SketchMember& member,
                                     const std::optional<std::array<double, 2>>& range) const;
  Carrier new_carrier(const Figure& figure) const;
  gp_Pnt place(const gp_XYZ& pole) const { return point({pole.X(), pole.Y()}); }

  std::vector<SourceCurve> sources_;
  gp_Ax3 plane_;
  std::vector<SketchMember> members_;
};

}  // namespace acnode::occt
