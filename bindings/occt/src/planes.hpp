// Whether edges lie in a plane.
#pragma once

#include "edge_spline.hpp"

namespace acnode::occt {

/// The matrix from the source's own coordinates to those of a frame.
gp_Trsf into_frame(const SourceCurve& source, const gp_Ax3& frame);

/// Throws unless the edge lies in the frame's plane, within its own tolerance or within `slack`. True if its height
/// above that is constant.
bool require_in_plane(const SourceCurve& source, const gp_Ax3& frame, double slack, const ContextRef& context);

std::optional<gp_Ax3> plane_of(const std::vector<SourceCurve>& sources, double slack, const ContextRef& context);

}  // namespace acnode::occt
