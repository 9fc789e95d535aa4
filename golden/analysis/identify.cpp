#include "golden/analysis/identify.hpp"

#include <cmath>

#include "golden/analysis/d3d11_bound.hpp"
#include "golden/image/image_writer.hpp"
#include "golden/io/error.hpp"

namespace texdec::golden {
namespace {

enum class Misreading : std::uint8_t { none, three_colours, lost_alpha };

/// A way in which a decoder may have gone wrong.
struct Hypothesis {
  Misreading misreading = Misreading::none;
  std::array<std::size_t, 4> order{0, 1, 2, 3};  ///< The true channel in each of theirs.
  bool flipped = false;
};

struct Tally {
  std::uint64_t differing = 0, gross = 0, sum = 0, channels = 0;
  int largest = 0;
};

class Comparison {
 public:
  Comparison(const Texture& texture, SurfaceId surface, const TheirImage& theirs, bool straight)
      : format_(info(texture.format)),
        blocks_(texture.blocks(surface)),
        extent_(texture.extent.at_level(surface.level)),
        theirs_(theirs),
        straight_(straight),
        srgb_(texture.srgb) {}

  /// Over every `step`th block.
  [[nodiscard]] Tally measure(Profile profile, const Hypothesis& hypothesis,
                              std::size_t step = 1) const {
    // No two profiles are this far apart, so a larger error is a fault.
    const int gross_error = format_.channel_bytes() == 1 ? 10 : 2500;
    Tally tally;
    for (std::size_t number = 0; number < extent_.blocks(); number += step) {
      const Texels ours = decode(profile, hypothesis.misreading, block(number));
      for_texels(number, hypothesis.flipped, [&](std::size_t texel, const Texel& their) {
        int worst = 0;
        for (std::size_t channel = 0; channel < 4; ++channel) {
          if (!is_stored(hypothesis.order[channel])) continue;
          const int error =
              std::abs(channel_value(format_, their[channel]) -
                       channel_value(format_, ours[texel][hypothesis.order[channel]]));
          worst = std::max(worst, error);
          tally.sum += static_cast<std::uint64_t>(error);
          ++tally.channels;
        }
        tally.largest = std::max(tally.largest, worst);
        tally.differing += worst > 0 ? 1 : 0;
        tally.gross += worst > gross_error ? 1 : 0;
      });
    }
    return tally;
  }

  void check_bound(Identification& result) const {
    double share = 0;
    for (std::size_t number = 0; number < extent_.blocks(); ++number) {
      const D3d11Bound bound(format_.format, block(number));
      for_texels(number, false, [&](std::size_t texel, const Texel& their) {
        for (std::size_t channel = 0; channel < 4; ++channel) {
          if (!is_stored(channel)) continue;
          const BoundCheck check = bound.check(texel, channel, their[channel]);
          share = std::max(share, check.share);
          result.outside_bound += check.inside ? 0 : 1;
          result.inexact += check.inexact ? 1 : 0;
        }
      });
    }
    result.bound_share = share;
  }

  /// The simplest hypothesis that explains most of the gross errors; else the plain one.
  [[nodiscard]] Hypothesis diagnose(Profile profile) const {
    const std::uint64_t plain = measure(profile, {}).gross;
    if (plain == 0) return {};
    // A change of arrangement shows everywhere, so a sample finds it.
    const std::size_t step = extent_.blocks() / 2048 | 1;
    std::vector<Hypothesis> finalists;
    for (const Misreading misreading :
         {Misreading::none, Misreading::three_colours, Misreading::lost_alpha}) {
      Hypothesis trial{misreading};
      Hypothesis best = trial;
      std::uint64_t least = UINT64_MAX;
      do {
        for (const bool flipped : {false, true}) {
          trial.flipped = flipped;
          const std::uint64_t gross = measure(profile, trial, step).gross;
          if (gross < least) std::tie(least, best) = std::pair(gross, trial);
        }
      } while (least > 0 && std::next_permutation(trial.order.begin(), trial.order.end()));
      finalists.push_back(best);
    }
    Hypothesis winner;
    std::uint64_t least = plain / 4 + 1;
    for (const Hypothesis& finalist : finalists) {
      const std::uint64_t gross = measure(profile, finalist).gross;
      if (gross < least) std::tie(least, winner) = std::pair(gross, finalist);
    }
    return winner;
  }

 private:
  /// Libraries fill the other channels of BC4 and BC5 as they like.
  [[nodiscard]] bool is_stored(std::size_t channel) const {
    return theirs_.has_channel[channel] && (format_.colour_at >= 0 || format_.is_bptc() ||
                                            static_cast<int>(channel) < format_.ramps);
  }

  [[nodiscard]] Block block(std::size_t number) const {
    return block_of(blocks_.subspan(number * format_.block_bytes, format_.block_bytes));
  }

  template <class Visit>
  void for_texels(std::size_t number, bool flipped, Visit visit) const {
    const std::size_t columns = blocks_across(extent_.width);
    for (std::size_t texel = 0; texel < 16; ++texel) {
      const std::size_t x = 4 * (number % columns) + texel % 4;
      const std::size_t y = 4 * (number / columns) + texel / 4;
      if (x < extent_.width && y < extent_.height)
        visit(texel, theirs_.texels[(flipped ? extent_.height - 1 - y : y) * extent_.width + x]);
    }
  }

