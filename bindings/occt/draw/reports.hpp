// Intersections, repairs and the findings of a check, as dictionaries.
#pragma once

#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>

#include "tcl.hpp"

namespace acnode::draw_plugin {

inline List describe(const occt::Intersections& found) {
  List points, overlaps;
  for (const auto& meeting : found.points) {
    List members, parameters;
    for (auto [member, parameter] : meeting.passages) {
      members << member;
      parameters << parameter;
    }
    points << (List() << "point" << meeting.point << "contact"
                      << (meeting.contact == Contact::cross ? "cross" : "touch") << "members" << members << "parameters"
                      << parameters << "near_ends" << size_t(meeting.is_near_ends));
  }
  for (const auto& stretches : found.overlaps) {
    List overlap;
    for (auto [member, from, to] : stretches) overlap << (List() << member << from << to);
    overlaps << overlap;
  }
  return List() << "points" << points << "overlaps" << overlaps;
}

/// The numbers that `explode` gives to the parts of a shape.
class Numbering {
 public:
  explicit Numbering(const TopoDS_Shape& shape) {
    for (auto type : {TopAbs_EDGE, TopAbs_WIRE, TopAbs_FACE}) TopExp::MapShapes(shape, type, parts_[type]);
  }

  size_t operator()(const TopoDS_Shape& part) const { return size_t(parts_[part.ShapeType()].FindIndex(part)); }

 private:
  TopTools_IndexedMapOfShape parts_[TopAbs_SHAPE];
};

inline List describe(const std::vector<occt::Report::WireFinding>& findings, const Numbering& number) {
  List entries;
  for (auto [wire, face, loose_ends, meets, contacts, edges] : findings) {
    List entry, ends, others;
    for (const gp_Pnt& end : loose_ends) ends << end;
    for (const TopoDS_Wire& other : meets) others << number(other);
    for (auto& meeting : contacts.points)
      for (auto& passage : meeting.passages) passage.member = number(edges[passage.member]);
    for (auto& stretches : contacts.overlaps)
      for (auto& stretch : stretches) stretch.member = number(edges[stretch.member]);
    entry << "wire" << number(wire);
    if (!face.IsNull()) entry << "face" << number(face);
    entry << "closed" << size_t(loose_ends.empty()) << "loose_ends" << ends << "meets" << others;
    entries << entry.text() + " " + describe(contacts).text();
  }
  return entries;
}

inline List describe(const occt::Report& report, const TopoDS_Shape& shape) {
  Numbering number(shape);
  List faults, unchecked, unchecked_wires;
  for (const auto& [edge, face, outcome] : report.findings) {
    List entry;
    entry << "edge" << number(edge);
    if (!face.IsNull()) entry << "face" << number(face);
    if (auto error = std::get_if<Error>(&outcome))
      unchecked << (entry << "reason" << error->what());
    else
      faults << entry.text() + " " + describe(std::get<occt::Intersections>(outcome)).text();
  }
  for (const auto& [part, error] : report.unchecked_wires)
    unchecked_wires << (List() << (part.ShapeType() == TopAbs_FACE ? "face" : "wire") << number(part) << "reason"
                               << error.what());
  return List() << "curves" << report.curve_count << "faults" << faults << "unchecked" << unchecked << "faces"
                << report.face_count << "wires" << describe(report.wires, number) << "tolerated_wires"
                << describe(report.tolerated_wires, number) << "unchecked_wires" << unchecked_wires;
}

/// As JSON has it.
inline std::string name_of(RepairKind kind) {
  const char* const names[] = {"gap",       "junction",   "overshoot", "crossing", "tangency",
                               "duplicate", "short_edge", "speck",     "rounding"};
  return size_t(kind) < std::size(names) ? names[size_t(kind)] : "other";
}

inline List describe(const occt::SketchFaces& faces, const TopoDS_Shape& sketch) {
  Numbering number(sketch);
  List repairs, loose_ends, near_pairs;
  for (const auto& [kind, point, size, edges] : faces.repairs)
    repairs << (List() << "kind" << name_of(kind) << "point" << point << "size" << size << "edges"
                       << (List() << number(edges[0]) << number(edges[1])));
  for (const gp_Pnt& end : faces.loose_ends) loose_ends << end;
  for (const auto& [one, other] : faces.near_pairs) near_pairs << (List() << one << other);
  return List() << "faces" << size_t(faces.shape.NbChildren()) << "repairs" << repairs << "loose_ends" << loose_ends
                << "near_pairs" << near_pairs << "largest_move" << faces.largest_move;
}

}  // namespace acnode::draw_plugin
