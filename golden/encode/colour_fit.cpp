// Once the texels are divided among the entries, the three channels are independent. So each
// channel's raw endpoints are searched around the least-squares ones against the profile's exact
// palette, and the texels are then divided again, until that stops helping.
#include "golden/encode/colour_fit.hpp"

#include <limits>

#include "golden/encode/clustering.hpp"
#include "golden/fast/palette_tables.hpp"

namespace texdec::golden {
namespace {

constexpr int kWorst = std::numeric_limits<int>::max();

constexpr int entry_of(std::uint32_t entries, std::size_t index) {
  return static_cast<int>(entries >> (8 * index) & 255);
}

struct Candidate {
  bool four_colours = true;
  std::array<std::array<unsigned, 2>, 3> raw{};  ///< By channel and endpoint.
  int error = kWorst;
  std::array<std::uint8_t, 16> indices{};  ///< By distinct colour.
};

class ColourSearch {
 public:
  ColourSearch(const ColourSet& set, Profile profile)
      : set_(set), tables_(colour_tables(profile)) {}

  Candidate run(bool allow_four, bool allow_three) {
    if (set_.size > 1) {
      const RankedClusters ranked(set_, allow_four, allow_three);
      for (std::size_t rank = 0; rank < ranked.size() && best_.error > 0; ++rank) {
        // Palettes are rounded to bytes, which can win back a little of the ideal error.
        if (ranked.ideal_error(rank) > static_cast<float>(best_.error) + 4) break;
        refine(ranked.clusters(rank));
      }
    }
    if (allow_four) try_one_colour(true);
    if (allow_three) try_one_colour(false);
    return best_;
  }

 private:
  /// The raw endpoints within the ranges that fit one channel of the clusters best.
  [[nodiscard]] std::array<unsigned, 2> search_channel(const Clusters& clusters,
                                                       std::size_t channel, std::array<int, 2> from,
                                                       int count) const {
    const int max = (1 << kColourFields[channel].bits) - 1;
    for (int& start : from) start = std::clamp(start, 0, max + 1 - count);
    std::int64_t best = std::numeric_limits<std::int64_t>::max();
    for (int x = from[0]; x < from[0] + count; ++x) {
      for (int y = from[1]; y < from[1] + count; ++y) {
        const std::uint32_t entries = tables_.entries(
            channel, clusters.four_colours, static_cast<unsigned>(x), static_cast<unsigned>(y));
        int error = 0;  // Less a constant: the sum of the colours' squares.
        for (std::size_t index = 0; index < 4; ++index) {
          const int entry = entry_of(entries, index);
          error += entry * (entry * clusters.counts[index] - 2 * clusters.sums[index][channel]);
        }
        best = std::min(best, std::int64_t{error} * 65536 + (x << 8 | y));
      }
    }
    return {static_cast<unsigned>(best >> 8 & 255), static_cast<unsigned>(best & 255)};
  }

  [[nodiscard]] Candidate fit_endpoints(const Clusters& clusters) const {
    // Each index's share of the second endpoint, in sixths.
    const std::array shares{0, 6, clusters.four_colours ? 2 : 3, 4};
    int texels = 0;
    int share_sum = 0;
    int share_squares = 0;
    for (std::size_t index = 0; index < 4; ++index) {
      texels += clusters.counts[index];
      share_sum += clusters.counts[index] * shares[index];
      share_squares += clusters.counts[index] * shares[index] * shares[index];
    }
    const int variance = texels * share_squares - share_sum * share_sum;
    const float per_variance = variance > 0 ? 1 / static_cast<float>(variance) : 0;
    const float per_texel = 1 / static_cast<float>(texels);

    Candidate fitted{clusters.four_colours};
    for (std::size_t channel = 0; channel < 3; ++channel) {
      int sum = 0;
      int weighted = 0;
      for (std::size_t index = 0; index < 4; ++index) {
        sum += clusters.sums[index][channel];
        weighted += clusters.sums[index][channel] * shares[index];
      }
      const float slope = static_cast<float>(texels * weighted - share_sum * sum) * per_variance;
      const float first =
          (static_cast<float>(sum) - slope * static_cast<float>(share_sum)) * per_texel;
      const float to_raw = static_cast<float>((1 << kColourFields[channel].bits) - 1) / 255;
      // A single cluster leaves the slope free, so its search is wider.
      const int count = variance > 0 ? 2 : 6;
      const auto window = [&](float ideal) {
        return static_cast<int>(ideal * to_raw) + 1 - count / 2;
      };
      fitted.raw[channel] =
          search_channel(clusters, channel, {window(first), window(first + 6 * slope)}, count);
    }
    return fitted;
  }

