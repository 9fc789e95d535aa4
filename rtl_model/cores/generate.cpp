#include "cores/generate.hpp"

#include <fmt/core.h>

#include "cores/core.hpp"
#include "cores/sampler_pins.hpp"
#include "formats/mobile.hpp"
#include "hls/identifier.hpp"
#include "hls/writer.hpp"

namespace texdec::model {
namespace {

using Pins = std::map<std::string, NodeId>;

CoreInputs<Symbolic> declare_inputs(Netlist& net, const Config& config) {
  Pins pins;
  for (const Port& port : ports_of(config)) {
    if (port.is_input) pins[port.name] = net.input(port.name, port.bits);
  }
  const UInt<Symbolic, 16> user{net.extend(pins["s_axis_tuser"], 16, false)};
  CoreInputs<Symbolic> in{
      {pins["rst_n"]},
      {pins["s_axis_tvalid"]},
      {pins["m_axis_tready"]},
      Request<Symbolic>::of({pins["s_axis_tdata"]}, user, config.has_wide_codes(),
                            {pins["s_axis_tlast"]}, {})};
  if (config.tag_bits > 0) in.request.tag = {net.extend(pins["s_axis_tid"], kMaxTagBits, false)};
  return in;
}

template <class AnyCore>
void declare_outputs(Netlist& net, const Config& config, const AnyCore& core) {
  net.begin_section("Outputs (core.hpp)", Placement::after_stages);
  const auto beat = core.result();
  std::vector<NodeId> texels;
  for (const auto& texel : beat.texel) texels.insert(texels.begin(), texel.bits);
  const Pins pins{{"s_axis_tready", core.request_ready().bits},
                  {"m_axis_tvalid", core.result_valid().bits},
                  {"m_axis_tdata", net.concat(texels)},
                  {"m_axis_tuser", beat.error.bits},
                  {"m_axis_tlast", beat.last.bits},
                  {"m_axis_tid", beat.tag.bits}};
  for (const Port& port : ports_of(config)) {
    if (!port.is_input) net.output(port.name, net.slice(pins.at(port.name), 0, port.bits));
  }
}

template <bool Wide>
Scheduled record(Netlist& net, const Config& config) {
  return with_shape(config, [&]<std::size_t Lanes, int BeatBits>() {
    const CoreInputs<Symbolic> in = declare_inputs(net, config);
    Core<Symbolic, Lanes, BeatBits, Wide> core(config, config.stages);
    core.clock(in);
    declare_outputs(net, config, core);
    return core.pipeline().scheduled();
  });
}

Timing elaborate(Netlist& net, const Config& config) {
  config.check();
  if (config.is_sampler()) {
    record_sampler(net, config);
    // Outside its pipelines, a tap spends 4 clocks in the waiting room and 1 each in the store and
    // the sum.
    int stages = 0;
    for (const auto& [module, own] : net.pipeline_stages) stages += own;
    return {stages, stages, stages + 6};
  }
  const Symbolic::Recording recording(net);
  const Scheduled scheduled =
      config.channel_bits() == 16 ? record<true>(net, config) : record<false>(net, config);
  // A request of several beats spends one more clock in the sequencer.
  return {scheduled.stages, scheduled.full_stages, scheduled.stages + (config.beats() > 1 ? 1 : 0)};
}

}  // namespace

Bit<Symbolic> is_refused(BeatRequest<Symbolic> request) { return is_unbuilt_or_outside(request); }

void decode_mobile(const BeatRequest<Symbolic>& request, std::span<UInt<Symbolic, 64>> lanes) {
  overlay_mobile(request, lanes);
}

UInt<Symbolic, 64> decode_texel(const BeatRequest<Symbolic>& request, const Config& config) {
  BeatTexels<Symbolic, 1, true> wide;
  BeatTexels<Symbolic, 1, false> narrow;
  if (config.channel_bits() == 16) {
    decode_beat<true>(request, config.profile, wide);
    return wide[0];
  }
  decode_beat<false>(request, config.profile, narrow);
  return texel_of_bytes<true>(narrow[0]);
}

Timing timing_of(const Config& config) {
  Netlist net;
  return elaborate(net, config);
}

std::string generate_rtl(const Config& config, const std::string& name, Language language) {
  ModuleStyle style{name.empty() ? config.module_name() : name, {}, language};
  check_identifier(style.name);
  Netlist net;
  const Timing timing = elaborate(net, config);
  for (const NodeId id : net.signals()) {
    if (net.signal(id).name == style.name || net.signal(id).section.module == style.name)
      throw std::invalid_argument(
          fmt::format("'{}' cannot name the module: one of its signals has that name", name));
  }
  style.header = {
      "Generated from texdec's C++ model. Do not edit: change the model, and run",
      fmt::format("  texdec gen {}{}{} -o DIR", config.flags(),
                  style.name == config.module_name() ? "" : " --name " + name,
                  language == Language::verilog_2005 ? " --language verilog" : ""),
      "SPDX-License-Identifier: Apache-2.0",
      "",
      fmt::format("{}, {}: {} in the {} profile.",
                  config.is_sampler()       ? "Texture unit"
                  : config.has_wide_codes() ? "Block decoder"
                                            : "BCn decoder",
                  config.title(), config.format_names(), config.profile_name()),
      fmt::format("AXI4-Stream, in order, a {} on every clock. Latency {}{}.",
                  config.is_sampler() ? "tap" : "beat", timing.latency,
                  config.is_sampler() ? " on a hit" : ""),
      "sN_x is computed in stage N, and sN_x_q is a register at the end of that stage."};
  return write_module(net, style);
}

}  // namespace texdec::model
