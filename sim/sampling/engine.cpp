#include "sim/sampling/engine.hpp"

#include <cmath>

#include "golden/io/error.hpp"
#include "rtl_model/config/register_map.hpp"
#include "sim/cli/console.hpp"
#include "sim/sampling/numbers.hpp"
#include "tb/design/verilate.hpp"
#include "tb/portmap/core_ports.hpp"
#include "tb/sampler/session.hpp"

namespace texdec::sim {
namespace {

std::vector<std::string> comma_parts(const std::string& text) {
  std::vector<std::string> parts(1);
  for (const char letter : text) {
    if (letter == ',')
      parts.emplace_back();
    else if (letter != ' ')
      parts.back() += letter;
  }
  return parts;
}

golden::Wrap parse_wrap(const std::string& name) {
  const auto& names = model::registers::kWrapNames;
  const auto* const found = std::ranges::find(names, golden::lower_case(name));
  if (found == names.end())
    golden::fail("--wrap takes repeat, mirror, clamp, border or mirror_once, not '{}'", name);
  return static_cast<golden::Wrap>(found - names.begin());
}

}  // namespace

void SamplingOptions::declare(Arguments& arguments) {
  arguments.choice("--engine", engine_,
                   {{"golden", Engine::golden}, {"model", Engine::model}, {"rtl", Engine::rtl}},
                   "What samples (default: golden)");
  const std::vector<std::pair<std::string, std::optional<bool>>> filters{{"point", false},
                                                                         {"linear", true}};
  arguments.choice("--filter", linear_, filters, "Both filters within a level (default: linear)");
  arguments.choice("--mag", mag_linear_, filters, "The magnification filter alone");
  arguments.choice("--min", min_linear_, filters, "The minification filter alone");
  arguments.choice(
      "--mip", state_.mip,
      {{"none", golden::Mip::none}, {"point", golden::Mip::point}, {"linear", golden::Mip::linear}},
      "The filter between levels (default: linear)");
  arguments.option(
      "--wrap", "U[,V]",
      [this](const std::string& text) {
        const auto modes = comma_parts(text);
        if (modes.size() > 2) golden::fail("--wrap takes one mode or two, not '{}'", text);
        state_.wrap_u = parse_wrap(modes.front());
        state_.wrap_v = parse_wrap(modes.back());
      },
      "repeat (default), mirror, clamp, border or mirror_once");
  arguments.option(
      "--border", "R,G,B,A",
      [this](const std::string& text) {
        const auto channels = comma_parts(text);
        if (channels.size() != 4) golden::fail("--border takes four numbers, not '{}'", text);
        for (std::size_t number = 0; number < 4; ++number)
          border_[number] = parse_decimal("a channel of --border", channels[number]);
      },
      "The border colour, from 0 to 1 (default: zeros)");
  arguments.option(
      "--lod-bias", "X",
      [this](const std::string& text) { state_.lod_bias = parse_fixed("--lod-bias", text, 8, 16); },
      "Added to the level of detail");
  const auto lod_limit = [&](const std::string& name, int& target, const std::string& help) {
    arguments.option(
        name, "X",
        [name, &target](const std::string& text) { target = parse_lod_limit(name, text); }, help);
  };
  lod_limit("--min-lod", state_.min_lod, "The least level of detail");
  lod_limit("--max-lod", state_.max_lod, "The greatest");
  arguments.choice("--anisotropy", state_.tap_bits,
                   {{"1", 0U}, {"2", 1U}, {"4", 2U}, {"8", 3U}, {"16", 4U}},
                   "At most this many taps along the longer gradient");
  arguments.number("--layer", image_.layer, 0, UINT32_MAX, "The layer of an array");
  arguments.number("--face", image_.face, 0, UINT32_MAX, "The face of a cube");
  arguments.number("--memory-latency", latency_, 1, 100000,
                   "Clocks from a read to its data (default: 100)");
  arguments.flag("--json", as_json_, "Print the run's figures as JSON");
  configuration_.declare_for_sampler(arguments);
}

void SamplingOptions::apply(golden::Descriptor& descriptor) const {
  golden::Descriptor made = state_;
  std::tie(made.width, made.height, made.levels, made.format, made.srgb) = std::tie(
      descriptor.width, descriptor.height, descriptor.levels, descriptor.format, descriptor.srgb);
  made.mag_linear = mag_linear_.value_or(linear_.value_or(true));
  made.min_linear = min_linear_.value_or(linear_.value_or(true));
  const bool is_signed = info(static_cast<golden::Format>(made.format)).signed_ramps();
  for (std::size_t channel = 0; channel < 4; ++channel) {
    if (border_[channel] < (is_signed ? -1 : 0) || border_[channel] > 1)
      golden::fail("--border has {}, but a channel is from {} to 1", border_[channel],
                   is_signed ? -1 : 0);
    made.border[channel] =
        static_cast<std::uint16_t>(std::lround(border_[channel] * (is_signed ? 32767 : 65535)));
  }
  if (made.min_lod > made.max_lod) golden::fail("--min-lod is above --max-lod");
  descriptor = made;
}

Json SamplingOptions::run(const std::string& file, const golden::SampledTexture& texture,
                          bool with_gradients, const PointSource& next_point,
                          const std::function<void(const golden::Texel&)>& on_colour) const {
  configuration_.check_builds(file, static_cast<golden::Format>(texture.descriptor.format));
  model::Config config = configuration_.resolve(model::family_of(texture.descriptor.format));
  if (config.gradients && !with_gradients) golden::fail("--gradients needs points with gradients");
  config.gradients = with_gradients;
  std::uint64_t samples = 0;
  const auto count = [&](const golden::Texel& colour) {
    ++samples;
    on_colour(colour);
  };
  Json figures{{"version", 1},
               {"engine", std::array{"golden", "model", "rtl"}[static_cast<std::size_t>(engine_)]}};
  if (engine_ == Engine::golden) {
    while (const auto point = next_point())
      count(sample(texture.descriptor, tb::golden_profile(config), *point, texture.bytes));
    figures["samples"] = samples;
    return figures;
  }
  std::optional<tb::RtlLibrary> library;
  if (engine_ == Engine::rtl)
    library.emplace(tb::Design::generated(config),
                    tb::BuildOptions{.flavour = tb::BuildFlavour::untraced, .note = print_note});
  const tb::SamplerPorts ports(config, library ? library->ports() : tb::core_ports(config));
  const std::unique_ptr<tb::Device> device =
      library ? library->instantiate("clk") : tb::sampler_model(config, ports.ports);
  tb::SamplerSession session(ports, *device, texture, latency_);
  session.run(next_point, count);
  figures.update({{"samples", samples},
                  {"cycles", session.cycles()},
                  {"bytes_read", session.bytes_read()},
                  {"config", config.flags()}});
  return figures;
}

void SamplingOptions::report(const std::string& output, const Json& figures) const {
  if (as_json_) return print_result(json_text(figures));
  const double samples = figures.at("samples");
  std::string line = fmt::format("{}: {} samples", printable(output), figures.at("samples").dump());
  if (figures.contains("cycles") && samples > 0)
    line += fmt::format(", {:.2f} a clock, {:.2f} bytes read for each",
                        samples / figures["cycles"].get<double>(),
                        figures["bytes_read"].get<double>() / samples);
  print_result(line + "\n");
}

}  // namespace texdec::sim
