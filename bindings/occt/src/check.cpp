// Every curve of every edge, in one batch; then the wires.
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <set>
#include <tuple>

#include "adaptors.hpp"
#include "convert.hpp"
#include "intersections.hpp"
#include "offset_curves.hpp"
#include "poll.hpp"
#include "wires.hpp"

namespace acnode::occt {
namespace {

/// A line never meets itself, nor does a conic that has not collapsed.
template <class Adaptor>
bool is_simple(const Adaptor& curve) {
  switch (curve.GetType()) {
    case GeomAbs_Line:
    case GeomAbs_Parabola:
    case GeomAbs_Circle:
      return true;
    case GeomAbs_Ellipse:
      return curve.Ellipse().MinorRadius() > 0;
    case GeomAbs_Hyperbola:
      return curve.Hyperbola().MinorRadius() > 0;
    default:
      return false;
  }
}

class Survey {
 public:
  Survey(Report& report, const ContextRef& context) : report_(report), context_(context) {}

  void add_in_space(const TopoDS_Edge& edge) {
    TopLoc_Location location;
    double first, last;
    Handle(Geom_Curve) curve = BRep_Tool::Curve(edge, location, first, last);
    if (curve.IsNull() || !is_new(curve.get(), first, last)) return;
    if (!(first < last && is_simple(GeomAdaptor_Curve(curve)))) add(edge, {}, [&] { return unplaced(edge, context_); });
  }

  void add_on_face(const TopoDS_Edge& edge, const TopoDS_Face& face) {
    double first, last;
    Standard_Boolean is_stored = false;
    Handle(Geom2d_Curve) curve = BRep_Tool::CurveOnSurface(edge, face, first, last, &is_stored);
    if (curve.IsNull() || !is_stored || !is_new(curve.get(), first, last)) return;
    if (first < last && is_simple(Geom2dAdaptor_Curve(curve))) return;
    add(edge, face, [&] {
      replace_offset(curve, first, last, context_);
      return convert(SourceCurve::of(curve, first, last), Placement(2), context_);
    });
  }

  void finish() {
    auto curves = detail::collect(jobs_.size(), [&](size_t i) { return jobs_[i].member.curve; });
    auto outcomes = batch_self_intersections(curves, {}, context_);
    for (size_t i = 0; i < jobs_.size(); ++i) {
      const auto& [edge, face, member] = jobs_[i];
      if (auto error = std::get_if<Error>(&outcomes[i])) {
        if (is_interruption(*error)) throw *error;
        report_.findings.push_back({edge, face, *error});
      } else if (const auto& graph = std::get<Topology>(outcomes[i]); graph.vertices().size() + graph.edges().size()) {
        report_.findings.push_back({edge, face, translate(graph, member)});
      }
    }
    report_.curve_count = seen_.size();
  }

 private:
  struct Job {
    TopoDS_Edge edge;
    TopoDS_Face face;
    Member member;
  };

  bool is_new(const void* curve, double first, double last) { return seen_.emplace(curve, first, last).second; }

  template <class Convert>
  void add(const TopoDS_Edge& edge, const TopoDS_Face& face, Convert convert) {
    try {
      jobs_.push_back({edge, face, convert()});
    } catch (const Error& error) {
      if (is_interruption(error)) throw;
      report_.findings.push_back({edge, face, error});
    }
  }

  Report& report_;
  const ContextRef& context_;
  std::set<std::tuple<const void*, double, double>> seen_;
  std::vector<Job> jobs_;
};

}  // namespace

Report check(const TopoDS_Shape& shape, ContextRef context) {
  Report report;
  Survey survey(report, context);
  for (TopExp_Explorer edges(shape, TopAbs_EDGE); edges.More(); edges.Next())
    survey.add_in_space(TopoDS::Edge(edges.Current()));
  for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next())
    for (TopExp_Explorer edges(faces.Current(), TopAbs_EDGE); edges.More(); edges.Next())
      survey.add_on_face(TopoDS::Edge(edges.Current()), TopoDS::Face(faces.Current()));
  survey.finish();
  check_wires(shape, report, context);
  return report;
}

}  // namespace acnode::occt
