// Assertions for the C++ tests.
#pragma once

#include <acnode.hpp>
#include <cmath>
#include <cstdio>
#include <cstdlib>

inline void expect(bool holds, const char* what, const char* file, int line) {
  if (holds) return;
  std::fprintf(stderr, "%s:%d: %s\n", file, line, what);
  std::exit(1);
}

#define CHECK(...) expect(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)

#define THROWS(expected, ...)                                                          \
  try {                                                                                \
    (void)(__VA_ARGS__);                                                               \
    expect(false, "no exception", __FILE__, __LINE__);                                  \
  } catch (const acnode::Error& error) {                                               \
    expect(error.code() == acnode::ErrorCode::expected, error.what(), __FILE__, __LINE__); \
  }

inline bool near(double a, double b, double tolerance = 1e-12) { return std::abs(a - b) < tolerance; }

inline bool contains(const std::string& text, const char* part) { return text.find(part) != std::string::npos; }
