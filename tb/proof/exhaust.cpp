#include <array>
#include <bit>
#include <map>
#include <stdexcept>

#include "tb/proof/solvers.hpp"

namespace texdec::tb {
namespace {

/// A node's value under 512 assignments.
using Slice = std::uint64_t __attribute__((vector_size(64), aligned(16)));
struct Values {
  Slice bits;
};
constexpr int kSliceBits = 9;

using Eight = std::uint16_t __attribute__((vector_size(16)));

[[gnu::target_clones("avx2", "default")]] void evaluate(const std::vector<Graph::Gate>& gates,
                                                        Values* values, Values* result) {
  for (const auto [a, b] : gates)
    (result++)->bits = (values[a >> 1].bits ^ (0 - std::uint64_t{a & 1})) &
                       (values[b >> 1].bits ^ (0 - std::uint64_t{b & 1}));
}

}  // namespace

void exhaust(const Graph& graph, const Bits& inputs, const Bits& roots,
             const std::function<bool(std::uint64_t, std::span<const std::uint16_t>)>& visit) {
  std::map<std::uint32_t, Literal> places{{0, 0}};
  const auto renumbered = [&](Literal literal) { return places.at(literal >> 1) | (literal & 1); };
  for (const Literal input : inputs) places.emplace(input >> 1, 2 * places.size());
  std::vector<Graph::Gate> gates;
  for (const std::uint32_t node : graph.cone(roots)) {
    if (graph.is_free(node) && !places.contains(node))
      throw std::logic_error("exhaust() lacks an input");
    if (graph.is_free(node)) continue;
    gates.push_back({renumbered(graph.gate(node).a), renumbered(graph.gate(node).b)});
    places.emplace(node, 2 * places.size());
  }
  Bits outputs;
  for (const Literal root : roots) outputs.push_back(renumbered(root));

  std::vector<Values> values(places.size());
  for (std::size_t bit = 0; bit < std::min<std::size_t>(inputs.size(), kSliceBits); ++bit) {
    for (std::size_t at = 0; at < 512; ++at)
      values[1 + bit].bits[at / 64] |= (at >> bit & 1) << at % 64;
  }
  const std::uint64_t count = std::uint64_t{1} << inputs.size();
  for (std::uint64_t first = 0; first < count; first += 512) {
    for (std::size_t bit = kSliceBits; bit < inputs.size(); ++bit)
      values[1 + bit].bits = Slice{} - (first >> bit & 1);
    evaluate(gates, values.data(), values.data() + 1 + inputs.size());
    std::array<Eight, 64> words{};
    for (std::size_t bit = 0; bit < outputs.size(); ++bit) {
      const auto* bytes = reinterpret_cast<const std::uint8_t*>(&values[outputs[bit] >> 1]);
      const auto place = static_cast<std::uint16_t>(1U << bit);
      for (std::size_t at = 0; at < 64; ++at) {
        const auto byte = static_cast<std::uint16_t>(bytes[at] ^ (outputs[bit] & 1) * 255);
        words[at] |= std::bit_cast<Eight>((Eight{1, 2, 4, 8, 16, 32, 64, 128} & byte) != 0) & place;
      }
    }
    const auto numbers = std::bit_cast<std::array<std::uint16_t, 512>>(words);
    if (!visit(first, std::span(numbers).first(std::min<std::uint64_t>(count, 512)))) return;
  }
}

}  // namespace texdec::tb
