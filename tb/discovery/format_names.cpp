#include "tb/discovery/format_names.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tb/portmap/port_names.hpp"

namespace texdec::tb {
namespace {

using golden::Format;
using Formats = std::vector<Format>;

/// The words that may follow a format's number.
constexpr std::string_view kSuffixWords =
    "a h hs hu r rg rgb rgba s u sf uf snorm unorm sfloat ufloat signed unsigned opaque eac "
    "punchthrough srgb block fmt format mode code type e i in 1 8 11 16";

Formats with_sign(const std::string& suffix, Format is_unsigned, Format is_signed) {
  if (has_word(suffix, "s hs sf snorm sfloat signed")) return {is_signed};
  if (has_word(suffix, "u hu uf unorm ufloat unsigned")) return {is_unsigned};
  return {is_unsigned, is_signed};
}

Formats etc2_formats(const std::string& suffix) {
  if (has_word(suffix, "rg")) return with_sign(suffix, Format::eac_rg, Format::eac_rgs);
  if (has_word(suffix, "r")) return with_sign(suffix, Format::eac_r, Format::eac_rs);
  if (has_word(suffix, "1 punchthrough")) return {Format::etc2_rgba1};
  if (has_word(suffix, "rgba eac a")) return {Format::etc2_rgba};
  if (has_word(suffix, "rgb")) return {Format::etc2_rgb};
  return {Format::etc2_rgb, Format::etc2_rgba, Format::etc2_rgba1};
}

Formats formats_of(const std::string& stem, const std::string& suffix) {
  if (stem == "bc1" || stem == "dxt1") {
    if (has_word(suffix, "a rgba punchthrough")) return {Format::bc1};
    if (has_word(suffix, "rgb opaque")) return {Format::bc1_rgb};
    return {Format::bc1, Format::bc1_rgb};
  }
  if (stem == "bc2" || stem == "dxt2" || stem == "dxt3") return {Format::bc2};
  if (stem == "bc3" || stem == "dxt4" || stem == "dxt5") return {Format::bc3};
  if (stem == "bc4" || stem == "ati1") return with_sign(suffix, Format::bc4, Format::bc4s);
  if (stem == "bc5") return with_sign(suffix, Format::bc5, Format::bc5s);
  if (stem == "bc6") return with_sign(suffix, Format::bc6h, Format::bc6hs);
  if (stem == "bc7") return {Format::bc7};
  return stem == "etc2" || stem == "eacr" || stem == "eacrg"
             ? etc2_formats(stem.substr(3) + " " + suffix)
             : Formats{};
}

}  // namespace

std::optional<FormatName> parse_format_name(std::string_view name) {
  const std::vector<std::string> words = name_words(name);
  for (auto first = words.begin(); words.end() - first >= 2; ++first) {
    const std::string suffix = fmt::format("{}", fmt::join(first + 2, words.end(), " "));
    Formats formats = formats_of(first[0] + first[1], suffix);
    if (formats.empty()) continue;
    if (!std::all_of(first + 2, words.end(),
                     [](const std::string& word) { return has_word(word, kSuffixWords); }))
      return std::nullopt;
    return FormatName{std::move(formats), fmt::format("{}", fmt::join(words.begin(), first, " ")),
                      has_word(suffix, "srgb") || (first[0] == "dxt" && has_word(first[1], "2 4"))};
  }
  return std::nullopt;
}

bool is_format_flag(const Port& port) {
  return port.bits == 1 && parse_format_name(port.name) && !sounds_active_low(port.name) &&
         !has_word(port.name, "not s signed snorm opaque rgb a srgb");
}

}  // namespace texdec::tb
