// A memory with one write port. In the RTL it is a plain array.
#pragma once

#include <optional>
#include <stdexcept>

#include "hls/fields.hpp"

namespace texdec::hls {

/// Every read of a `block` memory must go straight to a register, or end a stage. Then it maps to
/// block RAM, where a read that collides with a write of the same word is undefined.
enum class RamKind : std::uint8_t { distributed, block };

/// Of an address, only the low `address_bits` count. A clock function reads a distributed memory
/// before it writes. It calls write() of a block memory first, so that a read can see a collision.
template <class D, class T>
class Ram;

/// A colliding read returns the old word with every bit inverted, so that any use of it shows.
template <class T>
class Ram<Concrete, T> {
 public:
  Ram(const std::string& /*name*/, int address_bits, RamKind kind)
      : words_(std::size_t{1} << address_bits), kind_(kind) {}

  template <int W>
  [[nodiscard]] T read(const char* /*name*/, UInt<Concrete, W> address) const {
    const std::size_t index = address.bits & (words_.size() - 1);
    if (index != colliding_index_) return words_[index];
    T corrupted = overwritten_;
    invert(corrupted);
    return corrupted;
  }
  template <int W>
  void write(Bit<Concrete> enable, UInt<Concrete, W> address, const T& value) {
    colliding_index_.reset();
    if (enable.bits == 0) return;
    const std::size_t index = address.bits & (words_.size() - 1);
    overwritten_ = std::exchange(words_[index], value);
    if (kind_ == RamKind::block) colliding_index_ = index;
  }

 private:
  template <class Part>
  static void invert(Part& part) {
    if constexpr (requires { Part::kWidth; }) {
      part = ~part;
    } else if constexpr (requires { part.members(); }) {
      std::apply([](auto&... member) { (invert(member), ...); }, part.members());
    } else {
      for (auto& element : part) invert(element);
    }
  }

  std::vector<T> words_;
  RamKind kind_;
  std::optional<std::size_t> colliding_index_;
  T overwritten_{};
};

/// The first field is lowest in a word. High bits that nothing reads are not stored.
template <class T>
class Ram<Symbolic, T> {
 public:
  Ram(const std::string& name, int address_bits, RamKind kind) : address_bits_(address_bits) {
    T word;
    int width = 0;
    for (const Field& field : fields_of(word)) width += field.width;
    memory_ = Symbolic::net().add_signal(
        {.name = name, .role = Role::memory, .in_block_ram = kind == RamKind::block}, width);
  }

  template <int W>
  [[nodiscard]] T read(const char* name, UInt<Symbolic, W> address) const {
    Netlist& net = Symbolic::net();
    if (const Signal& memory = net.signal(memory_); memory.in_block_ram && !memory.driver)
      throw std::logic_error("the block RAM '" + memory.name + "' is read before its write()");
    const NodeId word = net.name(name, net.read(memory_, net.slice(address.bits, 0, address_bits_)),
                                 false, Source::here());
    T value;
    int low = 0;
    for (const Field& field : fields_of(value))
      *field.bits = net.slice(word, std::exchange(low, low + field.width), field.width);
    return value;
  }

  template <int W>
  void write(Bit<Symbolic> enable, UInt<Symbolic, W> address, T value) {
    Netlist& net = Symbolic::net();
    std::vector<NodeId> parts;
    for (const Field& field : fields_of(value)) parts.insert(parts.begin(), *field.bits);
    Signal& memory = net.signal(memory_);
    memory.driver = net.concat(parts);
    memory.enable = enable.bits;
    memory.address = net.slice(address.bits, 0, address_bits_);
    memory.section = net.section();
  }

 private:
  NodeId memory_{};
  int address_bits_;
};

}  // namespace texdec::hls
