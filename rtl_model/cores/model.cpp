#include "cores/generate.hpp"
#include "cores/pinned_core.hpp"

namespace texdec::model {

std::unique_ptr<Model> make_model(const Config& config) {
  if (config.is_sampler())
    throw std::invalid_argument("the sampler has other ports: see make_sampler_model()");
  const int stages = timing_of(config).stages;
  return config.channel_bits() == 16 ? make_pinned_core<true>(config, stages)
                                     : make_pinned_core<false>(config, stages);
}

}  // namespace texdec::model
