// Faces of OpenCASCADE from the cycles of a plane graph.
#pragma once

#include "arcs.hpp"

namespace acnode::occt {

struct PlaneGraph {
  struct Piece {
    Arc arc;
    std::array<size_t, 2> ends;  ///< The points at `arc.from` and `arc.to`.
  };
  /// The face lies to the left. A cycle may pass a point or a piece twice.
  using Cycle = std::vector<HalfEdge>;

  std::vector<gp_Pnt> points;
  std::vector<Piece> pieces;
  std::vector<std::vector<Cycle>> faces;
};

/// Neighbours share their edges. Pieces that bound nothing are left out, and those that continue each other on one
/// curve become one edge.
TopoDS_Compound build_faces(const PlaneGraph& graph, const gp_Ax3& plane, const ContextRef& context);

}  // namespace acnode::occt
