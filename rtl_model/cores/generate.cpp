#include "cores/generate.hpp"

#include <fmt/core.h>

#include "cores/core.hpp"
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
  const UInt<Symbolic, 8> user{net.extend(pins["s_axis_tuser"], 8, false)};
  CoreInputs<Symbolic> in{
      {pins["rst_n"]},
      {pins["s_axis_tvalid"]},
      {pins["m_axis_tready"]},
      {{pins["s_axis_tdata"]}, low<4>(user), top<4>(user), {pins["s_axis_tlast"]}, {}}};
  if (config.tag_bits > 0) in.request.tag = {net.extend(pins["s_axis_tid"], kMaxTagBits, false)};
  return in;
}

template <class AnyCore>
void declare_outputs(Netlist& net, const Config& config, const AnyCore& core) {
  net.begin_section("Outputs (core.hpp)", Placement::after_stages);
  const auto beat = core.result();
  std::vector<NodeId> texels;
  for (const auto& texel : beat.texels) texels.insert(texels.begin(), texel.bits);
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
  const Symbolic::Recording recording(net);
  const Scheduled scheduled =
      config.channel_bits() == 16 ? record<true>(net, config) : record<false>(net, config);
  // A request of several beats spends one more clock in the sequencer.
  return {scheduled.stages, scheduled.full_stages, scheduled.stages + (config.beats() > 1 ? 1 : 0)};
}

}  // namespace

std::vector<Port> ports_of(const Config& config) {
  std::vector<Port> ports{
      {"clk", true, 1, "Clock, rising edge"},
      {"rst_n", true, 1, "Synchronous reset, active low; drops what is in flight"},
      {"s_axis_tvalid", true, 1, "A request is offered"},
      {"s_axis_tready", false, 1, "The request is taken"},
      {"s_axis_tdata", true, 128,
       "The block, byte 0 in bits 7:0; 8-byte blocks ignore bits 127:64"},
      {"s_axis_tuser", true, config.user_bits(),
       config.is_texel() ? "Bits 3:0 the format code; bits 7:4 the texel index 4y + x"
                         : "The format code"},
      {"s_axis_tlast", true, 1, "Comes out as m_axis_tlast on the request's last beat"},
      {"s_axis_tid", true, config.tag_bits, "A tag that travels with the request"},
      {"m_axis_tvalid", false, 1, "A beat is offered"},
      {"m_axis_tready", true, 1, "The beat is taken"},
      {"m_axis_tdata", false, config.lanes * config.texel_bits(),
       fmt::format("Lane 0 lowest; a texel is R, G, B, A of {} bits, R lowest",
                   config.channel_bits())},
      {"m_axis_tuser", false, 1, "The format code is reserved or not built; the texels are zero"},
      {"m_axis_tlast", false, 1, "The last beat of a request that had s_axis_tlast"},
      {"m_axis_tid", false, config.tag_bits, "The request's tag, on each of its beats"}};
  std::erase_if(ports, [](const Port& port) { return port.bits == 0; });
  return ports;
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
    if (net.signal(id).name == style.name)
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
      fmt::format("BCn decoder, {}: {} in the {} profile.", config.title(), config.format_names(),
                  config.profile_name()),
      fmt::format("AXI4-Stream, in order, a beat on every clock. Latency {}.", timing.latency),
      "sN_x is computed in stage N, and sN_x_q is a register at the end of that stage."};
  return write_module(net, style);
}

}  // namespace texdec::model
