#include "config/config.hpp"

#include <fmt/core.h>

#include <stdexcept>

namespace texdec::model {

std::string Config::format_names() const {
  std::string names;
  for (const Family& family : kFamilies) {
    if ((formats & family.codes) != 0)
      names += fmt::format("{}{}", names.empty() ? "" : ",", family.name);
  }
  return names;
}

std::string Config::flags() const {
  const Config defaults;
  std::string text = "--core " + core_name();
  if (!is_texel() && lanes != defaults.lanes) text += fmt::format(" --lanes {}", lanes);
  if (formats != defaults.formats)
    text += " --formats " + (formats == kAllFormats ? "all" : format_names());
  if (profile != defaults.profile) text += " --profile " + profile_name();
  if (stages != defaults.stages) text += fmt::format(" --stages {}", stages);
  if (tag_bits != defaults.tag_bits) text += fmt::format(" --tag-bits {}", tag_bits);
  return text;
}

std::string Config::title() const {
  return is_texel() ? "texel core"
                    : fmt::format("block core, {} lane{}", lanes, lanes == 1 ? "" : "s");
}

void Config::check() const {
  const auto require = [](bool holds, const std::string& problem) {
    if (!holds) throw std::invalid_argument(problem);
  };
  require(lanes == 1 || lanes == 4 || lanes == 16,
          fmt::format("--lanes is 1, 4 or 16, not {}", lanes));
  require(!is_texel() || lanes == 1, "the texel core has one lane: --lanes is for --core block");
  require(formats != 0 && (formats & ~kAllFormats) == 0,
          "--formats needs at least one known format");
  require(stages >= 0 && stages <= kMaxStages,
          fmt::format("--stages is 1 to {}, not {}", kMaxStages, stages));
  require(tag_bits >= 0 && tag_bits <= kMaxTagBits,
          fmt::format("--tag-bits is 0 to {}, not {}", kMaxTagBits, tag_bits));
}

}  // namespace texdec::model
