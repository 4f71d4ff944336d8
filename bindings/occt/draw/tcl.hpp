// Results as Tcl lists and dictionaries.
#pragma once

#include <acnode/occt.hpp>
#include <charconv>

namespace acnode::draw_plugin {

/// A list whose words have no unbalanced brace. With keys and values in turn it is a dictionary.
class List {
 public:
  List& operator<<(const std::string& word) {
    bool is_plain = !word.empty() && word.find_first_of(" \n{\"[$;") == std::string::npos;
    text_ += (text_.empty() ? "" : " ") + (is_plain ? word : "{" + word + "}");
    return *this;
  }

  /// The shortest text that reads back as the same double.
  List& operator<<(double number) {
    char buffer[32];
    return *this << std::string(buffer, std::to_chars(buffer, std::end(buffer), number).ptr);
  }

  List& operator<<(size_t count) { return *this << std::to_string(count); }
  List& operator<<(const List& list) { return *this << list.text_; }
  List& operator<<(const gp_Pnt& point) { return *this << (List() << point.X() << point.Y() << point.Z()); }

  const std::string& text() const { return text_; }

 private:
  std::string text_;
};

}  // namespace acnode::draw_plugin
