// The arguments of one command.
#pragma once

#include <BRepLib_MakeEdge.hxx>
#include <DBRep.hxx>
#include <Draw.hxx>
#include <DrawTrSurf.hxx>
#include <TopoDS.hxx>
#include <acnode/occt.hpp>
#include <map>

#include "deadline.hpp"

namespace acnode::draw_plugin {

class Call {
 public:
  /// An option is a word that `usage` lists as "[-name ", and it has a value.
  Call(const std::string& usage, int count, const char** words) {
    for (int i = 1; i < count; ++i) {
      std::string word = words[i];
      if (usage.find("[" + word + " ") == std::string::npos)
        arguments_.push_back(word);
      else if (++i < count)
        options_[word] = words[i];
      else
        throw Error(ErrorCode::invalid_argument, word + " needs a value");
    }
    deadline.start(context, number(option("-timeout", "0")));
  }

  size_t size() const { return arguments_.size(); }
  const std::string& operator[](size_t index) const { return arguments_.at(index); }

  std::string option(const std::string& name, const char* fallback) const {
    auto found = options_.find(name);
    return found == options_.end() ? fallback : found->second;
  }

  static double number(const std::string& word) {
    double value;
    if (!Draw::ParseReal(word.c_str(), value)) throw Error(ErrorCode::invalid_argument, word + " is not a number");
    return value;
  }

  bool is_variable(size_t index) const { return !Draw::GetExisting((*this)[index].c_str()).IsNull(); }

  TopoDS_Shape shape(size_t index, TopAbs_ShapeEnum type = TopAbs_SHAPE) const {
    TopoDS_Shape found = DBRep::GetExisting((*this)[index].c_str(), type);
    const char* kind = type == TopAbs_EDGE ? "edge" : type == TopAbs_FACE ? "face" : "shape";
    if (found.IsNull()) throw Error(ErrorCode::invalid_argument, (*this)[index] + " is no " + kind);
    return found;
  }

  /// As the option -ends says.
  occt::Ends ends() const {
    std::string word = option("-ends", "joined");
    detail::require(word == "joined" || word == "stored", "-ends takes joined or stored");
    return word == "joined" ? occt::Ends::joined : occt::Ends::stored;
  }

  /// A curve or a shape.
  occt::Curves curves(size_t index, occt::Ends ends) {
    const char* name = (*this)[index].c_str();
    if (!is_variable(index)) throw Error(ErrorCode::invalid_argument, (*this)[index] + " is no curve or shape");
    if (auto curve = DrawTrSurf::GetCurve2d(name)) return occt::Curves(curve, context);
    if (auto curve = DrawTrSurf::GetCurve(name)) return occt::Curves(curve, context);
    return occt::Curves(shape(index), ends, context);
  }

  /// The same, in its plane if it has one.
  occt::Curves flattened(size_t index, occt::Ends ends) {
    const char* name = (*this)[index].c_str();
    if (!is_variable(index) || DrawTrSurf::GetCurve2d(name)) return curves(index, ends);
    Handle(Geom_Curve) curve = DrawTrSurf::GetCurve(name);
    TopoDS_Shape edges = curve.IsNull() ? shape(index) : BRepLib_MakeEdge(curve).Shape();
    auto plane = occt::plane_of(edges, context);
    return plane ? occt::Curves(edges, *plane, ends, context) : curves(index, ends);
  }

  /// In space, in its plane, or in the parameters of its face, as the option -in says.
  occt::Curves as_asked(size_t index) {
    std::string place = option("-in", "space");
    detail::require(place == "space" || place == "plane" || place == "uv", "-in takes space, plane or uv");
    if (place == "space") return curves(index, ends());
    if (place == "uv") return occt::Curves(TopoDS::Face(shape(index, TopAbs_FACE)), ends(), context);
    occt::Curves flat = flattened(index, ends());
    if (flat.curve().dimension() != 2) throw Error(ErrorCode::invalid_input, (*this)[index] + " lies in no plane");
    return flat;
  }

  Context context;
  Deadline deadline;

 private:
  std::vector<std::string> arguments_;
  std::map<std::string, std::string> options_;
};

}  // namespace acnode::draw_plugin
