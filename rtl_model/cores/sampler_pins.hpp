// Which bits of which port each of the sampler's signals is. Both domains use these two lists.
#pragma once

#include "hls/netlist.hpp"
#include "sampler/sampler.hpp"

namespace texdec::model {

/// Each calls pin(port, lowest bit, value). A port that a configuration lacks reads as zeros.
template <class D, class Pin>
void for_input_pins(SamplerInputs<D>& in, Pin pin) {
  pin("rst_n", 0, in.reset_n);
  pin("s_axis_tvalid", 0, in.request_valid);
  pin("s_axis_tdata", 0, in.request.u);
  pin("s_axis_tdata", 32, in.request.v);
  pin("s_axis_tdata", 64, in.request.lod);
  for (std::size_t number = 0; number < 4; ++number)
    pin("s_axis_tdata", 80 + 32 * static_cast<int>(number), in.request.gradient[number]);
  pin("s_axis_tuser", 0, in.request.slot);
  pin("s_axis_tlast", 0, in.request.last);
  pin("s_axis_tid", 0, in.request.tag);
  pin("m_axis_tready", 0, in.result_ready);
  pin("s_axil_awvalid", 0, in.lite.awvalid);
  pin("s_axil_awaddr", 0, in.lite.awaddr);
  pin("s_axil_wvalid", 0, in.lite.wvalid);
  pin("s_axil_wdata", 0, in.lite.wdata);
  pin("s_axil_wstrb", 0, in.lite.wstrb);
  pin("s_axil_bready", 0, in.lite.bready);
  pin("s_axil_arvalid", 0, in.lite.arvalid);
  pin("s_axil_araddr", 0, in.lite.araddr);
  pin("s_axil_rready", 0, in.lite.rready);
  pin("m_axi_arready", 0, in.memory.arready);
  pin("m_axi_rvalid", 0, in.memory.rvalid);
  pin("m_axi_rresp", 0, in.memory.rresp);
  pin("m_axi_rdata", 0, in.memory.rdata);
}

template <class D, class Pin>
void for_output_pins(const SamplerOutputs<D>& out, Pin pin) {
  pin("s_axis_tready", out.request_ready);
  pin("m_axis_tvalid", out.result_valid);
  pin("m_axis_tdata", out.result.colour);
  pin("m_axis_tuser", out.result.error);
  pin("m_axis_tlast", out.result.last);
  pin("m_axis_tid", out.result.tag);
  pin("s_axil_awready", out.lite.takes_write);
  pin("s_axil_wready", out.lite.takes_write);
  pin("s_axil_bvalid", out.lite.bvalid);
  pin("s_axil_bresp", out.lite.response);
  pin("s_axil_arready", out.lite.arready);
  pin("s_axil_rvalid", out.lite.rvalid);
  pin("s_axil_rdata", out.lite.rdata);
  pin("s_axil_rresp", out.lite.response);
  pin("m_axi_arvalid", out.memory.arvalid);
  pin("m_axi_araddr", out.memory.araddr);
  pin("m_axi_arlen", out.memory.arlen);
  pin("m_axi_arsize", out.memory.arsize);
  pin("m_axi_arburst", UInt<D, 2>::of(1));
  pin("m_axi_arid", Bit<D>{});
  pin("m_axi_arcache", UInt<D, 4>::of(3));
  pin("m_axi_arprot", UInt<D, 3>{});
  pin("m_axi_rready", out.memory.rready);
}

/// Declares the ports, and records the sampler between them.
void record_sampler(Netlist& net, const Config& config);

}  // namespace texdec::model
