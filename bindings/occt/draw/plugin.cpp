// The commands that `pload` adds to DRAW.
#include <Draw_Interpretor.hxx>
#include <Draw_PluginMacro.hxx>
#include <TopoDS.hxx>

#include "call.hpp"
#include "reports.hpp"

namespace acnode::draw_plugin {
namespace {

/// Names the shape, and describes the graph. Without a source, points are those of the graph.
List publish(const std::string& name, const occt::GraphShape& result, const occt::Curves* source = nullptr) {
  const auto& [graph, shape] = result;
  DBRep::Set(name.c_str(), shape);
  List summary;
  summary << "components" << graph.component_count() << "cycles" << graph.cycle_count();
  for (auto [key, kind] :
       {std::pair{"crossings", Kind::crossing}, {"cusps", Kind::cusp}, {"isolated", Kind::isolated}}) {
    List points;
    for (Vertex vertex : graph.vertices()) {
      if (!vertex.is(kind)) continue;
      Point p = vertex.point();
      points << (source ? source->point(p) : gp_Pnt(p[0], p[1], p.size() > 2 ? p[2] : 0));
    }
    summary << key << points;
  }
  return summary;
}

List publish_polylines(Call& call, const Curve& curve) {
  DrawOptions options{Call::number(call.option("-tolerance", "0"))};
  return publish(call[0], occt::polyline_shape(draw(curve, options, call.context)));
}

List topology_command(Call& call) {
  if (!call.is_variable(1)) return publish_polylines(call, Curve::parse(call[1], call.context));
  auto curves = call.as_asked(1);
  return publish(call[0], occt::topology_shape(curves, call.context), &curves);
}

List offset_command(Call& call) {
  const std::map<std::string, Side> sides{{"both", Side::both}, {"left", Side::left}, {"right", Side::right}};
  auto side = sides.find(call.option("-side", "both"));
  detail::require(side != sides.end(), "the side is left, right or both");
  double distance = Call::number(call[2]);
  if (!call.is_variable(1))
    return publish_polylines(call, offset(Curve::parse(call[1], call.context), distance, side->second, call.context));
  auto curves = call.flattened(1, occt::Ends::stored);
  return publish(call[0], occt::offset_shape(curves, distance, side->second, call.context), &curves);
}

List self_intersect_command(Call& call) { return describe(occt::self_intersections(call.as_asked(0), call.context)); }

List intersect_command(Call& call) {
  auto first = call.curves(0, call.ends());
  return describe(occt::intersections(first, call.curves(1, call.ends()), call.context));
}

List split_command(Call& call) {
  List names;
  size_t number = 0;
  for (const TopoDS_Edge& part : occt::split(TopoDS::Edge(call.shape(1, TopAbs_EDGE)), call.context)) {
    std::string name = call[0] + "_" + std::to_string(++number);
    DBRep::Set(name.c_str(), part);
    names << name;
  }
  return names;
}

List publish_space_hull(Call& call, const Curve& curve) {
  double tolerance = Call::number(call.option("-tolerance", "0"));
  if (tolerance == 0)
    for (auto [lo, hi] : bounding_box(curve, call.context)) tolerance = std::max(tolerance, (hi - lo) / 2000);
  SpaceHull found = space_hull(curve, call.context);
  DBRep::Set(call[0].c_str(), occt::to_face(found.mesh(tolerance, call.context)));
  return List() << "volume" << found.volume(call.context).value << "area" << found.area(call.context).value << "faces"
                << found.faces().size();
}

List hull_command(Call& call) {
  // Gaps do not change a hull, and conics that are not rounded have fewer near ties.
  auto curves = call.flattened(1, occt::Ends::stored);
  if (curves.curve().dimension() == 3) return publish_space_hull(call, curves.curve());
  Hull found = hull(curves.curve(), call.context);
  DBRep::Set(call[0].c_str(), occt::to_wire(curves, found));
  return List() << "area" << found.area(call.context).value << "perimeter" << found.perimeter(call.context).value;
}

List parametrize_command(Call& call) {
  auto map = parametrize(Curve::parse(call[0], call.context), call.context);
  List coordinates;
  for (const auto& coordinate : map.coordinates(call.context)) coordinates << coordinate;
  return List() << "coordinates" << coordinates << "radicand" << map.radicand(call.context).value_or("") << "inverse"
                << map.inverse(call.context);
}

List check_command(Call& call) { return describe(occt::check(call.shape(0), call.context), call.shape(0)); }

List faces_command(Call& call) {
  auto faces = occt::make_faces(call.shape(1), Call::number(call.option("-snap", "0")), call.context);
  List summary = describe(faces, call.shape(1));
  DBRep::Set(call[0].c_str(), faces.shape);
  return summary;
}

List boolean_command(Call& call) {
  const std::map<std::string, Boolean> operations{{"union", Boolean::union_},
                                                  {"intersection", Boolean::intersection},
                                                  {"difference", Boolean::difference},
                                                  {"xor", Boolean::xor_}};
  auto operation = operations.find(call[1]);
  detail::require(operation != operations.end(), "the operation is union, intersection, difference or xor");
  double snap = Call::number(call.option("-snap", "0"));
  TopoDS_Compound faces = occt::combine(operation->second, {call.shape(2), call.shape(3)}, snap, call.context);
  DBRep::Set(call[0].c_str(), faces);
  return List() << "faces" << size_t(faces.NbChildren());
}

struct Command {
  const char* name;
  size_t argument_count;
  const char* arguments;
  const char* purpose;
  List (*run)(Call&);

