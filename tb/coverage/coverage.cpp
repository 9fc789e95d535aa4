#include "tb/coverage/coverage.hpp"

#include "golden/formats/bc6h.hpp"
#include "golden/formats/bc7.hpp"
#include "golden/formats/colour_block.hpp"
#include "golden/formats/ramp_block.hpp"
#include "tb/coverage/mobile_coverage.hpp"
#include "tb/coverage/sampler_coverage.hpp"

namespace texdec::tb {
namespace {

using Point = CoverGroup::Point;

Axis format_axis(std::size_t first, std::size_t count) {
  Axis axis;
  for (std::size_t code = first; code < first + count; ++code)
    axis.labels.emplace_back(golden::kFormats[code].name);
  return axis;
}

enum Bc6hCorner : std::size_t {
  kWrapsUp,
  kWrapsDown,
  kZeroEndpoint,
  kLargestEndpoint,
  kSmallestEndpoint,
  kOppositeSigns
};

const golden::Bc6hMode* bc6h_mode(std::size_t number) {
  for (const golden::Bc6hMode& mode : golden::kBc6hModes) {
    if (mode.number == number) return &mode;
  }
  return nullptr;
}

}  // namespace

Coverage::Coverage(const model::Config& config, CoverageScope scope)
    : config_(config), scope_(scope), formats_(scope.codes & config.formats) {
  if (config.is_sampler()) {
    groups_ = sampler_groups(config);
    return;
  }
  const Axis situations{
      "",
      {"a gap between requests", "a request waits", "ready before valid", "a result stalls",
       "a stall of 8 clocks", "a stall on tlast", "a stall on an error", "both sides move at once",
       "junk in the ignored bits", "reset while idle", "reset in flight", "reset in a stall",
       "reset between a block's beats", "a request right after reset"}};
  groups_.emplace_back("stalls and resets", std::vector{situations}, [&](const Point& at) {
    const auto situation = static_cast<Situation>(at[0]);
    if ((scope.situations >> at[0] & 1) == 0) return false;
    if (situation == Situation::junk_in_ignored_bits)
      return std::ranges::any_of(formats_in(formats_), [](golden::Format format) {
        return info(format).block_bytes == 8;
      });
    return situation != Situation::reset_inside_block || !scope.any_code || config.beats() > 1;
  });
  add_change_group();
  add_palette_groups();
  add_bptc_groups();
  std::ranges::move(state_groups(formats_, scope.state_texel_bits), std::back_inserter(groups_));
  if (!formats_.is_wide()) return;
  groups_.emplace_back("format codes", std::vector{Axis::numbered("code", 256)},
                       [&](const Point& at) {
                         return scope.any_code || formats_.has(static_cast<unsigned>(at[0]));
                       });
  std::ranges::move(mobile_groups(formats_), std::back_inserter(groups_));
}

/// Codes of 8 bits count by sixteens.
void Coverage::add_change_group() {
  Axis from = Axis::numbered("from code", 16);
  if (formats_.is_wide())
    from.labels = {"0 to 15", "16 to 31", "32 to 47", "48 to 63", "64 to 79", "80 or more"};
  std::array<bool, 16> is_asked{};
  for (const golden::Format format : formats_in(formats_))
    is_asked[code(format) / (formats_.is_wide() ? 16 : 1)] = true;
  groups_.emplace_back(
      "format changes", std::vector{from, Axis{"to code", from.labels}},
      [&](const Point& at) { return scope_.any_code || (is_asked[at[0]] && is_asked[at[1]]); });
}

void Coverage::add_palette_groups() {
  const Axis texels = Axis::numbered("texel", 16);
  const Axis formats = format_axis(0, 8);
  const auto built = [&](std::size_t code) { return config_.builds(static_cast<unsigned>(code)); };
  const auto ramps = [](std::size_t code) {
    return static_cast<std::size_t>(golden::kFormats[code].ramps);
  };
  groups_.emplace_back(
      "colour indices",
      std::vector{
          format_axis(0, 4), {"", {"c0 <= c1", "c0 > c1"}}, Axis::numbered("index", 4), texels},
      [&](const Point& at) { return built(at[0]); });
  groups_.emplace_back("explicit alpha", std::vector{Axis::numbered("value", 16), texels},
                       [&](const Point&) { return built(model::kBc2); });
  groups_.emplace_back("ramp indices",
                       std::vector{formats,
                                   Axis::numbered("ramp", 2),
                                   {"", {"6 values", "8 values"}},
                                   Axis::numbered("index", 8),
                                   texels},
                       [&](const Point& at) { return built(at[0]) && at[1] < ramps(at[0]); });
  groups_.emplace_back("endpoint relations",
                       std::vector{formats,
                                   {"", {"colour", "red", "green", "blue", "ramp 0", "ramp 1"}},
                                   {"",
                                    {"less", "equal", "greater", "adjacent", "least to greatest",
                                     "greatest to least", "both least", "both greatest"}}},
                       [&](const Point& at) {
                         return built(at[0]) && (at[1] < 4 ? golden::kFormats[at[0]].colour_at >= 0
                                                           : at[1] - 4 < ramps(at[0]));
                       });
}

void Coverage::add_bptc_groups() {
  const Axis texels = Axis::numbered("texel", 16);
  const Axis bc7_modes{"mode", {"0", "1", "2", "3", "4", "5", "6", "7", "reserved"}};
  groups_.emplace_back(
      "bc7 headers",
      std::vector{bc7_modes, Axis::numbered("partition", 64), Axis::numbered("rotation", 4),
                  Axis::numbered("selection", 2), texels},
      [&](const Point& at) {
        const golden::Bc7Mode mode = at[0] < 8 ? golden::kBc7Modes[at[0]] : golden::Bc7Mode{};
        return config_.builds(model::kBc7) && at[1] >> mode.partition_bits == 0 &&
               at[2] >> mode.rotation_bits == 0 && at[3] >> mode.selection_bits == 0;
      });
  groups_.emplace_back(
      "bc7 indices",
      std::vector{
          Axis::numbered("mode", 8), {"", {"colour", "alpha"}}, Axis::numbered("index", 16)},
      [&](const Point& at) {
        const golden::Bc7Mode& mode = golden::kBc7Modes[at[0]];
        return config_.builds(model::kBc7) &&
               at[2] >> std::max(mode.index_bits, mode.second_index_bits) == 0;
      });

  const Axis formats = format_axis(model::kBc6h, 2);
  const Axis modes = Axis::numbered("mode", 32);
  groups_.emplace_back("bc6h headers",
                       std::vector{formats, modes, Axis::numbered("partition", 32), texels},
                       [&](const Point& at) {
                         const bool is_mode = at[1] < 2 || at[1] % 4 >= 2;
                         return config_.builds(model::kBc6h + static_cast<unsigned>(at[0])) &&
                                is_mode && (at[1] % 4 != 3 || at[2] == 0);
                       });
  groups_.emplace_back(
      "bc6h endpoints",
      std::vector{formats,
                  modes,
                  {"",
                   {"a sum wraps up", "a sum wraps down", "zero", "the largest value",
                    "the most negative value", "opposite signs"}}},
      [&](const Point& at) {
        const golden::Bc6hMode* mode = bc6h_mode(at[1]);
        return config_.builds(model::kBc6h + static_cast<unsigned>(at[0])) && mode != nullptr &&
               (mode->transformed || at[2] > kWrapsDown) &&
               (at[0] == 1 || at[2] < kSmallestEndpoint);
      });
}

void Coverage::sample_block(const CodedBlock& block) {
  if (formats_.is_wide()) groups_[kCodes].hit({block.code});
  const auto format = static_cast<golden::Format>(block.code);
  if (!formats_.has(block.code) || texels_inside(info(format), block.tile) == 0) return;
  if (info(format).block_bytes == 8 && golden::half_at(block.bytes, 8) != 0)
    sample(Situation::junk_in_ignored_bits);
  if (info(format).is_mobile()) return sample_mobile(block, std::span(groups_).subspan(kMobile));
  if (format == golden::Format::bc7) return sample_bc7(block.bytes);
  if (info(format).is_bptc()) return sample_bc6h(format == golden::Format::bc6hs, block.bytes);
  sample_palettes(format, block.bytes);
}

void Coverage::sample_relation(golden::Format format, std::size_t pair, int first, int second,
                               int least, int greatest) {
  const std::array holds{first<second, first == second, first> second,
                         std::abs(first - second) == 1,
                         first == least && second == greatest,
                         first == greatest && second == least,
                         first == least && second == least,
                         first == greatest && second == greatest};
  for (std::size_t relation = 0; relation < holds.size(); ++relation)
    groups_[kRelations].hit({code(format), pair, relation}, holds[relation]);
}

void Coverage::sample_palettes(golden::Format format, const golden::Block& block) {
  const golden::FormatInfo& layout = info(format);
  if (layout.colour_at >= 0) {
    const auto colour = golden::ColourBlock::of(format, block);
    for (std::size_t texel = 0; texel < 16; ++texel)
      groups_[kColour].hit(
          {code(format), colour.c0 > colour.c1 ? 1U : 0U, colour.index(texel), texel});
    sample_relation(format, 0, colour.c0, colour.c1, 0, 0xFFFF);
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const golden::ChannelEndpoints ends = colour.channel(channel);
      sample_relation(format, 1 + channel, ends.x, ends.y, 0, ends.max());
    }
  }
  for (std::size_t texel = 0; texel < 16 && format == golden::Format::bc2; ++texel)
    groups_[kExplicitAlpha].hit({golden::explicit_alpha(block, texel), texel});
  for (int number = 0; number < layout.ramps; ++number) {
    const auto ramp = golden::RampBlock::of(format, block, number);
    const auto place = static_cast<std::size_t>(number);
    const std::size_t mode = ramp.steps(golden_profile(config_)) == 7 ? 1 : 0;
    for (std::size_t texel = 0; texel < 16; ++texel)
      groups_[kRamp].hit({code(format), place, mode, ramp.index(texel), texel});
    sample_relation(format, 4 + place, ramp.a, ramp.b, layout.signed_ramps() ? -128 : 0,
                    layout.signed_ramps() ? 127 : 255);
  }
}

