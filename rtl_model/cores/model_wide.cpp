#include "cores/pinned_core.hpp"
#include "sampler/decoders.hpp"

namespace texdec::model {

template std::unique_ptr<Model> make_pinned_core<true>(const Config&, int);

[[gnu::flatten]] UInt<Concrete, 64> decode_texel(const BeatRequest<Concrete>& request,
                                                 const Config& config) {
  BeatTexels<Concrete, 1, true> texels;
  decode_beat<true>(request, config.profile, texels);
  return texels[0];
}

}  // namespace texdec::model
