// The sampler in a SystemC platform: the C driver programs it, a thread plays its memory, and
// libtexdec says what each colour must be. It prints PASS or FAIL.
#include <texdec.h>

#include <array>
#include <cstring>
#include <iostream>
#include <random>

#include "platform/sampler_module.hpp"

extern "C" int load_texture(unsigned slot, unsigned base, unsigned width, unsigned height,
                            unsigned levels);

namespace {

using Sampler = texdec::platform::SamplerModule<>;

class Platform : public sc_core::sc_module {
 public:
  SC_HAS_PROCESS(Platform);

  explicit Platform(const sc_core::sc_module_name& name) : sc_module(name) {
    for (const texdec::model::Port& port :
         texdec::model::ports_of(texdec::model::Config::sampler())) {
      if (port.name == "clk")
        sampler_.flag_in("clk")(clock_);
      else if (port.bits == 1)
        port.is_input ? sampler_.flag_in(port.name)(flags_[port.name])
                      : sampler_.flag_out(port.name)(flags_[port.name]);
      else
        port.is_input ? sampler_.in(port.name)(words_[port.name])
                      : sampler_.out(port.name)(words_[port.name]);
    }
    for (std::uint64_t& block : blocks_) block = random_();
    SC_THREAD(play_processor);
    SC_THREAD(play_memory);
  }

  unsigned access(bool writes, unsigned address, unsigned value) {
    words_[writes ? "s_axil_awaddr" : "s_axil_araddr"] = address;
    words_["s_axil_wdata"] = value;
    words_["s_axil_wstrb"] = 15;
    flags_["s_axil_wvalid"] = writes;
    transfer(writes ? "s_axil_awvalid" : "s_axil_arvalid",
             writes ? "s_axil_awready" : "s_axil_arready");
    flags_["s_axil_wvalid"] = false;
    transfer(writes ? "s_axil_bready" : "s_axil_rready",
             writes ? "s_axil_bvalid" : "s_axil_rvalid");
    return words_["s_axil_rdata"].read().to_uint();
  }

  int right = 0;
  static constexpr int kSamples = 50;

 private:
  /// Raises one side of a handshake until the other is high too.
  void transfer(const char* ours, const char* theirs) {
    flags_[ours] = true;
    do wait(clock_.posedge_event());
    while (!flags_[theirs].read());
    flags_[ours] = false;
  }

  void play_processor() {
    wait(clock_.posedge_event());
    flags_["rst_n"] = true;
    wait(clock_.posedge_event());
    const texdec_sampling sampling{
        TEXDEC_BC1, 0, 16, 8,      2, TEXDEC_REPEAT, TEXDEC_REPEAT, 1, 1, TEXDEC_MIP_LINEAR,
        1,          0, 0,  0x7FFF, {}};
    const bool is_loaded = load_texture(3, 0, 16, 8, 2) != 0;
    for (int number = 0; number < kSamples && is_loaded; ++number) {
      const std::array point{static_cast<std::int32_t>(random_()),
                             static_cast<std::int32_t>(random_()),
                             static_cast<std::int32_t>(random_() % 256)};
      Sampler::Word request;
      for (int at = 0; at < 3; ++at)
        request.set_word(at, static_cast<std::uint32_t>(point[static_cast<std::size_t>(at)]));
      words_["s_axis_tdata"] = request;
      words_["s_axis_tuser"] = 3;
      transfer("s_axis_tvalid", "s_axis_tready");
      transfer("m_axis_tready", "m_axis_tvalid");
      std::array<std::uint16_t, 4> wanted{};
      texdec_sample(&sampling, TEXDEC_D3D9, blocks_.data(), sizeof blocks_, point.data(), 0,
                    wanted.data());
      const std::uint64_t colour = words_["m_axis_tdata"].read().to_uint64();
      right += std::memcmp(&colour, wanted.data(), sizeof colour) == 0 ? 1 : 0;
    }
    sc_core::sc_stop();
  }

  void play_memory() {
    while (true) {
      transfer("m_axi_arready", "m_axi_arvalid");
      Sampler::Word beat;
      for (const int low : {0, 64})
        beat.range(low + 63, low) =
            static_cast<sc_dt::uint64>(blocks_.at(words_["m_axi_araddr"].read().to_uint() / 8));
      words_["m_axi_rdata"] = beat;
      transfer("m_axi_rvalid", "m_axi_rready");
    }
  }

  sc_core::sc_clock clock_{"clock", 10, sc_core::SC_NS};
  Sampler sampler_{"sampler"};
  std::map<std::string, sc_core::sc_signal<bool>> flags_;
  std::map<std::string, sc_core::sc_signal<Sampler::Word>> words_;
  std::array<std::uint64_t, 10> blocks_{};
  std::mt19937_64 random_;
};

Platform* platform = nullptr;

}  // namespace

extern "C" void write_register(unsigned address, unsigned value) {
  platform->access(true, address, value);
}
extern "C" unsigned read_register(unsigned address) { return platform->access(false, address, 0); }

int sc_main(int /*count*/, char** /*arguments*/) {
  Platform own("platform");
  platform = &own;
  sc_core::sc_start(1, sc_core::SC_MS);
  std::cout << (own.right == Platform::kSamples ? "PASS" : "FAIL") << ": " << own.right
            << " samples are right\n";
  return own.right == Platform::kSamples ? 0 : 1;
}
