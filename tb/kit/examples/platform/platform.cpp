// A small virtual platform. It sends blocks to the model through its pins and through its TLM-2.0
// socket, and checks that both give libtexdec's texels, and take the same time.
#include <texdec.h>
#include <tlm_utils/simple_initiator_socket.h>

#include <array>
#include <iostream>
#include <random>

#include "cores/generate.hpp"
#include "platform/decoder_module.hpp"
#include "platform/tlm_decoder.hpp"

using namespace sc_core;
using texdec::platform::TlmDecoder;

class Platform : public sc_module {
 public:
  bool passed = false;

  SC_HAS_PROCESS(Platform);
  explicit Platform(const sc_module_name& name) : sc_module(name) {
    pins_.clk(clock_);
    pins_.rst_n(rst_n_);
    pins_.s_axis_tvalid(request_valid_);
    pins_.s_axis_tready(request_ready_);
    pins_.s_axis_tdata(block_);
    pins_.s_axis_tuser(format_);
    pins_.s_axis_tlast(high_);
    pins_.m_axis_tvalid(beat_valid_);
    pins_.m_axis_tready(high_);
    pins_.m_axis_tdata(beat_);
    pins_.m_axis_tuser(error_);
    pins_.m_axis_tlast(last_);
    bus_.bind(target_.socket);
    SC_THREAD(run);
    sensitive << clock_.posedge_event();
  }

 private:
  using Block = std::array<std::uint32_t, 4>;
  using Texels = std::array<std::uint32_t, 16>;
  struct Answer {
    Texels texels{};
    sc_time time{};
    bool operator==(const Answer&) const = default;
  };

  Answer through_pins(const Block& block, std::uint32_t format) {
    sc_dt::sc_bv<128> bits;
    for (std::size_t word = 0; word < 4; ++word) bits.set_word(static_cast<int>(word), block[word]);
    block_ = bits;
    format_ = format;
    request_valid_ = true;
    do wait();
    while (!request_ready_);
    request_valid_ = false;
    Answer answer;
    for (std::size_t texel = 0; texel < 16;) {
      wait();
      answer.time += clock_.period();
      for (int lane = 0; lane < 4 && beat_valid_; ++lane)
        answer.texels[texel++] = beat_.read().get_word(lane);
    }
    return answer;
  }

  Answer through_socket(Block block, std::uint32_t format) {
    Answer answer;
    transport(tlm::TLM_WRITE_COMMAND, TlmDecoder::kBlock, block, answer.time);
    transport(tlm::TLM_WRITE_COMMAND, TlmDecoder::kCommand, format, answer.time);
    transport(tlm::TLM_READ_COMMAND, TlmDecoder::kTexels, answer.texels, answer.time);
    return answer;
  }

  template <class Data>
  bool transport(tlm::tlm_command command, std::uint64_t address, Data& data, sc_time& delay) {
    tlm::tlm_generic_payload payload;
    payload.set_command(command);
    payload.set_address(address);
    payload.set_data_ptr(reinterpret_cast<unsigned char*>(&data));
    payload.set_data_length(sizeof data);
    payload.set_streaming_width(sizeof data);
    bus_->b_transport(payload, delay);
    return payload.is_response_ok();
  }

  /// A reserved format sets the status, and the status cannot be written.
  bool errors_are_reported() {
    std::uint32_t status = 0;
    sc_time delay = through_socket({}, 15).time;
    return transport(tlm::TLM_READ_COMMAND, TlmDecoder::kStatus, status, delay) && status == 1 &&
           !transport(tlm::TLM_WRITE_COMMAND, TlmDecoder::kStatus, status, delay);
  }

  /// The bytes of the status that a debugger's access moves.
  unsigned debugger_sees(tlm::tlm_command command) {
    std::array<unsigned char, 4> status{};
    tlm::tlm_generic_payload payload;
    payload.set_command(command);
    payload.set_address(TlmDecoder::kStatus);
    payload.set_data_ptr(status.data());
    payload.set_data_length(status.size());
    return bus_->transport_dbg(payload);
  }

  void run() {
    wait(2);
    rst_n_ = true;
    wait();  // AXI4-Stream allows a request only after an edge that sees the reset off.
    const int clocks = texdec::model::timing_of(config_).latency + config_.beats() - 1;
    std::minstd_rand random(1);
    passed = errors_are_reported() && debugger_sees(tlm::TLM_READ_COMMAND) == 4 &&
             debugger_sees(tlm::TLM_IGNORE_COMMAND) == 0;
    for (std::uint32_t number = 0; number < 1000 && passed; ++number) {
      Block block;
      for (std::uint32_t& word : block)
        word = static_cast<std::uint32_t>(random() << 16 ^ random());
      const std::uint32_t format = number % 4;
      Answer golden{.time = clocks * clock_.period()};
      texdec_decode_block(static_cast<int>(format), TEXDEC_D3D9, block.data(),
                          golden.texels.data());
      passed = through_pins(block, format) == golden && through_socket(block, format) == golden;
    }
    std::cout << (passed ? "PASS" : "FAIL") << ": a block takes " << clocks << " clocks\n";
    sc_stop();
  }

  const texdec::model::Config config_{};  // The block core: 4 lanes, BC1 to BC3.
  sc_clock clock_{"clock", 10, SC_NS};
  sc_signal<bool> rst_n_, request_valid_, request_ready_, beat_valid_, error_, last_,
      high_{"high", true};
  sc_signal<sc_dt::sc_bv<128>> block_, beat_;
  sc_signal<std::uint32_t> format_;
  texdec::platform::DecoderModule<128> pins_{"pins", config_};
  TlmDecoder target_{"target", config_, clock_.period()};
  tlm_utils::simple_initiator_socket<Platform> bus_{"bus"};
};

int sc_main(int /*argc*/, char** /*argv*/) {
  Platform platform("platform");
  sc_start();
  return platform.passed ? 0 : 1;
}