  std::string usage() const { return std::string(name) + " " + arguments + " [-timeout seconds]"; }
};

const Command commands[] = {
    {"acntopology", 2, "result curve [-in space|plane|uv] [-ends joined|stored] [-tolerance distance]",
     "The graph of a curve, a shape or a text such as \"y^2 = x^3-x\", as a compound.", topology_command},
    {"acnselfintersect", 1, "curve [-in space|plane|uv] [-ends joined|stored]",
     "Where a curve or a shape's edges meet themselves.", self_intersect_command},
    {"acnintersect", 2, "curve1 curve2 [-ends joined|stored]", "Where two curves or shapes meet.", intersect_command},
    {"acnsplit", 2, "result edge", "Cuts an edge at its self-intersections, into result_1, ...", split_command},
    {"acnhull", 2, "result curve [-tolerance distance]",
     "The convex hull of a curve or a shape's edges: a wire if they are flat, and otherwise a mesh.", hull_command},
    {"acnoffset", 3, "result curve distance [-side left|right|both] [-tolerance distance]",
     "The untrimmed offset of a plane curve, shape or text, cut at its cusps and crossings.", offset_command},
    {"acnparametrize", 1, "equation", "Rational coordinates for an implicit curve of genus 0.", parametrize_command},
    {"acncheck", 1, "shape", "Looks for edges that cross themselves, and for wires that cross or do not close.",
     check_command},
    {"acnfaces", 2, "result edges [-snap tolerance]", "Heals coplanar edges, and makes a face of each bounded region.",
     faces_command},
    {"acnboolean", 4, "result union|intersection|difference|xor face1 face2 [-snap tolerance]",
     "A Boolean operation on coplanar faces, or on compounds of them.", boolean_command},
};

/// A function for each command, so that it still works after Tcl has renamed it.
template <size_t index>
Standard_Integer run(Draw_Interpretor& tcl, Standard_Integer count, const char** words) {
  const Command& command = commands[index];
  try {
    Call call(command.usage(), count, words);
    if (call.size() != command.argument_count) throw Error(ErrorCode::invalid_argument, "usage: " + command.usage());
    tcl << call.deadline.run([&] { return command.run(call); }).text().c_str();
    return 0;
  } catch (const Error& error) {
    tcl << name(error.code()) << ": " << error.what();
    return 1;
  }
}

template <size_t... index>
void add(Draw_Interpretor& tcl, std::index_sequence<index...>) {
  (tcl.Add(commands[index].name, (commands[index].usage() + "\n" + commands[index].purpose).c_str(), "", run<index>,
           "acnode"),
   ...);
}

}  // namespace

void Factory(Draw_Interpretor& tcl) { add(tcl, std::make_index_sequence<std::size(commands)>()); }

}  // namespace acnode::draw_plugin

DPLUGIN(acnode::draw_plugin)
