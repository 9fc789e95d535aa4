#include "sim/cli/config_options.hpp"

#include <sstream>

#include "golden/io/error.hpp"
#include "golden/profiles/profile.hpp"
#include "rtl_model/cores/generate.hpp"
#include "sim/cli/console.hpp"

namespace texdec::sim {

model::FormatSet parse_formats(const std::string& list) {
  model::FormatSet formats = 0;
  std::istringstream names(list + ",");
  for (std::string name; std::getline(names, name, ',');) {
    std::erase(name, ' ');
    formats |= golden::lower_case(name) == "all"
                   ? model::kAllFormats
                   : model::family_of(code(golden::parse_format(name).format));
  }
  return formats;
}

void ConfigOptions::declare(Arguments& arguments) {
  arguments.choice("--core", core_,
                   {{"texel", model::CoreKind::texel}, {"block", model::CoreKind::block}},
                   "One texel a request, or the whole block (default: block)");
  arguments.choice("--lanes", lanes_, {{"1", 1}, {"4", 4}, {"16", 16}},
                   "Texels a beat of the block core (default: 4)");
  arguments.option(
      "--formats", "LIST",
      [this](const std::string& list) { given_.formats = parse_formats(list); },
      "Any of bc1,bc2,bc3,bc4,bc5,bc6h,bc7, or all (default: bc1,bc2,bc3, or what the input "
      "needs)");
  arguments.option(
      "--profile", "NAME",
      [this](const std::string& name) {
        given_.profile = static_cast<model::Profile>(golden::parse_profile(name));
      },
      "d3d9 (default), truncate, khronos, nvidia, amd or intel");
  arguments.number("--stages", given_.stages, 1, model::kMaxStages,
                   "At most this many register stages (default: the full pipeline)");
  arguments.number("--tag-bits", given_.tag_bits, 0, model::kMaxTagBits,
                   "Width of s_axis_tid and m_axis_tid (default: 0, no such ports)");
}

model::Config ConfigOptions::resolve_as(std::optional<model::CoreKind> core,
                                        model::FormatSet needed) const {
  model::Config config = given_;
  config.core = core.value_or(model::CoreKind::block);
  if (config.is_texel()) config.lanes = 1;
  if (lanes_ != 0 && (core_ || !config.is_texel())) config.lanes = lanes_;
  if (config.formats == 0) config.formats = (needed & ~model::kS3tc) == 0 ? model::kS3tc : needed;
  config.check();
  if (config.stages > 0) {
    const int full = model::timing_of(config).full_stages;
    if (config.stages > full)
      print_warning(
          fmt::format("the {} has only {} stages in its full pipeline", config.title(), full));
  }
  return config;
}

std::vector<model::Config> ConfigOptions::resolve_each(model::FormatSet needed) const {
  if (core_) return {resolve(needed)};
  return {resolve_as(model::CoreKind::texel, needed), resolve_as(model::CoreKind::block, needed)};
}

void ConfigOptions::check_builds(const std::string& file, golden::Format format) const {
  if (given_.formats != 0 && !given_.builds(code(format)))
    golden::fail("{}: it is {}, but --formats builds only {}", file, info(format).name,
                 given_.format_names());
}

}  // namespace texdec::sim
