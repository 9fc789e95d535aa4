// Random graphs over every operator, in both domains: the Verilog must compute the concrete values.
#include "golden/analysis/random.hpp"
#include "rtl_model/hls/concrete.hpp"
#include "rtl_model/hls/int.hpp"
#include "rtl_model/hls/symbolic.hpp"
#include "rtl_model/hls/writer.hpp"
#include "tb/tests/support/sandbox.hpp"

namespace texdec::test {
namespace {

using hls::Concrete;
using hls::Symbolic;

constexpr hls::Table<4, 7> kSquares("SQUARES", [](int at) { return at * at + 3; });
constexpr hls::Table<4, 1> kPrimes("PRIMES", [](int at) { return 0x28AC >> at; });

/// The seed alone decides the graph, so both domains build the same one.
template <class D>
class RandomGraph {
 public:
  using Value = hls::UInt<D, 128>;
  static constexpr std::size_t kNodes = 150;

  RandomGraph(std::uint64_t seed, Value input) : random_(seed), input_(input) {
    while (nodes_.size() < kNodes) grow();
  }
  [[nodiscard]] const std::vector<Value>& nodes() const { return nodes_; }

 private:
  /// Constants, repeated operands and slices of results are there to provoke the simplifier.
  template <int W, bool Signed = false>
  hls::Int<D, W, Signed> operand() {
    using Result = hls::Int<D, W, Signed>;
    const unsigned kind = random_.below(10);
    if (kind == 0) return Result::of(random_.bits());
    if (kind == 1) return Result::of(static_cast<int>(random_.below(4)) - 1);
    if (kind < 5 || nodes_.empty())
      return {slice<W>(input_, static_cast<int>(random_.below(129 - W))).bits};
    const Value node =
        nodes_[nodes_.size() - 1 - random_.below(std::min<std::size_t>(nodes_.size(), 4))];
    return {slice<W>(node, random_.chance(70) ? 0 : static_cast<int>(random_.below(9))).bits};
  }

  template <class Use>
  void with_operand(Use use) {
    switch (random_.below(5)) {
      case 0:
        return use(operand<1>());
      case 1:
        return use(operand<8>());
      case 2:
        return use(operand<5, true>());
      case 3:
        return use(operand<33, true>());
      default:
        return use(operand<64>());
    }
  }

  template <class T>
  void keep(T result) {
    const std::string name = "node" + std::to_string(nodes_.size());
    nodes_.push_back(
        as_unsigned(extend<128>(random_.chance(40) ? wire(name.c_str(), result) : result)));
  }

  template <class A, class B>
  void combine(A a, B b) {
    switch (random_.below(9)) {
      case 0:
        return keep(a + b);
      case 1:
        return keep(a - b);
      case 2:
        return keep(a * b);
      case 3:
        return keep(a & b);
      case 4:
        return keep(a | b);
      case 5:
        return keep(a ^ b);
      case 6:
        return keep(a == b);
      case 7:
        return keep(a < b);
      default:
        return keep(concat(a, b));
    }
  }

  template <class A>
  void transform(A a) {
    const A other = operand<A::kWidth, A::kSigned>();
    const auto flag = operand<1>();
    const auto nibble = operand<4>();
    switch (random_.below(12)) {
      case 0:
        return keep(~a);
      case 1:
        return keep(hls::shl<3>(a));
      case 2:
        return keep(hls::shr<2>(hls::shl<1>(a + other)));
      case 3:
        return keep(select(flag, a, other));
      case 4:
        return keep(zero_unless(flag, as_signed(a)));
      case 5:
        return keep(hls::fill<7>(top<1>(a)));
      case 6:
        return keep(add_with_carry(as_unsigned(a), as_unsigned(other), flag));
      case 7:
        return keep(
            deposit(as_unsigned(extend<70>(a)), static_cast<int>(random_.below(60)), nibble, 1, 3));
      case 8:
        return keep(part(as_unsigned(extend<64>(a)), nibble));
      case 9:
        return keep(choose(low<2>(nibble), [&](int at) {
          return std::array{a, other, ~a, a}[static_cast<std::size_t>(at)];
        }));
      case 10:
        return keep(lookup(kSquares, nibble));
      default:
        return keep(lookup(kPrimes, concat(flag, low<3>(nibble))));
    }
  }

