// The cycle-accurate model as a loosely timed TLM-2.0 target.
#pragma once

#include <tlm_utils/simple_target_socket.h>

#include <array>
#include <cstdint>
#include <cstring>
#include <memory>
#include <systemc>
#include <tlm>

#include "cores/model.hpp"

namespace texdec::platform {

/// Write a block, write its command, and read the texels. A write that covers the command's first
/// byte clocks the model, and takes the time from the request to its last beat.
class TlmDecoder : public sc_core::sc_module {
 public:
  static constexpr std::uint64_t kBlock = 0x00;    ///< 16 bytes.
  static constexpr std::uint64_t kCommand = 0x10;  ///< 4 bytes: s_axis_tuser.
  static constexpr std::uint64_t kStatus = 0x14;   ///< 4 bytes, read only: m_axis_tuser.
  static constexpr std::uint64_t kTexels = 0x80;   ///< Read only: m_axis_tdata of each beat.
  static constexpr std::uint64_t kSize = 0x100;

  tlm_utils::simple_target_socket<TlmDecoder> socket{"socket"};

  /// Throws std::invalid_argument for an impossible configuration.
  TlmDecoder(const sc_core::sc_module_name& name, const model::Config& config,
             const sc_core::sc_time& clock_period)
      : sc_module(name), config_(config), period_(clock_period), model_(model::make_model(config)) {
    socket.register_b_transport(this, &TlmDecoder::b_transport);
    socket.register_transport_dbg(this, &TlmDecoder::transport_dbg);
    model::OutputPins ignored;
    for (const bool rst_n : {false, true}) model_->cycle({.rst_n = rst_n}, ignored);
  }

 private:
  void b_transport(tlm::tlm_generic_payload& payload, sc_core::sc_time& delay) {
    if (payload.get_byte_enable_ptr() != nullptr) {
      payload.set_response_status(tlm::TLM_BYTE_ENABLE_ERROR_RESPONSE);
    } else if (payload.get_streaming_width() < payload.get_data_length()) {
      payload.set_response_status(tlm::TLM_BURST_ERROR_RESPONSE);
    } else if (!copy(payload)) {
      payload.set_response_status(tlm::TLM_ADDRESS_ERROR_RESPONSE);
    } else {
      const std::uint64_t first = payload.get_address();
      if (payload.is_write() && first <= kCommand && kCommand < first + payload.get_data_length())
        delay += decode() * period_;
      payload.set_response_status(tlm::TLM_OK_RESPONSE);
    }
  }

  unsigned transport_dbg(tlm::tlm_generic_payload& payload) {
    return (payload.is_read() || payload.is_write()) && copy(payload) ? payload.get_data_length()
                                                                      : 0;
  }

  bool copy(const tlm::tlm_generic_payload& payload) {
    const std::uint64_t first = payload.get_address();
    const std::uint64_t count = payload.get_data_length();
    const std::uint64_t end = payload.is_write() ? kStatus : kSize;
    if (first >= end || count > end - first) return false;
    if (payload.is_write()) std::memcpy(&registers_[first], payload.get_data_ptr(), count);
    if (payload.is_read()) std::memcpy(payload.get_data_ptr(), &registers_[first], count);
    return true;
  }

  /// Returns the clocks from the edge that takes the request to the edge that takes its last beat.
  int decode() {
    model::InputPins in{.s_axis_tuser = static_cast<std::uint16_t>(registers_[kCommand] |
                                                                   registers_[kCommand + 1] << 8),
                        .rst_n = true,
                        .s_axis_tvalid = true,
                        .m_axis_tready = true};
    std::memcpy(in.s_axis_tdata.data(), &registers_[kBlock], sizeof in.s_axis_tdata);
    model::OutputPins out;
    model_->cycle(in, out);
    in.s_axis_tvalid = false;

    const auto beat_bytes = static_cast<std::size_t>(config_.lanes * config_.texel_bits() / 8);
    int clocks = 0;
    for (std::size_t beat = 0; beat < static_cast<std::size_t>(config_.beats()); ++clocks) {
      model_->cycle(in, out);
      if (out.m_axis_tvalid)
        std::memcpy(&registers_[kTexels + beat_bytes * beat++], out.m_axis_tdata.data(),
                    beat_bytes);
    }
    registers_[kStatus] = out.m_axis_tuser ? 1 : 0;
    return clocks;
  }

  model::Config config_;
  sc_core::sc_time period_;
  std::unique_ptr<model::Model> model_;
  std::array<std::uint8_t, kSize> registers_{};
};

}  // namespace texdec::platform
