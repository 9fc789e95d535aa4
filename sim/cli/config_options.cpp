#include "sim/cli/config_options.hpp"

#include <sstream>

#include <algorithm>

#include "golden/io/error.hpp"
#include "golden/profiles/profile.hpp"
#include "rtl_model/cores/generate.hpp"
#include "sim/cli/console.hpp"

namespace texdec::sim {

model::FormatSet parse_formats(const std::string& list, model::FormatSet all) {
  model::FormatSet formats = 0;
  std::istringstream names(list + ",");
  for (std::string name; std::getline(names, name, ',');) {
    std::erase(name, ' ');
    const std::string lower = golden::lower_case(name);
    const auto family = std::ranges::find(model::kFamilies, lower, &model::Family::name);
    if (lower == "all" || lower == "bc")
      formats |= all;
    else if (family != model::kFamilies.end())
      formats |= family->codes | (family->codes == model::kAstcHdr ? model::kAstc : 0);
    else
      formats |= model::family_of(code(golden::parse_stored_format(name).format));
  }
  return formats;
}

void ConfigOptions::declare(Arguments& arguments, bool for_any_design) {
  arguments.choice(
      "--core", core_,
      {{"texel", model::CoreKind::texel},
       {"block", model::CoreKind::block},
       {"sampler", model::CoreKind::sampler}},
      "A decoder of one texel or of the whole block, or the texture unit (default: block)");
  arguments.choice("--lanes", lanes_, {{"1", 1}, {"4", 4}, {"16", 16}},
                   "Texels a beat of the block core (default: 4)");
  arguments.number("--stages", given_.stages, 1, model::kMaxStages,
                   "At most this many register stages (default: the full pipeline)");
  declare_shared(arguments, for_any_design);
}

void ConfigOptions::declare_for_sampler(Arguments& arguments) {
  core_ = model::CoreKind::sampler;
  declare_shared(arguments, false);
}

void ConfigOptions::refuse_sampler(const std::string& instead) const {
  if (is_sampler())
    golden::fail("this command is for the decoders, not for the sampler: {}", instead);
}

void ConfigOptions::declare_shared(Arguments& arguments, bool for_any_design) {
  arguments.option(
      "--formats", "LIST",
      [this](const std::string& list) {
        given_.formats = parse_formats(list);
        sampler_formats_ = parse_formats(list, model::kSamplerFormats);
      },
      "Any of bc1,bc2,bc3,bc4,bc5,bc6h,bc7, or all of those; etc; astc and astc_hdr, in the texel "
      "core; the sampler has rgba8 and lacks bc6h (default: "
      "bc1,bc2,bc3, or what the input needs)");
  arguments.option(
      "--profile", "NAME",
      [this, for_any_design](const std::string& name) {
        any_profile_ = for_any_design && golden::lower_case(name) == "any";
        if (!any_profile_)
          given_.profile = static_cast<model::Profile>(golden::parse_profile(name));
      },
      std::string("d3d9 (default), truncate, khronos, nvidia, amd or intel") +
          (for_any_design ? "; or any, for the one that your own design fits best" : ""));
  arguments.number("--tag-bits", given_.tag_bits, 0, model::kMaxTagBits,
                   "Width of s_axis_tid and m_axis_tid (default: 0, no such ports)");
  arguments.number("--cache-blocks", given_.cache_blocks, 0, INT32_MAX,
                   "Blocks in the sampler's cache (default: 2048)");
  arguments.choice("--bus-bits", given_.bus_bits, {{"32", 32}, {"64", 64}, {"128", 128}},
                   "Width of the sampler's memory port (default: 128)");
  arguments.flag("--gradients", given_.gradients,
                 "The sampler takes gradients, and can filter anisotropically");
}

bool ConfigOptions::needs_texel_core(model::FormatSet needed) const {
  return !names_a_core() && ((given_.formats != 0 ? given_.formats : needed) & model::kAstc) != 0;
}

model::Config ConfigOptions::resolve_as(std::optional<model::CoreKind> core,
                                        model::FormatSet needed) const {
  model::Config config = given_;
  config.core =
      core.value_or(needs_texel_core(needed) ? model::CoreKind::texel : model::CoreKind::block);
  if (config.core != model::CoreKind::block) config.lanes = 1;
  if (config.is_sampler()) config.formats = sampler_formats_;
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
  if (core_ || needs_texel_core(needed)) return {resolve(needed)};
  return {resolve_as(model::CoreKind::texel, needed), resolve_as(model::CoreKind::block, needed)};
}

model::Config ConfigOptions::resolve_like(const model::Config& shape,
                                          model::FormatSet needed) const {
  ConfigOptions filled = *this;
  if (!names_a_core()) filled.core_ = shape.core;
  if (lanes_ == 0 && filled.core_ == shape.core) filled.lanes_ = shape.lanes;
  if (given_.tag_bits == 0) filled.given_.tag_bits = shape.tag_bits;
  const model::Config config = filled.resolve(needed);
  if (given_.formats != 0 || (config.channel_bits() >= shape.channel_bits() &&
                              config.has_wide_codes() >= shape.has_wide_codes()))
    return config;
  return filled.resolve(shape.formats | (shape.has_wide_codes() ? needed : 0));
}

void ConfigOptions::refuse_any_profile() const {
  if (any_profile_) golden::fail("--profile any is for your own design: name it with --dut");
}

std::string ConfigOptions::judging_flags() const {
  std::string text = given_.formats != 0 ? " --formats " + given_.format_names() : "";
  if (any_profile_) return text + " --profile any";
  return given_.profile == model::Profile::d3d9 ? text
                                                : text + " --profile " + given_.profile_name();
}

void ConfigOptions::check_builds(const std::string& file, golden::Format format) const {
  if (info(format).is_astc() && names_a_core() && core_ != model::CoreKind::texel)
    golden::fail("{}: it is {}, and the {} does not decode ASTC: only --core texel does", file,
                 info(format).name, is_sampler() ? "sampler" : "block core");
  if (is_sampler() && info(format).channel == golden::ChannelType::half)
    golden::fail("{}: it is {}, and the sampler cannot filter half floats", file,
                 info(format).name);
  if (!is_sampler() && format == golden::Format::rgba8)
    golden::fail(
        "{}: it holds uncompressed rgba8, which needs no decoder: only --core sampler takes it",
        file);
  if (given_.formats != 0 &&
      !model::Config{.formats = is_sampler() ? sampler_formats_ : given_.formats}.builds(
          code(format)))
    golden::fail("{}: it is {}, but --formats builds only {}", file, info(format).name,
                 given_.format_names());
}

}  // namespace texdec::sim
