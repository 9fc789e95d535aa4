// A design is a list of named ports of any width.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace texdec::tb {

/// The values of all ports. Each starts on a word of its own, lowest bit first. The last word is no
/// port's: a protocol may keep signals there that the design lacks.
using Pins = std::vector<std::uint64_t>;

struct Port {
  std::string name;
  bool is_input;
  int bits;
  int elements = 1;      ///< An unpacked array is one port, with element 0 lowest.
  std::size_t word = 0;  ///< Its first in a Pins.
};

class Ports {
 public:
  void add(Port port) {
    port.word = words_;
    words_ += static_cast<std::size_t>(port.bits + 63) / 64;
    list_.push_back(std::move(port));
  }

  /// Null if there is none of that name.
  [[nodiscard]] const Port* find(std::string_view name) const {
    for (const Port& port : list_) {
      if (port.name == name) return &port;
    }
    return nullptr;
  }
  [[nodiscard]] auto begin() const { return list_.begin(); }
  [[nodiscard]] auto end() const { return list_.end(); }

  [[nodiscard]] std::size_t spare_word() const { return words_; }
  /// All zero.
  [[nodiscard]] Pins pins() const { return Pins(words_ + 1); }

 private:
  std::vector<Port> list_;
  std::size_t words_ = 0;
};

}  // namespace texdec::tb
