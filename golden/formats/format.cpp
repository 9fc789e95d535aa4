#include "golden/formats/format.hpp"

#include <algorithm>
#include <utility>

#include "golden/io/error.hpp"

namespace texdec::golden {
namespace {

constexpr std::array<std::array<std::uint32_t, 2>, kFootprints> kSides{{{4, 4},
                                                                        {5, 4},
                                                                        {5, 5},
                                                                        {6, 5},
                                                                        {6, 6},
                                                                        {8, 5},
                                                                        {8, 6},
                                                                        {8, 8},
                                                                        {10, 5},
                                                                        {10, 6},
                                                                        {10, 8},
                                                                        {10, 10},
                                                                        {12, 10},
                                                                        {12, 12}}};

constexpr auto kAstcNames = [] {
  std::array<std::array<char, 16>, kCodes - 32> names{};
  for (unsigned number = 0; number < names.size(); ++number) {
    char* next = std::ranges::copy(std::string_view("astc"), names[number].data()).out;
    for (char before = '_'; const std::uint32_t side : kSides[number % 16 % kFootprints]) {
      *next++ = std::exchange(before, 'x');
      if (side >= 10) *next++ = '1';
      *next++ = static_cast<char>('0' + side % 10);
    }
    std::ranges::copy(std::array<std::string_view, 3>{"", "_srgb", "_hdr"}[number / 16], next);
  }
  return names;
}();

}  // namespace

constexpr std::array<FormatInfo, kCodes> kFormatOfCode = [] {
  std::array<FormatInfo, kCodes> all{};
  for (const FormatInfo& format : kFormats) all[code(format.format)] = format;
  for (const FormatInfo& format : kEtcFormats) all[code(format.format)] = format;
  all[code(Format::rgba8)] = kRgba8;
  for (unsigned number = 32; number < kCodes; ++number) {
    if (number % 16 >= kFootprints) continue;
    all[number] = {static_cast<Format>(number),
                   kAstcNames[number - 32].data(),
                   16,
                   number < code(Format::astc_4x4_hdr) ? ChannelType::unorm8 : ChannelType::half,
                   -1,
                   0,
                   kSides[number % 16][0],
                   kSides[number % 16][1]};
  }
  return all;
}();

NamedFormat parse_format(std::string_view name) {
  static constexpr std::array<std::pair<std::string_view, NamedFormat>, 10> kAliases{{
      {"etc1", {Format::etc2_rgb}},
      {"dxt1", {Format::bc1}},
      {"dxt2", {Format::bc2, true}},
      {"dxt3", {Format::bc2}},
      {"dxt4", {Format::bc3, true}},
      {"dxt5", {Format::bc3}},
      {"ati1", {Format::bc4}},
      {"rgtc1", {Format::bc4}},
      {"ati2", {Format::bc5}},
      {"rgtc2", {Format::bc5}},
  }};
  const std::string lower = lower_case(name);
  for (const auto& [alias, named] : kAliases) {
    if (alias == lower) return named;
  }
  std::string known;
  for (unsigned number = 0; number < kCodes; ++number) {
    const auto format = format_of_code(number);
    if (format && info(*format).name == lower) return {*format};
    if (format && !info(*format).is_astc()) known += fmt::format("{}, ", info(*format).name);
  }
  fail(
      "unknown format '{}': choose from {}dxt1 to dxt5, or astc_4x4 to astc_12x12, alone or with "
      "_srgb or _hdr",
      name, known);
}

}  // namespace texdec::golden
