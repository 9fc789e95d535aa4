// The sampler's cycle-accurate model as a SystemC module with the RTL's ports.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <systemc>
#include <vector>

#include "cores/sampler_model.hpp"

namespace texdec::platform {

/// The configuration decides the ports and their widths, so they are found by the names in the data
/// sheet. A port of one bit is a bool, and any other an sc_bv<Bits>, which must hold the widest:
///
///   SamplerModule<> sampler("sampler");
///   sampler.flag_in("clk")(clock);
///   sampler.out("m_axis_tdata")(colour);
template <int Bits = 256>
class SamplerModule : public sc_core::sc_module {
 public:
  using Word = sc_dt::sc_bv<Bits>;

  SC_HAS_PROCESS(SamplerModule);

  /// Throws std::invalid_argument if the configuration is impossible, or a port too wide.
  explicit SamplerModule(const sc_core::sc_module_name& name,
                         const model::Config& config = model::Config::sampler())
      : sc_module(name) {
    for (const model::Port& port : model::ports_of(config)) {
      if (port.bits > Bits)
        throw std::invalid_argument(port.name + " is wider than this SamplerModule's words");
      places_[port.name] = pins_.size();
      pins_.resize(pins_.size() + (Bits + 63) / 64);
      if (port.bits == 1 && port.is_input) flags_in_.try_emplace(port.name, port.name.c_str());
      if (port.bits == 1 && !port.is_input) flags_out_.try_emplace(port.name, port.name.c_str());
      if (port.bits > 1 && port.is_input) words_in_.try_emplace(port.name, port.name.c_str());
      if (port.bits > 1 && !port.is_input) words_out_.try_emplace(port.name, port.name.c_str());
    }
    model_ = model::make_sampler_model(
        config, [this](const model::Port& port) { return places_.at(port.name); });
    SC_METHOD(take_edge);
    sensitive << flag_in("clk").pos();
    dont_initialize();
  }

  // These throw std::out_of_range for a name that is no port of their kind.
  sc_core::sc_in<bool>& flag_in(const std::string& port) { return flags_in_.at(port); }
  sc_core::sc_out<bool>& flag_out(const std::string& port) { return flags_out_.at(port); }
  sc_core::sc_in<Word>& in(const std::string& port) { return words_in_.at(port); }
  sc_core::sc_out<Word>& out(const std::string& port) { return words_out_.at(port); }

 private:
  void take_edge() {
    for (const auto& [port, flag] : flags_in_) pins_[places_[port]] = flag.read() ? 1 : 0;
    for (const auto& [port, word] : words_in_) {
      std::uint64_t* own = &pins_[places_[port]];
      for (int at = 0; at < (Bits + 31) / 32; ++at)
        own[at / 2] = at % 2 == 0 ? word.read().get_word(at)
                                  : own[at / 2] | std::uint64_t{word.read().get_word(at)} << 32;
    }
    model_->clock(pins_.data());
    model_->read(pins_.data());
    for (auto& [port, flag] : flags_out_) flag.write(pins_[places_[port]] != 0);
    // No output has more than 64 bits.
    for (auto& [port, word] : words_out_)
      word.write(Word(static_cast<sc_dt::uint64>(pins_[places_[port]])));
  }

  std::map<std::string, sc_core::sc_in<bool>> flags_in_;
  std::map<std::string, sc_core::sc_out<bool>> flags_out_;
  std::map<std::string, sc_core::sc_in<Word>> words_in_;
  std::map<std::string, sc_core::sc_out<Word>> words_out_;
  std::map<std::string, std::size_t> places_;
  std::vector<std::uint64_t> pins_;
  std::unique_ptr<model::SamplerModel> model_;
};

}  // namespace texdec::platform
