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
  if (core == CoreKind::block && lanes != defaults.lanes) text += fmt::format(" --lanes {}", lanes);
  if (formats != defaults.formats)
    text += " --formats " + (formats == kAllFormats ? "all" : format_names());
  if (profile != defaults.profile) text += " --profile " + profile_name();
  if (stages != defaults.stages) text += fmt::format(" --stages {}", stages);
  if (tag_bits != defaults.tag_bits) text += fmt::format(" --tag-bits {}", tag_bits);
  if (cache_blocks != defaults.cache_blocks)
    text += fmt::format(" --cache-blocks {}", cache_blocks);
  if (bus_bits != defaults.bus_bits) text += fmt::format(" --bus-bits {}", bus_bits);
  return gradients ? text + " --gradients" : text;
}

std::string Config::title() const {
  if (is_sampler()) return gradients ? "sampler with gradients" : "sampler";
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
  require(formats != 0 && (formats & ~(kAllFormats | kSamplerFormats | kMobileFormats)) == 0,
          "--formats needs at least one known format");
  require((formats & kAstcHdr) == 0 || (formats & kAstc) != 0, "astc_hdr needs astc");
  require(is_texel() || (formats & kAstc) == 0,
          fmt::format("the {} does not decode ASTC: only --core texel does",
                      is_sampler() ? "sampler" : "block core"));
  if (is_sampler()) {
    require((formats & kBc6hFamily) == 0,
            "the sampler cannot filter BC6H: its channels are half floats, and the filter takes "
            "integers");
    require(lanes == 1 && stages == 0, "--lanes and --stages are not for the sampler");
    require(cache_blocks >= 8 && cache_blocks <= 65536 && (cache_blocks & (cache_blocks - 1)) == 0,
            fmt::format("--cache-blocks is a power of two from 8 to 65536, not {}", cache_blocks));
    require(bus_bits == 32 || bus_bits == 64 || bus_bits == 128,
            fmt::format("--bus-bits is 32, 64 or 128, not {}", bus_bits));
  } else {
    require(!builds(kRgba8), "rgba8 needs no decoder: only --core sampler has it");
    require(cache_blocks == Config{}.cache_blocks && bus_bits == Config{}.bus_bits && !gradients,
            "--cache-blocks, --bus-bits and --gradients are for --core sampler");
  }
  require(stages >= 0 && stages <= kMaxStages,
          fmt::format("--stages is 1 to {}, not {}", kMaxStages, stages));
  require(tag_bits >= 0 && tag_bits <= kMaxTagBits,
          fmt::format("--tag-bits is 0 to {}, not {}", kMaxTagBits, tag_bits));
}

}  // namespace texdec::model
