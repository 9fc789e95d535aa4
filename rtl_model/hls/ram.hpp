// A memory with one write port. In the RTL it is a plain array.
#pragma once

#include "hls/fields.hpp"

namespace texdec::hls {

/// Every read of a `block` memory must go straight to a register, or end a stage, and what it reads
/// from a word that is being written must not be used. Then it maps to block RAM.
enum class RamKind : std::uint8_t { distributed, block };

/// Of an address, only the low `address_bits` count. A clock function reads before it writes.
template <class D, class T>
class Ram;

template <class T>
class Ram<Concrete, T> {
 public:
  Ram(const std::string& /*name*/, int address_bits, RamKind /*kind*/)
      : words_(std::size_t{1} << address_bits) {}

  template <int W>
  [[nodiscard]] T read(const char* /*name*/, UInt<Concrete, W> address) const {
    return words_[address.bits & (words_.size() - 1)];
  }
  template <int W>
  void write(Bit<Concrete> enable, UInt<Concrete, W> address, const T& value) {
    if (enable.bits != 0) words_[address.bits & (words_.size() - 1)] = value;
  }

 private:
  std::vector<T> words_;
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
