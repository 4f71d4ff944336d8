// Every curve of every edge, in one batch.
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <set>
#include <tuple>

#include "intersections.hpp"

namespace acnode::occt {
namespace {

class Survey {
 public:
  void add_in_space(const TopoDS_Edge& edge) {
    TopLoc_Location location;
    double first, last;
    Handle(Geom_Curve) curve = BRep_Tool::Curve(edge, location, first, last);
    if (!curve.IsNull() && is_new(curve.get(), first, last)) add(edge, {}, [&] { return unplaced(edge); });
  }

  void add_on_face(const TopoDS_Edge& edge, const TopoDS_Face& face) {
    double first, last;
    Standard_Boolean is_stored = false;
    Handle(Geom2d_Curve) curve = BRep_Tool::CurveOnSurface(edge, face, first, last, &is_stored);
    if (!curve.IsNull() && is_stored && is_new(curve.get(), first, last))
      add(edge, face, [&] { return Curves(curve, first, last).member(0); });
  }

  Report finish(const ContextRef& context) {
    auto curves = detail::collect(jobs_.size(), [&](size_t i) { return jobs_[i].member.curve; });
    auto outcomes = batch_self_intersections(curves, {}, context);
    for (size_t i = 0; i < jobs_.size(); ++i) {
      const auto& [edge, face, member] = jobs_[i];
      if (auto error = std::get_if<Error>(&outcomes[i])) {
        if (error->code() == ErrorCode::timeout || error->code() == ErrorCode::cancelled) throw *error;
        report_.findings.push_back({edge, face, *error});
      } else if (const auto& graph = std::get<Topology>(outcomes[i]); graph.vertices().size() + graph.edges().size()) {
        report_.findings.push_back({edge, face, translate(graph, member)});
      }
    }
    return report_;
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
    ++report_.curve_count;
    try {
      jobs_.push_back({edge, face, convert()});
    } catch (const Error& error) {
      report_.findings.push_back({edge, face, error});
    }
  }

  std::set<std::tuple<const void*, double, double>> seen_;
  std::vector<Job> jobs_;
  Report report_;
};

}  // namespace

Report check(const TopoDS_Shape& shape, ContextRef context) {
  Survey survey;
  for (TopExp_Explorer edges(shape, TopAbs_EDGE); edges.More(); edges.Next())
    survey.add_in_space(TopoDS::Edge(edges.Current()));
  for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next())
    for (TopExp_Explorer edges(faces.Current(), TopAbs_EDGE); edges.More(); edges.Next())
      survey.add_on_face(TopoDS::Edge(edges.Current()), TopoDS::Face(faces.Current()));
  return survey.finish(context);
}

}  // namespace acnode::occt
