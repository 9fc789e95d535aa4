#include "formats/datapath.hpp"
#include "formats/mobile.hpp"

namespace texdec::model {

Bit<Concrete> is_refused(BeatRequest<Concrete> request) { return is_unbuilt_or_outside(request); }

void decode_mobile(const BeatRequest<Concrete>& request, std::span<UInt<Concrete, 64>> lanes) {
  overlay_mobile(request, lanes);
}

}  // namespace texdec::model
