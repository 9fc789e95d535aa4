#pragma once

#include "formats/texel.hpp"
#include "sampler/messages.hpp"

namespace texdec::model {

/// The texel core's datapath, with 16-bit channels. It is compiled once, beside that core.
UInt<Concrete, 64> decode_texel(const BeatRequest<Concrete>& request, const Config& config);
UInt<Symbolic, 64> decode_texel(const BeatRequest<Symbolic>& request, const Config& config);

/// One decoder for each corner of a tap.
template <class D>
class Decoders {
 public:
  explicit Decoders(const SamplerShape& shape)
      : config_(shape.config),
        formats_(config_.formats),
        tables_(config_.formats),
        pipeline_(shape.stages_of("decoders")) {}

  [[nodiscard]] Bit<D> valid() const { return pipeline_.valid(); }
  [[nodiscard]] const Corners<D, 64>& texels() const { return pipeline_.result(); }

  void clock(Bit<D> reset_n, Bit<D> advance, Bit<D> offered, const Corners<D, 128>& blocks) {
    pipeline_.clock(reset_n, advance, offered, [&](Corners<D, 64>& made) {
      const Footprint<D>& tap = made.tap = blocks.tap;
      const Bit<D> is_plain = formats_.plain(tap.errand.format);
      for (std::size_t corner = 0; corner < 4; ++corner) {
        const Scope<D> scope("corner", static_cast<int>(corner));
        const auto decoded = only_when(~is_plain, [&] {
          const auto number =
              wire("number", concat(tap.y.in_block[corner / 2], tap.x.in_block[corner % 2]));
          return decode_texel(
              BeatRequest<D>{blocks.corner[corner], low<4>(tap.errand.format), number, &tables_,
                             extend<4>(top<1>(tap.errand.format))},
              config_);
        });
        made.corner[corner] =
            select(is_plain, texel_of_bytes<true>(low<32>(blocks.corner[corner])), decoded);
      }
    });
  }

 private:
  Config config_;
  SamplerFormats formats_;
  FormatTables tables_;
  Pipeline<D, Corners<D, 64>> pipeline_;
};

}  // namespace texdec::model
