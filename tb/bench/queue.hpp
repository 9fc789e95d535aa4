// A fast FIFO for the testbench's inner loop.
#pragma once

#include <algorithm>
#include <vector>

namespace texdec::tb {

/// First in, first out. The bench asks for a size or an item several times a clock, and std::deque
/// is slow to give them.
template <class T>
class Queue {
 public:
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] const T& front() const { return items_[first_]; }
  [[nodiscard]] const T& operator[](std::size_t number) const { return items_[first_ + number]; }

  void push_back(const T& item) {
    if (first_ + size_ == room_) make_room();
    items_[first_ + size_++] = item;
  }
  void pop_front() {
    ++first_;
    --size_;
  }
  void clear() { size_ = 0; }

 private:
  [[gnu::noinline]] void make_room() {
    for (std::size_t number = 0; number < size_; ++number) items_[number] = (*this)[number];
    first_ = 0;
    room_ = std::max(room_, 2 * size_ + 64);
    items_.resize(room_);
  }

  std::vector<T> items_;
  std::size_t first_ = 0, size_ = 0, room_ = 0;
};

}  // namespace texdec::tb
