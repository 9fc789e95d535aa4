#pragma once

#include "hls/fields.hpp"

namespace texdec::hls {

/// Keeps a unit a module of its own in the RTL. Whatever the unit names, stores or schedules
/// belongs to that module, and the signals that cross its boundary become its ports. ///
/// A call through -> stays inside the unit to the end of its statement, so its arguments must not
/// call other units. Those of clock() may.
template <class D, class Unit>
class Submodule {
 public:
  template <class... Arguments>
  explicit Submodule(const char* name, const Arguments&... arguments)
      : name_(name), unit_((Inside<Unit>(name, nullptr), Unit(arguments...))) {}

  auto operator->() { return Inside<Unit>(name_, &unit_); }
  auto operator->() const { return Inside<const Unit>(name_, &unit_); }

  template <class... Arguments>
  void clock(const Arguments&... arguments) {
    (*this)->clock(arguments...);
  }

 private:
  /// It lasts as long as the expression that calls the unit.
  template <class Called>
  class Inside {
   public:
    Inside(const char* name, Called* unit) : unit_(unit) {
      if constexpr (kRecords) outer_ = Symbolic::net().enter_module(name);
    }
    ~Inside() {
      if constexpr (kRecords) Symbolic::net().resume(outer_);
    }
    Inside(const Inside&) = delete;
    Inside& operator=(const Inside&) = delete;

    Called* operator->() const { return unit_; }

   private:
    Called* unit_;
    std::conditional_t<std::is_same_v<D, Symbolic>, Section, bool> outer_{};
  };

  static constexpr bool kRecords = std::is_same_v<D, Symbolic>;

  const char* name_;
  Unit unit_;
};

}  // namespace texdec::hls
