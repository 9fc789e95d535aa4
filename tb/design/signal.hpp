// Some bits of a design's ports, read and written as one number.
#pragma once

#include <algorithm>

#include "tb/design/ports.hpp"

namespace texdec::tb {

constexpr std::uint64_t low_ones(int bits) {
  return bits >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << bits) - 1;
}

/// With no bits it is absent: it reads 0, and a write does nothing.
class Signal {
 public:
  /// Neighbouring bits of one port.
  struct Part {
    Port port;
    int low, bits;
    bool inverted = false;

    /// "port", "port[7:4]" or "!port".
    [[nodiscard]] std::string text() const;
  };

  Signal() = default;
  explicit Signal(const Port& port) : Signal({{port, 0, port.bits}}) {}
  /// The lowest first.
  explicit Signal(std::vector<Part> parts);

  [[nodiscard]] Signal slice(int low, int bits) const;
  [[nodiscard]] Signal inverted() const;
  /// With `high` above this one.
  [[nodiscard]] Signal joined(const Signal& high) const;

  explicit operator bool() const { return bits_ > 0; }
  [[nodiscard]] int bits() const { return bits_; }
  [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
  /// For messages: the parts' texts, with commas between them.
  [[nodiscard]] std::string name() const;

  /// Of the lowest 64 bits.
  [[nodiscard]] std::uint64_t get(const std::uint64_t* pins) const {
    return is_scattered_ ? get_scattered(pins) : first_.get(pins);
  }
  [[gnu::always_inline]] void set(std::uint64_t* pins, std::uint64_t value) const {
    if (bits_ > 0) is_scattered_ ? set_scattered(pins, value) : first_.set(pins, value);
  }
  [[nodiscard]] std::uint64_t get(const Pins& pins) const { return get(pins.data()); }
  [[gnu::always_inline]] void set(Pins& pins, std::uint64_t value) const {
    set(pins.data(), value);
  }
  [[nodiscard]] bool is_high(const Pins& pins) const {
    return is_scattered_ ? get_scattered(pins.data()) != 0
                         : (pins[first_.word] & first_.mask) != first_.flip;
  }
  [[nodiscard]] bool differs(const Pins& a, const Pins& b) const {
    return is_scattered_ ? get_scattered(a.data()) != get_scattered(b.data())
                         : ((a[first_.word] ^ b[first_.word]) & first_.mask) != 0;
  }

 private:
  friend class Flag;

  /// Bits within one word of the pins.
  struct Run {
    std::uint64_t mask = 0, flip = 0;  ///< At the bits' places in the word.
    std::uint32_t word = 0;
    std::uint16_t shift = 0, place = 0;

    [[nodiscard]] std::uint64_t get(const std::uint64_t* pins) const {
      return ((pins[word] & mask) ^ flip) >> shift;
    }
    [[gnu::always_inline]] void set(std::uint64_t* pins, std::uint64_t value) const {
      pins[word] = (pins[word] & ~mask) | ((value << shift & mask) ^ flip);
    }
  };

  // Most signals are one run. These are apart, so that the others are small enough to inline.
  [[gnu::noinline]] std::uint64_t get_scattered(const std::uint64_t* pins) const {
    std::uint64_t value = first_.get(pins);
    for (const Run& run : more_) value |= run.get(pins) << run.place;
    return value;
  }
  [[gnu::noinline]] void set_scattered(std::uint64_t* pins, std::uint64_t value) const {
    first_.set(pins, value);
    for (const Run& run : more_) run.set(pins, value >> run.place);
  }

  Run first_;
  int bits_ = 0;
  bool is_scattered_ = false;
  std::vector<Run> more_;
  std::vector<Part> parts_;
};

/// A signal of one bit or none, such as a handshake's. It is read and written with no branch.
class Flag : public Signal {
 public:
  Flag() = default;
  /// Throws std::logic_error for a wider signal.
  Flag(Signal signal);

  [[nodiscard]] bool is_high(const Pins& pins) const {
    return (pins[first_.word] & first_.mask) != first_.flip;
  }
  void set(std::uint64_t* pins, std::uint64_t value) const { first_.set(pins, value); }
  void set(Pins& pins, std::uint64_t value) const { set(pins.data(), value); }
};

}  // namespace texdec::tb
