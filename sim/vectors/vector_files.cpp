#include "sim/vectors/vector_files.hpp"

#include <fmt/format.h>

#include <utility>

namespace texdec::sim {
namespace {

/// The last value from `right` towards `end` that is accepted. Those lie in one run.
template <class Accepts>
int furthest(int right, int end, Accepts accepts) {
  for (int wrong = end + (end > right ? 1 : -1); end != right && std::abs(wrong - right) > 1;) {
    const int middle = (right + wrong) / 2;
    (accepts(middle) ? right : wrong) = middle;
  }
  return right;
}

/// The lowest and the highest value of each channel.
std::array<tb::PortTexels, 2> limits_of(const VectorPlan& plan, const tb::CodedBlock& block) {
  std::array<tb::PortTexels, 2> limits{};
  if (!plan.map.decodes(block.code)) return limits;
  const golden::FormatInfo& format = golden::kFormatOfCode[block.code];
  const tb::Precision& precision = plan.map.precision;
  tb::TexelChecker checker(precision, plan.rounding, block);
  // That profile is always inside the bound.
  const tb::PortTexels centres = plan.rounding.d3d11_tolerance
                                     ? plan.map.expected(golden::Profile::khronos, block)
                                     : checker.expected();
  for (std::size_t at = 0; at < 64; ++at) {
    const std::size_t texel = at / 4;
    const std::size_t channel = at % 4;
    const std::size_t shift = 16 * channel;
    if ((plan.map.decoded_texels(block) >> texel & 1) == 0) continue;
    if (precision.channels[channel].bits == 0) {
      limits[1][texel] |= tb::low_ones(plan.channel_bits()) << shift;
      continue;
    }
    const tb::ChannelPrecision& own = precision.channels[channel];
    const std::uint64_t ones = tb::low_ones(own.bits);
    // A byte that is repeated moves in steps of 257.
    const int step = precision.is_core && !own.is_native(format) ? 257 : 1;
    const int centre = own.value(format, tb::channel_of(centres[texel], channel)) / step;
    const int top = static_cast<int>(format.signed_ramps() ? ones / 2 : ones) / step;
    const auto bits = [&](int value) {
      return (static_cast<std::uint64_t>(value * step) & ones) << shift;
    };
    const auto accepts = [&](int value) {
      return std::cmp_less_equal(std::abs(value - centre), plan.steps) ||
             (plan.rounding.uses_bound() &&
              (checker.wrong_channels(texel, bits(value)) >> channel & 1) == 0);
    };
    limits[0][texel] |= bits(furthest(centre, format.signed_ramps() ? -top - 1 : 0, accepts));
    limits[1][texel] |= bits(furthest(centre, top, accepts));
  }
  return limits;
}

}  // namespace

int VectorPlan::channel_bits() const {
  return std::ranges::max(map.precision.channels, {}, &tb::ChannelPrecision::bits).bits > 8 ? 16
                                                                                            : 8;
}

VectorFiles::VectorFiles(const std::filesystem::path& folder, const VectorPlan& plan,
                         const std::string& subject, std::uint64_t seed)
    : plan_(plan),
      random_(seed),
      stimulus_(folder / "stimulus.hex"),
      expected_(folder / "expected.hex") {
  const std::string head = fmt::format("// texdec vectors, version 1: {}\n// ", subject);
  const std::string fields = plan.tag_bits() > 0 ? "tid_tlast_tuser_tdata" : "tlast_tuser_tdata";
  stimulus_.write(head + fields + " of each request\n");
  expected_.write(head + fields + " of each beat\n");
  if (plan.has_limits())
    limits_.emplace(folder / "limits.hex").write(head + "lowest_highest tdata of each beat\n");
}

std::string VectorFiles::lanes_text(const tb::PortTexels& texels, unsigned part,
                                    unsigned beat) const {
  std::string text;
  for (std::size_t at = 4 * plan_.map.lanes.size(); at-- > 0;)
    text += fmt::format("{:0{}x}",
                        tb::channel_of(texels[plan_.map.texel_at(part, beat, at / 4)], at % 4),
                        plan_.channel_bits() / 4);
  return text;
}

void VectorFiles::add(const tb::CodedBlock& block) {
  const tb::PortMap& map = plan_.map;
  const bool decodes = map.decodes(block.code);
  const tb::PortTexels texels =
      decodes ? tb::TexelChecker(map.precision, plan_.rounding, block).expected()
              : tb::PortTexels{};
  const auto limits = limits_ ? limits_of(plan_, block) : std::array<tb::PortTexels, 2>{};
  const int tag_bits = plan_.tag_bits();
  for (unsigned part = 0; part < map.parts(); ++part) {
    if (!map.asks(block, part)) continue;
    ++requests_;
    const auto [x, y] = golden::place_in_block(block.tile, part);
    const std::string user = map.formats.is_wide() ? fmt::format("{:x}{:x}{:02x}", y, x, block.code)
                                                   : fmt::format("{:x}{:x}", part, block.code);
    const bool last = random_.chance(25) || !map.interface.request.last;
    const std::string tag =
        tag_bits > 0
            ? fmt::format("{:0{}x}_", random_.next() & tb::low_ones(tag_bits), (tag_bits + 3) / 4)
            : "";
    stimulus_.write(
        fmt::format("{}{:d}_{}_{:032x}\n", tag, last, user, golden::bits_of(block.bytes)));
    for (unsigned beat = 0; beat < map.beats; ++beat) {
      expected_.write(fmt::format(
          "{}{:d}_{:d}_{}\n", tag, map.interface.result.last && last && beat + 1 == map.beats,
          (map.decoded_texels(block) >> part & 1) == 0, lanes_text(texels, part, beat)));
      if (limits_)
        limits_->write(lanes_text(limits[0], part, beat) + "_" + lanes_text(limits[1], part, beat) +
                       "\n");
    }
  }
}

void VectorFiles::commit() {
  stimulus_.commit();
  expected_.commit();
  if (limits_) limits_->commit();
}

}  // namespace texdec::sim
