// State that the model manages itself. A clock function reads a register before it loads it.
#pragma once

#include "hls/concrete.hpp"
#include "hls/int.hpp"
#include "hls/symbolic.hpp"

namespace texdec::hls {

/// Calls visit(name, field...) with the same field of each value. A struct lists its fields in a
/// static function `fields`; an Int is its own only field.
template <class Visit, class T, class... Same>
void for_each_field(Visit visit, T& value, Same&... same) {
  if constexpr (requires { T::kWidth; }) {
    visit(std::string(), value, same...);
  } else {
    T::fields(visit, value, same...);
  }
}

/// select() for a struct.
template <class T>
const T& select_fields(Bit<Concrete> condition, const T& if_set, const T& if_clear) {
  return condition.bits != 0 ? if_set : if_clear;
}

template <class T>
T select_fields(Bit<Symbolic> condition, T if_set, const T& if_clear) {
  for_each_field([&](const std::string&, auto& set,
                     const auto& clear) { set = select(condition, set, clear); },
                 if_set, if_clear);
  return if_set;
}

/// A signal for each field, named NAME_FIELD and `suffix`, with no driver yet.
template <class T>
T declare_fields(const std::string& name, const std::string& suffix, Role role) {
  T value;
  for_each_field(
      [&](const std::string& field, auto& each) {
        each.bits = Symbolic::net().add_signal(
            {name + (field.empty() ? "" : "_") + field + suffix, role}, each.kWidth);
      },
      value);
  return value;
}

template <class D, class T>
class Register;

template <class T>
class Register<Concrete, T> {
 public:
  explicit Register(const char* /*name*/) {}

  [[nodiscard]] const T& q() const { return value_; }

  void load(Bit<Concrete> enable, const T& next) {
    if (enable.bits != 0) value_ = next;
  }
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
  explicit Register(const char* name) : value_(declare_fields<T>(name, "_q", Role::flip_flop)) {}

  [[nodiscard]] const T& q() const { return value_; }

  void load(Bit<Symbolic> enable, const T& next) {
    Netlist& net = Symbolic::net();
    for_each_field(
        [&](const std::string&, const auto& own, const auto& source) {
          Signal& signal = net.signal(own.bits);
          signal.driver = source.bits;
          signal.section = net.section();
          if (!net.is_constant(enable.bits, 1)) signal.enable = enable.bits;
        },
        value_, next);
  }
  void reset(Bit<Symbolic> reset_n, unsigned value) {
    Signal& signal = Symbolic::net().signal(value_.bits);
    signal.reset_n = reset_n.bits;
    signal.reset_value = value;
  }

 private:
  T value_;
};

}  // namespace texdec::hls
