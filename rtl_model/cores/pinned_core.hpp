// Connects a concrete core to its pins.
#pragma once

#include <cstring>

#include "cores/core.hpp"
#include "cores/model.hpp"

namespace texdec::model {

template <std::size_t Lanes, int BeatBits, bool Wide>
class PinnedCore final : public Model {
 public:
  PinnedCore(const Config& config, int stages)
      : core_(config, stages),
        tag_mask_(ones<std::uint64_t>(config.tag_bits)),
        user_mask_(ones<unsigned>(config.user_bits())),
        has_wide_codes_(config.has_wide_codes()) {}

  void read(OutputPins& out) const override {
    const auto& beat = core_.result();
    static_assert(sizeof beat.texel == Lanes * (Wide ? 8 : 4));
    std::memcpy(out.m_axis_tdata.data(), beat.texel.data(), sizeof beat.texel);
    out.m_axis_tid = beat.tag.bits;
    out.s_axis_tready = core_.request_ready().bits != 0;
    out.m_axis_tvalid = core_.result_valid().bits != 0;
    out.m_axis_tuser = beat.error.bits != 0;
    out.m_axis_tlast = beat.last.bits != 0;
  }

  [[gnu::flatten]] void cycle(const InputPins& in, OutputPins& out) override {
    using Flag = Bit<Concrete>;
    read(out);
    core_.clock({Flag::of(in.rst_n), Flag::of(in.s_axis_tvalid), Flag::of(in.m_axis_tready),
                 Request<Concrete>::of({Word128{in.s_axis_tdata[1]} << 64 | in.s_axis_tdata[0]},
                                       {in.s_axis_tuser & user_mask_}, has_wide_codes_,
                                       Flag::of(in.s_axis_tlast), {in.s_axis_tid & tag_mask_})});
  }

 private:
  Core<Concrete, Lanes, BeatBits, Wide> core_;
  std::uint64_t tag_mask_;
  unsigned user_mask_;
  bool has_wide_codes_;
};

template <bool Wide>
std::unique_ptr<Model> make_pinned_core(const Config& config, int stages) {
  return with_shape(config, [&]<std::size_t Lanes, int BeatBits>() -> std::unique_ptr<Model> {
    return std::make_unique<PinnedCore<Lanes, BeatBits, Wide>>(config, stages);
  });
}

// The wide cores are compiled apart, so that the two halves build in parallel.
extern template std::unique_ptr<Model> make_pinned_core<true>(const Config&, int);

}  // namespace texdec::model