  [[nodiscard]] Texels decode(Profile profile, Misreading misreading, const Block& bytes) const {
    Texels texels = decode_block(format_.format, profile, bytes);
    if (misreading == Misreading::three_colours && format_.colour_at == 8) {
      const Texels colours =
          decode_block(Format::bc1, profile, block_of(ByteView(bytes).subspan(8)));
      for (std::size_t i = 0; i < 16; ++i)
        texels[i] = {colours[i][0], colours[i][1], colours[i][2], texels[i][3]};
    }
    for (Texel& texel : texels) {
      if (misreading == Misreading::lost_alpha && format_.channel == ChannelType::unorm8)
        texel[3] = 255;
      for (std::size_t channel = 0; channel < 3 && (straight_ || theirs_.reduced); ++channel) {
        texel[channel] = straight_ ? unpremultiply(texel[channel], texel[3], srgb_)
                                   : through_a_byte(texel[channel]);
      }
    }
    return texels;
  }

  [[nodiscard]] std::uint16_t through_a_byte(std::uint16_t channel) const {
    const double scale = format_.signed_ramps() ? 127.0 / 32767 : 1.0 / 257;
    return widen_byte(format_,
                      static_cast<int>(std::lround(channel_value(format_, channel) * scale)));
  }

  const FormatInfo& format_;
  ByteView blocks_;
  Extent extent_;
  const TheirImage& theirs_;
  bool straight_, srgb_;
};

std::vector<std::string> name_faults(const Hypothesis& hypothesis, Format format) {
  std::vector<std::string> faults;
  if (hypothesis.misreading == Misreading::three_colours)
    faults.emplace_back("three colours in BC2 or BC3: BC1's mode rule was applied");
  if (hypothesis.misreading == Misreading::lost_alpha)
    faults.emplace_back(is_bc1(format) ? "lost 1-bit alpha: transparent texels are opaque"
                                       : "lost alpha: every texel is opaque");
  if (hypothesis.order != Hypothesis{}.order) {
    std::string order;
    for (const std::size_t channel : hypothesis.order) order += "RGBA"[channel];
    faults.push_back("swapped channels: their order is " + order);
  }
  if (hypothesis.flipped) faults.emplace_back("flipped rows: the image is upside down");
  return faults;
}

Identification identify_as(const Texture& texture, SurfaceId surface, const TheirImage& theirs,
                           bool straight_alpha) {
  const Comparison comparison(texture, surface, theirs, straight_alpha);
  Identification result;
  for (const Profile profile : kProfiles) {
    const Tally tally = comparison.measure(profile, {});
    result.distances.push_back(
        {profile, tally.differing, tally.largest,
         static_cast<double>(tally.sum) / static_cast<double>(tally.channels)});
    if (tally.differing == 0) result.exact.push_back(profile);
  }
  std::stable_sort(result.distances.begin(), result.distances.end(),
                   [](const auto& a, const auto& b) { return a.mean_error < b.mean_error; });
  if (!straight_alpha) comparison.check_bound(result);

  const Hypothesis hypothesis = comparison.diagnose(result.distances[0].profile);
  result.faults = name_faults(hypothesis, texture.format);
  for (const Profile profile : kProfiles) {
    if (!result.faults.empty() && comparison.measure(profile, hypothesis).differing == 0)
      result.exact_but_for_faults.push_back(profile);
  }
  return result;
}

/// A picture that follows the texture's presentation, back in stored order.
TheirImage as_stored(const TheirImage& shown, const Presentation& presentation, Extent extent) {
  TheirImage stored = shown;
  stored.has_channel = {};
  for (std::size_t channel = 4; channel-- > 0;) {
    const std::size_t source = presentation.source_of(channel);
    if (source == 4) continue;
    stored.has_channel[source] = true;
    for (std::size_t at = 0; at < shown.texels.size(); ++at) {
      const std::size_t x = at % extent.width;
      const std::size_t y = at / extent.width;
      stored.texels[(presentation.bottom_up ? extent.height - 1 - y : y) * extent.width +
                    (presentation.right_to_left ? extent.width - 1 - x : x)][source] =
          shown.texels[at][channel];
    }
  }
  return stored;
}

}  // namespace

Identification identify(const Texture& texture, SurfaceId surface, const TheirImage& theirs) {
  Identification best = identify_as(texture, surface, theirs, false);
  const auto consider = [&](const TheirImage& image, bool straight_alpha) {
    Identification other = identify_as(texture, surface, image, straight_alpha);
    if (other.distances[0].mean_error < best.distances[0].mean_error) best = std::move(other);
  };
  if (theirs.is_picture && texture.premultiplied) consider(theirs, true);
  if (theirs.is_picture && texture.presentation != Presentation{}) {
    const TheirImage stored =
        as_stored(theirs, texture.presentation, texture.extent.at_level(surface.level));
    consider(stored, false);
    if (texture.premultiplied) consider(stored, true);
  }
  return best;
}

}  // namespace texdec::golden
