// And-inverter graphs, the form in which Yosys hands circuits to ABC.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace texdec::tb {

/// Twice a node's number, plus 1 if it is inverted. 0 is false and 1 is true.
using Literal = std::uint32_t;
using Bits = std::vector<Literal>;  ///< The lowest first.

Bits constant_bits(std::uint64_t value, int width);
inline Bits joined(Bits low, const Bits& high) {
  low.insert(low.end(), high.begin(), high.end());
  return low;
}

/// It starts at 0.
struct Latch {
  Literal now, next;
};

/// Equal gates are made once, so logic that is the same has the same literal.
class Graph {
 public:
  struct Gate {
    Literal a, b;  ///< Both are 0 in a free bit.
  };

  Literal free_bit();
  Bits free_bits(std::size_t count);

  Literal and_of(Literal a, Literal b);
  Literal or_of(Literal a, Literal b) { return and_of(a ^ 1, b ^ 1) ^ 1; }
  Literal not_equal(Literal a, Literal b) { return or_of(and_of(a, b ^ 1), and_of(a ^ 1, b)); }
  Literal choose(Literal condition, Literal if_set, Literal if_clear);
  Literal any_of(const Bits& bits);
  Literal not_equal(const Bits& a, const Bits& b);
  Literal greater(const Bits& a, const Bits& b);
  Bits choose(Literal condition, const Bits& if_set, const Bits& if_clear);
  /// As wide as `a`.
  Bits sum(const Bits& a, const Bits& b);

  [[nodiscard]] std::size_t size() const { return gates_.size(); }
  [[nodiscard]] Gate gate(std::uint32_t node) const { return gates_[node]; }
  [[nodiscard]] bool is_free(std::uint32_t node) const { return gates_[node].a == 0; }
  /// Its values under 64 fixed random assignments of the free bits.
  [[nodiscard]] std::uint64_t samples(Literal literal) const {
    return samples_[literal >> 1] ^ (0 - std::uint64_t{literal & 1});
  }

  /// The nodes that the roots depend on, each after its own operands.
  [[nodiscard]] std::vector<std::uint32_t> cone(const Bits& roots) const;
  [[nodiscard]] Bits support(const Bits& roots) const;

  /// Copies the roots' logic here, with given(bit) in the place of each free bit. The source may be
  /// this graph.
  Bits adopt(const Graph& source, const Bits& roots, const std::function<Literal(Literal)>& given);

  /// As binary AIGER. The inputs and the latches must hold all the free bits that matter.
  [[nodiscard]] std::string aiger(const Bits& inputs, Literal output,
                                  const std::vector<Latch>& latches = {}) const;

 private:
  std::uint32_t& slot_of(Gate gate);

  std::vector<Gate> gates_{{0, 0}};
  std::vector<std::uint64_t> samples_{0};
  std::vector<std::uint32_t> slots_ = std::vector<std::uint32_t>(1024);
};

}  // namespace texdec::tb
