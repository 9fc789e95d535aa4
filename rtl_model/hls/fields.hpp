// Structs of integers, which registers, memories and pipelines take whole.
#pragma once

#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "hls/concrete.hpp"
#include "hls/int.hpp"
#include "hls/symbolic.hpp"

/// Lists a struct's members, which are integers, such structs, or arrays of either.
#define TEXDEC_FIELDS(...)                         \
  auto members() { return std::tie(__VA_ARGS__); } \
  static constexpr std::string_view kMemberNames = #__VA_ARGS__

namespace texdec::hls {

struct Field {
  std::string name;
  NodeId* bits;
  int width;
};

inline std::string joined_name(const std::string& first, std::string_view second) {
  return first + (first.empty() || second.empty() ? "" : "_") + std::string(second);
}

template <class T>
void add_fields(T& value, const std::string& name, std::vector<Field>& fields) {
  if constexpr (requires { T::kWidth; }) {
    fields.push_back({name, &value.bits, T::kWidth});
  } else if constexpr (requires { value.members(); }) {
    std::string_view rest = T::kMemberNames;
    const auto next_name = [&] {
      const std::string_view own = rest.substr(0, rest.find(','));
      rest.remove_prefix(std::min(rest.size(), own.size() + 2));
      return joined_name(name, own);
    };
    std::apply([&](auto&... member) { (add_fields(member, next_name(), fields), ...); },
               value.members());
  } else {
    for (std::size_t number = 0; number < value.size(); ++number)
      add_fields(value[number], name + std::to_string(number), fields);
  }
}

/// Each integer of a symbolic value, in order.
template <class T>
std::vector<Field> fields_of(T& value) {
  std::vector<Field> fields;
  add_fields(value, "", fields);
  return fields;
}

/// select() for a struct.
template <class T>
const T& select_fields(Bit<Concrete> condition, const T& if_set, const T& if_clear) {
  return condition.bits != 0 ? if_set : if_clear;
}

template <class T>
T select_fields(Bit<Symbolic> condition, T if_set, T if_clear) {
  const std::vector<Field> others = fields_of(if_clear);
  auto other = others.begin();
  for (const Field& field : fields_of(if_set))
    *field.bits = Symbolic::net().select(condition.bits, *field.bits, *(other++)->bits);
  return if_set;
}

/// A signal for each field, named NAME_FIELD and `suffix`, with no driver yet.
template <class T>
T declare_fields(const std::string& name, const std::string& suffix, Role role) {
  T value;
  for (const Field& field : fields_of(value))
    *field.bits =
        Symbolic::net().add_signal({joined_name(name, field.name) + suffix, role}, field.width);
  return value;
}

}  // namespace texdec::hls
