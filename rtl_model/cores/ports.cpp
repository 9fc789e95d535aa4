// Each core's ports, with what they mean.
#include <fmt/core.h>

#include "config/register_map.hpp"
#include "cores/generate.hpp"

namespace texdec::model {
namespace {

std::vector<Port> decoder_ports(const Config& config) {
  return {{"clk", true, 1, "Clock, rising edge"},
          {"rst_n", true, 1, "Synchronous reset, active low; drops what is in flight"},
          {"s_axis_tvalid", true, 1, "A request is offered"},
          {"s_axis_tready", false, 1, "The request is taken"},
          {"s_axis_tdata", true, 128,
           "The block, byte 0 in bits 7:0; 8-byte blocks ignore bits 127:64"},
          {"s_axis_tuser", true, config.user_bits(),
           !config.is_texel()        ? "The format code"
           : config.has_wide_codes() ? "Bits 7:0 the format code; bits 11:8 x; bits 15:12 y"
                                     : "Bits 3:0 the format code; bits 7:4 the texel index 4y + x"},
          {"s_axis_tlast", true, 1, "Comes out as m_axis_tlast on the request's last beat"},
          {"s_axis_tid", true, config.tag_bits, "A tag that travels with the request"},
          {"m_axis_tvalid", false, 1, "A beat is offered"},
          {"m_axis_tready", true, 1, "The beat is taken"},
          {"m_axis_tdata", false, config.lanes * config.texel_bits(),
           fmt::format("Lane 0 lowest; a texel is R, G, B, A of {} bits, R lowest",
                       config.channel_bits())},
          {"m_axis_tuser", false, 1,
           config.is_texel() && config.has_wide_codes()
               ? "The format code is reserved or not built, or the texel is outside the footprint; "
                 "it is zero"
               : "The format code is reserved or not built; the texels are zero"},
          {"m_axis_tlast", false, 1, "The last beat of a request that had s_axis_tlast"},
          {"m_axis_tid", false, config.tag_bits, "The request's tag, on each of its beats"}};
}

std::vector<Port> sampler_ports(const Config& config) {
  return {
      {"clk", true, 1, "Clock, rising edge"},
      {"rst_n", true, 1,
       "Synchronous reset, active low, of the memory's port too; turns all slots off"},
      {"s_axis_tvalid", true, 1, "A request is offered"},
      {"s_axis_tready", false, 1, "The request is taken"},
      {"s_axis_tdata", true, config.gradients ? 208 : 80,
       std::string("From bit 0: u and v, signed Q8.24; the level of detail") +
           (config.gradients ? "'s bias, signed Q8.8; du/dx, dv/dx, du/dy and dv/dy, signed Q8.24"
                             : ", signed Q8.8")},
      {"s_axis_tuser", true, 4, "The descriptor's slot"},
      {"s_axis_tlast", true, 1, "Comes out as m_axis_tlast"},
      {"s_axis_tid", true, config.tag_bits, "A tag that travels with the request"},
      {"m_axis_tvalid", false, 1, "A result is offered"},
      {"m_axis_tready", true, 1, "The result is taken"},
      {"m_axis_tdata", false, 64, "R, G, B, A, R lowest: UNORM16, or SNORM16 in a signed format"},
      {"m_axis_tuser", false, 1,
       "The slot is off or makes no sense, or a read failed; the colour is zero"},
      {"m_axis_tlast", false, 1, "The request's s_axis_tlast"},
      {"m_axis_tid", false, config.tag_bits, "The request's tag"},
      {"s_axil_awvalid", true, 1, "AXI4-Lite, to the registers"},
      {"s_axil_awready", false, 1, ""},
      {"s_axil_awaddr", true, registers::kAddressBits, ""},
      {"s_axil_wvalid", true, 1, ""},
      {"s_axil_wready", false, 1, ""},
      {"s_axil_wdata", true, 32, ""},
      {"s_axil_wstrb", true, 4, ""},
      {"s_axil_bvalid", false, 1, ""},
      {"s_axil_bready", true, 1, ""},
      {"s_axil_bresp", false, 2, "SLVERR where there is no register"},
      {"s_axil_arvalid", true, 1, ""},
      {"s_axil_arready", false, 1, ""},
      {"s_axil_araddr", true, registers::kAddressBits, ""},
      {"s_axil_rvalid", false, 1, ""},
      {"s_axil_rready", true, 1, ""},
      {"s_axil_rdata", false, 32, ""},
      {"s_axil_rresp", false, 2, "SLVERR where there is no register"},
      {"m_axi_arvalid", false, 1, "AXI4, read only, to the textures"},
      {"m_axi_arready", true, 1, ""},
      {"m_axi_araddr", false, 32, "Of one block"},
      {"m_axi_arlen", false, 8, "0, unless the block is wider than the bus"},
      {"m_axi_arsize", false, 3, "The block's size, or the bus's if that is less"},
      {"m_axi_arburst", false, 2, "INCR"},
      {"m_axi_arid", false, 1, "0"},
      {"m_axi_arcache", false, 4, "Normal memory, bufferable"},
      {"m_axi_arprot", false, 3, "0"},
      {"m_axi_rvalid", true, 1, ""},
      {"m_axi_rready", false, 1, "Never low for more than a clock"},
      {"m_axi_rdata", true, config.bus_bits, ""},
      {"m_axi_rresp", true, 2, ""},
      {"m_axi_rlast", true, 1, "Ignored"},
      {"m_axi_rid", true, 1, "Ignored"}};
}

}  // namespace

std::vector<Port> ports_of(const Config& config) {
  std::vector<Port> ports = config.is_sampler() ? sampler_ports(config) : decoder_ports(config);
  std::erase_if(ports, [](const Port& port) { return port.bits == 0; });
  return ports;
}

}  // namespace texdec::model
