#include "wires.hpp"

#include <BRep_Tool.hxx>
#include <Precision.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <unordered_set>

#include "boundary.hpp"
#include "edges.hpp"
#include "intersections.hpp"
#include "planes.hpp"
#include "poll.hpp"
#include "wire_contacts.hpp"

namespace acnode::occt {
namespace {

/// Wires that are compared with each other: those of a face, or free ones. The members of each wire are adjacent.
struct WireGroup {
  TopoDS_Face face;
  std::vector<Member> members;
};

/// The ends of members `from` to `to` that are left over when those at each joint are paired.
std::vector<gp_Pnt> loose_ends(const std::vector<Member>& members, size_t from, size_t to) {
  std::vector<gp_Pnt> loose;
  std::vector<std::tuple<size_t, size_t, int>> ends;
  auto add = [&](size_t member, int side) {
    double u = members[member].map.end(side);
    if (!Precision::IsInfinite(u)) loose.push_back(members[member].source.point(u));
  };
  for (size_t i = from; i < to; ++i) {
    for (int side : {0, 1}) {
      if (auto joint = members[i].joints[side])
        ends.emplace_back(*joint, i, side);
      else
        add(i, side);
    }
  }
  std::sort(ends.begin(), ends.end());
  for (size_t i = 0; i < ends.size(); ++i) {
    auto [joint, member, side] = ends[i];
    if (i + 1 < ends.size() && std::get<0>(ends[i + 1]) == joint)
      ++i;
    else
      add(member, side);
  }
  return loose;
}

class WireSurvey {
 public:
  WireSurvey(Report& report, const ContextRef& context) : report_(report), context_(context) {}

  void add_face(const TopoDS_Face& face) {
    ++report_.face_count;
    attempt(face, [&] { add(face, boundary_members(boundary_of(face, context_), Ends::joined, context_)); });
  }

  /// Together if they lie in one plane, and otherwise each alone.
  void add_free(const std::vector<TopoDS_Wire>& wires) {
    std::vector<std::vector<SourceCurve>> each;
    std::vector<SourceCurve> all;
    for (const TopoDS_Wire& wire : wires) {
      attempt(wire, [&] {
        auto sources = sources_along(wire);
        if (sources.empty()) return;
        // This also finds the curves that cannot be converted, so that they spoil no other wire.
        (void)plane_of(sources, 0, context_);
        all.insert(all.end(), sources.begin(), sources.end());
        each.push_back(std::move(sources));
      });
    }
    if (each.size() > 1 && plane_of(all, 0, context_)) each = {all};
    for (const auto& sources : each)
      attempt(sources[0].wire,
              [&] { add({}, members_of(sources, plane_of(sources, 0, context_), Ends::joined, context_)); });
  }

  void finish() {
    auto outcomes = batch_self_intersections(curves_, {}, context_);
    for (size_t i = 0; i < groups_.size(); ++i) {
      const WireGroup& group = groups_[i];
      attempt(group.face.IsNull() ? TopoDS_Shape(group.members[0].source.wire) : TopoDS_Shape(group.face), [&] {
        if (auto error = std::get_if<Error>(&outcomes[i])) throw *error;
        report(group, sort_contacts(group.members, curves_[i], std::get<Topology>(outcomes[i]), context_));
      });
    }
    groups_.clear();
    curves_.clear();
  }

 private:
  /// Enough for the threads, and few enough to stay in the cache.
  static constexpr size_t batch_size = 256;

  std::vector<SourceCurve> sources_along(const TopoDS_Wire& wire) const {
    std::vector<SourceCurve> sources;
    for (TopoDS_Iterator edges(wire); edges.More(); edges.Next()) {
      const TopoDS_Edge& edge = TopoDS::Edge(edges.Value());
      if (BRep_Tool::Degenerated(edge) || !is_boundary(edge)) continue;
      sources.push_back(SourceCurve::of(edge, context_));
      sources.back().wire = wire;
    }
    return sources;
  }

  void add(const TopoDS_Face& face, std::vector<Member> members) {
    if (members.empty()) return;
    curves_.push_back(union_of(members, context_));
    groups_.push_back({face, std::move(members)});
    if (groups_.size() == batch_size) finish();
  }

  template <class Action>
  void attempt(const TopoDS_Shape& shape, Action action) {
    try {
      action();
    } catch (const Error& error) {
      if (is_interruption(error)) throw;
      report_.unchecked_wires.push_back({shape, error});
    }
  }

  void report(const WireGroup& group, const WireContacts& contacts) {
    const auto& members = group.members;
    for (size_t from = 0, to = 0; from < members.size(); from = to) {
      while (to < members.size() && members[to].source.wire.IsEqual(members[from].source.wire)) ++to;
      auto fault = finding(group, from, to, contacts.faults), tolerated = finding(group, from, to, contacts.tolerated);
      fault.loose_ends = loose_ends(members, from, to);
      if (!fault.loose_ends.empty() || !fault.meets.empty()) report_.wires.push_back(std::move(fault));
      if (!tolerated.meets.empty()) report_.tolerated_wires.push_back(std::move(tolerated));
    }
  }

  /// Those of the contacts that concern the members `from` to `to`.
  static Report::WireFinding finding(const WireGroup& group, size_t from, size_t to, const Intersections& contacts) {
    Report::WireFinding found{group.members[from].source.wire, group.face, {}, {}, {}, {}};
    auto is_own = [&](const auto& item) { return from <= item.member && item.member < to; };
    auto adopt = [&](auto& items) {
      auto own_count = std::count_if(items.begin(), items.end(), is_own);
      for (auto& item : items) {
        const SourceCurve& source = group.members[item.member].source;
        auto is_listed = [&](const TopoDS_Wire& wire) { return wire.IsSame(source.wire); };
        if ((own_count > 1 || !is_own(item)) && std::none_of(found.meets.begin(), found.meets.end(), is_listed))
          found.meets.push_back(source.wire);
        item.member = found.edges.size();
        found.edges.push_back(source.edge);
      }
    };
    auto concerns = [&](const auto& items) { return std::any_of(items.begin(), items.end(), is_own); };
    for (const auto& meeting : contacts.points)
      if (concerns(meeting.passages)) adopt(found.contacts.points.emplace_back(meeting).passages);
    for (const auto& stretches : contacts.overlaps)
      if (concerns(stretches)) adopt(found.contacts.overlaps.emplace_back(stretches));
    return found;
  }

  Report& report_;
  const ContextRef& context_;
  std::vector<WireGroup> groups_;
  std::vector<Curve> curves_;
};

}  // namespace

void check_wires(const TopoDS_Shape& shape, Report& report, const ContextRef& context) {
  WireSurvey survey(report, context);
  std::unordered_set<const void*> faces_seen;
  for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next())
    if (faces_seen.insert(faces.Current().TShape().get()).second) survey.add_face(TopoDS::Face(faces.Current()));
  TopTools_MapOfShape wires_seen;
  std::vector<TopoDS_Wire> free_wires;
  for (TopExp_Explorer wires(shape, TopAbs_WIRE, TopAbs_FACE); wires.More(); wires.Next())
    if (wires_seen.Add(wires.Current())) free_wires.push_back(TopoDS::Wire(wires.Current()));
  survey.add_free(free_wires);
  survey.finish();
}

}  // namespace acnode::occt
