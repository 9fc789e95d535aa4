#include "cores/sampler_model.hpp"

#include "cores/sampler_pins.hpp"

namespace texdec::model {
namespace {

class PinnedSampler final : public SamplerModel {
 public:
  PinnedSampler(const SamplerShape& shape, const std::function<std::size_t(const Port&)>& word_of)
      : sampler_(shape) {
    const std::vector<Port> ports = ports_of(shape.config);
    const auto place_of = [&](const char* name, int low, int width) {
      const auto port = std::ranges::find(ports, name, &Port::name);
      if (port == ports.end() || port->bits <= low) return Place{0, 0, 0};
      return Place{word_of(*port) + static_cast<std::size_t>(low / 64), low % 64,
                   std::min(width, port->bits - low)};
    };
    SamplerInputs<Concrete> in;
    for_input_pins(in, [&](const char* name, int low, auto value) {
      inputs_.push_back(place_of(name, low, value.kWidth));
    });
    for_output_pins(sampler_.outputs(), [&](const char* name, auto value) {
      outputs_.push_back(place_of(name, 0, value.kWidth));
    });
  }

  void read(std::uint64_t* pins) const override {
    const Place* place = outputs_.data();
    for_output_pins(sampler_.outputs(), [&](const char* /*name*/, auto value) {
      if (const Place own = *place++; own.bits > 0)
        pins[own.word] = value.bits & ones<std::uint64_t>(own.bits);
    });
  }

  void clock(const std::uint64_t* pins) override {
    SamplerInputs<Concrete> in;
    const Place* place = inputs_.data();
    for_input_pins(in, [&](const char* /*name*/, int /*low*/, auto& value) {
      const auto [word, shift, bits] = *place++;
      const Word128 both = pins[word] | (shift + bits > 64 ? Word128{pins[word + 1]} << 64 : 0);
      value = value.of(both >> shift & ones(bits));
    });
    sampler_.clock(in);
  }

 private:
  struct Place {
    std::size_t word;
    int shift, bits;
  };

  Sampler<Concrete> sampler_;
  std::vector<Place> inputs_, outputs_;
};

}  // namespace

std::unique_ptr<SamplerModel> make_sampler_model(
    const Config& config, const std::function<std::size_t(const Port&)>& word_of) {
  config.check();
  if (!config.is_sampler()) throw std::invalid_argument("this configuration is no sampler's");
  Netlist net;
  record_sampler(net, config);
  return std::make_unique<PinnedSampler>(SamplerShape{config, net.pipeline_stages}, word_of);
}

}  // namespace texdec::model
