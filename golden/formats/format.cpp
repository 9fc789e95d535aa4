#include "golden/formats/format.hpp"

#include "golden/io/error.hpp"

namespace texdec::golden {

NamedFormat parse_format(std::string_view name) {
  static constexpr std::array<std::pair<std::string_view, NamedFormat>, 9> kAliases{{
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
  for (const FormatInfo& format : kFormats) {
    if (format.name == lower) return {format.format};
    known += fmt::format("{}, ", format.name);
  }
  fail("unknown format '{}': choose from {}dxt1 to dxt5", name, known);
}

}  // namespace texdec::golden
