// The arguments of one command.
#pragma once

#include <BRepLib_MakeEdge.hxx>
#include <DBRep.hxx>
#include <Draw.hxx>
#include <DrawTrSurf.hxx>
#include <acnode/occt.hpp>
#include <map>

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
    context.set_time_limit(std::chrono::duration<double>(number(option("-timeout", "0"))));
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
    if (found.IsNull())
      throw Error(ErrorCode::invalid_argument, (*this)[index] + (type == TopAbs_EDGE ? " is no edge" : " is no shape"));
    return found;
  }

  /// A curve or a shape.
  occt::Curves curves(size_t index) const {
    const char* name = (*this)[index].c_str();
    if (!is_variable(index)) throw Error(ErrorCode::invalid_argument, (*this)[index] + " is no curve or shape");
    if (auto curve = DrawTrSurf::GetCurve2d(name)) return occt::Curves(curve);
    if (auto curve = DrawTrSurf::GetCurve(name)) return occt::Curves(curve);
    return occt::Curves(shape(index));
  }

  /// The same, in its plane if it has one.
  occt::Curves flattened(size_t index) const {
    occt::Curves given = curves(index);
    if (given.curve().dimension() == 2) return given;
    const char* name = (*this)[index].c_str();
    Handle(Geom_Curve) curve = DrawTrSurf::GetCurve(name);
    TopoDS_Shape edges = curve.IsNull() ? shape(index) : BRepLib_MakeEdge(curve).Shape();
    auto plane = occt::plane_of(edges);
    return plane ? occt::Curves(edges, *plane) : given;
  }

  /// In space, or in its plane, as the option -in says.
  occt::Curves as_asked(size_t index) const {
    std::string place = option("-in", "space");
    detail::require(place == "space" || place == "plane", "-in takes space or plane");
    if (place == "space") return curves(index);
    occt::Curves flat = flattened(index);
    if (flat.curve().dimension() != 2) throw Error(ErrorCode::invalid_input, (*this)[index] + " lies in no plane");
    return flat;
  }

  Context context;

 private:
  std::vector<std::string> arguments_;
  std::map<std::string, std::string> options_;
};

}  // namespace acnode::draw_plugin
