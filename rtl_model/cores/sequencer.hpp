// The request side of a core: what the datapath works on in each clock.
#pragma once

#include "hls/pipeline.hpp"
#include "units/lanes.hpp"

namespace texdec::model {

template <class D>
struct Request {
  BlockWord<D> block;
  UInt<D, 4> format;
  UInt<D, 4> texel;  ///< The texel that lane 0 decodes.
  Bit<D> last;
  UInt<D, 64> tag;
  UInt<D, 4> family, tile;  ///< As in BeatRequest.

  TEXDEC_FIELDS(block, format, texel, last, tag, family, tile);

  /// `user` is s_axis_tuser, with zeros above the port's own bits.
  static Request of(BlockWord<D> block, UInt<D, 16> user, bool has_wide_codes, Bit<D> last,
                    UInt<D, 64> tag) {
    if (!has_wide_codes) return {block, low<4>(user), slice<4>(user, 4), last, tag, {}, {}};
    const auto y_and_x = [&](int at) {
      return concat(slice<2>(user, 12 + at), slice<2>(user, 8 + at));
    };
    return {block, low<4>(user), y_and_x(0), last, tag, slice<4>(user, 4), y_and_x(2)};
  }
};

/// Holds a request for its 2^BeatBits beats.
template <class D, int BeatBits>
class Sequencer {
 public:
  /// The counter rests on the last beat when nothing is held, so that one condition serves both.
  [[nodiscard]] Bit<D> ready(Bit<D> advance) const { return advance & on_last_beat(); }
  [[nodiscard]] Bit<D> valid(Bit<D> /*offered*/) const { return holding_.q(); }

  [[nodiscard]] Request<D> request(const Request<D>& /*offered*/) const {
    Request<D> beat = held_.q();
    beat.texel = top<4>(concat(beat_.q(), UInt<D, 4>{}));
    beat.last = beat.last & on_last_beat();
    return beat;
  }

  void clock(Bit<D> reset_n, Bit<D> advance, Bit<D> offered, const Request<D>& request) {
    begin_section<D>("Beat sequencer (sequencer.hpp)", Placement::before_stages);
    const Bit<D> reload = wire("reload", ready(advance));
    const Bit<D> counts = wire("counts", advance & (offered | ~on_last_beat()));
    held_.load(reload, request);
    holding_.load(reload, offered);
    holding_.reset(reset_n, 0);
    beat_.load(counts, low<BeatBits>(beat_.q() + literal<D, 1>()));
    beat_.reset(reset_n, kLastBeat);
  }

 private:
  static constexpr unsigned kLastBeat = (1U << BeatBits) - 1;

  [[nodiscard]] Bit<D> on_last_beat() const { return is<kLastBeat>(beat_.q()); }

  Register<D, Bit<D>> holding_{"holding"};
  Register<D, UInt<D, BeatBits>> beat_{"beat"};
  Register<D, Request<D>> held_{"held"};
};

/// A request of one beat goes straight in.
template <class D>
class Sequencer<D, 0> {
 public:
  [[nodiscard]] Bit<D> ready(Bit<D> advance) const { return advance; }
  [[nodiscard]] Bit<D> valid(Bit<D> offered) const { return offered; }
  [[nodiscard]] const Request<D>& request(const Request<D>& offered) const { return offered; }
  void clock(Bit<D> /*reset_n*/, Bit<D> /*advance*/, Bit<D> /*offered*/,
             const Request<D>& /*request*/) {}
};

}  // namespace texdec::model
