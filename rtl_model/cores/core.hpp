// Both cores: a sequencer, the datapath as a pipeline, and a skid buffer.
#pragma once

#include "cores/sequencer.hpp"
#include "formats/datapath.hpp"
#include "units/skid_buffer.hpp"

namespace texdec::model {

template <class D>
struct CoreInputs {
  Bit<D> reset_n, request_valid, result_ready;
  Request<D> request;
};

template <class D, std::size_t Lanes, int BeatBits, bool Wide>
class Core {
 public:
  struct Beat {
    BeatTexels<D, Lanes, Wide> texel;
    Bit<D> error, last;
    UInt<D, 64> tag;
    TEXDEC_FIELDS(texel, error, last, tag);
  };

  Core(const Config& config, int stages)
      : tables_(config.formats), profile_(config.profile), pipeline_(stages) {}

  // The outputs come from registers alone.
  [[nodiscard]] Bit<D> request_ready() const { return sequencer_.ready(skid_.flowing()); }
  [[nodiscard]] Bit<D> result_valid() const { return skid_.valid(pipeline_.valid()); }
  [[nodiscard]] decltype(auto) result() const { return skid_.beat(pipeline_.result()); }

  [[nodiscard]] const Pipeline<D, Beat>& pipeline() const { return pipeline_; }

  /// One rising edge. Each part is clocked before the part that feeds it changes.
  void clock(const CoreInputs<D>& in) {
    const Bit<D> advance = skid_.flowing();
    skid_.clock(in.reset_n, pipeline_.valid(), pipeline_.result(), in.result_ready);
    pipeline_.clock(in.reset_n, advance, sequencer_.valid(in.request_valid),
                    [&](Beat& beat) { decode(sequencer_.request(in.request), beat); });
    sequencer_.clock(in.reset_n, advance, in.request_valid, in.request);
  }

 private:
  void decode(const Request<D>& request, Beat& beat) const {
    // The commonest choices simulate faster when the compiler knows them.
    if (!Wide && tables_.formats == kS3tc && profile_ == Profile::d3d9)
      specialised<Lanes == 1 ? 4 : 0>(request.format, [&](UInt<D, 4> format) {
        decode(kS3tcTables, Profile::d3d9, format, request, beat);
      });
    else
      decode(tables_, profile_, request.format, request, beat);
  }

  static void decode(const FormatTables& tables, Profile profile, UInt<D, 4> format,
                     const Request<D>& request, Beat& beat) {
    const BeatRequest<D> asked{
        request.block, wire("format", format),         wire("first_texel", request.texel),
        &tables,       wire("family", request.family), wire("tile", request.tile)};
    beat.error = decode_beat<Wide>(asked, profile, beat.texel);
    beat.last = request.last;
    beat.tag = request.tag;
  }

  FormatTables tables_;
  Profile profile_;
  Sequencer<D, BeatBits> sequencer_;
  Pipeline<D, Beat> pipeline_;
  SkidBuffer<D, Beat> skid_;
};

/// Calls function.template operator()<Lanes, BeatBits>() for the configuration's shape.
template <class Function>
auto with_shape(const Config& config, Function function) {
  if (config.is_texel()) return function.template operator()<1, 0>();
  if (config.lanes == 1) return function.template operator()<1, 4>();
  if (config.lanes == 4) return function.template operator()<4, 2>();
  return function.template operator()<16, 0>();
}

}  // namespace texdec::model
