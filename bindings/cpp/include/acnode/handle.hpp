// Ownership of C handles, and ranges over their parts.
#pragma once

#include <cstddef>
#include <iterator>
#include <memory>
#include <utility>

#include "error.hpp"

namespace acnode {

using std::size_t;

/// Shares an immutable C object, and frees it with the last copy.
template <class T, void (*Free)(T*)>
class Shared {
 public:
  using Raw = T;
  /// Takes over a handle of the C API.
  explicit Shared(T* owned) : raw_(owned, Free) {}
  /// For calls of the C API.
  const T* get() const noexcept { return raw_.get(); }

 private:
  std::shared_ptr<T> raw_;
};

/// The items of a result. It and they keep the result alive, so a loop may run over a temporary.
template <class Owner, class Item>
class Items {
 public:
  class iterator {
   public:
    using iterator_category = std::input_iterator_tag;
    using value_type = Item;
    using difference_type = std::ptrdiff_t;
    using reference = Item;
    struct pointer {
      Item item;
      const Item* operator->() const { return &item; }
    };

    iterator(Owner owner, size_t index) : owner_(std::move(owner)), index_(index) {}
    Item operator*() const { return Item(owner_, index_); }
    pointer operator->() const { return {**this}; }
    iterator& operator++() { return ++index_, *this; }
    iterator operator++(int) { return {owner_, index_++}; }
    bool operator==(const iterator& other) const { return index_ == other.index_; }
    bool operator!=(const iterator& other) const { return index_ != other.index_; }

   private:
    Owner owner_;
    size_t index_;
  };

  Items(Owner owner, size_t size) : owner_(std::move(owner)), size_(size) {}
  iterator begin() const { return {owner_, 0}; }
  iterator end() const { return {owner_, size_}; }
  size_t size() const noexcept { return size_; }
  bool empty() const noexcept { return size_ == 0; }
  Item operator[](size_t index) const {
    detail::require(index < size_, "the index is past the last item");
    return Item(owner_, index);
  }

 private:
  Owner owner_;
  size_t size_;
};

/// One item of a result.
template <class Owner>
class Part {
 public:
  Part(Owner owner, size_t index) : owner_(std::move(owner)), index_(index) {}
  size_t index() const noexcept { return index_; }

 protected:
  Owner owner_;
  size_t index_;
};

}  // namespace acnode