void Coverage::sample_bc7(const golden::Block& block) {
  const auto fields = golden::Bc7Block::unpack(block);
  for (std::size_t texel = 0; texel < 16; ++texel) {
    groups_[kBc7Headers].hit(
        {fields.mode, fields.partition.number, fields.rotation, fields.selection, texel});
    if (fields.mode == golden::Bc7Block::kReserved) continue;
    groups_[kBc7Indices].hit({fields.mode, 0, fields.colour_indices[texel]});
    groups_[kBc7Indices].hit({fields.mode, 1, fields.alpha_indices[texel]});
  }
}

void Coverage::sample_bc6h(bool is_signed, const golden::Block& block) {
  const auto fields = golden::Bc6hBlock::unpack(block, is_signed);
  const std::size_t format = is_signed ? 1 : 0;
  for (std::size_t texel = 0; texel < 16; ++texel)
    groups_[kBc6hHeaders].hit({format, fields.mode_number, fields.partition.number, texel});
  if (fields.mode == nullptr) return;

  const auto corner = [&](Bc6hCorner which, bool holds) {
    if (holds) groups_[kBc6hCorners].hit({format, fields.mode_number, which});
  };
  corner(kWrapsUp, fields.wrapped_up);
  corner(kWrapsDown, fields.wrapped_down);
  const int largest = (1 << (fields.mode->endpoint_bits - format)) - 1;
  for (std::size_t end = 0; end < std::size_t{2} * fields.mode->subsets; ++end) {
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const int value = fields.quantised[end][channel];
      corner(kZeroEndpoint, value == 0);
      corner(kLargestEndpoint, value == largest);
      corner(kSmallestEndpoint, value == -largest - 1);
      corner(kOppositeSigns, value < 0 && fields.quantised[end ^ 1][channel] > 0);
    }
  }
}

std::size_t Coverage::total() const {
  std::size_t sum = 0;
  for (const CoverGroup& group : groups_) sum += group.total();
  return sum;
}

std::size_t Coverage::covered() const {
  std::size_t sum = 0;
  for (const CoverGroup& group : groups_) sum += group.covered();
  return sum;
}

}  // namespace texdec::tb
