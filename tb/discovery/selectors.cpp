#include "tb/discovery/selectors.hpp"

#include "tb/discovery/format_names.hpp"
#include "tb/discovery/roles.hpp"

namespace texdec::tb {
namespace {

bool uses(const Signal& signal, const Port& port) {
  return std::ranges::any_of(signal.parts(),
                             [&](const Signal::Part& part) { return part.port.name == port.name; });
}

bool is_x(const Port& port) {
  return has_word(port.name, words::kX) && !has_word(port.name, "y row axis");
}
bool is_y(const Port& port) {
  return has_word(port.name, words::kY) && !has_word(port.name, "x col column");
}

std::vector<Selectors> part_candidates(const std::vector<Port>& inputs) {
  std::vector<Selectors> candidates{{.part = {}, .cost = 2}};
  for (const Port& port : inputs) {
    const bool is_index = has_word(port.name, words::kIndex);
    if (has_word(port.name, "format fmt") || (has_word(port.name, words::kSideband) && !is_index &&
                                              !has_word(port.name, "addr address")))
      continue;
    const Signal signal(port);
    const bool is_axis = is_x(port) || is_y(port);
    if (port.bits >= 4)
      candidates.push_back({signal.slice(0, 4), false, false,
                            (port.bits > 4 ? 5 : 3) - (is_index && !is_axis ? 3 : 0)});
    if (port.bits > 4 && port.bits <= 8)
      candidates.push_back({signal.slice(port.bits - 4, 4), false, false, 4});
    if (port.bits <= 3 || is_axis)
      candidates.push_back(
          {signal.slice(0, is_axis ? 2 : 3), is_axis, is_x(port), is_axis || is_index ? 1 : 4});
    for (const Port& other : inputs) {
      const Signal both = signal.slice(0, 2).joined(Signal(other).slice(0, 2));
      if (&other != &port && is_x(port) && is_y(other))
        candidates.push_back({both, true, false, 0});
      else if (&other > &port && port.bits == 2 && other.bits == 2 &&
               !(is_x(other) && is_y(port)) && !has_word(other.name, "format fmt"))
        candidates.push_back({both, false, false, 3});
    }
  }
  std::ranges::stable_sort(candidates, {}, &Selectors::cost);
  return candidates;
}

void add_choosers(const Dut& dut, const Ties& others, Selectors& selectors) {
  std::multimap<int, std::pair<Signal, std::uint64_t>> ranked;
  for (const auto& other : others) {
    const std::string& name = other.first.parts()[0].port.name;
    if (has_word(name, words::kFormat))
      ranked.emplace(-other.first.bits() - (has_word(name, "format fmt") ? 100 : 0), other);
    else if (has_word(name, words::kSideband) || has_word(name, words::kReset) ||
             has_word(name, words::kClear))
      selectors.ties.push_back(other);
    else
      ranked.emplace(other.first.bits() == 1 ? 9 : other.first.bits(), other);
  }
  std::uint64_t plainest = 0;
  std::uint64_t flags = 0;
  int bits = 0;
  for (const auto& [rank, other] : ranked) {
    if (bits + other.first.bits() > kMostSelectorBits &&
        (bits > 0 || rank > 0 || other.first.bits() > 63)) {
      selectors.ties.push_back(other);
      continue;
    }
    selectors.choosers.push_back(other.first);
    const bool is_flag = is_format_flag(other.first.parts()[0].port);
    (is_flag ? flags : plainest) |= (is_flag ? 1 : other.second) << bits;
    bits += other.first.bits();
  }
  for (std::uint64_t value = 0; value < 1U << std::min(bits, kMostSelectorBits); ++value) {
    if (std::popcount(value & flags) <= 1) selectors.values.push_back(plainest ^ value);
  }
  // A wide code, such as a FourCC, is found only in the design's own comparisons.
  if (bits > kMostSelectorBits) {
    for (const std::uint64_t value :
         dut.compared_with(selectors.choosers[0].parts()[0].port.name)) {
      if (value >> kMostSelectorBits != 0) selectors.values.push_back(value);
    }
  }
}

}  // namespace

Signal Selectors::format() const {
  Signal whole;
  for (const Signal& chooser : choosers) whole = whole.joined(chooser);
  return whole;
}

std::vector<Selectors> selector_candidates(const Dut& dut, const Interface& timing,
                                           const Signal& block) {
  std::vector<Port> inputs;
  for (const Port& port : dut.ports) {
    if (port.is_input && port.bits > 1 && !uses(block, port)) inputs.push_back(port);
  }
  std::vector<Selectors> candidates = part_candidates(inputs);
  for (Selectors& selectors : candidates) {
    Ties others = timing.ties;
    for (const Port& port : inputs) {
      // The other half of a small port may be the format, as in our own texel core.
      const Signal signal(port);
      if (!uses(selectors.part, port))
        others.emplace_back(signal, 0);
      else if (selectors.part.parts().size() == 1 && selectors.part.bits() == 4 && port.bits > 4 &&
               port.bits <= 8)
        others.emplace_back(signal.slice(selectors.part.parts()[0].low == 0 ? 4 : 0, port.bits - 4),
                            0);
    }
    add_choosers(dut, others, selectors);
  }
  return candidates;
}

}  // namespace texdec::tb
