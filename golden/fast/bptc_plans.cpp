#include "golden/fast/bptc_plans.hpp"

#include "golden/formats/bc6h.hpp"
#include "golden/formats/bc7.hpp"

namespace texdec::golden {
namespace {

using TexelOrder = unsigned (*)(unsigned word);
unsigned in_rows(unsigned word) { return word; }

std::uint16_t word_of(unsigned value) { return static_cast<std::uint16_t>(value); }

IndexPlan index_plan(unsigned start, unsigned bits, TexelOrder order) {
  IndexPlan plan{start, bits, {}, {}};
  for (unsigned word = 0; word < 16; ++word) {
    plan.to_top.set(word, bits * order(word), bits, 16 - bits);
    plan.weights[word] = static_cast<std::uint8_t>(bptc_weight(word >> (4 - bits), bits));
  }
  return plan;
}

/// By the number of subsets, less one, and the partition.
using PartitionPlans = std::array<std::array<PartitionPlan, 64>, 3>;

PartitionPlans partition_plans(TexelOrder order) {
  PartitionPlans plans{};
  for (unsigned number = 0; number < 3 * 64; ++number) {
    const Partition partition{number / 64 + 1, number % 64};
    PartitionPlan& plan = plans[number / 64][number % 64];
    for (unsigned word = 0; word < 16; ++word)
      plan.subsets[word] = word_of(partition.subset(order(word)));
    unsigned anchors = partition.anchors();
    for (unsigned& anchor : plan.anchors) {
      anchors &= anchors - 1;
      anchor = anchors == 0 ? 16 : static_cast<unsigned>(std::countr_zero(anchors));
    }
  }
  return plans;
}

void plan_bc7_endpoints(const Bc7Mode& mode, unsigned at, unsigned p_bits_at, Bc7Plan& plan) {
  const unsigned p_bits = mode.endpoint_p_bits + mode.shared_p_bits;
  for (unsigned channel = 0; channel < 4; ++channel) {
    const unsigned bits = channel < 3 ? mode.colour_bits : mode.alpha_bits;
    for (unsigned endpoint = 0; endpoint < 2 * mode.subsets; ++endpoint, at += bits) {
      const unsigned word = endpoint / 2 * 4 + channel;
      plan.opaque[word] = bits == 0 ? 0xFFFF : 0;
      if (bits == 0) continue;
      plan.fields[endpoint % 2].set(word, at, bits, 16 - bits);
      plan.p_bits[endpoint % 2].set(word, p_bits_at + (endpoint >> mode.shared_p_bits), p_bits,
                                    15 - bits);
      plan.repeat[word] = word_of(0x10000U >> (bits + p_bits));
    }
  }
}

void plan_bc6h_endpoints(const Bc6hMode& mode, Bc6hPlan& plan) {
  const unsigned below = 16 - mode.endpoint_bits;
  std::array<std::size_t, 16> passes{};
  unsigned at = mode.mode_bits();
  for (const Bc6hRun& run : mode.runs) {
    const unsigned word = run.endpoint % 2U * 8 + run.endpoint / 2U * 4 + run.channel;
    for (unsigned done = 0, count = 0; done < run.count; done += count, at += count) {
      count = std::min(run.count - done, 16 - at % 8);
      plan.runs.at(passes[word]++).set(word, at, count, below + run.low + done);
    }
    if (!mode.transformed || run.endpoint == 0) continue;
    plan.signs[word] = word_of(1U << (below + mode.delta_bits[run.channel] - 1));
    plan.relative[word] = 0xFFFF;
  }
  plan.half_unit = word_of((1U << below) / 2);
  plan.largest = {word_of(0xFFFFU << below), word_of(below == 0 ? 0xFFFF : 0x8000 - (1U << below))};
}

}  // namespace

void Extraction::set(std::size_t word, unsigned from, unsigned count, unsigned to) {
  const unsigned offset = from % 8;
  bytes[word] = word_of(std::min(from / 8 + 1, 15U) << 8 | from / 8);
  mask[word] = word_of(((1U << count) - 1) << offset);
  (to >= offset ? up : down)[word] = word_of(1U << (to - offset) % 16);
}

const std::array<Bc7Plan, 9>& bc7_plans() {
  static const PartitionPlans partitions = partition_plans(in_rows);
  static const std::array<Bc7Plan, 9> plans = [] {
    std::array<Bc7Plan, 9> all{};
    all[Bc7Block::kReserved].partitions = partitions[0].data();
    all[Bc7Block::kReserved].lists.fill(index_plan(65, 4, in_rows));
    for (unsigned number = 0; number < 8; ++number) {
      const Bc7Mode& mode = kBc7Modes[number];
      Bc7Plan& plan = all[number];
      const unsigned colours_at =
          number + 1 + mode.partition_bits + mode.rotation_bits + mode.selection_bits;
      const unsigned p_bits_at =
          colours_at + 2 * mode.subsets * (3 * mode.colour_bits + mode.alpha_bits);
      const unsigned indices_at =
          p_bits_at + mode.subsets * (2 * mode.endpoint_p_bits + mode.shared_p_bits);
      plan_bc7_endpoints(mode, colours_at, p_bits_at, plan);
      plan.lists.fill(index_plan(indices_at, mode.index_bits, in_rows));
      if (mode.second_index_bits != 0)
        plan.lists[1] = index_plan(indices_at + 31, mode.second_index_bits, in_rows);
      plan.partitions = partitions[mode.subsets - 1].data();
      plan.partition_mask = (1U << mode.partition_bits) - 1;
      plan.rotation_mask = (1U << mode.rotation_bits) - 1;
      plan.selection_mask = mode.selection_bits;
    }
    return all;
  }();
  return plans;
}

const std::array<Bc6hPlan, 32>& bc6h_plans() {
  static const PartitionPlans partitions = partition_plans(left_pairs_first);
  static const std::array<Bc6hPlan, 32> plans = [] {
    std::array<Bc6hPlan, 32> all{};
    for (unsigned bits = 0; bits < 32; ++bits) {
      const Bc6hMode* mode = Bc6hBlock::unpack(block_of(BlockBits{bits}), false).mode;
      const bool has_two = mode != nullptr && mode->subsets == 2;
      Bc6hPlan& plan = all[bits];
      if (mode != nullptr) plan_bc6h_endpoints(*mode, plan);
      plan.list = index_plan(has_two ? 82 : 65, has_two ? 3 : 4, left_pairs_first);
      plan.partitions = partitions[has_two ? 1 : 0].data();
      plan.partition_mask = has_two ? 31 : 0;
    }
    return all;
  }();
  return plans;
}

}  // namespace texdec::golden
