// The contacts are exact. Whether one lies within a tolerance is measured as OpenCASCADE does it, at sample points.
#include "wire_contacts.hpp"

#include <BRep_Tool.hxx>
#include <map>

#include "intersections.hpp"
#include "nearest.hpp"
#include "partition.hpp"
#include "poll.hpp"

namespace acnode::occt {
namespace {

using Passage = Intersections::Passage;

/// The part of a member from a parameter to one of its ends.
struct Tail {
  const Member& member;
  double from;
  int side;

  gp_Pnt operator()(double share) const { return member.source.point(from + share * (member.map.end(side) - from)); }

  bool stays_near(const Tail& other) const {
    constexpr int samples = 8;
    double width = BRep_Tool::Tolerance(member.source.edge) + BRep_Tool::Tolerance(other.member.source.edge);
    gp_Pnt vertex = BRep_Tool::Pnt(member.source.vertex(side));
    for (int i = 1; i < samples; ++i) {
      gp_Pnt point = (*this)(double(i) / samples);
      if (point.Distance(vertex) <= member.source.tolerance(side)) continue;
      if (point.Distance(other(nearest_between(other, point, 0, 1))) > width) return false;
    }
    return true;
  }
};

class Judge {
 public:
  Judge(const std::vector<Member>& members, const Curve& curve, const ContextRef& context)
      : members_(members), curve_(curve), context_(context), corners_(2 * members.size()) {
    for (const Member& member : members)
      if (member.joints[0] && member.joints[1] &&
          (is_near_end(member, member.map.last, 0) || is_near_end(member, member.map.first, 1)) &&
          !BRep_Tool::Degenerated(member.source.edge))
        corners_.merge(*member.joints[0], *member.joints[1]);
  }

  /// It also corrects the contact at a shared vertex, where acnode cannot know which edge continues which.
  bool tolerates(Intersections::Meeting& meeting) {
    const auto& passages = meeting.passages;
    for (size_t i = 0; i < passages.size(); ++i)
      for (size_t j = 0; j < i; ++j)
        if (!is_thin_loop(passages[i], passages[j])) return false;
    if (!crosses_at_joint(passages)) return true;
    meeting.contact = Contact::cross;
    return false;
  }

  bool tolerates(const std::vector<Intersections::Stretch>& stretches) const {
    const TopoDS_Edge& edge = members_[stretches[0].member].source.edge;
    auto is_reuse = [&](const auto& stretch) {
      return &stretch == &stretches[0] ||
             (stretch.member != stretches[0].member && members_[stretch.member].source.edge.IsSame(edge));
    };
    auto is_at_vertex = [&](const auto& stretch) {
      const Member& member = members_[stretch.member];
      auto lies_at = [&](int side) {
        return is_near_end(member, stretch.from, side) && is_near_end(member, stretch.to, side);
      };
      return lies_at(0) || lies_at(1);
    };
    return std::all_of(stretches.begin(), stretches.end(), is_reuse) ||
           std::all_of(stretches.begin(), stretches.end(), is_at_vertex);
  }

 private:
  /// Whether the two run side by side from here to a corner that they share.
  bool is_thin_loop(const Passage& a, const Passage& b) {
    for (int a_side : {0, 1}) {
      for (int b_side : {0, 1}) {
        Tail one{members_[a.member], a.parameter, a_side}, other{members_[b.member], b.parameter, b_side};
        auto joint = one.member.joints[a_side], other_joint = other.member.joints[b_side];
        if (!joint || !other_joint || corners_.root(*joint) != corners_.root(*other_joint)) continue;
        if (is_near_end(one.member, one.from, a_side) && is_near_end(other.member, other.from, b_side)) return true;
        // Of two tails to one end, one is part of the other.
        bool is_one_end = a.member == b.member && a_side == b_side;
        if (!is_one_end && one.stays_near(other) && other.stays_near(one)) return true;
      }
    }
    return false;
  }

