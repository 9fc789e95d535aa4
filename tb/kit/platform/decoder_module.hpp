// The cycle-accurate model as a SystemC module with the RTL's ports.
#pragma once

#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <systemc>

#include "cores/model.hpp"

namespace texdec::platform {

/// DataBits is the width of m_axis_tdata. The two tag ports may stay unbound.
template <int DataBits>
class DecoderModule : public sc_core::sc_module {
 public:
  template <class Interface>
  using OptionalPort = sc_core::sc_port<Interface, 1, sc_core::SC_ZERO_OR_MORE_BOUND>;

  sc_core::sc_in<bool> clk{"clk"}, rst_n{"rst_n"};
  sc_core::sc_in<bool> s_axis_tvalid{"s_axis_tvalid"}, s_axis_tlast{"s_axis_tlast"};
  sc_core::sc_out<bool> s_axis_tready{"s_axis_tready"};
  sc_core::sc_in<sc_dt::sc_bv<128>> s_axis_tdata{"s_axis_tdata"};
  sc_core::sc_in<std::uint32_t> s_axis_tuser{"s_axis_tuser"};
  OptionalPort<sc_core::sc_signal_in_if<std::uint64_t>> s_axis_tid{"s_axis_tid"};
  sc_core::sc_in<bool> m_axis_tready{"m_axis_tready"};
  sc_core::sc_out<bool> m_axis_tvalid{"m_axis_tvalid"}, m_axis_tuser{"m_axis_tuser"},
      m_axis_tlast{"m_axis_tlast"};
  sc_core::sc_out<sc_dt::sc_bv<DataBits>> m_axis_tdata{"m_axis_tdata"};
  OptionalPort<sc_core::sc_signal_inout_if<std::uint64_t>> m_axis_tid{"m_axis_tid"};

  SC_HAS_PROCESS(DecoderModule);

  /// Throws std::invalid_argument if the configuration is impossible, or has another width.
  explicit DecoderModule(const sc_core::sc_module_name& name, const model::Config& config = {})
      : sc_module(name), model_(model::make_model(config)) {
    const int bits = config.lanes * config.texel_bits();
    if (bits != DataBits)
      throw std::invalid_argument("this configuration needs DecoderModule<" + std::to_string(bits) +
                                  ">");
    SC_METHOD(take_edge);
    sensitive << clk.pos();
    dont_initialize();
  }

 private:
  void take_edge() {
    model::InputPins in;
    for (int word = 0; word < 4; ++word) {
      in.s_axis_tdata[static_cast<std::size_t>(word / 2)] |=
          std::uint64_t{s_axis_tdata.read().get_word(word)} << (word % 2 * 32);
    }
    in.s_axis_tid = s_axis_tid.size() > 0 ? s_axis_tid->read() : 0;
    in.s_axis_tuser = static_cast<std::uint16_t>(s_axis_tuser.read());
    in.rst_n = rst_n.read();
    in.s_axis_tvalid = s_axis_tvalid.read();
    in.s_axis_tlast = s_axis_tlast.read();
    in.m_axis_tready = m_axis_tready.read();

    model::OutputPins out;
    model_->cycle(in, out);
    model_->read(out);

    sc_dt::sc_bv<DataBits> data;
    for (int word = 0; word < DataBits / 32; ++word) {
      data.set_word(
          word, static_cast<std::uint32_t>(out.m_axis_tdata[static_cast<std::size_t>(word / 2)] >>
                                           (word % 2 * 32)));
    }
    m_axis_tdata.write(data);
    if (m_axis_tid.size() > 0) m_axis_tid->write(out.m_axis_tid);
    s_axis_tready.write(out.s_axis_tready);
    m_axis_tvalid.write(out.m_axis_tvalid);
    m_axis_tuser.write(out.m_axis_tuser);
    m_axis_tlast.write(out.m_axis_tlast);
  }

  std::unique_ptr<model::Model> model_;
};

}  // namespace texdec::platform