  void grow() {
    with_operand([this](auto a) {
      if (random_.chance(45)) return this->transform(a);
      this->with_operand([this, a](auto b) { this->combine(a, b); });
    });
  }

  golden::Random random_;
  Value input_;
  std::vector<Value> nodes_;
};

std::string graph_as_verilog(std::uint64_t seed, hls::Language language) {
  hls::Netlist net;
  const Symbolic::Recording recording(net);
  const RandomGraph<Symbolic> graph(seed, {net.input("stimulus", 128)});
  for (std::size_t node = 0; node < graph.nodes().size(); ++node)
    net.output("out" + std::to_string(node), graph.nodes()[node].bits);
  return write_module(net, {"graph", {}, language});
}

TEST_CASE("random expression graphs simulate to their concrete values") {
  const Sandbox box;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    INFO("seed " << seed);
    std::string bench =
        "module bench;\n  reg [127:0] stimulus;\n  graph g(.stimulus(stimulus));\n  task show;\n   "
        " begin\n";
    for (std::size_t node = 0; node < RandomGraph<Concrete>::kNodes; ++node)
      bench += fmt::format("      $display(\"out{0} %h\", g.out{0});\n", node);
    bench += "    end\n  endtask\n  initial begin\n";
    Words expected;
    golden::Random random(seed, 1);
    for (int trial = 0; trial < 24; ++trial) {
      const golden::BlockBits input =
          trial < 2 ? -static_cast<golden::BlockBits>(trial) : random.bits();
      bench += fmt::format("    stimulus = 128'h{:x};\n    #1 show;\n", input);
      const RandomGraph<Concrete> graph(seed, {input});
      for (std::size_t node = 0; node < graph.nodes().size(); ++node)
        expected.push_back(fmt::format("out{} {:032x}", node, graph.nodes()[node].bits));
    }
    const bool old_language = seed % 2 == 1;
    box.write("bench.v", bench + "  end\nendmodule\n");
    box.write("graph.v", graph_as_verilog(seed, old_language ? hls::Language::verilog_2005
                                                             : hls::Language::system_verilog));
    box.expect(0, {"iverilog", old_language ? "-g2005" : "-g2012", "bench.v", "graph.v"});
    const Words simulated = split(box.expect(0, {"vvp", "-n", "a.out"}), '\n');
    REQUIRE(simulated.size() == expected.size());
    const auto [got, wanted] = std::mismatch(simulated.begin(), simulated.end(), expected.begin());
    if (got != simulated.end())
      FAIL(*got << " is not " << *wanted << " in\n" << box.text("graph.v"));
  }
}

TEST_CASE("widths grow so that nothing overflows and a symbolic bit is no condition") {
  using Byte = hls::UInt<Concrete, 8>;
  using Small = hls::SInt<Concrete, 4>;
  STATIC_REQUIRE(std::is_same_v<decltype(Byte{} + Byte{}), hls::UInt<Concrete, 9>>);
  STATIC_REQUIRE(std::is_same_v<decltype(Byte{} - Byte{}), hls::SInt<Concrete, 9>>);
  STATIC_REQUIRE(std::is_same_v<decltype(Byte{} + Small{}), hls::SInt<Concrete, 10>>);
  STATIC_REQUIRE(!std::is_constructible_v<bool, hls::Bit<Symbolic>>);
  CHECK(static_cast<std::int32_t>(extend<32>(Byte::of(255) * Small::of(-8)).bits) == -2040);
  CHECK((Small::of(-1) < Byte::of(255)).bits == 1);
}

}  // namespace
}  // namespace texdec::test
