#include "tb/coverage/state_coverage.hpp"

namespace texdec::tb {
namespace {

enum StateGroup : std::size_t { kBitFlips, kResemblances, kPowerUps };
enum Resemblance : std::size_t { kRepeated, kReturns, kOtherFormat, kFirstTexelBit };

}  // namespace

std::vector<CoverGroup> state_groups(CodeSet formats, std::optional<int> texel_bits) {
  const std::vector<golden::Format> list = formats_in(formats);
  std::size_t block_bits = 0;
  for (const golden::Format format : list)
    block_bits = std::max(block_bits, 8 * info(format).block_bytes);
  const Axis resemblances{
      "",
      {"the same request twice", "requests A, B, A", "the same block in another format",
       "a change of texel bit 0 alone", "a change of texel bit 1 alone",
       "a change of texel bit 2 alone", "a change of texel bit 3 alone"}};
  const Axis states{
      "registers", {"all zeros", "all ones", "random", "zero but for flags", "each zeros or ones"}};
  return {{"one-bit changes of the block",
           {Axis::numbered("bit", 128)},
           [&](const CoverGroup::Point& at) { return texel_bits && at[0] < block_bits; }},
          {"similar requests",
           {resemblances},
           [&](const CoverGroup::Point& at) {
             return texel_bits && (at[0] != kOtherFormat || list.size() > 1) &&
                    at[0] < kFirstTexelBit + static_cast<std::size_t>(*texel_bits);
           }},
          {"power-up states",
           {states, {"first block", {"all zeros", "all ones"}}},
           [&](const CoverGroup::Point&) { return texel_bits.has_value(); }}};
}

void sample_locality(const PortMap& map, const Request& request, RecentRequests& recent,
                     std::span<CoverGroup> groups) {
  const auto is_repeat = [&](const std::optional<Request>& earlier) {
    return earlier && earlier->block.bytes == request.block.bytes &&
           earlier->block.code == request.block.code && earlier->part == request.part;
  };
  CoverGroup& resemblances = groups[kResemblances];
  resemblances.hit({kRepeated}, is_repeat(recent[0]));
  resemblances.hit({kReturns}, is_repeat(recent[1]) && !is_repeat(recent[0]));
  if (const auto& last = recent[0]) {
    const golden::BlockBits flips =
        golden::bits_of(last->block.bytes) ^ golden::bits_of(request.block.bytes);
    const unsigned moves = last->part ^ request.part;
    if (last->block.code != request.block.code) {
      resemblances.hit({kOtherFormat},
                       moves == 0 && map.arranged(last->block) == map.arranged(request.block));
    } else if (flips == 0 && std::has_single_bit(moves)) {
      resemblances.hit({kFirstTexelBit + static_cast<std::size_t>(std::countr_zero(moves))});
    } else if (moves == 0 && flips != 0 && (flips & (flips - 1)) == 0) {
      std::size_t bit = 0;
      while (flips >> bit != 1) ++bit;
      groups[kBitFlips].hit({bit});
    }
  }
  recent = {request, recent[0]};
}

void sample_power_up(PowerUp state, const CodedBlock& block, std::span<CoverGroup> groups) {
  const golden::BlockBits bits = golden::bits_of(block.bytes);
  groups[kPowerUps].hit({static_cast<std::size_t>(state), bits == 0 ? 0U : 1U},
                        bits == 0 || ~bits == 0);
}

}  // namespace texdec::tb
