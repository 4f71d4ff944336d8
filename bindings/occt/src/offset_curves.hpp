// Offset curves of edges, as curves that can be converted and joined.
#pragma once

#include <Geom2d_Curve.hxx>
#include <Geom_Curve.hxx>
#include <acnode.hpp>

namespace acnode::occt {

/// If it is an offset curve, puts a line, a circle or a fitted B-spline with the same parameter in its place.
bool replace_offset(Handle(Geom_Curve) & curve, double first, double last, const ContextRef& context);
bool replace_offset(Handle(Geom2d_Curve) & curve, double first, double last, const ContextRef& context);

}  // namespace acnode::occt
