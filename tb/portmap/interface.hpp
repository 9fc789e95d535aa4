// What a port map says of a decoder. docs/port-maps.md describes each field.
#pragma once

#include <map>

#include "tb/design/signal.hpp"
#include "tb/portmap/precision.hpp"

namespace texdec::tb {

inline constexpr std::string_view kChannelLetters = "rgbax";
inline constexpr std::size_t kAlpha = 3, kPadding = 4;

/// `count` texels side by side on a port, each with these channels from its lowest bit up.
struct TexelGroup {
  struct Channel {
    std::size_t which;  ///< A place in kChannelLetters.
    int bits;
    unsigned one = 0;

    bool operator==(const Channel&) const = default;
  };
  Signal port;
  int count = 1;
  std::vector<Channel> channels{};
};

/// Which texel stands where.
struct TexelOrder {
  bool columns = false;        ///< The texels come column by column.
  bool highest_first = false;  ///< A beat's first texel is its highest.

  /// The number 4y + x of the texel in a lane of the block's nth beat.
  [[nodiscard]] std::size_t texel_at(std::size_t nth_beat, std::size_t lane,
                                     std::size_t lanes) const {
    const std::size_t place = nth_beat * lanes + (highest_first ? lanes - 1 - lane : lane);
    return columns ? place % 4 * 4 + place / 4 : place;
  }
};

/// Inputs that are held at constants.
using Ties = std::vector<std::pair<Signal, std::uint64_t>>;

struct Interface {
  struct RequestSide {
    Signal valid, ready, start, busy;
    Signal block;
    std::vector<int> bytes;  ///< The block's byte in each of the port's; empty if the same.
    model::FormatSet second_half = 0;  ///< The 8-byte formats that stand in bytes 8 to 15.
    Signal format;
    std::map<unsigned, std::uint64_t> codes;  ///< The design's own, by ours.
    Signal part;                              ///< Which texel, row or column is asked for.
    std::array<Signal, 2> tile;               ///< The bits of x and of y above the lowest two.
    Signal last, tag;
  };
  struct ResultSide {
    Signal valid, ready, done;
    unsigned latency = 0;  ///< With neither `valid` nor `done`.
    std::vector<TexelGroup> texels;
    TexelOrder order;
    Signal error, last, tag;
  };

  Signal clock, reset;  ///< `reset` is high in reset.
  unsigned reset_clocks = 1;
  Ties ties;
  RequestSide request;
  ResultSide result;
  /// It has all the ports of a texdec core, and so must answer any code: with zeros and the error
  /// flag where it lacks the format.
  bool is_core = false;

  [[nodiscard]] CodeSet formats() const {
    CodeSet set;
    for (const auto& [ours, theirs] : request.codes) set.add(ours);
    return set;
  }
};

}  // namespace texdec::tb
