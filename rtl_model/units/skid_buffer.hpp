#pragma once

#include "hls/pipeline.hpp"
#include "units/lanes.hpp"

namespace texdec::model {

/// Lets the pipeline learn of a stall one clock late, from a register: the beat that leaves in that
/// clock waits here. So no path runs from m_axis_tready to the stages or to s_axis_tready.
template <class D, class Beat>
class SkidBuffer {
 public:
  /// The buffer is empty, and the pipeline may advance.
  [[nodiscard]] Bit<D> flowing() const { return flowing_.q(); }
  [[nodiscard]] Bit<D> valid(Bit<D> piped_valid) const { return piped_valid | ~flowing(); }
  [[nodiscard]] decltype(auto) beat(const Beat& piped) const {
    return select_fields(flowing(), piped, waiting_.q());
  }

  void clock(Bit<D> reset_n, Bit<D> piped_valid, const Beat& piped, Bit<D> ready) {
    begin_section<D>("Skid buffer (skid_buffer.hpp)", Placement::after_stages);
    const Bit<D> stalled = wire("stalled", valid(piped_valid) & ~ready);
    waiting_.load(flowing(), piped);
    flowing_.load(Bit<D>::of(1), ~stalled);
    flowing_.reset(reset_n, 1);
  }

 private:
  Register<D, Bit<D>> flowing_{"flowing"};
  Register<D, Beat> waiting_{"skid"};
};

}  // namespace texdec::model
