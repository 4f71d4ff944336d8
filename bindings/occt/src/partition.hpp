// Union–find.
#pragma once

#include <numeric>
#include <vector>

namespace acnode::occt {

class Partition {
 public:
  explicit Partition(size_t count) : parents_(count) { std::iota(parents_.begin(), parents_.end(), 0); }

  size_t root(size_t index) {
    while (parents_[index] != index) index = parents_[index] = parents_[parents_[index]];
    return index;
  }

  void merge(size_t a, size_t b) {
    size_t kept = root(b);
    parents_[root(a)] = kept;
  }

 private:
  std::vector<size_t> parents_;
};

}  // namespace acnode::occt
