#include "tb/proof/graph.hpp"

#include <algorithm>
#include <map>

#include "golden/analysis/random.hpp"

namespace texdec::tb {

Bits constant_bits(std::uint64_t value, int width) {
  Bits bits;
  for (int bit = 0; bit < width; ++bit, value >>= 1) bits.push_back(value & 1);
  return bits;
}

Literal Graph::free_bit() {
  gates_.push_back({0, 0});
  samples_.push_back(golden::Random(gates_.size()).next());
  return static_cast<Literal>(2 * (gates_.size() - 1));
}

Bits Graph::free_bits(std::size_t count) {
  Bits bits(count);
  for (Literal& bit : bits) bit = free_bit();
  return bits;
}

std::uint32_t& Graph::slot_of(Gate gate) {
  for (std::size_t at = (std::uint64_t{gate.a} << 32 | gate.b) * 0x9E3779B97F4A7C15 >> 32;; ++at) {
    std::uint32_t& node = slots_[at & (slots_.size() - 1)];
    if (node == 0 || (gates_[node].a == gate.a && gates_[node].b == gate.b)) return node;
  }
}

Literal Graph::and_of(Literal a, Literal b) {
  if (a < b) std::swap(a, b);
  if (b == 0 || a == (b ^ 1)) return 0;
  if (b == 1 || a == b) return a;
  if (2 * gates_.size() > slots_.size()) {
    slots_.assign(std::bit_ceil(4 * gates_.size()), 0);
    for (std::uint32_t node = 1; node < gates_.size(); ++node) {
      if (!is_free(node)) slot_of(gates_[node]) = node;
    }
  }
  std::uint32_t& node = slot_of({a, b});
  if (node == 0) {
    node = static_cast<std::uint32_t>(gates_.size());
    gates_.push_back({a, b});
    samples_.push_back(samples(a) & samples(b));
  }
  return 2 * node;
}

Literal Graph::choose(Literal condition, Literal if_set, Literal if_clear) {
  if (if_set == if_clear) return if_set;
  return or_of(and_of(condition, if_set), and_of(condition ^ 1, if_clear));
}

Literal Graph::any_of(const Bits& bits) {
  Literal any = 0;
  for (const Literal bit : bits) any = or_of(any, bit);
  return any;
}

Literal Graph::not_equal(const Bits& a, const Bits& b) {
  Literal any = 0;
  for (std::size_t bit = 0; bit < a.size(); ++bit) any = or_of(any, not_equal(a[bit], b.at(bit)));
  return any;
}

Literal Graph::greater(const Bits& a, const Bits& b) {
  Literal so_far = 0;
  for (std::size_t bit = 0; bit < a.size(); ++bit)
    so_far = choose(not_equal(a[bit], b.at(bit)), a[bit], so_far);
  return so_far;
}

Bits Graph::choose(Literal condition, const Bits& if_set, const Bits& if_clear) {
  Bits chosen(if_set.size());
  for (std::size_t bit = 0; bit < chosen.size(); ++bit)
    chosen[bit] = choose(condition, if_set[bit], if_clear.at(bit));
  return chosen;
}

Bits Graph::sum(const Bits& a, const Bits& b) {
  Bits total;
  Literal carry = 0;
  for (std::size_t bit = 0; bit < a.size(); ++bit) {
    const Literal half = not_equal(a[bit], bit < b.size() ? b[bit] : 0);
    total.push_back(not_equal(half, carry));
    carry = choose(half, carry, a[bit]);
  }
  return total;
}

std::vector<std::uint32_t> Graph::cone(const Bits& roots) const {
  // Most cones are a small part of their graph, so the marks are kept and not cleared.
  thread_local std::vector<std::uint64_t> marks;
  thread_local std::uint64_t visit = 0;
  marks.resize(std::max(marks.size(), size()));
  marks[0] = ++visit;
  std::vector<std::uint32_t> nodes;
  std::vector<std::uint32_t> waiting;
  for (const Literal root : roots) waiting.push_back(root >> 1);
  while (!waiting.empty()) {
    const std::uint32_t node = waiting.back();
    const auto [a, b] = gates_[node];
    if (marks[a >> 1] != visit) {
      waiting.push_back(a >> 1);
    } else if (marks[b >> 1] != visit) {
      waiting.push_back(b >> 1);
    } else {
      if (marks[node] != visit) nodes.push_back(node);
      marks[node] = visit;
      waiting.pop_back();
    }
  }
  return nodes;
}

Bits Graph::support(const Bits& roots) const {
  Bits bits;
  for (const std::uint32_t node : cone(roots)) {
    if (is_free(node)) bits.push_back(2 * node);
  }
  return bits;
}

Bits Graph::adopt(const Graph& source, const Bits& roots,
                  const std::function<Literal(Literal)>& given) {
  thread_local Bits copies;
  copies.resize(std::max(copies.size(), source.size()));
  const auto copy = [](Literal literal) { return copies[literal >> 1] ^ (literal & 1); };
  for (const std::uint32_t node : source.cone(roots)) {
    const auto [a, b] = source.gate(node);
    copies[node] = source.is_free(node) ? given(2 * node) : and_of(copy(a), copy(b));
  }
  Bits copied(roots.size());
  std::ranges::transform(roots, copied.begin(), copy);
  return copied;
}

std::string Graph::aiger(const Bits& inputs, Literal output,
                         const std::vector<Latch>& latches) const {
  std::map<std::uint32_t, Literal> places{{0, 0}};
  const auto place = [&](Literal literal) { places.emplace(literal >> 1, 2 * places.size()); };
  const auto renumbered = [&](Literal literal) { return places.at(literal >> 1) | (literal & 1); };
  std::ranges::for_each(inputs, place);
  Bits roots{output};
  for (const Latch& latch : latches) {
    place(latch.now);
    roots.push_back(latch.next);
  }
  std::string gates;
  std::size_t count = 0;
  for (const std::uint32_t node : cone(roots)) {
    if (is_free(node)) continue;
    place(2 * node);
    ++count;
    const auto [low, high] = std::minmax({renumbered(gates_[node].a), renumbered(gates_[node].b)});
    for (Literal rest : {renumbered(2 * node) - high, high - low}) {
      for (; rest > 127; rest >>= 7) gates += static_cast<char>(rest | 128);
      gates += static_cast<char>(rest);
    }
  }
  std::string text = "aig";
  for (const std::size_t number :
       {places.size() - 1, inputs.size(), latches.size(), std::size_t{1}, count})
    text += " " + std::to_string(number);
  for (const Latch& latch : latches) text += "\n" + std::to_string(renumbered(latch.next));
  return text + "\n" + std::to_string(renumbered(output)) + "\n" + gates;
}

}  // namespace texdec::tb
