// Conversions between containers and the arrays of the C API.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "handle.hpp"

namespace acnode {

using Point = std::vector<double>;

/// Exact numbers as text.
using Texts = std::vector<std::string>;

/// A polynomial for each coordinate, with the constant term first.
template <class T>
using Polynomials = std::vector<std::vector<T>>;

namespace detail {

inline const char* c_string(const std::string& text) {
  require(text.find('\0') == std::string::npos, "a text contains a zero byte");
  return text.c_str();
}

inline std::vector<const char*> c_strings(const Texts& texts) {
  std::vector<const char*> pointers;
  for (const auto& text : texts) pointers.push_back(c_string(text));
  return pointers;
}

/// Takes over strings of the library.
inline Texts adopt_strings(const std::vector<char*>& strings) {
  struct Owner {
    const std::vector<char*>& strings;
    ~Owner() { std::for_each(strings.begin(), strings.end(), acn_string_free); }
  } owner{strings};
  return {strings.begin(), strings.end()};
}

inline std::string adopt_string(char* string) { return std::move(adopt_strings({string})[0]); }

inline Texts lines(const std::string& text) {
  Texts found;
  for (size_t start = 0; start < text.size(); start += found.back().size() + 1)
    found.push_back(text.substr(start, text.find('\n', start) - start));
  return found;
}

template <class T>
const T* data_or_null(const std::vector<T>& values) {
  return values.empty() ? nullptr : values.data();
}

/// Item 0 to item `count` - 1.
template <class Make>
auto collect(size_t count, Make make) {
  std::vector<decltype(make(count))> items;
  items.reserve(count);
  for (size_t i = 0; i < count; ++i) items.push_back(make(i));
  return items;
}

template <class T>
auto handles(const std::vector<T>& objects) {
  return collect(objects.size(), [&](size_t i) { return objects[i].get(); });
}

template <class T>
size_t longest(const Polynomials<T>& rows) {
  size_t length = 0;
  for (const auto& row : rows) length = std::max(length, row.size());
  return length;
}

/// The rows one after the other, each filled up to `length` with `zero`.
template <class T>
std::vector<T> padded(const Polynomials<T>& rows, size_t length, const T& zero) {
  std::vector<T> flat;
  for (const auto& row : rows) {
    flat.insert(flat.end(), row.begin(), row.end());
    flat.insert(flat.end(), length - row.size(), zero);
  }
  return flat;
}

inline std::vector<Point> split_points(const std::vector<double>& flat, size_t dimension) {
  return collect(flat.size() / dimension,
                 [&](size_t i) { return Point(flat.data() + i * dimension, flat.data() + (i + 1) * dimension); });
}

}  // namespace detail
}  // namespace acnode
