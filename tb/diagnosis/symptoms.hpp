// Mismatches, counted by what they share. Their number is bounded, and those of shards add up.
#pragma once

#include <map>

#include "tb/diagnosis/place.hpp"
#include "tb/stimulus/stimulus.hpp"

namespace texdec::tb {

struct Symptom {
  /// The JSON stores these numbers, so new kinds go last.
  enum class Kind : std::uint8_t {
    classic,
    unknown,
    rounding,
    unbuilt,
    sideband,
    traffic,   ///< A texel that is right when it is asked for alone.
    stream,    ///< A protocol violation or a hang, which ended a run.
    power_up,  ///< One of those two, in the first requests after power-up.
    stop,      ///< The design ended the simulation.
    guess,     ///< A failure that could come from the inferred map. Its name says why.
  };
  static constexpr unsigned kKinds = static_cast<unsigned>(Kind::guess) + 1;

  Kind kind;
  std::string name{};  ///< Of the classic fault; else what was wrong, if no texel was.
  unsigned code = 0;
  Unit unit = Unit::constant;
  unsigned mode = 0, index = 0, channels = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of a defaulted comparison for a pointer.
  auto operator<=>(const Symptom&) const = default;
};

struct Example {
  CodedBlock block;
  std::size_t texel = 0;
  std::string golden{}, rtl{};  ///< Empty if no texel was wrong.

  [[nodiscard]] bool is_smaller_than(const Example& other) const {
    const auto size = [](const Example& example) {
      const golden::Block& bytes = example.block.bytes;
      return std::tuple(
          example.texel != 0,
          std::popcount(golden::half_at(bytes, 0)) + std::popcount(golden::half_at(bytes, 8)),
          golden::bits_of(bytes), example.block.code, example.texel);
    };
    return size(*this) < size(other);
  }
};

struct MismatchCount {
  std::uint64_t count = 0;
  std::uint64_t in_other_mode = 0;  ///< Those that the other mode's palette has.
  unsigned texels = 0, relations = 0,
           error_bits = 0;     ///< Each has a bit for every one that was seen.
  unsigned largest_error = 0;  ///< In 255ths.
  std::optional<std::uint32_t> only_endpoints{};
  std::optional<Example> example{};

  void add(const MismatchCount& more) {
    if (count == 0 || only_endpoints != more.only_endpoints)
      only_endpoints = count == 0 ? more.only_endpoints : std::nullopt;
    count += more.count;
    in_other_mode += more.in_other_mode;
    texels |= more.texels;
    relations |= more.relations;
    error_bits |= more.error_bits;
    largest_error = std::max(largest_error, more.largest_error);
    if (more.example && (!example || more.example->is_smaller_than(*example)))
      example = more.example;
  }
};

using Symptoms = std::map<Symptom, MismatchCount>;

inline bool has_kind(const Symptoms& symptoms, Symptom::Kind kind) {
  return std::ranges::any_of(symptoms, [&](const auto& entry) { return entry.first.kind == kind; });
}

}  // namespace texdec::tb
