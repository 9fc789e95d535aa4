// The sampler's cycle-accurate model. It has too many ports for a struct, so its pins are words.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>

#include "cores/generate.hpp"

namespace texdec::model {

class SamplerModel {
 public:
  virtual ~SamplerModel() = default;

  /// Stores the outputs, which depend on the registers alone.
  virtual void read(std::uint64_t* pins) const = 0;
  /// Takes a rising edge with these inputs.
  virtual void clock(const std::uint64_t* pins) = 0;
};

/// Each of ports_of(config) starts on the word that `word_of` gives, lowest bit first.
/// Throws std::invalid_argument unless the configuration is a possible sampler's.
std::unique_ptr<SamplerModel> make_sampler_model(
    const Config& config, const std::function<std::size_t(const Port&)>& word_of);

}  // namespace texdec::model