  /// Gives each colour its nearest entry. Returns the clusters that this makes.
  Clusters assign(Candidate& candidate) const {
    std::array<Rgb, 4> palette{};
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const std::uint32_t entries = tables_.entries(
          channel, candidate.four_colours, candidate.raw[channel][0], candidate.raw[channel][1]);
      for (std::size_t index = 0; index < 4; ++index)
        palette[index][channel] = entry_of(entries, index);
    }
    if (!candidate.four_colours) palette[3] = palette[0];
    Clusters clusters{candidate.four_colours};
    candidate.error = 0;
    for (std::size_t i = 0; i < set_.size; ++i) {
      const Rgb& colour = set_.colours[i];
      int nearest = kWorst;  // The distance, with the index in the two lowest bits.
      for (std::size_t index = 0; index < 4; ++index) {
        const Rgb off{palette[index][0] - colour[0], palette[index][1] - colour[1],
                      palette[index][2] - colour[2]};
        nearest = std::min(nearest, 4 * (off[0] * off[0] + off[1] * off[1] + off[2] * off[2]) +
                                        static_cast<int>(index));
      }
      const auto index = static_cast<std::uint8_t>(nearest & 3);
      candidate.indices[i] = index;
      candidate.error += set_.counts[i] * (nearest >> 2);
      clusters.counts[index] += set_.counts[i];
      for (std::size_t channel = 0; channel < 3; ++channel)
        clusters.sums[index][channel] += set_.counts[i] * colour[channel];
    }
    return clusters;
  }

  void refine(Clusters clusters) {
    for (;;) {
      Candidate candidate = fit_endpoints(clusters);
      const Clusters next = assign(candidate);
      if (candidate.error >= best_.error) return;
      best_ = candidate;
      if (candidate.error == 0 || next.counts == clusters.counts) return;
      clusters = next;
    }
  }

  /// An interpolated entry can come closer to the mean than any endpoint can.
  void try_one_colour(bool four_colours) {
    if (best_.error == 0) return;
    Clusters clusters{four_colours};
    int squares = 0;
    for (std::size_t i = 0; i < set_.size; ++i) {
      clusters.counts[2] += set_.counts[i];
      for (std::size_t channel = 0; channel < 3; ++channel) {
        clusters.sums[2][channel] += set_.counts[i] * set_.colours[i][channel];
        squares += set_.counts[i] * set_.colours[i][channel] * set_.colours[i][channel];
      }
    }
    const auto [red, green, blue] = clusters.sums[2];
    const int spread = squares - (red * red + green * green + blue * blue) / clusters.counts[2];
    if (spread <= best_.error) refine(clusters);
  }

  const ColourSet& set_;
  const ColourTables& tables_;
  Candidate best_;
};

}  // namespace

ColourBlock fit_colour(const BlockTargets& targets, unsigned transparent, Format format,
                       Profile profile) {
  const ColourSet set(targets, targets.inside & ~transparent);
  if (set.size == 0) return {0, 0, ~0U};
  const Candidate best = ColourSearch(set, profile).run(transparent == 0, is_bc1(format));

  std::array<std::uint16_t, 2> ends{};
  for (std::size_t channel = 0; channel < 3; ++channel) {
    for (std::size_t end = 0; end < 2; ++end)
      ends[end] = static_cast<std::uint16_t>(ends[end] | best.raw[channel][end]
                                                             << kColourFields[channel].shift);
  }
  // The endpoints' order says the mode. Equal ones make one colour, for which index 0 is safe.
  const bool swap = best.four_colours ? ends[0] < ends[1] : ends[0] > ends[1];
  ColourBlock block{ends[swap ? 1 : 0], ends[swap ? 0 : 1], 0};
  for (std::size_t texel = 0; texel < 16; ++texel) {
    unsigned index = ends[0] == ends[1] ? 0 : best.indices[set.of_texel[texel]];
    if (swap && (best.four_colours || index < 2)) index ^= 1;
    block.indices |= ((transparent >> texel & 1) != 0 ? 3 : index) << (2 * texel);
  }
  return block;
}

}  // namespace texdec::golden