  /// An end of a member, in the order around a joint.
  struct Spoke {
    const void* wire;
    bool is_outgoing;
  };

  /// Nothing if the order is not defined: in space, or where edges overlap.
  std::vector<Spoke> spokes_around(const std::vector<Passage>& passages) const {
    std::map<size_t, int> sides;
    for (auto [index, u] : passages) {
      const ParameterMap& map = members_[index].map;
      if (!map.ends || (u != map.first && u != map.last)) return {};
      sides[index] = u == map.last;
    }
    std::vector<size_t> indices;
    std::vector<Curve> curves;
    for (auto [index, side] : sides) {
      indices.push_back(index);
      curves.push_back(members_[index].curve);
    }
    auto [lo, hi] = *members_[indices[0]].map.ends;
    Point joint = curves[0].evaluate(sides[indices[0]] ? hi : lo, context_);
    Drawing drawing = draw_without_polylines(Curve::set(curves, context_), {}, context_);
    auto site = drawing.locate(joint, context_);
    if (!std::holds_alternative<Vertex>(site)) return {};
    std::vector<Spoke> spokes;
    for (HalfEdge half : drawing.rotation(std::get<Vertex>(site).index())) {
      auto ranges = drawing.edges()[half.edge].ranges();
      if (ranges.size() != 1) return {};
      const SourceCurve& source = members_[indices[ranges[0].member]].source;
      bool is_rising = (ranges[0].from < ranges[0].to) != half.is_reversed;
      spokes.push_back({source.wire.TShape().get(), is_rising == (source.edge.Orientation() == TopAbs_FORWARD)});
    }
    return spokes;
  }

  /// A wire that only touches itself comes in and goes out in turn, and two wires that only touch do not interleave.
  bool crosses_at_joint(const std::vector<Passage>& passages) const {
    if (passages.size() < 4 || curve_.dimension() != 2) return false;
    auto spokes = spokes_around(passages);
    for (size_t i = 0; i < spokes.size(); ++i) {
      // The spokes from this one to the next of its wire.
      std::map<const void*, bool> is_odd;
      size_t next = (i + 1) % spokes.size();
      for (; spokes[next].wire != spokes[i].wire; next = (next + 1) % spokes.size()) is_odd[spokes[next].wire] ^= true;
      auto passes_through = [&](const void* wire) {
        return std::count_if(spokes.begin(), spokes.end(), [&](const Spoke& spoke) { return spoke.wire == wire; }) %
                   2 ==
               0;
      };
      if (!passes_through(spokes[i].wire)) continue;
      if (spokes[next].is_outgoing == spokes[i].is_outgoing) return true;
      for (auto [wire, has_one_side] : is_odd)
        if (has_one_side && passes_through(wire)) return true;
    }
    return false;
  }

  const std::vector<Member>& members_;
  const Curve& curve_;
  const ContextRef& context_;
  /// Joints are one corner if the edge between them lies within the tolerance of a vertex.
  Partition corners_;
};

}  // namespace

WireContacts sort_contacts(const std::vector<Member>& members, const Curve& curve, const Topology& graph,
                           const ContextRef& context) {
  if (graph.vertices().empty() && graph.edges().empty()) return {};
  Intersections found = translate(
      graph, [&](size_t index) -> const Member& { return members[index]; }, [](const Point&) { return gp_Pnt(); });
  Judge judge(members, curve, context);
  WireContacts sorted;
  for (auto& meeting : found.points) {
    poll(context);
    if (meeting.passages.empty()) continue;
    meeting.point = members[meeting.passages[0].member].source.point(meeting.passages[0].parameter);
    (judge.tolerates(meeting) ? sorted.tolerated : sorted.faults).points.push_back(std::move(meeting));
  }
  for (auto& stretches : found.overlaps)
    (judge.tolerates(stretches) ? sorted.tolerated : sorted.faults).overlaps.push_back(std::move(stretches));
  return sorted;
}

}  // namespace acnode::occt
