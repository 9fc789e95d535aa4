// State that the model manages itself. A clock function reads a register before it loads it.
#pragma once

#include "hls/fields.hpp"

namespace texdec::hls {

template <class D, class T>
class Register;

template <class T>
class Register<Concrete, T> {
 public:
  explicit Register(const std::string& /*name*/) {}

  [[nodiscard]] const T& q() const { return value_; }

  void load(Bit<Concrete> enable, const T& next) {
    if (enable.bits != 0) value_ = next;
  }
  /// On every clock.
  void load(const T& next) { value_ = next; }
  /// After load(), which it overrides.
  void reset(Bit<Concrete> reset_n, unsigned value) {
    if (reset_n.bits == 0) value_ = T::of(value);
  }

 private:
  T value_{};
};

template <class T>
class Register<Symbolic, T> {
 public:
  explicit Register(const std::string& name)
      : value_(declare_fields<T>(name, "_q", Role::flip_flop)) {}

  [[nodiscard]] const T& q() const { return value_; }

  void load(Bit<Symbolic> enable, T next) {
    Netlist& net = Symbolic::net();
    const std::vector<Field> sources = fields_of(next);
    auto source = sources.begin();
    for (const Field& field : fields_of(value_)) {
      Signal& signal = net.signal(*field.bits);
      signal.driver = *(source++)->bits;
      signal.section = net.section();
      if (!net.is_constant(enable.bits, 1)) signal.enable = enable.bits;
    }
  }
  void load(const T& next) { load(Bit<Symbolic>::of(1), next); }
  void reset(Bit<Symbolic> reset_n, unsigned value) {
    Signal& signal = Symbolic::net().signal(value_.bits);
    signal.reset_n = reset_n.bits;
    signal.reset_value = value;
  }

 private:
  T value_;
};

/// A register that every reset sets to one value.
template <class D, int W>
class ResetRegister {
 public:
  explicit ResetRegister(const std::string& name, unsigned first = 0)
      : value_(name), first_(first) {}

  [[nodiscard]] UInt<D, W> q() const { return value_.q(); }

  void load(Bit<D> reset_n, Bit<D> enable, UInt<D, W> next) {
    value_.load(enable, next);
    value_.reset(reset_n, first_);
  }
  void load(Bit<D> reset_n, UInt<D, W> next) { load(reset_n, Bit<D>::of(1), next); }

 private:
  Register<D, UInt<D, W>> value_;
  unsigned first_;
};

}  // namespace texdec::hls
